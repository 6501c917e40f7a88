"""Importing the optional libraries, and turning their failures into ours."""

from __future__ import annotations

from importlib import import_module
from typing import Any

from radarcodec.runtime.errors import RadarCodecError

HDF5_SIGNATURE = b"\x89HDF\r\n\x1a\n"
# h5py and netCDF4 map their libraries' errors onto most of the built-in exceptions.
_FAILURES = (OSError, LookupError, RuntimeError, ValueError, TypeError, OverflowError, MemoryError)


def require(module: str, extra: str, purpose: str) -> Any:
    try:
        return import_module(module)
    except ImportError as error:
        raise RadarCodecError(
            f"{purpose} needs {module}; install it with: pip install 'radarcodec[{extra}]'"
        ) from error


class reporting:  # noqa: N801  It is used as contextlib's are.
    """Gives a library's failure as ours. Not a generator, which costs as much as a call to HDF5."""

    __slots__ = ("_path", "_problem")

    def __init__(self, problem: str, path: str) -> None:
        self._problem, self._path = problem, path

    def __enter__(self) -> None:
        pass

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> None:
        if error is not None and isinstance(error, _FAILURES):
            reason = error.args[-1] if error.args else type(error).__name__
            raise RadarCodecError(f"{self._problem}: {reason}", path=self._path) from error
