"""What a sample says of its instrument and of each ray, and the right values of its sweeps."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np

from radarcodec._scenes.scene import BEAM_WIDTH, FREQUENCIES
from radarcodec._scenes.sweeps import Array
from radarcodec.formats._cfradial.sample.making import Items, Making
from radarcodec.formats._cfradial.sample.rays import Rays
from radarcodec.formats._cfradial.sample.times import right_times
from radarcodec.runtime.tree.schema import TEXT_TYPES, Item

CALIBRATIONS = 2
BEAM = {"radar_beam_width_h": BEAM_WIDTH, "radar_beam_width_v": BEAM_WIDTH}
_FILL = -9999.0


def description(making: Making) -> Items:
    texts = {
        "title": "A synthetic storm",
        "institution": "none",
        "references": "none",
        "source": "radarcodec sample",
        "history": "none",
        "comment": "Not a measurement.",
        "instrument_name": "synthetic",
    }
    others = {"in ASCII": {}, "in UTF-8": {"institution": "Météo 气象", "comment": "At 20 °C."}}
    if making.spec == "ncas":
        return texts
    return texts | making.scene.choose("description", others | {"blank": dict.fromkeys(texts, "")})


def frequencies(making: Making) -> list[float]:
    return [FREQUENCIES[0], FREQUENCIES[0] + 1e7][: 1 + has_pulses(making)]


def is_lidar(making: Making) -> bool:
    return making.scene.has("lidar", "the instrument is a lidar")


def is_described(making: Making) -> bool:
    return not making.scene.has("no-instrument", "the file does not describe its radar")


def is_calibrated(making: Making) -> bool:
    return making.scene.has("calibrations", "the file has two calibrations, and corrections")


def calibrations(items: Mapping[str, Item]) -> Items:
    """The corrections are those that a reader might wrongly add to the fields."""
    wanted = ("pulse_width", "radar_constant_h", "noise_hc", "zdr_correction", "system_phidp")
    chosen = {key: item for key, item in items.items() if key.endswith((*wanted, "dbz_correction"))}
    return numbers_for(chosen, (CALIBRATIONS,))


def corrections(items: Mapping[str, Item]) -> Items:
    """They are zero, because readers differ on whether to add them."""
    return {key: 0.0 for key in items if key.startswith(("azimuth", "elevation", "range"))}


def numbers_for(items: Mapping[str, Item], shape: tuple[int, ...] = ()) -> Items:
    """A possible value for each of these variables that holds floats."""
    return {
        key: np.full(shape, np.mean(item.possible) if item.possible else 0.75)
        for key, item in items.items()
        if item.kind == "variable" and item.types == ("f32",)
    }


def pulsing(making: Making, parts: Sequence[Rays], layout: str) -> Items:
    """The variables along time, but for time itself. It gives the sweeps their right values."""

    def joined(of_part: Callable[[Rays], Any]) -> Array:
        return np.concatenate([np.broadcast_to(of_part(own), own.sweep.rays) for own in parts])

    items: Items = {
        "azimuth": joined(lambda part: part.sweep.azimuth),
        "elevation": joined(lambda part: part.sweep.elevation),
    }
    rays, nyquist = len(items["azimuth"]), joined(lambda part: _nyquist(making, part))
    if not np.isnan(nyquist).any():
        items["nyquist_velocity"] = nyquist
    elif _nyquist_given(making) != "absent":
        filled = np.nan_to_num(nyquist, nan=_FILL).astype("f4")
        items["nyquist_velocity"] = making.classes.Variable(filled, fill_value=np.float32(_FILL))
    if is_pulsed := has_pulses(making):
        # Staggering by 2 to 3 doubles the Nyquist velocity of the shorter time.
        prt = 299_792_458 / FREQUENCIES[0] / 4 / np.nan_to_num(nyquist, nan=20) * 2
        items |= {"prt": prt, "prt_ratio": np.full(rays, 2 / 3), "pulse_width": prt / 2000}
        items |= {"unambiguous_range": 299_792_458 / 2 * prt, "n_samples": np.full(rays, 64)}
        items["scan_rate"] = joined(lambda part: 18 if part.sweep.is_clockwise else -18)
    if is_pulsed and making.allows(layout, "prt_sequence"):
        # It has the shape of a field.
        sequence = np.outer(items["prt"], np.resize([1, 1.5], min(parts[0].sweep.gates, 24)))
        items["prt_sequence"] = making.classes.Variable(sequence, dimensions=("time", "n_prts"))
    for part in (own for own in parts if not own.is_between):
        own = _nyquist(making, part)
        # A reader may work a missing one out from the pulses.
        stated = None if is_pulsed and np.isnan(own).any() else own
        making.expected.sweep(part.sweep, time=right_times(making, part), nyquist_velocity=stated)
    return items


def has_pulses(making: Making) -> bool:
    return making.scene.has("pulses", "the file describes its staggered pulses and its scanning")


def scan_settings(making: Making, layout: str, shape: tuple[int, ...]) -> Items:
    """The optional variables that each sweep has one of."""
    if not has_pulses(making):
        return {}
    settings = {
        "prt_mode": "staggered",
        "follow_mode": "none",
        "polarization_mode": "hv_sim",
        "target_scan_rate": 18.0,
        "rays_are_indexed": "true",
        "ray_angle_res": 1.0,
        "qc_procedures": "",
    }
    items = making.items_of(layout)
    return {
        key: np.full(shape, value, object if items[key].types[0] in TEXT_TYPES else None)
        for key, value in settings.items()
        if key in items
    }


def _nyquist_given(making: Making) -> str:
    ways = ("given", "absent", "different from ray to ray", "fill in the first sweep")
    return making.scene.choose("Nyquist velocity", ways)


def _nyquist(making: Making, part: Rays) -> Array:
    way, sweep = _nyquist_given(making), part.sweep
    if way == "absent" or (way == "fill in the first sweep" and sweep.index == 0):
        return np.full(sweep.rays, np.nan)
    shares = [1, 0.75] if way == "different from ray to ray" else [1]
    return sweep.nyquist_velocity * np.resize(np.array(shares, np.float64), sweep.rays)
