language: 1
kind: binary
name: spelt
doc: Delimited text, and numbers that are written as text.
endian: big
root: file
blocks:
  file:
    fields:
      - {name: total, type: u32, written: decimal, ends_with: "\n"}
      - {name: site, type: text, ends_with: "\0"}
      - {name: height, type: f64, written: decimal, size: 7}
      - {name: flags, type: u16, written: hex, size: 4, pad: zero}
      - {name: opening, type: text, const: "<data>"}
      - {name: data, array: u8, size: total - here}
