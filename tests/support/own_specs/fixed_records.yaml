# Records of one size whose content varies, flags that switch fields on, and fixed arrays.
language: 1
kind: binary
name: fixed_records
endian: little
encodings: [latin-1]
root: file
blocks:
  file:
    fields:
      - {name: header,  type: header, size: 96}
      - {name: records, list: record, size: rest, bulk: true, tail: trailing}
  header:
    fields:
      - {name: flags,    type: u8, bits: feature}
      - {name: version,  type: u8, valid: [1, 3]}
      - {name: position, type: point, if: flags & 1 != 0}
      - {name: height,   type: f64, if: version >= 2, unit: m}
      - {name: corners,  list: point, count: 2}
      - {name: others,   list: point, size: 16}
      - {name: to_sixty, type: bytes, size: 60 - here}
      - {name: weights,  array: u16, count: 3}
      - {name: matrix,   array: i8, shape: "[2, 3]"}
      - {name: initials, array: char, count: 2}
      - {name: unused,   type: bytes, size: rest}
  point:
    size: 8
    fields:
      - {name: x, type: f32, valid: [-180, 180]}
      - {name: y, type: i32be, value: raw / 1000}
  record:
    size: 64
    fields:
      - {name: time,    type: u64}
      - {name: state,   type: i8, enum: state}
      - {name: total,   type: u8}
      - {name: samples, array: u16, count: total}
      - {name: unused,  type: bytes, size: rest}
enums:
  feature:
    values: {0: has_position, 7: in}
  state:
    values: {-1: off, 0: on, 1: class}
