"""Whatever `rc.write` and `update` take in the place of a Volume."""

from __future__ import annotations

import sys
from typing import Any

from radarcodec._volume import Volume


def as_volume(source: Any) -> Volume:
    if isinstance(source, Volume):
        return source
    # Whoever holds a DataTree has imported xarray already.
    xarray = sys.modules.get("xarray")
    if xarray is not None and isinstance(source, xarray.DataTree | xarray.Dataset):
        from radarcodec._bridges.xarray.from_datatree.volume import volume_of

        return volume_of(source)
    advice = "; give its volume()" if hasattr(source, "volumes") else ""
    raise TypeError(f"expected a Volume, not {type(source).__name__}{advice}")
