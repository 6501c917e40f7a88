"""Messages are in plain words, and one cause gives one finding."""

import re
from importlib import import_module
from importlib.util import find_spec
from itertools import product

import numpy as np
import pytest
from corpus import corpus_file, corpus_names
from every_file import CLASSIC, KINDS, uf_tape
from tree_files import SCAN, cfradial, odim_scan, put

import radarcodec as rc
from radarcodec._bytes.wrappers import compress
from radarcodec._catalogue import listing
from radarcodec.runtime.testing.tree_breakages import demands
from radarcodec.runtime.testing.tree_properties import one_breakage_of_each
from radarcodec.runtime.tree.causes import causes_among
from radarcodec.runtime.tree.validate import _Validator, every_finding

NAMES = [name for folder in ("cfradial", "odim", "uf", "wsr98d") for name in corpus_names(folder)]
TREES = [name for name in listing.SHIPPED if find_spec(f"radarcodec_generated.{name}.schema")]
SYNTAX = re.compile(
    r"\b[iuf](8|16|32|64)\b|\b(nullterm|nullpad|spacepad|bool|char|None|np)\b"
    r"|(?<![\w\]])\[|\w\(|[=!<>]=|[{}]|\(\d+,|\w \* \w|\b(not|and|or) \(|\b[a-z]+_[a-z_]+ [+-] "
)


def assert_plain(message):
    # What is quoted is the file's own text, or the standard's.
    assert not SYNTAX.search(re.sub(r"(?<!\w)'[^']*'|\"[^\"]*\"", "", message)), message


@pytest.mark.parametrize(
    "message", ["expected f64", "only where not has(x)", "one of [1, 2]", "the shape (2, 3)"]
)
def test_spec_syntax_is_told_from_words(message):
    with pytest.raises(AssertionError):
        assert_plain(message)


@pytest.mark.parametrize("name", NAMES)
def test_the_findings_of_real_files_are_in_plain_words(name):
    with rc.open(corpus_file(name)) as document:
        for finding in document.validate(every_place=True):
            assert_plain(finding.message)


@pytest.mark.parametrize("spec", TREES)
def test_each_breakage_is_reported_in_plain_words_and_once_at_its_place(spec):
    """It stands in for the generated test of breakages, so it must assert all that one does."""
    schema = import_module(f"radarcodec_generated.{spec}.views").SCHEMA
    untried = demands(schema)
    for breakage in one_breakage_of_each(schema):
        untried.remove(breakage.demand)
        everything = _Validator(breakage.apply()).run()
        places = {(own.finding.rule, own.finding.path) for own in everything}
        assert (breakage.rule, breakage.path) in places, breakage
        found = causes_among(everything)
        assert found, breakage
        for own in found:
            assert_plain(own.finding.message)
        here = [own.finding for own in found if own.item and own.place == breakage.path]
        assert sum(finding.severity == "error" for finding in here) <= 1, here
    assert untried == set()


@pytest.mark.parametrize("spec", [name for name in listing.SHIPPED if name not in TREES])
def test_each_check_of_a_binary_spec_is_in_plain_words(spec):
    for block in import_module(f"radarcodec_generated.{spec}.checks").RULES.values():
        for rule in block.rules:
            assert_plain(re.sub(r"\{\w+\}", "1", rule.message))
        for _, rules in block.checked:
            if not (callable(rules.valid) or rules.limit or rules.unique):
                for *_, message in rules.faults(None, "??" if rules.kind == "text" else 1 << 40):
                    assert_plain(message)


def without(prefix):
    return {path: None for path in SCAN if path.startswith(prefix)}


@pytest.mark.parametrize(
    ("changes", "rule", "path", "words"),
    [
        (without("dataset1/where/"), "missing", "/dataset1/where", "to hold elangle, nbins"),
        (without("what/"), "missing", "/what", "this group"),
        (
            {"dataset1/where/elangle": None, "dataset1/where/elangel": 0.5},
            "missing",
            "/dataset1/where/elangle",
            "'elangel' looks like a misspelling",
        ),
        ({"where/height": np.int32(646)}, "type", "/where/height", "found a 32-bit integer"),
        ({"dataset1/where/nbins": 0}, "range", "/dataset1/where/nbins", "at least 1"),
        ({"dataset1/what/starttime": "9am"}, "format", "/dataset1/what/starttime", "'9am'"),
    ],
)
def test_one_cause_gives_one_finding(changes, rule, path, words):
    (finding,) = rc.open(odim_scan(changes)).validate()
    assert (finding.severity, finding.rule, finding.path) == ("error", rule, path)
    assert words in finding.message


def test_two_causes_give_two_findings():
    changes = {"dataset1/where/nbins": 0, "dataset1/data1/what/undetect": 11.0}
    assert [f.rule for f in rc.open(odim_scan(changes)).validate()] == ["range", "special_codes"]


def test_what_one_flag_rules_out_is_one_finding(tmp_path):
    def finish(file):
        for name in ("heading", "roll", "pitch"):
            put(file, name, "f4", ["time"], np.zeros(6))

    findings = rc.open(cfradial(tmp_path / "a.nc", finish)).validate()
    (finding,) = [finding for finding in findings if finding.rule == "unexpected"]
    assert finding.count == 3 and "platform_is_mobile is absent" in finding.message


@pytest.mark.parametrize("name", NAMES[:12])
def test_no_error_is_folded_into_a_lesser_finding(name):
    with rc.open(corpus_file(name)) as document:
        kept, everything = document.validate(), every_finding(document.root)
    for severities in ({"error"}, {"error", "warning"}):
        found = [any(f.severity in severities for f in own) for own in (kept, everything)]
        assert found[0] >= found[1]


@pytest.mark.parametrize("container", CLASSIC.values())
def test_a_salvaged_cfradial_file_says_that_it_is_cut(container, tmp_path):
    cut = cfradial(tmp_path / "a.nc", container=container, time=None).read_bytes()[:-5]
    with pytest.raises(rc.RadarCodecError, match="--salvage") as caught:
        rc.open(cut)
    assert " if " not in str(caught.value)
    rules = [finding.rule for finding in rc.open(cut, salvage=True).validate()]
    assert rules[0] == "salvage.cut_off" and "file.trailing" not in rules


def test_a_cut_is_one_finding():
    (finding,) = rc.open(uf_tape("")[:-5], salvage=True).validate()
    assert (finding.rule, finding.affects_reading) == ("salvage.cut_off", True)


@pytest.mark.parametrize("kind", KINDS, ids=str)
def test_the_error_for_a_cut_off_file_says_whether_salvage_helps(kind):
    whole = kind.make()
    for wrapper, share in product((None, "gzip", "bzip2", "zip"), (0.3, 0.6, 0.97)):
        content = compress(whole, wrapper, "member") if wrapper else whole
        cut = content[: int(len(content) * share) | 1]
        try:
            rc.open(cut, kind.format).close()
        except rc.RadarCodecError as error:
            message = str(error)
        else:
            assert kind.variant in ("product", "phased_array")  # These allow bytes at the end.
            continue
        try:
            document = rc.open(cut, kind.format, salvage=True)
        except rc.RadarCodecError as error:
            assert "salvage cannot help" in message and "salvage cannot help" in str(error)
        else:
            assert "--salvage (salvage=True in Python)" in message
            for finding in document.validate():
                assert_plain(finding.message)
