# A site's own kind of record on CHILL tapes.
language: 1
kind: binary
name: site_records
extends: chill
choices:
  record:
    cases: {WX: weather}
blocks:
  weather:
    size: words * 2
    example: {never_first: true}
    fields:
      - {name: code,        type: text, size: 2, one_of: [WX]}
      - {name: words,       type: u16}
      - {name: temperature, type: i16, unit: degC, value: raw / 10}
