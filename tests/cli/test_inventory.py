"""`info` over many files, and the lists of formats in the help."""

import csv
import io
import json
from pathlib import Path

import pytest
from click.testing import CliRunner
from commands import run
from wsr98d_bytes import base_data

from radarcodec._catalogue import listing
from radarcodec_tools.cli import radarcodec


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("good").write_bytes(base_data())


def inventory(*files, delimiter=","):
    shown = CliRunner().invoke(radarcodec, ["info", "--csv", "--", *files]).stdout
    return list(csv.reader(io.StringIO(shown), delimiter=delimiter))


@pytest.mark.parametrize("text", ["=1+1", "+A1", "-2+3", "@A1", " =A1", "\t=A1", "a;=A1", "a\n=1"])
def test_no_text_is_a_formula(text):
    run("set", "good", f"site.code={text}", "site.latitude=-33.5", "-o", f"./{text}")
    Path(f"{text}.txt").write_text("no radar file")
    names, good, bad = inventory(text, f"{text}.txt")
    good, bad = (dict(zip(names, row, strict=True)) for row in (good, bad))
    assert good["latitude"] == "-33.5" and not good["error"] and bad["error"]
    assert text[-2:] in good["site"] and text[-2:] in good["file"] and text[-2:] in bad["file"]
    for delimiter in ",;":
        cells = [
            cell for row in inventory(text, f"{text}.txt", delimiter=delimiter) for cell in row
        ]
        assert {own for own in cells if own.strip().startswith(tuple("=+-@"))} <= {"-33.5"}


def test_json_is_a_list_unless_one_file_is_named():
    alone = json.loads(run("info", "good", "--json"))
    assert json.loads(run("info", "g*", "--json")) == [alone | {"ok": True}]
    assert run("info", "good", "absent", status=2).startswith(run("info", "good"))


@pytest.mark.parametrize(("command", "part"), [("convert", "write"), ("sample", "sample")])
def test_the_help_lists_the_formats(command, part):
    listed = run(command, "--help").rpartition(":")[2].replace(",", " ").split()
    assert listed == [format.name for format in listing.formats() if getattr(format, part)]
