"""An HDF5 tree as JSON that loses nothing, and back. netCDF-4 is dumped as the HDF5 that it is."""

from __future__ import annotations

import base64
import math
import zlib
from contextlib import suppress
from dataclasses import fields, replace
from typing import Any, get_args

import numpy as np
from numpy.typing import NDArray

from radarcodec._document import json_values
from radarcodec.runtime.containers.datatypes import (
    NUMBER_TYPES,
    REFERENCE,
    DataType,
    Padding,
    Reference,
    same_values,
    text_array,
)
from radarcodec.runtime.containers.files import Hdf5File, writer
from radarcodec.runtime.containers.hdf5.elements import from_encoded
from radarcodec.runtime.containers.nodes import (
    Attribute,
    Group,
    Link,
    Member,
    NamedType,
    Storage,
    Variable,
    child_path,
)
from radarcodec.runtime.errors import RadarCodecError, suggest, within
from radarcodec.runtime.limits import check_limit

Json = dict[str, Any]

_MOST_LISTED = 1024
_MOST_USER_BLOCK = 1 << 30
_ARRAY_KEYS = (
    "type",
    "big_endian",
    "padding",
    "utf8",
    "spare",
    "hdf5_type",
    "committed",
    "shape",
    "value",
    "zlib",
)
_NODE_KEYS = (
    "attributes",
    "storage",
    "members",
    "named_type",
    "link",
    "file",
    "same_as",
    *_ARRAY_KEYS,
)
_LISTS = ("chunks", "most", "filters")
_NOT_FINITE = {"NaN": math.nan, "Infinity": math.inf, "-Infinity": -math.inf}


def packed(content: bytes) -> str:
    return base64.b64encode(zlib.compress(content)).decode()


def unpacked(text: str, most: int) -> bytes:
    inflater = zlib.decompressobj()
    with suppress(zlib.error):
        content = inflater.decompress(json_values.from_base64(text), most + 1)
        if inflater.eof and len(content) <= most:
            return content
    raise json_values.unlike(f"whole zlib data of at most {most} bytes", text)


def dump_of(content: bytes) -> Json:
    file = Hdf5File(memoryview(content))
    superblock, user_block = file.prelude()
    prelude = {"user_block": packed(user_block)} if user_block else {}
    root = _encode(file.root, "/", {})
    return {"container": "hdf5", "superblock": superblock, **prelude, "root": root}


def build_from(dump: Json) -> bytes:
    container, superblock = (
        dump.pop("container", None),
        json_values.whole(dump.get("superblock", 0)),
    )
    unknown = dump.keys() - {"root", "superblock", "user_block"}
    if container != "hdf5" or "root" not in dump or unknown or type(superblock) is not int:
        expected = (
            "the keys container (hdf5 or netcdf3), root, superblock (a number) and user_block"
        )
        raise RadarCodecError(expected=expected, found=", ".join(dump) or "none")
    try:
        user_block = unpacked(dump["user_block"], _MOST_USER_BLOCK) if "user_block" in dump else b""
    except RadarCodecError as error:
        raise within(error, "user_block") from None
    return bytes(writer("hdf5_write").write_file(decode(dump["root"]), superblock, user_block))


def _encode(member: Member, path: str, seen: dict[int, str]) -> Json:
    if isinstance(member, Link):
        return {"link": member.target} | ({"file": member.file} if member.file else {})
    if seen.setdefault(id(member), path) != path:
        return {"same_as": seen[id(member)]}
    found: Json = {}
    if isinstance(member, NamedType):
        found = {"named_type": True, **_encode_array(member.type, None)}
    elif isinstance(member, Variable):
        found = _encode_array(member.type, member.read())
    if storage := _encode_storage(member):
        found["storage"] = storage
    if member.attributes:
        found["attributes"] = {
            name: _encode_array(a.type, a.data) for name, a in member.attributes.items()
        }
    if isinstance(member, Group):
        found["members"] = {
            name: _encode(m, child_path(path, name), seen) for name, m in member.members.items()
        }
    return found


def _encode_storage(node: Group | Variable | NamedType) -> Json:
    storage = node.storage or Storage()
    found: Json = {}
    for part in fields(Storage):
        value = getattr(storage, part.name)
        if isinstance(value, np.ndarray) and isinstance(node, Variable):
            found[part.name] = _encode_array(node.type, value)
        elif value != part.default:
            found[part.name] = _text(value) if isinstance(value, bytes) else value
    return found


def _text(stored: bytes) -> str:
    return stored.decode("utf-8", "surrogateescape")


