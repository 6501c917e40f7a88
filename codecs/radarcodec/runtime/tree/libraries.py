"""Importing the optional libraries, and turning their failures into ours."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from importlib import import_module
from typing import Any

from radarcodec.runtime.errors import RadarCodecError


def require(module: str, extra: str, purpose: str) -> Any:
    try:
        return import_module(module)
    except ImportError as error:
        raise RadarCodecError(
            f"{purpose} needs {module}; install it with: pip install 'radarcodec[{extra}]'"
        ) from error


@contextmanager
def reporting(problem: str, path: str) -> Iterator[None]:
    """h5py and netCDF4 map their libraries' errors onto most of the built-in exceptions."""
    try:
        yield
    except (
        OSError,
        LookupError,
        RuntimeError,
        ValueError,
        TypeError,
        OverflowError,
        MemoryError,
    ) as error:
        reason = error.args[-1] if error.args else type(error).__name__
        raise RadarCodecError(f"{problem}: {reason}", path=path) from error
