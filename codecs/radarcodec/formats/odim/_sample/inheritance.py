"""Moving attributes to other levels, from which they mean the same: the most local one wins."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from radarcodec.formats.odim._sample.instrument import VELOCITIES
from radarcodec.formats.odim._sample.levels import Attributes, Level
from radarcodec.formats.odim._sample.plan import NOMINAL, Plan

_FILE, _DATASET, _LAYER = "the file", "the dataset", "the layer"
_OVER_FILE, _OVER_DATASET = "the dataset, against the file", "the layer, against the dataset"
_PLACES = (_DATASET, _FILE, _LAYER, _OVER_FILE, _OVER_DATASET)
_AZIMUTHS = ("startazA", "stopazA", "azangles", "astart")
_ELEVATIONS = ("startelA", "stopelA", "elangles")
_TIMES = ("startT", "stopT", "startazT", "stopazT", "startelT", "stopelT", "aztimes")


@dataclass
class _Moved:
    """Some attributes of `what`, `where` or `how`."""

    group: str
    names: Sequence[str]

    def at(self, level: Level) -> Attributes:
        return {name: own for name, own in level.group(self.group).items() if name in self.names}

    def up(self, parent: Level, together: bool = False) -> None:
        """The last child's go to the parent, and the others keep theirs if they differ."""
        each = [self.at(child) for child in parent.below]
        shared = {name: own for name, own in each[-1].items() if all(name in c for c in each)}
        parent.group(self.group).update(shared)
        for child, own in zip(parent.below, each, strict=True):
            same = [name for name in shared if np.array_equal(own[name], shared[name])]
            for name in same if not together or len(same) == len(own) else ():
                del child.group(self.group)[name]

    def down(self, parent: Level, children: Sequence[Level]) -> None:
        for name, value in self.at(parent).items():
            del parent.group(self.group)[name]
            for child in children:
                child.group(self.group).setdefault(name, value)

    def contradict(self, parent: Level) -> None:
        """The parent gets other values, which no child inherits."""
        for name, value in self.at(parent.below[-1]).items():
            if all(name in self.at(child) for child in parent.below) and not isinstance(value, str):
                parent.group(self.group)[name] = _wrong(name, value)

    def place(self, file: Level, place: str, together: bool = False) -> None:
        if place == _FILE:
            self.up(file, together)
        elif place == _OVER_FILE:
            self.contradict(file)
        elif place != _DATASET:
            for dataset in file.below:
                self.down(dataset, [*dataset.below, *dataset.qualities])
                if place == _OVER_DATASET:
                    self.contradict(dataset)


def _wrong(name: str, value: Any) -> Any:
    if name == "a1gate":
        # Any other might be no row.
        return 0
    return value * 2 if name == "gain" else -value if name == "astart" else value + 3


def spread(plan: Plan, file: Level) -> None:
    choose = plan.scene.choose
    gates = _Moved("where", ("rstart", "rscale", "nbins"))
    gates.place(file, choose("place of rstart, rscale and nbins", _PLACES))
    angle = _Moved("where", ("elangle", "a1gate", "az_angle"))
    angle.place(file, place := choose("place of the fixed angle and a1gate", _PLACES))
    if place == _FILE:
        _Moved("where", ("nrays",)).up(file)
    _spread_rays(plan, file)
    if len(file.below) > 1 and plan.scene.has("moved-radar", "the last dataset has its own site"):
        file.below[-1].where |= {name: file.where[name] + 1 / 64 for name in ("lon", "lat")}
    _spread_packing(plan, file)
    nyquist = _Moved("how", ("NI",))
    if any(map(nyquist.at, file.below)):
        place = choose("place of NI", [*dict.fromkeys((_FILE, *_PLACES))])
        if place != _LAYER:
            nyquist.place(file, place)
            return
        for dataset in file.below:
            velocities = [own for own in dataset.below if own.what.get("quantity") in VELOCITIES]
            nyquist.down(dataset, velocities or dataset.below)


def _spread_rays(plan: Plan, file: Level) -> None:
    kinds = [_Moved("how", names) for names in (_AZIMUTHS, _ELEVATIONS, _TIMES)]
    if any(kind.at(file.below[0]) for kind in kinds):
        dataset = file.below[0]
        times = {k: v for k, v in kinds[-1].at(dataset).items() if not isinstance(v, str)}
        words = "a layer has its rays' times again, to the millisecond"
        if times and plan.scene.has("layer-times", words):
            dataset.below[-1].how |= {name: np.round(own, 3) for name, own in times.items()}
        place = plan.scene.choose("place of the rays' angles and times", _PLACES)
        for kind in kinds:
            kind.place(file, place, together=True)
    # Only without the rays' own angles does a reader depend on it.
    is_needed = plan.azimuths == NOMINAL and "astart" in file.below[-1].how
    if is_needed and plan.scene.has("inherited-astart", "the rows are placed by the file's astart"):
        _Moved("how", ("astart",)).up(file)


def _spread_packing(plan: Plan, file: Level) -> None:
    packing = _Moved("what", ("quantity", "gain", "offset", "nodata", "undetect"))
    place = plan.scene.choose("place of the packing", (_LAYER, _DATASET, _OVER_DATASET))
    for dataset in file.below:
        if place == _DATASET:
            packing.up(dataset)
        elif place == _OVER_DATASET:
            packing.contradict(dataset)
