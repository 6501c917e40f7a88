"""Each format's maker, on the storm and on drawn scenes."""

import json
from itertools import islice

import pytest
from click.testing import CliRunner
from format_names import READABLE
from hypothesis import given, settings

import radarcodec as rc
from radarcodec import strategies
from radarcodec._catalogue.samples import make_sample
from radarcodec._catalogue.users import SpecPath
from radarcodec._fuzzing.case import Case
from radarcodec._fuzzing.originals import repertoire_of
from radarcodec._fuzzing.right_values import as_arrays, misreadings, values_of
from radarcodec._fuzzing.trials import Trials
from radarcodec._scenes.drawn import DrawnScene
from radarcodec._scenes.storm import Storm
from radarcodec_tools.cli import radarcodec
from radarcodec_tools.fuzz.own_readers import check_reader


def assert_holds(content, sample):
    found = values_of(rc.open(content))
    case = Case("", content, "", "", "", sample.values, sample.tolerances)
    assert list(misreadings(case, as_arrays(found))) == []
    assert found.keys() >= {key for key, own in sample.values.items() if (own == own).any()}


def is_little_endian(content):
    """By the word after "UF", which is the length of a record of far fewer than 256 words."""
    return content[content.index(b"UF") + 2] != 0


@pytest.mark.parametrize("format", READABLE)
def test_the_storm_conforms_and_holds_its_values(format):
    content, sample = make_sample(format, Storm())
    assert sample.conforms
    assert_holds(content, sample)


@pytest.mark.parametrize("format", READABLE)
def test_the_plainest_file_has_no_findings_at_any_small_size(format):
    for sizes in [(2, 12, 8, 2), (1, 2, 2, 1), (1, 4, 7, 6)]:
        content, sample = make_sample(format, DrawnScene.sized(*sizes))
        assert sample.conforms and rc.open(content).validate() == []
        assert_holds(content, sample)


def test_little_endian_uf_is_read_and_broken_but_never_said_to_conform():
    assert not any(own.is_irregular for own in repertoire_of("uf").ways)
    broken = islice(Trials("uf", 0, small=True).broken(), 1000)
    originals = {trial.original for trial in broken if trial.original.scene}
    kinds = {(is_little_endian(one.content), one.intact().kind) for one in originals}
    assert {(False, "conforming"), (True, "unusual")} <= kinds
    assert (True, "conforming") not in kinds
    for original in originals:
        check_reader(original.content)
        assert_holds(*make_sample("uf", original.scene))


SPEC = """
language: 1
kind: binary
name: beam
endian: little
root: ray
blocks:
  ray:
    fields: [{name: gates, array: u8, size: rest}]
"""
MODULE = """
from pathlib import Path
import radarcodec as rc
from radarcodec.adapters import Format, Sample

package = rc.load_spec(Path(__file__).with_name("beam.yaml"))

def make(scene):
    gain = scene.choose("gain", [0.5, 1])
    codes = scene.scan()[0].coded("DBZH", gain, -32, "u1", {"none": 0}).codes
    return Sample(package.records.Ray(gates=codes[0]), {"first_ray": codes[0]})

def read(file):
    return {"first_ray": list(Path(file).read_bytes())}

def misread(file):
    return {"first_ray": list(Path(file).read_bytes())[::-1]}

FORMAT = Format(package, sample=make)
"""


@pytest.fixture
def module(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "beam.yaml").write_text(SPEC)
    (tmp_path / "beam_format.py").write_text(MODULE)
    return tmp_path / "beam_format.py"


def test_ones_own_maker_gives_a_sample_and_strategies(module):
    assert len(make_sample(SpecPath(module), Storm())[0]) == Storm.gates

    @settings(max_examples=3)
    @given(strategies.conforming(spec=module))
    def check(case):
        assert list(case.content) == case.values["first_ray"].tolist()

    check()


@pytest.mark.parametrize(("decoder", "failures"), [("read", set()), ("misread", {"wrong-values"})])
def test_ones_own_maker_judges_a_decoder(module, decoder, failures):
    words = ["fuzz", "--spec", str(module), "--runs", "1", "--values", "--timeout", "60", "--json"]
    result = CliRunner().invoke(radarcodec, [*words, "--call", f"beam_format:{decoder}"])
    assert {failure["failure"] for failure in json.loads(result.stdout)["failures"]} == failures


def test_a_maker_that_is_absent_or_gives_no_sample_is_named(module):
    with pytest.raises(rc.RadarCodecError, match="beam has no sample"):
        make_sample(SpecPath("beam.yaml"), Storm())
    module.write_text(MODULE.replace("sample=make", "sample=lambda scene: make(scene).root"))
    with pytest.raises(rc.RadarCodecError, match="must return a Sample"):
        make_sample(SpecPath(module), Storm())
