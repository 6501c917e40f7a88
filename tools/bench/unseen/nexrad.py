"""NEXRAD Level II: messages 31 and 1, plain or in bzip2 records, with or without outer gzip."""

import bz2
import gzip
import io
import struct
import zlib
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

BUGS: dict[str, str] = {
    "negative_size_is_last": "Reading stops after a record whose control word is negative.",
    "zero_pointer_ends_list": "A zero block pointer hides the pointers that follow it.",
    "ten_blocks_at_most": "Only the first ten block pointers of a radial are followed.",
    "constants_by_position": "VOL and RAD are taken to be the first and the third block.",
    "packing_once": "A moment's scale and offset are read only from its first radial in a cut.",
    "word_size_by_name": "Only PHI and ZDR are allowed 16-bit gates; the rest are read as bytes.",
    "unsigned_site_height": "The site height is read as unsigned, though it can be below the sea.",
    "zlib_as_bzip2": "Every compressed radial is taken to be bzip2, so zlib ones are refused.",
    "date_once": "All radials of a cut get the date of its first, even after midnight.",
    "flagged_start_missed": "A cut does not begin if its first radial has the bad-data bit set.",
    "negative_fixed_angle": "A coverage pattern's angle below the horizon is left near 360.",
    "width_follows_velocity": "In message 1 the coarse velocity resolution also scales the width.",
    "legacy_range_unsigned": "In message 1 the range to the first surveillance gate is unsigned.",
    "long_size_in_halfwords": "The size of a long message is taken as halfwords, not bytes.",
}

NAMES = ("REF", "VEL", "SW", "ZDR", "PHI", "RHO", "CFP")
FRAME = 2432  # the room that a message of fixed size takes
STARTS = (0, 3, 5)  # radial states that open a cut


class Moment(NamedTuple):
    first: int
    step: int
    scale: float
    offset: float
    codes: Any


@dataclass
class Radial:
    day: int
    millis: int
    azimuth: float
    elevation: float
    status: int
    cut: int
    nyquist: float = np.nan
    site: dict[str, float] = field(default_factory=dict)
    moments: dict[str, Moment] = field(default_factory=dict)


class Budget:
    """What a file of a given size may still expand to."""

    def __init__(self, left: int) -> None:
        self.left = left

    def spend(self, amount: int) -> None:
        self.left -= amount
        if self.left <= 0:
            raise ValueError("the file expands too far")

    def inflate(self, packed: bytes, use_zlib: bool = False) -> bytes:
        stream = zlib.decompressobj() if use_zlib else bz2.BZ2Decompressor()
        data = stream.decompress(packed, self.left)
        self.spend(len(data))
        if not stream.eof:
            raise ValueError("compressed data end early")
        return data


def read(file: str, bug: str | None = None) -> dict[str, Any]:
    """Decode a file, making the mistake that `bug` names, if any."""
    if bug is not None and bug not in BUGS:
        raise ValueError(f"unknown bug {bug!r}")
    try:
        with np.errstate(all="ignore"):
            return _volume(Path(file).read_bytes(), bug)
    except (struct.error, OSError, EOFError, zlib.error) as error:
        raise ValueError(f"damaged Level II file: {error}") from error


def _volume(data: bytes, bug: str | None) -> dict[str, Any]:
    limit = 2**26 + 200 * len(data)
    budget = Budget(limit)
    if data.startswith(b"\x1f\x8b"):
        data = gzip.GzipFile(fileobj=io.BytesIO(data)).read(limit)
        budget.spend(len(data))
    if len(data) < 24 or not data.startswith((b"AR2V", b"ARCHIVE2")):
        raise ValueError("not a Level II file")
    stream = _records(data, budget, bug) if data[28:31] == b"BZh" else data[24:]

    out: dict[str, Any] = {}
    angles: list[float] = []
    sweeps: list[list[Radial]] = []
    for kind, body in _messages(stream, bug):
        if kind == 5 and not angles:
            angles = _pattern(body, bug)
        if kind not in (1, 31):
            continue
        radial = _legacy(body, bug) if kind == 1 else _generic(body, budget, bug)
        out = out or dict(radial.site)
        opens = not sweeps or radial.status & 0x7F in STARTS or radial.cut != sweeps[-1][-1].cut
        if bug == "flagged_start_missed" and sweeps and radial.status & 0x80:
            opens = False
        if opens:
            sweeps.append([])
        sweeps[-1].append(radial)

    cells = Budget(2**23 + 4 * (limit - budget.left + len(data)))
    for index, radials in enumerate(sweeps):
        sweep = _sweep(radials, cells, bug)
        if 1 <= radials[0].cut <= len(angles):
            sweep["fixed_angle"] = angles[radials[0].cut - 1]
        out.update({f"sweep_{index}/{key}": value for key, value in sweep.items()})
    return out


