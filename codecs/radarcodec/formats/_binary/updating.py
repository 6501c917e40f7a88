"""What the `update` parts of the binary formats share."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from itertools import pairwise
from typing import Any, TypeVar

import numpy as np

from radarcodec._convert.draft import Draft, Scan, numbers
from radarcodec._convert.report import Report
from radarcodec._updating.changes import Changes, SweepChanges
from radarcodec._volume import Fields, Sweep
from radarcodec._volume.times import LOCAL_TIME_ZONE
from radarcodec.runtime.errors import RadarCodecError

Item = TypeVar("Item")


def changed_settings(sweep: SweepChanges, changes: Changes) -> dict[str, Any]:
    """The sweep's, and those of the volume that the sweep does not overrule."""
    inherited = {k: v for k, v in changes.settings.items() if sweep.new.metadata.get(k) is None}
    return sweep.settings | inherited


def one_number(key: str, value: Any) -> float:
    """For a header that has one: the median of several, and NaN for none."""
    found = numbers(key, value).ravel()
    known = np.sort(found[np.isfinite(found)])
    return float(known[len(known) // 2]) if known.size else np.nan


def per_ray(key: str, value: Any, count: int) -> Any:
    found = numbers(key, value)
    if found.shape not in ((), (count,)):
        expected = f"one value, or one for each of the {count} rays"
        raise RadarCodecError(path=key, expected=expected, found=f"the shape {found.shape}")
    return np.broadcast_to(found, count)


def fitted_text(key: str, value: Any, size: int, report: Report) -> str:
    text = "" if value is None else str(value)
    kept = text.encode(errors="replace")[:size].decode(errors="ignore")
    if kept != text:
        report.note("dropped", key, f"it is cut to {size} bytes, as {kept!r}")
    return kept


def moved(sweep: SweepChanges, name: str) -> Iterable[tuple[int, Any]]:
    """Each ray whose azimuth, elevation or time changes, with the new one."""
    old, new = getattr(sweep.old, name), getattr(sweep.new, name)
    rays = np.flatnonzero((old != new) & ((old == old) | (new == new)))
    return zip(rays.tolist(), new[rays], strict=True)


def start_shift(changes: Changes) -> np.timedelta64:
    """How far the earliest ray of the sweeps that stay is moved in time."""
    shift = np.timedelta64(0, "us")
    if any("time" in sweep.rays for sweep in changes.kept):
        old = np.concatenate([sweep.old.time for sweep in changes.kept])
        new = np.concatenate([sweep.new.time for sweep in changes.kept])
        if (known := ~np.isnat(old) & ~np.isnat(new)).any():
            shift = new[known].min() - old[known].min()
    return shift


def are_consecutive(counts: Sequence[int], modulus: int) -> bool:
    return all((after - before) % modulus == 1 for before, after in pairwise(counts))


def keys_of(names: Iterable[str]) -> list[str]:
    """The keys under which a ray's fields are read: the second of a name gains "_2"."""
    seen: Counter[str] = Counter()
    keys = []
    for name in names:
        seen[name] += 1
        keys.append(name if seen[name] == 1 else f"{name}_{seen[name]}")
    return keys


def with_fields(
    stored: Iterable[tuple[str, Item]], sweep: SweepChanges, made: Mapping[str, Item]
) -> list[Item]:
    """A ray's records of fields as they should be. One that could not be replaced stays."""
    kept = {key: own for key, own in stored if key not in sweep.dropped or key in sweep.added}
    kept |= made
    places = {key: place for place, key in enumerate(sweep.new.fields if sweep.order else ())}
    return [kept[key] for key in sorted(kept, key=lambda key: places.get(key, len(places)))]


@contextmanager
def added_fields(changes: Changes) -> Iterator[tuple[Draft, dict[int, Scan]]]:
    """A draft of nothing but the added fields, and its scans by the index of their sweeps.

    The file has its headers, so of the writer's report only what concerns the fields is kept.
    """
    sweeps = [sweep for sweep in changes.kept if sweep.added]
    names = {name for sweep in sweeps for name in sweep.added}
    aside = replace(changes, report=Report(names))
    draft = Draft(scans=[], metadata={}, report=aside.report)
    if any(all(field.shape) for sweep in sweeps for field in sweep.added.values()):
        draft = aside.draft([own.new.replace(fields=Fields(own.added)) for own in sweeps])
    indexes = {f"sweeps[{place}]": sweep.index for place, sweep in enumerate(sweeps)}
    yield draft, {indexes[scan.path]: scan for scan in draft.scans}
    for finding in aside.report.findings():
        if finding.path in (*names, "fields", "range"):
            changes.report.note(finding.rule, finding.path, finding.message)


def draft_of_new(sweep: Sweep, changes: Changes) -> Draft:
    """A sweep for the file's own writer. Its clock is the file's, so that is no loss."""
    metadata = {k: v for k, v in changes.new.metadata.items() if k != LOCAL_TIME_ZONE}
    volume = replace(changes.new, metadata=metadata)
    draft = replace(changes, new=volume).draft([sweep])
    path = f"sweeps[{changes.sweeps.index(sweep)}]"
    draft.scans = [replace(scan, path=path) for scan in draft.scans]
    return draft
