"""ODIM_H5 polar volumes and scans, versions 2.0 to 2.4."""

import calendar
import math
import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import h5py
import numpy as np

BUGS: dict[str, str] = {
    "one_digit_data": "Only data1 to data9 are found, so further quantities of a scan are lost.",
    "rstart_always_km": "The range start is taken as kilometres in version 2.4 too.",
    "what_not_merged": "A quantity's own what group hides all that its dataset's what group gives.",
    "top_nyquist_wins": "The Nyquist velocity at the top level overrides that of a dataset.",
    "astart_not_inherited": "The azimuth offset is ignored when it is given at the top level.",
    "rays_always_clockwise": "A ray that stops at a smaller azimuth is taken to cross north.",
    "times_always_clockwise": "Estimated ray times run clockwise despite a negative antenna speed.",
    "end_on_start_date": "The end time is joined to the start date, even after midnight.",
    "codes_in_double": "Single-precision gates are widened before the special codes are sought.",
    "zero_nodata_unset": "A nodata code of zero is taken to mean that there is none.",
    "signed_bytes": "Signed 8-bit gates are read as unsigned.",
    "packing_carried_over": "A missing gain or offset is taken from the previous quantity.",
    "start_elevation_only": "A ray's elevation is its start angle, not midway to its stop angle.",
    "shared_code_one_reason": "If nodata equals undetect, gates are marked only as not scanned.",
}

Attrs = dict[str, Any]  # keyed like "where/nbins"
SECTIONS = ("what", "where", "how")


@dataclass
class Node:
    """The root, a dataset or a quantity, copied out of the file."""

    attrs: Attrs
    children: dict[int, "Node"] = field(default_factory=dict)
    data: Any = None


def read(file: str, bug: str | None = None) -> dict[str, Any]:
    """Decode a file, making the mistake that `bug` names, if any."""
    if bug is not None and bug not in BUGS:
        raise ValueError(f"unknown bug {bug!r}")
    try:
        # Deflate shrinks by about a thousand at best.
        room = 2**23 + 1100 * Path(file).stat().st_size
        with h5py.File(file, "r") as handle:
            root = _load(handle, min(room, 2**28))
    except Exception as error:  # the library raises many kinds
        raise ValueError(f"damaged ODIM_H5 file: {error}") from error
    with np.errstate(all="ignore"):
        return _volume(root, bug)


def _member(group: Any, name: str) -> Any:
    if type(group.get(name, getlink=True)) is h5py.ExternalLink:
        raise ValueError("link to another file")
    return group.get(name)


def _attrs(group: Any) -> Attrs:
    attrs = {}
    for section in SECTIONS:
        holder = _member(group, section)
        if holder is not None:
            attrs.update({f"{section}/{name}": value for name, value in holder.attrs.items()})
    return attrs


def _numbered(group: Any, prefix: str) -> list[tuple[int, Any]]:
    names = [name for name in group if re.fullmatch(prefix + "[0-9]+", str(name))]
    pairs = sorted((int(name[len(prefix) :]), name) for name in names)
    return [(number, _member(group, name)) for number, name in pairs]


def _load(handle: Any, room: int) -> Node:
    root = Node({**_attrs(handle), "Conventions": handle.attrs.get("Conventions", "")})
    for number, scan in _numbered(handle, "dataset"):
        node = root.children[number] = Node(_attrs(scan))
        for index, quantity in _numbered(scan, "data"):
            array = _member(quantity, "data")
            if array.ndim != 2 or array.dtype.kind not in "iuf":
                raise ValueError("gates are not a table of numbers")
            room -= math.prod(max(size, 1) for size in array.shape)
            if room < 0 or math.prod(array.chunks or ()) > 2**26:
                raise ValueError("too many gates for the size of the file")
            if array.external or array.is_virtual:
                raise ValueError("gates are kept in another file")
            node.children[index] = Node(_attrs(quantity), data=array[()])
    return root


def _text(attrs: Attrs, key: str) -> str:
    items = np.ravel(attrs.get(key, ""))
    value = items[0] if items.size else ""
    text = value.decode("utf-8", "replace") if isinstance(value, bytes) else str(value)
    return text.split("\0")[0].strip()


def _numbers(attrs: Attrs, key: str) -> Any:
    """A scalar, an array, or a sequence such as "1,2" or "1:2,3:4", as a flat array."""
    value = np.ravel(attrs.get(key, []))
    if value.dtype.kind in "iuf":
        return value.astype(float)
    try:
        return np.array([float(item) for item in re.split("[,:]", _text(attrs, key)) if item])
    except ValueError:
        return np.empty(0)


