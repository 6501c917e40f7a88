"""What the commands need from a family of formats: the binary ones, or the trees."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from importlib import import_module
from typing import Any, Protocol

from radarcodec import Document
from radarcodec._catalogue.opening import reader_of
from radarcodec._catalogue.own_formats import KINDS
from radarcodec._document.rows import Difference, Line

# Each module has a `FAMILY`.
FAMILIES = {
    "wsr98d": "radarcodec_tools.cli.binary.family",
    "chill": "radarcodec_tools.cli.binary.family",
    "uf": "radarcodec_tools.cli.binary.family",
    "netcdf3": "radarcodec_tools.cli.binary.family",
    "odim": "radarcodec_tools.cli.tree.family",
    "cfradial1": "radarcodec_tools.cli.tree.family",
    "cfradial2": "radarcodec_tools.cli.tree.family",
}


class Family(Protocol):
    def outline(self, document: Document[Any], path: str, everything: bool) -> Iterator[Line]:
        """The tree below `path`; long lists are shortened unless `everything` is set."""

    def to_json(self, document: Document[Any]) -> dict[str, Any]:
        """The family's keys of a lossless dump, beside `radarcodec_dump` and `format`."""

    def from_json(self, format: str, dump: dict[str, Any]) -> bytes:
        """The file that `to_json` described."""

    def assign(self, document: Document[Any], edits: Sequence[tuple[str, str]]) -> None:
        """Set each path to a value as the user typed it."""

    def differences(self, left: Document[Any], right: Document[Any]) -> Iterator[Difference]: ...

    def round_trip(self, document: Document[Any]) -> tuple[bool, str]:
        """Rebuild from values; say whether the format's promise held, and in what words."""

    def sample(self, format: str) -> bytes:
        """A file that holds the synthetic storm."""


def family_of(format: str) -> Family:
    if format not in FAMILIES and format not in KINDS:
        reader_of(format)
    module = FAMILIES.get(format) or f"radarcodec_tools.cli.{KINDS[format]}.family"
    family: Family = import_module(module).FAMILY
    return family
