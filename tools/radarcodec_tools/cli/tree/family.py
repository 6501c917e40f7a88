"""What the commands do with a document of any tree spec."""

from __future__ import annotations

import zlib
from collections.abc import Iterator, Sequence
from importlib import import_module
from typing import Any

import radarcodec as rc
from radarcodec._document.tree.document import TreeDocument
from radarcodec._document.tree.outline import outline
from radarcodec._document.tree.paths import assign
from radarcodec.runtime.containers.differences import differences
from radarcodec.runtime.containers.files import Hdf5File
from radarcodec.runtime.containers.libraries import require
from radarcodec.runtime.containers.nodes import child_path
from radarcodec_tools.cli.family import Difference, Line, family_of

_CLASSIC = "netcdf3"
_MOST_USER_BLOCK = 1 << 30


def _tree(document: rc.Document[Any]) -> TreeDocument[Any]:
    assert isinstance(document, TreeDocument)
    return document


def _classic(document: rc.Document[Any]) -> rc.Document[Any] | None:
    """The plain netCDF document under a classic file, which is a binary format."""
    return getattr(_tree(document)._container, "document", None)


def _json_tree() -> Any:
    require("h5py", "hdf5", "an HDF5 or netCDF-4 file")
    return import_module("radarcodec._document.tree.json_dump")


class TreeFamily:
    def outline(self, document: rc.Document[Any], path: str, everything: bool) -> Iterator[Line]:
        return outline(document.root, path, everything)

    def to_json(self, document: rc.Document[Any]) -> dict[str, Any]:
        if classic := _classic(document):
            return {"container": _CLASSIC, **family_of(_CLASSIC).to_json(classic)}
        file, json_tree = Hdf5File(memoryview(document.to_bytes())), _json_tree()
        superblock, user_block = file.prelude()
        prelude = {"user_block": json_tree.packed(user_block)} if user_block else {}
        return {
            "container": "hdf5",
            "superblock": superblock,
            **prelude,
            "root": json_tree.encode(file.root),
        }

    def from_json(self, format: str, dump: dict[str, Any]) -> bytes:
        container = dump.pop("container", None)
        if container == _CLASSIC:
            return family_of(_CLASSIC).from_json(_CLASSIC, dump)
        superblock = dump.get("superblock", 0)
        known = {"root", "superblock", "user_block"}
        if (
            container != "hdf5"
            or "root" not in dump
            or dump.keys() - known
            or type(superblock) is not int
        ):
            expected = (
                "the keys container (hdf5 or netcdf3), root, superblock (a number) and user_block"
            )
            raise rc.RadarCodecError(expected=expected, found=", ".join(dump) or "none")
        json_tree = _json_tree()
        try:
            user_block = (
                json_tree.unpacked(dump["user_block"], _MOST_USER_BLOCK)
                if "user_block" in dump
                else b""
            )
        except (ValueError, TypeError, zlib.error) as error:
            raise rc.RadarCodecError(str(error), path="user_block") from None
        writer = import_module("radarcodec.runtime.containers.hdf5_write")
        return bytes(writer.write_file(json_tree.decode(dump["root"]), superblock, user_block))

    def assign(self, document: rc.Document[Any], edits: Sequence[tuple[str, str]]) -> None:
        for path, typed in edits:
            assign(document.root, path, typed)

    def differences(self, left: rc.Document[Any], right: rc.Document[Any]) -> Iterator[Difference]:
        first, second = _tree(left)._container, _tree(right)._container
        if first.name != second.name:
            yield Difference("container", first.name, second.name)
        netcdf = left.root._context.schema.container == "netcdf"
        joined = (lambda path, name: f"{path}:{name}") if netcdf else child_path
        for change in differences(first.root, second.root, joined):
            yield Difference(*change)

    def round_trip(self, document: rc.Document[Any]) -> tuple[bool, str]:
        if classic := _classic(document):
            return family_of(_CLASSIC).round_trip(classic)
        content = document.to_bytes(rebuild=True)
        original, rebuilt = Hdf5File(document._source.data), Hdf5File(memoryview(content))
        for path, before, after in differences(original.root, rebuilt.root):
            return False, f"differs at {path}: {before} became {after}"
        return True, f"the same content, rebuilt from values into {len(content)} bytes"

    def sample(self, format: str) -> bytes:
        return rc.new(import_module(f"radarcodec_tools.samples.{format}").sample()).to_bytes()


FAMILY = TreeFamily()
