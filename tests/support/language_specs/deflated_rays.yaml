language: 1
kind: binary
name: deflated_rays
doc: A zlib stream in each item of a bulk list.
endian: little
root: file
blocks:
  file:
    fields:
      - {name: rays, list: ray, size: rest, bulk: true, tail: trailing}
  ray:
    fields:
      - {name: stored, type: u16}
      - {name: unpacked, type: u16}
      - {name: gates, array: i16, compression: zlib, size: stored, unpacked_size: unpacked, value: raw / 10}
