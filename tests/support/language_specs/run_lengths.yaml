language: 1
kind: binary
name: run_lengths
doc: The three ways in which a run says what it repeats.
endian: big
root: file
blocks:
  file:
    fields:
      - {name: pairs, array: u8, runs: {code: i8, copies: raw + 1, repeats: 1 - raw, fill: next, ends: raw == -128}}
      - {name: nibble_size, type: u16}
      - {name: nibbles, array: u8, size: nibble_size, runs: {code: u8, repeats: raw >> 4, fill: raw & 15}, example: {others: "[0, 1, 15]"}}
      - {name: empty, type: i16}
      - {name: rays, list: ray, size: rest, bulk: true, tail: trailing}
  ray:
    params: {empty: int}
    fields:
      - {name: total, type: u16}
      - name: gates
        array: i16
        count: total
        runs: {code: u16, copies: raw - 0x8000, repeats: raw, fill: empty, ends: raw == 1}
