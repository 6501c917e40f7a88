"""Which of a format's names a field may take."""

from __future__ import annotations

from radarcodec._convert.gates import Gates
from radarcodec_generated.quantities import CORRECTED_NAMES


def slots_for(gates: Gates, format: str) -> tuple[str, ...]:
    """Those that mean this very quantity, best first."""
    names = gates.identity.row.names.get(format, ())
    corrected = tuple(name for name in names if name.upper() in CORRECTED_NAMES)
    usual = tuple(name for name in names if name not in corrected)
    if gates.identity.is_corrected or not usual:
        # Alone, it takes the name that other readers look for.
        return corrected + usual if gates.is_beside_uncorrected else usual + corrected
    return usual
