"""What `how` says of the radar and its pulses."""

from __future__ import annotations

import math

import numpy as np

from radarcodec._scenes.scene import BEAM_WIDTH, FREQUENCIES
from radarcodec._scenes.sweeps import SceneSweep
from radarcodec.formats.odim._sample.levels import Attributes, Level
from radarcodec.formats.odim._sample.plan import Plan
from radarcodec_generated.odim.schema import SCHEMA

VELOCITIES = ("VRADH", "VRAD")

_LIGHT = 299_792_458
_ITEMS = SCHEMA.layouts["how"].attributes
# As multiples of the PRF that alone would give the Nyquist velocity, the highest first.
_PRFS = {"none": (), "one": (1,), "two": (1 / 3, 1 / 4), "three": (1 / 3, 1 / 4, 1 / 5)}
_REQUIRED = {
    "simulated": True,
    **dict.fromkeys(["beamwH", "beamwV"], BEAM_WIDTH),
    **dict.fromkeys(["antgainH", "antgainV"], 45),
    **dict.fromkeys(["radconstH", "radconstV"], 68),
    **dict.fromkeys(["RXlossH", "RXlossV"], 2),
}
_OPTIONAL = {
    "task": "Synthetic volume",
    "comment": "",
    "software": "BALTRAD",
    "polmode": "LDR-H",
    "beamwidth": 1.0,
    "radomelossH": 0.25,
    "Vsamples": 48,
    "Dclutter": "DFT,map",
    "malfunc": False,
    "platform_type": "fixed",
    # Not to be added to the antenna's height or angles, nor to any value.
    "altitude_agl": 28.5,
    "pointaccEL": 0.125,
    "pointaccAZ": -0.25,
    "zcalH": 1.5,
    "zdrcal": -0.5,
}


def state_nyquist(plan: Plan, sweep: SceneSweep, dataset: Level) -> float | None:
    """What a reader must find."""
    scene, nyquist = plan.scene, sweep.nyquist_velocity
    whole = 4 * nyquist * scene.choose("frequency", _bands()) / _LIGHT
    if rates := [whole * share for share in scene.choose("count of PRFs", _PRFS)]:
        dataset.how |= {"highprf": rates[0], "lowprf": rates[-1]}
        if len(rates) == 3 and plan.version >= "2.2":
            dataset.how["midprf"] = rates[1]
    if plan.version >= "2.4" and scene.has("ray-prts", "each ray's prt is stated"):
        rates = rates or [whole]
        dataset.how["prt"] = 1 / np.resize(rates, sweep.rays)
    has_velocity = any("VRAD" in layer.what["quantity"] for layer in dataset.below)
    is_optional = plan.version < "2.4" or not has_velocity
    if is_optional and scene.has("no-nyquist", "NI is left out where it may be"):
        # A reader may work it out.
        return None if rates else math.nan
    dataset.how["NI"] = nyquist
    others = [layer for layer in dataset.below if layer.what["quantity"] not in VELOCITIES]
    words = "a field other than velocity has an NI of its own"
    if 0 < len(others) < len(dataset.below) and scene.has("field-nyquist", words):
        others[0].how["NI"] = nyquist / 4
        others[0].how |= dict.fromkeys(["highprf", "lowprf"] if rates else [], whole / 4)
    return nyquist


def _bands() -> dict[str, float]:
    return {f"{frequency / 1e9:g} GHz": frequency for frequency in FREQUENCIES}


def describe(plan: Plan, file: Level) -> None:
    scene, version = plan.scene, plan.version
    if version < "2.4" and scene.has("bare-how", "nothing is said of the radar itself"):
        return
    frequency = scene.choose("frequency", _bands())
    how: Attributes = _REQUIRED | {"frequency": frequency, "wavelength": 100 * _LIGHT / frequency}
    how |= {"pulsewidth": 1.57e-6 if version >= "2.4" else 1.57, "scan_count": len(file.below)}
    times = sorted(sweep.datetime() for sweep in plan.sweeps)
    is_full = scene.has("optional-how", "how holds many optional attributes")
    file.how |= _known(how | (_OPTIONAL if is_full else {}), version)
    for sweep, dataset in zip(plan.sweeps, file.below, strict=True):
        own: Attributes = {"scan_index": times.index(sweep.datetime()) + 1}
        if is_full:
            own["startepochs"] = sweep.datetime().timestamp()
            own["TXpower"] = np.full(sweep.rays, 84.0 if version >= "2.4" else 250.0)
            by_gate = np.full((sweep.rays, sweep.gates) if version >= "2.4" else sweep.gates, 200.0)
            of_layer = {"Vsamples": 24, "comment": "Filtered", "zr_a_A": by_gate}
            dataset.below[0].how |= _known(of_layer, version)
        dataset.how |= _known(own, version)
    if is_full:
        file.how |= _known({"startepochs": times[0].timestamp()}, version)
    if scene.has("own-attributes", "how holds attributes and subgroups of the producer's own"):
        for level in (file, file.below[0], file.below[0].below[0]):
            level.how |= _producers_own(version)


def _known(attributes: Attributes, version: str) -> Attributes:
    return {
        name: value
        for name, value in attributes.items()
        if _ITEMS[name].exists_in(version) and version not in _ITEMS[name].deprecated
    }


def _producers_own(version: str) -> Attributes:
    prefix = "NEW:" * (version == "2.0")
    own: Attributes = {f"{prefix}range_offset": 125.0, f"{prefix}shift": "night"}
    own[f"{prefix}range_offset:units"] = "m"
    if version >= "2.3":
        own["rsp"] = {"filter": 3, "clutter": {"widths": np.array([0.5, 1.0])}}
    return own
