formats: [wsr98d, uf, chill, nexrad, cinrad, chl, iris, dorade, rainbow]
readers:
  - formats/_binary/array_field.py
  - formats/_binary/decoding.py
  - formats/_binary/gate_field.py
  - formats/_binary/gates.py
  - formats/_binary/naming.py
  - formats/_binary/rays.py
  - formats/_binary/tables.py
  - formats/_binary/tiles.py
  - formats/_binary/unscanned.py
left: {}
