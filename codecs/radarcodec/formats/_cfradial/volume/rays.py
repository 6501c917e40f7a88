"""A group whose variables lie along `time`: a whole CfRadial 1 file, or one sweep of CfRadial 2."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache, cached_property, partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec._volume import Fields, Sweep
from radarcodec._volume.angles import apparent_mode
from radarcodec._volume.settings import Settings
from radarcodec.formats._cfradial.volume.empty_gates import ExplainedField, Loans, explanations
from radarcodec.formats._cfradial.volume.fields import CfField, Meaning, Ragged
from radarcodec.formats._cfradial.volume.geometry import (
    Numbers,
    doubt_units,
    in_usual_units,
    standard_mode,
)
from radarcodec.formats._cfradial.volume.metadata import (
    Setting,
    add_constants,
    plain,
    setting_of,
    variables_of,
)
from radarcodec.formats._cfradial.volume.times import RayTimes
from radarcodec.formats._tree_volumes import LazySweep
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.limits import check_limit
from radarcodec.runtime.tree.views import GroupView, VariableView


class RayGroup:
    def __init__(self, group: Any, loans: Loans, valid_range: bool = False) -> None:
        self.group = group
        self._loans, self._valid_range = loans, valid_range
        if group.time is None or len(group.time.shape) != 1:
            raise RadarCodecError("a 1-D variable named time is needed", path=group._path)
        self.count: int = group.time.shape[0]
        check_limit("array_bytes", 8 * self.count, group.time._path)

    @cached_property
    def axis(self) -> str:
        """The dimension of the rays. In what xarray saves it is azimuth or elevation."""
        return "".join(self.group.time.dimensions) or "time"

    @cached_property
    def times(self) -> RayTimes:
        return RayTimes(self.group)

    def per_ray(self, name: str) -> Numbers | None:
        variable = getattr(self.group, name, None)
        if variable is None:
            return None
        if variable.shape not in ((), (self.count,)):
            found = f"the shape {variable.shape}"
            raise RadarCodecError(path=variable._path, expected=f"{self.count} rays", found=found)
        return np.array(np.broadcast_to(in_usual_units(variable), self.count))

    def _if_sound(self, name: str) -> Numbers | None:
        """For a variable that the rays can do without."""
        try:
            return self.per_ray(name)
        except RadarCodecError:
            return None

    @cached_property
    def in_transition(self) -> NDArray[np.bool_]:
        flagged = self._if_sound("antenna_transition")
        return np.zeros(self.count, bool) if flagged is None else flagged == 1

    @cached_property
    def _angles(self) -> list[Numbers]:
        found = map(self.per_ray, ("azimuth", "elevation"))
        return [np.full(self.count, np.nan) if angles is None else angles for angles in found]

    @cached_property
    def _range(self) -> Numbers:
        variable = self.group.range
        if variable is None or len(variable.shape) not in (1, 2):
            raise RadarCodecError("a variable named range is needed", path=self.group._path)
        return in_usual_units(variable)

    @cached_property
    def _ray_geometry(self) -> tuple[Numbers, Numbers] | None:
        """LROSE's first range and step for each ray, if `range` cannot hold for them all."""
        start, step = self._if_sound("ray_start_range"), self._if_sound("ray_gate_spacing")
        if start is None or step is None or not (np.isfinite(start).all() and (step > 0).all()):
            return None
        return (start, step) if start.size and max(np.ptp(start), np.ptp(step)) > 0.01 else None

    def _ranges(self, index: int, rows: slice, gates: int) -> Numbers:
        ranges = self._range
        if ranges.ndim == 2:
            by_ray = self.group.range.dimensions[0] == self.axis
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
    def _meanings(self) -> dict[str, Meaning]:
        """Of each variable that has a number for each gate, in whatever order of axes."""
        group, found, strays = self.group, {}, []
        for name in group._node.members.apart_from(group._layout.members):
            variable = group._child(name)
            if not isinstance(variable, VariableView):
                continue
            family, is_number = (
                variable._item and variable._item.accessor,
                variable._node.type.is_number,
            )
            if family == "fields" and is_number:
                found[name] = Meaning(variable)
            elif family is None and is_number and (axes := self._axes_of(variable)):
                found[name] = Meaning(variable, axes)
            elif family in (None, "fields") and self._may_be_field(variable):
                strays.append(f"{name}({', '.join(variable.dimensions)})")
        if strays and not found:
            problem = (
                f"no variable has one number for each ray and gate; it has {', '.join(strays)}"
            )
            raise RadarCodecError(problem, path=group._path)
        return found

    def _may_be_field(self, variable: VariableView) -> bool:
        return len(variable._value_axes()) > 1 and self.count in variable.shape

    def _axes_of(self, variable: VariableView) -> tuple[int, int] | None:
        """Those of its rays and of its gates, if any others have a length of 1."""
        names, ranges = variable.dimensions, self.group.range
        gate_axis = ranges.dimensions[-1] if ranges is not None and ranges.dimensions else "range"
        if self.axis == gate_axis or not {self.axis, gate_axis} <= set(names):
            return None
        axes = names.index(self.axis), names.index(gate_axis)
        others = (size for axis, size in enumerate(variable.shape) if axis not in axes)
        return axes if all(size == 1 for size in others) else None

    @cached_property
    def _explanations(self) -> dict[str, str]:
        return explanations(self._meanings)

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
        ragged, placed = None, {}
        for name, meaning in self._meanings.items():
            shape = meaning.variable.shape
            if len(shape) == 1:
                ragged = ragged or self._ragged(rows, shape[0])
            elif shape[meaning.axes[0] if meaning.axes else 0] != self.count:
                path, found = meaning.variable._path, f"the shape {shape}"
                raise RadarCodecError(path=path, expected=f"{self.count} rays", found=found)
            placed[name] = (meaning, rows, ragged if len(shape) == 1 else None)
        shared = (partial(self._ranges, index, rows), self._valid_range)
        fields = Fields()
        for name, own in placed.items():
            if name in self._explanations:
                why = CfField(*placed[self._explanations[name]], *shared)
                fields[name] = ExplainedField(*own, *shared, why=why, loans=self._loans)
            elif name not in self._explanations.values():
                fields[name] = CfField(*own, *shared)
        return fields

    @cached_property
    def _columns(self) -> list[Setting]:
        """The metadata that rays or sweeps have."""
        groups = [self.group, *(m for m in self.group.members.values() if isinstance(m, GroupView))]
        variables = (v for group in groups for v in variables_of(group) if self._is_column(v))
        return list(filter(None, map(setting_of, variables)))

    def _is_column(self, variable: VariableView) -> bool:
        axes = variable._value_axes()
        if len(axes) not in (1, 2):
            return False
        if len(axes) == 2 and variable._item is None and self._axes_of(variable):
            return False
        return axes[0] == "sweep" or (axes[0] == self.axis and variable.shape[0] == self.count)

    def _settings(self, index: int, rows: slice) -> Settings:
        settings = Settings()
        if self.group._parent:
            add_constants(settings, self.group, self.axis)
        for column in self._columns:
            is_per_ray = column.variable.dimensions[0] == self.axis
            own = column.values[rows] if is_per_ray else column.values[index : index + 1]
            if (value := plain(own)) is not None:
                column.add_to(settings, own if is_per_ray else value)
        doubt_units(settings, self.group)
        for rule, _, message in self.times.doubts(rows):
            settings.doubt(rule, "time", message)
        return settings

    def _mode(self, stated: str, rows: slice) -> str:
        if stated:
            return standard_mode(stated, self.group._context.schema)
        moving = self.in_transition[rows]
        real = slice(None) if moving.all() else ~moving
        return apparent_mode(self._angles[0][rows][real], self._angles[1][rows][real])

    def sweep(
        self,
        index: int,
        rows: slice,
        mode: Callable[[int], str],
        fixed_angle: Callable[[int], float],
    ) -> Sweep:
        """`mode` and `fixed_angle` give what the file states for an index."""
        settings = cache(lambda: self._settings(index, rows))
        return LazySweep._of(
            mode=lambda: self._mode(mode(index), rows),
            fixed_angle=lambda: fixed_angle(index),
            azimuth=lambda: self._angles[0][rows],
            elevation=lambda: self._angles[1][rows],
            time=lambda: self.times.of(rows),
            fields=lambda: self._fields(index, rows),
            metadata=lambda: settings().values,
            _settings=settings,
        )
