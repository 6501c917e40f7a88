"""Conforming files vary by named features, and a failure is blamed on those that it needs."""

import json
import shlex
from itertools import combinations, takewhile
from pathlib import Path
from random import Random

import numpy as np
import pytest
from click.testing import CliRunner
from format_names import READABLE
from language_files import FOLDER

import radarcodec as rc
from radarcodec._catalogue.users import SpecPath
from radarcodec._fuzzing.covering import Covering
from radarcodec._fuzzing.right_values import values_of
from radarcodec_tools.cli import radarcodec

SPEC = """
language: 1
kind: binary
name: beam
endian: little
root: ray
enums:
  mode: {values: {1: ppi, 2: rhi, 3: fixed}}
blocks:
  ray:
    fields:
      - {name: mode, type: u8, enum: mode}
      - {name: has_noise, type: u8}
      - {name: high_prf, type: u16}
      - {name: noise, type: i16, if: has_noise > 100}
      - {name: gates, array: u8, size: rest}
"""
MODULE = """
from pathlib import Path
import radarcodec as rc
from radarcodec.adapters import Format, Sample

beam = rc.load_spec(Path(__file__).with_name("beam.yaml"))

def make(scene):
    mode = scene.choose("mode", beam.enums.Mode)
    prf = scene.choose("PRF", [900, 300, 40000])
    noise = -5 if mode == 2 and scene.has("noise", "the noise is given") else None
    gates = scene.scan()[0].coded("DBZH", 0.5, -32, "u1", {"none": 0}).codes[0]
    has_noise = 0 if noise is None else 200
    root = beam.records.Ray(mode=mode, has_noise=has_noise, high_prf=prf, noise=noise, gates=gates)
    return Sample(root, {"high_prf": prf, "gates": gates})

FORMAT = Format(beam, sample=make)
"""
DECODERS = """
import struct

def right(file):
    content = open(file, "rb").read()
    if len(content) < 4 or len(content) < 4 + 2 * (content[1] > 100):
        raise EOFError
    mode, has_noise, prf = struct.unpack_from("<BBH", content)
    return {"high_prf": prf, "gates": list(content[4 + 2 * (has_noise > 100):])}

def mode(file):
    right(file)
    return open(file, "rb").read()[0]

def no_noise(file):
    return right(file) | {"gates": list(open(file, "rb").read()[4:])}

def pair(file):
    values = right(file)
    return values | {"high_prf": 0} if (mode(file), values["high_prf"]) == (3, 300) else values

def no_ppi(file):
    if mode(file) == 1:
        raise EOFError
    return pair(file)

def always_and_noise(file):
    return no_noise(file) | {"high_prf": 1}

def divides(file):
    values = right(file)
    1 / (values["high_prf"] < 32768 or mode(file) == 1)
    return values

def own(file):
    import radarcodec as rc
    from radarcodec._fuzzing.right_values import values_of
    return dict(values_of(rc.open(file)))

def loses_velocity_in_the_south(file):
    values = own(file)
    return {k: v for k, v in values.items() if values["latitude"] > 0 or "VRADH" not in k}
"""


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, text in {"beam.yaml": SPEC, "beam_format.py": MODULE, "mine.py": DECODERS}.items():
        Path(name).write_text(text)


def run(*words):
    return CliRunner().invoke(radarcodec, ["fuzz", *map(str, words)], catch_exceptions=False)


def fuzzed(decoder, *words, spec="beam_format.py"):
    words = ["--call", f"mine:{decoder}", "--values", "--refusal", "EOFError", *words]
    return json.loads(run("--spec", spec, "--runs", 100, "--timeout", 60, "--json", *words).stdout)


def causes(*words, **spec):
    return sorted(failure["cause"] for failure in fuzzed(*words, **spec)["failures"])


def early(covering):
    return list(takewhile(lambda _: covering.is_early, covering.originals()))


def test_early_files_have_every_pair_that_a_file_can():
    covering = Covering(SpecPath("beam_format.py"), Random(0))
    files = [{own.name for own in one.scene.taken.values()} for one in early(covering)]
    topics = [["mode=ppi", "mode=rhi", "mode=fixed"], ["prf=900", "prf=300", "prf=40000"]]
    topics += [["noise"], ["clear-air"], ["gate-count=21", "gate-count=1200"], ["sweep-count=1"]]
    pairs = [{a, b} for left, right in combinations(topics, 2) for a in left for b in right]
    untried = [pair for pair in pairs if not any(pair <= names for names in files)]
    assert untried == [{"mode=ppi", "noise"}, {"mode=fixed", "noise"}]


