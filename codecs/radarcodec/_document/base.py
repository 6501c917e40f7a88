"""The document level: a file as its spec declares it."""

from __future__ import annotations

import os
import warnings
from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from copy import copy
from dataclasses import replace
from functools import cached_property
from itertools import islice
from typing import TYPE_CHECKING, Any, Generic, NoReturn, Self, TypeVar

from radarcodec._bytes.saving import save_bytes
from radarcodec._bytes.source import Source
from radarcodec._bytes.wrappers import unwrapped
from radarcodec._volume import Volume, methods
from radarcodec._volume.origin import Origin
from radarcodec._volume.showing import sweep_table
from radarcodec._volume.unsaved import HandedOut
from radarcodec.runtime.display import Table, as_html, as_text, listed
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.findings import Finding, Mend

if TYPE_CHECKING:
    from radarcodec._document.edits import Edit, Outcome
    from radarcodec._document.rows import Difference, Line, Rebuilt

Root_co = TypeVar("Root_co", covariant=True)


class Document(ABC, Generic[Root_co]):
    """A file, lossless and editable. `radarcodec.open` and `radarcodec.new` make one."""

    format: str
    _source: Source

    @classmethod
    @abstractmethod
    def _recognises(cls, source: Source) -> bool: ...

    @classmethod
    @abstractmethod
    def _read(cls, source: Source, salvage: bool, options: dict[str, Any]) -> Self: ...

    @classmethod
    @abstractmethod
    def _new(cls, root: object, options: dict[str, Any]) -> Self | None:
        """A document around `root`, or None if it is not a root of this format."""

    @property
    @abstractmethod
    def root(self) -> Root_co:
        """The typed root record or group. Assign to its fields, arrays and lists, then save."""

    @abstractmethod
    def validate(
        self, *, profile: str | None = None, version: str | None = None, every_place: bool = False
    ) -> list[Finding]:
        """Every rule of the standard that the document breaks, repeats grouped.

        The standard is the one that the file states, unless the format has others to choose.
        With `every_place`, each repeat is a finding of its own.
        """

    @abstractmethod
    def to_bytes(self, rebuild: bool = False) -> bytes:
        """The file with its edits, uncompressed. `rebuild` uses the parsed values alone."""

    def volume(self, **options: Any) -> Volume:
        """The sweeps, with physical meaning. The options are the format's own."""
        volumes = self.volumes(**options)
        first = next(volumes, None)
        if first is None:
            raise RadarCodecError("this file holds 0 volumes, because it has no rays")
        if more := sum(1 for _ in volumes):
            raise RadarCodecError(f"this file holds {1 + more} volumes; use volumes()")
        return first

    def volumes(self, **options: Any) -> Iterator[Volume]:
        """Each volume in turn, for formats in which a file may hold several."""
        found = self._read_volumes(self, **options)
        volumes = [found] if isinstance(found, Volume) else found
        return (self._traced(volume, options, at) for at, volume in enumerate(volumes))

    @staticmethod
    def _read_volumes(document: Any, /, **options: Any) -> Volume | Iterable[Volume]:
        """The `volume` part of the format takes its place."""
        advice = "for those, give --spec or spec= a module with a `volume` function"
        raise RadarCodecError(f"the {document.format} spec gives fields, not sweeps; {advice}")

    def update(self, volume: Any, *, strict: bool = False, **options: Any) -> list[Finding]:
        """Write into the document where `volume` differs from its own, and touch nothing else.

        It takes a Volume, an xarray DataTree or a Py-ART Radar, and returns what the format
        could not hold exactly. With `strict` that raises LossError instead. After any error the
        document is as it was. The options are those with which `volume()` was called.
        """
        findings: list[Finding] = methods.call("update", self, volume, strict, options)
        return findings

    @staticmethod
    def _update_part() -> Any:
        """The `update` part of the format, if it has one."""
        return None

    @abstractmethod
    def _restore(self, content: bytes) -> None:
        """Become the document of these bytes, which `to_bytes` gave earlier."""

    @contextmanager
    def _revision(self, moves_arrays: bool, moves_rays: bool) -> Iterator[Self]:
        """A document to edit. Its edits count only if the block ends without an error.

        Where gates may move it is a copy, lest the fields that a user holds show other gates.
        """
        content = self.to_bytes()
        if moves_arrays or moves_rays:
            with self._reopened(content) as revised:
                yield revised
                content = revised.to_bytes()
            self._handed_out.retire(copy(self).to_bytes)
            self._restore(content)
            return
        try:
            yield self
        except BaseException:
            self._restore(content)
            raise

    @contextmanager
    def _holder_of(self, number: int) -> Iterator[tuple[Document[Any], int]]:
        """The document in which to edit one of the volumes, and that volume's number in it."""
        yield self, number

    def _settle(self) -> None:
        """Build the edits into bytes, where each later reading would otherwise do that again."""

    @cached_property
    def _handed_out(self) -> HandedOut:
        return HandedOut()

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write atomically, compressed if the name ends in .bz2, .gz or .zip."""
        if self._handed_out.has_changes:
            problem = "a volume of this document was changed, but that change is not in the file"
            warnings.warn(f"{problem}; call doc.update(volume) before saving", stacklevel=2)
        is_own_suffix = unwrapped(path).suffix == unwrapped(self._source.name).suffix
        if not is_own_suffix and (problem := methods.call("suffix_problem", self.format, path)):
            warnings.warn(problem, stacklevel=2)
        save_bytes(self.to_bytes(), path)

    def close(self) -> None:
        """Let go of any open file handle. Arrays already handed out stay valid."""

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def __copy__(self) -> Self:
        twin = object.__new__(type(self))
        vars(twin).update(vars(self))
        return twin

    def __deepcopy__(self, memo: dict[int, Any]) -> Self:
        """The document with its edits, as if it were saved and opened again."""
        twin = self._reopened(self.to_bytes())
        twin._source.findings = list(self._source.findings)
        return twin

    def __reduce__(self) -> NoReturn:
        advice = "send its to_bytes(), and give those to radarcodec.open on the other side"
        raise RadarCodecError(f"a document cannot be pickled; {advice}")

    def __repr__(self) -> str:
        return as_text(*self._in_brief())

    def _repr_html_(self) -> str:
        return as_html(*self._in_brief())

    def _in_brief(self) -> tuple[str, list[Table]]:
        """A file without sweeps, or a damaged one, shows as much as can be read."""
        name = f" {self._source.name!r}" if self._source.name else ""
        tables = []
        with suppress(RadarCodecError):
            facts = self._summary().items()
            rows = [
                (key, listed(map(str, f)) if isinstance(f, list) else f) for key, f in facts if f
            ]
            tables.append(Table("File", rows))
            with self._handed_out.looking_away():
                first = list(islice(self.volumes(), 2))
            heading = "Sweeps of the first volume" if first[1:] else "Sweeps"
            tables += [replace(sweep_table(volume), heading=heading) for volume in first[:1]]
            name += ", several volumes" * bool(first[1:])
        return f"Document {self.format}{name}", tables

    # Each kind imports the code for these six when it is asked, so that a reader starts sooner.

    @abstractmethod
    def _outline(self, path: str, everything: bool) -> Iterator[Line]:
        """What lies below `path`. Long lists are shortened unless `everything` is set."""

    @abstractmethod
    def _assign(self, edits: Sequence[Edit]) -> list[Outcome]:
        """Set each path to a value as a user typed it."""

    @abstractmethod
    def _differences(self, other: Self) -> Iterator[Difference]:
        """From another document of its format, both with their edits."""

    @abstractmethod
    def _round_trip(self) -> Rebuilt:
        """Rebuild from values; say whether the format's promise held, and in what words."""

    @abstractmethod
    def _mends(self, profile: str | None, version: str | None) -> list[Mend]:
        """For the findings that may have one right answer, in the order in which to apply them."""

    @abstractmethod
    def _reopened(self, content: bytes) -> Self:
        """A document of other bytes, under the same name and options."""

    @abstractmethod
    def _to_json(self) -> dict[str, Any]:
        """The keys of a lossless dump, beside `radarcodec_dump` and `format`."""

    @abstractmethod
    def _has_at_root(self, name: str) -> bool: ...

    def _summary(self) -> dict[str, object]:
        """Facts for `radarcodec info` beyond those of the volume."""
        return {}

    def _traced(self, volume: Volume, options: Mapping[str, Any], number: int = 0) -> Volume:
        """A volume that was made with these options, marked as having come from here."""
        object.__setattr__(volume, "_origins", (Origin(self, options, number),))
        self._handed_out.add(volume, number)
        return volume

    def _beyond_volume(self, options: Mapping[str, Any]) -> Iterator[str]:
        """The data that its volumes lack, if made with these options. A conversion loses it."""
        return iter(())

    def _metadata_beyond_volume(self) -> Iterator[str]:
        """The same for header items, by short names, which a report lists together."""
        return iter(())

    def _findings_by_item(self) -> list[Finding]:
        """For a writer's report, which names each item that is lacking, whatever the cause."""
        return self.validate()

    def _damage(self) -> list[Finding]:
        """What salvage stepped over."""
        return self._source.findings

    def _standard(self, profile: str | None, version: str | None) -> dict[str, str]:
        """The keywords with which `validate` checks against these, or against the file's own."""
        if profile not in (None, self.format) or version is not None:
            raise RadarCodecError(f"{self.format} has no profiles or versions to choose from")
        return {}
