"""Emits the property tests."""

from __future__ import annotations

import math

from radarcodec_tools.compiler.emit.runtime_names import runtime_names
from radarcodec_tools.compiler.python_text import call, literal, module, statement
from radarcodec_tools.compiler.spec.binary import model
from radarcodec_tools.compiler.spec.binary.checker import open_areas
from radarcodec_tools.compiler.spec.binary.implied_examples import has_examples

_MOST_COMBINATIONS = 3

_WHOLE_FILES = """
@given(strategies.roots())
def test_build_then_parse(root):
    content = layout.CODEC.build(root)
    assert_same_records(layout.CODEC.parse(content).root, root, recomputed=False)
    assert_same_records(constructs.ROOT.parse(content), root, recomputed=False)


@given(strategies.files())
def test_parse_then_build(content):
    assert layout.CODEC.build(layout.CODEC.parse(content).root) == content
    assert constructs.ROOT.build(constructs.ROOT.parse(content)) == content


@given(strategies.files())
def test_drawn_files_conform(content):
    strategies.RECIPES.require_conforming(layout.CODEC)
    root = layout.CODEC.parse(content).root
    options = layout.CODEC.settings({})
    assert list(check_records(layout.CODEC.root, root, checks.RULES, options)) == []


@given(strategies.files(), st.data())
def test_fast_path_equals_construct(content, data):
    assert_paths_agree(layout.CODEC, constructs.ROOT, content)
    for _ in range(8):
        assert_paths_agree(layout.CODEC, constructs.ROOT, data.draw(damaged(content)))
"""

_RECOGNISED = """
@given(strategies.files())
def test_drawn_files_are_recognised(content):
    strategies.RECIPES.require_conforming(layout.CODEC)
    assert layout.CODEC.recognises(memoryview(content))
"""


def emit(spec: model.Spec, package: str) -> str:
    body = [_WHOLE_FILES, *([_RECOGNISED] if spec.recognised_by else [])]
    for block in spec.blocks.values():
        # A block that points outside itself is tested through the one that holds its area.
        if not open_areas(block) and not any(parameter.is_list for parameter in block.parameters):
            body += ["", *_block_test(block, spec.has_space), ""]
    imports = {
        **runtime_names("binary", "binary.checks", "testing.record_properties"),
        **dict.fromkeys(
            ["checks", "constructs", "layout", "readers", "strategies"], f"{package}.{spec.name}"
        ),
        "given": "hypothesis",
        "pytest": "import pytest",
        "st": "hypothesis:strategies",
    }
    return module(spec.name, f"Properties of the {spec.name} codecs.", body, imports)


def _block_test(block: model.Block, has_reader: bool) -> list[str]:
    given = [parameter for parameter in block.parameters if has_examples(parameter)]
    free = [literal(parameter.name) for parameter in block.parameters if parameter not in given]
    names = [parameter.name for parameter in given]
    passed = [f"{name}={name}" for name in names]
    constant = block.name.upper()
    lines, chosen = [], []
    are_many = math.prod(len(own.examples) for own in given) > _MOST_COMBINATIONS
    for parameter in given:
        values = literal(list(parameter.examples))
        if are_many:
            chosen += statement(f"{parameter.name} = data.draw(st.sampled_from({values}))", 4)
            continue
        lines += statement(f"@pytest.mark.parametrize({literal(parameter.name)}, {values})")
    strategy, drawn = call(f"strategies.{block.name}", *passed), ["drawn", *passed]
    if free:
        strategy = call("strategies.RECIPES.with_arguments", f"layout.{constant}", *free, *passed)
        drawn = ["drawn.record", "**drawn.args"]
    codecs = ["layout.CODEC", f"layout.{constant}", f"constructs.{constant}"]
    arguments = ["data"] if are_many else [*names, "data"]
    agrees = call("assert_reader_agrees", f"readers.{constant}", f"layout.{constant}", *drawn)
    return [
        *lines,
        "@given(data=st.data())",
        *statement(f"def test_{block.name}_round_trips({', '.join(arguments)}):"),
        *chosen,
        *statement(f"drawn = data.draw({strategy})", 4),
        *statement(call("assert_block_round_trips", *codecs, *drawn), 4),
        *(statement(agrees, 4) if has_reader else []),
    ]
