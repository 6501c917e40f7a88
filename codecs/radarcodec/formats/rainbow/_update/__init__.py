"""Writing the changes of a volume into a Rainbow 5 file."""

from __future__ import annotations

from typing import Any

from radarcodec._document.base import Document
from radarcodec._updating.changes import Changes
from radarcodec._volume import Sweep
from radarcodec.formats._binary.tables import Tables
from radarcodec.formats.rainbow._scan import Scan, Slice, number
from radarcodec.formats.rainbow._update import settings
from radarcodec.formats.rainbow._update.arrays import SliceEditor
from radarcodec.formats.rainbow._xml import Xml

_EMPTY_SLICE = """<slice refid="0">
         <slicedata>
            <rayinfo refid="startangle"/>
         </slicedata>
      </slice>"""


def update(document: Document[Any], changes: Changes) -> None:
    if not changes.is_structural:
        return
    salvage, root = Tables(document).salvage, document.root
    scan = Scan(root)
    xml, old, named = scan.xml, scan.readable(salvage), _named_blobs(scan.xml)
    sources = [None if isinstance(own, Sweep) else old[own.index] for own in changes.sweeps]
    order = _rearranged(scan, old, sources) if changes.is_rearranged else list(scan.slices)
    wanted = [settings.in_force(own or old[-1]) for own in order]
    if changes.is_rearranged:
        settings.bring_about(root, xml, wanted)  # Another slice may now be the first.
    was_rhi, scan = scan.kind == "ele", Scan(root, xml)
    scan.readable(salvage=True)
    is_rhi = settings.update_general(scan, changes)
    places = [place for place, own in enumerate(order) if own is None or own in old]
    for place, sweep in zip(places, changes.sweeps, strict=True):
        editor = SliceEditor(root, scan.slices[place], wanted[place], changes, max(named))
        if isinstance(sweep, Sweep):
            editor.fill(sweep, is_rhi)
        else:
            editor.change(sweep, is_rhi, is_rhi != was_rhi)
    xml.commit()
    settings.bring_about(root, xml, wanted)
    gone = named - _named_blobs(xml)
    root.blobs = [blob for blob in root.blobs if getattr(blob, "number", None) not in gone]
    # As bytes where that keeps an encoding other than UTF-8.
    root.xml = xml.content.decode() if xml.encoding == "utf-8" else xml.content


def _named_blobs(xml: Xml) -> set[int]:
    found = (number(element.attributes.get("blobid", "")) for element in xml.root.walk())
    return {int(own) for own in found if own >= 0}


def _rearranged(scan: Scan, old: list[Slice], sources: list[Slice | None]) -> list[Slice | None]:
    """The slices in their new order, with None for a new one. Unreadable ones keep their places."""
    xml, waiting, order = scan.xml, list(sources), []
    for own in scan.slices:
        count = len(waiting) if own is old[-1] else 1
        here: list[Slice | None] = waiting[:count] if own in old else [own]
        waiting = waiting[count:] if own in old else waiting
        order += here
        texts = [xml.source(source.element) if source else _EMPTY_SLICE for source in here]
        if texts:
            xml.replace(own.element, "\n      ".join(texts))
        else:
            xml.remove(own.element)
    xml.commit()
    (element, *_) = xml.root.all("scan")
    for index, own_slice in enumerate(element.all("slice")):
        xml.set_attribute(own_slice, "refid", str(index))
    for count_element in (own for own in element.walk() if own.tag == "numele"):
        xml.set_text(count_element, str(len(order)))
    xml.commit()
    return order
