language: 1
kind: tree
name: ncas
title: NCAS-Radar-1.0
doc: >-
  The profile of CfRadial 1.4 for the radars of the UK's National Centre for Atmospheric Science.
  The version "draft" is the text of December 2022. Version 1.0.0 follows the released text and,
  where that is stricter, CEDA's checker checksit. No real file was available.
evidence: Nothing, since no real file was available. What it inherits is confirmed as far as CfRadial 1 is.
extends: {spec: cfradial1, version: "1.4"}
versions: [draft, "1.0.0"]

recognised_by: '"NCAS-Radar" in conventions'
# Both versions call themselves NCAS-Radar-1.0.
version_of: >-
  "draft" if not has(deployment_mode) and first(matches(product_version, "two_numbers"), false) else "1.0.0"

# The standard's table of metadata variables, and checksit, allow only these spellings.
units:
  degrees: [degrees]
  degree: [degrees, degree]
  degrees per second: [degree s-1, degrees per second]
  meters: [meters, metres]
  meters per second: [m s-1, m/s]
  seconds: [seconds]
  s-1: [s-1]
  dB: [dB]
  dBm: [dBm]
  dBZ: [dBZ]
  UTC: [UTC]

formats:
  filled:        {doc: some text, pattern: '.*\S.*', example: Some words}
  name_part:     {doc: "a name of letters, digits and hyphens", pattern: '[A-Za-z0-9][A-Za-z0-9.-]*', example: ncas-radar-1}
  description:   {doc: a description of at least ten characters, pattern: '.{10,}', example: NCAS Mobile X-band Radar unit 1}
  long_name:     {doc: a name of at least five characters, pattern: '.{5,}', example: range_to_measurement_volume}
  strict_since:  {doc: "seconds since a time as yyyy-mm-ddThh:mm:ssZ", pattern: 'seconds since (\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d)Z',
                  calendar: "%Y-%m-%dT%H:%M:%S", example: "seconds since 2024-06-01T08:00:00Z"}
  file_name:
    doc: instrument_platform_date[-time]_scan[_options]_vVERSION.nc
    pattern: >-
      (?P<instrument>[^_/]+)_(?P<platform>[^_/]+)_(?P<date>\d{4}(?:\d\d){0,2})(?:-(?P<time>(?:\d\d){1,3}))?_(?P<scan>[^_/]+)(?P<options>(?:_[^_/]+){0,3})_v(?P<version>\d+\.\d+(?:\.\d+)?)\.nc
    template: "{instrument}_{platform}_{date}[-{time}]_{scan}[_{options}]_v{version}.nc"
    example: ncas-mobile-x-band-radar-1_sandwith_20240601-080000_ppi_v1.0.0.nc
  two_numbers:   {doc: v and two numbers, pattern: 'v\d+\.\d+', example: v1.0}
  three_numbers: {doc: v and three numbers, pattern: 'v\d+\.\d+\.\d+', example: v1.0.0}
  email:         {doc: an e-mail address, pattern: '[^@\s]+@[^@\s]+\.[^@\s]+', example: someone@example.org}
  url:           {doc: a URL, pattern: 'https?://\S+\.\S*[^\s.]', example: "https://example.org/radar"}
  url_or_none:   {doc: a URL or N/A, pattern: 'https?://\S+\.\S*[^\s.]|N[/ ]?A|n[/ ]?a|(Not [Aa]|not a)(pplicable|vailable)',
                  example: "https://example.org/pid"}
  orcid:         {doc: an ORCID URL, pattern: 'https://orcid\.org/(\d{4}-){3}\d{3}[\dX]', example: "https://orcid.org/0000-0000-0000-0000"}
  iso_time:      {doc: a time as yyyy-mm-ddThh:mm:ss, pattern: '(\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d)(?:\.\d+)?(?:Z|\+00:?00)?', calendar: "%Y-%m-%dT%H:%M:%S", example: "2024-06-01T08:00:00Z"}
  height:        {doc: a height in metres, pattern: '-?\d+(\.\d+)? ?m', example: 263m}
  point:         {doc: a latitude and a longitude, pattern: '-?[\d.]+ ?[NS],? +-?[\d.]+ ?[EW]', example: 54.52N -3.61E}
  box:           {doc: two corners, pattern: '(Bounding box: *)?-?[\d.]+ ?[NS] +-?[\d.]+ ?[EW], *-?[\d.]+ ?[NS] +-?[\d.]+ ?[EW]',
                  example: "Bounding box: 53.5N -4.6E, 55.5N -2.6E"}
  conventions:
    doc: NCAS-Radar-1.0 and CfRadial-1.4, then sub-conventions
    pattern: '(NCAS-Radar-1\.0 CfRadial-1\.4|CfRadial-1\.4 NCAS-Radar-1\.0)( (instrument_parameters|(radar|lidar)_(parameters|calibration)|platform_velocity|geometry_correction))*'
    example: NCAS-Radar-1.0 CfRadial-1.4 instrument_parameters radar_parameters radar_calibration

