"""The site, the task, the cut blocks and the headers of radials."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from copy import copy
from dataclasses import replace
from typing import Any

import numpy as np

from radarcodec._convert.report import Report
from radarcodec._updating.changes import Changes, SweepChanges
from radarcodec._updating.pairing import BLUR
from radarcodec._volume import Sweep
from radarcodec._volume.angles import turn
from radarcodec._volume.settings import PRF_SETTINGS, own_settings
from radarcodec.formats._binary.updating import (
    changed_settings,
    fitted_text,
    moved,
    one_number,
    per_ray,
    start_shift,
)
from radarcodec.formats.wsr98d import _writer
from radarcodec.formats.wsr98d._prfs import AT_LOW_PRF, cut_pulses, low_pulses
from radarcodec.formats.wsr98d._volume import CUT_MODES, MOMENTS, NATIVE, mode_of
from radarcodec.formats.wsr98d._writer.prfs import set_pulses
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.times import instant_of
from radarcodec_generated.wsr98d import formulas, records
from radarcodec_generated.wsr98d.enums import POLARIZATION_MEANS, ScanType
from radarcodec_generated.wsr98d.formulas import UNSET

_OF_THE_CUT = {
    "nyquist_speed": "nyquist_velocity",
    "angular_resolution": "ray_angle_res",
    "scan_speed": "target_scan_rate",
    "samples_1": "n_samples",
}
_BEAM = {"beam_width_h": "radar_beam_width_h", "beam_width_v": "radar_beam_width_v"}
_TYPES = {name: kind for kind, (name, _) in MOMENTS.items()}


def _put(block: Any, name: str, value: float, absent: float = 0) -> None:
    """A phased array's blocks lack some fields."""
    if hasattr(block, name):
        value = value if math.isfinite(value) else absent
        setattr(block, name, float(value) if type(getattr(block, name)) is float else round(value))


def _put_settings(
    block: Any, keys: Mapping[str, str], settings: Mapping[str, Any], report: Report
) -> None:
    for name, key in keys.items():
        if key not in settings or (settings[key] is None and name in CUT_MODES):
            continue
        if isinstance(getattr(block, name, None), str):
            setattr(block, name, fitted_text(key, settings[key], 128, report))
        else:
            absent = UNSET if key.startswith("r_calib") else 0
            _put(block, name, one_number(key, settings[key]), absent)


def update_site(root: Any, changes: Changes) -> None:
    site, settings, report = root.site, changes.settings, changes.report
    tower = site.antenna_height - site.ground_height
    for key, given in changes.site.items():
        value = one_number(key, given)
        value -= 360 * (key == "longitude" and value > 180)
        _put(site, "antenna_height" if key == "altitude" else key, value, UNSET)
    for name, key, size in (("code", "instrument_name", 8), ("name", "site_name", 32)):
        if key in settings:
            setattr(site, name, fitted_text(key, settings[key], size, report))
    hertz = 1e6 if isinstance(site, records.Site) else 1e9
    for name, key, step in (
        ("frequency", "frequency", hertz),
        ("antenna_gain", "radar_antenna_gain_h", formulas.site_antenna_gain(1)),
    ):
        if key in settings:
            _put(site, name, one_number(key, settings[key]) / step)
    if tower >= 0 and 0 < site.antenna_height < site.ground_height:
        site.ground_height = max(site.antenna_height - tower, 0)
        report.note("estimated", NATIVE + "ground_height", "it is lowered with the antenna")
    _put_settings(site, formulas.SITE_MEANS | _BEAM, settings, report)


def update_task(root: Any, changes: Changes) -> None:
    task, settings, report = root.task, changes.settings, changes.report
    if "scan_name" in settings:
        task.name = fitted_text("scan_name", settings["scan_name"], 32, report)
    _put_settings(task, formulas.TASK_MEANS, settings, report)
    if (stated := settings.get("time_coverage_start")) is not None:
        if (start := instant_of(str(stated))) is None:
            expected = "a time such as 2024-06-01T08:00:00Z"
            raise RadarCodecError(path="time_coverage_start", expected=expected, found=repr(stated))
        task.start_time = int(start.astype("M8[s]").astype(np.int64))
    elif "time_coverage_start" in changes.old.metadata:
        task.start_time += math.floor(start_shift(changes) / np.timedelta64(1, "s"))
        for sweep in changes.sweeps:
            if isinstance(sweep, Sweep) and (known := sweep.time[~np.isnat(sweep.time)]).size:
                first = int(known.min().astype("M8[s]").astype(np.int64))
                task.start_time = min(task.start_time, first)
    if (width := _common("pulse_width", changes)) is not None:
        _put(task, "pulse_width", one_number("pulse_width", width) * 1e9)
    polarizations = {name: code for code, name in POLARIZATION_MEANS.items()}
    task.polarization = polarizations.get(
        str(_common("polarization_mode", changes)), task.polarization
    )
    if changes.is_rearranged or any("mode" in sweep.rays for sweep in changes.kept):
        task.scan_type = _scan_type(task.scan_type, changes)


