language: 1
kind: binary
name: iris
title: Sigmet IRIS RAW products
doc: >-
  One volume scan as Vaisala's IRIS software archives it, in records of 6144 bytes. Two records of
  headers come first. Each sweep then fills records of its own with run-length coded rays.
source: >-
  Vaisala's IRIS Programming Guide, chapter "Data formats", of which only some pages were at hand:
  the RAW product format, ingest_configuration, raw_prod_bhdr, task_dsp_mode_batch, the constants, and the
  types VEL, ZDR, SQI and AZDR16. The other structures follow Vaisala's C headers of 2007, with later
  fields as xradar lists them. The other types follow the RVP900 manual, Py-ART and xradar.
  Each block names its structure in the guide.
evidence: >-
  Confirmed on a PPI volume of one-byte types, an RHI volume of two-byte types with extended headers
  and missing rays, and a shortened RHI. Not seen in them: big-endian files, dual PRF, alternating
  polarisation, local time, sector, manual and file scans, and moving platforms.
endian: [little, big]
encodings: [utf-8, latin-1]
root: file
recognised_by: peek(i16, 0) == 27 and peek(i16, 12) == 26 and peek(u16, 24) == 15

constants:
  record_size: 6144

choices:
  file:
    about: agreement of the stated size
    switch: 1 if peek(i32, 4) == remaining else 0
    cases: {1: raw_product, 0: resized_product}

