"""A scene as a DORADE file."""

from __future__ import annotations

from typing import Any

import numpy as np

from radarcodec._scenes.scene import Sample, Scene
from radarcodec.formats.dorade import _blocks, _settings
from radarcodec.formats.dorade._headers import UNSET, Headers
from radarcodec_generated.dorade import enums, records

# The name, description, units and scale of each.
_PARAMETERS = {
    "DBZH": ("DBZ", "reflectivity", "dBZ", 100),
    "VRADH": ("VEL", "radial velocity", "m/s", 100),
    "WRADH": ("WIDTH", "spectrum width", "m/s", 100),
    "ZDR": ("ZDR", "differential reflectivity", "dB", 100),
    "RHOHV": ("RHOHV", "correlation coefficient", "", 10000),
    "PHIDP": ("PHIDP", "differential phase", "deg", 50),
    "KDP": ("KDP", "specific differential phase", "deg/km", 100),
}
_NAME = "SAMPLE"
_SLOTS = 480


def make(scene: Scene) -> Sample:
    is_compressed = scene.choose("compression", [True, False])
    root = _descriptors(scene, is_compressed)
    # Solo and Radx write one sweep to a file, and some readers would merge several.
    sweeps = scene.sweeps if scene.choose("all sweeps", [False, False, True]) else 1
    left_out = tuple(f"sweep_{sweep}/" for sweep in range(sweeps, scene.sweeps))
    values = {k: v for k, v in scene.expected_geometry().items() if not k.startswith(left_out)}
    times = []
    for sweep in range(sweeps):
        codes = {}
        for quantity in scene.quantities:
            name, _, _, scale = _PARAMETERS[quantity]
            codes[name], meant = scene.packed(sweep, quantity, 1 / scale, 0, "i2", _blocks.EMPTY)
            values |= scene.expected_field(sweep, name, meant)
        azimuths, elevation = scene.azimuths(sweep).tolist(), scene.elevation(sweep)
        info = records.SweepInfo(radar_name=_NAME, sweep_num=sweep, fixed_angle=elevation)
        info.start_angle, info.stop_angle = azimuths[0], azimuths[-1]
        root.blocks.append(info)
        for number, azimuth in enumerate(azimuths):
            root.blocks.append(ray := _blocks.new_ray(sweep))
            ray.azimuth, ray.elevation = azimuth, elevation
            times.append(np.datetime64(scene.time(sweep, number).replace(tzinfo=None)))
            _blocks.set_time(ray, times[-1])
            root.blocks += [
                _blocks.field_data(k, v[number], is_compressed) for k, v in codes.items()
            ]
    lookup = np.full(_SLOTS, -1, np.int32)
    table = records.RotationTable(angle2ndx=_SLOTS / 360, ray_at_angle=lookup, gap_1=bytes(4))
    root.blocks += [records.EndOfRays(), table]
    _blocks.set_span(Headers(root), times[0], np.array(times))
    return Sample(root, values)


def _descriptors(scene: Scene, is_compressed: bool) -> records.File:
    latitude, longitude, altitude = scene.site()
    count = len(scene.quantities)
    keys = [records.KeyTable() for _ in range(8)]
    keys[0].table_type = enums.KeyTableType.BY_ROTATION
    extension = records.SuperSweepExtension(
        radar_name=_NAME, num_key_tables=1, key_tables=keys, place_holder=np.zeros(7, np.int32)
    )
    radar = records.Radar(
        radar_name=_NAME,
        scan_mode=enums.ScanMode.SURVEILLANCE,
        num_parameter_des=count,
        total_num_des=count + 2,
        data_compress=int(is_compressed),
        latitude=latitude,
        longitude=longitude,
        altitude=altitude / 1000,
        peak_power=UNSET,
    )
    root = records.File(
        endian=scene.choose("byte order", ["big", "little"]),
        opening=[
            records.SuperSweep(num_params=count, extension=extension),
            records.VolumeDescriptor(format_version=1, volume_num=1, number_sensor_des=1),
        ],
        radars=[radar],
        parameters=[_parameter(quantity) for quantity in scene.quantities],
        blocks=[_ranges(scene), records.Corrections()],
    )
    settings = {"radar_beam_width_h": 0.95, "radar_beam_width_v": 0.95, "frequency": 2.8e9}
    settings |= {"nyquist_velocity": scene.nyquist_velocity, "prt": 1 / 986, "n_samples": 54}
    _settings.write(Headers(root), settings | {"pulse_width": 1.57e-6})
    return root


def _parameter(quantity: str) -> records.Parameter:
    name, description, units, scale = _PARAMETERS[quantity]
    return records.Parameter(
        parameter_name=name, param_description=description, param_units=units, parameter_scale=scale
    )


def _ranges(scene: Scene) -> Any:
    if scene.choose("ranges", ["CELV", "CSFD"]) == "CELV":
        return _blocks.cell_vector(scene.ranges())
    spacing, counts = np.zeros(8, np.float32), np.zeros(8, np.int16)
    spacing[0], counts[0] = scene.gate_length, scene.gates
    return records.CellSpacing(
        num_segments=1, dist_to_first=scene.gate_length / 2, spacing=spacing, num_cells=counts
    )
