"""Undoing what `Dataset.where` does to the variables of a sweep that are not fields.

It gives each the dimensions of its condition, and blanks it where that is false.
"""

from __future__ import annotations

from collections.abc import Collection, Hashable
from typing import Any

import numpy as np
import xarray as xr
from numpy.typing import NDArray

from radarcodec._bridges.xarray import names
from radarcodec._bridges.xarray.memory import SweepMemory
from radarcodec._volume.quantities import identify
from radarcodec._volume.settings import Settings

_ONE_FOR_A_SWEEP = ("sweep_mode", "sweep_fixed_angle", "fixed_angle", "sweep_number")


def gathered(
    dataset: xr.Dataset,
    rays: Hashable,
    gates: Collection[Hashable],
    memory: SweepMemory | None,
    rows: NDArray[np.intp],
    settings: Settings,
) -> dict[str, xr.Variable]:
    """The sweep's variables, each with the dimensions that it had."""
    variables = {str(name): variable for name, variable in dataset.variables.items()}
    witnesses = (variables[name] for name in _ONE_FOR_A_SWEEP if name in variables)
    witness = next((own for own in witnesses if own.size > 1 or {rays, *gates} & {*own.dims}), None)
    spread = (
        [dim for dim in witness.dims if dim == rays or dim in gates] if witness is not None else []
    )
    # Where it was given a number in place of NaN, only a text shows which gates were kept.
    kept = xr.Variable(witness.dims, _is_known(witness.values)) if witness is not None else None
    described, fields = (memory.described, memory.fields) if memory else ({}, set())
    for name in map(str, dataset.data_vars):
        variable = variables[name]
        own = [dim for dim in variable.dims if dim in gates]
        is_setting = name not in fields and (name in described or names.is_setting(name, variables))
        if len(own) > 1 and not is_setting:
            # A field with a range of its own has gained that of the condition.
            extra = [dim for dim in own if dim in spread]
            variables[name] = _first_of(_collapsed(variable, extra, kept), variable)
        elif is_setting or (spread and _may_be_setting(name, variable, own, fields)):
            found = _collapsed(variable, own, kept)
            if found is None:
                continue
            if own and not is_setting:
                message = "it has one value along each ray, so it is taken for a setting"
                settings.doubt("uncertain", name, f"{message} that where has spread over the gates")
            if rays in spread:
                found = _first_of(_collapsed(found, [rays], None if own else kept), found)
            if spread and name in described:
                found = _restored(found, described[name], rays, rows, memory)
            variables[name] = found
    return variables


def _first_of(found: xr.Variable | None, otherwise: xr.Variable) -> xr.Variable:
    return otherwise if found is None else found


def _may_be_setting(
    name: str, variable: xr.Variable, gates: list[Hashable], fields: Collection[str]
) -> bool:
    has_gates_to_compare = all(variable.sizes[dim] > 1 for dim in gates)
    is_field = name in fields or identify(name, variable.attrs).key is not None
    return has_gates_to_compare and not is_field and "odim_quantity" not in variable.attrs


def _is_known(values: NDArray[Any]) -> NDArray[np.bool_]:
    if values.dtype.kind == "O":
        texts = np.array([isinstance(own, str | bytes) for own in values.flat], np.bool_)
        if texts.any():
            return texts.reshape(values.shape)
    return np.asarray(values == values, bool)


def _collapsed(
    variable: xr.Variable, dims: list[Hashable], kept: xr.Variable | None
) -> xr.Variable | None:
    """Without these dimensions; None if it varies along them."""
    if not dims:
        return variable
    variable = variable.transpose(..., *dims)
    values, rest = variable.values, variable.dims[: -len(dims)]
    known = np.asarray(values == values, bool)
    if kept is not None and set(kept.dims) <= set(variable.dims):
        known = known & kept.set_dims(variable.sizes).values  # type: ignore[no-untyped-call]
    if not values.size:
        return None
    values, known = (own.reshape(*own.shape[: len(rest)], -1) for own in (values, known))
    first = np.take_along_axis(values, known.argmax(-1)[..., None], -1)
    if (known & (values != first)).any():
        return None
    first, is_blank = first[..., 0], ~known.any(-1)
    if is_blank.any():
        kind = first.dtype.kind
        blank = np.array("NaT", first.dtype) if kind in "mM" else np.nan
        first = np.where(is_blank, blank, first.astype(object) if kind in "SU" else first)
    return xr.Variable(rest, first, variable.attrs)


def _restored(
    found: xr.Variable,
    original: NDArray[Any],
    rays: Hashable,
    rows: NDArray[np.intp],
    memory: SweepMemory | None,
) -> xr.Variable:
    """The file's values, also of rays that were blanked whole, unless some have been changed."""
    dims: tuple[Hashable, ...] = ()
    if memory and original.shape == memory.rays.time.shape and (rows >= 0).all():
        original, dims = original[rows], (rays,)
    if original.ndim != len(dims) or not set(found.dims) <= set(dims):
        return found
    values = np.broadcast_to(found.values, original.shape)
    known = np.asarray(values == values, bool)
    is_unchanged = (values[known] == original[known]).all()
    return xr.Variable(dims, original, found.attrs) if is_unchanged else found
