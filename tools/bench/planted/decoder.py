"""Reads WSR-98D base data, or raises FormatError. Each `bug == ...` marks a planted bug.

`decoder:none` is the correct function, and `decoder:NAME` has one bug. It stands for someone
else's decoder, so its offsets are its own.
"""

from __future__ import annotations

import struct
from collections.abc import Callable, Iterator
from datetime import datetime, timedelta
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

_NAMES = {2: "DBZH", 3: "VRADH", 4: "WRADH", 7: "ZDR", 9: "RHOHV", 10: "PHIDP"}
_SCAN_TYPES = ("volume", "ppi", "rhi", "sector", "sector volume", "rhi volume", "manual")


class FormatError(Exception):
    pass


def _require(holds: object, what: str) -> None:
    if not holds:
        raise FormatError(f"bad {what}")


def decode(bug: str, file: str) -> dict[str, Any]:
    data = Path(file).read_bytes()
    _require(len(data) >= (12 if bug == "cut_off_header" else 416), "header")
    _require(data[:4] == b"RSTM" and data[8] == 1, "magic")
    name, latitude, scan_type, cut_count = struct.unpack_from("<32sf248xi8xi", data, 40)
    name = name[: name.index(0)] if bug == "unterminated_name" else name.partition(b"\0")[0]
    name.decode("utf-8", "strict" if bug == "undecodable_name" else "replace")
    _require(bug != "ascii_only" or name.isascii(), "site name")
    _require(0 <= scan_type < len(_SCAN_TYPES) or bug == "unknown_scan_type", "scan type")
    _require(_SCAN_TYPES[scan_type] != "manual", "scan type")
    if bug == "allocation_from_count" and cut_count > 0:
        np.ones(cut_count)
    _require(cut_count > 0 and 416 + 256 * cut_count <= len(data), "cut count")
    sweeps: list[dict[str, list[Any]]] = [{} for _ in range(cut_count)]
    for cut, moments in _radials(bug, data, 416 + 256 * cut_count):
        _require(cut >= 1 and (cut <= cut_count or bug == "cut_number_index"), "cut number")
        for field, row in moments:
            sweeps[cut - 1].setdefault(field, []).append(row)
    values: dict[str, Any] = {"latitude": latitude}
    for index, sweep in enumerate(sweeps):
        for field, rows in sweep.items():
            _require(len({len(row) for row in rows}) == 1 or bug == "ragged_rays", "gate counts")
            values[f"sweep_{index}/{field}"] = np.stack(rows)
    return values


def _radials(bug: str, data: bytes, at: int) -> Iterator[tuple[int, list[tuple[str, Any]]]]:
    while at < len(data):
        _require(at + 64 <= len(data) or bug == "cut_off_radial", "radial header")
        cut, azimuth, seconds, micro, length, count = struct.unpack_from("<16xif4x4i", data, at)
        end = at + 64 + length
        if bug == "no_progress" and length < 0 and end >= at:
            at = end
            continue
        _require(length >= 0 and end <= len(data), "radial length")
        outside = azimuth < 0 or azimuth > 360 if bug == "nan_azimuth" else not 0 <= azimuth <= 360
        _require(not outside and int(azimuth) <= 360, "azimuth")
        _require(0 <= micro < 1_000_000 or bug == "time_out_of_range", "time")
        (datetime(1970, 1, 1) + timedelta(seconds=seconds)).replace(microsecond=micro)
        yield cut, list(_moments(bug, data[at + 64 : end], count))
        at = end


def _moments(bug: str, data: bytes, count: int) -> Iterator[tuple[str, Any]]:
    for _ in range(count):
        _require(len(data) >= 32 or bug == "trusted_moment_count", "moment count")
        kind, scale, offset, width, length = struct.unpack_from("<3ih2xi", data)
        _require(width in (1, 2) and 0 <= length <= len(data) - 32, "moment")
        _require(length % width == 0 or bug == "half_a_gate", "moment length")
        _require(scale or bug == "zero_scale", "scale")
        codes = np.frombuffer(
            data[32 : 32 + length], f"<{'i' if bug == 'signed_codes' else 'u'}{width}"
        )
        if bug == "empty_moment":
            codes.max()
        row = (codes - float(offset)) * (1 / scale)
        row[codes < (1 if bug == "folded_as_value" else 5)] = np.nan
        if kind in _NAMES:
            yield _NAMES[kind], row
        data = data[32 + length :]


def __getattr__(bug: str) -> Callable[[str], dict[str, Any]]:
    if bug.startswith("_"):
        raise AttributeError(bug)
    return partial(decode, bug)
