from __future__ import annotations

from typing import Any

import numpy as np

from radarcodec._fuzzing import storm
from radarcodec.formats import uf

_PACKING = {
    "DZ": ("DBZH", 100),
    "VR": ("VRADH", 100),
    "SW": ("WRADH", 100),
    "DR": ("ZDR", 100),
    "RH": ("RHOHV", 10000),
    "PH": ("PHIDP", 50),
    "KD": ("KDP", 100),
}
_MISSING = uf.MandatoryHeader().missing_value


def header_values(sweep: int, ray: int) -> dict[str, Any]:
    """A mandatory header, which the CHILL sample has too."""
    time = storm.ray_time(sweep, ray)
    return {
        "record_number": sweep * storm.RAYS + ray + 1,
        "volume_number": 1,
        "ray_number": sweep * storm.RAYS + ray + 1,
        "sweep_number": sweep + 1,
        "radar_name": "SAMPLE",
        "site_name": "SYNTHET",
        "latitude_degrees": round(storm.LATITUDE),
        "longitude_degrees": round(storm.LONGITUDE),
        "altitude": storm.ALTITUDE,
        "year": time.year % 100,
        **{name: getattr(time, name) for name in ("month", "day", "hour", "minute", "second")},
        "azimuth": round(storm.azimuths()[ray] * 64),
        "elevation": round(storm.ELEVATIONS[sweep] * 64),
        "fixed_angle": round(storm.ELEVATIONS[sweep] * 64),
        "sweep_rate": 360 * 64 // storm.SECONDS_PER_SWEEP,
    }


def sample() -> uf.FortranTape:
    tape = uf.FortranTape()
    for sweep, elevation in enumerate(storm.ELEVATIONS):
        values = storm.sweep(elevation)
        codes = {
            code: np.nan_to_num(np.round(values[name] * scale), nan=_MISSING).astype(">i2")
            for code, (name, scale) in _PACKING.items()
        }
        for ray in range(storm.RAYS):
            record = uf.UfRecord(
                mandatory=uf.MandatoryHeader(**header_values(sweep, ray)),
                fields=[_field(code, gates[ray]) for code, gates in codes.items()],
            )
            tape.blocks.append(uf.FortranBlock(records=[record]))
    return tape


def _field(code: str, gates: Any) -> uf.Field:
    scale = _PACKING[code][1]
    velocity = uf.VelocityWords(nyquist=round(storm.NYQUIST * scale), flag="")
    body = uf.FieldBody(
        scale=scale,
        centre_offset=storm.GATE_LENGTH // 2,
        gate_spacing=storm.GATE_LENGTH,
        sample_depth=storm.GATE_LENGTH,
        beam_width_h=61,
        beam_width_v=61,
        wavelength=685,
        sample_count=54,
        prt=1014,
        gates=gates,
        specific=velocity if code == "VR" else uf.OtherWords(),
    )
    return uf.Field(name=code, body=body)
