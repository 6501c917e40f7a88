"""Records as JSON that loses nothing, and back."""

from __future__ import annotations

import base64
import math
import re
import struct
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

import numpy as np

from radarcodec._document import json_values
from radarcodec.runtime.binary.checks import Rules
from radarcodec.runtime.binary.codec import Codec
from radarcodec.runtime.binary.records import Record, Skipped, describe, fields_of, glance, is_list
from radarcodec.runtime.binary.spelt import RawFloat, RawInt, spelt_as
from radarcodec.runtime.binary.text import RawText
from radarcodec.runtime.errors import RadarCodecError, suggest, with_article, within

BLOCK = "$block"
_DTYPE = re.compile(r"[<>|]([iu][1248]|f[48]|S1)")
# Longer arrays are base64, which is a third of the size and keeps every NaN.
_MOST_LISTED = 16


def block_names(rules: Rules) -> dict[type, str]:
    return {record: own.name for record, own in rules.items()} | {Skipped: "$skipped"}


def root_from(dump: dict[str, Any], codec: Codec[Any], rules: Rules) -> Record:
    unknown = dump.keys() - {"root", "options", "salvage"}
    if "root" not in dump or unknown or not isinstance(dump.get("options", {}), dict):
        expected = "the keys root, options (an object) and salvage"
        raise RadarCodecError(expected=expected, found=", ".join(dump) or "none")
    classes: dict[str, Any] = {name: record for record, name in block_names(rules).items()}
    root: Record = decode(dump["root"], classes)
    if not codec.is_root(root):
        raise RadarCodecError(path="root", expected="a whole file", found=describe(root))
    return root


def encode(value: Any, names: Mapping[type, str]) -> Any:
    if isinstance(value, Record):
        fields = {name: encode(inner, names) for name, inner in fields_of(value)}
        return {BLOCK: names[type(value)], **fields}
    if is_list(value):
        return [encode(glance(value, index), names) for index in range(len(value))]
    if isinstance(value, np.ndarray) and value.dtype.names is not None:
        columns = {name: _encode_array(value[name]) for name in value.dtype.names}
        return {"shape": list(value.shape), "columns": columns}
    if isinstance(value, np.ndarray):
        return _encode_array(value)
    if isinstance(value, RawInt | RawFloat):
        return {"number": value * 1, "stored_number": value * 1, "hex": value.raw.hex()}
    if isinstance(value, RawText):
        return {"text": str(value), "stored_text": str(value), "hex": value.raw.hex()}
    if isinstance(value, bytes):
        return {"hex": value.hex()}
    if isinstance(value, float) and not math.isfinite(value):
        return {"float64": struct.pack(">d", value).hex()}
    return value


def _encode_array(array: Any) -> dict[str, Any]:
    head = {"dtype": array.dtype.str, "shape": list(array.shape)}
    if array.dtype.kind == "S":
        if array.ndim == 1 and array.tobytes().isascii():
            return {"characters": array.tobytes().decode()}
    elif array.size <= _MOST_LISTED and np.isfinite(array).all():
        return {**head, "values": array.ravel().tolist()}
    return {**head, "base64": base64.b64encode(array.tobytes()).decode()}


def decode(value: Any, classes: Mapping[str, type[Record]]) -> Any:
    if isinstance(value, list):
        return [_decode_at(f"[{index}]", item, classes) for index, item in enumerate(value)]
    if isinstance(value, bool):
        raise RadarCodecError(expected="a number, text or object", found=str(value).lower())
    if isinstance(value, float) and math.isinf(value):
        raise RadarCodecError(expected="a number that fits a float", found="a larger one")
    if not isinstance(value, dict):
        return _number(value)
    if BLOCK in value:
        return _decode_record(value, classes)
    return _decode_leaf(value)


def _number(value: Any) -> Any:
    """A whole float suits a field of either kind, unless that would lose the sign of a zero."""
    return value if str(value) == "-0.0" else json_values.whole(value)


def _decode_at(step: str, value: Any, classes: Mapping[str, type[Record]]) -> Any:
    try:
        return decode(value, classes)
    except RadarCodecError as error:
        raise within(error, step) from None


