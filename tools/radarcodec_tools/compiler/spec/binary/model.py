"""A binary spec after loading and checking. Every emitter reads this and nothing else."""

from __future__ import annotations

import ast
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import TypeAlias

from radarcodec_tools.compiler.spec.expression import Expression
from radarcodec_tools.compiler.spec.own_words import OwnWords
from radarcodec_tools.compiler.spec.yaml_nodes import Node, Scalar


@dataclass(frozen=True, kw_only=True)
class Notes:
    """Prose for the reference."""

    doc: str = ""
    source: str = ""
    erratum: str = ""
    evidence: str = ""


@dataclass(frozen=True)
class NumberType:
    """`code` is numpy's, such as "<i4"; one character of an array is "S1"."""

    code: str
    follows_data: bool = field(default=False, compare=False)
    """Whether it has the other byte order in a file that has the other."""

    @property
    def size(self) -> int:
        return int(self.code.lstrip("<>iufS"))

    @property
    def is_float(self) -> bool:
        return self.code[1] == "f"

    @property
    def is_odd(self) -> bool:
        """Whether it is an integer of a size that numpy and C do not have."""
        return self.size not in (1, 2, 4, 8)

    @property
    def name(self) -> str:
        return "char" if self.code[0] == "S" else f"{self.code[1]}{8 * self.size}"

    @property
    def bounds(self) -> tuple[float, float]:
        bits = 8 * self.size
        if self.is_float:
            return (-3.4e38, 3.4e38) if bits == 32 else (-1e308, 1e308)
        return (
            (0, 2**bits - 1) if self.code[1] == "u" else (-(2 ** (bits - 1)), 2 ** (bits - 1) - 1)
        )


@dataclass(frozen=True)
class TextType:
    encodings: tuple[str, ...]
    pad: bytes


@dataclass(frozen=True)
class BytesType:
    pass


@dataclass(eq=False)
class Switch:
    """Its cases are all numbers or all blocks."""

    selector: Expression
    about: str
    cases: dict[Scalar, NumberType | Block]
    default: NumberType | Block | None
    notes: Notes

    @property
    def alternatives(self) -> list[NumberType | Block]:
        return list(dict.fromkeys([*self.cases.values(), *filter(None, [self.default])]))


@dataclass(eq=False)
class Columns:
    """The item of an interleaved array: the `named` numbers, or one of `cases` for each key."""

    named: dict[str, NumberType]
    keys: Expression | None
    cases: dict[int, NumberType]


@dataclass(frozen=True)
class ArrayType:
    element: NumberType | Switch | Columns


@dataclass(frozen=True)
class Compression:
    method: str


@dataclass(frozen=True)
class Runs:
    """All are expressions of the code, `raw`. Without `fill`, the word after it is repeated."""

    code: NumberType
    copies: Expression | None
    repeats: Expression
    fill: Expression | None
    ends: Expression | None

    @property
    def fills_by_code(self) -> bool:
        return self.fill is not None and "raw" in names_in(self.fill.tree)


@dataclass(frozen=True)
class Across:
    size: int
    head: Block
    filler: str
    """The field of the content that takes what is left of the last record."""
    proceeds: Expression | None


@dataclass(frozen=True)
class ListType:
    item: Block | Switch


@dataclass(frozen=True)
class AreaType:
    align: int
    stride: Expression | None


@dataclass(frozen=True)
class LetType:
    value: Expression


@dataclass(frozen=True)
class PointerType:
    """An absolute pointer. It takes no bytes, and its record lies in the root's space."""

    target: Block | Switch
    at: Relation
    size: Relation | None


@dataclass(frozen=True)
class SpaceType:
    pass


_Holder: TypeAlias = "Block | Switch | Columns | ArrayType | ListType | PointerType | SpaceType"
Type: TypeAlias = "NumberType | TextType | BytesType | _Holder | AreaType | LetType"


@dataclass(frozen=True)
class Enum:
    name: str
    members: dict[int, tuple[str, str]]
    """By value: the name and its description."""
    is_open: bool
    notes: Notes
    means: dict[int, str] = field(default_factory=dict)
    """By value: what a volume calls it."""


@dataclass(eq=False)
class Relation:
    """A size, count or position, and the fields that the builder works out from it."""

    expression: Expression
    sets: dict[str, Expression] = field(default_factory=dict)

    @property
    def constant(self) -> int | None:
        value = self.expression.constant
        return value if isinstance(value, int) else None


