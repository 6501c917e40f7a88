"""`convert`, and the commands that take many files."""

import json
import os
import pty
import subprocess
import sys
from dataclasses import replace

import made_volumes as made
import pytest
from click.testing import CliRunner
from commands import run
from made_volumes import COMPLETE, ArrayField, assert_same_gates, codes

import radarcodec as rc
from radarcodec._bytes.saving import save_bytes
from radarcodec_tools.batch.inputs import Input
from radarcodec_tools.batch.running import run as run_job
from radarcodec_tools.cli import radarcodec

TITLES = [f"--set={key}=x" for key in COMPLETE["cfradial1"]]


def numbered(number):
    return made.volume(made.sweep({"DBZH": ArrayField(codes(seed=number))}, after=20 * number))


@pytest.fixture
def archive(tmp_path, monkeypatch):
    """in/ holds three volumes and, second in order, a file that is none."""
    monkeypatch.chdir(tmp_path)
    (tmp_path / "in" / "later").mkdir(parents=True)
    for number, name in enumerate(["a.h5", "c.h5.gz", "later/d.h5"]):
        rc.write(numbered(number), f"in/{name}", metadata=COMPLETE["odim"])
    (tmp_path / "in" / "b.h5").write_text("not a radar file")
    (tmp_path / "in" / ".hidden").write_text("nor this")
    return tmp_path


def files_under(folder):
    return sorted(str(path.relative_to(folder)) for path in folder.rglob("*") if path.is_file())


def assert_converted(folder):
    assert files_under(folder) == ["a.nc", "c.nc", "later/d.nc"]
    for number, name in enumerate(files_under(folder)):
        assert_same_gates(rc.open(folder / name).volume(), numbered(number))


@pytest.mark.parametrize("jobs", [1, 2])
def test_a_folder_is_mirrored_and_a_bad_file_stops_nothing(archive, jobs):
    output = run("convert", "in", "-o", "out", "--to", "cfradial1", "--jobs", jobs, status=2)
    assert_converted(archive / "out")
    assert "error: in/b.h5: " in output and output.endswith("4 files: 3 converted, 1 failed\n")
    assert output.count("missing") == 1


def test_outputs_are_not_overwritten_unasked(archive):
    command = ["convert", "in/**/[acd].h5*", "-o", "out", "--to", "cfradial1"]
    run(*command)
    (archive / "out/a.nc").write_text("mine")
    (archive / "out/c.nc").unlink()
    assert run(*command, "--skip-existing").endswith("1 converted, 2 skipped\n")
    assert "give --overwrite" in run(*command, status=2)
    assert (archive / "out/a.nc").read_text() == "mine"
    run(*command, "--overwrite")
    assert_converted(archive / "out")


def test_a_writer_that_comes_second_leaves_nothing(tmp_path):
    save_bytes(b"first", tmp_path / "out", replace=False)
    with pytest.raises(FileExistsError):
        save_bytes(b"second", tmp_path / "out", replace=False)
    assert files_under(tmp_path) == ["out"] and (tmp_path / "out").read_bytes() == b"first"


def test_two_inputs_never_share_an_output(archive):
    rc.write(numbered(5), "in/a.uf")
    output = run("convert", "in/a.*", "-o", "out", "--to", "wsr98d", "--overwrite", status=2)
    assert "is that of in/a.h5 too" in output
    assert_same_gates(rc.open("out/a.bin").volume(), numbered(0))


def test_an_output_folder_among_the_inputs_is_no_input(archive):
    for _ in range(2):
        run("convert", "in/later", "-o", "in/later/out", "--to", "uf", "--skip-existing")
    assert files_under(archive / "in/later") == ["d.h5", "out/d.uf"]


def test_strict_refuses_until_nothing_is_missing(archive):
    rc.write(numbered(0), "in/a.h5")  # Without radar constants, which are always in doubt.
    (report,) = json.loads(run("convert", "in/a.h5", "-o", "a.nc", "--strict", "--json", status=1))
    (output,) = report["outputs"]
    assert output["status"] == "refused" and not os.path.exists("a.nc")
    assert {finding["path"] for finding in output["findings"]} == set(COMPLETE["cfradial1"])
    run("convert", "in/a.h5", "-o", "a.nc", "--strict", *TITLES)
    run("validate", "--strict", "a.nc")


