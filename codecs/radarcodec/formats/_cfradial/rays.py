"""A group whose variables lie along `time`: a whole CfRadial 1 file, or one sweep of CfRadial 2."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec._volume import Fields, Sweep, Volume
from radarcodec.formats._cfradial.fields import CfField, Meaning, Ragged
from radarcodec.formats._packed import LazySweep
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.tree import times
from radarcodec.runtime.tree.views import GroupView, VariableView

Numbers = NDArray[np.float64]

# A Sweep or a Volume has attributes of its own for these.
_GEOMETRY = (
    "time",
    "range",
    "azimuth",
    "elevation",
    "fixed_angle",
    "sweep_mode",
    "sweep_fixed_angle",
)
_INDEXES = (
    "sweep_start_ray_index",
    "sweep_end_ray_index",
    "ray_start_index",
    "ray_n_gates",
    "sweep_group_name",
)
_LIKE_OURS = ("gregorian", "standard", "proleptic_gregorian")
_STEADY = 0.5
_OTHER_UNITS = (
    ("km|kilomet(er|re)s?", 1000),
    ("cm|centimet(er|re)s?", 0.01),
    ("ft|f(ee|oo)t", 0.3048),
    ("nmi|nautical.miles?", 1852),
    ("rad(ians?)?", 180 / np.pi),
)


def in_usual_units(variable: VariableView) -> Numbers:
    """Its values in metres or degrees, if its `units` name another unit of length or angle."""
    stated = str(variable.attributes.get("units", "")).strip().lower()
    factor = next((factor for unit, factor in _OTHER_UNITS if re.fullmatch(unit, stated)), 1)
    return np.asarray(variable.values() * factor)


def variables_of(group: GroupView) -> dict[str, VariableView]:
    """The metadata of a group, under the standard's spelling of each name."""
    found = {}
    for member in group.members.values():
        if isinstance(member, VariableView) and (
            member._node.type.is_number or member._node.type.is_text
        ):
            item = member._item
            name = item.accessor if item and not item.many else member._name
            if name not in (*_GEOMETRY, *_INDEXES) and not (
                item and item.accessor in ("fields", "spectra")
            ):
                found[name] = member
    return found


def plain(values: NDArray[Any]) -> Any:
    """One value as a Python one; None where there is nothing but fill."""
    if not (values != "" if values.dtype.kind == "U" else ~np.isnan(values)).any():
        return None
    return values.item() if values.size == 1 else values


def decoded(variable: VariableView) -> NDArray[Any]:
    """Its values, with whole numbers left whole if none is missing."""
    values = variable.values()
    is_whole = variable._node.type.dtype.kind in "iu" and np.array_equal(
        values, variable._node.read()
    )
    return values.astype(np.int64) if is_whole else values


def constants(group: GroupView) -> dict[str, Any]:
    """A group's attributes, and its variables that hold for all rays and sweeps."""
    found = {
        name: value.item() if isinstance(value, np.generic) else value
        for name, value in group.attributes.items()
    }
    for name, variable in variables_of(group).items():
        if not {"time", "sweep", "n_points"} & set(variable.dimensions):
            found[name] = plain(decoded(variable))
    return {
        name: value
        for name, value in found.items()
        if value is not None and not (isinstance(value, str) and not value)
    }


def unread_variables(groups: list[GroupView], volume: Volume) -> Iterator[str]:
    """Those of more than one dimension, such as spectra, that are nowhere in the volume."""
    read = {name for sweep in volume.sweeps for name in (*sweep.fields, *sweep.metadata)}
    read |= {*volume.metadata, *_GEOMETRY}
    names = {
        member._name
        for group in groups
        for member in group.members.values()
        if isinstance(member, VariableView) and len(member._value_axes()) > 1
    }
    return (f"the variable {name}" for name in sorted(names - read))


def position(group: Any, name: str) -> float | None:
    """Of a moving platform, the first."""
    variable = getattr(group, name)
    if variable is None:
        return None
    variable._require_numbers()
    values = np.ravel(in_usual_units(variable))
    known = values[np.isfinite(values)]
    return float(known[0]) if known.size else None


