"""Volume and Sweep."""

from __future__ import annotations

import dataclasses
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from radarcodec._volume import methods, showing
from radarcodec._volume.field import Field, MemoryField
from radarcodec._volume.origin import Origin
from radarcodec._volume.settings import Settings
from radarcodec._volume.unsaved import note_as_read
from radarcodec.runtime.display import as_html, as_text
from radarcodec.runtime.errors import RadarCodecError, suggest

if TYPE_CHECKING:
    from xarray import DataTree

_RAYS = ("azimuth", "elevation", "time")


class Fields(dict[str, Field]):
    """A sweep's fields by name. A quantity finds its field where no key has that name."""

    def __missing__(self, key: str) -> Field:
        # Loaded late, because reading a binary format needs none of it.
        from radarcodec._volume.quantities import claim_of, stated_identity

        def rank(name: str) -> tuple[object, ...]:
            own = found[name]
            identity = own._identity or stated_identity(name, own.quantity, own.units)
            return len(found) > 1 and bool(np.isnan(own.values()).all()), *claim_of(name, identity)

        found = {name: own for name, own in self.items() if key and own.quantity == key}
        if not found:
            raise KeyError(f"no field {key!r} in this sweep; {suggest(key, self)}")
        return found[min(found, key=rank)]

    def __setitem__(self, key: str, value: Field) -> None:
        if _is_users(value):
            others = (own.shape[0] for name, own in self.items() if name != key)
            check_field(key, value, next(others, None))
        super().__setitem__(key, value)


def fields_named(words: Iterable[str], quantities: Mapping[str, str | None]) -> list[str]:
    """The keys that a user means: by key or else by quantity, in any case; or `all`."""
    chosen: list[str] = []
    for word in words:
        ways = (
            [name for name in quantities if name == word],
            [name for name, quantity in quantities.items() if quantity == word],
            [name for name in quantities if name.lower() == word.lower()],
            [name for name, own in quantities.items() if own and own.lower() == word.lower()],
            list(quantities) if word == "all" else [],
        )
        if not any(ways):
            raise RadarCodecError(f"there is no field {word!r}; {suggest(word, quantities)}")
        chosen += next(filter(None, ways))
    return list(dict.fromkeys(chosen))


def _is_users(value: object) -> bool:
    return isinstance(value, MemoryField) or not isinstance(value, Field)


def check_field(key: str, value: object, rays: int | None) -> None:
    if not isinstance(value, Field):
        raise TypeError(
            f"the field {key!r} is a bare {type(value).__name__}, which has no ranges; "
            f"give rc.Field.from_values({key!r}, values, range=metres)"
        )
    if isinstance(value, MemoryField) and rays not in (None, value.shape[0]):
        expected = f"a row for each of the sweep's {rays} rays"
        raise RadarCodecError(path=key, expected=expected, found=f"the shape {value.shape}")


