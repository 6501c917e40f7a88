"""A volume that comes back from another library, with what is known of how it went out."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from radarcodec._volume.field import MemoryField
from radarcodec._volume.model import Fields, Sweep, Volume

_NO_GATES = MemoryField("", np.empty((0, 0)), np.empty(0), quantity=None, units=None)


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Outline(Sweep):
    """A sweep without its gates, by which it is found again in its document."""

    handed: Mapping[str, str]
    """The other library's name for each field that it was given, and the field's key."""
    is_reindexed: bool = False

    @classmethod
    def of(cls, sweep: Sweep, handed: Mapping[str, str], is_reindexed: bool = False) -> Outline:
        return cls(
            mode=sweep.mode,
            fixed_angle=sweep.fixed_angle,
            azimuth=np.array(sweep.azimuth),
            elevation=np.array(sweep.elevation),
            time=np.array(sweep.time),
            fields=Fields(dict.fromkeys(sweep.fields, _NO_GATES)),
            handed=handed,
            is_reindexed=is_reindexed,
        )


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Returned(Volume):
    outlines: Sequence[Outline | None]
    """Of each sweep; None for one that radarcodec did not hand out."""
    removed: Sequence[Outline] = ()
    """The sweeps that were handed out and have not come back."""
    new_keys: Collection[str] = ()
    """The metadata that the user added, as against what the library makes up."""
    read_with: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)
    """By format, the options with which the volume was first read."""


def options_of(volume: Volume) -> dict[str, Mapping[str, Any]]:
    return {origin.format: vars(origin).get("_options", {}) for origin in volume._origins}
