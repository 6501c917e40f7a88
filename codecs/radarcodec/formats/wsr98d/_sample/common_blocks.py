"""The blocks before the cuts: the generic header, the site, the task, and an array's beams."""

from __future__ import annotations

from typing import Any

from radarcodec._scenes.scene import BEAM_WIDTH, Scene
from radarcodec.formats.wsr98d._sample.scan import Scan
from radarcodec_generated.wsr98d import enums, records
from radarcodec_generated.wsr98d.formulas import UNSET

_VERSIONS = {"2.0": (2, 0), "1.0": (1, 0), "1.1": (1, 1)}
# The site's code and name, and the task's name.
_NAMES: dict[str, tuple[Any, Any, Any]] = {
    "in ASCII": ("Z0000", "Synthetic", "SAMPLE"),
    "in UTF-8": ("Z9010", "北京", "VCP21D"),
    "in GBK": ("Z9200", "广州番禺".encode("gbk"), "体扫".encode("gbk")),
    "as long as its field": ("ZSAMPLE8", "Synthetic_" + "x" * 22, "VCP21D_" + "x" * 25),
    "followed by junk": (b"Z1\0\xcc\xcc", b"Nanhai\0\xff\xfe\x81", b"VCP21\0\xcd\xcd"),
    "empty": ("", "", ""),
}
_CALIBRATION: dict[str, Any] = {
    "noise_h": -78.5,
    "noise_v": -79.25,
    "calibration_h": 71.5,
    "calibration_v": 72.25,
    "noise_temperature_h": 352,
    "noise_temperature_v": 343,
    "zdr_calibration": -0.75,
    "phidp_calibration": 32.5,
    "ldr_calibration": -35,
}
_GAIN_AND_LOSSES = {"antenna_gain": 4480, "transmit_loss": -553, "receive_loss": -261}


def has_junk(scene: Scene) -> bool:
    return scene.has("junk-in-reserved", "reserved bytes and flags are not zero")


def filled(scene: Scene, record: Any, *names: str) -> Any:
    """The record, perhaps with junk in these reserved fields."""
    if has_junk(scene):
        for name in names:
            setattr(record, name, b"\xa5" * len(getattr(record, name)))
    return record


def common_blocks(scene: Scene, scan: Scan, place: tuple[float, float, int]) -> Any:
    """A root that has no cuts yet."""
    code, name, task_name = scene.choose("text", _NAMES)
    site = _site(scene, scan, place) | {"code": code, "name": name}
    lead = 47 * scene.has("early-task-start", "the task starts well before its first radial")
    polarizations = dict.fromkeys([enums.Polarization.SIMULTANEOUS, *enums.Polarization])
    task: dict[str, Any] = {
        "name": task_name,
        "description": "A synthetic storm from radarcodec",
        "polarization": scene.choose("polarization", list(polarizations)),
        "scan_type": scan.scan_type,
        "start_time": int(scan.sweeps[0].datetime().timestamp()) - lead,
    }
    root = (_of_array if scan.is_array else _of_dish)(scene, scan, site, task)
    root.header.major_version, root.header.minor_version = scene.choose("version", _VERSIONS)
    root.header.product_type = int(scene.has("product-type", "the unused product type is set"))
    for block in (root.header, root.site, root.task):
        filled(scene, block, "reserved")
    return root


def _site(scene: Scene, scan: Scan, place: tuple[float, float, int]) -> dict[str, Any]:
    latitude, longitude, altitude = place
    altitude = scene.choose("antenna height", {"usual": altitude, "0": 0, "above 32767": 40_000})
    has_ground = altitude and scene.has("ground-height", "the ground height is given")
    model = enums.RadarType[scan.band + ("_ARRAY_D" if scan.is_array else "AD")]
    return {
        "latitude": latitude,
        "longitude": longitude,
        "antenna_height": altitude,
        "ground_height": altitude - 35 if has_ground else 0,
        "radar_type": scene.choose("radar type", {"listed": model, "0": 0, "unlisted": 19}),
    }


def _calibration(scene: Scene) -> dict[str, Any]:
    unset: dict[str, Any] = dict.fromkeys(_CALIBRATION, UNSET)
    return scene.choose("calibration", {"zero": {}, "given": _CALIBRATION, "unset": unset})


def _of_dish(scene: Scene, scan: Scan, site: dict[str, Any], task: dict[str, Any]) -> Any:
    if scene.has("antenna-gain", "the site gives its antenna gain and its losses"):
        site |= _GAIN_AND_LOSSES | {"rda_version": 789_000}
    widths: dict[str, Any] = {"beam_width_h": BEAM_WIDTH, "beam_width_v": BEAM_WIDTH}
    return records.BaseData(
        site=records.Site(**site, **widths, frequency=scan.megahertz),
        task=records.Task(**task, **_calibration(scene), pulse_width=1570),
    )


def _of_array(scene: Scene, scan: Scan, site: dict[str, Any], task: dict[str, Any]) -> Any:
    count = scene.choose("sub-pulse count", (2, 4, 10))
    pulse = {"width": 20_000, **_calibration(scene)}
    beams = [
        records.Beam(
            index=index,
            sub_pulse_count=count,
            direction=5 + 10 * index,
            sub_pulses=[records.SubPulse(**pulse) for _ in range(count)],
        )
        for index in range(scene.choose("beam count", (1, 3)))
    ]
    if scene.has("spare-sub-pulses", "a beam has room for sub-pulses that it lacks", True):
        beams[0].sub_pulse_count = 1
    root = records.PhasedArray(
        site=records.ArraySite(**site, frequency=scan.megahertz / 1000, module_count=64),
        task=records.ArrayTask(**task, ray_order=int(scan.is_interleaved)),
        beams=beams,
    )
    if scene.has("zero-magic", "a phased array's magic word is zero", irregular=True):
        root.header.magic = 0
    return root
