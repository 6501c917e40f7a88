"""The right values of a file, gathered while it is made."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from radarcodec._scenes.sweeps import Coded, SceneSweep

SITE = ("latitude", "longitude", "altitude")
OF_RAYS = ("azimuth", "elevation", "time", "nyquist_velocity")
OF_SWEEP = (*OF_RAYS, "fixed_angle")


@dataclass(frozen=True, eq=False)
class Sample:
    """A scene as a file of one format."""

    root: Any
    values: Mapping[str, NDArray[Any]]
    """What a reader must find in the file. They come from the scene, never from a reader."""
    options: Mapping[str, Any] = field(default_factory=dict)
    """What `radarcodec.new` needs beside the root."""
    conforms: bool = True
    """False if the file departs from the standard, so that a decoder may refuse it."""
    tolerances: Mapping[str, float] = field(default_factory=dict)
    """How far a reader may be from a value that the file does not state exactly."""
    write: Callable[[], bytes] | None = None
    """Gives the file, where its container is laid out in a way that `radarcodec.new` lacks."""


def seconds_since_1970(times: ArrayLike) -> NDArray[np.float64]:
    stamps = np.asarray(times)
    if stamps.dtype.kind == "M":
        stamps = (stamps - np.datetime64(0, "s")) / np.timedelta64(1, "s")
    return np.asarray(stamps, np.float64)


class Expected:
    """Builds a `Sample` under the keys of a format with sweeps."""

    def __init__(self, site: tuple[float | None, ...] = (None, None, None)) -> None:
        """`site` is the latitude, longitude and altitude, with None for what the file lacks."""
        given = zip(SITE, site, strict=True)
        self.values = {name: np.array(value) for name, value in given if value is not None}
        self.tolerances: dict[str, float] = {}

    def sweep(
        self, sweep: SceneSweep, within: Mapping[str, float] | None = None, **stored: Any
    ) -> None:
        """The sweep's angles, times and Nyquist velocity.

        A keyword gives one of them as the file stores it, such as rounded. None means that the
        file leaves it open, and NaN that the file has none. `within` gives tolerances by keyword.
        """
        within = within or {}
        for name in {*stored, *within} - {*OF_SWEEP}:
            raise TypeError(f"a sweep has no right value {name!r}; {', '.join(OF_SWEEP)} are known")
        for name in OF_SWEEP:
            key, value = f"sweep_{sweep.index}/{name}", stored.get(name, getattr(sweep, name))
            if value is None:
                continue
            value = seconds_since_1970(value) if name == "time" else np.asarray(value, np.float64)
            self.values[key] = np.full(sweep.rays, value) if name in OF_RAYS else value
            if name in within:
                self.tolerances[key] = within[name]

    def field(
        self, sweep: SceneSweep, name: str, coded: Coded, ranges: ArrayLike | None = None
    ) -> None:
        """A field's values, reasons and ranges. The ranges are the sweep's, unless given."""
        key = f"sweep_{sweep.index}/{name}"
        self.values[key] = coded.values
        self.values[f"{key}/range"] = sweep.ranges() if ranges is None else np.asarray(ranges)
        self.values |= {f"{key}/{reason}": mask for reason, mask in coded.reasons.items()}

    def sample(self, root: Any, **options: Any) -> Sample:
        """`options` are what `radarcodec.new` needs beside the root."""
        return Sample(root, self.values, options, tolerances=self.tolerances)


def shortened(coded: Coded, counts: ArrayLike) -> Coded:
    """For rays that store only their first `counts` gates. Readers pad them to the longest."""
    kept = np.arange(np.max(counts)) < np.reshape(counts, (-1, 1))

    def padded(array: NDArray[Any]) -> NDArray[np.float64]:
        return np.where(kept, array[:, : kept.shape[1]], np.nan)

    reasons = {reason: padded(mask) for reason, mask in coded.reasons.items()}
    return Coded(coded.codes, padded(coded.values), reasons)
