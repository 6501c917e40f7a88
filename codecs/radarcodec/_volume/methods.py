"""The methods of volumes and documents whose code lies in a higher layer.

They are found by name when they are called, so that this is the only way upward.
"""

from __future__ import annotations

from importlib import import_module
from typing import Any

_HOMES = {
    "as_volume": "radarcodec._bridges.sources",
    "plain_hdf5": "radarcodec.formats.hdf5._format",
    "suffix_problem": "radarcodec._catalogue.encoding",
    "to_pyart": "radarcodec._bridges.pyart.radar",
    "to_xarray": "radarcodec._bridges.xarray.groups",
    "update": "radarcodec._updating.updating",
}


def call(name: str, /, *arguments: Any, **options: Any) -> Any:
    return getattr(import_module(_HOMES[name]), name)(*arguments, **options)
