"""What becomes of a file that is written over."""

import os
import stat
from pathlib import Path

import pytest
from commands import run
from wsr98d_bytes import base_data

import radarcodec as rc

SPEC = Path(__file__).parents[1] / "support/own_specs" / "minimal.yaml"
COMMANDS = [
    ("old.bin", "set in.bin site.name=x -o old.bin"),
    ("old.bin", "set old.bin site.name=x --in-place"),
    ("old.bin", "sample netcdf3 old.bin"),
    ("old.bin", "build in.json -o old.bin"),
    ("old.bin", "convert in.bin -o old.bin --overwrite"),
    ("old.png", "plot in.bin -o old.png --dpi 30"),
]


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in ("in.bin", "old.bin", "old.png"):
        Path(name).write_bytes(base_data(name=name.encode()))
    Path("in.json").write_text(run("dump", "--json", "in.bin"))


def access(path):
    status = os.stat(path)
    return status.st_uid, status.st_gid, stat.S_IMODE(status.st_mode)


def assert_refused(path, *arguments):
    os.chmod(path, 0o444)
    before, names = Path(path).read_bytes(), os.listdir()
    assert f"{path}: it is write-protected" in run(*arguments, status=2)
    assert Path(path).read_bytes() == before and os.listdir() == names


@pytest.mark.parametrize(("output", "command"), COMMANDS)
def test_a_command_refuses_a_protected_file(output, command):
    assert_refused(output, *command.split())


@pytest.mark.parametrize(
    ("pattern", "command"),
    [
        ("log", ["validate", "in.bin", "--journal", "log"]),
        ("out/*/records.py", ["generate", SPEC, "-o", "out"]),
        ("out/index.html", ["spec", "site", "out", SPEC]),
        ("out/tokens.dict", ["fuzz", "uf", "--corpus", "out", "--runs", 1]),
    ],
)
def test_so_do_those_that_write_other_things(pattern, command):
    run(*command)
    (path,) = Path().glob(pattern)
    path.write_bytes(path.read_bytes() + b"\n")
    assert_refused(path, *command)


@pytest.mark.parametrize("name", ["old.bin", "link.bin"])
def test_the_library_refuses_it_too(name):
    os.symlink("old.bin", "link.bin")
    os.chmod("old.bin", 0o444)
    document = rc.open("in.bin")
    for write in (document.save, lambda path: rc.write(document.volume(), path)):
        with pytest.raises(PermissionError, match="write-protected"):
            write(name)
    assert rc.open(name).root.site.name == "old.bin"


@pytest.mark.parametrize(("output", "command"), COMMANDS)
def test_owner_group_and_mode_stay(output, command):
    if os.geteuid() == 0:
        os.chown(output, 1234, 5678)
    os.chmod(output, 0o2750)
    os.utime(output, (1, 1))
    before, content = access(output), Path(output).read_bytes()
    run(*command.split())
    assert Path(output).read_bytes() != content
    assert access(output) == before and os.stat(output).st_mtime > 1
