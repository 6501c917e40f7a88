"""Records as lines for people to read."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from radarcodec._document.binary.byte_map import LONG_LIST
from radarcodec._document.binary.long_text import excerpt, is_long, lines_of
from radarcodec._document.binary.paths import columns_of, resolve
from radarcodec._document.rows import LONG_ARRAY, SHORTENED, Line
from radarcodec.runtime.binary.checks import FieldRules, Rules
from radarcodec.runtime.binary.records import Record, describe, fields_of, glance, is_list
from radarcodec.runtime.binary.space import Structure
from radarcodec.runtime.binary.spelt import RawFloat, RawInt
from radarcodec.runtime.binary.text import RawText
from radarcodec.runtime.errors import RadarCodecError, within

_PLAIN = FieldRules("")
_SHOWN = 16


def rules_of(rules: Rules, record: Record, name: str) -> FieldRules:
    return rules[type(record)].fields[name] if type(record) in rules else FieldRules("bytes")


def show(value: Any, everything: bool = False) -> str:
    if isinstance(value, np.ndarray):
        if value.dtype.kind == "S" and value.ndim == 1:
            return repr(value.tobytes().decode(errors="backslashreplace"))
        items = value.ravel() if everything else value.flat[:_SHOWN]
        more = " ..." if len(items) < value.size else ""
        return f"{describe(value)} {' '.join(map(str, items))}{more}".rstrip()
    if isinstance(value, bytes):
        if not value.strip(b"\0"):
            return f"{len(value)} zero bytes" if value else "empty"
        cut = not everything and len(value) > 2 * _SHOWN
        return f"{value[:_SHOWN].hex(' ')} ... ({len(value)} bytes)" if cut else value.hex(" ")
    if isinstance(value, RawInt | RawFloat):
        return f"{value} (stored as {value.raw.decode('latin-1')!r})"
    if isinstance(value, float) and abs(value) < 3e38 and float(np.float32(value)) == value:
        return str(np.float32(value))
    if is_long(value) and not everything:
        return excerpt(value)
    if isinstance(value, RawText):
        return f"{str(value)!r} (stored as {value.raw.rstrip(bytes(1)).hex(' ') or 'zeros'})"
    if isinstance(value, np.generic):
        return str(value)
    return "absent" if value is None else repr(value) if isinstance(value, str) else describe(value)


def note_of(value: Any, field: FieldRules) -> str:
    if columns := columns_of(value):
        return f"columns {', '.join(columns)}"
    if not isinstance(value, int | float):
        return ""
    if value in field.unset:
        return "unset"
    if field.enum is not None:
        known = value in field.enum._value2member_map_
        return field.enum(int(value)).name.lower() if known else "unknown"
    if field.bits is not None:
        return "|".join(bit.name.lower() for bit in field.bits if int(value) >> bit & 1)
    if field.meaning is not None:
        return f"= {field.meaning(value):.7g} {field.unit}".rstrip()
    return field.unit


def outline(root: Record, path: str, rules: Rules, everything: bool) -> Iterator[Line]:
    if not path:
        yield from _lines("", root, rules, everything)
        return
    for place in resolve(root, path, rules):
        is_array = isinstance(place.value, np.ndarray)
        whole = everything or (is_array and place.value.size <= LONG_ARRAY)
        whole |= is_long(place.value) and len(lines_of(place.value)) <= LONG_ARRAY
        field = rules_of(rules, place.record, place.field)
        for line in _lines(place.path, place.value, rules, whole, field):
            yield replace(line, note=SHORTENED) if is_array and not whole else line


def _lines(
    name: str,
    value: Any,
    rules: Rules,
    everything: bool,
    field: FieldRules = _PLAIN,
    depth: int = 0,
) -> Iterator[Line]:
    if is_long(value) and len(lines := lines_of(value)) > 1:
        yield from _text_lines(name, lines, everything, depth)
        return
    if not (isinstance(value, Record) or is_list(value)):
        yield Line(depth, name, show(value, everything), note_of(value, field))
        return
    try:
        yield from _holder_lines(name, value, rules, everything, depth)
    except RadarCodecError as error:
        # Damage in a packed field is met only now.
        raise within(error, name) from None


def _text_lines(name: str, lines: list[str], everything: bool, depth: int) -> Iterator[Line]:
    yield Line(depth, name, note=f"{len(lines)} lines")
    for number, line in enumerate(lines if everything else lines[:_SHOWN], 1):
        yield Line(depth + 1, str(number), show(line, everything))
    if not everything and len(lines) > _SHOWN:
        yield Line(depth + 1, "...", note=f"{len(lines) - _SHOWN} more; --all shows every line")


def _holder_lines(
    name: str, value: Any, rules: Rules, everything: bool, depth: int
) -> Iterator[Line]:
    if isinstance(value, Structure):
        inner = _lines(f"{name}.content", value.content, rules, everything, depth=depth)
        first = next(inner)
        what = "unclaimed" if isinstance(value.content, bytes) else first.note
        yield replace(first, note=f"{what} at byte {value.address}")
        yield from inner
    elif isinstance(value, Record):
        block = rules[type(value)].name if type(value) in rules else "skipped"
        yield Line(depth, name or block, note=block if name and name != block else "")
        for key, child in fields_of(value):
            if everything or not (isinstance(child, bytes) and not child):
                yield from _lines(
                    key, child, rules, everything, rules_of(rules, value, key), depth + 1
                )
    else:
        yield Line(depth, name, note=describe(value))
        cut = not everything and len(value) > LONG_LIST
        shown = (
            len(value) if not cut else LONG_LIST if isinstance(glance(value, 0), Structure) else 1
        )
        for index in range(shown):
            yield from _lines(
                f"[{index}]", glance(value, index), rules, everything, depth=depth + 1
            )
        if cut:
            yield Line(depth + 1, "...", note=f"{len(value) - shown} more; give a path, or --all")
