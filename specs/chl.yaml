language: 1
kind: binary
name: chl
title: CSU-CHILL archive files
doc: >-
  The moment files that the CSU-CHILL radar has written since about 2006. A file is a run of blocks,
  each with an identifier and a length. A block of settings holds until the next of its kind.
source: chill_types.h, by Jim George of the CSU-CHILL facility
evidence: >-
  Confirmed on one RHI file of version 1.0, from 2012, which has 16-bit and floating-point fields. The
  blocks that it lacks say so.
endian: little
encodings: [utf-8]
root: file
recognised_by: peek(u32, 0) == 0x5AA80004 and 48 <= peek(i32, 4) <= 4096

parts:
  frame:
    - {name: length, type: i32, unit: byte, doc: "Of the block, from its identifier on."}
  later_fields:
    - {name: extra, type: bytes, size: rest, example: [0, 0, 4], doc: Whatever a later version adds.}

choices:
  block:
    about: block identifier
    switch: peek(u32, 0)
    cases:
      0x5AA50001: radar_info
      0x5AA50002: scan_segment
      0x5AA50003: processor_info
      0x5AA50004: power_update
      0x5AA50005: event_notice
      0x5AA50006: calibration
      0x5AA50007: stream_version
      0x5AA50008: transmitter_info
      0x5AA50009: track_info
      0x5AA5000A: antenna_correction
      0x5AA5000B: transmitter_sample
      0x5AA5000C: phase_code
      0x5AA5000D: clutter_filter
      0x5AA80001: archiver_control
      0x5AA80002: field_scale
      0x5AA80003: ray
      0x5AA80004: file_header
      0x5AA80005: sweep_table
      0x77770009: iwrf_event
    default: other_block

