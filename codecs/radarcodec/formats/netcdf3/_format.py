"""netCDF classic that follows no radar convention."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise
from typing import Any

import radarcodec_generated.netcdf3
from radarcodec._document.binary.document import BinaryDocument
from radarcodec._format import Format
from radarcodec._volume import Volume
from radarcodec.runtime.binary.codec import Parsed
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.findings import Finding, Mend
from radarcodec_generated.netcdf3 import records
from radarcodec_generated.netcdf3.layout import CODEC


class Netcdf3Document(BinaryDocument[records.File]):
    format = "netcdf3"
    _codec = CODEC

    def _summary(self) -> dict[str, object]:
        root = self._root
        return {
            "version": f"CDF-{root.version}",
            "dimensions": [f"{item.name}={item.length or 'unlimited'}" for item in root.dimensions],
            "variables": [variable.name for variable in root.variables],
        }

    def _mends(self, profile: str | None, version: str | None) -> list[Mend]:
        from radarcodec.formats.netcdf3._mending import fill_value_mends

        return [*super()._mends(profile, version), *fill_value_mends(self.root)]

    def _further_findings(self, parsed: Parsed[records.File]) -> Iterator[Finding]:
        root = parsed.root

        def grows(variable: records.Variable) -> bool:
            return any(root.dimensions[index].length == 0 for index in variable.dimension_ids[:1])

        for before, after in pairwise(sorted(root.variables, key=grows)):
            if after.begin < before.begin:
                message = f"the netCDF library needs the data of {before.name} before {after.name}"
                yield Finding("error", "variables", "variable.begin.order", message)


def _read_volume(document: Netcdf3Document, **options: Any) -> Volume:
    raise RadarCodecError(
        "this file is open as plain netCDF classic, not as CfRadial, so it has no sweeps; "
        "its arrays are in root.variables"
    )


FORMAT = Format(
    radarcodec_generated.netcdf3,
    document=Netcdf3Document,
    volume=_read_volume,
    suffixes=(".nc",),
    sample="radarcodec.formats.netcdf3._sample:make",
)
