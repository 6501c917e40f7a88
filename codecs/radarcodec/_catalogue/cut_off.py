"""Telling the reader of a file that is cut off whether salvage can help."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import Any

from radarcodec._document.base import Document
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.wording import without_formula

_FLAG = "--salvage (salvage=True in Python)"


def is_cut_off(error: RadarCodecError) -> bool:
    return error.found.endswith("the end of the file") or "cut off" in error.problem


def explain(error: RadarCodecError, salvaged: Callable[[], Document[Any]] | None) -> None:
    """Add to the error whether salvage helps, and put any formula beyond a sum into words."""
    error._advice = _advice(error, salvaged)
    put_in_words(error)


def put_in_words(error: RadarCodecError) -> None:
    if not re.fullmatch(r"[^(]*(\([\w. +*-]*\)[^(]*)?", error.expected) or " if " in error.expected:
        error.expected = without_formula(error.expected)


def _advice(error: RadarCodecError, salvaged: Callable[[], Document[Any]] | None) -> str:
    """Only trying tells: `salvaged` opens the file with salvage, unless that has just failed."""
    if salvaged is not None:
        try:
            with salvaged() as document:
                part = getattr(document, "_what_salvage_reads", "the part that is whole")
        except RadarCodecError as again:
            error = error if "zip archive" in error.problem else again
        else:
            return f"the file is cut off or damaged, and {_FLAG} reads {part}"
    if "zip archive" in error.problem:
        reason = "a zip archive can only be read whole"
    else:
        reason = "a part that it needs is not whole"
    return f"the file is cut off or damaged, and salvage cannot help, because {reason}"
