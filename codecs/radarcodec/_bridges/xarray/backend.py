"""The engine "radarcodec". xarray imports it at every start, so the rest loads on first use."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import xarray as xr
from xarray.backends import BackendEntrypoint

_DECODERS = ("mask_and_scale", "decode_times")


class RadarcodecBackend(BackendEntrypoint):
    """docs/guides/xarray.md lists the options, which are the fields of `options.Options`."""

    description = "Open WSR-98D, CHILL, UF, ODIM_H5 and CfRadial files as DataTrees of sweeps"
    supports_groups = True
    # xarray turns these off for decode_cf=False.
    open_dataset_parameters = ("filename_or_obj", "drop_variables", "group", *_DECODERS)

    def open_dataset(
        self,
        filename_or_obj: Any,
        *,
        drop_variables: str | Iterable[str] | None = None,
        group: str | None = None,
        **options: Any,
    ) -> xr.Dataset:
        from radarcodec._bridges.xarray.groups import opened

        with opened(filename_or_obj, drop_variables=drop_variables, **options) as layout:
            return layout.dataset("sweep_0" if group is None else group)

    def open_groups_as_dict(self, filename_or_obj: Any, **options: Any) -> dict[str, xr.Dataset]:
        from radarcodec._bridges.xarray.groups import opened

        with opened(filename_or_obj, **options) as layout:
            return layout.groups()

    def open_datatree(self, filename_or_obj: Any, **options: Any) -> xr.DataTree:
        groups = self.open_groups_as_dict(filename_or_obj, **options)
        datatree = xr.DataTree.from_dict(groups)
        for path, dataset in groups.items():
            datatree[path].set_close(dataset._close)
        return datatree
