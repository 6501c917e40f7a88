language: 1
kind: binary
name: odd_numbers
doc: Bit fields, integers of odd sizes, interleaved arrays and the operators.
endian: big
root: file
blocks:
  file:
    fields:
      - {name: serial, type: u128}
      - {name: rows, type: u8}
      - {name: cells, array: {columns: {power: u8, speed: i16le}}, count: rows}
      - {name: rays, list: ray, size: rest, bulk: true, tail: trailing}
  ray:
    fields:
      - {name: mark, type: bytes, const: "AA"}
      - {name: tilt, type: i16, bit_range: [12, 15]}
      - {name: total, type: u16, bit_range: [0, 9]}
      - {name: order, type: u16, bit_range: [10, 11]}
      - {name: time, type: i24, value: abs(raw ^ 1) + 2 ** (order - 2)}
      - {name: levels, array: i24, count: total, value: sqrt(abs(raw))}
      - {name: spare, type: bytes, size: 2 ** order >> 1}