@pytest.mark.parametrize(
    ("name", "text", "encoding"),
    [
        (
            "m.yaml",
            "title: 1.10\r\nsite_name: NO\r\ncomment: é\r\nDBZH: {long_name: echo}",
            "utf-16",
        ),
        (
            "m.json",
            '{\t"title": 1.10, "site_name": "NO", "comment": "é", "DBZH:long_name": "echo"}',
            "utf-8-sig",
        ),
    ],
)
def test_a_metadata_file_is_read_as_it_is_written(archive, name, text, encoding):
    (archive / name).write_bytes(text.encode(encoding))
    run("convert", "in/a.h5", "-o", "a.nc", "--metadata", name, "--set", "source=a=b")
    root = rc.open("a.nc").root
    assert (root.title, root.site_name, root.comment, root.source) == ("1.10", "NO", "é", "a=b")
    assert root.fields["DBZH"].long_name == "echo"


def test_parts_are_merged_and_then_chosen_from(archive):
    zdr = replace(numbered(1).sweeps[0], fields={"ZDR": ArrayField(codes(seed=9), "ZDR")})
    rc.write(made.volume(zdr), "zdr.h5")
    parts = ["in/later/d.h5", "zdr.h5", "in/c.h5.gz", "in/a.h5"]
    run("convert", *parts, "--merge", "-o", "all.h5")
    assert [len(sweep.fields) for sweep in rc.open("all.h5").volume().sweeps] == [1, 2, 1]
    run("convert", *parts, "--merge", "-o", "some.h5", "--sweeps", "1-2", "--fields", "ZDR")
    assert_same_gates(rc.open("some.h5").volume(), made.volume(zdr))
    run("convert", "in", "--merge", "-o", "none.h5", status=2)
    assert not os.path.exists("none.h5")


def test_a_tape_gives_a_file_for_each_volume(archive):
    for number in range(2):
        rc.write(numbered(number), f"{number}.uf", metadata={"volume_number": number})
    (archive / "tape.uf").write_bytes(
        b"".join((archive / f"{n}.uf").read_bytes() for n in range(2))
    )
    run("convert", "tape.uf", "-o", "tape.h5.gz")
    assert_same_gates(rc.open("tape_002.h5.gz").volume(), numbered(1))
    os.remove("tape_002.h5.gz")
    output = run(
        "convert",
        "tape.uf",
        "-o",
        "tape.h5.gz",
        "--skip-existing",
        "--volume-option",
        "utc_offset=1",
    )
    assert "tape_001.h5.gz (exists)" in output
    assert str(rc.open("tape_002.h5.gz").volume().sweeps[0].time[0]) == "2024-06-01T23:00:10.000000"


def test_what_no_volume_holds_is_reported(archive):
    document = rc.open("in/a.h5")
    document.root.members["vendor"] = {"mode": 3}
    document.save("in/a.h5")
    assert "/vendor" in run("convert", "in/a.h5", "-o", "a.nc", "--strict", *TITLES, status=1)
    rc.write(numbered(0), "whole.bin")
    (archive / "cut.bin").write_bytes((archive / "whole.bin").read_bytes()[:-9])
    run("convert", "whole.bin", "-o", "whole.nc", "--salvage", "--strict", *TITLES)
    run("convert", "cut.bin", "-o", "cut.nc", "--salvage", "--strict", *TITLES, status=1)


def test_ncas_files_in_a_folder_get_the_convention_s_names(archive):
    parts = ["--set=platform=cao", "--set=product_version=v1.2.3", "--set=instrument_name=x-1"]
    run("convert", "in/a.h5", "-o", "out/", "--to", "ncas", *parts)
    assert files_under(archive / "out") == ["x-1_cao_20240601-235950_ppi_v1.2.3.nc"]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("in -o one.nc", "need --merge"),
        ("in -o out", "--to"),
        ("in/a.h5 -o a.nc --sweeps 3-1", "is not like"),
        ("in/a.h5 -o a.nc --set title", "KEY=VALUE"),
        ("in/a.h5 -o a.nc --metadata in/b.h5", "KEY: VALUE"),
        ("in/a.h5 -o a.nc --volume-option utc_offset=1", "no option"),
        ("in/a.h5 -o a.uf --version 2.2", "no option"),
        ("in/*.nc -o out --to uf", "no file is found"),
        ("in/a.h5 absent.h5 --merge -o a.nc", "error: absent.h5: No such file"),
    ],
)
def test_wrong_usage(archive, arguments, message):
    assert message in run("convert", *arguments.split(), status=2)
    assert os.listdir() == ["in"]


