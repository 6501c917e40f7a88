"""Read, edit and write weather-radar files without disturbing one other byte."""

import importlib as _importlib
import typing as _typing

from radarcodec._catalogue.opening import new, open
from radarcodec._document.base import Document
from radarcodec._format import load_spec
from radarcodec._volume import Field, Packing, Sweep, Volume
from radarcodec.runtime.binary.records import Skipped
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.findings import Finding
from radarcodec.runtime.limits import LIMITS as limits  # noqa: N811

__version__ = "0.1.0"

__all__ = [
    "Document",
    "Field",
    "Finding",
    "LossError",
    "Packing",
    "RadarCodecError",
    "Skipped",
    "Sweep",
    "Volume",
    "diff",
    "limits",
    "load_spec",
    "merge",
    "new",
    "open",
    "plot",
    "write",
]

# Where those are that load on first use, so that a reader starts sooner.
_LATER = {
    "LossError": "radarcodec._convert.report",
    "diff": "radarcodec._catalogue.comparing",
    "plot": "radarcodec._bridges.plots.plotting",
    "merge": "radarcodec._convert.merging",
    "write": "radarcodec._writing",
}

if _typing.TYPE_CHECKING:
    from radarcodec._bridges.plots.plotting import plot
    from radarcodec._catalogue.comparing import diff
    from radarcodec._convert.merging import merge
    from radarcodec._convert.report import LossError
    from radarcodec._writing import write
else:

    def __getattr__(name: str) -> object:
        if name not in _LATER:
            raise AttributeError(f"module 'radarcodec' has no attribute {name!r}")
        return getattr(_importlib.import_module(_LATER[name]), name)

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})
