"""CfRadial 1 in netCDF-4 or classic netCDF, with regular or `n_points` storage."""

import calendar
import math
import re
from pathlib import Path
from typing import Any, NamedTuple

import netCDF4
import numpy as np

BUGS: dict[str, str] = {
    "missing_value_ignored": "Only _FillValue marks empty gates; missing_value is not read.",
    "fill_after_unpacking": "A value that equals the fill code once unpacked is emptied too.",
    "flags_as_values": "The reserved flag_values of a field are decoded as measurements.",
    "unsigned_bytes": "Signed 8-bit fields are read as unsigned.",
    "first_range_row": "With range(sweep, range), the first row is used for all sweeps.",
    "even_gates": "Ranges are rebuilt from the first two gates, though the spacing may vary.",
    "reference_ignored": "Times count from time_coverage_start even if there is a time_reference.",
    "two_separators": "Only T or a blank is accepted between the date and the time.",
    "sweeps_touch": "A sweep runs to the start of the next, taking in the rays between them.",
    "one_ray_sweep_skipped": "A sweep whose first ray is also its last is taken to be empty.",
    "angle_by_sweep_number": "The fixed angle is looked up by sweep_number, not by position.",
    "gates_of_first_ray": "Along n_points, no ray may be longer than the first of its sweep.",
    "rays_sorted_by_time": "The rays of a sweep are put in order of time.",
    "nyquist_fill_kept": "The fill code of nyquist_velocity is returned as a speed.",
}

FIELD_DIMENSIONS = (("time", "range"), ("n_points",))
SITE = ("latitude", "longitude", "altitude")
METADATA = (
    *SITE,
    *("time", "range", "azimuth", "elevation", "nyquist_velocity", "fixed_angle"),
    *("sweep_number", "sweep_start_ray_index", "sweep_end_ray_index"),
    *("ray_n_gates", "ray_start_index", "time_reference", "time_coverage_start"),
)
STAMP = re.compile(
    r"(\d{4})-(\d\d?)-(\d\d?)(?:(.)(\d\d?):(\d\d?)(?::(\d\d?(?:\.\d*)?))?"
    r"(?: *([+-]| )(\d\d?):?(\d\d)?)?)?",
    re.ASCII | re.DOTALL,
)


class Variable(NamedTuple):
    dimensions: tuple[str, ...]
    attrs: dict[str, Any]
    raw: Any


Variables = dict[str, Variable]


def read(file: str, bug: str | None = None) -> dict[str, Any]:
    """Decode a file, making the mistake that `bug` names, if any."""
    if bug is not None and bug not in BUGS:
        raise ValueError(f"unknown bug {bug!r}")
    try:
        variables, room = _load(Path(file))
    except Exception as error:  # the library raises many kinds
        raise ValueError(f"damaged netCDF file: {error}") from error
    with np.errstate(all="ignore"):
        return _volume(variables, room, bug)


def _check_classic(data: bytes) -> None:
    """Walk the header, since the library allocates whatever its counts ask for."""
    at = 4
    wide = 8 if data[3] == 5 else 4

    def take(size: int) -> bytes:
        nonlocal at
        start, at = at, at + size + -size % 4
        if at > len(data):
            raise ValueError("the header runs past the end")
        return data[start : start + size]

    def number(size: int = wide) -> int:
        return int.from_bytes(take(size), "big")

    def entries() -> range:
        take(4)
        return range(number())

    def name() -> None:
        if not 0 < len(take(number())) <= 256:
            raise ValueError("bad name")

    def item_size() -> int:
        return {1: 1, 2: 1, 3: 2, 4: 4, 5: 4, 6: 8, 7: 1, 8: 2, 9: 4, 10: 8, 11: 8}[number(4)]

    def attributes() -> None:
        for _ in entries():
            name()
            take(item_size() * number())

    number()
    for _ in entries():
        name()
        number()
    attributes()
    for _ in entries():
        name()
        take(wide * number())
        attributes()
        item_size()
        take(wide + (4 if data[3] == 1 else 8))


