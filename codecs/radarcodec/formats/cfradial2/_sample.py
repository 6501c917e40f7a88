"""A scene as a CfRadial 2 file."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from radarcodec._scenes.expected import SITE, Sample
from radarcodec._scenes.scanning import VARIATIONS
from radarcodec._scenes.scene import Scene
from radarcodec.formats._cfradial.sample import instrument, platform, times
from radarcodec.formats._cfradial.sample.fields import SPECTRA, FieldMaker, spectra
from radarcodec.formats._cfradial.sample.making import Items, Making
from radarcodec.formats._cfradial.sample.rays import Rays, ranges_of, scanned
from radarcodec.formats._cfradial.sample.storage import finished
from radarcodec.formats.cfradial2._versions import FIRST, FM301, NCAR
from radarcodec_generated.cfradial2 import views
from radarcodec_generated.cfradial2.schema import SCHEMA

_GROUP_NAMES: dict[str, Callable[[int], str]] = {
    "counted from 0": lambda index: f"sweep_{index}",
    "counted from 0001": lambda index: f"sweep_{index + 1:04}",
    "against the alphabet": lambda index: f"{chr(ord('z') - index % 26)}_scan_{900 - index}",
}


def make(scene: Scene) -> Sample:
    version = scene.choose("version", {own: own for own in (NCAR, *SCHEMA.versions)})
    making, parts = Making(scene, views, version), scanned(scene, [*VARIATIONS])
    items = instrument.description(making) | platform.site(making) | _instrument(making)
    if not times.is_in_order(parts):
        items["ray_times_increase"] = False
    if version == FM301:
        items |= {"wmo__data_category": 6, "wmo__data_policy": "core", "platform_type": "fixed"}
        items.setdefault("instrument_type", "radar")
        name_of = _GROUP_NAMES["counted from 0"]
    else:
        name_of = scene.choose("naming of groups", _GROUP_NAMES)
    sweeps = {name_of(part.sweep.index): _sweep(making, part, parts, items) for part in parts}
    root = views.File(spec_version=version, **items, sweeps=sweeps)
    if version == FM301 and scene.has("no-sweep-list", "the root does not list the sweeps"):
        return finished(making, root, without=("sweep_group_name", "sweep_fixed_angle"))
    return finished(making, root)


def _group(making: Making, kind: Any, items: Items) -> Any:
    """Its names and types are those of the version."""
    return kind(spec_version=making.version, **items)


def _instrument(making: Making) -> Items:
    items: Items = {}
    if instrument.is_lidar(making):
        lidar = instrument.numbers_for(making.items_of("lidar_group"))
        items["lidar_parameters"] = _group(making, views.LidarGroup, lidar)
        items["instrument_type"] = "lidar"
    elif instrument.is_described(making):
        items["radar_parameters"] = _group(making, views.RadarGroup, instrument.BEAM)
        items["simulated"] = True
    if making.version == FIRST:
        items["frequency"] = instrument.frequencies(making)
    if instrument.is_calibrated(making):
        calibrations = instrument.calibrations(making.items_of("calibration_group"))
        if making.version == FM301:
            calibrations["calib_index"] = _calibration_numbers(making)
            units = "seconds since 2000-01-01T00:00:00Z"
            calibrations["r_calib_time"] = views.Instant([0.0, 86400.0], units=units)
        items["radar_calibration"] = _group(making, views.CalibrationGroup, calibrations)
    if making.allows("file", "georeference_correction") and instrument.is_calibrated(making):
        corrections = instrument.corrections(making.items_of("correction_group"))
        items["georeference_correction"] = _group(making, views.CorrectionGroup, corrections)
    return items


def _calibration_numbers(making: Making) -> Any:
    """Rays of FM 301 point at a calibration by its number, and others by its row."""
    rows = np.arange(instrument.CALIBRATIONS, dtype=np.int8)
    return 7 - 3 * rows if making.version == FM301 else rows


def _sweep(making: Making, part: Rays, volume: Sequence[Rays], root: Items) -> Any:
    scene, sweep = making.scene, part.sweep
    items = instrument.pulsing(making, [part], "sweep") | {
        "time": times.time_variable(making, [part], volume),
        "range": ranges_of(scene, sweep),
        "fields": FieldMaker(making, [part], group=sweep.index).fields(),
        "sweep_mode": sweep.mode,
        "fixed_angle": sweep.fixed_angle,
    }
    if making.version == FM301:
        items |= {"follow_mode": "none", "prt_mode": "fixed"}
    items |= instrument.scan_settings(making, "sweep", ())
    if making.version != FIRST:
        items["frequency"] = instrument.frequencies(making)
    if instrument.is_calibrated(making):
        items["r_calib_index"] = np.resize(_calibration_numbers(making), sweep.rays)
    if instrument.has_pulses(making):
        power = {"radar_measured_transmit_power_h": np.full(sweep.rays, 85.5)}
        items["monitoring"] = _group(making, views.Monitoring, power)
        items["antenna_transition"] = np.zeros(sweep.rays, np.int8)
        letters = views.Variable(["H", "H", "V"], dimensions=("n_pulses",))
        items["polarization_sequence"] = letters
    if platform.carrier(making):
        start = {name: root[name] for name in SITE}
        earlier = sum(own.sweep.rays for own in volume[: sweep.index])
        track = platform.track(making, [part], start, earlier)
        items["georeference"] = _group(making, views.Georeference, track)
    if making.allows("sweep", "spectrum_groups") and scene.has("spectra", "the file has spectra"):
        rows = np.arange(sweep.rays * sweep.gates, dtype="i4") % (SPECTRA + 1) - 1
        content = {"spectrum_index": rows.reshape(sweep.rays, -1), "spectra": [spectra(making)]}
        items["spectrum_groups"] = [_group(making, views.SpectrumGroup, content)]
    return _group(making, views.Sweep, items)
