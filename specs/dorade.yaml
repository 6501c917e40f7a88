language: 1
kind: binary
name: dorade
title: DORADE sweep files
doc: >-
  NCAR's Doppler Radar Exchange format, as Solo and Radx write it. A file is a run of blocks, each of
  which starts with four letters and its length. Descriptors come first, then the rays, and last a
  table of where each ray lies.
source: DORADE, Doppler Radar Exchange Format (NCAR/EOL, revised July 2010)
erratum: >-
  Section 3 asks for big-endian numbers and for lengths that are multiples of 4. Real files have
  either byte order, and any even length.
evidence: >-
  Confirmed on three compressed files of 16-bit gates: two from the ground and one from a tail radar.
  Plain gates, other types of gate and QDAT have not been seen in a real file.
endian: [big, little]
encodings: [latin-1]
root: file
recognised_by: peek(char4, 0) in ['SSWB', 'COMM', 'VOLD'] and 8 <= peek(i32, 4) < 0x10000 and (peek(i32, 4) % 256 != 0 or peek(u8, peek(i32, 4)) >= 65)

choices:
  descriptor:
    about: block
    switch: peek(char4, 0)
    cases:
      COMM: comment
      SSWB: super_sweep
      VOLD: volume_descriptor
      CFAC: corrections
      CELV: cell_vector
      CSFD: cell_spacing
    default: unknown_block
  block:
    about: block
    switch: peek(char4, 0)
    cases:
      RDAT: field_data
      QDAT: field_data
      RYIB: ray
      ASIB: platform
      SWIB: sweep_info
      COMM: comment
      CFAC: corrections
      CELV: cell_vector
      CSFD: cell_spacing
      XSTF: extra_stuff
      "NULL": end_of_rays
      RKTB: rotation_table
      SEDS: edit_history
      FRAD: radar_status
      FRIB: field_radar
      FLIB: field_lidar
      SITU: in_situ_descriptor
      ISIT: in_situ_data
      INDF: separate_frequencies
      MINI: mini_rims
      NDDS: navigation_descriptor
      TIME: time_series
      WAVE: waveform
      RADD: later_descriptor
      LIDR: later_descriptor
      PARM: later_descriptor
    default: unknown_block

functions:
  stated_offset:
    doc: Where a parameter's long form says that gates begin in their block; 0 for the short form.
    params: {extensions: [parameter_extension]}
    value: sum([own.offset_to_data for own in extensions])

parts:
  length:
    - {name: nbytes, type: i32, doc: The length of the whole block.}
  more:
    - {name: more, type: bytes, size: rest, example: [0], doc: What a longer block adds.}
  sensor:
    - {name: req_rotat_vel,     type: f32, unit: degree/s, unset: &unset [-999, -9999, -32768, -327.67999267578125], means: target_scan_rate, doc: The speed that was asked for.}
    - {name: scan_mode_pram0,   type: f32, unset: *unset, doc: Its meaning depends on the scan mode.}
    - {name: scan_mode_pram1,   type: f32, unset: *unset, doc: Its meaning depends on the scan mode.}
    - {name: num_parameter_des, type: i16, doc: How many PARM blocks follow.}
    - {name: total_num_des,     type: i16, doc: How many descriptors of any kind follow.}
    - {name: data_compress,     type: i16, enum: compression, affects_reading: true, doc: How the gates are compressed.}
    - {name: data_reduction,    type: i16, erratum: "Sections 7.4 and 7.19 number the ways differently.", doc: "How gates were left out: not at all, or by angle, range or altitude."}
    - {name: data_red_parm0,    type: f32, unset: *unset, doc: "The least angle in degrees, or diameter or altitude in km, that was kept."}
    - {name: data_red_parm1,    type: f32, unset: *unset, doc: The greatest of the same.}
    - {name: longitude,         type: f32, unit: degree, unset: *unset, valid: [-360, 360], severity: warning, affects_reading: true, gives: longitude, doc: East is positive.}
    - {name: latitude,          type: f32, unit: degree, unset: *unset, valid: [-90, 90], severity: warning, affects_reading: true, gives: latitude, doc: North is positive.}
    - {name: altitude,          type: f32, unit: km, unset: *unset, gives: altitude, doc: Above sea level.}
    - {name: eff_unamb_vel,     type: f32, unit: m/s, unset: *unset, gives: nyquist_velocity, erratum: Section 7.4 describes it as a range., doc: The Nyquist velocity.}
    - {name: eff_unamb_range,   type: f32, unit: km, unset: *unset, gives: unambiguous_range, doc: The unambiguous range.}

