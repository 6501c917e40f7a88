"""The order and the length of the report, and the source's own version."""

import json

import made_volumes as made
import pytest
from commands import run
from corpus import corpus_file
from made_volumes import ArrayField, codes, errors, rules, through

import radarcodec as rc

DOW = "cfradial/cfrad.20211011_201733.023_to_20211011_201745.299_DOW8_RHI.nc"


def test_lost_data_comes_first_and_lost_metadata_is_one_finding(tmp_path):
    sweep = made.sweep({"RATE": ArrayField(codes(), "RATE")}, metadata={"cabin": 280})
    findings = through(made.volume(sweep, operator="north"), tmp_path, "wsr98d")[1]
    dropped = [found for found in findings if found.rule == "dropped"]
    assert [found.path for found in dropped] == ["RATE", "metadata"]
    assert findings[0].path == "RATE" and dropped[1].message.endswith("operator, cabin")


@pytest.mark.parametrize("suffix", [".bin", ".uf", ".h5"])
def test_the_longest_report_fits_a_screen(suffix, tmp_path):
    text = run("convert", corpus_file(DOW), "-o", tmp_path / f"out{suffix}")
    assert sum(-(-len(line) // 120) for line in text.splitlines()) <= 40


def test_salvage_is_reported_by_the_library_too(tmp_path):
    rc.write(made.volume(), tmp_path / "whole.bin")
    (tmp_path / "cut.bin").write_bytes((tmp_path / "whole.bin").read_bytes()[:-9])
    volume = rc.open(tmp_path / "cut.bin", salvage=True).volume()
    findings = rc.write(rc.merge([volume]), tmp_path / "a.nc")
    printed = run("convert", tmp_path / "cut.bin", "-o", tmp_path / "b.nc", "--salvage", "--json")
    assert findings[0].rule == "dropped" and findings[0].path.startswith("source")
    assert json.loads(printed)[0]["outputs"][0]["findings"][0]["message"] == findings[0].message


def test_the_sources_version_is_offered_and_kept(tmp_path):
    old, _ = through(made.volume(), tmp_path, "odim", version="2.1", metadata={"NOD": "xxtst"})
    assert errors(old) == []
    new, findings = through(old.volume(), tmp_path, "odim")
    assert new.root.spec_version == "2.4" and errors(new)
    assert any('version="source"' in found.message for found in findings)
    kept, findings = through(old.volume(), tmp_path, "odim", version="source")
    assert kept.root.spec_version == "2.1" and errors(kept) == []
    assert not any(found.rule == "advice" for found in findings)
    run("convert", tmp_path / "written", "-o", tmp_path / "again.h5", "--version", "source")
    assert rc.open(tmp_path / "again.h5").root.spec_version == "2.1"


def test_a_source_of_another_format_has_no_version_to_keep(tmp_path):
    document, findings = through(made.volume(), tmp_path, "odim", version="source")
    assert document.root.spec_version == "2.4"
    assert ("estimated", "version") in rules(findings, "info")


def test_a_radar_constant_is_reported_only_when_it_changes_hands(tmp_path):
    key = "r_calib_radar_constant_h"
    source, _ = through(made.volume(**{key: 68.0}), tmp_path, "cfradial1")
    assert ("uncertain", key) not in rules(through(source.volume(), tmp_path, "cfradial2")[1])
    assert ("uncertain", key) in rules(through(source.volume(), tmp_path, "odim")[1])
    confirmed = through(source.volume(), tmp_path, "odim", metadata={"radconstH": 68})[1]
    assert ("uncertain", key) not in rules(confirmed)
