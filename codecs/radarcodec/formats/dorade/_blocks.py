"""Making and filling DORADE's blocks, for updates and samples."""

from __future__ import annotations

from datetime import datetime
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec.formats.dorade._headers import UNSET, Headers
from radarcodec.runtime.errors import RadarCodecError
from radarcodec_generated.dorade import records

EMPTY = -32768
# Readers in C copy a whole table of this size.
_CELLS_IN_A_VECTOR = 1500


def field_data(name: str, codes: NDArray[np.int16], is_compressed: bool) -> records.FieldData:
    if is_compressed:
        return records.FieldData(pdata_name=name, coded_gates=codes)
    # A block's length is a multiple of 4.
    return records.FieldData(
        pdata_name=name, gates=np.append(codes, codes[: len(codes) % 2] * 0 + EMPTY)
    )


def cell_vector(centres: NDArray[np.float64]) -> records.CellVector:
    cells = centres.astype(np.float32)
    unused = bytes(cells.itemsize * max(_CELLS_IN_A_VECTOR - len(cells), 0))
    return records.CellVector(dist_cells=cells, number_cells=len(cells), unused=unused)


def _moment(time: np.datetime64) -> datetime:
    moment = (time + np.timedelta64(500, "us")).astype("M8[ms]").item()
    if not isinstance(moment, datetime) or not 1902 <= moment.year <= 2037:
        raise RadarCodecError(path="time", expected="a time from 1902 to 2037", found=str(time))
    return moment


def set_time(ray: records.Ray, time: np.datetime64) -> None:
    if np.isnat(time):
        raise RadarCodecError("every ray must have one", path="time")
    moment = _moment(time)
    ray.julian_day, ray.millisecond = moment.timetuple().tm_yday, moment.microsecond // 1000
    ray.hour, ray.minute, ray.second = moment.hour, moment.minute, moment.second


def set_span(headers: Headers, start: np.datetime64, times: NDArray[np.datetime64]) -> None:
    """`start` is that of the volume, and `times` are those of the file's rays."""
    if (volume := headers.volume) is not None:
        moment = _moment(start)
        volume.year, volume.month, volume.day = moment.year, moment.month, moment.day
        volume.data_set_hour, volume.data_set_minute = moment.hour, moment.minute
        volume.data_set_second = moment.second
    if (own := headers.super_sweep) is not None:
        instants: Any = np.array([start, times.min(), times.max()], "M8[us]")
        seconds = (instants.astype(np.int64) / 1e6).tolist()
        own.volume_time_stamp, own.start_time, own.stop_time = map(int, seconds)
        if own.extension is not None:
            own.extension.d_start_time, own.extension.d_stop_time = seconds[1:]


def new_ray(sweep_number: int) -> records.Ray:
    return records.Ray(sweep_num=sweep_number, peak_power=UNSET, true_scan_rate=UNSET)
