"""Dropping, adding and reordering the cuts of a file."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from radarcodec.formats.nexrad._volume.records import RADIALS_IN_RECORD
from radarcodec_generated.nexrad.enums import RadialState
from radarcodec_generated.nexrad.records import (
    CompressedRecord,
    Cut,
    ElevationBlock,
    LegacyRadial,
    Pattern,
    Radial,
    RadialBlock,
    RecordContent,
    Slot,
    VolumeBlock,
)

_BAD = RadialState.BAD_CUT_START
_HALFWORDS_IN_CUT, _MOST_CUTS, _POINTERS = 23, 51, 10
_WITHIN_VOLUME = {
    RadialState.VOLUME_START: RadialState.CUT_START,
    RadialState.LAST_CUT_START: RadialState.CUT_START,
    RadialState.VOLUME_END: RadialState.CUT_END,
}


def cut_of(radial: Any, pattern: Pattern | None) -> Cut | None:
    is_planned = pattern is not None and 0 < radial.cut_number <= len(pattern.cuts)
    return pattern.cuts[radial.cut_number - 1] if pattern and is_planned else None


def blank_radials(model: Any, count: int) -> list[Any]:
    """Radials without gates, of the model's kind and with its constants."""
    ends = {count - 1: RadialState.CUT_END, 0: RadialState.CUT_START}
    radials: list[Any] = []
    for ray in range(count):
        head: dict[str, Any] = {"channel": model.channel, "radial_number": ray + 1}
        head["state"] = ends.get(ray, RadialState.INTERMEDIATE)
        if isinstance(model, LegacyRadial):
            head |= dict.fromkeys(["reflectivity", "velocity", "width"])
            head |= {"pattern_number": model.pattern_number, "playback_pointers": [0] * 3}
            radials.append(LegacyRadial(**head))
            continue
        blocks = (slot.block for slot in model.slots if isinstance(slot, Slot))
        constants = VolumeBlock | ElevationBlock | RadialBlock
        head["slots"] = [Slot(block=replace(own)) for own in blocks if isinstance(own, constants)]
        head["gap"] = bytes(4 * max(_POINTERS - len(head["slots"]), 0))
        radials.append(Radial(**head, station=model.station, azimuth_spacing=2 - (count > 540)))
    return radials


def renumber(
    wanted: Sequence[tuple[list[Any], Cut | None]], before: list[Any], pattern: Pattern | None
) -> None:
    """Readers find a cut in the pattern by its number, and expect no number to be left out."""
    first, last = max(before[0].cut_number, 1), before[-1].cut_number
    if pattern:
        own = [cut or Cut(elevation=0) for _, cut in wanted]
        cuts = [*pattern.cuts[: first - 1], *own, *pattern.cuts[last:]][:_MOST_CUTS]
        growth = _HALFWORDS_IN_CUT * (len(cuts) - len(pattern.cuts))
        pattern.cuts = cuts
        pattern.pattern_halfwords += growth
        pattern.halfwords += growth
    opens, closes = before[0].state % _BAD, before[-1].state % _BAD
    for number, (radials, _) in enumerate(wanted, first):
        for radial in radials:
            state = radial.state % _BAD
            radial.cut_number = number
            radial.state += _WITHIN_VOLUME.get(state, state) - state
    for radial, old, new in (
        (wanted[0][0][0], opens, RadialState.VOLUME_START),
        (wanted[-1][0][-1], closes, RadialState.VOLUME_END),
    ):
        if old == new:
            radial.state += new - radial.state % _BAD


def refill(root: Any, lists: list[Any], radials: list[Any]) -> None:
    """The radials take the places of those that stay, and then follow the last message."""
    staying, following = set(map(id, radials)), iter(radials)
    for messages in lists:
        messages[:] = [
            next(following) if id(own) in staying else own
            for own in messages
            if id(own) in staying or not isinstance(own, Radial | LegacyRadial)
        ]
    rest = list(following)
    if not hasattr(root, "records"):
        root.messages.extend(rest)
        return
    last = next(own for own in reversed(root.records) if isinstance(own, CompressedRecord))
    sign, last.control = -1 if last.control < 0 else 1, abs(last.control)
    records = [own for own in root.records if getattr(own.content, "messages", True)]
    for start in range(0, len(rest), RADIALS_IN_RECORD):
        content = RecordContent(messages=rest[start : start + RADIALS_IN_RECORD])
        records.append(CompressedRecord(content=content))
    last = next(own for own in reversed(records) if isinstance(own, CompressedRecord))
    last.control = sign * max(abs(last.control), 1)
    root.records = records
