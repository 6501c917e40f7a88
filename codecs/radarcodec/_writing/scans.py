"""A volume made ready for writing: sweeps of codes, with their metadata."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec._writing.gates import Gates
from radarcodec._writing.report import Report
from radarcodec.runtime.errors import RadarCodecError

POSITION = ("latitude", "longitude", "altitude")
CALIBRATION = "r_calib_"
CALIBRATION_INDEX = "r_calib_index"
BY_SWEEP = "_by_sweep"
"""Ends the name under which CfRadial holds what it would have only one of."""


@dataclass(frozen=True, eq=False, kw_only=True)
class Scan:
    """`path` names the source's sweep in reports. `metadata` is what differs from the volume's."""

    path: str
    mode: str
    fixed_angle: float
    azimuth: NDArray[np.float64]
    elevation: NDArray[np.float64]
    time: NDArray[np.datetime64]
    fields: list[Gates]
    metadata: dict[str, Any]

    @property
    def count(self) -> int:
        return len(self.azimuth)

    @property
    def is_rhi(self) -> bool:
        return self.mode.endswith("rhi") or self.mode == "elevation_surveillance"

    def is_per_ray(self, value: object) -> bool:
        return isinstance(value, np.ndarray) and value.shape[:1] == (self.count,)

    def rows(self, rows: NDArray[np.intp], blank: NDArray[np.bool_] | None = None) -> Scan:
        return replace(
            self,
            azimuth=self.azimuth[rows],
            elevation=self.elevation[rows],
            time=self.time[rows],
            fields=[gates.rows(rows, blank) for gates in self.fields],
            metadata={
                key: value[rows] if self.is_per_ray(value) else value
                for key, value in self.metadata.items()
                if key != "first_ray"
            },
        )


@dataclass(eq=False, kw_only=True)
class Draft:
    """What a writer gets. Position and everything that the user gave are in `metadata`."""

    scans: list[Scan]
    metadata: dict[str, Any]
    report: Report
    file_name: str = ""
    placed: set[str] = field(default_factory=set)
    """The keys that the writer has asked for."""

    def value(self, key: str, scan: Scan | None = None) -> Any:
        """The sweep's own, or else the volume's; of several calibrations, each ray's."""
        self.placed.add(key)
        if scan and key in scan.metadata:
            return scan.metadata[key]
        found: Any = self.metadata.get(key)
        if scan and key.startswith(CALIBRATION) and np.ndim(found) == 1:
            index = np.asarray(scan.metadata.get(CALIBRATION_INDEX, np.nan), np.float64)
            if ((index >= 0) & (index < len(np.asarray(found)))).all():
                return np.asarray(found)[index.astype(np.intp)]
        return found

    def per_ray(self, key: str, scan: Scan) -> NDArray[np.float64]:
        """NaN where it is not known."""
        found = numbers(key, self.value(key, scan))
        if found.shape not in ((), (scan.count,)):
            found = np.asarray(self._typical(key, found))
        return np.broadcast_to(found, scan.count)

    def number(self, key: str, scans: Iterable[Scan]) -> float:
        """One number for all these sweeps, NaN if there is none. Reports it if they have more."""
        found = [numbers(key, self.value(key, scan)).ravel() for scan in scans]
        return self._typical(key, np.concatenate(found))

    def _typical(self, key: str, found: NDArray[np.float64]) -> float:
        known = np.sort(found[np.isfinite(found)])
        if not known.size:
            return np.nan
        if not np.isclose(known[0], known[-1], rtol=1e-6, atol=0):
            self.report.note(
                "dropped", key, "it varies, but the target has one; the median is kept"
            )
        return float(known[len(known) // 2])

    def text(self, key: str, scans: Iterable[Scan]) -> str:
        found = [self.value(key, scan) for scan in scans]
        texts = list(dict.fromkeys(str(text) for text in found if text is not None))
        if len(texts) > 1:
            self.report.note("dropped", key, "it varies, but the target has one; the first is kept")
        return texts[0] if texts else ""

    def report_unplaced(self) -> None:
        """For a target that has no room for further metadata."""
        keys = dict.fromkeys(k for owner in (self, *self.scans) for k in owner.metadata)  # type: ignore[attr-defined]
        left = [key for key in keys if key not in self.placed and key not in _NO_LOSS]
        if left:
            self.report.note(
                "dropped", "metadata", f"the target has no place for {', '.join(left)}"
            )
        for gates in self.all_fields():
            if left := [key for key in gates.details if key not in _NAMES]:
                message = f"the target has no place for its {', '.join(left)}"
                self.report.note("dropped", gates.name, message)

    def all_fields(self) -> Iterator[Gates]:
        return (gates for scan in self.scans for gates in scan.fields)

    def by_name(self) -> dict[str, list[Gates]]:
        found: dict[str, list[Gates]] = {}
        for gates in self.all_fields():
            found.setdefault(gates.name, []).append(gates)
        return found

    def span(
        self, scans: Iterable[Scan] | None = None
    ) -> tuple[np.datetime64, np.datetime64] | None:
        """The times of the first and last ray or, failing that, the volume's stated start."""
        times = np.concatenate([scan.time for scan in scans or self.scans])
        if (known := times[~np.isnat(times)]).size:
            return known.min(), known.max()
        if scans is not None:
            whole = self.span()
            return whole and (whole[0], whole[0])
        start = self.metadata.get("time_coverage_start")
        return None if start is None else (start, start)


# The rays, or the names of the fields, say the same.
_NO_LOSS = ("first_ray", "time_coverage_start", CALIBRATION_INDEX)
_NAMES = ("long_name", "standard_name", "proposed_standard_name")


def numbers(key: str, value: object) -> NDArray[np.float64]:
    """Metadata as numbers. What the user gives may be text."""
    try:
        listed = value.split(",") if isinstance(value, str) and "," in value else value
        return np.asarray(np.nan if value is None else listed, np.float64)
    except (TypeError, ValueError):
        raise RadarCodecError(path=key, expected="a number", found=repr(value)) from None


def truth(key: str, value: object) -> bool:
    word = str(value).strip().lower()
    if word not in ("true", "false", "1", "0", "yes", "no"):
        raise RadarCodecError(path=key, expected="true or false", found=repr(value))
    return word in ("true", "1", "yes")


def same(left: Any, right: Any) -> bool:
    left, right = np.asarray(left), np.asarray(right)
    with_gaps = left.dtype.kind == right.dtype.kind and left.dtype.kind in "fM"
    # With an axis, because numpy 2.0 fails on single values of unlike types.
    return bool(np.array_equal(left[None], right[None], equal_nan=with_gaps))


def steady(value: Any) -> Any:
    """One value in place of an array that holds nothing else."""
    if isinstance(value, np.ndarray) and value.ndim == 1 and value.size:
        return value[0].item() if same(value[1:], value[:-1]) else value
    return value


def free_name(wanted: str, taken: Iterable[str] | Mapping[str, object]) -> str:
    used, name, number = set(taken), wanted, 1
    while name in used:
        number += 1
        name = f"{wanted}_{number}"
    return name
