language: 1
kind: tree
name: cfradial1
title: CfRadial 1
doc: >-
  Radar and lidar moments in netCDF, with the rays of all sweeps along one dimension. Sections are
  those of version 1.5.
evidence: >-
  Read and rebuilt on real radar and lidar files, both netCDF-4 and classic. One of them has
  n_points. None has ranges by sweep, so those rest on the text of 1.5 alone.
container: netcdf
versions: ["1.1", "1.2", "1.3", "1.4", "1.5"]
uses: [parts/cfradial.yaml, parts/cfradial-contradictions.yaml]
root: file
variable_layout: variable

# By structure, because flat files are seen that say 2.0 or name no convention.
recognised_by: >-
  has(time) and has(range)
  and (has(sweep_start_ray_index) or (has(azimuth) and has(elevation) and (has(sweep_mode) or "radial" in lower(conventions))))
version_of: first(part(version, "any_version", "number"), part(conventions, "any_conventions", "number"))

formats:
  any_version:     {doc: a version as files spell it, pattern: '\D*(?P<number>1\.[1-5]).*', example: CF-Radial-1.4}
  any_conventions: {doc: conventions with a version, pattern: '(?i).*cf.?radial.?(?P<number>1\.[1-5]).*', example: ARM-1.3 CF/Radial-1.4}
  conventions:     {doc: conventions that name CF/Radial, pattern: '(?i).*cf.?radial.*', example: CF/Radial instrument_parameters}

define:
  conventions: first(Conventions, "") + " " + first(Sub_conventions, "")
  sub_conventions: [instrument_parameters, radar_parameters, lidar_parameters, radar_calibration, platform_velocity, geometry_correction]
  rays_per_sweep: size("time") // size("sweep")
  time_origin: seconds(time.units)
  sweep_azimuths: spans(steady_azimuth, sweep_start_ray_index, sweep_end_ray_index)
  sweep_elevations: spans(steady_elevation, sweep_start_ray_index, sweep_end_ray_index)
  first_ray_time: min(ray_seconds)
  last_ray_time: max(ray_seconds)
  first_ranges: column(in_unit(range, "m"), 0)
  range_steps: column(in_unit(range, "m"), 1) - first_ranges

in_words:
  recognised_by: >-
    it has `time` and `range`, and either `sweep_start_ray_index`, or `azimuth` and `elevation` together with
    `sweep_mode` or with conventions that contain "radial"
  version_of: the one in `version`, or else the one that `Conventions` or `Sub_conventions` names
  'size("time") - 1': the index of the last ray
  'first(size("r_calib") - 1, 126)': the index of the last calibration, or 126 if there is none
  "max(ray_start_range) == min(ray_start_range)": all rays have the same `ray_start_range`
  "max(ray_gate_spacing) == min(ray_gate_spacing)": all rays have the same `ray_gate_spacing`

