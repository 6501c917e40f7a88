"""What affects reading, every place, and the summary of many files."""

import json
import tracemalloc
from pathlib import Path

import numpy as np
import pytest
from commands import run
from every_file import chill_tape, odim_object, uf_tape
from tree_files import cfradial, command, odim_scan, put
from wsr98d_bytes import base_data

import radarcodec as rc
from radarcodec.formats import wsr98d
from radarcodec_tools.batch.rule_counts import RuleCounts

MIXED = {"what/source": None, "dataset1/data1/what/undetect": 11.0}


def whole_volume():
    document = rc.open(base_data())
    document.root.radials[-1].state = wsr98d.RadialState.VOLUME_END
    return document.to_bytes()


@pytest.fixture(autouse=True)
def in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize(
    ("path", "value", "affects"),
    [
        ("dataset1/data1/what/gain", None, True),
        ("dataset1/data1/what/gain", "half", True),
        ("dataset1/data1/what/gain", "0.5", False),
        ("dataset1/data1/what/gain", np.float32(0.5), False),
        ("dataset1/where/nbins", 7, True),
        ("where/lat", 95.0, True),
        ("what/source", None, False),
        ("dataset1/data1/data/CLASS", "PICTURE", False),
    ],
)
def test_the_item_and_the_kind_of_fault_decide_what_affects_reading(path, value, affects):
    (finding,) = rc.open(odim_scan({path: value})).validate()
    assert finding.affects_reading is affects


def test_names_and_spellings_do_not_affect_reading_but_units_do():
    def affected(units):
        def finish(file):
            file["range"].units = units
            file["azimuth"].units = file["elevation"].units = "Degrees"
            put(file, "longitude", "f4", [], 115.0)
            put(file, "altitude", "f8", [], 120.0)
            file["time"].units = "seconds since 2024-06-01 08:00:00"

        findings = rc.open(cfradial("a.nc", finish)).validate()
        return [finding.path for finding in findings if finding.affects_reading]

    assert (affected("Meters"), affected("km")) == ([], ["/range:units"])


def test_a_binary_field_affects_reading_if_values_rest_on_it():
    document = rc.open(whole_volume())
    document.root.site.latitude, document.root.site.radar_type = 95, 99
    assert {f.path: f.affects_reading for f in document.validate()} == {
        "site.latitude": True,
        "site.radar_type": False,
    }


def test_the_output_leads_with_what_affects_reading():
    Path("a.h5").write_bytes(odim_scan(MIXED))
    lines = run("validate", "a.h5", status=1).splitlines()
    assert lines[0].endswith("1 error, 1 warning; 1 affects how the data is read")
    assert "undetect" in lines[2] and "/what/source" in lines[4]
    (report,) = json.loads(run("validate", "a.h5", "--json", status=1))
    assert [finding["affects_reading"] for finding in report["findings"]] == [True, False]


def _odim():
    document = rc.open(odim_object("PVOL"))
    for dataset in document.root.datasets:
        dataset.where.a1gate = 9
    return document, [f"/dataset{n}/where/a1gate" for n in (1, 2)]


def _wsr98d():
    document = rc.open(whole_volume())
    for index in (1, 3):
        document.root.radials[index].azimuth = 400
    return document, [f"radials[{n}].azimuth" for n in (1, 3)]


def _uf():
    document = rc.open(uf_tape(""))
    for index in (0, 2):
        document.root.records[index].fields_in_ray = 5
    return document, [f"records[{n}].fields_in_ray" for n in (0, 2)]


def _chill():
    document = rc.open(chill_tape(""))
    for index in (0, 2):
        header = document.root.records[index].housekeeping
        header.month, header.day = 2, 30
    return document, [f"records[{n}].housekeeping" for n in (0, 2)]


@pytest.mark.parametrize("make", [_odim, _wsr98d, _uf, _chill])
def test_every_place_is_listed_on_request(make):
    document, paths = make()
    assert [(f.path, f.count) for f in document.validate()] == [(paths[0], 2)]
    assert [(f.path, f.count) for f in document.validate(every_place=True)] == [
        (path, 1) for path in paths
    ]
    document.save("file")
    assert paths[1] not in command("validate", "file").stdout
    assert paths[1] in command("validate", "file", "--all").stdout
    (report,) = json.loads(command("validate", "file", "--all", "--json").stdout)
    assert [finding["path"] for finding in report["findings"]] == paths


@pytest.mark.parametrize("flags", ["", "--jobs 2", "--journal log"])
def test_the_summary_counts_files_and_places_by_rule(flags):
    Path("raw").mkdir()
    _odim()[0].save("raw/a.h5")
    for name, changes in {"b": MIXED, "c": {"what/source": None}, "d": {}}.items():
        Path(f"raw/{name}.h5").write_bytes(odim_scan(changes))
    Path("raw/e.h5").write_text("no radar")
    result = command("validate", "raw", "--summary", *flags.split())
    lines = result.stdout.splitlines()
    assert result.exit_code == 2 and "raw/e.h5" in result.stderr
    assert lines[0].startswith("5 files: 1 passed, 3 with faults, 1 failed; in 2 a finding")
    assert lines[2].split()[:6] == ["yes", "error", "odim", "range", "1", "2"]
    summary = json.loads(command("validate", "raw", "--summary", "--json", *flags.split()).stdout)
    assert [(row["rule"], row["files"], row["places"]) for row in summary.pop("rules")] == [
        ("range", 1, 2),
        ("special_codes", 1, 1),
        ("missing", 2, 2),
    ]
    assert summary == {"files": 5, "passed": 1, "with_faults": 3, "failed": 1, "affected": 2}


def test_the_summary_keeps_no_reports():
    Path("a.h5").write_bytes(odim_scan(MIXED))
    text, counts = run("validate", "a.h5", "--json", status=1), RuleCounts()
    tracemalloc.start()
    for _ in range(2000):
        counts.add(json.loads(text)[0])
    kept, _ = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert kept < 50 * len(text) and counts.summary()["rules"][0]["files"] == 2000
