"""What a cut's two PRFs mean, which its wave form and its dealiasing mode decide."""

from __future__ import annotations

import math
from typing import Any

from radarcodec._volume.settings import dual_prf
from radarcodec_generated.wsr98d.enums import DealiasingMode, MomentType, WaveForm

RATIOS = {
    DealiasingMode.RATIO_3_2: 2 / 3,
    DealiasingMode.RATIO_4_3: 3 / 4,
    DealiasingMode.RATIO_5_4: 4 / 5,
}
AT_LOW_PRF = {MomentType.DBT, MomentType.DBZ, MomentType.ZC}
"""A batch measures these with its long pulse intervals, and the others with its short ones."""
# Radars round their PRFs to whole ticks of a clock.
_TOLERANCE = 0.01


def dealiasing_mode_for(high: float, low: float) -> int | None:
    return next((mode for mode, own in RATIOS.items() if abs(low / high - own) < _TOLERANCE), None)


def _is_batch(cut: Any) -> bool:
    if cut.wave_form != WaveForm.BATCH or not 1 < cut.prf_2 < cut.prf_1 < math.inf:
        return False
    return bool(dealiasing_mode_for(cut.prf_1, cut.prf_2) != cut.dealiasing_mode)


def cut_pulses(cut: Any) -> dict[str, Any]:
    """The settings of the Doppler moments, and of all others unless the cut is a batch."""
    first, second, ratio = cut.prf_1, cut.prf_2, RATIOS.get(cut.dealiasing_mode)
    if (ratio is None and cut.wave_form != WaveForm.DUAL_PRF) or _is_batch(cut):
        second = 0
    elif not 1 < second < math.inf:
        # An unused PRF holds 0, 1 or the code for unset.
        second = first * (ratio or 0)
    # Later headers call the document's random phase "staggered PRT".
    mode = "staggered" if cut.wave_form == WaveForm.RANDOM_PHASE else "dual"
    return dual_prf(first, second, mode) | _samples(cut.samples_1)


def low_pulses(cut: Any) -> dict[str, Any]:
    """The settings of the moments AT_LOW_PRF; none unless the cut is a batch."""
    return {"prt": 1 / cut.prf_2} | _samples(cut.samples_2) if _is_batch(cut) else {}


def _samples(count: int) -> dict[str, int]:
    return {"n_samples": count} if count > 0 else {}
