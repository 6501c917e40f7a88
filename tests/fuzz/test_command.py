import json
import re
import shlex
import sys
from pathlib import Path

import pytest
from click.testing import CliRunner

import radarcodec as rc
from radarcodec._fuzzing import originals
from radarcodec._scenes.drawn import DrawnScene
from radarcodec_tools.cli import radarcodec

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="needs sh and signals")

DECODERS = """
import ctypes, json, struct, sys, time
def count(file):
    return struct.unpack_from("<i", open(file, "rb").read().ljust(340, b"\\1"), 336)[0]
def negative(file):
    assert count(file) >= 0
def segfault(file):
    if count(file) < 0:
        ctypes.string_at(0)
def refuse(file):
    raise UnicodeError("no")
def sleep(file):
    time.sleep(60)
def north_pole(file):
    return {"latitude": 90}
def first_sweep_only(file):
    import radarcodec as rc
    return {"sweep_0/azimuth": sweep.azimuth for sweep in rc.open(file).volume().sweeps[:1]}
"""


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("mine.py").write_text(DECODERS)


def run(*words):
    return CliRunner().invoke(radarcodec, ["fuzz", *words], catch_exceptions=False)


def failures(*words, runs=1, format="wsr98d"):
    result = run(format, "--json", "--runs", str(runs), *words)
    found = json.loads(result.stdout)["failures"]
    assert result.exit_code == bool(found)
    return found


def test_a_failure_is_merged_shrunk_explained_and_replayed():
    (failure,) = failures("--call", "mine:negative", runs=300)
    assert failure["count"] > 1 and failure["bytes"] < 800
    assert re.fullmatch(r"cut count set to -\d+", failure["cause"])
    assert json.loads(Path(failure["file"] + ".json").read_text()) == failure
    replay = shlex.split(failure["replay"])[2:]
    assert run(*replay).exit_code == 1
    assert run(*replay, "--refusal", "AssertionError").exit_code == 0


def test_a_misspelt_refusal_is_pointed_out():
    result = run("wsr98d", "--runs", "1", "--call", "mine:refuse", "--refusal", "UnicodeEror")
    assert "is --refusal UnicodeEror misspelt?" in result.stderr


def test_the_worker_is_replaced_after_a_crash():
    (failure,) = failures("--call", "mine:segfault", runs=200)
    assert (failure["failure"], failure["detail"]) == ("crash", "SIGSEGV")
    assert "mine.py" in failure["output"]


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        (["--call", "mine:refuse"], "crash"),
        (["--call", "mine:refuse", "--refusal", "ValueError"], "wrong-refusal"),
        (["--call", "mine:north_pole", "--values"], "wrong-values"),
        (["--", "sh", "-c", "exit 3"], "wrong-refusal"),
        (["--refusal", "1", "--", "sh", "-c", "exit 3"], "crash"),
        (["--", "sh", "-c", "kill -SEGV $$"], "crash"),
        (["--", "sh", "-c", "exit 134"], "crash"),
        (["--", "sh", "-c", "echo 'SUMMARY: AddressSanitizer: SEGV a.c:3' >&2; exit 1"], "crash"),
        (["--values", "--", "echo", '{"latitude": 90}'], "wrong-values"),
        (["--values", "--", "echo", "not JSON"], "wrong-values"),
    ],
)
def test_endings_are_told_apart_and_replay(words, expected):
    (failure,) = failures(*words)
    assert failure["failure"] == expected
    assert failure["cause"].endswith(" even when the file is the plainest")
    assert failure["bytes"] < 900
    assert expected in run(*shlex.split(failure["replay"])[2:]).stdout


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        (["--timeout", "0.2", "--call", "mine:sleep"], "hang"),
        (["--timeout", "0.2", "--", "sh", "-c", "sleep 60; true"], "hang"),
        (
            [
                "--memory",
                "30",
                "--timeout",
                "30",
                "--",
                sys.executable,
                "-c",
                "b = b'x' * 10**8; __import__('time').sleep(60)",
            ],
            "memory",
        ),
    ],
)
def test_limits_end_a_run(words, expected):
    result = run("wsr98d", "--replay", "mine.py", "--json", *words)
    assert (result.exit_code, json.loads(result.stdout)["result"]) == (1, expected)


