"""What the volumes of tree formats share: packed fields, and parts that are read when asked for."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Callable
from typing import Any, Generic, TypeVar

import numpy as np
from numpy.typing import NDArray

from radarcodec._volume import Field, Packing, Sweep, Volume
from radarcodec._volume.settings import Settings
from radarcodec._volume.unsaved import note_as_read
from radarcodec.runtime.caching import cached_property
from radarcodec.runtime.packing import Packing as StoredPacking
from radarcodec.runtime.tree.views import VariableView

L = TypeVar("L", bound="_Lazy")
T = TypeVar("T")


class Once(Generic[T]):
    """As `functools.cache` without arguments, which takes ten times as long to set up."""

    __slots__ = ("_made", "_make")

    def __init__(self, make: Callable[[], T]) -> None:
        self._make = make
        self._made: list[T] = []

    def __call__(self) -> T:
        if not self._made:
            self._made.append(self._make())
        return self._made[0]


class PackedField(Field):
    """A field whose codes are one variable, or some rows of one."""

    _variable: VariableView

    @cached_property
    def _packing(self) -> StoredPacking:
        self._variable._require_numbers()
        return self._variable._packing()

    @property
    def packing(self) -> Packing | None:
        stored = self._packing
        return Packing(
            gain=stored.scale,
            offset=stored.offset,
            special={reason: codes for reason, codes in stored.special.items() if codes},
            unsigned=stored.unsigned and self._variable._node.type.dtype.kind == "i",
        )

    @property
    def _dtypes(self) -> tuple[np.dtype[Any], np.dtype[Any]]:
        stored = self._variable._node.type.dtype.newbyteorder("=")
        stored = np.dtype(np.uint8) if stored.kind == "b" else stored
        return stored, self._packing.values(np.empty(0, stored)).dtype

    @abstractmethod
    def _codes(self) -> NDArray[Any]:
        """The same as `raw`, but not kept in memory if it is not there already."""

    def _stored(self) -> NDArray[Any]:
        codes = self._codes()
        return codes.astype(np.uint8) if codes.dtype.kind == "b" else codes

    def values(self) -> NDArray[Any]:
        return self._packing.values(self._codes())

    def missing(self) -> dict[str, NDArray[np.bool_]]:
        return self._packing.missing(self._codes())


class _Lazy:
    """Reading an attribute of HDF5 costs as much as inflating thousands of gates."""

    _loaders: dict[str, Callable[[], Any]]

    @classmethod
    def _of(cls: type[L], **loaders: Callable[[], Any]) -> L:
        made = object.__new__(cls)
        made._loaders = {"_settings": Settings, **loaders}
        return made

    def __getattr__(self, name: str) -> Any:
        loaders = vars(self).get("_loaders", {})
        if name not in loaders:
            raise AttributeError(f"{type(self).__name__!r} object has no attribute {name!r}")
        # An infinity in the file gives NaN, which is no reason to warn.
        with np.errstate(all="ignore"):
            value = loaders[name]()
        if isinstance(value, np.ndarray):
            # As in any Sweep: a write to it would never reach the file.
            value = value.view()
            value.flags.writeable = False
        if name in ("sweeps", "fields", "metadata"):
            note_as_read(self, **{name: value})
        vars(self)[name] = value
        return value


class LazySweep(_Lazy, Sweep):
    pass


class LazyVolume(_Lazy, Volume):
    pass
