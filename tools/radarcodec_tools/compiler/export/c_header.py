"""A binary spec as a C header: packed structs for what has a fixed size, comments for the rest."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path

from radarcodec_tools.compiler.export.c_members import (
    Member,
    c_name,
    element_of,
    fits_a_struct,
    members,
    number_member,
    stored_fields,
    takes_no_bytes,
)
from radarcodec_tools.compiler.reference import binary_words as words
from radarcodec_tools.compiler.reference.page import plain
from radarcodec_tools.compiler.spec.binary import model
from radarcodec_tools.compiler.spec.binary.loader import load_spec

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

_BITS = """\
/* Takes `width` bits, from bit `low` up, of a number of `size` bytes in the host's order.
 * Each _get_ function uses it, so call a struct's _to_host first. */
static inline uint64_t {p}_bits(const void *first, size_t size, int low, int width, int is_signed)
{{
    const uint16_t one = 1;
    const unsigned char *bytes = (const unsigned char *)first;
    const uint64_t top = (uint64_t)1 << (width - 1);
    uint64_t word = 0;
    for (size_t i = 0; i < size; i++)
        word = word << 8 | bytes[*(const unsigned char *)&one ? size - 1 - i : i];
    word = word >> low & (top | (top - 1));
    return is_signed ? (word ^ top) - top : word;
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


class _Header:
    def __init__(self, spec: model.Spec) -> None:
        self._spec = spec
        self._rows: dict[model.Field, str] = {}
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
        fields = (member for block in spec.blocks.values() for member in block.fields)
        if any(own.bit_range or getattr(element_of(own), "is_odd", False) for own in fields):
            lines.append(_BITS.format(p=spec.name))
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
            means = f"In a volume: {enum.means[value]}" if value in enum.means else ""
            yield from _comment(_sentences(doc, means) if means else doc, 4)
            yield f"    {self._unique(f'{self._spec.name}_{enum.name}_{name}'.upper())} = {value},"
        yield "};"

    def _block(self, block: model.Block) -> Iterator[str]:
        size = f"Its size in bytes is {block.extent.expression.text}" if block.extent else ""
        given = ", ".join(parameter.name for parameter in block.parameters)
        given = given and f"Its holder gives it {given}"
        yield from _comment(_sentences(f"Block {block.name}", _prose(block.notes), size, given))
        yield from self._row_structs(block)
        for index, (fits, group) in enumerate(groupby(stored_fields(block), fits_a_struct)):
            run = list(group)
            tag = f"{self._spec.name}_{block.name}"
            if fits and index:
                yield from _comment(f"The next fields of {block.name}.")
                yield from self._run(block, self._unique(f"{tag}_from_{run[0].name}"), run)
            elif fits:
                yield from self._run(block, tag, run)
            for member in () if fits else run:
                yield from self._left_out(block, member)
        for member in block.fields:
            if takes_no_bytes(member):
                yield from self._left_out(block, member)
        for rule in block.rules:
            yield from _comment(f"Rule: {rule.check.text}. Otherwise: {rule.message}.")

    def _left_out(self, block: model.Block, member: model.Field, remark: str = "") -> list[str]:
        kind = plain(words.stored_type_of(member, self._spec))
        size = plain(words.size_of(member)) if member.own_size or member.fills_rest else ""
        text = _sentences(
            f"Not in a struct: {block.name}.{member.name}, {kind}",
            remark or (size and f"Size: {size}"),
            self._about(member),
            f"Then come the bytes {member.companion}" if member.companion else "",
        )
        return _comment(text)

    def _about(self, member: model.Field) -> str:
        values, decoding = (
            plain(words.range_of(member, self._spec)),
            plain(words.decoding_of(member, self._spec)),
        )
        number = element_of(member)
        name = words.type_name(number, self._spec) if isinstance(number, model.NumberType) else ""
        name = "" if member.written else name
        return _sentences(
            _prose(member.notes),
            f"Stored as {name}" if name and getattr(number, "is_odd", False) else "",
            {"le": "Little-endian", "be": "Big-endian"}.get(name[-2:], ""),
            f"Unit: {member.unit}" if member.unit and not member.value else "",
            values and f"Values: {values}",
            decoding and f"Decoding: {decoding}",
            plain(words.means_of(member)),
            plain(words.layout_of(member, self._spec)),
            "The block may end before it" * member.may_be_absent,
        )

    def _row_structs(self, block: model.Block) -> Iterator[str]:
        for member in block.fields:
            if isinstance(columns := element_of(member), model.Columns) and columns.named:
                tag = self._unique(f"{self._spec.name}_{block.name}_{member.name}_item")
                self._rows[member] = tag
                yield from _comment(f"One item of {block.name}.{member.name}.")
                named = columns.named.items()
                yield from self._struct(
                    tag, [number_member(c_name(n), k, k.size) for n, k in named]
                )

    def _run(self, block: model.Block, tag: str, run: list[model.Field]) -> Iterator[str]:
        held = list(members(run, self._spec.name, self._rows))
        yield from self._struct(tag, held)
        for member in held:
            for field in member.fields:
                yield from self._getter(block, tag, member, field)

    def _struct(self, tag: str, held: list[Member]) -> Iterator[str]:
        asserts, offset = [], 0
        yield f"struct {tag} {{"
        for member in held:
            name = member.name
            if any(field.bit_range for field in member.fields):
                yield from _comment(f"Holds {', '.join(own.name for own in member.fields)}.", 4)
            elif member.fields:
                yield from _comment(self._about(member.fields[0]), 4)
            length = "" if member.count is None else f"[{member.count}]"
            yield f"    {member.c_type} {name}{length};"
            asserts.append(f'static_assert(offsetof(struct {tag}, {name}) == {offset}, "{name}");')
            offset += member.size
        yield "};"
        yield f'static_assert(sizeof(struct {tag}) == {offset}, "size of {tag}");'
        yield from asserts
        for swapped in (False, True) if self._spec.swapped else (False,):
            swaps = list(self._swaps(held, swapped)) or ["(void)s;"]
            yield f"static inline void {tag}{'_swapped' * swapped}_to_host(struct {tag} *s)"
            yield from ["{", *(f"    {swap}" for swap in swaps), "}"]

    def _swaps(self, held: list[Member], swapped: bool) -> Iterator[str]:
        offset = 0
        for member in held:
            number, function = member.number, f"{member.struct}{'_swapped' * swapped}_to_host"
            if member.struct and member.count is None:
                yield f"{function}(&s->{member.name});"
            elif member.struct:
                loop = f"for (size_t i = 0; i < {member.count}; i++)"
                yield f"{loop} {function}(&s->{member.name}[i]);"
            elif number is not None and number.size > 1:
                is_little = (number.code[0] == "<") != (swapped and number.follows_data)
                how = f"{number.size}, {member.size // number.size}, {int(is_little)}"
                yield f"{self._spec.name}_swap((char *)s + {offset}, {how});"
            offset += member.size

    def _getter(
        self, block: model.Block, tag: str, member: Member, field: model.Field
    ) -> Iterator[str]:
        """For what C has no type for. Its own bit fields lie as each compiler pleases."""
        number = member.number
        if number is None or not (field.bit_range or number.is_odd):
            return
        if field.bit_range:
            yield from self._left_out(block, field, f"It lies in {member.name}")
        if number.size > 8:
            yield from _comment(f"C has no type for {field.name}. Its bytes get the host's order.")
            return
        low, high = field.bit_range or (0, 8 * number.size - 1)
        is_array = isinstance(field.type, model.ArrayType)
        is_signed = model.numbers_of(element_of(field))[0].bounds[0] < 0
        place = f"(const char *)s + offsetof(struct {tag}, {member.name})"
        place += f" + {number.size} * i" * is_array
        kind, name = f"{'u' * (not is_signed)}int64_t", self._unique(f"{tag}_get_{field.name}")
        how = f"{number.size}, {low}, {high - low + 1}, {int(is_signed)}"
        yield f"static inline {kind} {name}(const struct {tag} *s{', size_t i' * is_array})"
        yield from ["{", f"    return ({kind}){self._spec.name}_bits({place}, {how});", "}"]
