"""The times of a CfRadial group's rays, and what is doubtful about them."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec._volume.times import is_far, without_placeholders
from radarcodec.runtime import times
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.tree.views import VariableView

TIME_IS_UNKNOWN = "time_is_unknown"
"""The variable that marks the rays whose time is only a stand-in."""
_COVERAGE = ("time_coverage_start", "time_coverage_end")


def instants_as_text(variable: VariableView) -> NDArray[Any]:
    """Some versions of CfRadial 2 store as numbers what the others spell out."""
    if variable._node.type.is_text:
        return variable.values()
    attributes = variable.attributes
    unit, origin = times.split_units(str(attributes.get("units", "")))
    calendar = str(attributes.get("calendar", "")).strip() or "standard"
    values = variable.values()
    instants = times.decoded(values.ravel(), unit, origin, calendar)
    texts = np.char.add(np.datetime_as_string(instants, "s"), "Z")
    return np.where(np.isnat(instants), "", texts).reshape(values.shape)


class RayTimes:
    def __init__(self, group: Any) -> None:
        self._group, self._variable = group, group.time
        self._calendar = str(self._variable.attributes.get("calendar", "")).strip() or "standard"

    def _text(self, name: str) -> str:
        """A variable or attribute of this group or of the root."""
        for group in filter(None, (self._group, self._group._parent)):
            found = group.members.get(name)
            stated = np.ravel(group.attributes.get(name, ""))
            if isinstance(found, VariableView):
                with suppress(RadarCodecError):
                    stated = np.ravel(instants_as_text(found))
            if stated.size and str(stated[0]):
                return str(stated[0])
        return ""

    @cached_property
    def _decoded(self) -> tuple[NDArray[np.datetime64], str]:
        """The times, and why there are none if there are none."""
        variable = self._variable
        unit, origin = times.split_units(str(variable.attributes.get("units", "")) or "seconds")
        if is_assumed := not origin:
            # CfRadial says where they count from, if the file does not.
            origin = self._text("time_reference") or self._text("time_coverage_start")
        elif origin.isidentifier():
            origin = self._text(origin) or origin
        try:
            variable._require_numbers()
            found = times.decoded(variable.values(), unit, origin, self._calendar)
            if is_assumed and self._coverage and is_far(found, self._coverage[0]).all():
                raise RadarCodecError("their units state no origin, and the file's does not fit")
        except RadarCodecError as error:
            cause = error.problem or f"expected {error.expected}"
            return np.full(variable.shape, np.datetime64("NaT", "us")), cause
        marks = self._group.members.get(TIME_IS_UNKNOWN)
        if isinstance(marks, VariableView) and marks.shape == found.shape:
            found[marks.values() == 1] = np.datetime64("NaT")
        return found, ""

    @cached_property
    def _coverage(self) -> list[np.datetime64]:
        instants = (times.instant_of(self._text(name)) for name in _COVERAGE)
        return [instant for instant in instants if instant is not None]

    def of(self, rows: slice) -> NDArray[np.datetime64]:
        return without_placeholders(self._decoded[0][rows], *self._coverage)

    def doubts(self, rows: slice) -> Iterator[tuple[str, str, str]]:
        """(rule, path, message) of each."""
        (stated, cause), path = self._decoded, self._variable._path
        if cause:
            yield "unknown", path, f"the rays have no times, because {cause}"
            return
        if (np.isnat(self.of(rows)) & ~np.isnat(stated[rows])).any():
            yield "unknown", path, "some times lie far outside their sweep, and are placeholders"
        if self._calendar.lower() not in times.CIVIL_CALENDARS:
            message = f"the dates of the calendar {self._calendar} are taken for UTC as they read"
            yield "uncertain", path, message