def _encode_array(type: DataType, data: NDArray[Any] | None) -> Json:
    found: Json = {"type": type.name}
    if type.encoded:
        found["hdf5_type"] = packed(type.encoded)
    options = {
        "big_endian": type.dtype.byteorder == ">" and not type.encoded,
        "padding": type.padding != "nullterm" and type.padding,
        "utf8": type.utf8,
        "committed": type.committed,
    }
    found |= {name: value for name, value in options.items() if value}
    listed = data is not None and (
        data.dtype.hasobject or (data.size <= _MOST_LISTED and _is_exact(data))
    )
    if type.name == "char":
        # Not the size, so that an edited text gets the room that it needs.
        longest = max(map(len, data.flat), default=0) if listed and data is not None else 0
        found["spare"] = type.dtype.itemsize - longest
    if data is None:
        return found | {"value": None}
    if not listed or not data.size:
        return found | {"shape": list(data.shape), "zlib": packed(data.tobytes())}
    nested = bool(data.dtype.hasobject and not type.is_text)
    return found | (
        {"shape": list(data.shape), "value": [_plain(v) for v in data.flat]}
        if nested
        else {"value": _plain(data)}
    )


def _is_exact(data: NDArray[Any]) -> bool:
    """Whether JSON's numbers and texts can stand for it; they cannot for the payload of a NaN."""
    if data.dtype.kind == "f" and data.itemsize <= 8:
        return same_values(data, np.where(np.isnan(data), np.nan, data).astype(data.dtype))
    return data.dtype.kind in "iuS"


def _plain(value: Any) -> Any:
    if isinstance(value, np.ndarray):
        return [_plain(part) for part in value] if value.ndim else _plain(value[()])
    if isinstance(value, np.void):
        return [_plain(value[name]) for name in value.dtype.names or ()]
    if isinstance(value, bytes):
        return _text(value)
    if isinstance(value, Reference):
        return {"reference": value.path}
    number = value.item() if isinstance(value, np.generic) else value
    if isinstance(number, float) and not math.isfinite(number):
        return "NaN" if math.isnan(number) else "Infinity" if number > 0 else "-Infinity"
    return number


def decode(content: object) -> Group:
    root = _decode(content, "/", {})
    if not isinstance(root, Group):
        raise RadarCodecError(path="/", expected="a group, which has the key members", found="none")
    return root


def _checked(content: object, keys: tuple[str, ...] | None) -> Json:
    if not isinstance(content, dict):
        raise json_values.unlike("an object", content)
    for key in content.keys() - set(keys or content):
        raise RadarCodecError(f"unknown key {key!r}; {suggest(key, keys or ())}")
    return content


def _decode(content: object, path: str, made: dict[str, Member]) -> Member:
    check_limit("tree_depth", path.count("/"), path)
    place = path
    try:
        given = _checked(content, _NODE_KEYS)
        if "link" in given:
            return Link(str(given["link"]), str(given.get("file", "")))
        if "same_as" in given:
            if not isinstance(given["same_as"], str) or given["same_as"] not in made:
                raise json_values.unlike("the path of an earlier member", given["same_as"])
            return made[given["same_as"]]
        node: Group | Variable | NamedType = Group()
        if "members" not in given:
            type, data = _decode_array(given)
            node = (
                NamedType() if given.get("named_type") else Variable.of(np.asarray(data), type=type)
            )
            node.type = type
        made[path] = node
        node.storage = _decode_storage(given.get("storage", {}), node)
        for name, attribute in _checked(given.get("attributes", {}), None).items():
            place = child_path(path, name)
            node.attributes[name] = Attribute(*_decode_array(_checked(attribute, _ARRAY_KEYS)))
        place = path
        if isinstance(node, Group):
            for name, member in _checked(given["members"], None).items():
                node.members[name] = _decode(member, child_path(path, name), made)
    except RadarCodecError as error:
        error.path = place + error.path if error.path[:1] in ("", "[") else error.path
        raise
    except KeyError as error:
        raise RadarCodecError(f"{error} is missing", path=place) from None
    except (ValueError, TypeError, OverflowError, AttributeError, IndexError):
        problem = "its value does not have the form that dump writes for its type"
        raise RadarCodecError(problem, path=place) from None
    return node


def _is_numbers(value: object, may_be_list: bool) -> bool:
    if isinstance(value, list):
        return may_be_list and all(_is_numbers(part, True) for part in value)
    number = json_values.whole(value)
    return value is None or (
        isinstance(number, int) and 0 <= number < 1 << (63 if may_be_list else 31)
    )


def _as_tuples(value: object) -> Any:
    return tuple(map(_as_tuples, value)) if isinstance(value, list) else json_values.whole(value)


