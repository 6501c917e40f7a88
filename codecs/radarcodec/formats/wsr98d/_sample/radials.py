"""The radials' headers, and their order in the file."""

from __future__ import annotations

from itertools import chain, zip_longest
from typing import Any

import numpy as np

from radarcodec._scenes.scanning import RHI
from radarcodec._scenes.scene import Scene
from radarcodec._scenes.sweeps import SceneSweep
from radarcodec.formats.wsr98d._sample.common_blocks import filled
from radarcodec.formats.wsr98d._sample.scan import Scan
from radarcodec_generated.wsr98d import records
from radarcodec_generated.wsr98d.enums import RadialState

_NOISES = {"0": 0, "given": 7850, "unset": -32768}


def radials_of(
    scene: Scene, scan: Scan, sweep: SceneSweep, moments: list[list[records.Moment]]
) -> list[Any]:
    kind = records.ArrayRadial if scan.is_array else records.Radial
    reserved = ["reserved"] if scan.is_array else ["reserved_1", "reserved_2"]
    first = scene.choose("first radial number", (1, 2), irregular=(0,))
    noise = scene.choose("noise of a radial", _NOISES)
    is_blanked = scene.has("spot-blanking", "some radials are marked as blanked")
    is_padded = scene.has("padded-radials", "a radial is longer than its moments", irregular=True)
    seconds, microseconds = np.divmod(sweep.time.astype(np.int64), 1_000_000)
    seconds[np.isnat(sweep.time)] = microseconds[np.isnat(sweep.time)] = -1
    radials = [
        kind(
            spot_blank=int(is_blanked and ray % 4 == 1),
            radial_number=first + ray,
            azimuth=float(sweep.azimuth[ray]),
            elevation=float(sweep.elevation[ray]),
            seconds=int(seconds[ray]),
            microseconds=int(microseconds[ray]),
            noise_h=noise,
            noise_v=noise,
            moments=own,
            padding=bytes(3 * is_padded),
        )
        for ray, own in enumerate(moments)
    ]
    return [filled(scene, radial, *reserved) for radial in radials]


def in_file_order(scene: Scene, scan: Scan, cuts: list[list[Any]], first_number: int) -> list[Any]:
    """The radials of all the cuts, with their numbers and states."""
    for number, (sweep, own) in enumerate(zip(scan.sweeps, cuts, strict=True), first_number):
        for radial in own:
            radial.cut_number = number
        if scan.is_interleaved:
            continue
        own[0].state, own[-1].state = RadialState.CUT_START, RadialState.CUT_END
        if sweep.mode == RHI and scene.has("rhi-states", "states 5 and 6 start and end an RHI"):
            own[0].state, own[-1].state = RadialState.RHI_START, RadialState.RHI_END
    radials = [own for own in chain(*(zip_longest(*cuts) if scan.is_interleaved else cuts)) if own]
    is_late = scene.has("late-sequence-numbers", "the sequence numbers start above 32767")
    for number, radial in enumerate(radials, 40_000 if is_late else 1):
        radial.sequence_number = number
    if radials[0].state != RadialState.RHI_START:
        radials[0].state = RadialState.VOLUME_START
    is_open = scene.has("no-volume-end", "no radial ends the volume", irregular=True)
    if radials[-1].state != RadialState.RHI_END and not is_open:
        radials[-1].state = RadialState.VOLUME_END
    return radials