def _load(path: Path) -> tuple[Variables, int]:
    data = path.read_bytes()
    classic = data.startswith(b"CDF")
    if classic:
        _check_classic(data)
    # Deflate shrinks by about a thousand at best.
    room = left = min(2**23 + (8 if classic else 1100) * len(data), 2**28)
    variables = {}
    with netCDF4.Dataset(path.resolve()) as dataset:
        dataset.set_auto_maskandscale(False)
        dataset.set_auto_chartostring(False)
        for name, item in dataset.variables.items():
            if name in METADATA or item.dimensions in FIELD_DIMENSIONS:
                left -= math.prod(max(size, 1) for size in item.shape)
                if left < 0:
                    raise ValueError("too many values for the size of the file")
                attrs = {key: item.getncattr(key) for key in item.ncattrs()}
                variables[name] = Variable(item.dimensions, attrs, np.asarray(item[...]))
    return variables, room


def _numbers(variable: Variable, key: str) -> Any:
    values = np.ravel(variable.attrs.get(key, []))
    return values if values.dtype.kind in "iuf" else np.empty(0)


def _is_true(variable: Variable, key: str) -> bool:
    return str(variable.attrs.get(key, "")).strip().lower() == "true"


def _unpack(variable: Variable, bug: str | None = None, flags: bool = False) -> Any:
    raw = variable.raw
    if raw.dtype.kind not in "iuf":
        raise ValueError("a variable holds no numbers")
    fills = list(_numbers(variable, "_FillValue"))
    if bug != "missing_value_ignored":
        fills.extend(_numbers(variable, "missing_value"))
    if not fills and raw.itemsize > 1:  # what netCDF leaves where nothing was written
        fills.append(netCDF4.default_fillvals.get(raw.dtype.str[1:], np.nan))
    codes = np.array(fills + (list(_numbers(variable, "flag_values")) if flags else []))
    empty = np.isin(raw, codes.astype(raw.dtype) if raw.dtype.kind == "f" else codes)
    unsigned = _is_true(variable, "_Unsigned") or (bug == "unsigned_bytes" and raw.itemsize == 1)
    if unsigned and raw.dtype.kind == "i":
        raw = raw.view(raw.dtype.str.replace("i", "u"))
    values = raw.astype(float)
    for scale in _numbers(variable, "scale_factor")[:1]:
        values = values * float(scale)
    for offset in _numbers(variable, "add_offset")[:1]:
        values = values + float(offset)
    if bug == "fill_after_unpacking":
        empty = empty | np.isin(values, fills)
    return np.where(empty, np.nan, values)


def _field(variable: Variable, bug: str | None) -> Any:
    # In a field of classes or qualities the flags are the data.
    kinds = ("is_discrete", "is_quality_field", "is_quality")
    classes = "flag_masks" in variable.attrs or any(_is_true(variable, key) for key in kinds)
    return _unpack(variable, bug, flags=not classes and bug != "flags_as_values")


def _vector(variables: Variables, name: str, size: int | None = None) -> Any:
    if name not in variables:
        raise ValueError(f"{name} is missing")
    values = _unpack(variables[name]).ravel()
    if size is not None and values.size != size:
        raise ValueError(f"{name} has the wrong length")
    return values


def _indexes(variables: Variables, name: str, size: int | None, top: int) -> Any:
    values = _vector(variables, name, size)
    if not ((values >= 0) & (values <= top)).all():
        raise ValueError(f"{name} is out of range")
    return values.astype(np.int64)


def _string(variables: Variables, name: str) -> str:
    if name not in variables:
        return ""
    raw = variables[name].raw
    return str(raw.tobytes().decode("latin-1") if raw.dtype.kind == "S" else raw)


def _epoch(variables: Variables, bug: str | None) -> float:
    attrs = variables["time"].attrs
    texts = [str(attrs.get("units", "")), _string(variables, "time_reference")]
    texts.append(_string(variables, "time_coverage_start"))
    if bug == "reference_ignored" and texts[1]:
        texts.reverse()
    stamp = next(filter(None, map(STAMP.search, texts)), None)
    if stamp is None or (bug == "two_separators" and stamp[4] not in ("T", " ", None)):
        raise ValueError("no reference time")
    year, month, day, hour, minute = (int(stamp[i] or 0) for i in (1, 2, 3, 5, 6))
    if str(attrs.get("calendar")) == "julian":
        century = (year - (month < 3)) // 100
        day += century - century // 4 - 2
    zone = (int(stamp[9] or 0) * 60 + int(stamp[10] or 0)) * (-60 if stamp[8] == "-" else 60)
    return calendar.timegm((year, month, day, hour, minute, 0)) + float(stamp[7] or 0) - zone


