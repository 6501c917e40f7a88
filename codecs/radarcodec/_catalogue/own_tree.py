"""The document of a tree spec that this package does not ship."""

from __future__ import annotations

from importlib import import_module
from types import ModuleType
from typing import Any

from radarcodec._catalogue.opening import reader_of
from radarcodec._catalogue.own_formats import MakeVolume, no_sweeps
from radarcodec._document.tree.document import TreeDocument, TreeReader, schema_of
from radarcodec._volume import Volume
from radarcodec.runtime.tree.schema import Schema

# The shipped profiles that are no format of their own.
_FORMAT_OF = {"ncas": "cfradial1"}


def _packings(schema: Schema) -> set[tuple[str, ...]]:
    return {
        (name, rule.scale.text, rule.offset.text, *(code.text for _, code in rule.special))
        for name, layout in schema.layouts.items()
        if (rule := layout.packing)
    }


def _document_of(format: str) -> type[TreeDocument[Any]]:
    reader = reader_of(_FORMAT_OF.get(format, format))
    assert isinstance(reader, TreeReader)
    return reader._document


def own_reader(package: ModuleType, make_volume: MakeVolume | None) -> TreeReader:
    schema: Schema = import_module(f"{package.__name__}.views").SCHEMA
    extends: str | None = getattr(package, "_EXTENDS", None)
    base = _document_of(extends) if extends else None
    usual = _document_of(extends or ("odim" if schema.container == "hdf5" else "cfradial1"))

    class OwnDocument(TreeDocument[Any]):
        format = schema.name
        _profiles = (schema.name,)
        _containers = usual._containers

        @classmethod
        def _schema(cls, profile: str) -> Schema:
            return schema

        def volume(self, **options: Any) -> Volume:
            if make_volume is not None:
                return self._traced(make_volume(self.root, **options))
            if base is None or not _packings(schema_of(base.format)) <= _packings(schema):
                raise no_sweeps(self.format)
            return base(self._source, self._container).volume(**options)

    return TreeReader(OwnDocument)
