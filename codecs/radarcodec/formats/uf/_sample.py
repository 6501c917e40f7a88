"""A scene as a Universal Format file."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from radarcodec._scenes.scene import BEAM_WIDTH, SECONDS_PER_SWEEP, Sample, Scene
from radarcodec_generated.uf import records as uf

# The name, and the choices of scale.
_FIELDS = {
    "DBZH": ("DZ", [100, 10]),
    "VRADH": ("VR", [100, 64]),
    "WRADH": ("SW", [100, 10]),
    "ZDR": ("DR", [100, 1000]),
    "RHOHV": ("RH", [10000, 100]),
    "PHIDP": ("PH", [50, 10, 100]),
    "KDP": ("KD", [100]),
}
_CLOCK = ("month", "day", "hour", "minute", "second")


def make(scene: Scene) -> Sample:
    values, records = scene.expected_geometry(), []
    missing = scene.choose("missing value", [-32768, -32768, -32767])
    for sweep in range(scene.sweeps):
        # Angles are stored in 64ths of a degree.
        for key in (f"sweep_{sweep}/azimuth", f"sweep_{sweep}/elevation"):
            values[key] = (values[key] * 64).round() / 64
        fields = []
        for quantity in scene.quantities:
            name, scales = _FIELDS[quantity]
            scale = scene.choose(f"scale of {quantity}", scales)
            codes, meant = scene.packed(sweep, quantity, 1 / scale, 0, ">i2", missing)
            fields.append((name, scale, codes))
            values |= scene.expected_field(sweep, name, meant)
        records += [
            uf.UfRecord(
                mandatory=uf.MandatoryHeader(**header, missing_value=missing),
                fields_in_ray=len(fields),
                fields=[_field(scene, name, scale, codes[ray]) for name, scale, codes in fields],
            )
            for ray, header in enumerate(mandatory_headers(scene, sweep))
        ]
    framing = scene.choose("framing", ["fortran"] * 4 + ["bare", "short"], ["little-endian"])
    root: uf.Root = uf.BareTape(records=[*records])
    if framing == "fortran":
        root = uf.FortranTape(blocks=[uf.FortranBlock(records=[record]) for record in records])
    elif framing == "short":
        root = uf.ShortTape(blocks=[uf.ShortBlock(records=[record]) for record in records])
    elif framing == "little-endian":
        blocks = [uf.SimhBlock(records=[record]) for record in records]
        root = uf.SimhTape(blocks=[*blocks], endian="little")
    return Sample(root, values, conforms=framing != "little-endian")


def mandatory_headers(scene: Scene, sweep: int) -> Iterator[dict[str, Any]]:
    """The values of each ray's header. CHILL's sweep headers hold the first."""
    latitude, longitude, altitude = scene.site()
    alike: dict[str, Any] = {
        "altitude": altitude,
        "volume_number": 1,
        "sweep_number": sweep + 1,
        "sweep_rate": 360 * 64 // SECONDS_PER_SWEEP,
        "radar_name": "SAMPLE",
        "site_name": "SYNTHET",
    }
    for name, angle in (("latitude", latitude), ("longitude", longitude)):
        alike |= {f"{name}_degrees": int(angle), f"{name}_minutes": int((angle - int(angle)) * 60)}
    alike |= dict.fromkeys(("elevation", "fixed_angle"), round(scene.elevation(sweep) * 64))
    for ray, azimuth in enumerate(scene.azimuths(sweep)):
        time = scene.time(sweep, ray)
        header = alike | {name: getattr(time, name) for name in _CLOCK}
        header |= dict.fromkeys(("record_number", "ray_number"), sweep * scene.rays + ray + 1)
        header |= {
            "written_year": time.year % 100,
            "written_month": time.month,
            "written_day": time.day,
        }
        yield header | {"year": time.year % 100, "azimuth": round(azimuth * 64)}


def _field(scene: Scene, name: str, scale: int, gates: Any) -> uf.Field:
    body = uf.FieldBody(
        scale=scale,
        gates=gates,
        gate_spacing=scene.gate_length,
        centre_offset=scene.gate_length // 2,
        sample_depth=scene.gate_length,
        beam_width_h=round(BEAM_WIDTH * 64),
        beam_width_v=round(BEAM_WIDTH * 64),
        wavelength=685,
        sample_count=54,
        prt=1014,
        specific=uf.OtherWords(),
    )
    if name == "VR":
        body.specific = uf.VelocityWords(nyquist=round(scene.nyquist_velocity * scale), flag="")
    return uf.Field(name=name, body=body)
