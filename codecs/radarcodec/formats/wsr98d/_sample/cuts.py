"""The block that describes each sweep."""

from __future__ import annotations

from copy import copy
from typing import Any

from radarcodec._scenes.scanning import RHI, SECONDS_PER_SWEEP, SECTOR
from radarcodec._scenes.scene import Scene
from radarcodec._scenes.sweeps import SceneSweep
from radarcodec.formats.wsr98d._sample.common_blocks import filled
from radarcodec.formats.wsr98d._sample.scan import Scan
from radarcodec_generated.wsr98d import enums, records
from radarcodec_generated.wsr98d.enums import DealiasingMode, Direction, MomentType, WaveForm
from radarcodec_generated.wsr98d.formulas import UNSET

_QUARTER_OF_LIGHT = 74.95  # m/us
_IN_CENTIMETRES = 1 << 15
_WAVE_FORMS = list(dict.fromkeys([WaveForm.CD, *WaveForm]))
_RATIOS = {f"{mode + 1} to {mode:d}": mode for mode in DealiasingMode if mode > 1}
_MODES = {
    "process_mode": enums.ProcessMode,
    "phase_mode": enums.PhaseMode,
    "clutter_classifier": enums.ClutterClassifier,
    "clutter_filter": enums.ClutterFilter,
    "clutter_window": enums.ClutterWindow,
}
_THRESHOLDS = {
    "atmospheric_loss": 0.011,
    "filter_mask": 191,
    "sqi_threshold": 0.4,
    "sig_threshold": 5,
    "csr_threshold": 60,
    "log_threshold": 3,
    "cpa_threshold": 25,
    "pmi_threshold": 0.45,
    "dplog_threshold": 4,
    "dbt_mask": 8,
    "dbz_mask": 12,
    "velocity_mask": 5,
    "width_mask": 7,
    "dual_pol_mask": 96,
    "clutter_notch_width": 30,
}


def cut_of(
    scene: Scene,
    scan: Scan,
    sweep: SceneSweep,
    doppler_length: float,
    moments: list[list[records.Moment]],
) -> Any:
    reach = min(int(sweep.range_start + sweep.gates * sweep.gate_length), 500_000)
    is_beyond = scene.has("long-maximum-range", "the maximum range is far beyond the last gate")
    values: dict[str, Any] = {
        "start_range": int(sweep.range_start),
        "maximum_range_1": 460_000 if is_beyond else reach,
        "maximum_range_2": 500_000 if is_beyond else reach,
        **_angles(scene, sweep),
        **_pulses(scene, sweep, scan.megahertz),
        **_masks(scene, moments),
    }
    if scene.has("processing-settings", "the thresholds, filters and their modes are given"):
        modes = {name: list(kind)[(sweep.index - 1) % len(kind)] for name, kind in _MODES.items()}
        values |= _THRESHOLDS | modes
    for name, metres in (("log", sweep.gate_length), ("doppler", doppler_length)):
        whole = _IN_CENTIMETRES + round(metres * 100) if metres % 1 else int(metres)
        values[f"{name}_resolution"] = metres if scan.is_array else whole
    cut = records.ArrayCut(**values, index=sweep.index) if scan.is_array else records.Cut(**values)
    return filled(scene, cut, "reserved", "reserved_thresholds", "reserved_masks")


def with_unscanned_cuts(scene: Scene, cuts: list[Any]) -> tuple[list[Any], int]:
    """All the cut blocks, and the number of the first that has radials."""
    other = copy(cuts[0])
    other.elevation, other.log_resolution, other.doppler_resolution = 19.5, 500, 125
    after = scene.has("unscanned-cut", "the volume ends before its last cut")
    before = scene.has("later-cuts-only", "the radials of the first cut are left out")
    return [other] * before + cuts + [other] * after, 1 + before


