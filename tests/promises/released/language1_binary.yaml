# Tagged chunks as in RIFF or DORADE: a switch on text, sizes that include their header, alignment.
language: 1
kind: binary
name: chunked
endian: big
root: file
recognised_by: peek(char4, 0) == 'CHNK'
constants: {most_chunks: 100}
blocks:
  file:
    fields:
      - {name: magic,    type: text, size: 4, const: CHNK}
      - {name: length,   type: u32le}
      - {name: chunks,   list: chunk, size: length - 4}
      - {name: checksum, type: u32}
    rules:
      - {name: few, check: len(chunks) <= most_chunks, message: too many chunks}
  chunk:
    fields:
      - {name: tag,     type: text, size: 4}
      - {name: size,    type: u16}
      - {name: body,    type: {switch: tag, cases: {NOTE: note, GRID: grid, PAIR: pairs}, default: opaque}, size: size - 6}
      - {name: padding, type: bytes, align: 4}
  note:
    fields:
      - {name: long,  type: u8}
      - {name: title, type: text, size: long}
      - {name: words, type: text, size: rest}
  grid:
    fields:
      - {name: rows,    type: u16}
      - {name: columns, type: u16}
      - {name: gain,    type: f32, valid: [0.5, 2]}
      - {name: cells,   array: i16, count: rows, shape: "[columns]", value: raw * gain, unit: mm, special: {-1: missing}}
  pairs:
    fields:
      - {name: total, type: u8}
      - {name: xs,    array: f32, count: total}
      - {name: bytes_each, type: u8}
      - {name: marks, array: u8, size: bytes_each}
      - {name: more,  type: bytes, size: bytes_each}
      - {name: ys,    array: f64le, count: total}
  opaque:
    fields:
      - {name: content, type: bytes, size: rest}
