"""The WSR-98D document."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from radarcodec._binary_document import BinaryDocument, BinaryReader
from radarcodec._volume import Volume
from radarcodec.formats.wsr98d._volume import radial_table, read_volume
from radarcodec.runtime.binary.codec import Parsed
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.findings import Finding
from radarcodec_generated.wsr98d import enums, records
from radarcodec_generated.wsr98d.layout import CODEC


class Wsr98dDocument(BinaryDocument[records.Root]):
    _codec = CODEC

    def volume(self, **options: Any) -> Volume:
        if options:
            raise TypeError(f"a WSR-98D volume takes no options, but got {', '.join(options)}")
        if isinstance(self._root, records.Product):
            header = self._root.product_header
            raise RadarCodecError(
                f"this is a WSR-98D product (type {header.product_type}, {header.name!r}), "
                "not base data, so it has no sweeps; its content is in root.body"
            )
        return read_volume(self._current(), self._salvage)

    def _summary(self) -> dict[str, object]:
        root = self._root
        return {
            "kind": enums.GenericType(root.header.generic_type).name.lower().replace("_", " "),
            "version": f"{root.header.major_version}.{root.header.minor_version}",
            "site": " ".join(dict.fromkeys(filter(None, [root.site.code, root.site.name]))),
            "task": root.task.name,
        }

    def _further_findings(self, parsed: Parsed[records.Root]) -> Iterator[Finding]:
        if isinstance(parsed.root, records.Product):
            return
        radials, moments = radial_table(parsed), parsed.table(records.Moment)
        if not len(radials):
            yield Finding("warning", "radials", "volume.empty", "the file has no radials")
        elif not np.isin(
            radials["state"], [enums.RadialState.VOLUME_END, enums.RadialState.RHI_END]
        ).any():
            message = "no radial ends the volume, so the file may hold only part of it"
            yield Finding("info", "radials", "volume.no_end", message, "Table 3-1")
        cut_of_moment = radials["cut_number"][radials.rows_owning(moments)]
        types = moments["data_type"]
        for index in np.unique(cut_of_moment).tolist():
            if not 1 <= index <= len(parsed.root.cuts):
                continue
            stored = np.unique(types[cut_of_moment == index]).tolist()
            listed = [
                bit for bit in range(64) if parsed.root.cuts[index - 1].moments_mask >> bit & 1
            ]
            if stored != listed:
                message = f"the mask lists the moment types {listed}, but the radials hold {stored}"
                path = f"cuts[{index - 1}].moments_mask"
                yield Finding("warning", path, "cut.moments_mask.agrees", message, "Table 2-7")


READER = BinaryReader(Wsr98dDocument)