class RayGroup:
    def __init__(self, group: Any, valid_range: bool) -> None:
        self.group = group
        self._valid_range = valid_range
        if group.time is None or len(group.time.shape) != 1:
            raise RadarCodecError("a 1-D variable named time is needed", path=group._path)
        self.count: int = group.time.shape[0]

    def per_ray(self, name: str) -> Numbers | None:
        variable = getattr(self.group, name, None)
        if variable is None:
            return None
        variable._require_numbers()
        if variable.shape not in ((), (self.count,)):
            found = f"the shape {variable.shape}"
            raise RadarCodecError(path=variable._path, expected=f"{self.count} rays", found=found)
        return np.array(np.broadcast_to(in_usual_units(variable), self.count))

    @cached_property
    def _angles(self) -> list[Numbers]:
        found = map(self.per_ray, ("azimuth", "elevation"))
        return [np.full(self.count, np.nan) if angles is None else angles for angles in found]

    @cached_property
    def _time(self) -> NDArray[np.datetime64]:
        variable, elapsed = self.group.time, self.per_ray("time")
        assert elapsed is not None
        stated = str(variable.attributes.get("units", "seconds"))
        unit, _, origin = stated.strip().partition(" since ")
        start, step = times.instant_of(origin), times.seconds_per(unit)
        if start is None:
            start = self._named_time([origin.strip(), "time_reference", "time_coverage_start"])
        if start is None or step is None:
            return np.full(self.count, np.datetime64("NaT", "us"))
        seconds = elapsed * step
        if str(variable.attributes.get("calendar", "gregorian")).lower() not in _LIKE_OURS:
            # Other calendars agree with ours only until the day ends.
            into_day = (start - start.astype("datetime64[D]")) / np.timedelta64(1, "s") + seconds
            seconds = np.where((into_day >= 0) & (into_day < 86400), seconds, np.nan)
        return times.after(start, seconds)

    def _named_time(self, names: list[str]) -> np.datetime64 | None:
        for name in names:
            for group in filter(None, (self.group, self.group._parent)):
                found = group.members.get(name)
                is_text = isinstance(found, VariableView) and found._node.type.is_text
                stated = np.ravel(found.values() if is_text else group.attributes.get(name, ""))
                if stated.size and (instant := times.instant_of(str(stated[0]))) is not None:
                    return instant
        return None

    @cached_property
    def _range(self) -> Numbers:
        variable = self.group.range
        if variable is None or len(variable.shape) not in (1, 2):
            raise RadarCodecError("a variable named range is needed", path=self.group._path)
        variable._require_numbers()
        return in_usual_units(variable)

    @cached_property
    def _ray_geometry(self) -> tuple[Numbers, Numbers] | None:
        """LROSE's first range and step for each ray, if `range` cannot hold for them all."""
        start, step = self.per_ray("ray_start_range"), self.per_ray("ray_gate_spacing")
        if start is None or step is None or not (np.isfinite(start).all() and (step > 0).all()):
            return None
        return (start, step) if start.size and max(np.ptp(start), np.ptp(step)) > 0.01 else None

    def _ranges(self, index: int, rows: slice, gates: int) -> Numbers:
        ranges = self._range
        if ranges.ndim == 2:
            by_ray = self.group.range.dimensions[0] == "time"
            ranges = ranges[rows] if by_ray else ranges[index : index + 1]
        elif self._ray_geometry:
            start, step = (column[rows, None] for column in self._ray_geometry)
            ranges = start + step * np.arange(gates)
        if (
            ranges.ndim == 2
            and len(ranges)
            and np.array_equal(ranges[1:], ranges[:-1], equal_nan=True)
        ):
            ranges = ranges[0]
        if ranges.shape[-1] < gates or (ranges.ndim == 2 and len(ranges) != rows.stop - rows.start):
            expected, found = f"{gates} gates for sweep {index}", f"the shape {self._range.shape}"
            raise RadarCodecError(path=self.group.range._path, expected=expected, found=found)
        return np.array(ranges[..., :gates])

    @cached_property
    def _meanings(self) -> list[Meaning]:
        variables = self.group.fields.values()
        return [Meaning(variable) for variable in variables if variable._node.type.is_number]

    def _ragged(self, rows: slice, points: int) -> Ragged:
        starts, counts = self.per_ray("ray_start_index"), self.per_ray("ray_n_gates")
        if counts is None:
            raise RadarCodecError("fields along n_points need the variable ray_n_gates", path="/")
        counts = np.nan_to_num(counts)
        starts = (np.cumsum(counts) - counts if starts is None else starts)[rows]
        counts = counts[rows]
        wrong = (counts != 0) & ~((counts > 0) & (starts >= 0) & (starts + counts <= points))
        if wrong.any():
            ray = int(wrong.argmax())
            raise RadarCodecError(
                path=f"/ray_start_index[{rows.start + ray}]",
                expected=f"a ray within the {points} points",
                found=f"{counts[ray]:g} gates from {starts[ray]:g}",
            )
        return Ragged(np.where(counts > 0, starts, 0).astype(np.int64), counts.astype(np.int64))

    def _fields(self, index: int, rows: slice) -> Fields:
        fields, ragged = Fields(), None
        for meaning in self._meanings:
            shape = meaning.variable.shape
            if len(shape) == 1:
                ragged = ragged or self._ragged(rows, shape[0])
            elif shape[0] != self.count:
                path, found = meaning.variable._path, f"the shape {shape}"
                raise RadarCodecError(path=path, expected=f"{self.count} rays", found=found)
            fields[meaning.variable._name] = CfField(
                meaning,
                rows,
                ragged if len(shape) == 1 else None,
                lambda gates: self._ranges(index, rows, gates),
                self._valid_range,
            )
        return fields

    @cached_property
    def _columns(self) -> list[tuple[str, str, NDArray[Any]]]:
        """(name, first dimension, values) of the metadata that rays or sweeps have."""
        groups = [self.group, *(m for m in self.group.members.values() if isinstance(m, GroupView))]
        return [
            (name, variable.dimensions[0], decoded(variable))
            for group in groups
            for name, variable in variables_of(group).items()
            if variable._value_axes()[:1] in (("time",), ("sweep",))
            and len(variable._value_axes()) < 3
        ]

    def metadata(self, index: int, rows: slice) -> dict[str, Any]:
        found = {}
        for name, axis, values in self._columns:
            own = values[rows] if axis == "time" else values[index : index + 1]
            if (value := plain(own)) is not None:
                found[name] = own if axis == "time" else value
        return found

    def mode(self, stated: str, rows: slice) -> str:
        modes = self.group._context.schema.enums["sweep_mode"].terms
        for name, term in modes.items():
            if stated.lower() in (name, *term.aliases):
                return str(name)
        return stated or self._apparent_mode(rows)

    def _apparent_mode(self, rows: slice) -> str:
        azimuth, elevation = (angles[rows][np.isfinite(angles[rows])] for angles in self._angles)
        turned = np.ptp(np.unwrap(azimuth, period=360)) if azimuth.size else 0
        lifted = np.ptp(elevation) if elevation.size else 0
        if elevation.size and lifted < _STEADY and abs(elevation[0] - 90) < _STEADY:
            return "vertical_pointing"
        if max(turned, lifted) < _STEADY:
            return "pointing"
        return "rhi" if lifted > turned else "azimuth_surveillance" if turned > 330 else "sector"

    def sweep(
        self,
        index: int,
        rows: slice,
        mode: Callable[[int], str],
        fixed_angle: Callable[[int], float],
        constant: Callable[[], dict[str, Any]] = dict,
    ) -> Sweep:
        """`mode` and `fixed_angle` give what the file states for an index."""
        return LazySweep._of(
            mode=lambda: self.mode(mode(index), rows),
            fixed_angle=lambda: fixed_angle(index),
            azimuth=lambda: self._angles[0][rows],
            elevation=lambda: self._angles[1][rows],
            time=lambda: self._time[rows],
            fields=lambda: self._fields(index, rows),
            metadata=lambda: constant() | self.metadata(index, rows),
        )


def listed(variable: VariableView | None, count: int, text: bool = False) -> list[Any]:
    """One text or number for each of `count` sweeps, empty or NaN where the file has none."""
    usable = variable is not None and (
        variable._node.type.is_text if text else variable._node.type.is_number
    )
    found = []
    if variable is not None and usable:
        found = np.ravel(variable.values() if text else in_usual_units(variable)).tolist()
    return [*found, *["" if text else np.nan] * count][:count]
