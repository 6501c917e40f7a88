"""Py-ART's xradar wrapper as a DataTree, with its fields as they are now."""

from __future__ import annotations

from collections.abc import Hashable
from typing import Any

import numpy as np
import xarray as xr
from numpy.typing import NDArray

from radarcodec._bridges.pyart.reading import slices_of, values_of
from radarcodec._bridges.xarray.memory import source_in
from radarcodec._volume.settings import same

_NOT_ATTRIBUTES = ("data", "_FillValue", "valid_min", "valid_max", "coordinates")


def datatree_of(wrapper: Any) -> xr.DataTree:
    """The wrapper's own tree has the sweeps right, but sees few of the changes to `fields`."""
    datatree: xr.DataTree = wrapper.xradar.copy()
    turning = "elevation" if wrapper.scan_type == "rhi" else "azimuth"
    angles, ranges = getattr(wrapper, turning)["data"], wrapper.range["data"]
    for group, rays in zip(wrapper.sweep_group_names, slices_of(wrapper), strict=True):
        sweep = datatree.children[group].to_dataset(inherit=False)
        dims = sweep[turning].dims[0], "range"
        # The wrapper holds the first ray at each angle.
        distinct, firsts = np.unique(sweep[turning].values, return_index=True)
        rows = firsts[np.searchsorted(distinct, angles[rays])]
        columns = np.searchsorted(ranges, sweep["range"].values)
        for name, stated in wrapper.fields.items():
            if np.shape(stated["data"]) != (len(angles), len(ranges)):
                continue
            given = values_of(stated, rays)[:, columns]
            old = sweep.variables.get(name)
            if old is not None and set(old.dims) != set(dims):
                # The wrapper spreads the sweep's settings over the gates.
                continue
            old = None if old is None else old.transpose(*dims)
            values = np.full([sweep.sizes[dim] for dim in dims], np.nan, given.dtype)
            if old is None or not old.encoding:
                values[rows] = given
                attrs = {key: own for key, own in stated.items() if key not in _NOT_ATTRIBUTES}
                sweep = sweep.drop_vars(name, errors="ignore")
                if not np.isnan(given).all():
                    sweep[name] = xr.Variable(dims, values, attrs, _heritage(values, sweep, dims))
            elif not same(old.values[rows], given):
                values = old.values.astype(np.result_type(old.dtype, given))
                values[rows] = np.where(
                    np.isnan(values[rows]) & np.isnan(given), values[rows], given
                )
                sweep[name] = old.copy(data=values)
        datatree.children[group].dataset = sweep
    return datatree


def _heritage(
    values: NDArray[Any], sweep: xr.Dataset, dims: tuple[Hashable, str]
) -> dict[str, Any]:
    """A new field is empty for the reasons of the sparsest one that has all its values' gates."""
    counts = {}
    for name, own in sweep.data_vars.items():
        if own.dims == dims and source_in([own.variable]) and own.dtype.kind == "f":
            blank = np.isnan(own.values)
            if np.isnan(values[blank]).all():
                counts[name] = np.count_nonzero(blank)
    return (
        {"source": sweep[max(counts, key=counts.__getitem__)].encoding["source"]} if counts else {}
    )
