"""Faults that overwrite one field of a binary file, derived from its type and its rules."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from typing import Any

from radarcodec._fuzzing import awkward_values as awkward
from radarcodec._fuzzing.case import Fault
from radarcodec._fuzzing.field_positions import Place
from radarcodec._fuzzing.number_forms import NumberForm, form_of, word_at
from radarcodec.runtime.binary.arrays import Array, OddArray
from radarcodec.runtime.binary.kinds import Number, Text
from radarcodec.runtime.binary.records import as_held
from radarcodec.runtime.binary.spelt import Delimited, Written
from radarcodec.runtime.binary.steps import Member
from radarcodec.runtime.binary.streams import END
from radarcodec.runtime.errors import RadarCodecError

_RARITY = {"length": 1, "enum": 1.5, "text": 1.5, "range": 1.5, "float": 2, "number": 3}
# A block of more fields than this is mostly settings, which decoders pass over.
_FEW_FIELDS = 16


class FieldFaults:
    def __init__(self, place: Place, name: str) -> None:
        self._place, self._name, self._kind = place, name, place.kinds[name]
        self._layer, self._start = place.layer, place.starts[name]
        if name in place.packed:
            self._kind, self._layer, self._start = self._kind.inner, place.packed[name].layer, 0
        members = (step for step in place.block.steps if isinstance(step, Member))
        self._const = next((step.const for step in members if step.name == name), None)

    def __iter__(self) -> Iterator[Fault]:
        kind, value, start = self._kind, getattr(self._place.record, self._name), self._start
        if isinstance(kind, Number):
            form = form_of(self._place, self._name)
            yield from self._numbers(form, self._wrong_numbers(form), "set to")
        elif isinstance(kind, Text | Delimited):
            size = len(kind.charset.encode(value, getattr(kind, "size", None), may_be_cut=True))
            for how, content in awkward.texts(size).items() if size else ():
                yield self._fault("text", how, how, self._over(start, content))
        elif isinstance(kind, Array) and value.size:
            yield from self._first_items(value.dtype)
        if isinstance(kind, Written | Delimited):
            yield from self._spellings(kind)
        if isinstance(self._const, str | bytes) and self._const:
            last = start + len(self._const) - 1
            for how, at in (("wrong in its first byte", start), ("wrong in its last byte", last)):
                flipped = bytes([self._layer.content[at] ^ 0x20])
                yield self._fault("enum", how, how, self._over(at, flipped))

    def _over(self, start: int, content: bytes) -> Callable[[], bytes]:
        return self._layer.spliced(start, start + len(content), content)

    def _fault(self, kind: str, how: str, done: str, make: Callable[[], bytes]) -> Fault:
        place, name = self._place, self._name
        target, cause = f"{place.rules.name}.{name}", f"{place.words_for(name)} {done}"
        crowding = 1 if kind == "length" else max(1, len(place.kinds) / _FEW_FIELDS)
        rarity = _RARITY[kind] * crowding
        return Fault(kind, target, how, place.path(name), cause + self._layer.words, make, rarity)

    def _first_items(self, dtype: Any) -> Iterator[Fault]:
        columns = dtype.fields or {"": (dtype, 0)}
        for column, (own, offset) in columns.items():
            if own.kind in "iuf":
                code = str(self._kind.element) if isinstance(self._kind, OddArray) else own.str
                form = word_at(self._layer.content, self._start + offset, code)
                is_float = form.is_float
                values = awkward.floats(code) if is_float else awkward.extremes(form.bounds)
                values = {f"{column} {how}".lstrip(): value for how, value in values.items()}
                verb = f"column {column} " * bool(column) + "made to start with"
                yield from self._numbers(form, {"float" if is_float else "number": values}, verb)

    def _spellings(self, kind: Written | Delimited) -> Iterator[Fault]:
        end, delimiter = self._place.starts[self._name + END], kind.delimiter
        text = self._layer.content[self._start : end - len(delimiter)]
        ways = (
            awkward.spellings(None if delimiter else len(text)) if isinstance(kind, Written) else {}
        )
        ways = {how: content + delimiter for how, content in ways.items()}
        if delimiter:
            ways |= {"left without its delimiter": text, "ended twice": text + delimiter * 2}
        if len(delimiter) > 1:
            ways["ended by half of its delimiter"] = text + delimiter[:1]
        for how, content in ways.items():
            yield self._fault("text", how, how, self._layer.spliced(self._start, end, content))

    def _numbers(
        self, form: NumberForm, by_kind: Mapping[str, Mapping[str, Any]], verb: str
    ) -> Iterator[Fault]:
        seen = {self._layer.content[form.start : form.end]}
        for kind, values in by_kind.items():
            for how, value in values.items():
                if not (form.is_float or form.bounds[0] <= (value := int(value)) <= form.bounds[1]):
                    continue
                with suppress(RadarCodecError):
                    if (content := form.content(value)) not in seen:
                        seen.add(content)
                        shown = f"{value:.7g}" if isinstance(value, float) else value
                        make = self._layer.spliced(form.start, form.end, content)
                        yield self._fault(kind, how, f"{verb} {shown}", make)

    def _wrong_numbers(self, form: NumberForm) -> dict[str, Mapping[str, Any]]:
        place = self._place
        rules = place.rules.fields[self._name]
        wrong: dict[str, Mapping[str, Any]] = {}
        if form.is_float:
            wrong["float"] = awkward.floats(form.code)
        elif self._name in place.record._recomputed or self._name in place.shaping:
            wrong["length"] = awkward.lengths(form.bounds, form.stored) | self._against_neighbours(
                form
            )
        listed: Any = rules.enum or rules.one_of or [self._const] * (self._const is not None)
        if known := [int(value) for value in listed]:
            wrong = wrong if form.is_float else {"enum": awkward.outside(form.bounds, known)}
            if self._name in place.shaping:
                wrong["length"] = {f"case {value}": value for value in known}
        if rules.valid is not None:
            low, high = rules.valid(place.scope) if callable(rules.valid) else rules.valid
            wrong["range"] = {"below range": low - 1, "above range": high + 1}
            if not form.is_float:
                far = awkward.extremes(form.bounds).items()
                wrong["range"] |= {how: v for how, v in far if not low <= v <= high}  # type: ignore[operator]
        if rules.limit is not None:
            wrong["length"] = {
                **wrong.get("length", {}),
                "over the limit": rules.limit(place.scope) + 1,
            }
        return wrong if form.is_float else wrong | {"number": awkward.extremes(form.bounds)}

    def _against_neighbours(self, form: NumberForm) -> dict[str, int]:
        place = self._place
        size, left = place.end - place.start, len(self._layer.content) - self._start
        values = {
            # A reader that adds the rest of the block to this makes no progress.
            "back to the block's start": form.stored - size,
            "back to itself": form.start - form.end,
            "the block's size": size,
            "the rest of the file": left,
            "the file's size": len(self._layer.content),
        }
        others = {name: as_held(place.record, name) for name in place.record._recomputed}
        others["the block before"] = getattr(place.before, self._name, None)
        return values | {f"as {name}": v for name, v in others.items() if isinstance(v, int)}
