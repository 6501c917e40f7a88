"""What the documents of both generations share."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import Any

from radarcodec._document.tree.document import Root, TreeDocument
from radarcodec.formats._cfradial.volume.empty_gates import Loans
from radarcodec.formats._cfradial.volume.metadata import unread
from radarcodec.formats._cfradial.volume.rays import RayGroup
from radarcodec.runtime.findings import Finding
from radarcodec.runtime.tree.views import GroupView


class CfDocument(TreeDocument[Root]):
    @staticmethod
    def _classic_file() -> Any:
        # A netCDF-4 file does not wait for the classic codec.
        from radarcodec.formats._cfradial.classic import ClassicFile

        return ClassicFile

    @cached_property
    def _loans(self) -> Loans:
        return Loans()

    @property
    def root(self) -> Root:
        self._loans.settle()
        return super().root

    def to_bytes(self, rebuild: bool = False) -> bytes:
        self._loans.settle()
        return super().to_bytes(rebuild)

    @abstractmethod
    def _sweep_rays(self) -> list[tuple[RayGroup, slice]]:
        """Where each sweep's rays are."""

    def _read_view(self) -> GroupView:
        """The root as `volume` sees it."""
        return self.root

    def _further_findings(self, checked: GroupView) -> Iterator[Finding]:
        for rays, rows in self._sweep_rays():
            for rule, path, message in rays.times.doubts(rows):
                if rule == "unknown":
                    yield Finding("warning", path, "unknown_time", message, affects_reading=True)

    def _beyond_volume(self, options: Mapping[str, Any]) -> Iterator[str]:
        names = unread(self._read_view(), self.volume(**options))
        return (f"the variable {name}" for name, is_data in names.items() if is_data)

    def _metadata_beyond_volume(self) -> Iterator[str]:
        names = unread(self._read_view(), self.volume())
        return (name for name, is_data in names.items() if not is_data)
