"""The source of the Python package that one spec compiles to."""

from __future__ import annotations

import re
import sys
from collections.abc import Callable
from importlib import import_module
from pathlib import Path

from radarcodec import runtime
from radarcodec_tools.compiler.spec.language import format_kind, vocabulary_of
from radarcodec_tools.compiler.spec.shipped import PACKAGE, shipped_specs
from radarcodec_tools.compiler.spec.yaml_nodes import load_yaml

# A package of one of these names would hide something that its own tests need.
_OWN = {"tests", "reference", "conftest", "radarcodec", "radarcodec_tools", PACKAGE}
_LIBRARIES = {"construct", "h5py", "hypothesis", "numpy", "pytest", "yaml"}
_TAKEN = _OWN | _LIBRARIES | sys.stdlib_module_names


def compile_kind(path: Path, kind: str) -> dict[str, str]:
    """Each generated file by its path. Only the emitter of this kind is loaded."""
    emitter = import_module(f"radarcodec_tools.compiler.emit.{kind}")
    compile_spec: Callable[[Path], dict[str, str]] = emitter.compile_spec
    return compile_spec(path)


def compile_package(path: Path) -> dict[str, str]:
    """One spec as a top-level package of its own name, with its tests."""
    document = load_yaml(path)
    kind = format_kind(document)
    compiled = compile_kind(path, kind)
    name = next(value for key, value in document.pairs() if key.value == "name")
    shipped = shipped_specs() / f"{name.text()}.yaml"
    if name.text() in _TAKEN or (shipped.is_file() and vocabulary_of(load_yaml(shipped)) != kind):
        raise name.error(f"'{name.value}' is the name of another module or format; choose another")
    files = {}
    for file, text in compiled.items():
        # Which imports are one's own depends on the project that they land in.
        text = text.replace("\n", "\n# isort: skip_file\n", 1)
        text = re.sub(rf"^from {PACKAGE}\.", "from ", text, flags=re.MULTILINE)
        files[file.removeprefix(f"{PACKAGE}/")] = text
    head, mark, rest = files[f"{name.value}/__init__.py"].rpartition('"""\n')
    files[f"{name.value}/__init__.py"] = (
        f"{head}{mark}\n"
        f"from radarcodec.runtime.for_{kind} import require_version as _require_version\n"
        f"\n_require_version({runtime.VERSION}, __name__)\n{rest}"
        f'\n_SPEC_NAME = "{name.value}"\n_SPEC_KIND = "{kind}"\n'
    )
    return files
