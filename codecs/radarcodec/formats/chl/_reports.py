"""What `validate`, `info` and a conversion say of a CSU-CHILL archive file, beyond its spec."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from typing import Any

from radarcodec._document.base import Document
from radarcodec.formats._binary.contradictions import sweep_findings
from radarcodec.formats._binary.tables import Tables
from radarcodec.formats.chl._stretches import sweeps_in
from radarcodec.formats.chl._sweep_table import places
from radarcodec.formats.chl._volume import read_volume
from radarcodec.runtime.findings import Finding
from radarcodec_generated.chl import records

_DATA = {
    records.TrackInfo: "positions of vehicles",
    records.TransmitterSample: "samples of the transmitted pulse",
    records.OtherBlock: "blocks of unknown kinds",
}
_HEADERS = {
    records.EventNotice: "event notices",
    records.IwrfEvent: "event notices",
    records.TransmitterInfo: "the transmitter's settings",
    records.AntennaCorrection: "antenna corrections",
    records.PhaseCode: "phase codes",
    records.ClutterFilter: "clutter filters",
    records.ArchiverControl: "the archiver's settings",
    records.FieldScale: "the descriptions of fields",
    records.ScanSegment: "the plan of the scan",
    records.Ray: "the widths and numbers of rays",
}
_NEEDED: tuple[tuple[type, Any, str], ...] = (
    (records.ProcessorInfo, "error", "no processor_info precedes it, so its gates have no range"),
    (records.ScanSegment, "warning", "no scan_segment precedes it, so its mode is a guess"),
    (records.RadarInfo, "warning", "no radar_info precedes it"),
)


def check(document: Document[Any]) -> Iterator[Finding]:
    root = Tables(document).root
    blocks, sweeps = root.blocks, sweeps_in(root.blocks)
    if not sweeps:
        yield Finding("warning", "blocks", "volume.empty", "the file has no rays", "", 1, True)
    for kind, severity, message in _NEEDED if sweeps else ():
        if kind not in (first := sweeps[0][0]).settings:
            index = next(at for at, block in enumerate(blocks) if block is first.rays[0])
            yield Finding(severity, f"blocks[{index}]", "ray.settings", message, "", 1, True)
    segments, tables = places(root)
    stated = getattr(blocks[0], "sweep_table_offset", None) if blocks else None
    if not tables:
        message = "there is no sweep table, so the file may hold only part of the volume"
        yield Finding("warning" if stated else "info", "blocks", "volume.no_end", message)
    elif stated not in (None, *tables):
        message = f"it is {stated}, but the sweep table is at {tables[-1]}"
        yield Finding("warning", "blocks[0].sweep_table_offset", "sweep_table.found", message)
    starts = set(segments)
    for index, block in enumerate(blocks):
        if isinstance(block, records.SweepTable):
            for offset in (own for own in block.offsets.tolist() if own not in starts):
                message = f"no scan segment starts at {offset}"
                yield Finding("warning", f"blocks[{index}].offsets", "sweep_table.offsets", message)
    yield from sweep_findings(lambda: [read_volume(document)])


def left_behind(document: Document[Any]) -> tuple[list[str], list[str]]:
    root = Tables(document).root
    counts = Counter(map(type, root.blocks))
    data = [f"{words} ({counts[kind]})" for kind, words in _DATA.items() if counts[kind]]
    if root.trailing.strip(b"\0"):
        data.append(f"bytes after the last block ({len(root.trailing)})")
    headers = [words for kind, words in _HEADERS.items() if counts[kind]]
    sweeps = sweeps_in(root.blocks)
    radars = [own.settings.get(records.RadarInfo) for sweep in sweeps for own in sweep]
    if any(radar is not radars[0] and radar != radars[0] for radar in radars):
        headers.append("later changes to the radar's description")
    for kind in (records.ProcessorInfo, records.Calibration):
        pairs = ((s[0].settings.get(kind), own.settings.get(kind)) for s in sweeps for own in s)
        if any(first is not later and first != later for first, later in pairs):
            headers.append("changes to settings within a sweep")
    return data, headers


def details(document: Document[Any]) -> dict[str, object]:
    header = next(iter(Tables(document).root.blocks), None)
    if not isinstance(header, records.FileHeader):
        return {}
    major, minor = divmod(header.version, 1 << 16)
    return {"version": f"{major}.{minor}", "creator": header.creator}
