language: 1
kind: binary
name: nexrad
title: NEXRAD Level II
doc: >-
  Base data of the WSR-88D and TDWR radars of the United States, also called Archive II. A volume
  header is followed by messages, which lie either in the file itself or in records of bzip2.
source: >-
  Interface Control Documents of the Radar Operations Center: 2620010J (Archive II/User) for the
  file, and 2620002AA (RDA/RPG) for the messages. A bare table number is one of 2620002AA.
evidence: >-
  Confirmed on five WSR-88D files from 2005 to 2026. Not seen in them: what is said of TDWR, message 29,
  console messages, gates that are floats, and radials that are compressed one by one.
endian: big
encodings: [ascii]
root: file
recognised_by: >-
  peek(char4, 0) == 'AR2V' or peek(char8, 0) == 'ARCHIVE2'
  or peek(char3, 4) == 'BZh' and peek(char6, 8) == '1AY&SY'
  or peek(u8, 15) == 31 and peek(char4, 28 + peek(u32, 60)) == 'RVOL'
  or peek(u16, 12) == 1208 and peek(u8, 14) in [0, 1, 2, 8, 9, 10] and peek(u8, 15) in [1, 15]
  and 1 <= peek(u16, 26) <= peek(u16, 24) <= 134 and peek(u32, 20) < 86400000

in_words:
  recognised_by: >-
    it starts with "AR2V" or "ARCHIVE2"; or with a record of bzip2; or with a radial of message 31 that has an RVOL
    block; or with a believable header of message 1 or 15

choices:
  file:
    about: kind of file
    switch: >-
      (1 if peek(char3, 28) == 'BZh' or peek(char6, 32) == '1AY&SY' else 2)
      if peek(char4, 0) in ['AR2V', 'ARCH']
      else 3 if peek(char3, 4) == 'BZh' or peek(char6, 8) == '1AY&SY' else 4
    cases: {1: archive, 2: plain_archive, 3: chunk, 4: plain_chunk}

  message:
    about: message type
    doc: >-
      The key is the message type. It is 0 for an empty frame and for a body that cannot be of its
      type, 131 for a radial that is compressed by itself, and 255 where the size counts bytes.
    switch: >-
      0 if peek(u16, 12) == 0
      else 255 if peek(u16, 12) == 65535 and peek(u8, 15) != 0
      else (31 if peek(u8, 44) not in [1, 2] else 131) if peek(u8, 15) == 31
      else 0 if peek(u8, 15) in [5, 7] and peek(u16, 34) > 51
      else 0 if peek(u8, 15) in [4, 10] and peek(u16, 28) > 2400
      else 0 if peek(u8, 15) == 18 and (peek(u16, 26) != 1 or peek(u8, 14) & 8 == 0)
      else 0 if peek(u8, 15) > 33 else peek(u8, 15)
    cases: {1: legacy_radial, 2: status, 4: console_message, 5: pattern, 7: pattern, 10: console_message,
            18: adaptation, 29: sized_message, 31: radial, 131: compressed_radial, 255: long_message}
    default: other_message

  pointer:
    about: pointer
    switch: 0 if peek(u32, 0) == 0 else 1
    cases: {0: no_block, 1: slot}

  block:
    about: data block
    doc: The key is the block's name, or for a moment its kind and the bits in a gate.
    switch: >-
      (0 if peek(u8, 19) not in [8, 16] else 5 if peek(char3, 1) == 'CFP' else 4)
      if peek(char1, 0) == 'D' and peek(u32, 20) != 0
      else 6 if peek(char1, 0) == 'D' and peek(u8, 19) == 32
      else 1 if peek(char4, 0) == 'RVOL' else 2 if peek(char4, 0) == 'RELV'
      else 3 if peek(char4, 0) == 'RRAD' else 0
    cases: {1: volume_block, 2: elevation_block, 3: radial_block, 4: moment, 5: clutter_moment, 6: float_moment}
    default: other_block

