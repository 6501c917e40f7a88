# What CfRadial 1 and 2 share. Sections are those of CfRadial 1.5. A `label` is the long name that
# section 6.3 suggests, which the builder writes.

uses: [cfradial-subconventions.yaml, cfradial-names.yaml]

formats:
  utc:
    doc: a time as yyyy-mm-ddThh:mm:ssZ
    pattern: '(\d{4}-\d\d-\d\d).(\d\d:\d\d:\d\d)Z'
    calendar: "%Y-%m-%d%H:%M:%S"
    example: "2024-06-01T08:00:00Z"
  seconds_since:
    doc: seconds since a time as yyyy-mm-ddThh:mm:ssZ
    pattern: 'seconds since (\d{4}-\d\d-\d\d).(\d\d:\d\d:\d\d)Z'
    calendar: "%Y-%m-%d%H:%M:%S"
    example: seconds since 2024-06-01T08:00:00Z

enums:
  sweep_mode:
    source: section 4.7
    unlisted: warning
    values:
      sector: Part of a turn in azimuth.
      coplane: In a plane that two radars share.
      rhi: In elevation, at one azimuth.
      vertical_pointing: Straight up.
      idle: Not scanning.
      azimuth_surveillance: {aliases: [ppi], doc: Whole turns in azimuth.}
      elevation_surveillance: Whole turns in elevation.
      sunscan: Across the sun.
      pointing: {aliases: [fixed], doc: In one direction.}
      manual_ppi: In azimuth, steered by hand.
      manual_rhi: In elevation, steered by hand.
      calibration: A calibration. Only the example of section 9 lists it.
      sunscan_rhi: Across the sun in elevation. Only the example of section 9 lists it.
      doppler_beam_swinging: {aliases: [dbs], doc: A few fixed beams in turn. CfRadial 2 added it.}
      complex_trajectory: Any other path. CfRadial 2 added it.
      electronic_steering: Steered by a phased array. CfRadial 2 added it.

define:
  is_integer: type(this)[0] in ["i", "u"]
  has_flags: has(flag_values) or has(flag_masks)
  located_by: >-
    "elevation azimuth range heading roll pitch rotation tilt" if platform_is_mobile
    else "elevation azimuth range"

in_words:
  'type(this)[0] in ["i", "u"]': the variable holds integers
  "shape(this)[:-1]": the shape of the variable without its last axis

