"""The document of a binary spec that this package does not ship."""

from __future__ import annotations

from collections.abc import Iterator
from importlib import import_module
from types import ModuleType
from typing import Any

from radarcodec._bytes.source import Source
from radarcodec._catalogue.opening import reader_of
from radarcodec._catalogue.own_formats import MakeVolume, no_sweeps
from radarcodec._document.binary.document import BinaryDocument, BinaryReader
from radarcodec._volume import Volume
from radarcodec.runtime.binary.codec import Parsed
from radarcodec.runtime.findings import Finding


def own_reader(package: ModuleType, make_volume: MakeVolume | None) -> BinaryReader:
    base: str | None = getattr(package, "_REFINES", None)

    class OwnDocument(BinaryDocument[Any]):
        _codec = import_module(f"{package.__name__}.layout").CODEC

        @classmethod
        def _package(cls) -> str:
            return package.__name__

        def _as_base(self) -> BinaryDocument[Any]:
            """The same bytes as the shipped format, whose meaning the spec leaves as it is."""
            if base is None:
                raise no_sweeps(self.format)
            reader = reader_of(base)
            assert isinstance(reader, BinaryReader)
            known = reader.document._codec.options
            options = {name: value for name, value in self._options.items() if name in known}
            return reader.document(Source(memoryview(self.to_bytes())), self._salvage, options)

        def volume(self, **options: Any) -> Volume:
            if make_volume is not None:
                return self._traced(make_volume(self.root, **options))
            return self._as_base().volume(**options)

        def volumes(self, **options: Any) -> Iterator[Volume]:
            if make_volume is not None:
                return super().volumes(**options)
            return self._as_base().volumes(**options)

        def _summary(self) -> dict[str, object]:
            return self._as_base()._summary() if base else {}

        def _further_findings(self, parsed: Parsed[Any]) -> Iterator[Finding]:
            if base is not None:
                shipped = self._as_base()
                yield from shipped._further_findings(shipped._current())

    return BinaryReader(OwnDocument)