@dataclass
class Example:
    """Hints for strategies."""

    values: list[Expression] = field(default_factory=list)
    lengths: list[int] = field(default_factory=list)
    distinct: list[str] = field(default_factory=list)
    elements: tuple[Expression, Expression] | None = None


@dataclass(eq=False)
class Field:
    name: str
    type: Type
    node: Node
    notes: Notes
    # Layout
    size: Relation | None = None
    fills_rest: bool = False
    count: Relation | None = None
    shape: Expression | None = None
    condition: Expression | None = None
    at: Relation | None = None
    area: Expression | None = None
    align: int = 1
    const: Scalar | bytes = None
    equals: Expression | None = None
    usual: Expression | None = None
    args: dict[str, Expression] = field(default_factory=dict)
    sets: dict[str, Expression] = field(default_factory=dict)
    gap: str | None = None
    tail: str | None = None
    may_be_absent: bool = False
    recomputed: bool = False
    ends_with: bytes = b""
    written: str = ""
    pads_zeros: bool = False
    bit_range: tuple[int, int] | None = None
    closes_word: bool = False
    packing: Compression | Runs | Across | None = None
    unpacked_size: Relation | None = None
    checksum: str = ""
    covers_block: bool = False
    # Lists
    until: Expression | None = None
    proceeds: Expression | None = None
    """The key `while`."""
    is_stepwise: bool = False
    """Whether its expressions use an item's index or the earlier items."""
    coded_from: int | None = None
    """In a bulk list whose items end where their run-length codes do, the offset of those."""
    bulk: bool = False
    padded: bool = False
    last: Expression | None = None
    resync: Expression | None = None
    extent: Expression | None = None
    # Meaning
    unit: str = ""
    means: str = ""
    gives: str = ""
    """The setting that is worked out from it, where that takes more than `means` can say."""
    called: str = ""
    """Its name in the standard."""
    value: Expression | None = None
    given: list[str] = field(default_factory=list)
    special: dict[int, str] = field(default_factory=dict)
    enum: Enum | None = None
    bits: Enum | None = None
    # Checks
    valid: tuple[Expression, Expression] | None = None
    one_of: list[Scalar] = field(default_factory=list)
    unset: list[int | float] = field(default_factory=list)
    limit: Expression | None = None
    unique: str = ""
    severity: str = "error"
    affects_reading: bool | None = None
    possible: tuple[float, float] | None = None
    # New records
    default: Scalar = None
    pinned: dict[str, Scalar] = field(default_factory=dict)
    example: Example = field(default_factory=Example)

    @property
    def blocks(self) -> list[Block]:
        """The blocks that it can hold or point to."""
        return blocks_of(self.type)

    @property
    def held_blocks(self) -> list[Block]:
        return [] if isinstance(self.type, PointerType) else self.blocks

    @property
    def companion(self) -> str | None:
        """The field of bytes that comes with this one."""
        return self.gap or self.tail

    @property
    def packing_companion(self) -> str | None:
        """The field that keeps a packed one's stored stream, its codes or its heads."""
        words = {Compression: "stream", Runs: "codes", Across: "heads"}
        return None if self.packing is None else f"{self.name}_{words[type(self.packing)]}"

    @property
    def is_word(self) -> bool:
        """False for a number that is a bit field, is written as text or has an odd size."""
        is_odd = isinstance(self.type, NumberType) and self.type.is_odd
        return not (is_odd or self.written or self.bit_range)

    @property
    def bounds(self) -> tuple[float, float]:
        """Of the values that a number field can hold."""
        kinds = numbers_of(self.type)
        if self.bit_range is None:
            return min(kind.bounds[0] for kind in kinds), max(kind.bounds[1] for kind in kinds)
        half = 1 << (self.bit_range[1] - self.bit_range[0])
        return (-half, half - 1) if kinds[0].bounds[0] else (0, 2 * half - 1)

    @property
    def is_stored(self) -> bool:
        """Whether the record class has it."""
        interleaved = isinstance(self.type, AreaType) and self.type.stride is not None
        return not interleaved and not isinstance(self.type, LetType | PointerType)

    @property
    def is_optional(self) -> bool:
        """Whether it can be None. An absent list or bytes is empty instead."""
        conditional = self.condition is not None and not isinstance(self.type, ListType | BytesType)
        return conditional or self.may_be_absent or self.usual is not None

    @property
    def own_size(self) -> int | None:
        """Its size where that is the same in every file, if it is present."""
        if self.size is not None or self.fills_rest:
            return self.size.constant if self.size else None
        if self.packing or self.ends_with or self.until or self.proceeds:
            return None
        if self.bit_range is not None and not self.closes_word:
            return 0
        if isinstance(self.type, ArrayType | ListType):
            inner = self.type.element if isinstance(self.type, ArrayType) else self.type.item
            count, each = self.count.constant if self.count else None, fixed_size(inner)
            return None if count is None or each is None or self.shape else count * each
        return fixed_size(self.type)

    @property
    def fixed_size(self) -> int | None:
        """The bytes that it takes in its block, where that is the same in every file."""
        if self.at is not None or isinstance(self.type, LetType | PointerType):
            return 0
        return None if self.condition or self.may_be_absent else self.own_size


