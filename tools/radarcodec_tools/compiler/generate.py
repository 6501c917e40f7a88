"""Compiling specs to files, and comparing the result with what is on disk."""

from __future__ import annotations

import re
import sys
from collections.abc import Callable, Iterator, Mapping, Sequence
from importlib import import_module
from pathlib import Path

from radarcodec import runtime
from radarcodec.runtime.errors import RadarCodecError
from radarcodec_tools.compiler.reference import markdown
from radarcodec_tools.compiler.reference.page import Page
from radarcodec_tools.compiler.spec.yaml_nodes import Node, load_yaml

LANGUAGE_VERSION = 1
PACKAGE = "radarcodec_generated"
_MARK = "Generated from "
_MARKED = re.compile(rb'(# |<!-- |\{\s*"\$comment": ")' + _MARK.encode())
_CONFTEST = "tests/conftest.py"

# Each module has `compile_spec(path) -> {file under the output folder: text}`.
_VOCABULARIES = {
    "binary": "radarcodec_tools.compiler.emit.binary",
    "tree": "radarcodec_tools.compiler.emit.tree",
    "quantities": "radarcodec_tools.compiler.emit.quantities",
}
# A package of one of these names would hide something that its own tests need.
_TAKEN = {
    *("tests", "reference", "radarcodec", "radarcodec_generated", "radarcodec_tools", "conftest"),
    *("construct", "h5py", "hypothesis", "numpy", "pytest", "yaml", *sys.stdlib_module_names),
}

_OWN_CONFTEST = f'''\
# {_MARK}a spec by `radarcodec generate`. Remove this line to make it yours.
"""Lets the tests import the packages beside them, and seeds them."""

import os
import sys
from pathlib import Path

from hypothesis import HealthCheck, settings

sys.path.insert(0, str(Path(__file__).parents[1]))

_UNTIMED = {{"deadline": None, "database": None, "suppress_health_check": list(HealthCheck)}}
settings.register_profile("seeded", derandomize=True, max_examples=25, **_UNTIMED)
settings.register_profile("explore", derandomize=False, max_examples=500, **_UNTIMED)
settings.load_profile(os.environ.get("HYPOTHESIS_PROFILE", "seeded"))
'''


def shipped_specs() -> Path:
    """The specs inside the wheel or, in an editable install, those of the checkout."""
    packaged = Path(__file__).parents[1] / "specs"
    return packaged if packaged.is_dir() else Path(__file__).parents[3] / "specs"


def is_shipped(spec: Path) -> bool:
    """A checkout's specs count too, whichever copy of radarcodec compiles them."""
    folder = spec.resolve().parent
    in_checkout = folder.name == "specs" and (folder.parent / "generated" / PACKAGE).is_dir()
    return in_checkout or folder == shipped_specs().resolve()


def vocabulary_of(document: Node) -> str:
    """Check the two keys that every spec has, and return the second."""
    keys = {key.value: value for key, value in document.pairs()}
    for required, example in (("language", LANGUAGE_VERSION), ("kind", "binary")):
        if required not in keys:
            raise document.error(f"the key '{required}' is missing; add '{required}: {example}'")
    if keys["language"].integer() != LANGUAGE_VERSION:
        raise keys["language"].error(f"this radarcodec reads spec language {LANGUAGE_VERSION}")
    return keys["kind"].one_of("kind", _VOCABULARIES)


def _compile(path: Path, kind: str) -> dict[str, str]:
    compile_spec: Callable[[Path], dict[str, str]] = import_module(_VOCABULARIES[kind]).compile_spec
    return compile_spec(path)


def page_of(path: Path, kind: str) -> Page:
    page: Page = import_module(f"radarcodec_tools.compiler.reference.{kind}").page_of(path)
    return page


def _reference(path: Path, kind: str) -> dict[str, str]:
    page = page_of(path, kind)
    return {f"reference/{page.name}.md": markdown.render(page)}


def compile_shipped(folder: Path) -> dict[str, str]:
    files = {
        f"{PACKAGE}/__init__.py": f"# {_MARK}the specs by `radarcodec generate`. Do not edit.\n",
        f"{PACKAGE}/py.typed": "",
        "spec.schema.json": import_module(
            "radarcodec_tools.compiler.spec.json_schema"
        ).schema_text(),
    }
    for path in sorted(folder.glob("*.yaml")):
        kind = vocabulary_of(load_yaml(path))
        files |= _compile(path, kind) | ({} if kind == "quantities" else _reference(path, kind))
    return files


def compile_package(path: Path) -> dict[str, str]:
    """One spec as a top-level package of its own name, with its tests."""
    document = load_yaml(path)
    kind = vocabulary_of(document)
    if kind == "quantities":
        raise document.error("this is the table of quantities, not the spec of a format")
    compiled = _compile(path, kind)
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
        f"{head}{mark}\nfrom radarcodec.runtime import require_version as _require_version\n"
        f"\n_require_version({runtime.VERSION}, __name__)\n{rest}"
        f'\n_SPEC_NAME = "{name.value}"\n_SPEC_KIND = "{kind}"\n'
    )
    return files


def compile_own(paths: Sequence[Path], output: Path) -> dict[str, str]:
    files: dict[str, str] = {}
    for path in paths:
        package = compile_package(path)
        name = next(iter(package)).partition("/")[0]
        if package.keys() & files.keys():
            raise RadarCodecError(f"{path}: another of these specs is named '{name}' too")
        files |= package | {f"{name}/py.typed": ""}
        files |= _reference(path, vocabulary_of(load_yaml(path)))
    if not _is_foreign(output / _CONFTEST):
        files[_CONFTEST] = _OWN_CONFTEST
    return files


def stale_files(files: Mapping[str, str], output: Path) -> dict[str, str]:
    """Each file that generating would touch, and why."""
    stale = {name: "left over" for name in _generated_on_disk(files, output) if name not in files}
    for name, text in files.items():
        if not (output / name).is_file():
            stale[name] = "missing"
        elif (output / name).read_bytes().replace(b"\r\n", b"\n") != text.encode():
            stale[name] = "out of date"
    return dict(sorted(stale.items()))


def write_files(files: Mapping[str, str], output: Path) -> list[str]:
    stale = stale_files(files, output)
    for name in stale:
        if _is_foreign(output / name):
            raise RadarCodecError(f"{output / name} was not generated, so it is not overwritten")
    for name in stale:
        if name in files:
            (output / name).parent.mkdir(parents=True, exist_ok=True)
            (output / name).write_bytes(files[name].encode())
        else:
            (output / name).unlink()
    return list(stale)


def _is_foreign(path: Path) -> bool:
    """Whether it is somebody's own file. The mark may follow the marker of a merge conflict."""
    content = path.read_bytes()[:300] if path.is_file() else b""
    return bool(content) and not _MARKED.search(content)


def _generated_on_disk(files: Mapping[str, str], output: Path) -> Iterator[str]:
    """Only marked files. The folders that several of a user's specs may share are left alone."""
    folders = {name.partition("/")[0] for name in files if "/" in name}
    for folder in folders if PACKAGE in folders else folders - {"tests", "reference"}:
        for path in (output / folder).rglob("*"):
            if path.suffix in (".py", ".md") and _MARKED.match(path.read_bytes()):
                yield path.relative_to(output).as_posix()
