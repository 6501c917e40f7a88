"""Where a volume came from, as far as the report of a conversion needs to know."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import Any, Protocol

from radarcodec._volume.unsaved import HandedOut
from radarcodec.runtime.findings import Finding


class _Source(Protocol):
    format: str

    @property
    def _handed_out(self) -> HandedOut: ...
    def validate(self) -> list[Finding]: ...
    def _standard(self, profile: None, version: None) -> dict[str, str]: ...
    def _damage(self) -> list[Finding]: ...
    def _beyond_volume(self, options: Mapping[str, Any]) -> Iterator[str]: ...
    def _metadata_beyond_volume(self) -> Iterator[str]: ...


class Origin:
    """Each part is worked out when it is asked for, so that reading does not pay for it."""

    def __init__(self, document: _Source, options: Mapping[str, Any], number: int) -> None:
        self.format, self.number = document.format, number
        self._document, self._options = document, options

    def is_from(self, document: _Source) -> bool:
        return "_document" in vars(self) and self._document._handed_out is document._handed_out

    def options_for(self, document: _Source) -> Mapping[str, Any]:
        """Those with which the volume was read, if it was read from this document."""
        return self._options if self.is_from(document) else {}

    def note_replaced(self) -> None:
        if "_document" in vars(self):
            self._document._handed_out.replaced.add(self.number)

    @cached_property
    def standard(self) -> dict[str, str]:
        """`profile` and `version`, for a format that has them."""
        return self._document._standard(None, None)

    @cached_property
    def is_valid(self) -> bool:
        return all(finding.severity != "error" for finding in self._document.validate())

    @cached_property
    def damage(self) -> list[Finding]:
        """What salvage stepped over."""
        return self._document._damage()

    @cached_property
    def data_left_behind(self) -> list[str]:
        return list(self._document._beyond_volume(self._options))

    @cached_property
    def metadata_left_behind(self) -> list[str]:
        return list(self._document._metadata_beyond_volume())

    def __getstate__(self) -> dict[str, Any]:
        """A copy of a volume does not drag its document along."""
        parts = ("standard", "is_valid", "damage", "data_left_behind", "metadata_left_behind")
        return {name: getattr(self, name) for name in ("format", *parts)}
