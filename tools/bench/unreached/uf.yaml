formats: [uf]
readers: [formats/uf/_volume/*.py, formats/uf/_headers.py, formats/uf/_program_habits.py]
left:
  They serve writing, editing or validation.:
    - "uf/_headers.py: sexagesimal"
    - "uf/_volume/__init__.py: Rays.placeholder_times"
    - "uf/_volume/__init__.py: Rays.record_edges"
  The fields of a valid ray have different names.:
    - 'uf/_volume/__init__.py: Rays._sweep: while field.name in fields: -> field.name += "_"'
  The rays of one valid volume have times that lie within a day.:
    - 'uf/_volume/__init__.py: Rays._sweep: if not self._is_brief: -> doubt_placeholders(settings, "", int(np.count_nonzero(np.isnat(time))))'
  A file in which no ray has a field holds headers, not sweeps of data.:
    - 'uf/_volume/__init__.py: Rays._volume_settings: if own.stop > own.start: -> zones = local_zones(self._headers["time_zone"][self._first[rays]])'
