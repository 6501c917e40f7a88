"""The Format of a user's spec or module, whether it is given directly or registered."""

from __future__ import annotations

import os
import sys
from collections.abc import Callable
from functools import cache, cached_property, lru_cache
from importlib.util import module_from_spec, spec_from_file_location
from types import ModuleType
from typing import Any, TypeAlias
from zlib import crc32

from radarcodec._format import Format, is_generated, load_spec
from radarcodec._volume import Volume
from radarcodec.runtime.errors import RadarCodecError

SpecLike: TypeAlias = "str | os.PathLike[str] | ModuleType | Format"

ENTRY_POINTS = "radarcodec.formats"


class SpecPath(str):
    """The path of a spec or a module, in the place of a format's name. A process loads it once."""

    @cached_property
    def loaded(self) -> Format:
        return format_from(str(self))

    def __reduce__(self) -> tuple[type, tuple[str]]:
        return SpecPath, (str(self),)


def format_from(spec: SpecLike) -> Format:
    if isinstance(spec, SpecPath):
        return spec.loaded
    if isinstance(spec, str | os.PathLike):
        path = os.fspath(spec)
        return _of_file(path) if path.endswith(".py") else _of_imported(load_spec(path))
    if isinstance(spec, Format):
        return spec
    if not _defines_format(spec):
        raise TypeError(f"expected a spec's path or the package generated from it, not {spec!r}")
    return _of_imported(spec)


def _defines_format(module: object) -> bool:
    has_value = isinstance(getattr(module, "FORMAT", None), Format)
    return has_value or hasattr(module, "SPEC") or is_generated(module)


def _of_module(module: Any) -> Format:
    """It has `FORMAT`; or it has `SPEC` or is generated, and may have `volume(root, **options)`."""
    if isinstance(found := getattr(module, "FORMAT", None), Format):
        return found
    spec = getattr(module, "SPEC", module)
    of_root: Callable[..., Volume] | None = getattr(module, "volume", None)
    if of_root is None:
        return Format(spec)
    return Format(spec, volume=lambda document, **options: of_root(document.root, **options))


_of_imported = cache(_of_module)


def _of_file(path: str) -> Format:
    with open(path, "rb") as file:
        source = file.read()
    place = os.path.abspath(path)
    found = spec_from_file_location(f"_radarcodec_format_{crc32(os.fsencode(place)):08x}", place)
    assert found is not None
    # Dataclasses and pickle look a class's module up by its name.
    module = sys.modules[found.name] = module_from_spec(found)
    # It may import what lies beside it, now or later. Coming last, the folder hides nothing.
    if (folder := os.path.dirname(place)) not in sys.path:
        sys.path.append(folder)
    try:
        exec(compile(source, place, "exec"), vars(module))
        if not _defines_format(module):
            raise RadarCodecError(f"{path} has neither FORMAT, which is a Format, nor SPEC")
        format = _of_module(module)
        _ = format.name  # A mistake in the spec shows now.
        return format
    except RadarCodecError:
        raise
    except Exception as error:
        # It is the user's code, which can fail in any way.
        raise RadarCodecError(f"cannot load {path}: {type(error).__name__}: {error}") from error


def entry_points() -> dict[str, Any]:
    """By name. Finding them takes milliseconds, so the first formats never ask."""
    return _entry_points_while(tuple(map(_state_of, sys.path)))


def _state_of(folder: str) -> tuple[str, int]:
    """It changes when a package is installed there, or removed."""
    try:
        return os.path.abspath(folder), os.stat(folder or ".").st_mtime_ns
    except OSError:
        return folder, 0


@lru_cache(maxsize=1)
def _entry_points_while(folders: object) -> dict[str, Any]:
    from importlib import metadata

    return {entry.name: entry for entry in metadata.entry_points(group=ENTRY_POINTS)}


@cache
def registered(name: str, target: str) -> Format:
    try:
        format = format_from(entry_points()[name].load())
        own_name = format.name
    except Exception as error:
        # It is another package's code, which can fail in any way.
        problem = f"cannot load the format {name!r} that {target} registers: {error}"
        raise RadarCodecError(problem) from error
    if name != own_name:
        problem = f"{target} is registered as {name!r}, but its spec is named {own_name!r}"
        raise RadarCodecError(problem)
    return format
