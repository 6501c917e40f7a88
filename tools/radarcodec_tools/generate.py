"""Compiling every spec of a folder, and comparing the result with what is on disk."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from importlib import import_module
from pathlib import Path

from radarcodec_tools.spec.nodes import Node, load_yaml

LANGUAGE_VERSION = 1
PACKAGE = "radarcodec_generated"
_MARK = "# Generated from "

# Each module has `compile_spec(path) -> {file under the output folder: text}`.
_VOCABULARIES = {
    "binary": "radarcodec_tools.emit.binary",
    "tree": "radarcodec_tools.emit.tree",
    "quantities": "radarcodec_tools.emit.quantities",
}


def shipped_specs() -> Path:
    """The specs inside the wheel or, in an editable install, those of the checkout."""
    packaged = Path(__file__).parent / "specs"
    return packaged if packaged.is_dir() else Path(__file__).parents[2] / "specs"


def vocabulary_of(document: Node) -> str:
    """Check the two keys that every spec has, and return the second."""
    keys = {key.value: value for key, value in document.pairs()}
    for required, example in (("language", LANGUAGE_VERSION), ("kind", "binary")):
        if required not in keys:
            raise document.error(f"the key '{required}' is missing; add '{required}: {example}'")
    if keys["language"].integer() != LANGUAGE_VERSION:
        raise keys["language"].error(f"this radarcodec reads spec language {LANGUAGE_VERSION}")
    return keys["kind"].one_of("kind", _VOCABULARIES)


def compile_specs(folder: Path) -> dict[str, str]:
    files = {
        f"{PACKAGE}/__init__.py": f"{_MARK}the specs by `radarcodec generate`. Do not edit.\n",
        f"{PACKAGE}/py.typed": "",
    }
    for path in sorted(folder.glob("*.yaml")):
        module = import_module(_VOCABULARIES[vocabulary_of(load_yaml(path))])
        compile_spec: Callable[[Path], dict[str, str]] = module.compile_spec
        files.update(compile_spec(path))
    return files


def stale_files(files: Mapping[str, str], output: Path) -> dict[str, str]:
    """Each file that generating would touch, and why."""
    stale = {name: "left over" for name in _generated_on_disk(output) if name not in files}
    for name, text in files.items():
        if not (output / name).is_file():
            stale[name] = "missing"
        elif (output / name).read_bytes().replace(b"\r\n", b"\n") != text.encode():
            stale[name] = "out of date"
    return dict(sorted(stale.items()))


def write_files(files: Mapping[str, str], output: Path) -> list[str]:
    stale = stale_files(files, output)
    for name in stale:
        if name in files:
            (output / name).parent.mkdir(parents=True, exist_ok=True)
            (output / name).write_bytes(files[name].encode())
        else:
            (output / name).unlink()
    return list(stale)


def _generated_on_disk(output: Path) -> Iterator[str]:
    """Only files that carry the generator's mark, so that nobody's own file is ever deleted."""
    for path in output.rglob("*.py"):
        if path.read_bytes().startswith(_MARK.encode()):
            yield path.relative_to(output).as_posix()
