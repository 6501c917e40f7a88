"""A small example of each block: values picked from its spec, built and read back by its codec.

Nothing here is random, so that the reference changes only when the spec does.
"""

from __future__ import annotations

from importlib import import_module
from types import ModuleType
from typing import Any

import numpy as np

from radarcodec._document.binary.byte_map import ByteMap, Selection, Span
from radarcodec._document.binary.outline import note_of, show
from radarcodec.runtime.binary.areas import Area, InterleavedArea
from radarcodec.runtime.binary.arrays import Array
from radarcodec.runtime.binary.kinds import Choice, Items, Nested
from radarcodec.runtime.binary.operators import prod
from radarcodec.runtime.binary.records import Record, holder_of, is_list
from radarcodec.runtime.binary.scope import REST, Measure, Scope, evaluate
from radarcodec.runtime.binary.steps import Block, Let, Member, Run
from radarcodec.runtime.binary.streams import END, Cursor, Output, Reading, Stream
from radarcodec.runtime.errors import RadarCodecError
from radarcodec_tools.compiler.emit.binary.formulas import formula_inputs, formula_name
from radarcodec_tools.compiler.emit.binary.pieces import default_options
from radarcodec_tools.compiler.spec.binary import model
from radarcodec_tools.compiler.spec.binary.checker import open_areas

_SHOWN_BYTES = 8
_ARRAY_LENGTH = 4
_MOST_VALUES = 50_000
_LARGEST = 1 << 20


def examples(spec: model.Spec, package: ModuleType) -> dict[str, list[str]]:
    """The lines of each block's example. A block may have none, if its values contradict."""
    layout, checks, formulas = (
        import_module(f"{package.__name__}.{name}") for name in ("layout", "checks", "formulas")
    )
    steps = {name: getattr(layout, name.upper()) for name in spec.blocks}
    models = {steps[name].record: block for name, block in spec.blocks.items()}
    found: dict[str, list[str]] = {}
    for name, block in spec.blocks.items():
        if open_areas(block) or any(parameter.is_list for parameter in block.parameters):
            continue  # It is shown as it comes out inside a block that holds it.
        args = {parameter.name: parameter.examples[0] for parameter in block.parameters}
        options, maker = default_options(spec), _Maker(models, default_options(spec))
        try:
            if block.least_size > _LARGEST:
                continue
            output = Output(options, rebuild=True)
            steps[name].write(output, maker.block(steps[name], dict(args)), dict(args))
            byte_map = ByteMap(memoryview(output.content), steps.values(), checks.RULES)
            reading = Reading(byte_map.data, options, offsets=byte_map.offsets)
            steps[name].read(Cursor(reading), args)
        except RadarCodecError:
            continue
        for record, _ in list(byte_map.offsets.values()):
            inner = models[type(record)]
            if inner.name not in found:
                found[inner.name] = _lines(byte_map, record, inner, formulas)
    return found


class _Maker:
    def __init__(self, models: dict[type, model.Block], options: dict[str, str]) -> None:
        self._models = models
        self._stream = Stream(options)
        self._budget = _MOST_VALUES

    def _spend(self, values: int) -> int:
        self._budget -= max(values, 0)
        if self._budget < 0 or values < 0:
            raise RadarCodecError("no small example")
        return values

    def block(self, block: Block, args: dict[str, Any]) -> Any:
        fields = {member.name: member for member in self._models[block.record].fields}
        self._spend(len(fields))
        scope = Scope(block.record(), args, self._stream)
        for step in block.steps:
            match step:
                case Run():
                    for name in step.slots:
                        self._set_simple(scope, fields[name])
                case Let():
                    example = _first_example(fields[step.name], args)
                    args[step.name] = step.value(scope) if example is None else example
                case Member() if step.when is not None and not step.when(scope):
                    setattr(scope.this, step.name, step.absent and step.absent())
                case Member(placement=placement) if placement is not None:
                    waiting = self._stream.areas.setdefault(placement.area(scope), [])
                    waiting.append((step, fields[step.name], scope))
                case Member():
                    self._set(step, fields[step.name], scope, ())
                case Area() | InterleavedArea():
                    rows = (step.count.value(scope),) if isinstance(step, InterleavedArea) else ()
                    while waiting := self._stream.areas.pop(step.name, None):
                        for piece, member, owner in waiting:
                            self._set(piece, member, owner, rows)
        return scope.this

    def _set_simple(self, scope: Scope, member: model.Field) -> None:
        if member.const is None and not member.equals and not member.usual:
            setattr(scope.this, member.name, _simple_value(member, scope.args))

    def _set(self, step: Member, member: model.Field, scope: Scope, rows: tuple[int, ...]) -> None:
        kind, size = step.kind, None
        if step.size and step.size is not REST and not step.size.sets and member.align == 1:
            size = None if member.example.lengths else self._spend(step.size.value(scope))
        value: Any
        if isinstance(kind, Items):
            count = self._count(kind.count, member, scope, 1)
            value = [self._nested(kind.item, scope) for _ in range(count)]
        elif isinstance(kind, Nested | Choice):
            value = self._nested(kind, scope)
            for name, pinned in member.pinned.items():
                setattr(value, name, pinned)
        elif isinstance(kind, Array):
            value = self._array(kind, member, scope, rows, size)
        elif isinstance(member.type, model.BytesType):
            is_all = member.fills_rest and len(scope.this.__slots__) == 1
            value = bytes(size or member.own_size or 2 * is_all)
        else:
            self._set_simple(scope, member)
            return
        setattr(scope.this, member.name, value)

    def _nested(self, kind: Nested | Choice, scope: Scope) -> Any:
        if isinstance(kind, Choice) and kind.pick.looks_ahead:
            cases = kind.pick.distinct()
            kind = min(cases, key=lambda case: self._models[case.block.record].never_first)
        elif isinstance(kind, Choice):
            kind = kind.pick.choose(scope)
        return self.block(kind.block, evaluate(kind.args, scope))

    def _count(self, count: Measure | None, member: model.Field, scope: Scope, usual: int) -> int:
        lengths = member.example.lengths
        if count is not None and not count.sets and not lengths:
            return self._spend(count.value(scope))
        length = min(filter(None, lengths), default=0) if lengths else usual
        for path, solve in count.sets.items() if count else ():
            setattr(*holder_of(scope.this, path), solve(scope, length))
        return self._spend(length)

    def _array(
        self,
        kind: Array,
        member: model.Field,
        scope: Scope,
        rows: tuple[int, ...],
        size: int | None,
    ) -> Any:
        usual = 1 if member.example.elements else _ARRAY_LENGTH
        dtype, shape = kind.planned(
            scope, rows, size, lambda: self._count(kind.count, member, scope, usual)
        )
        self._spend(sum(map(self._spend, shape)) + prod(shape))
        codes = np.arange(prod(shape)) % 4 * 10 + 70
        if member.example.elements:
            codes *= 0
        codes[:1] = next((code for code in member.special if 0 <= code < 128), codes[:1])
        return (
            codes.astype("u1").view(dtype).reshape(shape)
            if dtype.kind == "S"
            else codes.astype(dtype).reshape(shape)
        )


