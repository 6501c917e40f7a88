language: 1
kind: binary
name: cinrad
title: CINRAD SA, SB and CB base data
doc: >-
  What China's WSR-98D radars wrote before the standard format: a run of radials of one size, with no
  header for the file. So it names neither the radar nor its position. A radial is laid out like
  message 1 of NEXRAD Level II, but little-endian.
source: The layout that pycwr and PyCINRAD read
evidence: Confirmed on one SB volume. Radials of 4132 and 3132 bytes have not been seen in a real file.
endian: little
root: file
# Read in this byte order, NEXRAD's message type is 256 or more.
recognised_by: radial_starts(0) and remaining >= 128

functions:
  radial_starts:
    doc: Whether the header of a believable radial lies this far ahead.
    params: {ahead: int}
    value: >-
      peek(u16, ahead + 14) == 1 and peek(u32, ahead + 28) <= 86400000 and peek(u16, ahead + 40) <= 4
      and peek(u16, ahead + 44) < 100 and peek(u16, ahead + 54) <= 4000 and peek(u16, ahead + 56) <= 2000
      and (peek(u16, ahead + 54) > 0 and 100 <= peek(u16, ahead + 64) < 4104
           or peek(u16, ahead + 56) > 0 and 100 <= peek(u16, ahead + 66) < 4104)
  votes:
    doc: How well the start of the file suits radials of this size.
    params: {step: int}
    value: >-
      (2 if radial_starts(step) else 0) + (2 if radial_starts(2 * step) else 0)
      + (2 if radial_starts(3 * step) else 0) + (1 if remaining % step == 0 else 0)

in_words:
  radial_starts: a believable radial starts at +{ahead}
  radial_starts(0): a believable radial starts here

choices:
  file:
    about: size of a radial
    doc: Nothing states the size of a radial, so it is found from where the next ones begin.
    switch: >-
      2432 if votes(2432) >= max(votes(4132), votes(3132)) else 4132 if votes(4132) >= votes(3132) else 3132
    cases: {2432: sab_file, 4132: cb_file, 3132: sc_file}

