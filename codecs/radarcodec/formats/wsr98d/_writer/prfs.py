"""The PRFs, samples and Nyquist velocity of a sweep, as its cut holds them."""

from __future__ import annotations

import math
from collections.abc import Mapping

import numpy as np

from radarcodec._convert.draft import Draft, Prfs, Scan, numbers
from radarcodec._convert.gates import Gates
from radarcodec._volume.settings import FIELD_SETTINGS, own_settings
from radarcodec.formats.wsr98d._prfs import (
    AT_LOW_PRF,
    cut_pulses,
    dealiasing_mode_for,
    low_pulses,
)
from radarcodec.formats.wsr98d._volume import DOPPLER, NATIVE
from radarcodec_generated.wsr98d import records
from radarcodec_generated.wsr98d.enums import DealiasingMode, WaveForm

_MOST = 1e6


def set_pulses(cut: records.Cut, scan: Scan, types: Mapping[str, int], draft: Draft) -> set[str]:
    """On a cut that has the source's own header fields. Gives the modes that follow from them."""
    fields = sorted(scan.fields, key=lambda gates: _precedence(types[gates.name]))
    lead, prfs = fields[0], draft.prfs(scan, fields[0])
    cut.prf_1 = prfs.first if math.isfinite(prfs.first) else 0
    cut.samples_1 = _samples(draft, scan, lead)
    cut.nyquist_speed = _number(draft, "nyquist_velocity", scan, lead)
    modes: dict[str, float] = {}
    if math.isfinite(prfs.second) and not _gives(cut, prfs):
        modes, cut.prf_1 = _dual_modes(prfs, draft), prfs.high
    elif math.isnan(prfs.second) and "prt_ratio" in cut_pulses(cut):
        # The source's header fields tell of a second PRF that its settings no longer have.
        modes = {"prf_2": cut.prf_1, "dealiasing_mode": DealiasingMode.SINGLE_PRF}
    low = next((gates for gates in fields if types[gates.name] in AT_LOW_PRF), lead)
    if math.isnan(prfs.second) and not low_pulses(cut) and low is not lead:
        slow = draft.prfs(scan, low)
        if math.isnan(slow.second) and slow.first < cut.prf_1 * 0.999:
            modes = {
                "wave_form": WaveForm.BATCH,
                "dealiasing_mode": DealiasingMode.SINGLE_PRF,
                "prf_2": slow.first,
                "samples_2": _samples(draft, scan, low),
            }
    for name, value in modes.items():
        # What the user gives stands among the volume's metadata.
        if NATIVE + name not in draft.metadata:
            setattr(cut, name, value)
    if prfs.mode in ("dual", "staggered") and math.isnan(prfs.second):
        draft.report.lost_metadata("prt_mode")
    elif math.isfinite(prfs.second) and "prt_ratio" not in cut_pulses(cut):
        draft.report.lost_metadata("prt_ratio")
    for gates in fields[1:]:
        _report_own(cut, scan, gates, lead, types[gates.name], draft)
    return set(modes)


def _precedence(kind: int) -> tuple[bool, bool, int]:
    return kind not in DOPPLER, kind in AT_LOW_PRF, kind


def _number(draft: Draft, key: str, scan: Scan, gates: Gates) -> float:
    value = draft.number(key, [scan], gates)
    if value < 0 or value > _MOST:
        draft.report.note("dropped", key, f"the target cannot hold {value:g}")
    return value if 0 < value <= _MOST else 0.0


def _samples(draft: Draft, scan: Scan, gates: Gates) -> int:
    count = _number(draft, "n_samples", scan, gates)
    draft.report_rounding("n_samples", count, round(count))
    return round(count)


def _gives(cut: records.Cut, prfs: Prfs) -> bool:
    """Whether the cut, as it stands, is read as having this second PRF."""
    read = cut_pulses(cut)
    is_same = math.isclose(read.get("prt_ratio", 0) * cut.prf_1, prfs.second, rel_tol=1e-5)
    return is_same and read["prt_mode"] == prfs.mode


def _dual_modes(prfs: Prfs, draft: Draft) -> dict[str, float]:
    modes: dict[str, float] = {"wave_form": WaveForm.DUAL_PRF, "prf_2": prfs.low}
    if (mode := dealiasing_mode_for(prfs.high, prfs.low)) is not None:
        modes["dealiasing_mode"] = mode
    if prfs.mode == "staggered":
        draft.report.note("changed", "prt_mode", "staggered becomes dual PRF")
    return modes


def _report_own(
    cut: records.Cut, scan: Scan, gates: Gates, lead: Gates, kind: int, draft: Draft
) -> None:
    """Each setting of a field that differs from its cut's, and will not be read back."""
    metadata = draft.metadata | scan.metadata
    if not own_settings(metadata, gates.name) and not own_settings(metadata, lead.name):
        return
    held = (low_pulses(cut) if kind in AT_LOW_PRF else {}) or cut_pulses(cut)
    held["nyquist_velocity"] = cut.nyquist_speed
    for key in FIELD_SETTINGS:
        if key in ("pulse_width", "unambiguous_range"):
            continue
        value = draft.value(key, scan, gates)
        if value is None:
            continue
        if key == "prt_mode":
            is_held = bool(np.all(value == held.get(key, "fixed")))
        else:
            given = numbers(key, value)
            usual = 1 if key == "prt_ratio" else np.nan
            is_held = np.allclose(given[np.isfinite(given)], held.get(key, usual), 1e-5, 0)
        if not is_held:
            message = f"a cut has one {key}, so it gets that of {lead.name}"
            draft.report.note("changed", f"{gates.name}_{key}", message)
