"""Any sound spec draws files, or the error names the line that needs an example."""

import pytest
from awkward_specs import DRAWABLE, written
from commands import run
from generated_tests import run_generated_tests
from hypothesis import given
from language_files import FOLDER

import radarcodec as rc
from radarcodec import strategies


@pytest.mark.parametrize("path", sorted(FOLDER.glob("*.yaml")), ids=lambda path: path.stem)
def test_the_generated_tests_pass_for_each_feature_of_the_language(path):
    assert "test_build_then_parse" in run_generated_tests(path)


@pytest.mark.parametrize("name", DRAWABLE)
def test_the_generated_tests_pass_for_an_awkward_spec_without_examples(name, tmp_path):
    assert "test_build_then_parse" in run_generated_tests(written(DRAWABLE[name], tmp_path), 4)


def test_drawn_files_vary_where_a_mask_hides_a_size(tmp_path):
    sizes = set()

    @given(rc.load_spec(written(DRAWABLE["masked"], tmp_path)).strategies.files())
    def check(content):
        assert len(content) == 1 + (content[0] & 15) - 4
        sizes.add(len(content))

    check()
    assert len(sizes) > 2


NO_FILE = {
    "a type: u8\ndata array: u8, size: (a & 15) - 40": (
        "awkward.yaml:9: no file can be drawn: the size of 'data' ((a & 15) - 40) was never from 0 "
        "to 16777216; if the spec is right, give 'a' an 'example' that fits"
    ),
    "a type: u8\nb type: u32\nc type: {switch: b * 7919 % 1000003, cases: {12345: u8}}": (
        "awkward.yaml:10: no file can be drawn: the switch of 'c' meets none of its cases; if the "
        "spec is right, give 'b' an 'example' that fits"
    ),
}


@pytest.mark.parametrize("blocks", NO_FILE)
def test_tests_and_commands_name_the_same_line_where_nothing_can_be_drawn(blocks, tmp_path):
    path = written(blocks, tmp_path)
    with pytest.raises(rc.RadarCodecError) as raised:
        run_generated_tests(path)
    assert str(raised.value) == NO_FILE[blocks]
    for command in (["sample", tmp_path / "file"], ["fuzz", "--corpus", tmp_path / "corpus"]):
        assert NO_FILE[blocks] in " ".join(run(*command, "--spec", path, status=2).split())


def test_the_example_that_is_asked_for_helps(tmp_path):
    key = 12345 * pow(7919, -1, 1000003) % 1000003
    path = written(list(NO_FILE)[1].replace("u32", f"u32, example: [{key}]"), tmp_path)
    run("sample", "--spec", path, tmp_path / "file")
    assert (tmp_path / "file").read_bytes()[1:5] == key.to_bytes(4, "big")


def test_an_example_that_its_field_cannot_hold_is_named(tmp_path):
    path = written("""a type: i8, example: ["'x'", 300]\nb array: u8, size: abs(a)""", tmp_path)
    with pytest.raises(rc.RadarCodecError, match=r":9: .* 'a' can hold none of its examples"):
        run_generated_tests(path)


def test_a_rule_that_no_drawn_file_keeps_is_named_and_files_are_still_broken(tmp_path):
    rules = "file: rules: [{name: odd, check: a * 2 == 7, message: it is even}]\na type: u8"
    path = written(rules, tmp_path)
    message = "awkward.yaml:10: no conforming file can be drawn: the rule 'odd' never held"
    with pytest.raises(rc.RadarCodecError, match=message):
        run_generated_tests(path)
    with pytest.raises(rc.RadarCodecError, match=message):
        given(strategies.conforming(spec=path))(lambda case: None)()
    assert "3 files" in run("fuzz", "--spec", path, "--runs", "3", "--corpus", tmp_path / "corpus")
