"""Files that change, servers that are busy, and chains of fsspec's file systems."""

import io
import json
import os
import pickle
import zipfile
from email.utils import formatdate
from pathlib import Path

import fsspec
import pytest
import xarray as xr
from click.testing import CliRunner
from commands import run
from fsspec.implementations.memory import MemoryFileSystem
from servers import serving, with_etag
from wsr98d_bytes import base_data, moment, radial

import radarcodec as rc
from radarcodec._bridges.xarray.backend import RadarcodecBackend
from radarcodec._bytes import http as _http
from radarcodec._bytes.urls import stamp_of
from radarcodec_tools.cli import radarcodec


def scan(code):
    """All are of one size. The first gate is (code - 66) / 2."""
    return base_data([radial([moment(gates=(code, 70, 80))], number=n) for n in (1, 2)])


def zipped(**members):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for name, content in members.items():
            archive.writestr(zipfile.ZipInfo(name), content)
    return stream.getvalue()


def first_code(source):
    return rc.open(source).root.radials[0].moments[0].gates[0]


def reports(*arguments):
    return json.loads(CliRunner().invoke(radarcodec, [*arguments, "--json"]).stdout)


def is_reused(url):
    (report,) = reports("roundtrip", url, "--journal", "log")
    assert report["ok"], report
    return report.get("skipped", False)


@pytest.fixture
def pauses(monkeypatch):
    asked = []

    async def note(seconds):
        asked.append(seconds)

    monkeypatch.setattr(_http, "_pause", note)
    return asked


@pytest.fixture
def server(tmp_path, monkeypatch, pauses):
    monkeypatch.chdir(tmp_path)
    with serving() as running:
        running.files["/a.bin"] = scan(100)
        yield running


@pytest.fixture(
    params=[
        "{http}/a.bin",
        "simplecache::{http}/a.bin",
        "filecache::{http}/a.bin",
        "zip://m::simplecache::{http}/a.zip",
        "file://{here}/a.bin",
        "blockcache::file://{here}/a.bin",
        "zip://m::a.zip",
        "simplecache::zip://m::file://{here}/a.zip",
        "memory://{here}/a.bin",
        "{here}/a.bin",
    ]
)
def changing(request, server, tmp_path):
    """A source, and a function that gives it other content of the same size."""

    def put(code):
        for name, content in {"a.bin": scan(code), "a.zip": zipped(m=scan(code))}.items():
            server.files[f"/{name}"] = content
            fsspec.filesystem("memory").pipe_file(f"{tmp_path}/{name}", content)
            Path(name).write_bytes(content)
            os.utime(name, (code, code))

    put(100)
    return request.param.format(http=server.url, here=tmp_path), put


def test_a_journal_sees_a_change(changing):
    source, put = changing
    assert [is_reused(source), is_reused(source)] == [False, True]
    put(101)
    assert [is_reused(source), is_reused(source)] == [False, True]


def test_the_engine_sees_a_change(changing):
    source, put = changing
    with xr.open_dataset(source, engine=RadarcodecBackend) as dataset:
        sent = pickle.dumps(dataset)
    with pickle.loads(sent) as unchanged:
        assert unchanged["DBZH"][0, 0] == 17
    put(102)
    for stale in (dataset, pickle.loads(sent)):
        with pytest.raises(rc.RadarCodecError, match="has changed since"):
            stale.load()
    assert xr.open_dataset(source, engine=RadarcodecBackend)["DBZH"][0, 0] == 18


def test_the_engine_needs_no_word_from_the_server(server):
    server.headers_for = lambda content: {}
    with xr.open_dataset(f"{server.url}/a.bin", engine=RadarcodecBackend) as dataset:
        pass
    server.files["/a.bin"] = b"no radar file any more"
    with pytest.raises(rc.RadarCodecError, match=r"a\.bin: it has changed since"):
        dataset.load()


