"""Drawing a field that is no part of a run, so that it agrees with its size and count."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any, Protocol

import numpy as np

from radarcodec.runtime.binary.arrays import Array
from radarcodec.runtime.binary.framing import Across
from radarcodec.runtime.binary.interleaved import Interleaved
from radarcodec.runtime.binary.kinds import Bytes, Choice, Items, Nested, Number
from radarcodec.runtime.binary.operators import prod
from radarcodec.runtime.binary.packed import Packed
from radarcodec.runtime.binary.run_lengths import RunLengths
from radarcodec.runtime.binary.scope import REST, Pick
from radarcodec.runtime.binary.steps import Member
from radarcodec.runtime.testing.record_frames import Frame, Spot, View
from radarcodec.runtime.testing.record_layout import LENGTHS, MOST_BYTES, Length, case_of, shape_of
from radarcodec.runtime.testing.record_lists import MOST_ITEMS, ListDrawing
from radarcodec.runtime.testing.record_packed import content_with_runs, draw_heads
from radarcodec.runtime.testing.record_peeks import Peeks
from radarcodec.runtime.testing.record_values import Simple, Value, draw_array
from radarcodec.runtime.testing.record_wishes import length_wish

EVEN_SIZES = (0, 2, 4)
_ATTEMPTS = 9
_WORK_OF_PACKING_AGAIN = 100


class _FileDrawing(Protocol):
    @property
    def should_end(self) -> bool: ...

    def nested(
        self, frame: Frame, name: str, kind: Nested | Choice, view: View, is_first: bool = True
    ) -> Any: ...


class MemberDrawing:
    def __init__(self, drawing: _FileDrawing, frame: Frame, member: Member) -> None:
        self._drawing, self._frame, self._member, self._name = drawing, frame, member, member.name
        self._chance = frame.search.chance
        kind = member.kind
        self._inner = inner = kind.inner if isinstance(kind, Packed) else kind
        most = MOST_ITEMS if isinstance(inner, Items) else MOST_BYTES // 16
        self._size = Length(frame, member.name, member.size)
        self._count = Length(frame, member.name, getattr(inner, "count", None), "count", most)
        unpacked_size = kind.unpacked_size if isinstance(kind, Packed) else None
        self._unpacked_size = Length(frame, member.name, unpacked_size, "unpacked size")
        self._stored_size: int | None = None

    def draw(self, spot: Spot, rows: tuple[int, ...] = ()) -> None:
        """`rows` are those of the interleaved area that holds it."""
        self._spot, self._rows = spot, rows
        self._frame.search.retrying(self._attempt, _ATTEMPTS)

    def size(self) -> int:
        """The bytes that it takes."""
        kind: Any = self._member.kind
        if self._stored_size is None or isinstance(kind, Number):
            is_aligned = isinstance(kind, Bytes) and kind.align > 1
            value = self._value if self._member.usual is None else 0
            self._stored_size = self._built(
                kind, value, self._frame.view().here if is_aligned else 0
            )
        return self._stored_size

    def _built(self, kind: Any, value: Any, here: int = 0) -> int:
        return len(self._frame.built(self._name, lambda scope: kind.write(scope, value), here))

    @property
    def _value(self) -> Any:
        return getattr(self._frame.record, self._name)

    def _set(self, value: Any) -> None:
        setattr(self._frame.record, self._name, value)

    def _attempt(self, attempt: int) -> None:
        kind: Any = self._member.kind
        self._stored_size = None
        if isinstance(kind, Packed):
            self._packed(kind, attempt)
        elif isinstance(kind, Array):
            self._array(kind, self._size, attempt, self._chance.content)
        elif isinstance(kind, Items):
            self._list(kind, attempt)
        elif isinstance(kind, Nested | Choice):
            self._block(kind, self._region(self._size.planned(attempt, can_be_filled=False)))
        else:
            self._simple(kind, attempt)
        self._size.fit(self.size)

    def _region(self, size: int | None) -> Spot:
        return self._spot if self._member.size is None else self._spot.with_room(size)

    def _free_length(self, usual: Sequence[int], attempt: int) -> int:
        hinted = self._frame.recipe.lengths.get(self._name)
        is_array = isinstance(self._inner, Array) and not attempt
        wished = length_wish(self._frame, self._name, hinted or usual).value if is_array else None
        if wished is not None:
            return int(wished)
        return self._chance.choice(hinted or (usual if attempt < 3 else range(17)))

    def _simple(self, kind: Simple, attempt: int) -> None:
        frame, member, name = self._frame, self._member, self._name
        if isinstance(kind, Number) and isinstance(kind.code, Pick):
            case_of(frame, name, kind.code, frame.view())
        planned = self._size.planned(attempt, can_be_filled=not isinstance(kind, Number))
        size = planned
        if size is None and not isinstance(kind, Number) and getattr(kind, "size", None) is None:
            size = self._free_length(EVEN_SIZES, attempt)
        value = Value(frame, name, kind, size or 0)
        is_given = member.const is not None or member.equals is not None
        if member.usual is not None:
            frame.workable(name, frame.question(member.usual))
            self._set(None)
            return
        if member.equals is not None:
            self._set(frame.workable(name, frame.question(member.equals.value)).value)
        elif is_given:
            self._set(member.const)
        elif isinstance(kind, Bytes) and kind.align > 1 and planned is not None:
            self._set(bytes(planned))
        else:
            value.draw(is_size_settled=planned is not None)
        if self._spot.peeks.are_open:
            value.meet_peeks(self._spot, may_change=not is_given)

    def _block(self, kind: Nested | Choice, spot: Spot) -> None:
        self._set(self._drawing.nested(self._frame, self._name, kind, self._frame.view(spot)))

    def _list(self, kind: Items, attempt: int) -> None:
        count = self._count.planned(attempt, can_be_filled=True)
        size = self._size.planned(attempt, can_be_filled=False)
        items = ListDrawing(self._frame, self._name, kind, self._region(size), self._drawing.nested)
        fills = size is not None and kind.count is None
        self._set(items.draw(count, fills, is_short=self._drawing.should_end))
        self._count.fit(lambda: len(self._value))

    def _array(
        self, kind: Array, size: Length, attempt: int, content: Callable[[int], bytes]
    ) -> None:
        frame, name, dtype = self._frame, self._name, self._element(kind)
        shape = (*self._rows, *(shape_of(frame, name, kind.shape) if kind.shape else ()))
        if kind.fills_region:
            unit = max(kind.item_size(dtype), 1)
            planned = size.planned(attempt, can_be_filled=True, unit=unit)
            count = self._free_length(LENGTHS, attempt) if planned is None else planned // unit
            shape = (count if dtype.itemsize else 0,)
        elif kind.count is not None:
            planned = self._count.planned(attempt, can_be_filled=True)
            shape = (self._free_length(LENGTHS, attempt) if planned is None else planned, *shape)
        if prod(shape) * dtype.itemsize > MOST_BYTES:
            raise frame.misfit(name, f"'{name}' was always too large to draw")
        self._set(draw_array(frame, name, kind, dtype, shape, content))
        self._count.fit(lambda: len(self._value))

    def _element(self, kind: Array) -> np.dtype[Any]:
        frame, element = self._frame, kind.element
        if isinstance(element, Pick):
            return np.dtype(str(case_of(frame, self._name, element, frame.view())))
        if not isinstance(element, Interleaved) or element.keys is None:
            return kind.dtype(frame.view(), False)
        keys = frame.question(element.keys)
        frame.search.wanted = list(element.cases)
        frame.search.approach(keys, lambda own: sum(key not in element.cases for key in own))
        frame.search.wanted = ()
        dtype: np.dtype[Any] = frame.workable(self._name, frame.question(element.choose)).value
        frame.search.keep(frame.question(element.choose), dtype)
        return dtype

    def _packed(self, kind: Packed, attempt: int) -> None:
        frame, name, coding, inner = self._frame, self._name, kind.coding, kind.inner
        frame.search.work -= _WORK_OF_PACKING_AGAIN * (attempt > 0)
        setattr(frame.record, kind.companion, None)
        if isinstance(inner, Array):
            content: Callable[[int], bytes] = self._chance.content
            if isinstance(coding, RunLengths):
                content = partial(content_with_runs, frame, name, coding)
            self._array(inner, self._unpacked_size, attempt, content)
        else:
            room = self._unpacked_size.planned(attempt, can_be_filled=False)
            if isinstance(coding, Across) and self._member.size is not REST:
                stored = self._size.planned(attempt, can_be_filled=False, unit=coding.size)
                room = room if stored is None else stored // coding.size * coding.room
            self._block(inner, Spot(Peeks(frame.search)).with_room(room))
        unpacked = partial(self._built, inner, self._value)
        self._unpacked_size.fit(unpacked)
        if isinstance(coding, Across):
            draw_head = partial(self._drawing.nested, frame, kind.companion)
            heads = draw_heads(frame, name, coding, self._spot, unpacked(), draw_head)
            setattr(frame.record, kind.companion, heads)
        # Now, so that content which the coding cannot hold is drawn again at once.
        self.size()
