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
left:
  These serve editing, converting, validating, pickling or the xarray engine:
    - '_binary/array_field.py: ArrayField._dtypes'
    - '_binary/array_field.py: ArrayField._arrays: if self._own is not None: -> return self._own'
    - '_binary/array_field.py: ArrayField.__setattr__: if name != "raw" or not _is_same_view(value, self.raw): -> the end'
    - '_binary/array_field.py: ArrayField._shows_the_same_bytes'
    - '_binary/array_field.py: ArrayField._encoded'
    - '_binary/array_field.py: ArrayField._targets'
    - '_binary/array_field.py: ArrayField.set_raw'
    - '_binary/array_field.py: ArrayField._take_codes'
    - '_binary/array_field.py: ArrayField.__getstate__'
    - '_binary/array_field.py: _reaches_file'
    - '_binary/array_field.py: _is_same_view'
    - '_binary/gate_field.py: GateRows.is_writable'
    - '_binary/gate_field.py: GateRows.overwrite'
    - '_binary/gate_field.py: GateField.set_raw'
    - '_binary/gate_field.py: GateField._take_codes'
    - '_binary/gate_field.py: GateField._with_codes'
    - '_binary/gate_field.py: GateField._values_of'
    - '_binary/gate_field.py: GateField._stored'
    - '_binary/gate_field.py: GateField._shows_the_same_bytes'
    - '_binary/gate_field.py: GateField._encoded'
    - '_binary/gate_field.py: GateField._encoded.of_row'
    - '_binary/gate_field.py: GateField.__reduce__'
    - '_binary/gate_field.py: GateField.__reduce__.own'
    - '_binary/gate_field.py: GateField._dtypes'
    - '_binary/gate_field.py: GateField._padding'
    - '_binary/gate_field.py: _unpickle'
    - '_binary/rays.py: placeholder_findings'
  These serve users' formats, in ways that no shipped format needs:
    - '_binary/gates.py: Gates.of: if self._ray_count is None: -> numbers = np.asarray(rays, np.int64)'
    - '_binary/tables.py: Tables._outside_bulk: if self._joined is not None: -> return parts_within(self._joined.values, reading.offsets or {}, reading.data)'
    - '_binary/unscanned.py: _part: if any(isinstance(value, Stored) for value in values): -> elif any(isinstance(value, np.ndarray) for value in values):'
    - '_binary/unscanned.py: _packed_columns: if own is not None: -> for row, own in enumerate(values):'
    - '_binary/unscanned.py: _spans'
    - '_binary/unscanned.py: _stored'
  A ray has a placeholder for its time, or holds a field twice:
    - '_binary/rays.py: field_rows: if not np.count_nonzero(rays[1:] == rays[:-1]): -> occurrence = np.arange(len(rows)) - np.searchsorted(rays, rays)'
    - '_binary/rays.py: doubt_placeholders: if count: -> settings.doubt("unknown", path, f"{count} rays have a placeholder for their time")'
  Valid, but these are quicker ways or limits, for ragged sweeps that are larger than the fuzzer makes:
    - '_binary/decoding.py: Decoder.blanks: if count == 1 and type(special[0]) is int and not codes.dtype.isnative: -> swapped = _swapped(special[0], codes.dtype)'
    - '_binary/decoding.py: _swapped'
    - '_binary/gate_field.py: within_limit: if 4 * sum(field._ray_count * field._gates.reach for field in own) > LIMITS.padding_bytes: -> stored = sum(int((field._columns[1] - field._columns[0]).sum()) for field in own)'
    - '_binary/tiles.py: Tiling.values: except IndexError:'
  Valid, but not made. A field has no gates in a whole sweep, or rays of equal bytes differ in the size of a gate:
    - '_binary/array_field.py: ArrayField._codes: elif not self._width: -> return np.empty(self.shape, self._dtype)'
    - '_binary/gate_field.py: GateField._view: if gates.only_item_size is None and not is_uniform(gates.item_size[rows]): -> return None'
    - '_binary/gate_field.py: GateField._codes: if 0 < span <= len(gates.data): -> codes, apart = np.zeros((height, width), dtype), np.ones_like(apart)'
    - '_binary/gate_field.py: GateField._per_ray: if (stored := self._sizes > 0).any(): -> column = np.full((self._ray_count, 1), own[0])'
    - '_binary/gate_field.py: _from_column: if not width: -> return np.zeros((len(first), 0), bool)'
