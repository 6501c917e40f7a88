"""Universal Format: its document and its parts."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

import radarcodec_generated.uf
from radarcodec._document.binary.document import BinaryDocument
from radarcodec._format import Format
from radarcodec._volume import Volume
from radarcodec.formats._binary.contradictions import sweep_findings
from radarcodec.formats._binary.rays import known_options, placeholder_findings
from radarcodec.formats._binary.tables import Tables
from radarcodec.formats._binary.tape_framing import framing_of
from radarcodec.formats.uf._headers import nyquist_speeds, text_of
from radarcodec.formats.uf._left_behind import data_left_behind, headers_left_behind
from radarcodec.formats.uf._volume import Rays, local_zones, ray_starts
from radarcodec.runtime.binary.codec import Parsed
from radarcodec.runtime.findings import Finding
from radarcodec_generated.uf import records
from radarcodec_generated.uf.layout import CODEC


class UfDocument(BinaryDocument[records.Root]):
    format = "uf"
    _codec = CODEC

    def _beyond_volume(self, options: Mapping[str, Any]) -> Iterator[str]:
        return data_left_behind(self._current())

    def _metadata_beyond_volume(self) -> Iterator[str]:
        return headers_left_behind(self._current())

    def _summary(self) -> dict[str, object]:
        headers = self._current().table(records.MandatoryHeader)
        site = text_of(headers["radar_name"][0]) if len(headers) else None
        summary = {"framing": framing_of(self._root), "records": len(headers), "site": site}
        return summary | ({"words": "little-endian"} if self._root.endian == "little" else {})

    def _further_findings(self, parsed: Parsed[records.Root]) -> Iterator[Finding]:
        table, starts = (
            parsed.table(records.UfRecord),
            ray_starts(parsed.table(records.MandatoryHeader)),
        )
        first = np.flatnonzero(starts)
        ray = np.cumsum(starts) - 1
        held = {
            "fields_in_ray": np.bincount(ray, table["field_count"]),
            "records_in_ray": np.bincount(ray),
        }
        for name, counts in held.items():
            stated = table[name][first]
            wrong = np.flatnonzero(stated != counts)
            paths = self._paths(parsed, records.UfRecord) if len(wrong) else []
            for at in wrong:
                message = f"the ray has {counts[at]:.0f}, but says {stated[at]}"
                path = f"{paths[first[at]]}.{name}"
                yield Finding("warning", path, f"uf_record.{name}.agrees", message)
        for zone in local_zones(parsed.table(records.MandatoryHeader)["time_zone"]):
            message = f"the clock's zone is {zone!r}; times are taken as UTC without utc_offset"
            yield Finding("warning", "", "mandatory_header.time_zone.utc", message, "", 1, True)
        rays = Rays(parsed)
        yield from placeholder_findings(
            "mandatory_header",
            first[rays.placeholder_times()],
            lambda: self._paths(parsed, records.MandatoryHeader),
        )
        yield from sweep_findings(rays.volumes)
        yield from self._nyquist_findings(parsed)

    def _nyquist_findings(self, parsed: Parsed[records.Root]) -> Iterator[Finding]:
        """UF does not tell of a second PRT or of alternating polarisations, so much is allowed."""
        tables = Tables(parsed)
        bodies = tables[records.FieldBody]
        stated = nyquist_speeds(bodies, tables[records.VelocityWords])
        wavelength, prt = bodies.values("wavelength"), bodies.values("prt")
        given = np.where((wavelength > 0) & (prt > 0), wavelength / 100 / (4 * prt / 1e6), np.nan)
        wrong = np.flatnonzero((stated < 0.4 * given) | (stated > 16 * given))
        paths = self._paths(parsed, records.Field) if len(wrong) else []
        for at, field in zip(wrong, tables[records.Field].rows_owning(bodies)[wrong], strict=True):
            message = (
                f"it is {stated[at]:.4g} m/s, but a PRT of {prt[at]:.0f} us at a wavelength of "
                f"{wavelength[at]:.4g} cm gives {given[at]:.4g} m/s"
            )
            path = f"{paths[field]}.body.specific.nyquist"
            yield Finding("warning", path, "velocity_words.nyquist.agrees", message)


def _volumes(document: UfDocument, **options: Any) -> Iterator[Volume]:
    """Takes `utc_offset`: the hours by which the file's clock is ahead of UTC."""
    return Rays(document._current(), **known_options(options, ["utc_offset"])).volumes()


FORMAT = Format(
    radarcodec_generated.uf,
    document=UfDocument,
    volume=_volumes,
    write="radarcodec.formats.uf._writer:encode",
    update="radarcodec.formats.uf._update:update",
    suffixes=(".uf",),
    sample="radarcodec.formats.uf._sample:make",
)
