language: 1
kind: tree
name: cfradial2
title: CfRadial 2
doc: >-
  CfRadial with one netCDF-4 group for each sweep. It has three versions, none of which is compatible
  with another: NCAR's 2.0 (2019-02-03) and 2.1 (2019-09-01), whose sections agree, and the WMO's
  profile FM 301-2022, here FM301. The texts of 2.1 and FM 301 that this spec follows are drafts.
  A section is one of 2.0 and 2.1; a table 301-n, and whatever is named WMO-CF, is of FM 301.
evidence: >-
  Written from the three texts, and compared with xradar. Read and rebuilt on two real files of 2.0.
  No real file of 2.1 or FM 301, and none with spectra, was available.
container: netcdf
versions: ["2.0", "2.1", "FM301"]
default_version: "2.1"
follows: ["1.1", "1.2", "1.3", "1.4", "1.5"]
uses: [parts/cfradial.yaml, parts/cfradial-contradictions.yaml, parts/cfradial2-contradictions.yaml,
       parts/cfradial2-groups.yaml, parts/cfradial2-variables.yaml, parts/cfradial2-names.yaml]
root: file
variable_layout: variable

recognised_by: len(sweeps) > 0 or has(sweep_group_name)
# The text of 2.1 still tells writers to state "2.0", but only 2.1 has its times of coverage as numbers.
version_of: >-
  "FM301" if has(wmo_cf_profile) or "WMO CF" in first(Conventions, "")
  else "2.1" if "2.1" in first(version, "") + first(Conventions, "") or not (has(Conventions) or has(version))
  or first(type(time_coverage_start) == "f64", false) else "2.0"

define:
  ray_times: "[seconds(sweep.time.units) + limit for sweep in sweeps for limit in [min(sweep.time), max(sweep.time)]]"
  first_second: seconds(timestamp(min(ray_times)))
  last_second: seconds(timestamp(max(ray_times)))
  convention_words: split(Conventions, ",")

in_words:
  recognised_by: it has `sweep_group_name`, or a group with `azimuth`, `elevation` or `range`
  version_of: >-
    FM301 if it has `wmo__cf_profile`, or `Conventions` contains "WMO CF". Otherwise 2.1 if `version` or
    `Conventions` contains "2.1", if it has neither, or if `time_coverage_start` is an f64. Otherwise 2.0

