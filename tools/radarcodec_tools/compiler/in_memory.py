"""Importing what a spec generates, without writing it anywhere."""

from __future__ import annotations

import hashlib
import os
import sys
from collections.abc import Mapping
from importlib import import_module
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec
from pathlib import Path
from types import ModuleType

from radarcodec_tools.compiler.package import compile_package

# What a user reaches as attributes. The strategies need an extra, so they load when asked for.
_PUBLIC = ("records", "enums", "formulas", "views", "strategies")


class _Sources(MetaPathFinder, Loader):
    def __init__(self) -> None:
        self.modules: dict[str, str] = {}

    def find_spec(self, fullname: str, path: object, target: object = None) -> ModuleSpec | None:
        if fullname not in self.modules:
            return None
        return ModuleSpec(fullname, self, is_package="." not in fullname)

    def get_source(self, fullname: str) -> str:
        """For tracebacks."""
        return self.modules[fullname]

    def exec_module(self, module: ModuleType) -> None:
        exec(compile(self.modules[module.__name__], module.__name__, "exec"), vars(module))


_SOURCES = _Sources()


def load(path: str | os.PathLike[str]) -> ModuleType:
    return import_package(compile_package(Path(path)))


def load_unchecked(path: Path) -> ModuleType:
    """A binary spec's package for the compiler's own use, whatever its name."""
    return import_package(import_module("radarcodec_tools.compiler.emit.binary").compile_spec(path))


def import_package(files: Mapping[str, str]) -> ModuleType:
    """The package is named for its content, so an edited spec never meets its former self."""
    sources = {Path(name).stem: text for name, text in files.items() if name[:6] != "tests/"}
    name = "_radarcodec_spec_" + hashlib.sha256(repr(sources).encode()).hexdigest()[:16]
    for stem, text in sources.items():
        _SOURCES.modules[name if stem == "__init__" else f"{name}.{stem}"] = text
    if _SOURCES not in sys.meta_path:
        sys.meta_path.append(_SOURCES)
    package = import_module(name)

    def submodule(attribute: str) -> ModuleType:
        if attribute not in _PUBLIC or attribute not in sources:
            known = ", ".join(stem for stem in _PUBLIC if stem in sources)
            raise AttributeError(f"this spec has no module {attribute!r}; it has {known}")
        return import_module(f"{name}.{attribute}")

    vars(package)["__getattr__"] = submodule
    return package
