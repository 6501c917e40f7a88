"""The blocks of one sweep, and the changes to its rays."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from radarcodec._volume import Sweep, Volume
from radarcodec.formats.dorade import _blocks
from radarcodec.formats.dorade._headers import UNSET, known
from radarcodec.formats.dorade._settings import numbers, stored, unit_of
from radarcodec_generated.dorade import enums, formulas, records

_AFTER_THE_RAYS = (records.EndOfRays, records.RotationTable, records.EditHistory)
_PLATFORM = {key: name for name, key in formulas.PLATFORM_MEANS.items()}


@dataclass
class SweepBlocks:
    info: records.SweepInfo | None
    opening: list[Any] = field(default_factory=list)
    """What lies between the SWIB and the first ray."""
    rays: list[list[Any]] = field(default_factory=list)
    """The blocks of each, from its RYIB on."""

    @classmethod
    def for_sweep(cls, sweep: Sweep, model: SweepBlocks, place: int) -> SweepBlocks:
        """Rays without fields. They have platforms if those of `model` do."""
        name = model.info.radar_name if model.info else ""
        made = cls(records.SweepInfo(radar_name=name, sweep_num=place))
        platform = next(model.platforms(), None)
        for _ in sweep.azimuth:
            made.rays.append([_blocks.new_ray(place)])
            if platform is not None:
                own = dict.fromkeys(_PLATFORM.values(), UNSET)
                own |= {
                    key: getattr(platform, key) for key in ("latitude", "longitude", "altitude_msl")
                }
                made.rays[-1].append(records.Platform(**own))  # type: ignore[arg-type]
        made.write_rays(sweep, ("fixed_angle", "azimuth", "elevation", "time"))
        made.write_settings(sweep.metadata)
        return made

    def blocks(self) -> Iterator[Any]:
        yield from [self.info, *self.opening] if self.info else self.opening
        for ray in self.rays:
            yield from ray

    def platforms(self) -> Iterator[records.Platform]:
        return (own for ray in self.rays for own in ray if isinstance(own, records.Platform))

    def move(self, site: Mapping[str, float | None], old: Volume, is_mobile: bool) -> None:
        """A moving platform keeps the shape of its track."""
        for key, value in site.items():
            name, before = _PLATFORM[key], getattr(old, key)
            for platform in self.platforms():
                new = math.nan if value is None else value / unit_of(key)
                if is_mobile and before is not None:
                    new += float(known(getattr(platform, name))) - before / unit_of(key)
                setattr(platform, name, stored(new))

    def write_rays(self, sweep: Sweep, names: Collection[str]) -> None:
        for name in {"azimuth", "elevation"}.intersection(names):
            for ray, angle in zip(self.rays, getattr(sweep, name).tolist(), strict=True):
                setattr(ray[0], name, stored(angle))
        if "time" in names:
            for ray, time in zip(self.rays, sweep.time, strict=True):
                _blocks.set_time(ray[0], time)
        scanned = "elevation" if sweep.mode.endswith("rhi") else "azimuth"
        if self.info and scanned in names and self.rays:
            ends = getattr(sweep, scanned)[[0, -1]].tolist()
            self.info.start_angle, self.info.stop_angle = map(stored, ends)
        if self.info and "fixed_angle" in names:
            self.info.fixed_angle = stored(float(sweep.fixed_angle))

    def write_settings(self, settings: Mapping[str, Any]) -> None:
        def each(key: str) -> Iterable[tuple[list[Any], float]]:
            values = numbers(key, settings[key], len(self.rays)).tolist() if key in settings else []
            return zip(self.rays, values, strict=False)

        for ray, rate in each("scan_rate"):
            ray[0].true_scan_rate = stored(rate)
        for ray, power in each("radar_measured_transmit_power_h"):
            ray[0].peak_power = stored(10 ** (min(power, 300) / 10 - 6))
        for ray, flag in each("antenna_transition"):
            if flag == 1 or ray[0].ray_status == enums.RayStatus.TRANSITION:
                ray[0].ray_status = int(flag == 1)
        for key, name in _PLATFORM.items():
            for ray, value in each(key):
                for platform in (own for own in ray if isinstance(own, records.Platform)):
                    setattr(platform, name, stored(value / unit_of(key)))
        if self.info and settings.get("sweep_number") is not None:
            number = int(np.nan_to_num(numbers("sweep_number", settings["sweep_number"])[0]))
            for block in (self.info, *(ray[0] for ray in self.rays)):
                block.sweep_num = number


def split(blocks: Iterable[Any]) -> tuple[list[Any], list[SweepBlocks], list[Any]]:
    """The blocks before the sweeps, the sweeps, and the blocks after them."""
    before: list[Any] = []
    sweeps: list[SweepBlocks] = []
    after: list[Any] = []
    for block in blocks:
        if isinstance(block, records.SweepInfo | records.Ray):
            if sweeps:
                (sweeps[-1].rays[-1] if sweeps[-1].rays else sweeps[-1].opening).extend(after)
                after = []
            if isinstance(block, records.SweepInfo):
                # A sweep without rays is in no volume, so its blocks only go along.
                empty = sweeps.pop().blocks() if sweeps and not sweeps[-1].rays else ()
                (sweeps[-1].rays[-1] if sweeps else before).extend(empty)
                sweeps.append(SweepBlocks(block))
                continue
            sweeps += [] if sweeps else [SweepBlocks(None)]
            sweeps[-1].rays.append([block])
        elif not sweeps:
            before.append(block)
        elif after or isinstance(block, _AFTER_THE_RAYS):
            after.append(block)
        else:
            (sweeps[-1].rays[-1] if sweeps[-1].rays else sweeps[-1].opening).append(block)
    if sweeps and not sweeps[-1].rays:
        after[:0] = sweeps.pop().blocks()
    return before, sweeps, after
