"""Read, edit and write weather-radar files without disturbing one other byte."""

import typing as _typing

from radarcodec._catalogue.opening import new, open
from radarcodec._catalogue.own_formats import load_spec
from radarcodec._document.base import Document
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

if _typing.TYPE_CHECKING:
    from radarcodec._bridges.plots.plotting import plot
    from radarcodec._catalogue.comparing import diff
    from radarcodec._convert import LossError, merge, write
else:

    def __getattr__(name: str) -> object:
        """These load on first use, so that a reader starts sooner."""
        if name not in __all__:
            raise AttributeError(f"module 'radarcodec' has no attribute {name!r}")
        from importlib import import_module

        homes = {"diff": "_catalogue.comparing", "plot": "_bridges.plots.plotting"}
        return getattr(import_module(f"radarcodec.{homes.get(name, '_convert')}"), name)

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})
