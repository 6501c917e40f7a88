"""Finding what a binary file holds that its volumes do not."""

from __future__ import annotations

from typing import Any

from radarcodec.runtime.binary.codec import Parsed
from radarcodec.runtime.binary.tables import Table


def has_content(parsed: Parsed[Any], table: Table, name: str) -> bool:
    """Whether a field of varying size holds anything but zeros, in any record."""
    offsets, sizes, _ = table.span(name)
    spans = zip(offsets[sizes > 0].tolist(), sizes[sizes > 0].tolist(), strict=True)
    return any(any(parsed.reading.data[offset : offset + size]) for offset, size in spans)
