"""A tree together with the file that it came from or will become."""

from __future__ import annotations

from abc import ABC, abstractmethod
from typing import Any

from radarcodec.runtime.containers.libraries import HDF5_SIGNATURE, require
from radarcodec.runtime.containers.nodes import Group
from radarcodec.runtime.findings import Finding


class Container(ABC):
    root: Group
    name: str

    @abstractmethod
    def to_bytes(self, rebuild: bool = False) -> bytes: ...

    def findings(self, every_place: bool = False) -> list[Finding]:
        """Faults of the container itself."""
        return []

    def close(self) -> None:  # noqa: B027  Not every container holds something open.
        """Let go of the library's handles. Whatever is read later opens them again."""


def hdf5_start(data: memoryview) -> int | None:
    """Where the superblock is: at 0, or after a user block of 512, 1024, ... bytes."""
    offset = 0
    while offset + len(HDF5_SIGNATURE) < len(data):
        if data[offset : offset + len(HDF5_SIGNATURE)] == HDF5_SIGNATURE:
            return offset
        offset = max(512, 2 * offset)
    return None


def _module(name: str) -> Any:
    require("h5py", "hdf5", "an HDF5 or netCDF-4 file")
    return require(f"radarcodec.runtime.containers.{name}", "hdf5", "an HDF5 or netCDF-4 file")


class Hdf5File(Container):
    name = "hdf5"

    def __init__(self, content: memoryview | Group) -> None:
        self._image: Any = None
        if isinstance(content, Group):
            self.root = content
        else:
            self._image = _module("hdf5_read").Image(content)
            self.root = self._read()

    def _read(self) -> Group:
        root: Group = _module("hdf5_read").read_root(self._image)
        return root

    def close(self) -> None:
        if self._image:
            self._image.close()

    def prelude(self) -> tuple[int, bytes]:
        """What stands before the root: the superblock's version, and any user block."""
        if self._image is None:
            return 0, b""
        start = hdf5_start(self._image.data) or 0
        return self._image.data[start + len(HDF5_SIGNATURE)], bytes(self._image.data[:start])

    def to_bytes(self, rebuild: bool = False) -> bytes:
        writer = _module("hdf5_write")
        if rebuild or self._image is None:
            return bytes(writer.write_file(self.root, *self.prelude()))
        return bytes(writer.apply_edits(self._image.data, self.root))


class Netcdf4File(Hdf5File):
    def __init__(self, content: memoryview | Group, classic_model: bool = False) -> None:
        super().__init__(content)
        if self._image:
            origin: Any = self.root.origin
            classic_model = origin._has(_module("netcdf4_read").CLASSIC_MODEL)
        self._classic_model = classic_model
        self.name = "netcdf4_classic" if classic_model else "netcdf4"

    def _read(self) -> Group:
        root: Group = _module("hdf5_read").read_root(
            self._image, _module("netcdf4_read").NetcdfObject
        )
        return root

    def to_bytes(self, rebuild: bool = False) -> bytes:
        if self._image is None:
            # Before h5py, so that the extra that is named brings both.
            require("netCDF4", "netcdf", "making a netCDF-4 file")
            return bytes(_module("netcdf4_write").write_file(self.root, self._classic_model))
        writer = _module("netcdf4_write")
        edited: bytes = writer.edited_file(self._image.data, self.root, self._classic_model)
        if not rebuild:
            return edited
        # As plain HDF5, so that the scales which stand for dimensions are kept as they were.
        plain = Hdf5File(memoryview(edited))
        try:
            return plain.to_bytes(rebuild=True)
        finally:
            plain.close()
