"""The compiler of tree specs, on specs that we do not ship."""

import importlib
import re
import sys
from pathlib import Path
from random import Random

import pytest
from tree_files import odim_scan

import radarcodec as rc
from radarcodec.runtime.testing.tree_breakages import demands
from radarcodec.runtime.testing.tree_examples import conforming
from radarcodec.runtime.testing.tree_properties import one_breakage_of_each
from radarcodec.runtime.tree.validate import validate
from radarcodec.runtime.tree.views import root_view
from radarcodec_tools.compiler.emit.tree import compile_spec
from radarcodec_tools.compiler.spec.tree.formulas import FUNCTIONS
from radarcodec_tools.compiler.spec.yaml_nodes import SpecError

SMALL = """\
language: 1
kind: tree
name: small
title: Small
container: hdf5
versions: ["1", "2"]
root: file
recognised_by: has(count)
layouts:
  file:
    attributes:
      - {name: count, type: i64, required: true}
      - ITEM
"""
PROFILE = """\
language: 1
kind: tree
name: national
title: A national profile
extends: odim
enums:
  quantity:
    values: {QCFLAGS: Our flags.}
layouts:
  how:
    attributes:
      - {name: task, required: true}
      - {name: operator, type: text, home: file, required: true, one_of: [north, south]}
"""


@pytest.fixture
def views_of(tmp_path, monkeypatch):
    def build(text):
        (tmp_path / "spec.yaml").write_text(text)
        for name, content in compile_spec(tmp_path / "spec.yaml").items():
            if not name.startswith("tests"):
                (tmp_path / "mine").mkdir(exist_ok=True)
                (tmp_path / "mine" / name.rpartition("/")[2]).write_text(content)
        monkeypatch.syspath_prepend(tmp_path)
        return importlib.import_module("mine.views")

    yield build
    for name in [name for name in sys.modules if name.partition(".")[0] == "mine"]:
        del sys.modules[name]


def test_a_spec_can_extend_a_shipped_one(views_of):
    schema = views_of(PROFILE).SCHEMA
    tree = rc.open(odim_scan({"dataset1/data1/what/quantity": "QCFLAGS"})).root._node
    assert [(f.rule, f.path) for f in validate(root_view(schema, tree))] == [("missing", "/how")]
    assert conforming(schema, Random(0)).root.how.operator in ("north", "south")


def test_the_manuals_spec_keeps_its_promises(views_of):
    page = (Path(__file__).parents[2] / "docs/specs/tree-specs.md").read_text()
    schema = views_of(re.search(r"```yaml\n(.*?)```", page, re.DOTALL)[1]).SCHEMA
    assert validate(conforming(schema, Random(0)).root) == []
    broken = list(one_breakage_of_each(schema))
    assert {breakage.demand for breakage in broken} == demands(schema)
    assert all(b.rule in {f.rule for f in validate(b.apply())} for b in broken)
    assert [name for name in FUNCTIONS if f"`{name}" not in page] == []


def test_spec_text_never_becomes_code(views_of):
    text = '"""; raise SystemExit #\\ {x}'
    item = f"{{name: note, type: text, doc: '{text}', fixed: '{text}', source: '{text}'}}"
    views = views_of(SMALL.replace("ITEM", item))
    root = conforming(views.SCHEMA, Random(0)).root
    assert root.note == text


@pytest.mark.parametrize(
    ("item", "message"),
    [
        ("{name: a, type: i65}", "unknown type 'i65'; did you mean 'i64'"),
        ("{name: a, tpye: i64}", "unknown key 'tpye'; did you mean 'type'"),
        ("{name: a}", "the key 'type' is missing"),
        ("{name: count, type: i64}", "stands twice"),
        ("{name: class, type: i64}", "give another with 'as'"),
        ("{name: members, type: i64}", "give another with 'as'"),
        ("{name: a, type: i64, since: '3'}", "unknown version '3'"),
        ("{name: a, type: i64, since: 2}", "put the version in quotes"),
        ("{name: a, type: text, enum: colour}", "unknown enum 'colour'"),
        ("{name: a, type: i64, required: cuont > 1}", "unknown item 'cuont'; did you mean 'count'"),
        ("{name: a, type: i64, required: count.size > 1}", "unknown item 'size'"),
        ("{name: a, type: i64, required: open(count)}", "unknown function 'open'"),
        ("{name: a, type: i64, required: len()}", "missing a required argument"),
        ("{name: a, type: i64, required: count.__class__}", "cannot start with an underscore"),
        ("{name: a, type: i64, valid: [1]}", "expected \\[lowest, highest\\]"),
    ],
)
def test_a_mistake_names_its_line(views_of, item, message):
    with pytest.raises(SpecError, match=f"spec.yaml:13: .*{message}"):
        views_of(SMALL.replace("ITEM", item))


@pytest.mark.parametrize(
    ("ending", "message"),
    [
        ("    use: [file]", "uses itself"),
        ("    groups: [{name: inner, layout: file}]", "holds itself"),
        ("    rules: [{name: a, check: count > 0, message: no}]", "'broken_by' is missing"),
        ("extends: spec", "extend itself"),
        ("extends: nothing", "there is no nothing.yaml"),
        ("define: {a: a + 1}\nversion_of: a", "defined by itself"),
    ],
)
def test_specs_that_cannot_be_resolved(views_of, ending, message):
    with pytest.raises(SpecError, match=message):
        views_of(SMALL.replace("      - ITEM", ending))