define:
  released: spec_version >= "1.0.0"
  obligatory: [instrument_parameters, radar_parameters, radar_calibration]
  is_flag: name(this) == "qc_flag" or name(this)[:8] == "qc_flag_"
  profiling: not platform_is_mobile and all([mode == "vertical_pointing" for mode in sweep_mode])
  measured: [frequency, pulse_width, rx_range_resolution, prt, prt_sequence, nyquist_velocity, unambiguous_range]
  ratios: [r_calib_index, r_calib_dielectric_factor_used, r_calib_k_squared_water,
           r_calib_receiver_slope_hc, r_calib_receiver_slope_vc, r_calib_receiver_slope_hx, r_calib_receiver_slope_vx]
  at_a_point: profiling if released else not platform_is_mobile

in_words:
  recognised_by: '`Conventions` or `Sub_conventions` contains "NCAS-Radar"'
  profiling: the radar stands still and only points up
  is_flag: [it is a quality flag, it is not a quality flag]

layouts:
  file:
    doc: An NCAS-Radar file.
    use: [provenance, deployment, pulse_data]
    attributes:
      - name: Conventions
        severity: error
        source: Attributes required by CfRadial-1.4
        default: >-
          join(["NCAS-Radar-1.0", "CfRadial-1.4"]
               + [word for word in sub_conventions if uses(word) or word in obligatory], " ")
        example: 'join(["NCAS-Radar-1.0", "CfRadial-1.4"] + sub_conventions, " ")'
      - {name: version, default: '"1.4"'}
      - {name: title, format: filled, before: &free {"1.0.0": {format: null}}}
      - {name: institution, format: filled, before: *free}
      - {name: references, format: filled, before: *free}
      - {name: source, format: description, before: *free, doc: "The instrument that made the data, as NCAS's list of instruments describes it."}
      - {name: history, format: filled, before: *free}
      - {name: comment, format: filled, before: *free}
      - {name: instrument_name, format: name_part, before: *free, doc: "The instrument's name in NCAS's list. It starts the file's name."}
      - {name: platform_is_mobile, required: true, default: false, example: "pick([false, true])", source: Attributes required by NCAS-Radar-1.0}
    variables:
      - {name: volume_number, required: not released}
      - {name: fixed_angle, unit: degree}
      - {name: r_calib_index, type: i8}
      - {name: r_calib_time, unit: UTC, erratum: "The standard's table gives it no unit, but checksit requires this one."}
      - {name: r_calib_radar_constant_h, unit: dB, erratum: &constant "The standard's table has (m mW-1)dB, which checksit refuses."}
      - {name: r_calib_radar_constant_v, unit: dB, erratum: *constant}
      - {name: sweep_mode, example: 'full([size("sweep")], pick(["vertical_pointing", "rhi", "azimuth_surveillance"]))'}
      - {name: "field_{n}", match: 'dims(this) in [["time", "range"], ["n_points"]] and not is_flag', required: not has(time_series),
         type: [i16, i8, u8, i32, f32, f64]}
    rules:
      - name: obligatory_sub_conventions
        at: Conventions
        since: "1.0.0"
        check: all([word in conventions for word in obligatory])
        in_words: "`Conventions` or `Sub_conventions` names instrument_parameters, radar_parameters and radar_calibration"
        message: instrument_parameters, radar_parameters and radar_calibration are obligatory
        severity: warning
        source: release 1.0.0
        broken_by: {Conventions: '"NCAS-Radar-1.0 CfRadial-1.4"', Sub_conventions: null}
      - name: file_name
        check: matches(file_name, "file_name")
        message: the file's name is not instrument_platform_date[-time]_scan[_options]_vVERSION.nc
        source: Filename conventions
        broken_by: {file_name: '"radar.nc"'}
      - name: file_name_version
        at: product_version
        check: '"v" + part(file_name, "file_name", "version") == product_version'
        in_words: "`product_version` is the version in the file's name"
        message: it differs from the version in the file's name
        source: Filename conventions
        broken_by: {file_name: '"a_b_20240601_ppi_v9.9.nc"'}
      - name: file_name_instrument
        at: instrument_name
        check: part(file_name, "file_name", "instrument") == instrument_name
        message: it differs from the instrument in the file's name
        source: Filename conventions
        broken_by: {file_name: '"other_b_20240601_ppi_v1.0.nc"'}
      - name: file_name_date
        at: time_coverage_start
        check: >-
          part(file_name, "file_name", "date")
          == join(split(time_coverage_start[:10], "-"), "")[:len(part(file_name, "file_name", "date"))]
        in_words: "`time_coverage_start` is on the date in the file's name"
        message: it is not on the date in the file's name
        severity: warning
        source: Filename conventions
        broken_by: {file_name: '"a_b_19990101_ppi_v1.0.nc"'}

  provenance:
    source: Additional attributes required by NCAS-Radar-1.0
    each: {type: text, required: true, format: filled}
    attributes:
      - {name: instrument_manufacturer, doc: Who made the instrument.}
      - {name: instrument_model, doc: The instrument's model.}
      - {name: instrument_serial_number, doc: The instrument's serial number.}
      - {name: instrument_software, doc: The software that runs the instrument.}
      - {name: instrument_software_version, doc: The version of the instrument's software.}
      - {name: instrument_pid, format: url_or_none, required: released, doc: The instrument's persistent identifier.}
      - {name: creator_name, doc: Who made the file.}
      - {name: creator_email, format: email, doc: The e-mail address of whoever made the file.}
      - {name: creator_url, format: url, example: &orcid '"https://orcid.org/0000-0000-0000-0000"',
         doc: The ORCID or other persistent identifier of whoever made the file.}
      - {name: processing_software_url, format: url, severity: warning, doc: Where the processing code is kept.}
      - {name: processing_software_version, doc: The version of the processing code.}
      - {name: product_version, format: three_numbers, before: {"1.0.0": {format: two_numbers}}, doc: "The version of the data, as in the file's name."}
      - {name: processing_level, type: [text, i32], format: null, one_of: ["1", "2", "3"], before: {"1.0.0": {one_of: ["1", "2", "3", 1, 2, 3]}},
         example: '"1"', doc: How much quality control the data have had.}
      - {name: last_revised_date, format: iso_time, doc: When the file was made.}
      - {name: project, doc: The project's full name and acronym.}
      - {name: project_principal_investigator, doc: Who leads the project.}
      - {name: project_principal_investigator_email, format: email, doc: The e-mail address of whoever leads the project.}
      - {name: project_principal_investigator_url, format: url, example: *orcid, doc: The ORCID or other persistent identifier of whoever leads the project.}
      - {name: licence, doc: The terms of use.}
      - {name: acknowledgement, doc: How users are to credit the data.}
    rules:
      - name: creator_orcid
        at: creator_url
        when: matches(creator_url, "url")
        check: matches(creator_url, "orcid")
        message: an ORCID is preferred, such as https://orcid.org/0000-0000-0000-0000
        severity: warning
        broken_by: {creator_url: '"https://example.org/someone"'}
      - name: investigator_orcid
        at: project_principal_investigator_url
        when: matches(project_principal_investigator_url, "url")
        check: matches(project_principal_investigator_url, "orcid")
        message: an ORCID is preferred, such as https://orcid.org/0000-0000-0000-0000
        severity: warning
        broken_by: {project_principal_investigator_url: '"https://example.org/someone"'}

  deployment:
    source: Additional attributes required by NCAS-Radar-1.0
    each: {type: text, required: true}
    attributes:
      - {name: platform, format: filled, doc: "The site or vehicle, by its name in CEDA's catalogue. It is part of the file's name."}
      - {name: deployment_mode, since: "1.0.0", one_of: [land, sea, air], source: release 1.0.0, doc: Where the platform is.}
      - {name: time_coverage_start, as: coverage_start, format: iso_time, default: time_coverage_start, doc: The time of the first ray.}
      - {name: time_coverage_end, as: coverage_end, format: iso_time, default: time_coverage_end, doc: The time of the last ray.,
         erratum: The draft's table of variables swaps the descriptions of time_coverage_end and time_reference.}
      - {name: geospatial_bounds, example: '"54.52N -3.61E" if at_a_point else "Bounding box: 53.5N -4.6E, 55.5N -2.6E"', format: filled,
         doc: "Where the data are, which is worked out once the position is known."}
      - {name: platform_altitude, format: height, severity: warning, doc: "Height of the ground above the geoid. Unless given, it is the antenna's altitude."}
      - {name: location_keywords, type: sequence, doc: "Place names by which to find the data, with commas between them."}
      - {name: featureType, since: "1.0.0", only_when: profiling, fixed: timeSeriesProfile, source: release 1.0.0, doc: Marks a fixed radar that points up.}
    rules:
      - name: bounds
        at: geospatial_bounds
        check: matches(geospatial_bounds, "point") if at_a_point else matches(geospatial_bounds, "box")
        in_words: >-
          `geospatial_bounds` is a point for a fixed platform, and otherwise a box. Since release 1.0.0, it is a
          point only if the radar also points up
        message: expected a point for a fixed platform (since release 1.0.0, only if it points up), and otherwise a box
        severity: warning
        broken_by: {geospatial_bounds: '"Cumbria"'}
      - name: keywords
        at: location_keywords
        check: len(location_keywords) > 0
        message: it must name at least one place
        broken_by: {location_keywords: '""'}
      - name: feature_type
        at: featureType
        since: "1.0.0"
        when: profiling
        check: has(featureType)
        message: a fixed radar that points up should have the featureType timeSeriesProfile
        severity: warning
        source: release 1.0.0
        broken_by: {featureType: null}
      - name: coverage_agrees
        at: coverage_start
        check: >-
          abs(seconds(coverage_start) - seconds(time_coverage_start)) < 1
          and abs(seconds(coverage_end) - seconds(time_coverage_end)) < 1
        in_words: the attributes and the variables give the same start and end of the coverage, to within 1 s
        message: the attributes and the variables give different times of coverage
        severity: warning
        broken_by: {coverage_start: '"1999-01-01T00:00:00Z"'}

  pulse_data:
    variables:
      - name: "qc_flag_{n}"
        as: quality_flags
        layout: quality_flag
        type: [i8, u8]
        dims: [[n_points], [time, range], [time]]
        match: is_flag
        example: full(shape(member("field_1")), 1)
        source: Data Quality Flags
        doc: The provider's opinion of each value, in variables named qc_flag or qc_flag_NAME.
      - name: "series_{n}"
        as: time_series
        layout: time_series
        type: i16
        dims: [time, pulses, range]
        match: dims(this) == ["time", "pulses", "range"]
        source: Field Variables
        doc: "A value for each pulse and gate: ZLO, ZHI, ZCX, ITX, QTX, IRX and QRX."

  quality_flag:
    doc: A flag for each value of the variables that it qualifies.
    source: Data Quality Flags
    attributes:
      - {name: long_name, type: text, required: true, doc: A name for people.}
      - {name: units, type: text, required: not released, fixed: "1", doc: Flags have no unit.}
      - {name: _FillValue, as: fill_value, type: same, example: 120, doc: The code for no flag.}
      - {name: is_quality_field, type: bool, since: "1.0.0", default: true, source: release 1.0.0, doc: Marks it as a quality field.}
      - {name: qualified_variables, type: words, since: "1.0.0", example: '["field_1"]', source: release 1.0.0, doc: The fields that it qualifies.}
      - {name: flag_values, type: same, shape: [any_length], required: not has(flag_masks), example: "[0, 1, 2]", doc: The codes that it can hold.}
      - {name: flag_masks, type: same, shape: [any_length], since: "1.0.0", example: "[1, 2, 4]", when: name(this) == "qc_flag_2", source: release 1.0.0, doc: The bits that it can hold.}
      - {name: flag_meanings, type: words, required: true, example: '["not_used", "good_data", "suspect_data"]', doc: One word for each.}
    rules:
      - name: flag_count
        at: flag_meanings
        check: len(flag_meanings) == len(first(flag_values, flag_masks))
        in_words: "`flag_meanings` has one word for each of `flag_values`, or else of `flag_masks`"
        message: there must be one meaning for each flag
        broken_by: {flag_meanings: 'flag_meanings + ["extra"]'}
      - name: flag_reserved
        at: flag_meanings
        until: draft
        check: flag_values[0] == 0 and flag_values[1] == 1 and flag_meanings[:2] == ["not_used", "good_data"]
        in_words: the first two flags are 0 for `not_used` and 1 for `good_data`
        message: 0 is not_used and 1 is good_data
        broken_by: {flag_meanings: "flag_meanings[::-1]"}
      - name: flag_listed
        when: not has(flag_masks)
        check: among(known(this), flag_values)
        in_words: each code is one of `flag_values`
        message: it holds a code that flag_values lacks
        broken_by: {this: raw(this) + 9, flag_masks: null}

  time_series:
    doc: Packed values for each pulse and gate.
    source: Field Variables
    use: [packed]
    attributes:
      - {name: standard_name, required: false}
      - {name: long_name, required: true}
      - {name: scale_factor, only_when: null, source: Field Variables}
      - {name: add_offset, only_when: null, source: Field Variables}
      - {name: valid_min, required: true, source: Field Variables}
      - {name: valid_max, required: true, source: Field Variables}
    rules:
      - name: valid_order
        at: valid_max
        check: valid_min <= valid_max
        message: no code can be valid
        broken_by: {valid_max: valid_min - 1}

  # Since the release, a name that CF has not accepted goes under proposed_standard_name.
  proposed:
    attributes:
      - {name: proposed_standard_name, type: text, since: "1.0.0", source: release 1.0.0, doc: A standard name that CF has not accepted.}
      - {name: standard_name, required: not has(proposed_standard_name)}

  field:
    # Declared again, so that it follows the name that can replace it.
    drop: [standard_name]
    use: [proposed]
    attributes:
      - {name: long_name, required: released}
      - {name: proposed_standard_name, when: name(this) == "field_2"}
      - {name: standard_name, type: text, required: true, when: not has(proposed_standard_name), enum: standard_name,
         source: section 4.10, doc: What it measures.}
      - {name: coordinates, severity: error, before: &lenient {"1.0.0": {severity: warning}}}
    rules:
      - name: two_standard_names
        at: proposed_standard_name
        since: "1.0.0"
        check: not (has(standard_name) and has(proposed_standard_name))
        message: a field has either a standard_name or a proposed_standard_name
        source: checksit
        broken_by: {standard_name: '"rain_rate"', proposed_standard_name: '"rain_rate"'}

  variable:
    rules:
      - name: stated_units
        since: "1.0.0"
        when: name(this) in measured or (name(this)[:6] in ["radar_", "r_cali"] and name(this) not in ratios)
        check: has(units)
        message: it must state its units
        source: checksit
        broken_by: {units: null}

  time:
    source: Attributes for the time coordinate variable
    attributes:
      - {name: long_name, one_of: [time_in_seconds_since_volume_start, time_since_time_reference], severity: error, before: *lenient}
      - {name: units, format: strict_since}

  range:
    source: Attributes for the range coordinate variable
    use: [proposed]
    attributes:
      - {name: long_name, fixed: null, format: long_name, severity: error, default: '"range_to_measurement_volume"'}
      - {name: units, one_of: [metres, meters]}

  angle:
    use: [proposed]
    attributes:
      - {name: standard_name, severity: error, before: *lenient}
      - {name: long_name, severity: error, before: *lenient}
      - {name: units, one_of: [degrees]}

  azimuth:
    use: [angle]

  elevation:
    use: [angle]