@pytest.mark.parametrize("takes_head", [True, False])
def test_a_time_of_change_or_a_size_tells(server, takes_head):
    server.takes_head, url = takes_head, f"{server.url}/a.bin"
    for moment_of_change, content in [(1e9, scan(1)), (1e9 + 1, scan(2)), (1e9 + 1, base_data())]:
        headers = {"Last-Modified": formatdate(moment_of_change, usegmt=True)}
        server.headers_for, server.files["/a.bin"] = lambda _, same=headers: same, content
        assert [is_reused(url), is_reused(url)] == [False, True]


@pytest.mark.parametrize(
    "headers",
    [
        {},
        {"ETag": 'W/"1"'},
        {"Last-Modified": "yesterday"},
        {"Last-Modified": formatdate(0, usegmt=True)},
        dict.fromkeys(["Last-Modified", "Date"], formatdate(1e9, usegmt=True)),
        {"Last-Modified": formatdate(2e9, usegmt=True), "Date": formatdate(1e9, usegmt=True)},
    ],
    ids=["nothing", "weak", "no date", "1970", "always now", "future"],
)
def test_without_a_trustworthy_word_nothing_is_reused(server, headers):
    server.headers_for, url = lambda content: headers, f"{server.url}/a.bin"
    assert [is_reused(url), is_reused(url)] == [False, False]
    assert first_code(f"simplecache::{url}") == 100
    server.files["/a.bin"] = scan(101)
    assert first_code(f"simplecache::{url}") == 101


def test_the_second_of_a_change_is_waited_out(server, pauses):
    changed = formatdate(1e9, usegmt=True)
    server.headers_for = lambda _: {
        "Last-Modified": changed,
        "Date": formatdate(1e9 + sum(pauses), usegmt=True),
    }
    assert changed in stamp_of(f"{server.url}/a.bin") and pauses == [1]


@pytest.mark.parametrize("key", ["ETag", "LastModified", "modify", "generation", "created"])
def test_other_file_systems_are_asked_afresh(key):
    class Bucket(MemoryFileSystem):
        protocol, version = f"bucket{key.lower()}", 1

        def info(self, path):
            return self.dircache.setdefault(path, {"size": 1, key: Bucket.version})

        def invalidate_cache(self, path=None):
            self.dircache.clear()

    fsspec.register_implementation(Bucket.protocol, Bucket, clobber=True)
    before = stamp_of(f"{Bucket.protocol}://a")
    Bucket.version = 2
    after = stamp_of(f"{Bucket.protocol}://a")
    assert (before, after) == (None, None) if key == "created" else before != after


@pytest.mark.parametrize("cache", ["simplecache", "filecache"])
def test_a_lasting_cache_serves_while_it_is_current(server, monkeypatch, tmp_path, cache):
    monkeypatch.setitem(fsspec.config.conf, cache, {"cache_storage": str(tmp_path / "cache")})
    url = f"{cache}::{server.url}/a.bin"
    server.troubles["/a.bin"] = [(200, with_etag(scan(100))), *[(200, {"Content-Length": 9})] * 2]
    with pytest.raises(OSError, match="ClientPayloadError"):
        rc.open(url)
    server.troubles.clear()
    assert first_code(url) == 100
    downloads = server.asked["GET", "/a.bin"]
    assert first_code(url) == 100 and server.asked["GET", "/a.bin"] == downloads
    server.files["/a.bin"] = scan(101)
    assert first_code(url) == 101
    server.troubles["/a.bin"] = [(503, {})] * 5
    assert first_code(url) == 101


