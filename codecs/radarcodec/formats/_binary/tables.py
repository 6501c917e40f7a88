"""A file's records as tables, together with what the spec says of their fields."""

from __future__ import annotations

import copy
from collections.abc import Callable, Mapping
from functools import cache
from importlib import import_module
from typing import TYPE_CHECKING, Any, NamedTuple, cast

import numpy as np
from numpy.typing import ArrayLike, NDArray

from radarcodec._document.base import Document
from radarcodec._document.binary.document import BinaryDocument
from radarcodec.formats._binary.unscanned import parts_outside_bulk, parts_within
from radarcodec.runtime.binary import tables
from radarcodec.runtime.binary.codec import Parsed
from radarcodec.runtime.binary.columns import Part, Positions, for_expressions, last_at_or_before
from radarcodec.runtime.binary.records import Record
from radarcodec.runtime.caching import cached_property
from radarcodec.runtime.errors import RadarCodecError, suggest

if TYPE_CHECKING:
    from radarcodec.runtime.binary.joined import Joined


class FieldFacts(NamedTuple):
    """What the compiler writes down about one field of a block."""

    is_compound: bool = False
    """It is an array, a list, a block or of varying size, and so makes no column."""
    is_packed: bool = False
    is_sealed: bool = False
    """A checksum may cover it, which a write straight into the file would leave wrong."""
    special: Mapping[int, str] = {}
    unset: tuple[float, ...] = ()
    formula: Callable[..., Any] | None = None
    """That of an array may overwrite its codes."""
    inputs: tuple[str, ...] = ()
    types: Mapping[str, list[str]] = {}
    """By the file's byte order. This and the rest are stated for arrays only."""
    has_more_axes: bool = False
    unit: str | None = None
    divisors: tuple[str, ...] = ()
    is_nonlinear: bool = False
    needs_integers: bool = False
    """The formula does more than add, subtract, multiply and divide."""


class Table(tables.Table):
    """The records of one block, a row each, in the order of the file."""

    def __init__(self, owner: Tables, record: type[Record], parts: list[Part]) -> None:
        super().__init__(parts)
        self._owner, self._record = owner, record

    def __contains__(self, name: str) -> bool:
        return name in self._record.__slots__

    def __getitem__(self, name: str) -> NDArray[Any]:
        """A field as it is stored, and zero in the records that lack it."""
        if name.isidentifier() and self._facts(name).is_compound:
            problem = "it is no single value; use Gates for an array, and a block's own table"
            raise RadarCodecError(problem, path=self._path(name))
        return super().__getitem__(name)

    def values(self, name: str, /, **given: Any) -> NDArray[np.float64]:
        """A number field decoded by its formula; NaN where it is absent, unset or special."""
        stored, facts = self[name], self._facts(name)
        if stored.dtype.kind not in "iuf":
            raise RadarCodecError("it is not a number", path=self._path(name))
        values = for_expressions(stored)
        if facts.formula is not None:
            inputs = self._inputs(name, given)
            wide = {key: for_expressions(np.asarray(value)) for key, value in inputs.items()}
            with np.errstate(all="ignore"):
                values = facts.formula(values, **wide)
        is_known = self.has(name) & ~np.isin(stored, [*facts.unset, *facts.special])
        return np.where(is_known, np.asarray(values, np.float64), np.nan)

    def rows_owning(self, children: tables.Table) -> Positions:
        """For each row of `children`, the row here that it lies in, also through a stream."""
        places = children["^"]
        inner = children._owner._joined if isinstance(children, Table) else self._owner._joined
        while inner is not self._owner._joined:
            if inner is None:
                raise RadarCodecError(
                    "those records do not lie in these", path=self._record.__name__
                )
            places, inner = inner.holders[inner.rows_at(places)], inner.parent
        return last_at_or_before(self.start, places)

    def inside(self, name: str, rows: slice | ArrayLike = slice(None)) -> Tables:
        """The tables of what a packed field holds in these rows. No other row is unpacked."""
        inner = copy.copy(self._owner)
        inner._joined = unpacked = self._unpacked(name, rows)[1]
        inner._parsed = Parsed(cast(Any, unpacked.values), unpacked.reading)
        vars(inner).pop("_outside_bulk", None)
        return inner

    def _unpacked(self, name: str, rows: slice | ArrayLike) -> tuple[Positions, Joined]:
        """Also gives those of the rows that have the field."""
        from radarcodec.runtime.binary.joined import joined

        if not self._facts(name).is_packed:
            problem = "it has no compression, runs or across, so there is nothing to unpack"
            raise RadarCodecError(problem, path=self._path(name))
        chosen = np.zeros(len(self), bool)
        chosen[rows] = True  # type: ignore[index]
        own = np.flatnonzero(chosen & self.has(f"{name}!"))
        return own, joined(self, name, own, self._owner._parsed.reading, self._owner._joined)

    def _path(self, name: str) -> str:
        return f"{self._record.__name__}.{name}"

    def _facts(self, name: str) -> FieldFacts:
        return _facts_of(cast(Any, self._record), name)

    def _inputs(self, name: str, given: Mapping[str, Any]) -> dict[str, Any]:
        """What a field's formula needs besides `raw`."""
        inputs = self._facts(name).inputs
        for key in given.keys() - inputs:
            problem = f"its formula does not use {key!r}; {suggest(key, inputs)}"
            raise RadarCodecError(problem, path=self._path(name))
        for key in (key for key in inputs if key not in given and key not in self):
            raise RadarCodecError(f"its formula must be given {key}", path=self._path(name))
        return {key: self._by_row(key, given[key]) if key in given else self[key] for key in inputs}

    def _by_row(self, what: str, value: Any) -> Any:
        """A column of another table would be misread without a sign."""
        if type(value) is float:
            return value
        value = np.asarray(value)
        if not value.ndim:
            return value.item()
        if value.shape != self.start.shape:
            expected = f"{what} as one number, or one for each of the {len(self)} records"
            raise RadarCodecError(
                path=self._record.__name__, expected=expected, found=f"the shape {value.shape}"
            )
        return value


