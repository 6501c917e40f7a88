"""Telling what a user changed in a Radar from what Py-ART's own reader makes of the file.

Those readers rename fields, and move some gates, angles and times. The document is therefore
read with the same reader, and only what differs from that reading is a change.
"""

from __future__ import annotations

import warnings
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import numpy as np
import pyart
from numpy.typing import NDArray

from radarcodec._bridges.pyart import names
from radarcodec._bridges.pyart.memory import Lent, Memory, Placed
from radarcodec._bridges.pyart.reading import (
    field_of,
    range_of,
    slices_of,
    values_of,
    without_fields,
)
from radarcodec._volume import Field, Fields, Sweep
from radarcodec._volume.returned import Outline


def reread(radar: Any, document: Any) -> Memory | None:
    """None if the Radar is not Py-ART's reading of such a file."""
    theirs = _as_pyart_reads(document, radar)
    volumes = list(document.volumes()) if theirs is not None else []
    if len(volumes) != 1:
        return None
    original, shown, centres = volumes[0], without_fields(theirs), range_of(theirs)
    if [len(own.time) for own in original.sweeps] != [len(own.time) for own in shown.sweeps]:
        return None
    sweeps = [
        _lent(sweep, as_shown, theirs.fields, rays, centres)
        for sweep, as_shown, rays in zip(
            original.sweeps, shown.sweeps, slices_of(theirs), strict=True
        )
    ]
    return Memory(original=original, shown=shown, range=centres, sweeps=sweeps, is_ours=False)


def _as_pyart_reads(document: Any, radar: Any) -> Any:
    container = (radar.metadata or {}).get("original_container")
    if document.format == "cfradial1":
        read = pyart.io.read_cfradial
    elif (document.format, container) == ("uf", "UF"):
        read = pyart.io.read_uf
    elif (document.format, container) == ("odim", "odim_h5"):
        read = pyart.aux_io.read_odim_h5
    else:
        return None
    with TemporaryDirectory() as folder, warnings.catch_warnings(action="ignore"):
        path = Path(folder, "file")
        path.write_bytes(document.to_bytes())
        try:
            found = read(str(path))
            if not radar.fields.keys() & found.fields.keys():
                found = read(str(path), file_field_names=True)
        except Exception:
            # It has no one kind of error for a file that it cannot read.
            return None
    return found


def _lent(
    sweep: Sweep,
    shown: Sweep,
    fields: Mapping[str, Any],
    rays: slice,
    centres: NDArray[np.float64],
) -> Lent:
    every = np.ones(len(sweep.time), bool)
    values = {key: own.values() for key, own in sweep.fields.items() if np.ndim(own.range) == 1}
    called = names.field_names([sweep], pyart.config.get_field_name)
    placed, others = {}, Fields()
    for name, stated in fields.items():
        theirs = values_of(stated, rays)
        keys = sorted(values, key=lambda key: (key != name, called[key] != name))
        key = next((key for key in keys if _agree(values[key], theirs)), None)
        if key is None:
            others[name] = field_of(name, stated, theirs, centres, {})
        else:
            placed[name] = Placed(key, sweep.fields[key], 0, every, _blur(values.pop(key)))
    # With file_field_names=True, the Radar has the file's own names.
    placed = {own.key: own for own in placed.values() if own.key not in others} | placed
    longest = max((own.field for own in placed.values()), key=lambda f: f.shape[1], default=None)
    return Lent(
        original=sweep,
        shown=replace(shown, fields=others),
        outline=Outline.of(sweep, {}),
        placed=placed,
        centres=centres if longest is None else _true_centres(centres, longest),
    )


def _blur(values: NDArray[Any]) -> float:
    """What decoding in float32, in another order, may do to them."""
    return 1e-6 * float(np.abs(values[np.isfinite(values)]).max(initial=0))


def _agree(ours: NDArray[Any], theirs: NDArray[Any]) -> bool:
    width = min(ours.shape[1], theirs.shape[1])
    near = np.isclose(ours[:, :width], theirs[:, :width], rtol=0, atol=_blur(ours), equal_nan=True)
    return bool(near.all() and np.isnan(theirs[:, width:]).all())


def _true_centres(centres: NDArray[np.float64], field: Field) -> NDArray[np.float64]:
    own = np.asarray(field.range)[: len(centres)]
    beyond = centres[len(own) :] + own[-1] - centres[len(own) - 1] if len(own) else centres
    return np.concatenate([own, beyond])
