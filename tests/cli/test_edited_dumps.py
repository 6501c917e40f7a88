"""Dumps that a person or a tool has changed: they build, or are refused in our own words."""

import json
import re
from random import Random

import pytest
from commands import run
from format_names import READABLE
from language_files import FILES, FOLDER

from radarcodec._fuzzing import originals
from radarcodec._scenes.drawn import DrawnScene

TINY = DrawnScene.sized(sweeps=1, rays=4, gates=6, fields=2)
WRONG = [0.5, -1, 10**30, 1e300, "x", "", None, True, [], [[1], [1, 2]], [0.5], {}, {"hex": "z"}]
PYTHONS_WORDS = re.compile(
    r"Python|numpy|reshape|object (of|is|has)|argument|literal|convert|hashable|iterable"
    r"|out of bounds|unpack requires|buffer|inhomogeneous|Incorrect padding|operand|NoneType"
)


def dumped(name, folder):
    own = ["--spec", FOLDER / f"{name}.yaml"] if name in FILES else []
    content = FILES[name]() if own else originals.from_scene(name, TINY.with_only(())).content
    (folder / "file").write_bytes(content)
    return run("dump", "--json", *own, folder / "file"), own


def built(dump, own, folder, **status):
    (folder / "dump.json").write_text(json.dumps(dump))
    (folder / "built").unlink(missing_ok=True)
    return run("build", folder / "dump.json", *own, "-o", folder / "built", **status)


def places(value, kind=()):
    """Each holder and key in a dump, with what the places that are like it share."""
    if isinstance(value, dict | list):
        for key in value if isinstance(value, dict) else range(len(value))[:1]:
            is_name = kind[-1:] in [("members",), ("attributes",)] or "$block" in value
            own = (*kind[-1:], type(value[key]).__name__ if is_name else key)
            yield own, value, key
            yield from places(value[key], own)


@pytest.mark.parametrize("name", [*READABLE, *FILES])
def test_whole_numbers_may_be_written_as_floats(name, tmp_path):
    text, own = dumped(name, tmp_path)
    built(json.loads(text), own, tmp_path)
    usual = run("dump", "--json", *own, tmp_path / "built")
    floats = json.loads(text, parse_int=lambda n: float(n) if len(n) < 16 else int(n))
    built(floats, own, tmp_path)
    assert run("dump", "--json", *own, tmp_path / "built") == usual


@pytest.mark.parametrize("name", ["netcdf3", "odim", "spelt", "odd_numbers", "framed"])
def test_any_other_value_builds_or_is_refused_in_our_own_words(name, tmp_path):
    text, own = dumped(name, tmp_path)
    dump, random, refusals = json.loads(text), Random(0), []
    for holder, key in {kind: place for kind, *place in places(dump)}.values():
        old = holder[key]
        holder[key] = random.choice(WRONG)
        try:
            built(dump, own, tmp_path)
        except AssertionError as refusal:
            refusals.append(str(refusal))
        holder[key] = old
    assert len(refusals) > 5
    assert [words for words in refusals if PYTHONS_WORDS.search(words)] == []


def test_a_large_whole_number_stays_exact_beside_a_float(tmp_path):
    spec = "language: 1\nkind: binary\nname: wide\nendian: big\nroot: file\nblocks:\n  file:\n"
    (path := tmp_path / "wide.yaml").write_text(
        spec + "    fields: [{name: a, array: i64, size: rest}]"
    )
    array = {"dtype": ">i8", "shape": [2], "values": [2**62 + 1, 1050.0]}
    dump = {"radarcodec_dump": 1, "format": "wide", "root": {"$block": "file", "a": array}}
    built(dump, ["--spec", path], tmp_path)
    assert (tmp_path / "built").read_bytes().hex() == f"{2**62 + 1:016x}{1050:016x}"
    array["values"][1] = 1050.5
    message = built(dump, ["--spec", path], tmp_path, status=2)
    assert "a[1]: expected a whole number from" in message and "found 1050.5" in message
