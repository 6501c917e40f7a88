# A root chosen by looking ahead, headers that grew, nested counts, and lengths less one.
language: 1
kind: binary
name: versions
endian: little
root: file
choices:
  file:
    switch: peek(u8, 0)
    cases: {1: old_file, 2: new_file}
  entry:
    switch: peek(char1, 0)
    cases: {T: title, S: scan}
blocks:
  old_file:
    fields:
      - {name: version, type: u8, const: 1}
      - {name: head,    type: old_head}
      - {name: rows,    list: row, count: head.last_row + 1, with: {columns: head.columns}}
  old_head:
    size: 3
    fields:
      - {name: last_row, type: i8}
      - {name: columns,  type: u16}
  row:
    params: {columns: int}
    fields:
      - {name: number, type: u8}
      - {name: levels, array: u8, size: columns * 2}
  new_file:
    fields:
      - {name: version,   type: u8, const: 2}
      - {name: head_size, type: u16}
      - {name: head,      type: grown_head, size: head_size}
      - {name: has_note,  type: u8, one_of: [0, 1]}
      - {name: note_size, type: u8}
      - {name: note,      type: text, size: note_size, if: has_note == 1}
      - {name: entries,   list: entry, size: rest, bulk: true, padded: true, tail: trailing}
  grown_head:
    may_end_before: height
    fields:
      - {name: latitude, type: f64, valid: [-90, 90]}
      - {name: height,   type: f32}
      - {name: label,    type: text, size: 5}
      - {name: later,    type: bytes, size: rest}
  title:
    fields:
      - {name: code,   type: text, size: 1, const: T}
      - {name: length, type: u8}
      - {name: text,   type: text, size: length}
  scan:
    size: 12
    fields:
      - {name: code,  type: text, size: 1, const: S}
      - {name: mode,  type: u8}
      - {name: body,  type: {switch: mode, cases: {0: idle, 1: moving}}, size: 10}
  idle:
    fields:
      - {name: seconds, type: u32}
      - {name: unused,  type: bytes, size: rest}
  moving:
    fields:
      - {name: angles, array: i16, count: 2}
      - {name: unused, type: bytes, size: rest}