def _ray_values(variables: Variables, bug: str | None) -> dict[str, Any]:
    time = _vector(variables, "time") + _epoch(variables, bug)
    values = {
        "time": time,
        "azimuth": _vector(variables, "azimuth", time.size) % 360,
        "elevation": _vector(variables, "elevation", time.size),
    }
    nyquist = variables.get("nyquist_velocity")
    if nyquist is not None and nyquist.raw.size in (1, time.size):
        if bug == "nyquist_fill_kept":
            attrs = {k: v for k, v in nyquist.attrs.items() if k in ("scale_factor", "add_offset")}
            nyquist = nyquist._replace(attrs=attrs)
        values["nyquist_velocity"] = np.resize(_unpack(nyquist), time.size)
    return values


def _site(variables: Variables) -> dict[str, Any]:
    """One number for each coordinate, or one for each ray of the file if the platform moves."""
    site = {}
    for name in SITE:
        values = _vector(variables, name) if name in variables else np.empty(0)
        known = np.unique(values[~np.isnan(values)])
        if known.size:
            site[name] = float(known[0]) if known.size == 1 else values
    return site


def _volume(variables: Variables, room: int, bug: str | None) -> dict[str, Any]:
    per_ray = _ray_values(variables, bug)
    count = per_ray["time"].size
    starts = _indexes(variables, "sweep_start_ray_index", None, count)
    ends = _vector(variables, "sweep_end_ray_index", starts.size)
    if not ((ends >= starts - 1) & (ends < count)).all():
        raise ValueError("sweep_end_ray_index is out of range")
    if bug == "sweeps_touch":
        ends[:-1] = starts[1:] - 1
    angles = _vector(variables, "fixed_angle", starts.size)
    if bug == "angle_by_sweep_number":
        angles = angles[_indexes(variables, "sweep_number", starts.size, 2**31)]
    ranges = _vector(variables, "range")
    shape = variables["range"].raw.shape
    if not shape or shape[:-1] not in ((), (starts.size,)):
        raise ValueError("range has the wrong shape")
    ranges = np.broadcast_to(ranges.reshape(shape), (starts.size, shape[-1]))
    fields = {
        name: _field(variable, bug)
        for name, variable in variables.items()
        if variable.dimensions in FIELD_DIMENSIONS and variable.raw.dtype.kind in "iuf"
    }
    if any(item.ndim == 2 and item.shape != (count, shape[-1]) for item in fields.values()):
        raise ValueError("a field has the wrong shape")
    points = min((item.size for item in fields.values() if item.ndim == 1), default=None)
    lengths = offsets = np.zeros(count, np.int64)
    if points is not None:
        lengths = _indexes(variables, "ray_n_gates", count, shape[-1])
        offsets = _indexes(variables, "ray_start_index", count, points)
        if (offsets + lengths > points).any():
            raise ValueError("a ray runs past n_points")

    out = _site(variables)
    kept = [i for i in range(starts.size) if bug != "one_ray_sweep_skipped" or ends[i] > starts[i]]
    for index, row in enumerate(kept):
        rays = np.arange(starts[row], int(ends[row]) + 1)
        room -= 256 + (rays.size + 1) * (4 + shape[-1] * max(len(fields), 1))
        if room < 0:
            raise ValueError("too many gates for the size of the file")
        if bug == "rays_sorted_by_time":
            rays = rays[np.argsort(per_ray["time"][rays], kind="stable")]
        sweep = {name: values[rays] for name, values in per_ray.items()}
        if "nyquist_velocity" in sweep and np.isnan(sweep["nyquist_velocity"]).all():
            del sweep["nyquist_velocity"]
        if not np.isnan(angles[row]):
            sweep["fixed_angle"] = float(angles[row])
        centres = ranges[0 if bug == "first_range_row" else row]
        if bug == "even_gates" and centres.size > 2:
            centres = centres[0] + np.arange(centres.size) * (centres[1] - centres[0])
        for name, values in fields.items():
            if values.ndim == 2:
                sweep[name] = values[rays]
            else:
                sweep[name] = _gather(values, offsets[rays], lengths[rays], bug)
            sweep[f"{name}/range"] = centres[: sweep[name].shape[1]].copy()
        out.update({f"sweep_{index}/{key}": value for key, value in sweep.items()})
    return out


def _gather(values: Any, offsets: Any, lengths: Any, bug: str | None) -> Any:
    gates = np.arange((lengths[:1] if bug == "gates_of_first_ray" else lengths).max(initial=0))
    inside = gates < lengths[:, None]
    table = np.full(inside.shape, np.nan)
    table[inside] = values[(offsets[:, None] + gates)[inside]]
    return table
