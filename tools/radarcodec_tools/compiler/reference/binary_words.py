"""What the reference and the exports say of a field: its type, size, layout and range."""

from __future__ import annotations

import ast
from collections.abc import Iterator

from radarcodec_tools.compiler.emit.binary.expressions import number
from radarcodec_tools.compiler.reference import packing_words
from radarcodec_tools.compiler.reference.binary_conditions import BinaryWords, decides
from radarcodec_tools.compiler.reference.page import Code, Text, codes, joined
from radarcodec_tools.compiler.spec.binary import model
from radarcodec_tools.compiler.spec.expression import Expression

_DELIMITERS = {b"\0": "a NUL", b"\n": "a line feed", b"\r\n": "a carriage return and a line feed"}


def block_link(block: model.Block) -> Code:
    return Code(block.name, block.name)


def enum_link(enum: model.Enum) -> Code:
    return Code(enum.name, f"enum-{enum.name}")


def type_name(kind: model.NumberType, spec: model.Spec) -> str:
    """With its byte order, if that is not the spec's."""
    is_usual = kind.follows_data if spec.swapped else kind.code[0] == spec.byte_order
    return kind.name + ("le" if kind.code[0] == "<" else "be") * (kind.size > 1 and not is_usual)


def byte_order_of(spec: model.Spec) -> str:
    if spec.swapped is None:
        return f"{spec.endian}-endian"
    return (
        f"{spec.endian}-endian, or {spec.swapped.endian}-endian if the file is only recognised so"
    )


def type_of(kind: model.Type, spec: model.Spec) -> Text:
    match kind:
        case model.NumberType():
            return [type_name(kind, spec)]
        case model.Block():
            return [block_link(kind)]
        case model.Switch() if len(kind.alternatives) > 3:
            return [
                f"one of {len(kind.alternatives)} {'blocks' if model.blocks_of(kind) else 'types'}"
            ]
        case model.Switch():
            return joined((type_of(case, spec) for case in kind.alternatives), " or ")
        case model.Columns():
            return ["interleaved columns"]
        case model.ArrayType(element):
            return ["array of ", *type_of(element, spec)]
        case model.ListType(item):
            return ["list of ", *type_of(item, spec)]
        case model.PointerType(target):
            return ["pointer to ", *type_of(target, spec)]
        case model.SpaceType():
            return ["records by address"]
    names = {model.TextType: "text", model.BytesType: "bytes", model.AreaType: "area"}
    return [names.get(type(kind), "derived")]


def stored_type_of(member: model.Field, spec: model.Spec) -> Text:
    """The field's type, with the way in which it is stored if that is not the plain one."""
    manners = [bits_of(member), f"as {member.written} text" * bool(member.written)]
    manners.append(f"{member.checksum} checksum" * bool(member.checksum))
    manners.append(packing_words.manner_of(member))
    return joined([type_of(member.type, spec), *([manner] for manner in manners)], ", ")


def bits_of(member: model.Field) -> str:
    if member.bit_range is None:
        return ""
    low, high = member.bit_range
    return f"bit {low}" if low == high else f"bits {low} to {high}"


def _columns_of(columns: model.Columns, spec: model.Spec) -> Text:
    opening = "Each item is one number of each column: "
    if columns.keys is None:
        named = ((Code(name), f" ({type_name(n, spec)})") for name, n in columns.named.items())
        return [opening, *joined(named, ", then "), "."]
    cases = "; ".join(f"{type_name(kind, spec)} for {key}" for key, kind in columns.cases.items())
    keys = BinaryWords(spec).inset(columns.keys)
    return [opening, "there is a column for each key in ", *keys, f", of type {cases}."]


def cases_of(switch: model.Switch, spec: model.Spec) -> Text:
    words = BinaryWords(spec)
    if choice := words.choice(switch, lambda kind: type_of(kind, spec)):
        return ["It is ", *choice, "."]
    cases = []
    for kind in switch.alternatives:
        keys = [literal(key) for key, case in switch.cases.items() if case == kind]
        which = joined([codes(keys), ["any other"] * (kind == switch.default)], ", ")
        cases.append([*type_of(kind, spec), " for ", *which])
    selector = words.value(switch.selector.text)
    if not isinstance(switch.selector.tree, ast.IfExp):
        return ["Chosen by ", *selector, ": ", *joined(cases, "; "), "."]
    return ["Chosen by a key: ", *joined(cases, "; "), ". The key is ", *selector, "."]


