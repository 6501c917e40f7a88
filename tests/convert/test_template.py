"""From a source that lacks metadata, by way of a template, to a file that passes validation."""

import json
import re
from dataclasses import replace

import made_volumes as made
import pytest
import yaml
from commands import run
from filled_templates import filled
from format_names import READABLE, WRITABLE
from storms import small_sample_path
from tree_files import odim_scan

import radarcodec as rc

NOWHERE = dict.fromkeys(["where/lat", "where/lon", "where/height", "what/source"])


def scan(path, changes=None):
    path.parent.mkdir(exist_ok=True)
    path.write_bytes(odim_scan(changes))
    return path


def keys_in(template):
    entries = yaml.safe_load(template.read_text()) or {}
    assert set(entries.values()) <= {None}
    return list(entries)


def comment_on(key, template):
    (comment,) = re.findall(rf"((?:# .*\n)+){re.escape(key)}: \n", template.read_text())
    return " ".join(line[2:] for line in comment.splitlines())


def findings_of(*arguments):
    reports = json.loads(run("convert", *arguments, "--json"))
    return [f for report in reports for output in report["outputs"] for f in output["findings"]]


def journey(source, folder, *flags):
    template, output = folder / "metadata.yaml", folder / "out"
    run("convert", source, "--template", template, *flags)
    assert not output.exists()
    assert not any("the source has none" in comment_on(k, template) for k in keys_in(template))
    template.write_text(filled(template.read_text()))
    found = findings_of(source, "-o", f"{output}/", "--metadata", template, *flags)
    assert [f for f in found if f["rule"] in ("missing", "invalid")] == []
    run("validate", output)
    return found


@pytest.mark.parametrize("target", WRITABLE)
@pytest.mark.parametrize("format", [name for name in READABLE if name not in ("netcdf3", "hdf5")])
def test_every_source_reaches_a_valid_file_of_every_target(format, target, tmp_path):
    journey(small_sample_path(format), tmp_path, "--to", target, "--sweeps", 0)


@pytest.mark.parametrize(
    "flags",
    [["--to", target] for target in WRITABLE]
    + [["--to", "odim", "--version", version] for version in ("2.0", "2.1", "2.2", "2.3")]
    + [["--to", "ncas", "--version", "draft"]],
    ids=" ".join,
)
def test_a_source_that_says_next_to_nothing(flags, tmp_path):
    journey(scan(tmp_path / "bare.h5", NOWHERE), tmp_path, *flags)
    (written,) = (tmp_path / "out").iterdir()
    assert rc.open(written).volume().latitude == pytest.approx(51.5)


def test_a_field_of_classes_gets_its_legend(tmp_path):
    source = scan(tmp_path / "in.h5", {"dataset1/data1/what/quantity": "CLASS"})
    journey(source, tmp_path, "--to", "odim")
    field = rc.open(tmp_path / "out/in.h5").volume().sweeps[0].fields["CLASS"]
    assert field.legend == [("rain", "1"), ("hail", "2")]


def test_comments_give_meaning_unit_and_choices(tmp_path):
    source, template = scan(tmp_path / "in.h5"), tmp_path / "t.yaml"
    for target, key, words in [
        ("odim", "pulsewidth", "Length of the pulse. Unit: s."),
        ("odim", "simulated", "Choices: True, False."),
        ("ncas", "deployment_mode", "Choices: land, sea, air."),
        ("ncas", "product_version", "For example: v1.0.0"),
        ("wsr98d", "wsr98d_wave_form", "Pattern of pulses. Choices: 0 (CS), 1 (CD)"),
        ("uf", "polarization_mode", "Choices: horizontal, vertical"),
    ]:
        run("convert", source, "--to", target, "--template", template, "--overwrite")
        assert words in comment_on(key, template)


def test_an_unfilled_entry_is_still_missing_and_a_given_one_is_left_out(tmp_path):
    source, first, second = scan(tmp_path / "in.h5"), tmp_path / "1.yaml", tmp_path / "2.yaml"
    run("convert", source, "-o", tmp_path / "out.h5", "--template", first)
    assert not (tmp_path / "out.h5").exists()
    keys = set(keys_in(first))
    first.write_text(first.read_text().replace("beamwH: ", "beamwH: 0.9"))
    found = findings_of(source, "-o", tmp_path / "out.h5", "--metadata", first)
    assert {f["path"] for f in found if f["rule"] == "missing"} == keys - {"beamwH"} != keys
    given = ["--metadata", first, "--set", "beamwV=1"]
    run("convert", source, "--to", "odim", "--template", second, *given)
    assert set(keys_in(second)) == keys - {"beamwH", "beamwV"}


def test_it_gathers_over_an_archive_whose_files_differ(tmp_path):
    scan(tmp_path / "in/a.h5", {"dataset1/data1/what/quantity": "MYSTERY"})
    scan(tmp_path / "in/b.h5", NOWHERE)
    found = journey(tmp_path / "in", tmp_path, "--to", "cfradial1")
    unused = {f["path"] for f in found if f["rule"] == "unused"}
    assert unused == {"MYSTERY:standard_name", "MYSTERY:units"}
    template = tmp_path / "again.yaml"
    report = run("convert", tmp_path / "in", "--to", "cfradial1", "--template", template, "--json")
    assert json.loads(report)["missing"]["latitude"] == [str(tmp_path / "in/b.h5")]
    assert "Missing in 1 of 2 files" in comment_on("latitude", template)
    assert "Missing in" not in comment_on("title", template)


def test_a_broken_input_does_not_stop_the_others(tmp_path):
    (broken := tmp_path / "broken.h5").write_text("not radar")
    flags = ["--to", "odim", "--template", tmp_path / "t.yaml"]
    run("convert", broken, *flags, status=2)
    assert not (tmp_path / "t.yaml").exists()
    assert "broken.h5" in run("convert", broken, scan(tmp_path / "in.h5"), *flags, status=2)
    assert "frequency" in keys_in(tmp_path / "t.yaml")


def test_it_replaces_nothing_unasked_and_never_what_it_reads(tmp_path):
    source, template = scan(tmp_path / "in.h5"), tmp_path / "t.yaml"
    template.write_text("beamwH: 1\n")
    start = ["convert", source, "--to", "odim", "--template"]
    assert "--overwrite" in run(*start, template, status=2)
    run(*start, template, "--metadata", template, "--overwrite", status=2)
    run(*start, source, "--overwrite", status=2)
    assert (template.read_text(), source.read_bytes()) == ("beamwH: 1\n", odim_scan())
    run(*start, template, "--overwrite")
    assert run(*start, "-") == template.read_text()


def test_when_nothing_is_missing(tmp_path):
    source, template = scan(tmp_path / "in.h5"), tmp_path / "t.yaml"
    flags = ["--to", "odim", "--version", "source"]
    assert "nothing is missing" in run("convert", source, "--template", template, *flags)
    run("convert", source, "-o", tmp_path / "out.h5", "--metadata", template, *flags)


def test_what_the_source_has_in_a_form_that_ncas_refuses_is_missing(tmp_path):
    volume = replace(made.volume(), metadata={"instrument_name": "x_band", "source": "radar"})
    found = {f.path: f for f in rc.write(volume, tmp_path / "a.nc", "ncas") if f.rule == "missing"}
    assert "'x_band'" in found["instrument_name"].message and "'radar'" in found["source"].message
