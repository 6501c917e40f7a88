"""What a field measures, in formats that leave its name to the writer."""

from __future__ import annotations

from functools import lru_cache


@lru_cache(maxsize=256)
def quantity_of(name: str, units: str = "", description: str = "") -> str | None:
    """The ODIM name that these point to, or None. UF's two-letter codes count as names."""
    # Loaded late, because other binary formats need none of it.
    from radarcodec._volume.quantities import identify, unit_factor
    from radarcodec_generated.quantities import QUANTITIES

    found = identify(name, {"units": units, "long_name": description})
    if found.key is not None:
        return found.quantity
    rows = (row for row in QUANTITIES.values() if name in row.names.get("uf", ()))
    return next((row.odim for row in rows if unit_factor(units, row) == 1), None)
