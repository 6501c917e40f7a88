# As much of the binary language as one small spec can use.
language: 1
kind: binary
name: logbook
title: A logbook of rays
endian: big
encodings: [ascii, latin-1]
root: file
recognised_by: peek(char4, 0) == 'LOGB'
constants: {most_notes: 50}
options:
  scaling: {one_of: [plain, doubled]}
functions:
  twice: {params: {x: int}, value: 2 * x}
enums:
  feature: {values: {0: has_height, 7: moving}}
  state: {open: true, values: {0: idle, 1: scanning}}
blocks:
  file:
    fields:
      - {name: magic,     type: text, size: 4, const: LOGB}
      - {name: site_size, type: u8, limit: 200}
      - {name: site,      type: site, size: site_size}
      - {name: total,     type: u16}
      - {name: notes,     list: note, count: total}
      - {name: heap_size, type: u32le}
      - {name: heap,      area: {align: 2}, size: heap_size}
      - {name: messages,  list: message, size: rest, bulk: true, tail: trailing, resync: "peek(u16, 0) == 0xA55A"}
    rules:
      - {name: few, check: len(notes) <= most_notes, message: too many notes, severity: warning}
  site:
    may_end_before: power
    fields:
      - {name: flags,    type: u8, bits: feature}
      - {name: latitude, type: f32, unit: degree, valid: [-90, 90]}
      - {name: height,   type: f64, unit: m, if: flags & 1 != 0}
      - {name: name,     type: text, size: 6, pad: space}
      - {name: serial,   type: u16}
      - {name: again,    type: u16, equals: serial}
      - {name: step,     type: u8, usual: 5}
      - {name: width,    let: 2 if scaling == 'doubled' else 1}
      - {name: spare,    type: bytes, size: width}
      - {name: padding,  type: bytes, align: 4}
      - {name: power,    type: f32le}
  note:
    fields:
      - {name: values_at, type: u32}
      - {name: count,     type: u8}
      - {name: values,    array: f32, count: count, at: values_at, in: heap, gap: after_values}
  message:
    size: 6 + length
    fields:
      - {name: sync,   type: u16, const: 0xA55A}
      - {name: length, type: u16}
      - {name: type,   type: u16}
      - {name: body,   type: {switch: type, cases: {1: status, 2: ray}, default: unknown}}
  status:
    fields:
      - {name: state, type: u8, enum: state}
      - {name: level, type: u8, valid: [0, 100], unset: [255]}
      - {name: extra, type: bytes, size: twice(1)}
  ray:
    fields:
      - {name: azimuth, type: u16, unit: degree, value: raw * 360 / 65536}
      - {name: width,   type: u8, one_of: [1, 2]}
      - {name: gates,   type: u16}
      - {name: moment,  type: moment, with: {gate_count: gates}}
  moment:
    params: {gate_count: int, width: {type: int, example: [1, 2]}}
    fields:
      - {name: codes, array: {switch: width, cases: {1: u8, 2: u16}}, count: gate_count, value: raw / 2 - 32, unit: dBZ, special: {0: missing}}
  unknown:
    fields:
      - {name: content, type: bytes, size: rest}
