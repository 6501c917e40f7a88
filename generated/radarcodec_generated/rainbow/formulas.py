# Generated from the rainbow spec by `radarcodec generate`. Do not edit.
"""From stored codes to physical values, for single numbers and arrays alike."""

from __future__ import annotations

from typing import Any

import numpy as np

COMPRESSED_CONTENT_TYPES: dict[Any, np.dtype[Any]] = {1: np.dtype(">u1")}


PLAIN_CONTENT_TYPES: dict[Any, np.dtype[Any]] = {1: np.dtype(">u1")}


_FACTS: dict[tuple[str, str], dict[str, Any]] = {}
_FACTS["Compressed", "content"] = {
    "types": {"big": [">u1"]},
    "is_packed": True,
    "is_compound": True,
}
_FACTS["Plain", "content"] = {"types": {"big": [">u1"]}, "is_compound": True}
_FACTS["Blob", "lead"] = {"is_compound": True}
_FACTS["Blob", "compression"] = {"is_compound": True}
_FACTS["Blob", "tag_end"] = {"is_compound": True}
_FACTS["Blob", "body"] = {"is_compound": True}
_FACTS["Blob", "line_end"] = {"is_compound": True}
_FACTS["File", "xml"] = {"is_compound": True}
_FACTS["File", "blobs"] = {"is_compound": True}
_OUTSIDE_BULK = ("File", "Blob", "Compressed", "Plain")