@pytest.mark.parametrize(
    ("decoder", "expected"),
    [
        ("right", []),
        ("no_noise", ["misread when the mode is RHI and the noise is given"]),
        ("pair", ["misread when the mode is FIXED and the PRF is 300"]),
        (
            "no_ppi",
            ["misread when the mode is FIXED and the PRF is 300", "refused when the mode is PPI"],
        ),
        (
            "always_and_noise",
            [
                "misread even when the file is the plainest",
                "misread when the mode is RHI and the noise is given",
            ],
        ),
    ],
)
def test_a_cause_names_only_what_matters_and_hides_no_other(decoder, expected):
    assert causes(decoder) == expected


def test_a_crash_is_blamed_on_a_conforming_file_before_a_broken_one():
    for failure in (failures := fuzzed("divides")["failures"]):
        assert (failure["kind"], failure["bytes"]) == ("conforming", 6)
        assert failure["cause"].endswith("and the PRF is 40000")
    saved = {str(file) for file in Path("fuzz-failures").glob("*.bin")}
    assert saved == {failure["file"] for failure in failures} != set()


def test_the_table_counts_a_failure_only_for_its_cause():
    rows = {row["feature"]: row for row in fuzzed("no_ppi")["features"]}
    assert {name for name, row in rows.items() if row["refused"]} == {"mode=ppi"}
    assert {name for name, row in rows.items() if row["misread"]} == {"mode=fixed", "prf=300"}
    assert rows["mode=ppi"]["right"] == 0 < min(rows[own]["right"] for own in ("noise", "prf=300"))


@pytest.mark.parametrize("without", ["noise", "mode", "MODE=RHI", "prf=300,noi*"])
def test_a_feature_can_be_left_out(without):
    assert causes("no_noise", "--without", without) == []


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["--without", "nois"], "no feature 'nois'; did you mean 'noise'"),
        (["--without", "mode=*"], "every option of mode is left out"),
        (["--kit"], "--kit needs --corpus"),
        (["--without", "noise", "--from", "mine.py"], "has no features"),
    ],
)
def test_wrong_usage(words, message):
    result = run("--spec", "beam_format.py", *words, "--", "true")
    assert result.exit_code == 2 and message in result.stderr


def test_a_spec_alone_names_the_cause():
    assert causes("right", spec="beam.yaml") == []
    words = ["misread when the field ray.noise is present"]
    assert causes("no_noise", spec="beam.yaml") == words


@pytest.mark.parametrize(
    "spec", [*sorted(FOLDER.glob("*.yaml")), FOLDER.with_name("own_specs") / "station.yaml"]
)
def test_every_part_of_the_languages_gives_features(spec):
    assert run("--spec", spec, "--corpus", "out", "--kit", "--runs", 1).exit_code == 0
    entries = json.loads(Path("out/kit/index.json").read_text())["files"]
    assert len({Path("out/kit", entry["file"]).read_bytes() for entry in entries}) > 4


def test_a_field_that_is_lost_in_some_files_is_found_and_replayed():
    words = ["--call", "mine:loses_velocity_in_the_south", "--values", "--timeout", 60, "--json"]
    (failure,) = json.loads(run("wsr98d", "--runs", 12, *words).stdout)["failures"]
    assert (failure["features"], failure["detail"]) == (["south"], "sweep_0/VRADH is missing")
    assert run(*shlex.split(failure["replay"])[2:]).exit_code == 1


@pytest.mark.parametrize("format", READABLE)
def test_the_kit_has_a_file_and_the_right_values_for_each_feature(format):
    listed = json.loads(run(format, "--features", "--json").stdout)["features"]
    names = [own["feature"] for own in listed]
    assert len(set(names)) == len(names) > 10
    # A few will do here; all are read where the branches of the readers are counted.
    topics = list(dict.fromkeys(name.partition("=")[0] for name in names))
    kept = topics[:: len(topics) // 3]
    without = ",".join(topic for topic in topics if topic not in kept)
    assert run(format, "--corpus", "out", "--kit", "--runs", 1, "--without", without).exit_code == 0
    entries = json.loads(Path("out/kit/index.json").read_text())["files"]
    assert {own.partition("=")[0] for entry in entries for own in entry["features"]} <= {*kept}
    assert len(entries) > 1
    for entry in entries:
        answer = json.loads(Path("out/kit", entry["values"]).read_text())
        found = values_of(rc.open(Path("out/kit", entry["file"])))
        for key, listed in answer["values"].items():
            right, within = np.array(listed, float), answer["tolerance_by_key"].get(key)
            relative, absolute = (within or answer["tolerance"]).values()
            if not np.isnan(right).all():
                is_near = np.isclose(found[key], right, relative, absolute, equal_nan=True)
                assert (is_near | (np.isnan(right) & (key.count("/") == 2))).all(), key
