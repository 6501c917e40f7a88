"""A volume made ready for writing: sweeps of codes, with their metadata."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from radarcodec._convert.gates import Gates
from radarcodec._convert.report import Report
from radarcodec._volume.angles import circular_median
from radarcodec._volume.origin import Origin
from radarcodec._volume.quantities import claim_of
from radarcodec._volume.settings import (
    BY_SWEEP,
    FIELD_SETTINGS,
    PRF_SETTINGS,
    Label,
    own_settings,
    same,
    standard_unit,
)
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.findings import Finding

CALIBRATION = "r_calib_"
CALIBRATION_INDEX = "r_calib_index"
_CIRCULAR = ("longitude", "heading", "rotation", "r_calib_system_phidp")
# Settings that differ by less are the same: most files hold them in float32.
_BLUR = 1e-6


class Prfs(NamedTuple):
    """In hertz, NaN where there is none."""

    first: float
    second: float
    mode: str
    """fixed, dual or staggered; empty if the source does not say."""

    @property
    def high(self) -> float:
        return float(np.fmax(self.first, self.second))

    @property
    def low(self) -> float:
        """NaN unless there are two."""
        return float(np.minimum(self.first, self.second))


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

    @property
    def in_transition(self) -> NDArray[np.bool_]:
        """The rays that the antenna took on its way from another sweep."""
        flags = self.metadata.get("antenna_transition", 0)
        is_usable = not np.ndim(flags) or np.shape(flags) == (self.count,)
        return np.broadcast_to(np.asarray(flags if is_usable else 0) == 1, self.count)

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
    origins: Sequence[Origin] = ()
    labels: dict[str, Label] = field(default_factory=dict)
    placed: set[str] = field(default_factory=set)
    """The keys that the writer has asked for."""
    given: Collection[str] = ()
    """The keys that the user gave."""
    is_version_chosen: bool = False
    """The user asked for the version that the writer is given. Otherwise it is the default."""
    key_of: Callable[[Finding], str | None] = field(default=lambda finding: None)
    """A writer sets this to give the key of the metadata that would cure a finding in its file."""

    def value(self, key: str, scan: Scan | None = None, gates: Gates | None = None) -> Any:
        """The field's own, else the sweep's, else the volume's; of calibrations, each ray's."""
        if scan and gates and key in FIELD_SETTINGS:
            own = own_settings(self.metadata | scan.metadata, gates.name)
            if key in own or (key in PRF_SETTINGS and own.keys() & set(PRF_SETTINGS)):
                self.placed.add(f"{gates.name}_{key}")
                return own.get(key)
        self.placed.add(key)
        if scan and key in scan.metadata:
            return scan.metadata[key]
        found: Any = self.metadata.get(key)
        if scan and key.startswith(CALIBRATION) and np.ndim(found) == 1:
            index = np.asarray(scan.metadata.get(CALIBRATION_INDEX, np.nan), np.float64)
            if ((index >= 0) & (index < len(np.asarray(found)))).all():
                return np.asarray(found)[index.astype(np.intp)]
        return found

    def label(self, key: str) -> Label:
        """The unit of any key, and the description of one that no standard has."""
        if (unit := standard_unit(key)) is not None:
            return Label(unit)
        for gates in self.all_fields():
            for setting in own_settings({key: 0}, gates.name):
                return Label(standard_unit(setting) or "", f"{setting} of {gates.name}")
        return self.labels.get(key.removesuffix(BY_SWEEP), Label())

    def per_ray(self, key: str, scan: Scan, gates: Gates | None = None) -> NDArray[np.float64]:
        """NaN where it is not known."""
        found = numbers(key, self.value(key, scan, gates))
        if found.shape not in ((), (scan.count,)):
            found = np.asarray(self._typical(key, found))
        return np.broadcast_to(found, scan.count)

    def number(self, key: str, scans: Iterable[Scan], gates: Gates | None = None) -> float:
        """One number for all these sweeps, NaN if there is none. Reports it if they have more."""
        found = [self._of_real_rays(key, scan, gates) for scan in scans]
        return self._typical(key, np.concatenate(found))

    def _of_real_rays(self, key: str, scan: Scan, gates: Gates | None) -> NDArray[np.float64]:
        found = numbers(key, self.value(key, scan, gates))
        real = ~scan.in_transition
        return found[real].ravel() if scan.is_per_ray(found) and real.any() else found.ravel()

    def _typical(self, key: str, found: NDArray[np.float64]) -> float:
        known = np.sort(found[np.isfinite(found)])
        if not known.size:
            return np.nan
        if np.isclose(known[0], known[-1], rtol=_BLUR, atol=0):
            return float(known[len(known) // 2])
        self.report.note("changed", key, "it varies, but the target has one; the median is kept")
        return circular_median(known) if key in _CIRCULAR else float(known[len(known) // 2])

    def prfs(self, scan: Scan, gates: Gates | None = None) -> Prfs:
        """For a target that has one PRF, or one pair, for a sweep."""
        mode = str(steady(self.value("prt_mode", scan, gates)) or "")
        prt, ratio = (self._of_real_rays(key, scan, gates) for key in PRF_SETTINGS[:2])
        known = prt[np.isfinite(prt)]
        if known.size > 3 and not np.isclose(known.min(), known.max(), rtol=1e-3):
            is_short, is_long = (
                np.isclose(known, at, rtol=1e-3) for at in (known.min(), known.max())
            )
            # Some files give each ray of a dual-PRF sweep the one that it used.
            if (is_short | is_long).all() and np.diff(is_short).mean() > 0.5:
                mode = mode if mode == "staggered" else "dual"
                self.report.note(
                    "changed", "prt", "which rays used which of its two values is lost"
                )
                return Prfs(1 / known.min(), 1 / known.max(), mode)
        first, share = 1 / self._typical("prt", prt), self._typical("prt_ratio", ratio)
        is_dual = abs(share - 1) > _BLUR
        if is_dual and mode != "staggered":
            mode = "dual"
        return Prfs(first, first * share if is_dual else np.nan, mode)

    def report_rounding(self, key: str, given: Any, stored: Any) -> None:
        """Both are in the key's own unit. NaN in either is for the writer to report."""
        given, stored = np.asarray(given, np.float64), np.asarray(stored, np.float64)
        with np.errstate(invalid="ignore"):
            shift = np.abs(stored - given)
            shift = np.where(shift > _BLUR * np.abs(given), shift, 0)
        message = f"it moves by up to {{}} {self.label(key).unit}".strip()
        self.report.worst("rounded", key, message, float(shift.max(initial=0)))

    def text(self, key: str, scans: Iterable[Scan]) -> str:
        found = [self.value(key, scan) for scan in scans]
        texts = list(dict.fromkeys(str(text) for text in found if text is not None))
        if len(texts) > 1:
            self.report.note("changed", key, "it varies, but the target has one; the first is kept")
        return texts[0] if texts else ""

    def report_unplaced(self) -> None:
        """For a target that has no room for further metadata."""
        keys = dict.fromkeys(k for owner in (self, *self.scans) for k in owner.metadata)  # type: ignore[attr-defined]
        left = (key for key in keys if key not in self.placed and key not in _NO_LOSS)
        self.report.lost_metadata(*left)
        for gates in self.all_fields():
            left = (key for key in gates.details if key not in _NAMES)
            self.report.lost_metadata(*(f"{gates.name}:{key}" for key in left))

    def all_fields(self) -> Iterator[Gates]:
        return (gates for scan in self.scans for gates in scan.fields)

    def by_name(self) -> dict[str, list[Gates]]:
        found: dict[str, list[Gates]] = {}
        for gates in self.all_fields():
            found.setdefault(gates.name, []).append(gates)
        return found

    def by_claim(self) -> list[tuple[str, Gates]]:
        """Each field, in the order in which they may claim a quantity's name."""
        fields = self.by_name()

        def rank(name: str) -> tuple[object, ...]:
            identity = fields[name][0].identity
            is_contested = any(
                other != name and parts[0].identity.key == identity.key
                for other, parts in fields.items()
            )
            is_empty = is_contested and not any(part.valid.size for part in fields[name])
            return is_empty, *claim_of(name, identity)

        return [(name, fields[name][0]) for name in sorted(fields, key=rank)]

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
