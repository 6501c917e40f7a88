"""The envelope of a lossless JSON dump, which is the same for every format."""

from __future__ import annotations

import json
from typing import Any

from radarcodec._document.base import Document
from radarcodec.runtime.errors import RadarCodecError

DUMP_VERSION = 1


def dump_of(document: Document[Any]) -> dict[str, Any]:
    return {"radarcodec_dump": DUMP_VERSION, "format": document.format, **document._to_json()}


def read_dump(content: bytes) -> tuple[str, dict[str, Any]]:
    """The name of the format, and the keys inside the envelope."""
    dump = _parse(content)
    if not isinstance(dump, dict) or "radarcodec_dump" not in dump:
        raise RadarCodecError(
            expected="the output of `radarcodec dump --json`",
            found="JSON without the key 'radarcodec_dump'",
        )
    version, format = dump.pop("radarcodec_dump"), str(dump.pop("format", ""))
    if version != DUMP_VERSION:
        raise RadarCodecError(
            "this dump needs a later radarcodec" if isinstance(version, int) else "",
            expected=f"dump version {DUMP_VERSION}",
            found=repr(version),
        )
    return format, dump


def _parse(content: bytes) -> object:
    try:
        # Given bytes, json finds a byte-order mark and UTF-16, which shell redirection can write.
        return json.loads(content, object_pairs_hook=_without_duplicates)
    except json.JSONDecodeError as error:
        problem = f"line {error.lineno}, column {error.colno}: invalid JSON: {error.msg}"
    except UnicodeDecodeError as error:
        problem = f"not JSON in UTF-8 or UTF-16 (byte {error.start}); save it as UTF-8"
    except (RecursionError, ValueError) as error:
        problem = f"invalid JSON: {error}"
    raise RadarCodecError(problem)


def _without_duplicates(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    entries = dict(pairs)
    if len(entries) < len(pairs):
        keys = [key for key, _ in pairs]
        repeated = next(key for key in entries if keys.count(key) > 1)
        raise RadarCodecError(f"the key {repeated!r} stands twice in one JSON object")
    return entries
