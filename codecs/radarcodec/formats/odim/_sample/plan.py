"""The choices on which all parts of a file rest: its version, its object and its sweeps."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

from radarcodec._scenes.scanning import PPI, RHI, SECTOR, VARIATIONS, VERTICAL
from radarcodec._scenes.scene import Scene
from radarcodec._scenes.sweeps import SceneSweep
from radarcodec_generated.odim.schema import SCHEMA

_MODES = (PPI, SECTOR, RHI, VERTICAL)
# Files of version 2.4.1 call themselves 2.4.
_VERSIONS = [*dict.fromkeys(own[:3] for own in (SCHEMA.default_version, *SCHEMA.versions))]
_GATE_LENGTHS = (250, 62.5, 1000)
# In metres, and in gates. The first is a number that could pass for kilometres.
_SHIFTS = {"none": (0, 0), "a few metres outward": (7.5, 0), "half a gate inward": (0, -0.5)}


EDGES, START_ONLY, NOMINAL = "both edges", "startazA alone", "none"
SPAN, ANGLES, ELANGLES = "startel and stopel", "angles", "elangles"
# With the versions that have each.
_OF_AN_RHI = {
    EDGES: ("2.4", "2.2", "2.3"),
    SPAN: ("2.4", "2.3"),
    ANGLES: ("2.2",),
    ELANGLES: ("2.2",),
}


@dataclass
class Plan:
    scene: Scene
    version: str
    mode: str
    object: str
    azimuths: str
    """How each ray's is stated."""
    elevations: str
    is_mirrored: bool
    """The antenna turns anticlockwise, and the file shows it in the less usual of two ways."""
    sweeps: list[SceneSweep] = field(default_factory=list)

    def in_range_unit(self, metres: float) -> float:
        return metres if self.version >= "2.4" else metres / 1000


def plan_of(scene: Scene) -> Plan:
    """What rules other features out is asked before them, so that the fuzzer learns of it."""
    mode = scene.choose("sweep mode", _MODES)
    if mode == RHI:
        elevations = scene.choose("source of an RHI's elevations", list(_OF_AN_RHI))
        version = scene.choose("version", _OF_AN_RHI[elevations])
    else:
        version = scene.choose("version", _VERSIONS)
        elevations = _elevations(scene, version)
    kind = {SECTOR: "AZIM", RHI: "ELEV"}.get(mode, "PVOL" if scene.sweeps > 1 else "SCAN")
    if mode == SECTOR and scene.has("single-rays", "the object is RAY, with a ray to a dataset"):
        kind = "RAY"
    azimuths = EDGES if kind == "RAY" else _azimuths(scene, version, mode)
    is_mirrored = azimuths == EDGES and kind not in ("RAY", "ELEV") and _is_mirrored(scene, mode)
    plan = Plan(scene, version, mode, kind, azimuths, elevations, is_mirrored)
    plan.sweeps = _sweeps(plan)
    return plan


def _azimuths(scene: Scene, version: str, mode: str) -> str:
    if mode == RHI:
        is_stated = scene.has("rhi-azimuths", "the rays of an RHI have startazA and stopazA")
    elif version == "2.0":
        is_stated = scene.has("azangles", "the rays' azimuths are the text azangles")
    elif version >= "2.4" and mode != SECTOR:
        is_stated = True
    elif scene.has("no-stopaza", "there is a startazA but no stopazA"):
        return START_ONLY
    else:
        is_stated = not scene.has("no-azimuths", "there is no startazA or stopazA")
    return EDGES if is_stated else NOMINAL


def _elevations(scene: Scene, version: str) -> str:
    if version == "2.2" and scene.has("elangles", "version 2.2 has elangles"):
        return ELANGLES
    if scene.has("ray-elevations", "each ray's elevation is stated"):
        return ELANGLES if version < "2.2" else EDGES
    return NOMINAL


def _is_mirrored(scene: Scene, mode: str) -> bool:
    if mode == SECTOR:
        return scene.has("sorted-sector", "an anticlockwise sector is stored clockwise")
    return scene.has("falling-edges", "the rays go anticlockwise from startazA to stopazA")


def _sweeps(plan: Plan) -> list[SceneSweep]:
    scene, mode = plan.scene, plan.mode
    # Nothing would tell which way round such a sector goes.
    is_unsigned = mode == SECTOR and plan.azimuths != EDGES and plan.version < "2.3"
    is_impossible = {
        # Only a volume mixes them, by ending with a vertical sweep.
        "mixed-modes": mode != PPI,
        "uneven-azimuths": plan.azimuths != EDGES,
        "wandering-elevation": plan.elevations == NOMINAL,
        "anticlockwise": plan.is_mirrored or is_unsigned,
        "ray-counts": plan.object == "RAY",
    }
    variations = [name for name in VARIATIONS if not is_impossible.get(name)]
    sweeps = scene.scan(*variations, modes=_MODES, gate_lengths=_GATE_LENGTHS)
    sweeps = [_regated(scene, _one_ray(own) if plan.object == "RAY" else own) for own in sweeps]
    if plan.is_mirrored:
        sweeps = [replace(own, azimuth=own.azimuth[::-1], is_clockwise=False) for own in sweeps]
    if mode in (PPI, SECTOR) and scene.has("level-sweep", "the lowest elevation is exactly 0"):
        lowest = min(own.fixed_angle for own in sweeps)
        sweeps = [_lowered(own, lowest) if own.mode == mode else own for own in sweeps]
    if plan.version >= "2.2":
        return sweeps
    # Datasets were numbered by elevation, whichever was measured first.
    rising = sorted(sweeps, key=lambda own: own.fixed_angle)
    return [replace(own, index=index) for index, own in enumerate(rising)]


def _one_ray(sweep: SceneSweep) -> SceneSweep:
    at = (sweep.index + 1) % sweep.rays
    ray = slice(at, at + 1)
    return replace(
        sweep, azimuth=sweep.azimuth[ray], elevation=sweep.elevation[ray], time=sweep.time[:1]
    )


def _regated(scene: Scene, sweep: SceneSweep) -> SceneSweep:
    shapes = {"oblong": sweep.gates, "square": sweep.rays, "one gate wide": 1}
    metres, gates = scene.choose("shift of the gates", _SHIFTS)
    start = sweep.range_start + metres + gates * sweep.gate_length
    return replace(sweep, gates=scene.choose("shape of the arrays", shapes), range_start=start)


def _lowered(sweep: SceneSweep, degrees: float) -> SceneSweep:
    angle, elevation = sweep.fixed_angle - degrees, sweep.elevation - degrees
    return replace(sweep, fixed_angle=angle, elevation=elevation)