layouts:
  file:
    doc: A CfRadial 1 file.
    source: section 4
    use: [markers, description, structure, ray_variables, sub_conventions, written_by_lrose, gate_data, flat_data,
          sweep_rays, pulses, coverage]

  markers:
    source: section 4.1
    each: {type: text}
    attributes:
      - name: Conventions
        required: true
        format: conventions
        severity: warning
        default: 'join(["CF/Radial"] + [word for word in sub_conventions if uses(word)], " ")'
        example: 'join(["CF/Radial"] + sub_conventions, " ")'
        doc: The base convention and the sub-conventions in use.
        erratum: LROSE writes only CF-1.x here, and the rest in Sub_conventions.
      - {name: version, default: spec_version, doc: The version of CfRadial.}
      - {name: n_gates_vary, type: bool, assumed: false, default: has(ray_n_gates), example: "pick([false, true])", affects_reading: true,
         doc: Whether the rays differ in length and fields are stored along n_points.}
    rules:
      - name: sub_convention
        at: Conventions
        check: all([word in conventions for word in sub_conventions if uses(word)])
        in_words: "`Conventions` or `Sub_conventions` names each sub-convention of which the file has a variable"
        message: the file has variables of a sub-convention that it does not name
        severity: warning
        source: section 3
        broken_by: {Conventions: '"CF/Radial" if any([uses(word) for word in sub_conventions]) else anything()', Sub_conventions: null}

  structure:
    source: section 4.2
    dimensions:
      - {name: time, required: true, example: "pick([4, 6])", doc: Rays. It may be unlimited.}
      - {name: range, required: true, doc: Gates in the longest ray.}
      - {name: sweep, required: true, example: "pick([1, 2])", doc: Sweeps.}
    use:
      - volume_variables
      - {layout: location, with: {dims: [[], [time]], example: 'full([size("time")] if platform_is_mobile else [], 30.5)'}}
      - coordinates
      - sweep_variables
    variables:
      - {name: time_coverage_start, default: timestamp(time_origin + min(time)), source: section 4.3}
      - {name: time_coverage_end, default: timestamp(time_origin + max(time)), source: section 4.3}
      - name: time_reference
        type: char
        dims: []
        format: utc
        since: "1.2"
        default: timestamp(time_origin) if time_origin != seconds(time_coverage_start) else anything()
        example: time_coverage_start
        source: section 4.3
        doc: The time from which ray times count, if not time_coverage_start.
      - name: range
        dims: [[range], [sweep, range]]
        before: {"1.4": {dims: [range]}}
        example: >-
          [(125 + 250 * count(size("range"))) * (1 + index) for index in count(size("sweep"))]
          if spec_version >= "1.4" and pick([false, true]) else 125 + 250 * count(size("range"))
        source: section 4.4
      - {name: sweep_number, default: count(size("sweep")), source: section 4.7}
      - name: sweep_start_ray_index
        affects_reading: true
        type: i32
        dims: [sweep]
        required: true
        valid: [0, size("time") - 1]
        default: '[0] if size("sweep") == 1 else anything()'
        example: count(size("sweep")) * rays_per_sweep
        label: index_of_first_ray_in_sweep
        source: section 4.7
        doc: The first ray of each sweep.
      - name: sweep_end_ray_index
        affects_reading: true
        type: i32
        dims: [sweep]
        required: true
        valid: [0, size("time") - 1]
        default: '[size("time") - 1] if size("sweep") == 1 else anything()'
        example: sweep_start_ray_index + rays_per_sweep - 1
        label: index_of_last_ray_in_sweep
        source: section 4.7
        doc: The last ray of each sweep.
    rules:
      - name: time_origin
        at: time.units
        check: time_origin == seconds(first(time_reference, time_coverage_start))
        in_words: "`time` counts from `time_reference`, or else from `time_coverage_start`"
        message: times count from neither time_reference nor time_coverage_start
        severity: warning
        source: section 4.4.1
        broken_by: {time.units: '"seconds since 1999-01-01T00:00:00Z"'}
      - name: coverage_order
        at: time_coverage_end
        check: seconds(time_coverage_start) <= seconds(time_coverage_end)
        message: the volume ends before it starts
        source: section 4.3
        broken_by: {time_coverage_end: '"1999-01-01T00:00:00Z"'}
      - name: position_shape
        affects_reading: false
        at: latitude
        check: (len(shape(latitude)) == 1) == platform_is_mobile
        in_words: "`latitude` has a value for each ray if the platform is mobile, and one value if it is not"
        message: a position is one value for a fixed platform, and one for each ray of a moving one
        severity: warning
        source: section 4.6
        broken_by: {platform_is_mobile: not platform_is_mobile}
      - name: sweep_order
        at: sweep_end_ray_index
        check: >-
          all(sweep_start_ray_index <= sweep_end_ray_index)
          and all(sweep_end_ray_index[:-1] < sweep_start_ray_index[1:])
        in_words: no sweep ends before it starts, and each ends before the next starts
        message: a sweep ends before it starts, or after the next has started
        source: section 2.4
        broken_by: {sweep_start_ray_index: sweep_end_ray_index, sweep_end_ray_index: sweep_start_ray_index}
      - name: stray_rays
        at: sweep_end_ray_index
        check: >-
          covered(size("time"), sweep_start_ray_index, sweep_end_ray_index)
          | first(antenna_transition == 1, false)
        in_words: each ray is in a sweep, or is marked by `antenna_transition`
        message: some rays are in no sweep, yet not marked by antenna_transition
        severity: warning
        source: section 2.4
        broken_by: {sweep_end_ray_index: sweep_start_ray_index, antenna_transition: null}

  ray_variables:
    source: section 4.5
    each: {type: i32, dims: [time], required: true, only_when: n_gates_vary}
    use: [pointing, attitude]
    variables:
      - {name: ray_n_gates, valid: [0, size("range")], example: 1 + count(size("time")) % size("range"), label: number_of_gates, affects_reading: true, doc: Gates in each ray.}
      - {name: ray_start_index, valid: [0, null], default: sums(ray_n_gates) - ray_n_gates, label: array_index_to_start_of_ray, affects_reading: true, doc: Where each ray starts along n_points.}
    dimensions:
      - {name: n_points, required: true, only_when: n_gates_vary, example: sum(ray_n_gates), source: section 4.2, doc: Gates in all rays together.}
    rules:
      - name: point_count
        at: ray_n_gates
        check: sum(ray_n_gates) == size("n_points")
        message: the rays' gates do not add up to n_points
        source: section 2.3
        broken_by: {ray_n_gates: 0 * ray_n_gates}
      - name: ray_extent
        at: ray_start_index
        check: known(ray_start_index + ray_n_gates) <= size("n_points")
        message: a ray runs past the end of n_points
        source: section 2.3
        broken_by: {ray_start_index: ray_start_index + 1}

  sub_conventions:
    use: [ray_parameters, sweep_parameters, radar_parameters, transmit_power, lidar_parameters,
          radar_calibration, calibration_index, platform_velocity, geometry_correction]

  # In the example of section 9 or in later files from LROSE, but in none of the tables.
  written_by_lrose:
    source: section 9
    attributes:
      - {name: Sub_conventions, type: text, example: '"CF-Radial"', doc: What the standard puts in Conventions.}
    variables:
      - {name: status_xml, type: char, dims: [], label: status_of_instrument, doc: The instrument's status.}
      - {name: grid_mapping, type: i32, dims: [], doc: Holds CF's description of the projection in its attributes.}
      - {name: ray_start_range, type: f32, dims: [time], unit: meters, example: 'full([size("time")], 125)', affects_reading: true,
         when: len(shape(range)) == 1, label: start_range_for_ray, doc: Range to each ray's first gate.}
      - {name: ray_gate_spacing, type: f32, dims: [time], unit: meters, example: 'full([size("time")], 250)', affects_reading: true,
         when: len(shape(range)) == 1, label: gate_spacing_for_ray, doc: Each ray's step in range.}
      - {name: sweep_unambiguous_range, type: f32, dims: [sweep], unit: meters, label: unambiguous_range_for_sweep, source: section 6.3, doc: The range of the first trip.}
      - {name: georef_time, type: f64, dims: [time], unit: seconds, source: LROSE, doc: When each ray's position was measured.}
      - {name: georef_unit_num, type: i32, dims: [time], source: LROSE, doc: Which navigation unit measured it.}
      - {name: georef_unit_id, type: i32, dims: [time], source: LROSE, doc: That unit's serial number.}
    rules:
      # Rays may differ among themselves, and then the variable range can suit only some.
      - name: ray_first_gate
        at: ray_start_range
        when: len(shape(range)) == 1 and max(ray_start_range) == min(ray_start_range)
        check: close(max(in_unit(ray_start_range, "m")), first_ranges, 0.5)
        in_words: "`ray_start_range` is within 0.5 m of the first range"
        message: it is {stated} m for every ray, but the first range is {range} m
        shows: {stated: 'max(in_unit(ray_start_range, "m"))', range: first_ranges}
        severity: warning
        affects_reading: true
        broken_by: {ray_start_range: ray_start_range + 10}
      - name: ray_spacing
        at: ray_gate_spacing
        when: len(shape(range)) == 1 and max(ray_gate_spacing) == min(ray_gate_spacing)
        check: close(max(in_unit(ray_gate_spacing, "m")), range_steps, 0.5)
        in_words: "`ray_gate_spacing` is within 0.5 m of the step in range"
        message: it is {stated} m for every ray, but the step in range is {step} m
        shows: {stated: 'max(in_unit(ray_gate_spacing, "m"))', step: range_steps}
        severity: warning
        affects_reading: true
        broken_by: {ray_gate_spacing: ray_gate_spacing + 10}

  flat_data:
    variables:
      - name: "field_{n}"
        dims: [[n_points], [time, range]]
        match: dims(this) in [["time", "range"], ["n_points"]]
      - name: "qualifier_{n}"
        as: ray_qualifiers
        layout: ray_qualifier
        type: [f32, f64, i8, i16, i32]
        dims: [time]
        match: spec_version >= "1.5" and dims(this) == ["time"] and type(this) not in ["char", "string"]
        since: "1.5"
        source: section 4.11
        doc: Any other number that each ray has.
    attributes:
      - {name: field_names, type: sequence, since: "1.3", default: "[name(field) for field in fields]", source: section 4.1, doc: The names of the fields.}
    rules:
      - name: field_storage
        at: n_gates_vary
        check: all([(dims(field) == ["n_points"]) == n_gates_vary for field in fields])
        in_words: the fields lie along `n_points` if, and only if, `n_gates_vary` is true
        message: fields lie along n_points if n_gates_vary is true, and along (time, range) if not
        source: section 4.10
        broken_by: {n_gates_vary: not n_gates_vary}
      - name: field_list
        at: field_names
        check: all([has(member(word)) for word in field_names])
        in_words: each field in `field_names` exists
        message: it names a field that the file lacks
        severity: warning
        source: section 4.1
        broken_by: {field_names: 'field_names + ["nothing"]'}

  ray_qualifier:
    doc: A measurement that each ray has, such as the temperature at the site.
    source: section 4.11
    use: [packed, flagged]
    attributes:
      - {name: standard_name, enum: null}

  time:
    attributes:
      - {name: units, default: '"seconds since " + first(time_reference, time_coverage_start)'}
