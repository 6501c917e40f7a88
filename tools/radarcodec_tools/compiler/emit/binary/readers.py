"""Emits a function for each block that reads it in straight-line code.

A format made of many small records that point to each other has no long list to scan, and going
through a block's steps would cost more than all else. In the code, `r` is the record and `p` the
position.
"""

from __future__ import annotations

import ast
import re
from collections.abc import Iterator
from itertools import count

from radarcodec_tools.compiler.emit.binary import pieces
from radarcodec_tools.compiler.emit.binary.expressions import Translator, number
from radarcodec_tools.compiler.emit.runtime_names import runtime_names
from radarcodec_tools.compiler.python_text import (
    call,
    class_name,
    dict_of,
    literal,
    module,
    statement,
    tuple_of,
)
from radarcodec_tools.compiler.spec.binary import model
from radarcodec_tools.compiler.spec.binary.checker import extent_anchor
from radarcodec_tools.compiler.spec.binary.expression_types import (
    block_names,
    list_names,
    peek_code,
)
from radarcodec_tools.compiler.spec.expression import Expression

_IMPORTS = {
    **pieces.IMPORTS,
    **runtime_names("binary", "binary.straight", "binary.checksums"),
    "np": "import numpy",
}
_FAIL = "    raise MisfitError"
Lines = list[str]


class _NoStraightFormError(Exception):
    pass


class _Locals(Translator):
    """Expressions on the reader's own variables."""

    def _reference(self, tree: ast.Name | ast.Attribute) -> str:
        if isinstance(tree, ast.Attribute) or tree.id not in self._names:
            return super()._reference(tree)
        match self._names[tree.id][0]:
            case "field":
                return f"r.{tree.id}"
            case "arg":
                return f"{tree.id}_v"
            case "position":
                return "(p - start)" if tree.id == "here" else "(end - p)"
            case "list":
                return "index" if tree.id == "index" else "items[-1]"
            case "option":
                raise _NoStraightFormError
        return super()._reference(tree)

    def _call(self, name: str, arguments: list[ast.expr]) -> str:
        if name in self._spec.functions:
            if _needs_scope(self._spec, name):
                raise _NoStraightFormError
            return call(f"functions.{name}", "_NO_SCOPE", *self._free(*arguments))
        if name in ("earlier", "previous"):
            raise _NoStraightFormError
        if name == "peek":
            code = peek_code(ast.unparse(arguments[0]), self._order)
            (ahead,) = self._free(arguments[1])
            if code in ("<u1", ">u1") and ahead == "0":
                return "(data[p] if p < end else 0)"
            return call("peek_at", "data", "p", "end", literal(code), ahead)
        return super()._call(name, arguments)


def _needs_scope(spec: model.Spec, function: str) -> bool:
    names = set(model.names_in(spec.functions[function].value.tree))
    is_direct = names & {"peek", "here", "remaining", *spec.options}
    return bool(is_direct) or any(_needs_scope(spec, own) for own in names & spec.functions.keys())


def emit(spec: model.Spec) -> str:
    head = [
        "_STEPS = StepByStep(__package__)",
        "_NO_SCOPE: Any = None",
        "_new: Any = object.__new__",
        "_from_bytes = int.from_bytes",
    ]
    head += pieces.charset_lines(spec)
    body, ends, numbers = [], ["", ""], count(1)
    for block in spec.blocks.values():
        body += ["", "", *_Function(spec, block, head, numbers).lines()]
        names = [literal(block.name.upper()), *(literal(own.name) for own in block.parameters)]
        ends += statement(
            f"{block.name.upper()} = {call('_STEPS.guarded', f'_read_{block.name}', *names)}"
        )
    summary = (
        "Straight-line readers: `BLOCK(data, position, end, *parameters)` gives the record and the "
        "position after it. They follow no pointers."
    )
    # Brackets are not spared, so that any line can be wrapped at them.
    text = module(spec.name, summary, [*head, *body, *ends], _IMPORTS)
    return text.replace("\n", "\n# ruff: noqa: E712, F841, RUF021, RUF100, SIM, UP034\n", 1)


def _indented(lines: Lines) -> Lines:
    return [f"    {line}" for line in lines]


def _spelling(member: model.Field, kind: model.TextType) -> bytes | None:
    """The bytes of a constant text that fills its field, which then need no decoding."""
    text = member.const
    is_plain = isinstance(text, str) and text.isascii() and text.isalnum()
    spelt = str(text).encode(kind.encodings[0]) if is_plain else b""
    return spelt if len(spelt) == member.own_size else None


