"""Formats from outside this package: a user's spec, or one that another package registers."""

from __future__ import annotations

import os
import sys
from collections.abc import Callable, Iterator
from functools import cache, cached_property
from importlib import import_module
from importlib.util import find_spec
from types import ModuleType
from typing import TYPE_CHECKING, Any, TypeAlias

from radarcodec._volume import Volume
from radarcodec.runtime.errors import RadarCodecError

if TYPE_CHECKING:
    from radarcodec._catalogue.opening import Reader

SpecLike: TypeAlias = "str | os.PathLike[str] | ModuleType"
MakeVolume: TypeAlias = Callable[..., Volume]

ENTRY_POINTS = "radarcodec.formats"
# Each module has `own_reader(package, make_volume)`.
_READERS = {"binary": "radarcodec._catalogue.own_binary", "tree": "radarcodec._catalogue.own_tree"}

KINDS: dict[str, str] = {}
"""The vocabulary of each such format that has been used, by its name."""


def load_spec(path: str | os.PathLike[str]) -> ModuleType:
    """Compile a spec in memory, into the package that `radarcodec generate` would write."""
    package: ModuleType = import_module("radarcodec_tools.compiler.in_memory").load(path)
    return package


class SpecPath(str):
    """A spec's path, in the place of a format's name. It compiles once in each process."""

    @cached_property
    def package(self) -> ModuleType:
        return load_spec(self)

    def __reduce__(self) -> tuple[type, tuple[str]]:
        return SpecPath, (str(self),)


def package_from(spec: SpecLike) -> ModuleType:
    if isinstance(spec, SpecPath):
        return spec.package
    if isinstance(spec, str | os.PathLike):
        return load_spec(spec)
    if not hasattr(spec, "_SPEC_KIND"):
        raise TypeError(f"expected a spec's path or the package generated from it, not {spec!r}")
    return spec


@cache
def reader_for(package: ModuleType, make_volume: MakeVolume | None = None) -> Reader:
    KINDS[package._SPEC_NAME] = package._SPEC_KIND
    reader: Reader = import_module(_READERS[package._SPEC_KIND]).own_reader(package, make_volume)
    return reader


def no_sweeps(format: str) -> RadarCodecError:
    advice = "for those, register it with a `volume` function"
    return RadarCodecError(f"the {format} spec gives fields, not sweeps; {advice}")


def package_of(format: str) -> str:
    """The name of the generated package of any format, or of a SpecPath."""
    if isinstance(format, SpecPath):
        return format.package.__name__
    if find_spec(shipped := f"radarcodec_generated.{format}"):
        return shipped
    return registered_format(format)[1].__name__


def registered() -> dict[str, Any]:
    """Entry points by name. Finding them takes milliseconds, so shipped formats never ask."""
    from importlib.metadata import entry_points

    return {entry.name: entry for entry in entry_points(group=ENTRY_POINTS)}


@cache
def _load_entry(name: str, target: str) -> tuple[Any, ModuleType]:
    try:
        module = registered()[name].load()
        package = package_from(getattr(module, "SPEC", module))
        reader_for(package, getattr(module, "volume", None))
    except Exception as error:
        # It is another package's code, which can fail in any way.
        problem = f"cannot load the format {name!r} that {target} registers: {error}"
        raise RadarCodecError(problem) from error
    if name != package._SPEC_NAME:
        problem = f"{target} is registered as {name!r}, but its spec is named"
        raise RadarCodecError(f"{problem} {package._SPEC_NAME!r}")
    return module, package


def registered_format(name: str) -> tuple[Any, ModuleType]:
    """What an entry point names, and its generated package."""
    return _load_entry(name, registered()[name].value)


def registered_reader(name: str) -> Reader:
    module, package = registered_format(name)
    return reader_for(package, getattr(module, "volume", None))


def registered_readers(failures: list[str]) -> Iterator[Reader]:
    """One package that fails to load must not hide the formats of the others."""
    for name in sorted(registered()):
        try:
            yield registered_reader(name)
        except RadarCodecError as error:
            failures.append(str(error))


def reader_of_root(root: object) -> Reader | None:
    package = sys.modules.get(type(root).__module__.rpartition(".")[0])
    if package is None or not hasattr(package, "_SPEC_KIND"):
        return None
    name = package._SPEC_NAME
    if name in registered() and registered_format(name)[1] is package:
        return registered_reader(name)
    return reader_for(package)