@pytest.mark.parametrize(
    "pattern",
    [
        "{http}/in/**/*.bin",
        "simplecache::{http}/in/**/*.bin",
        "filecache::{http}/in/**",
        "simplecache::file://{here}/in",
        "blockcache::file://{here}/in/*",
        "zip://**/*.bin::in.zip",
        "zip://::file://{here}/in.zip",
        "zip::file://{here}/in.zip",
        "zip://*::simplecache::{http}/in.zip",
        "simplecache::zip://**/*.bin::file://{here}/in.zip",
    ],
)
def test_globs_and_folders_in_chains(server, tmp_path, pattern):
    members = {"a.bin": scan(100), "later/b.bin": scan(101)}
    Path("in/later").mkdir(parents=True)
    for name, content in members.items():
        server.files[f"/in/{name}"] = content
        Path("in", name).write_bytes(content)
    server.files["/in.zip"] = zipped(**members)
    Path("in.zip").write_bytes(zipped(**members))
    url = pattern.format(http=server.url, here=tmp_path)
    found = reports("convert", url, "-o", "out", "--to", "wsr98d", "-j2")
    assert [first_code(report["file"]) for report in found] == [100, 101]
    assert [first_code(f"out/{name}") for name in members] == [100, 101]


@pytest.mark.parametrize("archives", ["*.zip", "simplecache::{http}/*.zip"])
def test_a_glob_of_archives(server, archives):
    for name, content in {
        "x.zip": zipped(m=scan(1)),
        "y.zip": b"?",
        "z.zip": zipped(m=scan(2)),
    }.items():
        server.files[f"/{name}"] = content
        Path(name).write_bytes(content)
    found = reports("validate", f"zip://m::{archives.format(http=server.url)}")
    assert "y.zip" in found.pop(1)["error"]
    assert [first_code(report["file"]) for report in found] == [1, 2]


def test_an_output_is_named_after_the_member(server):
    Path("in.zip").write_bytes(zipped(a=scan(100), b=scan(101)))
    run("convert", "zip://a::in.zip", "zip://b::in.zip", "-o", "out", "--to", "wsr98d")
    assert [first_code("out/a.bin"), first_code("out/b.bin")] == [100, 101]


@pytest.mark.parametrize("cache", ["", "simplecache::", "filecache::"])
@pytest.mark.parametrize("status", [408, 429, 500, 502, 503, 504, None])
def test_a_busy_server_is_asked_again(server, cache, status):
    for path in ("/", "/a.bin"):
        server.troubles[path] = [status and (status, {})] * 3
    (report,) = reports("roundtrip", f"{cache}{server.url}/*.bin")
    assert report["ok"] and not any(server.troubles.values())


def test_retry_after_is_honoured(server, pauses):
    dated = {"Date": formatdate(1e9, usegmt=True), "Retry-After": formatdate(1e9 + 9, usegmt=True)}
    answers = [{"Retry-After": "7"}, dated, {"Retry-After": "soon"}]
    server.troubles["/a.bin"] = [(503, headers) for headers in answers]
    assert first_code(f"{server.url}/a.bin") == 100 and pauses == [7, 9, 2]


@pytest.mark.parametrize(
    ("trouble", "tries", "message"),
    [
        ((503, {}), 5, "answered 503 Service Unavailable, 5 times"),
        ((429, {"Retry-After": "3600"}), 1, "try again in 3600 seconds"),
        ((403, {}), 1, "403"),
        ((404, {}), 1, "No such file"),
    ],
)
def test_asking_again_has_an_end(server, trouble, tries, message):
    server.troubles["/a.bin"] = [trouble] * 50
    assert message in run("info", f"{server.url}/a.bin", status=2)
    assert server.asked["GET", "/a.bin"] == tries


@pytest.mark.parametrize("source", ["filecache::{}/a.bin", "zip://m::{}/a.bin", "{}/**/*.bin"])
def test_a_busy_server_is_not_taken_for_an_absent_file(server, source):
    server.files["/sub/b.bin"] = scan(1)
    server.troubles = {path: [(503, {})] * 50 for path in ("/a.bin", "/sub")}
    (report,) = reports("validate", source.format(server.url))
    assert "answered 503" in report["error"]
