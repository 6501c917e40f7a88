"""An ODIM_H5 file."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

from radarcodec._tree_document import TreeDocument, TreeReader
from radarcodec._volume import Volume
from radarcodec.formats.odim._arrays import lenient
from radarcodec.formats.odim._products import products
from radarcodec.formats.odim._volume import is_polar, volume_of
from radarcodec_generated.odim.views import File


class OdimDocument(TreeDocument[File]):
    format = "odim"
    _profiles = ("odim",)
    _containers = ("hdf5",)

    def volume(self, **options: Any) -> Volume:
        with self._naming_file():
            self._refuse_options(options)
            return self._traced(volume_of(self.root))

    def _beyond_volume(self, options: Mapping[str, Any]) -> Iterator[str]:
        root = self.root
        layers = [layer for dataset in root.datasets for layer in dataset.layers]
        groups: list[Any] = [root, *root.datasets, *layers]
        if names := sorted({name for group in groups for name in group.how.members}):
            yield f"the subgroups of how ({', '.join(names)})"
        if any("palette" in layer.members for layer in layers):
            yield "palettes"

    def _summary(self) -> dict[str, object]:
        what = self.root.what
        facts = {name: lenient(what, name) for name in ("object", "source")}
        if not is_polar(self.root):
            facts["nominal"] = " ".join(lenient(what, name) or "?" for name in ("date", "time"))
            facts["products"] = [repr(product).strip("<>") for product in products(self.root)]
        return super()._summary() | facts


READER = TreeReader(OdimDocument)
