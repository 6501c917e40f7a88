formats: [cfradial1, cfradial2]
readers:
  - formats/_tree_volumes.py
  - formats/_cfradial/classic.py
  - formats/_cfradial/document.py
  - formats/_cfradial/variables.py
  - formats/_cfradial/volume/*.py
  - formats/cfradial1/_format.py
  - formats/cfradial1/_sweep_rows.py
  - formats/cfradial2/_format.py
  - formats/cfradial2/_sweep_groups.py
left:
  These write or edit a file.:
    - '_cfradial/classic.py: ClassicFile.new'
    - '_cfradial/classic.py: ClassicFile.to_bytes'
    - '_cfradial/classic.py: ClassicFile._is_edited'
    - '_cfradial/classic.py: ClassicFile._store'
    - '_cfradial/classic.py: ClassicFile._store_dimensions'
    - '_cfradial/classic.py: _store_attributes'
    - '_cfradial/document.py: CfDocument.to_bytes'
    - '_cfradial/variables.py: widen_valid_range'
    - '_cfradial/volume/empty_gates.py: Loans.settle: for field in self: -> field._store_edits()'
    - '_cfradial/volume/empty_gates.py: ExplainedField._store_edits'
    - '_cfradial/volume/empty_gates.py: ExplainedField.set_raw'
    - '_cfradial/volume/empty_gates.py: ExplainedField._store'
    - '_cfradial/volume/fields.py: CfField.set_raw'
    - '_cfradial/volume/fields.py: CfField._put'
    - '_cfradial/volume/fields.py: CfField._take_codes'
    - '_cfradial/volume/fields.py: CfField._values_of'
    - '_cfradial/volume/fields.py: CfField._encoded'
  These validate or salvage a file, or tell what a conversion leaves behind.:
    - '_cfradial/classic.py: ClassicFile.findings'
    - '_cfradial/classic.py: ClassicFile.locator'
    - '_cfradial/classic.py: ClassicFile.locator.locate'
    - '_cfradial/document.py: CfDocument._read_view'
    - '_cfradial/document.py: CfDocument._further_findings'
    - '_cfradial/document.py: CfDocument._beyond_volume'
    - '_cfradial/document.py: CfDocument._metadata_beyond_volume'
    - '_cfradial/volume/metadata.py: unread'
    - '_cfradial/volume/metadata.py: _has_content'
    - 'cfradial1/_format.py: Cfradial1Document._salvaged'
    - 'cfradial1/_format.py: Cfradial1Document._sweep_rays'
    - 'cfradial1/_format.py: Cfradial1Document._beyond_volume'
    - 'cfradial2/_format.py: Cfradial2Document._sweep_rays'
    - 'cfradial2/_format.py: Cfradial2Document._further_findings'
    - 'cfradial2/_format.py: undefined_attributes'
  These serve the options valid_range and transitions.:
    - '_cfradial/volume/fields.py: CfField.packing: if self._valid_range or (is_padded and not self._packing.special["missing"]): -> return None'
    - '_cfradial/variables.py: outside_valid_range'
    - '_cfradial/variables.py: valid_values'
    - '_cfradial/volume/fields.py: CfField._beyond: if self._valid_range: -> masks["out_of_range"] = outside_valid_range(self._variable, codes)'
    - '_cfradial/volume/fields.py: CfField.missing: if "out_of_range" in beyond: -> masks["out_of_range"] = beyond["out_of_range"] & ~np.logical_or.reduce('
    - 'cfradial1/_sweep_rows.py: _widen: if transitions or (previous is None and strays.size): -> first[index] = min(reached if transitions else strays[0], first[index])'
  They read the variable FIELD_why_empty. Other readers rightly give it as one more field, so such a file has no single right answer.:
    - '_cfradial/volume/empty_gates.py: ExplainedField.__init__'
    - '_cfradial/volume/empty_gates.py: ExplainedField._flags'
    - '_cfradial/volume/empty_gates.py: ExplainedField._has_codes'
    - '_cfradial/volume/empty_gates.py: ExplainedField.packing'
    - '_cfradial/volume/empty_gates.py: ExplainedField._codes'
    - '_cfradial/volume/empty_gates.py: ExplainedField.missing'
    - '_cfradial/volume/empty_gates.py: ExplainedField.flags'
    - '_cfradial/volume/empty_gates.py: ExplainedField._stored'
    - '_cfradial/volume/empty_gates.py: ExplainedField.raw'
    - '_cfradial/volume/rays.py: RayGroup._fields: if name in self._explanations: -> why = CfField(*placed[self._explanations[name]], *shared)'
    - '_cfradial/volume/rays.py: RayGroup._fields: elif name not in self._explanations.values(): -> for name, own in placed.items():'
  Only ODIM uses these, of what the tree formats share.:
    - '_tree_volumes.py: Once.__init__'
    - '_tree_volumes.py: Once.__call__'
    - '_tree_volumes.py: PackedField._packing'
    - '_tree_volumes.py: PackedField.values'
    - '_tree_volumes.py: PackedField.missing'
  These serve converting, editing, the xarray engine, and the functions that give flags and spectra.:
    - '_cfradial/variables.py: flags'
    - '_cfradial/variables.py: spectra'
    - '_cfradial/volume/fields.py: Meaning.details'
    - '_cfradial/volume/fields.py: CfField._identity'
    - '_cfradial/volume/fields.py: CfField._details'
    - '_cfradial/volume/geometry.py: _nearest'
    - '_tree_volumes.py: PackedField._dtypes'
    - '_tree_volumes.py: PackedField._stored'
  The standard puts a field along (time, range) or n_points, and in no other way.:
    - '_cfradial/volume/fields.py: Meaning.arranged: if self.axes is None: -> return np.moveaxis(raw, self.axes, (0, 1)).squeeze(tuple(range(2, raw.ndim)))'
    - '_cfradial/volume/fields.py: CfField._codes: if self._meaning.axes: -> return np.ascontiguousarray(self._meaning.arranged()[self._rows])'
    - '_cfradial/volume/rays.py: RayGroup._meanings: elif family is None and is_number and (axes := self._axes_of(variable)): -> found[name] = Meaning(variable, axes)'
    - '_cfradial/volume/rays.py: RayGroup._is_column: if len(axes) == 2 and variable._item is None and self._axes_of(variable): -> return False'
  A valid file has the standard's types, units and origin of time, and each name once.:
    - '_cfradial/volume/geometry.py: standard_mode: if stated in terms: -> modes = {alias: name for name, term in terms.items() for alias in (name, *term.aliases)}'
    - '_cfradial/volume/rays.py: RayGroup._mode: if stated: -> moving = self.in_transition[rows]'
    - '_cfradial/classic.py: ClassicFile._tree: if str(record.name) not in nodes: -> sizes.update(zip(axes, record.data.shape, strict=True))'
    - '_cfradial/volume/geometry.py: doubt_units: if isinstance(variable, VariableView) and _in_usual_unit(variable, 1.0) is None: -> stated = variable.attributes["units"]'
    - '_cfradial/volume/geometry.py: position: except RadarCodecError:'
    - '_cfradial/volume/metadata.py: _add: if item is not None and not _is_of_its_kind(value, item): -> found = _NUMBER_AND_UNIT.fullmatch(value) if isinstance(value, str) and item.unit else None'
    - '_cfradial/volume/metadata.py: _is_of_its_kind: if not item.types or item.types[0] in TEXT_TYPES or np.asarray(value).dtype.kind != "U": -> try:'
    - '_cfradial/volume/metadata.py: _is_of_its_kind: except ValueError:'
    - '_cfradial/volume/metadata.py: setting_of: except RadarCodecError:'
    - '_cfradial/volume/rays.py: RayGroup._if_sound: except RadarCodecError:'
    - '_cfradial/volume/times.py: RayTimes._text: for group in filter(None, (self._group, self._group._parent)): -> return ""'
    - '_cfradial/volume/times.py: RayTimes._decoded: if is_assumed := not origin: -> origin = self._text("time_reference") or self._text("time_coverage_start")'
    - '_cfradial/volume/times.py: RayTimes._decoded: elif origin.isidentifier(): -> origin = self._text(origin) or origin'
    - '_cfradial/volume/times.py: RayTimes._decoded: except RadarCodecError as error:'
    - '_cfradial/volume/times.py: RayTimes.doubts: if cause: -> yield "unknown", path, f"the rays have no times, because {cause}"'
  Section 2.5 demands a range for each sweep where the sweeps differ in their gates.:
    - '_cfradial/volume/rays.py: RayGroup._ranges: elif self._ray_geometry: -> start, step = (column[rows, None] for column in self._ray_geometry)'
  In a valid file, sweeps do not overlap, and each ray outside them is marked as a transition.:
    - 'cfradial1/_sweep_rows.py: _widen: if previous is not None and (strays.size or (transitions and index is None)): -> reached = stop[previous] = gap_end if transitions and index is None else strays[-1] + 1'
    - 'cfradial1/_sweep_rows.py: _widen: if stop[index] >= reached: -> for index in [*np.argsort(first, kind="stable").tolist(), None]:'
  The loop always returns.:
    - 'cfradial1/_sweep_rows.py: _widen: for index in [*np.argsort(first, kind="stable").tolist(), None]: -> the end'