blocks:
  archive:
    doc: A volume, or the start of one, in compressed records.
    source: 2620010J, section 7.3.6.1.1
    fields:
      - {name: header, type: volume_header}
      - &records
        name: records
        doc: The first holds the metadata, and each of the others 120 radials as a rule.
        list: compressed_record
        size: rest
        bulk: true
        padded: true
        resync: peek(char3, 4) == 'BZh' and peek(char6, 8) == '1AY&SY'
        tail: trailing
        example: [1, 2]
    rules: &nothing_trails
      - {name: trailing, check: len(trailing) == 0, at: trailing, severity: warning, message: bytes follow the last message}

  plain_archive:
    doc: A volume whose messages are not compressed.
    erratum: The documents leave this form to the archive, which has it for the years up to 2016.
    fields:
      - {name: header, type: volume_header}
      - &messages
        name: messages
        doc: Metadata, radials and status reports.
        list: message
        size: rest
        bulk: true
        last: peek(u8, 15) == 31 and peek(u8, 49) == 4 or peek(u8, 15) == 1 and peek(u16, 40) == 4
        resync: >-
          peek(u8, 15) == 31 and peek(char4, 28 + peek(u32, 60)) == 'RVOL'
          or peek(u8, 15) == 1 and peek(u16, 12) == 1208 and peek(u32, 24) == 0x10001
        tail: trailing
        example: [1, 3]
    rules: *nothing_trails

  chunk:
    doc: Compressed records without a volume header, as they are sent in real time.
    source: 2620010J, section 7.3.4
    fields: [*records]
    rules: *nothing_trails

  plain_chunk:
    doc: Messages without a volume header, such as those of an unpacked record.
    fields: [*messages]
    rules: *nothing_trails

  volume_header:
    doc: Names the version, the radar and the start of the volume.
    source: 2620010J, section 7.3.3
    size: 24
    fields:
      - {name: version,   type: text, size: 9, default: AR2V0006., example: [AR2V0006., ARCHIVE2.], doc: "AR2V00 and the version, which is 08 for TDWR; then a full stop.", erratum: Files before 2004 have ARCHIVE2.}
      - {name: extension, type: text, size: 3, default: "001", doc: "Counts the volumes from 001 to 999, and then starts again."}
      - {name: day,       type: u32, unit: day, valid: [1, 65535], unset: [0], severity: warning, doc: 1 January 1970 is day 1.}
      - {name: time,      type: u32, unit: ms, valid: [0, 86399999], severity: warning, doc: "Since midnight, in UTC."}
      - {name: station,   type: text, size: 4, gives: instrument_name, doc: The radar's ICAO code., erratum: Blank in old files.}

  compressed_record:
    doc: Messages in one bzip2 stream.
    source: 2620010J, section 7.3.4
    size: 4 + abs(control)
    fields:
      - {name: control, type: i32, unit: byte, doc: Size of the stream. As a rule it is negative in the last record of a volume.}
      - {name: content, type: record_content, compression: bzip2, size: rest, doc: The messages.}

  record_content:
    doc: What a compressed record holds.
    fields:
      - {name: messages, list: message, size: rest, example: [1, 2], doc: "Metadata, or radials and status reports."}

  radial:
    doc: One ray in the generic format, which has been in use since 2008. This is message 31.
    source: Table XVII-A
    size: 12 + 2 * halfwords
    head: 60
    fields:
      - include: before_type
      - {name: message_type,     type: u8, const: 31, doc: Kind of message.}
      - include: after_type
      - include: segments
      - include: radial_station
      - include: radial_time
      - include: radial_place
      - {name: compression,      type: u8, one_of: [0], example: [0], severity: warning, doc: "1 and 2 would mean bzip2 and zlib, and make it a compressed radial."}
      - include: radial_rest
      - {name: slots,            list: pointer, count: block_count, example: [1, 3, 4], doc: "Each points to a block, or is empty."}
      - name: gap
        doc: Holds the blocks, in any order. Its value is the bytes before the first, which are unused pointers.
        area: {align: 2}
        size: remaining
        # A length that disagrees with the message is kept until the radial's size changes.
        sets: {radial_length: radial_length if here == 12 + 2 * halfwords else here - 28}
        example: [0, 4]

  compressed_radial:
    doc: A radial of message 31 whose blocks are compressed. Its header is not.
    source: Table XVII-A
    size: 12 + 2 * halfwords
    fields:
      - include: before_type
      - {name: message_type, type: u8, const: 31, doc: Kind of message.}
      - include: after_type
      - include: segments
      - include: radial_station
      - include: radial_time
      - include: radial_place
      - {name: compression,  type: u8, one_of: [1, 2], default: 1, example: [1, 2], doc: 1 for bzip2 and 2 for zlib.}
      - include: radial_rest
      - {name: pointers,     array: u32, count: block_count, unit: byte, doc: "Each counts from `station`, as if the blocks were not compressed."}
      - name: unused
        doc: The zeros of up to seven pointers that are not counted. No stream begins with zeros.
        type: bytes
        size: >-
          0 if peek(u32, 0) != 0 else 4 if peek(u32, 4) != 0 else 8 if peek(u32, 8) != 0 else 12 if peek(u32, 12) != 0
          else 16 if peek(u32, 16) != 0 else 20 if peek(u32, 20) != 0 else 24 if peek(u32, 24) != 0 else 28
        example: [0]
      - {name: blocks,       type: {switch: compression, cases: {1: bzip2_blocks, 2: zlib_blocks}, default: unpacked_blocks}, doc: The constants and the moments.}

  bzip2_blocks:
    doc: The blocks of a compressed radial, in a bzip2 stream.
    fields:
      - {name: content, array: u8, compression: bzip2, size: rest, example: [3], doc: The blocks as a radial that is not compressed holds them.}

  zlib_blocks:
    doc: The blocks of a compressed radial, in a zlib stream.
    fields:
      - {name: content, array: u8, compression: zlib, size: rest, doc: The blocks as a radial that is not compressed holds them.}

  unpacked_blocks:
    doc: With these and a `compression` of 0, a compressed radial is written as an ordinary one.
    fields:
      - {name: content, array: u8, size: rest, doc: The blocks.}
      - {name: padding, type: bytes, align: 2, doc: Makes the size even.}

  slot:
    doc: A pointer and the block that it points to.
    source: Table XVII-A
    head: 4
    fields:
      - {name: pointer, type: u32, unit: byte, doc: Counts from the radial's `station`.}
      - {name: block,   type: block, at: pointer + 28, in: gap, gap: after_block, doc: Constants or a moment.}

  no_block:
    doc: A pointer to a moment that the radial lacks.
    source: Table XVII-A, note 11
    size: 4
    fields:
      - {name: pointer, type: u32, const: 0, doc: Zero.}

  volume_block:
    doc: The site and the calibration of the volume. Every radial repeats it.
    source: Table XVII-E
    size: length
    fields:
      - {name: tag,               type: text, const: RVOL, doc: R for constants and the block's name.}
      - {name: length,            type: u16, unit: byte, default: 52, example: [44, 52], doc: "Size of the block: 44, and 52 since build 20."}
      - {name: major_version,     type: u8, default: 3, doc: Rises when the layout changes.}
      - {name: minor_version,     type: u8, doc: Rises when a moment is added.}
      - {name: latitude,          type: f32, unit: degree, value: &place "raw / 1000 if abs(raw) > 360 else raw", possible: latitude, example: [35.25], affects_reading: true, doc: North is positive., erratum: Older TDWR files count thousandths of a degree.}
      - {name: longitude,         type: f32, unit: degree, value: *place, possible: longitude, example: [-97.25], affects_reading: true, doc: East is positive., erratum: Older TDWR files count thousandths of a degree.}
      - {name: site_height,       type: i16, unit: m, valid: [-100, 12000], affects_reading: true, gives: altitude, doc: Of the ground above sea level.}
      - {name: tower_height,      type: u16, unit: m, affects_reading: true, doc: Of the feed horn above the ground., erratum: A TDWR repeats `site_height` here.}
      - {name: calibration,       type: f32, unit: dB, doc: The constant dBZ0 for the noise of a clear sky.}
      - {name: power_h,           type: f32, unit: kW, doc: Transmitted in the horizontal channel.}
      - {name: power_v,           type: f32, unit: kW, doc: Transmitted in the vertical channel.}
      - {name: system_zdr,        type: f32, unit: dB, doc: The radar's own differential reflectivity.}
      - {name: system_phase,      type: f32, unit: degree, doc: The radar's own differential phase at the start of a ray.}
      - {name: pattern_number,    type: u16, gives: scan_name, doc: Number of the volume coverage pattern.}
      - {name: processing,        type: u16, bits: processing, doc: Options of the signal processor.}
      - {name: zdr_bias,          type: u16, if: length >= 52, unit: dB, value: (raw - 418) / 32, unset: [0], doc: Weighted mean of the estimates of the bias in ZDR.}
      - {name: spare,             type: bytes, size: 6, if: length >= 52, doc: Zeros.}
      - &extra {name: extra,      type: bytes, size: rest, example: [0], doc: Fields of later builds., source: "Table XVII, note 32"}

  elevation_block:
    doc: The calibration of the cut.
    source: Table XVII-F
    size: length
    fields:
      - {name: tag,         type: text, const: RELV, doc: R for constants and the block's name.}
      - {name: length,      type: u16, unit: byte, doc: "Size of the block, which is 12."}
      - {name: attenuation, type: i16, unit: dB/km, value: raw / 1000, doc: "By the atmosphere, stored negative."}
      - {name: calibration, type: f32, unit: dB, doc: The constant dBZ0 for this cut.}
      - *extra

  radial_block:
    doc: The limits and the noise of one ray.
    source: Table XVII-H
    size: length
    fields:
      - {name: tag,               type: text, const: RRAD, doc: R for constants and the block's name.}
      - {name: length,            type: u16, unit: byte, default: 28, example: [20, 28], doc: "Size of the block: 20, and 28 since build 14."}
      - &unambiguous {name: unambiguous_range, type: u16, unit: km, value: raw / 10, unset: [0], gives: unambiguous_range, doc: Beyond this range echoes are folded.}
      - {name: noise_h,           type: f32, unit: dBm, doc: Of the horizontal channel.}
      - {name: noise_v,           type: f32, unit: dBm, doc: Of the vertical channel.}
      - &nyquist {name: nyquist, type: u16, unit: m/s, value: raw / 100, unset: [0], gives: nyquist_velocity, doc: Largest unambiguous speed.}
      - {name: flags,             type: u16, doc: For the product generator; 0 from the radar.}
      - {name: calibration_h,     type: f32, if: length >= 28, unit: dBZ, doc: The constant dBZ0 of the horizontal channel.}
      - {name: calibration_v,     type: f32, if: length >= 28, unit: dBZ, doc: The constant dBZ0 of the vertical channel.}
      - *extra

  moment:
    doc: The gates of one quantity.
    source: Tables XVII-B and XVII-I
    head: 28
    fields:
      - include: moment_kind
      - {name: name, type: text, size: 3, pad: space, default: REF, example: [REF, VEL, SW, ZDR, PHI, RHO], doc: "REF, VEL, SW, ZDR, PHI or RHO."}
      - include: moment_gates
      - include: moment_packing
      - name: gates
        doc: Codes from the nearest gate outward.
        array: &codes {switch: word_size, cases: {8: u8, 16: u16}, about: bits in a gate}
        count: gate_count
        value: (raw - offset) / scale
        special: &no_value {0: below_threshold, 1: range_folded}

  clutter_moment:
    doc: The power that the clutter filter removed, whose lowest codes differ from those of other moments.
    source: Table XVII-I, note 30
    head: 28
    fields:
      - include: moment_kind
      - {name: name, type: text, const: CFP, doc: Name of the moment.}
      - include: moment_gates
      - include: moment_packing
      - name: gates
        doc: Codes from the nearest gate outward.
        array: *codes
        count: gate_count
        unit: dB
        value: (raw - offset) / scale
        special: {0: not_filtered, 1: point_filtered, 2: dual_pol_filtered, 3: reserved, 4: reserved, 5: reserved, 6: reserved, 7: reserved}

  float_moment:
    doc: A moment whose gates are values, which a scale of 0 announces.
    source: Table XVII-B, note 15
    head: 28
    fields:
      - include: moment_kind
      - {name: name,      type: text, size: 3, pad: space, default: REF, example: [REF], doc: Name of the moment.}
      - include: moment_gates
      - {name: word_size, type: u8, const: 32, doc: Bits in a gate.}
      - {name: scale,     type: u32, const: 0, doc: Zero.}
      - {name: offset,    type: f32, doc: Not used.}
      - {name: gates,     array: f32, count: gate_count, doc: Values from the nearest gate outward.}

  other_block:
    doc: A block of a later build, or a moment that cannot be decoded.
    source: Table XVII-A, note 9
    fields:
      - {name: kind,    type: text, size: 1, default: R, example: [R], doc: R for constants or D for a moment.}
      - {name: name,    type: text, size: 3, default: NEW, example: [NEW], doc: Name of the block.}
      - {name: content, type: bytes, size: rest, example: [0, 4], doc: All up to the next block.}
    rules:
      - {name: moment, at: kind, check: "kind != 'D'", affects_reading: true, message: "this moment has a scale of 0 or gates of an unknown size, so it is not read"}

  legacy_radial:
    doc: One ray as it was stored until 2008. This is message 1.
    source: Table III
    size: 2432
    head: 128
    fields:
      - include: before_type
      - {name: message_type,         type: u8, const: 1, doc: Kind of message.}
      - include: after_type
      - include: segments
      - include: radial_time
      - *unambiguous
      - {name: azimuth,              type: u16, unit: degree, value: &angle raw * 180 / 32768, affects_reading: true, doc: Clockwise from true north., erratum: The lowest three bits are said to be unused; they are read too.}
      - {name: radial_number,        type: u16, valid: [1, 400], default: 1, severity: warning, doc: Number within the cut.}
      - {name: state,                type: u16, enum: radial_state, default: 1, doc: Place in the cut and the volume.}
      - {name: elevation,            type: u16, unit: degree, value: &tilt "raw * 180 / 32768 - (360 if raw > 32768 else 0)", affects_reading: true, doc: Above the horizon.}
      - {name: cut_number,           type: u16, valid: [1, 32], default: 1, severity: warning, affects_reading: true, doc: "Which cut of the pattern, from 1."}
      - {name: reflectivity_range,   type: i16, unit: m, affects_reading: true, doc: Centre of the first gate of reflectivity.}
      - {name: doppler_range,        type: i16, unit: m, affects_reading: true, doc: Centre of the first gate of velocity and width. It is -375 as a rule.}
      - {name: reflectivity_spacing, type: u16, unit: m, default: 1000, affects_reading: true, doc: Between gates of reflectivity.}
      - {name: doppler_spacing,      type: u16, unit: m, default: 250, affects_reading: true, doc: Between gates of velocity and width.}
      - {name: reflectivity_count,   type: u16, valid: [0, 460], severity: warning, doc: Number of gates of reflectivity.}
      - {name: doppler_count,        type: u16, valid: [0, 920], severity: warning, doc: Number of gates of velocity and of width.}
      - {name: sector,               type: u16, valid: [0, 3], severity: warning, doc: Which of the cut's PRF sectors; 0 in a surveillance cut.}
      - {name: calibration,          type: f32, unit: dB, doc: The constant dBZ0., erratum: The first radars wrote their computer's own kind of float.}
      - {name: reflectivity_pointer, type: u16, unit: byte, example: [0, 100], doc: Counts from `time`; 0 if there are no such gates.}
      - {name: velocity_pointer,     type: u16, unit: byte, example: [0, 100], doc: Counts from `time`; 0 if there are no such gates.}
      - {name: width_pointer,        type: u16, unit: byte, example: [0, 100], doc: Counts from `time`; 0 if there are no such gates.}
      - {name: velocity_step,        type: u16, unit: m/s, value: raw / 4, one_of: [2, 4], unset: [0], doc: Resolution of velocity.}
      - {name: pattern_number,       type: u16, doc: Number of the volume coverage pattern.}
      - {name: simulator,            type: bytes, size: 8, doc: Reserved for a simulator.}
      - {name: playback_pointers,    array: u16, count: 3, doc: Copies of the three pointers., erratum: Spare in the document.}
      - *nyquist
      - {name: attenuation,          type: i16, unit: dB/km, value: raw / 1000, doc: "By the atmosphere, stored negative."}
      - &overlay {name: overlay_threshold, type: u16, unit: dB, value: raw / 10, doc: Two echoes that differ in power by less are both marked as folded.}
      - {name: spot_blanking,        type: u16, bits: blanking, doc: Where the transmitter is switched off.}
      - {name: spare,                type: bytes, size: 32, doc: Zeros.}
      - {name: before_reflectivity,  type: bytes, size: reflectivity_pointer + 28 - here, if: &has_z reflectivity_pointer != 0 and reflectivity_count != 0, example: [0], doc: Empty as a rule.}
      - {name: reflectivity,         array: u8, count: reflectivity_count, if: *has_z, unit: dBZ, value: (raw - 66) / 2, special: *no_value, doc: Codes from the nearest gate outward., source: Table III-E}
      - {name: before_velocity,      type: bytes, size: velocity_pointer + 28 - here, if: &has_v velocity_pointer != 0 and doppler_count != 0, example: [0], doc: Empty as a rule.}
      - {name: velocity,             array: u8, count: doppler_count, if: *has_v, unit: m/s, value: (raw - 129) * velocity_step / 4, special: *no_value, doc: Positive away from the radar., source: Table III-E}
      - {name: before_width,         type: bytes, size: width_pointer + 28 - here, if: &has_w width_pointer != 0 and doppler_count != 0, example: [0], doc: Empty as a rule.}
      - {name: width,                array: u8, count: doppler_count, if: *has_w, unit: m/s, value: (raw - 129) / 2, special: *no_value, doc: Spectrum width., source: Table III-E}
      - include: frame_end

  status:
    doc: The state of the radar, sent whenever it changes. This is message 2.
    source: Table IV
    erratum: Radars whose `channel` lacks bit 3 follow revision B, which gives some fields another meaning.
    size: 2432
    fields:
      - include: before_type
      - {name: message_type,         type: u8, const: 2, doc: Kind of message.}
      - include: after_type
      - include: segments
      - {name: activity,             type: u16, bits: activity, doc: What the radar is doing.}
      - {name: operability,          type: u16, bits: operability, doc: Whether it needs maintenance.}
      - {name: control,              type: u16, bits: control, doc: From where it can be controlled.}
      - {name: power_supply,         type: u16, bits: power_supply, doc: State of the mains and the generator.}
      - {name: transmitter_power,    type: u16, unit: W, doc: Average power.}
      - {name: correction_h,         type: i16, unit: dB, value: raw / 100, doc: Difference of the horizontal dBZ0 from that of the adaptation data., erratum: Revision B counts quarters of a decibel.}
      - {name: moments_enabled,      type: u16, bits: enabled_moment, doc: Which moments are sent.}
      - {name: pattern_number,       type: i16, doc: "Number of the volume coverage pattern: negative if it was chosen at the radar, and 0 for none."}
      - {name: authorization,        type: u16, bits: authorization, doc: A pending request for control.}
      - {name: build,                type: u16, value: raw / 100 if raw > 200 else raw / 10, unset: [0], doc: Version of the radar's software., erratum: Revision B has the pulses of interference in a second here.}
      - {name: operational_mode,     type: u16, bits: operational_mode, doc: Whether it is in service.}
      - {name: super_resolution,     type: u16, bits: setting, doc: Whether super resolution is on., erratum: Revision B has the interference suppressor here.}
      - {name: clutter_mitigation,   type: u16, doc: "Bit 0 is set if clutter is found as the radar scans, and bits 1 to 5 name the elevation segments in which it is.", erratum: Revision B has the state of the tape recorder here.}
      - {name: scan_flags,           type: u16, doc: "Bit 1: volumes may end early (AVSET). Bit 2: they may not. Bit 3: elevations are corrected (EBC). Bit 4: logs are sent. Bit 5: time series are recorded.", erratum: Revision B has the volumes that the tape can still hold here.}
      - {name: alarm_summary,        type: u16, bits: alarm_group, doc: The parts that have an alarm.}
      - {name: acknowledgment,       type: u16, enum: acknowledgment, severity: info, doc: The command that was last received.}
      - {name: channel_control,      type: u16, doc: "0 if this channel of a redundant radar is in control, and 1 if not."}
      - {name: spot_blanking,        type: u16, bits: setting, doc: Whether spot blanking is on; 0 if it is not installed.}
      - {name: bypass_map_day,       type: u16, unit: day, doc: When the clutter bypass map was made. 1 January 1970 is day 1.}
      - {name: bypass_map_time,      type: u16, unit: min, doc: "Since midnight, in UTC."}
      - {name: filter_map_day,       type: u16, unit: day, doc: When the clutter filter map was made. 1 January 1970 is day 1.}
      - {name: filter_map_time,      type: u16, unit: min, doc: "Since midnight, in UTC."}
      - {name: correction_v,         type: i16, unit: dB, value: raw / 100, doc: Difference of the vertical dBZ0 from that of the adaptation data.}
      - {name: transition_power,     type: u16, enum: transition_power, severity: info, doc: State of the supply that bridges a power cut.}
      - {name: remote_monitoring,    type: u16, enum: remote_monitoring, severity: info, doc: Whether the remote monitoring system (RMS) is in control.}
      - {name: performance_check,    type: u16, enum: performance_check, severity: info, doc: State of a commanded check.}
      - {name: alarms,               array: u16, count: 14, doc: Codes of Table IV-A; 0 for none. Bit 15 marks an alarm that has ended.}
      - {name: processing_options,   type: u16, if: &long halfwords >= 68, doc: Bit 0 is set if the search for clutter uses the correlation coefficient.}
      - {name: spare,                type: bytes, size: 34, if: *long, doc: Zeros.}
      - {name: downloaded_pattern,   type: u16, if: *long, doc: The pattern that is acknowledged; 0 for none.}
      - {name: status_version,       type: u16, if: *long, doc: Version of this message.}
      - include: frame_end

  pattern:
    doc: The volume coverage pattern (VCP), which is the plan of the scan. This is message 5, or 7 when sent to the radar.
    source: Table XI
    erratum: In files of 2005 and before it holds only zeros.
    size: 2432
    head: 50
    fields:
      - include: before_type
      - {name: message_type,       type: u8, default: 5, one_of: [5, 7], doc: Kind of message.}
      - include: after_type
      - include: segments
      - {name: pattern_halfwords,  type: u16, doc: Halfwords from here to the end of the last cut.}
      - {name: pattern_type,       type: u16, one_of: [2], unset: [0], default: 2, severity: warning, doc: 2 for cuts of constant elevation.}
      - {name: pattern_number,     type: u16, doc: Number of the pattern.}
      - {name: cut_count,          type: u16, doc: Number of cuts. The radar may end a volume before the last.}
      - {name: version,            type: u8, doc: Version of the pattern.}
      - {name: clutter_map_group,  type: u8, doc: Not used; 1 as a rule.}
      - {name: velocity_step,      type: u8, unit: m/s, value: raw / 4, one_of: [2, 4], unset: [0], default: 2, severity: warning, doc: Resolution of velocity.}
      - {name: pulse,              type: u8, enum: pulse, unset: [0], default: 2, doc: Which length of pulse is sent.}
      - {name: reserved_1,         type: bytes, size: 4, doc: For the product generator.}
      - {name: sequence_cuts,      type: u16, bit_range: [0, 4], doc: Number of elevations in a pattern that a sequence has shortened.}
      - {name: most_sails,         type: u16, bit_range: [5, 6], doc: Greatest number of SAILS cuts in such a pattern.}
      - {name: sequence_spare,     type: u16, bit_range: [7, 12], doc: Zero.}
      - {name: in_sequence,        type: u16, bit_range: [13, 13], doc: 1 if it is part of a running sequence of patterns.}
      - {name: is_shortened,       type: u16, bit_range: [14, 14], doc: 1 if that sequence has shortened it.}
      - {name: sequence_top_bit,   type: u16, bit_range: [15, 15], doc: Zero.}
      - {name: has_sails,          type: u16, bit_range: [0, 0], doc: 1 if the lowest elevation is scanned again during the volume (SAILS).}
      - {name: sails_count,        type: u16, bit_range: [1, 3], doc: How often.}
      - {name: has_mrle,           type: u16, bit_range: [4, 4], doc: 1 if the lowest few elevations are scanned again halfway (MRLE).}
      - {name: mrle_count,         type: u16, bit_range: [5, 7], doc: How many.}
      - {name: supplement_spare,   type: u16, bit_range: [8, 9], doc: Zero.}
      - {name: has_mpda_cuts,      type: u16, bit_range: [10, 10], doc: 1 if cuts were added for dealiasing with several PRFs (MPDA).}
      - {name: is_mpda,            type: u16, bit_range: [11, 11], doc: 1 if the pattern is meant for such dealiasing.}
      - {name: has_base_tilt,      type: u16, bit_range: [12, 12], doc: 1 if an elevation below the usual lowest was added.}
      - {name: base_tilt_count,    type: u16, bit_range: [13, 15], doc: How many.}
      - {name: reserved_2,         type: bytes, size: 2, doc: For the product generator.}
      - {name: cuts,               list: cut, count: cut_count, example: [1, 2], doc: In the order of scanning.}
      - include: frame_end

  cut:
    doc: How one sweep is to be scanned.
    source: Table XI, halfwords E1 to E23
    size: 46
    fields:
      - {name: elevation,              type: u16, unit: degree, value: *tilt, affects_reading: true, doc: The fixed angle.}
      - {name: phase_coding,           type: u8, enum: phase_coding, doc: How the phase of the pulses varies.}
      - {name: waveform,               type: u8, enum: waveform, unset: [0], doc: Which pulses are sent.}
      - {name: super_resolution,       type: u8, bits: resolution, doc: Where it is finer or longer than usual.}
      - {name: surveillance_prf,       type: u8, doc: Number of the low PRF; 0 if there is none.}
      - {name: surveillance_pulses,    type: u16, gives: n_samples, doc: Pulses in a radial at that PRF.}
      - {name: azimuth_rate,           type: i16, unit: degree/s, value: raw * 45 / 32768, gives: target_scan_rate, doc: Speed of the antenna., source: Table XI-D}
      - {name: reflectivity_threshold, type: i16, unit: dB, value: raw / 8, doc: Least signal-to-noise ratio for reflectivity.}
      - {name: velocity_threshold,     type: i16, unit: dB, value: raw / 8, doc: The same for velocity.}
      - {name: width_threshold,        type: i16, unit: dB, value: raw / 8, doc: The same for spectrum width.}
      - {name: zdr_threshold,          type: i16, unit: dB, value: raw / 8, doc: The same for differential reflectivity.}
      - {name: phase_threshold,        type: i16, unit: dB, value: raw / 8, doc: The same for differential phase.}
      - {name: correlation_threshold,  type: i16, unit: dB, value: raw / 8, doc: The same for the correlation coefficient.}
      - {name: edge_1,                 type: u16, unit: degree, value: *angle, doc: Azimuth at which sector 1 starts.}
      - {name: doppler_prf_1,          type: u16, doc: Number of the high PRF in sector 1; 0 if there is none.}
      - {name: doppler_pulses_1,       type: u16, gives: n_samples, doc: Pulses in a radial at that PRF.}
      - {name: is_sails,               type: u16, bit_range: [0, 0], doc: 1 for a SAILS cut.}
      - {name: sails_number,           type: u16, bit_range: [1, 3], doc: Which of them.}
      - {name: is_mrle,                type: u16, bit_range: [4, 4], doc: 1 for an MRLE cut.}
      - {name: mrle_number,            type: u16, bit_range: [5, 7], doc: Which of them.}
      - {name: spare_bit,              type: u16, bit_range: [8, 8], doc: Zero.}
      - {name: is_mpda,                type: u16, bit_range: [9, 9], doc: 1 for a cut that serves dealiasing with several PRFs.}
      - {name: is_base_tilt,           type: u16, bit_range: [10, 10], doc: 1 for a cut below the usual lowest.}
      - {name: spare_bits,             type: u16, bit_range: [11, 15], doc: Zero.}
      - {name: edge_2,                 type: u16, unit: degree, value: *angle, doc: Azimuth at which sector 2 starts.}
      - {name: doppler_prf_2,          type: u16, doc: Number of the high PRF in sector 2.}
      - {name: doppler_pulses_2,       type: u16, doc: Pulses in a radial at that PRF.}
      - {name: elevation_correction,   type: u16, unit: degree, value: *tilt, doc: Was added to the elevation to offset a bias (EBC).}
      - {name: edge_3,                 type: u16, unit: degree, value: *angle, doc: Azimuth at which sector 3 starts.}
      - {name: doppler_prf_3,          type: u16, doc: Number of the high PRF in sector 3.}
      - {name: doppler_pulses_3,       type: u16, doc: Pulses in a radial at that PRF.}
      - {name: reserved,               type: bytes, size: 2, doc: For the product generator.}

  adaptation:
    doc: The first segment of the radar's configuration, message 18. Only what describes the beam and the pulse is named.
    source: Table XV
    size: 2432
    fields:
      - {name: link_header,  type: bytes, size: 12, doc: Left by the communication link.}
      - {name: halfwords,    type: u16, default: 1208, example: [1208], doc: Size of the message from here on.}
      - {name: channel,      type: u8, bits: channel, default: 8, example: [8], doc: Which radar hardware sent it.}
      - {name: message_type, type: u8, const: 18, doc: Kind of message.}
      - include: after_type
      - {name: segment_count,  type: u16, default: 4, doc: Number of frames that the message takes.}
      - {name: segment_number, type: u16, const: 1, doc: This is the first.}
      - {name: file_name,    type: text, size: 12, doc: Of the configuration.}
      - {name: file_format,  type: text, size: 4, doc: Version of its layout.}
      - {name: revision,     type: text, size: 4, doc: Version of its content.}
      - {name: changed_on,   type: text, size: 12, doc: "Month, day and year of the last change."}
      - {name: changed_at,   type: text, size: 12, doc: Time of the last change.}
      - {name: settings_1,   type: bytes, size: 1048, doc: Limits for alarms and losses of the signal's path.}
      - {name: frequency,    type: u32, unit: MHz, unset: [0], gives: frequency, doc: Transmitted frequency.}
      - {name: settings_2,   type: bytes, size: 36, doc: Thresholds and limits.}
      - {name: beam_width,   type: f32, unit: degree, unset: [0], gives: radar_beam_width_h, doc: Of the antenna., source: "2620002J, Table XV", erratum: Spare in later revisions.}
      - {name: antenna_gain, type: f32, unit: dB, unset: [0], gives: radar_antenna_gain_h, doc: With the radome.}
      - {name: settings_3,   type: bytes, size: 124, doc: Thresholds and limits.}
      - {name: short_pulse,  type: u32, unit: ns, unset: [0], gives: pulse_width, doc: Length of the short pulse.}
      - {name: long_pulse,   type: u32, unit: ns, unset: [0], gives: pulse_width, doc: Length of the long pulse.}
      - {name: settings_4,   type: bytes, size: rest, doc: The rest of the segment.}

  console_message:
    doc: A note from one operator to another, message 4 or 10.
    source: Table VI
    size: 2432
    fields:
      - include: before_type
      - {name: message_type, type: u8, default: 4, one_of: [4, 10], doc: Kind of message.}
      - include: after_type
      - include: segments
      - {name: length, type: u16, unit: byte, doc: Size of the text.}
      - {name: words,  type: text, size: length, doc: The note.}
      - include: frame_end

  other_message:
    doc: A frame that is empty, or holds a segment of a message that is kept as bytes.
    source: 2620010J, section 7.3.5
    size: 2432
    fields:
      - include: before_type
      - {name: message_type, type: u8, example: [0, 3, 13, 15], doc: "0: unused, 3: performance, 13: clutter bypass map, 15: clutter filter map, 18: adaptation data, 32: PRFs, 33: log."}
      - include: after_type
      - include: segments
      - {name: content, type: bytes, size: rest, doc: The segment and the rest of the frame.}

  sized_message:
    doc: Model data (message 29). They are kept as bytes.
    size: 12 + 2 * halfwords
    fields:
      - include: before_type
      - {name: message_type, type: u8, const: 29, doc: Kind of message.}
      - include: after_type
      - include: segments
      - {name: content, type: bytes, size: rest, example: [0, 8], doc: The message.}

  long_message:
    doc: A message too long for a count of halfwords, as model data are. It is kept as bytes.
    source: Table II, notes 6 and 7
    size: 12 + length
    fields:
      - {name: link_header,  type: bytes, size: 12, doc: Left by the communication link.}
      - {name: halfwords,    type: u16, const: 65535, doc: Says that `length` has the size.}
      - {name: channel,      type: u8, default: 8, doc: Which radar hardware sent it.}
      - {name: message_type, type: u8, default: 29, example: [29], doc: Kind of message.}
      - include: after_type
      - {name: length,       type: u32, unit: byte, doc: Size of the message from `halfwords` on.}
      - {name: content,      type: bytes, size: rest, doc: The message.}

parts:
  before_type:
    - {name: link_header, type: bytes, size: 12, doc: Left by the communication link; zeros as a rule., source: "2620010J, section 7.6"}
    - {name: halfwords,   type: u16, default: 1208, example: [1208, 48], doc: Size of the message from here on. A frame of 2432 bytes may be longer., source: Table II}
    - {name: channel,     type: u8, default: 8, doc: "1 or 2 for the channel of a redundant radar, plus 8 for the open radar hardware (ORDA) of 2005 and later.", source: Table II}
  after_type:
    - {name: sequence_number, type: u16, doc: Counts the messages., source: Table II}
    - {name: sent_day,        type: u16, unit: day, doc: When it was sent. 1 January 1970 is day 1., source: Table II}
    - {name: sent_time,       type: u32, unit: ms, doc: "Since midnight, in UTC.", source: Table II}
  segments:
    - {name: segment_count,  type: u16, default: 1, doc: Number of frames that the message takes., source: Table II}
    - {name: segment_number, type: u16, default: 1, doc: "Which of them this is, from 1.", source: Table II}
  frame_end:
    - {name: padding, type: bytes, size: rest, doc: "Fills the frame, and may hold what an earlier message left."}
  radial_time:
    - {name: time, type: u32, unit: ms, valid: [0, 86400000], affects_reading: true, doc: "Since midnight, in UTC."}
    - {name: day,  type: u16, unit: day, valid: [1, 65535], unset: [0], affects_reading: true, doc: 1 January 1970 is day 1.}
  radial_station:
    - {name: station,          type: text, size: 4, doc: The radar's ICAO code.}
  radial_place:
    - {name: radial_number,    type: u16, valid: [1, 720], default: 1, severity: warning, doc: Number within the cut.}
    - {name: azimuth,          type: f32, unit: degree, valid: [0, 360], affects_reading: true, doc: Clockwise from true north.}
  radial_rest:
    - {name: spare,            type: u8, doc: Aligns the next field.}
    - {name: radial_length,    type: u16, unit: byte, doc: From `station` to the end of the last block.}
    - {name: azimuth_spacing,  type: u8, unit: degree, value: raw / 2, one_of: [1, 2], unset: [0], default: 2, severity: warning, gives: ray_angle_res, doc: Commanded angle between radials.}
    - {name: state,            type: u8, enum: radial_state, default: 1, doc: Place in the cut and the volume.}
    - {name: cut_number,       type: u8, valid: [1, 32], default: 1, severity: warning, affects_reading: true, doc: "Which cut of the pattern, from 1."}
    - {name: sector,           type: u8, valid: [0, 3], severity: warning, doc: Which of the cut's PRF sectors; 0 in a surveillance cut.}
    - {name: elevation,        type: f32, unit: degree, valid: [-7, 90], affects_reading: true, doc: Above the horizon.}
    - {name: spot_blanking,    type: u8, bits: blanking, doc: Where the transmitter is switched off.}
    - {name: azimuth_indexing, type: u8, unit: degree, value: raw / 100, valid: [0, 100], severity: warning, doc: Radials are centred on multiples of this; 0 if they are not.}
    - {name: block_count,      type: u16, doc: Number of pointers.}
  moment_kind:
    - {name: kind, type: text, const: D, doc: D for data.}
  moment_gates:
    - {name: reserved,        type: u32, doc: Zero.}
    - {name: gate_count,      type: u16, doc: Number of gates.}
    - {name: first_range,     type: i16, unit: m, affects_reading: true, doc: Centre of the first gate., erratum: Unsigned in the document; data made from message 1 start at -375.}
    - {name: gate_spacing,    type: u16, unit: m, valid: [1, 65535], default: 250, affects_reading: true, doc: Between gates., erratum: The document's least is 250; TDWR has 150.}
    - *overlay
    - {name: snr_threshold,   type: i16, unit: dB, value: raw / 8, doc: Least signal-to-noise ratio of a gate with a value.}
    - {name: recombined,      type: u8, bits: recombined, doc: What was merged to a coarser resolution.}
  moment_packing:
    - {name: word_size, type: u8, default: 8, example: [8, 16], doc: Bits in a gate.}
    - {name: scale,     type: f32, default: 2.0, valid: [1.0e-30, 1.0e+30], example: [2.0, 300.0], doc: Codes in one unit.}
    - {name: offset,    type: f32, valid: [-1.0e+30, 1.0e+30], example: [66.0, -60.5], doc: The code that stands for zero.}

enums:
  radial_state:
    source: Table III-C
    open: true
    values: {0: cut_start, 1: intermediate, 2: cut_end, 3: volume_start, 4: volume_end, 5: last_cut_start,
             128: bad_cut_start, 129: bad_intermediate, 130: bad_cut_end, 131: bad_volume_start, 132: bad_volume_end, 133: bad_last_cut_start}
  channel:      {doc: Bit numbers., values: {0: redundant_1, 1: redundant_2, 3: open_hardware}}
  blanking:     {doc: Bit numbers., values: {0: radial, 1: cut, 2: volume}}
  recombined:   {doc: Bit numbers., values: {0: radials, 1: gates}}
  processing:
    doc: Bit numbers.
    values:
      0: {name: radial_noise, doc: The noise is estimated for each radial}
      1: {name: coherency_threshold, doc: Weak gates are kept if they are coherent}
  activity:     {doc: Bit numbers., values: {1: start_up, 2: standby, 3: restart, 4: operate, 5: playback, 6: off_line}}
  operability:
    doc: Bit numbers.
    values: {0: calibration_off, 1: on_line, 2: maintenance_required, 3: maintenance_mandatory, 4: shut_down, 5: inoperable}
  control:      {doc: Bit numbers., values: {1: local, 2: remote, 3: either}}
  power_supply:
    doc: Bit numbers.
    values: {0: on_auxiliary, 1: mains_available, 2: generator_on, 3: manual_switch, 4: commanded_switchover}
  enabled_moment:   {doc: Bit numbers., values: {1: none, 2: reflectivity, 3: velocity, 4: width}}
  authorization:    {doc: Bit numbers., values: {1: local_requested, 2: remote_requested}}
  operational_mode: {doc: Bit numbers., erratum: Bit 1 is maintenance in revision B., values: {1: test, 2: operational, 3: maintenance}}
  setting:          {doc: Bit numbers., values: {1: enabled, 2: disabled}}
  alarm_group:
    doc: Bit numbers.
    erratum: In revision B bit 7 is the link to users. Only that revision has bit 8.
    values: {1: tower, 2: pedestal, 3: transmitter, 4: receiver, 5: control, 6: communication, 7: signal_processor, 8: recorder}
  acknowledgment:    {values: {0: none, 1: pattern, 2: bypass_map, 3: censor_zones, 4: channel_control}}
  transition_power:  {values: {0: not_installed, 1: switched_off, 3: ok, 4: unknown}}
  remote_monitoring: {values: {0: not_installed, 2: in_control, 4: radar_in_control}}
  performance_check: {values: {0: none, 1: pending, 2: running}}
  pulse:             {open: true, values: {2: short, 4: long}}
  phase_coding:      {open: true, values: {0: constant, 1: random, 2: sz2}}
  waveform:
    open: true
    values:
      1: {name: surveillance, doc: A low PRF}
      2: {name: doppler, doc: "A high PRF, with folded echoes placed by the cut before"}
      3: {name: doppler_alone, doc: A high PRF}
      4: {name: batch, doc: A low and a high PRF in each radial}
      5: {name: staggered, doc: Two alternating intervals between pulses}
  resolution:
    doc: Bit numbers.
    values: {0: half_degree, 1: quarter_km_reflectivity, 2: doppler_to_300_km, 3: dual_pol_to_300_km}
