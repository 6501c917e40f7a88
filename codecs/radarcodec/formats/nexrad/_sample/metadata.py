"""The messages that describe a volume: its pattern, the radar's status and its configuration."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from radarcodec._scenes.scanning import SECONDS_PER_SWEEP
from radarcodec.formats.nexrad._sample.cuts import Plan
from radarcodec_generated.nexrad import records
from radarcodec_generated.nexrad.enums import PhaseCoding, Pulse, Waveform

_CONTENT_BYTES, _LONG_PULSE_PATTERN, _MOST_CUTS = 2404, 31, 25
# Section 7.3.5 of ICD 2620010J: the type of each message, its room in frames, and those it uses.
_ROOM = ((15, 77, 5), (32, 1, 1), (13, 48, 14), (18, 5, 4), (3, 1, 1))


def metadata(plan: Plan, is_whole: bool) -> list[Any]:
    """All the 134 frames, or only the last two. Some readers count on their places."""
    if not plan.has_pattern and not is_whole:
        return []
    is_stale = plan.scene.has("stale-frames", "unused parts of frames hold old bytes")
    frames = list(_configuration(plan, is_stale)) if is_whole else []
    pattern = _pattern(plan, is_stale) if plan.has_pattern else _unused(is_stale)
    return [*frames, pattern, status(plan)]


def _unused(is_stale: bool) -> records.OtherMessage:
    if is_stale:
        return records.OtherMessage(content=b"\x1f" * _CONTENT_BYTES)
    return records.OtherMessage(halfwords=0, channel=0, segment_count=0, segment_number=0)


def _configuration(plan: Plan, is_stale: bool) -> Iterator[Any]:
    is_filled = plan.scene.has(
        "configuration", "the metadata has clutter maps, adaptation and performance data"
    )
    for kind, room, used in _ROOM:
        for number in range(1, room + 1):
            if not is_filled or number > used:
                yield _unused(is_stale)
            elif (kind, number) == (18, 1) and plan.sender["channel"] >= 8:
                beam: dict[str, Any] = {"frequency": 2800, "beam_width": 0.95, "antenna_gain": 45}
                yield records.Adaptation(**plan.sender, **beam, short_pulse=1570, long_pulse=4710)
            else:
                segment: dict[str, Any] = {"segment_count": used, "segment_number": number}
                yield records.OtherMessage(**plan.sender, **segment, message_type=kind)


def _pattern(plan: Plan, is_stale: bool) -> records.Pattern:
    angles = {
        number: own.fixed_angle for number, own in zip(plan.numbers, plan.sweeps, strict=True)
    }
    count = _MOST_CUTS if plan.ends_early else max(angles)
    cuts = [_cut(plan, number, angles.get(number, 20 + number)) for number in range(1, count + 1)]
    size = 11 + 23 * len(cuts)
    return records.Pattern(
        **plan.sender,
        halfwords=8 + size,
        pattern_halfwords=size,
        pattern_number=plan.pattern_number,
        pulse=Pulse.LONG if plan.pattern_number == _LONG_PULSE_PATTERN else Pulse.SHORT,
        cuts=cuts,
        padding=b"\x1f" * (_CONTENT_BYTES - 2 * size) * is_stale,
    )


def _cut(plan: Plan, number: int, elevation: float) -> records.Cut:
    cut = records.Cut(
        elevation=int(plan.angle_codes(elevation)) % 65536,
        waveform=Waveform.DOPPLER_ALONE,
        super_resolution=int(plan.is_half_degree and number == 1),
        azimuth_rate=round(360 / SECONDS_PER_SWEEP * 32768 / 45),
        doppler_prf_1=5,
        doppler_pulses_1=54,
    )
    if plan.scene.has("waveforms", "the cuts of the pattern differ in waveform and phase coding"):
        cut.waveform = list(Waveform)[(number + 2) % len(Waveform)]
        cut.phase_coding = list(PhaseCoding)[number % len(PhaseCoding)]
        cut.surveillance_prf, cut.surveillance_pulses = 1, 15
    if plan.sectors(plan.sweeps[0]).max() > 1:
        cut.edge_2, cut.doppler_prf_2, cut.doppler_pulses_2 = 21848, 6, 58
        cut.edge_3, cut.doppler_prf_3, cut.doppler_pulses_3 = 43688, 4, 40
    if plan.is_calibrated:
        cut.reflectivity_threshold, cut.velocity_threshold, cut.width_threshold = -16, 28, 28
        cut.elevation_correction = 65536 - 16
    return cut


def status(plan: Plan) -> records.Status:
    is_long = not plan.is_legacy and not plan.scene.has(
        "short-status", "status messages have the 40 halfwords of builds before 18"
    )
    later = dict.fromkeys(("processing_options", "downloaded_pattern", "status_version"), 0)
    is_local = plan.scene.has("local-pattern", "the status gives the pattern a negative number")
    return records.Status(
        **plan.sender | (later if is_long else {"spare": b""}),
        halfwords=68 if is_long else 48,
        activity=16,
        operability=2,
        pattern_number=-plan.pattern_number if is_local else plan.pattern_number,
        alarms=np.zeros(14, np.uint16),
    )