def _first_example(member: model.Field, args: dict[str, Any]) -> Any:
    values = [args.get(value.text, value.constant) for value in member.example.values]
    known = [value for value in values if value is not None]
    # Zero would often mean that something is absent, which shows nothing.
    return (
        next(filter(None, known[: 2 if len(set(known)) == len(known) else 1]), known[0])
        if known
        else None
    )


def _simple_value(member: model.Field, args: dict[str, Any]) -> Any:
    for given in (member.default, _first_example(member, args), *member.one_of):
        if given is not None:
            return given
    if isinstance(member.type, model.BytesType):
        return bytes(member.own_size or 0)
    if isinstance(member.type, model.TextType):
        return "ABCD"[: member.own_size]
    kind = model.numbers_of(member.type)[0]
    coded = member.enum or member.bits
    if coded is not None:
        usable = [code for code in coded.members if kind.bounds[0] <= code <= kind.bounds[1]]
        if member.enum:
            return next(iter(usable), 0)
        return sum(1 << bit for bit in usable[:2] if 2 << bit <= kind.bounds[1])
    low, high = (bound.constant for bound in member.valid) if member.valid else (None, None)
    value: float = low if isinstance(low, int | float) else 1
    if isinstance(low, int | float) and isinstance(high, int | float) and not member.recomputed:
        low, high = max(low, kind.bounds[0]), min(high, kind.bounds[1])
        rounded = float(f"{low * 0.375 + high * 0.625:.2g}")
        value = rounded if low <= rounded <= high else low
    return float(value) if kind.is_float else int(value)


def _lines(
    byte_map: ByteMap, record: Record, block: model.Block, formulas: ModuleType
) -> list[str]:
    """Offsets count from the start of the block. Each block inside it takes one line."""
    origin = byte_map.offsets[id(record)][1][""]
    rows: list[tuple[Span, str]] = []
    for name in record.__slots__:
        value = getattr(record, name)
        inner = [(f"{name}[{i}]", item) for i, item in enumerate(value)] if is_list(value) else []
        for path, item in [(name, value)] if isinstance(value, Record) else inner[:2]:
            at = byte_map.offsets[id(item)][1]
            rows.append((Span(path, at[""], at[END] - at[""]), f": {byte_map.block_name(item)}"))
        if not isinstance(value, Record) and not is_list(value):
            for span in byte_map.field_spans(record, name, name, Selection(everything=True))[:2]:
                rows.append((span, _meaning(span, record, block, block.field(name), formulas)))
    lines = []
    for span, meaning in sorted(rows, key=lambda row: row[0].offset):
        digits = byte_map.data[span.offset : min(span.end, span.offset + _SHOWN_BYTES)].hex(" ")
        more = f"+{span.size - _SHOWN_BYTES}" if span.size > _SHOWN_BYTES else ""
        if span.size:
            lines.append(f"{span.offset - origin:5}  {digits:23} {more:5} {span.path}{meaning}")
    return lines


def _meaning(
    span: Span, record: Record, block: model.Block, member: model.Field | None, formulas: ModuleType
) -> str:
    if isinstance(span.value, bytes | None) or member is None:
        return ""
    is_array = isinstance(span.value, np.ndarray)
    codes = np.ravel(span.value)[:_ARRAY_LENGTH]
    more = " ..." * (np.size(span.value) > _ARRAY_LENGTH)
    shown = (
        " ".join(map(str, codes.tolist())) + more
        if is_array and codes.dtype.kind != "S"
        else show(span.value)
    )
    if member.value is None or member.given:
        return f" = {shown}  {note_of(span.value, span.rules)}".rstrip()
    others = [getattr(record, name) for name in formula_inputs(block, member)[1:]]
    raw = codes.astype(np.int64) if codes.dtype.kind in "iu" else codes
    try:
        with np.errstate(all="ignore"):
            values = getattr(formulas, formula_name(block, member))(raw, *others)
    except ZeroDivisionError:
        return f" = {shown}"
    pairs = zip(codes.tolist(), np.broadcast_to(values, codes.shape).tolist(), strict=True)
    meant = ", ".join(member.special.get(code) or f"{value:.6g}" for code, value in pairs)
    return f" = {shown}  means {meant}{more} {member.unit}".rstrip()