def _decode_storage(content: object, node: Group | Variable | NamedType) -> Storage:
    given = dict(_checked(content, tuple(part.name for part in fields(Storage))))
    for name, value in given.items():
        if name not in ("fill", "comment") and not _is_numbers(value, name in _LISTS):
            raise json_values.unlike(f"whole numbers for the storage's {name}", value)
        given[name] = _as_tuples(value)
    if not isinstance(comment := given.get("comment", ""), str):
        raise json_values.unlike("text for the storage's comment", comment)
    given["comment"] = comment.encode("utf-8", "surrogateescape")
    given["filters"] = tuple((a, b, tuple(c)) for a, b, c in given.get("filters", ()))
    given |= {
        name: tuple(given[name]) for name in ("chunks", "most") if given.get(name) is not None
    }
    if "fill" in given:
        given["fill"] = _decode_array(_checked(given["fill"], _ARRAY_KEYS))[1]
    storage = Storage(**given)
    if (
        isinstance(node, Variable)
        and storage.most
        and None not in storage.most
        and not storage.chunks
    ):
        return replace(storage, most=None)  # So that its values may be edited to another shape.
    return storage


def _decode_type(given: Json) -> DataType:
    name, padding = given["type"], given.get("padding", "nullterm")
    if "hdf5_type" in given:
        return from_encoded(unpacked(given["hdf5_type"], 1 << 20))
    if not isinstance(name, str):
        raise json_values.unlike("the name of a type", name)
    if name in NUMBER_TYPES or name == "f16":
        dtype = NUMBER_TYPES.get(name, np.dtype("<f2"))
        return DataType(dtype.newbyteorder(">") if given.get("big_endian") else dtype)
    if name == "reference":
        return REFERENCE
    if name not in ("char", "string"):
        raise RadarCodecError(
            f"unknown type {name!r}; {suggest(name, [*NUMBER_TYPES, 'char', 'string'])}"
        )
    if padding not in get_args(Padding):
        raise RadarCodecError(f"unknown padding {padding!r}; {suggest(padding, get_args(Padding))}")
    spare = json_values.count_in(given.get("spare", 1), "spare to be a whole number")
    check_limit("array_bytes", spare)
    return DataType(
        np.dtype(object if name == "string" else f"S{max(spare, 1)}"),
        padding,
        bool(given.get("utf8")),
    )


def _decode_array(given: Json) -> tuple[DataType, NDArray[Any] | None]:
    type = replace(_decode_type(given), committed=str(given.get("committed", "")))
    dtype = type.dtype.base
    if "zlib" in given:
        shape = json_values.shape_in(given["shape"])
        size = math.prod(shape) * dtype.itemsize
        check_limit("array_bytes", size)
        content = bytearray(unpacked(given["zlib"], size))
        if len(content) != size:
            expected = f"{size} bytes for the shape {list(shape)}"
            raise RadarCodecError(expected=expected, found=str(len(content)))
        data = np.frombuffer(content, dtype) if size else np.zeros(0, dtype)
        return type, data.reshape(shape)
    value = given["value"]
    if value is None:
        return type, None
    if type.is_text:
        texts = np.array(value, object)
        if not all(isinstance(text, str) for text in texts.flat):
            raise json_values.unlike("text", value)
        data = text_array(
            texts, dtype if dtype.hasobject else None, max(int(given.get("spare", 1)), 0)
        )
        return replace(type, dtype=data.dtype), data
    if dtype.hasobject:
        return type, _objects(value, dtype).reshape(json_values.shape_in(given["shape"]))
    return type, _numbers(value, dtype)


def _numbers(value: Any, dtype: np.dtype[Any]) -> NDArray[Any]:
    given = np.array(value, object)
    numbers = [
        _NOT_FINITE.get(item, item) if isinstance(item, str) else item for item in given.flat
    ]
    if any(isinstance(number, list) for number in numbers):
        raise RadarCodecError(expected="an array", found="rows of unequal length")
    if dtype.kind not in "iuf":
        return np.array(numbers).astype(dtype, casting="same_kind").reshape(given.shape)
    return json_values.numbers_in(numbers, dtype, given.shape)


def _objects(items: list[Any], dtype: np.dtype[Any]) -> NDArray[Any]:
    """A 1-D array of any type that holds texts, references or lists of any length."""
    if dtype.shape:
        flat = items
        for _ in dtype.shape:
            flat = [part for item in flat for part in item]
        return _objects(flat, dtype.base).reshape(len(items), *dtype.shape)
    if dtype.names:
        return _records(items, dtype)
    if not dtype.hasobject:
        return text_array(items, dtype) if dtype.kind == "S" else _numbers(items, dtype)
    data = np.empty(len(items), dtype)
    inner: Any = dtype.metadata.get("vlen") if dtype.metadata else None
    for index, item in enumerate(items):
        if isinstance(item, dict):
            data[index] = Reference(str(item["reference"]))
        else:
            data[index] = (
                text_array(item, data.dtype).item()
                if isinstance(item, str)
                else _objects(item, np.dtype(inner))
            )
    return data


def _records(rows: list[Any], dtype: np.dtype[Any]) -> NDArray[Any]:
    data = np.zeros(len(rows), dtype)
    for column, name in enumerate(dtype.names or ()):
        data[name] = _objects([row[column] for row in rows], dtype[name])
    return data
