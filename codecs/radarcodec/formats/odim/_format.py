"""ODIM_H5: its document and its parts."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import Any

import radarcodec_generated.odim
from radarcodec._document.tree.document import TreeDocument
from radarcodec._format import Format
from radarcodec._volume import Volume
from radarcodec.formats.odim._arrays import lenient
from radarcodec.formats.odim._left_behind import data_beyond, metadata_beyond
from radarcodec.formats.odim._products import products
from radarcodec.formats.odim._salvage import restore_names
from radarcodec.formats.odim._volume import is_polar, parts_in, volume_of
from radarcodec.formats.odim._volume.times import of_volume
from radarcodec.runtime.containers.nodes import Group
from radarcodec.runtime.findings import Finding
from radarcodec.runtime.tree.views import GroupView
from radarcodec_generated.odim.views import File


class OdimDocument(TreeDocument[File]):
    format = "odim"
    _profiles = ("odim",)
    _containers = ("hdf5",)

    @classmethod
    def _restore_names(cls, root: Group) -> None:
        restore_names(root)

    def _further_findings(self, checked: GroupView) -> Iterator[Finding]:
        """What takes all the times or rays of a sweep to tell, and so is no rule of the spec."""
        parts = parts_in(self.root) if is_polar(self.root) else []
        clocks = [part.rays.clock for part in parts]
        placeholders = [found for clock in clocks for found in clock.placeholders()]
        for found in (*of_volume(self.root, [clock.moment for clock in clocks]), *placeholders):
            table = found.group._item_named(found.name).source
            yield Finding(
                "warning", found.path, "placeholder", found.message, table, affects_reading=True
            )
        for earlier, part in pairwise(parts):
            if part.dataset is earlier.dataset:
                message = "its rays are not those of the other layers, so it is a sweep of its own"
                path = part.layers[0]._path
                yield Finding("warning", path, "layer_rays", message, "section 5.1", 1, True)

    def _beyond_volume(self, options: Mapping[str, Any]) -> Iterator[str]:
        return data_beyond(self.root, parts_in(self.root))

    def _metadata_beyond_volume(self) -> Iterator[str]:
        return metadata_beyond(self.root, parts_in(self.root))

    def _summary(self) -> dict[str, object]:
        what = self.root.what
        facts = {name: lenient(what, name) for name in ("object", "source")}
        if not is_polar(self.root):
            facts["nominal"] = " ".join(lenient(what, name) or "?" for name in ("date", "time"))
            facts["products"] = [repr(product).strip("<>") for product in products(self.root)]
        return super()._summary() | facts


def _read_volume(document: OdimDocument, **options: Any) -> Volume:
    with document._naming_file():
        document._refuse_options(options)
        return volume_of(document.root)


FORMAT = Format(
    radarcodec_generated.odim,
    document=OdimDocument,
    volume=_read_volume,
    write="radarcodec.formats.odim._writer:encode",
    update="radarcodec.formats.odim._update:update",
    suffixes=(".h5", ".hdf5", ".hdf"),
    options=("version", "compression"),
    sample="radarcodec.formats.odim._sample:make",
)
