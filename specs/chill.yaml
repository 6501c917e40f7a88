language: 1
kind: binary
name: chill
title: CHILL radar tapes
doc: >-
  Field tapes of the CHILL radar from 1986 on. A block holds one or more records, each of which
  starts with two letters and its size in little-endian 16-bit words.
source: CHILL data analysis guide (Illinois State Water Survey, 1989), section 7
evidence: No real tape was available. Only the Universal Format header in CU records is confirmed.
endian: little
uses: [uf.yaml]
root: tape
recognised_by: >-
  starts_tape()
  or follows_unknown(0) or follows_unknown(4) or follows_unknown(12) and peek(u32, 0) == 0
  or peek(u32le, 0) == peek(u16, 6) * 2 and starts_record(12 + peek(u32le, 0))
  or peek(u32be, 0) == peek(u16, 6) * 2 and starts_record(12 + peek(u32be, 0))

constants:
  block_limit: 16896
  zdr_scale: 64

options:
  variant:
    doc: >-
      The layout of long housekeeping. With auto it is the guide's, unless only the 1992 layout
      gives a believable Nyquist velocity or the length is that of the whole 1992 header.
    one_of: [auto, "1989", "1992"]

functions:
  starts_record:
    params: {ahead: int}
    value: >-
      2 <= peek(u16, ahead + 2) <= block_limit // 2 and (
      peek(char2, ahead) == 'Cc'
      or peek(char2, ahead) == 'CD' and 13 <= peek(i16, ahead + 4) <= min(peek(u16, ahead + 2) - 3, 255)
      or peek(char2, ahead) == 'CU' and 46 <= peek(u16be, ahead + 4) <= peek(u16, ahead + 2))
  follows_unknown:
    doc: Whether a record of unknown type is here, and a known one after it.
    params: {ahead: int}
    value: 2 <= peek(u16, ahead + 2) <= block_limit // 2 and starts_record(ahead + peek(u16, ahead + 2) * 2)

in_words:
  recognised_by: a CD, CU or Cc record comes first in any of the framings, or comes after one record of an unknown type
  starts_record: ["a CHILL record starts at +{ahead}", "no CHILL record starts at +{ahead}"]
  starts_record(0): a CHILL record starts here

choices:
  record:
    switch: peek(char2, 0)
    cases: {CD: ray, CU: sweep_header, Cc: comment}
    default: unknown_record

  data_field:
    switch: peek(char2, 0)
    cases: {DM: power_1986, IP: power, DR: zdr, R1: correlation, R2: correlation, VE: velocity,
            W1: width, W2: width, AP: aircraft_positions, TS: time_series}
    default: unknown_field

  any_housekeeping:
    doc: Words 36 and 37 of the record are the 66th and 68th bytes of the housekeeping.
    switch: >-
      variant == '1992' or variant == 'auto' and remaining >= 70 and peek(i16, 66) < 256
      and (peek(i16, 68) >= 256 or remaining == 98 and peek(i16, 68) != 0)
    cases: {false: housekeeping, true: housekeeping_1992}