blocks:
  file:
    doc: The file header and the field scales come first, then settings and rays, and last the sweep table.
    fields:
      - name: blocks
        doc: All blocks, in the order of the file.
        list: block
        size: rest
        with: {formats: "previous_by(field_scale.format, -1, bit_position, 64)"}
        padded: true
        resync: peek(u32, 0) & 0xFFF0FFF0 == 0x5AA00000 and 8 <= peek(i32, 4) <= 4096
        tail: trailing
        example: [1, 3, 6]
    rules:
      - {name: trailing, check: len(trailing) == 0, at: trailing, severity: warning, message: bytes follow the last block}

  file_header:
    source: arch_file_hdr
    size: length
    may_end_before: sweep_table_offset
    fields:
      - {name: identifier, type: u32, const: 0x5AA80004, doc: Says which kind of block this is.}
      - include: frame
      - {name: version,            type: u32, default: 0x10000, doc: "Of the format: major in the upper 16 bits, minor in the lower."}
      - {name: creator_version,    type: u32, doc: "Of the writing program, in the same form."}
      - {name: creator,            type: text, size: 32, doc: The writing program.}
      - {name: sweep_table_offset, type: u64, unit: byte, doc: Where in the file the sweep table starts.}
      - include: later_fields

  field_scale:
    doc: Declares a field, which the rays need not have. An integer code stands for (code * data_factor + data_bias) / field_factor.
    source: field_scale
    size: length
    fields:
      - {name: identifier, type: u32, const: 0x5AA80002, doc: Says which kind of block this is.}
      - include: frame
      - {name: format,       type: i32, enum: gate_format, affects_reading: true, default: 3, doc: How a gate is stored.}
      - {name: minimum,      type: f32, doc: The least value that the codes are meant to hold.}
      - {name: maximum,      type: f32, doc: The greatest.}
      - {name: bit_position, type: i32, valid: [0, 63], affects_reading: true, example: [0, 1], doc: Its bit in the mask of a ray.}
      - {name: type_hint,    type: i32, enum: type_hint, doc: "The kind of value, for displays."}
      - {name: field_factor, type: i32, default: 1, doc: The divisor. Floating-point fields leave all three numbers 0.}
      - {name: data_factor,  type: i32, default: 1, doc: What a code is multiplied by.}
      - {name: data_bias,    type: i32, doc: What is then added.}
      - {name: name,         type: text, size: 32, doc: Name of the field.}
      - {name: units,        type: text, size: 32, doc: Its unit.}
      - {name: description,  type: text, size: 128, doc: What it measures.}
      - include: later_fields
    rules:
      - {name: factors, check: format == 2 or field_factor != 0 and data_factor != 0, at: field_factor, affects_reading: true, message: "a factor is 0, so the codes give no values"}

  ray:
    doc: A header, and the gates that follow it.
    source: arch_ray_header
    params: {formats: [int]}
    fields:
      - {name: identifier,      type: u32, const: 0x5AA80003, doc: Says which kind of block this is.}
      - {name: length,          type: i32, unit: byte, default: 56, doc: Of the header alone.}
      - {name: azimuth,         type: f32, unit: degree, valid: [-360, 360], affects_reading: true, doc: The mean over the ray.}
      - {name: elevation,       type: f32, unit: degree, valid: [-180, 360], affects_reading: true, doc: The mean over the ray.}
      - {name: azimuth_width,   type: f32, unit: degree, doc: How far the antenna turned. It means something only in a PPI.}
      - {name: elevation_width, type: f32, unit: degree, doc: The same for an RHI.}
      - {name: gate_count,      type: u16, doc: Number of gates.}
      - {name: beam_index,      type: u16, doc: "The ray's place, when beams are indexed."}
      - {name: nanoseconds,     type: u32, unit: ns, valid: [0, 999999999], affects_reading: true, doc: The fraction of the second.}
      - {name: seconds,         type: u64, unit: s, valid: [0, 0xFFFFFFFF], affects_reading: true, doc: Since 1970 in UTC.}
      - {name: field_mask,      type: u64, example: [0, 1, 3], doc: A bit for each field that the ray has.}
      - {name: ray_number,      type: u32, doc: Counts through the volume.}
      - {name: pulse_count,     type: u32, gives: n_samples, doc: The pulses that were averaged.}
      - {name: edges,           type: ray_edges, if: length >= 72}
      - {name: extra,           type: bytes, size: length - here, example: [0], doc: Whatever a later version adds.}
      - name: gates
        doc: >-
          For each gate, a number of each field in the mask, from the lowest bit up. An integer code of 0,
          or a NaN, means that the gate has no value.
        erratum: Py-ART takes eight bytes for format 1. The source says 32 bits, and no real file was there to decide.
        array:
          columns: "[formats[bit] for bit in indexes(formats) if field_mask >> bit & 1 == 1]"
          cases: {0: u8, 1: u32, 2: f32, 3: u16}
        count: gate_count

  ray_edges:
    doc: Where the antenna was when the ray began and ended. Version 1.1 added them.
    source: arch_ray_header
    evidence: &unseen Not seen in a real file.
    fields:
      - {name: azimuth_start,   type: f32, unit: degree, doc: Azimuth at the start.}
      - {name: azimuth_end,     type: f32, unit: degree, doc: Azimuth at the end.}
      - {name: elevation_start, type: f32, unit: degree, doc: Elevation at the start.}
      - {name: elevation_end,   type: f32, unit: degree, doc: Elevation at the end.}

  sweep_table:
    source: sweep_info_hdr
    size: length
    fields:
      - {name: identifier, type: u32, const: 0x5AA80005, doc: Says which kind of block this is.}
      - include: frame
      - {name: sweep_count, type: u32, doc: Sweeps in the table.}
      - {name: offsets,     array: u64, count: sweep_count, unit: byte, doc: Where in the file the scan segment of each sweep starts.}
      - include: later_fields

  radar_info:
    doc: The site, and the calibration that seldom changes.
    source: radar_info
    size: length
    may_end_before: reserved_1
    fields:
      - {name: identifier, type: u32, const: 0x5AA50001, doc: Says which kind of block this is.}
      - include: frame
      - {name: radar_name,          type: text, size: 32, means: instrument_name, doc: Name of the radar.}
      - {name: latitude,            type: f32, unit: degree, possible: latitude, example: [40.5], affects_reading: true, doc: North is positive.}
      - {name: longitude,           type: f32, unit: degree, possible: longitude, example: [-104.5], affects_reading: true, doc: East is positive.}
      - {name: altitude,            type: f32, unit: m, possible: altitude, example: [1432], affects_reading: true, doc: Height of the radar.}
      - {name: beam_width,          type: f32, unit: degree, means: radar_beam_width_h, doc: Width of the beam.}
      - {name: wavelength,          type: f32, unit: cm, gives: frequency, doc: Transmitted wavelength.}
      - {name: reserved_1,          type: f32, doc: The four reserved numbers once held the gains of the receivers.}
      - {name: reserved_2,          type: f32}
      - {name: reserved_3,          type: f32}
      - {name: reserved_4,          type: f32}
      - {name: antenna_gain_h,      type: f32, unit: dB, means: radar_antenna_gain_h, doc: From the reference point on.}
      - {name: antenna_gain_v,      type: f32, unit: dB, means: radar_antenna_gain_v, doc: "Gain of the antenna, vertical."}
      - {name: zdr_base,            type: f32, unit: dB, means: chl_zdr_base, doc: The operator's base for the calibration of ZDR.}
      - {name: phidp_rotation,      type: f32, unit: degree, means: chl_phidp_rotation, doc: The operator's turn of the differential phase.}
      - {name: base_radar_constant, type: f32, unit: dB, means: chl_base_radar_constant, doc: "Without the power and the gains, for ranges in units of 100 km."}
      - {name: reserved_5,          type: f32}
      - {name: power_meter_loss_h,  type: f32, unit: dB, means: r_calib_power_measure_loss_h, doc: From the reference point to the power meter.}
      - {name: power_meter_loss_v,  type: f32, unit: dB, means: r_calib_power_measure_loss_v, doc: "Loss on the way to the power meter, vertical."}
      - {name: zdr_base_simultaneous, type: f32, unit: dB, means: chl_zdr_base_simultaneous, doc: The base for ZDR when H and V are sent together.}
      - {name: test_power_h,        type: f32, unit: dBm, means: r_calib_test_power_h, doc: What enters the coupler when the test set is told to give 0 dBm.}
      - {name: test_power_v,        type: f32, unit: dBm, means: r_calib_test_power_v, doc: "Power of the test signal, vertical."}
      - {name: coupler_loss_h,      type: f32, unit: dB, means: r_calib_coupler_forward_loss_h, doc: Forward through the directional coupler.}
      - {name: coupler_loss_v,      type: f32, unit: dB, means: r_calib_coupler_forward_loss_v, doc: "Loss in the directional coupler, vertical."}
      - include: later_fields

  scan_segment:
    doc: Opens a sweep.
    source: scan_seg
    size: length
    may_end_before: time_limit
    fields:
      - {name: identifier, type: u32, const: 0x5AA50002, doc: Says which kind of block this is.}
      - include: frame
      - {name: manual_azimuth,     type: f32, unit: degree, doc: For pointing and manual scans.}
      - {name: manual_elevation,   type: f32, unit: degree, doc: Elevation of a manual scan.}
      - {name: start_azimuth,      type: f32, unit: degree, doc: Above 360 if any will do.}
      - {name: start_elevation,    type: f32, unit: degree, doc: Above 360 if any will do.}
      - {name: scan_rate,          type: f32, unit: degree/s, means: target_scan_rate, doc: Planned speed of the antenna.}
      - {name: name,               type: text, size: 16, means: scan_name, doc: Name of the scan segment.}
      - {name: optimiser_range,    type: f32, unit: km, doc: The greatest range that the scan optimiser plans for.}
      - {name: optimiser_height,   type: f32, unit: km, doc: The greatest height.}
      - {name: optimiser_resolution, type: f32, unit: m, doc: Resolution that the scan optimiser aims at.}
      - {name: follow_mode,        type: i32, enum: follow_mode, doc: What the antenna follows.}
      - {name: scan_type,          type: i32, enum: scan_type, affects_reading: true, gives: sweep_mode, doc: How the antenna moves.}
      - {name: flags,              type: u32, bits: scan_flag, doc: Options of the scan.}
      - {name: volume_number,      type: u32, means: volume_number, doc: Number of the volume.}
      - {name: sweep_number,       type: u32, default: 1, doc: From 1 in each volume.}
      - {name: time_limit,         type: u32, unit: s, doc: 0 for none.}
      - {name: picture_sweep,      type: u32, doc: The sweep of which a picture is archived; 0 for none.}
      - {name: left_limit,         type: f32, unit: degree, means: chl_left_limit, doc: The four limits bound a sector.}
      - {name: right_limit,        type: f32, unit: degree, means: chl_right_limit, doc: Right edge of a sector.}
      - {name: upper_limit,        type: f32, unit: degree, means: chl_upper_limit, doc: Highest elevation.}
      - {name: lower_limit,        type: f32, unit: degree, means: chl_lower_limit, doc: Lowest elevation.}
      - {name: step,               type: f32, unit: degree, doc: "From one fixed angle to the next, if no angles are listed."}
      - {name: listed_sweeps,      type: u32, doc: How many fixed angles are listed.}
      - {name: filter_break_sweep, type: u32, doc: The sweep at which the second clutter filter takes over.}
      - {name: clutter_filter_1,   type: u32, doc: Number of the first clutter filter.}
      - {name: clutter_filter_2,   type: u32, doc: Number of the second clutter filter.}
      - {name: project,            type: text, size: 16, means: chl_project, doc: Name of the project.}
      - {name: fixed_angle,        type: f32, unit: degree, doc: "The azimuth of an RHI, or the elevation of a PPI."}
      - include: later_fields

  processor_info:
    doc: The settings of the signal processor.
    source: processor_info
    size: length
    may_end_before: range_start
    fields:
      - {name: identifier, type: u32, const: 0x5AA50003, doc: Says which kind of block this is.}
      - include: frame
      - {name: polarization,       type: i32, enum: polarization, gives: polarization_mode, doc: Transmitted polarisation.}
      - {name: processing_mode,    type: u32, bits: processing_flag, means: chl_processing_mode, doc: Options of the processing., erratum: "Early software counted the modes: 0 normal, 1 indexed, 2 long. The bits mean the same."}
      - {name: pulse_type,         type: i32, enum: pulse_type, means: chl_pulse_type, doc: Shape and length of the pulse.}
      - {name: test_type,          type: i32, enum: test_type, means: chl_test_type, doc: Kind of test or calibration in progress.}
      - {name: cycle_pulses,       type: u32, means: chl_cycle_pulses, doc: The pulses of one integration cycle.}
      - {name: clutter_filter,     type: u32, means: chl_clutter_filter, doc: Number of the clutter filter in use.}
      - {name: gates_averaged,     type: u32, default: 1, doc: How many of the receiver's gates make one in the file.}
      - {name: indexed_beam_width, type: f32, unit: degree, means: chl_indexed_beam_width, doc: The angle over which an indexed beam is integrated.}
      - {name: gate_spacing,       type: f32, unit: m, valid: [0.01, 100000], affects_reading: true, default: 150, doc: Before gates are averaged.}
      - {name: prt,                type: f32, unit: us, gives: prt, doc: Time between pulses.}
      - {name: range_start,        type: f32, unit: km, means: chl_range_start, doc: Where processing starts., erratum: NaN in the real file.}
      - {name: range_stop,         type: f32, unit: km, means: chl_range_stop, doc: Where it stops.}
      - {name: digitised_gates,    type: u32, doc: Gates that the digitiser takes.}
      - {name: test_power,         type: f32, unit: dBm, doc: What the signal generator gives when it is told to give 0 dBm.}
      - {name: reserved_1,         type: f32}
      - {name: reserved_2,         type: f32}
      - {name: test_pulse_range,   type: f32, unit: km, means: chl_test_pulse_range, doc: Range at which the test pulse appears.}
      - {name: test_pulse_length,  type: f32, unit: us, means: chl_test_pulse_length, doc: Length of the test pulse.}
      - {name: prt_2,              type: f32, unit: us, doc: Used only in the dual-PRT mode.}
      - {name: first_range,        type: f32, unit: m, doc: The range of the first gate.}
      - include: later_fields

  calibration:
    doc: >-
      What was measured on the receivers. With the transfer switch off, V goes to receiver 1 and H to
      receiver 2; with it on, they change places.
    source: cal_terms
    size: length
    may_end_before: noise_v_1
    fields:
      - {name: identifier, type: u32, const: 0x5AA50006, doc: Says which kind of block this is.}
      - include: frame
      - {name: noise_v_1,        type: f32, means: chl_noise_v_1, doc: "The mean noise under a clear sky, in the digitiser's units."}
      - {name: noise_h_2,        type: f32, means: chl_noise_h_2, doc: Noise of the horizontal channel in receiver 2.}
      - {name: noise_v_2,        type: f32, means: chl_noise_v_2, doc: Noise of the vertical channel in receiver 2.}
      - {name: noise_h_1,        type: f32, means: chl_noise_h_1, doc: Noise of the horizontal channel in receiver 1.}
      - {name: z_constant_h,     type: f32, unit: dB, means: chl_z_constant_h, doc: Turns the digitiser's decibels into dBZ at 100 km.}
      - {name: z_constant_v,     type: f32, unit: dB, means: chl_z_constant_v, doc: "The constant for reflectivity, vertical."}
      - {name: zdr_bias,         type: f32, unit: dB, means: r_calib_zdr_correction, doc: Bias of differential reflectivity.}
      - {name: ldr_bias_h,       type: f32, unit: dB, means: r_calib_ldr_correction_h, doc: When H is sent.}
      - {name: ldr_bias_v,       type: f32, unit: dB, means: r_calib_ldr_correction_v, doc: When V is sent.}
      - {name: noise_source_h,   type: f32, unit: dB, means: chl_noise_source_h, doc: "The power of the noise source, in the digitiser's decibels."}
      - {name: noise_source_v,   type: f32, unit: dB, means: chl_noise_source_v, doc: "Power of the noise source, vertical."}
      - {name: gain_v_1,         type: f32, unit: dB, means: chl_gain_v_1, doc: Gain of the vertical channel in receiver 1.}
      - {name: gain_h_2,         type: f32, unit: dB, means: chl_gain_h_2, doc: Gain of the horizontal channel in receiver 2.}
      - {name: gain_v_2,         type: f32, unit: dB, means: chl_gain_v_2, doc: Gain of the vertical channel in receiver 2.}
      - {name: gain_h_1,         type: f32, unit: dB, means: chl_gain_h_1, doc: Gain of the horizontal channel in receiver 1.}
      - {name: sun_power_v_1,    type: f32, unit: dB, means: chl_sun_power_v_1, doc: Power of the sun in the vertical channel of receiver 1.}
      - {name: sun_power_h_2,    type: f32, unit: dB, means: chl_sun_power_h_2, doc: Power of the sun in the horizontal channel of receiver 2.}
      - {name: sun_power_v_2,    type: f32, unit: dB, means: chl_sun_power_v_2, doc: Power of the sun in the vertical channel of receiver 2.}
      - {name: sun_power_h_1,    type: f32, unit: dB, means: chl_sun_power_h_1, doc: Power of the sun in the horizontal channel of receiver 1.}
      - include: later_fields

  power_update:
    doc: A reading of the power meters, about every two seconds.
    source: power_update
    evidence: *unseen
    size: length
    fields:
      - {name: identifier, type: u32, const: 0x5AA50004, doc: Says which kind of block this is.}
      - include: frame
      - &power_h {name: power_h, type: f32, unit: dBm, means: radar_measured_transmit_power_h, doc: "The peak, if the pulse is taken for a rectangle."}
      - &power_v {name: power_v, type: f32, unit: dBm, means: radar_measured_transmit_power_v, doc: "Transmitted power, vertical."}
      - include: later_fields

  transmitter_sample:
    doc: The transmitted pulses, sampled at 40 MHz.
    source: xmit_sample
    size: length
    fields:
      - {name: identifier, type: u32, const: 0x5AA5000B, doc: Says which kind of block this is.}
      - include: frame
      - *power_h
      - *power_v
      - {name: first_sample,  type: i32, doc: Counts from the trigger.}
      - {name: valid_samples, type: i32, doc: In each channel.}
      - {name: samples,       array: i16, size: rest, doc: "Those of H and then as many of V, as a rule 512 each."}

  event_notice:
    source: event_notice
    size: length
    may_end_before: cause
    fields:
      - {name: identifier, type: u32, const: 0x5AA50005, doc: Says which kind of block this is.}
      - include: frame
      - {name: flags, type: u32, bits: event_flag, doc: What has happened.}
      - {name: cause, type: i32, enum: event_cause, doc: Why it happened.}
      - include: later_fields

  iwrf_event:
    doc: An event notice in the form of NCAR's time series. Its own words for modes and causes differ from this format's.
    source: iwrf_event_notice, in NCAR's iwrf_data.h
    erratum: chill_types.h does not list it, but the real file has one for each sweep.
    size: length
    may_end_before: packet_number
    fields:
      - {name: identifier, type: u32, const: 0x77770009, doc: Says which kind of block this is.}
      - include: frame
      - {name: packet_number,   type: i64, doc: Sequence number of the packet.}
      - {name: version,         type: i32, doc: Version of the packet.}
      - {name: radar_number,    type: i32, doc: Which radar sent it.}
      - {name: seconds,         type: i64, unit: s, doc: Since 1970 in UTC.}
      - {name: nanoseconds,     type: i32, unit: ns, doc: The fraction of the second.}
      - {name: reserved,        type: bytes, size: 20}
      - {name: starts_sweep,    type: i32, doc: These four are 1 or 0.}
      - {name: ends_sweep,      type: i32, doc: Whether a sweep ends.}
      - {name: starts_volume,   type: i32, doc: Whether a volume starts.}
      - {name: ends_volume,     type: i32, doc: Whether a volume ends.}
      - {name: scan_mode,       type: i32, doc: How the antenna moves.}
      - {name: follow_mode,     type: i32, doc: What it follows.}
      - {name: volume_number,   type: i32, doc: Number of the volume.}
      - {name: sweep_number,    type: i32, doc: Number of the sweep.}
      - {name: cause,           type: i32, doc: Why it happened.}
      - {name: fixed_angle,     type: f32, unit: degree, doc: The angle that the sweep holds.}
      - {name: in_transition,   type: i32, doc: 1 while the antenna moves between sweeps.}
      - include: later_fields

  stream_version:
    source: sdb_version_hdr
    evidence: *unseen
    size: length
    fields:
      - {name: identifier, type: u32, const: 0x5AA50007, doc: Says which kind of block this is.}
      - include: frame
      - {name: version,         type: u32, doc: "Of the stream that was archived: major in the upper 16 bits, minor in the lower."}
      - {name: creator_version, type: u32, doc: Version of the program that wrote the stream.}
      - include: later_fields

  transmitter_info:
    source: xmit_info
    evidence: *unseen
    size: length
    may_end_before: prt_2
    fields:
      - {name: identifier, type: u32, const: 0x5AA50008, doc: Says which kind of block this is.}
      - include: frame
      - {name: firing,       type: u32, bits: transmitter, doc: Which transmitters are firing.}
      - {name: polarization, type: i32, enum: polarization, doc: Transmitted polarisation.}
      - {name: pulse_type,   type: i32, enum: pulse_type, doc: Shape and length of the pulse.}
      - {name: prt,          type: f32, unit: us, doc: Time between pulses.}
      - {name: prt_2,        type: f32, unit: us, doc: The second time between pulses.}
      - include: later_fields

  track_info:
    doc: The position of a vehicle, such as a research aircraft.
    source: sdb_track_info
    evidence: *unseen
    size: length
    may_end_before: heading
    fields:
      - {name: identifier, type: u32, const: 0x5AA50009, doc: Says which kind of block this is.}
      - include: frame
      - {name: seconds,       type: u64, unit: s, doc: Since 1970 in UTC.}
      - {name: latitude,      type: f32, unit: degree, doc: North is positive.}
      - {name: longitude,     type: f32, unit: degree, doc: East is positive.}
      - {name: altitude,      type: f32, unit: m, doc: Height of the vehicle.}
      - {name: heading,       type: f32, unit: degree, doc: Its direction.}
      - {name: vehicle,       type: text, size: 32, doc: Its name.}
      - {name: remark,        type: text, size: 32, doc: Free text.}
      - {name: source_number, type: u32, doc: Tells the senders of tracks apart.}
      - include: later_fields

  antenna_correction:
    doc: What is added to the antenna's raw angles.
    source: antenna_correction
    evidence: *unseen
    size: length
    fields:
      - {name: identifier, type: u32, const: 0x5AA5000A, doc: Says which kind of block this is.}
      - include: frame
      - {name: azimuth,   type: i32, unit: degree, value: raw * 360 / 65536, doc: Added to the azimuth.}
      - {name: elevation, type: i32, unit: degree, value: raw * 360 / 65536, doc: Added to the elevation.}
      - include: later_fields

  phase_code:
    source: phasecode
    evidence: *unseen
    size: length
    fields:
      - {name: identifier, type: u32, const: 0x5AA5000C, doc: Says which kind of block this is.}
      - include: frame
      - {name: sequence_length, type: i32, doc: How many of the pairs are in use.}
      - {name: phases, array: {columns: {v: f32, h: f32}}, size: rest, doc: "In degrees: a pair for each pulse, as a rule 256."}

  clutter_filter:
    source: clutter_filter_info
    evidence: *unseen
    size: length
    may_end_before: poles
    fields:
      - {name: identifier, type: u32, const: 0x5AA5000D, doc: Says which kind of block this is.}
      - include: frame
      - {name: filter_type, type: i32, enum: filter_type, doc: Kind of filter.}
      - {name: name,        type: text, size: 64, doc: Name of the filter.}
      - {name: poles,       type: i32, enum: filter_poles, doc: This and the rest describe a recursive filter.}
      - {name: gain,        type: f32, doc: Gain of the filter.}
      - {name: b11,         type: f32, doc: Three coefficients follow for each of three stages.}
      - {name: a11,         type: f32, doc: A coefficient of the first section.}
      - {name: a21,         type: f32, doc: A coefficient of the first section.}
      - {name: b12,         type: f32, doc: A coefficient of the second section.}
      - {name: a12,         type: f32, doc: A coefficient of the second section.}
      - {name: a22,         type: f32, doc: A coefficient of the second section.}
      - {name: b13,         type: f32, doc: A coefficient of the third section.}
      - {name: a13,         type: f32, doc: A coefficient of the third section.}
      - {name: a23,         type: f32, doc: A coefficient of the third section.}
      - include: later_fields

  archiver_control:
    doc: What the archiver was told to record.
    source: arch_ctl
    evidence: *unseen
    size: length
    may_end_before: greatest_height
    fields:
      - {name: identifier, type: u32, const: 0x5AA80001, doc: Says which kind of block this is.}
      - include: frame
      - {name: field_mask,      type: u64, doc: A bit for each field to record.}
      - {name: compression,     type: i32, enum: compression, doc: The archiver ignores it.}
      - {name: quality,         type: i32, enum: quality, doc: The chosen quality of the recording.}
      - {name: greatest_height, type: f32, doc: No gate above it is recorded.}
      - {name: ncp_threshold,   type: f32, doc: Gates of a lower coherent power have no value. 0 or less turns this off.}
      - include: later_fields

  other_block:
    doc: A block of any other kind.
    source: generic_hsk
    size: length
    fields:
      - {name: identifier, type: u32, default: 0x5AA70003, example: [0x5AA70003], doc: Says which kind of block this is.}
      - include: frame
      - {name: content, type: bytes, size: rest, doc: "Its bytes, as they are."}

enums:
  gate_format:
    source: format
    values: {0: unsigned_8, 1: unsigned_32, 2: float_32, 3: unsigned_16}
  type_hint:
    source: type_id_hint
    open: true
    values: {0: reflectivity, 1: velocity, 2: width, 3: coherent_power, 4: zdr, 5: ldr, 6: phidp, 7: correlation, 8: kdp,
             9: any_power, 10: any_velocity, 11: any_angle, 12: unscaled, 13: any_ratio}
  scan_type:
    source: scan_types
    open: true
    values:
      0: {name: ppi, means: azimuth_surveillance}
      1: {name: rhi, means: rhi}
      2: {name: fixed, means: pointing}
      3: {name: manual_ppi, means: manual_ppi}
      4: {name: manual_rhi, means: manual_rhi}
      5: {name: idle, means: idle}
  follow_mode:
    source: follow_mode
    open: true
    values: {0: {name: nothing, means: none}, 1: {name: sun, means: sun}, 2: {name: vehicle, means: vehicle}}
  scan_flag:
    source: The SF_ constants
    open: true
    values: {0: ends_volume, 1: sector, 2: starts_clockwise, 3: starts_anticlockwise, 4: records_time_series,
             5: records_1, 6: records_2, 7: records_3, 8: second_transmitter}
  polarization:
    source: pol_mode
    open: true
    values:
      0: {name: vertical, means: vertical}
      1: {name: horizontal, means: horizontal}
      2: {name: alternating, means: hv_alt, doc: By a switch.}
      3: {name: simultaneous, means: hv_sim}
      4: {name: alternating_unswitched, means: hv_alt}
      5: {name: alternating_pairs, means: hv_alt, doc: "Two pulses of V, then two of H."}
  processing_flag:
    source: proc_mode_t
    open: true
    values: {0: indexed_beams, 1: long_integration, 2: dual_prt, 3: phase_coded}
  pulse_type:
    source: pulse_type
    open: true
    values: {0: rectangle_1_us, 1: rectangle_200_ns, 2: gaussian_1_us}
  test_type:
    source: test_type
    open: true
    values: {0: no_test, 1: continuous_wave, 2: sun_fixed, 3: sun_scan, 4: noise_source_h, 5: noise_source_v, 6: clear_sky, 7: save_results}
  event_flag:
    source: event_notice_flags_t
    open: true
    values: {0: ends_sweep, 1: ends_volume, 2: starts_sweep}
  event_cause:
    source: event_notice_cause
    open: true
    values: {0: done, 1: timed_out, 2: timer, 3: operator, 4: fault, 5: restart}
  transmitter:
    source: The XMIT_ constants
    open: true
    values: {0: horizontal, 1: vertical}
  filter_type:
    source: clutter_filter_type
    open: true
    values: {0: recursive, 1: spectral}
  filter_poles:
    source: iir_filter_type
    open: true
    values: {0: no_poles, 1: three, 2: four, 3: five}
  compression:
    source: compression
    open: true
    values: {0: uncompressed, 1: gzip, 2: bzip2}
  quality:
    source: quality
    open: true
    values: {0: bits_8, 1: bits_16}