def test_a_lost_sweep_is_a_wrong_value():
    (failure,) = failures("--call", "mine:first_sweep_only", "--values", runs=64)
    assert failure["detail"] == "sweep_1/azimuth is missing"


def test_a_decoder_that_always_crashes_has_one_failure():
    assert [failure["count"] for failure in failures("--", "sh", "-c", "exit 139", runs=110)] == [
        110
    ]


@pytest.mark.parametrize("format", ["wsr98d", "odim", "cfradial2"])
def test_a_seed_gives_the_same_cases(format):
    def seen(name, seed):
        log = ["sh", "-c", f"cksum >> {name}"]
        assert (
            failures(
                "--seed", seed, "--", *log, runs=90 if format == "wsr98d" else 6, format=format
            )
            == []
        )
        return Path(name).read_text()

    assert seen("a", "1") == seen("b", "1") != seen("c", "2")


def test_a_real_file_is_mutated_and_its_name_reaches_no_shell():
    name = "a b;touch pwned $(touch pwned).bin"
    rc.open(originals.from_scene("wsr98d", DrawnScene.sized(2, 30, 40, 3)).content).save(
        name + ".gz"
    )
    before = Path(name + ".gz").read_bytes()
    assert failures("--from", name + ".gz", "--", "cp", "{}", ".", runs=3) == []
    assert Path(name).exists() and not Path("pwned").exists()
    (failure,) = failures("--from", name + ".gz", "--call", "mine:negative", runs=300)
    assert failure["cause"].startswith("cut count set to -") and failure["bytes"] < 800
    assert Path(name + ".gz").read_bytes() == before


@pytest.mark.parametrize(("format", "word"), [("wsr98d", '"RSTM"'), ("odim", '"nbins"')])
def test_a_corpus_has_seeds_and_a_dictionary(format, word):
    assert run(format, "--corpus", "out", "--runs", "10").exit_code == 0
    whole = list(Path("out/seeds").glob("conforming-*"))
    assert {rc.open(own).format for own in whole} == {format}
    assert 4 < len(whole) < len(list(Path("out/seeds").iterdir()))
    lines = Path("out/tokens.dict").read_text().splitlines()
    assert word in lines
    assert all(re.fullmatch(r'"([ !#-\[\]-~]|\\x[0-9a-f]{2})+"', line) for line in lines)


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["wsr98d"], "name one decoder"),
        (["wsr98", "--", "true"], "did you mean 'wsr98d'"),
        (["uf", "--", "true {}"], "each word as its own argument"),
        (["uf", "--call", "mine:absent"], "cannot import mine:absent"),
        (["uf", "--call", "mine"], "not a function"),
        (["uf", "--from", "mine.py", "--", "true"], "not a uf file"),
    ],
)
def test_wrong_usage(words, message):
    result = run(*words)
    assert result.exit_code == 2 and message in result.stderr


OWN_SPEC = """
language: 1
kind: binary
name: demo
endian: little
root: log
blocks:
  log:
    fields:
      - {name: entry_count, type: i16}
      - {name: entries, array: u16, count: entry_count}
"""
OWN_DECODER = """
import struct
def read(file):
    content = open(file, "rb").read()
    if len(content) < 2 or len(content) < 2 + 2 * struct.unpack_from("<h", content)[0]:
        raise EOFError
    return {"entries": struct.unpack_from(f"<{struct.unpack_from('<h', content)[0]}h", content, 2)}
"""


def test_a_spec_of_ones_own():
    Path("demo.yaml").write_text(OWN_SPEC)
    Path("own.py").write_text(OWN_DECODER)
    words = ["--call", "own:read", "--values", "--refusal", "EOFError"]
    found = {f["failure"]: f for f in failures(*words, runs=150, format="--spec=demo.yaml")}
    assert found.keys() == {"crash", "wrong-values"}
    assert found["crash"]["cause"].startswith("entry count set to -")
    assert run(*shlex.split(found["wrong-values"]["replay"])[2:]).exit_code == 1


@pytest.mark.parametrize("name", ["national", "vendor"])
def test_a_spec_that_extends_a_shipped_one(name):
    spec = Path(__file__).parents[1] / f"support/own_specs/{name}.yaml"
    assert run("--spec", str(spec), "--corpus", "out", "--runs", "4").exit_code == 0
    whole = Path("out/seeds").glob("conforming-*")
    assert {rc.open(own, spec=spec).format for own in whole} == {name}
