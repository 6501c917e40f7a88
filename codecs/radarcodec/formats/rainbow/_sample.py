"""A scene as a Rainbow 5 volume."""

from __future__ import annotations

from datetime import timedelta
from typing import Any

import numpy as np

from radarcodec._scenes.scene import BEAM_WIDTH, SECONDS_PER_SWEEP, Sample, Scene
from radarcodec.formats.rainbow._blobs import add_blob, angle_codes
from radarcodec.formats.rainbow._xml import written
from radarcodec_generated.rainbow import records

_TYPES = {
    "DBZH": ("dBZ", -31.5, 95.5),
    "VRADH": ("V", -31.75, 31.75),
    "WRADH": ("W", 0, 15.875),
    "ZDR": ("ZDR", -8, 12),
    "RHOHV": ("RhoHV", 0, 1.1),
    "PHIDP": ("PhiDP", 0, 360),
    "KDP": ("KDP", -10, 10),
}


def _nested(tag: str, attributes: dict[str, object], lines: list[str]) -> list[str]:
    return [f"{written(tag, attributes)[:-2]}>", *(f"   {line}" for line in lines), f"</{tag}>"]


def _settings(**values: object) -> list[str]:
    return [written(tag, {}, str(value)) for tag, value in values.items()]


def _clock(scene: Scene, sweep: int) -> dict[str, object]:
    return {"time": f"{scene.time(sweep):%H:%M:%S}", "date": f"{scene.time(sweep):%Y-%m-%d}"}


def make(scene: Scene) -> Sample:
    # Rainbow writes a file for each data type, and other readers expect no more.
    has_all = scene.choose("all data types", [False], irregular=[True])
    quantities = scene.quantities if has_all else scene.quantities[:1]
    root, values = records.File(), scene.expected_geometry()
    shared = _settings(
        numele=scene.sweeps,
        start_range=0,
        stoprange=scene.gates * scene.gate_length / 1000,
        rangestep=scene.gate_length / 1000,
        anglestep=360 / scene.rays,
        antspeed=360 / SECONDS_PER_SWEEP,
        highprf=986,
        lowprf=0,
        stagger="None",
        timesamp=54,
        gdrx_dp_proc_mode="GdrxDpModeHV_HV",
    )
    scan = _nested("pargroup", {"refid": "sdfbase"}, shared)
    for sweep in range(scene.sweeps):
        arrays = _ray_info(scene, sweep, root, values)
        for quantity in quantities:
            (kind, low, high), size = _TYPES[quantity], scene.choose("bytes in a gate", [1, 2])
            gain = (high - low) / (256**size - 2)
            codes, meant = scene.packed(sweep, quantity, gain, low - gain, f"u{size}", 0)
            values |= scene.expected_field(sweep, kind, np.where(codes == 0, np.nan, meant))
            span = {"type": kind, "min": low, "max": high}
            arrays.append(written("rawdata", add_blob(root, codes) | span))
        own = [written("dynv", {"min": -scene.nyquist_velocity, "max": scene.nyquist_velocity})]
        own += _settings(posangle=scene.elevation(sweep), rangestep=scene.gate_length / 1000)
        own += _nested("slicedata", _clock(scene, sweep), arrays)
        scan += _nested("slice", {"refid": sweep}, own)
    is_old = scene.choose("before version 5.31", [False, False, True])
    version, start = "5.22.6" if is_old else "5.43.11", f"{scene.start:%Y-%m-%dT%H:%M:%S}"
    parts = _nested("scan", {"name": "SAMPLE.vol", **_clock(scene, 0)}, scan) + _site(scene, is_old)
    top: dict[str, object] = {"version": version, "datetime": start, "type": "vol", "owner": ""}
    root.xml = "\n".join([*_nested("volume", top, parts), ""])
    return Sample(root, values, conforms=len(quantities) == 1)


def _ray_info(scene: Scene, sweep: int, root: records.File, values: dict[str, Any]) -> list[str]:
    half, step = 180 / scene.rays, 360 / 65536
    arrays = {"startangle": angle_codes(scene.azimuths(sweep) - half)}
    if scene.choose("stop angles and times", [True, False]):
        arrays["stopangle"] = angle_codes(scene.azimuths(sweep) + half)
        since = [scene.time(sweep, ray) - scene.time(sweep) for ray in range(scene.rays)]
        arrays["timestamp"] = np.array([own // timedelta(milliseconds=1) for own in since], "u4")
        half = (arrays["stopangle"] - arrays["startangle"]) * step / 2
    values[f"sweep_{sweep}/azimuth"] = (arrays["startangle"] * step + half) % 360
    return [
        written("rayinfo", {"refid": key, **add_blob(root, own)}) for key, own in arrays.items()
    ]


def _site(scene: Scene, is_old: bool) -> list[str]:
    place: dict[str, object] = dict(zip(("lat", "lon", "alt"), scene.site(), strict=True))
    name = scene.choose("site name", ["Synthetic", "Jülich", "A & B"])
    beam = _settings(wavelen=0.107, beamwidth=BEAM_WIDTH)
    if is_old:
        return _nested("radarinfo", {**place, "id": "SYN"}, _settings(name=name) + beam)
    names: dict[str, object] = {"type": "gdrx", "id": "SYN", "name": name}
    return _nested("sensorinfo", names, _settings(**place) + beam)