def literal(value: object) -> str:
    if isinstance(value, str):
        return repr(value)
    if isinstance(value, bytes):
        return value.hex(" ").upper()
    return str(value).lower() if isinstance(value, bool) else number(value)


def _is_brief(expression: Expression) -> bool:
    return len(expression.text) <= 32 and not decides(expression)


def size_of(member: model.Field) -> Text:
    if member.bit_range is not None:
        return [str(model.fixed_size(member.type))]
    if member.own_size is not None:
        return [str(member.own_size)]
    if member.fills_rest or isinstance(member.type, model.SpaceType):
        return ["the rest"]
    if member.size is not None and _is_brief(member.size.expression):
        return [Code(member.size.expression.text)]
    sizes = sorted({kind.size for kind in model.numbers_of(member.type) if not member.written})
    return [" or ".join(map(str, sizes)) or "varies"]


def offsets_of(block: model.Block) -> dict[str, Text]:
    """After a field whose size varies, offsets count from the end of that field."""
    offsets: dict[str, Text] = {}
    position, after = 0, ""
    for member in block.fields:
        if member.at is not None:
            at = member.at.expression
            offsets[member.name] = ["at ", Code(at.text)] if _is_brief(at) else ["varies"]
        elif after:
            offsets[member.name] = ["after ", Code(after), f" + {position}" * (position > 0)]
        else:
            offsets[member.name] = [str(position)]
        size = member.own_size if member.may_be_absent else member.fixed_size
        position, after = (0, member.name) if size is None else (position + size, after)
        if member.tail:
            offsets[member.tail], after = ["after ", Code(member.name)], member.tail
        if member.gap:
            offsets[member.gap] = ["after ", Code(member.name)]
    return offsets


def range_of(member: model.Field, spec: model.Spec) -> Text:
    words = BinaryWords(spec)

    def bound(own: Expression) -> Text:
        return words.inset(own) if own.constant is None else [literal(own.constant)]

    parts: list[Text] = []
    if member.const is not None:
        parts.append(["always ", Code(literal(member.const))])
    if member.equals is not None:
        parts.append(["always ", *words.formula(member.equals)])
    if member.possible:
        parts.append(["physically possible from {:g} to {:g}".format(*member.possible)])
    if member.valid is not None:
        parts.append([*bound(member.valid[0]), " to ", *bound(member.valid[1])])
    if member.limit is not None:
        parts.append(["at most ", *bound(member.limit)])
    parts.append([" or ".join(map(literal, member.one_of))])
    if member.enum is not None:
        parts.append([enum_link(member.enum)])
    if member.bits is not None:
        parts.append(["bits of ", enum_link(member.bits)])
    if member.unset:
        parts.append([f"unset: {', '.join(map(literal, member.unset))}"])
    if member.severity != "error" and (member.valid or member.one_of):
        parts[0] = joined([parts[0] or ["as listed"], ["(advisory)"]])
    return joined(parts, "; ")


def layout_of(member: model.Field, spec: model.Spec, block: model.Block | None = None) -> Text:
    """All that a decoder must know of the field beyond its type and a fixed size."""
    return joined(_layout_sentences(member, spec, BinaryWords(spec, block)))


