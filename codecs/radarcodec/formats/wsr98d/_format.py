"""WSR-98D: its document and its parts."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from typing import Any

import numpy as np

import radarcodec_generated.wsr98d
from radarcodec._document.base import Document
from radarcodec._document.binary.document import BinaryDocument
from radarcodec._format import Format
from radarcodec._volume import Volume
from radarcodec.formats._binary.contradictions import sweep_findings
from radarcodec.formats._binary.rays import groups, known_options, placeholder_findings
from radarcodec.formats._binary.tables import Table
from radarcodec.formats.wsr98d._left_behind import data_left_behind, headers_left_behind
from radarcodec.formats.wsr98d._volume import (
    CLOCK_SLACK,
    PLACEHOLDER_START,
    AnyCut,
    known_times,
    radial_table,
    read_volume,
)
from radarcodec.runtime.binary.codec import Parsed
from radarcodec.runtime.binary.columns import Positions
from radarcodec.runtime.errors import RadarCodecError, within
from radarcodec.runtime.findings import Finding
from radarcodec.runtime.wording import listing
from radarcodec_generated.wsr98d import enums, records
from radarcodec_generated.wsr98d.formulas import UNSET
from radarcodec_generated.wsr98d.layout import CODEC

_HELD_ELEVATION = (
    enums.ScanType.PPI_VOLUME,
    enums.ScanType.SINGLE_PPI,
    enums.ScanType.SINGLE_SECTOR,
    enums.ScanType.SECTOR_VOLUME,
)
_ELEVATION_TOLERANCE = 0.5
_LONGEST_VOLUME = np.timedelta64(1, "h")


class Wsr98dDocument(BinaryDocument[records.Root]):
    format = "wsr98d"
    _codec = CODEC

    def _beyond_volume(self, options: Mapping[str, Any]) -> Iterator[str]:
        return (what for own in self._readable_files() for what in data_left_behind(own))

    def _metadata_beyond_volume(self) -> Iterator[str]:
        return (what for own in self._readable_files() for what in headers_left_behind(own))

    def _readable_files(self) -> Iterator[Parsed[Any]]:
        """`volumes` raises for a broken one when it is reached."""
        with suppress(RadarCodecError):
            yield from self._joined_files()

    def _joined_files(self) -> Iterator[Parsed[Any]]:
        parsed = self._current()
        while not isinstance(parsed.root, records.Product):
            yield parsed
            data = parsed.reading.data
            rest = data[len(data) - len(parsed.root.trailing) :]
            if not CODEC.recognises(rest):
                return
            try:
                # The root record keeps these as plain bytes, so writing to them would be lost.
                parsed = CODEC.parse(rest.toreadonly(), salvage=self._salvage)
            except RadarCodecError as error:
                error.problem = "another file follows the last radial, and cannot be read"
                raise within(error, "trailing") from None

    @contextmanager
    def _holder_of(self, number: int) -> Iterator[tuple[Document[Any], int]]:
        """Each further volume is a file of its own, in the bytes that trail the one before."""
        if not number:
            yield self, number
            return
        content, start = self.to_bytes(), -len(getattr(self._root, "trailing", b""))
        rest = self._editable_copy(content[start:])
        with rest._holder_of(number - 1) as found:
            yield found
        self._restore(content[:start] + rest.to_bytes())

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
            yield Finding(
                "warning", "radials", "volume.empty", "the file has no radials", "", 1, True
            )
        elif not np.isin(
            radials["state"], [enums.RadialState.VOLUME_END, enums.RadialState.RHI_END]
        ).any():
            message = "no radial ends the volume, so the file may hold only part of it"
            yield Finding("info", "radials", "volume.no_end", message, "Table 3-1")
        yield from _time_findings(
            parsed.root, radials, lambda: self._paths(parsed, records.Radial, records.ArrayRadial)
        )
        if parsed.root.task.scan_type in _HELD_ELEVATION:
            yield from _elevation_findings(parsed.root, radials)
        yield from sweep_findings(lambda: [read_volume(parsed, salvage=True)], of_elevation=False)
        cut_of_moment = radials["cut_number"][radials.rows_owning(moments)]
        types = moments["data_type"]
        for index, rows in _rows_by_cut(cut_of_moment):
            if not 1 <= index <= len(parsed.root.cuts):
                continue
            stored = np.unique(types[rows]).tolist()
            listed = [
                bit for bit in range(64) if parsed.root.cuts[index - 1].moments_mask >> bit & 1
            ]
            if stored != listed:
                message = f"the mask lists the moment types {listing(listed)}, "
                message += f"but the radials hold {listing(stored)}"
                path = f"cuts[{index - 1}].moments_mask"
                yield Finding("warning", path, "cut.moments_mask.agrees", message, "Table 2-7")


def _rows_by_cut(numbers: Any) -> list[tuple[int, Positions]]:
    return sorted({int(numbers[rows[0]]): rows for rows in groups(numbers)}.items())


def _time_findings(
    root: records.BaseData | records.PhasedArray, radials: Table, paths: Callable[[], list[str]]
) -> Iterator[Finding]:
    times, start, _ = known_times(root, radials, groups(radials["cut_number"]))
    yield from placeholder_findings("radial", np.flatnonzero(np.isnat(times)), paths)
    if start is None and root.task.start_time:
        rule = "task.start_time.placeholder"
        yield Finding("warning", "task.start_time", rule, PLACEHOLDER_START, affects_reading=True)
    if start is not None and len(known := times[~np.isnat(times)]):
        first = known.min().astype("M8[s]")
        if not -CLOCK_SLACK <= first - start <= _LONGEST_VOLUME:
            message = f"it is {start}Z, but the first radial is at {first}Z"
            yield Finding("warning", "task.start_time", "task.start_time.agrees", message)


def _elevation_findings(
    root: records.BaseData | records.PhasedArray, radials: Table
) -> Iterator[Finding]:
    """A radial names its cut by position, so dropping a cut block can mislabel those after it."""
    cuts: Sequence[AnyCut] = root.cuts
    elevations = radials["elevation"]
    for number, rows in _rows_by_cut(radials["cut_number"]):
        if not 1 <= number <= len(cuts):
            continue
        cut, angles = cuts[number - 1], elevations[rows]
        with np.errstate(invalid="ignore"):
            far = np.abs(angles.astype(np.float64) - cut.elevation) > _ELEVATION_TOLERANCE
        if cut.elevation != UNSET and far.all():
            message = f"it is {cut.elevation:.2f}, but the cut's first radial is at {angles[0]:.2f}"
            yield Finding(
                "warning",
                f"cuts[{number - 1}].elevation",
                "cut.elevation.agrees",
                message,
                "",
                1,
                True,
            )


def _volumes(document: Wsr98dDocument, **options: Any) -> Iterator[Volume]:
    """One, unless whole files were joined end to end."""
    known_options(options, [])
    if isinstance(document._root, records.Product):
        header = document._root.product_header
        raise RadarCodecError(
            f"this is a WSR-98D product (type {header.product_type}, {header.name!r}), "
            "not base data, so it has no sweeps; its content is in root.body"
        )
    for parsed in document._joined_files():
        yield read_volume(parsed, document._salvage)


FORMAT = Format(
    radarcodec_generated.wsr98d,
    document=Wsr98dDocument,
    volume=_volumes,
    write="radarcodec.formats.wsr98d._writer:encode",
    update="radarcodec.formats.wsr98d._update:update",
    suffixes=(".bin",),
    sample="radarcodec.formats.wsr98d._sample:make",
)