layouts:
  file:
    doc: A CfRadial 2 file.
    source: section 4; FM 301, root group
    use: [markers, root_description, root_variables, root_groups, sweep_list]

  markers:
    source: section 4.1; Table 301-2
    each: {type: text}
    attributes:
      - {name: Conventions, required: true, default: '"Cf/Radial"', doc: The conventions in use.,
         changed: {FM301: {default: '"CF-1.8, WMO CF-1.0"'}},
         erratum: "Table 301-2 fixes its whole text, but Table WMO-CF-2 lets it list others too. Any list that has those two is accepted."}
      - {name: version, required: true, default: spec_version, source: section 4.1, doc: The version of CfRadial.,
         changed: {FM301: {required: false, default: null}},
         erratum: The text of 2.1 still gives "2.0". A file that says so is taken for 2.1 if its time_coverage_start is a number.}
      - {name: wmo__cf_profile, as: wmo_cf_profile, since: FM301, required: true, fixed: FM 301-2022, source: Table 301-2, doc: The WMO's profile of CF.}
    rules:
      - name: cfradial_convention
        at: Conventions
        until: "2.1"
        check: '"cf/radial" in lower(Conventions)'
        message: it must name Cf/Radial
        broken_by: {Conventions: '"CF-1.7"'}
      - name: wmo_convention
        at: Conventions
        since: FM301
        check: '"WMO CF-1.0" in convention_words and any([matches(word, "cf_version") for word in convention_words])'
        in_words: "`Conventions` lists \"WMO CF-1.0\", and CF-1.8 or a later CF, with commas between them"
        message: it must list WMO CF-1.0, and CF-1.8 or a later CF, with commas between them
        broken_by: {Conventions: '"CF-1.8"'}

  root_description:
    use: [description]
    source: section 4.1; Tables 301-1 and 301-3
    attributes:
      - {name: title, source: section 4.1; Table WMO-CF-2}
      - {name: institution}
      - {name: references}
      - {name: source}
      - {name: history}
      - {name: comment}
      - {name: instrument_name}
      - {name: site_name}
      - {name: scan_name}
      - {name: scan_id}
      - {name: platform_is_mobile, changed: {FM301: {required: true, default: false}},
         erratum: "Table 301-1 excludes moving platforms, yet Table 301-4a gives their position and Table 301-15 lists their kinds."}
      - {name: ray_times_increase}
      - {name: simulated, aliases: [simulated data, simulated_data], type: bool, assumed: false, doc: Whether the data are modelled.,
         erratum: 'Section 4.1 calls it "simulated data", with a space. ODIM, from which it comes, and Table 301-3 do not.'}
      - {name: field_names, type: sequence, shapes: [[], [any_length]], example: '["field_1"]', source: section 4.1, doc: The fields in the file.}
      - {name: time_coverage_start, as: time_coverage_start_text, type: text, source: section 4.1, doc: A copy of the variable of this name.}
      - {name: time_coverage_end, as: time_coverage_end_text, type: text, source: section 4.1, doc: A copy of the variable of this name.}
      - {name: wmo__data_category, type: &code [text, i32, i64, i16, i8, u8, u16], changed: {FM301: {required: true}}, example: 6,
         source: Table WMO-CF-2, doc: "The kind of data, by the WMO's Common Code Table C-13."}
      - {name: wmo__data_policy, type: text, one_of: [core, recommended], changed: {FM301: {required: true}},
         source: Table WMO-CF-2, doc: How the WMO's data policy classes the data.,
         erratum: "Table WMO-CF-2 makes it mandatory, but the list of attributes in WMO-CF.6.10 lacks it."}
      - {name: wmo__originating_centre, type: *code, example: 98,
         source: Table WMO-CF-2, doc: "Who made the file, by Common Code Table C-11. Those outside the WMO may leave it out."}
      - {name: wmo__originating_sub_centre, type: *code, example: 0,
         source: Table WMO-CF-2, doc: "The same, by Common Code Table C-12."}
      - {name: wmo__update_sequence_number, type: *code, example: 0,
         source: Table WMO-CF-2, doc: "0 for the first issue of the data, and one more for each update.",
         erratum: "WMO-CF.6.10.5 asks for it without a condition, but Table WMO-CF-2 calls it conditional. It is taken for optional."}
      - {name: wmo__id, type: *code, example: '"06260"', source: Table WMO-CF-2, doc: "The station's WMO number, if it has one."}
      - {name: wmo__wsi, type: text, format: wigos, source: Table WMO-CF-2, doc: "Its WIGOS identifier, if it has one."}
    rules:
      - name: mobile_platform
        at: platform_is_mobile
        since: FM301
        check: not platform_is_mobile
        message: FM 301 is not for platforms that move; CfRadial 2.1 is
        source: Table 301-1
        broken_by: {platform_is_mobile: true}

  root_variables:
    use:
      - volume_variables
      - {layout: location, with: {dims: [], source: section 4.3; Table 301-4a}}
    source: section 4.3; Table 301-4a
    variables:
      - {name: volume_number}
      - {name: platform_type, type: [string, char], changed: {"2.1": {type: string}, FM301: {required: true, example: '"fixed"'}}}
      - {name: instrument_type, type: [string, char], changed: {"2.1": {type: string}, FM301: {required: true}}}
      - {name: primary_axis, type: [string, char], changed: {"2.1": {type: string}}, source: section 4.3; Table 301-5a}
      - name: time_coverage_start
        layout: instant
        type: [string, char]
        example: '"2024-06-01T08:00:00Z"'
        default: timestamp(min(ray_times))
        changed: {"2.1": {type: [string, f64], default: first_second}, FM301: {default: timestamp(min(ray_times))}}
        erratum: &coverage >-
          In 2.1 it is a number, but its copy in section 4.1 is text. In Table 301-4a it is text, but Table 301-4b gives it
          the units of a number, and xarray opens no file that has both. Either form is accepted in both versions.
      - name: time_coverage_end
        layout: instant
        type: [string, char]
        default: timestamp(max(ray_times))
        changed: {"2.1": {type: [string, f64], default: last_second}, FM301: {default: timestamp(max(ray_times))}}
        erratum: *coverage
      - {name: latitude, erratum: null}
      - {name: altitude_agl, source: section 4.3; Table 301-5a}
      - {name: status_str, type: [string, char], dims: [], source: section 4.3; Table 301-5a, doc: The instrument's status.,
         changed: {"2.0": {name: status_xml}, "2.1": {name: status_str, type: string}}}
      - {name: frequency, type: f32, dims: [frequency], unit: s-1, until: "2.0", replaced_by: the frequency of each sweep, label: radiation_frequency,
         possible: frequency, example: 'full([first(size("frequency"), 1)], 5.6e9)', source: section 4.3, doc: The transmitted frequencies.}
    rules:
      - {name: platform_motion, source: section 4.3; Table 301-1}
      - {name: platform_axis, source: Table 9.1}

  root_groups:
    groups:
      - {name: "sweep_{n}", as: sweeps, first: 0, layout: sweep, required: true, source: "section 5; FM 301, sweep groups",
         match: has(azimuth) or has(elevation) or has(range), doc: "The sweeps. Only FM 301 prescribes their names."}
      - {name: radar_parameters, layout: radar_group, source: section 7.1; Table 301-12, doc: What holds for the radar.}
      - {name: lidar_parameters, layout: lidar_group, source: section 7.2; Table 301-13, doc: What holds for the lidar.}
      - {name: radar_calibration, layout: calibration_group, source: section 7.3; Table 301-14, doc: The calibrations.}
      - {name: lidar_calibration, layout: open_group, source: "section 7.4; FM 301, lidar calibration group", doc: The calibrations of a lidar.}
      - {name: georeference_correction, aliases: [georeferencing_correction], layout: correction_group, until: "2.1", source: section 7.5,
         doc: Corrections to position and attitude.}
    rules:
      - name: sweep_names
        since: FM301
        check: >-
          all([matches(name(sweep), "sweep_name") and number(name(sweep)[6:]) < total
               and first(all(sweep.sweep_number == number(name(sweep)[6:])), true)
               for total in [len(sweeps)] for sweep in sweeps])
        in_words: the groups of the sweeps are named `sweep_0`, `sweep_1` and so on, each by its `sweep_number`
        message: the sweeps' groups must be named sweep_0, sweep_1 and so on, each by its sweep_number
        source: FM 301, sweep groups
        broken_by: {sweeps.sweep_number: 99}

  # FM 301 lacks these. Its files may have them, and other readers look for them.
  sweep_list:
    source: section 4.3
    variables:
      - {name: sweep_group_name, type: [string, char], dims: [sweep], required: true, default: "[name(sweep) for sweep in sweeps]",
         changed: {"2.1": {type: string}, FM301: {required: false}}, doc: "The names of the sweeps' groups, in order."}
      - {name: sweep_fixed_angle, type: f32, dims: [sweep], unit: degrees, required: true, default: "[sweep.fixed_angle for sweep in sweeps]",
         changed: {FM301: {required: false}}, doc: The fixed angle of each sweep.,
         erratum: "It is to be copied from an attribute of each sweep, which section 5.3 makes a variable."}
    dimensions:
      - {name: sweep, example: len(sweeps), source: section 4.2, doc: Sweeps. It is required by the two variables along it.}
    rules:
      - name: sweep_list
        at: sweep_group_name
        check: len(sweep_group_name) == len(sweeps) and all([name(sweep) in sweep_group_name for sweep in sweeps])
        in_words: "`sweep_group_name` names each group that holds a sweep, and no other"
        message: it must name each group that holds a sweep, and no other
        broken_by: {sweep_group_name: '[word + "_" for word in sweep_group_name]'}

  sweep:
    doc: One sweep.
    source: section 5.3; Tables 301-7a and 301-8a
    dimensions:
      - {name: time, required: true, example: "pick([2, 4, 6])", source: &axes "section 5.1; FM 301, sweep groups", doc: Rays.}
      - {name: range, required: true, source: *axes, doc: Gates.}
    use:
      - coordinates
      - {layout: pointing, with: {source: section 5.3; Tables 301-7a and 301-8a}}
      - {layout: sweep_variables, with: {dims: [], source: section 5.3; Tables 301-7a and 301-8a}}
      - {layout: sweep_parameters, with: {dims: [], type: [string, char], tags: null, erratum: null}}
      - {layout: ray_parameters, with: {tags: null, source: section 5.3; Table 301-8a}}
      - {layout: calibration_index, strip: r_, with: {tags: null}}
      - gate_data
      - further_axes
    variables:
      - {name: time, source: &coordinates section 5.2; Table 301-6a}
      - {name: range, dims: [[range], [time, range*]], source: *coordinates,
         erratum: "In beam swinging, WindCube lidars give each ray its own ranges. Such files are read, but no version allows them."}
      - {name: frequency, since: "2.1", replaced_by: the frequency of the root, changed: {FM301: {required: true}}, source: section 5.3; Table 301-6a,
         erratum: 'Table 301-6b spells its unit "s -1", and demands a standard_name but gives none.'}
      - {name: elevation, erratum: Table 301-7a measures it from true north.}
      - {name: sweep_number, aliases: [sweep_index], default: "number(split(name(this), '_')[-1])", changed: {FM301: {dims: [[], [range]]}},
         erratum: Table 301-7a puts this one number along range. Either is accepted there.}
      - name: sweep_mode
        type: [string, char]
        changed:
          "2.1": {type: string}
          FM301: {enum: null, one_of: [sector, coplane, rhi, vertical_pointing, idle, azimuth_surveillance, elevation_surveillance, sunscan,
                                       pointing, manual_ppi, manual_rhi, doppler_beam_swinging, complex_trajectory, electronic_steering]}
      - {name: follow_mode, required: true, default: '"none"', changed: {"2.1": {type: string}, FM301: {default: null}},
         erratum: &shaded "Section 5.3 shades it as required, and also says what to assume without it. It is taken for required."}
      - {name: prt_mode, required: true, default: '"fixed"', changed: {"2.1": {type: string}, FM301: {default: null, format: pulsing}}, erratum: *shaded}
      - {name: polarization_mode, changed: &string {"2.1": {type: string}}}
      - {name: polarization_sequence, dims: [[], [prt*]], example: '"HHVV"', changed: *string,
         doc: "H or V for each pulse of a hybrid scheme. The texts have a letter for each prt; CfRadial 1's single text is accepted too."}
      - {name: fixed_angle, aliases: null,
         changed: {"2.0": {name: sweep_fixed_angle, aliases: [fixed_angle]}, "2.1": {aliases: null}, FM301: {name: fixed_angle}},
         erratum: "Editions of 2.0 before 2019 call it fixed_angle, and ray_angle_resolution ray_angle_res."}
      - {name: rays_are_indexed, type: [string, char], changed: *string, erratum: null}
      - {name: ray_angle_res, changed: {"2.0": {name: ray_angle_resolution, aliases: [ray_angle_res]}, "2.1": {aliases: null}, FM301: {name: rays_angle_resolution}}}
      - {name: qc_procedures, type: [string, char], changed: *string}
      - {name: target_scan_rate, changed: &rate {FM301: {unit: degrees/s}}, erratum: "Section 5.3 refers to a section 4.8, which does not exist."}
      - {name: scan_rate, changed: *rate}
      - {name: nyquist_velocity, changed: {FM301: {unit: meters/s}}}
      - {name: calib_index, type: i32, valid: [0, null], erratum: null}
      - {name: prt_sequence, dims: [time, prt*]}
      - {name: "field_{n}", type: [i16, i8, i32, f32, f64, u8, u16, u32, i64, u64], source: "section 5.6; FM 301, dataset variables",
         match: 'dims(this) == ["time", first(dims(range)[-1], "range")]', erratum: 'Table 2.1 lists "signed long" twice; the second is unsigned.'}
      # No text has the following here. They are read as in CfRadial 1.
      - {name: time_reference, type: [string, char], dims: [], format: utc, example: '"2024-06-01T08:00:00Z"', source: &older CfRadial 1.5,
         doc: The time from which ray times count.}
      - {name: georefs_applied, source: *older}
      - {name: radar_measured_sky_noise, source: *older}
      - {name: radar_measured_cold_noise, source: *older}
      - {name: radar_measured_hot_noise, source: *older}
      - {name: "spectrum_{n}", source: *older, erratum: null}
      - {name: spectrum_group_names, type: [string, char], dims: [spectrum_group*], until: "2.1", required: true, when: has(spectrum_groups),
         default: "[name(group) for group in spectrum_groups]", example: '["spectra_0"]',
         changed: *string, source: section 6.1, doc: The names of the groups of spectra.}
    groups:
      - {name: georeference, layout: georeference, until: "2.1", required: platform_is_mobile, source: section 5.4, doc: Position and attitude at each ray.}
      - {name: monitoring, layout: monitoring, changed: {"2.1": {name: radar_monitoring}, FM301: {name: monitoring}},
         source: section 5.5; Table 301-11, doc: What the radar measured of itself at each ray.}
      - {name: lidar_monitoring, layout: open_group, since: "2.1", until: "2.1", source: section 5.5, doc: What a lidar measured of itself at each ray.}
      - {name: "spectra_{n}", as: spectrum_groups, first: 0, layout: spectrum_group, until: "2.1", source: section 6,
         match: has(spectrum_index) or name(this) in spectrum_group_names, doc: "The groups of spectra, under any names."}
    rules:
      - {name: time_order, source: section 4.1; Table 301-3}
      - {name: range_order, source: section 2.1}
      - name: one_range
        at: range
        check: len(shape(range)) != 2
        message: all rays of a sweep must have the same ranges
        source: section 3.2; Table 301-6a
        affects_reading: false
        broken_by: {range: 'full([size("time"), size("range")], 0) + range'}
      - name: calibration_row
        at: r_calib_index
        check: >-
          all(among(known(r_calib_index), radar_calibration.calib_index)) if spec_version >= "FM301" and has(radar_calibration.calib_index)
          else all(known(r_calib_index) < len(first(radar_calibration.r_calib_pulse_width, radar_calibration.r_calib_time)))
        when: has(radar_calibration.r_calib_pulse_width) and has(r_calib_index)
        in_words: each `r_calib_index` points at a calibration that the file has
        message: it points at a calibration that the file lacks
        broken_by: {r_calib_index: r_calib_index + 120}
      - name: spectrum_list
        at: spectrum_group_names
        until: "2.1"
        when: has(spectrum_group_names)
        check: len(spectrum_group_names) == len(spectrum_groups) and all([name(group) in spectrum_group_names for group in spectrum_groups])
        in_words: "`spectrum_group_names` names each group that holds spectra, and no other"
        message: it must name each group that holds spectra, and no other
        source: section 6.1
        broken_by: {spectrum_group_names: '[word + "_" for word in spectrum_group_names]'}

  further_axes:
    source: section 5.1; FM 301, sweep groups
    dimensions:
      - {name: frequency}
      - {name: n_prts, source: CfRadial 1.5}
      - {name: prt, when: false, doc: Pulse repetition times in the pulsing scheme.,
         erratum: "A variable along time has the same name, which CF keeps for the dimension's coordinate."}
      - {name: spectrum_group, when: false, source: section 6.1, doc: Groups of spectra., erratum: Section 5.1 calls it spectrum_groups. Any name is accepted.}
