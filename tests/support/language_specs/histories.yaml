language: 1
kind: binary
name: histories
doc: Lists that end by a condition, and items that depend on earlier ones.
endian: little
root: file
choices:
  entry: {switch: "peek(u8, 0)", cases: {1: scale, 2: row, 9: finish}}
blocks:
  file:
    fields:
      - name: entries
        list: entry
        until: len(earlier(finish)) > 0
        with: {forms: "[e.form for e in earlier(scale)]", rows: "previous(scale.rows, 0)"}
      - {name: chains, list: chain, while: "peek(u8, 0) == 7"}
      - {name: rest_of_file, type: bytes, size: rest, example: [0]}
  scale:
    fields:
      - {name: tag, type: u8, const: 1}
      - {name: form, type: u8, one_of: [0, 1]}
      - {name: rows, type: u8, example: [0, 2]}
  row:
    params: {forms: [int], rows: int}
    fields:
      - {name: tag, type: u8, const: 2}
      - {name: cells, array: {columns: forms, cases: {0: u8, 1: f32}}, count: rows}
  finish:
    fields:
      - {name: tag, type: u8, const: 9}
  chain:
    fields:
      - {name: tag, type: u8, const: 7}
      - {name: links, list: link, until: item.more == 0, with: {place: index}}
  link:
    params: {place: int}
    fields:
      - {name: more, type: u8, one_of: [0, 1]}
      - {name: filler, array: u8, count: place}