blocks:
  raw_product:
    doc: A file that has the size which it states. The builder keeps that size right.
    source: RAW Product Format
    fields:
      - {name: product, type: product_header}
      - {name: ingest,  type: ingest_header}
      - name: sweeps
        list: sweep
        with: &extension {extension: ingest.task.processor.data_types.extended_header_type}
        size: product.structure.size - 12288
        while: &another remaining >= 6144 or peek(i16, 12) == 24
        padded: true
        resync: &sweep_begins peek(i16, 12) == 24 and peek(i16, 2) == peek(i16, 36) and peek(i16, 2) > 0 and peek(i16, 4) == 12
        tail: trailing
        example: [0, 1, 2]
    rules:
      - &nothing_trails {name: trailing, check: len(trailing) == 0, at: trailing, severity: warning, message: bytes follow the last sweep}

  resized_product:
    doc: A file that is shorter or longer than it states. The stated size is kept as it is.
    evidence: Py-ART's small samples state the sizes of the files from which they were made.
    fields:
      - {name: product, type: product_header}
      - {name: ingest,  type: ingest_header}
      - {name: sweeps, list: sweep, with: *extension, size: rest, while: *another, padded: true, resync: *sweep_begins, tail: trailing, example: [0, 1]}
    rules:
      - *nothing_trails
      - name: size
        check: product.structure.size == 0
        at: product
        severity: warning
        message: the file does not have the {stated} bytes that it states, so it may be cut off
        shows: {stated: product.structure.size}

  structure_header:
    doc: Opens each of the larger structures.
    source: structure_header
    size: 12
    fields:
      - {name: identifier, type: i16, enum: structure, default: 27, example: [27], doc: Which structure this opens.}
      - {name: version,    type: i16, doc: Of that structure's layout.}
      - {name: size,       type: i32, unit: byte, doc: "Of the structure; in the product's header, of the whole file."}
      - {name: reserved,   type: i16}
      - {name: flags,      type: u16, doc: Bit 0 says that the structure is complete.}

  time:
    doc: A date and a time of day. All zeros is no time.
    source: ymds_time
    size: 12
    fields:
      - {name: seconds,         type: i32, unit: s, valid: [0, 86400], severity: warning, doc: Since midnight.}
      - {name: milliseconds,    type: u16, bit_range: [0, 9], unit: ms, doc: The fraction of the second.}
      - {name: is_summer_time,  type: u16, bit_range: [10, 10], doc: The clock is an hour ahead of its zone.}
      - {name: is_utc,          type: u16, bit_range: [11, 11], doc: "Otherwise, it is in the zone of recording."}
      - {name: is_local_summer, type: u16, bit_range: [12, 12], doc: The site's own clocks are on summer time.}
      - {name: spare,           type: u16, bit_range: [13, 15]}
      - {name: year,            type: i16, doc: The year.}
      - {name: month,           type: i16, valid: [1, 12], unset: [0], severity: warning, doc: "The month, from 1."}
      - {name: day,             type: i16, valid: [1, 31], unset: [0], severity: warning, doc: The day of the month.}

  product_header:
    doc: The first record. Much of it repeats the second, or serves other kinds of product.
    source: product_hdr
    size: 6144
    fields:
      - {name: structure,     type: structure_header, default: {identifier: 27, version: 8}}
      - {name: configuration, type: product_configuration}
      - {name: end,           type: product_end}
      - {name: padding,       type: bytes, size: rest}

  product_configuration:
    doc: How the product was asked for.
    source: product_configuration
    size: 320
    fields:
      - {name: identifier,       type: i16, const: 26, doc: Says which structure this is.}
      - {name: version,          type: i16, default: 6, doc: Of this layout.}
      - {name: size,             type: i32, default: 320, unit: byte, doc: Size of the structure.}
      - {name: reserved,         type: i16}
      - {name: structure_flags,  type: u16}
      - {name: product_type,     type: u16, const: 15, doc: "RAW. The other products hold pictures, not rays."}
      - {name: scheduling,       type: u16, doc: "0 hold, 1 next data, 2 all data, 3 again, 4 once."}
      - {name: skip,             type: i32, unit: s, doc: Between runs.}
      - {name: made,             type: time, doc: When the product was made.}
      - {name: sweep_start,      type: time, doc: "Of the sweep in a file of one sweep, and otherwise of the volume."}
      - {name: volume_start,     type: time}
      - {name: spare_1,          type: bytes, size: 6}
      - {name: name,             type: text, size: 12, pad: space, doc: Of the product's configuration.}
      - {name: task_name,        type: text, size: 12, pad: space, doc: Name of the task that it was made from.}
      - {name: flags,            type: u16, doc: "Bit 5: keep the file. Bit 6: a clutter map. Bit 11: a composite."}
      - {name: pixel_scale,      array: i32, count: 3, unit: cm, doc: "In x, y and z, for pictures."}
      - {name: pixel_count,      array: i32, count: 3, doc: "In x, y and z, for pictures."}
      - {name: radar_place,      array: i32, count: 3, doc: "In x, y and z, in thousandths of a pixel."}
      - {name: maximum_range,    type: i32, unit: m, value: raw / 100, doc: Used by IRIS 2.0 alone.}
      - {name: spare_2,          type: bytes, size: 2}
      - {name: output_type,      type: u16, doc: The data type that is made.}
      - {name: projection_name,  type: text, size: 12, doc: Name of the map projection.}
      - {name: input_type,       type: u16, doc: The data type from which it is made.}
      - {name: projection_type,  type: u8, doc: Kind of projection.}
      - {name: spare_3,          type: bytes, size: 1}
      - {name: radial_smoothing, type: i16, unit: km, value: raw / 100, doc: Length of the smoothing along a ray.}
      - {name: run_count,        type: u16, doc: How often this configuration has run.}
      - {name: zr_constant,      type: i32, value: raw / 1000, doc: Of the relation between reflectivity and rain.}
      - {name: zr_exponent,      type: i32, value: raw / 1000, doc: Exponent of the Z-R relation.}
      - {name: x_smoothing,      type: i16, unit: km, value: raw / 100, doc: Length of the smoothing along x.}
      - {name: y_smoothing,      type: i16, unit: km, value: raw / 100, doc: Length of the smoothing along y.}
      - {name: recording,        type: recording}
      - {name: minor_tasks,      type: text, size: 16, doc: The suffixes of the parts of a hybrid task.}
      - {name: spare_4,          type: bytes, size: 12}
      - {name: colours,          type: colour_scale}

  recording:
    doc: What a RAW product was to take from the scan.
    source: raw_psi_struct
    size: 80
    fields:
      - {name: mask_0,               type: u32, doc: A bit for each of the data types 0 to 31.}
      - {name: last_range,           type: i32, unit: m, value: raw / 100, doc: Range of the last gate to record.}
      - {name: conversion,           type: u32, doc: "0 keeps the types, 1 widens them to two bytes, 2 narrows them to one."}
      - {name: flags,                type: u32, doc: "Bit 0: a file for each sweep. Bit 1: only the types in the mask."}
      - {name: sweep,                type: i32, doc: "Its number from 1, where each sweep has a file."}
      - {name: extended_header_type, type: i32}
      - {name: mask_1,               type: u32, doc: The types 32 to 63.}
      - {name: mask_2,               type: u32, doc: The types 64 to 95.}
      - {name: mask_3,               type: u32, doc: The types 96 to 127.}
      - {name: mask_4,               type: u32, doc: The types 128 to 159.}
      - {name: playback_version,     type: u32}
      - {name: spare,                type: bytes, size: 36}

  colour_scale:
    doc: For products that are pictures.
    source: color_scale_def
    size: 48
    fields:
      - {name: flags,         type: u32, doc: "Bit 8: uneven steps. Bits 10 and 11: the top and the bottom saturate."}
      - {name: first_level,   type: i32, doc: The value of the first colour.}
      - {name: step,          type: i32, doc: From one colour to the next.}
      - {name: colour_count,  type: i16, doc: Number of colours.}
      - {name: set_and_scale, type: u16, doc: "The low byte numbers the set of colours, and the high one the scale."}
      - {name: seams,         array: u16, count: 16, doc: Where the levels of an uneven scale meet.}

  product_end:
    doc: A summary of the site and the task.
    source: product_end
    size: 308
    fields:
      - {name: maker_site,          type: text, size: 16, pad: space, doc: Where the product was made.}
      - {name: maker_version,       type: text, size: 8, doc: Of the IRIS that made the product.}
      - {name: ingest_version,      type: text, size: 8, doc: Of the IRIS that recorded the scan.}
      - {name: oldest_data,         type: time}
      - {name: spare_1,             type: bytes, size: 28}
      - {name: local_minutes_west,  type: i16, unit: min, doc: Of the site's standard time.}
      - {name: hardware_name,       type: text, size: 16, pad: space, doc: Name of the radar.}
      - {name: site_name,           type: text, size: 16, pad: space, doc: Name of the site.}
      - {name: minutes_west,        type: i16, unit: min, doc: Of the zone in which times are recorded.}
      - {name: latitude,            type: i32, unit: degree, value: &wide_angle raw * 360 / 4294967296, doc: North is positive.}
      - {name: longitude,           type: i32, unit: degree, value: *wide_angle, doc: East is positive.}
      - {name: ground_height,       type: i16, unit: m, doc: Above sea level.}
      - {name: tower_height,        type: i16, unit: m, doc: Of the antenna above the ground.}
      - {name: prf,                 type: i32, unit: Hz, doc: Pulses in a second.}
      - {name: pulse_width,         type: i32, unit: us, value: raw / 100, doc: Length of the pulse.}
      - {name: processor_type,      type: u16, doc: Kind of signal processor.}
      - {name: prf_scheme,          type: u16, doc: As in the task.}
      - {name: sample_count,        type: i16, doc: Pulses in a ray.}
      - {name: clutter_filter_file, type: text, size: 12, pad: space, doc: Name of the file of clutter filters.}
      - {name: doppler_filter,      type: u16, doc: The filter of the first gate.}
      - {name: wavelength,          type: i32, unit: cm, value: raw / 100, doc: Transmitted wavelength.}
      - {name: truncation_height,   type: i32, unit: m, value: raw / 100, doc: Above the radar.}
      - {name: first_range,         type: i32, unit: m, value: raw / 100, doc: Range of the first gate.}
      - {name: last_range,          type: i32, unit: m, value: raw / 100, doc: Range of the last gate.}
      - {name: gate_count,          type: i32, doc: Of the longest ray that the task allows.}
      - {name: flags,               type: u16, doc: "Bit 0: the disdrometer failed, and the set-up gave the Z-R relation."}
      - {name: input_count,         type: i16, doc: Files that went into an accumulation.}
      - {name: polarization,        type: u16, doc: As in the task.}
      - {name: i0_h,                type: i16, unit: dBm, value: raw / 100, doc: The intercept of the calibration.}
      - {name: calibration_noise_h, type: i16, unit: dBm, value: raw / 100, doc: "Noise at calibration, horizontal."}
      - {name: radar_constant_h,    type: i16, unit: dB, value: raw / 100, doc: "The radar constant, horizontal."}
      - {name: bandwidth,           type: u16, unit: kHz, doc: Of the receiver.}
      - {name: noise_h,             type: i16, unit: dBm, value: raw / 100, doc: At the time of the scan.}
      - {name: noise_v,             type: i16, unit: dBm, value: raw / 100, doc: "Noise, vertical."}
      - {name: ldr_offset,          type: i16, unit: dB, value: raw / 100, doc: Offset of LDR.}
      - {name: zdr_offset,          type: i16, doc: Repeats the task's ZDR bias.}
      - {name: calibration_flags,   type: u16, doc: As in the task.}
      - {name: more_flags,          type: u16, doc: As in the task's calibration.}
      - {name: spare_2,             type: bytes, size: 18}
      - {name: standard_parallel_1, type: i32, unit: degree, value: *wide_angle, doc: For a Lambert projection.}
      - {name: standard_parallel_2, type: i32, unit: degree, value: *wide_angle, doc: Second standard parallel of the projection.}
      - {name: earth_radius,        type: u32, unit: m, value: raw / 100, doc: At the equator.}
      - {name: inverse_flattening,  type: u32, value: raw / 1000000, doc: Of the projection's ellipsoid.}
      - {name: faults,              type: u32, doc: As in the ingest configuration.}
      - {name: site_mask,           type: u32, doc: The sites in a composite.}
      - {name: log_filter,          type: u16, doc: The filter of the first gate.}
      - {name: has_clutter_map,     type: u16, doc: Whether a clutter map was used.}
      - {name: reference_latitude,  type: i32, unit: degree, value: *wide_angle, doc: Of the projection.}
      - {name: reference_longitude, type: i32, unit: degree, value: *wide_angle, doc: Of the projection.}
      - {name: sequence_number,     type: u16, doc: Such as the product's place on a tape.}
      - {name: colour_numbers,      array: u16, count: 16, doc: For pictures.}
      - {name: melting_level,       type: u16, unit: m, value: raw - 32768, unset: [0], doc: Above sea level.}
      - {name: reference_height,    type: i16, unit: m, doc: Of the radar above the level from which products count.}
      - {name: result_count,        type: i16, doc: For products that end in a list.}
      - {name: wind_speed,          type: u8, unit: m/s, value: raw / 2, doc: Speed of the mean wind.}
      - {name: wind_direction,      type: u8, unit: degree, value: raw * 360 / 256, doc: Its direction.}
      - {name: spare_3,             type: bytes, size: 2}
      - {name: local_zone,          type: text, size: 8, doc: Name of the local time zone.}
      - {name: extension_offset,    type: u32, unit: byte, doc: "Of an extended product header, if there is one."}
      - {name: spare_4,             type: bytes, size: 4}

  ingest_header:
    doc: The second record, which describes the site and the task.
    source: ingest_header
    size: 6144
    fields:
      - {name: identifier,      type: i16, const: 23, doc: Says which structure this is.}
      - {name: version,         type: i16, default: 4, doc: Of this layout.}
      - {name: size,            type: i32, default: 4884, unit: byte, doc: Size of the structure.}
      - {name: reserved,        type: i16}
      - {name: structure_flags, type: u16, default: 1, doc: Bit 0 says that the scan is complete.}
      - {name: configuration,   type: ingest_configuration}
      - {name: task,            type: task}
      - {name: spare,           type: bytes, size: 732}
      - {name: status,          type: processor_status}
      - {name: padding,         type: bytes, size: rest}

  ingest_configuration:
    doc: The site, and how the scan was stored.
    source: ingest_configuration
    size: 480
    fields:
      - {name: file_name,            type: text, size: 80, doc: On the radar's computer.}
      - {name: file_count,           type: i16, doc: "There, each data type of each sweep has a file."}
      - {name: sweeps_done,          type: i16, doc: Sweeps that were completed.}
      - {name: files_size,           type: i32, unit: byte, doc: "Of those files, not of this one."}
      - {name: start,                type: time, doc: Of the volume scan.}
      - {name: spare_1,              type: bytes, size: 12}
      - {name: ray_header_size,      type: i16, default: 12, unit: byte, doc: Size of a ray's header.}
      - {name: extended_header_size, type: i16, unit: byte, doc: With the ray header.}
      - {name: task_size,            type: i16, default: 2612, unit: byte, doc: Size of the task's configuration.}
      - {name: playback_version,     type: i16}
      - {name: spare_2,              type: bytes, size: 4}
      - {name: iris_version,         type: text, size: 8, means: iris_version, doc: Version of IRIS.}
      - {name: hardware_name,        type: text, size: 16, pad: space, means: instrument_name, doc: Name of the radar.}
      - {name: local_minutes_west,   type: i16, unit: min, doc: Of the site's standard time.}
      - {name: site_name,            type: text, size: 16, pad: space, means: site_name, doc: Name of the site.}
      - {name: minutes_west,         type: i16, unit: min, valid: [-840, 720], severity: warning, doc: Of the zone in which times are recorded.}
      - {name: latitude,             type: i32, unit: degree, value: *wide_angle, valid: [-1073741824, 1073741824], affects_reading: true, gives: latitude, doc: North is positive.}
      - {name: longitude,            type: i32, unit: degree, value: *wide_angle, gives: longitude, doc: East is positive.}
      - {name: ground_height,        type: i16, unit: m, doc: Above sea level.}
      - {name: tower_height,         type: i16, unit: m, means: altitude_agl, doc: Of the antenna above the ground.}
      - {name: rays_in_circle,       type: u16, doc: Rays in a whole turn.}
      - {name: first_ray,            type: u16, doc: Which of those begins a sweep.}
      - {name: ray_count,            type: u16, doc: "Places for rays in a sweep, filled or not."}
      - {name: status_size,          type: i16, default: 128, unit: byte, doc: Size of the processor's status.}
      - {name: altitude,             type: i32, unit: m, value: raw / 100, gives: altitude, doc: Of the antenna above sea level.}
      - {name: platform_velocity,    array: i32, count: 3, unit: m/s, value: raw / 100, doc: "East, north and up."}
      - {name: antenna_offset,       array: i32, count: 3, unit: m, value: raw / 100, doc: "From the navigation unit: to starboard, to the bow and up."}
      - {name: faults,               type: u32, bits: fault, means: iris_faults, doc: When the task began.}
      - {name: melting_level,        type: u16, unit: m, value: raw - 32768, unset: [0], means: iris_melting_level, doc: Above sea level.}
      - {name: spare_3,              type: bytes, size: 2}
      - {name: local_zone,           type: text, size: 8, doc: Name of the local time zone.}
      - {name: flags,                type: u32, doc: "Bit 0: the first ray begins at north, and is not centred on it."}
      - {name: dual_pol_setup,       type: text, size: 16, doc: The name of the configuration of the polarimetric algorithms.}
      - {name: spare_4,              type: bytes, size: 228}

  task:
    doc: All that the operator chose. It holds for every sweep.
    source: task_configuration
    size: 2612
    fields:
      - {name: structure,   type: structure_header, default: {identifier: 22, version: 5, size: 2612}}
      - {name: schedule,    type: schedule}
      - {name: processor,   type: processor}
      - {name: calibration, type: calibration}
      - {name: ranges,      type: ranges}
      - {name: scan,        type: scan}
      - {name: radar,       type: radar}
      - {name: identity,    type: identity}
      - {name: comments,    type: text, size: 720, doc: Free text.}

  schedule:
    doc: When the task runs. Times count from midnight, and -1 is none.
    source: task_sched_info
    size: 120
    fields:
      - {name: start,         type: i32, unit: s, doc: When it first runs.}
      - {name: stop,          type: i32, unit: s, doc: When it stops.}
      - {name: skip,          type: i32, unit: s, doc: Between runs.}
      - {name: last_run,      type: i32, unit: s, doc: When it last ran.}
      - {name: last_duration, type: i32, unit: s, doc: How long that took.}
      - {name: last_day,      type: i32, doc: Days since 1970.}
      - {name: flags,         type: u16, doc: "From bit 0: at once, mandatory, skip if late, duration measured, run once, interrupt, hand over."}
      - {name: spare,         type: bytes, size: 94}

  type_mask:
    doc: A bit for each data type.
    source: dsp_data_mask
    size: 24
    fields:
      - {name: mask_0,               type: u32, doc: The types 0 to 31.}
      - {name: extended_header_type, type: i32, example: [0, 1, 2], doc: "0 has the time, 1 adds a moving platform, and 2 is the customer's own."}
      - {name: mask_1,               type: u32, doc: The types 32 to 63.}
      - {name: mask_2,               type: u32, doc: The types 64 to 95.}
      - {name: mask_3,               type: u32, doc: The types 96 to 127.}
      - {name: mask_4,               type: u32, doc: The types 128 to 159.}

  processor:
    doc: The settings of the signal processor.
    source: task_dsp_info and task_dsp_mode_batch
    size: 320
    fields:
      - {name: major_mode,             type: u16, means: iris_major_mode, doc: "The kind of processing; 0 is pulse pairs."}
      - {name: processor_type,         type: u16, doc: Kind of signal processor.}
      - {name: data_types,             type: type_mask, doc: Those in this file.}
      - {name: original_types,         type: type_mask, doc: Those that the scan recorded.}
      - {name: low_prf,                type: u16, unit: Hz, doc: This and the next six are for the batch mode.}
      - {name: low_prf_fraction,       type: u16, unit: Hz, value: raw / 65536, doc: Fractional part of the low PRF.}
      - {name: low_prf_samples,        type: i16, doc: Pulses at the low PRF.}
      - {name: low_prf_averaging,      type: i16, doc: In gates.}
      - {name: reflectivity_unfolding, type: i16, unit: dB, value: raw / 100, doc: The threshold for unfolding in range.}
      - {name: velocity_unfolding,     type: i16, unit: dB, value: raw / 100, doc: Threshold for unfolding velocity in range.}
      - {name: width_unfolding,        type: i16, unit: dB, value: raw / 100, doc: Threshold for unfolding width in range.}
      - {name: spare_1,                type: bytes, size: 70}
      - {name: prf,                    type: i32, unit: Hz, valid: [1, 10000000], affects_reading: true, severity: warning, gives: prt, doc: The higher one of two.}
      - {name: pulse_width,            type: i32, unit: s, value: raw / 100000000, means: pulse_width, doc: Length of the pulse.}
      - {name: prf_scheme,             type: u16, enum: prf_scheme, affects_reading: true, gives: prt_ratio, doc: "One PRF, or the ratio of two."}
      - {name: dual_prf_delay,         type: i16, doc: Pulses that are left out after the PRF changes.}
      - {name: gain_feedback,          type: u16, doc: The code of the automatic gain control.}
      - {name: sample_count,           type: i16, means: n_samples, doc: Pulses in a ray.}
      - {name: gain_control,           type: u16, doc: "0 fixed, 1 by range, 2 automatic."}
      - {name: clutter_filter_file,    type: text, size: 12, pad: space, doc: Name of the file of clutter filters.}
      - {name: doppler_filter,         type: u8, means: iris_doppler_filter, doc: The clutter filter of the first gate.}
      - {name: log_filter,             type: u8, doc: "The same for the logarithmic channel, of old processors."}
      - {name: fixed_gain,             type: i16, value: raw / 1000, doc: "The receiver's gain, if it is fixed."}
      - {name: gas_attenuation,        type: u16, unit: dB/km, value: "(min(raw, 10000) + 10 * max(raw - 10000, 0)) / 100000", doc: Attenuation by gases.}
      - {name: has_clutter_map,        type: u16, doc: Whether a clutter map was used.}
      - {name: phase_sequence,         type: u16, doc: "0 fixed, 1 random, 2 custom, 3 SZ(8/64)."}
      - {name: ray_header_mask,        type: u32, doc: What the processor was to put in the header of a ray.}
      - {name: playback_flags,         type: u16, doc: For recorded time series.}
      - {name: spare_2,                type: bytes, size: 2}
      - {name: custom_header_name,     type: text, size: 16, doc: Of the extended header of type 2.}
      - {name: spare_3,                type: bytes, size: 120}

  calibration:
    doc: The calibration, and the thresholds below which a gate is left empty.
    source: task_calib_info
    size: 320
    fields:
      - {name: slope,                   type: i16, unit: dB, value: raw / 4096, doc: For each count of the logarithmic channel.}
      - {name: log_threshold,           type: i16, unit: dB, value: raw / 16, means: iris_log_threshold, doc: Threshold of the signal above the noise.}
      - {name: clutter_threshold,       type: i16, unit: dB, value: raw / 16, means: iris_clutter_threshold, doc: Threshold of the clutter correction.}
      - {name: sqi_threshold,           type: i16, value: raw / 256, means: iris_sqi_threshold, doc: Threshold of the signal quality index.}
      - {name: signal_threshold,        type: i16, unit: dB, value: raw / 16, means: iris_signal_threshold, doc: Threshold of the weather signal.}
      - {name: spare_1,                 type: bytes, size: 8}
      - {name: reflectivity_at_1km,     type: i16, unit: dBZ, value: raw / 16, means: r_calib_base_dbz_1km_hc, doc: Of a signal as strong as the noise.}
      - {name: total_power_tests,       type: u16, doc: A truth table of the four thresholds that a gate must pass.}
      - {name: reflectivity_tests,      type: u16, doc: Which thresholds censor reflectivity.}
      - {name: velocity_tests,          type: u16, doc: Which censor velocity.}
      - {name: width_tests,             type: u16, doc: Which censor width.}
      - {name: zdr_tests,               type: u16, doc: Which censor ZDR.}
      - {name: spare_2,                 type: bytes, size: 6}
      - {name: flags,                   type: u16, means: iris_processing_flags, doc: "Bits 0 and 2: speckle removal. 4: range normalisation. 9: ship's motion removed. 10 and 11: VELC is unfolded, and free of fall speed. 12 to 14: DBZC is corrected for blockage, attenuation and targets."}
      - {name: spare_3,                 type: bytes, size: 2}
      - {name: ldr_bias,                type: i16, unit: dB, value: raw / 100, means: iris_ldr_bias, doc: Bias of LDR.}
      - {name: zdr_bias,                type: i16, unit: dB, value: raw / 16, means: iris_zdr_bias, doc: Bias of ZDR.}
      - {name: point_clutter_threshold, type: i16, unit: dB, value: raw / 100, doc: Threshold of the filter for point clutter.}
      - {name: point_clutter_skip,      type: u16, doc: "Gates to either side, in the low four bits."}
      - {name: i0_h,                    type: i16, unit: dBm, value: raw / 100, doc: The intercept of the calibration.}
      - {name: i0_v,                    type: i16, unit: dBm, value: raw / 100, doc: "The calibration's I0, vertical."}
      - {name: noise_h,                 type: i16, unit: dBm, value: raw / 100, means: r_calib_noise_hc, doc: At the time of calibration.}
      - {name: noise_v,                 type: i16, unit: dBm, value: raw / 100, means: r_calib_noise_vc, doc: "Noise, vertical."}
      - {name: radar_constant_h,        type: i16, unit: dB, value: raw / 100, means: r_calib_radar_constant_h, doc: "The radar constant, horizontal."}
      - {name: radar_constant_v,        type: i16, unit: dB, value: raw / 100, means: r_calib_radar_constant_v, doc: "The radar constant, vertical."}
      - {name: bandwidth,               type: u16, unit: Hz, value: raw * 1000, means: radar_receiver_bandwidth, doc: Bandwidth of the receiver.}
      - {name: more_flags,              type: u16, doc: Further corrections.}
      - {name: spare_4,                 type: bytes, size: 256}

  ranges:
    doc: Where the gates lie. The processor may average several input gates into one.
    source: task_range_info
    size: 160
    fields:
      - name: first_range
        doc: Range of the first gate.
        type: i32
        unit: m
        value: raw / 100
        erratum: It is not said where in the gate this lies. It is taken for the centre, as Py-ART takes it.
      - {name: last_range,   type: i32, unit: m, value: raw / 100, doc: Range of the last gate., evidence: "It is what the operator asked for, and may lie beyond the last gate."}
      - {name: input_count,  type: i16, doc: Gates before averaging.}
      - {name: gate_count,   type: i16, doc: Number of gates.}
      - {name: input_step,   type: i32, unit: m, value: raw / 100, doc: Between those gates.}
      - {name: gate_length,  type: i32, unit: m, value: raw / 100, valid: [1, 2147483647], affects_reading: true, doc: Between the gates that are recorded.}
      - {name: is_uneven,    type: u16, one_of: [0], severity: warning, affects_reading: true, doc: "The gates are unevenly spaced, in a way that is not described."}
      - {name: averaging,    type: i16, doc: "0 none, 1 pairs, and so on."}
      - {name: smoothing,    type: i16, doc: Likewise.}
      - {name: spare,        type: bytes, size: 134}

  scan:
    doc: How the antenna moves.
    source: task_scan_info
    size: 320
    fields:
      - {name: mode,        type: u16, enum: scan_mode, default: 4, affects_reading: true, gives: sweep_mode, doc: Kind of scan.}
      - {name: resolution,  type: i16, unit: degree, value: raw / 1000, gives: ray_angle_res, doc: "Between rays. In a manual scan, the stored number is that of the rays."}
      - {name: speed,       type: u16, unit: degree/s, value: &angle raw * 360 / 65536, gives: target_scan_rate, doc: Planned speed of the antenna.}
      - {name: sweep_count, type: i16, doc: As planned.}
      - name: plan
        doc: The angles of the scan, in the form that its mode has.
        type: {switch: mode, cases: {3: manual_plan, 5: file_plan, 6: command_plan}, default: angle_plan}
      - {name: spare,       type: bytes, size: rest}

  angle_plan:
    doc: For PPI, sector and RHI scans.
    source: task_ppi_scan_info and task_rhi_scan_info
    size: 200
    fields:
      - {name: first_limit,  type: u16, unit: degree, value: *angle, doc: "The left end of a sector, or the lower end of an RHI."}
      - {name: second_limit, type: u16, unit: degree, value: *angle, doc: The other end.}
      - {name: fixed_angles, array: u16, count: 40, unit: degree, value: *angle, doc: Of each sweep.}
      - {name: spare,        type: bytes, size: 115}
      - {name: first_end,    type: u8, doc: "Where to begin: 0 at the nearer limit, 1 at the first, 2 at the second."}

  manual_plan:
    doc: For a scan that the operator steers.
    source: task_manual_scan_info
    size: 200
    fields:
      - {name: flags,     type: u16, doc: "Bit 0: record without end. Bits 1 and 2: go to the azimuth and the elevation first."}
      - {name: spare_1,   type: bytes, size: 2}
      - {name: azimuth,   type: u32, unit: degree, value: *wide_angle, doc: Azimuth at the start.}
      - {name: elevation, type: i32, unit: degree, value: *wide_angle, doc: Elevation at the start.}
      - {name: spare_2,   type: bytes, size: 188}

  file_plan:
    doc: For a scan whose angles a file lists.
    source: task_file_scan_info
    size: 200
    fields:
      - {name: azimuth,   type: u16, unit: degree, value: *angle, doc: The first.}
      - {name: elevation, type: i16, unit: degree, value: *angle, doc: The first.}
      - {name: file_name, type: text, size: 12, pad: space, doc: Name of the file of angles.}
      - {name: spare,     type: bytes, size: 184}

  command_plan:
    doc: For a task that runs a program.
    source: task_exec_scan_info
    size: 200
    fields:
      - {name: command, type: text, size: 160, doc: The command.}
      - {name: spare,   type: bytes, size: 40}

  radar:
    doc: The transmitter and the antenna.
    source: task_misc_info
    size: 320
    fields:
      - {name: wavelength,        type: i32, unit: cm, value: raw / 100, valid: [1, 100000], severity: warning, affects_reading: true, gives: frequency, doc: Transmitted wavelength.}
      - {name: serial_number,     type: text, size: 16, pad: space, doc: Of the transmitter and receiver.}
      - {name: power,             type: i32, unit: W, doc: Of the transmitter.}
      - {name: flags,             type: u16, doc: "Bit 0: simulated signals. 1: the scan was stopped early. 4: keep the file. 5: a clutter map."}
      - {name: polarization,      type: u16, enum: polarization, gives: polarization_mode, doc: Transmitted polarisation.}
      - {name: truncation_height, type: i32, unit: m, value: raw / 100, doc: Rays end this far above the radar.}
      - {name: spare_1,           type: bytes, size: 30}
      - {name: comment_size,      type: i16, unit: byte, doc: Size of the comments.}
      - {name: beam_width_h,      type: u32, unit: degree, value: *wide_angle, means: radar_beam_width_h, doc: Horizontal beam width.}
      - {name: beam_width_v,      type: u32, unit: degree, value: *wide_angle, means: radar_beam_width_v, doc: Vertical beam width.}
      - {name: customer_words,    array: u32, count: 10, doc: For the owner's own use.}
      - {name: spare_2,           type: bytes, size: 208}

  identity:
    doc: Which task this is.
    source: task_end_info
    size: 320
    fields:
      - {name: major_number, type: i16, doc: Number of the task.}
      - {name: minor_number, type: i16, doc: "Of this part of a hybrid task, from 1; otherwise 0."}
      - {name: name,         type: text, size: 12, pad: space, means: scan_name, doc: Name of the task.}
      - {name: description,  type: text, size: 80, pad: space, means: iris_description, doc: What it is for.}
      - {name: part_count,   type: i32, doc: Of a hybrid task.}
      - {name: state,        type: u16, doc: "0 none, 1 being changed, 2 inactive, 3 scheduled, 4 running."}
      - {name: spare_1,      type: bytes, size: 2}
      - {name: start,        type: time}
      - {name: classifiers,  array: u8, count: 6, doc: Which classifier fills each group of bits in HCLASS.}
      - {name: spare_2,      type: bytes, size: 198}

  processor_status:
    doc: What the signal processor reported once it was set up, in its own units.
    source: gparm
    size: 128
    fields:
      - {name: revision,             type: u16, doc: With the serial number.}
      - {name: gate_count,           type: u16, doc: Number of gates.}
      - {name: measured_period,      type: u16, doc: Of the trigger.}
      - {name: tags,                 array: u16, count: 2, doc: The 32 tag bits.}
      - {name: log_noise,            type: u16, doc: Noise of the LOG channel.}
      - {name: i_noise,              type: i16, doc: Noise level of I.}
      - {name: q_noise,              type: i16, doc: Noise level of Q.}
      - {name: latched_status,       type: u16}
      - {name: status_1,             type: u16}
      - {name: diagnostics,          array: u16, count: 2}
      - {name: sample_count,         type: u16, doc: Pulses in a ray.}
      - {name: trigger_count,        array: u16, count: 2, doc: The low word and the high one.}
      - {name: gates_acquired,       type: u16, doc: Gates that were taken.}
      - {name: gates_processed,      type: u16, doc: Gates that were processed.}
      - {name: status_2,             type: u16}
      - {name: noise_range,          type: u16, unit: km, doc: Where the noise was sampled.}
      - {name: noise_period,         type: u16}
      - {name: shortest_periods,     array: u16, count: 4, doc: For each pulse width.}
      - {name: pulse_width_bits,     type: u16}
      - {name: pulse_width_choice,   type: u16}
      - {name: generated_period,     type: u16, doc: The time between triggers that is generated.}
      - {name: wanted_period,        type: u16, doc: The one that was asked for.}
      - {name: period_at_ray_start,  type: u16, doc: The one at the start of the ray.}
      - {name: period_at_ray_end,    type: u16, doc: The one at its end.}
      - {name: processing_flags,     type: u16}
      - {name: slope,                type: i16}
      - {name: log_threshold,        type: i16, doc: Threshold of the signal above the noise.}
      - {name: clutter_threshold,    type: i16, doc: Threshold of the clutter correction.}
      - {name: sqi_threshold,        type: u16, doc: Threshold of the signal quality index.}
      - {name: signal_threshold,     type: i16, doc: Threshold of the weather signal.}
      - {name: reflectivity_at_1km,  type: i16, doc: The calibration reflectivity.}
      - {name: iq_sample,            type: u16}
      - {name: log_sample,           type: u16}
      - {name: averaging,            type: u16}
      - {name: more_diagnostics,     array: u16, count: 2}
      - {name: ray_header_mask,      type: u16}
      - {name: i_noise_squared,      array: u16, count: 2, doc: The low word and the high one of its mean.}
      - {name: q_noise_squared,      array: u16, count: 2}
      - {name: noise_mean,           type: i16, doc: Mean of the noise.}
      - {name: noise_deviation,      type: i16, doc: Its standard deviation.}
      - {name: noise_ratio,          type: i16, unit: dB, value: raw / 100, doc: Horizontal to vertical.}
      - {name: frequency_control,    type: i16}
      - {name: interference_filter,  type: u16, doc: With the minor version and the code of the saturation power.}
      - {name: interference_limits,  array: i16, count: 2}
      - {name: status_3,             type: u16}
      - {name: burst_slew,           type: i16, unit: us, value: raw / 100}
      - {name: polarization_flags,   type: u16}
      - {name: mask_spacing,         type: u16, unit: cm, doc: Of the range mask.}
      - {name: status_4,             type: u16}
      - {name: spare,                array: u16, count: 5}

  sweep:
    doc: The records that bear one sweep's number.
    source: RAW Product Format
    params: {extension: {type: int, example: [0, 1, 2]}}
    fields:
      - {name: number, let: "peek(i16, 2)", doc: Number of the sweep.}
      - name: content
        type: sweep_data
        across: {size: 6144, head: record_head, while: "peek(i16, 2) == number and peek(i16, 4) != 12 or peek(i16, 2) == number and peek(i16, 12) != 24"}

  record_head:
    doc: Opens each record of a sweep. A field that is None is as it should be, and follows every edit.
    source: raw_prod_bhdr
    size: 12
    params: {index: int, record_start: int, first_item: int, first_item_start: int}
    fields:
      - {name: record, type: u16, usual: record_start // 6144 % 65536, doc: "Its place in the file, from 0."}
      - {name: sweep,  type: i16, default: 1, example: [1], doc: From 1.}
      - name: ray_offset
        type: i16
        usual: 12 if index == 0 else first_item_start
        doc: Of the first ray that begins in this record; -1 if none does.
        erratum: In a sweep's first record it points to the data headers, not to a ray.
      - {name: ray,    type: u16, usual: first_item % 65536, doc: "That ray's place in the sweep, with each data type counted."}
      - {name: flags,  type: u16, one_of: [0], severity: warning, affects_reading: true, doc: Bit 0 says that the record's data are invalid.}
      - {name: spare,  type: bytes, size: 2}

  sweep_data:
    doc: A header for each data type; then for each angle, a ray of each type in that order.
    source: RAW Product Format
    params: {extension: {type: int, example: [0, 1, 2]}}
    fields:
      - {name: headers, list: data_header, until: "peek(i16, 0) != 24", unique: data_type, example: [1, 2]}
      - name: rays
        list: ray
        with:
          place: index
          kinds: "[header.data_type for header in headers]"
          widths: "[header.bits for header in headers]"
        size: rest
        bulk: true
        padded: true
        tail: padding
        example: [0, 2, 4]
    rules:
      - name: ray_count
        check: len(rays) == sum([header.ray_count for header in headers])
        at: rays
        message: there are {found} rays of all data types, but the headers state {stated}
        shows: {found: len(rays), stated: "sum([header.ray_count for header in headers])"}
        affects_reading: true

  data_header:
    doc: Describes one data type in one sweep.
    source: ingest_data_header
    size: 76
    fields:
      - {name: identifier,      type: i16, const: 24, doc: Says which structure this is.}
      - {name: version,         type: i16, default: 3, doc: Of this layout.}
      - {name: size,            type: i32, unit: byte, doc: Of this type's file on the radar's computer.}
      - {name: reserved,        type: i16}
      - {name: structure_flags, type: u16, default: 1, doc: Bit 0 says that the sweep is complete.}
      - {name: start,           type: time, doc: Of the sweep.}
      - {name: sweep,           type: i16, default: 1, doc: From 1.}
      - {name: rays_in_circle,  type: i16, doc: Rays in a whole turn.}
      - {name: first_ray,       type: i16, doc: Which of those begins the sweep.}
      - {name: ray_count,       type: i16, doc: "Places for rays, filled or not."}
      - {name: rays_written,    type: i16, doc: Those that are filled.}
      - {name: fixed_angle,     type: u16, unit: degree, value: *angle, doc: The angle that the sweep holds.}
      - {name: bits,            type: i16, example: [8, 16], doc: In a gate.}
      - {name: data_type,       type: u16, enum: data_type, doc: "What its gates measure, and how they are coded."}
      - {name: spare,           type: bytes, size: 36}

  ray:
    doc: One data type at one angle. A ray that the antenna missed is only the code that ends it.
    source: RAW Product Format
    params: &of_ray
      place: {type: int, example: [0, 1]}
      kinds: {type: [int], example: [2, 9]}
      widths: {type: [int], example: [8, 16]}
      extension: {type: int, example: [0, 1, 2]}
    fields:
      - name: content
        type: unpacked_ray
        with: {kind: "kinds[place % len(kinds)]", width: "widths[place % len(widths)]"}
        runs: {code: u16, copies: raw - 0x8000, repeats: raw if 2 < raw < 0x8000 else 0, fill: 0, ends: raw == 1}

  unpacked_ray:
    doc: The data type decides how its gates are coded.
    source: Data Types
    params:
      kind: {type: int, example: [0, 2, 9, 14, 100]}
      width: {type: int, example: [8, 16]}
      extension: {type: int, example: [0, 1, 2]}
    fields:
      - name: data
        doc: The ray's header and gates.
        if: remaining > 0
        type:
          switch: kind
          about: data type
          default: plain_codes
          cases: {
            0: extended_header, 1: decibels_8, 2: decibels_8, 3: velocity_8, 4: width_8, 5: zdr_8,
            7: decibels_8, 8: hundredths_16, 9: hundredths_16, 10: hundredths_16, 11: width_16, 12: hundredths_16,
            13: rain_rate_16, 14: kdp_8, 15: hundredths_16, 16: phase_8, 17: unfolded_velocity_8, 18: correlation_8,
            19: correlation_8, 20: correlation_16, 21: hundredths_16, 22: hundredths_16, 23: correlation_16, 24: phase_16,
            25: ldr_8, 26: hundredths_16, 27: ldr_8, 28: hundredths_16, 32: height_8, 33: liquid_16,
            35: shear_8, 36: gradient_16, 37: accumulation_16, 40: gradient_16, 41: wind_16, 42: wind_16,
            43: direction_16, 44: direction_16, 45: time_16, 46: correlation_8, 47: correlation_16, 48: correlation_8,
            49: correlation_16, 50: phase_8, 51: phase_16, 52: phase_8, 53: phase_16, 55: classes_8,
            56: classes_16, 57: zdr_8, 58: hundredths_16, 61: decibels_8, 62: hundredths_16, 63: decibels_8,
            64: hundredths_16, 65: decibels_8, 66: hundredths_16, 71: decibels_8, 72: hundredths_16, 73: decibels_8,
            74: hundredths_16, 75: correlation_8, 76: correlation_16, 77: decibels_8, 78: hundredths_16, 79: decibels_8,
            80: hundredths_16, 81: correlation_8, 82: correlation_16, 83: decibels_8, 84: hundredths_16, 85: decibels_8,
            86: hundredths_16, 87: decibels_8, 88: hundredths_16}

  ray_header:
    doc: Where the antenna pointed while the ray was sampled.
    source: ray_header
    size: 12
    fields:
      - {name: first_azimuth,   type: u16, unit: degree, value: *angle, doc: "With two PRFs, the lowest bit tells which this ray has."}
      - {name: first_elevation, type: u16, unit: degree, value: *angle, doc: Elevation at the start.}
      - {name: last_azimuth,    type: u16, unit: degree, value: *angle, doc: Azimuth at the end.}
      - {name: last_elevation,  type: u16, unit: degree, value: *angle, doc: Elevation at the end.}
      - {name: gate_count,      type: i16, doc: Number of gates.}
      - {name: seconds,         type: u16, unit: s, doc: Since the sweep began.}

  extended_header:
    doc: The data type XHDR, which has no gates.
    source: extended_header_v0, extended_header_v1 and extended_header_v2
    params: {extension: {type: int, example: [0, 1, 2]}}
    fields:
      - {name: header,            type: ray_header, default: {gate_count: 1}}
      - {name: milliseconds,      type: i32, unit: ms, doc: Since the sweep began.}
      - {name: calibration_level, type: i16, doc: Of the calibration signal.}
      - {name: platform,          type: platform, if: extension == 1}
      - {name: further,           type: bytes, size: rest, align: 2, example: [0, 14], doc: "Spare in type 0, and the customer's own in type 2."}

  platform:
    doc: The state of a moving platform.
    source: extended_header_v1
    size: 48
    fields:
      - {name: azimuth,             type: u16, unit: degree, value: *angle, doc: Over the earth.}
      - {name: elevation,           type: i16, unit: degree, value: *angle, doc: Elevation of the antenna.}
      - {name: train_order,         type: u16, unit: degree, value: *angle, doc: The azimuth of the pedestal.}
      - {name: elevation_order,     type: i16, unit: degree, value: *angle, doc: The elevation of the pedestal.}
      - {name: pitch,               type: i16, unit: degree, value: *angle, means: pitch, doc: Pitch of the platform.}
      - {name: roll,                type: i16, unit: degree, value: *angle, means: roll, doc: Its roll.}
      - {name: heading,             type: u16, unit: degree, value: *angle, means: heading, doc: Its heading.}
      - {name: azimuth_rate,        type: i16, unit: degree/s, value: *angle, doc: How fast the azimuth changes.}
      - {name: elevation_rate,      type: i16, unit: degree/s, value: *angle, doc: How fast the elevation changes.}
      - {name: pitch_rate,          type: i16, unit: degree/s, value: *angle, means: pitch_rate, doc: How fast the pitch changes.}
      - {name: roll_rate,           type: i16, unit: degree/s, value: *angle, means: roll_rate, doc: How fast the roll changes.}
      - {name: latitude,            type: i32, unit: degree, value: *wide_angle, means: latitude, doc: North is positive.}
      - {name: longitude,           type: i32, unit: degree, value: *wide_angle, means: longitude, doc: East is positive.}
      - {name: heading_rate,        type: i16, unit: degree/s, value: *angle, means: heading_rate, doc: How fast the heading changes.}
      - {name: altitude,            type: i16, unit: m, means: altitude, doc: Above sea level.}
      - {name: velocity_east,       type: i16, unit: m/s, value: raw / 100, means: eastward_velocity, doc: Eastward speed of the platform.}
      - {name: velocity_north,      type: i16, unit: m/s, value: raw / 100, means: northward_velocity, doc: Its northward speed.}
      - {name: age,                 type: i32, unit: ms, doc: Since the navigation unit last reported.}
      - {name: velocity_up,         type: i16, unit: m/s, value: raw / 100, means: vertical_velocity, doc: Its upward speed.}
      - {name: is_navigation_good,  type: u16, doc: Whether the navigation system works.}
      - {name: velocity_correction, type: i16, doc: What the platform's motion adds to the radial velocity.}

  decibels_8:
    doc: Reflectivities and ratios in half decibels.
    source: 1-byte Reflectivity Format
    erratum: The code 255 means "not scanned" only in other products. Here it is a value, as for velocity, width and ZDR.
    fields:
      - &ray_header {name: header, type: ray_header}
      - {name: gates, array: u8, count: header.gate_count, unit: dB, value: (raw - 64) / 2, special: &zero_is_empty {0: below_threshold}, doc: Codes from the nearest gate outward.}
      - &surplus {name: surplus, type: bytes, size: rest, align: 2, example: [0], doc: "What follows the stated gates: as a rule, only a byte that fills the last word."}

  velocity_8:
    doc: A share of the Nyquist velocity.
    source: 1-byte Velocity Format
    fields:
      - *ray_header
      - {name: gates, array: u8, count: header.gate_count, unit: m/s, value: (raw - 128) * nyquist / 127, given: [nyquist], special: *zero_is_empty, doc: Codes from the nearest gate outward.}
      - *surplus

  width_8:
    doc: A share of the Nyquist velocity of the higher PRF alone.
    source: 1-byte Width Format
    fields:
      - *ray_header
      - {name: gates, array: u8, count: header.gate_count, unit: m/s, value: raw * single_nyquist / 256, given: [single_nyquist], special: *zero_is_empty, doc: Codes from the nearest gate outward.}
      - *surplus

  zdr_8:
    doc: Sixteenths of a decibel.
    source: 1-byte ZDR Format
    fields:
      - *ray_header
      - {name: gates, array: u8, count: header.gate_count, unit: dB, value: (raw - 128) / 16, special: *zero_is_empty, doc: Codes from the nearest gate outward.}
      - *surplus

  kdp_8:
    doc: A logarithmic scale to either side of zero, divided by the wavelength in centimetres.
    source: 1-byte KDP Format
    fields:
      - *ray_header
      - {name: gates, array: u8, count: header.gate_count, unit: degree/km, value: "max(-1, min(raw - 128, 1)) * 0.25 * 600 ** ((abs(raw - 128) - 1) / 126) / wavelength", given: [wavelength], special: &byte_ends {0: below_threshold, 255: not_scanned}, doc: Codes from the nearest gate outward.}
      - *surplus

  phase_8:
    doc: A phase, modulo 180 degrees.
    source: 1-byte PhiDP Format
    fields:
      - *ray_header
      - {name: gates, array: u8, count: header.gate_count, unit: degree, value: (raw - 1) * 180 / 254, special: *byte_ends, doc: Codes from the nearest gate outward.}
      - *surplus

  unfolded_velocity_8:
    doc: A fixed span of 75 m/s to either side.
    source: 1-byte Unfolded Velocity Format
    fields:
      - *ray_header
      - {name: gates, array: u8, count: header.gate_count, unit: m/s, value: (raw - 128) * 75 / 127, special: *byte_ends, doc: Codes from the nearest gate outward.}
      - *surplus

  correlation_8:
    doc: The code is linear in the square of the value.
    source: 1-byte Signal Quality Index Format
    fields:
      - *ray_header
      - {name: gates, array: u8, count: header.gate_count, unit: "1", value: "sqrt(max(raw - 1, 0) / 253)", special: *byte_ends, doc: Codes from the nearest gate outward.}
      - *surplus

  ldr_8:
    doc: Fifths of a decibel.
    source: 1-byte LDR Format
    fields:
      - *ray_header
      - {name: gates, array: u8, count: header.gate_count, unit: dB, value: (raw - 226) / 5, special: *byte_ends, doc: Codes from the nearest gate outward.}
      - *surplus

  height_8:
    doc: Tenths of a kilometre. The code 254 is a top that lies above the scan.
    source: 1-byte Echo Tops Format
    fields:
      - *ray_header
      - {name: gates, array: u8, count: header.gate_count, unit: km, value: (raw - 1) / 10, special: {0: below_threshold, 254: missing, 255: not_scanned}, doc: Codes from the nearest gate outward.}
      - *surplus

  shear_8:
    doc: Steps of 0.2 m/s in a kilometre.
    source: 1-byte Wind Shear Format
    fields:
      - *ray_header
      - {name: gates, array: u8, count: header.gate_count, unit: m/s/km, value: (raw - 128) / 5, special: *byte_ends, doc: Codes from the nearest gate outward.}
      - *surplus

  classes_8:
    doc: The results of up to three classifiers, in the bits 0 to 2, 3 to 5, and 6 and 7.
    source: 1-byte HydroClass Format
    fields:
      - *ray_header
      - {name: gates, array: u8, count: header.gate_count, special: *byte_ends, doc: Codes from the nearest gate outward.}
      - *surplus

  hundredths_16:
    doc: Hundredths of the type's own unit.
    source: 2-byte Reflectivity Format, and those of velocity, ZDR, KDP, LDR and SNR
    erratum: The code 65535 means "not scanned" only in other products. Readers of RAW files do not expect it.
    fields:
      - *ray_header
      - {name: gates, array: u16, count: header.gate_count, value: (raw - 32768) / 100, special: &word_ends {0: below_threshold, 65535: reserved}, doc: Codes from the nearest gate outward.}
      - *surplus

  width_16:
    doc: Centimetres in a second.
    source: 2-byte Width Format
    fields:
      - *ray_header
      - {name: gates, array: u16, count: header.gate_count, unit: m/s, value: raw / 100, special: *word_ends, doc: Codes from the nearest gate outward.}
      - *surplus

  phase_16:
    doc: A phase over the whole circle.
    source: 2-byte PhiDP Format
    fields:
      - *ray_header
      - {name: gates, array: u16, count: header.gate_count, unit: degree, value: (raw - 1) * 360 / 65534, special: *word_ends, doc: Codes from the nearest gate outward.}
      - *surplus

  correlation_16:
    doc: Linear from 0 to 1.
    source: 2-byte Signal Quality Index Format
    fields:
      - *ray_header
      - {name: gates, array: u16, count: header.gate_count, unit: "1", value: (raw - 1) / 65533, special: *word_ends, doc: Codes from the nearest gate outward.}
      - *surplus

  rain_rate_16:
    doc: A float with an exponent of 4 bits and a mantissa of 12.
    source: 2-byte Rainfall Rate Format
    fields:
      - *ray_header
      - {name: gates, array: u16, count: header.gate_count, unit: mm/h, value: "(((raw & 4095) + 4096 * min(raw >> 12, 1) << max((raw >> 12) - 1, 0)) - 1) / 10000", special: *word_ends, doc: Codes from the nearest gate outward.}
      - *surplus

  accumulation_16:
    doc: The same kind of float, in which zero is a value.
    source: 2-byte Floating Liquid Format
    fields:
      - *ray_header
      - {name: gates, array: u16, count: header.gate_count, unit: mm, value: "((raw & 4095) + 4096 * min(raw >> 12, 1) << max((raw >> 12) - 1, 0)) / 1000", special: {65535: not_scanned}, doc: Codes from the nearest gate outward.}
      - *surplus

  liquid_16:
    doc: Thousandths of a millimetre of water.
    source: 2-byte VIL Format
    fields:
      - *ray_header
      - {name: gates, array: u16, count: header.gate_count, unit: kg/m2, value: (raw - 1) / 1000, special: *word_ends, doc: Codes from the nearest gate outward.}
      - *surplus

  gradient_16:
    doc: A gradient of the wind.
    source: 2-byte Divergence Format and 2-byte Deformation Format
    fields:
      - *ray_header
      - {name: gates, array: i16, count: header.gate_count, unit: 1/s, value: raw / 10000000, special: &signed_end {32767: not_scanned}, doc: Codes from the nearest gate outward.}
      - *surplus

  wind_16:
    doc: Centimetres in a second.
    source: 2-byte Vertical Velocity Format
    fields:
      - *ray_header
      - {name: gates, array: i16, count: header.gate_count, unit: m/s, value: raw / 100, special: *signed_end, doc: Codes from the nearest gate outward.}
      - *surplus

  direction_16:
    doc: Tenths of a degree.
    source: 2-byte Horizontal Wind Direction Format
    fields:
      - *ray_header
      - {name: gates, array: i16, count: header.gate_count, unit: degree, value: raw / 10, doc: Codes from the nearest gate outward.}
      - *surplus

  time_16:
    doc: Seconds to either side of the time of the product.
    source: 2-byte Time Format
    fields:
      - *ray_header
      - {name: gates, array: u16, count: header.gate_count, unit: s, value: raw - 32768, special: *word_ends, doc: Codes from the nearest gate outward.}
      - *surplus

  classes_16:
    doc: The results of up to six classifiers, with each byte as in the one-byte type.
    source: 2-byte HydroClass Format
    fields:
      - *ray_header
      - {name: gates, array: u16, count: header.gate_count, special: *word_ends, doc: Codes from the nearest gate outward.}
      - *surplus

  plain_codes:
    doc: Flags, users' types, and any type whose scale is not known. The values are the codes.
    source: Constants
    params: {width: {type: int, example: [8, 16]}}
    fields:
      - *ray_header
      - {name: gates, array: {switch: width, cases: {16: u16, 32: u32}, default: u8}, count: header.gate_count, special: *zero_is_empty, doc: Codes from the nearest gate outward.}
      - *surplus

enums:
  structure:
    source: structure_header
    open: true
    values: {22: task, 23: ingest_header, 24: data_header, 25: tape_inventory, 26: product_configuration, 27: product_header, 28: tape_header}

  scan_mode:
    source: task_scan_info
    open: true
    values:
      1: {name: sector, means: sector}
      2: {name: rhi, means: rhi}
      3: manual
      4: {name: ppi, means: azimuth_surveillance}
      5: {name: file, doc: The angles come from a file.}
      6: {name: command, doc: A program is run.}
      7: {name: full_rhi, means: elevation_surveillance, doc: "Whole turns in elevation, as of a tail radar."}

  prf_scheme:
    doc: The lower PRF is N / (N + 1) of the higher, which multiplies the Nyquist velocity by N.
    source: task_dsp_info, and 1-byte Velocity Format
    open: true
    values: {0: single, 1: ratio_2_3, 2: ratio_3_4, 3: ratio_4_5}

  polarization:
    source: The C header dsp_lib.h
    open: true
    values:
      0: {name: horizontal, means: horizontal}
      1: {name: vertical, means: vertical}
      2: {name: alternating, means: hv_alt, doc: It halves the Nyquist velocity.}
      3: {name: simultaneous, means: hv_sim}
      7: unchanged

  fault:
    source: ingest_configuration
    open: true
    values: {0: built_in_test, 1: critical_built_in_test, 2: antenna_control, 3: critical_antenna_control, 4: critical_system, 5: product_generator, 6: output, 7: system}

  data_type:
    doc: The guide's names without "DB_". `means` is the ODIM quantity.
    source: Constants
    open: true
    values:
      0: {name: xhdr, doc: Extended headers.}
      1: {name: dbt, means: TH, doc: Reflectivity before clutter removal.}
      2: {name: dbz, means: DBZH, doc: Reflectivity.}
      3: {name: vel, means: VRADH, doc: Radial velocity.}
      4: {name: width, means: WRADH, doc: Spectrum width.}
      5: {name: zdr, means: ZDR, doc: Differential reflectivity.}
      6: {name: orain, doc: An old rain rate.}
      7: {name: dbzc, means: DBZH, doc: Fully corrected reflectivity.}
      8: {name: dbt2, means: TH}
      9: {name: dbz2, means: DBZH}
      10: {name: vel2, means: VRADH}
      11: {name: width2, means: WRADH}
      12: {name: zdr2, means: ZDR}
      13: {name: rainrate2, means: RATE, doc: Rain rate.}
      14: {name: kdp, means: KDP, doc: Specific differential phase.}
      15: {name: kdp2, means: KDP}
      16: {name: phidp, means: PHIDP, doc: Differential phase.}
      17: {name: velc, means: VRADDH, doc: Unfolded velocity.}
      18: {name: sqi, means: SQIH, doc: Signal quality index.}
      19: {name: rhohv, means: RHOHV, doc: Co-polar correlation.}
      20: {name: rhohv2, means: RHOHV}
      21: {name: dbzc2, means: DBZH}
      22: {name: velc2, means: VRADDH}
      23: {name: sqi2, means: SQIH}
      24: {name: phidp2, means: PHIDP}
      25: {name: ldrh, means: LDR, doc: Linear depolarisation ratio when sending H.}
      26: {name: ldrh2, means: LDR}
      27: {name: ldrv, doc: The same when sending V.}
      28: ldrv2
      29: {name: flags, doc: Flags for each gate.}
      30: flags2
      31: {name: float32, doc: A trial of floats.}
      32: {name: height, doc: Height of echo tops.}
      33: {name: vil2, means: VIL, doc: Vertically integrated liquid.}
      34: {name: raw, doc: No particular type.}
      35: {name: shear, doc: Wind shear.}
      36: {name: diverge2, doc: Divergence.}
      37: {name: fliquid2, means: ACRR, doc: Accumulated rain.}
      38: {name: user, doc: The user's own.}
      39: {name: other, doc: Unspecified.}
      40: {name: deform2, doc: Deformation.}
      41: {name: vvel2, doc: Vertical velocity.}
      42: {name: hvel2, doc: Horizontal velocity.}
      43: {name: hdir2, doc: Wind direction.}
      44: {name: axdil2, doc: Axis of dilatation.}
      45: {name: time2, doc: Time of the data.}
      46: {name: rhoh, doc: Cross-polar correlation when sending H.}
      47: rhoh2
      48: {name: rhov, doc: The same when sending V.}
      49: rhov2
      50: {name: phih, doc: Cross-polar phase when sending H.}
      51: phih2
      52: {name: phiv, doc: The same when sending V.}
      53: phiv2
      54: user2
      55: {name: hclass, means: CLASS, doc: Echo classes.}
      56: {name: hclass2, means: CLASS}
      57: {name: zdrc, means: ZDR, doc: Corrected differential reflectivity.}
      58: {name: zdrc2, means: ZDR}
      59: {name: temperature16, doc: Temperature.}
      60: {name: vir16, doc: Vertically integrated reflectivity.}
      61: {name: dbtv8, means: TV, doc: Vertical reflectivity before clutter removal.}
      62: {name: dbtv16, means: TV}
      63: {name: dbzv8, means: DBZV, doc: Vertical reflectivity.}
      64: {name: dbzv16, means: DBZV}
      65: {name: snr8, means: SNRHC, doc: Signal-to-noise ratio.}
      66: {name: snr16, means: SNRHC}
      67: {name: albedo8, doc: Albedo.}
      68: albedo16
      69: {name: vild16, doc: Density of integrated liquid.}
      70: {name: turb16, doc: Turbulence.}
      71: {name: dbte8, doc: Reflectivity from both channels before clutter removal.}
      72: dbte16
      73: {name: dbze8, doc: Reflectivity from both channels.}
      74: dbze16
      75: {name: pmi8, doc: Polarimetric meteorological index.}
      76: pmi16
      77: {name: log8, doc: Ratio of signal and noise together to noise.}
      78: log16
      79: {name: csp8, doc: Power of clutter over that of the signal.}
      80: csp16
      81: {name: ccor8, means: URHOHV, doc: Uncorrected co-polar correlation.}
      82: {name: ccor16, means: URHOHV}
      83: {name: ah8, means: PIA, doc: Integrated attenuation of H.}
      84: {name: ah16, means: PIA}
      85: {name: av8, doc: Integrated attenuation of V.}
      86: av16
      87: {name: azdr8, doc: Integrated attenuation of ZDR.}
      88: azdr16
