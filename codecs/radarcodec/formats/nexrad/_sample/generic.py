"""Radials of message 31: their blocks, and where the pointers put them."""

from __future__ import annotations

from typing import Any

from radarcodec._scenes.expected import Expected
from radarcodec._scenes.scene import Scene
from radarcodec.formats.nexrad._sample.cuts import Plan
from radarcodec.formats.nexrad._sample.moments import USUAL, moments_by_ray
from radarcodec_generated.nexrad import records

_USUAL_TOWER = 20
# The station and the height of its tower, which is None if it equals that of the ground.
_SITES: dict[str, tuple[str, int | None]] = {
    "usual": ("KXMP", _USUAL_TOWER),
    "without a tower": ("KXMP", 0),
    "as high as its tower": ("KXMP", None),
    "named with a T, on a tall tower": ("TXMP", 300),
}
# It states its altitude in both heights, which the standard does not foresee.
_TDWR = ("TXMP", None)
_BUILDS = {
    "that of build 20": (52, 28),
    "that of build 14": (44, 28),
    "that of build 10": (44, 20),
    "longer than today": (60, 36),
}
_POINTER_ROOM = {"ten": 10, "nine": 9, "those in use": 0}


def _kind_of_site(scene: Scene) -> tuple[str, int | None]:
    return scene.choose("site", _SITES, {"a TDWR": _TDWR})


def station_of(plan: Plan) -> str:
    return "KXMP" if plan.is_legacy else _kind_of_site(plan.scene)[0]


def generic_radials(plan: Plan) -> list[list[Any]]:
    """By cut."""
    scene, cuts = plan.scene, []
    volume, elevation, limits = _constants(plan)
    for sweep in plan.sweeps:
        nyquist = plan.nyquist_codes(sweep)
        azimuths, elevations = sweep.azimuth.astype("f4"), sweep.elevation.astype("f4")
        plan.expect(sweep, azimuth=azimuths, elevation=elevations, nyquist_velocity=nyquist / 100)
        is_fine = plan.is_half_degree and not sweep.index
        shared: dict[str, Any] = {
            "station": station_of(plan),
            "azimuth_spacing": 1 if is_fine else 2,
            "azimuth_indexing": plan.is_calibrated * (25 if is_fine else 50),
        }
        layout, radials = _Layout(scene, sweep.index), []
        rays = zip(plan.heads(sweep), moments_by_ray(plan, sweep), strict=True)
        for ray, (head, moments) in enumerate(rays):
            constants = [
                records.VolumeBlock(**volume),
                records.ElevationBlock(**elevation),
                records.RadialBlock(**limits, nyquist=int(nyquist[ray])),
            ]
            angles: dict[str, Any] = {
                "azimuth": azimuths.item(ray),
                "elevation": elevations.item(ray),
            }
            radials.append(
                records.Radial(**head, **shared, **angles, **layout.of(ray, constants, moments))
            )
        cuts.append(radials)
    return cuts


def _site(plan: Plan) -> dict[str, Any]:
    scene = plan.scene
    latitude, longitude, altitude = scene.site()
    ground = altitude - _USUAL_TOWER
    tower = _kind_of_site(scene)[1]
    if tower is None:
        ground = tower = ground % 900 + 1
    is_repeated = _kind_of_site(scene) == _TDWR
    plan.expected = Expected((latitude, longitude, ground + tower * (not is_repeated)))
    place = {"latitude": latitude, "longitude": longitude}
    return place | {"site_height": ground, "tower_height": tower}


def _constants(plan: Plan) -> tuple[dict[str, Any], ...]:
    """The fields of the blocks of the volume, of the elevation and of the radial."""
    volume_size, radial_size = plan.scene.choose("size of the constant blocks", _BUILDS)
    is_set = plan.is_calibrated
    volume = _site(plan) | {"length": volume_size, "pattern_number": plan.pattern_number}
    elevation: dict[str, Any] = {"attenuation": -12}
    limits: dict[str, Any] = {"length": radial_size, "unambiguous_range": 1480}
    if volume_size >= 52:
        volume |= {"zdr_bias": 430 * is_set}
    else:
        volume |= {"major_version": 2 if radial_size >= 28 else 1, "spare": b""}
    if radial_size >= 28:
        limits |= dict.fromkeys(("calibration_h", "calibration_v"), -44.5 if is_set else 0)
    if volume_size > 52:
        for fields in (volume, elevation, limits):
            fields["extra"] = bytes(range(1, 9))
    if is_set:
        volume |= {"calibration": -44.75, "power_h": 312.5, "power_v": 298.25, "processing": 3}
        volume |= {"system_zdr": -0.625, "system_phase": 60.0, "minor_version": 1}
        elevation["calibration"] = -43.5
        limits |= {"noise_h": -81.5, "noise_v": -80.75}
    return volume, elevation, limits


class _Layout:
    """Notes 9 to 11 of Table XVII-A leave the order and the places of the blocks open."""

    def __init__(self, scene: Scene, cut: int) -> None:
        self._cut, has = cut, scene.has
        self._room = scene.choose("room for pointers", _POINTER_ROOM)
        self._zeros = scene.choose(
            "pointer to an absent moment", ("left out", "zero in its place", "zero and first")
        )
        self._order = scene.choose(
            "order of pointers", ("usual", "constants last", "different in each ray")
        )
        self._is_reversed = has("reversed-blocks", "the blocks lie in the reverse of their order")
        self._space = 6 * has("block-gaps", "there are unused bytes after each block")
        self._has_unknown = has("unknown-block", "each radial has a block of a later build")

    def of(self, ray: int, constants: list[Any], moments: dict[str, Any]) -> dict[str, Any]:
        listed = list(moments.values())
        if self._zeros == "zero in its place":
            listed = [moments.get(name) for name in USUAL | moments]
        elif self._zeros == "zero and first":
            listed = [None] * len(USUAL.keys() - moments.keys()) + listed
        if self._has_unknown:
            listed.insert(0, records.OtherBlock(content=b"\0\x10" + bytes(range(1, 11))))
        blocks = listed + constants if self._order == "constants last" else constants + listed
        if self._order == "different in each ray":
            turn = (ray + self._cut) % len(blocks)
            blocks = blocks[turn:] + blocks[:turn]
        slots = [self._slot(place, block) for place, block in enumerate(blocks)]
        return {"slots": slots, "gap": bytes(4 * max(self._room - len(slots), 0))}

    def _slot(self, place: int, block: Any) -> Any:
        if block is None:
            return records.NoBlock()
        padding = block.gates.nbytes % 2 if hasattr(block, "gates") else 0
        space = b"" if isinstance(block, records.OtherBlock) else b"\xa5" * self._space
        # The builder lays the blocks out in the order of the pointers that they had.
        pointer = 1000 - place if self._is_reversed else 1 + place
        return records.Slot(pointer=pointer, block=block, after_block=bytes(padding) + space)
