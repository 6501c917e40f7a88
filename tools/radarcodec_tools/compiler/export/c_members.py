"""Which fields of a block a C struct can hold, and as what."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from radarcodec_tools.compiler.spec.binary import model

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


@dataclass(frozen=True)
class Member:
    """Of a struct. `count` is None unless it is an array."""

    name: str
    c_type: str
    size: int
    count: int | None = None
    number: model.NumberType | None = None
    """What `_to_host` converts it as."""
    struct: str = ""
    fields: tuple[model.Field, ...] = ()
    """One field, or those that share this word."""


def c_name(name: str) -> str:
    return name + "_" * bool(_KEYWORDS.fullmatch(name))


def element_of(member: model.Field) -> model.Type:
    kind = member.type
    return kind.element if isinstance(kind, model.ArrayType) else getattr(kind, "item", kind)


def takes_no_bytes(member: model.Field) -> bool:
    return isinstance(member.type, model.LetType | model.PointerType)


def stored_fields(block: model.Block) -> list[model.Field]:
    return [member for member in block.fields if not takes_no_bytes(member)]


def fits_a_struct(member: model.Field) -> bool:
    if member.bit_range is not None:
        return True
    varies = member.condition or member.at or member.packing or member.until or member.proceeds
    if varies or member.tail or not member.own_size:
        return False
    inner = element_of(member)
    if member.written or isinstance(inner, model.TextType | model.BytesType):
        return True
    if isinstance(inner, model.Block) and not all(map(fits_a_struct, stored_fields(inner))):
        return False
    each = model.fixed_size(inner)
    return bool(each and member.own_size % each == 0)


def number_member(name: str, kind: model.NumberType, size: int, is_one: bool = True) -> Member:
    """An integer of a size that C lacks is its bytes."""
    if kind.is_odd:
        return Member(name, "uint8_t", size, size, kind)
    c_type = f"{'u' * (kind.code[1] == 'u')}int{8 * kind.size}_t"
    c_type = {"char": "char", "f32": "float", "f64": "double"}.get(kind.name, c_type)
    return Member(name, c_type, size, None if is_one else size // kind.size, kind)


def members(run: list[model.Field], prefix: str, rows: dict[model.Field, str]) -> Iterator[Member]:
    """`rows` names the struct for an item of each interleaved array."""
    taken = {c_name(field.name) for field in run}
    word: list[model.Field] = []
    for field in run:
        name, inner, size = c_name(field.name), element_of(field), field.own_size or 0
        word.append(field)
        if field.bit_range is not None and not field.closes_word:
            continue
        if isinstance(inner, model.NumberType) and field.bit_range:
            name = f"{word[0].name}_word"
            while name in taken:
                name += "_"
            member = number_member(name, replace(inner, code=inner.code.replace("i", "u")), size)
        elif isinstance(inner, model.NumberType) and not field.written:
            member = number_member(name, inner, size, inner is field.type)
        elif isinstance(inner, model.Block | model.Columns):
            tag = f"{prefix}_{inner.name}" if isinstance(inner, model.Block) else rows[field]
            count = None if inner is field.type else size // (model.fixed_size(inner) or 1)
            member = Member(name, f"struct {tag}", size, count, struct=tag)
        else:
            member = Member(
                name, "uint8_t" if isinstance(inner, model.BytesType) else "char", size, size
            )
        yield replace(member, fields=tuple(word))
        word = []
