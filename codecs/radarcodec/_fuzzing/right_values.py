"""What radarcodec reads from a file, and where a decoder's answer differs from the right one."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterable, Iterator, Mapping
from typing import Any

import numpy as np

from radarcodec._document.base import Document
from radarcodec._fuzzing.case import Case, Values
from radarcodec._scenes.expected import OF_SWEEP, SITE, seconds_since_1970
from radarcodec.runtime.containers.files import Hdf5File
from radarcodec.runtime.containers.nodes import Variable, walk
from radarcodec.runtime.errors import suggest

# Loose enough for 32-bit arithmetic, and tighter than one step of any code.
RELATIVE, ABSOLUTE, _SECONDS = 1e-6, 4e-5, 1e-3
_NUMBER = re.compile(r"^sweep_(\d{1,9})/")
_OF_SWEEP = re.compile(r"(sweep_\d+)/([^/]+)(?:/([^/]+))?")


def values_of(document: Document[Any]) -> Values:
    """What radarcodec reads, under the keys of `Case.values`."""
    if document.format == "netcdf3":
        return {v.name: v.data for v in document.root.variables if v.data.dtype.kind != "S"}
    if document.format == "hdf5":
        members = walk(Hdf5File(memoryview(document.to_bytes())).root)
        arrays = {path[1:]: own for path, own in members if isinstance(own, Variable)}
        return {path: own.read() for path, own in arrays.items() if own.type.is_number}
    volume = document.volume()
    site = {name: getattr(volume, name) for name in SITE}
    values = {name: np.array(value) for name, value in site.items() if value is not None}
    for index, sweep in enumerate(volume.sweeps):
        own = {
            "azimuth": sweep.azimuth,
            "elevation": sweep.elevation,
            "time": seconds_since_1970(sweep.time),
            "fixed_angle": np.array(sweep.fixed_angle),
        }
        if (nyquist := sweep.metadata.get("nyquist_velocity")) is not None:
            own["nyquist_velocity"] = np.full(len(sweep.azimuth), nyquist, np.float64)
        for name, field in sweep.fields.items():
            own |= {name: _in_parts(field.values()), f"{name}/range": field.range}
            own |= {f"{name}/{reason}": mask for reason, mask in field.missing().items()}
        values |= {f"sweep_{index}/{name}": array for name, array in own.items()}
    return values


def _in_parts(array: Any) -> Any:
    """Complex numbers as their real and imaginary parts, on a further axis."""
    if not np.iscomplexobj(array):
        return array
    numbers = np.ma.filled(array, np.nan)
    parts = np.stack([numbers.real, numbers.imag], axis=-1)
    return np.where(np.isnan(numbers)[..., None], np.nan, parts)


def in_any_sweep(key: str) -> str:
    return _NUMBER.sub("sweep_N/", key)


def is_field(key: str) -> bool:
    parts = _OF_SWEEP.fullmatch(key)
    return parts is not None and parts[2] not in OF_SWEEP and parts[3] is None


def is_time(key: str) -> bool:
    return in_any_sweep(key) == "sweep_N/time"


def tolerance_of(key: str, case: Case) -> tuple[float, float]:
    """The relative and the absolute one."""
    relative, absolute = (0, _SECONDS) if is_time(key) else (RELATIVE, ABSOLUTE)
    return relative, absolute + case.tolerances.get(key, 0)


def _is_reason(key: str) -> bool:
    parts = _OF_SWEEP.fullmatch(key)
    return parts is not None and parts[3] not in (None, "range")


def misreadings(
    case: Case, found: Mapping[str, Any], due: Collection[str] = ()
) -> Iterator[tuple[str, str]]:
    """Each wrong key, with words for what is wrong. `found` holds floats, or None for the rest.

    A decoder may leave out what it likes, but not for some sweeps only, and not what is `due`.
    """
    expected = case.values or {}
    found = _renumbered(found, len(_sweep_numbers(expected)))
    if expected and not found:
        yield "", "the decoder gave no values"
    for key in found:
        if key in expected:
            if words := _difference(key, case, _unpadded(key, expected, found)):
                yield key, f"{key}{words}"
        elif not _is_left_open(key, expected, found):
            yield key, f"the file holds no {key}; {suggest(key, expected)}"
    given = {*due, *map(in_any_sweep, found)}
    for key, array in expected.items():
        if key not in found and in_any_sweep(key) in given and _says_something(key, array, case):
            yield key, f"{key} is missing"


def _sweep_numbers(keys: Iterable[str]) -> list[int]:
    return sorted({int(own[1]) for key in keys if (own := _NUMBER.match(key))})


def _renumbered(found: Mapping[str, Any], sweeps: int) -> Mapping[str, Any]:
    """A decoder may go by the file's own numbers of the sweeps, which can have gaps."""
    places = {number: place for place, number in enumerate(_sweep_numbers(found))}
    if len(places) != sweeps:
        return found
    return {
        _NUMBER.sub(lambda own: f"sweep_{places[int(own[1])]}/", key): array
        for key, array in found.items()
    }


