"""A binary spec as a C header: packed structs for what has a fixed size, comments for the rest."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path

from radarcodec_tools.compiler.reference import binary_words as words
from radarcodec_tools.compiler.reference.page import plain
from radarcodec_tools.compiler.spec.binary import model
from radarcodec_tools.compiler.spec.binary.loader import load_spec

# Keywords of C and C++, and the lower-case macros that compilers and the standard headers define.
_KEYWORDS = re.compile(
    "align(as|of)|and_eq|asm|auto|bit(and|or)|bool|case|catch|char(8_t|16_t|32_t)?|compl(ex)?"
    "|concept|const(eval|expr|init|_cast)?|co_(await|return|yield)|decltype|default|delete|do"
    "|double|(dynamic|reinterpret|static)_cast|enum|errno|explicit|export|extern|friend|goto|i386"
    "|imaginary|inline|linux|long|mutable|namespace|new|noexcept|not_eq|nullptr|operator|or_eq"
    "|private|protected|public|register|requires|restrict|short|(un)?signed|sizeof|static"
    "|static_assert|std(in|out|err)|struct|switch|template|this|thread_local|throw|typedef|typeid"
    r"|typename|typeof|union|unix|using|virtual|void|volatile|xor(_eq)?|\w+_t"
)

_PREAMBLE = """\
#ifndef {P}_H
#define {P}_H

#include <assert.h>
#include <stddef.h>
#include <stdint.h>

