"""The descriptors of a DORADE file, and what they say of its sensor and its gates."""

from __future__ import annotations

import math
from datetime import datetime
from itertools import takewhile
from typing import Any, TypeVar

import numpy as np
from numpy.typing import ArrayLike, NDArray

from radarcodec.runtime.errors import RadarCodecError
from radarcodec_generated.dorade import enums, records

Block = TypeVar("Block")

UNSET = -999
_UNSET_VALUES = (UNSET, -9999, -32768, float(np.float32(-327.68)))
# Radx's numbers, in extension_num. Its 1, for axis_z, is also what others write for any radar.
_AXES = {2: "axis_y", 3: "axis_x", 5: "axis_y_prime"}
_IN_THE_TAIL = ("aircraft_fore", "aircraft_aft", "aircraft_tail")


def is_known(stored: float | None) -> bool:
    """For one number, this takes a fraction of the time of `known`."""
    return stored is not None and math.isfinite(stored) and stored not in _UNSET_VALUES


def known(stored: ArrayLike | None) -> NDArray[np.float64]:
    """NaN where a number is unset or absent."""
    with np.errstate(invalid="ignore"):
        values = np.array(stored, np.float64)
    is_unset = ~np.isfinite(values)
    for mark in _UNSET_VALUES:
        is_unset |= values == mark
    return np.where(is_unset, np.nan, values)


class Headers:
    """The blocks before the first ray. Those that the file lacks are None."""

    def __init__(self, root: records.File) -> None:
        later = takewhile(lambda block: not isinstance(block, records.Ray), root.blocks)
        self.blocks = [*root.opening, *root.before_parameters, *later]
        self.super_sweep = self.first(records.SuperSweep)
        self.volume = self.first(records.VolumeDescriptor)
        self.corrections = self.first(records.Corrections)
        self.sensor: Any = next(iter([*root.radars, *root.lidars]), None)
        self.parameters: dict[str, records.Parameter] = {}
        for parameter in root.parameters:
            self.parameters.setdefault(parameter.parameter_name, parameter)

    def first(self, kind: type[Block]) -> Block | None:
        return next((block for block in self.blocks if isinstance(block, kind)), None)

    @property
    def platform_type(self) -> str:
        if isinstance(self.sensor, records.Lidar):
            return enums.LIDAR_TYPE_MEANS.get(self.sensor.lidar_type, "fixed")
        stated = enums.RADAR_TYPE_MEANS.get(self.sensor.radar_type, "fixed")
        is_airborne = self.sensor.scan_mode == enums.ScanMode.AIRBORNE
        return "aircraft_tail" if stated == "fixed" and is_airborne else stated

    @property
    def is_mobile(self) -> bool:
        return self.platform_type != "fixed"

    @property
    def primary_axis(self) -> str:
        turns_round_fuselage = self.platform_type in _IN_THE_TAIL or (
            self.sensor.scan_mode == enums.ScanMode.AIRBORNE and self.platform_type != "ship"
        )
        usual = "axis_y_prime" if turns_round_fuselage else "axis_z"
        return _AXES.get(getattr(self.sensor, "extension_num", 0), usual)

    @property
    def start(self) -> np.datetime64 | None:
        """When the volume began, which gives the rays their year."""
        if (own := self.volume) is not None:
            year = own.year + 1900 * (0 <= own.year < 200)
            clock = own.data_set_hour, own.data_set_minute, min(own.data_set_second, 59)
            try:
                return np.datetime64(datetime(year, own.month, own.day, *clock), "us")
            except ValueError:
                pass
        seconds = self.super_sweep.start_time if self.super_sweep else 0
        return np.datetime64(seconds * 10**6, "us") if seconds > 0 else None

    def centres(self) -> NDArray[np.float64]:
        """Metres to each gate, from the first descriptor that gives usable ones."""
        vector, table = self.first(records.CellVector), self.first(records.CellSpacing)
        if vector is not None and _increase(centres := known(vector.dist_cells)):
            return centres
        if table is not None:
            used = slice(max(table.num_segments, 0))
            steps = known(table.spacing[used]).repeat(table.num_cells[used].clip(0))
            if _increase(centres := known(table.dist_to_first) + steps.cumsum() - steps):
                return np.asarray(centres)
        problem = "the file has no CELV or CSFD block with ranges that increase"
        raise RadarCodecError(f"{problem}, so its gates cannot be placed")


def _increase(centres: NDArray[np.float64]) -> bool:
    return bool(len(centres) and np.isfinite(centres).all() and (np.diff(centres) > 0).all())
