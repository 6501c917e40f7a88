"""The one list of formats. Each is imported only when those before it have declined."""

from __future__ import annotations

from collections.abc import Iterator
from importlib import import_module

from radarcodec._catalogue import users
from radarcodec._format import Format
from radarcodec.runtime.errors import RadarCodecError, suggest

# The folders of formats/, in the order of detection.
SHIPPED = [
    "wsr98d",
    "uf",
    "chill",  # Before netCDF, because a record of 326 words also starts with "CDF\x01".
    "odim",
    "cfradial1",
    "cfradial2",
    "netcdf3",  # After CfRadial, whose classic files are netCDF too.
    "ncas",
    "rainbow",
    "chl",
    "dorade",
    "cinrad",
    "iris",
    "nexrad",
    # New formats go here, where a registered one keeps its name and its files.
    "hdf5",  # Last, because the files of other formats are HDF5 too.
]
# Those of the first release, which alone come before the registered ones.
_FIRST = SHIPPED[:8]


def shipped(name: str) -> Format:
    format: Format = import_module(f"radarcodec.formats.{name}._format").FORMAT
    return format


def is_shipped(name: str) -> bool:
    """Whether the name means a shipped format, which a registered one may have taken."""
    return name in _FIRST or (name in SHIPPED and name not in users.entry_points())


def names() -> list[str]:
    return list(dict.fromkeys([*_FIRST, *sorted(users.entry_points()), *SHIPPED]))


def formats(failures: list[str] | None = None) -> Iterator[Format]:
    """In the order of detection. A package that fails to load does not hide the others."""
    yield from map(shipped, _FIRST)
    entries = users.entry_points()
    for name in sorted(entries):
        try:
            yield users.registered(name, entries[name].value)
        except RadarCodecError as error:
            if failures is not None:
                failures.append(str(error))
    yield from (shipped(name) for name in SHIPPED if name not in _FIRST and name not in entries)


def format_named(name: str) -> Format:
    """Also takes a SpecPath."""
    if isinstance(name, users.SpecPath):
        return name.loaded
    if is_shipped(name):
        return shipped(name)
    if entry := users.entry_points().get(name):
        return users.registered(name, entry.value)
    hint = suggest(name, names())
    if name.endswith((".yaml", ".yml", ".py")):
        hint = "give a spec with --spec, or spec= in Python"
    raise RadarCodecError(f"unknown format {name!r}; {hint}")
