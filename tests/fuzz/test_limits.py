import errno
import signal
import sys

import pytest
from click.testing import CliRunner
from wsr98d_bytes import base_data, moment, radial

import radarcodec as rc
from bench import hostile_files
from radarcodec.runtime.binary import bulk
from radarcodec_tools.batch.isolation import CrashError, isolated_map
from radarcodec_tools.cli import radarcodec

on_linux = pytest.mark.skipif(sys.platform != "linux", reason="needs fork and Linux's rlimits")


@on_linux
@pytest.mark.parametrize("name", [name for name in hostile_files.BOMBS if name[:3] != "zip"])
def test_a_bomb_is_refused_within_the_caps(name, monkeypatch):
    from bench.hostile import defuse

    # The benchmark uses the default, which takes seconds to reach.
    monkeypatch.setattr(rc.limits, "decompressed_bytes", 1 << 25)
    limit = hostile_files.BOMBS[name][0]
    refusal = defuse(name)[1]
    if name == "HDF5 link cycles":
        # Its one real layer is read; the links are findings.
        assert refusal == ""
    else:
        assert (f"over the limit {limit}" if limit else "expected") in refusal


@pytest.mark.parametrize(("moments", "radials"), [(1, 40), (40, 1), (20, 2)])
def test_records_are_counted_at_each_level(moments, radials, monkeypatch):
    content = base_data([radial([moment()] * moments)] * radials)
    monkeypatch.setattr(rc.limits, "records", 40)
    assert len(rc.open(content).root.radials) == radials
    monkeypatch.setattr(rc.limits, "records", 39)
    with pytest.raises(rc.RadarCodecError, match=r"limit records.*at most 39, found 40"):
        rc.open(content)


@pytest.mark.parametrize(
    ("setting", "status", "words"),
    [
        ("records=4", 0, ""),
        (" records = 3, ", 2, "over the limit records"),
        ("record=3", 2, "did you mean 'records'"),
        ("records=many", 2, "a whole number"),
    ],
)
def test_commands_take_limits_from_the_environment(setting, status, words, monkeypatch):
    monkeypatch.setattr(rc.limits, "records", rc.limits.records)
    runner = CliRunner(env={"RADARCODEC_LIMITS": setting})
    result = runner.invoke(radarcodec, ["info", "-"], input=base_data())
    assert result.exit_code == status and words in result.stderr


@on_linux
@pytest.mark.parametrize("ending", ["killed", "disk full"])
@pytest.mark.parametrize("name", ["old.bin", "old.bin.gz"])
def test_a_save_that_fails_halfway_leaves_the_old_file(ending, name, tmp_path):
    import resource

    def save(path):
        document = rc.open(path)
        document.root.site.name = "Edited"
        # The kernel takes the first bytes, then fails the write or kills the process.
        signal.signal(signal.SIGXFSZ, signal.SIG_DFL if ending == "killed" else signal.SIG_IGN)
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        resource.setrlimit(resource.RLIMIT_FSIZE, (50, 50))
        try:
            document.save(path)
        except OSError as error:
            return error.errno, error.filename

    rc.open(base_data()).save(path := tmp_path / name)
    before = path.read_bytes()
    (result,) = isolated_map(save, [path])
    assert path.read_bytes() == before
    if ending == "killed":
        assert isinstance(result, CrashError) and "SIGXFSZ" in str(result)
    else:
        assert result == (errno.EFBIG, str(path))
        assert list(tmp_path.iterdir()) == [path]


@pytest.mark.parametrize("shape", ["that overlap", "before zeros"])
def test_salvage_tries_a_bounded_number_of_false_starts(shape, monkeypatch):
    attempts, read = [], bulk._Region.read
    monkeypatch.setattr(bulk._Region, "read", lambda *args: attempts.append(1) or read(*args))
    content = hostile_files.SHAPES[f"chill, false starts {shape}"][2](1000)
    document = rc.open(content, "chill", salvage=True)
    assert len(attempts) < 100
    assert document.root.blocks[0].records[0].text == "good"
    assert document.to_bytes(rebuild=True) == content