def _decode_record(value: dict[str, Any], classes: Mapping[str, type[Record]]) -> Record:
    block = str(value[BLOCK])
    if block not in classes:
        raise RadarCodecError(f"unknown block {block!r}; {suggest(block, classes)}")
    known = classes[block].__slots__
    for name in value.keys() - {BLOCK, *known}:
        raise RadarCodecError(
            f"{with_article(block)} has no field {name!r}; {suggest(name, known)}"
        )
    for name in known:
        if name not in value and name not in classes[block]._unstored:
            raise RadarCodecError(f"the field {name!r} is missing")
    given = (name for name in known if name in value)
    return classes[block](**{name: _decode_at(name, value[name], classes) for name in given})


def _decode_leaf(value: dict[str, Any]) -> Any:
    match value:
        case {"text": str(text), "stored_text": stored, "hex": str(digits)} if len(value) == 3:
            # The bytes stand for the stored text only, so an edit of "text" overrules them.
            if text != stored:
                return text
            kept = RawText(text)
            kept.raw = json_values.from_hex(digits)
            return kept
        case {"number": int() | float() as number, "stored_number": stored, "hex": str(digits)} if (
            len(value) == 3 and not isinstance(number, bool)
        ):
            number = _number(number)
            return spelt_as(number, json_values.from_hex(digits)) if number == stored else number
        case {"shape": list(shape), "columns": dict(columns)} if len(value) == 2:
            return _interleaved(json_values.shape_in(shape), columns)
        case {"hex": str(digits)} if len(value) == 1:
            return json_values.from_hex(digits)
        case {"float64": str(digits)} if len(value) == 1:
            if len(bits := json_values.from_hex(digits)) != 8:
                raise json_values.unlike("16 hex digits", digits)
            return struct.unpack(">d", bits)[0]
        case {"characters": str(text)} if len(value) == 1:
            return np.frombuffer(text.encode(errors="surrogatepass"), "S1")
        case {"dtype": dtype, "shape": shape} if len(value) == 3 and (
            "base64" in value or "values" in value
        ):
            return _array(dtype, json_values.shape_in(shape), value)
    expected = f"a record with {BLOCK!r}, or a value as dump writes it"
    raise json_values.unlike(expected, value)


def _array(name: object, shape: tuple[int, ...], given: dict[str, Any]) -> Any:
    if not isinstance(name, str) or not _DTYPE.fullmatch(name):
        raise json_values.unlike('a dtype such as "<i2"', name)
    dtype = np.dtype(name)
    if "base64" in given:
        content = json_values.from_base64(given["base64"])
        if len(content) % dtype.itemsize:
            expected = f"whole values of {dtype.itemsize} bytes"
            raise RadarCodecError(expected=expected, found=f"{len(content)} bytes")
        return json_values.shaped(np.frombuffer(content, dtype), shape)
    values = given["values"]
    if not isinstance(values, list) or dtype.kind == "S":
        raise json_values.unlike("a list of numbers", values)
    if values and all(isinstance(row, list) for row in values):
        values = list(np.array(values, object).flat)
    try:
        return json_values.numbers_in(values, dtype, shape)
    except RadarCodecError:
        # The field may have another type by now, so the builder judges what any type can hold.
        is_whole = all(type(json_values.whole(number)) is int for number in values)
        if is_whole and dtype.name != "uint64":
            with suppress(RadarCodecError):
                return json_values.numbers_in(values, np.dtype("i8"), shape)
        if not is_whole and dtype.itemsize < 8:
            with suppress(RadarCodecError):
                return json_values.numbers_in(values, np.dtype("f8"), shape)
        raise


def _interleaved(shape: tuple[int, ...], given: dict[str, Any]) -> Any:
    columns = {name: _decode_at(name, own, {}) for name, own in given.items()}
    for name, column in columns.items():
        if not isinstance(column, np.ndarray) or column.shape != shape:
            expected = f"an array shaped {list(shape)}"
            raise RadarCodecError(path=name, expected=expected, found=describe(column))
    array = np.empty(shape, [(name, own.dtype) for name, own in columns.items()])
    for name, column in columns.items():
        array[name] = column
    return array
