"""Comparing two files of one format."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import ExitStack
from itertools import islice
from typing import Any

from radarcodec._bytes.source import SourceLike
from radarcodec._catalogue import opening
from radarcodec._document.base import Document
from radarcodec._document.rows import Difference
from radarcodec.runtime.errors import RadarCodecError


def diff(
    left: Document[Any] | SourceLike,
    right: Document[Any] | SourceLike,
    *,
    limit: int | None = None,
    format: str | None = None,
    salvage: bool = False,
) -> list[Difference]:
    """Where two files of one format differ, field by field. Equal files give an empty list.

    Each is a document, which counts with its edits and stays open, or anything that `open`
    takes; `format` and `salvage` are for opening those. `limit` stops after so many differences,
    and None or 0 gives all.
    """
    if limit is not None and limit < 0:
        raise RadarCodecError(expected="a limit of 0 or more", found=str(limit))
    with ExitStack() as opened:
        first, second = (
            given
            if isinstance(given, Document)
            else opened.enter_context(opening.open(given, format, salvage=salvage))
            for given in (left, right)
        )
        check_formats(first, second, ("left", "right"))
        return list(islice(first._differences(second), limit or None))


def check_formats(left: Document[Any], right: Document[Any], names: Sequence[str]) -> None:
    if left.format != right.format:
        sides = f"{names[0]} is {left.format}, {names[1]} is {right.format}"
        raise RadarCodecError(f"cannot compare across formats: {sides}")