layouts:
  description:
    source: section 4.1
    each: {type: text}
    attributes:
      - {name: title, required: true, doc: What the file holds.}
      - {name: institution, required: true, doc: Where the data were produced.}
      - {name: references, required: true, doc: Publications on the data or their methods.}
      - {name: source, required: true, doc: How the data were produced.}
      - {name: history, required: true, doc: What has been done to them since.}
      - {name: comment, required: true, doc: Anything else.}
      - {name: instrument_name, required: true, doc: The name of the radar or lidar.}
      - {name: site_name, doc: The name of the site.}
      - {name: scan_name, doc: The name of the scan strategy.}
      - {name: scan_id, type: i32, since: "1.2", assumed: 0, doc: The number of the scan strategy.}
      - {name: platform_is_mobile, type: bool, assumed: false, affects_reading: true, doc: Whether the instrument moves.}
      - {name: ray_times_increase, type: bool, assumed: true, doc: Whether the rays are in order of time.}

  volume_variables:
    source: section 4.3
    each: {type: char, dims: []}
    variables:
      - {name: volume_number, type: i32, required: true, default: 0, label: data_volume_index_number, doc: Counts volumes from any start.}
      - name: platform_type
        assumed: fixed
        label: platform_type
        one_of: [fixed, vehicle, ship, aircraft, aircraft_fore, aircraft_aft, aircraft_tail, aircraft_belly,
                 aircraft_roof, aircraft_nose, satellite_orbit, satellite_geostat]
        doc: What carries the instrument.
      - {name: instrument_type, assumed: radar, one_of: [radar, lidar], label: type_of_instrument, doc: The kind of instrument.}
      - {name: primary_axis, assumed: axis_z, label: primary_axis_of_rotation, affects_reading: true, doc: The axis about which the antenna turns.,
         one_of: [axis_z, axis_y, axis_x, axis_z_prime, axis_y_prime, axis_x_prime]}
      - {name: time_coverage_start, required: true, format: utc, example: anything(), label: data_volume_start_time_utc, doc: The time of the first ray.}
      - {name: time_coverage_end, required: true, format: utc, example: '"2024-06-01T08:00:05Z"', label: data_volume_end_time_utc, doc: The time of the last ray.}

  location:
    source: section 4.6
    each: {type: f64, required: true}
    variables:
      - {name: latitude, unit: degrees_north, valid: [-90, 90], label: latitude, affects_reading: true, doc: Of the instrument.,
         erratum: Section 6.3 gives it the unit degrees_east.}
      - {name: longitude, unit: degrees_east, valid: [-180, 360], label: longitude, affects_reading: true, doc: Of the instrument.}
      - {name: altitude, unit: meters, label: altitude, affects_reading: true, doc: Of the antenna's pivot above sea level.}
      - {name: altitude_agl, unit: meters, required: false, label: altitude_above_ground_level, doc: The same above the ground.}

  coordinates:
    source: section 4.4
    variables:
      - {name: time, layout: time, type: f64, dims: [time], required: true, example: count(size("time")) + 0.5, affects_reading: true, doc: The middle of each ray.}
      - {name: range, layout: range, type: f32, dims: [range], required: true, example: 125 + 250 * count(size("range")), affects_reading: true, doc: The centre of each gate.}
    rules:
      - name: time_order
        affects_reading: false
        at: time
        when: ray_times_increase
        check: steps(time) >= 0
        message: ray times go back, but ray_times_increase is not false
        severity: warning
        source: section 4.1
        broken_by: {time: "time[::-1]"}
      - name: range_order
        at: range
        check: steps(range) > 0
        message: ranges must increase along a ray
        source: section 2.3
        broken_by: {range: 0 * range}

  pointing:
    source: section 4.8
    each: {type: f32, dims: [time]}
    variables:
      - {name: azimuth, aliases: [azimut, Azimuth, Azimut, azimuth_angle, azimuth_deg], layout: azimuth, required: true, affects_reading: true,
         valid: [-360, 360], doc: "From true north, at the middle of the ray."}
      - {name: elevation, aliases: [Elevation, elevation_angle, elevation_deg], layout: elevation, required: true, affects_reading: true,
         valid: [-180, 360], doc: "From the horizontal, at the middle of the ray."}
      - {name: scan_rate, unit: degrees per second, label: antenna_angle_scan_rate, doc: Positive clockwise or upwards.}
      - {name: antenna_transition, type: i8, one_of: [0, 1], label: antenna_is_in_transition_between_sweeps, affects_reading: true, doc: 1 while the antenna moves between sweeps.}
      - {name: georefs_applied, type: i8, one_of: [0, 1], affects_reading: true, doc: 1 if azimuth and elevation allow for the platform's attitude.}

  attitude:
    source: section 4.9
    each: {type: f32, dims: [time], unit: degrees, required: true, only_when: platform_is_mobile, affects_reading: true}
    variables:
      - {name: heading, label: platform_heading_angle, doc: From true north.}
      - {name: roll, label: platform_roll_angle, doc: Positive with the left side up.}
      - {name: pitch, label: platform_pitch_angle, doc: Positive with the front up.}
      - {name: drift, required: platform_type != "vehicle", label: platform_drift_angle, doc: Clockwise from heading to track.}
      - {name: rotation, label: ray_rotation_angle_relative_to_platform, doc: Of the beam about the primary axis.}
      - {name: tilt, label: ray_tilt_angle_relative_to_platform, doc: Of the beam from the plane of rotation.}

  sweep_variables:
    source: section 4.7
    each: {dims: [sweep]}
    variables:
      - {name: sweep_number, type: i32, required: true, valid: [0, null], label: sweep_index_number_0_based, doc: Its place in the volume.}
      - {name: sweep_mode, type: char, required: true, enum: sweep_mode, label: scan_mode_for_sweep, affects_reading: true, doc: How the antenna moves.}
      - {name: fixed_angle, aliases: [sweep_fixed_angle], type: f32, unit: degrees, required: true, label: target_fixed_angle, affects_reading: true, doc: "The intended elevation, or azimuth for an RHI."}
      - {name: target_scan_rate, type: f32, unit: degrees per second, doc: The intended speed of the antenna.}
      - {name: rays_are_indexed, type: [char, string], since: "1.3", one_of: ["true", "false"], doc: Whether the angles lie on a regular grid.,
         erratum: "The table says string, which classic netCDF lacks. LROSE writes characters."}
      - {name: ray_angle_res, type: f32, unit: degrees, since: "1.3", doc: The step of that grid.}
      - {name: qc_procedures, type: char, since: "1.4", doc: The quality control applied.}

  variable:
    doc: A variable of metadata.
    source: section 1.6
    attributes:
      - {name: long_name, type: text, doc: A name for people.}
      - {name: units, type: text, when: name(this) == "volume_number", doc: "Its units, which the builder takes from the variable's row."}
      - {name: _FillValue, as: fill_value, type: same, when: type(this) == "f64", example: -9999, doc: The code for no value.}

  time:
    doc: The time of each ray.
    source: section 4.4.1
    each: {type: text, required: true}
    attributes:
      - {name: standard_name, fixed: time, doc: Its CF name.}
      - {name: long_name, one_of: [time_in_seconds_since_volume_start, time in seconds since volume start], severity: warning,
         default: '"time_in_seconds_since_volume_start"', doc: A name for people., erratum: LROSE writes it with spaces.}
      - {name: units, format: seconds_since, default: '"seconds since " + time_coverage_start', example: anything(), affects_reading: true, doc: The time from which it counts.}
      - {name: calendar, required: false, assumed: gregorian, example: 'pick(["gregorian", "standard"])', affects_reading: true, doc: The calendar.,
         one_of: [gregorian, standard, proleptic_gregorian, noleap, 365_day, all_leap, 366_day, 360_day, julian]}

  range:
    doc: The range of each gate.
    source: section 4.4.2
    each: {type: text, required: true}
    attributes:
      - {name: standard_name, fixed: projection_range_coordinate, doc: Its CF name., erratum: "LROSE leaves it out, and so does the example of section 9."}
      - {name: long_name, fixed: range_to_measurement_volume, severity: warning, doc: A name for people.}
      - {name: units, one_of: [meters, metres, m], default: '"meters"', affects_reading: true, doc: Its units.}
      - {name: spacing_is_constant, type: bool, doc: Whether the gates are evenly spaced.,
         default: "shape(this)[-1] > 1 and all(abs(steps(steps(this))) < 0.05) if len(shape(this)) == 1
                   else all([all(abs(steps(steps(row))) < 0.05) for row in this]) and shape(this)[-1] > 1"}
      - {name: meters_to_center_of_first_gate, type: f32, shapes: &per_sweep [[], "shape(this)[:-1]"], default: "column(this, 0)", doc: The first range.}
      - {name: meters_between_gates, type: f32, shapes: *per_sweep, when: spacing_is_constant, default: "column(this, 1) - column(this, 0)", doc: The step in range.}
      - {name: axis, fixed: radial_range_coordinate, doc: Its role., erratum: "LROSE leaves it out, and so does the example of section 9."}
    rules:
      - name: first_gate
        at: meters_to_center_of_first_gate
        check: known(abs(meters_to_center_of_first_gate - column(this, 0))) < 0.5
        in_words: "`meters_to_center_of_first_gate` is within 0.5 m of the first range"
        message: it disagrees with the first range
        severity: warning
        broken_by: {meters_to_center_of_first_gate: meters_to_center_of_first_gate + 10}
      - name: gate_spacing
        at: meters_between_gates
        when: spacing_is_constant
        check: known(abs(column(this, 1) - column(this, 0) - meters_between_gates)) < 0.5
        in_words: "`meters_between_gates` is within 0.5 m of the step from the first range to the second"
        message: it disagrees with the step in range
        severity: warning
        broken_by: {meters_between_gates: meters_between_gates + 10}

  azimuth:
    doc: The azimuth of each ray.
    source: section 4.8.1
    each: {type: text, required: true}
    attributes:
      - {name: standard_name, fixed: ray_azimuth_angle, severity: warning, doc: Its CF name., erratum: LROSE writes this as the long name.}
      - {name: long_name, fixed: azimuth_angle_from_true_north, severity: warning, doc: A name for people.}
      - {name: units, one_of: [degrees, degree], default: '"degrees"', affects_reading: true, doc: Its units.}
      - {name: axis, fixed: radial_azimuth_coordinate, doc: Its role.}

  elevation:
    doc: The elevation of each ray.
    source: section 4.8.2
    each: {type: text, required: true}
    attributes:
      - {name: standard_name, fixed: ray_elevation_angle, severity: warning, doc: Its CF name., erratum: LROSE writes this as the long name.}
      - {name: long_name, fixed: elevation_angle_from_horizontal_plane, severity: warning, doc: A name for people.}
      - {name: units, one_of: [degrees, degree], default: '"degrees"', affects_reading: true, doc: Its units.}
      - {name: axis, fixed: radial_elevation_coordinate, doc: Its role.}

  packed:
    source: section 4.10
    each: {type: text}
    attributes:
      - {name: long_name, doc: A name for people.}
      - {name: standard_name, required: true, enum: standard_name, doc: What it measures.}
      - {name: units, required: true, default: 'unit(standard_name, "standard_name")', example: anything(), doc: Its units.}
      - {name: missing_value, type: same, shapes: [[], [any_length]], only_when: not has(fill_value), example: 120, source: section 1.6,
         doc: "The older name of _FillValue. By CF 2.5.1 it may list several codes."}
      - {name: _FillValue, as: fill_value, type: same, required: true, when: not has(missing_value), example: 120, doc: The code for no value.}
      - {name: scale_factor, type: [f32, f64], required: true, only_when: is_integer, assumed: 1.0, default: 1.0, example: "pick([0.5, 1.0])",
         source: section 4.10.1, doc: "value = code * scale_factor + add_offset.", erratum: "The table says float; CF allows double, which exact packing can need."}
      - {name: add_offset, type: [f32, f64], required: true, only_when: is_integer, assumed: 0.0, default: 0.0, source: section 4.10.1, doc: The value of code 0.}
      - {name: valid_min, type: same, example: 1, source: CF 2.5.1, doc: The least valid code. It masks only on request.}
      - {name: valid_max, type: same, example: 90, source: CF 2.5.1, doc: The greatest valid code.}

  flagged:
    source: section 4.10
    attributes:
      - {name: is_discrete, type: bool, since: "1.3", assumed: false, doc: Whether the values are classes.}
      - {name: flag_values, type: same, shape: [any_length], since: "1.4", example: "[101, 102]", source: section 4.10.3, affects_reading: true, doc: Codes with a meaning of their own.}
      - {name: flag_masks, type: same, shape: [any_length], since: "1.4", only_when: is_integer, example: "[1, 2]", source: section 4.10.4, affects_reading: true, doc: Bits with a meaning of their own.}
      - {name: flag_meanings, type: words, since: "1.4", required: true, only_when: has_flags, example: '["low_snr", "no_coverage"]', affects_reading: true,
         source: section 4.10.3, doc: One word for each flag.}
    rules:
      - name: flag_count
        at: flag_meanings
        check: len(flag_meanings) == len(first(flag_values, flag_masks))
        in_words: "`flag_meanings` has one word for each of `flag_values`, or else of `flag_masks`"
        message: there must be one meaning for each flag
        source: section 4.10.3
        broken_by: {flag_meanings: 'flag_meanings + ["extra"]'}

  located:
    attributes:
      - {name: coordinates, type: text, required: true, equals: located_by, severity: warning, source: section 4.10.2, affects_reading: false,
         doc: The variables that place a gate., erratum: LROSE writes "time range".}

  field:
    doc: A moment, or anything else that each gate has.
    source: section 4.10
    use: [packed, located, flagged]
    attributes:
      - {name: _Undetect, as: undetect, type: same, example: 110, source: FM 301, doc: The code for a gate that was observed and had no echo.,
         erratum: "CfRadial 1 lacks it, but xradar writes it there too."}
      - {name: why_empty_variable, type: text, source: radarcodec, doc: The variable whose flags say why each gate that holds the fill value is empty.}
      - {name: sampling_ratio, type: f32, assumed: 1.0, doc: Its samples as a share of n_samples.}
      - {name: field_folds, type: bool, since: "1.3", assumed: false, doc: Whether values wrap between two limits.}
      - {name: fold_limit_lower, type: f32, since: "1.3", when: field_folds, example: -20.0, doc: The lower limit.}
      - {name: fold_limit_upper, type: f32, since: "1.3", when: field_folds, example: 20.0, doc: The upper limit.}
      - {name: is_quality_field, aliases: [is_quality], type: bool, since: "1.4", assumed: false, example: name(this) == "field_2",
         source: section 4.10.5, doc: Whether it qualifies other fields., erratum: Section 4.10.5 calls it is_quality.}
      - {name: qualified_variables, type: words, since: "1.4", required: true, only_when: is_quality_field, example: '["field_1"]',
         source: section 4.10.5, doc: The fields that it qualifies.}
      - {name: ancillary_variables, type: words, since: "1.4", source: section 4.10.5, doc: The fields that qualify it.,
         default: "[name(other) for other in fields if name(this) in first(other.qualified_variables, [])] or anything()"}
      - {name: thresholding_xml, type: text, source: section 4.10.6, doc: The thresholds applied.}
      - {name: legend_xml, type: text, source: section 4.10.6, doc: What each class means.}
    rules:
      - name: fold_order
        at: fold_limit_upper
        when: field_folds
        check: fold_limit_lower < fold_limit_upper
        message: the upper limit is not above the lower
        severity: warning
        broken_by: {fold_limit_upper: fold_limit_lower}
      - name: quality_link
        at: qualified_variables
        check: >-
          all([name(this) in split(first(attribute(member(other), "ancillary_variables"), ""), " ,")
               for other in qualified_variables])
        in_words: each field in `qualified_variables` exists, and names this variable in its `ancillary_variables`
        message: each field that it qualifies must exist and name it in ancillary_variables
        severity: warning
        source: section 4.10.5
        broken_by: {qualified_variables: 'qualified_variables + ["azimuth"]'}
      - name: ancillary_link
        at: ancillary_variables
        check: all([has(member(other)) for other in ancillary_variables])
        in_words: each variable in `ancillary_variables` exists
        message: it names a variable that the file lacks
        severity: warning
        source: section 4.10.5
        broken_by: {ancillary_variables: '["nothing"]'}

  spectrum:
    doc: Spectra, stored only for the gates whose index points at one.
    source: section 4.12.3
    use: [packed, located]
    attributes:
      - {name: is_spectrum, type: bool, default: true, doc: Marks it as spectra.}
      - {name: index_var_name, type: text, example: '"field_1"', doc: The field that holds each gate's row; -1 where it has none.}
      - {name: fft_length, type: i32, doc: Length of the transform.}
      - {name: block_avg_length, type: i32, doc: Spectra averaged into each.}
    rules:
      - name: spectrum_index
        affects_reading: true
        at: index_var_name
        when: has(index_var_name)
        check: has(member(index_var_name)) and all(known(member(index_var_name)) < shape(this)[-2])
        in_words: "`index_var_name` names a field whose values are numbers of rows of this variable"
        message: it must name a field whose values are rows of this variable
        source: section 4.12.1
        broken_by: {index_var_name: 'index_var_name + "_"'}

  gate_data:
    variables:
      - name: "field_{n}"
        affects_reading: true
        as: fields
        layout: field
        type: &field_types [i16, i8, i32, f32, f64]
        dims: [time, range]
        match: dims(this) == ["time", "range"]
        required: true
        source: section 4.10
        doc: The fields, under any names.
      - name: "spectrum_{n}"
        as: spectra
        layout: spectrum
        type: *field_types
        dims: [n_spectra*, spectrum_n_samples*]
        match: first(is_spectrum, false) or dims(this) == ["n_spectra", "spectrum_n_samples"]
        since: "1.4"
        example: full([101, 4], 7)
        source: section 4.12.2
        doc: Spectra, one to a row.
        erratum: A real file has (time, n_spectra, spectrum_n_samples), with an index that counts within each ray.
