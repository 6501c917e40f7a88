"""Read, edit and write weather-radar files without disturbing one other byte."""

from radarcodec._document import Document
from radarcodec._open import new, open
from radarcodec._own_formats import load_spec
from radarcodec._volume import Field, Packing, Sweep, Volume
from radarcodec._writing import LossError, merge, write
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.findings import Finding
from radarcodec.runtime.limits import LIMITS as limits  # noqa: N811

__all__ = [
    "Document",
    "Field",
    "Finding",
    "LossError",
    "Packing",
    "RadarCodecError",
    "Sweep",
    "Volume",
    "limits",
    "load_spec",
    "merge",
    "new",
    "open",
    "write",
]
