language: 1
kind: binary
name: wsr98d
title: WSR-98D base data and products
doc: >-
  The standard format of China's weather radars. Common blocks describe the site, the task and
  its cuts; radials or a product follow. Nothing is padded or aligned.
source: WSR-98D Doppler Weather Radar, Description of Base Data Format (Beijing Metstar, 2013)
evidence: >-
  Confirmed on two volumes and two products. Not seen in them: names outside ASCII, the special
  codes 1 to 3, and LZO radials. They do not settle where in its gate a range lies.
endian: little
encodings: [utf-8, gb18030]
root: file
recognised_by: peek(char4, 0) == 'RSTM' or peek(u32, 0) == 0 and peek(i32, 8) == 16

constants:
  unset: -999999

in_words:
  radials_begin: the file ends at +{ahead}, or a believable phased-array radial starts there

choices:
  file:
    about: generic type
    switch: peek(i32, 8)
    cases: {1: base_data, 2: product, 16: phased_array}

functions:
  radials_begin:
    doc: Whether the file ends, or a believable phased-array radial starts, this far ahead.
    params: {ahead: int, cut_count: int}
    value: >-
      ahead == remaining
      or 1 <= peek(i32, ahead + 16) <= cut_count
      and 0 <= peek(i32, ahead + 44) <= 64
      and 32 * peek(i32, ahead + 44) <= peek(i32, ahead + 40) < 0x1000000
      and ahead + 128 <= remaining

