"""A scene as a polar ODIM_H5 object."""

from __future__ import annotations

from dataclasses import replace
from datetime import timedelta
from functools import partial

from radarcodec._scenes.expected import Expected, Sample
from radarcodec._scenes.scanning import RHI, SECTOR
from radarcodec._scenes.scene import Scene
from radarcodec._scenes.sweeps import SceneSweep
from radarcodec.formats.odim._sample.habits import depart
from radarcodec.formats.odim._sample.inheritance import spread
from radarcodec.formats.odim._sample.instrument import describe, state_nyquist
from radarcodec.formats.odim._sample.layers import Layers
from radarcodec.formats.odim._sample.levels import Level
from radarcodec.formats.odim._sample.plan import Plan, plan_of
from radarcodec.formats.odim._sample.rays import Rays
from radarcodec.formats.odim._sample.storage import Storing

_SOURCES = {
    "a node and a place": "NOD:xxsyn,PLC:Synthetic",
    "many identifiers": "WMO:00000,ORG:255,CTY:699,NOD:xxsyn,PLC:Synthetic,CMT:At 08:00",
    "not all ASCII": "PLC:Påhittad ö,NOD:xxsyn",
}
_NOMINAL = {"the scan's start": 0, "before the scan": -290, "after the scan": 610}


def make(scene: Scene) -> Sample:
    plan = plan_of(scene)
    latitude, longitude, whole = scene.site()
    heights = {"whole metres": whole, "fractional": whole + 0.75, "zero": 0}
    height = scene.choose("antenna height", heights)
    expected = Expected((latitude, longitude, height))
    file = Level(_what(plan), {"lon": longitude, "lat": latitude, "height": height})
    layers = Layers(plan, expected)
    for sweep in plan.sweeps:
        dataset = Level()
        file.below.append(dataset)
        stated = Rays(plan, sweep, dataset).stated()
        dataset.where["nrays"] = sweep.rays
        dataset.what |= _product(plan, sweep)
        if sweep.mode == RHI:
            dataset.where["range"] = plan.in_range_unit(sweep.ranges()[-1] + sweep.gate_length / 2)
        layers.fill(dataset, stated.sweep)
        nyquist = state_nyquist(plan, sweep, dataset)
        expected.sweep(stated.sweep, stated.within, time=stated.time, nyquist_velocity=nyquist)
    describe(plan, file)
    spread(plan, file)
    storing = Storing(plan)
    root = storing.root(file)
    depart(plan, root._node)
    return replace(expected.sample(root), write=partial(storing.written, root._node))


def _what(plan: Plan) -> dict[str, str]:
    scene = plan.scene
    nominal = scene.start + timedelta(seconds=scene.choose("nominal time", _NOMINAL))
    source = scene.choose("source", _SOURCES)
    if plan.version == "2.0":
        # It knows no nodes.
        source = source.replace("NOD:xxsyn", "RAD:XX41")
    return {
        "object": plan.object,
        "source": source,
        "version": f"H5rad {plan.version}",
        "date": f"{nominal:%Y%m%d}",
        "time": f"{nominal:%H%M%S}",
    }


def _product(plan: Plan, sweep: SceneSweep) -> dict[str, object]:
    if sweep.mode != RHI:
        return {"product": plan.object if sweep.mode == SECTOR else "SCAN"}
    named = {"prodname": "Synthetic RHI"} if plan.version >= "2.3" else {}
    return {"product": "RHI", "prodpar": sweep.fixed_angle, **named}