parts:
  radial:
    - {name: spare_1,      type: bytes, size: 14}
    - {name: message_type, type: u16, const: 1, doc: 1 for radar data.}
    - {name: spare_2,      type: bytes, size: 12}
    - {name: time,                 type: u32, unit: ms, valid: [0, 86400000], affects_reading: true, doc: "Since midnight, in UTC.",
       evidence: One file gives all its radials the same time.}
    - {name: day,                  type: u16, unset: [0], doc: 1 January 1970 is day 1.}
    - {name: unambiguous_range,    type: u16, unit: km, value: raw / 10, unset: [0], gives: unambiguous_range, doc: Beyond this range echoes are folded.}
    - {name: azimuth,              type: u16, unit: degree, value: raw * 180 / 32768, doc: Clockwise from north.}
    - {name: radial_number,        type: u16, doc: Within its cut., evidence: It counts from 0 in one file; PyCINRAD expects 1.}
    - {name: state,                type: u16, enum: radial_state, doc: Where the radial stands in its cut and its volume.}
    - {name: elevation,            type: i16, unit: degree, value: raw * 180 / 32768, doc: Above the horizon.,
       erratum: "Other readers take it as unsigned, which makes -0.5 degrees 359.5."}
    - {name: cut_number,           type: u16, valid: [0, 99], doc: Number of the cut within the volume., evidence: It counts from 0 in one file; PyCINRAD expects 1.}
    - {name: reflectivity_start,   type: i16, unit: m, doc: The range of the first gate of reflectivity.,
       evidence: "Where both starts are 0 they mean the near edge of the gate: echoes then line up between gates of 1000 and 250 m."}
    - {name: doppler_start,        type: i16, unit: m, doc: The range of the first gate of velocity and width.}
    - {name: reflectivity_spacing, type: u16, unit: m, doc: Between the gates of reflectivity.}
    - {name: doppler_spacing,      type: u16, unit: m, doc: Between the gates of velocity and of width.}
    - {name: reflectivity_count,   type: u16, doc: Gates of reflectivity.}
    - {name: doppler_count,        type: u16, doc: "Gates of velocity, and of width."}
    - {name: sector,               type: u16, doc: The number of the sector within the cut.}
    - {name: calibration,          type: u32, doc: The system's calibration constant., evidence: It is 0 in the one file.}
    - {name: reflectivity_pointer, type: u16, default: 100, example: [100], doc: Counts from byte 28 of the radial.}
    - {name: velocity_pointer,     type: u16, default: 560, example: [560], doc: Counts from byte 28 of the radial.,
       evidence: "One file leaves room for reflectivity in cuts that have none, so the pointer must be followed."}
    - {name: width_pointer,        type: u16, default: 1480, example: [1480], doc: "Counts from byte 28 of the radial; 0 if there is no width."}
    - {name: velocity_step,        type: u16, one_of: [2, 4], unset: [0], default: 2, doc: In quarters of a metre per second.}
    - {name: scan_pattern,         type: u16, unset: [0], gives: scan_name, doc: "The number of the volume coverage pattern, such as 21."}
    - {name: spare_3,              type: bytes, size: 8}
    - {name: playback_reflectivity_pointer, type: u16, doc: A copy of the pointer for playing the file back.}
    - {name: playback_velocity_pointer,     type: u16, doc: A copy of the pointer for playing the file back.}
    - {name: playback_width_pointer,        type: u16, doc: A copy of the pointer for playing the file back.}
    - {name: nyquist,              type: u16, unit: m/s, value: raw / 100, unset: [0], gives: nyquist_velocity, doc: Largest unambiguous speed.}
    - {name: spare_4,              type: bytes, size: 38}
    - {name: gap_1, type: bytes, size: reflectivity_pointer + 28 - here, if: reflectivity_count > 0, example: [0], doc: Any bytes before the reflectivity.}
    - name: reflectivity
      doc: Reflectivity, from the nearest gate outward.
      array: u8
      count: reflectivity_count
      unit: dBZ
      value: (raw - 66) / 2
      special: &no_value {0: below_threshold, 1: range_folded}
      example: [1, 5]
    - {name: gap_2, type: bytes, size: velocity_pointer + 28 - here, if: doppler_count > 0, example: [0, 3], doc: Any bytes before the velocity.}
    - name: velocity
      array: u8
      count: doppler_count
      unit: m/s
      value: (raw - 129) * velocity_step / 4
      special: *no_value
      doc: Positive away from the radar.
    - {name: gap_3, type: bytes, size: width_pointer + 28 - here, if: doppler_count > 0 and width_pointer > 0, example: [0, 3], doc: Any bytes before the width.}
    - name: width
      doc: Spectrum width, from the nearest gate outward.
      array: u8
      count: doppler_count if width_pointer > 0 else 0
      unit: m/s
      value: (raw - 129) / 2
      special: *no_value
      evidence: The one file has no code from 2 to 128.
    - {name: padding, type: bytes, size: rest}

blocks:
  sab_file:
    doc: From an SA or SB radar, in the S band.
    fields:
      - {name: radials, list: sab_radial, size: rest, bulk: true, padded: true, tail: trailing, resync: radial_starts(0), example: [1, 3]}
    rules: &nothing_trails
      - {name: trailing, check: len(trailing) == 0, at: trailing, severity: warning, message: bytes follow the last radial}
  cb_file:
    doc: From a CB radar, in the C band.
    fields:
      - {name: radials, list: cb_radial, size: rest, bulk: true, padded: true, tail: trailing, resync: radial_starts(0), example: [1, 3]}
    rules: *nothing_trails
  sc_file:
    doc: From an SC radar whose software writes this layout.
    fields:
      - {name: radials, list: sc_radial, size: rest, bulk: true, padded: true, tail: trailing, resync: radial_starts(0), example: [1, 3]}
    rules: *nothing_trails

  sab_radial:
    doc: One ray, with room for 460 gates of reflectivity and 920 of velocity and width.
    size: 2432
    head: 128
    fields:
      - include: radial
  cb_radial:
    doc: One ray, with room for 800 gates of reflectivity and 1600 of velocity and width.
    size: 4132
    head: 128
    fields:
      - include: radial
  sc_radial:
    doc: One ray, with room for 1000 gates of each field.
    size: 3132
    head: 128
    fields:
      - include: radial

enums:
  radial_state:
    values: {0: cut_start, 1: intermediate, 2: cut_end, 3: volume_start, 4: volume_end}
