"""The properties that generated tests assert of every binary spec."""

from __future__ import annotations

import copy
from collections.abc import Callable
from typing import Any

import numpy as np
from hypothesis import strategies as st

from radarcodec.runtime.binary.codec import Codec, Parsed
from radarcodec.runtime.binary.records import LazyList, Record, differences, fields_of, is_list
from radarcodec.runtime.binary.steps import Block
from radarcodec.runtime.binary.straight import FAULTS
from radarcodec.runtime.binary.streams import Cursor, Output, Reading
from radarcodec.runtime.errors import RadarCodecError

_AWKWARD = (b"\0", b"\1", b"\2", b"\x7f", b"\x80", b"\xff", b"\0" * 4, b"\xff" * 4, b"\1\0\x80\x7f")


def assert_same_records(left: object, right: object, recomputed: bool = True) -> None:
    found = list(differences(left, right, recomputed=recomputed))
    assert not found, found


def assert_block_round_trips(
    codec: Codec[Any], block: Block, construct: Any, record: Record, **args: Any
) -> None:
    """Both builders give the same bytes, and both parsers give the record back."""
    options = codec.settings({})
    output = Output(options, rebuild=True)
    written = copy.deepcopy(record)
    content = output.built(lambda: block.write(output, written, dict(args)))
    assert construct.build(copy.deepcopy(record), **args) == content
    cursor = Cursor(Reading(memoryview(content), options))
    parsed = block.read(cursor, dict(args))
    assert cursor.position == len(content)
    assert_same_records(parsed, record, recomputed=False)
    assert_same_records(parsed, construct.parse(content, **args))


def assert_reader_agrees(reader: Any, block: Block, record: Record, **args: Any) -> None:
    """A straight-line reader accepts what the steps accept, and gives the same record."""
    output = Output({}, rebuild=True)
    content = output.built(lambda: block.write(output, record, dict(args)))
    given = {f"{name}_v": value for name, value in args.items()}
    places = range(0, len(content), len(content) // 24 + 1)
    changed = [content[:at] + bytes([content[at] ^ 1]) + content[at + 1 :] for at in places]
    for data in (memoryview(own) for own in [content, content[:-1], *changed]):
        cursor = Cursor(Reading(data))
        expected = _outcome(lambda _: block.read(cursor, dict(args)), b"")  # noqa: B023
        try:
            found, end = reader.__wrapped__(data, 0, len(data), **given)
            _records(found, True)
        except FAULTS:
            assert isinstance(expected, str), bytes(data)
        else:
            assert_same_records(found, expected)
            assert end == cursor.position


@st.composite
def damaged(draw: st.DrawFn, content: bytes) -> bytes:
    """The bytes with a few overwritten, cut off, dropped or added."""
    result = bytearray(content)
    random = draw(st.randoms(use_true_random=True))
    for _ in range(random.randint(1, 3)):
        at = random.randrange(len(result) + 1)
        if random.random() < 0.5:
            # Records follow the headers, and are where the scan can disagree.
            at = max(0, len(result) - random.randrange(200))
        patch = random.choice([*_AWKWARD, random.randbytes(1), random.randbytes(40)])
        action = random.random()
        if action < 0.75:
            result[at : at + len(patch)] = patch
        elif action < 0.85:
            del result[at:]
        elif action < 0.93:
            result[at:at] = patch
        else:
            del result[at : at + len(patch)]
    return bytes(result)


def _outcome(parse: Callable[[bytes], Any], content: bytes) -> Any:
    try:
        parsed = parse(content)
        # This unpacks every stream.
        _records(parsed.root if isinstance(parsed, Parsed) else parsed, True)
        return parsed
    except RadarCodecError as error:
        return str(error)


def assert_paths_agree(codec: Codec[Any], construct: Any, content: bytes) -> None:
    """The same error, or the same records, which both builders turn into the same bytes again."""
    fast, plain = _outcome(codec.parse, content), _outcome(construct.parse, content)
    if isinstance(fast, str) or isinstance(plain, str):
        assert isinstance(fast, str) and fast == plain, (fast, plain)
        return
    assert_same_records(fast.root, plain)
    _assert_tables_match(fast, plain)
    assert codec.build(fast.root) == content
    assert construct.build(plain) == content


def _records(value: Any, unpack: bool = False) -> list[Record]:
    if is_list(value):
        return [record for item in value for record in _records(item, unpack)]
    if isinstance(value, Record):
        names = [name for name in value.__slots__ if unpack or name not in value._understood]
        return [value, *_records([getattr(value, name) for name in names], unpack)]
    return []


def _scanned(fast: Any, plain: Any) -> list[Record]:
    """The records of `plain` that lie in bulk lists. Their blocks may also be used outside."""
    if isinstance(fast, LazyList):
        return _records(plain)
    if isinstance(fast, Record):
        names = [name for name in fast.__slots__ if name not in fast._understood]
        fast, plain = ([getattr(own, name) for name in names] for own in (fast, plain))
    pairs = zip(fast, plain, strict=True) if is_list(fast) else ()
    return [record for pair in pairs for record in _scanned(*pair)]


def _assert_tables_match(parsed: Parsed[Any], value: Record) -> None:
    """Placed records are in file order in a table, so the comparison ignores order."""
    records = _scanned(parsed.root, value)
    for record_class, parts in parsed.reading.parts.items():
        table = parsed.table(record_class)
        rows = [record for record in records if type(record) is record_class]
        assert len(table) == len(rows), record_class
        for name, _ in fields_of(rows[0]):
            values = [getattr(row, name) for row in rows]
            arrays = [value.tobytes() for value in values if isinstance(value, np.ndarray)]
            if name in record_class._understood:
                continue
            if any(arrays):
                offsets, sizes, widths = table.span(name)
                if set(widths.tolist()) & {3, 5, 6, 7}:
                    continue
                spans = zip(offsets, sizes, strict=True)
                found = [bytes(parsed.reading.data[at : at + size]) for at, size in spans]
                assert sorted(filter(None, found)) == sorted(filter(None, arrays)), name
            elif name in parts[0].columns and any(isinstance(value, int) for value in values):
                expected = [value for value in values if value is not None]
                assert sorted(table[name][table.has(name)].tolist()) == sorted(expected), name


# Tests that the first release generated call it so.
assert_same_tree = assert_same_records