def _number(attrs: Attrs, key: str, default: float | None = None) -> float:
    values = _numbers(attrs, key)
    if values.size:
        return float(values[0])
    if default is None:
        raise ValueError(f"{key} is missing")
    return default


def _edges(attrs: Attrs, start: str, stop: str, rays: int) -> Any:
    first, last = _numbers(attrs, f"how/{start}"), _numbers(attrs, f"how/{stop}")
    return np.array([first, last]) if first.size == last.size == rays else None


def _pairs(attrs: Attrs, name: str, rays: int) -> Any:
    values = _numbers(attrs, f"how/{name}")
    return values.reshape(rays, 2).T if values.size == 2 * rays else None


def _volume(root: Node, bug: str | None) -> dict[str, Any]:
    if _text(root.attrs, "what/object") not in ("PVOL", "SCAN", "AZIM"):
        raise ValueError("not a polar volume or scan")
    labels = _text(root.attrs, "Conventions") + " " + _text(root.attrs, "what/version")
    version = re.search(r"(?:V|/|H5rad )([0-9]{1,3})[_.]([0-9]{1,3})", labels)
    in_metres = version is not None and (int(version[1]), int(version[2])) >= (2, 4)
    unit = 1 if in_metres and bug != "rstart_always_km" else 1000
    if bug == "astart_not_inherited":
        root.attrs.pop("how/astart", None)

    out: dict[str, Any] = {}
    for index, scan in enumerate(root.children.values()):
        attrs = _scan_attrs(root, scan)
        if bug == "top_nyquist_wins" and "how/NI" in root.attrs:
            attrs["how/NI"] = root.attrs["how/NI"]
        for key, name in (("latitude", "lat"), ("longitude", "lon"), ("altitude", "height")):
            if f"where/{name}" in attrs:
                out.setdefault(key, _number(attrs, f"where/{name}"))
        counts = {len(quantity.data) for quantity in scan.children.values()}
        rays = max(counts) if counts else _number(attrs, "where/nrays")
        if len(counts) > 1 or not 1 <= rays <= (2**20 if counts else 2**13):
            raise ValueError("bad number of rays")
        sweep = _pointing(attrs, int(rays), bug)
        carried: Attrs = {}
        for number, quantity in scan.children.items():
            if bug == "one_digit_data" and number > 9:
                continue
            above = {**carried, **root.attrs, **scan.attrs}
            if bug == "what_not_merged" and any(k.startswith("what/") for k in quantity.attrs):
                above = {k: v for k, v in above.items() if not k.startswith("what/")}
            local = {**above, **quantity.attrs}
            if bug == "packing_carried_over":
                carried = {k: local[k] for k in ("what/gain", "what/offset") if k in local}
            sweep = {**_field(quantity.data, local, unit, bug), **sweep}
        out.update({f"sweep_{index}/{key}": value for key, value in sweep.items()})
    return out


def _scan_attrs(root: Node, scan: Node) -> Attrs:
    """What holds for a whole scan; the most local level wins where it speaks for all."""
    attrs = {**root.attrs, **scan.attrs}
    quantities = [quantity.attrs for quantity in scan.children.values()]
    for local in reversed(quantities):
        for key, value in local.items():
            inherited = key in root.attrs or key in scan.attrs
            if not inherited or all(key in other for other in quantities):
                attrs[key] = value
    for local in reversed(quantities):
        if "how/NI" in local and "VRAD" in _text(local, "what/quantity"):
            attrs["how/NI"] = local["how/NI"]
    return attrs


def _pointing(attrs: Attrs, rays: int, bug: str | None) -> dict[str, Any]:
    angle = _number(attrs, "where/elangle")
    elevation = _numbers(attrs, "how/elangles")
    edges = _edges(attrs, "startelA", "stopelA", rays)
    if edges is not None:
        elevation = edges[0] if bug == "start_elevation_only" else edges.mean(axis=0)
    elif elevation.size != rays:
        elevation = np.full(rays, angle)
    backwards = _number(attrs, "how/antspeed", _number(attrs, "how/rpm", 0)) < 0
    # Only a sector may be stored in the direction in which it was scanned.
    span = (_number(attrs, "where/stopaz", np.nan) - _number(attrs, "where/startaz", np.nan)) % 360
    sector = (span - 360 if backwards else span) if span > 0 else 0
    sweep = {
        "azimuth": _azimuths(attrs, rays, sector, bug) % 360,
        "elevation": elevation,
        "time": _times(attrs, rays, backwards and not sector, bug),
        "fixed_angle": angle,
    }
    nyquist = _number(attrs, "how/NI", np.nan)
    if not math.isnan(nyquist):
        sweep["nyquist_velocity"] = np.full(rays, nyquist)
    return sweep


