"""A scene as a Rainbow 5 file."""

from __future__ import annotations

from typing import Any

from radarcodec._scenes.expected import Expected, Sample
from radarcodec._scenes.scanning import PPI, RHI, SECTOR, VERTICAL
from radarcodec._scenes.scene import BEAM_WIDTH, Scene
from radarcodec._scenes.sweeps import SceneSweep
from radarcodec.formats.rainbow._sample.arrays import Arrays, ray_width
from radarcodec.formats.rainbow._xml import written

_VARIATIONS = (
    "anticlockwise", "start-off-north", "uneven-azimuths", "below-horizon",
    "falling-elevations", "repeated-elevation", "ray-counts", "gate-counts", "gate-lengths",
    "range-start", "range-starts", "nyquist-velocities",
)  # fmt: skip
_VERSIONS = ("5.43.11", "5.22.6", "5.59.2")
_PLACES = (
    "the pargroup",
    "the first slice",
    "every slice",
    "the first slice, against the pargroup",
)
_POLARIZATIONS = {"simultaneous": "GdrxDpModeHV_HV", "horizontal": "GdrxDpModeH_H", "not given": ""}
_WAVELENGTH = 0.107

_Lines = list[str]


def make(scene: Scene) -> Sample:
    sweeps = scene.scan(
        *_VARIATIONS, modes=(PPI, SECTOR, RHI, VERTICAL), gate_lengths=(250, 62.5, 1000)
    )
    arrays = Arrays(scene, Expected(scene.site()))
    version = scene.choose("version", _VERSIONS)
    kind = "ele" if sweeps[0].mode == RHI else "vol"
    if kind == "vol" and len(sweeps) == 1 and scene.has("azi", "the file's type is azi"):
        kind = "azi"
    clock = _clock(sweeps[0])
    scan = _nested("scan", {"name": f"SAMPLE.{kind}", **clock}, _slices(scene, sweeps, arrays))
    site = _site(scene, is_old=version == "5.22.6")
    parts = (
        site + scan if scene.has("site-first", "the site comes before the scan") else scan + site
    )
    if scene.has("history", "a history names other settings"):
        parts += _nested("history", {}, _nested("pargroup", {}, _elements({"rangestep": 9})))
    start = f"{clock['date']}T{clock['time']}"
    top: dict[str, object] = {"version": version, "datetime": start, "type": kind, "owner": ""}
    lines = _nested("volume", top, parts)
    is_flat = scene.has("one-line", "the XML has no line breaks between its elements")
    return arrays.sample(("".join(map(str.strip, lines)) if is_flat else "\n".join(lines)) + "\n")


def _nested(tag: str, attributes: dict[str, object], lines: _Lines) -> _Lines:
    return [f"{written(tag, attributes)[:-2]}>", *(f"   {line}" for line in lines), f"</{tag}>"]


def _elements(settings: dict[str, Any]) -> _Lines:
    return [
        written(tag, value) if isinstance(value, dict) else written(tag, {}, str(value))
        for tag, value in settings.items()
    ]


def _clock(sweep: SceneSweep) -> dict[str, object]:
    return {"time": f"{sweep.datetime():%H:%M:%S}", "date": f"{sweep.datetime():%Y-%m-%d}"}


