language: 1
kind: tree
name: national
title: A national ODIM profile
doc: What one weather service demands beyond ODIM_H5.
extends: odim
enums:
  station_class:
    values: {coastal: Within 20 km of the sea., inland: Any other.}
layouts:
  how:
    attributes:
      - {name: station_class, type: text, enum: station_class, required: true, home: file, doc: Where the radar stands.}