def _azimuths(attrs: Attrs, rays: int, sector: float, bug: str | None) -> Any:
    edges = _edges(attrs, "startazA", "stopazA", rays)
    if edges is None:
        edges = _pairs(attrs, "azangles", rays)
    if edges is not None:
        turn = edges[1] - edges[0]
        width = np.where(turn == 360, 360, turn % 360)
        if bug != "rays_always_clockwise":
            width = np.where((width > 180) & (width < 360), width - 360, width)
        return edges[0] + width / 2
    step = (sector or 360) / rays
    starts = _numbers(attrs, "how/startazA")
    if starts.size == rays:
        return starts + step / 2
    start = _number(attrs, "where/startaz") if sector else _number(attrs, "how/astart", 0)
    return start + (np.arange(rays) + 0.5) * step


def _moment(attrs: Attrs, date: str, time: str, default: float) -> float:
    stamp = _text(attrs, f"what/{date}") + _text(attrs, f"what/{time}")
    parts = re.fullmatch("([0-9]{4})" + "([0-9]{2})" * 5, stamp)
    return float(calendar.timegm(tuple(map(int, parts.groups())))) if parts else default


def _times(attrs: Attrs, rays: int, backwards: bool, bug: str | None) -> Any:
    for names in (("startT", "stopT"), ("startazT", "stopazT")):
        edges = _edges(attrs, *names, rays)
        if edges is not None:
            return edges.mean(axis=0)
    nominal = _number(attrs, "how/startepochs", _moment(attrs, "date", "time", np.nan))
    start = _moment(attrs, "startdate", "starttime", nominal)
    end_date = "startdate" if bug == "end_on_start_date" else "enddate"
    end = _moment(attrs, end_date, "endtime", _number(attrs, "how/endepochs", start))
    clock = _pairs(attrs, "aztimes", rays)
    if clock is not None:
        # Version 2.0 gives HHMMSS.sss alone, so take the day that lies nearest to the start.
        seconds = clock // 10000 * 3600 + clock // 100 % 100 * 60 + clock % 100
        return start + ((seconds - start + 43200) % 86400 - 43200).mean(axis=0)
    for name in ("startT", "startazT"):
        starts = _numbers(attrs, f"how/{name}")
        if starts.size == rays:
            return starts + (end - start) / rays / 2
    order = np.arange(rays) - _number(attrs, "where/a1gate", 0)
    if backwards and bug != "times_always_clockwise":
        order = -order
    return start + (order % rays + 0.5) * (end - start) / rays


def _marked(raw: Any, attrs: Attrs, key: str, bug: str | None) -> Any:
    if key not in attrs:
        return np.zeros(raw.shape, bool)
    code = _number(attrs, key)
    if bug == "zero_nodata_unset" and key == "what/nodata" and not code:
        return np.zeros(raw.shape, bool)
    if math.isnan(code):
        return np.isnan(raw)
    if raw.dtype.kind == "f" and bug != "codes_in_double":
        code = float(raw.dtype.type(code))  # the writer had to round it to store it in a gate
    return raw.astype(float) == code


def _field(raw: Any, attrs: Attrs, unit: int, bug: str | None) -> dict[str, Any]:
    name = _text(attrs, "what/quantity")
    if not name:
        raise ValueError("what/quantity is missing")
    if bug == "signed_bytes" and raw.dtype == np.int8:
        raw = raw.view(np.uint8)
    not_scanned = _marked(raw, attrs, "what/nodata", bug)
    below = _marked(raw, attrs, "what/undetect", bug)
    if bug == "shared_code_one_reason":
        below &= ~not_scanned
    values = raw.astype(float) * _number(attrs, "what/gain", 1) + _number(attrs, "what/offset", 0)
    values[not_scanned | below] = np.nan
    centres = (np.arange(raw.shape[1]) + 0.5) * _number(attrs, "where/rscale")
    return {
        name: values,
        f"{name}/range": _number(attrs, "where/rstart", 0) * unit + centres,
        f"{name}/below_threshold": below,
        f"{name}/not_scanned": not_scanned,
    }
