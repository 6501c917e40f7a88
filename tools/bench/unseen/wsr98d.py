"""WSR-98D base data, ordinary and phased array, plain or wrapped in bzip2 or gzip."""

import bz2
import gzip
import io
import struct
import zlib
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

BUGS: dict[str, str] = {
    "width_on_log_gates": "Spectrum width is placed with the log gate length, not the Doppler one.",
    "first_start_range": "The start range of the first cut is used for all cuts.",
    "packing_once": "A moment's scale and offset are read only from its first radial in a cut.",
    "rhi_volume_as_ppi": "Only scan type 2 counts as RHI, so RHI volumes get the wrong angle.",
    "cut_by_position": "The cut block is chosen by the sweep's position, not its cut number.",
    "signed_words": "Two-byte gates are read as signed integers.",
    "short_offset": "A moment's offset is read as a signed 16-bit number, which 32768 overflows.",
    "moments_of_first_radial": "Moments that the first radial of a cut lacks are lost.",
    "blanked_radials_emptied": "The gates of spot-blanked radials are thrown away.",
    "type_wraps": "Moment types wrap at 32, so types from 33 up replace ordinary moments.",
    "folding_only_doppler": "The range-folded code is reported only for velocity and width.",
    "nyquist_unfolded_again": "In dual-PRF cuts the Nyquist speed is multiplied by the ratio.",
    "anticlockwise_reversed": "The radials of an anticlockwise sector are returned in reverse.",
    "empty_moment_ends_radial": "A moment without gates hides the moments after it in its radial.",
}

NAMES = {1: "TH", 2: "DBZH", 3: "VRADH", 4: "WRADH", 7: "ZDR", 9: "RHOHV", 10: "PHIDP", 11: "KDP"}
DOPPLER = ("VRADH", "WRADH")
REASONS = ("below_threshold", "range_folded", "not_scanned")
FIRST_VALUE = 5  # lower codes say why a gate is empty
UNSET = -999999.0


class Cut(NamedTuple):
    wave_form: int
    unfold_mode: int
    azimuth: float
    elevation: float
    log_step: float
    doppler_step: float
    start_range: int
    nyquist: float
    direction: int


class Moment(NamedTuple):
    scale: int
    offset: int
    codes: Any


class Radial(NamedTuple):
    azimuth: float
    elevation: float
    time: float
    moments: dict[str, Moment]


def read(file: str, bug: str | None = None) -> dict[str, Any]:
    """Decode a file, making the mistake that `bug` names, if any."""
    if bug is not None and bug not in BUGS:
        raise ValueError(f"unknown bug {bug!r}")
    try:
        with np.errstate(all="ignore"):
            return _volume(_load(file), bug)
    except (struct.error, OSError, EOFError, zlib.error) as error:
        raise ValueError(f"damaged WSR-98D file: {error}") from error


def _load(file: str) -> bytes:
    data = Path(file).read_bytes()
    limit = 2**25 + 200 * len(data)
    if data.startswith(b"BZh"):
        data = bz2.BZ2File(io.BytesIO(data)).read(limit)
    elif data.startswith(b"\x1f\x8b"):
        data = gzip.GzipFile(fileobj=io.BytesIO(data)).read(limit)
    if len(data) == limit:
        raise ValueError("the file expands too far")
    return data


def _volume(data: bytes, bug: str | None) -> dict[str, Any]:
    magic, kind = struct.unpack_from("<4s4xi", data)
    phased = kind == 16  # these files may lack the magic word
    if not phased and (magic != b"RSTM" or kind != 1):
        raise ValueError("not WSR-98D base data")
    latitude, longitude, height = struct.unpack_from("<ffi", data, 72)
    scan_type, beams, phased_count, count = struct.unpack_from("<4i", data, 324)
    start = 416
    if phased:
        count = phased_count
        start = _skip_beams(data, beams, count)
    if not 0 < count <= (len(data) - start) // 256:
        raise ValueError("bad number of cuts")
    cuts = [_cut(data, start + 256 * i, phased) for i in range(count)]
    sweeps = _radials(data, start + 256 * count, phased, bug)
    rhi = scan_type == 2 or (scan_type == 5 and bug != "rhi_volume_as_ppi")

    out: dict[str, Any] = {"latitude": latitude, "longitude": longitude, "altitude": float(height)}
    room = 2**23 + 8 * len(data)  # padding must not blow a small file up
    for index, (number, radials) in enumerate(sweeps.items()):
        if not 1 <= number <= count:
            raise ValueError("a radial belongs to no cut")
        cut = cuts[index if bug == "cut_by_position" else number - 1]
        if bug == "first_start_range":
            cut = cut._replace(start_range=cuts[0].start_range)
        if bug == "anticlockwise_reversed" and scan_type in (3, 4) and cut.direction == 2:
            radials.reverse()
        sweep = _pointing(radials, cut, rhi, bug)
        listed = radials[:1] if bug == "moments_of_first_radial" else radials
        for name in dict.fromkeys(name for radial in listed for name in radial.moments):
            moments = [radial.moments.get(name) for radial in radials]
            gates = max(len(moment.codes) for moment in moments if moment)
            room -= gates * len(radials)
            if room < 0:
                raise ValueError("too many gates for the size of the file")
            sweep.update(_field(name, moments, gates, cut, bug))
        out.update({f"sweep_{index}/{key}": value for key, value in sweep.items()})
    return out


