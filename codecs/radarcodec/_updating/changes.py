"""The differences between a volume and a document, as a format's `update` gets them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from numpy.typing import NDArray

from radarcodec._convert.draft import Draft
from radarcodec._convert.preparing import prepare
from radarcodec._convert.report import Report
from radarcodec._volume import Field, Sweep, Volume


@dataclass(eq=False, kw_only=True)
class SweepChanges:
    """A sweep that stays in the file, changed or not."""

    index: int
    """Among the document's sweeps."""
    old: Sweep
    new: Sweep
    """As it should be, with its rays in the file's order."""
    rays: set[str] = field(default_factory=set)
    """Which of mode, fixed_angle, azimuth, elevation and time differ."""
    settings: dict[str, Any] = field(default_factory=dict)
    """The metadata that differs. None removes a key."""
    recoded: dict[str, NDArray[Any]] = field(default_factory=dict)
    """New codes in a field's own packing. They are in the document before `update` is called."""
    rewritten: dict[str, NDArray[Any]] = field(default_factory=dict)
    """For each of those, a mask of the gates whose codes differ."""
    added: dict[str, Field] = field(default_factory=dict)
    dropped: list[str] = field(default_factory=list)
    """A name that is also in `added` is replaced, and should keep its place."""
    order: bool = False
    """The fields that stay are in another order, which is that of `new.fields`."""

    @property
    def path(self) -> str:
        return f"sweeps[{self.index}]"

    @property
    def has_new_fields(self) -> bool:
        return bool(self.added or self.dropped or self.order)

    @property
    def is_structural(self) -> bool:
        """More than codes must change."""
        return bool(self.rays or self.settings or self.has_new_fields)


@dataclass(eq=False, kw_only=True)
class Changes:
    old: Volume
    new: Volume
    number: int
    """Which of the document's volumes it is."""
    options: Mapping[str, Any]
    """Those with which `old` was read."""
    site: dict[str, float | None]
    """Whichever of latitude, longitude and altitude differ."""
    settings: dict[str, Any]
    """The volume's metadata that differs. None removes a key."""
    sweeps: list[SweepChanges | Sweep]
    """In their new order. A Sweep is one that the file does not have yet."""
    report: Report
    renamed: dict[str, str] = field(default_factory=dict)
    """For `update` to fill in: the key under which an added field will be read."""

    @property
    def kept(self) -> list[SweepChanges]:
        return [sweep for sweep in self.sweeps if isinstance(sweep, SweepChanges)]

    @property
    def dropped(self) -> list[int]:
        return sorted(set(range(len(self.old.sweeps))) - {sweep.index for sweep in self.kept})

    @property
    def is_rearranged(self) -> bool:
        """Sweeps are added, dropped or in another order."""
        places = [getattr(sweep, "index", None) for sweep in self.sweeps]
        return places != list(range(len(self.old.sweeps)))

    @property
    def is_structural(self) -> bool:
        others = self.site or self.settings or self.is_rearranged
        return bool(others) or any(sweep.is_structural for sweep in self.kept)

    def draft(self, sweeps: Sequence[Sweep]) -> Draft:
        """These sweeps as a writer gets them. What it notes goes into `report`."""
        volume = replace(self.new, sweeps=sweeps, _origins=())
        return prepare(volume, None, None, {}, self.report)

    def rename(self, name: str, stored: str) -> None:
        if stored != name:
            self.renamed[name] = stored
            self.report.note("renamed", name, f"it becomes {stored}")