@dataclass(frozen=True)
class Parameter:
    """A whole number, or a list of them or of a block's records."""

    name: str
    is_list: bool = False
    block: Block | None = None
    examples: tuple[int, ...] = (0,)


@dataclass(frozen=True)
class Rule:
    name: str
    check: Expression
    message: str
    at: str
    severity: str
    affects_reading: bool | None = None
    shows: tuple[tuple[str, Expression], ...] = ()
    in_words: str = ""


@dataclass(eq=False)
class Block:
    name: str
    node: Node
    notes: Notes
    fields: list[Field]
    parameters: list[Parameter]
    rules: list[Rule]
    size: Relation | None = None
    head: Node | None = None
    draw_whole: bool = False
    never_first: bool = False
    is_scanned: bool = False
    is_recursive: bool = False
    """Whether it can contain itself."""
    is_named_early: bool = False
    """Whether code names it by a stand-in, because it recurs or is defined after its use."""
    _is_being_measured: bool = False
    lies_across: bool = False
    """Whether it is the content of a stream that continues across records."""
    keeps_order: bool = False
    """Whether it is a root whose record says which byte order the file has."""

    def affects_reading(self, member: Field) -> bool:
        """Unless the spec says, whether the layout or a decoded value rests on the field."""
        if member.affects_reading is not None:
            return member.affects_reading
        expressions: list[Expression | None] = [self.size.expression if self.size else None]
        for other in self.fields:
            relations = filter(None, (other.size, other.count, other.at))
            expressions += [relation.expression for relation in relations]
            expressions += [other.shape, other.condition, other.value, *other.args.values()]
            expressions += [other.until, other.proceeds, getattr(other.packing, "fill", None)]
            if isinstance(other.type, Switch):
                expressions.append(other.type.selector)
        parts = (part for given in filter(None, expressions) for part in ast.walk(given.tree))
        is_named = any(isinstance(part, ast.Name) and part.id == member.name for part in parts)
        return is_named or (member.value is not None and not member.means)

    def rule_affects_reading(self, rule: Rule) -> bool:
        if rule.affects_reading is not None:
            return rule.affects_reading
        return any(self.affects_reading(member) for member in self.fields if member.name == rule.at)

    def __repr__(self) -> str:
        return f"<block {self.name}>"

    def field(self, name: str) -> Field | None:
        return next((member for member in self.fields if member.name == name), None)

    @property
    def extent(self) -> Relation | None:
        """The size that bounds the block: one that its head gives, or one that it pads to."""
        bounds = self.size is not None and (self.size.constant is None or self.filler is not None)
        return self.size if bounds else None

    @property
    def filler(self) -> Field | None:
        """Its last field, if that is the rest of the region as bytes."""
        last = self.fields[-1] if self.fields else None
        return last if last and last.fills_rest and isinstance(last.type, BytesType) else None

    @property
    def fixed_size(self) -> int | None:
        if self.extent is not None:
            return self.extent.constant
        if self.is_recursive or not self.fields:
            return None
        sizes = [member.fixed_size for member in self.fields]
        return None if None in sizes else sum(filter(None, sizes))

    @property
    def least_size(self) -> int:
        if self.fixed_size is not None:
            return self.fixed_size
        if self._is_being_measured:
            return 0
        self._is_being_measured = True
        size = sum(member.fixed_size or _least_size(member) for member in self.fields)
        self._is_being_measured = False
        return size

    @property
    def offsets(self) -> dict[str, int]:
        """Where each field starts, as far as that is the same in every file."""
        offsets, position = {}, 0
        for member in self.fields:
            size = member.own_size if member.may_be_absent else member.fixed_size
            offsets[member.name] = position
            if size is None:
                break
            position += size
        return offsets


