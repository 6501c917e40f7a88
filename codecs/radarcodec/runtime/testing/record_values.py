"""Drawing one number, text or bytes, and one array."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property, partial
from typing import Any

import numpy as np
from hypothesis import strategies as st
from numpy.typing import NDArray

from radarcodec.runtime.binary.arrays import Array, OddArray
from radarcodec.runtime.binary.bit_fields import BitField
from radarcodec.runtime.binary.kinds import Bytes, Number, Text
from radarcodec.runtime.binary.numbers import (
    integer_bounds,
    pack_number,
    packer,
    unpack_number,
    widened,
)
from radarcodec.runtime.binary.operators import prod
from radarcodec.runtime.binary.scope import Scope, type_code
from radarcodec.runtime.binary.spelt import Delimited, Written
from radarcodec.runtime.binary.streams import Cursor, Output, Reading
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.testing.record_chance import Between, Examples, Offer
from radarcodec.runtime.testing.record_frames import Frame, Spot
from radarcodec.runtime.testing.record_search import (
    THOROUGH,
    Unknown,
    nearby_number,
    nearby_text,
)
from radarcodec.runtime.testing.record_wishes import wished_codes, wished_value

Simple = Number | Text | Bytes | Delimited


class Value:
    """One simple field of a block. `size` is that of text or bytes whose type has none."""

    def __init__(self, frame: Frame, name: str, kind: Simple, size: int = 0) -> None:
        self._frame, self._name, self._kind = frame, name, kind
        self._size = size if (own := getattr(kind, "size", None)) is None else own
        self._chance = frame.search.chance
        self._code = ""
        if isinstance(kind, Number):
            code = kind.code
            self._code = code if isinstance(code, str) else type_code(code, frame.view())
        self._is_recomputed = isinstance(kind, Number) and kind.recomputed
        rules = frame.rules and frame.rules.fields.get(name)
        self._rules = rules if rules and rules.is_checked else None

    @cached_property
    def _scope(self) -> Scope:
        return self._frame.view()

    def draw(self, is_size_settled: bool = False) -> None:
        frame, name = self._frame, self._name
        offered = frame.recipe.values.get(name)
        offer = offered and frame.workable(name, partial(offered, self._scope)).value
        if isinstance(offer, st.SearchStrategy):
            # A package from the first release says no more than this.
            setattr(frame.record, name, self._chance.of(offer))
            return
        if isinstance(offer, Examples) and all(self.stored(own) is None for own in offer.values):
            raise frame.misfit(name, f"'{name}' can hold none of its examples")
        if isinstance(offer, Examples) and is_size_settled:
            apt = [text for text in offer.values if len(self.stored(text) or b"") == self._size]
            offer = Examples(apt) if apt else None
        has_examples = isinstance(offer, Examples)
        if self._is_recomputed and not has_examples:
            value = getattr(frame.record, name)
        else:
            value, is_named = wished_value(frame, name, offer or self._whole_range())
            # A condition on it then follows the wish, and does not overrule it.
            has_examples |= is_named
            if value is None:
                value = self._any() if offer is None else offer.pick(self._chance)
        setattr(frame.record, name, value)
        unknown = Unknown(
            frame.record,
            name,
            partial(self._propose, offer),
            self._fits,
            has_examples,
            self._is_recomputed,
        )
        if offer is not None or self._rules or isinstance(self._kind, Written | Delimited):
            self._make_fit(unknown)
        if isinstance(self._kind, Number | Delimited) or self._kind.size is not None:
            frame.search.add(unknown)

    def _make_fit(self, unknown: Unknown) -> None:
        value = unknown.value
        for _ in range(THOROUGH):
            if self._fits(value):
                unknown.value = value
                return
            value = unknown.propose(0)
        self._frame.search.work -= THOROUGH
        if not self._is_recomputed:
            problem = f"no value was found that '{self._name}' can hold and that passes its checks"
            raise self._frame.misfit(self._name, problem)

    def _whole_range(self) -> Between | None:
        kind = self._kind
        if self._chance.wishes.choose is None or type(kind) not in (Number, BitField):
            return None
        if self._code[1] == "f":
            most = float(np.finfo(self._code).max)
            return Between(-most, most, 32 if self._code[2] != "8" else 64)
        return Between(*(kind.bounds if isinstance(kind, BitField) else integer_bounds(self._code)))

    def _any(self) -> Any:
        kind, chance, size = self._kind, self._chance, self._size
        if isinstance(kind, Bytes):
            return chance.content(size)
        if isinstance(kind, Text) and kind.size is not None:
            if chance.wishes.choose is None and chance.integer(0, 1):
                return kind.charset.decode(chance.content(size), size)
            return chance.letters(chance.integer(0, min(size, 8)))
        if not isinstance(kind, Number):
            return chance.letters(size)
        if self._code[1] != "f":
            low, high = kind.bounds if isinstance(kind, BitField) else integer_bounds(self._code)
            if isinstance(kind, Written) and size:
                base = 16 if kind.base == "hex" else 10
                low, high = max(low, 1 - base ** (size - 1)), min(high, base**size - 1)
            return chance.integer(low, high)
        if isinstance(kind, Written):
            return chance.integer(-9999, 9999) / 4
        return unpack_number(self._code, chance.content(packer(self._code).size))

    def _propose(self, offer: Offer | None, distance: float) -> Any:
        search, random = self._frame.search, self._chance.random
        if isinstance(offer, Examples) and not self._is_recomputed:
            return random.choice(offer.values)
        if offer is not None and (self._rules is None or random.random() < 0.3):
            return self._chance.by_seed(offer.pick)
        if isinstance(self._kind, Bytes):
            return random.randbytes(self._size)
        if not self._code:
            return nearby_text(search, min(self._size, 8))
        current = getattr(self._frame.record, self._name)
        if self._code[1] != "f":
            return int(nearby_number(search, current, distance))
        value = float(nearby_number(search, float(current), distance))
        if isinstance(self._kind, Written):
            return float(f"{value:.3g}")
        with np.errstate(all="ignore"):
            return float(np.array(value, self._code))

    def _fits(self, value: Any) -> bool:
        if self.stored(value) is None:
            return False
        if self._rules is None or value in self._rules.unset:
            return True
        held = getattr(self._frame.record, self._name)
        setattr(self._frame.record, self._name, value)
        try:
            return next(self._rules.faults(self._scope, value), None) is None
        except RadarCodecError:
            return False
        finally:
            setattr(self._frame.record, self._name, held)

    def stored(self, value: Any) -> bytes | None:
        """None if the field cannot hold the value. A bit field gives a word of its own."""
        kind = self._kind
        try:
            if isinstance(kind, BitField):
                if not (isinstance(value, int) and kind.bounds[0] <= value <= kind.bounds[1]):
                    return None
                return pack_number(kind.word_code, (value & (1 << kind.width) - 1) << kind.low)
            if type(kind) is Number:
                return pack_number(self._code, value)
            kind.write(Scope(None, {}, output := Output({})), value)
        except RadarCodecError:
            return None
        return output.content

    def meet_peeks(self, spot: Spot, may_change: bool = True) -> None:
        """Take the value that an earlier `peek` was decided to find here."""
        frame, name, kind = self._frame, self._name, self._kind
        content = self.stored(getattr(frame.record, name))
        if not content or not spot.peeks.reach(spot.offset(), len(content)):
            return

        def take(wanted: bytes) -> bytes:
            scope = Scope(None, {}, Cursor(Reading(memoryview(wanted))))
            try:
                value = unpack_number(self._code, wanted) if is_word else kind.read(scope)
            except RadarCodecError:
                return content
            if not (may_change and self._fits(value)):
                return wanted if isinstance(kind, BitField) else content
            setattr(frame.record, name, value)
            return wanted

        is_word = type(kind) is Number
        unknown = frame.search.unknown(frame.record, name)
        is_held = spot.peeks.meet(spot.offset(), content, take, unknown, self._code * is_word)
        if is_held and not self._is_recomputed:
            frame.search.fix(frame.record, name)


def draw_array(
    frame: Frame,
    name: str,
    kind: Array,
    dtype: np.dtype[Any],
    shape: tuple[int, ...],
    content: Callable[[int], bytes],
) -> NDArray[Any]:
    """`content` gives so many bytes."""
    search = frame.search
    search.fix(frame.record, name)
    if name in frame.recipe.elements:
        view = frame.view()
        first, others = (choices(view) for choices in frame.recipe.elements[name])
        pools = [pool for pool in [first, *[others] * (prod(shape) - 1)][: prod(shape)] if pool]
        items = np.array([search.chance.choice(pool) for pool in pools]).astype(dtype)
        return items.reshape(shape) if items.size == prod(shape) else items
    is_plain = not isinstance(kind, OddArray) and content == search.chance.content
    wished = wished_codes(frame, name, dtype, prod(shape)) if is_plain else None
    stored = bytearray(wished or content(prod(shape) * kind.item_size(dtype)))
    if isinstance(kind, OddArray):
        return widened(np.frombuffer(stored, np.uint8), str(kind.element)).reshape(shape)
    if not stored:
        return np.empty(shape, dtype)
    if dtype.kind in "iu":
        search.add(Unknown(frame.record, name, partial(_other_items, frame, name), lambda _: True))
    return np.frombuffer(stored, dtype).reshape(shape)


def _other_items(frame: Frame, name: str, distance: float) -> NDArray[Any]:
    array: NDArray[Any] = getattr(frame.record, name).copy()
    random, limits, flat = frame.search.chance.random, np.iinfo(array.dtype), array.reshape(-1)
    index = random.randrange(flat.size)
    value = int(nearby_number(frame.search, int(flat[index]), distance))
    way = random.random()
    if way < 0.2:
        flat[:] = random.choices(range(4), k=flat.size)
    else:
        flat[slice(None) if way < 0.4 else index] = min(max(value, limits.min), limits.max)
    return array