def _records(data: bytes, budget: Budget, bug: str | None) -> bytes:
    parts = []
    at = 24
    while at + 4 < len(data):
        (size,) = struct.unpack_from(">i", data, at)
        at += 4
        if size:
            parts.append(budget.inflate(data[at : at + abs(size)]))
        at += abs(size)
        if bug == "negative_size_is_last" and size < 0:
            break
    return b"".join(parts)


def _messages(stream: bytes, bug: str | None) -> Iterator[tuple[int, bytes]]:
    at = 0
    while at + 28 <= len(stream):
        halfwords, kind, long_size = struct.unpack_from(">12xHxB8xI", stream, at)
        size = FRAME
        if kind in (29, 31):
            # The size counts the message header but not the 12 unused bytes before it.
            size = 12 + (long_size if halfwords == 0xFFFF else 2 * halfwords)
            if bug == "long_size_in_halfwords" and halfwords == 0xFFFF:
                size += long_size
            if not 28 <= size <= len(stream) - at:
                raise ValueError("bad message size")
        yield kind, stream[at + 28 : at + size]
        at += size


def _angle(code: int) -> float:
    return (code >> 3) * 360 / 8192  # the three lowest bits carry nothing


def _elevation(code: int) -> float:
    angle = _angle(code)
    return angle - 360 if angle > 90 else angle


def _pattern(body: bytes, bug: str | None) -> list[float]:
    (count,) = struct.unpack_from(">6xH", body)
    if 22 + 46 * count > len(body):
        return []  # the radials are still of use without it
    convert = _angle if bug == "negative_fixed_angle" else _elevation
    return [convert(*struct.unpack_from(">H", body, 22 + 46 * i)) for i in range(count)]


def _legacy(body: bytes, bug: str | None) -> Radial:
    millis, day, azimuth, status, elevation, cut = struct.unpack_from(">IH2xH2xHHH", body)
    first, doppler_first, step, doppler_step, gates, doppler_gates = struct.unpack_from(
        ">hhHHHH", body, 18
    )
    ref_at, vel_at, width_at, resolution, nyquist = struct.unpack_from(">HHHH16xH", body, 36)
    if bug == "legacy_range_unsigned":
        first &= 0xFFFF
    radial = Radial(day, millis, _angle(azimuth), _elevation(elevation), status, cut, nyquist / 100)
    scale = 1 if resolution == 4 else 2
    width_scale = scale if bug == "width_follows_velocity" else 2
    for name, at, count, layout in (
        ("REF", ref_at, gates, (first, step, 2, 66)),
        ("VEL", vel_at, doppler_gates, (doppler_first, doppler_step, scale, 129)),
        ("SW", width_at, doppler_gates, (doppler_first, doppler_step, width_scale, 129)),
    ):
        if at and count:
            radial.moments[name] = Moment(*layout, np.frombuffer(body, "u1", count, at))
    return radial


