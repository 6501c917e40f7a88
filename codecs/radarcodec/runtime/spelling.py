"""Which word of a list a text was meant to be, where there can be no doubt."""

from __future__ import annotations

import re
from collections.abc import Iterable

# Shorter words are too often one letter from another that is just as real.
_SLIPS_FROM = 7
_SPELT_OUT = re.compile(r"[a-z]{5,}|db[a-z]?")


def respelt(text: str, words: Iterable[str], slips: bool = False) -> str | None:
    """The one word that differs from `text` only in case and separators.

    With `slips`, also by a letter that was dropped, doubled or swapped with its neighbour.
    """
    plain = _plain(text)
    listed = {word: _plain(word) for word in words}
    alike = [word for word, own in listed.items() if own == plain]
    if len(alike) > 1:
        alike = [word for word in alike if word.lower() == text.strip().lower()]
    elif not alike and slips and len(plain) >= _SLIPS_FROM:
        alike = [word for word, own in listed.items() if _is_slip(plain, own)]
    return alike[0] if len(alike) == 1 and plain else None


def respelt_unit(text: str, spellings: Iterable[str]) -> str | None:
    """Not for symbols, whose case and spaces have meaning: mW is not MW, nor ms-1 m s-1."""
    return respelt(text, spellings) if _SPELT_OUT.fullmatch(_plain(text)) else None


def _plain(text: str) -> str:
    return re.sub(r"[\s_]|(?<=[a-z])-(?=[a-z])", "", text.lower())


def _is_slip(typed: str, word: str) -> bool:
    if abs(len(typed) - len(word)) > 1:
        return False
    for index, letter in enumerate(word):
        head, tail = word[:index], word[index + 1 :]
        # A last letter often tells two things apart, as in antgain and antgainH.
        slips = [head + tail, head + tail[0] + letter + tail[1:]] if tail else []
        if letter.isalpha() and typed in (*slips, head + 2 * letter + tail):
            return True
    return False
