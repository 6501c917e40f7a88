"""A small example of each block: values picked from its spec, built and read back by its codec.

Nothing here is random, so that the reference changes only when the spec does.
"""

from __future__ import annotations

import struct
import zlib
from collections.abc import Iterator
from contextlib import suppress
from importlib import import_module
from itertools import filterfalse
from types import ModuleType
from typing import Any

import numpy as np

from radarcodec._document.binary.byte_map import ByteMap, Fault, Selection, Span
from radarcodec._document.binary.layouts import Layouts
from radarcodec._document.binary.outline import note_of, show
from radarcodec.runtime.binary.compression import Compression
from radarcodec.runtime.binary.packed import Packed
from radarcodec.runtime.binary.records import Record, as_held, is_list
from radarcodec.runtime.binary.steps import Block
from radarcodec.runtime.binary.streams import END, Cursor, Output, Reading
from radarcodec.runtime.errors import RadarCodecError
from radarcodec_tools.compiler.emit.binary.formulas import formula_inputs, formula_name
from radarcodec_tools.compiler.emit.binary.pieces import default_options
from radarcodec_tools.compiler.reference import packing_words
from radarcodec_tools.compiler.reference.binary_values import ARRAY_LENGTH, Maker
from radarcodec_tools.compiler.spec.binary import model
from radarcodec_tools.compiler.spec.binary.checker import open_areas

_SHOWN_BYTES = 8
_LARGEST = 1 << 20
_STORED_BLOCK = 0xFFFF


def examples(spec: model.Spec, package: ModuleType) -> dict[str, list[str]]:
    """The lines of each block's example. A block may have none, if its values contradict."""
    layout, checks, formulas = (
        import_module(f"{package.__name__}.{name}") for name in ("layout", "checks", "formulas")
    )
    layouts, options = Layouts(layout, checks.RULES), default_options(spec)
    steps = {name: getattr(layout, name.upper()) for name in spec.blocks}
    models = {steps[name].record: block for name, block in spec.blocks.items()}
    found: dict[str, list[str]] = {}

    def add_examples_in(block: model.Block, wanted: model.Block | None = None) -> None:
        own, can_stand_alone = steps[block.name], not open_areas(block)
        for every_case in (True, False) if can_stand_alone and block.least_size <= _LARGEST else ():
            with suppress(RadarCodecError):
                maker = Maker(models, options, every_case, wanted)
                args = {p.name: _argument(p, maker, steps) for p in block.parameters}
                whole = _built(own, maker.block(own, dict(args)), args, options, layouts)
                while _store_streams(whole):
                    whole = _built(own, whole.root, args, options, layouts)
                for byte_map, record in list(_records(whole, whole.root)):
                    inner = models[type(record)]
                    if not found.get(inner.name):
                        found[inner.name] = _lines(byte_map, record, inner, formulas)
                return

    # A block that is given a list is best shown as it comes out inside one that holds it.
    for block in filterfalse(_takes_a_list, spec.blocks.values()):
        add_examples_in(block)
    for wanted in spec.blocks.values():
        for block in spec.blocks.values():
            if not found.get(wanted.name) and wanted in model.descendants([block]):
                add_examples_in(block, wanted)
    return found


def _takes_a_list(block: model.Block) -> bool:
    return any(parameter.is_list for parameter in block.parameters)


def _argument(parameter: model.Parameter, maker: Maker, steps: dict[str, Block]) -> Any:
    if parameter.block is None:
        return list(parameter.examples) if parameter.is_list else parameter.examples[0]
    if _takes_a_list(parameter.block):
        return []
    args = {own.name: own.examples[0] for own in parameter.block.parameters}
    return [maker.block(steps[parameter.block.name], args)]


def _built(
    block: Block, record: Record, args: dict[str, Any], options: dict[str, str], layouts: Layouts
) -> ByteMap:
    output = Output(options, rebuild=True)
    content = output.built(lambda: block.write(output, record, dict(args)))
    byte_map = ByteMap(memoryview(content), layouts)
    reading = Reading(byte_map.data, options, offsets=byte_map.offsets, streams=byte_map.streams)
    byte_map.root = block.read(Cursor(reading), dict(args))
    return byte_map


def _store_streams(whole: ByteMap) -> bool:
    """Builds of zlib differ, so each stream is made a stored one. Say if any was not."""
    has_changed = False
    for byte_map, record in list(_records(whole, whole.root)):
        for name, companion in record._companions.items():
            packed = byte_map.layouts.packed(record, name)
            if (
                packed
                and packed.coding == Compression("zlib")
                and getattr(record, name) is not None
            ):
                stream = _stored_stream(bytes(_inside(byte_map, record, name).data))
                has_changed |= stream != getattr(record, companion)
                setattr(record, companion, stream)
    return has_changed


