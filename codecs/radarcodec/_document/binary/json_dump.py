"""Records as JSON that loses nothing, and back."""

from __future__ import annotations

import base64
import math
import re
import struct
from collections.abc import Mapping
from typing import Any

import numpy as np

from radarcodec.runtime.binary.checks import Rules
from radarcodec.runtime.binary.codec import Codec
from radarcodec.runtime.binary.records import Record, Skipped, describe, fields_of, glance, is_list
from radarcodec.runtime.binary.spelt import RawFloat, RawInt, spelt_as
from radarcodec.runtime.binary.text import RawText
from radarcodec.runtime.errors import RadarCodecError, suggest, within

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
        return value
    if BLOCK in value:
        return _decode_record(value, classes)
    try:
        return _decode_leaf(value)
    except (ValueError, TypeError, OverflowError, struct.error) as error:
        raise RadarCodecError(f"cannot read this value ({error})") from None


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
        raise RadarCodecError(f"a {block} has no field {name!r}; {suggest(name, known)}")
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
            kept.raw = bytes.fromhex(digits)
            return kept
        case {"number": int() | float() as number, "stored_number": stored, "hex": str(digits)} if (
            len(value) == 3 and not isinstance(number, bool)
        ):
            return spelt_as(number, bytes.fromhex(digits)) if number == stored else number
        case {"shape": list(shape), "columns": dict(columns)} if len(value) == 2:
            return _interleaved(shape, {name: _decode_leaf(own) for name, own in columns.items()})
        case {"hex": str(digits)} if len(value) == 1:
            return bytes.fromhex(digits)
        case {"float64": str(digits)} if len(value) == 1:
            return struct.unpack(">d", bytes.fromhex(digits))[0]
        case {"characters": str(text)} if len(value) == 1:
            return np.frombuffer(text.encode(), "S1")
        case {"dtype": str(dtype), "shape": list(shape)} if len(value) == 3 and _DTYPE.fullmatch(
            dtype
        ):
            if "base64" in value:
                content = base64.b64decode(value["base64"], validate=True)
                return np.frombuffer(content, dtype).reshape(shape)
            if "values" in value:
                # Left in a wide type, so that the builder can name a value that does not fit.
                exact = dtype.endswith("u8") and all(type(item) is int for item in value["values"])
                return np.array(value["values"], dtype if exact else None).reshape(shape)
    found = f"the keys {describe(tuple(value))}"
    raise RadarCodecError(
        expected=f"a record with {BLOCK!r}, or a value as dump writes it", found=found
    )


def _interleaved(shape: list[int], columns: dict[str, Any]) -> Any:
    if any(np.shape(column) != tuple(shape) for column in columns.values()):
        raise ValueError(f"each column must be an array shaped {shape}")
    array = np.empty(shape, [(name, np.asarray(own).dtype) for name, own in columns.items()])
    for name, column in columns.items():
        array[name] = column
    return array
