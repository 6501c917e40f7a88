"""Faults that overwrite one field of a binary file, derived from its type and its rules."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from radarcodec._fuzzing import awkward_values as awkward
from radarcodec._fuzzing.case import Fault, Original
from radarcodec._fuzzing.field_positions import Place
from radarcodec.runtime.binary.arrays import Array
from radarcodec.runtime.binary.kinds import Number, Text
from radarcodec.runtime.binary.numbers import pack_number, unpack_number
from radarcodec.runtime.binary.scope import type_code

_RARITY = {"length": 1, "enum": 1.5, "text": 1.5, "range": 1.5, "float": 2, "number": 3}
# A block of more fields than this is mostly settings, which decoders pass over.
_FEW_FIELDS = 16


class FieldFaults:
    def __init__(self, original: Original, place: Place, name: str) -> None:
        self._original, self._place, self._name = original, place, name
        self._start = place.starts[name]

    def __iter__(self) -> Iterator[Fault]:
        place = self._place
        kind, value = place.kinds[self._name], getattr(place.record, self._name)
        if isinstance(kind, Number):
            code = type_code(kind.code, place.scope)
            stored = unpack_number(code, self._original.content, self._start)
            yield from self._numbers(code, self._wrong_numbers(code, stored), stored)
        elif isinstance(kind, Text):
            size = len(kind.charset.encode(value, kind.size, may_be_cut=True))
            for how, content in awkward.texts(size).items() if size else ():
                yield self._fault("text", how, how, content)
        elif isinstance(kind, Array) and value.size and value.dtype.kind == "f":
            yield from self._numbers(value.dtype.str, {"float": awkward.floats(value.dtype)})
        elif isinstance(kind, Array) and value.size and value.dtype.kind in "iu":
            yield from self._numbers(value.dtype.str, {"number": awkward.extremes(value.dtype)})

    def _fault(self, kind: str, how: str, done: str, content: bytes) -> Fault:
        place, name = self._place, self._name
        make = self._original.spliced(self._start, self._start + len(content), content)
        target, cause = f"{place.rules.name}.{name}", f"{place.words_for(name)} {done}"
        crowding = 1 if kind == "length" else max(1, len(place.kinds) / _FEW_FIELDS)
        return Fault(kind, target, how, place.path(name), cause, make, _RARITY[kind] * crowding)

    def _numbers(
        self, code: str, by_kind: Mapping[str, Mapping[str, Any]], stored: float | None = None
    ) -> Iterator[Fault]:
        """Without `stored`, the field is an array, whose first item is overwritten."""
        code = code.replace("|", "<")
        limits = np.finfo(code) if code[1] == "f" else np.iinfo(code)
        seen = set() if stored is None else {pack_number(code, stored)}
        verb = "made to start with" if stored is None else "set to"
        for kind, values in by_kind.items():
            for how, value in values.items():
                fits = kind == "float" or float(limits.min) <= value <= float(limits.max)
                if code[1] != "f":
                    fits = int(limits.min) <= (value := int(value)) <= int(limits.max)
                if fits and (content := pack_number(code, value)) not in seen:
                    seen.add(content)
                    shown = f"{value:.7g}" if isinstance(value, float) else value
                    yield self._fault(kind, how, f"{verb} {shown}", content)

    def _wrong_numbers(self, code: str, stored: Any) -> dict[str, Mapping[str, Any]]:
        place = self._place
        rules = place.rules.fields[self._name]
        wrong: dict[str, Mapping[str, Any]] = {}
        if code[1] == "f":
            wrong["float"] = awkward.floats(code)
        elif self._name in place.record._recomputed or self._name in place.shaping:
            wrong["length"] = awkward.lengths(code, stored) | self._against_neighbours(code, stored)
        if known := [int(value) for value in rules.enum or rules.one_of]:  # type: ignore[call-overload]
            wrong = {"enum": awkward.outside(code, known)} if code[1] != "f" else wrong
            if self._name in place.shaping:
                wrong["length"] = {f"case {value}": value for value in known}
        if rules.valid is not None:
            low, high = rules.valid(place.scope) if callable(rules.valid) else rules.valid
            wrong["range"] = {"below range": low - 1, "above range": high + 1}
            if code[1] != "f":
                far = awkward.extremes(code).items()
                wrong["range"] |= {how: v for how, v in far if not low <= v <= high}  # type: ignore[operator]
        if rules.limit is not None:
            wrong["length"] = {
                **wrong.get("length", {}),
                "over the limit": rules.limit(place.scope) + 1,
            }
        return wrong if code[1] == "f" else wrong | {"number": awkward.extremes(code)}

    def _against_neighbours(self, code: str, stored: int) -> dict[str, int]:
        place = self._place
        size, left = place.end - place.start, len(self._original.content) - self._start
        values = {
            # A reader that adds the rest of the block to this makes no progress.
            "back to the block's start": stored - size,
            "back to itself": -np.dtype(code).itemsize,
            "the block's size": size,
            "the rest of the file": left,
            "the file's size": len(self._original.content),
        }
        others = {name: getattr(place.record, name) for name in place.record._recomputed}
        others["the block before"] = getattr(place.before, self._name, None)
        return values | {f"as {name}": v for name, v in others.items() if isinstance(v, int)}