blocks:
  file:
    source: Section 4
    fields:
      - name: opening
        list: descriptor
        while: remaining > 0 and peek(char4, 0) not in ['RADD', 'LIDR', 'PARM', 'SWIB', 'RYIB']
        doc: Comments, SSWB and VOLD.
        example: [1, 2]
      - {name: radars, list: radar, while: "peek(char4, 0) == 'RADD'", example: [1], doc: A sweep file has one radar or one lidar.}
      - {name: lidars, list: lidar, while: "peek(char4, 0) == 'LIDR'", example: [0]}
      - name: before_parameters
        list: descriptor
        while: remaining > 0 and peek(char4, 0) not in ['PARM', 'SWIB', 'RYIB']
        doc: Some writers put CFAC here.
        example: [0]
      - {name: parameters, list: parameter, while: "peek(char4, 0) == 'PARM'", example: [1, 2]}
      - name: blocks
        list: block
        size: rest
        bulk: true
        padded: true
        tail: trailing
        doc: The ranges of the gates; each sweep with its rays; and the tables that end the file.
        with:
          parameters: parameters
          offsets: "[stated_offset(own.extensions) for own in parameters]"
          compression: max(sum([own.data_compress for own in radars]), sum([own.data_compress for own in lidars]))
        last: peek(char4, 0) in ['NULL', 'RKTB', 'SEDS']
        resync: peek(char4, 0) in ['RYIB', 'SWIB', 'NULL'] and 8 <= peek(i32, 4) <= 256
        example: [0, 3, 6]
    rules:
      - {name: trailing, check: len(trailing) == 0, at: trailing, severity: warning, message: bytes follow the last block}

  comment:
    doc: Free text, usually of 500 bytes.
    source: Section 7.1
    size: nbytes
    fields:
      - {name: id, type: text, size: 4, const: "COMM", doc: Says which kind of block this is.}
      - include: length
      - {name: comment, type: text, size: rest, doc: The text.}

  super_sweep:
    doc: The time and size of the file, and where its tables lie.
    source: Section 7.2
    size: nbytes
    head: 36
    fields:
      - {name: id, type: text, size: 4, const: "SSWB", doc: Says which kind of block this is.}
      - {name: nbytes, type: i32, default: 196, example: [36, 196, 200], doc: The length of the whole block.}
      - {name: last_used,         type: i32, unit: s, doc: "When the file was last opened, since 1970. With 0 it is never to be purged."}
      - {name: start_time,        type: i32, unit: s, doc: "Of the first ray, since 1970."}
      - {name: stop_time,         type: i32, unit: s, doc: "Of the last ray, since 1970."}
      - {name: sizeof_file,       type: i32, doc: The length of the file.}
      - {name: compression_flag,  type: i32, doc: Whether the gates are compressed., evidence: It is 0 in compressed files too; the radar's data_compress decides.}
      - {name: volume_time_stamp, type: i32, unit: s, doc: "When the volume began, since 1970."}
      - {name: num_params,        type: i32, doc: How many fields there are.}
      - {name: extension,         type: super_sweep_extension, if: nbytes >= 196, with: {padding_size: 4 if nbytes >= 200 else 0}, doc: The first version lacks it.}
      - include: more

  super_sweep_extension:
    source: Section 7.2
    erratum: Writers on 64-bit machines put 4 bytes before the precise times, which makes the block 200 bytes long.
    params: {padding_size: {type: int, example: [0, 4]}}
    fields:
      - {name: radar_name,     type: text, size: 8, doc: Name of the radar.}
      - {name: alignment,      type: bytes, size: padding_size}
      - {name: d_start_time,   type: f64, unit: s, evidence: One file has nonsense here., doc: The start time with its fraction.}
      - {name: d_stop_time,    type: f64, unit: s, doc: The stop time with its fraction.}
      - {name: version_num,    type: i32, doc: Version of this block.}
      - {name: num_key_tables, type: i32, valid: [0, 8], severity: warning, doc: How many of the key tables are in use.}
      - {name: status,         type: i32}
      - {name: place_holder,   array: i32, count: 7}
      - {name: key_tables,     list: key_table, count: 8}

  key_table:
    doc: Where one of the tables at the end of the file lies.
    source: Section 7.2
    size: 12
    fields:
      - {name: offset,     type: i32, doc: From the start of the file.}
      - {name: size,       type: i32, doc: Size of the table.}
      - {name: table_type, type: i32, enum: key_table_type, unset: [0], doc: Which table it is.}

  volume_descriptor:
    doc: The volume that the sweep belongs to.
    source: Section 7.3
    size: nbytes
    head: 72
    fields:
      - {name: id, type: text, size: 4, const: "VOLD", doc: Says which kind of block this is.}
      - include: length
      - {name: format_version,    type: i16, doc: Version of the format.}
      - {name: volume_num,        type: i16, unset: *unset, means: volume_number, doc: Number of the volume.}
      - {name: maximum_bytes,     type: i32, doc: The most bytes in one record on tape.}
      - {name: proj_name,         type: text, size: 20, means: title, doc: The project.}
      - {name: year,              type: i16, doc: Rays do not state theirs.}
      - {name: month,             type: i16, valid: [1, 12], severity: warning, doc: Month in which it starts.}
      - {name: day,               type: i16, valid: [1, 31], severity: warning, doc: Day on which it starts.}
      - {name: data_set_hour,     type: i16, valid: [0, 23], severity: warning, doc: Hour at which it starts.}
      - {name: data_set_minute,   type: i16, valid: [0, 59], severity: warning, doc: Minute at which it starts.}
      - {name: data_set_second,   type: i16, valid: [0, 60], severity: warning, doc: Second at which it starts.}
      - {name: flight_number,     type: text, size: 8, means: dorade_flight_number, doc: Name or number of the flight.}
      - {name: gen_facility,      type: text, size: 8, means: source, doc: Who wrote the file.}
      - {name: gen_year,          type: i16, doc: When the file was written.}
      - {name: gen_month,         type: i16, doc: Month in which the file was made.}
      - {name: gen_day,           type: i16, doc: Day on which it was made.}
      - {name: number_sensor_des, type: i16, doc: How many sensors are described.}
      - include: more

  radar:
    doc: The instrument. The short form, of 144 bytes, ends before extension_num.
    source: Section 7.4
    size: nbytes
    may_end_before: extension_num
    fields:
      - {name: id, type: text, size: 4, const: "RADD", doc: Says which kind of block this is.}
      - include: length
      - {name: radar_name,           type: text, size: 8, means: instrument_name, doc: Name of the radar.}
      - {name: radar_const,          type: f32, unit: dB, unset: *unset, means: r_calib_radar_constant_h, doc: The radar constant.}
      - {name: peak_power,           type: f32, unit: kW, unset: *unset, gives: r_calib_xmit_power_h, doc: Peak transmitted power.}
      - {name: noise_power,          type: f32, unit: dBm, unset: *unset, means: r_calib_noise_hc, doc: Power of the noise.}
      - {name: receiver_gain,        type: f32, unit: dB, unset: *unset, means: r_calib_receiver_gain_hc, doc: Gain of the receiver.}
      - {name: antenna_gain,         type: f32, unit: dB, unset: *unset, means: radar_antenna_gain_h, doc: Gain of the antenna.}
      - {name: system_gain,          type: f32, unit: dB, unset: *unset, doc: The antenna's gain less the loss in the waveguide.}
      - {name: horz_beam_width,      type: f32, unit: degree, unset: *unset, means: radar_beam_width_h, doc: Horizontal beam width.}
      - {name: vert_beam_width,      type: f32, unit: degree, unset: *unset, means: radar_beam_width_v, doc: Vertical beam width.}
      - {name: radar_type,           type: i16, enum: radar_type, doc: "What carries the radar, and where."}
      - {name: scan_mode,            type: i16, enum: scan_mode, gives: sweep_mode, doc: How the antenna moves.}
      - include: sensor
      - {name: num_freq_trans,       type: i16, doc: How many frequencies are sent.}
      - {name: num_ipps_trans,       type: i16, doc: How many periods between pulses are used.}
      - {name: frequencies,          array: f32, count: 5, unit: GHz, gives: frequency, doc: The first five transmitted frequencies.}
      - {name: interpulse_periods,   array: f32, count: 5, unit: ms, gives: prt, doc: The first five times between pulses., erratum: No unit is stated., evidence: Two files have milliseconds and one has seconds.}
      - {name: extension_num,        type: i32, doc: "Radx keeps the primary axis here: 1 for z, 2 for y, 3 for x and 5 for y prime."}
      - {name: config_name,          type: text, size: 8, doc: A name for this set of characteristics.}
      - {name: config_num,           type: i32, doc: A number for the same.}
      - {name: aperture_size,        type: f32, unit: cm, unset: *unset, doc: Of a lidar.}
      - {name: field_of_view,        type: f32, unit: mrad, unset: *unset, doc: Of a lidar.}
      - {name: aperture_eff,         type: f32, unit: percent, unset: *unset, doc: Of a lidar.}
      - {name: frequency_6,          type: f32, unit: GHz, unset: *unset, doc: A further frequency.}
      - {name: frequency_7,          type: f32, unit: GHz, unset: *unset, doc: A further frequency.}
      - {name: frequency_8,          type: f32, unit: GHz, unset: *unset, doc: A further frequency.}
      - {name: frequency_9,          type: f32, unit: GHz, unset: *unset, doc: A further frequency.}
      - {name: frequency_10,         type: f32, unit: GHz, unset: *unset, doc: A further frequency.}
      - {name: frequency_11,         type: f32, unit: GHz, unset: *unset, doc: A further frequency.}
      - {name: frequency_12,         type: f32, unit: GHz, unset: *unset, doc: A further frequency.}
      - {name: frequency_13,         type: f32, unit: GHz, unset: *unset, doc: A further frequency.}
      - {name: frequency_14,         type: f32, unit: GHz, unset: *unset, doc: A further frequency.}
      - {name: frequency_15,         type: f32, unit: GHz, unset: *unset, doc: A further frequency.}
      - {name: frequency_16,         type: f32, unit: GHz, unset: *unset, doc: A further frequency.}
      - {name: interpulse_period_6,  type: f32, unit: ms, unset: *unset, doc: A further time between pulses.}
      - {name: interpulse_period_7,  type: f32, unit: ms, unset: *unset, doc: A further time between pulses.}
      - {name: interpulse_period_8,  type: f32, unit: ms, unset: *unset, doc: A further time between pulses.}
      - {name: interpulse_period_9,  type: f32, unit: ms, unset: *unset, doc: A further time between pulses.}
      - {name: interpulse_period_10, type: f32, unit: ms, unset: *unset, doc: A further time between pulses.}
      - {name: interpulse_period_11, type: f32, unit: ms, unset: *unset, doc: A further time between pulses.}
      - {name: interpulse_period_12, type: f32, unit: ms, unset: *unset, doc: A further time between pulses.}
      - {name: interpulse_period_13, type: f32, unit: ms, unset: *unset, doc: A further time between pulses.}
      - {name: interpulse_period_14, type: f32, unit: ms, unset: *unset, doc: A further time between pulses.}
      - {name: interpulse_period_15, type: f32, unit: ms, unset: *unset, doc: A further time between pulses.}
      - {name: interpulse_period_16, type: f32, unit: ms, unset: *unset, doc: A further time between pulses.}
      - {name: pulse_width,          type: f32, unit: us, unset: *unset, gives: pulse_width, doc: Length of the pulse.}
      - {name: primary_cop_baseln,   type: f32, unit: degree, unset: *unset, doc: The baseline of coplane scans.}
      - {name: secondary_cop_baseln, type: f32, unit: degree, unset: *unset, doc: Second baseline of a coplane scan.}
      - {name: pc_xmtr_bandwidth,    type: f32, unset: *unset, doc: The bandwidth of a compressed pulse.}
      - {name: pc_waveform_type,     type: i32, doc: The waveform of a compressed pulse.}
      - {name: site_name,            type: text, size: 20, means: site_name, doc: Name of the site.}
      - include: more

  lidar:
    doc: It stands in the place of RADD for a lidar.
    source: Section 7.19
    size: nbytes
    head: 148
    evidence: Not seen in a real file.
    fields:
      - {name: id, type: text, size: 4, const: "LIDR", doc: Says which kind of block this is.}
      - include: length
      - {name: lidar_name,      type: text, size: 8, means: instrument_name, doc: Name of the lidar.}
      - {name: lidar_const,     type: f32, unset: *unset, means: lidar_constant, doc: The lidar constant.}
      - {name: pulse_energy,    type: f32, unit: J, unset: *unset, means: lidar_pulse_energy, doc: Energy of a pulse.}
      - {name: peak_power,      type: f32, unit: W, unset: *unset, means: lidar_peak_power, doc: Peak transmitted power.}
      - {name: pulse_width,     type: f32, unset: *unset, doc: Length of the pulse.}
      - {name: aperture_size,   type: f32, unit: cm, unset: *unset, means: lidar_aperture_diameter, doc: Diameter of the aperture.}
      - {name: field_of_view,   type: f32, unit: mrad, unset: *unset, means: lidar_field_of_view, doc: Field of view of the receiver.}
      - {name: aperture_eff,    type: f32, unit: percent, unset: *unset, means: lidar_aperture_efficiency, doc: Efficiency of the aperture.}
      - {name: beam_divergence, type: f32, unit: mrad, unset: *unset, means: lidar_beam_divergence, doc: Divergence of the beam.}
      - {name: lidar_type,      type: i16, enum: lidar_type, doc: "What carries the lidar, and where."}
      - {name: scan_mode,       type: i16, enum: scan_mode, doc: How the antenna moves.}
      - include: sensor
      - {name: num_wvlen_trans, type: i32, doc: How many wavelengths are sent.}
      - {name: prf,             type: f32, unit: Hz, unset: *unset, doc: Pulses in a second.}
      - {name: wavelengths,     array: f32, count: 10, doc: The transmitted wavelengths.}
      - include: more

  corrections:
    doc: Numbers to add to those of the rays and of their platform.
    source: Section 7.5
    size: nbytes
    head: 72
    fields:
      - {name: id, type: text, size: 4, const: "CFAC", doc: Says which kind of block this is.}
      - include: length
      - {name: azimuth_corr,      type: f32, unit: degree, unset: *unset, means: azimuth_correction, doc: Added to the azimuth.}
      - {name: elevation_corr,    type: f32, unit: degree, unset: *unset, means: elevation_correction, doc: Added to the elevation.}
      - {name: range_delay_corr,  type: f32, unit: m, unset: *unset, means: range_correction, doc: Added to the range.}
      - {name: longitude_corr,    type: f32, unit: degree, unset: *unset, means: longitude_correction, doc: Added to the longitude.}
      - {name: latitude_corr,     type: f32, unit: degree, unset: *unset, means: latitude_correction, doc: Added to the latitude.}
      - {name: pressure_alt_corr, type: f32, unit: km, unset: *unset, means: pressure_altitude_correction, doc: Added to the pressure altitude., evidence: "Radx copies metres into it: one file has 4.969 at a height of 2.4 km."}
      - {name: radar_alt_corr,    type: f32, unit: km, unset: *unset, means: radar_altitude_correction, doc: Added to the altitude above the ground.}
      - {name: ew_gndspd_corr,    type: f32, unit: m/s, unset: *unset, means: eastward_ground_speed_correction, doc: Added to the eastward ground speed.}
      - {name: ns_gndspd_corr,    type: f32, unit: m/s, unset: *unset, means: northward_ground_speed_correction, doc: Added to the northward ground speed.}
      - {name: vert_vel_corr,     type: f32, unit: m/s, unset: *unset, means: vertical_velocity_correction, doc: Added to the vertical velocity.}
      - {name: heading_corr,      type: f32, unit: degree, unset: *unset, means: heading_correction, doc: Added to the heading.}
      - {name: roll_corr,         type: f32, unit: degree, unset: *unset, means: roll_correction, doc: Added to the roll.}
      - {name: pitch_corr,        type: f32, unit: degree, unset: *unset, means: pitch_correction, doc: Added to the pitch.}
      - {name: drift_corr,        type: f32, unit: degree, unset: *unset, means: drift_correction, doc: Added to the drift.}
      - {name: rot_angle_corr,    type: f32, unit: degree, unset: *unset, means: rotation_correction, doc: Added to the rotation.}
      - {name: tilt_corr,         type: f32, unit: degree, unset: *unset, means: tilt_correction, doc: Added to the tilt.}
      - include: more

  parameter:
    doc: One field. A value is its code less the bias, divided by the scale.
    source: Section 7.6
    size: nbytes
    head: 104
    fields:
      - {name: id, type: text, size: 4, const: "PARM", doc: Says which kind of block this is.}
      - {name: nbytes, type: i32, default: 104, example: [104, 216], doc: The length of the whole block.}
      - {name: parameter_name,    type: text, size: 8, pad: space, example: [DBZ, VEL], doc: Name of the field.}
      - {name: param_description, type: text, size: 40, doc: What it measures.}
      - {name: param_units,       type: text, size: 8, doc: Its unit.}
      - {name: interpulse_time,   type: i16, doc: A bit for each period between pulses that is used.}
      - {name: xmitted_freq,      type: i16, doc: A bit for each frequency that is used.}
      - {name: recvr_bandwidth,   type: f32, unit: MHz, unset: *unset, doc: Bandwidth of the receiver.}
      - {name: pulse_width,       type: i16, unit: m, unset: *unset, doc: Length of the pulse., evidence: It is half the length of the pulse in space.}
      - {name: polarization,      type: i16, enum: polarization, unset: *unset, gives: polarization_mode, doc: Transmitted polarisation.}
      - {name: num_samples,       type: i16, unset: *unset, gives: n_samples, doc: Pulses in the estimate.}
      - {name: binary_format,     type: i16, enum: binary_format, default: 2, affects_reading: true, doc: How a gate is stored.}
      - {name: threshold_field,   type: text, size: 8, doc: "The field by which gates were removed, or NONE."}
      - {name: threshold_value,   type: f32, unset: *unset, doc: Level at which the field was censored.}
      - {name: parameter_scale,   type: f32, default: 1, affects_reading: true, doc: Codes per unit.}
      - {name: parameter_bias,    type: f32, affects_reading: true, doc: The code of the value 0.}
      - {name: bad_data,          type: i32, default: -32768, example: [-32768, -999], affects_reading: true, doc: The code of an empty gate.}
      - {name: extensions,        list: parameter_extension, count: 1, if: nbytes >= 216, doc: "One in the long form, and none in the short one."}
      - include: more

  parameter_extension:
    doc: What was added in 1995.
    source: Section 7.6
    size: 112
    fields:
      - {name: extension_num,        type: i32, doc: Number of the extension.}
      - {name: config_name,          type: text, size: 8, doc: A name for this set of characteristics.}
      - {name: config_num,           type: i32, doc: Number of the configuration.}
      - {name: offset_to_data,       type: i32, example: [0, 16], doc: From the start of an RDAT or QDAT block to its gates.}
      - {name: mks_conversion,       type: f32, doc: A factor that gives SI units.}
      - {name: num_qnames,           type: i32, doc: Number of qualifiers.}
      - {name: qdata_names,          type: text, size: 32, doc: "Four names of 8 characters, for stretches of a ray that QDAT marks."}
      - {name: num_criteria,         type: i32, doc: Number of criteria.}
      - {name: criteria_names,       type: text, size: 32, doc: "Four names of 8 characters, for the numbers that QDAT adds to a ray."}
      - {name: number_cells,         type: i32, doc: Number of gates.}
      - {name: meters_to_first_cell, type: f32, unit: m, doc: To its centre.}
      - {name: meters_between_cells, type: f32, unit: m, doc: Between gates.}
      - {name: eff_unamb_vel,        type: f32, unit: m/s, unset: *unset, doc: The Nyquist velocity of this field.}

  cell_vector:
    doc: The range of each gate.
    source: Section 7.7
    size: nbytes
    head: 12
    fields:
      - {name: id, type: text, size: 4, const: "CELV", doc: Says which kind of block this is.}
      - include: length
      - {name: number_cells, type: i32, doc: Number of gates.}
      - {name: dist_cells,   array: f32, count: number_cells, unit: m, doc: To the centres.}
      - {name: unused,       type: bytes, size: rest, doc: Writers leave room for 1500 gates or more.}

  cell_spacing:
    doc: The ranges of the gates, as up to eight stretches of even spacing.
    source: Section 7.8
    size: nbytes
    head: 64
    fields:
      - {name: id, type: text, size: 4, const: "CSFD", doc: Says which kind of block this is.}
      - include: length
      - {name: num_segments,  type: i32, valid: [1, 8], affects_reading: true, doc: Number of stretches.}
      - {name: dist_to_first, type: f32, unit: m, doc: To the centre of the first gate.}
      - {name: spacing,       array: f32, count: 8, unit: m, doc: Between the gates of each stretch.}
      - {name: num_cells,     array: i16, count: 8, doc: Gates in each stretch.}
      - include: more

  sweep_info:
    doc: It opens a sweep.
    source: Section 7.9
    size: nbytes
    head: 40
    fields:
      - {name: id, type: text, size: 4, const: "SWIB", doc: Says which kind of block this is.}
      - include: length
      - {name: radar_name,  type: text, size: 8, doc: Name of the radar.}
      - {name: sweep_num,   type: i32, unset: *unset, doc: Within the volume.}
      - {name: num_rays,    type: i32, doc: Rays in the sweep.}
      - {name: start_angle, type: f32, unit: degree, unset: *unset, doc: The scanned angle at its start.}
      - {name: stop_angle,  type: f32, unit: degree, unset: *unset, doc: The scanned angle at its end.}
      - {name: fixed_angle, type: f32, unit: degree, unset: *unset, doc: The angle that it holds.}
      - {name: filter_flag, type: i32, doc: Whether a filter was in use.}
      - include: more

  ray:
    doc: It opens a ray. The platform and the fields follow in blocks of their own.
    source: Section 7.11
    size: nbytes
    head: 44
    fields:
      - {name: id, type: text, size: 4, const: "RYIB", doc: Says which kind of block this is.}
      - include: length
      - {name: sweep_num,      type: i32, doc: Number of its sweep.}
      - {name: julian_day,     type: i32, valid: [1, 366], unset: [0, -999], severity: warning, doc: The day of the year.}
      - {name: hour,           type: i16, valid: [0, 23], affects_reading: true, doc: Hour of the ray.}
      - {name: minute,         type: i16, valid: [0, 59], affects_reading: true, doc: Minute of the ray.}
      - {name: second,         type: i16, valid: [0, 60], affects_reading: true, doc: Second of the ray.}
      - {name: millisecond,    type: i16, valid: [0, 1000], affects_reading: true, doc: Millisecond of the ray.}
      - {name: azimuth,        type: f32, unit: degree, unset: *unset, doc: Azimuth of the antenna., evidence: A tail radar's file repeats the rotation here.}
      - {name: elevation,      type: f32, unit: degree, unset: *unset, doc: Elevation of the antenna., evidence: A tail radar's file repeats the tilt here.}
      - {name: peak_power,     type: f32, unit: kW, unset: *unset, gives: radar_measured_transmit_power_h, doc: As last measured.}
      - {name: true_scan_rate, type: f32, unit: degree/s, unset: *unset, gives: scan_rate, doc: Measured speed of the antenna.}
      - {name: ray_status,     type: i32, enum: ray_status, doc: "Whether the ray is normal, in transition or bad."}
      - include: more

  platform:
    doc: Where the platform was during a ray, and how it lay and moved.
    source: Section 7.10
    size: nbytes
    head: 80
    fields:
      - {name: id, type: text, size: 4, const: "ASIB", doc: Says which kind of block this is.}
      - include: length
      - {name: longitude,      type: f32, unit: degree, unset: *unset, means: longitude, doc: East is positive.}
      - {name: latitude,       type: f32, unit: degree, unset: *unset, means: latitude, doc: North is positive.}
      - {name: altitude_msl,   type: f32, unit: km, unset: *unset, means: altitude, doc: Above sea level.}
      - {name: altitude_agl,   type: f32, unit: km, unset: *unset, means: altitude_agl, doc: Above the ground.}
      - {name: ew_velocity,    type: f32, unit: m/s, unset: *unset, means: eastward_velocity, doc: Eastward speed of the platform.}
      - {name: ns_velocity,    type: f32, unit: m/s, unset: *unset, means: northward_velocity, doc: Its northward speed.}
      - {name: vert_velocity,  type: f32, unit: m/s, unset: *unset, means: vertical_velocity, doc: Its upward speed., erratum: Its unit is given as degrees.}
      - {name: heading,        type: f32, unit: degree, unset: *unset, means: heading, doc: Clockwise from true north.}
      - {name: roll,           type: f32, unit: degree, unset: *unset, means: roll, doc: Positive with the left wing up.}
      - {name: pitch,          type: f32, unit: degree, unset: *unset, means: pitch, doc: Positive with the nose up.}
      - {name: drift_angle,    type: f32, unit: degree, unset: *unset, means: drift, doc: "Of the track, clockwise from the heading."}
      - {name: rotation_angle, type: f32, unit: degree, unset: *unset, means: rotation, doc: "Of the beam; for a tail radar, clockwise from the fin."}
      - {name: tilt,           type: f32, unit: degree, unset: *unset, means: tilt, doc: "Of the beam; for a tail radar, positive towards the nose."}
      - {name: ew_horiz_wind,  type: f32, unit: m/s, unset: *unset, means: eastward_wind, doc: Eastward wind at the platform.}
      - {name: ns_horiz_wind,  type: f32, unit: m/s, unset: *unset, means: northward_wind, doc: Northward wind there.}
      - {name: vert_wind,      type: f32, unit: m/s, unset: *unset, means: vertical_wind, doc: Upward wind there.}
      - {name: heading_change, type: f32, unit: degree/s, unset: *unset, means: heading_rate, doc: How fast the heading changes.}
      - {name: pitch_change,   type: f32, unit: degree/s, unset: *unset, means: pitch_rate, doc: How fast the pitch changes.}
      - include: more

  field_data:
    doc: >-
      The gates of one field in one ray, as RDAT or QDAT. The field's PARM block and the radar's
      data_compress decide which one of the arrays holds them.
    source: Sections 7.12 and 7.13
    size: nbytes
    params:
      parameters: [parameter]
      offsets: [int]
      compression: {type: int, example: [0, 1]}
    fields:
      - {name: id,         type: text, size: 4, default: RDAT, example: [RDAT, QDAT], doc: Says which kind of block this is.}
      - include: length
      - {name: pdata_name, type: text, size: 8, pad: space, example: [DBZ, VEL], doc: The name of its parameter.}
      - {name: qualifiers, type: qualifiers, if: "id == 'QDAT'"}
      - {name: offset, let: "lookup(pdata_name, [own.parameter_name for own in parameters], offsets, 0)", doc: Where its parameter says that the gates begin.}
      - {name: form,   let: "lookup(pdata_name, [own.parameter_name for own in parameters], [own.binary_format for own in parameters], 0)", doc: The binary_format of its parameter.}
      - {name: empty,  let: "lookup(pdata_name, [own.parameter_name for own in parameters], [own.bad_data for own in parameters], 0)", doc: Its parameter's code for no value.}
      - {name: gap, type: bytes, size: "max(offset - here, 0)", if: offset <= 1024, doc: Any bytes before the gates.}
      - name: coded_gates
        array: i16
        size: rest
        if: form == 2 and compression == 1
        runs: {code: u16, copies: raw - 0x8000, repeats: raw, fill: empty, ends: raw == 1}
        value: &scaled (raw - bias) / scale
        given: [scale, bias]
        doc: In the HRD scheme, which shortens runs of empty gates. It is used for 16-bit gates only.
        erratum: The scheme is named but not described.
        evidence: Every ray of three files unpacks to the stated number of gates.
      - name: gates
        array: {switch: form, cases: {1: i8, 3: i32}, default: i16}
        size: rest
        if: form in [1, 3] or form == 2 and compression == 0
        value: *scaled
        given: [scale, bias]
        doc: The last few may only pad the block to a multiple of 4 bytes.
      - {name: float_gates, array: f32, size: rest, if: form == 4, value: *scaled, given: [scale, bias], doc: Gates that are stored as floats.}
      - {name: unread, type: bytes, size: rest, example: [0], doc: "Gates of an unknown parameter, type or compression."}

  qualifiers:
    doc: What QDAT adds to RDAT.
    source: Section 7.13
    size: 40
    fields:
      - {name: extension_num,  type: i32, doc: Number of the extension.}
      - {name: config_num,     type: i32, doc: Which set of the radar's characteristics holds for this ray.}
      - {name: first_cell,     array: i16, count: 4, doc: "Where each stretch that the parameter names begins, from gate 0."}
      - {name: num_cells,      array: i16, count: 4, doc: The length of each.}
      - {name: criteria_value, array: f32, count: 4, doc: The numbers that the parameter names.}

  extra_stuff:
    doc: The header that a ray had in the format from which it was converted.
    source: Section 7.14
    size: nbytes
    head: 24
    evidence: Not seen in a real file.
    fields:
      - {name: id, type: text, size: 4, const: "XSTF", doc: Says which kind of block this is.}
      - include: length
      - {name: one,                  type: i32, doc: "1, in the byte order of what follows."}
      - {name: source_format,        type: i32, doc: Code of that format.}
      - {name: offset_to_first_item, type: i32, doc: From the start of the block.}
      - {name: transition_flag,      type: i32, doc: Whether the antenna is between sweeps.}
      - include: more

  end_of_rays:
    doc: It follows the last ray.
    source: Section 7.15
    size: nbytes
    head: 8
    fields:
      - {name: id, type: text, size: 4, const: "NULL", doc: Says which kind of block this is.}
      - include: length
      - include: more

  rotation_table:
    doc: Where each ray lies, and which ray is at each angle.
    source: Section 7.16
    size: nbytes
    head: 28
    erratum: Section 9 counts the two offsets from the start of the file; real files count them from the block.
    fields:
      - {name: id, type: text, size: 4, const: "RKTB", doc: Says which kind of block this is.}
      - include: length
      - {name: angle2ndx,          type: f32, erratum: "It is given as an integer, and as 360 / ndx_que_size; it is a float, and the inverse.", doc: Slots of the lookup in one degree.}
      - {name: ndx_que_size,       type: i32, doc: Entries in the index by angle.}
      - {name: first_key_offset,   type: i32, doc: From the start of the block to the entries.}
      - {name: angle_table_offset, type: i32, doc: From the start of the block to the lookup.}
      - {name: num_rays,           type: i32, doc: Rays in the table.}
      - {name: gap_1,              type: bytes, size: angle_table_offset - here, example: [0, 4]}
      - {name: ray_at_angle,       array: i32, count: ndx_que_size, doc: "The last ray in each slot of angle, from 0; or -1."}
      - {name: gap_2,              type: bytes, size: first_key_offset - here, example: [0]}
      - {name: entries,            list: rotation_entry, count: num_rays}
      - {name: unused,             type: bytes, size: rest, evidence: One file has the entries of an earlier sweep here.}

  rotation_entry:
    doc: One ray.
    source: Section 9
    size: 12
    fields:
      - {name: rotation_angle, type: f32, unit: degree, doc: The scanned angle of the ray., evidence: "It is the azimuth on the ground; for a tail radar, the corrected rotation plus the roll."}
      - {name: offset,         type: i32, doc: "Of its RYIB block, from the start of the file."}
      - {name: size,           type: i32, doc: Of all its blocks.}

  edit_history:
    doc: The commands with which the sweep was edited.
    source: Section 9
    size: nbytes
    fields:
      - {name: id, type: text, size: 4, const: "SEDS", doc: Says which kind of block this is.}
      - include: length
      - {name: history, type: text, size: rest, doc: "The commands, as text."}

  radar_status:
    doc: The test pulse and status of one of ELDORA's rays. Its gates follow, in a layout that is not described.
    source: Section 7.17
    size: nbytes
    head: 52
    evidence: Not seen in a real file.
    fields:
      - {name: id, type: text, size: 4, const: "FRAD", doc: Says which kind of block this is.}
      - include: length
      - {name: data_sys_status,  type: i32, doc: Bits of status.}
      - {name: radar_name,       type: text, size: 8, doc: Name of the radar.}
      - {name: test_pulse_level, type: f32, unit: dBm, doc: Power of the test pulse.}
      - {name: test_pulse_dist,  type: f32, unit: km, doc: To its middle.}
      - {name: test_pulse_width, type: f32, unit: m, doc: Its length.}
      - {name: test_pulse_freq,  type: f32, unit: GHz, doc: Its frequency.}
      - {name: test_pulse_atten, type: i16, unit: dB, doc: Its attenuation.}
      - {name: test_pulse_fnum,  type: i16, doc: Which frequency it calibrates.}
      - {name: noise_power,      type: f32, unit: dBm, doc: Power of the noise.}
      - {name: ray_count,        type: i32, doc: A count of the rays.}
      - {name: first_rec_gate,   type: i16, doc: First recorded gate.}
      - {name: last_rec_gate,    type: i16, doc: Last recorded gate.}
      - include: more

  field_radar:
    doc: The calibration of ELDORA, as written in the field.
    source: Section 7.18
    size: nbytes
    head: 264
    evidence: Not seen in a real file.
    fields:
      - {name: id, type: text, size: 4, const: "FRIB", doc: Says which kind of block this is.}
      - include: length
      - {name: data_sys_id,           type: i32, doc: Which data system wrote it.}
      - {name: loss_out,              type: f32, unit: dB, doc: From the transmitter to the antenna.}
      - {name: loss_in,               type: f32, unit: dB, doc: From the antenna to the amplifier.}
      - {name: loss_rjoint,           type: f32, unit: dB, doc: In the rotary joint.}
      - {name: ant_v_dim,             type: f32, unit: m, doc: The antenna's height.}
      - {name: ant_h_dim,             type: f32, unit: m, doc: The antenna's width.}
      - {name: ant_noise_temp,        type: f32, unit: K, doc: Noise temperature of the antenna.}
      - {name: r_noise_figure,        type: f32, unit: dB, doc: Of the receiver.}
      - {name: xmit_power,            array: f32, count: 5, unit: dBm, doc: For each channel.}
      - {name: x_band_gain,           type: f32, unit: dB, doc: Gain at X band.}
      - {name: receiver_gain,         array: f32, count: 5, unit: dB, doc: Gain of each receiver.}
      - {name: if_gain,               array: f32, count: 5, unit: dB, doc: Gain at the intermediate frequency.}
      - {name: conversion_gain,       type: f32, unit: dB, doc: Of the digitiser.}
      - {name: scale_factor,          array: f32, count: 5, doc: It evens out the channels and the length of the dwell.}
      - {name: processor_const,       type: f32, doc: From dBZ to the units of the display.}
      - {name: dly_tube_antenna,      type: i32, unit: ns, doc: The delay from the tube to the antenna.}
      - {name: dly_rndtrip_chip_atod, type: i32, unit: ns, doc: The delay from the timing module round to the digitiser.}
      - {name: dly_timmod_testpulse,  type: i32, unit: ns, doc: The same for the test pulse.}
      - {name: dly_modulator_on,      type: i32, unit: ns, doc: The modulator's rise time.}
      - {name: dly_modulator_off,     type: i32, unit: ns, doc: The modulator's fall time.}
      - {name: peak_power_offset,     type: f32, unit: dB, doc: To add to the meter's reading of the peak power.}
      - {name: test_pulse_offset,     type: f32, unit: dB, doc: To add to its reading of the test pulse.}
      - {name: e_plane_angle,         type: f32, unit: degree, doc: "The tilt, positive forward."}
      - {name: h_plane_angle,         type: f32, unit: degree, doc: With the sign of a roll.}
      - {name: encoder_antenna_up,    type: f32, unit: degree, doc: "The encoder's reading less the roll, with the antenna up."}
      - {name: pitch_antenna_up,      type: f32, unit: degree, doc: "The antenna's pitch less the aircraft's, with the antenna up."}
      - {name: indepf_times_flg,      type: i16, doc: "1 if each frequency is also recorded alone, and 3 if time series are too."}
      - {name: indep_freq_gate,       type: i16, doc: The gate of the former.}
      - {name: time_series_gate,      type: i16, doc: The gate of the latter.}
      - {name: num_base_params,       type: i16, doc: Number of basic fields.}
      - {name: file_name,             type: text, size: 80, doc: Of this header.}
      - include: more

  field_lidar:
    doc: The calibration of a lidar, as written in the field. Arrays go by wavelength.
    source: Section 7.20
    size: nbytes
    head: 748
    evidence: Not seen in a real file.
    fields:
      - {name: id, type: text, size: 4, const: "FLIB", doc: Says which kind of block this is.}
      - include: length
      - {name: data_sys_id,         type: i32, doc: Which data system wrote it.}
      - {name: transmit_beam_div,   array: f32, count: 10, doc: The divergence of the beam.}
      - {name: xmit_power,          array: f32, count: 10, doc: Transmitted power.}
      - {name: receiver_fov,        array: f32, count: 10, doc: The field of view.}
      - {name: receiver_type,       array: i32, count: 10, doc: "0 to 2 detect directly and 3 to 5 count photons: unpolarised, parallel and crossed."}
      - {name: r_noise_floor,       array: f32, count: 10, doc: Noise floor of the receiver.}
      - {name: receiver_spec_bw,    array: f32, count: 10, doc: The spectral bandwidth.}
      - {name: receiver_elec_bw,    array: f32, count: 10, doc: The electronic bandwidth.}
      - {name: calibration,         array: f32, count: 10, doc: "0 for a linear receiver, and otherwise it is logarithmic."}
      - {name: range_delay,         type: i32, doc: From the recorded pulse to the one that leaves the telescope.}
      - {name: peak_power_multi,    array: f32, count: 10, doc: A factor from the measured peak power to the true one.}
      - {name: encoder_mirror_up,   type: f32, unit: degree, doc: "The encoder's reading less the roll, with the mirror up."}
      - {name: pitch_mirror_up,     type: f32, unit: degree, doc: "The mirror's pitch less the aircraft's, with the mirror up."}
      - {name: max_digitizer_count, type: i32, doc: Largest count of the digitiser.}
      - {name: max_digitizer_volt,  type: f32, unit: V, doc: What gives that count.}
      - {name: digitizer_rate,      type: f32, doc: Its rate of sampling.}
      - {name: total_num_samples,   type: i32, doc: Samples in all.}
      - {name: samples_per_cell,    type: i32, doc: Samples in a gate.}
      - {name: cells_per_ray,       type: i32, doc: Gates in a ray.}
      - {name: pmt_temp,            type: f32, doc: Of the photomultiplier.}
      - {name: pmt_gain,            type: f32, doc: Gain of the photomultipliers.}
      - {name: apd_temp,            type: f32, doc: Of the avalanche photodiode.}
      - {name: apd_gain,            type: f32, doc: Gain of the avalanche photodiodes.}
      - {name: transect,            type: i32, doc: Number of the transect.}
      - {name: derived_names,       type: text, size: 120, doc: Ten names of 12 characters.}
      - {name: derived_units,       type: text, size: 80, doc: Ten units of 8 characters.}
      - {name: temp_names,          type: text, size: 120, doc: "Ten names of logged temperatures, of 12 characters."}
      - include: more

  in_situ_descriptor:
    doc: What the aircraft measures around itself.
    source: Section 7.21
    size: nbytes
    head: 12
    evidence: Not seen in a real file.
    fields:
      - {name: id, type: text, size: 4, const: "SITU", doc: Says which kind of block this is.}
      - include: length
      - {name: number_params, type: i32, doc: How many things are measured.}
      - {name: parameters,    list: in_situ_parameter, size: rest, doc: There is room for 256.}

  in_situ_parameter:
    source: Section 7.21
    size: 16
    fields:
      - {name: name,  type: text, size: 8, doc: Name of what is measured.}
      - {name: units, type: text, size: 8, doc: Its unit.}

  in_situ_data:
    doc: The time of such measurements, which follow it.
    source: Section 7.22
    size: nbytes
    head: 16
    evidence: Not seen in a real file.
    fields:
      - {name: id, type: text, size: 4, const: "ISIT", doc: Says which kind of block this is.}
      - include: length
      - {name: julian_day, type: i16, doc: The day of the year.}
      - {name: hours,      type: i16, doc: Hour of the measurements.}
      - {name: minutes,    type: i16, doc: Their minute.}
      - {name: seconds,    type: i16, doc: Their second.}
      - include: more

  separate_frequencies:
    doc: Data of each frequency alone, in a layout that is not described.
    source: Section 7.23
    size: nbytes
    head: 8
    evidence: Not seen in a real file.
    fields:
      - {name: id, type: text, size: 4, const: "INDF", doc: Says which kind of block this is.}
      - include: length
      - include: more

  mini_rims:
    doc: Readings of the inertial unit MiniRIMS.
    source: Section 7.24
    size: nbytes
    head: 4112
    evidence: Not seen in a real file.
    fields:
      - {name: id, type: text, size: 4, const: "MINI", doc: Says which kind of block this is.}
      - include: length
      - {name: command,      type: i16}
      - {name: status,       type: i16}
      - {name: temperature,  type: f32, unit: degC}
      - {name: x_axis_gyro,  array: f32, count: 128, doc: In roll.}
      - {name: y_axis_gyro,  array: f32, count: 128, doc: In pitch.}
      - {name: z_axis_gyro,  array: f32, count: 128, doc: In yaw.}
      - {name: xr_axis_gyro, array: f32, count: 128, doc: A second gyro in roll.}
      - {name: x_axis_vel,   array: f32, count: 128, doc: Along the aircraft.}
      - {name: y_axis_vel,   array: f32, count: 128, doc: Across it.}
      - {name: z_axis_vel,   array: f32, count: 128, doc: Vertical.}
      - {name: x_axis_pos,   array: f32, count: 128, doc: The gimbal in roll.}
      - include: more

  navigation_descriptor:
    doc: "Which kinds of navigation data are recorded: 1 for each that is."
    source: Section 7.25
    size: nbytes
    head: 16
    evidence: Not seen in a real file.
    fields:
      - {name: id, type: text, size: 4, const: "NDDS", doc: Says which kind of block this is.}
      - include: length
      - {name: ins_flag,      type: i16, doc: Inertial navigation.}
      - {name: gps_flag,      type: i16, doc: GPS.}
      - {name: minirims_flag, type: i16, doc: MiniRIMS.}
      - {name: kalman_flag,   type: i16, doc: Data from a Kalman filter.}
      - include: more

  time_series:
    doc: A time series, in a layout that is not described.
    source: Section 7.26
    size: nbytes
    head: 8
    evidence: Not seen in a real file.
    fields:
      - {name: id, type: text, size: 4, const: "TIME", doc: Says which kind of block this is.}
      - include: length
      - include: more

  waveform:
    doc: ELDORA's scheme of pulses. Counts are of a 60 MHz clock, and arrays of six go by frequency.
    source: Section 7.27
    size: nbytes
    head: 364
    evidence: Not seen in a real file.
    fields:
      - {name: id, type: text, size: 4, const: "WAVE", doc: Says which kind of block this is.}
      - include: length
      - {name: ps_file_name,    type: text, size: 16, doc: The file that holds the scheme.}
      - {name: num_chips,       array: i16, count: 6, doc: In one sequence.}
      - {name: blank_chip,      array: u8, count: 256, doc: The sequence of blanking.}
      - {name: repeat_seq,      type: f32, unit: ms, doc: The length of one sequence.}
      - {name: repeat_seq_dwel, type: i16, doc: Sequences in a dwell.}
      - {name: total_pcp,       type: i16, doc: Pulse periods in a sequence.}
      - {name: chip_offset,     array: i16, count: 6, doc: Counts before each chip.}
      - {name: chip_width,      array: i16, count: 6, doc: Counts in each chip.}
      - {name: ur_pcp,          type: f32, doc: The periods that set the unambiguous range.}
      - {name: uv_pcp,          type: f32, doc: The periods that set the unambiguous velocity.}
      - {name: num_gates,       array: i16, count: 6}
      - {name: gate_dist1,      array: i16, count: 2, doc: "Counts to the first gate and between gates, at frequency 1."}
      - {name: gate_dist2,      array: i16, count: 2, doc: "Counts to the first gate and between gates, at frequency 2."}
      - {name: gate_dist3,      array: i16, count: 2, doc: "Counts to the first gate and between gates, at frequency 3."}
      - {name: gate_dist4,      array: i16, count: 2, doc: "Counts to the first gate and between gates, at frequency 4."}
      - {name: gate_dist5,      array: i16, count: 2, doc: "Counts to the first gate and between gates, at frequency 5."}
      - include: more

  later_descriptor:
    doc: One of a second set of descriptors, as on a tape. Gates are still laid out by the first set.
    source: Section 4
    size: nbytes
    fields:
      - {name: id, type: text, size: 4, example: [RADD], doc: Says which kind of block this is.}
      - include: length
      - {name: content, type: bytes, size: rest, doc: "Its bytes, as they are."}

  unknown_block:
    doc: Any other block. It is kept as it is.
    source: Section 3
    size: nbytes
    fields:
      - {name: id, type: text, size: 4, example: [XTRA], doc: Says which kind of block this is.}
      - include: length
      - {name: content, type: bytes, size: rest, doc: "Its bytes, as they are."}

enums:
  binary_format:
    source: Section 8
    values: {1: int8, 2: int16, 3: int32, 4: float32}
  compression:
    source: Section 8
    values: {0: plain, 1: hrd}
  key_table_type:
    source: Section 9
    open: true
    values: {1: by_time, 2: by_rotation, 3: edit_history}
  ray_status:
    source: Section 7.11
    open: true
    values: {0: normal, 1: transition, 2: bad}
  polarization:
    source: Section 8
    open: true
    values:
      0: {name: horizontal, means: horizontal}
      1: {name: vertical, means: vertical}
      2: {name: circular, means: circular}
      3: elliptical
      4: {name: alternating, means: hv_alt}
      5: {name: simultaneous, means: hv_sim}
  radar_type:
    source: Section 8
    open: true
    values:
      0: {name: ground, means: fixed}
      1: {name: air_fore, means: aircraft_fore}
      2: {name: air_aft, means: aircraft_aft}
      3: {name: air_tail, means: aircraft_tail}
      4: {name: air_lower_fuselage, means: aircraft_belly}
      5: {name: ship, means: ship}
      6: {name: air_nose, means: aircraft_nose}
      7: {name: satellite, means: satellite_orbit}
      8: {name: moving_lidar, means: vehicle}
      9: {name: fixed_lidar, means: fixed}
  lidar_type:
    source: Section 8
    open: true
    values:
      0: {name: ground, means: fixed}
      1: {name: air_fore, means: aircraft_fore}
      2: {name: air_aft, means: aircraft_aft}
      3: {name: air_tail, means: aircraft_tail}
      4: {name: air_lower_fuselage, means: aircraft_belly}
      5: {name: ship, means: ship}
      6: {name: air_fixed, means: aircraft}
      7: {name: satellite, means: satellite_orbit}
  scan_mode:
    source: Section 8
    open: true
    values:
      0: {name: calibration, means: calibration}
      1: {name: ppi, doc: A sector or a full circle.}
      2: {name: coplane, means: coplane}
      3: {name: rhi, means: rhi}
      4: {name: vertical, means: vertical_pointing}
      5: {name: target, means: pointing}
      6: {name: manual, means: manual_ppi}
      7: {name: idle, means: idle}
      8: {name: surveillance, means: azimuth_surveillance}
      9: {name: airborne, means: elevation_surveillance}
      10: horizontal
