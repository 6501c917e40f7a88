"""Adding, replacing and dropping fields. One parameter serves a field in all the sweeps."""

from __future__ import annotations

import math
from collections.abc import Sequence
from copy import deepcopy
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec._updating.changes import Changes
from radarcodec._volume import Field, Sweep
from radarcodec.formats._binary.naming import quantity_of
from radarcodec.formats.dorade import _blocks
from radarcodec.formats.dorade._headers import Headers
from radarcodec.formats.dorade._update.sweeps import SweepBlocks
from radarcodec.runtime.errors import RadarCodecError
from radarcodec_generated.dorade import enums, records
from radarcodec_generated.quantities import QUANTITIES

_NAME_SIZE, _UNITS_SIZE, _DESCRIPTION_SIZE = 8, 8, 40
_LARGEST_CODE = 32767
_SAME_METRES = 0.5


def write_fields(
    root: records.File,
    headers: Headers,
    before: list[Any],
    sweeps: Sequence[tuple[SweepBlocks, Sweep]],
    changes: Changes,
) -> None:
    """`before` has the blocks that lie between the parameters and the first sweep."""
    new = [own.fields if isinstance(own, Sweep) else own.added for own in changes.sweeps]
    added = list(dict.fromkeys(name for fields in new for name in fields))
    wanted = {name for _, sweep in sweeps for name in sweep.fields}
    had = {name for sweep in changes.old.sweeps for name in sweep.fields}
    if not wanted:
        raise RadarCodecError("the file would be left without any field")
    for (own, _), change in zip(sweeps, changes.sweeps, strict=True):
        for name in set(getattr(change, "dropped", ())) - set(getattr(change, "added", ())):
            _put(own, name, None)
    if added:
        centres = _centres(
            root, headers, before, [sweep for _, sweep in sweeps], wanted <= {*added}
        )
    for name in added:
        holders = [(own, sweep.fields[name]) for own, sweep in sweeps if name in sweep.fields]
        grids = [_on_the_grid(field, centres) for _, field in holders]
        if any(grid is None for grid in grids):
            problem = "its gates do not lie where those of the file's other fields do"
            if name in had:
                raise RadarCodecError(problem, path=name)
            changes.report.note("dropped", name, f"{problem}, so it is not written")
            continue
        parameter = _parameter(root, name, name in had, holders[0][1], changes)
        codes = _codes(name, parameter, holders[0][1], grids, changes)
        is_compressed = headers.sensor.data_compress == enums.Compression.HRD
        for (own, _), rows in zip(holders, codes, strict=True):
            blocks = [
                _blocks.field_data(parameter.parameter_name, row, is_compressed) for row in rows
            ]
            _put(own, parameter.parameter_name.strip(), blocks)
    root.parameters = [
        own for own in root.parameters if own.parameter_name.strip() not in had - wanted
    ]
    if (added or had - wanted) and (
        more := len(root.parameters) - headers.sensor.num_parameter_des
    ):
        headers.sensor.num_parameter_des += more
        headers.sensor.total_num_des += more
        if headers.super_sweep is not None:
            headers.super_sweep.num_params = len(root.parameters)


def _put(sweep: SweepBlocks, name: str, blocks: Sequence[records.FieldData] | None) -> None:
    """In the place of the field's old blocks, or else after each ray's other fields."""
    for number, ray in enumerate(sweep.rays):
        own = [
            at for at, block in enumerate(ray) if getattr(block, "pdata_name", "").strip() == name
        ]
        of_ray = records.Ray | records.Platform | records.FieldData
        last = max(at for at, block in enumerate(ray) if isinstance(block, of_ray))
        place = slice(own[0], own[0] + 1) if own else slice(last + 1, last + 1)
        ray[place] = [] if blocks is None else [blocks[number]]


def _centres(
    root: records.File, headers: Headers, before: list[Any], sweeps: list[Sweep], are_all_new: bool
) -> NDArray[np.float64]:
    """The file takes other ranges only when no field rests on its own."""
    old = headers.centres()
    fields = [field for sweep in sweeps for field in sweep.fields.values()]
    new = max((field.range for field in fields), key=lambda own: own.shape[-1] * (own.ndim == 1))
    is_same = new.shape == old.shape and np.abs(new - old).max() <= _SAME_METRES
    if is_same or not are_all_new or new.ndim > 1:
        return old
    vector, kinds = _blocks.cell_vector(new), records.CellVector | records.CellSpacing
    holders: list[Any] = [before, root.opening, root.before_parameters]
    for blocks in holders:
        blocks[:] = [block for block in blocks if not isinstance(block, kinds)]
    before.insert(0, vector)
    for extension in (own for parameter in root.parameters for own in parameter.extensions):
        extension.number_cells, extension.meters_to_first_cell = len(new), new[0]
        extension.meters_between_cells = new[1] - new[0] if len(new) > 1 else 0
    return new


