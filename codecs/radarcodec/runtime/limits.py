"""Sizes past which a file is refused, because a few bytes can ask for any amount of memory."""

from __future__ import annotations

import os
from dataclasses import dataclass, fields

from radarcodec.runtime.errors import RadarCodecError, suggest

VARIABLE = "RADARCODEC_LIMITS"


@dataclass(slots=True)
class Limits:
    """Assign to these to change them for the process."""

    decompressed_bytes: int = 1 << 30
    array_bytes: int = 1 << 30
    padding_bytes: int = 512 << 20
    """What one sweep's fields take as float32, beyond the gates that are stored."""
    records: int = 5_000_000
    """Of one kind, in a binary file."""
    tree_depth: int = 64
    """Of HDF5 groups, of blocks that contain themselves, and of a spec's YAML."""
    spec_values: int = 200_000
    """In a spec's YAML, with aliases expanded."""
    command_bytes: int = 8 << 30
    """The memory that a command may take for one file, on Linux."""
    command_seconds: int = 600
    """The same for CPU time."""
    shared_bytes: int = 16 << 20
    """By how much the records that pointers lead to may overlap, in all."""


LIMITS = Limits()


def apply_environment() -> None:
    """For the commands: `RADARCODEC_LIMITS=records=9000000,tree_depth=100`."""
    names = [field.name for field in fields(Limits)]
    for entry in filter(str.strip, os.environ.get(VARIABLE, "").split(",")):
        name, _, value = (part.strip() for part in entry.partition("="))
        if name not in names:
            raise RadarCodecError(f"{VARIABLE}: unknown limit {name!r}; {suggest(name, names)}")
        try:
            setattr(LIMITS, name, int(value))
        except ValueError:
            expected = f"{name}=N with a whole number"
            raise RadarCodecError(VARIABLE, expected=expected, found=repr(entry)) from None


def over_limit(name: str) -> str:
    return f"over the limit {name} (see radarcodec.limits, or {VARIABLE} for commands)"


OUT_OF_MEMORY = f"out of memory, or {over_limit('command_bytes')}"


def check_limit(name: str, amount: int, path: str = "") -> None:
    limit = getattr(LIMITS, name)
    if amount > limit:
        raise RadarCodecError(
            over_limit(name), path=path, expected=f"at most {limit}", found=str(amount)
        )
