"""A test file, the intact file that it comes from, and the ways to break that."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, ClassVar

from numpy.typing import NDArray

from radarcodec._scenes.drawn import DrawnScene
from radarcodec.runtime.errors import RadarCodecError

Values = Mapping[str, NDArray[Any]]
Pick = Callable[[Sequence[Any]], Any]
"""Chooses where to act, among places of one kind."""

CONFORMING = "conforming"


@dataclass(frozen=True, eq=False)
class Case:
    """One file to give a decoder."""

    format: str
    content: bytes = field(repr=False)
    kind: str
    """The kind of damage, or `conforming`."""
    cause: str
    """What was done, in words."""
    path: str = ""
    """Where it was done."""
    values: Values | None = field(default=None, repr=False)
    """What a decoder should find in a conforming file; None for a broken one."""
    tolerances: Mapping[str, float] = field(default_factory=dict, repr=False)
    """How far a decoder may be from those of the values that the file does not state exactly."""


@dataclass(frozen=True)
class Fault:
    """One way to break one file. `target` and `how` name the same way in any other file."""

    kind: str
    target: str
    how: str
    path: str
    cause: str
    make: Callable[[], bytes]
    rarity: float = 1
    """How much less often to try it than a fault of the layout."""

    @property
    def key(self) -> tuple[str, str]:
        return self.target, self.how


@dataclass(eq=False)
class Original(ABC):
    """An intact file. Without `values` it serves only to be broken."""

    KINDS: ClassVar[tuple[str, ...]]
    """The kinds of its faults."""

    format: str
    content: bytes
    values: Values | None = None
    about: str = "a conforming file"
    scene: DrawnScene | None = None
    """What it was made from, with the features that it took."""
    tolerances: Mapping[str, float] = field(default_factory=dict)

    @classmethod
    def kinds_of(cls, format: str) -> tuple[str, ...]:
        return cls.KINDS

    @staticmethod
    @abstractmethod
    def stored_values(root: Any) -> Values:
        """The numbers under a root by their paths, for a format that has no sweeps."""

    @abstractmethod
    def faults(self, pick: Pick) -> Iterator[Fault]:
        """Every way to break it, each in one place."""

    @abstractmethod
    def pruned(self) -> Iterator[Original]:
        """The file with parts left out, most first. These are sound but need not conform."""

    @abstractmethod
    def tokens(self) -> Iterator[bytes]:
        """The names, marks and codes that its spec gives a meaning."""

    def intact(self) -> Case:
        is_doubtful = self.scene and any(own.is_doubtful for own in self.scene.departures)
        kind = "unusual" if self.values is None or is_doubtful else CONFORMING
        return Case(self.format, self.content, kind, self.about, "", self.values, self.tolerances)

    def broken(self, fault: Fault) -> Case | None:
        """None if the format cannot express the fault, or it changes nothing."""
        try:
            content = fault.make()
        except RadarCodecError:
            return None
        if content == self.content:
            return None
        return Case(self.format, content, fault.kind, fault.cause, fault.path)

    def reduced_to(self, content: bytes) -> Original:
        return type(self)(self.format, content, None, "an intact file with parts left out")

    def spliced(self, start: int, end: int, new: bytes = b"") -> Callable[[], bytes]:
        return lambda: self.content[:start] + new + self.content[end:]

    def cut(self, target: str, how: str, path: str, where: str, size: int) -> Fault:
        cause = f"file cut off {where}, at byte {size}"
        return Fault("cut", f"cut in {target}", how, path, cause, lambda: self.content[:size])
