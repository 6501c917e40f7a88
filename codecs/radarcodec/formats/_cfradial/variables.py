"""What a variable's attributes say of its values: flags, valid ranges and sparse spectra."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec.runtime.containers.netcdf_model import numbers_of
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.limits import check_limit
from radarcodec.runtime.tree.views import VariableView


def words_of(variable: VariableView, attribute: str) -> list[str]:
    """The standard separates them by spaces, and some writers by commas."""
    return (
        " ".join(map(str, np.ravel(variable.attributes.get(attribute, ""))))
        .replace(",", " ")
        .split()
    )


def flag_table(variable: VariableView) -> list[tuple[str, int | None, float | None]]:
    """(meaning, mask, value) of each flag. One that lacks a meaning is named by its number."""
    masks, codes = (
        numbers_of(variable._node, name, variable._path).tolist()
        for name in ("flag_masks", "flag_values")
    )
    meanings = words_of(variable, "flag_meanings") if masks or codes else []
    table = []
    for index, number in enumerate(masks or codes):
        meaning = meanings[index] if index < len(meanings) else f"flag_{number:g}"
        value = codes[index] if index < len(codes) else None
        table.append((meaning, int(number) if masks else None, value))
    return table


def flags_in(variable: VariableView, raw: NDArray[Any]) -> dict[str, NDArray[np.bool_]]:
    filled = np.logical_or.reduce(list(variable._packing().missing(raw).values()))
    found: dict[str, NDArray[np.bool_]] = {}
    for meaning, mask, value in flag_table(variable):
        if mask is None:
            where = raw == value
        else:
            bits = np.where(filled, 0, raw).astype(np.int64) & mask
            where = (bits != 0 if value is None else bits == value) & ~filled
        found[meaning] = found.get(meaning, False) | where
    return found


def flags(variable: VariableView) -> dict[str, NDArray[np.bool_]]:
    """For each of a variable's flag_meanings, where that flag value or bit is set."""
    variable._require_numbers()
    return flags_in(variable, variable._node.read())


def outside_valid_range(variable: VariableView, raw: NDArray[Any]) -> NDArray[np.bool_]:
    node, packing = variable._node, variable._packing()
    span, low, high = (
        numbers_of(node, name, variable._path) for name in ("valid_range", "valid_min", "valid_max")
    )
    outside = np.zeros(raw.shape, bool)
    for limit, beyond in (
        (span[:1], np.less),
        (span[1:], np.greater),
        (low, np.less),
        (high, np.greater),
    ):
        if limit.size:
            # CF states the limits of packed data as codes; floats can only be physical values.
            physical = limit.dtype.kind == "f" and raw.dtype.kind != "f"
            compared = packing.values(raw, np.float64) if physical else packing.codes(raw)
            outside |= beyond(compared, limit[0] if physical else packing.codes(limit)[0])
    return outside


def widen_valid_range(variable: VariableView, raw: NDArray[Any]) -> None:
    """To take in these codes, which other readers would otherwise mask."""
    packing = variable._packing()
    raw = raw[~np.isnan(packing.values(raw))]
    if not outside_valid_range(variable, raw).any():
        return
    for name, sides in (("valid_range", (0, 1)), ("valid_min", (0,)), ("valid_max", (1,))):
        stated = numbers_of(variable._node, name, variable._path)
        if stated.size != len(sides):
            continue
        physical = stated.dtype.kind == "f" and raw.dtype.kind != "f"
        given = packing.values(raw, np.float64) if physical else packing.codes(raw)
        limits = stated if physical else packing.codes(stated)
        ends = np.array(
            [
                max(limit, given.max()) if is_upper else min(limit, given.min())
                for limit, is_upper in zip(limits, sides, strict=True)
            ]
        )
        if (ends != limits).any():
            variable.attributes[name] = ends.astype(stated.dtype) if packing.unsigned else ends


def valid_values(variable: VariableView) -> NDArray[Any]:
    """Its values, with NaN too wherever they lie outside valid_min, valid_max or valid_range."""
    variable._require_numbers()
    values = variable.values()
    values[outside_valid_range(variable, variable._node.read())] = np.nan
    return values


def spectra(variable: VariableView, ray: int, index: str | None = None) -> NDArray[Any]:
    """One ray's spectra as (gates, samples), NaN at gates that have none.

    `index` names the field that points at them, for a file whose index_var_name does not.
    In a spectrum group of CfRadial 2 it is the group's spectrum_index.
    """
    group, name = variable._parent, index or str(variable.attributes.get("index_var_name", ""))
    if not name and group and "spectrum_index" in group._layout.members:
        name = "spectrum_index"
    pointer = group.members.get(name) if group else None
    if group is None or not isinstance(pointer, VariableView):
        problem = f"its index, {name!r}, is no variable of this file; name one with index="
        raise RadarCodecError(problem, path=variable._path)
    if pointer.dimensions == ("n_points",):
        start, count = (
            int(group.members[n].values()[ray]) for n in ("ray_start_index", "ray_n_gates")
        )
        rows = pointer.values()[start : start + count]
    else:
        rows = pointer.values()[ray]
    per_ray = len(variable.shape) == 3
    stored = variable.raw[ray] if per_ray else variable.raw
    present = rows >= 0
    if (rows[present] >= len(stored)).any():
        found = f"{rows[present].max():g}"
        raise RadarCodecError(path=pointer._path, expected=f"rows below {len(stored)}", found=found)
    check_limit("array_bytes", 8 * len(rows) * stored.shape[-1], variable._path)
    found_spectra = np.full((len(rows), stored.shape[-1]), np.nan)
    found_spectra[present] = variable._packing().values(
        stored[rows[present].astype(np.intp)], np.float64
    )
    return found_spectra
