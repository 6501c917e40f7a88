language: 1
kind: tree
name: cfradial2
title: CfRadial 2
doc: >-
  CfRadial with one netCDF-4 group for each sweep; the WMO publishes version 2.1 as FM 301. This
  spec rests on real files, on what xradar reads and writes, and on CfRadial 1.5, whose sections it
  cites for all that the two share. It has not been checked against the text of either standard.
evidence: Read and rebuilt on two real files, and compared with xradar. Items that those lack are unconfirmed.
container: netcdf
versions: ["2.0", "2.1"]
follows: ["1.1", "1.2", "1.3", "1.4", "1.5"]
uses: [parts/cfradial.yaml, parts/cfradial-contradictions.yaml, parts/cfradial2-contradictions.yaml]
root: file
variable_layout: variable

recognised_by: len(sweeps) > 0 or has(sweep_group_name)
version_of: '"2.1" if has(wmo_cf_profile) or "2.1" in first(version, "") or not has(Conventions) else "2.0"'

define:
  ray_times: "[seconds(sweep.time.units) + limit for sweep in sweeps for limit in [min(sweep.time), max(sweep.time)]]"

layouts:
  file:
    doc: A CfRadial 2 file.
    source: CfRadial 2, root group
    attributes:
      - {name: Conventions, type: text, required: true, doc: The conventions in use.,
         default: '"CF-1.8, WMO CF-1.0" if spec_version >= "2.1" else "Cf/Radial"'}
      - {name: version, type: text, default: spec_version, doc: The version of CfRadial.}
      - {name: wmo__cf_profile, as: wmo_cf_profile, type: text, since: "2.1", default: '"FM 301-2022"', doc: The WMO's profile of CF.}
      - {name: simulated, type: bool, assumed: false, doc: Whether the data are modelled.}
    use:
      - description
      - {layout: volume_variables}
      - {layout: location, with: {dims: []}}
    groups:
      - {name: "sweep_{n}", as: sweeps, first: 0, layout: sweep, required: true, doc: "The sweeps, under any names.",
         match: has(azimuth) or has(elevation) or has(range)}
      - {name: radar_parameters, layout: radar_group, doc: What holds for the radar.}
      - {name: lidar_parameters, layout: lidar_group, doc: What holds for the lidar.}
      - {name: radar_calibration, layout: calibration_group, doc: The calibrations.}
      - {name: georeference_correction, aliases: [georeferencing_correction], layout: correction_group, doc: Corrections to position and attitude.}
    variables:
      - {name: platform_type, type: [string, char]}
      - {name: instrument_type, type: [string, char]}
      - {name: primary_axis, type: [string, char]}
      - {name: time_coverage_start, type: [string, char], default: timestamp(min(ray_times))}
      - {name: time_coverage_end, type: [string, char], default: timestamp(max(ray_times))}
      - {name: status_str, aliases: [status_xml], type: [string, char], dims: [], doc: The instrument's status.}
      - {name: sweep_group_name, type: [string, char], dims: [sweep], required: true, default: "[name(sweep) for sweep in sweeps]",
         doc: "The names of the sweeps' groups, in order."}
      - {name: sweep_fixed_angle, type: f32, dims: [sweep], unit: degrees, required: true, default: "[sweep.fixed_angle for sweep in sweeps]",
         doc: The fixed angle of each sweep.}
    rules:
      - name: sweep_list
        at: sweep_group_name
        check: len(sweep_group_name) == len(sweeps) and all([name(sweep) in sweep_group_name for sweep in sweeps])
        message: it must name each group that holds a sweep, and no other
        broken_by: {sweep_group_name: '[word + "_" for word in sweep_group_name]'}

  sweep:
    doc: One sweep.
    source: CfRadial 2, sweep group
    dimensions:
      - {name: time, required: true, example: "pick([2, 4, 6])", doc: Rays.}
      - {name: range, required: true, doc: Gates.}
    use:
      - coordinates
      - pointing
      - {layout: sweep_variables, with: {dims: []}}
      - {layout: sweep_parameters, with: {dims: [], type: [string, char], tags: null}}
      - {layout: ray_parameters, with: {tags: null}}
      - {layout: calibration_index, strip: r_, with: {tags: null}}
      - gate_data
    variables:
      - {name: time_reference, type: [string, char], dims: [], format: utc, example: time_coverage_start, doc: The time from which ray times count.}
      - {name: range, dims: [[range], [time, range*]], erratum: "In beam swinging, WindCube lidars give each ray its own ranges."}
      - {name: sweep_number, aliases: [sweep_index], default: "number(split(name(this), '_')[-1])"}
      - {name: sweep_mode, type: [string, char]}
      - {name: qc_procedures, type: [string, char]}
      - {name: rays_are_indexed, type: [string, char]}
      - {name: ray_angle_res, aliases: [ray_angle_resolution, rays_angle_resolution]}
      - {name: "field_{n}", type: [i16, i8, i32, f32, f64, u8, u16, u32],
         match: 'dims(this) == ["time", first(dims(range)[-1], "range")]'}
    groups:
      - {name: georeference, layout: georeference, required: platform_is_mobile, doc: Position and attitude at each ray.}
      - {name: monitoring, layout: monitoring, doc: What the radar measured of itself at each ray.}

  georeference:
    doc: Where a moving platform was, and how it lay, at each ray.
    source: CfRadial 2, georeference group
    use:
      - {layout: location, with: {dims: [time]}}
      - attitude
      - {layout: platform_velocity, with: {tags: null}}

  monitoring:
    doc: What the radar measured of itself at each ray.
    source: CfRadial 2, monitoring group
    use: [{layout: transmit_power, with: {tags: null}}]

  radar_group:
    doc: What holds for the radar.
    use: [{layout: radar_parameters, with: {tags: null}}]

  lidar_group:
    doc: What holds for the lidar.
    use: [{layout: lidar_parameters, with: {tags: null}}]

  calibration_group:
    doc: The calibrations. In the file, names lack the r_calib_ that their accessors keep.
    use: [{layout: radar_calibration, strip: r_calib_, with: {dims: [[calib*], []], tags: null}}]
    drop: [r_calib]
    variables:
      - {name: time, type: [string, char]}

  correction_group:
    doc: Corrections to position and attitude.
    use: [{layout: geometry_correction, with: {tags: null}}]
