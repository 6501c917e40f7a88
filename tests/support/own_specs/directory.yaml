# A table of pointers as in TIFF or SIGMET, sizes that no builder can solve for, and parameters.
language: 1
kind: binary
name: directory
endian: big
root: file
options:
  scaling: {one_of: [plain, doubled]}
blocks:
  file:
    fields:
      - {name: magic,   type: u16, const: 0x4949}
      - {name: width,   type: u8, one_of: [1, 2, 4]}
      - {name: gates,   type: u16}
      - {name: bits,    type: u16}
      - {name: total,   type: u16}
      - {name: mask,    type: bytes, size: (bits + 7) // 8}
      - {name: entries, list: entry, count: total}
      - {name: rays,    list: ray, count: total, with: {gate_count: gates}}
      - {name: heap,    area: {align: 2}, size: rest}
  entry:
    size: 10
    fields:
      - {name: label_at,  type: u32}
      - {name: values_at, type: u32}
      - {name: count,     type: u16}
      - {name: label,     type: label, at: label_at, in: heap, gap: after_label}
      - {name: values,    array: f32, count: count, at: values_at, in: heap, gap: after_values}
  label:
    fields:
      - {name: text, type: text, size: 6, pad: space}
  ray:
    params: {gate_count: int, width: int}
    fields:
      - {name: angle, type: {switch: width, cases: {1: u8, 2: u16, 4: f32}}}
      - {name: codes, array: {switch: width, cases: {1: u8, 2: u16, 4: f32}}, count: gate_count}
      - {name: twice, let: 2 if scaling == 'doubled' else 1}
      - {name: spare, type: bytes, size: twice}
