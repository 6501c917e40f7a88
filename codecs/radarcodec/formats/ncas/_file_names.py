"""The names of NCAS-Radar files."""

from __future__ import annotations

import os
import re
from dataclasses import asdict, dataclass
from datetime import datetime
from pathlib import PurePath
from typing import Self

from radarcodec.runtime.errors import RadarCodecError
from radarcodec_generated.ncas.schema import SCHEMA

_FORMAT = SCHEMA.formats["file_name"]


@dataclass(frozen=True, kw_only=True)
class FileName:
    """The parts of a name. `str()` composes it."""

    instrument: str
    platform: str
    date: str
    """YYYYMMDD, or only the year or the year and month."""
    time: str = ""
    """hhmmss, or only the hour or the hour and minute."""
    scan: str
    options: tuple[str, ...] = ()
    version: str
    """Without its v."""

    def __post_init__(self) -> None:
        object.__setattr__(self, "options", tuple(self.options))
        if _parts(str(self)) != asdict(self):
            raise RadarCodecError(
                expected=f"parts without _ or / that make {_FORMAT.doc}", found=repr(self)
            )
        moment = self.date + "0101"[len(self.date) - 4 :] + self.time.ljust(6, "0")
        try:
            datetime.strptime(moment, "%Y%m%d%H%M%S")
        except ValueError:
            raise RadarCodecError(
                expected="a real date and time", found=f"{self.date} {self.time}".strip()
            ) from None

    @classmethod
    def parse(cls, path: str | os.PathLike[str]) -> Self:
        name = PurePath(path).name
        parts = _parts(name)
        if parts is None:
            raise RadarCodecError(expected=_FORMAT.doc, found=repr(name))
        return cls(**parts)  # type: ignore[arg-type]

    def __str__(self) -> str:
        parts = asdict(self) | {"options": "_".join(self.options)}

        def optional(found: re.Match[str]) -> str:
            return found[1] if parts[found[2]] else ""

        return re.sub(r"\[([^{]*\{(\w+)\})\]", optional, _FORMAT.template).format(**parts)


def _parts(name: str) -> dict[str, str | tuple[str, ...]] | None:
    found = _FORMAT.match(name)
    return found and {**found.groupdict(""), "options": tuple(found["options"].split("_")[1:])}
