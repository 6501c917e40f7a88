"""Strategies and property tests. The schema drives both, so they are the same for every spec."""

from __future__ import annotations

from radarcodec.runtime.tree.schema import Schema
from radarcodec_tools.compiler.emit.runtime_names import runtime_names
from radarcodec_tools.compiler.emit.tree.views import view_name
from radarcodec_tools.compiler.python_text import module
from radarcodec_tools.compiler.spec.shipped import PACKAGE

_DRAWING = runtime_names("tree", "testing.tree_breakages", "testing.tree_examples")

_STRATEGIES = '''
def examples(version: str | None = None) -> st.SearchStrategy[Example]:
    """Conforming trees, each with the values that went into it."""
    randoms = st.randoms(use_true_random=False)
    return randoms.map(lambda random: conforming(SCHEMA, random, version))


def roots(version: str | None = None) -> st.SearchStrategy[{root}]:
    """Conforming trees, ready for `radarcodec.new`."""
    return examples(version).map(lambda example: cast({root}, example.root))


def broken(version: str | None = None) -> st.SearchStrategy[Breakage]:
    """Ways to break one rule in a conforming tree."""
    return roots(version).flatmap(lambda root: st.sampled_from(list(breakages(root))))
'''

_TESTS = """
@given(strategies.examples())
def test_what_is_built_validates_and_reads_back_equal(example):
    assert validate(example.root) == []
    reread = written_and_read(example.root)
    assert validate(reread) == []
    assert misread_items(example, reread) == []


@pytest.mark.parametrize("version", SCHEMA.versions)
def test_a_file_with_every_item_validates_and_reads_back_equal(version):
    example = conforming(SCHEMA, Random(0), version, share=1)
    reread = written_and_read(example.root)
    assert validate(reread) == []
    assert misread_items(example, reread) == []


def test_breaking_any_one_rule_yields_its_finding():
    untried = demands(SCHEMA)
    unnoticed = []
    for breakage in one_breakage_of_each(SCHEMA):
        untried.remove(breakage.demand)
        found = {(finding.rule, finding.path) for finding in every_finding(breakage.apply())}
        if (breakage.rule, breakage.path) not in found:
            unnoticed.append(breakage)
    assert unnoticed == []
    assert untried == set()
"""


def emit_strategies(schema: Schema) -> str:
    root = view_name(schema.root)
    imports = {
        "cast": "typing",
        "st": "hypothesis:strategies",
        **_DRAWING,
        "SCHEMA": ".schema",
        root: ".views",
    }
    body = _STRATEGIES.format(root=root).splitlines()
    return module(schema.name, f"Hypothesis strategies for {schema.title} files.", body, imports)


def emit_tests(schema: Schema) -> str:
    imports = {
        "Random": "random",
        "pytest": "import pytest",
        "given": "hypothesis",
        **_DRAWING,
        **runtime_names("tree", "testing.tree_properties", "tree.validate"),
        "strategies": f"{PACKAGE}.{schema.name}",
        "SCHEMA": f"{PACKAGE}.{schema.name}.schema",
    }
    return module(schema.name, f"Properties of {schema.title}.", _TESTS.splitlines(), imports)
