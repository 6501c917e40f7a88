"""What describes a format, be it shipped or a user's."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable
from dataclasses import KW_ONLY, dataclass
from functools import cached_property
from importlib import import_module
from types import ModuleType
from typing import Any

from radarcodec._volume import Volume


def load_spec(path: str | os.PathLike[str]) -> ModuleType:
    """Compile a spec in memory, into the package that `radarcodec generate` would write."""
    # The one place where the library reaches the compiler. Shipped formats never need it.
    from radarcodec_tools.compiler.in_memory import load

    return load(path)


@dataclass(frozen=True, eq=False, repr=False)
class Format:
    """A spec, and whichever parts are written by hand for it.

    A function may be given as "module:name", and is then imported when it is first needed.
    """

    spec: str | os.PathLike[str] | ModuleType
    """The spec's path, or the package generated from it."""
    _: KW_ONLY
    volume: Callable[..., Volume | Iterable[Volume]] | str | None = None
    """`volume(document, **options)` gives the file's volume, or each of them in turn."""
    write: Callable[..., Any] | str | None = None
    """`write(draft, **options)` gives the root of a new file."""
    update: Callable[..., None] | str | None = None
    """`update(document, changes)` writes changes other than those of gate values into its root."""
    suffixes: tuple[str, ...] = ()
    """The endings of its files' names, the usual one first. They choose it for writing."""
    options: tuple[str, ...] = ()
    """The keywords that `write` takes."""
    has_platforms: bool = False
    """`write` can store angles that are relative to a moving platform, and any mode."""
    file_name: Callable[..., str | None] | str | None = None
    """`file_name(volume, metadata, sweeps)` names an output, where the format prescribes that."""
    sample: Callable[..., Any] | str | None = None
    """`sample(scene)` gives a `Sample`: the root of a file, and the values that it holds."""
    check: Callable[..., Iterable[Any]] | str | None = None
    """`check(document)` gives the `Finding`s of a binary format that its spec cannot state."""
    left_behind: Callable[..., tuple[Iterable[str], Iterable[str]]] | str | None = None
    """`left_behind(document)` names the data, and the header items, that its volumes lack."""
    details: Callable[..., dict[str, object]] | str | None = None
    """`details(document)` gives further facts for `radarcodec info`."""
    reindex: Callable[..., bool] | str | None = None
    """`reindex(root, document)` mends the offsets in an edited root, and says if it changed any."""
    document: type | None = None
    """A subclass of `Document`, whose methods the format's documents gain."""

    @cached_property
    def name(self) -> str:
        package = self._package
        return getattr(package, "_SPEC_NAME", package.__name__.rpartition(".")[2])

    def __repr__(self) -> str:
        return f"<Format {self.name}>"

    @cached_property
    def _package(self) -> ModuleType:
        if isinstance(self.spec, str | os.PathLike):
            return load_spec(self.spec)
        if not is_generated(self.spec):
            problem = "expected a spec's path or the package generated from it"
            raise TypeError(f"{problem}, not {self.spec!r}")
        return self.spec

    def _module(self, name: str) -> Any:
        """One of those generated from the spec."""
        return import_module(f"{self._package.__name__}.{name}")

    def _part(self, name: str) -> Any:
        """A function by the name of its field, or None."""
        part = getattr(self, name)
        if not isinstance(part, str):
            return part
        module, _, function = part.partition(":")
        return getattr(import_module(module), function)


def is_generated(package: object) -> bool:
    is_shipped = getattr(package, "__name__", "").startswith("radarcodec_generated.")
    return is_shipped or hasattr(package, "_SPEC_KIND")