def _is_left_open(key: str, expected: Values, found: Mapping[str, Any]) -> bool:
    parts = _OF_SWEEP.fullmatch(key)
    if parts is None:
        # A container may hold texts too, which have no right values.
        is_text = found[key] is None and "sweep_0/azimuth" not in expected
        return is_text or (key in SITE and _is_blank(found[key]))
    sweep, name, detail = parts.groups()
    if f"{sweep}/azimuth" not in expected:
        return False
    if f"{sweep}/{name}" in expected:
        return _is_reason(key)
    # Some decoders give every sweep every field.
    is_elsewhere = any(in_any_sweep(own) == f"sweep_N/{name}" for own in expected)
    is_filler = is_elsewhere and _is_blank(found.get(f"{sweep}/{name}"))
    return (name in OF_SWEEP and detail is None) or is_filler


def _is_blank(array: Any) -> bool:
    return array is not None and bool(np.isnan(array).all())


def _says_something(key: str, array: Any, case: Case) -> bool:
    if _is_reason(key):
        return bool((array == 1).any())
    is_estimate = is_time(key) and key in case.tolerances
    return not is_estimate and not (_OF_SWEEP.fullmatch(key) and _is_blank(array))


def _unpadded(key: str, expected: Values, found: Mapping[str, Any]) -> Any:
    """Some decoders fill every sweep out to the longest with empty gates."""
    field, array = "/".join(key.split("/")[:2]), found[key]
    gates = found.get(field) if is_field(field) and field in expected else None
    if gates is None or array is None or gates.ndim != 2 or array.shape[-1:] != gates.shape[1:]:
        return array
    width = expected[field].shape[-1]
    return array[..., :width] if _is_blank(gates[:, width:]) else array


def _difference(key: str, case: Case, found: Any) -> str:
    assert case.values is not None
    expected = np.asarray(case.values[key], np.float64)
    if found is None:
        return " is not an array of numbers"
    if not found.size and not expected.size:
        return ""
    is_of_sweep = _OF_SWEEP.fullmatch(key) is not None
    if is_of_sweep and key.endswith("/nyquist_velocity") and found.size == 1:
        found = np.full(expected.shape, found.item())
    if key in SITE and "sweep_0/azimuth" in case.values and found.ndim == 1 and found.size:
        found = found[0]  # A moving platform has a position for each ray.
    if is_of_sweep and key.endswith("/range") and found.shape[1:] == expected.shape:
        expected = np.broadcast_to(expected, found.shape)
    if found.shape != expected.shape:
        return f" has the shape {found.shape}, not {expected.shape}"
    # An angle that the file states outside its usual span may be brought into it.
    if in_any_sweep(key) == "sweep_N/azimuth":
        expected = expected + 360 * ((expected < 0) & (found >= 0))
    elif key == "longitude":
        expected = expected - 360 * ((expected > 180) & (found <= 180))
    with np.errstate(all="ignore"):
        wrong = ~np.isclose(found, expected, *tolerance_of(key, case), equal_nan=True)
    if _is_reason(key):
        wrong &= ~np.isnan(expected)
    if not wrong.any():
        return ""
    index = np.unravel_index(wrong.argmax(), wrong.shape)
    place, form = "".join(f"[{position}]" for position in index), ".3f" if is_time(key) else ".7g"
    return f"{place} is {found[index]:{form}}, not {expected[index]:{form}} ({wrong.sum()} differ)"


def as_arrays(returned: object) -> dict[str, Any]:
    """A decoder's answer as floats, NaN where masked or null; None for what is not numbers."""

    def floats(value: Any) -> Any:
        try:
            dtype = np.dtype(getattr(value, "dtype", np.float64))
            if dtype.kind == "M":
                return seconds_since_1970(value)
            with np.errstate(all="ignore"):
                wide = np.float32 if dtype == np.float32 else np.float64
                real = _in_parts(value) if dtype.kind == "c" else value
                return np.ma.asarray(real, wide).filled(np.nan)
        except (TypeError, ValueError, OverflowError):
            return None

    entries = returned.items() if isinstance(returned, Mapping) else ()
    return {str(key): floats(value) for key, value in entries}
