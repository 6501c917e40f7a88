"""What the commands do with a document of any binary spec."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from importlib import import_module
from typing import Any

import numpy as np

import radarcodec as rc
from radarcodec._bytes.source import Source
from radarcodec._catalogue.opening import reader_of
from radarcodec._document.binary import json_dump as json_tree
from radarcodec._document.binary.differences import compare
from radarcodec._document.binary.document import BinaryDocument, BinaryReader
from radarcodec._document.binary.outline import outline, rules_of
from radarcodec._document.binary.paths import resolve
from radarcodec._document.binary.typed_values import parse_value
from radarcodec.runtime.binary.records import Skipped, describe, identical
from radarcodec.runtime.errors import within
from radarcodec_tools.cli.family import Difference, Line


def _binary(document: rc.Document[Any]) -> BinaryDocument[Any]:
    assert isinstance(document, BinaryDocument)
    return document


def _block_names(kind: type[BinaryDocument[Any]]) -> dict[type, str]:
    return {record: rules.name for record, rules in kind._rules().items()} | {Skipped: "$skipped"}


class BinaryFamily:
    def outline(self, document: rc.Document[Any], path: str, everything: bool) -> Iterator[Line]:
        rules = _binary(document)._rules()
        if not path:
            yield from outline("", document.root, rules, everything)
        for place in resolve(document.root, path, rules) if path else ():
            field = rules_of(rules, place.record, place.field)
            # An array that is asked for by name is shown whole.
            whole = everything or isinstance(place.value, np.ndarray)
            yield from outline(place.path, place.value, rules, whole, field)

    def to_json(self, document: rc.Document[Any]) -> dict[str, Any]:
        binary = _binary(document)
        return {
            "options": binary._options,
            "salvage": binary._salvage,
            "root": json_tree.encode(binary.root, _block_names(type(binary))),
        }

    def from_json(self, format: str, dump: dict[str, Any]) -> bytes:
        reader = reader_of(format)
        assert isinstance(reader, BinaryReader)
        options = dump.get("options", {})
        if (
            "root" not in dump
            or dump.keys() - {"root", "options", "salvage"}
            or not isinstance(options, dict)
        ):
            expected = "the keys root, options (an object) and salvage"
            raise rc.RadarCodecError(expected=expected, found=", ".join(dump) or "none")
        classes: dict[str, Any] = {
            name: record for record, name in _block_names(reader.document).items()
        }
        root = json_tree.decode(dump["root"], classes)
        if not reader.document._codec.is_root(root):
            raise rc.RadarCodecError(path="root", expected="a whole file", found=describe(root))
        nothing = Source(memoryview(bytearray()))
        return reader.document(nothing, dump.get("salvage") is True, options, root).to_bytes()

    def assign(self, document: rc.Document[Any], edits: Sequence[tuple[str, str]]) -> None:
        rules = _binary(document)._rules()
        doubtful = []
        for path, typed in edits:
            for place in resolve(document.root, path, rules):
                try:
                    value = parse_value(place, rules_of(rules, place.record, place.field), typed)
                except rc.RadarCodecError as error:
                    raise within(error, place.path) from None
                place.put(value)
                if place.field in place.record._recomputed:
                    doubtful.append((place, value))
        if doubtful:
            document.to_bytes()
        for place, value in doubtful:
            if not identical(place.value, value):
                problem = (
                    f"it follows from the content, which makes it {place.value}; it cannot be set"
                )
                raise rc.RadarCodecError(problem, path=place.path)

    def differences(self, left: rc.Document[Any], right: rc.Document[Any]) -> Iterator[Difference]:
        return compare(_binary(left), _binary(right))

    def round_trip(self, document: rc.Document[Any]) -> tuple[bool, str]:
        original = np.asarray(document._source.data)
        rebuilt = np.frombuffer(document.to_bytes(rebuild=True), np.uint8)
        shared = min(len(original), len(rebuilt))
        differs = original[:shared] != rebuilt[:shared]
        if len(original) == len(rebuilt) and not differs.any():
            return True, f"identical, {len(rebuilt)} bytes rebuilt from values"
        first = int(differs.argmax()) if differs.any() else shared
        return False, f"differs from byte {first}; {len(rebuilt)} bytes rebuilt of {len(original)}"

    def sample(self, format: str) -> bytes:
        return rc.new(import_module(f"radarcodec_tools.samples.{format}").sample()).to_bytes()


FAMILY = BinaryFamily()
