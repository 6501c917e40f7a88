"""Read, edit and write weather-radar files without disturbing one other byte."""

from radarcodec._document import Document
from radarcodec._open import new, open
from radarcodec._own_formats import load_spec
from radarcodec._volume import Field, Packing, Sweep, Volume
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.findings import Finding

__all__ = [
    "Document",
    "Field",
    "Finding",
    "Packing",
    "RadarCodecError",
    "Sweep",
    "Volume",
    "load_spec",
    "new",
    "open",
]