def _stored_stream(content: bytes) -> bytes:
    """zlib's header, blocks that are not compressed (RFC 1951, 3.2.4), and the checksum."""
    starts = range(0, len(content) or 1, _STORED_BLOCK)
    pieces = [(start == starts[-1], content[start : start + _STORED_BLOCK]) for start in starts]
    blocks = (struct.pack("<?HH", last, len(own), len(own) ^ 0xFFFF) + own for last, own in pieces)
    return b"\x78\x01" + b"".join(blocks) + zlib.adler32(content).to_bytes(4)


def _with_bytes(record: Record) -> list[str]:
    """Its fields but for a space, because the pointers of an example lead nowhere."""
    return [n for n in record.__slots__ if getattr(as_held(record, n), "is_packed", True)]


def _records(byte_map: ByteMap, value: Any) -> Iterator[tuple[ByteMap, Record]]:
    if is_list(value):
        for item in value:
            yield from _records(byte_map, item)
    elif isinstance(value, Record):
        yield byte_map, value
        for name in _with_bytes(value):
            held = getattr(value, name)
            is_packed = name in value._companions and held is not None
            yield from _records(_inside(byte_map, value, name) if is_packed else byte_map, held)


def _inside(byte_map: ByteMap, record: Record, name: str) -> ByteMap:
    if isinstance(inner := byte_map.inside(record, name, name), Fault):
        raise inner.error
    return inner


def _lines(
    byte_map: ByteMap, record: Record, block: model.Block, formulas: ModuleType
) -> list[str]:
    """Offsets count from the start of the block. Each block inside it takes one line."""
    origin = byte_map.offsets[id(record)][1][""]
    rows: list[tuple[int, str]] = []

    def add(span: Span, meaning: str) -> None:
        if span.size:
            rows.append((span.offset, _line(byte_map, span, str(span.offset - origin), meaning)))

    for name in _with_bytes(record):
        value, member = getattr(record, name), block.field(name)
        if member is not None and member.packing is not None:
            for span in byte_map.field_spans(record, name, name, Selection(everything=True)):
                assert span.packed is not None
                add(span, f", {packing_words.manner_of(member)}")
                content = _content_line(byte_map, *span.packed, block, formulas)
                rows.append((span.offset, content))
        elif isinstance(value, Record) or is_list(value):
            for path, item in _shown_blocks(name, value, member):
                at = byte_map.offsets[id(item)][1]
                add(Span(path, at[""], at[END] - at[""]), f": {byte_map.layouts.block_name(item)}")
        else:
            for span in byte_map.field_spans(record, name, name, Selection(everything=True))[:2]:
                meaning = _meaning(span, record, block, member, formulas)
                add(span, meaning + f"  ({span.note})" * bool(span.note))
    return [line for _, line in sorted(rows, key=lambda row: row[0])]


def _shown_blocks(name: str, value: Any, member: model.Field | None) -> list[tuple[str, Record]]:
    """Two items show what a list is like, unless they depend on each other."""
    if not is_list(value):
        return [(name, value)]
    count = 8 if member is not None and (member.is_stepwise or member.until) else 2
    return [(f"{name}[{index}]", item) for index, item in enumerate(value[:count])]


def _content_line(
    byte_map: ByteMap, record: Record, packed: Packed, block: model.Block, formulas: ModuleType
) -> str:
    inner = _inside(byte_map, record, packed.name)
    span = Span(packed.name, 0, len(inner.data), inner.root)
    if isinstance(inner.root, Record):
        return _line(inner, span, ":0", f": {inner.layouts.block_name(inner.root)}")
    return _line(inner, span, ":0", _meaning(span, record, block, block.field(span.path), formulas))


def _line(byte_map: ByteMap, span: Span, offset: str, meaning: str) -> str:
    digits = byte_map.data[span.offset : min(span.end, span.offset + _SHOWN_BYTES)].hex(" ")
    more = f"+{span.size - _SHOWN_BYTES}" if span.size > _SHOWN_BYTES else ""
    return f"{offset:>5}  {digits:23} {more:5} {span.path}{meaning}"


def _meaning(
    span: Span, record: Record, block: model.Block, member: model.Field | None, formulas: ModuleType
) -> str:
    if isinstance(span.value, bytes | None) or member is None:
        return ""
    is_array = isinstance(span.value, np.ndarray)
    codes = np.ravel(span.value)[:ARRAY_LENGTH]
    more = " ..." * (np.size(span.value) > ARRAY_LENGTH)
    shown = (
        " ".join(map(str, codes.tolist())) + more
        if is_array and codes.dtype.kind != "S"
        else show(span.value)
    )
    if member.value is None or member.given or codes.dtype.kind in "OV":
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
