"""One self-contained page of a file's bytes beside its fields, with their meanings from the spec.

All that comes from the file is data in one block of JSON, which the page's script only ever shows
as text. The page's policy allows that script, that style, and nothing else.
"""

from __future__ import annotations

import base64
import hashlib
import json
from collections import defaultdict
from collections.abc import Iterable
from pathlib import Path
from string import Template
from typing import Any

from radarcodec._catalogue.inspecting import Inspection
from radarcodec._document.field_tree import Buffer, Node
from radarcodec.runtime.findings import Finding
from radarcodec_tools.compiler.reference.field_meanings import Meanings

_PARTS = Path(__file__).with_name("file_page_parts")
_ROW = 16
_WHOLE_FILE, _WHOLE_STREAM, _WHOLE_FIELD = 1 << 16, 1 << 9, 1 << 8
"""Anything larger is shortened: a file or stream to its fields, and a field to its ends."""
_HEAD, _AROUND_A_FAULT, _MOST_OF_THE_CHOSEN = 6 * _ROW, 8 * _ROW, 1 << 20


def render(inspection: Inspection, everything: bool) -> str:
    meanings = Meanings(inspection.records_format)
    script, style = ((_PARTS / name).read_text("utf-8") for name in ("page.js", "page.css"))
    # In a script element only "<" can start markup, and JSON can spell it otherwise.
    data = json.dumps(_data(inspection, meanings, everything), separators=(",", ":"))
    return Template((_PARTS / "page.html").read_text("utf-8")).substitute(
        data=data.replace("<", "\\u003c"),
        script=script,
        style=style,
        script_hash=_hash(script),
        style_hash=_hash(style),
    )


def _hash(text: str) -> str:
    return "sha256-" + base64.b64encode(hashlib.sha256(text.encode()).digest()).decode()


def _data(inspection: Inspection, meanings: Meanings, everything: bool) -> dict[str, Any]:
    """page.js says what each key holds."""
    nodes = [node for root in inspection.roots for node in root.walk()]
    numbers = {node: number for number, node in enumerate(nodes)}
    parents = {child: node for node in nodes for child in node.children}
    in_buffer: dict[Buffer, list[Node]] = defaultdict(list)
    for node in nodes:
        in_buffer[node.buffer].append(node)
    buffers = {buffer: number for number, buffer in enumerate(in_buffer)}
    texts: dict[str, int] = {"": 0}

    def row(node: Node) -> list[Any]:
        parent = parents.get(node)
        extras: dict[str, Any] = {"role": node.role, "findings": list(map(_finding, node.findings))}
        # Most paths are the parent's and a step more, and leaving them out keeps the page small.
        step = node.name if node.name.startswith("[") else f".{node.name}"
        if parent is None or node.path != parent.path + step:
            extras["path"] = node.path
        meaning = node.meaning or meanings.of(*node.declared_as)
        return [
            numbers[parent] if parent else -1,
            *(
                texts.setdefault(text, len(texts))
                for text in (node.name, node.value, node.note, meaning)
            ),
            buffers[node.buffer],
            [edge for extent in node.extents for edge in (extent.start, len(extent))],
            *filter(None, [{k: v for k, v in extras.items() if v or k == "path"}]),
        ]

    rows, chosen = list(map(row, nodes)), inspection.chosen
    return {
        "name": Path(inspection.source.name).name or "standard input",
        "format": inspection.format,
        "wrappers": inspection.source.wrappers,
        "texts": list(texts),
        "nodes": rows,
        "buffers": [_buffer(buffer, own, chosen, everything) for buffer, own in in_buffer.items()],
        "faults": [numbers[node] for _, node in inspection.faults],
        "findings": [_finding(own) | {"node": numbers[node]} for own, node in inspection.findings],
        "chosen": numbers[chosen] if chosen else None,
    }


def _finding(finding: Finding) -> dict[str, Any]:
    keys = ("severity", "path", "message", "section", "count")
    return {key: getattr(finding, key) for key in keys}


def _buffer(
    buffer: Buffer, nodes: list[Node], chosen: Node | None, everything: bool
) -> dict[str, Any]:
    size = len(buffer.data)
    if everything or size <= (_WHOLE_STREAM if buffer.path else _WHOLE_FILE):
        kept = [range(size)]
    else:
        whole = set(chosen.walk()) if chosen else set()
        kept = _merged((part for node in nodes for part in _kept(node, node in whole)), size)
    pieces = [
        [own.start, base64.b64encode(buffer.data[own.start : own.stop]).decode()] for own in kept
    ]
    return {"path": buffer.path, "size": size, "pieces": pieces}


def _kept(node: Node, is_chosen: bool) -> Iterable[range]:
    for extent in node.extents:
        if node.role == "fault":
            yield range(extent.start - _AROUND_A_FAULT, extent.start + _AROUND_A_FAULT)
        elif node.role == "gap":
            yield extent[:1]
        elif len(extent) <= _WHOLE_FIELD:
            yield extent
        else:
            yield from (extent[: _MOST_OF_THE_CHOSEN if is_chosen else _HEAD], extent[-1:])


def _merged(extents: Iterable[range], size: int) -> list[range]:
    """In whole rows. It is not worth saying that a row or two between them are left out."""
    found: list[range] = []
    for extent in sorted(extents, key=lambda own: own.start):
        start, stop = max(extent.start, 0) // _ROW * _ROW, min(-(-extent.stop // _ROW) * _ROW, size)
        if found and start <= found[-1].stop + 2 * _ROW:
            found[-1] = range(found[-1].start, max(stop, found[-1].stop))
        elif start < stop:
            found.append(range(start, stop))
    return found