def _on_the_grid(field: Field, centres: NDArray[np.float64]) -> NDArray[np.float64] | None:
    """Its values at these ranges, if each of its gates lies at one of them."""
    own = np.broadcast_to(field.range, field.shape)
    gates = centres.searchsorted(own - _SAME_METRES).clip(max=len(centres) - 1)
    if not (np.abs(centres[gates] - own) <= _SAME_METRES).all():
        return None
    values = np.full((field.shape[0], len(centres)), np.nan)
    np.put_along_axis(values, gates, field.values(), axis=1)
    return values


def _parameter(
    root: records.File, name: str, is_known: bool, field: Field, changes: Changes
) -> records.Parameter:
    def fitted(text: str, size: int) -> str:
        return text.encode("ascii", "replace").decode().strip()[:size].strip()

    taken = {own.parameter_name.strip(): own for own in root.parameters}
    if is_known:
        parameter = taken[name]
    else:
        stored, number = fitted(name, _NAME_SIZE), 1
        while stored in taken:
            number += 1
            stored = fitted(name, _NAME_SIZE - len(str(number))) + str(number)
        changes.rename(name, stored)
        parameter = deepcopy(root.parameters[0]) if root.parameters else records.Parameter()
        parameter.parameter_name, parameter.param_description = stored, ""
        parameter.threshold_field, parameter.threshold_value = "NONE", 0
        root.parameters.append(parameter)
    units = (field.units or "").replace("degrees", "deg").replace("degree", "deg")
    if len(units) > _UNITS_SIZE:
        row = QUANTITIES.get(field.quantity or "")
        is_spelt_out = row is not None and quantity_of(field.quantity, units) == field.quantity
        units = (row.units or "").replace("degree", "deg") if row and is_spelt_out else units
    parameter.param_units = fitted(units, _UNITS_SIZE)
    if parameter.param_units != units:
        changes.report.note("changed", name, f"its unit is cut to {parameter.param_units!r}")
    read_as = quantity_of(
        parameter.parameter_name, parameter.param_units, parameter.param_description
    )
    if read_as != field.quantity or not (is_known or parameter.parameter_name == name):
        parameter.param_description = fitted(field.quantity or name, _DESCRIPTION_SIZE)
    for extension in parameter.extensions:
        extension.offset_to_data = min(extension.offset_to_data, 16)
    return parameter


def _codes(
    name: str, parameter: records.Parameter, field: Field, grids: list[Any], changes: Changes
) -> list[NDArray[np.int16]]:
    """16 bits, which every reader takes: in the first packing that loses nothing, or the finest."""
    values = np.concatenate([grid[~np.isnan(grid)] for grid in grids])
    if not np.isfinite(values).all() or np.abs(values).max(initial=0) > 1e30:
        raise RadarCodecError("some of its values are infinite", path=name)
    largest = float(np.abs(values).max(initial=0)) or 1.0
    choices = [(10.0 ** min(math.floor(math.log10(_LARGEST_CODE / largest)), 30), 0.0)]
    if (own := field.packing) is not None and own.gain:
        choices.insert(0, (1 / own.gain, -own.offset / own.gain))
    for choice in choices:
        scale, bias = np.array(choice, np.float32).tolist()
        codes = np.round(values * scale + bias)
        error = np.abs((codes - bias) / scale - values).max(initial=0)
        if np.abs(codes).max(initial=0) <= _LARGEST_CODE and error <= 1e-6 * largest:
            break
    else:
        message = f"values change by up to {error:.2g} {field.units or ''}"
        changes.report.note("requantised", name, message.strip())
    if reasons := [why for why, mask in field.missing().items() if why != "missing" and mask.any()]:
        message = (
            f"the format has one code for empty gates, so {' and '.join(reasons)} become missing"
        )
        changes.report.note("changed", name, message)
    parameter.parameter_scale, parameter.parameter_bias = scale, bias
    parameter.binary_format, parameter.bad_data = enums.BinaryFormat.INT16, _blocks.EMPTY
    coded = (np.round(grid * scale + bias) for grid in grids)
    return [np.nan_to_num(own, nan=_blocks.EMPTY).astype(np.int16) for own in coded]
