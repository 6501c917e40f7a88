"""The envelope of a lossless JSON dump, which is the same for every format."""

from __future__ import annotations

import json
from typing import Any

from radarcodec import Document, RadarCodecError
from radarcodec._catalogue.opening import READERS, unknown_format
from radarcodec._catalogue.own_formats import package_from, registered
from radarcodec_tools.cli.family import family_of

DUMP_VERSION = 1


def dump_of(document: Document[Any]) -> dict[str, Any]:
    content = family_of(document.format).to_json(document)
    return {"radarcodec_dump": DUMP_VERSION, "format": document.format, **content}


def build_from(content: bytes, spec: str | None = None) -> bytes:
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
    if spec is not None and (name := package_from(spec)._SPEC_NAME) != format:
        raise RadarCodecError(expected=f"a dump of {name}, by {spec}", found=f"one of {format!r}")
    if spec is None and format not in READERS and format not in registered():
        error = unknown_format(format)
        error.problem += " (a format of your own needs --spec)"
        raise error
    return family_of(format).from_json(spec or format, dump)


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