def _skip_beams(data: bytes, beams: int, cuts: int) -> int:
    # Writers disagree on a beam block's size, so take the one that leads to radial state 3 or 0.
    for size in (384, 640, 1408):
        start = 416 + size * beams
        first = start + 256 * cuts
        if beams >= 0 and cuts > 0 and first + 128 <= len(data):
            state, number, moments = struct.unpack_from("<i12xi24xi", data, first)
            if state in (0, 3, 5) and 1 <= number <= cuts and 1 <= moments <= 64:
                return start
    raise ValueError("bad beam blocks")


def _cut(data: bytes, at: int, phased: bool) -> Cut:
    if phased:
        elevation, form, mode, azimuth, *rest = struct.unpack_from(
            "<4xf20xi16xif16xff8xi16xf88xi", data, at
        )
        return Cut(form, mode, azimuth, elevation, *rest)
    cut = Cut(*struct.unpack_from("<4xi8xiff16xii8xi16xf88xi", data, at))
    return cut._replace(log_step=_metres(cut.log_step), doppler_step=_metres(cut.doppler_step))


def _metres(step: float) -> float:
    # Bit 15 marks a gate length in centimetres.
    return (step - 32768) / 100 if step >= 32768 else step


def _radials(data: bytes, at: int, phased: bool, bug: str | None) -> dict[int, list[Radial]]:
    """Group by cut number: cuts may be interleaved, and not every writer marks their ends."""
    header = struct.Struct("<4xi8xiffqiii80x" if phased else "<4xi8xiffiiii20x")
    sweeps: dict[int, list[Radial]] = {}
    while at < len(data):
        blanked, number, azimuth, elevation, seconds, micros, length, count = header.unpack_from(
            data, at
        )
        at += header.size
        if not 0 <= length <= len(data) - at:
            raise ValueError("bad radial length")
        moments = _moments(data[at : at + length], count, bug)
        at += length
        if bug == "blanked_radials_emptied" and blanked:
            moments = {}
        radial = Radial(azimuth, elevation, seconds + micros / 1e6, moments)
        sweeps.setdefault(number, []).append(radial)
    return sweeps


def _moments(body: bytes, count: int, bug: str | None) -> dict[str, Moment]:
    moments = {}
    at = 0
    for _ in range(count):
        kind, scale, offset, width, length = struct.unpack_from("<iiih2xi12x", body, at)
        if bug == "short_offset":
            (offset,) = struct.unpack_from("<h", body, at + 8)
        at += 32
        if not 0 <= length <= len(body) - at:
            raise ValueError("bad moment length")
        if bug == "empty_moment_ends_radial" and not length:
            break
        if bug == "type_wraps":
            kind %= 32
        if kind in NAMES and length:
            if width not in (1, 2):
                raise ValueError("bad gate size")
            dtype = "<i2" if bug == "signed_words" and width == 2 else f"<u{width}"
            codes = np.frombuffer(body, dtype, length // width, at)
            moments[NAMES[kind]] = Moment(scale, offset, codes)
        at += length
    return moments


def _pointing(radials: list[Radial], cut: Cut, rhi: bool, bug: str | None) -> dict[str, Any]:
    sweep: dict[str, Any] = {
        "azimuth": np.array([radial.azimuth for radial in radials]) % 360,
        "elevation": np.array([radial.elevation for radial in radials]),
        "time": np.array([radial.time for radial in radials]),
    }
    angle = cut.azimuth if rhi else cut.elevation
    if angle != UNSET:
        sweep["fixed_angle"] = angle
    if cut.nyquist != UNSET:
        nyquist = cut.nyquist
        if bug == "nyquist_unfolded_again" and cut.wave_form == 5:
            nyquist *= cut.unfold_mode
        sweep["nyquist_velocity"] = np.full(len(radials), nyquist)
    return sweep


def _field(
    name: str, moments: list[Moment | None], gates: int, cut: Cut, bug: str | None
) -> dict[str, Any]:
    codes = np.full((len(moments), gates), FIRST_VALUE - 1, np.int32)  # empty, for no reason
    values = np.full(codes.shape, np.nan)
    first = next(moment for moment in moments if moment)
    for row, moment in enumerate(moments):
        if moment is None:
            continue
        size = len(moment.codes)
        codes[row, :size] = moment.codes
        scale, offset, _ = first if bug == "packing_once" else moment
        if scale:  # a scale of zero is allowed, but leaves nothing to recover
            values[row, :size] = (moment.codes.astype(float) - offset) / scale
    values[codes < FIRST_VALUE] = np.nan
    doppler = name in DOPPLER and not (bug == "width_on_log_gates" and name == "WRADH")
    step = cut.doppler_step if doppler else cut.log_step
    field = {name: values, f"{name}/range": cut.start_range + (np.arange(gates) + 0.5) * step}
    for code, reason in enumerate(REASONS):
        field[f"{name}/{reason}"] = codes == code
    if bug == "folding_only_doppler" and name not in DOPPLER:
        field[f"{name}/range_folded"] = np.zeros(codes.shape, bool)
    return field
