language: 1
kind: binary
name: linked
doc: Absolute pointers that go backward, share a target and close a cycle; recursion; checksums.
endian: little
root: file
choices:
  address: {switch: width, cases: {2: u16, 3: u24}}
blocks:
  file:
    fields:
      - {name: magic, type: bytes, const: "89 4C"}
      - {name: width, type: u8, one_of: [2, 3]}
      - {name: first_address, type: address}
      - {name: checksum, type: u32, checksum: crc32}
      - {name: first, pointer: node, at: first_address}
      - {name: structures, space: true}
  node:
    params: {width: {type: int, example: [2, 3]}}
    fields:
      - {name: checksum, type: u32, checksum: lookup3, covers: block}
      - {name: next_address, type: address, example: [0, 1]}
      - {name: data_address, type: address}
      - {name: data_size, type: u8}
      - {name: term, type: term}
      - {name: next, pointer: node, at: next_address, if: next_address != 0}
      - name: data
        pointer: {switch: "peek(u8, 0)", cases: {1: gates}}
        at: data_address
        size: data_size
  gates:
    fields:
      - {name: tag, type: u8, const: 1}
      - {name: gates, array: u8, size: rest}
  term:
    fields:
      - {name: total, type: u8, bit_range: [0, 3]}
      - {name: is_summed, type: u8, bit_range: [4, 7], one_of: [0, 1]}
      - {name: word, type: text, ends_with: "\0"}
      - {name: terms, list: term, count: total, example: [0, 1, 2]}
      - {name: sum_of_bytes, type: u32, checksum: adler32, if: is_summed == 1}
