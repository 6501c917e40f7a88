"""The class of a format's documents, put together from its spec and its parts."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from importlib.util import find_spec
from typing import TYPE_CHECKING, Any, cast

from radarcodec._bytes.source import Source
from radarcodec._catalogue.listing import SHIPPED, shipped
from radarcodec._document.base import Document
from radarcodec._format import Format
from radarcodec._volume import Volume
from radarcodec.runtime.findings import Finding

if TYPE_CHECKING:
    from radarcodec.runtime.binary.codec import Parsed
    from radarcodec.runtime.tree.schema import Schema


def document_class(format: Format) -> type[Document[Any]]:
    # Kept on the format, so that it goes when a module that was loaded by its path does.
    if "_document_class" not in vars(format):
        vars(format)["_document_class"] = _assembled(format)
    kind: type[Document[Any]] = vars(format)["_document_class"]
    return kind


def _assembled(format: Format) -> type[Document[Any]]:
    bases = [format.document] if format.document else []
    if not hasattr(format.document, "format"):
        is_tree = find_spec(f"{format._package.__name__}.views") is not None
        bases.append(_tree_class(format) if is_tree else _binary_class(format))
    parts: dict[str, Any] = (
        {"_read_volumes": staticmethod(format._part("volume"))} if format.volume else {}
    )
    if format.update:
        parts["_update_part"] = staticmethod(partial(format._part, "update"))
    if format.reindex:
        parts["_reindex_part"] = staticmethod(partial(format._part, "reindex"))
    if format.check:
        parts["_further_findings"] = lambda self, *_: iter(format._part("check")(self))
    if format.left_behind:
        parts |= _left_behind_methods(format)
    if format.details:
        parts["_summary"] = lambda self: format._part("details")(self)
    return type(bases[0].__name__, tuple(bases), {"__module__": bases[0].__module__, **parts})


def _left_behind_methods(format: Format) -> dict[str, Any]:
    """One call gives both lists, and the second is asked for right after the first."""

    def data(document: Document[Any], _: object) -> Any:
        lost, vars(document)["_items_left_behind"] = format._part("left_behind")(document)
        return iter(lost)

    def metadata(document: Document[Any]) -> Any:
        lost = vars(document).pop("_items_left_behind", None)
        return iter(format._part("left_behind")(document)[1] if lost is None else lost)

    return {"_beyond_volume": data, "_metadata_beyond_volume": metadata}


def is_profile(format: Format) -> bool:
    """Its files open as another format's, so it is only a standard to write and validate by."""
    return getattr(format.document, "format", format.name) != format.name


def _binary_class(own: Format) -> type[Document[Any]]:
    # Each kind of document is loaded only for a format of that kind.
    from radarcodec._document.binary.document import BinaryDocument

    class OfSpec(BinaryDocument[Any]):
        format = own.name
        _codec = own._module("layout").CODEC

        @classmethod
        def _package(cls) -> str:
            return own._package.__name__

    if not hasattr(own._package, "_REFINES"):
        return OfSpec
    base = cast("type[BinaryDocument[Any]]", document_class(shipped(own._package._REFINES)))

    class Refinement(OfSpec):
        def _as_base(self) -> BinaryDocument[Any]:
            """The same bytes as the shipped format, whose meaning the spec leaves as it is."""
            known = base._codec.options
            options = {name: value for name, value in self._options.items() if name in known}
            return base(Source(memoryview(self.to_bytes())), self._salvage, options)

        def volumes(self, **options: Any) -> Iterator[Volume]:
            if own.volume:
                return super().volumes(**options)
            return _on_behalf_of(self, self._as_base()).volumes(**options)

        @contextmanager
        def _holder_of(self, number: int) -> Iterator[tuple[Document[Any], int]]:
            if own.volume or own.update:
                yield self, number
                return
            document = self._as_base()._editable_copy(self.to_bytes())
            with document._holder_of(number) as found:
                yield found
            self._restore(document.to_bytes())

        def _summary(self) -> dict[str, object]:
            return self._as_base()._summary()

        def _further_findings(self, parsed: Parsed[Any]) -> Iterator[Finding]:
            document = self._as_base()
            return document._further_findings(document._current())

    return Refinement


def _tree_class(own: Format) -> type[Document[Any]]:
    from radarcodec._document.tree.document import TreeDocument

    schema: Schema = own._module("views").SCHEMA
    extends: str | None = getattr(own._package, "_EXTENDS", None)
    base: type[TreeDocument[Any]] = _shipped_like(schema, extends)
    inherits = extends and not own.volume
    inherits = inherits and _packings(base._schema(base.format)) <= _packings(schema)

    class OfSpec(TreeDocument[Any]):
        format = own.name
        _profiles = (own.name,)
        _containers = base._containers
        _classic_file = staticmethod(base._classic_file)

        @classmethod
        def _schema(cls, profile: str) -> Schema:
            return schema

        def volumes(self, **options: Any) -> Iterator[Volume]:
            if inherits:
                return _on_behalf_of(self, base(self._source, self._container)).volumes(**options)
            return super().volumes(**options)

        @contextmanager
        def _holder_of(self, number: int) -> Iterator[tuple[Document[Any], int]]:
            if own.update or not inherits:
                yield self, number
                return
            document = base._read(self._source.holding(self.to_bytes()), False, {})
            yield document, number
            self._restore(document.to_bytes())

    return OfSpec


def _on_behalf_of(extension: Document[Any], base: Document[Any]) -> Document[Any]:
    """So that saving the extension warns of changes to the volumes that its base gives."""
    vars(base)["_handed_out"] = extension._handed_out
    return base


def _shipped_like(schema: Schema, extends: str | None) -> Any:
    """Its base, or else the first format in the same container, which knows how to store it."""
    if extends:
        return document_class(shipped(extends))
    classes: Iterator[Any] = map(document_class, map(shipped, SHIPPED))
    trees = (kind for kind in classes if hasattr(kind, "_schema"))
    return next(kind for kind in trees if kind._schema(kind.format).container == schema.container)


def _packings(schema: Schema) -> set[tuple[str, ...]]:
    return {
        (name, rule.scale.text, rule.offset.text, *(code.text for _, code in rule.special))
        for name, layout in schema.layouts.items()
        if (rule := layout.packing)
    }
