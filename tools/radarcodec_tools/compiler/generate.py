"""Compiling specs to files, and comparing the result with what is on disk."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from importlib import import_module
from pathlib import Path

from radarcodec.runtime.errors import RadarCodecError
from radarcodec_tools.compiler.package import compile_kind, compile_package
from radarcodec_tools.compiler.reference import markdown
from radarcodec_tools.compiler.reference.page import Page
from radarcodec_tools.compiler.spec.json_schema import schema_text
from radarcodec_tools.compiler.spec.language import vocabulary_of
from radarcodec_tools.compiler.spec.shipped import PACKAGE
from radarcodec_tools.compiler.spec.yaml_nodes import load_yaml

_MARK = "Generated from "
_MARKED = re.compile(rb'(# |<!-- |\{\s*"\$comment": ")' + _MARK.encode())
_CONFTEST = "tests/conftest.py"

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
        "spec.schema.json": schema_text(),
    }
    for path in sorted(folder.glob("*.yaml")):
        kind = vocabulary_of(load_yaml(path))
        files |= compile_kind(path, kind) | ({} if kind == "quantities" else _reference(path, kind))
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
