"""What can be wished of one field of a binary block, by what its spec says of it."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from enum import IntEnum
from typing import Any

import numpy as np

from radarcodec.runtime.binary.scope import Pick
from radarcodec.runtime.testing.record_chance import Between, Examples, Listed, Masks, Offer
from radarcodec.runtime.testing.record_frames import Frame
from radarcodec.runtime.testing.wishes import block_name

_USUAL_LENGTH = 2
MIXED = object()
"""The wish that a switch take any case, and others in other places."""


class Wish:
    """`about` is the topic, with braces for the field's path. `value` is None without a wish."""

    def __init__(self, frame: Frame, name: str, about: str, options: Mapping[str, Any]) -> None:
        self._search, self._wishes = frame.search, frame.search.chance.wishes
        self.value: Any = None
        if self._wishes.choose is not None:
            block = block_name(frame.record.__class__)
            self._topic = about.format(f"{block}.{name}" if name else "the file", block=block)
            self.value = self._wishes.pick(block, self._topic, options)

    def is_met_if(self, proof: Callable[[], object]) -> None:
        if self.value is not None:
            self._wishes.note(self._topic, proof)
            self._search.on_retry(self._wishes.proofs.pop)


def length_wish(frame: Frame, name: str, lengths: Sequence[int]) -> Wish:
    ordered = sorted(lengths, key=lambda length: (length != _USUAL_LENGTH, not length))
    wish = Wish(frame, name, "length of {}", {str(length): length for length in ordered})
    wish.is_met_if(lambda: len(_held(frame, name)) == wish.value)
    return wish


def _held(frame: Frame, name: str) -> Any:
    value = getattr(frame.record, name)
    return () if value is None else value


def case_wish(frame: Frame, name: str, pick: Pick[Any]) -> Wish:
    names = {
        block_name(case.block.record) if hasattr(case, "block") else _type_name(str(case)): case
        for case in (pick.distinct() if frame.search.chance.wishes.choose else ())
    }
    mixed = {"mixed": MIXED} if name and len(names) > 1 else {}
    return Wish(frame, name, "type of {}", names | mixed)


def _type_name(code: str) -> str:
    """As a spec spells it."""
    return f"{code[1]}{int(code[2:]) * 8}" if code[2:].isdigit() else code


def wished_value(frame: Frame, name: str, offer: Offer | None) -> tuple[Any, bool]:
    """The value, or None; and whether it is one of a few that the spec names."""
    if frame.search.chance.wishes.choose is None or offer is None:
        return None, False
    if isinstance(offer, Between):
        wish = Wish(frame, name, "size of the numbers in {block}", _magnitudes(frame, offer))
    else:
        wish = Wish(frame, name, "value of {}", _named(frame, name, offer))
    wish.is_met_if(lambda: getattr(frame.record, name) == wish.value)
    return wish.value, wish.value is not None and not isinstance(offer, Between)


def _magnitudes(frame: Frame, offer: Between) -> dict[str, Any]:
    chance = frame.search.chance
    near = Between(max(offer.low, 1), min(offer.high, 9))
    small = near.pick(chance) if near.low <= near.high else offer.pick(chance)
    numbers = {"small": small, "highest": offer.high, "lowest": offer.low}
    numbers["any"] = offer.pick(chance)
    return {label: (float if offer.bits else int)(own) for label, own in numbers.items()}


def _named(frame: Frame, name: str, offer: Examples | Listed | Masks) -> dict[str, Any]:
    rules = frame.rules.fields.get(name) if frame.rules else None
    if isinstance(offer, Masks):
        bits = {bit.name: 1 << bit for bit in rules.bits} if rules and rules.bits else {}
        return {"no flag": 0, **bits, "every flag": offer.known}
    enum: type[IntEnum] | None = rules.enum if rules else None
    names = {member.value: member.name for member in enum or ()}
    return {names.get(value, str(value)): value for value in offer.values}


def wished_codes(frame: Frame, name: str, dtype: np.dtype[Any], count: int) -> bytes | None:
    """The content of an array of numbers; None leaves it to chance."""
    if dtype.kind not in "iuf" or not count:
        return None
    limits: Any = np.finfo(dtype) if dtype.kind == "f" else np.iinfo(dtype)
    patterns = {"small": [1, 2, 3, 5, 8], "extreme": [limits.max, limits.min, 0], "any": []}
    wish = Wish(frame, name, "content of {}", patterns)
    wish.is_met_if(lambda: True)
    if not wish.value:
        return None
    return np.resize(np.array(wish.value, dtype), count).astype(dtype).tobytes()
