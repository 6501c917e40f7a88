"""The fields of a sweep's rays, and what they stand for."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec._scenes.expected import Expected
from radarcodec._scenes.scene import Scene
from radarcodec._scenes.sweeps import SPANS, Array, Coded, SceneSweep
from radarcodec.formats.chill._sample.housekeeping import Settings
from radarcodec_generated.chill import records as chill

_USUAL = {"IP": "DBZH", "DR": "ZDR", "VE": "VRADH", "W1": "WRADH"}
_QUANTITIES = _USUAL | {"DM": "DBZH", "W2": "WRADH"}
_BOTH_LAGS = "both lags in one field"
_FURTHER = {"none": [], "W2": ["W2"], "R1": ["R1"], "R1 and R2": ["R1", "R2"], _BOTH_LAGS: ["R1"]}
_GATES_OF_1986 = 512


def fields_of(
    scene: Scene, sweep: SceneSweep, settings: Settings, expected: Expected
) -> list[list[Any]]:
    """Those of each ray."""
    # Power is always recorded.
    names = [name for name, own in _USUAL.items() if name == "IP" or own in sweep.quantities]
    if scene.has("power-of-1986", "power is in the DM field of 1986"):
        names[0] = "DM"
    if list(sweep.quantities) != [own for own in SPANS if own in sweep.quantities]:
        names.reverse()
    further = scene.choose("set of further fields", list(_FURTHER))
    names += _FURTHER[further]
    rays: list[list[Any]] = [[] for _ in range(sweep.rays)]
    for place, name in enumerate(names):
        starts, stops = _extents(scene, sweep, settings, name, place)
        is_stored = np.ones(sweep.rays, bool)
        if name not in ("IP", "DM") and scene.has("absent-fields", "some rays have only power"):
            is_stored[::3] = False
        first, last = starts[is_stored].min(), stops[is_stored].max()
        gate = np.arange(first, last)
        is_held = (gate >= starts[:, None]) & (gate < stops[:, None]) & is_stored[:, None]
        own = replace(sweep, gates=int(last - first))
        codes, values = _coded(own, settings, name, has_both_lags=further == _BOTH_LAGS)
        for key, meant in values.items():
            meant[~is_held] = np.nan
            ranges = settings.origin + gate * settings.gate_length
            expected.field(sweep, key, Coded(codes, meant, {}), ranges)
        for ray in np.flatnonzero(is_stored).tolist():
            gates = codes[ray, starts[ray] - first : stops[ray] - first]
            rays[ray].append(_field(scene, settings, name, int(starts[ray]), gates))
    if scene.has("field-order-by-ray", "the rays of a sweep differ in the order of their fields"):
        for fields in rays[1::2]:
            fields.reverse()
    for fields in rays[1::4]:
        fields[:0] = _besides_gates(scene)
    return rays


def _extents(
    scene: Scene, sweep: SceneSweep, settings: Settings, name: str, place: int
) -> tuple[NDArray[Any], NDArray[Any]]:
    """The number of the first gate that each ray stores, and of the one after its last."""
    starts = np.zeros(sweep.rays, int)
    if name == "DM":
        return starts, starts + _GATES_OF_1986
    # Whether the range in a CU record is that of gate 0 or of the first one stored is not known.
    if not settings.is_early:
        starts += round(sweep.range_start / sweep.gate_length)
        if scene.has("first-gate-by-field", "the fields of a ray differ in their first gate"):
            starts += 2 * place
        if scene.has("first-gate-by-ray", "the rays of a sweep differ in their first gate"):
            starts[::3] += 4
    stops = starts + sweep.gates
    if scene.has("field-gate-counts", "the fields of a ray differ in their count of gates"):
        stops += 2 * place
    if scene.has("gate-count-by-ray", "the rays of a sweep differ in their count of gates"):
        stops[1::2] += 2
    return starts, stops


def _coded(
    sweep: SceneSweep, settings: Settings, name: str, has_both_lags: bool
) -> tuple[NDArray[Any], dict[str, Array]]:
    """The codes, and the values of each field that they hold."""
    if name in ("R1", "R2"):
        lags = {
            own: _correlations(sweep, own) for own in (["R1", "R2"] if has_both_lags else [name])
        }
        floats = np.concatenate([*lags.values()], axis=2).astype(np.float32)
        return (floats.view(np.uint32) >> 16).astype(np.uint16), lags
    if name == "W2":
        sweep = replace(sweep, index=sweep.index + 100)
    quantity, nyquist = _QUANTITIES[name], sweep.nyquist_velocity
    gain, offset, dtype = {
        "DBZH": (0.375, -11.25, "u1"),
        "ZDR": (3 / 64, 3, "i1"),
        "VRADH": (nyquist / 128, -nyquist, "u1"),
        "WRADH": (1 / 4, -32, "u1"),
    }[quantity]
    codes = sweep.coded(quantity, gain, offset, dtype, {}).codes
    # No code means "no echo", so those gates hold the code of zero.
    codes[np.isnan(sweep.echoes(quantity))] = round(-offset / gain)
    values = codes.astype(np.float64)
    if name == "VE":
        values = (values - 128) / 128 * settings.nyquist[:, None]
    elif quantity != "DBZH":
        values = values * gain + offset
    return codes, {name: values}


def _correlations(sweep: SceneSweep, name: str) -> Array:
    """Real and imaginary parts on a third axis, so short that half of a float holds them."""
    lag = replace(sweep, index=sweep.index + 100 * int(name[1]))
    parts = np.stack([lag.echoes("DBZH"), lag.echoes("VRADH")], axis=2)
    return np.round(np.nan_to_num(parts) * 2) / 8


def _field(scene: Scene, settings: Settings, name: str, first_gate: int, gates: Any) -> Any:
    if name == "DM":
        return chill.Power1986(gates=gates)
    is_long = scene.has("long-field-headers", "field headers have the words of later years")
    kind: Any
    header: Any
    words: dict[str, Any]
    if name == "IP":
        kind, header = chill.Power, chill.PowerHeader
        words = {"maximum_gates": 2048, "transmit_gate": settings.transmit_gate}
    elif name == "DR":
        kind, header, words = chill.Zdr, chill.ZdrHeader, {"scale": 64}
    elif name in ("R1", "R2"):
        kind, header, words = chill.Correlation, chill.CorrelationHeader, {"extra": bytes(2)}
    else:
        kind, header = chill.Velocity if name == "VE" else chill.Width, chill.DopplerHeader
        words = {"prt": 1040} if name == "VE" else {}
    words = words if is_long else {}
    if scene.has("calibration-words", "the power threshold and the ZDR calibration are set"):
        words |= {"IP": {"threshold": 40}, "DR": {"offset": 71}}.get(name, {})
    return kind(code=name, header=header(first_gate=first_gate, **words), gates=gates)


def _besides_gates(scene: Scene) -> list[Any]:
    fields: list[Any] = []
    if scene.has("aircraft", "some rays have the positions of aircraft"):
        planes = [chill.Aircraft(name=f"N{own}", x=-900, y=1200, altitude=150) for own in range(3)]
        fields.append(chill.AircraftPositions(aircraft=planes))
    if scene.has("time-series", "some rays have a time series"):
        samples = np.full((4, 2), 0.5, np.float32)
        fields.append(chill.TimeSeries(spacing=4, gate_count=1, samples=samples))
    if scene.has("unknown-field", "a field is of a type that the guide lacks", irregular=True):
        fields.append(chill.UnknownField(code="NC", content=bytes(12)))
    return fields
