"""A scene as a CfRadial 1 file, which may be one of NCAS-Radar."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from radarcodec._scenes.expected import Sample
from radarcodec._scenes.scanning import VARIATIONS
from radarcodec._scenes.scene import Scene
from radarcodec.formats._cfradial.sample import instrument, platform, times
from radarcodec.formats._cfradial.sample.fields import SPECTRUM_INDEX, FieldMaker, spectra
from radarcodec.formats._cfradial.sample.making import Items, Making
from radarcodec.formats._cfradial.sample.rays import Rays, ranges_of, scanned, some_of
from radarcodec.formats._cfradial.sample.storage import finished
from radarcodec.formats.cfradial1._format import Cfradial1Document
from radarcodec_generated.cfradial1 import views
from radarcodec_generated.ncas import views as ncas_views

# More than 16 bits can count.
_MANY_POINTS = 66_000


def make(scene: Scene) -> Sample:
    making = Making(scene, *scene.choose("convention", _conventions()))
    # All sweeps share each variable, so the fields have one order.
    impossible = {"field-orders"}
    if len(making.items_of("file")["range"].dims or ()) < 2:
        impossible |= {"gate-lengths", "range-starts"}
    parts = scanned(scene, [name for name in VARIATIONS if name not in impossible])
    parts, is_ragged = _with_gate_counts(scene, _with_transitions(scene, parts))
    items = instrument.description(making) | platform.site(making) | _sweeps(making, parts)
    items |= _rays(making, parts, is_ragged) | _instrument(making, parts)
    if platform.carrier(making):
        items |= platform.track(making, parts, items)
    if making.spec == "ncas":
        items |= _provenance(making, items)
    root = making.classes.File(spec_version=making.version, **items)
    without = () if making.spec == "ncas" else _mark(making, root)
    return finished(making, root, scene.choose("container", Cfradial1Document._containers), without)


def _conventions() -> dict[str, tuple[Any, str]]:
    named = {"CfRadial": views, "NCAS-Radar": ncas_views}
    return {
        f"{name} {version}": (classes, version)
        for name, classes in named.items()
        for version in reversed(classes.File._schema.versions)
    }


def _with_transitions(scene: Scene, sweeps: list[Rays]) -> list[Rays]:
    """Rays that belong to no sweep (section 2.4)."""

    def moving(part: Rays, ray: int, count: int) -> Rays:
        own = some_of(part, [ray] * count)
        elevation, index = own.sweep.elevation - 0.75, len(sweeps) + part.sweep.index
        sweep = replace(own.sweep, index=index, elevation=elevation, nyquist_velocity=9.5)
        return replace(own, sweep=sweep, is_between=True)

    parts = sweeps[:1]
    if scene.has("leading-transition", "transition rays come before the first sweep"):
        parts.insert(0, moving(sweeps[0], 0, 3))
    for part in sweeps[1:]:
        if scene.has("transitions", "transition rays lie between the sweeps"):
            parts.append(moving(part, 0, 1 + part.sweep.index % 2))
        parts.append(part)
    if scene.has("trailing-transition", "transition rays follow the last sweep"):
        parts.append(moving(sweeps[-1], -1, 2))
    return parts


def _with_gate_counts(scene: Scene, parts: list[Rays]) -> tuple[list[Rays], bool]:
    """Sweeps as wide as the longest ray, and whether the rays lie along n_points (section 2.3)."""
    counts = [part.counts for part in parts]
    if scene.has("ray-gate-counts", "the rays of a sweep differ in their count of gates"):
        counts = [np.maximum(own - np.resize([2, 0, 1, 3], len(own)), 1) for own in counts]
    is_ragged = bool(np.ptp(np.concatenate(counts))) and not scene.has(
        "padded-rays", "short rays are filled out to the longest"
    )
    if is_ragged and scene.has("empty-rays", "some rays have no gates"):
        counts = [own * (np.arange(len(own)) != 2) for own in counts]
        counts = [own * (part.sweep.index != 2) for own, part in zip(counts, parts, strict=True)]
    may_grow = is_ragged and len(scene.quantities) < 3
    if may_grow and scene.has("many-points", "rays start beyond point 65535 of n_points"):
        more = _MANY_POINTS // sum(map(np.count_nonzero, counts)) * 3 // 2
        counts = [own + more * (own > 0) for own in counts]
    width = int(np.concatenate(counts).max())
    return [
        replace(part, sweep=replace(part.sweep, gates=width), counts=own)
        for part, own in zip(parts, counts, strict=True)
    ], is_ragged


def _sweeps(making: Making, parts: Sequence[Rays]) -> Items:
    ends = np.cumsum([part.sweep.rays for part in parts])
    ends = ends[[not part.is_between for part in parts]]
    sweeps = [part.sweep for part in parts if not part.is_between]
    rows = np.array([ranges_of(making.scene, sweep) for sweep in sweeps])
    is_shared = (rows == rows[0]).all()
    items = instrument.scan_settings(making, "file", (len(sweeps),)) | {
        "range": rows[0] if is_shared else rows,
        "sweep_mode": [sweep.mode for sweep in sweeps],
        "fixed_angle": [sweep.fixed_angle for sweep in sweeps],
        "sweep_start_ray_index": ends - [sweep.rays for sweep in sweeps],
        "sweep_end_ray_index": ends - 1,
    }
    if making.scene.has("sweep-numbers", "the sweeps are only some of their volume's"):
        items["sweep_number"] = 2 + 3 * np.arange(len(sweeps))
    steps = np.diff(rows)
    is_even = steps.size and is_shared and not np.ptp(steps)
    if is_even and making.scene.has("ray-geometry", "each ray repeats its first range and step"):
        rays = sum(part.sweep.rays for part in parts)
        items["ray_start_range"] = np.full(rays, rows[0, 0])
        items["ray_gate_spacing"] = np.full(rays, steps[0, 0])
    return items


def _rays(making: Making, parts: Sequence[Rays], is_ragged: bool) -> Items:
    has, maker = making.scene.has, FieldMaker(making, parts, is_ragged)
    items = instrument.pulsing(making, parts, "file")
    items |= {"time": times.time_variable(making, parts, parts), "fields": maker.fields()}
    between = np.concatenate([np.full(part.sweep.rays, part.is_between) for part in parts])
    if between.any() or instrument.has_pulses(making):
        items["antenna_transition"] = between.astype(np.int8)
    if not times.is_in_order(parts):
        items["ray_times_increase"] = False
    if is_ragged:
        items["ray_n_gates"] = np.concatenate([part.counts for part in parts])
    if making.allows("file", "spectra") and has("spectra", "the file has spectra"):
        items["fields"][SPECTRUM_INDEX] = maker.spectrum_index()
        items["spectra"] = {"SPECTRUM": spectra(making, index_var_name=SPECTRUM_INDEX)}
    if making.allows("file", "ray_qualifiers") and has("ray-qualifier", "each ray has a qualifier"):
        qualifier = making.classes.RayQualifier(
            np.arange(len(between), dtype="i2") - 1,
            standard_name="air_temperature",
            units="K",
            fill_value=np.int16(-1),
            scale_factor=0.01,
            add_offset=280.0,
        )
        items["ray_qualifiers"] = {"temperature": qualifier}
    return items


def _instrument(making: Making, parts: Sequence[Rays]) -> Items:
    def of_convention(name: str) -> dict[str, Any]:
        declared = making.items_of("file").items()
        return {key: item for key, item in declared if ("meta_group", name) in item.tags}

    items: Items = {}
    if instrument.is_lidar(making):
        items = instrument.numbers_for(of_convention("lidar_parameters"))
        items["instrument_type"] = "lidar"
    elif instrument.is_described(making):
        items = {"frequency": instrument.frequencies(making), **instrument.BEAM}
    if instrument.is_calibrated(making):
        count, rays = instrument.CALIBRATIONS, sum(part.sweep.rays for part in parts)
        items |= instrument.calibrations(of_convention("radar_calibration"))
        items["r_calib_index"] = (np.arange(rays) % count).astype(np.int8)
        items |= instrument.corrections(of_convention("geometry_correction"))
    return items


def _provenance(making: Making, given: Items) -> Items:
    """The attributes that NCAS-Radar demands, each with the spec's example of its form."""
    formats = making.classes.File._schema.formats
    items: Items = {
        key: item.one_of[0] if item.one_of else formats[item.format or "filled"].example
        for key, item in making.items_of("file").items()
        if item.kind == "attribute" and item.required and key not in given
        if not (item.default or item.equals)
    }
    is_fixed = not platform.carrier(making)
    points_up = is_fixed and set(given["sweep_mode"]) == {"vertical_pointing"}
    is_point = is_fixed if making.version == "draft" else points_up
    items |= dict.fromkeys(
        ("creator_url", "project_principal_investigator_url"), formats["orcid"].example
    )
    return items | {"geospatial_bounds": formats["point" if is_point else "box"].example}


def _mark(making: Making, root: Any) -> tuple[str, ...]:
    """The optional attributes of section 4.1. It returns those that the file is to lack."""
    ways = ("few", "none", "those of the standard's example")
    way = making.scene.choose("set of optional attributes", ways)
    if way == "none":
        return ("version", "field_names", *(("n_gates_vary",) if root.ray_n_gates is None else ()))
    if way != "few":
        root.version, root.Conventions = f"CF-Radial-{making.version}", "CF-1.6"
        root.Sub_conventions = "CF-Radial instrument_parameters radar_parameters radar_calibration"
        root.site_name, root.scan_name = "", "Surveillance"
        root.platform_is_mobile = bool(root.platform_is_mobile)
        root.ray_times_increase = root.ray_times_increase is not False
    return ()