blocks:
  base_data:
    doc: A volume, or part of one, from a radar with a dish.
    source: Section 1.4
    evidence: Confirmed on a version 2.0 volume.
    fields:
      - {name: header, type: generic_header, default: {generic_type: 1}}
      - {name: site,   type: site}
      - {name: task,   type: task}
      - {name: cuts,   list: cut, count: task.cut_count, example: [1, 2, 3]}
      - name: radials
        list: radial
        with: {cut_count: task.cut_count}
        size: rest
        bulk: true
        padded: true
        last: state == 4
        resync: &believable 0 <= state <= 6 and 0 <= spot_blank <= 1 and 1 <= cut_number <= 256 and 1 <= moment_count <= 64 and length >= 32 * moment_count
        tail: trailing
        example: [0, 1, 3, 6]
    rules:
      - &nothing_trails {name: trailing, check: len(trailing) == 0, at: trailing, severity: warning, message: bytes follow the last radial}
      - name: nyquist_prf
        at: cuts
        # A quarter of the speed of light is 74.95 m/us. Alternating polarisations halve the Nyquist speed.
        # A writer that does not know the second PRF can only say "single", so much is allowed without one.
        check: >-
          [cut.dealiasing_mode != 1 or cut.wave_form not in [0, 1, 2]
           or not (site.frequency > 1 and cut.prf_1 > 1 and cut.nyquist_speed > 0)
           or (0.4 if task.polarization == 4 or cut.prf_2 <= 1 else 0.9) < cut.nyquist_speed * site.frequency / (74.95 * cut.prf_1)
           < (16 if cut.prf_2 <= 1 else 1.1)
           for cut in cuts]
        in_words: >-
          in a cut with one PRF and the wave form CS, CD or CDX, `nyquist_speed` is 0.9 to 1.1 times what the PRF
          and the frequency give. It may be as low as 0.4 times that with alternating polarisation, and 0.4 to 16
          times if `prf_2` is unset
        message: the Nyquist speed of cut {cut} is {stated} m/s, but its one PRF of {prf} Hz at {frequency} MHz gives {given} m/s
        shows:
          cut: "[index + 1 for index in indexes(cuts)]"
          stated: "[cut.nyquist_speed for cut in cuts]"
          prf: "[cut.prf_1 for cut in cuts]"
          frequency: site.frequency
          given: "[74.95 * cut.prf_1 / site.frequency for cut in cuts]"
        severity: warning

  phased_array:
    doc: A volume from a phased-array radar, whose cuts may be interleaved.
    erratum: The 2013 document has no phased-array layout; this one follows real files and other readers.
    evidence: Confirmed with 384-byte beams. The larger beams are known only from other readers.
    fields:
      - {name: header, type: generic_header, default: {generic_type: 16}}
      - {name: site,   type: array_site}
      - {name: task,   type: array_task}
      - name: slots
        doc: >-
          Sub-pulse records in each beam, used or not. No field gives it, so it is the number that
          puts a radial after the cuts; failing that 0, and each beam goes by its own count.
        let: >-
          2 if radials_begin(384 * task.beam_count + 256 * task.cut_count, task.cut_count)
          else 4 if radials_begin(640 * task.beam_count + 256 * task.cut_count, task.cut_count)
          else 10 if radials_begin(1408 * task.beam_count + 256 * task.cut_count, task.cut_count)
          else 0
        example: [2, 4]
      - {name: beams, list: beam, count: task.beam_count, example: [1, 2]}
      - {name: cuts,  list: array_cut, count: task.cut_count, example: [1, 2]}
      - name: radials
        list: array_radial
        with: {cut_count: task.cut_count}
        size: rest
        bulk: true
        padded: true
        last: state == 4
        resync: *believable
        tail: trailing
        example: [0, 1, 3, 6]
    rules: [*nothing_trails]

  product:
    doc: A meteorological product. Its parameters and data are kept as bytes.
    source: Section 2.1
    evidence: Confirmed on version 1.1 products.
    fields:
      - {name: header,         type: generic_header, default: {generic_type: 2}}
      - {name: site,           type: site}
      - {name: task,           type: task}
      - {name: cuts,           list: cut, count: task.cut_count, example: [1, 2]}
      - {name: product_header, type: product_header}
      - {name: body,           type: bytes, size: rest, doc: The product's parameters and data.}
    rules:
      - name: product_type
        at: product_header
        check: header.product_type == product_header.product_type or header.product_type == 0
        message: the product's type is {own} here, but {generic} in the generic header
        shows: {own: product_header.product_type, generic: header.product_type}
        severity: warning

  generic_header:
    doc: Says what the file is.
    source: Table 2-2
    size: 32
    fields:
      - {name: magic,         type: u32, one_of: [0x4D545352, 0], example: [0x4D545352], called: Magic Word, doc: The letters RSTM., erratum: A phased-array file may hold zero.}
      - {name: major_version, type: u16, default: 2, doc: Major version of the format.}
      - {name: minor_version, type: u16, doc: Minor version of the format.}
      - {name: generic_type,  type: i32, enum: generic_type, doc: "Selects the layout, which the version does not."}
      - {name: product_type,  type: i32, valid: [0, 100], example: [1], doc: Kind of product; meaningless in base data.}
      - {name: reserved,      type: bytes, size: 16}

  site:
    doc: The radar and where it stands.
    source: Table 2-4
    size: 128
    erratum: Everything after the beam widths is reserved in the 2013 document.
    fields:
      - include: site_place
      - {name: frequency,     type: f32, unit: MHz, valid: [1, 999000], unset: [0, unset], example: [2800.0], gives: frequency, doc: Transmitted frequency.}
      - {name: beam_width_h,  type: f32, unit: degree, valid: [0.1, 2], unset: [0, unset], called: Beam Width Hori, gives: radar_beam_width_h, doc: Horizontal beam width.}
      - {name: beam_width_v,  type: f32, unit: degree, valid: [0.1, 2], unset: [0, unset], called: Beam Width Vert, gives: radar_beam_width_v, doc: Vertical beam width.}
      - {name: rda_version,   type: i32, means: wsr98d_rda_version, doc: Version of the acquisition software.}
      - {name: radar_type,    type: i16, enum: radar_type, unset: [0], means: wsr98d_radar_type, doc: Model of radar.}
      - {name: antenna_gain,  type: i16, unit: dB, value: raw / 100, unset: [0, -32768], possible: radar_antenna_gain_h, example: [4450, 0], doc: Antenna gain; the scale is inferred from real values.}
      - {name: transmit_loss, type: i16, unit: dB, value: raw / 100, unset: [-32768], means: wsr98d_transmit_loss, doc: "Transmit feeder loss, stored negative."}
      - {name: receive_loss,  type: i16, unit: dB, value: raw / 100, unset: [-32768], means: wsr98d_receive_loss, doc: "Receive feeder loss, stored negative."}
      - {name: other_loss,    type: i16, unit: dB, value: raw / 100, unset: [-32768], means: wsr98d_other_loss, doc: Remaining losses.}
      - {name: reserved,      type: bytes, size: 46, erratum: Real files keep values here.}
    rules: &site_rules
      - name: antenna_above_ground
        at: antenna_height
        check: antenna_height <= 0 or antenna_height >= ground_height
        message: the antenna is at {antenna} m above sea level, but the ground is at {ground} m
        shows: {antenna: antenna_height, ground: ground_height}
        severity: warning

  array_site:
    doc: A phased-array radar and where it stands.
    size: 128
    fields:
      - include: site_place
      - {name: frequency,    type: f32, unit: GHz, possible: frequency, unset: [0, unset], example: [2.75], doc: Transmitted frequency.}
      - {name: antenna_type, type: i32, doc: Kind of array.}
      - {name: module_count, type: i32, doc: Number of transmit and receive modules.}
      - {name: rda_version,  type: i32, means: wsr98d_rda_version, doc: Version of the acquisition software.}
      - {name: radar_type,   type: i16, enum: radar_type, unset: [0], means: wsr98d_radar_type, doc: Model of radar.}
      - {name: reserved,     type: bytes, size: 54}
    rules: *site_rules

  task:
    doc: The scan strategy and the calibration in force.
    source: Table 2-5
    size: 256
    fields:
      - include: task_kind
      - {name: pulse_width, type: i32, unit: ns, valid: [1, 10000], unset: [0], gives: pulse_width, doc: Length of the pulse., erratum: Radars that compress pulses exceed the range., severity: warning}
      - {name: start_time,  type: i32, unit: s, affects_reading: true, called: Volume Start Time, doc: "Start of the volume, since 1970 in UTC."}
      - {name: cut_count,   type: i32, valid: [1, 256], called: Cut Number, doc: Number of cut blocks.}
      - include: calibration
      - {name: reserved,    type: bytes, size: 40}

  array_task:
    doc: The scan strategy of a phased-array radar.
    size: 256
    fields:
      - include: task_kind
      - {name: beam_count, type: i32, doc: Number of beam blocks.}
      - {name: cut_count,  type: i32, valid: [1, 256], doc: Number of cut blocks.}
      - {name: ray_order,  type: i32, enum: ray_order, doc: How the radials are sorted.}
      - {name: start_time, type: i64, unit: s, valid: [0, 0xFFFFFFFF], affects_reading: true, doc: "Start of the volume, since 1970 in UTC."}
      - {name: reserved,   type: bytes, size: 68}

  beam:
    doc: One transmitted beam of a phased array.
    head: 128
    params: {slots: {type: int, example: [2, 4]}}
    fields:
      - {name: index,           type: i32, doc: "Number of the beam, from 0."}
      - {name: beam_type,       type: i32, doc: Kind of beam.}
      - {name: sub_pulse_count, type: i32, example: [slots], doc: Sub-pulses in use.}
      - {name: direction,       type: f32, unit: degree, doc: Where the beam points.}
      - {name: width_h,         type: f32, unit: degree, doc: Horizontal width.}
      - {name: width_v,         type: f32, unit: degree, doc: Vertical width.}
      - {name: gain,            type: f32, unit: dB, doc: Transmit gain.}
      - {name: reserved,        type: bytes, size: 100}
      - {name: sub_pulses,      list: sub_pulse, count: slots if slots > 0 else sub_pulse_count}

  sub_pulse:
    doc: One sub-pulse of a beam. Slots beyond the beam's count hold anything.
    size: 128
    fields:
      - {name: strategy,    type: i32, doc: Sub-pulse strategy.}
      - {name: modulation,  type: i32, doc: Kind of modulation.}
      - {name: frequency,   type: f32, doc: Frequency of the sub-pulse.}
      - {name: bandwidth,   type: f32, doc: Bandwidth of the sub-pulse.}
      - {name: width,       type: i32, unit: ns, doc: Length of the sub-pulse.}
      - include: calibration
      - {name: point_count, type: i16, doc: Number of points.}
      - {name: reserved,    type: bytes, size: 70}

  cut:
    doc: How one sweep was scanned and processed.
    source: Table 2-6
    size: 256
    erratum: The document's table adds up to 252 bytes, because it leaves out the filter mask.
    fields:
      - include: cut_mode
      - {name: prf_1,              type: f32, unit: Hz, valid: [1, 3000], unset: [0, unset], severity: warning, example: [1000.0], gives: prt, doc: "The only PRF, or the higher one.", erratum: The document says integer; files hold a float.}
      - {name: prf_2,              type: f32, unit: Hz, valid: [1, 3000], unset: [0, unset], severity: warning, means: wsr98d_prf_2, example: [667.0, 0.0], doc: The lower PRF., erratum: The document says integer; files hold a float.}
      - include: cut_azimuth
      - {name: elevation,          type: f32, unit: degree, valid: [-10, 360], unset: [unset], affects_reading: true, doc: Fixed angle of a PPI.}
      - include: cut_motion
      - {name: log_resolution,     type: i32, unit: m, value: &gate_length "(raw - 32768) / 100 if raw & 32768 != 0 else raw", example: [250, 75, 36518], default: 250, affects_reading: true, doc: Gate length of all but the Doppler moments., erratum: "With bit 15 set, the rest counts centimetres."}
      - {name: doppler_resolution, type: i32, unit: m, value: *gate_length, example: [250, 75, 36518], default: 250, affects_reading: true, doc: Gate length of velocity and width., erratum: "With bit 15 set, the rest counts centimetres."}
      - include: cut_processing
      - {name: reserved,           type: bytes, size: 72}
    rules:
      - {name: log_resolution,     at: log_resolution,     check: 1 <= log_resolution <= 5000 or 32768 < log_resolution <= 65535, message: "a gate length is 1 to 5000 m, or centimetres with bit 15 set"}
      - {name: doppler_resolution, at: doppler_resolution, check: 1 <= doppler_resolution <= 5000 or 32768 < doppler_resolution <= 65535, message: "a gate length is 1 to 5000 m, or centimetres with bit 15 set"}
      - name: prf_ratio
        at: dealiasing_mode
        check: >-
          wave_form != 5 or dealiasing_mode not in [2, 3, 4] or not (prf_1 > 1 and prf_2 > 1)
          or -0.02 < min(prf_1, prf_2) / max(prf_1, prf_2) - dealiasing_mode / (dealiasing_mode + 1) < 0.02
        in_words: in a dual-PRF cut, the PRFs have the ratio that `dealiasing_mode` states, to within 0.02
        message: it says that the PRFs are as {high} to {low}, but they are {first} and {second} Hz
        shows: {high: dealiasing_mode + 1, low: dealiasing_mode, first: prf_1, second: prf_2}
        severity: warning

  array_cut:
    doc: How one sweep of a phased array was scanned and processed.
    size: 256
    fields:
      - {name: index,              type: i16, doc: Number of the cut.}
      - {name: beam_index,         type: i16, doc: The beam that it was received from.}
      - {name: elevation,          type: f32, unit: degree, valid: [-10, 360], unset: [unset], affects_reading: true, doc: Fixed angle of a PPI.}
      - {name: transmit_gain,      type: f32, unit: dB, doc: Gain of the transmitted beam.}
      - {name: beam_width_h,       type: f32, unit: degree, possible: radar_beam_width_h, unset: [0, unset], example: [1.0, 0.0], doc: Horizontal width of the received beam.}
      - {name: beam_width_v,       type: f32, unit: degree, possible: radar_beam_width_v, unset: [0, unset], example: [1.0, 0.0], doc: Vertical width of the received beam.}
      - {name: receive_gain,       type: f32, unit: dB, doc: Gain of the received beam.}
      - include: cut_mode
      - {name: prf_1,              type: f32, unit: Hz, example: [1000.0], doc: First PRF.}
      - {name: prf_2,              type: f32, unit: Hz, means: wsr98d_prf_2, doc: Second PRF.}
      - {name: prf_3,              type: f32, unit: Hz, doc: Third PRF.}
      - {name: prf_4,              type: f32, unit: Hz, doc: Fourth PRF.}
      - include: cut_azimuth
      - include: cut_motion
      - {name: log_resolution,     type: f32, unit: m, valid: [1, 5000], default: 250, affects_reading: true, doc: Gate length of all but the Doppler moments.}
      - {name: doppler_resolution, type: f32, unit: m, valid: [1, 5000], default: 250, affects_reading: true, doc: Gate length of velocity and width.}
      - include: cut_processing
      - {name: reserved,           type: bytes, size: 44}

  product_header:
    doc: Which product this is and what it was made from.
    size: 128
    erratum: Not in the base-data document. The fields follow other readers and fit real products.
    fields:
      - {name: product_type,    type: i32, example: [1], doc: Repeats the generic header's product type.}
      - {name: name,            type: text, size: 32, doc: Name of the product.}
      - {name: generation_time, type: i32, unit: s, doc: "When it was made, since 1970 in UTC."}
      - {name: scan_start_time, type: i32, unit: s, doc: Start of the volume.}
      - {name: data_start_time, type: i32, unit: s, example: [1700000000], doc: First radial used.}
      - {name: data_end_time,   type: i32, unit: s, example: [1700000000, 1700000300], doc: Last radial used.}
      - {name: projection,      type: i32, doc: Map projection.}
      - {name: data_type_1,     type: i32, enum: moment_type, unset: [0], doc: First input moment.}
      - {name: data_type_2,     type: i32, enum: moment_type, unset: [0], doc: Second input moment.}
      - {name: reserved,        type: bytes, size: 64}
    rules:
      - name: time_order
        at: data_end_time
        check: data_end_time <= 0 or data_start_time <= data_end_time
        message: the last radial is {gap} s before the first
        shows: {gap: data_start_time - data_end_time}
        severity: warning

  radial:
    doc: One ray and its moments.
    source: Table 3-1
    head: 64
    size: 64 + length
    params: {cut_count: {type: int, example: [3]}}
    erratum: The noise levels and the zip type are reserved in the 2013 document.
    fields:
      - include: radial_place
      - {name: seconds,      type: i32, unit: s, affects_reading: true, doc: Time since 1970 in UTC.}
      - include: radial_counts
      - {name: reserved_1,   type: bytes, size: 2}
      - include: radial_noise
      - {name: zip_type,     type: u8, enum: zip_type, example: [0, 0, 0, 1], affects_reading: true, doc: How the moments are compressed.}
      - {name: reserved_2,   type: bytes, size: 13}
      - {name: moments,      list: moment, count: moment_count, if: zip_type != 1, unique: data_type, example: [1, 2, 3]}
      - {name: compressed,   type: bytes, size: rest, if: zip_type == 1, doc: The moments of an LZO radial.}
      - include: radial_padding

  array_radial:
    doc: One ray of a phased array and its moments.
    head: 128
    size: 128 + length
    params: {cut_count: {type: int, example: [3]}}
    fields:
      - include: radial_place
      - {name: seconds,    type: i64, unit: s, valid: [0, 0xFFFFFFFF], affects_reading: true, doc: Time since 1970 in UTC., erratum: Some radars leave it uninitialised.}
      - include: radial_counts
      - {name: beam_index, type: i16, doc: The beam that it was received from.}
      - include: radial_noise
      - {name: prf_flag,   type: u32, doc: Which PRF was used.}
      - {name: reserved,   type: bytes, size: 70}
      - {name: moments,    list: moment, count: moment_count, unique: data_type, example: [1, 2, 3]}
      - include: radial_padding

  moment:
    doc: One moment of one radial.
    source: Table 3-2
    head: 32
    fields:
      - {name: data_type,  type: i32, enum: moment_type, default: 2, affects_reading: true, doc: Which moment this is.}
      - {name: scale,      type: i32, valid: [1, 32768], default: 2, affects_reading: true, doc: Codes per unit., erratum: "The document allows 0, which cannot be decoded."}
      - {name: offset,     type: i32, valid: [0, 32768], default: 66, affects_reading: true, doc: The code of zero.}
      - {name: bin_length, type: i16, unit: byte, one_of: [1, 2], doc: Size of a gate.}
      - {name: flags,      type: u16, doc: Reserved; files hold anything.}
      - {name: length,     type: i32, unit: byte, doc: Size of the gates.}
      - {name: reserved,   type: bytes, size: 12}
      - name: gates
        doc: Codes from the nearest gate outward. Gate i is centred at start_range + (i + 0.5) * gate length.
        array: {switch: bin_length, cases: {1: u8, 2: u16}}
        size: length
        value: (raw - offset) / scale
        special: {0: below_threshold, 1: range_folded, 2: not_scanned, 3: unknown, 4: reserved}
        erratum: The 2013 document does not mention the five special codes.

parts:
  site_place:
    - {name: code,           type: text, size: 8, called: Site Code, gives: instrument_name, doc: Identifier of the site.}
    - {name: name,           type: text, size: 32, called: Site Name, gives: site_name, doc: Name of the site., erratum: "Said to be ASCII, but may be GBK or UTF-8."}
    - {name: latitude,       type: f32, unit: degree, valid: [-90, 90], unset: [unset], affects_reading: true, gives: latitude, doc: North is positive.}
    - {name: longitude,      type: f32, unit: degree, valid: [-180, 180], unset: [unset], affects_reading: true, gives: longitude, doc: East is positive.}
    - {name: antenna_height, type: i32, unit: m, valid: [0, 65536], unset: [unset], affects_reading: true, called: Height, gives: altitude, doc: Antenna above sea level.}
    - {name: ground_height,  type: i32, unit: m, valid: [0, 65536], unset: [unset], means: wsr98d_ground_height, example: [0, antenna_height], called: Ground, doc: Ground above sea level; often left at 0.}

  task_kind:
    - {name: name,         type: text, size: 32, called: Task Name, gives: scan_name, doc: Name of the task.}
    - {name: description,  type: text, size: 128, means: wsr98d_description, called: Task Description, doc: Free text.}
    - {name: polarization, type: i32, enum: polarization, default: 1, called: Polarization Type, gives: polarization_mode, doc: How the channels are transmitted.}
    - {name: scan_type,    type: i32, enum: scan_type, affects_reading: true, gives: sweep_mode, doc: How the antenna moves., erratum: "The document's range of 1 to 3 contradicts its own list."}

  calibration:
    - {name: noise_h,             type: f32, unit: dBm, valid: [-100, 0], unset: [unset], severity: warning, means: r_calib_noise_hc, called: Horizontal Noise, doc: Noise of the horizontal channel.}
    - {name: noise_v,             type: f32, unit: dBm, valid: [-100, 0], unset: [unset], severity: warning, means: r_calib_noise_vc, called: Vertical Noise, doc: Noise of the vertical channel.}
    - {name: calibration_h,       type: f32, unit: dB, valid: [0, 200], unset: [unset], severity: warning, means: wsr98d_calibration_h, called: Horizontal Calibration, doc: Reflectivity constant of the horizontal channel.}
    - {name: calibration_v,       type: f32, unit: dB, valid: [0, 200], unset: [unset], severity: warning, means: wsr98d_calibration_v, called: Vertical Calibration, doc: Reflectivity constant of the vertical channel.}
    - {name: noise_temperature_h, type: f32, unit: K, valid: [0, 800], unset: [unset], severity: warning, means: wsr98d_noise_temperature_h, called: Horizontal Noise Temperature, doc: Of the horizontal channel., erratum: The document says dB.}
    - {name: noise_temperature_v, type: f32, unit: K, valid: [0, 800], unset: [unset], severity: warning, means: wsr98d_noise_temperature_v, called: Vertical Noise Temperature, doc: Of the vertical channel., erratum: The document says dB.}
    - {name: zdr_calibration,     type: f32, unit: dB, valid: [-10, 10], unset: [unset], severity: warning, means: r_calib_zdr_correction, doc: Bias between the channels' powers.}
    - {name: phidp_calibration,   type: f32, unit: degree, valid: [-180, 360], unset: [unset], severity: warning, means: r_calib_system_phidp, called: Phase Calibration, doc: Bias between the channels' phases., erratum: The document stops at 180; files go beyond.}
    - {name: ldr_calibration,     type: f32, unit: dB, valid: [-60, 0], unset: [unset], severity: warning, means: r_calib_ldr_correction_h, doc: Bias of the depolarisation ratio.}

  cut_mode:
    - {name: process_mode, type: i32, enum: process_mode, default: 1, means: wsr98d_process_mode, doc: Method of estimating moments.}
    - {name: wave_form,    type: i32, enum: wave_form, means: wsr98d_wave_form, doc: Pattern of pulses.}

  cut_azimuth:
    - {name: dealiasing_mode, type: i32, enum: dealiasing_mode, default: 1, means: wsr98d_dealiasing_mode, example: [1, 2], called: Unfold Mode, doc: Ratio of the PRFs; "unfold mode" in the document.}
    - {name: azimuth,         type: f32, unit: degree, valid: [0, 360], unset: [unset], affects_reading: true, doc: Fixed angle of an RHI.}

  cut_motion:
    - {name: start_angle,        type: f32, unit: degree, valid: [-10, 360], unset: [unset], means: wsr98d_start_angle, doc: Where a sector or RHI starts.}
    - {name: end_angle,          type: f32, unit: degree, valid: [-10, 360], unset: [unset], means: wsr98d_end_angle, doc: Where a sector or RHI ends.}
    - {name: angular_resolution, type: f32, unit: degree, valid: [0, 10], unset: [unset], called: Angle Resolution, gives: ray_angle_res, doc: Angle between radials.}
    - {name: scan_speed,         type: f32, unit: degree/s, valid: [-36, 36], unset: [unset], severity: warning, gives: target_scan_rate, doc: Speed of the antenna., erratum: The document has no negative speeds; an RHI may.}

  cut_processing:
    - {name: maximum_range_1,     type: i32, unit: m, valid: [1, 500000], unset: [0], means: wsr98d_maximum_range_1, called: Maximum Range, doc: Range at the first PRF.}
    - {name: maximum_range_2,     type: i32, unit: m, valid: [1, 500000], unset: [0], means: wsr98d_maximum_range_2, doc: Range at the second PRF.}
    - {name: start_range,         type: i32, unit: m, valid: [0, 500000], unset: [unset], affects_reading: true, doc: Near edge of the first gate., erratum: The document's minimum is 1; most files hold 0.}
    - {name: samples_1,           type: i32, valid: [2, 512], unset: [0], severity: warning, called: "Sample #1", gives: n_samples, doc: Pulses at the first PRF.}
    - {name: samples_2,           type: i32, valid: [2, 512], unset: [0], severity: warning, means: wsr98d_samples_2, called: "Sample #2", doc: Pulses at the second PRF.}
    - {name: phase_mode,          type: i32, enum: phase_mode, unset: [0], means: wsr98d_phase_mode, doc: Phase coding.}
    - {name: atmospheric_loss,    type: f32, unit: dB/km, valid: [0, 10], unset: [unset], means: wsr98d_atmospheric_loss, doc: Two-way attenuation by gases.}
    - {name: nyquist_speed,       type: f32, unit: m/s, valid: [0, 100], unset: [unset], example: [26.75, 0.0], gives: nyquist_velocity, doc: Largest unambiguous speed.}
    - {name: moments_mask,        type: u64, bits: moment_type, doc: Moments scanned. The moment headers overrule it., erratum: "Type n is bit n, and bit 0 is unused."}
    - {name: moments_size_mask,   type: u64, bits: moment_type, doc: Moments with 2-byte gates. The moment headers overrule it.}
    - {name: filter_mask,         type: u32, bits: filter, means: wsr98d_filter_mask, doc: Filters applied., erratum: Missing from the document's table.}
    - {name: sqi_threshold,       type: f32, valid: [0, 1], unset: [unset], means: wsr98d_sqi_threshold, doc: Least signal quality.}
    - {name: sig_threshold,       type: f32, unit: dB, valid: [0, 20], unset: [unset], means: wsr98d_sig_threshold, doc: Least weather signal.}
    - {name: csr_threshold,       type: f32, unit: dB, valid: [0, 100], unset: [unset], means: wsr98d_csr_threshold, doc: Greatest clutter-to-signal ratio.}
    - {name: log_threshold,       type: f32, unit: dB, valid: [0, 20], unset: [unset], means: wsr98d_log_threshold, doc: Least signal-to-noise ratio.}
    - {name: cpa_threshold,       type: f32, valid: [0, 100], unset: [unset], means: wsr98d_cpa_threshold, doc: Threshold on clutter phase alignment.}
    - {name: pmi_threshold,       type: f32, valid: [0, 1], unset: [unset], means: wsr98d_pmi_threshold, doc: Threshold on the polarimetric index.}
    - {name: dplog_threshold,     type: f32, unit: dB, unset: [unset], means: wsr98d_dplog_threshold, doc: Least signal-to-noise ratio for polarimetric moments., erratum: Reserved in the 2013 document.}
    - {name: reserved_thresholds, type: bytes, size: 4}
    - {name: dbt_mask,            type: u32, bits: threshold, means: wsr98d_dbt_mask, doc: Thresholds applied to total reflectivity.}
    - {name: dbz_mask,            type: u32, bits: threshold, means: wsr98d_dbz_mask, doc: Thresholds applied to reflectivity.}
    - {name: velocity_mask,       type: u32, bits: threshold, means: wsr98d_velocity_mask, doc: Thresholds applied to velocity.}
    - {name: width_mask,          type: u32, bits: threshold, means: wsr98d_width_mask, called: Spectrum Width Mask, doc: Thresholds applied to spectrum width.}
    - {name: dual_pol_mask,       type: u32, bits: threshold, means: wsr98d_dual_pol_mask, called: ZDR Mask, doc: Thresholds applied to the polarimetric moments.}
    - {name: reserved_masks,      type: bytes, size: 12}
    - {name: scan_sync,           type: i32, means: wsr98d_scan_sync, doc: Reserved for synchronising radars.}
    - {name: direction,           type: i32, enum: direction, unset: [0, -1], means: wsr98d_direction, doc: Sense of rotation., erratum: Files also hold 0 and -1.}
    - {name: clutter_classifier,  type: i16, enum: clutter_classifier, unset: [0], means: wsr98d_clutter_classifier, called: Ground Clutter Classifier Type, doc: Which gates go to the clutter filter.}
    - {name: clutter_filter,      type: i16, enum: clutter_filter, means: wsr98d_clutter_filter, called: Ground Clutter Filter Type, doc: Kind of clutter filter.}
    - {name: clutter_notch_width, type: i16, unit: m/s, value: raw / 10, valid: [1, 100], unset: [0], means: wsr98d_clutter_notch_width, called: Ground Clutter Filter Notch Width, doc: Width of the filter's notch.}
    - {name: clutter_window,      type: i16, enum: clutter_window, means: wsr98d_clutter_window, called: Ground Clutter Filter Window, doc: Window of the filter.}

  radial_place:
    - {name: state,           type: i32, enum: radial_state, default: 1, called: Radial State, doc: Place in the cut and volume. A file may end without state 4.}
    - {name: spot_blank,      type: i32, enum: spot_blank, doc: Whether the transmitter was blanked. Such radials still hold values.}
    - {name: sequence_number, type: i32, valid: [0, 65536], doc: Number within the volume.}
    - {name: radial_number,   type: i32, valid: [0, 400], severity: warning, doc: Number within the cut., erratum: "Files start at 0, 1 or 2, and fine scans pass 400."}
    - {name: cut_number,      type: i32, valid: [1, cut_count], default: 1, affects_reading: true, called: Elevation Number, doc: "Which cut block describes it, from 1; \"elevation number\" in the document."}
    - {name: azimuth,         type: f32, unit: degree, valid: [0, 360], unset: [unset], affects_reading: true, doc: Clockwise from north.}
    - {name: elevation,       type: f32, unit: degree, valid: [-10, 90], unset: [unset], affects_reading: true, doc: Above the horizon.}

  radial_counts:
    - {name: microseconds, type: i32, unit: us, valid: [0, 999999], affects_reading: true, doc: Added to the seconds.}
    - {name: length,       type: i32, unit: byte, called: Length of data, doc: Size of all that follows this header.}
    - {name: moment_count, type: i32, valid: [1, 64], default: 1, called: Moment Number, doc: Number of moments.}

  radial_noise:
    - {name: noise_h, type: i16, unit: dB, value: raw / -100, unset: [-32768], doc: Estimated noise of the horizontal channel.}
    - {name: noise_v, type: i16, unit: dB, value: raw / -100, unset: [-32768], doc: Estimated noise of the vertical channel.}

  radial_padding:
    - name: padding
      doc: Bytes that the length covers and no moment does. Room for a whole moment would mean a wrong count.
      type: bytes
      size: min(remaining, 31)

enums:
  generic_type:
    source: Table 2-3
    values: {1: base_data, 2: product, 16: phased_array}
  radar_type:
    doc: The first letter is the band; a final D marks dual polarisation.
    open: true
    values: {1: sa, 2: sb, 3: sc, 4: sad, 5: sbd, 6: scd, 7: s_array, 8: s_array_d,
             33: ca, 34: cb, 35: cc, 36: ccj, 37: cd, 38: cad, 39: cbd, 40: ccd, 41: ccjd, 42: cdd,
             43: c_array, 44: c_array_d, 65: xa, 66: xad, 68: xsd, 69: x_array, 70: x_array_d}
  polarization:
    values:
      1: {name: horizontal, means: horizontal}
      2: {name: vertical, means: vertical}
      3: {name: simultaneous, means: hv_sim}
      4: {name: alternating, means: hv_alt}
  scan_type:
    values:
      0: {name: ppi_volume, means: azimuth_surveillance}
      1: {name: single_ppi, means: azimuth_surveillance}
      2: {name: single_rhi, means: rhi}
      3: {name: single_sector, means: sector}
      4: {name: sector_volume, means: sector}
      5: {name: rhi_volume, means: rhi}
      6: manual
  ray_order:
    values: {0: by_time, 1: by_azimuth_then_elevation}
  process_mode:
    values: {1: ppp, 2: fft}
  wave_form:
    erratum: Later C headers call 6 staggered PRT and have no 7.
    values: {0: cs, 1: cd, 2: cdx, 3: rx_test, 4: batch, 5: dual_prf, 6: random_phase, 7: sz}
  dealiasing_mode:
    values: {1: single_prf, 2: ratio_3_2, 3: ratio_4_3, 4: ratio_5_4}
  phase_mode:
    values: {1: fixed, 2: random, 3: sz}
  direction:
    values: {1: clockwise, 2: counterclockwise}
  clutter_classifier:
    values: {1: all_passed, 2: none_passed, 3: real_time, 4: bypass_map}
  clutter_filter:
    erratum: In the 2013 document 4 is IIR, and 2, 3 and 5 are absent.
    values: {0: none, 1: adaptive, 2: fixed_width, 3: variable_width, 4: variable_least_squares, 5: iir}
  clutter_window:
    erratum: No window is -1 in the 2013 document and 4 later.
    values: {-1: none_2013, 0: rectangular, 1: hamming, 2: blackman, 3: adaptive, 4: none}
  radial_state:
    erratum: States 5 and 6 come from later C headers.
    values: {0: cut_start, 1: intermediate, 2: cut_end, 3: volume_start, 4: volume_end, 5: rhi_start, 6: rhi_end}
  spot_blank:
    values: {0: normal, 1: blanked}
  zip_type:
    open: true
    values: {0: none, 1: lzo}
  filter:
    doc: Bit numbers.
    source: Table 2-8
    erratum: Bits 6 and 7 are spare in the 2013 document.
    values: {0: interference, 1: censor, 2: speckle_1d_surveillance, 3: speckle_1d_doppler,
             4: speckle_2d_surveillance, 5: speckle_2d_doppler, 6: noise_estimation, 7: clutter_calibration}
  threshold:
    doc: Bit numbers.
    values: {0: sqi, 1: sig, 2: csr, 3: log, 4: cpa, 5: pmi, 6: dplog}
  moment_type:
    source: Table 2-7
    open: true
    erratum: >-
      The document gives 16 to 18 to the corrected moments. In files 16 and 17 are signal-to-noise
      ratios, and the corrected moments start at 32. Readers disagree on 18 to 31.
    values:
      1: {name: dbt, doc: Reflectivity before clutter removal}
      2: {name: dbz, doc: Reflectivity}
      3: {name: v, doc: Radial velocity}
      4: {name: w, doc: Spectrum width}
      5: {name: sqi, doc: Signal quality index}
      6: {name: cpa, doc: Clutter phase alignment}
      7: {name: zdr, doc: Differential reflectivity}
      8: {name: ldr, doc: Linear depolarisation ratio}
      9: {name: cc, doc: Co-polar correlation}
      10: {name: phidp, doc: Differential phase}
      11: {name: kdp, doc: Specific differential phase}
      12: {name: cp, doc: Clutter probability}
      13: {name: flag, doc: Flags of the signal processor; later reserved}
      14: {name: hcl, doc: Hydrometeor class}
      15: {name: cf, doc: Clutter flag}
      16: {name: snr_h, doc: Horizontal signal-to-noise ratio}
      17: {name: snr_v, doc: Vertical signal-to-noise ratio}
      32: {name: zc, doc: Corrected reflectivity}
      33: {name: vc, doc: Corrected velocity}
      34: {name: wc, doc: Corrected spectrum width}
      35: {name: zdrc, doc: Corrected differential reflectivity}
