# Generated from the hdf5 spec by `radarcodec generate`. Do not edit.
"""One class for each block. Numbers are as stored; `formulas` gives them meaning."""

from __future__ import annotations

import dataclasses
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from radarcodec.runtime import for_binary as base

__all__ = [
    "ArrayPage",
    "ArrayProperties",
    "Attribute",
    "AttributeInfo",
    "AttributeOutline",
    "AttributeRecord",
    "CheckedPlainValues",
    "CheckedValues",
    "ChunkEntry",
    "ChunkNode",
    "ChunkRecord",
    "ChunkSize",
    "ChunkedStorage",
    "Comment",
    "CompactStorage",
    "CompoundMember",
    "CompoundProperties",
    "ContiguousStorage",
    "Continuation",
    "ContinuationOutlineV1",
    "ContinuationOutlineV2",
    "ContinuationV1",
    "ContinuationV2",
    "DataLayout",
    "Dataspace",
    "Datatype",
    "DeflatedValues",
    "DerivedProperties",
    "DirectBlock",
    "DriverBlock",
    "DriverMessage",
    "EnumName",
    "EnumProperties",
    "ExtensibleArray",
    "ExtensibleDataBlock",
    "ExtensibleIndexBlock",
    "ExtensibleSecondaryBlock",
    "ExternalFiles",
    "ExternalLink",
    "ExternalSlot",
    "File",
    "FileSpaceInfo",
    "FillSettingsV1",
    "FillSettingsV3",
    "FillValue",
    "FilterPipeline",
    "FixedArray",
    "FixedArrayBlock",
    "FloatProperties",
    "FractalHeap",
    "FreeSection",
    "FreeSpaceGroup",
    "FreeSpaceList",
    "FreeSpaceManager",
    "FreeStretch",
    "GlobalHeap",
    "GlobalObject",
    "GroupEntry",
    "GroupInfo",
    "GroupNode",
    "HardLink",
    "HeaderOutline",
    "HeaderOutlineV1",
    "HeaderOutlineV2",
    "HeapLocator",
    "HeapNames",
    "HeapObject",
    "HugeId",
    "HugeRecord",
    "IndexedStorage",
    "IndirectBlock",
    "InflatedValues",
    "IntegerProperties",
    "Link",
    "LinkInfo",
    "LinkNameRecord",
    "LinkOrderRecord",
    "LocalHeap",
    "ManagedId",
    "ManagerPointer",
    "MessageOutlineV1",
    "MessageOutlineV2",
    "MessageV1",
    "MessageV2",
    "ModificationTime",
    "NamedFilter",
    "NilMessage",
    "ObjectHeaderV1",
    "ObjectHeaderV2",
    "OldModificationTime",
    "OldStorage",
    "OpaqueProperties",
    "OtherValues",
    "PlainValues",
    "PooledMessage",
    "ReferenceCount",
    "Root",
    "Sequence",
    "SequenceValues",
    "SharedIndex",
    "SharedList",
    "SharedMessage",
    "SharedRecord",
    "SharedTable",
    "SharedTableMessage",
    "SharingAttribute",
    "ShuffledValues",
    "SizedValue",
    "SoftLink",
    "SuperblockOutline",
    "SuperblockV0",
    "SuperblockV2",
    "SymbolEntry",
    "SymbolNode",
    "SymbolTable",
    "TimeProperties",
    "TinyId",
    "TreeBranch",
    "TreeChild",
    "TreeHeader",
    "TreeLeaf",
    "TreePointer",
    "TreeWidths",
    "UnknownMessage",
    "UnnamedFilter",
    "UserLink",
    "VirtualStorage",
]


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class IntegerProperties(base.Record):
    """Which bits of an integer or a bit field are used."""

    bit_offset: int = 0
    """The lowest bit that is used. Unit: bit."""
    precision: int = 0
    """How many are used. Unit: bit."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class FloatProperties(base.Record):
    """Where the parts of a float lie, in bits."""

    bit_offset: int = 0
    """The lowest bit that is used. Unit: bit."""
    precision: int = 0
    """How many are used. Unit: bit."""
    exponent_offset: int = 0
    """Lowest bit of the exponent."""
    exponent_bits: int = 0
    """Its number of bits."""
    mantissa_offset: int = 0
    """Lowest bit of the mantissa."""
    mantissa_bits: int = 0
    """Its number of bits."""
    exponent_bias: int = 0
    """What is taken from the stored exponent."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class TimeProperties(base.Record):
    """Of a class that the library never completed."""

    precision: int = 0
    """Unit: bit."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class OpaqueProperties(base.Record):
    """Of values that are plain bytes."""

    tag: str = ""
    """Says what the bytes are."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class CompoundMember(base.Record):
    """One member of a compound."""

    name: str = ""
    """Name of the member."""
    name_padding: bytes = b""
    offset: int = 0
    """Within the compound. Unit: byte."""
    rank: int | None = None
    """Above 0 if the member is an array."""
    reserved: bytes = b"\0" * 11
    sizes: NDArray[Any] | None = None
    """Of that array's axes."""
    datatype: Datatype = dataclasses.field(default_factory=lambda: Datatype())


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class CompoundProperties(base.Record):
    """The members of a value that is a record."""

    members: list[CompoundMember] = dataclasses.field(default_factory=list)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class EnumName(base.Record):
    """One name of an enum."""

    name: str = ""
    """Name of the member."""
    name_padding: bytes = b""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class EnumProperties(base.Record):
    """Names for the values of an integer type."""

    parent: Datatype = dataclasses.field(default_factory=lambda: Datatype())
    """The integer type."""
    names: list[EnumName] = dataclasses.field(default_factory=list)
    values: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, "<u1"))
    """One for each name."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class DerivedProperties(base.Record):
    """Of a sequence or text of variable length, or of a complex number."""

    parent: Datatype = dataclasses.field(default_factory=lambda: Datatype())
    """The type of each item."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class ArrayProperties(base.Record):
    """Of a value that is itself an array."""

    rank: int = 0
    """Number of axes."""
    reserved: int | None = None
    sizes: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, "<u4"))
    """The length of each."""
    permutation: NDArray[Any] | None = None
    """Unused."""
    parent: Datatype = dataclasses.field(default_factory=lambda: Datatype())
    """The type of each item."""

    _recomputed = ("rank",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Datatype(base.Record):
    """The type of each value of an array or an attribute. (Section IV.A.2.d)"""

    type_class: int = 0
    """Integer, float, text or another class."""
    version: int = 1
    """Version of this structure."""
    class_bits: int = 0
    """Numbers: bit 0 is set for big-endian, and bit 3 for a signed integer; bits 8 to 15 of a float
    place its sign. Text: bits 0 to 3 give the padding (0 ends in NUL, 1 NULs, 2 spaces), and 4 to 7
    the characters (0 ASCII, 1 UTF-8). Compounds and enums: bits 0 to 15 count the members. Variable
    length: bits 0 to 3 are 1 for text, whose padding and characters follow in four bits each.
    References: bits 0 to 3 are 0 for an object and 1 for a region.
    """
    size: int = 0
    """Of one value. Unit: byte."""
    properties: (
        IntegerProperties
        | FloatProperties
        | TimeProperties
        | OpaqueProperties
        | CompoundProperties
        | EnumProperties
        | DerivedProperties
        | ArrayProperties
    ) | None = None
    """Text and references have none."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class NilMessage(base.Record):
    """Room for later messages. (Section IV.A.2.a)"""

    unused: bytes = b""
    """Zeros, or what is left of a deleted message."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Dataspace(base.Record):
    """The shape of an array or an attribute. (Section IV.A.2.b)"""

    version: int = 1
    """Version of this structure."""
    rank: int = 0
    """Number of axes; 0 for a single value."""
    flags: int = 0
    """Bit 0: the largest sizes are given."""
    space_class: int = 0
    """In version 2: 0 for a single value, 1 for an array, 2 for no value at all."""
    reserved: int | None = None
    sizes: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, "<u2"))
    """Slowest axis first."""
    max_sizes: NDArray[Any] | None = None
    """All ones for an axis without a limit."""

    _recomputed = ("rank",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class TreeHeader(base.Record):
    """A version 2 B-tree. Its nodes do not count their own records; their parents do. (Section
    III.A.2)
    """

    signature: str = "BTHD"
    """Says which structure this is."""
    version: int = 0
    """Version of this structure."""
    record_type: int = 0
    """What the tree indexes."""
    node_size: int = 0
    """The room that each node has. Unit: byte."""
    record_size: int = 0
    """Unit: byte."""
    depth: int = 0
    """0 if the root is a leaf."""
    split_percent: int = 0
    """How full a node is when it is split."""
    merge_percent: int = 0
    """How full a node is when it is merged."""
    root_address: int = 0
    """Where its root node lies."""
    root_count: int = 0
    """Records in the root."""
    total_count: int = 0
    """Records in the tree."""
    checksum: int = 0
    """Shows whether the bytes are as they were written."""

    _recomputed = ("checksum",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class TreePointer(base.Record):
    """Leads to a version 2 B-tree."""

    address: int = 0


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class NamedFilter(base.Record):
    """A filter with room for its name."""

    filter_id: int = 0
    """Which filter this is."""
    name_size: int = 0
    """Size of its name. Unit: byte."""
    flags: int = 0
    """Bit 0: a chunk may skip it."""
    value_count: int = 0
    """Number of its parameters."""
    name: str = ""
    """Its name."""
    values: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, "<u4"))
    """Its settings: the level for deflate, and the size of a value for shuffle."""
    padding: bytes = b"\0" * 4

    _recomputed = ("name_size", "value_count")


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class UnnamedFilter(base.Record):
    """One of the library's own filters, in a pipeline of version 2."""

    filter_id: int = 0
    """Which filter this is."""
    flags: int = 0
    """Bit 0: a chunk may skip it."""
    value_count: int = 0
    """Number of its parameters."""
    values: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, "<u4"))
    """Its settings: the level for deflate, and the size of a value for shuffle."""

    _recomputed = ("value_count",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class FilterPipeline(base.Record):
    """What is done to each chunk before it is stored, in that order. (Section IV.A.2.l)"""

    version: int = 1
    """Version of this structure."""
    filter_count: int = 0
    """Number of filters."""
    reserved: int | None = None
    filters: list[NamedFilter | UnnamedFilter] = dataclasses.field(default_factory=list)
    """The filters."""

    _recomputed = ("filter_count",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class FreeSection(base.Record):
    """One free stretch."""

    offset: int = 0
    section_class: int = 0
    """In a heap: 0 within a block, 1 blocks that are not made yet."""
    table_offset: int | None = None
    """Of their indirect block."""
    row: int | None = None
    column: int | None = None
    block_count: int | None = None


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class FreeSpaceGroup(base.Record):
    """The free stretches of one size."""

    section_count: int = 0
    size: int = 0
    """Size of each. Unit: byte."""
    sections: list[FreeSection] = dataclasses.field(default_factory=list)

    _recomputed = ("section_count",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class FreeSpaceList(base.Record):
    """Free stretches, grouped by size."""

    signature: str = "FSSE"
    """Says which structure this is."""
    version: int = 0
    """Version of this structure."""
    manager_address: int = 0
    groups: list[FreeSpaceGroup] = dataclasses.field(default_factory=list)
    padding: bytes = b""
    """Bytes after `groups` that make no item."""
    checksum: int = 0
    """Shows whether the bytes are as they were written."""

    _recomputed = ("checksum",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class FreeSpaceManager(base.Record):
    """Tracks the free stretches of a fractal heap or of the file. (Section III.H)"""

    signature: str = "FSHD"
    """Says which structure this is."""
    version: int = 0
    """Version of this structure."""
    client: int = 0
    """0 a fractal heap, 1 the file."""
    free_size: int = 0
    """Unit: byte."""
    section_count: int = 0
    stored_count: int = 0
    """Sections that are in the list."""
    ghost_count: int = 0
    """Sections that follow from those."""
    class_count: int = 0
    shrink_percent: int = 0
    expand_percent: int = 0
    offset_bits: int = 0
    """Bits of a section's offset."""
    max_section_size: int = 0
    """Unit: byte."""
    list_address: int = 0
    list_size: int = 0
    """Unit: byte."""
    list_room: int = 0
    """Unit: byte."""
    checksum: int = 0
    """Shows whether the bytes are as they were written."""

    _recomputed = ("checksum",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class FractalHeap(base.Record):
    """Holds links or attributes. Its space is a table of blocks, whose first two rows have blocks
    of the starting size, and each later row blocks of twice the size before. (Section III.G)
    """

    signature: str = "FRHP"
    """Says which structure this is."""
    version: int = 0
    """Version of this structure."""
    id_size: int = 0
    """Of a heap ID. Unit: byte."""
    pipeline_size: int = 0
    """0 unless the blocks are filtered. Unit: byte."""
    flags: int = 0
    """Bit 0: the numbers of huge objects have wrapped. Bit 1: direct blocks have a checksum."""
    max_managed_size: int = 0
    """A larger object is huge, and lies outside the blocks. Unit: byte."""
    next_huge_id: int = 0
    huge_tree_address: int = 0
    """Of the B-tree of huge objects."""
    free_size: int = 0
    """Unit: byte."""
    manager_address: int = 0
    """Of the manager of the free space in the blocks."""
    managed_size: int = 0
    """The space that the table spans. Unit: byte."""
    allocated_size: int = 0
    """The part of it that has blocks. Unit: byte."""
    next_block_offset: int = 0
    managed_count: int = 0
    huge_size: int = 0
    """Unit: byte."""
    huge_count: int = 0
    tiny_size: int = 0
    """Unit: byte."""
    tiny_count: int = 0
    table_width: int = 0
    """Blocks in a row."""
    start_block_size: int = 0
    """Size of the blocks of the first rows. Unit: byte."""
    max_direct_size: int = 0
    """A larger block is indirect: a table of its own. Unit: byte."""
    offset_bits: int = 0
    """Bits of an offset in the heap."""
    start_rows: int = 0
    root_address: int = 0
    """Where its root block lies."""
    root_rows: int = 0
    """0 if the root is a direct block."""
    root_stored_size: int | None = None
    """Unit: byte."""
    root_filter_mask: int | None = None
    pipeline: FilterPipeline | None = None
    checksum: int = 0
    """Shows whether the bytes are as they were written."""

    _recomputed = ("pipeline_size", "checksum")


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class LinkInfo(base.Record):
    """Marks a group of the newer kind. Its links are messages beside this one, or are kept in a
    heap. (Section IV.A.2.c)
    """

    version: int = 0
    """Version of this structure."""
    flags: int = 0
    """Bit 0: the order of creation is tracked. Bit 1: it is indexed."""
    next_order: int | None = None
    """The creation order of the next link."""
    heap_address: int = 0
    """Of the fractal heap. Not set while the messages are in the header."""
    name_index: TreePointer = dataclasses.field(default_factory=TreePointer)
    order_index: TreePointer | None = None


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class SizedValue(base.Record):
    """A fill value, in the array's datatype. By itself it is the old form of that message. (Section
    IV.A.2.e)
    """

    size: int = 0
    """Size of the value. Unit: byte."""
    content: bytes = b""
    """The value."""

    _recomputed = ("size",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class FillSettingsV1(base.Record):
    """A fill value of versions 1 and 2."""

    allocation_time: int = 0
    """When space is taken: 1 at once, 2 at the first write, 3 chunk by chunk."""
    fill_time: int = 0
    """When it is filled: 0 always, 1 never, 2 if a value was given."""
    is_defined: int = 0
    value: SizedValue | None = None
    """Zeros if it is empty."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class FillSettingsV3(base.Record):
    """A fill value of version 3."""

    flags: int = 0
    """Bits 0 and 1: when space is taken. Bits 2 and 3: when it is filled. Bit 4: there is no fill
    value. Bit 5: one follows.
    """
    value: SizedValue | None = None


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class FillValue(base.Record):
    """What an array holds where nothing was written. (Section IV.A.2.f)"""

    version: int = 2
    """Version of this structure."""
    settings: FillSettingsV1 | FillSettingsV3 = dataclasses.field(default_factory=FillSettingsV1)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class SoftLink(base.Record):
    """Names an object by its path."""

    size: int = 0
    """Size of the path. Unit: byte."""
    path: str = ""
    """The path."""

    _recomputed = ("size",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class ExternalLink(base.Record):
    """Names an object in another file."""

    size: int = 0
    """Unit: byte."""
    flags: int = 0
    """A version and flags, both 0."""
    file_name: str = ""
    """The other file."""
    path: str = ""
    """The object's path in it."""

    _recomputed = ("size",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class UserLink(base.Record):
    """A link of a kind that a program defined for itself."""

    size: int = 0
    """Unit: byte."""
    content: bytes = b""

    _recomputed = ("size",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Link(base.Record):
    """A name in a group of the newer kind. (Section IV.A.2.g)"""

    version: int = 1
    """Version of this structure."""
    flags: int = 0
    """Bits 0 and 1 give the width of the name's size. Bits 2 to 4 say which fields follow."""
    link_type: int | None = None
    """0 hard, 1 soft, 64 external. Hard if absent."""
    creation_order: int | None = None
    """Its place in the order of making."""
    character_set: int | None = None
    """0 ASCII, 1 UTF-8."""
    name_size: int = 0
    """Size of the name. Unit: byte."""
    name: str = ""
    """The name."""
    target: HardLink | SoftLink | ExternalLink | UserLink = dataclasses.field(
        default_factory=UserLink
    )
    """What it leads to."""

    _recomputed = ("name_size",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class ExternalSlot(base.Record):
    """A stretch of another file."""

    name_offset: int = 0
    """In the local heap."""
    offset: int = 0
    """Unit: byte."""
    size: int = 0
    """Unit: byte."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class HeapNames(base.Record):
    """The content of a local heap."""

    characters: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, "S1"))
    """Each name ends in a NUL and starts at a multiple of 8."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class LocalHeap(base.Record):
    """Leads to the names of a group's links. (Section III.D)"""

    signature: str = "HEAP"
    """Says which structure this is."""
    version: int = 0
    """Version of this structure."""
    reserved: int = 0
    size: int = 0
    """Size of the room for names. Unit: byte."""
    free_offset: int = 0
    """Of the first free stretch; 1 if there is none."""
    address: int = 0
    """Where the names lie."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class ExternalFiles(base.Record):
    """Files that hold an array's values in its place. (Section IV.A.2.h)"""

    version: int = 1
    """Version of this structure."""
    reserved: int = 0
    room: int = 0
    """Slots that there is room for."""
    slot_count: int = 0
    heap_address: int = 0
    """Of the local heap that has the files' names."""
    slots: list[ExternalSlot] = dataclasses.field(default_factory=list)

    _recomputed = ("slot_count",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class CompactStorage(base.Record):
    """Values that are in the header itself."""

    layout_class: int = 0
    """How the values are stored."""
    size: int = 0
    """Size of the values. Unit: byte."""
    content: bytes = b""
    """In the array's datatype."""

    _recomputed = ("size",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class ContiguousStorage(base.Record):
    """Values in one piece."""

    layout_class: int = 1
    """How the values are stored."""
    address: int = 0
    """Not set until values are written."""
    size: int = 0
    """Size of the values. Unit: byte."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class ChunkedStorage(base.Record):
    """Values in chunks of one shape, under a version 1 B-tree."""

    layout_class: int = 2
    """How the values are stored."""
    rank: int = 0
    """One more than the array has."""
    address: int = 0
    """Of the tree. Not set until a chunk is written."""
    sizes: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, "<u4"))
    """The shape of a chunk, and then the size of one value."""

    _recomputed = ("rank",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class GlobalObject(base.Record):
    """One value in a global heap."""

    number: int = 0
    """Its number in the heap."""
    uses: int = 0
    reserved: int = 0
    size: int = 0
    """Size of the value. Unit: byte."""
    head_padding: bytes = b""
    content: bytes = b""
    """In the datatype of what refers to it."""
    padding: bytes = b""

    _recomputed = ("size", "head_padding", "padding")


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class GlobalHeap(base.Record):
    """A collection of values of variable length. (Section III.E) Erratum: Its head, and that of
    each object, is padded to 8 bytes. This shows when lengths have 4.
    """

    signature: str = "GCOL"
    """Says which structure this is."""
    version: int = 1
    """Version of this structure."""
    reserved: int = 0
    size: int = 0
    """Of the whole collection. Unit: byte."""
    padding: bytes = b""
    objects: list[GlobalObject] = dataclasses.field(default_factory=list)
    free_space: bytes = b""
    """If there is room, it starts as an object numbered 0."""

    _recomputed = ("size", "padding")


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class VirtualStorage(base.Record):
    """Values that are taken from other arrays, which an object in a global heap lists."""

    layout_class: int = 3
    """How the values are stored."""
    heap_address: int = 0
    """Of a global heap. 0 if there is no value."""
    number: int = 0
    """Of the object in it."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class ChunkSize(base.Record):
    """The length of a chunk along one axis."""

    size: int = 0


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class FixedArray(base.Record):
    """The index of the chunks of an array that cannot grow without limit. (Appendix C)"""

    signature: str = "FAHD"
    """Says which structure this is."""
    version: int = 0
    """Version of this structure."""
    is_filtered: int = 0
    entry_size: int = 0
    """Size of one entry. Unit: byte."""
    page_bits: int = 0
    """A page has 2 to this power of entries."""
    entry_count: int = 0
    block_address: int = 0
    checksum: int = 0
    """Shows whether the bytes are as they were written."""

    _recomputed = ("checksum",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class ExtensibleArray(base.Record):
    """The index of the chunks of an array that may grow along one axis. After the first few, its
    entries are in rows of blocks. Row r has 2 ** (r // 2) blocks of 2 ** ((r + 1) // 2) times the
    fewest entries. (Appendix C)
    """

    signature: str = "EAHD"
    """Says which structure this is."""
    version: int = 0
    """Version of this structure."""
    is_filtered: int = 0
    entry_size: int = 0
    """Size of one entry. Unit: byte."""
    count_bits: int = 0
    """Bits of an entry's number."""
    index_entries: int = 0
    """Entries in the index block itself."""
    min_entries: int = 0
    """The fewest entries in a block."""
    min_blocks: int = 0
    """The fewest blocks in a row that has a secondary block."""
    page_bits: int = 0
    """A page has 2 to this power of entries."""
    secondary_count: int = 0
    secondary_size: int = 0
    """Unit: byte."""
    block_count: int = 0
    block_size: int = 0
    """Unit: byte."""
    used_count: int = 0
    """One more than the highest entry that was set."""
    entry_count: int = 0
    """Entries that there is room for."""
    index_address: int = 0
    checksum: int = 0
    """Shows whether the bytes are as they were written."""

    _recomputed = ("checksum",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class IndexedStorage(base.Record):
    """Values in chunks, under the kind of index that suits how the array may grow. (Section
    IV.A.2.i and appendix C)
    """

    layout_class: int = 2
    """How the values are stored."""
    flags: int = 0
    """Bit 0: chunks that overhang the array are not filtered. Bit 1: the single chunk is filtered.
    """
    rank: int = 0
    """One more than the array has."""
    width: int = 0
    """Of each size. Unit: byte."""
    sizes: list[ChunkSize] = dataclasses.field(default_factory=list)
    """The shape of a chunk, and then the size of one value."""
    index_type: int = 0
    """The kind of index."""
    single_size: int | None = None
    """Of the chunk as stored. Unit: byte."""
    single_mask: int | None = None
    """A bit for each filter that it skipped."""
    array_settings: NDArray[Any] | None = None
    """The index's header repeats these."""
    node_size: int | None = None
    """Unit: byte."""
    split_percent: int | None = None
    """How full a node is when it is split."""
    merge_percent: int | None = None
    """How full a node is when it is merged."""
    address: int = 0
    """Of the index, or of the chunks if they need none. Not set until one is written."""

    _recomputed = ("rank",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class OldStorage(base.Record):
    """Any layout of versions 1 and 2."""

    rank: int = 0
    """One more than the array has."""
    layout_class: int = 0
    """0 compact, 1 contiguous, 2 chunked."""
    reserved: int = 0
    address: int | None = None
    """Of the values, or of the tree of chunks."""
    sizes: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, "<u4"))
    """The shape of the array or of a chunk, and then the size of one value."""
    compact: SizedValue | None = None
    """The values."""

    _recomputed = ("rank",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class DataLayout(base.Record):
    """Where an array's values are. (Section IV.A.2.i)"""

    version: int = 3
    """Version 5 is as 4, but its indexes give each chunk's size more bytes."""
    storage: (
        CompactStorage
        | ContiguousStorage
        | ChunkedStorage
        | VirtualStorage
        | IndexedStorage
        | OldStorage
    ) = dataclasses.field(default_factory=CompactStorage)
    """Where the values are, in the form that its class has."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class GroupInfo(base.Record):
    """Settings of a group of the newer kind. (Section IV.A.2.k)"""

    version: int = 0
    """Version of this structure."""
    flags: int = 0
    """Which pairs follow."""
    max_compact: int | None = None
    """More links than this move to a heap."""
    min_dense: int | None = None
    """Fewer than this move back."""
    expected_links: int | None = None
    expected_name_size: int | None = None
    """Unit: byte."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Sequence(base.Record):
    """A value of variable length, which is stored in a global heap. (Section IV.B)"""

    item_count: int = 0
    """Length of the value."""
    heap_address: int = 0
    """Of a global heap. 0 if there is no value."""
    number: int = 0
    """Of the object in it."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Attribute(base.Record):
    """A named value or small array. It is in one of three fields, by its datatype. (Section
    IV.A.2.m)
    """

    version: int = 1
    """Version of this structure."""
    flags: int = 0
    """Bit 0: the datatype is shared. Bit 1: the dataspace is."""
    name_size: int = 0
    """With its NUL. Unit: byte."""
    datatype_size: int = 0
    """Size of the datatype. Unit: byte."""
    dataspace_size: int = 0
    """Size of the dataspace. Unit: byte."""
    character_set: int | None = None
    """Of the name: 0 ASCII, 1 UTF-8."""
    name: str = ""
    """Name of the attribute."""
    name_padding: bytes = b""
    """Starts with the NUL."""
    datatype: Datatype = dataclasses.field(default_factory=lambda: Datatype())
    datatype_padding: bytes = b""
    dataspace: Dataspace = dataclasses.field(default_factory=Dataspace)
    dataspace_padding: bytes = b""
    values: NDArray[Any] | None = None
    """Numbers, or the characters of text of fixed length."""
    sequences: list[Sequence] = dataclasses.field(default_factory=list)
    """Text or sequences of variable length."""
    content: bytes = b""
    """Values of any other type."""

    _recomputed = ("name_size", "datatype_size", "dataspace_size")


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Comment(base.Record):
    """A remark on an object. (Section IV.A.2.n)"""

    remark: str = ""
    """The text."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class OldModificationTime(base.Record):
    """When an object was last changed, in the form used before version 1.6 of the library. (Section
    IV.A.2.o)
    """

    time: str = ""
    """YYYYMMDDhhmmss, in UTC."""
    reserved: int = 0


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class SharedRecord(base.Record):
    """Finds a shared message by its hash."""

    place: int = 0
    """0 in the heap, 1 in an object header."""
    hash: int = 0
    uses: int = 0
    """How many objects share it; or else its type and its number in the header."""
    locator: int = 0
    """Its heap ID, or the header's address."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class SharedList(base.Record):
    """A short index of shared messages."""

    signature: str = "SMLI"
    """Says which structure this is."""
    entries: list[SharedRecord] = dataclasses.field(default_factory=list)
    checksum: int = 0
    """Shows whether the bytes are as they were written."""

    _recomputed = ("checksum",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class SharedIndex(base.Record):
    """Leads to the shared messages of some types."""

    version: int = 0
    """Version of this structure."""
    is_tree: int = 0
    """0 while the index is a list."""
    message_types: int = 0
    """A bit for each type."""
    min_size: int = 0
    """Smaller messages are not shared. Unit: byte."""
    max_list: int = 0
    """More messages than this make it a tree."""
    min_tree: int = 0
    """Fewer than this make it a list."""
    record_count: int = 0
    index_address: int = 0
    heap_address: int = 0


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class SharedTable(base.Record):
    """The indexes of shared messages. (Section III.I)"""

    signature: str = "SMTB"
    """Says which structure this is."""
    entries: list[SharedIndex] = dataclasses.field(default_factory=list)
    checksum: int = 0
    """Shows whether the bytes are as they were written."""

    _recomputed = ("checksum",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class SharedTableMessage(base.Record):
    """In the superblock's extension, leads to the indexes of shared messages. (Section IV.A.2.p)"""

    version: int = 0
    """Version of this structure."""
    address: int = 0
    index_count: int = 0


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class ContinuationV1(base.Record):
    """More messages of a version 1 header."""

    messages: list[MessageV1] = dataclasses.field(default_factory=list)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class ContinuationV2(base.Record):
    """More messages of a version 2 header. (Section IV.A.2.q)"""

    signature: str = "OCHK"
    """Says which structure this is."""
    messages: list[MessageV2] = dataclasses.field(default_factory=list)
    gap: bytes = b""
    """Bytes after `messages` that make no item."""
    checksum: int = 0
    """Shows whether the bytes are as they were written."""

    _recomputed = ("checksum",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Continuation(base.Record):
    """Leads to more messages of the same object. (Section IV.A.2.q)"""

    address: int = 0
    """Where the messages lie."""
    size: int = 0
    """Their size. Unit: byte."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class SymbolNode(base.Record):
    """Some links of a group. Room for more follows it. (Section III.B)"""

    signature: str = "SNOD"
    """Says which structure this is."""
    version: int = 1
    """Version of this structure."""
    reserved: int = 0
    entry_count: int = 0
    """Links in use."""
    entries: list[SymbolEntry] = dataclasses.field(default_factory=list)

    _recomputed = ("entry_count",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class GroupEntry(base.Record):
    """One child of a group's node."""

    key: int = 0
    """Where the local heap has the name after which this child's names come."""
    address: int = 0
    """Where the child lies."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class GroupNode(base.Record):
    """A node of the B-tree of a group's links, sorted by name. Room for more entries follows it.
    (Section III.A.1)
    """

    signature: str = "TREE"
    """Says which structure this is."""
    node_type: int = 0
    """Whether the tree holds links or chunks."""
    level: int = 0
    """0 if its children are no nodes of this kind."""
    entry_count: int = 0
    """Children in use."""
    left_address: int = 0
    """Of the node before it on its level."""
    right_address: int = 0
    """Of the node after it."""
    entries: list[GroupEntry] = dataclasses.field(default_factory=list)
    last_key: int = 0
    """Where the last name is in the local heap."""

    _recomputed = ("entry_count",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class SymbolTable(base.Record):
    """Marks a group of the older kind, and leads to its links. (Section IV.A.2.r)"""

    tree_address: int = 0
    """Of the B-tree of links."""
    heap_address: int = 0
    """Of the local heap that has their names."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class ModificationTime(base.Record):
    """When an object was last changed. (Section IV.A.2.s)"""

    version: int = 1
    """Version of this structure."""
    reserved: int = 0
    time: int = 0
    """Since 1970. Unit: s."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class TreeWidths(base.Record):
    """In the superblock's extension, what the older superblock says of B-trees. (Section IV.A.2.t)
    """

    version: int = 0
    """Version of this structure."""
    chunk_k: int = 0
    group_k: int = 0
    symbol_k: int = 0


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class DriverMessage(base.Record):
    """In the superblock's extension, what the driver block says. (Section IV.A.2.u)"""

    version: int = 0
    """Version of this structure."""
    driver: str = ""
    size: int = 0
    """Unit: byte."""
    settings: bytes = b""

    _recomputed = ("size",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class AttributeInfo(base.Record):
    """Leads to attributes that are kept in a heap, as they are when there are many. (Section
    IV.A.2.v)
    """

    version: int = 0
    """Version of this structure."""
    flags: int = 0
    """Bit 0: the order of creation is tracked. Bit 1: it is indexed."""
    next_order: int | None = None
    """The creation order of the next attribute."""
    heap_address: int = 0
    """Of the fractal heap. Not set while the messages are in the header."""
    name_index: TreePointer = dataclasses.field(default_factory=TreePointer)
    order_index: TreePointer | None = None


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class ReferenceCount(base.Record):
    """The number of hard links to an object with a version 2 header, if that is not 1. (Section
    IV.A.2.w)
    """

    version: int = 0
    """Version of this structure."""
    link_count: int = 0
    """The number of links."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class ManagerPointer(base.Record):
    """Leads to a free-space manager."""

    address: int = 0


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class FileSpaceInfo(base.Record):
    """In the superblock's extension, how the file's free space is tracked. (Section IV.A.2.x)"""

    version: int = 0
    """Version of this structure."""
    strategy: int = 0
    persists: int | None = None
    """Whether free space is remembered when the file is closed."""
    threshold: int = 0
    """Smaller stretches are not tracked. Unit: byte."""
    page_size: int | None = None
    """Unit: byte."""
    page_threshold: int | None = None
    """Less than this at the end of a page is not tracked. Unit: byte."""
    earlier_end: int | None = None
    """The end of the file before the managers were written."""
    managers: list[ManagerPointer] = dataclasses.field(default_factory=list)
    """One for each kind of space."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class UnknownMessage(base.Record):
    """A message of a type that is not described here."""

    content: bytes = b""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class MessageV2(base.Record):
    """A message in a version 2 header."""

    message_type: int = 0
    """Which kind of message this is."""
    size: int = 0
    """Of the body and its padding. Unit: byte."""
    flags: int = 0
    """Bit 0: it never changes. Bit 1: it is stored elsewhere. Bit 7: a reader must understand it.
    """
    creation_order: int | None = None
    """Its place in the order of making."""
    body: (
        SharingAttribute
        | SharedMessage
        | NilMessage
        | Dataspace
        | LinkInfo
        | Datatype
        | SizedValue
        | FillValue
        | Link
        | ExternalFiles
        | DataLayout
        | GroupInfo
        | FilterPipeline
        | Attribute
        | Comment
        | OldModificationTime
        | SharedTableMessage
        | Continuation
        | SymbolTable
        | ModificationTime
        | TreeWidths
        | DriverMessage
        | AttributeInfo
        | ReferenceCount
        | FileSpaceInfo
        | UnknownMessage
    ) = dataclasses.field(default_factory=UnknownMessage)
    padding: bytes = b""

    _recomputed = ("size",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class ObjectHeaderV2(base.Record):
    """The newer object header, which has a checksum. (Section IV.A.1.b)"""

    signature: str = "OHDR"
    """Says which structure this is."""
    version: int = 2
    """Version of this structure."""
    flags: int = 0
    """Bits 0 and 1 give the width of the size. Bit 2: messages have a creation order. Bit 3:
    attributes are indexed by it. Bits 4 and 5 say which fields follow.
    """
    access_time: int | None = None
    """Since 1970, as the next three. Unit: s."""
    modification_time: int | None = None
    """When its values were last changed. Unit: s."""
    change_time: int | None = None
    """When its header was last changed. Unit: s."""
    birth_time: int | None = None
    """When it was made. Unit: s."""
    max_compact: int | None = None
    """More attributes than this move to a heap."""
    min_dense: int | None = None
    """Fewer than this move back."""
    size: int = 0
    """Of the messages here. Unit: byte."""
    messages: list[MessageV2] = dataclasses.field(default_factory=list)
    gap: bytes = b""
    """Bytes after `messages` that make no item."""
    checksum: int = 0
    """Shows whether the bytes are as they were written."""

    _recomputed = ("size", "checksum")


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class HardLink(base.Record):
    """Leads to an object."""

    address: int = 0
    """Of its header."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class SharedMessage(base.Record):
    """Stands for a message that is stored elsewhere, such as a named datatype. (Section IV.A.2)
    Erratum: In version 1 a length stands before the address, which the specification leaves out.
    """

    version: int = 2
    """Version of this structure."""
    place: int = 0
    """In version 3: 1 for the heap of shared messages, 2 for another object's header."""
    reserved: bytes = b""
    heap_id: int | None = None
    """In the heap of shared messages."""
    owner: HardLink | None = None
    """The object whose header has the message."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class SharingAttribute(base.Record):
    """An attribute whose datatype or dataspace is stored elsewhere."""

    version: int = 1
    """Version of this structure."""
    flags: int = 0
    """Bit 0: the datatype is shared. Bit 1: the dataspace is."""
    name_size: int = 0
    """With its NUL. Unit: byte."""
    datatype_size: int = 0
    """Size of the datatype. Unit: byte."""
    dataspace_size: int = 0
    """Size of the dataspace. Unit: byte."""
    character_set: int | None = None
    """Of the name: 0 ASCII, 1 UTF-8."""
    name: str = ""
    """Name of the attribute."""
    name_padding: bytes = b""
    """Starts with the NUL."""
    datatype: Datatype | SharedMessage = dataclasses.field(default_factory=lambda: SharedMessage())
    dataspace: Dataspace | SharedMessage = dataclasses.field(default_factory=Dataspace)
    content: bytes = b""
    """The values, and any padding."""

    _recomputed = ("name_size", "datatype_size", "dataspace_size")


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class MessageV1(base.Record):
    """A message in a version 1 header."""

    message_type: int = 0
    """Which kind of message this is."""
    size: int = 0
    """Of the body and its padding. Unit: byte."""
    flags: int = 0
    """Bit 0: it never changes. Bit 1: it is stored elsewhere. Bit 7: a reader must understand it.
    """
    reserved: int = 0
    body: (
        SharingAttribute
        | SharedMessage
        | NilMessage
        | Dataspace
        | LinkInfo
        | Datatype
        | SizedValue
        | FillValue
        | Link
        | ExternalFiles
        | DataLayout
        | GroupInfo
        | FilterPipeline
        | Attribute
        | Comment
        | OldModificationTime
        | SharedTableMessage
        | Continuation
        | SymbolTable
        | ModificationTime
        | TreeWidths
        | DriverMessage
        | AttributeInfo
        | ReferenceCount
        | FileSpaceInfo
        | UnknownMessage
    ) = dataclasses.field(default_factory=UnknownMessage)
    padding: bytes = b""

    _recomputed = ("size",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class ObjectHeaderV1(base.Record):
    """The messages of a group, an array or a named type. Continuation messages lead to more of
    them. (Section IV.A.1.a)
    """

    version: int = 1
    """Version of this structure."""
    reserved: int = 0
    message_count: int = 0
    """With those in continuations."""
    link_count: int = 0
    """Hard links to this object."""
    size: int = 0
    """Of the messages here. Unit: byte."""
    reserved_2: int = 0
    messages: list[MessageV1] = dataclasses.field(default_factory=list)

    _recomputed = ("size",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class SymbolEntry(base.Record):
    """A link in a group of the older kind. (Section III.C) Erratum: The specification gives the
    name's offset the size of an address. The library writes a length.
    """

    name_offset: int = 0
    """In the group's local heap."""
    address: int = 0
    """Of the object's header. Not set for a soft link."""
    cache_type: int = 0
    """1 if the next fields repeat a group's symbol table message, 2 for a soft link."""
    reserved: int = 0
    cached_tree: int = 0
    """For a soft link, its low 32 bits say where the local heap has the path."""
    cached_heap: int = 0
    unused: bytes = b""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class DriverBlock(base.Record):
    """What a driver that splits a file into several needs to join them. (Section II.B)"""

    version: int = 0
    """Version of this structure."""
    reserved: int = 0
    size: int = 0
    """Of the settings. Unit: byte."""
    driver: str = ""
    """Such as NCSAfami."""
    settings: bytes = b""
    """In the driver's own form."""

    _recomputed = ("size",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class SuperblockV0(base.Record):
    """The superblock of versions 0 and 1. (Section II.A)"""

    signature: bytes = b"\x89HDF\r\n\x1a\n"
    """Marks the format."""
    version: int = 0
    """Version 1 adds the width of chunk trees."""
    free_space_version: int = 0
    """Version of the free-space information."""
    root_version: int = 0
    """Version of the root's symbol entry."""
    reserved: int = 0
    shared_version: int = 0
    """Version of shared messages."""
    offset_size: int = 8
    """Of every address in the file. Unit: byte."""
    length_size: int = 8
    """Of every length in the file. Unit: byte."""
    reserved_2: int = 0
    symbol_k: int = 4
    """Half the entries that a symbol node has room for."""
    group_k: int = 16
    """Half the children that a node of a group's tree has room for."""
    flags: int = 0
    """Unused."""
    chunk_k: int | None = None
    """Half the children that a node of a chunk tree has room for."""
    reserved_3: int | None = None
    base_address: int = 0
    """Where the superblock was written. Other addresses count from where it is found."""
    free_space_address: int = 0
    """Never set."""
    end_address: int = 0
    """The size of the file when it was written, with its user block."""
    driver_address: int = 0
    """Of the driver block."""
    root_entry: SymbolEntry = dataclasses.field(default_factory=lambda: SymbolEntry())
    """Leads to the root group."""

    _understood = ("signature",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class SuperblockV2(base.Record):
    """The superblock of versions 2 and 3. (Section II.A)"""

    signature: bytes = b"\x89HDF\r\n\x1a\n"
    """Marks the format."""
    version: int = 2
    """Version 3 gives the flags a meaning."""
    offset_size: int = 8
    """Of every address in the file. Unit: byte."""
    length_size: int = 8
    """Of every length in the file. Unit: byte."""
    flags: int = 0
    """Bit 0: open for writing. Bit 2: others may read meanwhile."""
    base_address: int = 0
    """Where the superblock was written. Other addresses count from where it is found."""
    extension_address: int = 0
    """Of an object header whose messages are about the whole file."""
    end_address: int = 0
    """The size of the file when it was written, with its user block."""
    root_address: int = 0
    """Of the root group's object header."""
    checksum: int = 0
    """Shows whether the bytes are as they were written."""

    _recomputed = ("checksum",)

    _understood = ("signature",)


@base.read_on_use("structures")
@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class File(base.Record):
    """A whole file."""

    user_block: bytes = b""
    """The writer's own bytes: none, or 512 times a power of two."""
    superblock: SuperblockV0 | SuperblockV2 = dataclasses.field(default_factory=SuperblockV0)
    """Says how the file is laid out, and leads to its root group."""
    structures: list[base.Structure] = dataclasses.field(default_factory=list)
    """All that the superblock leads to, in order of address."""

    _understood = ("structures",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class PooledMessage(base.Record):
    """A message in the heap of shared messages. Only those who share it know its type."""

    version: int = 0
    """Of a datatype, with its class."""
    content: bytes = b""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class ChunkNode(base.Record):
    """A node of the B-tree of an array's chunks. Room for more entries follows it. (Section
    III.A.1)
    """

    signature: str = "TREE"
    """Says which structure this is."""
    node_type: int = 1
    """Whether the tree holds links or chunks."""
    level: int = 0
    """0 if its children are no nodes of this kind."""
    entry_count: int = 0
    """Children in use."""
    left_address: int = 0
    """Of the node before it on its level."""
    right_address: int = 0
    """Of the node after it."""
    entries: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, []))
    """The columns are the chunk's stored size, a bit for each filter that it skipped, the index of
    its first value on each axis, a zero, and the address of the chunk or of the lower node.
    """
    last_key: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, "<u8"))
    """As an entry without its address: the end of the last chunk."""

    _recomputed = ("entry_count",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class IndirectBlock(base.Record):
    """Rows of a fractal heap's table."""

    signature: str = "FHIB"
    """Says which structure this is."""
    version: int = 0
    """Version of this structure."""
    heap_address: int = 0
    """Of the heap that it belongs to."""
    block_offset: int = 0
    """In the heap's space."""
    direct_addresses: NDArray[Any] | None = None
    filtered_blocks: NDArray[Any] | None = None
    """Address, stored size and skipped filters."""
    indirect_addresses: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, "<u2"))
    checksum: int = 0
    """Shows whether the bytes are as they were written."""

    _recomputed = ("checksum",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class HeapObject(base.Record):
    """A link or an attribute in a fractal heap."""

    free_space: bytes = b""
    body: SharingAttribute | Link | Attribute | PooledMessage = dataclasses.field(
        default_factory=PooledMessage
    )
    padding: bytes = b""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class DirectBlock(base.Record):
    """Objects of a fractal heap. Only their IDs say where each lies, so their starts and sizes are
    given.
    """

    signature: str = "FHDB"
    """Says which structure this is."""
    version: int = 0
    """Version of this structure."""
    heap_address: int = 0
    """Of the heap that it belongs to."""
    block_offset: int = 0
    """In the heap's space."""
    checksum: int | None = None
    """Shows whether the bytes are as they were written."""
    objects: list[HeapObject] = dataclasses.field(default_factory=list)
    free_space: bytes = b""

    _recomputed = ("checksum",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class ManagedId(base.Record):
    """Finds an object in the blocks of a fractal heap."""

    flags: int = 0
    offset: int = 0
    """In the heap's space, which includes the heads of its blocks."""
    size: int = 0
    """Unit: byte."""
    padding: bytes = b""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class HugeId(base.Record):
    """Finds an object that is too large for the blocks. It has the address if there is room, and
    else a number.
    """

    flags: int = 16
    address: int | None = None
    size: int | None = None
    """Unit: byte."""
    number: int | None = None
    """Its key in the tree of huge objects."""
    padding: bytes = b""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class TinyId(base.Record):
    """Holds an object that is smaller than an ID."""

    last: int = 0
    """The object's size less one."""
    id_type: int = 2
    content: bytes = b""
    padding: bytes = b""

    _recomputed = ("last",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class HugeRecord(base.Record):
    """Finds a huge object of a fractal heap."""

    address: int = 0
    size: int = 0
    """As stored. Unit: byte."""
    filter_mask: int | None = None
    full_size: int | None = None
    """Unit: byte."""
    number: int | None = None
    """As in its heap ID."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class LinkNameRecord(base.Record):
    """Finds a link by its name."""

    hash: int = 0
    """The lookup3 sum of the name."""
    heap_id: ManagedId | HugeId | TinyId = dataclasses.field(default_factory=ManagedId)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class LinkOrderRecord(base.Record):
    """Finds a link by when it was made."""

    creation_order: int = 0
    """Its place in the order of making."""
    heap_id: ManagedId | HugeId | TinyId = dataclasses.field(default_factory=ManagedId)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class AttributeRecord(base.Record):
    """Finds an attribute by its name, or by when it was made."""

    heap_id: ManagedId | HugeId | TinyId = dataclasses.field(default_factory=ManagedId)
    flags: int = 0
    """As a message's. With bit 1, the ID is of the heap of shared messages."""
    creation_order: int = 0
    """Its place in the order of making."""
    hash: int | None = None
    """The lookup3 sum of the name."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class ChunkRecord(base.Record):
    """Finds a chunk of an array that may grow along several axes."""

    address: int = 0
    """Where the chunk lies."""
    size: int | None = None
    """Its stored size. Unit: byte."""
    filter_mask: int | None = None
    """A bit for each filter that it skipped."""
    place: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, "<u8"))
    """Counted in chunks along each axis."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class TreeLeaf(base.Record):
    """A node without children. `rank` is for records of chunks, and the two sizes after it for
    those with a heap ID.
    """

    signature: str = "BTLF"
    """Says which structure this is."""
    version: int = 0
    """Version of this structure."""
    record_type: int = 0
    """What the tree indexes."""
    entries: list[
        HugeRecord | LinkNameRecord | LinkOrderRecord | SharedRecord | AttributeRecord | ChunkRecord
    ] = dataclasses.field(default_factory=list)
    checksum: int = 0
    """Shows whether the bytes are as they were written."""

    _recomputed = ("checksum",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class TreeChild(base.Record):
    """Leads to a lower node. Each count is as wide as its largest possible value needs."""

    address: int = 0
    record_count: int = 0
    total_count: int | None = None
    """With the nodes below it. Absent for a leaf."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class TreeBranch(base.Record):
    """A node with a child before, between and after its records."""

    signature: str = "BTIN"
    """Says which structure this is."""
    version: int = 0
    """Version of this structure."""
    record_type: int = 0
    """What the tree indexes."""
    entries: list[
        HugeRecord | LinkNameRecord | LinkOrderRecord | SharedRecord | AttributeRecord | ChunkRecord
    ] = dataclasses.field(default_factory=list)
    children: list[TreeChild] = dataclasses.field(default_factory=list)
    checksum: int = 0
    """Shows whether the bytes are as they were written."""

    _recomputed = ("checksum",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class ChunkEntry(base.Record):
    """Finds a chunk. Only a filtered one needs more than its address."""

    address: int = 0
    """Not set if the chunk was never written."""
    size: int | None = None
    """Stored size of the chunk. Unit: byte."""
    filter_mask: int | None = None
    """A bit for each filter that it skipped."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class FixedArrayBlock(base.Record):
    """The entries of a fixed array. If they are more than a page, the pages follow this block
    instead.
    """

    signature: str = "FADB"
    """Says which structure this is."""
    version: int = 0
    """Version of this structure."""
    is_filtered: int = 0
    header_address: int = 0
    """Of the array that it belongs to."""
    page_flags: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, "<u1"))
    """A bit for each page that was written, from the highest."""
    entries: list[ChunkEntry] = dataclasses.field(default_factory=list)
    checksum: int = 0
    """Shows whether the bytes are as they were written."""

    _recomputed = ("checksum",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class ArrayPage(base.Record):
    """A page of entries of a fixed or an extensible array."""

    entries: list[ChunkEntry] = dataclasses.field(default_factory=list)
    checksum: int = 0
    """Shows whether the bytes are as they were written."""

    _recomputed = ("checksum",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class ExtensibleIndexBlock(base.Record):
    """The first entries of an extensible array, the blocks of its first rows, and a secondary block
    for each later row.
    """

    signature: str = "EAIB"
    """Says which structure this is."""
    version: int = 0
    """Version of this structure."""
    is_filtered: int = 0
    header_address: int = 0
    """Of the array that it belongs to."""
    entries: list[ChunkEntry] = dataclasses.field(default_factory=list)
    block_addresses: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, "<u2"))
    secondary_addresses: NDArray[Any] = dataclasses.field(
        default_factory=lambda: np.zeros(0, "<u2")
    )
    checksum: int = 0
    """Shows whether the bytes are as they were written."""

    _recomputed = ("checksum",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class ExtensibleSecondaryBlock(base.Record):
    """The blocks of one row of an extensible array. Each has `page_count` pages."""

    signature: str = "EASB"
    """Says which structure this is."""
    version: int = 0
    """Version of this structure."""
    is_filtered: int = 0
    header_address: int = 0
    """Of the array that it belongs to."""
    block_offset: int = 0
    """The number of its first entry."""
    page_flags: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, "<u1"))
    """A bit for each page that was written, from the highest, without gaps between blocks."""
    block_addresses: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, "<u2"))
    checksum: int = 0
    """Shows whether the bytes are as they were written."""

    _recomputed = ("checksum",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class ExtensibleDataBlock(base.Record):
    """Entries of an extensible array. If they are more than a page, it has none, and the pages
    follow it.
    """

    signature: str = "EADB"
    """Says which structure this is."""
    version: int = 0
    """Version of this structure."""
    is_filtered: int = 0
    header_address: int = 0
    """Of the array that it belongs to."""
    block_offset: int = 0
    entries: list[ChunkEntry] = dataclasses.field(default_factory=list)
    checksum: int = 0
    """Shows whether the bytes are as they were written."""

    _recomputed = ("checksum",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class SuperblockOutline(base.Record):
    """A superblock of any version, without the rest of the file."""

    superblock: SuperblockV0 | SuperblockV2 = dataclasses.field(default_factory=SuperblockV0)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class MessageOutlineV1(base.Record):
    """A message in a version 1 header."""

    message_type: int = 0
    """Which kind of message this is."""
    size: int = 0
    """Of the body and its padding. Unit: byte."""
    flags: int = 0
    """Bit 0: it never changes. Bit 1: it is stored elsewhere. Bit 7: a reader must understand it.
    """
    reserved: int = 0
    content: bytes = b""

    _recomputed = ("size",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class HeaderOutlineV1(base.Record):
    """A version 1 header."""

    version: int = 1
    """Version of this structure."""
    reserved: int = 0
    message_count: int = 0
    """With those in continuations."""
    link_count: int = 0
    """Hard links to this object."""
    size: int = 0
    """Of the messages here. Unit: byte."""
    reserved_2: int = 0
    messages: list[MessageOutlineV1] = dataclasses.field(default_factory=list)

    _recomputed = ("size",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class MessageOutlineV2(base.Record):
    """A message in a version 2 header."""

    message_type: int = 0
    """Which kind of message this is."""
    size: int = 0
    """Of the body and its padding. Unit: byte."""
    flags: int = 0
    """Bit 0: it never changes. Bit 1: it is stored elsewhere. Bit 7: a reader must understand it.
    """
    creation_order: int | None = None
    """Its place in the order of making."""
    content: bytes = b""

    _recomputed = ("size",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class HeaderOutlineV2(base.Record):
    """A version 2 header."""

    signature: str = "OHDR"
    """Says which structure this is."""
    version: int = 2
    """Version of this structure."""
    flags: int = 0
    """Bits 0 and 1 give the width of the size. Bit 2: messages have a creation order. Bit 3:
    attributes are indexed by it. Bits 4 and 5 say which fields follow.
    """
    access_time: int | None = None
    """Since 1970, as the next three. Unit: s."""
    modification_time: int | None = None
    """When its values were last changed. Unit: s."""
    change_time: int | None = None
    """When its header was last changed. Unit: s."""
    birth_time: int | None = None
    """When it was made. Unit: s."""
    max_compact: int | None = None
    """More attributes than this move to a heap."""
    min_dense: int | None = None
    """Fewer than this move back."""
    size: int = 0
    """Of the messages here. Unit: byte."""
    messages: list[MessageOutlineV2] = dataclasses.field(default_factory=list)
    gap: bytes = b""
    """Bytes after `messages` that make no item."""
    checksum: int = 0
    """Shows whether the bytes are as they were written."""

    _recomputed = ("size", "checksum")


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class HeaderOutline(base.Record):
    """An object header of either version."""

    header: HeaderOutlineV1 | HeaderOutlineV2 = dataclasses.field(default_factory=HeaderOutlineV1)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class ContinuationOutlineV1(base.Record):
    """A continuation of a version 1 header."""

    messages: list[MessageOutlineV1] = dataclasses.field(default_factory=list)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class ContinuationOutlineV2(base.Record):
    """A continuation of a version 2 header."""

    signature: str = "OCHK"
    """Says which structure this is."""
    messages: list[MessageOutlineV2] = dataclasses.field(default_factory=list)
    gap: bytes = b""
    """Bytes after `messages` that make no item."""
    checksum: int = 0
    """Shows whether the bytes are as they were written."""

    _recomputed = ("checksum",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class AttributeOutline(base.Record):
    """An attribute, whether or not it shares its datatype or dataspace."""

    version: int = 1
    """Version of this structure."""
    flags: int = 0
    """Bit 0: the datatype is shared. Bit 1: the dataspace is."""
    name_size: int = 0
    """With its NUL. Unit: byte."""
    datatype_size: int = 0
    """Size of the datatype. Unit: byte."""
    dataspace_size: int = 0
    """Size of the dataspace. Unit: byte."""
    character_set: int | None = None
    """Of the name: 0 ASCII, 1 UTF-8."""
    name: str = ""
    """Name of the attribute."""
    name_padding: bytes = b""
    """Starts with the NUL."""
    datatype: bytes = b""
    datatype_padding: bytes = b""
    dataspace: bytes = b""
    dataspace_padding: bytes = b""
    content: bytes = b""
    """The values, and any padding."""

    _recomputed = ("name_size", "datatype_size", "dataspace_size")


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class FreeStretch(base.Record):
    """The start of unused room in a local heap. (Section III.D)"""

    next_offset: int = 0
    """Of the next free stretch; 1 if there is none."""
    size: int = 0
    """Unit: byte."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class HeapLocator(base.Record):
    """The heap ID in a message that stands for a shared one."""

    heap_id: ManagedId | HugeId | TinyId = dataclasses.field(default_factory=ManagedId)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class PlainValues(base.Record):
    """Numbers or characters, with the last axis fastest. A chunk is whole even where it overhangs
    its array.
    """

    values: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, "<u1"))
    """The stored values."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class SequenceValues(base.Record):
    """Values of variable length."""

    sequences: list[Sequence] = dataclasses.field(default_factory=list)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class ShuffledValues(base.Record):
    """A chunk that went through filter 2, which helps it to compress."""

    planes: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, "<u1"))
    """The first byte of every value, then the second, and so on."""
    left_over: NDArray[Any] = dataclasses.field(default_factory=lambda: np.zeros(0, "<u1"))
    """What does not make a whole value stays in order."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class OtherValues(base.Record):
    """Values of another datatype, or a chunk that went through another filter."""

    content: bytes = b""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class CheckedPlainValues(base.Record):
    """A chunk that went through filter 3 before it was deflated, as netCDF has it."""

    content: PlainValues | ShuffledValues | OtherValues = dataclasses.field(
        default_factory=OtherValues
    )
    checksum: int = 0
    """Shows whether the bytes are as they were written."""

    _recomputed = ("checksum",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class InflatedValues(base.Record):
    """What is in the stream of a deflated chunk."""

    content: (
        PlainValues | ShuffledValues | CheckedPlainValues | OtherValues
    ) = dataclasses.field(default_factory=OtherValues)


@base.unpacked_on_use("content", "content_stream")
@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class DeflatedValues(base.Record):
    """A chunk that went through filter 1."""

    content: InflatedValues = dataclasses.field(default_factory=InflatedValues)
    content_stream: bytes | None = None
    """`content` as it is stored, which is kept while the content is the same."""

    _recomputed = ("content_stream",)

    _understood = ("content", "content_stream")


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class CheckedValues(base.Record):
    """A chunk that went through filter 3."""

    content: PlainValues | DeflatedValues | ShuffledValues | OtherValues = dataclasses.field(
        default_factory=OtherValues
    )
    checksum: int = 0
    """Shows whether the bytes are as they were written."""

    _recomputed = ("checksum",)


Root: TypeAlias = File