def _slices(scene: Scene, sweeps: list[SceneSweep], arrays: Arrays) -> _Lines:
    """A setting that a slice lacks is that of the first slice, or else of the pargroup."""
    place = scene.choose("place of the settings", _PLACES)
    first = _settings(scene, sweeps[0])
    group = {tag: first[tag] for tag in first if tag != "dynv"}
    if place == "the first slice":
        group = {"numele": first["numele"]}
    elif place == "the first slice, against the pargroup":
        group |= {"rangestep": 2.5, _start_tag(scene): 7, "anglestep": 0.1, "antspeed": 1}
    lines = _nested("pargroup", {"refid": "sdfbase"}, _elements(group))
    if scene.has("two-pargroups", "there is a second pargroup"):
        lines += _nested("pargroup", {"refid": "sdfextra"}, _elements({"sqi": 0.35}))
    is_sparse = scene.has("inherited-gates", "later slices inherit the gate length and dynv")
    has_nyquist = not scene.has("no-dynv", "no dynv states the Nyquist velocity")
    for sweep in sweeps:
        settings = _settings(scene, sweep)
        inherited = first if sweep.index else group
        own = {"dynv": settings["dynv"], "posangle": sweep.fixed_angle}
        own["rangestep"] = settings["rangestep"]
        if is_sparse and sweep.index:
            own = {"posangle": sweep.fixed_angle}
        own |= {
            tag: value
            for tag, value in settings.items()
            if place == "every slice" or inherited.get(tag) != value
        }
        if not has_nyquist:
            own.pop("dynv", None)
        data, exact = arrays.of(sweep, has_nyquist)
        slicedata = _nested("slicedata", _clock(sweep) | exact, data)
        lines += _nested("slice", {"refid": sweep.index}, _elements(own) + slicedata)
    return lines


def _start_tag(scene: Scene) -> str:
    return scene.choose("tag of the first range", ("start_range", "startrange"))


def _settings(scene: Scene, sweep: SceneSweep) -> dict[str, Any]:
    has, width, nyquist = scene.has, ray_width(sweep), sweep.nyquist_velocity
    gates = sweep.gates + 5 * has("far-stoprange", "stoprange lies beyond the last gate")
    ratios = {"single": "None", "dual": "3/4", "staggered": "2/3"}
    stagger = scene.choose("PRF scheme", ratios)
    unfolding = 1 if stagger == "None" else int(stagger[0])
    prf = int(nyquist * 4 / _WAVELENGTH / unfolding)
    settings = {
        "numele": scene.sweeps + 2 * has("stopped-early", "numele is above the count of slices"),
        _start_tag(scene): sweep.range_start / 1000 or 0,
        "stoprange": (sweep.range_start + gates * sweep.gate_length) / 1000,
        "rangestep": sweep.gate_length / 1000,
        "anglestep": width,
        "antspeed": round(width / sweep.seconds_per_ray, 9),
        "highprf": prf,
        "lowprf": 0 if stagger == "None" else prf * unfolding // (unfolding + 1),
        "stagger": stagger,
        "timesamp": 54,
        "gdrx_dp_proc_mode": scene.choose("polarisation", _POLARIZATIONS),
        "dynv": {"min": -nyquist, "max": nyquist},
    }
    if stagger == ratios["staggered"]:
        settings["prtstaggering"] = 1
    if not sweep.is_clockwise:
        settings["antdirection"] = 1
    if sweep.mode == SECTOR:
        settings["sectorscan"] = "On"
    if has("calibration", "the settings include gains, noise levels and the pulse width"):
        settings |= {"anglesync": "On", "dynpw": 0.8, "spbantgain": 44.5, "noise_power_dbz": -38.2}
    absent = ("highprf", "lowprf") if has("no-prf", "the settings give no PRF") else ()
    return {tag: value for tag, value in settings.items() if value != "" and tag not in absent}


def _site(scene: Scene, is_old: bool) -> _Lines:
    place: dict[str, object] = dict(zip(("lat", "lon", "alt"), scene.site(), strict=True))
    name = scene.choose(
        "site name", {"plain": "Synthetic", "not ASCII": "Jülich", "escaped": "A & B"}
    )
    beam = _elements({"wavelen": _WAVELENGTH, "beamwidth": BEAM_WIDTH})
    if scene.has("no-wavelength", "the site gives no wavelength or beam width"):
        beam = []
    if is_old:
        return _nested("radarinfo", {**place, "id": "SYN"}, _elements({"name": name}) + beam)
    names: dict[str, object] = {"type": "gdrx", "id": "SYN", "name": name}
    return _nested("sensorinfo", names, _elements(place) + beam)
