"""A Rainbow 5 file as a Volume."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np

from radarcodec._document.base import Document
from radarcodec._volume import Field, Packing, Sweep, Volume
from radarcodec._volume.lazy_sweeps import lazy_sweeps
from radarcodec.formats._binary.array_field import ArrayField
from radarcodec.formats._binary.gates import by_name
from radarcodec.formats._binary.tables import Tables
from radarcodec.formats.rainbow._rays import HELD, MOVING, centres, times
from radarcodec.formats.rainbow._scan import Scan, Slice, number
from radarcodec.formats.rainbow._xml import Element
from radarcodec.runtime.errors import RadarCodecError
from radarcodec_generated.quantities import QUANTITIES

LIGHT = 299_792_458.0
NO_VALUE = {"below_threshold": (0,)}
TYPES = {
    "dBZ": "DBZH", "dBZv": "DBZV", "dBuZ": "TH", "dBuZv": "TV",
    "V": "VRADH", "Vv": "VRADV", "Vu": "UVRADH", "Vvu": "UVRADV",
    "W": "WRADH", "Wv": "WRADV", "Wu": "UWRADH", "Wvu": "UWRADV",
    "SQI": "SQIH", "SQIv": "SQIV", "SQIu": "USQIH", "SQIvu": "USQIV",
    "SNR": "SNRHC", "SNRv": "SNRVC", "SNRu": "USNRHC", "SNRvu": "USNRVC",
    "ZDR": "ZDR", "ZDRu": "UZDR", "RhoHV": "RHOHV", "RhoHVu": "URHOHV",
    "PhiDP": "PHIDP", "uPhiDP": "UPHIDP", "KDP": "KDP", "uKDP": "UKDP",
    "LDR": "LDR", "LDRu": "ULDR", "CCOR": "CCORH", "CCORv": "CCORV", "ET": "CLASS",
}  # fmt: skip
"""The ODIM quantity of each data type."""
_OTHER_UNITS = {"uPhiDPu": "degree", "uKDPu": "degree/km"}

POSITION = {"latitude": "lat", "longitude": "lon", "altitude": "alt"}
NAMES = {"instrument_name": "id", "site_name": "name"}
SETTINGS = {
    "nyquist_velocity": ("dynv", "max", 1),
    "n_samples": ("timesamp", "", 1),
    "pulse_width": ("dynpw", "", 1e-6),
    "target_scan_rate": ("antspeed", "", 1),
    "ray_angle_res": ("anglestep", "", 1),
    "radar_antenna_gain_h": ("spbantgain", "", 1),
    "radar_antenna_gain_v": ("spbdpvantgain", "", 1),
    "radar_beam_width_v": ("spbverbeam", "", 1),
    "radar_receiver_bandwidth": ("rxbandwidth", "", 1),
    "r_calib_base_1km_hc": ("noise_power_dbz", "", 1),
    "r_calib_base_1km_vc": ("noise_power_dbz_dpv", "", 1),
}
"""For each key of a sweep's metadata: the element, its attribute, and the factor for its unit."""
POLARIZATIONS = {"GdrxDpModeHV_HV": "hv_sim", "GdrxDpModeH_H": "horizontal"}
_FLOATS = ("noisepowerh", "noisepowerv")


def read_volume(document: Document[Any], **options: Any) -> Volume:
    for name in options:
        raise RadarCodecError(f"a volume of this format has no option {name!r}")
    tables = Tables(document)
    scan = Scan(tables.root)
    if scan.kind not in ("vol", "azi", "ele", "poi"):
        expected = "a scan of the type vol, azi, ele or poi"
        raise RadarCodecError(path="xml", expected=expected, found=repr(scan.kind))
    slices, site = scan.readable(tables.salvage), scan.site
    place = {key: number(site.get(name)) for key, name in POSITION.items()}
    metadata: dict[str, Any] = {key: site.get(name) for key, name in NAMES.items()}
    metadata["scan_name"] = scan.element.attributes.get("name")
    if (wavelength := number(site.get("wavelen"))) > 0:
        metadata["frequency"] = LIGHT / wavelength
    if (width := number(site.get("beamwidth"))) > 0:
        metadata["radar_beam_width_h"] = width
    position: dict[str, Any] = {key: None if math.isnan(v) else v for key, v in place.items()}
    return Volume(
        **position,
        sweeps=lazy_sweeps(lambda index: _sweep(slices[index]), count=len(slices)),
        metadata={key: value for key, value in metadata.items() if value},
    )


