"""Common slips in a spec get a message that says what to do."""

import re

import pytest
from awkward_specs import written

import radarcodec as rc
from radarcodec.runtime.errors import suggest

TREE = "language: 1\nkind: tree\nname: slips\ncontainer: hdf5\nroot: top\nlayouts:\n  top:\n"


def refusal(path):
    with pytest.raises(rc.RadarCodecError) as raised:
        rc.load_spec(path)
    return str(raised.value)


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ("b array: u8, size: max(a, 2)", 'put it in quotes, as "max(a, 2)"'),
        ("b array: u8, size: 1 + max(min(a, 9), a), doc: x", 'as "1 + max(min(a, 9), a)"'),
        ("b type: u8, valid: [0, max(a, 2)]", 'put it in quotes, as "max(a, 2)"'),
        ("b type: u8, doc: gates, 250", "quote text that holds a comma"),
        ("b array: u8, shape: [a, 2]", "put the brackets in quotes"),
        ("b type: u8, if: a in [1, 2]", "put the whole value in quotes"),
        ("b type: {switch: a, cases: {1: text}}", "text cannot stand here"),
        ("b array: {columns: {c: text}}, count: a", "text cannot stand here"),
        ("b array: text, count: a", "an array cannot hold text"),
        ("b list: entry, count: a, align: 2", "does not apply to a list field"),
        ("b array: u8, count: a, align: 2", "does not apply to an array field"),
        ("b type: entry\nc array: u8, count: b", "'b' is an entry"),
    ],
)
def test_a_slip_in_a_binary_spec_is_explained(fields, message, tmp_path):
    found = refusal(written(f"a type: u8\n{fields}\nentry:\nc type: u8", tmp_path))
    assert message in found and re.search(r"awkward.yaml:1[01]: ", found)


def test_a_comma_in_a_tree_spec_is_explained_too(tmp_path):
    (path := tmp_path / "slips.yaml").write_text(
        TREE + "    attributes: [{name: a, type: i32, default: max(1, 2)}]"
    )
    assert 'slips.yaml:8: YAML ends a value at its comma; put it in quotes, as "max(1, 2)"' in (
        refusal(path)
    )


def test_a_name_is_never_suggested_for_itself():
    assert suggest("text", ["text", "u8"]) == "choose from u8"