/* Reverses each of `count` numbers, unless the host has the byte order that they are stored in. */
static inline void {p}_swap(void *first, size_t size, size_t count, int stored_little)
{{
    const uint16_t one = 1;
    unsigned char *bytes = (unsigned char *)first;
    if (*(const unsigned char *)&one == stored_little)
        return;
    for (; count > 0; count--, bytes += size)
        for (size_t i = 0; i < size / 2; i++) {{
            unsigned char kept = bytes[i];
            bytes[i] = bytes[size - 1 - i];
            bytes[size - 1 - i] = kept;
        }}
}}
"""


def export(path: Path) -> str:
    return _Header(load_spec(path)).text()


def _comment(text: str, indent: int = 0) -> list[str]:
    """No text can end the comment, splice a line or make a trigraph."""
    text = "".join(c if c.isascii() and c.isprintable() else ascii(c)[1:-1] for c in text)
    text = re.sub(r"\*(?=/)|/(?=\*)|\?(?=\?)", r"\g<0> ", text).replace("\\", "\\.")
    lines = textwrap.wrap(text, 94 - indent, break_on_hyphens=False, break_long_words=False)
    marked = [f"{' ' * indent}{' *' if i else '/*'} {line}" for i, line in enumerate(lines)]
    return [*marked[:-1], f"{marked[-1]} */"] if marked else []


def _sentences(*parts: str) -> str:
    return " ".join(part if part.endswith(".") else f"{part}." for part in parts if part)


def _prose(notes: model.Notes) -> str:
    return _sentences(notes.doc, notes.source, notes.erratum and f"Erratum: {notes.erratum}")


def _c_number(kind: model.NumberType) -> str:
    if kind.is_float:
        return "float" if kind.size == 4 else "double"
    return "char" if kind.name == "char" else f"{'u' * (kind.code[1] == 'u')}int{8 * kind.size}_t"


def _c_name(member: model.Field) -> str:
    return member.name + "_" * bool(_KEYWORDS.fullmatch(member.name))


def _element(member: model.Field) -> model.Type:
    kind = member.type
    return kind.element if isinstance(kind, model.ArrayType) else getattr(kind, "item", kind)


def _fits_a_struct(member: model.Field) -> bool:
    if member.condition or member.at or not member.own_size:
        return False
    inner = _element(member)
    if isinstance(inner, model.NumberType | model.Block):
        each = model.fixed_size(inner)
        whole = isinstance(inner, model.NumberType) or _is_one_struct(inner)
        return bool(each and whole and member.own_size % each == 0 and not member.tail)
    return isinstance(inner, model.TextType | model.BytesType)


def _stored(block: model.Block) -> list[model.Field]:
    return [member for member in block.fields if not isinstance(member.type, model.LetType)]


def _is_one_struct(block: model.Block) -> bool:
    return all(map(_fits_a_struct, _stored(block)))


class _Header:
    def __init__(self, spec: model.Spec) -> None:
        self._spec = spec
        self._taken = {f"{spec.name}_{block}" for block in spec.blocks} | {f"{spec.name}_H".upper()}

    def _unique(self, name: str) -> str:
        while name in self._taken:
            name += "_"
        self._taken.add(name)
        return name

    def text(self) -> str:
        spec = self._spec
        switch = model.switch_of(spec.root)
        about = _sentences(
            f"{spec.title}, exported from its spec by radarcodec, for C11 and C++11",
            _prose(spec.notes),
            f"Unless marked, numbers are {words.byte_order_of(spec)}",
            "Copy bytes into a struct and call its _to_host, which also converts back",
            f"For a {spec.swapped.endian}-endian file call its _swapped_to_host instead"
            if spec.swapped
            else "",
            "C has no fields of varying size, place or type; each of those is a comment that "
            'starts with "Not in a struct"',
            f"A file is {plain(words.type_of(spec.root, spec))}",
            plain(words.cases_of(switch, spec)) if switch else "",
        )
        lines = [*_comment(about), _PREAMBLE.format(p=spec.name, P=spec.name.upper())]
        lines += [self._define(name, value) for name, value in spec.constants.items()]
        for name, function in spec.functions.items():
            call = f"{name}({', '.join(parameter.name for parameter in function.parameters)})"
            lines += _comment(f"In the comments below, {call} is {function.value.text}")
        for name, option in spec.options.items():
            lines += _comment(f"The reader chooses {name} from {', '.join(option.values)}.")
        for enum in spec.enums.values():
            lines += ["", *self._enum(enum)]
        lines += ["", "#pragma pack(push, 1)"]
        for block in spec.blocks.values():
            lines += ["", *self._block(block)]
        return "\n".join([*lines, "", "#pragma pack(pop)", "", "#endif", ""])

    def _define(self, name: str, value: int) -> str:
        suffix = "" if abs(value) < 2**31 else "LL" if value < 2**63 else "ULL"
        return f"#define {self._unique(f'{self._spec.name}_{name}'.upper())} ({value}{suffix})"

    def _enum(self, enum: model.Enum) -> Iterator[str]:
        yield from _comment(_prose(enum.notes))
        if not all(abs(value) < 2**31 for value in enum.members):
            yield from _comment(f"{enum.name} has values beyond an int, so it is no C enum.")
            for value, (name, _) in enum.members.items():
                yield self._define(f"{enum.name}_{name}", value)
            return
        yield f"enum {self._unique(f'{self._spec.name}_{enum.name}')} {{"
        for value, (name, doc) in enum.members.items():
            yield from _comment(doc, 4)
            yield f"    {self._unique(f'{self._spec.name}_{enum.name}_{name}'.upper())} = {value},"
        yield "};"

    def _block(self, block: model.Block) -> Iterator[str]:
        size = f"Its size in bytes is {block.extent.expression.text}" if block.extent else ""
        given = ", ".join(parameter.name for parameter in block.parameters)
        given = given and f"Its holder gives it {given}"
        yield from _comment(_sentences(f"Block {block.name}", _prose(block.notes), size, given))
        for index, (fits, group) in enumerate(groupby(_stored(block), _fits_a_struct)):
            run = list(group)
            tag = f"{self._spec.name}_{block.name}"
            if fits and index:
                yield from _comment(f"The next fields of {block.name}.")
                yield from self._struct(self._unique(f"{tag}_from_{run[0].name}"), run)
            elif fits:
                yield from self._struct(tag, run)
            for member in () if fits else run:
                yield from self._left_out(block, member)
        for member in block.fields:
            if isinstance(member.type, model.LetType):
                yield from self._left_out(block, member)
        for rule in block.rules:
            yield from _comment(f"Rule: {rule.check.text}. Otherwise: {rule.message}.")

    def _left_out(self, block: model.Block, member: model.Field) -> list[str]:
        kind = plain(words.type_of(member.type, self._spec))
        size = plain(words.size_of(member)) if member.own_size or member.fills_rest else ""
        text = _sentences(
            f"Not in a struct: {block.name}.{member.name}, {kind}",
            size and f"Size: {size}",
            self._about(member),
            f"Then come the bytes {member.companion}" if member.companion else "",
        )
        return _comment(text)

    def _about(self, member: model.Field) -> str:
        values, decoding = plain(words.range_of(member)), plain(words.decoding_of(member))
        number = _element(member)
        name = words.type_name(number, self._spec) if isinstance(number, model.NumberType) else ""
        return _sentences(
            _prose(member.notes),
            {"le": "Little-endian", "be": "Big-endian"}.get(name[-2:], ""),
            f"Unit: {member.unit}" if member.unit and not member.value else "",
            values and f"Values: {values}",
            decoding and f"Decoding: {decoding}",
            plain(words.layout_of(member, self._spec)),
            "The block may end before it" * member.may_be_absent,
        )

    def _struct(self, tag: str, run: list[model.Field]) -> Iterator[str]:
        asserts, offset = [], 0
        yield f"struct {tag} {{"
        for member in run:
            name, inner, size = _c_name(member), _element(member), member.own_size or 0
            count = size // (model.fixed_size(inner) or 1)
            is_one = inner is member.type and isinstance(inner, model.NumberType | model.Block)
            kind = "char" if isinstance(inner, model.TextType) else "uint8_t"
            if isinstance(inner, model.Block):
                kind = f"struct {self._spec.name}_{inner.name}"
            elif isinstance(inner, model.NumberType):
                kind = _c_number(inner)
            yield from _comment(self._about(member), 4)
            yield f"    {kind} {name}{'' if is_one else f'[{count}]'};"
            asserts.append(f'static_assert(offsetof(struct {tag}, {name}) == {offset}, "{name}");')
            offset += size
        yield "};"
        yield f'static_assert(sizeof(struct {tag}) == {offset}, "size of {tag}");'
        yield from asserts
        for swapped in (False, True) if self._spec.swapped else (False,):
            swaps = list(self._swaps(run, swapped)) or ["(void)s;"]
            yield f"static inline void {tag}{'_swapped' * swapped}_to_host(struct {tag} *s)"
            yield from ["{", *(f"    {swap}" for swap in swaps), "}"]

    def _swaps(self, run: list[model.Field], swapped: bool) -> Iterator[str]:
        offset = 0
        for member in run:
            inner, size = _element(member), member.own_size or 0
            count = size // (model.fixed_size(inner) or 1)
            if isinstance(inner, model.Block):
                function = f"{self._spec.name}_{inner.name}{'_swapped' * swapped}_to_host"
                is_one = inner is member.type
                call = f"{function}(&s->{_c_name(member)}{'' if is_one else '[i]'});"
                yield call if is_one else f"for (size_t i = 0; i < {count}; i++) {call}"
            elif isinstance(inner, model.NumberType) and inner.size > 1:
                is_little = (inner.code[0] == "<") != (swapped and inner.follows_data)
                how = f"{inner.size}, {count}, {int(is_little)}"
                yield f"{self._spec.name}_swap((char *)s + {offset}, {how});"
            offset += size
