"""CHILL: its document and its parts."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from datetime import timedelta
from typing import Any

import numpy as np

import radarcodec_generated.chill
from radarcodec._document.binary.document import BinaryDocument
from radarcodec._format import Format
from radarcodec._volume import Volume
from radarcodec.formats._binary.contradictions import sweep_findings
from radarcodec.formats._binary.rays import known_options, placeholder_findings
from radarcodec.formats._binary.tape_framing import framing_of
from radarcodec.formats.chill import _besides_sweeps
from radarcodec.formats.chill._housekeeping import Housekeeping
from radarcodec.formats.chill._left_behind import headers_left_behind
from radarcodec.formats.chill._repeated_settings import repeated_settings
from radarcodec.formats.chill._volume import Options, Tape
from radarcodec.runtime.binary.codec import Parsed
from radarcodec.runtime.findings import Finding
from radarcodec_generated.chill import records
from radarcodec_generated.chill.layout import CODEC


class ChillDocument(BinaryDocument[records.Root]):
    """What `radarcodec.open` returns for a CHILL tape."""

    format = "chill"
    _codec = CODEC

    def comments(self) -> list[str]:
        return _besides_sweeps.comments(self._current())

    def aircraft_tracks(
        self, *, utc_offset: float | timedelta = 0
    ) -> dict[str, _besides_sweeps.AircraftTrack]:
        parsed = self._current()
        return _besides_sweeps.aircraft_tracks(parsed, Housekeeping(parsed, utc_offset))

    def time_series(
        self, *, utc_offset: float | timedelta = 0
    ) -> Iterator[_besides_sweeps.Samples]:
        parsed = self._current()
        return _besides_sweeps.time_series(parsed, Housekeeping(parsed, utc_offset))

    def _beyond_volume(self, options: Mapping[str, Any]) -> Iterator[str]:
        table = self._current().table
        for what, record in (
            ("comments", records.Comment),
            ("time series", records.TimeSeries),
            ("records of unknown type", records.UnknownRecord),
            ("fields of unknown type", records.UnknownField),
        ):
            if count := len(table(record)):
                yield f"{what} ({count})"
        if tracks := self.aircraft_tracks():
            yield f"aircraft tracks ({len(tracks)})"

    def _metadata_beyond_volume(self) -> Iterator[str]:
        return headers_left_behind(self._current())

    def _summary(self) -> dict[str, object]:
        parsed = self._current()
        return {
            "framing": framing_of(self._root),
            "rays": len(parsed.table(records.Ray)),
            "comments": len(parsed.table(records.Comment)) or None,
            "aircraft": list(self.aircraft_tracks()) or None,
            "time_series": len(parsed.table(records.TimeSeries)) or None,
        }

    def _further_findings(self, parsed: Parsed[records.Root]) -> Iterator[Finding]:
        for kind, record in (("record", records.UnknownRecord), ("field", records.UnknownField)):
            codes = parsed.table(record)["code"].tolist()
            for code, path in zip(codes, self._paths(parsed, record) if codes else [], strict=True):
                message = (
                    f"a {kind} of the unknown type {code.decode('latin-1')!r} is kept in the "
                    "document, but is in no sweep"
                )
                yield Finding(
                    "warning", path, f"unknown_{kind}.code", message, "Section 7", 1, True
                )
        yield from placeholder_findings(
            "housekeeping",
            np.flatnonzero(np.isnat(Housekeeping(parsed).time)),
            lambda: self._paths(parsed, records.Housekeeping, records.Housekeeping1992),
        )
        yield from sweep_findings(lambda: Tape(parsed, Options()).volumes())
        yield from repeated_settings(parsed, lambda: self._paths(parsed, records.Ray))


def _volumes(document: ChillDocument, **options: Any) -> Iterator[Volume]:
    """Each volume, made when it is reached.

    The options are `latitude`, `longitude`, `altitude`, `calibration` (dBm for each of the
    256 counts), `utc_offset` (hours), `zdr_step` (dB), `nyquist_velocity` (m/s),
    `gate_spacing_ns` and `transmit_gate`. Each overrules the tape.
    """
    chosen = Options(**known_options(options, Options.__annotations__))
    return Tape(document._current(), chosen).volumes()


FORMAT = Format(
    radarcodec_generated.chill,
    document=ChillDocument,
    volume=_volumes,
    update="radarcodec.formats.chill._update:update",
    suffixes=(".tap",),
    sample="radarcodec.formats.chill._sample:make",
)
