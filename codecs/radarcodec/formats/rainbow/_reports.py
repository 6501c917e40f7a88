"""What `validate`, `info` and a conversion say of a Rainbow 5 file, beyond its spec."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Any

import numpy as np

from radarcodec._document.base import Document
from radarcodec.formats._binary.contradictions import sweep_findings
from radarcodec.formats._binary.tables import Tables
from radarcodec.formats.rainbow._scan import Scan, Slice, moment, number
from radarcodec.formats.rainbow._volume import POSITION, SETTINGS, ranges_of, read_volume
from radarcodec.formats.rainbow._xml import Xml
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.findings import Finding, Severity
from radarcodec_generated.quantities import POSSIBLE

_IN_VOLUME = {tag for tag, _, _ in SETTINGS.values()} | {
    "posangle", "rangestep", "start_range", "stoprange", "highprf", "lowprf", "stagger", "numele",
    "sectorscan", "antdirection", "gdrx_dp_proc_mode", "prtstaggering",
}  # fmt: skip


def _finding(severity: Severity, path: str, rule: str, message: str) -> Finding:
    return Finding(severity, path, rule, message, affects_reading=True)


def _words(error: RadarCodecError) -> str:
    return error.problem or f"expected {error.expected}, found {error.found}"


def check(document: Document[Any]) -> Iterator[Finding]:
    try:
        scan = Scan(Tables(document).root)
    except RadarCodecError as error:
        yield _finding("error", "xml", "xml.readable", _words(error))
        return
    if not scan.slices:
        yield _finding("warning", "xml", "volume.empty", "the scan has no slices")
    for key, name in POSITION.items():
        (low, high), text = POSSIBLE[key], scan.site.get(name)
        if not low <= number(text) <= high:
            message = f"the {key} is {text or 'not given'}, and should be {low:g} to {high:g}"
            yield _finding("warning", "xml", f"xml.{name}", message)
    if scan.element.attributes.get("datetimeendofslice") == "true":
        message = "datetimeendofslice is true, but the time of each slice is read as its start"
        yield _finding("warning", "xml", "xml.time.end", message)
    for own in scan.slices:
        yield from _slice_findings(own)
    if unnamed := _unnamed_blobs(scan):
        message = f"no slice names the blob {unnamed[0]}"
        yield Finding("warning", "blobs", "blob.unused", message, count=len(unnamed))
    yield from sweep_findings(lambda: [read_volume(document)])


def _slice_findings(own: Slice) -> Iterator[Finding]:
    for error in own.faults().values():
        yield _finding("error", own.path, "slice.array", _words(error))
    if not own.raw_data:
        yield _finding("warning", own.path, "slice.empty", "it has no rawdata")
    elif not (ranges_of(own)[1] > 0 and math.isfinite(ranges_of(own)[0])):
        yield _finding(
            "error", own.path, "slice.range", "it has no usable rangestep or start_range"
        )
    if math.isnan(own.number("posangle")):
        yield _finding("error", own.path, "slice.posangle", "it has no usable posangle")
    if np.isnat(moment(own.data)):
        yield _finding("warning", own.path, "slice.time", "it has no usable date and time")


def _unnamed_blobs(scan: Scan) -> list[int]:
    arrays = (e for own in scan.slices for e in (*own.ray_info.values(), *own.raw_data))
    named = {number(element.get("blobid")) for element in arrays}
    return [own for own in scan.blobs if own not in named]


def left_behind(document: Document[Any]) -> tuple[list[str], list[str]]:
    tables = Tables(document)
    scan, data, headers = Scan(tables.root), [], []
    if unnamed := _unnamed_blobs(scan):
        data.append(f"blobs that are no part of a sweep ({len(unnamed)})")
    if lost := len(scan.slices) - len(scan.readable(salvage=True)):
        data.append(f"slices without readable rays ({lost})")
    if tables.root.trailing.strip(b"\0\r\n"):
        data.append(f"bytes after the last blob ({len(tables.root.trailing)})")
    if any("stopangle" in own.ray_info for own in scan.slices):
        headers.append("the angles at which rays start and stop")
    tags = scan.inherited.keys() | {tag for own in scan.slices for tag in own.own}
    if others := sorted(tags - _IN_VOLUME):
        headers.append(f"other settings in the XML ({len(others)}, such as {others[0]})")
    return data, headers + ["the history in the XML"] * bool(scan.xml.root.first("history"))


def details(document: Document[Any]) -> dict[str, object]:
    top = Xml(Tables(document).root.xml).root
    return {"version": top.get("version"), "kind": top.get("type")}
