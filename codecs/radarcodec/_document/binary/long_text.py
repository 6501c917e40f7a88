"""Showing and comparing a text that is too long for one row, such as a header in XML."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from difflib import SequenceMatcher
from itertools import accumulate, takewhile, zip_longest
from operator import eq

from radarcodec._document.rows import Difference

LONG_TEXT = 200
"""A text or a line of more characters is shortened."""
_LEAD = 40
# Matching lines takes quadratic time or worse.
_MOST_MATCHED = 5000


def is_long(value: object) -> bool:
    return isinstance(value, str) and len(value) > LONG_TEXT


def lines_of(text: str) -> list[str]:
    """With their ends, so that no character is hidden."""
    return re.findall(r"(?!\Z)[^\r\n]*(?:\r{0,2}\n|\r|\Z)", text)


def excerpt(text: str, around: int = 0) -> str:
    """In quotes. Of a long text, the part that has the character `around`."""
    if not is_long(text):
        return repr(str(text))
    start = max(around - _LEAD, 0)
    stop = start + 2 * _LEAD
    before, after = "... " * (start > 0), " ..." * (stop < len(text))
    return f"{before}{text[start:stop]!r}{after} ({len(text)} characters)"


def compare_lines(
    path: str, texts: tuple[str, str], offsets: tuple[int | None, int | None]
) -> Iterator[Difference]:
    """One difference for each line that was changed, added or dropped."""
    left, right = _Lines(texts[0], offsets[0]), _Lines(texts[1], offsets[1])
    for first, second in _unequal(left.lines, right.lines):
        same = _shared(left.text(first), right.text(second))
        shown = left.shown(first, same), right.shown(second, same)
        yield Difference(path, *shown, left.offset(first), right.offset(second))


class _Lines:
    """A line's index is None on the side that lacks it."""

    def __init__(self, text: str, offset: int | None) -> None:
        self.lines = lines_of(text)
        self._offset = offset
        # After any other character, the bytes would depend on the encoding.
        plain = text[: found.start()] if (found := re.search(r"[^\0-\x7f]", text)) else text
        starts = accumulate(map(len, self.lines), initial=0)
        self._starts = [start for start in starts if start <= len(plain)]

    def text(self, index: int | None) -> str:
        return "" if index is None else self.lines[index]

    def shown(self, index: int | None, around: int) -> str:
        if index is None:
            return "absent"
        number = f" (line {index + 1})" if len(self.lines) > 1 else ""
        return excerpt(self.lines[index], around) + number

    def offset(self, index: int | None) -> int | None:
        if index is None or self._offset is None or index >= len(self._starts):
            return None
        return self._offset + self._starts[index]


def _shared(left: Iterable[str], right: Iterable[str]) -> int:
    """How many items both begin with."""
    return sum(takewhile(bool, map(eq, left, right)))


def _unequal(left: list[str], right: list[str]) -> Iterator[tuple[int | None, int | None]]:
    start = _shared(left, right)
    end = _shared(reversed(left[start:]), reversed(right[start:]))
    left, right = left[start : len(left) - end], right[start : len(right) - end]
    spans = [(0, len(left), 0, len(right))]
    if max(len(left), len(right)) <= _MOST_MATCHED:
        spans = [span[1:] for span in SequenceMatcher(None, left, right).get_opcodes()]
    for first, first_stop, second, second_stop in spans:
        for one, other in zip_longest(range(first, first_stop), range(second, second_stop)):
            if one is None or other is None or left[one] != right[other]:
                yield None if one is None else start + one, None if other is None else start + other
