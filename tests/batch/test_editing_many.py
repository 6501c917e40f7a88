"""`set` over many files: each gets an offset once, however the run ends."""

import gzip
import json
import os
import shutil
import signal
import struct
import subprocess
import sys
import time
from pathlib import Path

import pytest
from commands import run
from conversion_jobs import Dying
from wsr98d_bytes import base_data

from radarcodec_tools.batch import edit_run, running

EDIT = "site.antenna_height+=7"
NAMES = ["raw/a", "raw/b", "raw/june/c", "raw/june/d"]
JOURNAL = ".radarcodec-journal"
COMMAND = [sys.executable, "-m", "radarcodec_tools"]


def height(content):
    return struct.unpack_from("<i", content, 80)[0]


def added(names=NAMES):
    return [height(Path(name).read_bytes()) - height(base_data()) for name in names]


def everything():
    return sorted(path.as_posix() for path in Path().rglob("*") if not path.is_dir())


@pytest.fixture(autouse=True)
def archive(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("raw/june").mkdir(parents=True)
    for name in NAMES:
        Path(name).write_bytes(base_data())


def test_a_finished_run_leaves_nothing_and_may_be_repeated():
    assert run("set", "raw", EDIT, "-i", "-j", 2).endswith("4 files: 4 edited\n")
    assert added() == [7] * 4 and everything() == NAMES
    run("set", "raw/**/[ac]", EDIT, "-i")
    assert added() == [14, 7, 14, 7]


def test_a_named_journal_holds_after_the_run_and_through_other_edits():
    for _ in range(2):
        shown = run("set", "raw", EDIT, "-i", "--journal", "raw/log")
        run("set", "raw", "site.antenna_height+=100", "-i", "--journal", "raw/log")
    assert added() == [107] * 4 and shown.endswith("4 files: 4 skipped\n")
    assert "not a journal" in run("set", "raw/b", EDIT, "-i", "--journal", "raw/a", status=2)


def test_other_names_of_a_file():
    os.symlink("a", "raw/link")
    os.symlink("raw/june", "month")
    os.link("raw/b", "raw/twin")
    Path("year=2024").write_bytes(base_data())
    run("set", "raw", "./raw/a", "month/c", "year=2024", "raw/june/../b", EDIT, "-i")
    assert added([*NAMES, "raw/twin", "year=2024"]) == [7] * 6 and os.path.islink("raw/link")


def test_into_a_folder():
    Path("raw/b").write_bytes(gzip.compress(base_data()))
    run("set", "raw", EDIT, "-o", "raw/out")
    assert added(["raw/a", "raw/out/a", "raw/out/june/c"]) == [0, 7, 7]
    assert gzip.decompress(Path("raw/out/b").read_bytes()) == Path("raw/out/a").read_bytes()
    os.remove("raw/out/a")
    assert "1 edited, 3 skipped" in run("set", "raw", EDIT, "-o", "raw/out", "--skip-existing")
    assert "it exists" in run("set", "raw", EDIT, "-o", "raw/out", status=2)
    run("set", "raw", "site.antenna_height+=1", "-o", "raw/out", "--overwrite")
    assert added(["raw/out/a"]) == [1]


def test_no_output_replaces_another_input():
    shutil.copy("raw/a", "raw/c")
    shown = run("set", "raw/june/c", "raw/c", EDIT, "-o", "raw", "--overwrite", status=2)
    assert "would replace raw/c" in shown and added(["raw/c", "raw/june/c"]) == [7, 0]
    assert "need a folder" in run("set", "raw", EDIT, "-o", "out.bin", status=2)


def test_a_dry_run_writes_nothing():
    for place in ([], ["-i", "--journal", "log"], ["-o", "out"]):
        old = height(base_data())
        shown = run("set", "raw", EDIT, "--dry-run", *place)
        assert shown.count(f"site.antenna_height: {old} -> {old + 7}\n") == 4
    assert added() == [0] * 4 and everything() == NAMES and not os.path.exists("out")


def test_after_a_failure_the_summary_names_it_and_a_rerun_does_only_that():
    Path("raw/b").write_text("broken")
    assert "failed: raw/b\n4 files: 3 edited, 1 failed\n" in run("set", "raw", EDIT, "-i", status=2)
    Path("raw/b").write_bytes(base_data())
    reports = json.loads(run("set", "raw", EDIT, "-i", "--json"))
    assert [own["status"] for own in reports] == ["skipped", "written", "skipped", "skipped"]
    assert added() == [7] * 4 and everything() == NAMES


def cut_off(monkeypatch, is_replaced):
    """As if it were killed just before, or just after, the second file is replaced."""
    put = edit_run.put_in_place

    def dying(draft, target, replace):
        if is_replaced or target.name != "b":
            put(draft, target, replace)
        if target.name == "b":
            raise SystemExit(137)

    with monkeypatch.context() as patch:
        patch.setattr(edit_run, "put_in_place", dying)
        run("set", "raw", EDIT, "-i", status=137)
    assert added() == [7, 7 * is_replaced, 0, 0]


@pytest.mark.parametrize("is_replaced", [False, True])
def test_the_content_tells_whether_the_last_file_was_done(monkeypatch, is_replaced):
    cut_off(monkeypatch, is_replaced)
    with open(f"raw/{JOURNAL}", "a") as journal:
        journal.write('{"edits": ["half a li')
    shutil.copytree("raw", "moved")
    shutil.rmtree("raw")
    run("set", "moved", EDIT, "-i")
    os.rename("moved", "raw")
    assert added() == [7] * 4 and everything() == NAMES


def test_a_run_over_fewer_files_does_not_end_the_journal(monkeypatch):
    cut_off(monkeypatch, True)
    run("set", "raw/a", "raw/b", EDIT, "-i")
    run("set", "raw/june", EDIT, "-i")
    run("set", "raw", EDIT, "-i")
    assert added() == [7] * 4 and everything() == NAMES


def test_doubt_is_refused(monkeypatch):
    cut_off(monkeypatch, True)
    assert "added twice" in run("set", "raw/a", EDIT, "site.name=X", "-i", status=2)
    run("set", "raw/a", "site.name=X", "-i")
    assert "it has changed since" in run("set", "raw", EDIT, "-i", status=2)
    assert added() == [7] * 4


def test_a_file_that_changes_meanwhile_is_left(monkeypatch):
    job = edit_run.Editing.__call__

    def meddling(self, item):
        report = job(self, item)
        Path(item.file).write_text("another program's")
        return report

    monkeypatch.setattr(edit_run.Editing, "__call__", meddling)
    assert "something else changed it" in run("set", "raw/a", EDIT, "-i", status=2)
    assert Path("raw/a").read_text() == "another program's" and everything() == NAMES


def with_dying_workers(monkeypatch, **death):
    guarded = running.Guarded
    monkeypatch.setattr(running, "Guarded", lambda job, _: guarded(Dying(job, **death)))


def test_a_worker_that_dies_has_changed_nothing(monkeypatch):
    with_dying_workers(monkeypatch)
    assert "4 failed" in run("set", "raw", EDIT, "-i", "-j", 2, status=2)
    assert added() == [0] * 4 and not list(Path().rglob(".radarcodec*"))


def test_dask_tries_again_and_adds_once(monkeypatch, tmp_path_factory):
    from distributed import LocalCluster

    with_dying_workers(monkeypatch, takes_worker=True)
    with LocalCluster(
        n_workers=1,
        threads_per_worker=1,
        host="127.0.0.1",
        dashboard_address=None,
        scheduler_kwargs={"dashboard_address": "127.0.0.1:0"},
        local_directory=tmp_path_factory.mktemp("dask"),
    ) as cluster:
        run("set", "raw/a", EDIT, "-i", "--scheduler", cluster.scheduler_address)
    assert added() == [7, 0, 0, 0] and everything() == sorted([*NAMES, "raw/a.died0"])


def interrupted(arguments, number, has_begun):
    """The command's messages, once it has been sent the signal as a terminal would send it."""
    with subprocess.Popen(
        [*COMMAND, *arguments],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        while process.poll() is None and not has_begun():
            time.sleep(0.002)
        os.killpg(process.pid, number)
        return process.communicate()[1]


@pytest.mark.skipif(sys.platform != "linux", reason="it signals a group of processes")
@pytest.mark.parametrize("number", ["SIGINT", "SIGKILL"])
def test_a_real_interruption(number):
    names = [f"raw/{at:03}" for at in range(150)]
    for name in names:
        Path(name).write_bytes(base_data())
    arguments = ["set", "raw", EDIT, "-i", "-j", "2"]
    shown = interrupted(arguments, getattr(signal, number), lambda: added(names[3:4]) == [7])
    done = added(names + NAMES).count(7)
    assert 3 < done < 154 and set(added(names + NAMES)) == {0, 7}
    if number == "SIGINT":
        assert f"154 files: {done} edited, {154 - done} not done" in shown
        assert "run the same command again" in shown and not list(Path().rglob("*.tmp"))
    assert f"{154 - done} edited, {done} skipped" in run(*arguments)
    assert set(added(names + NAMES)) == {7} and everything() == names + NAMES


@pytest.mark.parametrize(
    ("arguments", "advice"),
    [
        (["info"], "name that file"),
        (["info", "--csv"], "name that file"),
        (["validate"], "--journal FILE"),
        (["validate", "--summary"], "--journal FILE"),
        (["validate", "--fix", "-o", "out"], "--overwrite"),
        (["roundtrip", "--journal", "log"], "the same command"),
        (["convert", "-o", "out", "--to", "uf"], "--skip-existing"),
        (["set", EDIT, "-o", "out"], "--skip-existing"),
    ],
)
def test_every_command_says_how_to_go_on(monkeypatch, arguments, advice):
    Path("raw/a").write_text("broken")
    outcomes = running._outcomes

    def two_and_no_more(job, inputs, *others):
        yield from outcomes(job, inputs[:2], *others)
        raise KeyboardInterrupt

    monkeypatch.setattr(running, "_outcomes", two_and_no_more)
    shown = run(arguments[0], "raw", *arguments[1:], status=1)
    assert "failed: raw/a\n" in shown and "1 failed, 2 not done\n" in shown
    assert "interrupted at raw/june/c; to go on, " in shown and advice in shown.splitlines()[-1]
