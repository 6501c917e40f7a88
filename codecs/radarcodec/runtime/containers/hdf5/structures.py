"""Reading the structure at an address, with a bound on the work that a file can cause."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from contextlib import AbstractContextManager, nullcontext, suppress
from copy import copy
from threading import RLock
from typing import Any, TypeVar

import numpy as np

from radarcodec.runtime.binary.checksums import checksums_put_off
from radarcodec.runtime.containers.files import hdf5_start
from radarcodec.runtime.errors import RadarCodecError
from radarcodec_generated.hdf5 import readers

T = TypeVar("T")
Reader = Callable[..., tuple[T, int]]

NO_SCOPE: Any = None
"""For the spec's functions that look at no bytes."""
# A sound file has each of its bytes read once, or twice where a heap holds them.
_TIMES_OVER = 4
_LOST = "it is in the part of the file that is cut off"


def damaged(problem: str, offset: int | None = None) -> RadarCodecError:
    return RadarCodecError(f"damaged HDF5: {problem}", offset=offset)


def lost(offset: int | None = None) -> RadarCodecError:
    return RadarCodecError(_LOST, offset=offset)


def is_unreadable(error: RadarCodecError) -> bool:
    """Whether the fault is the file's, rather than a limit or something that is not supported."""
    return error.problem.startswith("damaged HDF5") or error.problem == _LOST


def _named(error: RadarCodecError, reader: Reader[Any]) -> RadarCodecError:
    """Its path is a field of a record, and must make way for the path of an object."""
    block = reader.__name__.lower().replace("_outline", "").replace("_", " ")
    error.problem = ": ".join(filter(None, [f"damaged HDF5 {block}", error.path, error.problem]))
    error.path = ""
    return error


def parse(reader: Reader[T], content: bytes | memoryview, *parameters: Any) -> tuple[T, int]:
    """A record and its size, from bytes that were taken out of the file."""
    try:
        return reader(memoryview(content), 0, len(content), *parameters)
    except RadarCodecError as error:
        error.offset = None
        error.found = error.found.replace("the end of the file", "its end")
        raise _named(error, reader) from None


class Structures:
    """A file's bytes and its superblock. Addresses count from that, and offsets from byte 0."""

    def __init__(self, data: memoryview) -> None:
        self.data = data
        self.origin = hdf5_start(data) or 0
        try:
            outline = readers.SUPERBLOCK_OUTLINE(data, self.origin, len(data), self.origin)[0]
        except RadarCodecError as error:
            error.path = error.path.removeprefix("superblock").lstrip(".")
            raise _named(error, readers.SUPERBLOCK_OUTLINE) from None
        self.addressed = np.frombuffer(data, np.uint8)[self.origin :]
        """The bytes by their addresses."""
        self.superblock: Any = outline.superblock
        self.offset_size: int = self.superblock.offset_size
        self.length_size: int = self.superblock.length_size
        self.words = (self.offset_size, self.length_size, self.origin)
        """The parameters that most blocks begin with."""
        self.unset = (1 << 8 * self.offset_size) - 1
        self.stated_size: int = (
            self.superblock.end_address - self.superblock.base_address + self.origin
        )
        self.incomplete: set[int] = set()
        """The headers of which a cut has taken messages, attributes or links."""
        self.global_heaps: set[int] = set()
        """The addresses of those that have been read."""
        self.continuations: dict[bytes, Any] = {}
        self._allowance = _TIMES_OVER * len(data)
        self._made: dict[Hashable, Any] = {}
        self._trusted = self._made
        self._has_wrong_checksum = False
        self._lock = RLock()

    @property
    def is_cut_off(self) -> bool:
        return self.stated_size > len(self.data)

    def passing_over_lost(self) -> AbstractContextManager[None]:
        """For what looks at many structures, of which a file that is cut off has lost some."""
        return suppress(RadarCodecError) if self.is_cut_off else nullcontext()

    def pass_over(self, error: RadarCodecError, owner: int) -> None:
        """Raise it, unless the file is cut off. Then note the object that lacks something."""
        if not self.is_cut_off:
            raise error
        self.incomplete.add(owner)

    def sized(
        self, reader: Reader[T], address: int, *parameters: Any, size: int | None = None
    ) -> tuple[T, int]:
        """A record, and the address after it. Every structure of the file is read here."""
        data, start = self.data, self.origin + address
        end = len(data) if size is None else start + size
        if not start < end <= len(data):
            self.offset(address, size or 1)
        try:
            record, after = reader(data, start, end, *parameters)
        except RadarCodecError as error:
            self.charge(max((error.offset or 0) - start, 0))
            raise _named(error, reader) from None
        self.charge(after - start)
        return record, after - self.origin

    def read(self, reader: Reader[T], address: int, *parameters: Any, size: int | None = None) -> T:
        return self.sized(reader, address, *parameters, size=size)[0]

    def offset(self, address: int, size: int) -> int:
        start = self.origin + address
        if start + size > len(self.data):
            if start + size <= self.stated_size:
                raise lost(start)
            raise damaged(f"{size} bytes at the address {address} would lie outside the file")
        return start

    def bytes_at(self, address: int, size: int) -> memoryview:
        start = self.offset(address, size)
        return self.data[start : start + size]

    def charge(self, size: int) -> None:
        """Structures that overlap, or have many owners, would make the work grow as a square."""
        self._allowance -= size
        if self._allowance < 0:
            raise damaged("its structures overlap, or lead to each other again and again")

    def once(self, key: Hashable, make: Callable[..., T], *arguments: Any) -> T:
        """What `make` gives or raises. All reading goes through here, so none is charged twice."""
        made = self._made.get(key)
        if made is None:
            with self._lock:
                made = self._made.get(key)
                if made is None and (made := self._trusted.get(key)) is None:
                    try:
                        made = make(*arguments)
                    except RadarCodecError as error:
                        made = copy(error)
                    self._made[key] = made
        if isinstance(made, RadarCodecError):
            raise copy(made)
        return made

    def read_together(self, work: Callable[..., object], *arguments: Any) -> None:
        """Let `work(file, *arguments)` read much, so that its checksums are checked in lockstep.

        If one is wrong, all is forgotten. The error then comes when that structure is asked for.
        """
        if self._has_wrong_checksum:
            return
        with self._lock:
            draft = copy(self)
            draft._made = {}
            with checksums_put_off() as pending, suppress(RadarCodecError):
                work(draft, *arguments)
            self._allowance = draft._allowance
            if pending.all_hold():
                self._made |= draft._made
            else:
                self._has_wrong_checksum = True


class Visits(set[int]):
    """The addresses that one walk has reached."""

    def enter(self, address: int) -> int:
        if address in self:
            raise damaged(f"two ways lead to the structure at the address {address}")
        self.add(address)
        return address