def _layout_sentences(member: model.Field, spec: model.Spec, words: BinaryWords) -> Iterator[Text]:
    def sentence(start: str, expression: Expression | None, end: str = ".") -> Text:
        say = words.formula if end == "." else words.inset
        return [start, *say(expression), end] if expression else []

    def condition(start: str, expression: Expression | None) -> Text:
        return [start, *words.holds(expression), "."] if expression else []

    kind = member.type
    if isinstance(kind, model.LetType):
        yield sentence("Takes no bytes, and stands for ", kind.value)
    if isinstance(kind, model.PointerType):
        yield sentence(
            "Takes no bytes. Its record lies at byte ", kind.at.expression, " of the file."
        )
        yield sentence("That has ", kind.size.expression if kind.size else None, " bytes.")
    if isinstance(kind, model.SpaceType):
        yield ["The records that pointers lead to lie here in any order, with free bytes between."]
    yield condition("Present only if ", member.condition)
    if member.checksum:
        whole = "the whole block, with its own four bytes as zeros"
        covered = whole if member.covers_block else "the bytes of the block before it"
        yield [f"The {member.checksum} checksum of {covered}."]
    if member.size and member.own_size is None:
        stored = "stored " * bool(member.packing)
        yield sentence(f"Its {stored}size in bytes is ", member.size.expression)
    code = type_name(member.packing.code, spec) if isinstance(member.packing, model.Runs) else ""
    yield from packing_words.sentences(member, code, spec)
    yield from _spelling_sentences(member)
    if isinstance(kind, model.ArrayType) and isinstance(kind.element, model.Columns):
        yield _columns_of(kind.element, spec)
    if member.count is not None:
        what = "rows" if isinstance(kind, model.AreaType) else "items"
        yield sentence(f"The number of {what} is ", member.count.expression)
    yield sentence("The other axes are " if member.count else "Its shape is ", member.shape)
    if switch := model.switch_of(kind):
        yield [switch.notes.doc]
        yield cases_of(switch, spec)
    for name, value in member.args.items():
        if value.text != name:
            yield ["In it, ", Code(name), " is ", *words.formula(value), "."]
    if member.at is not None and member.area is not None:
        yield sentence("Lies in the area ", member.area, ",")
        yield sentence("at ", member.at.expression, " bytes from the start of that area's block.")
    if isinstance(kind, model.AreaType):
        yield sentence("Each row has ", kind.stride, " bytes, with a slab of each array.")
        yield ["Each piece in it reaches to the start of the next."] * (kind.stride is None)
        yield [f"Pieces are aligned to {kind.align} bytes."] * (kind.align > 1)
    yield [f"Pads to a multiple of {member.align} bytes in the block."] * (member.align > 1)
    yield condition("Another item follows as long as ", member.proceeds)
    yield condition("The list ends with the first item after which ", member.until)
    yield ["The list ends where only zeros remain."] * member.padded
    yield condition("What cannot be read is no damage after an item in which ", member.last)
    yield condition("After damage, reading can resume where ", member.resync)
    yield sentence("Usually holds ", member.usual)
    yield ["Items differ in ", Code(member.unique), "."] if member.unique else []
    if isinstance(kind, model.TextType):
        yield ["Padded with spaces."] * (kind.pad == b" ")


def _spelling_sentences(member: model.Field) -> Iterator[Text]:
    if member.written:
        padding = f", with {'zeros' if member.pads_zeros else 'spaces'} before them"
        yield [f"Written as text in {member.written} digits{padding * bool(member.own_size)}."]
    if member.ends_with:
        stored = Code(literal(member.ends_with))
        name = _DELIMITERS.get(member.ends_with) or Code(repr(member.ends_with)[1:])
        yield ["Ends with ", name, " (", stored, " in hex), which is no part of the value."]


def means_of(member: model.Field) -> Text:
    return ["A volume's metadata has it as ", Code(member.means), "."] if member.means else []


def meaning_of(member: model.Field) -> Text:
    """A field without words of its own has those of the one block that it holds."""
    held = member.blocks[0].notes.doc if len(member.blocks) == 1 else ""
    called: Text = ["The standard calls it ", Code(member.called), "."] if member.called else []
    return joined([[member.notes.doc or held], called, means_of(member)])


def companion_meaning(member: model.Field) -> str:
    return "Up to the next piece of the area." if member.gap else "What makes no item."


def decoding_of(member: model.Field, spec: model.Spec) -> Text:
    parts: list[Text] = []
    if member.value is not None:
        formula, unit = BinaryWords(spec).formula(member.value), member.unit
        if unit and decides(member.value):
            parts.append([f"In {unit}, it is ", *formula, "."])
        else:
            parts.append([*formula, f" in {unit}" * bool(unit), "."])
    if member.given:
        parts.append(["The reader supplies ", *codes(member.given), "."])
    if member.special:
        reasons = (f"{code} is {why.replace('_', ' ')}" for code, why in member.special.items())
        parts.append([f"Codes that are no value: {', '.join(reasons)}."])
    return joined(parts)
