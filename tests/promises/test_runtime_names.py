"""What generated code takes from the runtime: that of the release, and that of today."""

import ast
import pkgutil
import subprocess
import sys
from pathlib import Path

import pytest
from runtime_calls import parameters

from radarcodec.runtime import for_binary, for_tree
from radarcodec_tools.compiler.package import compile_package
from radarcodec_tools.compiler.spec.locating import kind_of_spec

RELEASED = Path(__file__).with_name("released")
ROOT = Path(__file__).parents[2]
NAMES = [line.split() for line in (RELEASED / "runtime_names.txt").read_text().splitlines()[1:]]


def imported(source):
    """Each name that is imported from radarcodec, with its module."""
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.ImportFrom) and (node.module or "").split(".")[0] == "radarcodec":
            yield from ((node.module, alias.name) for alias in node.names)


@pytest.mark.parametrize("line", NAMES, ids=lambda line: line[0])
def test_a_released_name_takes_its_arguments_with_their_defaults(line):
    name, *released = line
    value = pkgutil.resolve_name(name)
    if released:
        present = parameters(value)
        assert [word for word in present if word in released] == released
        by_position = [word for word in released if word[0] not in ":*"]
        assert present[: len(by_position)] == by_position
        assert all("=" in word or word[0] == "*" for word in present if word not in released)


def test_type_checkers_find_every_released_module():
    for module, name in (line[0].split(":") for line in NAMES):
        path = ROOT / "codecs" / module.replace(".", "/")
        if not path.is_dir() and not path.with_suffix(".py").is_file():
            stub = ROOT / "codecs/radarcodec-stubs" / "/".join(module.split(".")[1:])
            homes = {n: home for home, n in imported(stub.with_suffix(".pyi").read_text())}
            home = homes[name.partition(".")[0]]
            assert pkgutil.resolve_name(f"{home}:{name}") is pkgutil.resolve_name(
                f"{module}:{name}"
            )


@pytest.mark.parametrize("front", [for_binary, for_tree])
def test_type_checkers_see_the_names_that_load_on_demand(front):
    declared = set(imported(Path(front.__file__).read_text())) - {
        ("radarcodec.runtime", "on_demand")
    }
    assert {name for _, name in declared} == set(" ".join(front.HOMES.values()).split())
    for home, name in declared:
        assert getattr(front, name) is pkgutil.resolve_name(f"{home}:{name}")


@pytest.mark.parametrize(
    "spec", [*sorted(RELEASED.rglob("*.yaml")), ROOT / "specs/uf.yaml"], ids=lambda path: path.stem
)
def test_new_code_imports_one_module_of_the_runtime(spec):
    used = {
        f"{module}.{name}" if module == "radarcodec.runtime" else module
        for source in compile_package(spec).values()
        for module, name in imported(source)
    }
    assert used == {f"radarcodec.runtime.for_{kind_of_spec(spec)}"}


def test_what_reads_loads_nothing_that_only_checks_or_tests():
    program = (
        "import sys, radarcodec_generated.uf.layout, radarcodec_generated.odim.views;"
        "print(*sys.modules)"
    )
    loaded = set(subprocess.check_output([sys.executable, "-c", program], text=True).split())
    later = {f"radarcodec.runtime.{name}" for name in ("binary.checks", "tree.validate", "testing")}
    assert "radarcodec.runtime.binary.codec" in loaded
    assert not loaded & {"hypothesis", "construct", *later}
