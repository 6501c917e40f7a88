"""A worker that dies after it has written an output."""

import os
from pathlib import Path

import made_volumes as made
import pytest
from conversion_jobs import Dying

import radarcodec as rc
from radarcodec_tools.batch.convert_job import Conversion
from radarcodec_tools.batch.inputs import Input
from radarcodec_tools.batch.receipts import receipts_in
from radarcodec_tools.batch.running import run


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """tape.uf has two volumes, and the output of its second is somebody's file."""
    monkeypatch.chdir(tmp_path)
    for number, name in enumerate(["a.uf", "b.uf"]):
        rc.write(made.volume(), name, metadata={"volume_number": number})
    Path("tape.uf").write_bytes(Path("a.uf").read_bytes() + Path("b.uf").read_bytes())
    Path("out").mkdir()
    Path("out/tape_002.bin").write_text("mine")
    return tmp_path


def convert(names, existing="refuse", scheduler=None, **death):
    conversion = Conversion(
        output="out",
        into_folder=True,
        target="wsr98d",
        format=None,
        salvage=False,
        reading={},
        writing={"fields": None, "sweeps": None, "metadata": {}},
        strict=False,
        existing=existing,
    )
    with receipts_in(Path("out")) as receipts:
        inputs = [Input(name) for name in names]
        return list(run(Dying(conversion, **death), inputs, 2, scheduler, receipts))


def assert_reported_as_without_deaths(existing, **how):
    single, tape = convert(["a.uf", "tape.uf"], existing, **how)
    assert len(list(Path().glob("*.died*"))) == 2
    second = {"refuse": "failed", "skip": "skipped", "overwrite": "written"}[existing]
    assert [output["status"] for output in tape["outputs"]] == ["written", second]
    assert single["ok"] and single["outputs"][0]["status"] == "written"
    assert single["outputs"][0]["findings"]
    assert sorted(os.listdir("out")) == ["a.bin", "tape_001.bin", "tape_002.bin"]
    assert (Path("out/tape_002.bin").read_bytes() == b"mine") == (existing != "overwrite")
    assert rc.open("out/a.bin").volume().sweeps[0].fields["DBZH"].shape == (12, 6)


@pytest.mark.parametrize("existing", ["refuse", "skip", "overwrite"])
def test_with_jobs(folder, existing):
    assert_reported_as_without_deaths(existing)


@pytest.mark.parametrize("takes_worker", [True, False], ids=["worker", "helper"])
def test_on_dask(folder, takes_worker):
    from distributed import LocalCluster

    with LocalCluster(
        n_workers=1,
        threads_per_worker=1,
        host="127.0.0.1",
        dashboard_address=None,
        scheduler_kwargs={"dashboard_address": "127.0.0.1:0"},
        local_directory=folder / "dask",
    ) as cluster:
        address = cluster.scheduler_address
        assert_reported_as_without_deaths("refuse", scheduler=address, takes_worker=takes_worker)


def test_the_output_of_an_earlier_run_is_not_taken_for_its_own(folder):
    convert(["a.uf", "b.uf"], deaths=0)
    before = os.stat("out/a.bin")
    assert not any(report["ok"] for report in convert(["a.uf", "b.uf"]))
    assert os.stat("out/a.bin") == before


def test_a_file_that_came_after_the_death_stays(folder):
    first, _ = convert(["a.uf", "b.uf"], intruder="out/a.bin")
    assert not first["ok"] and Path("out/a.bin").read_text() == "another's a.uf"


def test_one_that_always_dies_names_what_it_left(folder):
    first, _ = convert(["a.uf", "b.uf"], deaths=9)
    assert first["error"].endswith(f"it had written {folder / 'out/a.bin'}")
    assert len(list(folder.glob("a.uf.died*"))) == 2
