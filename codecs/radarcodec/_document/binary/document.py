"""The document of any binary spec: keeps the records, the source and the volume in step."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from importlib import import_module
from typing import TYPE_CHECKING, Any, ClassVar, Self, TypeVar, cast

import numpy as np

from radarcodec._bytes.foreign import looks_like
from radarcodec._bytes.source import Source
from radarcodec._document.base import Document
from radarcodec.runtime.binary.codec import Codec, Parsed
from radarcodec.runtime.binary.records import Record
from radarcodec.runtime.binary.streams import Output, TrackingOutput
from radarcodec.runtime.binary.unpacked import Streams
from radarcodec.runtime.errors import RadarCodecError, with_article
from radarcodec.runtime.findings import Finding, Mend, grouped

if TYPE_CHECKING:
    from radarcodec._document.edits import Edit, Outcome
    from radarcodec._document.rows import Difference, Line, Rebuilt
    from radarcodec.runtime.binary.checks import Rules

Root = TypeVar("Root", bound=Record)
AnyOutput = TypeVar("AnyOutput", bound=Output)

# An index that grows moves what follows it, which takes another round.
_MOST_BUILDS = 5


class BinaryDocument(Document[Root]):
    """Until `root` is asked for, nothing but a gate array can have changed, so nothing is built."""

    _codec: ClassVar[Codec[Any]]

    def __init__(
        self, source: Source, salvage: bool, options: dict[str, Any], root: Root | None = None
    ) -> None:
        self._source = source
        self._salvage = salvage
        self._options = self._codec.settings(options)
        self._parsed: Parsed[Root] | None = None
        self._streams = Streams()
        if root is None:
            self._parsed = self._parse()
        self._root: Root = self._parsed.root if self._parsed else root  # type: ignore[assignment]

    @classmethod
    def _recognises(cls, source: Source) -> bool:
        return cls._codec.recognises(source.data)

    @classmethod
    def _read(cls, source: Source, salvage: bool, options: dict[str, Any]) -> Self:
        name = cls._codec.name
        if not len(source.data):
            raise RadarCodecError(
                offset=0, expected=f"{with_article(name)} file", found="an empty file"
            )
        try:
            return cls(source, salvage, options)
        except RadarCodecError as error:
            signed = cls._codec.recognised_by is not None
            if error.offset is not None and signed and not cls._recognises(source):
                error.problem = f"not {with_article(name)} file, but {looks_like(source.data)}"
            raise

    @classmethod
    def _new(cls, root: object, options: dict[str, Any]) -> Self | None:
        if not cls._codec.is_root(root):
            return None
        return cls(Source(memoryview(bytearray())), False, options, cast(Root, root))

    def _restore(self, content: bytes) -> None:
        self._source = replace(self._source, data=memoryview(bytearray(content)), mapped=None)
        self._parsed = self._parse()
        self._root = self._parsed.root

    def _editable_copy(self, content: bytes) -> Self:
        source = replace(self._source, data=memoryview(bytearray(content)), mapped=None)
        return type(self)(source, self._salvage, self._options)

    @contextmanager
    def _revision(self, moves_arrays: bool, moves_rays: bool) -> Iterator[Self]:
        """A copy is edited, so that an error leaves the user's records and fields as they are."""
        from radarcodec._document.binary.adopting import overwritten, refill

        before = self.to_bytes()
        yield (copy := self._editable_copy(before))
        after = copy.to_bytes()
        streams, data = self._streams, self._source.data
        if moves_arrays or streams.exist or not overwritten(data, before, after):
            if not data.readonly:
                unpacked = lambda: bytes(data) + streams.changes()  # noqa: E731
                self._handed_out.retire(unpacked if streams.exist else data.toreadonly)
            self._source = replace(self._source, data=memoryview(bytearray(after)), mapped=None)
        parsed = self._parse()
        if self._parsed is None:
            refill(self._root, parsed.root)
        else:
            self._parsed, self._root = parsed, parsed.root

    def _settle(self) -> None:
        if self._parsed is None and self._salvage:
            # Damaged bytes that come to lie side by side are read back as one item.
            self._restore(self._built(lambda: Output(self._options))[0])
        elif self._parsed is None:
            self._restore(self.to_bytes())

    def _parse(self, streams: Streams | None = None) -> Parsed[Root]:
        parsed = self._codec.parse(self._source.data, self._options, self._salvage, None, streams)
        self._streams = parsed.reading.streams
        return parsed

    @property
    def _is_as_stored(self) -> bool:
        """Whether the source has all the edits, which those of unpacked gates do not reach."""
        return self._parsed is not None and not self._streams.are_changed

    @property
    def root(self) -> Root:
        self._source.check_unchanged()
        if self._parsed is not None and self._source.data.readonly:
            # The buffer is the caller's, and the records' arrays must be writable.
            self._source.data = memoryview(bytearray(self._source.data))
            self._root = self._parse().root
        self._parsed = None
        return self._root

    def to_bytes(self, rebuild: bool = False) -> bytes:
        self._source.check_unchanged()
        if not rebuild and self._is_as_stored:
            return bytes(self._source.data)
        content = self._unchecked_bytes(rebuild)
        if self._parsed is None and not self._is_source(content):
            self._codec.read_back(self._root, content, self._options, self._salvage)
        return content

    def _unchecked_bytes(self, rebuild: bool = False) -> bytes:
        return self._built(lambda: Output(self._options, rebuild))[0]

    def _is_source(self, content: bytes) -> bool:
        # Comparing with a memoryview goes byte by byte; `startswith` does not.
        return 0 < len(content) == len(self._source.data) and content.startswith(self._source.data)

    @staticmethod
    def _reindex_part() -> Any:
        """The `reindex` part of the format, if it has one."""
        return None

    def _built(self, new_output: Callable[[], AnyOutput]) -> tuple[bytes, AnyOutput]:
        """The root as bytes. An edited file is built again until its indexes are true."""
        reindex = self._reindex_part()
        for _ in range(_MOST_BUILDS):
            content = self._codec.write(self._root, output := new_output())
            if reindex is None or self._is_source(content):
                return content, output
            try:
                built = self._reopened(content)
            except RadarCodecError:
                return content, output  # Reading back names the fault.
            if not reindex(self._root, built):
                return content, output
        raise RadarCodecError(f"the `reindex` of {self.format} changes the file at every call")

    def _current(self) -> Parsed[Root]:
        """The document as it would be read now, with its edits."""
        self._source.check_unchanged()
        if self._parsed is not None:
            return self._parsed
        content, output = self._built(lambda: TrackingOutput(self._options, self._source.data))
        parsed = self._codec.read_back(self._root, content, self._options, self._salvage)
        if not output.in_place or len(content) != len(self._source.data):
            # A read-only snapshot, because writing to it would not reach the records.
            return parsed
        old, new = np.asarray(self._source.data), np.frombuffer(content, np.uint8)
        changed = np.flatnonzero(old != new)
        old[changed] = new[changed]
        return self._parse(self._streams)

    @classmethod
    def _package(cls) -> str:
        return f"radarcodec_generated.{cls._codec.name}"

    @classmethod
    def _rules(cls) -> Rules:
        rules: Rules = import_module(f"{cls._package()}.checks").RULES
        return rules

    def validate(
        self, *, profile: str | None = None, version: str | None = None, every_place: bool = False
    ) -> list[Finding]:
        # Reading does not wait for the validator.
        from radarcodec._document.binary.causes import causes_among
        from radarcodec.runtime.binary.checks import check_records

        self._standard(profile, version)
        parsed = self._current()
        declared = list(check_records(self._codec.root, parsed.root, self._rules(), self._options))
        damage = [*self._source.findings, *parsed.reading.findings]
        found = causes_among(damage, declared, self._further_findings(parsed))
        return [*damage, *(found if every_place else grouped(found))]

    def _paths(self, parsed: Parsed[Root], *classes: type[Record]) -> list[str]:
        """Of the records of these classes, in the order of the rows of their table."""
        from radarcodec.runtime.binary.checks import walk_records

        visits = walk_records(self._codec.root, parsed.root, self._options)
        return [path for record, _, path in visits if record in classes]

    def _mends(self, profile: str | None, version: str | None) -> list[Mend]:
        from radarcodec._document.binary.mending import mends

        findings = self.validate(profile=profile, version=version, every_place=True)
        return mends(lambda: self.root, findings, self._rules())

    def _reopened(self, content: bytes) -> Self:
        return self._read(self._source.holding(content), self._salvage, dict(self._options))

    def _damage(self) -> list[Finding]:
        return [*self._source.findings, *self._current().reading.findings]

    def _outline(self, path: str, everything: bool) -> Iterator[Line]:
        from radarcodec._document.binary.outline import outline

        return outline(self.root, path, self._rules(), everything)

    def _assign(self, edits: Sequence[Edit]) -> list[Outcome]:
        from radarcodec._document.binary.assigning import assign

        return assign(self.root, edits, self._rules(), self.to_bytes)

    def _has_at_root(self, name: str) -> bool:
        return name in self._root.__slots__

    def _differences(self, other: Self) -> Iterator[Difference]:
        from radarcodec._document.binary.differences import Side, compare

        left, right = (
            Side.of(own._codec, own._content(), own._options, own._salvage) for own in (self, other)
        )
        return compare("", left, right)

    def _content(self) -> memoryview:
        self._source.check_unchanged()
        return self._source.data if self._is_as_stored else memoryview(self.to_bytes())

    def _round_trip(self) -> Rebuilt:
        from radarcodec._document.binary.differences import judge_rebuild
        from radarcodec.runtime.binary.opaque import opaque_in

        self._source.check_unchanged()
        output = Output(self._options, rebuild=True)
        output.opaque = 0
        content = self._codec.write(self._root, output)
        opaque = opaque_in(self._root) + math.ceil(output.opaque)
        return judge_rebuild(self._source.data, content, opaque)

    def _to_json(self) -> dict[str, Any]:
        from radarcodec._document.binary.json_dump import block_names, encode

        root = encode(self.root, block_names(self._rules()))
        return {"options": self._options, "salvage": self._salvage, "root": root}

    def _further_findings(self, parsed: Parsed[Root]) -> Iterator[Finding]:
        """Rules that span records, and so depend on what they mean."""
        return iter(())