class Tables:
    """A binary file, with a table for each block of its spec."""

    def __init__(self, document: Document[Any] | Parsed[Any]) -> None:
        if not isinstance(document, Parsed | BinaryDocument):
            raise TypeError(f"expected the document of a binary format, not {document!r}")
        self._parsed = parsed = document if isinstance(document, Parsed) else document._current()
        self._package = _package_of(type(parsed.root))
        self._endian: str = getattr(parsed.root, "endian", "")
        self._joined: Joined | None = None

    @property
    def root(self) -> Any:
        """The root record, for reading headers. Inside streams, a list of what each one holds."""
        return self._parsed.root

    @property
    def salvage(self) -> bool:
        """Whether the file was opened with `salvage`, and so should give what is left of it."""
        return self._parsed.reading.salvage

    def __getitem__(self, block: str | type[Record]) -> Table:
        """By the block's name in the spec, or by its record class."""
        record = _record_class(self._package, cast(Any, block))
        parts = self._parsed.reading.parts.get(record, [])
        formulas = _formulas(self._package)
        if self._joined is None and record.__name__ in getattr(formulas, "_PACKED", ()):
            problem = "these records lie in a packed field; use `inside` on the table that has it"
            raise RadarCodecError(problem, path=record.__name__)
        if record.__name__ in formulas._OUTSIDE_BULK:
            parts = [*parts, *self._outside_bulk(record)]
        return Table(self, record, parts)

    @cached_property
    def _outside_bulk(self) -> Callable[[type[Record]], list[Part]]:
        reading = self._parsed.reading
        if self._joined is not None:
            return parts_within(self._joined.values, reading.offsets or {}, reading.data)
        codec = import_module(f"{self._package}.layout").CODEC
        return parts_outside_bulk(codec, reading)


def _package_of(record: type[Record]) -> str:
    return record.__module__.rpartition(".")[0]


@cache
def _formulas(package: str) -> Any:
    formulas = import_module(f"{package}.formulas")
    if not hasattr(formulas, "_FACTS"):
        raise RadarCodecError(f"{package} is too old for tables; run `radarcodec generate` again")
    return formulas


@cache
def _record_class(package: str, block: Any) -> type[Record]:
    records = vars(import_module(f"{package}.records"))
    is_class = isinstance(block, type)
    name = (
        block.__name__
        if isinstance(block, type)
        else "".join(map(str.capitalize, block.split("_")))
    )
    found: type[Record] = records[name] if name in records["__all__"] and name != "Root" else Record
    if found is Record or (is_class and found is not block):
        raise KeyError(f"this spec has no block {block!r}; {suggest(name, records['__all__'])}")
    return found


@cache
def _facts_of(record: Any, name: str) -> FieldFacts:
    if name not in record.__slots__:
        raise KeyError(
            f"{record.__name__} has no field {name!r}; {suggest(name, record.__slots__)}"
        )
    return FieldFacts(**_formulas(_package_of(record))._FACTS.get((record.__name__, name), {}))
