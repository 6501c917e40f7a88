"""What `validate`, `info` and the report of a conversion say of an IRIS file."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from radarcodec._document.base import Document
from radarcodec.formats._binary.tables import Tables
from radarcodec.formats.iris import _types
from radarcodec.runtime.findings import Finding
from radarcodec_generated.iris import records


def details(document: Document[Any]) -> dict[str, object]:
    ingest = Tables(document).root.ingest
    return {
        "version": ingest.configuration.iris_version,
        "site": ingest.configuration.site_name.strip(),
        "task": ingest.task.identity.name.strip(),
    }


def _listed(kinds: list[int]) -> str:
    return ", ".join(map(_types.name_of, kinds)) or "nothing"


def _lost_sweeps(root: records.Root) -> str:
    """A file that is cut off between two sweeps shows no other sign of it."""
    found, done = len(root.sweeps), root.ingest.configuration.sweeps_done
    is_by_sweep = root.product.configuration.recording.flags & 1
    if isinstance(root, records.RawProduct) or is_by_sweep or found >= done:
        return ""
    return f"the file is cut off after {found} of the {done} sweeps that were scanned"


def check(document: Document[Any]) -> Iterator[Finding]:
    root = Tables(document).root
    listed = _types.types_in(root.ingest.task.processor.data_types)
    if not root.sweeps:
        yield Finding("warning", "sweeps", "volume.empty", "the file has no sweeps", "", 1, True)
    if lost := _lost_sweeps(root):
        yield Finding("error", "sweeps", "volume.cut_off", lost, "", 1, True)
    for index, sweep in enumerate(root.sweeps):
        if not isinstance(sweep, records.Sweep):
            continue
        path, headers = f"sweeps[{index}].content.headers", sweep.content.headers
        if (stored := [header.data_type for header in headers]) != listed:
            message = f"the task lists {_listed(listed)}, but the sweep has {_listed(stored)}"
            yield Finding("warning", path, "sweep_data.headers.agree", message, "dsp_data_mask")
        for place, header in enumerate(headers):
            kind = header.data_type
            if kind in _types.RECORDS and header.bits != (bits := _types.bits_of(kind)):
                message = f"it is {header.bits}, but a gate of {_types.name_of(kind)} has {bits}"
                rule = "data_header.bits.agrees"
                yield Finding("error", f"{path}[{place}].bits", rule, message, "Constants", 1, True)
        for place, head in enumerate(sweep.content_heads or ()):
            if head.record is not None:
                message = f"it is {head.record}, so records may be lost or out of order"
                path = f"sweeps[{index}].content_heads[{place}].record"
                yield Finding(
                    "warning", path, "record_head.record.agrees", message, "raw_prod_bhdr"
                )
                break


def left_behind(document: Document[Any]) -> tuple[Iterator[str], Iterator[str]]:
    tables = Tables(document)
    return _data(tables.root), _headers(tables)


def _data(root: records.Root) -> Iterator[str]:
    if lost := _lost_sweeps(root):
        yield f"later sweeps ({lost})"
    if any(root.trailing):
        yield f"bytes after the last sweep ({len(root.trailing)})"


def _headers(tables: Tables) -> Iterator[str]:
    task = tables.root.ingest.task
    yield "the angles at which rays begin and end"
    yield "the product's configuration, the task's schedule and the processor's other settings"
    if task.comments.strip():
        yield "the task's comments"
    mask = task.processor.data_types
    if mask.mask_0 & 1 and mask.extended_header_type == 1:
        yield "the pedestal's angles and the velocity correction in the extended headers"
    elif mask.mask_0 & 1 and mask.extended_header_type:
        yield "the customer's own extended headers"
