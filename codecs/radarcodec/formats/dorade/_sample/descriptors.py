"""The blocks of a sample that come before its first sweep, and its platform."""

from __future__ import annotations

from typing import Any

import numpy as np

from radarcodec._scenes.scanning import PPI, RHI, SECTOR, VERTICAL
from radarcodec._scenes.scene import BEAM_WIDTH, Scene
from radarcodec._scenes.sweeps import SceneSweep
from radarcodec.formats.dorade import _settings
from radarcodec.formats.dorade._headers import UNSET, Headers
from radarcodec.formats.dorade._sample.fields import Fields
from radarcodec_generated.dorade import enums, records
from radarcodec_generated.dorade.enums import RadarType, ScanMode

NAME = "SAMPLE"
_MODES = {
    PPI: ScanMode.SURVEILLANCE,
    SECTOR: ScanMode.PPI,
    RHI: ScanMode.RHI,
    VERTICAL: ScanMode.VERTICAL,
}
# The type of each, and whether its rays have ASIB blocks.
_PLATFORMS = {
    "the ground": (RadarType.GROUND, False),
    "the ground, with ASIB blocks": (RadarType.GROUND, True),
    "a ship": (RadarType.SHIP, True),
    "an aircraft's tail": (RadarType.AIR_TAIL, True),
}
_SUPER_SWEEP_BYTES = {"196 bytes": 196, "200 bytes": 200, "36 bytes": 36}


class Descriptors:
    def __init__(self, scene: Scene, first: SceneSweep, fields: Fields) -> None:
        self._scene, self._site = scene, scene.site()
        # The fixed angle of a tail radar is a tilt, and never an azimuth.
        platforms = dict(list(_PLATFORMS.items())[: -1 if first.mode == RHI else None])
        self._type, self._has_platform = scene.choose("platform", platforms)
        self.has_nyquist = not scene.has("no-nyquist", "the Nyquist velocity is unset")
        self.leeway: dict[str, float] = {}
        """How far from the stored angles a reader may be that corrects them."""
        if self._type == RadarType.AIR_TAIL:
            self.leeway = {"azimuth": 360, "elevation": 180}
        sensor = self._sensor(first, fields)
        self.root = root = records.File(
            endian=scene.choose("byte order", ["big"], irregular=["little"]),
            opening=self._opening(len(fields.parameters)),
            parameters=list(fields.parameters.values()),
            blocks=fields.ranges(),
        )
        (root.lidars if isinstance(sensor, records.Lidar) else root.radars).append(sensor)
        places: dict[str, Any] = {
            "after the ranges": root.blocks,
            "before PARM": root.before_parameters,
        }
        holder = scene.choose("place of CFAC", places | {"nowhere": None})
        if holder is not None:
            holder.append(self._corrections(fields))
        self._write_settings(first)

    def _opening(self, count: int) -> list[Any]:
        size = self._scene.choose("length of SSWB", _SUPER_SWEEP_BYTES)
        super_sweep = records.SuperSweep(nbytes=size, num_params=count)
        if size >= 196:
            keys = [records.KeyTable() for _ in range(8)]
            keys[0].table_type = enums.KeyTableType.BY_ROTATION
            super_sweep.extension = records.SuperSweepExtension(
                radar_name=NAME,
                alignment=bytes(size - 196),
                num_key_tables=1,
                key_tables=keys,
                place_holder=np.zeros(7, np.int32),
            )
        volume = records.VolumeDescriptor(format_version=1, volume_num=1, number_sensor_des=1)
        blocks: list[Any] = [super_sweep, volume]
        places = {"absent": None, "the first block": 0, "after VOLD": 2}
        if (place := self._scene.choose("comment", places)) is not None:
            blocks.insert(place, records.Comment(comment="No RADD, PARM or RYIB yet.".ljust(500)))
        return blocks

    def _sensor(self, first: SceneSweep, fields: Fields) -> Any:
        has, mode = self._scene.has, _MODES[first.mode]
        if self._type == RadarType.AIR_TAIL:
            mode = ScanMode.AIRBORNE
        elif has("manual", "the antenna is steered by hand"):
            mode = ScanMode.MANUAL
        shared: dict[str, Any] = {
            "scan_mode": mode,
            "num_parameter_des": len(fields.parameters),
            "total_num_des": len(fields.parameters) + 2,
            "data_compress": int(fields.is_compressed),
            "latitude": self._site[0],
            "longitude": self._site[1],
            "altitude": self._site[2] / 1000,
            "peak_power": UNSET,
        }
        kind = self._scene.choose("sensor's block", ("a short RADD", "a long RADD", "LIDR"))
        if kind == "LIDR":
            return records.Lidar(**shared, lidar_name=NAME, lidar_type=int(self._type), prf=200)
        radar = records.Radar(**shared, radar_name=NAME, radar_type=self._type)
        if kind == "a long RADD":
            for name in (own for own in radar.__slots__ if getattr(radar, own) is None):
                setattr(radar, name, NAME if name.endswith("_name") else 0)
        return radar

    def _corrections(self, fields: Fields) -> records.Corrections:
        if not self._scene.has("corrections", "the correction factors are not zero"):
            return records.Corrections()
        self.leeway, fields.range_leeway = {"elevation": 0.125} | self.leeway, 12.5
        return records.Corrections(elevation_corr=0.125, range_delay_corr=-12.5, drift_corr=0.5)

    def _write_settings(self, first: SceneSweep) -> None:
        has = self._scene.has
        settings: dict[str, Any] = {"frequency": 2.8e9, "prt": 1 / 986}
        settings |= {"radar_beam_width_h": BEAM_WIDTH, "radar_beam_width_v": BEAM_WIDTH}
        settings["nyquist_velocity"] = first.nyquist_velocity if self.has_nyquist else np.nan
        settings |= {"n_samples": 54, "pulse_width": 1.57e-6}
        if has("several-pulses", "there are two frequencies and two periods between pulses"):
            settings |= {"frequency": [2.8e9, 2.81e9], "prt": 2 / 986, "prt_ratio": 2 / 3}
        if has("calibration", "the power and the radar constant are stated"):
            settings |= {"r_calib_xmit_power_h": 87, "r_calib_radar_constant_h": 67.5}
        if has("no-pulses", "the frequency, the pulses and their polarisation are unset"):
            settings |= dict.fromkeys(("frequency", "prt", "n_samples", "pulse_width"), np.nan)
            for parameter in self.root.parameters:
                parameter.polarization = UNSET
        _settings.write(Headers(self.root), settings)

    def platform(self, ray: records.Ray, number: int) -> list[records.Platform]:
        """It lies level and heads north. If it can, it moves away from the site."""
        if not self._has_platform:
            return []
        latitude, longitude, altitude = self._site
        is_moving = self._type != RadarType.GROUND
        block = records.Platform(
            latitude=latitude + number * is_moving / 4096,
            longitude=longitude,
            altitude_msl=altitude / 1000,
            ns_velocity=16 * is_moving,
            rotation_angle=ray.azimuth,
            tilt=ray.elevation,
        )
        return [block]