@pytest.mark.parametrize("command", ["validate", "roundtrip"])
def test_a_journal_skips_what_is_unchanged(archive, command):
    arguments = [command, "in", "-j2", "--json", "--journal", "in/log"]

    def skipped():
        reports = json.loads(CliRunner().invoke(radarcodec, arguments).stdout)
        assert [report["ok"] for report in reports] == [True, False, True, True]
        return [report["file"] for report in reports if report.get("skipped")]

    assert skipped() == []
    rc.write(numbered(7), "in/a.h5", metadata=COMPLETE["odim"])
    with open("in/log", "a") as log:
        log.write('["half a li')
    assert skipped() == ["in/c.h5.gz", "in/later/d.h5"]
    assert len(skipped()) == 3
    assert "not a journal" in run(command, "in", "--journal", "in/b.h5", status=2)


@pytest.mark.parametrize("protocol", ["file", "memory"])
def test_sources_may_be_urls(archive, protocol):
    import fsspec

    url = f"{protocol}://{archive}/in"
    if protocol == "memory":
        fsspec.filesystem("memory").put("in", f"{archive}/in", recursive=True)
        os.rename("in", "gone")
    assert_same_gates(rc.open(f"{url}/c.h5.gz").volume(), numbered(1))
    run("convert", url, "-o", "out", "--to", "cfradial1", "-j2", status=2)
    assert_converted(archive / "out")
    assert run("validate", f"{url}/**/[ad].h5").endswith("2 files: 2 passed\n")
    assert "No such file" in run("roundtrip", f"{url}/absent.h5", status=2)


@pytest.mark.parametrize(
    ("module", "arguments", "extra"),
    [
        ("fsspec", ["memory://a"], "remote"),
        ("distributed", ["in", "--scheduler=tcp://127.0.0.1:1"], "dask"),
    ],
)
def test_a_missing_extra_is_named(archive, monkeypatch, module, arguments, extra):
    monkeypatch.setitem(sys.modules, module, None)
    assert f"radarcodec[{extra}]" in run("validate", *arguments, status=2)


def test_a_terminal_gets_a_progress_bar(archive):
    ours, theirs = pty.openpty()
    command = [sys.executable, "-m", "radarcodec_tools", "roundtrip", "in/later", "in/a.h5"]
    environment = os.environ | {"TERM": "xterm"}
    result = subprocess.run(command, stdout=subprocess.PIPE, stderr=theirs, env=environment)
    shown = os.read(ours, 1 << 16)
    os.close(ours), os.close(theirs)
    assert b"1/2" in shown and len(result.stdout.splitlines()) == 2


def assert_a_crash_costs_one_file(jobs, scheduler):
    from conversion_jobs import crash_on_b

    reports = list(run_job(crash_on_b, [Input(name) for name in "abcbd"], jobs, scheduler))
    assert [report["ok"] for report in reports] == [True, False, True, False, False]
    assert "SIGSEGV" in reports[1]["error"] and "ZeroDivisionError" in reports[4]["error"]


@pytest.mark.parametrize("jobs", [1, 2])
def test_a_crashed_worker_stops_nothing(jobs):
    assert_a_crash_costs_one_file(jobs, None)


def test_the_same_jobs_run_on_dask(archive):
    from distributed import LocalCluster

    with LocalCluster(
        n_workers=2,
        threads_per_worker=1,
        host="127.0.0.1",
        dashboard_address=None,
        scheduler_kwargs={"dashboard_address": "127.0.0.1:0"},
        local_directory=archive / "dask",
    ) as cluster:
        address = cluster.scheduler_address
        assert address.startswith("tcp://127.0.0.1:")
        workers = set(cluster.scheduler.workers)
        assert_a_crash_costs_one_file(1, address)
        run("convert", "in", "-o", "out", "--to", "cfradial1", "--scheduler", address, status=2)
        assert run("validate", "out", "--scheduler", address).endswith("3 passed\n")
        assert set(cluster.scheduler.workers) == workers
        assert cluster.scheduler.n_tasks == 5 + 4 + 3
    assert_converted(archive / "out")