@dataclass(eq=False)
class Function:
    name: str
    parameters: list[Parameter]
    value: Expression
    notes: Notes

    @property
    def takes_arrays(self) -> bool:
        """Whether a scan can call it, with a column for each parameter."""
        return not any(parameter.is_list for parameter in self.parameters)


@dataclass(frozen=True)
class Option:
    name: str
    values: tuple[str, ...]
    notes: Notes


@dataclass(eq=False)
class Spec:
    name: str
    title: str
    notes: Notes
    root: Block | Switch
    recognised_by: Expression | None
    blocks: dict[str, Block]
    """Each after those that it holds or points to, unless they lead back to it."""
    enums: dict[str, Enum]
    functions: dict[str, Function]
    constants: dict[str, int]
    options: dict[str, Option]
    byte_order: str
    in_words: dict[str, OwnWords] = field(default_factory=dict)
    extends: str = ""
    refines: str = ""
    """The shipped format whose volume is this one's too."""
    swapped: Spec | None = None
    """The same spec in its second byte order, if the data chooses between two."""
    suffix: str = ""
    """What the names of that second spec's own modules end in."""

    @property
    def has_space(self) -> bool:
        return any(isinstance(root.fields[-1].type, SpaceType) for root in blocks_of(self.root))

    @property
    def endian(self) -> str:
        return "little" if self.byte_order == "<" else "big"


def blocks_of(kind: Type) -> list[Block]:
    match kind:
        case Block():
            return [kind]
        case Switch():
            return [case for case in kind.alternatives if isinstance(case, Block)]
        case ListType():
            return blocks_of(kind.item)
        case PointerType():
            return blocks_of(kind.target)
    return []


def numbers_of(kind: Type) -> list[NumberType]:
    """The types that a field of one number can have; none for any other field."""
    if isinstance(kind, Columns):
        return list(dict.fromkeys([*kind.named.values(), *kind.cases.values()]))
    cases = kind.alternatives if isinstance(kind, Switch) else [kind]
    return [case for case in cases if isinstance(case, NumberType)]


def switch_of(kind: Type) -> Switch | None:
    kind = kind.target if isinstance(kind, PointerType) else kind
    inner = kind.element if isinstance(kind, ArrayType) else getattr(kind, "item", kind)
    return inner if isinstance(inner, Switch) else None


def fixed_size(kind: Type) -> int | None:
    match kind:
        case NumberType():
            return kind.size
        case Block():
            return kind.fixed_size
        case Columns(keys=None):
            return sum(number.size for number in kind.named.values())
    return None


def least_size(kind: Type) -> int:
    sizes = [block.least_size for block in blocks_of(kind)]
    return min([*sizes, *(number.size for number in numbers_of(kind))], default=0)


def _least_size(member: Field) -> int:
    absent = member.condition or member.may_be_absent or member.at
    if (
        absent
        or member.fixed_size == 0
        or member.bit_range
        or (member.size and (member.packing or member.written))
    ):
        return 0
    if member.packing or member.written or member.ends_with:
        return len(member.ends_with) or int(not member.fills_rest)
    if isinstance(member.type, ListType):
        is_needed = member.until and not (member.size or member.fills_rest or member.count)
        return least_size(member.type) if is_needed and not member.proceeds else 0
    return least_size(member.type)


def descendants(blocks: list[Block], by_pointers: bool = True) -> list[Block]:
    found = dict.fromkeys(blocks)
    waiting = list(blocks)
    while waiting:
        for member in waiting.pop().fields:
            inner = member.blocks if by_pointers else member.held_blocks
            fresh = [block for block in inner if block not in found]
            found.update(dict.fromkeys(fresh))
            waiting += fresh
    return list(found)


def names_in(tree: ast.AST) -> Iterator[str]:
    """The names in an expression from left to right, those of functions included."""
    if isinstance(tree, ast.Name):
        yield tree.id
    for child in ast.iter_child_nodes(tree):
        yield from names_in(child)
