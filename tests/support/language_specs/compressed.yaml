language: 1
kind: binary
name: compressed
doc: Blocks and arrays inside zlib and bzip2 streams.
endian: big
root: file
blocks:
  file:
    fields:
      - {name: magic, type: bytes, const: "89 5A 0D 0A"}
      - {name: note, type: note, compression: zlib}
      - {name: parcels, list: parcel, size: rest, tail: trailing, resync: "peek(char3, 4) == 'BZh'"}
  note:
    fields:
      - {name: words, type: text, size: rest}
  parcel:
    fields:
      - {name: control, type: i32}
      - {name: content, type: rays, compression: bzip2, size: abs(control)}
  rays:
    fields:
      - {name: rays, list: ray, size: rest, bulk: true, tail: trailing}
  ray:
    fields:
      - {name: azimuth, type: u16}
      - {name: total, type: u8}
      - {name: gates, array: u8, count: total, value: raw / 2, special: {0: below_threshold}}
