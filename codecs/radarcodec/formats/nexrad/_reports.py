"""What `info`, `validate` and a conversion say of a file beyond its spec and its volume."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from radarcodec._document.base import Document
from radarcodec.formats._binary.tables import Tables
from radarcodec.formats.nexrad._volume.compressed_radials import plain_copy, with_plain_radials
from radarcodec.formats.nexrad._volume.records import all_messages, first_messages
from radarcodec.formats.nexrad._volume.sweeps import cuts_among, radials_in
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.findings import Finding
from radarcodec_generated.nexrad.enums import Channel, RadialState

_MESSAGES = {
    3: "the performance data",
    13: "the clutter bypass map",
    15: "the clutter filter map",
    18: "the adaptation data",
    32: "the table of PRFs",
}
_BLOCKS = {
    "status": "the status messages",
    "cut": "the thresholds and sectors of the coverage pattern",
    "console_message": "the console messages",
    "volume_block": "the calibration constants",
    "legacy_radial": "the calibration constants",
    "radial_block": "the noise levels of radials",
    "other_block": "data blocks of unknown kinds",
}


def details(document: Document[Any]) -> dict[str, object]:
    return with_plain_radials(document, _details)


def _details(file: Tables) -> dict[str, object]:
    messages = first_messages(file) if hasattr(file.root, "records") else file
    status, header = messages["status"], getattr(file.root, "header", None)
    builds = status.values("build")[status["channel"] >> Channel.OPEN_HARDWARE & 1 == 1]
    facts = {
        "version": header and header.version.rstrip("."),
        "site": header and header.station.strip(),
        "build": next((f"{build:g}" for build in builds if build > 0), None),
        "position": "message 1 gives none" if len(messages["legacy_radial"]) else None,
    }
    return {key: fact for key, fact in facts.items() if fact}


def check(document: Document[Any]) -> Iterator[Finding]:
    file = Tables(document)
    path = "records" if hasattr(file.root, "records") else "messages"
    messages = all_messages(file)
    try:
        radials = radials_in(_with_radials(document, messages))
    except RadarCodecError as error:
        yield Finding("error", path, "volume.unreadable", error.problem, affects_reading=True)
        return
    if not len(radials):
        yield Finding("warning", path, "volume.empty", "the file has no radials", "", 1, True)
        return
    if not np.isin(radials["state"], [RadialState.VOLUME_END, RadialState.BAD_VOLUME_END]).any():
        message = "no radial ends the volume, so the file may hold only part of it"
        yield Finding("info", path, "volume.no_end", message, "Table III-C")
    numbers, cuts = radials["radial_number"].astype(np.int64), radials["cut_number"]
    for rays in cuts_among(radials):
        if (np.diff(numbers[rays]) != 1).any():
            message = f"the radials of cut {cuts[rays.start]} are not numbered one after another"
            yield Finding("warning", path, "cut.radials.missing", message)


def _with_radials(document: Document[Any], messages: Tables) -> Tables:
    return plain_copy(document) if len(messages["compressed_radial"]) else messages


def left_behind(document: Document[Any]) -> tuple[list[str], list[str]]:
    file = Tables(document)
    messages = _with_radials(document, all_messages(file))
    long = len(messages["sized_message"]) + len(messages["long_message"])
    counts = {
        "model data and other long messages": long,
        "moments that cannot be decoded": messages["other_block"]["kind"].tolist().count(b"D"),
        "bytes after the last message": len(bytes(file.root.trailing).rstrip(b"\0")),
    }
    kinds = sorted(set(messages["other_message"]["message_type"].tolist()) - {0})
    headers = [_MESSAGES.get(kind, f"messages of type {kind}") for kind in kinds]
    headers += [what for block, what in _BLOCKS.items() if len(messages[block])]
    return [f"{what} ({count})" for what, count in counts.items() if count], headers
