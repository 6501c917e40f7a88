"""One attempt at a whole file or a lone block: it is drawn, built, read back and checked."""

from __future__ import annotations

import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from types import SimpleNamespace
from typing import Any, NamedTuple

from radarcodec.runtime.binary.checks import check_records
from radarcodec.runtime.binary.codec import Codec
from radarcodec.runtime.binary.kinds import Choice, Nested
from radarcodec.runtime.binary.records import Record, differences
from radarcodec.runtime.binary.scope import Scope
from radarcodec.runtime.binary.steps import Block
from radarcodec.runtime.binary.streams import Cursor, Output, Reading
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.testing.record_drawing import Drawing
from radarcodec.runtime.testing.record_layout import LENGTHS, truth
from radarcodec.runtime.testing.record_search import MisfitError, Search, free_number


class Drawn(NamedTuple):
    record: Any
    args: dict[str, Any]


@dataclass(frozen=True)
class Subject:
    """A block has `args`, and `free` parameters for which any whole number may be found.

    A root has the `codec` of its byte order, and that of the `format`.
    """

    kind: Block | Nested | Choice
    args: Mapping[str, Any] = field(default_factory=dict)
    free: tuple[str, ...] = ()
    codec: Codec[Any] | None = None
    format: Codec[Any] | None = None

    def drawn(self, drawing: Drawing, attempt: int) -> Drawn:
        """Most files are recognised by their constants, so the first attempt leaves it to those."""
        given = SimpleNamespace(**self.args)
        kind = self._holder(drawing.search, given)
        first = kind.pick.distinct()[0] if isinstance(kind, Choice) else kind
        frame = drawing.outermost(first.block.record())
        if attempt and self.codec is not None and self.codec.recognised_by is not None:
            truth(frame, "", frame.question(self.codec.recognised_by), True)
        record = drawing.nested(frame, "", kind, frame.view())
        # A block that points outside itself cannot be built alone.
        if not drawing.placed:
            content = self._read_back(kind, record, drawing.stream.options)
            if drawing.rules:
                self._check(kind, record, content, drawing)
        while drawing.placed:
            drawing.fill_area(drawing.placed[0][0])
        return Drawn(record, vars(given))

    def _holder(self, search: Search, given: SimpleNamespace) -> Nested | Choice:
        if not isinstance(self.kind, Block):
            return self.kind
        for name in self.free:
            setattr(given, name, search.chance.choice(LENGTHS))
            free_number(search, given, name)

        def argument(name: str, scope: Scope) -> Any:
            return search.read(given, name)

        return Nested(self.kind, {name: partial(argument, name) for name in vars(given)})

    def _read_back(self, kind: Nested | Choice, record: Any, options: Mapping[str, str]) -> bytes:
        output = Output(options, rebuild=True)
        try:
            content = output.built(lambda: kind.write(Scope(None, {}, output), record))
        except RadarCodecError as error:
            raise _blamed(record, error.path, "{} could not be built") from None
        try:
            if self.format is None:
                cursor = Cursor(Reading(memoryview(content), options))
                parsed = kind.read(Scope(None, {}, cursor))
                cursor.leave(cursor.end)
            else:
                parsed = self.format.parse(content).root
            found = next(differences(parsed, record, recomputed=False), None)
        except RadarCodecError as error:
            raise _blamed(record, error.path, "{} could not be read back") from None
        if found is not None:
            raise _blamed(record, found[0], "{} was read back as something else")
        return content

    def _check(self, kind: Nested | Choice, record: Any, content: bytes, drawing: Drawing) -> None:
        try:
            finding = next(check_records(kind, record, drawing.rules, drawing.stream.options), None)
        except RadarCodecError as error:
            raise _blamed(record, error.path, "{} could not be checked") from None
        if finding is not None:
            raise _blamed(record, finding.path, f"{{}} failed the check {finding.rule}")
        format = self.format
        if format and format.recognised_by and not format.recognises(memoryview(content)):
            raise _blamed(record, "", "'recognised_by' did not hold")


def _blamed(root: Any, path: str, problem: str) -> MisfitError:
    """A misfit at the innermost field on a path, which is named in the problem's braces."""
    holder, name, value = root, "", root
    with suppress(AttributeError, LookupError, TypeError, RadarCodecError):
        for step in re.findall(r"\w+", path):
            if isinstance(value, Record) and step in value.__slots__:
                holder, name = value, step
            value = value[int(step)] if step.isdigit() else getattr(value, step)
    return MisfitError(type(holder), name, problem.format(f"'{name}'" if name else "the block"))
