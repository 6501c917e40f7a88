# As much of the tree language as one small spec can use.
language: 1
kind: tree
name: gauges
title: Rain gauges
container: hdf5
versions: ["1", "2"]
root: file
recognised_by: has(network)
version_of: format
booleans: ["True", "False"]
attribute_storage: {integer: i64, real: f64, padding: nullterm, most_dimensions: 2, source: Table 1}
formats:
  day: {pattern: '\d{8}', example: "20240501", calendar: "%Y%m%d", doc: A date.}
enums:
  kind:
    values: {bucket: It tips., scale: {doc: It weighs., since: "2"}}
layouts:
  file:
    attributes:
      - {name: format, type: text, equals: spec_version}
      - {name: network, type: text, required: true}
      - {name: day, type: text, format: day, aliases: [date]}
      - {name: checked, type: bool}
    groups:
      - {name: how, layout: how, inherits: true}
      - {name: owner, layout: owner}
      - {name: "gauge{n}", as: gauges, layout: gauge, first: 1, required: true}
  how:
    attributes:
      - {name: height, type: f64, unit: m, valid: [0, 9000]}
  owner:
    closed: true
    attributes:
      - {name: people, type: sequence}
  gauge:
    attributes:
      - {name: kind, type: text, enum: kind, required: true}
      - {name: count, type: i64, valid: [1, null], required: true, default: "shape(rain)[0]", example: 3}
    groups:
      - {name: how, layout: how, inherits: true}
    variables:
      - {name: rain, layout: series, type: u16, shape: [count], required: true}
  series:
    packing: {scale: step, offset: 0, special: {missing: 65535}}
    attributes:
      - {name: step, type: f64, unit: mm, before: {"2": {unit: cm}}, required: true, example: 0.5}
    rules:
      - {name: positive, check: step > 0, message: the step must be positive, broken_by: {step: 0.0}}
