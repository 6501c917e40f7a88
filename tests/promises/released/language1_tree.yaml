language: 1
kind: tree
name: station
title: Weather station
container: netcdf
versions: ["1"]
root: file
recognised_by: has(station)
variable_layout: series
layouts:
  file:
    attributes:
      - {name: station, type: text, required: true}
      - {name: height, type: f64, unit: m, valid: [-500, 9000]}
    dimensions:
      - {name: time, required: true, example: 3}
    variables:
      - {name: pressure, type: f32, dims: [time], unit: hPa, required: true}
      - {name: humidity, type: [u8, i16], dims: [time], valid: [0, 100]}
  series:
    attributes:
      - {name: units, type: text}
