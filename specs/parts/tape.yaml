# The ways in which a tape's blocks are kept in a disk file. A spec that uses this defines
# `record`, the function `starts_record` and the constant `block_limit`.
language: 1
kind: binary
name: tape
endian: little

choices:
  tape:
    doc: No field names the framing, so counts that match on both sides of the first block decide.
    about: framing
    switch: >-
      'bare' if starts_record(0) and not starts_record(2) and not starts_record(4)
      else 'fortran' if counts_match(peek(u32be, 0), peek(u32be, 4 + peek(u32be, 0)))
      else 'simh' if counts_match(peek(u32le, 0), peek(u32le, 4 + even(peek(u32le, 0) & 0xFFFFFF)))
      else 'short' if starts_record(2) and counts_match(peek(u16be, 0), peek(u16be, 2 + peek(u16be, 0)))
      else 'short_little' if starts_record(2) and counts_match(peek(u16le, 0), peek(u16le, 2 + peek(u16le, 0)))
      else 'bare' if starts_record(0)
      else 'short' if starts_record(2)
      else 'fortran' if starts_record(4) and peek(u32be, 0) < peek(u32le, 0)
      else 'simh' if starts_record(4) or peek(u32le, 0) in [0, 0xFFFFFFFE, 0xFFFFFFFF]
      else 'bare'
    cases: {bare: bare_tape, fortran: fortran_tape, simh: simh_tape, short: short_tape, short_little: short_little_tape}

  simh_entry:
    switch: peek(u32le, 0)
    cases: {0: tape_mark, 0xFFFFFFFE: tape_mark, 0xFFFFFFFF: tape_mark}
    default: simh_block

functions:
  starts_tape:
    doc: Whether a record comes first in any framing, after at most two tape marks.
    value: >-
      starts_record(0) or starts_record(2) or starts_record(4)
      or peek(u32, 0) in [0, 0xFFFFFFFE] and (starts_record(8) or peek(u32, 4) == 0 and starts_record(12))
  counts_match:
    params: {before: int, after: int}
    value: before > 0 and before == after
  even:
    params: {size: int}
    value: size + size % 2

blocks:
  bare_tape:
    doc: Records joined end to end, with no trace of the blocks.
    fields:
      - {name: records, list: record, size: rest, bulk: true, padded: true, tail: trailing, resync: starts_record(0), example: [1, 2, 4]}
    rules: &nothing_trails
      - {name: trailing, check: len(trailing) == 0, at: trailing, severity: warning, message: bytes follow the last block}

  fortran_tape:
    doc: Blocks between big-endian 4-byte counts.
    evidence: Confirmed on a Universal Format file.
    fields:
      - {name: blocks, list: fortran_block, size: rest, bulk: true, padded: true, tail: trailing, resync: starts_record(4), example: [1, 2]}
    rules: *nothing_trails

  simh_tape:
    doc: >-
      Blocks between little-endian 4-byte counts. This is a SIMH .tap image or, where it has no
      tape marks, a little-endian Fortran file; the two are otherwise the same bytes.
    fields:
      # Damage can look like the end-of-medium mark, so reading does not stop at one.
      - {name: blocks, list: simh_entry, size: rest, bulk: true, tail: trailing, resync: starts_record(4), example: [1, 2, 3]}
    rules: *nothing_trails

  short_tape:
    doc: Blocks between big-endian 2-byte counts.
    fields:
      - {name: blocks, list: short_block, size: rest, bulk: true, padded: true, tail: trailing, resync: starts_record(2), example: [1, 2]}
    rules: *nothing_trails

  short_little_tape:
    doc: Blocks between little-endian 2-byte counts.
    fields:
      - {name: blocks, list: short_little_block, size: rest, bulk: true, padded: true, tail: trailing, resync: starts_record(2), example: [1, 2]}
    rules: *nothing_trails

  fortran_block:
    doc: One tape block.
    fields:
      - {name: length,       type: u32be, unit: byte, limit: block_limit, doc: Size of the records.}
      - include: block_records
      - {name: length_again, type: u32be, equals: length, doc: Lets a drive step backward.}

  short_block:
    doc: One tape block.
    fields:
      - {name: length,       type: u16be, unit: byte, limit: block_limit, doc: Size of the records.}
      - include: block_records
      - {name: length_again, type: u16be, equals: length, doc: Lets a drive step backward.}

  short_little_block:
    doc: One tape block.
    fields:
      - {name: length,       type: u16le, unit: byte, limit: block_limit, doc: Size of the records.}
      - include: block_records
      - {name: length_again, type: u16le, equals: length, doc: Lets a drive step backward.}

  simh_block:
    doc: One tape block. The flags share a 32-bit count with the length.
    fields:
      - {name: length,       type: u32le, unit: byte, limit: block_limit + (length & 0xFF000000), doc: Size of the records in the low 24 bits; bit 31 marks a read error.}
      - name: records
        list: record
        size: length & 0xFFFFFF
        sets: {length: length & 0xFF000000 | measured}
        padded: true
        tail: padding
        example: [1, 2]
      - {name: filler,       type: bytes, size: length % 2, align: 2, doc: Makes an odd block even.}
      - {name: length_again, type: u32le, equals: length, doc: Lets a drive step backward.}
    rules:
      - {name: read_error, check: length < 0x80000000, at: length, severity: warning, affects_reading: true, message: the drive reported an error in this block}

  tape_mark:
    doc: A mark between blocks.
    size: 4
    example: {never_first: true}
    fields:
      - {name: mark, type: u32le, enum: mark, doc: Kind of mark.}

parts:
  block_records:
    - {name: records, list: record, size: length, padded: true, tail: padding, example: [1, 2]}

enums:
  mark:
    values: {0: end_of_file, 0xFFFFFFFE: erase_gap, 0xFFFFFFFF: end_of_medium}
