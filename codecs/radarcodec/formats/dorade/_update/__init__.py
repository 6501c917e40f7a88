"""Writing a changed volume into a DORADE file."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from radarcodec._document.base import Document
from radarcodec._updating.changes import Changes
from radarcodec._volume import Sweep
from radarcodec.formats.dorade import _blocks, _settings
from radarcodec.formats.dorade._headers import Headers
from radarcodec.formats.dorade._update.fields import write_fields
from radarcodec.formats.dorade._update.sweeps import SweepBlocks, split
from radarcodec_generated.dorade import enums, formulas, records

_MODES = {word: code for code, word in enums.SCAN_MODE_MEANS.items()} | {
    "sector": enums.ScanMode.PPI,
    "manual_rhi": enums.ScanMode.MANUAL,
}


def update(document: Document[Any], changes: Changes) -> None:
    order = [getattr(sweep, "index", None) for sweep in changes.sweeps]
    is_rearranged = order != list(range(len(changes.old.sweeps)))
    differ = [own.rays or own.settings or own.added or own.dropped for own in changes.kept]
    if not (is_rearranged or changes.site or changes.settings or any(differ)):
        return
    root = document.root
    headers = Headers(root)
    before, stored, after = split(root.blocks)
    for sweep in stored:
        sweep.move(changes.site, changes.old, headers.is_mobile)
    for key, value in changes.site.items():
        position = math.nan if value is None else value / _settings.unit_of(key)
        setattr(headers.sensor, key, _settings.stored(position))
    sweeps: list[tuple[SweepBlocks, Sweep]] = []
    settings = dict(changes.settings)
    for change in changes.sweeps:
        if isinstance(change, Sweep):
            sweeps.append((SweepBlocks.for_sweep(change, stored[0], len(sweeps)), change))
            # The descriptors hold for the whole file, so sweeps that stay are not overruled.
            settings |= {} if changes.kept else change.metadata
        else:
            sweeps.append((own := stored[change.index], change.new))
            own.write_rays(change.new, change.rays)
            own.write_settings(changes.settings | change.settings)
            settings |= _shared(change.settings, changes)
    _write_mode(headers, [sweep for _, sweep in sweeps], changes)
    corrections = formulas.CORRECTIONS_MEANS.values()
    if headers.corrections is None and any(np.any(settings.get(key)) for key in corrections):
        headers.corrections = records.Corrections()
        before.append(headers.corrections)
    _settings.write(headers, settings)
    if "instrument_name" in settings:
        _rename(headers, [own for own, _ in sweeps])
    if is_rearranged or any("time" in own.rays for own in changes.kept):
        _write_times(headers, [sweep for _, sweep in sweeps], changes)
    write_fields(root, headers, before, sweeps, changes)
    root.blocks = [*before, *(block for own, _ in sweeps for block in own.blocks()), *after]


def _shared(settings: dict[str, Any], changes: Changes) -> dict[str, Any]:
    """Those that all the sweeps that stay want, since the descriptors hold for them all."""

    def is_wanted(key: str, sweep: Sweep) -> bool:
        own, wanted = (
            np.ravel([value]).tolist() for value in (sweep.metadata.get(key), settings[key])
        )
        return len(changes.kept) == 1 or set(own) == set(wanted)

    return {k: v for k, v in settings.items() if all(is_wanted(k, own.new) for own in changes.kept)}


def _write_mode(headers: Headers, sweeps: list[Sweep], changes: Changes) -> None:
    modes = {sweep.mode for sweep in sweeps}
    if modes <= {sweep.mode for sweep in changes.old.sweeps}:
        return
    if modes == {"sector", "azimuth_surveillance"}:
        headers.sensor.scan_mode = enums.ScanMode.PPI
    elif len(modes) == 1 and sweeps[0].mode in _MODES:
        headers.sensor.scan_mode = _MODES[sweeps[0].mode]
    else:
        message = f"the file has one scan mode, and none means {' and '.join(sorted(modes))}"
        changes.report.note("changed", "mode", message)


def _rename(headers: Headers, sweeps: list[SweepBlocks]) -> None:
    sensor = headers.sensor
    name = sensor.lidar_name if isinstance(sensor, records.Lidar) else sensor.radar_name
    for block in (getattr(headers.super_sweep, "extension", None), *(own.info for own in sweeps)):
        if block is not None:
            block.radar_name = name


def _write_times(headers: Headers, sweeps: list[Sweep], changes: Changes) -> None:
    """The volume's start moves with the rays, since it gives them their year."""
    times = np.concatenate([sweep.time for sweep in sweeps]).astype("M8[us]")
    if not len(times := times[~np.isnat(times)]):
        return
    start = times.min()
    if changes.kept and (stated := headers.start) is not None:
        shift = changes.kept[0].new.time[0] - changes.kept[0].old.time[0]
        start = start if np.isnat(shift) else stated + shift
    _blocks.set_span(headers, start, times)
