"""A volume's position and settings as the dictionaries of a Radar."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray
from pyart.config import get_fillvalue, get_metadata

from radarcodec._bridges.pyart import names
from radarcodec._bridges.xarray.names import storable
from radarcodec._volume import Sweep, Volume
from radarcodec._volume.settings import same, standard_unit

_WHOLE = ("antenna_transition", "georefs_applied", "n_samples", names.CALIBRATION_INDEX)
# CfRadial's meaning for a mode that is not stated.
_UNSTATED = {"prt_mode": "fixed", "follow_mode": "none", "rays_are_indexed": "false"}
# Py-ART's CfRadial writer works these out.
_WORKED_OUT = ("time_coverage_start", "time_coverage_end", "field_names", "n_gates_vary")


def described(name: str, data: Any) -> dict[str, Any]:
    unit = standard_unit(name)
    return {**({"units": unit} if unit else {}), **get_metadata(name), "data": data}


def masked(values: NDArray[Any]) -> Any:
    """With Py-ART's fill value under the mask, where some of its functions look."""
    blank = np.isnan(values)
    filled = np.where(blank, values.dtype.type(get_fillvalue()), values)
    return np.ma.masked_array(filled, blank, fill_value=get_fillvalue())


def settings_for(volume: Volume, sweeps: Sequence[Sweep], problems: list[str]) -> dict[str, Any]:
    """Arguments for the Radar. Each sweep's metadata has all that holds for it."""
    found = {name: _position(name, volume, sweeps) for name in names.POSITION}
    if lacking := [name for name in names.POSITION if np.isnan(found[name]["data"]).all()]:
        cure = ", ".join(f"{name}=..." for name in lacking)
        problems.append(
            f"the volume has no {' or '.join(lacking)}, so Py-ART cannot place its gates; "
            f"use volume.replace({cure}).to_pyart()"
        )
    found |= _stated({own: _by_ray(key, sweeps) for key, own in names.RAY_ATTRIBUTES.items()})
    found |= _stated({key: _by_sweep(key, sweeps) for key in names.SWEEP_ATTRIBUTES})
    found |= _stated({"altitude_agl": _once("altitude_agl", sweeps, [])})
    parameters = {key: _by_ray(key, sweeps) for key in names.RAY_PARAMETERS}
    parameters |= {key: _by_sweep(key, sweeps) for key in names.SWEEP_PARAMETERS}
    parameters |= {key: _once(key, sweeps, problems) for key in names.VOLUME_PARAMETERS}
    keys = (key for sweep in sweeps for key in sweep.metadata if key.startswith(names.CALIBRATION))
    calibration = {
        key: _by_ray(key, sweeps) if key == names.CALIBRATION_INDEX else _calibrated(key, sweeps)
        for key in dict.fromkeys(keys)
    }
    general = {
        key: storable(value)
        for key, value in volume.metadata.items()
        if np.isscalar(value) and key not in (*parameters, *calibration, *found, *_WORKED_OUT)
    }
    return found | {
        "instrument_parameters": _stated(parameters),
        "radar_calibration": _stated(calibration) or None,
        "metadata": get_metadata("metadata") | general,
    }


def _stated(arrays: Mapping[str, Any]) -> dict[str, Any]:
    return {key: described(key, own) for key, own in arrays.items() if own is not None}


def _numbers(value: Any) -> NDArray[np.float64]:
    array = np.asarray(value)
    return array.astype(np.float64) if array.dtype.kind in "biuf" else np.array(np.nan)


def _along_rays(key: str, sweeps: Sequence[Sweep], otherwise: Any = None) -> NDArray[np.float64]:
    parts = []
    for sweep in sweeps:
        own = _numbers(sweep.metadata.get(key, otherwise))
        fits = own.size == 1 or own.shape == sweep.azimuth.shape
        parts.append(np.full(sweep.azimuth.shape, own.ravel() if fits else np.nan))
    return np.concatenate(parts)


def _by_ray(key: str, sweeps: Sequence[Sweep]) -> Any:
    values = _along_rays(key, sweeps)
    if np.isnan(values).all():
        return None
    found = masked(values) if np.isnan(values).any() else values
    return found.astype(np.int32) if key in _WHOLE else found


def _by_sweep(key: str, sweeps: Sequence[Sweep]) -> Any:
    stated = [storable(sweep.metadata.get(key)) for sweep in sweeps]
    if any(isinstance(own, str) for own in stated):
        words = (own if isinstance(own, str) else _UNSTATED.get(key, "") for own in stated)
        return np.array([word.encode() for word in words])
    values = np.array([_numbers(None if np.size(own) != 1 else own).item() for own in stated])
    if np.isnan(values).all():
        return None
    return masked(values) if np.isnan(values).any() else values


def _once(key: str, sweeps: Sequence[Sweep], problems: list[str]) -> Any:
    stated = [np.ravel(_numbers(sweep.metadata.get(key))) for sweep in sweeps]
    stated = [own for own in stated if not np.isnan(own).all()]
    if not all(same(own, stated[0]) for own in stated):
        problems.append(
            f"a Radar has one {key}, so it takes that of the first sweep, and others differ; "
            "choose sweeps that are alike with sweeps="
        )
    if not stated:
        return None
    return stated[0] if key == "frequency" else stated[0][:1]


def _calibrated(key: str, sweeps: Sequence[Sweep]) -> Any:
    """None if the sweeps differ, since any one value would be wrong for some."""
    stated = [np.ravel(_numbers(sweep.metadata.get(key))) for sweep in sweeps]
    is_one = all(same(own, stated[0]) for own in stated) and not np.isnan(stated[0]).all()
    return stated[0] if is_one else None


def _position(name: str, volume: Volume, sweeps: Sequence[Sweep]) -> dict[str, Any]:
    """One for each ray if the platform moves."""
    site = _numbers(getattr(volume, name)).reshape(1)
    track = _along_rays(name, sweeps, site)
    known = np.flatnonzero(np.isfinite(track))
    if not known.size or not np.ptp(track[known]):
        return described(name, site if np.isfinite(site) or not known.size else track[known[:1]])
    # Py-ART places every gate from the first position, and averages the rest.
    nearest = np.searchsorted(known, np.arange(len(track))).clip(max=len(known) - 1)
    return described(name, track[known[nearest]])
