"""The stored bytes of a packed field, and which part of its content goes with a window on them."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from radarcodec._document.binary.byte_map import LONG_LIST, ByteMap, Selection, Span
from radarcodec.runtime.binary.framing import Across


def content_selection(span: Span, selection: Selection) -> Selection | None:
    """None if the window takes only a part of the stream, and that says no place in its content."""
    assert span.packed is not None
    window, coding = selection.window, span.packed[1].coding
    if window is None:
        return selection
    if not isinstance(coding, Across):
        is_covered = window.start <= span.offset and span.end <= window.stop
        return replace(selection, window=None) if is_covered else None

    def in_content(offset: int) -> int:
        index, inset = divmod(min(max(offset - span.offset, 0), span.size), coding.size)
        return index * coding.room + max(inset - coding.head_size, 0)

    return replace(selection, window=range(in_content(window.start), in_content(window.stop)))


def stored_spans(
    byte_map: ByteMap, span: Span, selection: Selection, has_heads: bool
) -> Iterator[Span]:
    """Heads are known only once the content has been read, since they may point into it."""
    assert span.packed is not None
    record, packed = span.packed
    coding, window = packed.coding, selection.window
    if not isinstance(coding, Across) or not has_heads:
        yield replace(span, note=f"stored as a {coding.about}")
        return
    heads = getattr(record, packed.companion)
    heads_path = span.path.removesuffix(packed.name) + packed.companion
    indexes = range(len(heads))
    is_cut = window is None and not selection.everything and len(heads) > LONG_LIST
    if window is not None:
        first = max(window.start - span.offset, 0) // coding.size
        indexes = indexes[first : -((span.offset - window.stop) // coding.size)]
    for index in indexes[:1] if is_cut else indexes:
        yield from byte_map.spans(heads[index], f"{heads_path}[{index}]", selection)
        start = span.offset + index * coding.size + coding.head_size
        note = f"bytes {index * coding.room} to {(index + 1) * coding.room - 1} of its stream"
        if window is None or start < window.stop:
            yield Span(span.path, start, coding.room, note=note)
    if is_cut:
        yield Span(heads_path, span.offset + coding.size, 0, omitted=len(heads) - 1)
