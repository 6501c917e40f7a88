"""Whatever `rc.write` and `update` take in the place of a Volume."""

from __future__ import annotations

import sys
from typing import Any

from radarcodec._volume import Volume


def as_volume(source: Any, document: Any = None) -> Volume:
    """`document` is the one that it will update, if any."""
    if isinstance(source, Volume):
        return source
    # Whoever holds a DataTree has imported xarray already.
    xarray = sys.modules.get("xarray")
    if xarray is not None and isinstance(source, xarray.DataTree | xarray.Dataset):
        from radarcodec._bridges.xarray.from_datatree.volume import volume_of

        return volume_of(source)
    pyart = sys.modules.get("pyart")
    if pyart is not None and isinstance(source, pyart.xradar.Xradar):
        from radarcodec._bridges.pyart.wrapper import datatree_of

        return as_volume(datatree_of(source))
    if pyart is not None and isinstance(source, pyart.core.Radar):
        from radarcodec._bridges.pyart.restoring import restored

        return restored(source, document)
    advice = "; give its volume()" if hasattr(source, "volumes") else ""
    raise TypeError(f"expected a Volume, not {type(source).__name__}{advice}")