def _angles(scene: Scene, sweep: SceneSweep) -> dict[str, Any]:
    unused = scene.choose("unused angle of a cut", {"0": 0, "unset": UNSET, "left over": 77.5})
    angles = dict.fromkeys(("azimuth", "elevation", "start_angle", "end_angle"), unused)
    angles["azimuth" if sweep.mode == RHI else "elevation"] = sweep.fixed_angle
    span = 360
    if sweep.mode in (RHI, SECTOR):
        span, moving = 90, sweep.elevation if sweep.mode == RHI else sweep.azimuth
        angles |= {"start_angle": moving[0], "end_angle": moving[-1]}
    sense = Direction.CLOCKWISE if sweep.is_clockwise else Direction.COUNTERCLOCKWISE
    angles |= {
        "angular_resolution": min(span / sweep.rays, 10),
        "scan_speed": span / SECONDS_PER_SWEEP,
        "direction": sense,
    }
    if scene.has("no-angular-resolution", "the angular resolution and the scan speed are 0"):
        angles |= {"angular_resolution": 0, "scan_speed": 0}
    if scene.has("no-direction", "the direction is 0 or -1", irregular=True):
        angles["direction"] = -(sweep.index % 2)
    return angles


def _pulses(scene: Scene, sweep: SceneSweep, megahertz: float) -> dict[str, Any]:
    form = scene.choose("wave form", _WAVE_FORMS)
    if sweep.index % 2 and scene.has("wave-forms", "the cuts differ in wave form"):
        form = WaveForm.CS if form == WaveForm.CD else WaveForm.CD
    prf = sweep.nyquist_velocity * megahertz / _QUARTER_OF_LIGHT
    mode, share = DealiasingMode.SINGLE_PRF, 1.0
    unused: int | None = None
    if form == WaveForm.DUAL_PRF:
        mode = scene.choose("ratio of the PRFs", _RATIOS)
        if not scene.has("equal-prfs", "the two PRFs of a dual-PRF cut are equal"):
            # The mode is also the factor by which the pair extends the Nyquist velocity.
            prf, share = prf / mode, mode / (mode + 1)
    elif form == WaveForm.BATCH:
        share = 1 if scene.has("equal-batch-prfs", "the two PRFs of a batch are equal") else 0.325
    else:
        seconds = {"the first": None, "0": 0, "another": 322, "unset": UNSET}
        unused = scene.choose("unused second PRF", seconds)
        if scene.has("idle-prf-ratio", "a cut with one PRF states a ratio of two"):
            mode = DealiasingMode.RATIO_4_3
    digits = 2 * scene.has("fractional-prfs", "the PRFs are not whole numbers")
    is_blank = sweep.index == 0 and scene.has("zero-nyquist", "the first cut's Nyquist speed is 0")
    return {
        "wave_form": form,
        "dealiasing_mode": mode,
        "prf_1": round(prf, digits),
        "prf_2": round(prf * share, digits) if unused is None else unused,
        "samples_1": 54,
        "samples_2": round(54 * share) if unused is None else 0,
        "nyquist_speed": 0 if is_blank else sweep.nyquist_velocity,
    }


def _masks(scene: Scene, moments: list[list[records.Moment]]) -> dict[str, int]:
    """The moment headers overrule these, and real files have them wrong in each of these ways."""
    sizes = {moment.data_type: moment.bin_length for ray in moments[::-1] for moment in ray}
    listed = sum(1 << kind for kind in sizes)
    wide = sum((size - 1) << kind for kind, size in sizes.items())
    masks = {
        "right": listed,
        "short of a moment": listed & ~(1 << max(sizes)),
        "ahead of the radials": listed | 1 << MomentType.DBT | 1 << MomentType.LDR,
    }
    is_full = scene.has("full-size-mask", "the size mask has all its bits set, whatever the gates")
    return {
        "moments_mask": scene.choose("moments mask", masks),
        "moments_size_mask": 0xFFFFFFF if is_full else wide,
    }
