language: 1
kind: binary
name: minimal
endian: little
root: samples
blocks:
  samples:
    fields:
      - {name: values, array: f32, size: rest}