blocks:
  ray:
    doc: A CD record, which is one ray.
    source: Section 7.1
    size: words * 2
    fields:
      - {name: code,               type: text, size: 2, one_of: [CD], called: btype, doc: Type of record.}
      - include: word_count
      - {name: housekeeping_words, type: i16, unit: word, called: offset1, doc: Size of the housekeeping after this word; offset1 in the guide.}
      - {name: housekeeping,       type: any_housekeeping, size: housekeeping_words * 2, doc: "The angles, the time and the settings of the ray."}
      - {name: fields,             list: data_field, size: rest, padded: true, tail: padding, unique: code, example: [0, 1, 2, 4], doc: The data fields of the ray.}

  housekeeping:
    doc: >-
      The state of the radar, from word 3 of the record. It has 13 words in the short form, 20
      before 1989 and 48 in full. What a short one lacks carries over from the last long one.
    source: Table 6
    may_end_before: programmed_azimuth
    fields:
      - include: housekeeping_start
      - {name: maximum_top,     type: i16, called: maxtop, doc: Greatest height recorded; 0 for no limit (maxtop).}
      - {name: elevation_up,    type: i16, unit: degree, value: &angle raw * 360 / 4096, called: el_up, doc: Upper scan limit.}
      - {name: elevation_down,  type: i16, unit: degree, value: *angle, called: el_down, doc: Lower scan limit.}
      - {name: bypass,          type: u8, one_of: [0, 1], doc: "1 if the polarisation switch is bypassed, leaving horizontal only."}
      - {name: step_optimizer,  type: u8, one_of: [0, 1], called: step_opt, doc: 1 if the elevation steps are optimised.}
      - include: housekeeping_end

  housekeeping_1992:
    doc: The housekeeping of 1992, which inserts the transmitted power and swaps two pairs. It has 15 words in the short form and 49 in full.
    source: CSU-CHILL's structures of 1992
    may_end_before: programmed_azimuth
    example: {whole: true}
    fields:
      - include: housekeeping_start
      - {name: transmit_power,  type: i16, unit: dBm, value: raw / 256, doc: Peak power.}
      - {name: maximum_top,     type: i16, doc: Greatest height recorded; 0 for no limit.}
      - {name: elevation_down,  type: i16, unit: degree, value: *angle, doc: Lower scan limit.}
      - {name: elevation_up,    type: i16, unit: degree, value: *angle, doc: Upper scan limit.}
      - {name: step_optimizer,  type: u8, one_of: [0, 1], doc: 1 if the elevation steps are optimised.}
      - {name: bypass,          type: u8, one_of: [0, 1], doc: "1 if the polarisation switch is bypassed, leaving horizontal only."}
      - include: housekeeping_end

  power_1986:
    doc: Received power from before the SP20 signal processor.
    source: Table 7
    size: words * 2
    head: 16
    fields:
      - {name: code,       type: text, size: 2, one_of: [DM], called: ftype, doc: Type of field.}
      - include: word_count
      - {name: threshold,  type: i16, called: thresh, doc: Not used.}
      - {name: map_number, type: i16, called: mapnum, doc: Not used.}
      - {name: maps,       type: bytes, size: 8, doc: Not used.}
      - {name: gates,      array: u8, count: "min(remaining, 512)", example: [512], called: vid, doc: Uncalibrated counts., erratum: The guide starts them at word 7; the maps end at word 8.}
      - include: field_padding

  power:
    doc: Received power.
    source: Table 8
    size: words * 2
    fields:
      - {name: code,   type: text, size: 2, one_of: [IP], called: dtype, doc: Type of field.}
      - include: field_counts
      - {name: header, type: power_header, size: header_words * 2 - here}
      - {name: gates,  array: u8, count: gate_count - header.first_gate, doc: Counts that index the receiver's calibration table.}
      - include: field_padding

  power_header:
    doc: The rest of an IP header, from word 4. Words 8 to 11 were added after the guide.
    source: Table 8
    may_end_before: token
    fields:
      - {name: format,          type: i16, one_of: [1], affects_reading: true, doc: 1 for unsigned bytes.}
      - {name: threshold,       type: i16, called: thresh, doc: Level used to compress the data.}
      - include: first_gate
      - {name: token,           type: i16, default: 0, doc: Not used.}
      - {name: maximum_gates,   type: i16, doc: Most gates that a ray can have.}
      - {name: transmit_gate,   type: i16, doc: "Gate of range zero. If it is 0 to 7, it overrules the housekeeping of 1992 and stands in for a missing one."}
      - {name: range_averaging, type: u8, doc: Range averaging.}
      - {name: processor_mode,  type: u8, doc: Mode of the SP20.}
      - {name: resolution,      type: i16, doc: Range resolution.}
      - include: extra_words

  zdr:
    doc: Differential reflectivity.
    source: Table 9
    size: words * 2
    fields:
      - {name: code,   type: text, size: 2, one_of: [DR], called: dtype, doc: Type of field.}
      - include: field_counts
      - {name: header, type: zdr_header, size: header_words * 2 - here}
      - name: gates
        doc: Two's complement codes.
        array: i8
        count: gate_count - header.first_gate
        unit: dB
        value: (raw + 64) * step
        given: [step]
        erratum: >-
          The guide's formula has a step of 3/128 dB. Its prose, its Table 4 and the sources of
          1992 agree on 3/64, which is the default.
      - include: field_padding

  zdr_header:
    doc: The rest of a DR header, from word 4.
    source: Table 9
    may_end_before: offset
    fields:
      - {name: format, type: i16, one_of: [2], affects_reading: true, doc: 2 for signed bytes with an offset of -64.}
      - include: first_gate
      - {name: offset, type: i16, default: 64, doc: "Calibration plus 64, already subtracted from the gates."}
      - {name: scale,  type: i16, example: [64], doc: Codes in 3 dB on tapes of the 1992 layout; otherwise that is 64.}
      - include: extra_words

  correlation:
    doc: Complex autocorrelation at lag 1 (R1) or 2 (R2), not normalised.
    source: Table 10
    size: words * 2
    fields:
      - {name: code,   type: text, size: 2, one_of: [R1, R2], called: dtype, doc: Type of field.}
      - include: field_counts
      - {name: header, type: correlation_header, size: header_words * 2 - here}
      - name: per_gate
        let: 4 if remaining >= 8 * (gate_count - header.first_gate) > 0 else 2
        doc: Words in a gate.
        erratum: The guide gives two words a gate, yet lists four. The size of the field decides.
      - name: gates
        doc: "Real and imaginary parts, each the upper half of a 32-bit float. With four words, R1 comes before R2."
        array: u16
        count: gate_count - header.first_gate
        shape: "[per_gate]"
        value: bfloat16(raw)
      - {name: padding, type: bytes, size: rest, example: [0], doc: Bytes after the last gate.}

  correlation_header:
    doc: The rest of an R1 or R2 header, from word 4.
    source: Table 10
    fields:
      - {name: format, type: i16, one_of: [3], affects_reading: true, doc: 3 for complex floats.}
      - include: first_gate
      - include: extra_words

  velocity:
    doc: Mean radial velocity.
    source: Table 11
    size: words * 2
    fields:
      - {name: code,   type: text, size: 2, one_of: [VE], called: dtype, doc: Type of field.}
      - include: field_counts
      - {name: header, type: doppler_header, size: header_words * 2 - here}
      - {name: gates,  array: u8, count: gate_count - header.first_gate, unit: m/s, value: (raw - 128) / 128 * nyquist, given: [nyquist], doc: Fractions of the Nyquist velocity.}
      - include: field_padding

  width:
    doc: Spectrum width from lags 0 and 1 (W1), or 1 and 2 (W2).
    source: Table 12
    size: words * 2
    fields:
      - {name: code,   type: text, size: 2, one_of: [W1, W2], called: dtype, doc: Type of field.}
      - include: field_counts
      - {name: header, type: doppler_header, size: header_words * 2 - here}
      - {name: gates,  array: u8, count: gate_count - header.first_gate, unit: m/s, value: (raw - 128) / 4, doc: Quarters of a metre per second.}
      - include: field_padding

  doppler_header:
    doc: The rest of a VE, W1 or W2 header, from word 4.
    source: Tables 11 and 12
    may_end_before: prt
    fields:
      - {name: format, type: i16, one_of: [4], affects_reading: true, doc: 4 for bytes with an offset of 128.}
      - include: first_gate
      - {name: prt,    type: i16, unit: us, doc: Time between pulses. Added to VE after the guide.}
      - include: extra_words

  aircraft_positions:
    doc: Where up to three aircraft were last reported. It is written when any one of them moves.
    source: Table 13
    size: words * 2
    erratum: The guide's last word number should be 22.
    fields:
      - {name: code,     type: text, size: 2, one_of: [AP], called: dtype, doc: Type of field.}
      - include: word_count
      - {name: has_code, let: 1 if words == 26 else 0, example: [0, 1], doc: In 1992 each aircraft has an eighth word.}
      - {name: aircraft, list: aircraft, count: "min(remaining // (14 + 2 * has_code), 3)", example: [3]}
      - {name: extra,    type: bytes, size: rest, example: [0], doc: Words that the guide does not describe.}

  aircraft:
    doc: One aircraft, relative to the radar. That east and north are positive is unconfirmed.
    source: Table 13
    params: {has_code: {type: int, example: [0, 1]}}
    fields:
      - {name: name,        type: text, size: 8, pad: space, doc: Name of the aircraft.}
      - {name: x,           type: i16, unit: m, value: raw * 1000 / 128, doc: East of the radar.}
      - {name: y,           type: i16, unit: m, value: raw * 1000 / 128, doc: North of the radar.}
      - {name: altitude,    type: i16, unit: m, value: raw * 30.48, called: alt, doc: Stored in hundreds of feet.}
      - {name: transponder, type: i16, if: has_code == 1, doc: Transponder code.}

  time_series:
    doc: In-phase and quadrature samples.
    source: Table 14
    size: words * 2
    head: 14
    fields:
      - {name: code,         type: text, size: 2, one_of: [TS], called: dtype, doc: Type of field.}
      - include: word_count
      - {name: first_delay,  type: i16, unit: s, value: raw / 4000000, called: irb, doc: Time to the first gate in quarter microseconds (irb).}
      - {name: spacing,      type: i16, unit: s, value: raw / 4000000, called: gsp, doc: Time between gates in quarter microseconds (gsp).}
      - {name: gate_count,   type: i16, valid: [0, 32767], called: gates, doc: Gates in a pulse.}
      - {name: sample_count, type: i16, called: totsamp, doc: Samples in the field.}
      - {name: sample_size,  type: i16, unit: byte, one_of: [8, 4], called: nbytes, doc: Size of one complex sample.}
      - name: samples
        doc: Pairs of 32-bit floats, or of their upper halves.
        array: {switch: sample_size, cases: {4: u16, 8: f32}}
        count: sample_count
        shape: "[2]"
        value: bfloat16(raw)
      - include: field_padding

  unknown_field:
    doc: A field that the guide does not describe, such as NC, VR, RH or DP of later years.
    size: words * 2
    fields:
      - {name: code,    type: text, size: 2, default: XX, example: [NC, RH], doc: Type of field.}
      - include: word_count
      - {name: content, type: bytes, size: rest, doc: All that follows.}

  sweep_header:
    doc: A CU record, which is a Universal Format record without gates. One opens each sweep.
    source: Section 7.5
    size: words * 2
    fields:
      - {name: code, type: text, size: 2, one_of: [CU], doc: Type of record.}
      - include: word_count
      - include: uf_body

  comment:
    doc: A Cc record, which the operator typed.
    source: Section 7
    size: words * 2
    fields:
      - {name: code,    type: text, size: 2, one_of: [Cc], doc: Type of record.}
      - include: word_count
      - {name: text,    type: text, size: rest, example: [0, 6, 20], doc: The comment.}
      - {name: padding, type: bytes, size: rest, align: 2, example: [0], doc: Makes an odd comment even when it is written.}

  unknown_record:
    doc: A record that the guide does not describe.
    size: words * 2
    fields:
      - {name: code,    type: text, size: 2, default: XX, example: [XX, Zq], doc: Type of record.}
      - include: word_count
      - {name: content, type: bytes, size: rest, doc: All that follows.}
    example: {never_first: true}

parts:
  word_count:
    - {name: words, type: u16, unit: word, called: hsklen, doc: "Size, with the two letters and this word."}

  field_counts:
    - include: word_count
    - {name: gate_count,   type: i16, called: gates, doc: "Number of gates, counting those before the first one recorded."}
    - {name: header_words, type: i16, unit: word, called: numhed, doc: Size of the whole header (numhed).}

  first_gate:
    - {name: first_gate, type: i16, valid: [0, 32767], example: [0, 0, 3], affects_reading: true, called: irb, doc: "Number of the first gate recorded (irb). Gate n is centred at (n - transmit_gate) * c * gate_spacing / 2."}

  extra_words:
    - {name: extra, type: bytes, size: rest, doc: Words that the guide does not describe.}

  field_padding:
    - {name: padding, type: bytes, size: rest, align: 2, doc: Bytes after the last gate.}

  housekeeping_start:
    - {name: azimuth,              type: i16, unit: degree, value: (raw & 4095) * 360 / 4096, valid: [0, 4095], called: az, doc: Clockwise from north.}
    - {name: elevation,            type: i16, unit: degree, value: &signed_angle "((raw & 4095) + 2048 & 4095) * 360 / 4096 - 180", valid: [-2048, 4095], called: el, doc: Above the horizon; counts above 2047 are below it.}
    - {name: ray_number,           type: u16, called: raynum, doc: "Number within the volume, from 1."}
    - {name: hour,                 type: i16, valid: [0, 23], affects_reading: true, doc: The clock may be local.}
    - {name: minute,               type: i16, valid: [0, 59], affects_reading: true, called: min, doc: Minute of the ray.}
    - {name: second,               type: i16, valid: [0, 60], affects_reading: true, called: sec, doc: Second of the ray.}
    - {name: tenths,               type: i16, valid: [0, 9], affects_reading: true, doc: Tenths of a second.}
    - {name: antenna_status,       type: u16, bits: antenna_status, called: antstat, doc: What the antenna and recorder are doing.}
    - {name: year,                 type: i16, valid: [0, 2200], value: "raw if raw >= 1000 else raw + 1900 if raw >= 70 else raw + 2000", example: [87, 1988], doc: Two or four digits.}
    - {name: month,                type: i16, valid: [1, 12], default: 1, affects_reading: true, doc: Month of the ray.}
    - {name: day,                  type: i16, valid: [1, 31], default: 1, affects_reading: true, doc: Day of the ray.}
    - {name: volume_number,        type: i16, default: 1, example: [1, 2], called: volnum, doc: "Number within the project, from 1."}
    - {name: sweep_number,         type: i16, default: 1, example: [1, 2], called: sweepnum, doc: "Number within the volume, from 1."}
    - {name: programmed_azimuth,   type: i16, unit: degree, value: (raw & 4095) * 360 / 4096, called: azprogpos, doc: Azimuth held in an RHI., erratum: A later reader takes a count as 360/32768 degrees.}
    - {name: programmed_elevation, type: i16, unit: degree, value: *signed_angle, called: elprogpos, doc: Elevation held in a PPI.}
    - {name: clockwise_limit,      type: i16, unit: degree, value: *angle, called: azcwlim, doc: Right edge of a sector.}
    - {name: anticlockwise_limit,  type: i16, unit: degree, value: *angle, called: azccwlim, doc: Left edge of a sector.}
    - {name: prt,                  type: i16, unit: us, valid: [1, 32767], gives: prt, doc: Time between pulses.}
    - {name: sweep_rate,           type: i16, unit: degree/s, value: raw / 100, called: swprate, doc: Speed of the antenna.}
    - {name: hits,                 type: i16, possible: n_samples, unset: [0], example: [64, 0, 1], doc: Pulses in a ray.}
    - {name: scan_mode,            type: i16, enum: scan_mode, affects_reading: true, gives: sweep_mode, doc: How the antenna is driven.}
    - {name: pulse_length,         type: i16, unit: ns, possible: pulse_width, unset: [0], example: [1000, 0, 250], called: pulse_len, doc: Length of the pulse., erratum: "The structures of 1992 count 1024 to the microsecond."}
    - {name: gate_spacing,         type: i16, unit: ns, valid: [1, 32767], affects_reading: true, called: gate_space, doc: Time between gates., erratum: "The structures of 1992 count 1024 to the microsecond."}
    - {name: transmit_gate,        type: i16, called: txbin, doc: Gate of range zero (txbin).}

  housekeeping_end:
    - {name: optimizer_range,       type: i16, unit: km, value: raw / 100, called: opt_rmax, doc: Greatest range of interest.}
    - {name: optimizer_height,      type: i16, unit: km, value: raw / 100, called: opt_htmax, doc: Greatest height of interest.}
    - {name: optimizer_resolution,  type: i16, unit: m, called: opt_res, doc: Wanted distance between sweeps.}
    - {name: filtered_gates,        type: i16, called: filt_end, doc: Gates that pass the clutter filter.}
    - {name: filter_number,         type: i16, example: [0, 3], called: filt_num, doc: Which clutter filter.}
    - {name: nyquist_velocity,      type: i16, unit: m/s, value: raw / 256, valid: [1, 32767], example: [6764, 3000], called: nyqvel, gives: nyquist_velocity, doc: Largest unambiguous speed.}
    - {name: quality,               type: i16, called: qual, doc: Reserved for a quality flag.}
    - {name: spare,                 type: i16, doc: Not used.}
    - {name: segment_name,          type: text, size: 8, called: segname, doc: Name of the scan segment.}
    - {name: program_name,          type: text, size: 8, called: sp20prog, doc: Program in the signal processor.}
    - {name: polarization_sequence, type: text, size: 8, called: polseq, doc: "H and V transmit and receive alike; X transmits H and receives V, Y the reverse. May be cut short."}
    - include: extra_words

enums:
  antenna_status:
    doc: Bit numbers.
    source: Table 6
    values: {0: clockwise, 1: sector, 2: recording, 3: zdr_recorded, 7: rhi, 8: manual, 14: r2_recorded, 15: r1_recorded}
  scan_mode:
    source: Table 6
    values:
      0: ppi
      1: {name: rhi, means: rhi}
      2: {name: manual, means: pointing}
      3: {name: ppi_manual, means: manual_ppi}
      4: {name: rhi_manual, means: manual_rhi}
      5: {name: idle, means: idle}
      6: {name: seek, means: idle}
      7: {name: hold, means: pointing}
      8: {name: rhi_hold, means: pointing}
