"""A tree together with the file that it came from or will become."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from importlib import import_module
from typing import Any

from radarcodec.runtime.containers.edited import without_library
from radarcodec.runtime.containers.libraries import HDF5_SIGNATURE, require
from radarcodec.runtime.containers.nodes import Group, Spot
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.findings import Finding

_MOST_NAMED = 24


@dataclass
class Loss:
    """What a cut has taken from the root of a tree."""

    error: RadarCodecError
    """For a reader who did not ask for salvage."""
    listed: Group
    """The root with all that it names, of which some raises when it is read."""
    dropped: list[str]
    rows_left: dict[str, int]
    """Of each array that is still in the tree with only its first rows."""

    def drop(self, root: Group, name: str) -> None:
        del root.members[name], self.rows_left[name]
        self.dropped.append(name)

    def finding(self) -> Finding:
        names = ", ".join(self.dropped[:_MOST_NAMED])
        more = f" and {len(self.dropped) - _MOST_NAMED} more" * (len(self.dropped) > _MOST_NAMED)
        message = f"the file is cut off at byte {self.error.offset}; "
        message += f"left out, because not whole: {names}{more}" if names else "nothing is lost"
        return Finding("error", "/", "salvage.cut_off", message, affects_reading=True)


class Container(ABC):
    root: Group
    name: str
    loss: Loss | None = None

    @abstractmethod
    def to_bytes(self, rebuild: bool = False) -> bytes: ...

    @abstractmethod
    def locator(self) -> Callable[[Spot], range | None]:
        """Finds the bytes of a spot in the file as it would be saved, if it has any."""

    def findings(self, every_place: bool = False) -> list[Finding]:
        """Faults of the container itself."""
        return []

    def summary(self) -> dict[str, object]:
        return {"container": self.name}


def hdf5_start(data: memoryview) -> int | None:
    """Where the superblock is: at 0, or after a user block of 512, 1024, ... bytes."""
    offset = 0
    while offset + len(HDF5_SIGNATURE) < len(data):
        if data[offset : offset + len(HDF5_SIGNATURE)] == HDF5_SIGNATURE:
            return offset
        offset = max(512, 2 * offset)
    return None


def format_of_records(data: memoryview) -> str:
    """The binary format in which the file of a tree is stored."""
    return "netcdf3" if bytes(data[:3]) == b"CDF" else "hdf5"


def _reader(name: str) -> Any:
    """Other formats do not wait for these modules."""
    return import_module(f"radarcodec.runtime.containers.{name}")


def writer(name: str) -> Any:
    require("h5py", "hdf5", "writing new HDF5 structure")
    return import_module(f"radarcodec.runtime.containers.{name}")


class Hdf5File(Container):
    name = "hdf5"

    def __init__(self, content: memoryview | Group | Hdf5File, salvage: bool = False) -> None:
        """With `salvage` a file that is cut off opens too, without the members that are not whole.

        Another container hands on what it has read of its file.
        """
        self._image: Any = None
        if isinstance(content, Group):
            self.root = content
            return
        if isinstance(content, Hdf5File):
            self._image = content._image.for_another_tree()
        else:
            self._image = _reader("hdf5_read").Image(content)
        error = self._image.cut_off()
        if error and not salvage:
            raise error
        try:
            self.root = self._read(self._image)
            if error:
                listed = self._read(self._image.for_another_tree())
                self.loss = Loss(error, listed, *_reader("survey").drop_lost(self.root))
        except RadarCodecError as fault:
            raise error or fault from None

    def findings(self, every_place: bool = False) -> list[Finding]:
        return [self.loss.finding()] if self.loss else []

    def summary(self) -> dict[str, object]:
        counts = _reader("survey").foreign_filters(self._image) if self._image else {}
        uses = [f"{n} array{'s' * (n > 1)} with {name}" for name, n in counts.items()]
        return super().summary() | ({"fallback": f"h5py, for {', '.join(uses)}"} if uses else {})

    def _read(self, image: Any) -> Group:
        root: Group = _reader("hdf5_read").read_root(image)
        return root

    def locator(self) -> Callable[[Spot], range | None]:
        # Saving lays a cut-off file out anew, but its reader wants the offsets in what was read.
        content = self._image.data if self.loss else memoryview(self.to_bytes())
        saved = type(self)(content, salvage=True)
        return partial(_reader("hdf5.places").Places(saved._image).of_spot, saved.root)

    def prelude(self) -> tuple[int, bytes]:
        """What stands before the root: the superblock's version, and any user block."""
        return (0, b"") if self._image is None else self._image.prelude()

    def to_bytes(self, rebuild: bool = False) -> bytes:
        if rebuild or self._image is None or self.loss:
            return bytes(writer("hdf5_write").write_file(self.root, *self.prelude()))
        edited = without_library(self._image, self.root)
        return edited or bytes(writer("hdf5_write").apply_edits(self._sound_data(), self.root))

    def _sound_data(self) -> Any:
        _reader("survey").refuse_damage(self._image)
        return self._image.data


class Netcdf4File(Hdf5File):
    def __init__(
        self,
        content: memoryview | Group | Hdf5File,
        classic_model: bool = False,
        salvage: bool = False,
    ) -> None:
        super().__init__(content, salvage)
        if self._image:
            origin: Any = self.root.origin
            with self._image.passing_over_lost():
                classic_model = origin.has_attribute(_reader("netcdf4_read").CLASSIC_MODEL)
        self._classic_model = classic_model
        self.name = "netcdf4_classic" if classic_model else "netcdf4"

    def _read(self, image: Any) -> Group:
        root: Group = _reader("hdf5_read").read_root(image, _reader("netcdf4_read").NetcdfObject)
        return root

    def to_bytes(self, rebuild: bool = False) -> bytes:
        if self._image is None or self.loss:
            # Before h5py, so that the extra that is named brings both.
            require("netCDF4", "netcdf", "making a netCDF-4 file")
            return bytes(writer("netcdf4_write").write_file(self.root, self._classic_model))
        if (edited := without_library(self._image, self.root)) is None:
            edit = writer("netcdf4_write").edited_file
            edited = bytes(edit(self._sound_data(), self.root, self._classic_model))
        # As plain HDF5, so that the scales which stand for dimensions are kept as they were.
        return Hdf5File(memoryview(edited)).to_bytes(rebuild=True) if rebuild else edited