def _generic(body: bytes, budget: Budget, bug: str | None) -> Radial:
    millis, day, azimuth, method, status, cut, elevation, count = struct.unpack_from(
        ">4xIH2xfB4xBBxf2xH", body
    )
    pointers = struct.unpack_from(f">{count}I", body, 32)
    if method > 2:
        raise ValueError("unknown compression of a radial")
    if method:
        # The header stays plain, and may end with unused pointers; no stream begins with zero.
        packed = body[32 + 4 * count :].lstrip(b"\0")
        use_zlib = method == 2 and bug != "zlib_as_bzip2"
        body = body[: len(body) - len(packed)] + budget.inflate(packed, use_zlib)
    radial = Radial(day, millis, azimuth, elevation, status, cut)
    for index, at in enumerate(pointers[:10] if bug == "ten_blocks_at_most" else pointers):
        if not at:
            if bug == "zero_pointer_ends_list":
                break
            continue
        tag = body[at : at + 4].decode("latin-1").rstrip(" \0")
        if bug == "constants_by_position" and index < 3:
            tag = ("RVOL", "RELV", "RRAD")[index]
        if tag == "RVOL":
            latitude, longitude, ground, tower = struct.unpack_from(">8xffhH", body, at)
            if bug == "unsigned_site_height":
                ground &= 0xFFFF
            altitude = float(ground + tower)
            radial.site = {"latitude": latitude, "longitude": longitude, "altitude": altitude}
        elif tag == "RRAD":
            radial.nyquist = struct.unpack_from(">16xH", body, at)[0] / 100
        elif tag[:1] == "D" and tag[1:] in NAMES:
            moment = _moment(body, at, tag[1:], bug)
            if len(moment.codes):
                radial.moments[tag[1:]] = moment
    return radial


def _moment(body: bytes, at: int, name: str, bug: str | None) -> Moment:
    gates, first, step, bits, scale, offset = struct.unpack_from(">8xHHH5xBff", body, at)
    if bug == "word_size_by_name" and name not in ("PHI", "ZDR"):
        bits = 8
    # A scale of zero announces floating-point gates.
    if bits not in ((8, 16, 32) if scale else (16, 32, 64)):
        raise ValueError("bad word size")
    dtype = f">{'u' if scale else 'f'}{bits // 8}"
    return Moment(first, step, scale, offset, np.frombuffer(body, dtype, gates, at + 28))


def _sweep(radials: list[Radial], cells: Budget, bug: str | None) -> dict[str, Any]:
    days = np.array([radials[0].day if bug == "date_once" else r.day for r in radials], float)
    sweep: dict[str, Any] = {
        "azimuth": np.array([r.azimuth for r in radials]) % 360,
        "elevation": np.array([r.elevation for r in radials]),
        "time": (days - 1) * 86400 + np.array([r.millis for r in radials]) / 1000,
    }
    nyquist = np.array([r.nyquist for r in radials])
    if not np.isnan(nyquist).all():
        sweep["nyquist_velocity"] = nyquist
    for name in NAMES:
        rows = {row: r.moments[name] for row, r in enumerate(radials) if name in r.moments}
        if rows:
            shape = (len(radials), max(len(moment.codes) for moment in rows.values()))
            cells.spend(shape[0] * shape[1])
            sweep.update(_field(name, rows, shape, bug))
    return sweep


def _field(
    name: str, rows: dict[int, Moment], shape: tuple[int, int], bug: str | None
) -> dict[str, Any]:
    values = np.full(shape, np.nan)
    below, folded = np.zeros(shape, bool), np.zeros(shape, bool)
    first = next(iter(rows.values()))
    for row, moment in rows.items():
        codes = moment.codes.astype(float)
        size = len(codes)
        if not moment.scale:
            values[row, :size] = codes
            continue
        packing = first if bug == "packing_once" else moment
        # The low codes of CFP tell which filter ran, and nothing about the signal.
        empty = codes < (8 if name == "CFP" else 2)
        values[row, :size] = np.where(empty, np.nan, (codes - packing.offset) / packing.scale)
        if name != "CFP":
            below[row, :size] = codes == 0
            folded[row, :size] = codes == 1
    return {
        name: values,
        f"{name}/range": first.first + first.step * np.arange(shape[1], dtype=float),
        f"{name}/below_threshold": below,
        f"{name}/range_folded": folded,
    }
