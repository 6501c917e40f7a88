"""What a Radar was made from, so that whatever the user leaves alone comes back exactly.

It rides on the `long_name` of `sweep_number`, which copying, pickling and `extract_sweeps` keep,
and which Py-ART's writers take for plain text.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec._bridges.xarray.memory import Shared
from radarcodec._volume import Field, Sweep, Volume
from radarcodec._volume.returned import Outline


@dataclass(frozen=True, eq=False)
class Placed:
    """A field of the volume, as it lies in the Radar."""

    key: str
    field: Field
    first: int
    """The column of its first gate."""
    rays: NDArray[np.bool_]
    """Those that the Radar holds."""
    blur: float = 0.0
    """By how much its values may differ in the Radar, although nobody changed them."""

    @property
    def gates(self) -> slice:
        return slice(self.first, self.first + self.field.shape[1])

    def spread(self, own: NDArray[Any], width: int, padding: Any) -> NDArray[Any]:
        """An array of the field's shape, over all gates of the Radar."""
        found = np.full((len(own), width), padding, own.dtype)
        found[self.rays, self.gates] = own[self.rays, : width - self.first]
        return found


@dataclass(frozen=True, eq=False, kw_only=True)
class Lent:
    original: Sweep
    shown: Sweep
    """The same sweep as the Radar first had it, with only the fields that are not `placed`."""
    outline: Outline
    placed: Mapping[str, Placed]
    """By the Radar's names."""
    centres: NDArray[np.float64]
    """Where the Radar's gates truly lie."""


@dataclass(frozen=True, eq=False, kw_only=True)
class Memory(Shared):
    original: Volume
    shown: Volume
    range: NDArray[np.float64]
    sweeps: list[Lent]
    is_ours: bool = True
    """Made by `to_pyart`, so that what the Radar lacks now has been taken out on purpose."""
    read_with: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)


class Carrier(Shared, str):
    memory: Memory


def attach(memory: Memory, radar: Any) -> None:
    carrier = Carrier(radar.sweep_number.get("long_name", "Sweep number"))
    carrier.memory = memory
    radar.sweep_number["long_name"] = carrier


def memory_of(radar: Any) -> Memory | None:
    carrier = radar.sweep_number.get("long_name")
    return carrier.memory if isinstance(carrier, Carrier) else None
