language: 1
kind: binary
name: framed
doc: Sweeps of run-length coded rays that continue across records of 32 bytes.
endian: little
root: file
blocks:
  file:
    fields:
      - {name: sweeps, list: sweep, size: rest, tail: trailing}
  sweep:
    fields:
      - name: content
        type: rays
        across: {size: 32, head: head, while: "peek(u16, 2) > 0"}
  head:
    params: {record_start: int, index: int, first_item_start: int}
    fields:
      - {name: record, type: u16, usual: record_start // 32}
      - {name: part, type: u16, equals: index}
      - {name: first_ray, type: i16, usual: first_item_start}
  rays:
    fields:
      - {name: rays, list: ray, size: rest, bulk: true, padded: true, tail: padding, with: {number: index}}
  ray:
    params: {number: int}
    fields:
      - name: content
        type: moment
        runs: {code: u16, copies: raw - 0x8000, repeats: raw if raw > 2 else 0, fill: 0, ends: raw == 1}
  moment:
    params: {number: {type: int, example: [0, 1]}}
    fields:
      - {name: azimuth, type: u16}
      - {name: gates, array: {switch: number % 2, cases: {0: u16, 1: u8}}, size: rest, example: [0, 2, 8]}