def _sweep(own: Slice) -> Sweep:
    moving, held, fixed = centres(own, MOVING), centres(own, HELD), own.number("posangle")
    mode = "sector" if own.setting("sectorscan") == "On" else "azimuth_surveillance"
    mode = {"ele": "rhi", "poi": "pointing"}.get(own.scan.kind, mode)
    azimuth, elevation = (held, moving) if mode == "rhi" else (moving, held)
    return Sweep(
        mode=mode,
        fixed_angle=fixed,
        azimuth=azimuth % 360,
        elevation=np.where(elevation > 270, elevation - 360, elevation),
        time=times(own),
        fields=by_name(_fields(own)),
        metadata=_metadata(own),
    )


def named_data(own: Slice) -> dict[str, Element]:
    """The rawdata by the keys of their fields. The second of a type gains "_2"."""
    named: dict[str, Element] = {}
    seen: dict[str, int] = {}
    for element in own.raw_data:
        kind = element.get("type") or "unknown"
        seen[kind] = seen.get(kind, 0) + 1
        named[kind if seen[kind] == 1 else f"{kind}_{seen[kind]}"] = element
    return named


def quantity_of(kind: str) -> str | None:
    return TYPES.get(kind) or (QUANTITIES[kind].odim if kind in QUANTITIES else None)


def packing_of(low: float, high: float, size: int) -> Packing:
    """Code 1 is the least value, and the last code is the greatest."""
    gain = (high - low) / (256**size - 2)
    return Packing(gain=gain, offset=low - gain, special=NO_VALUE)


def ranges_of(own: Slice) -> tuple[float, float]:
    """The centre of the first gate and the gate length, in metres."""
    start = own.setting("start_range") or own.setting("startrange") or "0"
    step = own.number("rangestep") * 1000
    return number(start) * 1000 + step / 2, step


def _fields(own: Slice) -> Iterator[Field]:
    first, step = ranges_of(own)
    for name, element in named_data(own).items():
        (dtype, (rays, bins)), quantity = own.form(element), quantity_of(element.get("type"))
        low, high = number(element.get("min")), number(element.get("max"))
        yield ArrayField(
            name,
            partial(own.array, element),
            counts=np.full(rays, bins),
            dtype=dtype,
            packing=packing_of(low, high, dtype.itemsize),
            first_range=first,
            gate_length=step,
            quantity=quantity,
            units=QUANTITIES[quantity].units if quantity else _OTHER_UNITS.get(name),
        )


def _metadata(own: Slice) -> dict[str, Any]:
    metadata: dict[str, Any] = {}
    for key, (tag, attribute, factor) in SETTINGS.items():
        value = own.number(tag, attribute) * factor
        if value > 0 or (value <= 0 and key.startswith("r_calib")):
            metadata[key] = int(value) if key == "n_samples" and value < 1 << 31 else value
    if own.setting("anglesync") != "On":
        metadata.pop("ray_angle_res", None)  # The rays then keep to no grid.
    high, low = own.number("highprf"), own.number("lowprf")
    if high > 0:
        metadata["prt"] = 1 / high
    if high > 0 and 0 < low != high and own.setting("stagger") != "None":
        mode = "staggered" if own.setting("prtstaggering") == "1" else "dual"
        metadata |= {"prt_ratio": low / high, "prt_mode": mode}
    if polarization := POLARIZATIONS.get(own.setting("gdrx_dp_proc_mode")):
        metadata["polarization_mode"] = polarization
    for name, element in own.ray_info.items():
        if name not in (*MOVING, *HELD, "timestamp"):
            stored = own.array(element)
            values = stored.astype(stored.dtype.newbyteorder("="))
            if name in _FLOATS and values.itemsize == 4:
                floats = values.view(np.float32)
                metadata[f"rainbow_{name}"] = np.where(np.isfinite(floats), floats, np.nan)
            elif values.any():
                key = "n_samples" if name == "numpulses" else f"rainbow_{name}"
                metadata[key] = values.astype(np.int64)
    return metadata