def _replaced(old: Any, changes: Mapping[str, Any], kind: type) -> Any:
    known = [own.name for own in dataclasses.fields(kind) if not own.name.startswith("_")]
    for name in changes.keys() - known:
        raise TypeError(f"a {kind.__name__} has no {name!r}; {suggest(name, known)}")
    kept = (own.name for own in dataclasses.fields(kind) if own.name not in changes)
    parts = {name: getattr(old, name) for name in kept} | dict(changes)
    return kind(**parts | {"metadata": dict(parts["metadata"])})


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Sweep:
    """Rays in the file's order. Angles are degrees; times are UTC, NaT where a file has none."""

    mode: str
    """A CfRadial sweep mode: azimuth_surveillance, sector, rhi, vertical_pointing and so on."""
    fixed_angle: float
    azimuth: NDArray[np.float64]
    elevation: NDArray[np.float64]
    time: NDArray[np.datetime64]
    fields: Mapping[str, Field]
    metadata: dict[str, Any] = field(default_factory=dict)
    """What else the file says, under CfRadial's names and in its units; some of it per ray."""
    _settings: Settings = field(default_factory=Settings)

    def __post_init__(self) -> None:
        rays = {name: np.asarray(getattr(self, name)) for name in _RAYS}
        count = next((own.shape for own in rays.values() if own.ndim), None)
        for name, own in rays.items():
            # These are copies, so a write to them would never reach the file.
            fixed = np.broadcast_to(own, count) if count and not own.ndim else own.view()
            fixed.flags.writeable = False
            object.__setattr__(self, name, fixed)
        fields: Any = self.fields
        if isinstance(fields, list | tuple):
            fields = {getattr(own, "name", f"fields[{at}]"): own for at, own in enumerate(fields)}
        if fields is not self.fields or (
            type(fields) is dict and any(map(_is_users, fields.values()))
        ):
            for key, own in fields.items():
                check_field(key, own, count[0] if count else None)
            object.__setattr__(self, "fields", Fields(fields))
        note_as_read(self, fields=self.fields, metadata=self.metadata)

    def replace(self, **changes: Any) -> Sweep:
        """A copy with these attributes changed. It shares the fields, but not their dictionary."""
        fields = changes.get("fields", self.fields)
        is_listed = isinstance(fields, list | tuple)
        made: Sweep = _replaced(
            self, changes | {"fields": fields if is_listed else Fields(fields)}, Sweep
        )
        count = len(self.azimuth) if "fields" not in changes else made.azimuth.size
        for name in _RAYS:
            if (shape := getattr(made, name).shape) != (count,):
                expected = f"one value, or one for each of the {count} rays"
                raise RadarCodecError(path=name, expected=expected, found=f"the shape {shape}")
        for key, own in made.fields.items():
            check_field(key, own, count)
        return made

    def __repr__(self) -> str:
        rays = f"{self.mode} {self.fixed_angle:g} deg, {self.azimuth.size} rays"
        return f"<Sweep {rays}: {showing.field_names(self)}>"

    def _repr_html_(self) -> str:
        tables = [showing.field_table(self.fields), showing.metadata_table(self.metadata)]
        return as_html(repr(self).strip("<>").rpartition(": ")[0], tables)


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Volume:
    """Sweeps in the file's order. A position that the file does not give is None."""

    latitude: float | None
    longitude: float | None
    altitude: float | None
    """Metres from sea level to the antenna."""
    sweeps: Sequence[Sweep]
    metadata: dict[str, Any] = field(default_factory=dict)
    """What else the file says, under CfRadial's names and in its units."""
    _settings: Settings = field(default_factory=Settings)
    _origins: tuple[Origin, ...] = ()

    def __post_init__(self) -> None:
        note_as_read(self, sweeps=self.sweeps, metadata=self.metadata)

    def replace(self, **changes: Any) -> Volume:
        """A copy with these attributes changed. `doc.update` puts it into the file."""
        sweeps = list(changes.get("sweeps", self.sweeps))
        for origin in self._origins:
            origin.note_replaced()
        made: Volume = _replaced(self, changes | {"sweeps": sweeps}, Volume)
        return made

    def to_xarray(self, **options: Any) -> DataTree:
        """The DataTree that the xarray engine gives, with its options, and every field read."""
        datatree: DataTree = methods.call("to_xarray", self, options)
        return datatree

    def to_pyart(
        self, *, sweeps: Iterable[int] | None = None, fields: Iterable[str] | None = None
    ) -> Any:
        """A `pyart.core.Radar`. Nothing is resampled, and a warning names what it cannot hold.

        `sweeps` (from 0) and `fields` (keys, quantities or Py-ART's names) choose a part.
        """
        return methods.call("to_pyart", self, sweeps, fields)

    def __repr__(self) -> str:
        return as_text(self._title(), [showing.sweep_table(self)])

    def _repr_html_(self) -> str:
        tables = [showing.sweep_table(self), showing.metadata_table(self.metadata)]
        return as_html(self._title(), tables)

    def _title(self) -> str:
        count = len(self.sweeps)
        return f"Volume at {showing.place_of(self)}: {count} sweep{'s' * (count != 1)}"
