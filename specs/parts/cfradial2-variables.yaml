# The attributes of CfRadial 2's variables, where they or their sections differ from CfRadial 1's.

define:
  # The variables to which a table of FM 301 gives mandatory attributes, and which have no layout of their own.
  is_position: name(this) in ["latitude", "longitude", "altitude", "altitude_agl"]
  needs_units: is_position or name(this) in ["frequency", "fixed_angle"]
  is_number: type(this)[0] in ["f", "i", "u"]
  is_moment: listed(name(this), "moment")
  is_ancillary: is_quality_field or first(standard_name == "status_flag", false)

in_words:
  is_position: [it is part of the position, it is no part of the position]
  'type(this)[0] in ["f", "i", "u"]': the variable holds numbers
  is_moment: it has the name of one of FM 301's moments
  'unit(first(standard_name, alias(name(this), "moment")), "standard_name") not in ["", "1", "legend"]': >-
    its standard name has a physical unit
  'dims(this) == ["time", first(dims(range)[-1], "range")]': it lies along `time` and the dimension of `range`

layouts:
  variable:
    source: CF; Tables 301-4b to 301-7b
    attributes:
      - {name: long_name}
      - {name: units, changed: {FM301: {when: name(this) == "volume_number" or needs_units, required: needs_units}}}
      - {name: _FillValue}
      - name: standard_name
        type: text
        when: name(this) == "volume_number"
        doc: Its CF name.
        changed:
          FM301:
            when: is_position
            required: true
            equals: >-
              anything() if not is_position or first(standard_name == "height_above_reference_elliposid", false)
              else "height_above_reference_ellipsoid" if name(this) == "altitude" else "height" if name(this) == "altitude_agl" else name(this)
        erratum: >-
          Table 301-4b misspells the altitude's as height_above_reference_elliposid, and either spelling is accepted.
          Table 301-4a measures that altitude from sea level, not from the ellipsoid.

  instant:
    doc: A time, as text or as a number.
    source: section 4.3; Tables 301-4b and 301-14b
    use: [variable]
    attributes:
      - {name: units, when: is_number, required: true, changed: null, default: '"seconds since 1970-01-01T00:00:00Z"',
         doc: The time from which a number counts.}
      - {name: calendar, type: text, example: '"standard"', doc: The calendar.,
         changed: {FM301: {when: name(this) != "time", required: true, default: '"standard"'}}}
      - {name: standard_name, erratum: null, changed: {FM301: {when: name(this) != "time", required: true, fixed: time}}}
    rules:
      - name: time_origin
        at: units
        when: is_number and has(units)
        check: matches(units, "seconds_since_utc")
        message: it must be seconds since a time as yyyy-mm-ddThh:mm:ssZ
        broken_by: {units: '"seconds"'}

  time:
    source: section 5.2.1; Table 301-6b
    attributes:
      - {name: standard_name}
      - {name: long_name, required: false, one_of: null, erratum: null, source: CF}
      - {name: units, changed: {"2.1": {format: seconds_since_utc}, FM301: {format: seconds_since}},
         erratum: "In 2.1, section 5.2 ends the time without a Z and section 5.2.1 with one. Either is accepted."}
      - {name: calendar, changed: {FM301: {required: true, default: '"gregorian"'}}}

  range:
    source: section 5.2.2; Table 301-6b
    attributes:
      - {name: standard_name, fixed: null, default: '"projection_range_coordinate"',
         one_of: [projection_range_coordinate, line_of_sight_distance_from_instrument],
         changed: {FM301: {one_of: [projection_range_coordinate]}},
         erratum: "Section 3.5 gives line_of_sight_distance_from_instrument, and section 5.2.2 projection_range_coordinate."}
      - {name: long_name, changed: {"2.1": {fixed: range to measurement volume}, FM301: {fixed: range_to_measurement_volume}}}
      - {name: units}
      - {name: spacing_is_constant}
      - {name: meters_to_center_of_first_gate, erratum: "Table 301-6b describes it as the start of the first gate, against its name."}
      - {name: meters_between_gates}
      - {name: axis, erratum: null}
    rules: [{name: first_gate, source: section 5.2.2; Table 301-6b}, {name: gate_spacing, source: section 5.2.2; Table 301-6b}]

  azimuth:
    source: section 5.3.1; Table 301-7b
    attributes:
      - {name: standard_name, fixed: null, one_of: [ray_azimuth_angle, sensor_to_target_azimuth_angle], default: '"ray_azimuth_angle"',
         changed: {FM301: {one_of: null, default: null, fixed: sensor_to_target_azimuth_angle, severity: error}},
         erratum: "Section 3.5 gives sensor_to_target_azimuth_angle, and section 5.3.1 ray_azimuth_angle."}
      - {name: long_name, changed: {"2.1": {fixed: azimuth angle from true north}, FM301: {fixed: Azimuth angle from true north}}}
      - {name: units}
      - {name: axis}

  elevation:
    source: section 5.3.2; Table 301-7b
    attributes:
      - {name: standard_name, fixed: null, one_of: [ray_elevation_angle, sensor_to_target_elevation_angle], default: '"ray_elevation_angle"',
         changed: {FM301: {one_of: null, default: null, fixed: sensor_to_target_elevation_angle, severity: error}},
         erratum: "Section 3.5 gives sensor_to_target_elevation_angle, and section 5.3.2 ray_elevation_angle."}
      - {name: long_name, changed: {"2.1": {fixed: elevation angle from horizontal plane}, FM301: {fixed: Elevation angle from horizontal plane}}}
      - {name: units}
      - {name: axis}

  packed:
    source: sections 5.6 and 6.5; Table WMO-CF-1
    attributes:
      - {name: long_name, default: name(this), erratum: "It is shaded as required, but its row calls it optional. Its absence is a warning."}
      - {name: standard_name, erratum: Section 8 leaves the list of names to another document.}
      - {name: units, erratum: "Section 5.6 spells it Units, and in 2.0 long_name Long_name."}
      - {name: missing_value, source: section 3.3, changed: {FM301: {deprecated: FM301, replaced_by: _FillValue}}}
      - {name: _FillValue, changed: {FM301: {required: false}}}
      - {name: scale_factor, source: &scaling section 5.6.1; Table WMO-CF-1, changed: &if_packed {FM301: {required: false}},
         erratum: "The table leaves it and add_offset unshaded, but section 5.6.1 requires both of integers. CF allows double as well as float."}
      - {name: add_offset, source: *scaling, changed: *if_packed}
    rules:
      - name: described
        at: long_name
        until: "2.1"
        check: has(long_name)
        message: a long_name is strongly encouraged
        severity: warning
        broken_by: {long_name: null}

  located:
    attributes:
      - {name: coordinates, source: "section 5.6.2; FM 301, dataset variables", changed: {FM301: {severity: error}}}

  flagged:
    source: section 5.6; Table 301-10
    attributes:
      - {name: is_discrete}
      - {name: flag_values}
      - {name: flag_masks, erratum: Section 5.6.4 once calls it flag_mask.}
      - {name: flag_meanings, shapes: &texts [[], [any_length]],
         erratum: &arrays "Section 5.6 makes it an array of texts; CF and Table 301-10 have one text with spaces. Either is accepted."}
    rules: [{name: flag_count, source: section 5.6.3; Table 301-10}]

  field:
    source: section 5.6; Table 301-10
    attributes:
      - {name: standard_name, changed: {FM301: {required: is_moment, default: 'alias(name(this), "moment")', example: 'first(alias(name(this), "moment"), "rain_rate")'}},
         source: section 5.6; Table 301-9}
      - {name: units, changed: {FM301: {required: 'unit(first(standard_name, alias(name(this), "moment")), "standard_name") not in ["", "1", "legend"]'}},
         source: section 5.6; WMO-CF.5.2.11}
      - {name: _Undetect, erratum: null}
      - {name: sampling_ratio}
      - {name: field_folds}
      - {name: fold_limit_lower}
      - {name: fold_limit_upper}
      - {name: is_quality_field, erratum: Section 5.6.5 calls it is_quality.}
      - {name: qualified_variables, shapes: *texts, erratum: *arrays}
      - {name: ancillary_variables, shapes: *texts, erratum: *arrays}
      - {name: thresholding_xml}
      - {name: legend_xml, source: section 5.6.7}
      - {name: valid_range, type: same, shape: [2], example: "[0, 100]", source: Table WMO-CF-1, doc: The least and greatest valid code.,
         changed: {FM301: {required: has(fill_value) and not is_ancillary}},
         erratum: "Table WMO-CF-1 makes it mandatory, but WMO-CF.5.2.15 asks it only of variables that have missing data."}
      - {name: wmo__parameter_uri, type: text, changed: {FM301: {required: not is_ancillary}}, source: Table WMO-CF-1,
         doc: The entry for its quantity in a registry of codes.,
         erratum: "Table WMO-CF-1 asks it and the name of every variable, but WMO-CF.5.3 spares flags. FM 301 gives no entry for any of its moments."}
      - {name: wmo__parameter_name, type: text, changed: {FM301: {required: not is_ancillary}}, source: Table WMO-CF-1,
         doc: The name of that entry.}
    rules:
      - {name: fold_order, source: section 5.6; Table 301-10}
      - {name: quality_link, source: section 5.6.5; Table 301-10}
      - {name: ancillary_link, source: section 5.6.5; Table 301-10}
      - name: moment_name
        at: standard_name
        since: FM301
        check: >-
          standard_name == alias(name(this), "moment") if is_moment else standard_name not in moment_standard_names
          or any([first(alias(name(other), "moment"), "") == standard_name for other in fields])
        in_words: >-
          its name and its `standard_name` are one of FM 301's pairs, if either is one of theirs. A field of another
          name may share such a `standard_name` with the field that has the right one
        message: its name and its standard_name must be a pair of FM 301's, if either is one of theirs
        source: Table 301-9
        broken_by: {standard_name: '"radar_differential_reflectivity_hv"'}

  spectrum:
    source: section 6.5
    attributes:
      - {name: is_spectrum, source: CfRadial 1.5}
      - {name: index_var_name, source: CfRadial 1.5, example: '"spectrum_index" if has(spectrum_index) else "field_1"'}
      - {name: fft_length}
      - {name: block_avg_length}
    rules: [{name: spectrum_index, source: CfRadial 1.5}]

  spectrum_index:
    doc: Each gate's row of the spectra.
    source: section 6.2
    attributes:
      - {name: _FillValue, as: fill_value, type: same, required: true, fixed: -1, doc: The code for a gate without a spectrum.}