def _common(key: str, changes: Changes) -> Any:
    """The new value of a setting that the task states for all sweeps, if they agree on one."""
    if not any(key in changed_settings(sweep, changes) for sweep in changes.kept):
        return None
    values = [(changes.new.metadata | sweep.new.metadata).get(key) for sweep in changes.kept]
    if len({str(value) for value in values}) == 1:
        return values[0]
    changes.report.note("dropped", key, "the file has one for all sweeps, so it stays as it was")
    return None


def _scan_type(own: int, changes: Changes) -> int:
    """The file has one, which stays unless all sweeps change it, or an RHI joins PPIs."""
    sweeps = changes.new.sweeps
    kinds = {_writer.SCAN_TYPES.get(sweep.mode, (ScanType.MANUAL,) * 2) for sweep in sweeps}
    if len(kinds) == 1:
        single, several = kinds.pop()
        is_grown = len(sweeps) > max(len(changes.old.sweeps), 1)
        if own in (single, several) and not is_grown:
            return own
        return several if len(sweeps) > 1 else single
    return ScanType.MANUAL if len({s.mode.endswith("rhi") for s in sweeps}) > 1 else own


def update_cut(root: Any, cut: Any, sweep: SweepChanges, changes: Changes) -> None:
    old, new = sweep.old, sweep.new
    is_rhi = mode_of(root.task.scan_type, new.azimuth, new.elevation).endswith("rhi")
    if sweep.rays & {"fixed_angle", "mode"} and is_rhi == new.mode.endswith("rhi"):
        angle = new.fixed_angle % 360 if is_rhi else float(_writer.signed(new.fixed_angle))
        _put(cut, "azimuth" if is_rhi else "elevation", angle, UNSET)
    if new.mode in ("sector", "rhi") and new.mode == old.mode:
        _move_limits(cut, sweep, "elevation" if is_rhi else "azimuth")
    settings = changed_settings(sweep, changes)
    _put_settings(cut, formulas.CUT_MEANS | _OF_THE_CUT, settings, changes.report)
    if settings:
        _update_pulses(cut, sweep, settings, changes)


def _move_limits(cut: Any, sweep: SweepChanges, axis: str) -> None:
    """A sector or RHI that moves as a whole takes its stated ends along."""
    shift = turn(getattr(sweep.new, axis) - getattr(sweep.old, axis))
    is_whole = axis in sweep.rays and np.ptp(shift) <= 2 * BLUR[axis]
    if is_whole and cut.start_angle != cut.end_angle:
        for name in ("start_angle", "end_angle"):
            if (angle := getattr(cut, name)) != UNSET:
                angle += float(np.median(shift))
                setattr(cut, name, angle % 360 if axis == "azimuth" else angle)


def _update_pulses(
    cut: Any, sweep: SweepChanges, settings: Mapping[str, Any], changes: Changes
) -> None:
    slow = [name for name in sweep.new.fields if _TYPES.get(name) in AT_LOW_PRF]
    own = {key: value for name in slow for key, value in own_settings(settings, name).items()}
    if low_pulses(cut):
        if "prt" in own:
            _put(cut, "prf_2", 1 / one_number("prt", own.pop("prt")))
        if "n_samples" in own:
            _put(cut, "samples_2", one_number("n_samples", own["n_samples"]))
    if "prt" in settings:
        first = 1 / one_number("prt", settings["prt"])
        # The second PRF keeps its ratio to the first, which may be 1.
        is_tied = "prt_ratio" in cut_pulses(cut) or cut.prf_2 == cut.prf_1
        if is_tied and cut.prf_1 > 0 and cut.prf_2 > 1 and NATIVE + "prf_2" not in settings:
            _put(cut, "prf_2", cut.prf_2 * first / cut.prf_1)
        _put(cut, "prf_1", first)
    if "prt" in own or settings.keys() & set(PRF_SETTINGS[1:]):
        draft = replace(changes, report=Report()).draft([sweep.new])
        draft.report, scan, trial = changes.report, draft.scans[0], copy(cut)
        types = {gates.name: _TYPES.get(gates.name, 0) for gates in scan.fields}
        for name in ("prf_1", *set_pulses(trial, scan, types, draft)):
            _put(cut, name, getattr(trial, name))


def update_radials(radials: Sequence[Any], sweep: SweepChanges, changes: Changes) -> None:
    for ray, angle in moved(sweep, "azimuth"):
        _put(radials[ray], "azimuth", angle % 360, UNSET)
    for ray, angle in moved(sweep, "elevation"):
        _put(radials[ray], "elevation", float(_writer.signed(angle)), UNSET)
    if "time" in sweep.rays:
        micro = _writer.microseconds(sweep.new.time, "time", changes.report).tolist()
        for ray, _ in moved(sweep, "time"):
            radials[ray].seconds, radials[ray].microseconds = divmod(micro[ray], 1_000_000)
    if (key := NATIVE + "spot_blank") in sweep.settings:
        for radial, flag in zip(
            radials, per_ray(key, sweep.settings[key], len(radials)), strict=True
        ):
            _put(radial, "spot_blank", flag)