class _Function:
    def __init__(
        self, spec: model.Spec, block: model.Block, head: Lines, numbers: Iterator[int]
    ) -> None:
        self._has_list = False
        self._spec, self._block, self._head, self._numbers = spec, block, head, numbers

    def lines(self) -> Lines:
        block = self._block
        parameters = ["data: Any", "p: int", "end: int"]
        parameters += [f"{own.name}_v: Any" for own in block.parameters]
        parameters += ["depth: int = 0"] * block.is_recursive
        try:
            body = self._body()
        except _NoStraightFormError:
            name, args = literal(block.name.upper()), self._arguments(None)
            body = [f"return {call('_STEPS.block', name, 'data', 'p', 'end', args)}"]
        lines = statement(f"def _read_{block.name}({', '.join(parameters)}) -> tuple[Any, int]:")
        for line in body:
            lines += statement(line.lstrip(), 4 + len(line) - len(line.lstrip()))
        return lines

    def _python(
        self, expression: Expression, member: model.Field | None, after: bool = False
    ) -> str:
        names = block_names(self._spec, self._block, member)
        names = list_names(names, member, after) if member else names
        code = _Locals(self._spec, names).python(expression)
        is_whole = isinstance(expression.tree, ast.Name | ast.Attribute | ast.Constant | ast.Call)
        return code if is_whole else f"({code})"

    def _arguments(self, before: model.Field | None) -> str:
        fields = self._block.fields[: self._block.fields.index(before)] if before else []
        names = [own.name for own in self._block.parameters]
        names += [own.name for own in fields if isinstance(own.type, model.LetType)]
        return dict_of({literal(name): f"{name}_v" for name in names})

    def _body(self) -> Lines:
        block = self._block
        kinds = (model.AreaType, model.SpaceType)
        if block.keeps_order or any(
            own.at or own.may_be_absent or isinstance(own.type, kinds) for own in block.fields
        ):
            raise _NoStraightFormError
        lines: Lines = []
        anchor = extent_anchor(block) if block.extent else None
        fields, index = block.fields, 0
        while index < len(fields):
            if anchor is not None and index >= anchor:
                lines, anchor = lines + self._extent(fields[index]), None
            run = self._run_from(index)
            lines += self._run(run) if run else self._field(fields[index])
            index += len(run) or 1
        lines += self._extent(None) if anchor is not None else []
        lines += ["if p != end:", _FAIL] if block.extent else []
        for member in (own for own in fields if own.checksum):
            stored = f"r.{member.name}"
            given = [stored, literal(member.checksum), "data[start:p]", f"{member.name}_at"]
            holds = call("checksum_holds", *given, literal(member.covers_block))
            lines += [f"if ({stored} is not None and not {holds}):", _FAIL]
        opening = ["if too_deep(depth):", _FAIL] * block.is_recursive
        opening += [f"r = _new(records.{class_name(block.name)})"]
        opening += ["start = p"] * any(re.search(r"(?<![.\w\"])start\b", line) for line in lines)
        return [*opening, *lines, "return r, p"]

    def _extent(self, before: model.Field | None) -> Lines:
        assert self._block.extent is not None
        size = self._python(self._block.extent.expression, before)
        return [f"stop = start + {size}", "if not p <= stop <= end:", _FAIL, "end = stop"]

    def _fits_a_run(self, member: model.Field) -> bool:
        if member.condition or member.written or member.equals or member.usual:
            return False
        if isinstance(member.type, model.TextType | model.BytesType):
            return member.own_size is not None
        return bool(model.numbers_of(member.type))

    def _run_from(self, index: int) -> list[model.Field]:
        """Fields that one call unpacks: none has a type that depends on another of them."""
        run: list[model.Field] = []
        for member in self._block.fields[index:]:
            switch = model.switch_of(member.type)
            named = set(model.names_in(switch.selector.tree)) if switch else set()
            waits = member.checksum or named & {"here", *(own.name for own in run)}
            if not self._fits_a_run(member) or (run and waits):
                break
            run.append(member)
        return run

    def _run(self, run: list[model.Field]) -> Lines:
        targets: list[str] = []
        codes: list[str] = []
        keys: list[str] = []
        after: Lines = []
        for member in run:
            kind, target = member.type, f"r.{member.name}"
            if member.bit_range is not None and isinstance(kind, model.NumberType):
                half, mask = -member.bounds[0], member.bounds[1] - member.bounds[0]
                word, low = f"word_{len(targets)}", member.bit_range[0]
                bits = f"({word} >> {low}) & {mask}" if low else f"{word} & {mask}"
                after.append(f"{target} = " + (f"(({bits}) ^ {half}) - {half}" if half else bits))
                if member.closes_word:
                    targets.append(word)
                    codes.append(literal(kind.code.replace("i", "u")))
            elif isinstance(kind, model.NumberType) and kind.is_odd:
                targets.append(target)
                codes.append(literal(f"S{kind.size}"))
                given = [target, literal("big" if kind.code[0] == ">" else "little")]
                given += ["signed=True"] * (kind.code[1] == "i")
                after.append(f"{target} = {call('_from_bytes', *given)}")
            else:
                targets.append(target)
                codes.append(self._code(member, keys))
            if isinstance(kind, model.TextType) and (spelt := _spelling(member, kind)):
                after += [f"if {target} != {literal(spelt)}:", _FAIL]
                after.append(f"{target} = {literal(member.const)}")
                continue
            if isinstance(kind, model.TextType):
                charset = pieces.charsets(self._spec)[kind]
                after.append(f"{target} = {charset}.decode({target}, {member.own_size})")
            if member.const is not None:
                after += [f"if {target} != {number(member.const)}:", _FAIL]
        name = f"_RUN_{next(self._numbers)}"
        self._head += statement(f"{name} = {call('Runs' if keys else 'run_of', *codes)}")
        lines = [f"{run[0].name}_at = p - start"] if run[0].checksum else []
        lines += [f"run = {name}[{tuple_of(keys)}]"] if keys else []
        source, size = (
            ("run", "run.size") if keys else (name, sum(own.own_size or 0 for own in run))
        )
        lines += [f"{tuple_of(targets)} = {source}.unpack_from(data, p)", f"p += {size}"]
        return [*lines, "if p > end:", _FAIL, *after]

    def _code(self, member: model.Field, keys: list[str]) -> str:
        kind = member.type
        if isinstance(kind, model.NumberType):
            return literal(kind.code)
        if not isinstance(kind, model.Switch):
            return literal(f"S{member.own_size}")
        key = self._python(kind.selector, member)
        keys += [key] * (key not in keys)
        cases = {value: getattr(case, "code", None) for value, case in kind.cases.items()}
        return literal((keys.index(key), cases, getattr(kind.default, "code", None)))

    def _field(self, member: model.Field) -> Lines:
        kind = member.type
        if isinstance(kind, model.PointerType):
            return []
        if isinstance(kind, model.LetType):
            return [f"{member.name}_v = {self._python(kind.value, member)}"]
        lines = [f"{member.name}_at = p - start"] if member.checksum else []
        try:
            present = self._present(member)
            if member.condition is None:
                return lines + present
            absent = {"list": "[]", "bytes": 'b""', None: "None"}[pieces.absent(member)]
            lines += [f"if {self._python(member.condition, member)}:", *_indented(present)]
            return [*lines, "else:", f"    r.{member.name} = {absent}"]
        except _NoStraightFormError:
            place = literal((self._block.name.upper(), member.name))
            given = [place, "r", "data", "(start, p, end)", self._arguments(member)]
            return [*lines[: bool(member.checksum)], f"p = {call('_STEPS.field', *given)}"]

    def _present(self, member: model.Field) -> Lines:
        kind, target = member.type, f"r.{member.name}"
        if member.packing or member.written or member.equals or member.usual or member.padded:
            raise _NoStraightFormError
        if member.tail and (member.bulk or member.condition or not member.proceeds):
            raise _NoStraightFormError
        is_simple = isinstance(kind, model.TextType | model.BytesType)
        if model.numbers_of(kind) or (is_simple and member.own_size is not None):
            return [line for line in self._run([member]) if not line.endswith("_at = p - start")]
        if member.ends_with and isinstance(kind, model.TextType):
            found = call("delimited", "data", "p", "end", literal(member.ends_with))
            decoded = f"{pieces.charsets(self._spec)[kind]}.decode(text, None)"
            return [f"text, p = {found}", f"{target} = {decoded}", *self._constant(member)]
        lines = ["stop = end"] if member.fills_rest else []
        if member.size is not None:
            size = self._python(member.size.expression, member)
            lines = [f"stop = p + {size}", "if not p <= stop <= end:", _FAIL]
        if is_simple:
            value = "data[p:stop].tobytes()"
            if isinstance(kind, model.TextType):
                value = f"{pieces.charsets(self._spec)[kind]}.decode({value}, None)"
            return [*lines, f"{target}, p = {value}, stop", *self._constant(member)]
        if isinstance(kind, model.ArrayType):
            return lines + self._array(member, kind)
        inner = (
            self._list(member, kind)
            if isinstance(kind, model.ListType)
            else self._held(member, kind, target)
        )
        if member.size is None:
            return inner + (["if p != end:", _FAIL] if member.fills_rest else [])
        return [*lines, "outer, end = end, stop", *inner, "if p != end:", _FAIL, "end = outer"]

    def _constant(self, member: model.Field) -> Lines:
        return (
            []
            if member.const is None
            else [f"if r.{member.name} != {number(member.const)}:", _FAIL]
        )

    def _array(self, member: model.Field, kind: model.ArrayType) -> Lines:
        element = kind.element
        if member.shape or (isinstance(element, model.NumberType) and element.is_odd):
            raise _NoStraightFormError
        if isinstance(element, model.NumberType):
            lines, dtype, size = [], literal(element.code), str(element.size)
        else:
            lines, dtype, size = (
                [f"dtype = {self._item(member, element)}"],
                "dtype",
                "dtype.itemsize",
            )
        if member.count is not None:
            total = self._python(member.count.expression, member)
            lines += [f"stop = p + {total} * {size}", "if not p <= stop <= end:", _FAIL]
        return [*lines, f"r.{member.name}, p = np.frombuffer(data[p:stop], {dtype}), stop"]

    def _item(self, member: model.Field, element: model.Switch | model.Columns) -> str:
        """The numpy type of an array whose item the file decides."""
        cases = {key: getattr(case, "code", "") for key, case in element.cases.items()}
        name = f"_ITEM_{next(self._numbers)}"
        if isinstance(element, model.Switch):
            if any(getattr(case, "is_odd", True) for case in element.alternatives):
                raise _NoStraightFormError
            types = {literal(key): call("np.dtype", literal(code)) for key, code in cases.items()}
            self._head += statement(f"{name}: dict[Any, np.dtype[Any]] = {dict_of(types)}")
            key = self._python(element.selector, member)
            if isinstance(element.default, model.NumberType):
                return call(f"{name}.get", key, call("np.dtype", literal(element.default.code)))
            # No byte of an empty array depends on its type, so the steps take the first.
            size = self._python(member.count.expression, member) if member.count else "stop - p"
            first = call(f"{name}.get", key, next(iter(types.values())))
            return f"({name}[{key}] if {size} else {first})"
        named = set(model.names_in(element.keys.tree)) if element.keys else set()
        used = [own.name for own in self._block.parameters if own.name in named and not own.is_list]
        if element.keys is None or named - {*used, *self._spec.functions, *self._spec.constants}:
            raise _NoStraightFormError
        given = [f"{own}_v" for own in used]
        keys = f"lambda {', '.join(given)}: {self._python(element.keys, member)}"
        self._head += statement(f"{name} = {call('columns_by', keys, literal(cases))}")
        return call(name, *given)

    def _held(self, member: model.Field, kind: model.Type, target: str) -> Lines:
        if isinstance(kind, model.Block):
            args = [self._python(member.args[own.name], member) for own in kind.parameters]
            args += ["depth + 1"] * (kind.is_recursive and self._block.is_recursive)
            return [f"{target}, p = {call(f'_read_{kind.name}', 'data', 'p', 'end', *args)}"]
        assert isinstance(kind, model.Switch)
        key = f"{member.name}_key"
        lines = [f"{key} = {self._python(kind.selector, member)}"]
        for case in dict.fromkeys(kind.cases.values()):
            values = [number(value) for value, own in kind.cases.items() if own is case]
            test = f"== {values[0]}" if len(values) == 1 else f"in {tuple_of(values)}"
            lines += [f"{'elif' if lines[1:] else 'if'} {key} {test}:"]
            lines += _indented(self._held(member, case, target))
        other = _indented(self._held(member, kind.default, target)) if kind.default else [_FAIL]
        return [*lines, "else:", *other]

    def _list(self, member: model.Field, kind: model.ListType) -> Lines:
        lines = ["items = []" if self._has_list else "items: list[Any] = []"]
        self._has_list = True
        conditions = ["p < end"]
        if member.count is not None:
            total, least = (
                self._python(member.count.expression, member),
                model.least_size(kind.item),
            )
            lines += [f"total = {total}", f"if total < 0 or total * {least} > end - p:", _FAIL]
            conditions = ["len(items) < total"]
        elif member.until and not (member.size or member.fills_rest or member.proceeds):
            conditions = []
        conditions += [self._python(member.proceeds, member)] if member.proceeds else []
        step = [*self._held(member, kind.item, "item_"), "items.append(item_)"]
        if member.until:
            step += [f"if {self._python(member.until, member, after=True)}:", "    break"]
        if member.is_stepwise:
            lines, step = [*lines, "index = 0"], [*step, "index += 1"]
        step += ["if not len(items) & 0xFFFF and too_many(len(items)):", _FAIL]
        loop = f"while ({' and '.join(conditions)}):" if conditions else "while True:"
        tail = [f"r.{member.tail}, p = data[p:end].tobytes(), end"] if member.tail else []
        return [*lines, loop, *_indented(step), f"r.{member.name} = items", *tail]
