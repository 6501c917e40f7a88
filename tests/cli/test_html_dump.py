"""`dump --html`: what its page holds, and how it behaves in a real browser.

test_every_command.py runs it on every kind of file and in every wrapper.
"""

import bz2
import gzip
import struct
import zlib
from pathlib import Path

import h5py
import language_files
import nexrad_bytes
import numpy as np
import pytest
import wsr98d_bytes as wsr
from browser import NARROW, WIDE, browser_page, cut_off
from click.testing import CliRunner
from commands import run
from corpus import CORPUS, corpus_file, corpus_names
from every_file import KINDS, through_disk
from html_dumps import Dump
from netCDF4 import Dataset
from tree_files import CODES, odim_scan, put

import radarcodec as rc
from radarcodec_tools.cli import radarcodec

OWN_SPECS = Path(__file__).parents[1] / "support" / "own_specs"
FIRSTS = list({kind.format: kind for kind in reversed(KINDS)}.values())
MARKUP = "</script><!--<img src=//x onerror=alert(1)>$data"


def page_of(content, *arguments, status=0):
    result = CliRunner().invoke(
        radarcodec, ["dump", "--html", "-", *map(str, arguments)], content, catch_exceptions=False
    )
    assert result.exit_code == status, result.stderr
    return result.stdout


def dump_of(content, *arguments, status=0):
    return Dump(page_of(content, *arguments, status=status))


def many_radials(count):
    document = rc.open(wsr.base_data())
    radials = document.root.radials
    radials[0].moments[0].gates = np.arange(1000) % 200 + 5
    document.root.radials = [radials[0]] * count + [radials[-1]]
    return document.to_bytes()


def test_a_field_has_its_bytes_its_value_and_its_meaning():
    dump = dump_of(content := wsr.base_data())
    latitude = dump["site.latitude"]
    assert latitude.extents == [range(72, 76)] and "North is positive" in latitude.meaning
    assert float(latitude.value) == pytest.approx(struct.unpack_from("<f", content, 72)[0])


def test_an_item_of_a_tree_has_the_bytes_that_h5py_gives_it(tmp_path):
    (path := tmp_path / "scan.h5").write_bytes(odim_scan({}))
    with h5py.File(path, "r+") as file:
        del file["dataset1/data1/data"]
        array = file.create_dataset("dataset1/data1/data", data=CODES, chunks=(2, 3), compression=4)
        chunks = [array.id.get_chunk_info(index) for index in range(2)]
    dump = dump_of(path.read_bytes())
    values = [own for own in dump.fields if own.path == "/dataset1/data1/data"][1]
    assert values.extents == [range(c.byte_offset, c.byte_offset + c.size) for c in chunks]
    assert zlib.decompress(dump.bytes_of(values)) == CODES[:2].tobytes()
    bins = dump["/dataset1/where/nbins"]
    assert dump.bytes_of(bins) == struct.pack("<q", 3) and "Bins in a ray" in bins.meaning


@pytest.mark.parametrize("container", ["NETCDF4", "NETCDF3_CLASSIC"])
def test_a_users_tree_spec_and_rows_that_lie_apart(container):
    def write(path):
        with Dataset(path, "w", format=container) as file:
            file.setncatts({"station": "Kestrel", "height": 9999.0})
            file.createDimension("time", None if container != "NETCDF4" else 2)
            put(file, "pressure", "f4", ["time"], [1000, 990], units="hPa")
            put(file, "humidity", "i2", ["time"], [40, 50])

    dump = dump_of(through_disk(write), "--spec", OWN_SPECS / "station.yaml")
    values = [own for own in dump.fields if own.path == "/pressure"][1]
    order = "<" if container == "NETCDF4" else ">"
    assert dump.bytes_of(values) == struct.pack(f"{order}2f", 1000, 990)
    (height,) = (own for own in dump.fields if own.path.endswith("height") and own.findings)
    assert "9999" in height.findings[0]["message"]


@pytest.mark.parametrize("name", language_files.FILES)
def test_each_byte_of_a_users_format_has_a_field_in_the_file_and_in_each_stream(name):
    content = language_files.FILES[name]()
    dump = dump_of(content, "--all", "--spec", language_files.FOLDER / f"{name}.yaml")
    assert dump.pieces() == {0: content} and not any(own.role for own in dump.fields)
    assert not any(map(dump.unowned, range(len(dump.data["buffers"]))))


def test_a_field_in_a_compressed_record_has_its_unpacked_bytes():
    dump = dump_of(nexrad_bytes.archive())
    station = next(own for own in dump.fields if own.buffer and own.path.endswith(".station"))
    stream = dump[dump.data["buffers"][station.buffer]["path"]]
    (extent,) = station.extents
    assert bz2.decompress(dump.bytes_of(stream))[extent.start : extent.stop] == b"KOAK"
    assert dump.bytes_of(station) == b"KOAK"


def test_a_long_list_is_shortened_but_keeps_what_is_asked_for_and_what_is_wrong():
    content = bytearray(many_radials(600))
    start = len(wsr.generic_header(1) + wsr.site() + wsr.task(1) + wsr.cut())
    size = 64 + struct.unpack_from("<i", content, start + 36)[0]
    struct.pack_into("<f", content, start + 300 * size + 24, 777.0)
    page = page_of(bytes(content), "radials[-100].moments[0].gates")
    dump = Dump(page)
    assert len(page) < len(content) / 5 and dump.unowned() == 0
    assert all(content[at : at + len(own)] == own for at, own in dump.pieces().items())
    assert "777" in dump["radials[300].elevation"].findings[0]["message"]
    assert dump.fields[dump.data["chosen"]].path == "radials[501].moments[0].gates"
    assert len(dump.bytes_of(dump["radials[501].moments[0].gates"])) == 1000
    assert "radials[400]" not in {own.path for own in dump.fields}


def test_a_group_of_many_members_is_shortened():
    many = {f"how/part{n}/x{m}": 1 for n in range(70) for m in range(20)}
    dump = dump_of(odim_scan(many), "/how/part69/x3")
    assert any(own.role == "gap" and "/how/part" in own.meaning for own in dump.fields)
    assert dump.fields[dump.data["chosen"]].path == "/how/part69/x3"


@pytest.mark.parametrize("kind", FIRSTS, ids=str)
def test_a_file_that_is_cut_off_has_a_page_that_shows_where(kind):
    content = kind.make()[: -{"rainbow": 20, "dorade": 201}.get(kind.format, 3)]
    with pytest.raises(rc.RadarCodecError) as failure:
        rc.open(content, format=kind.format).validate()
    dump = dump_of(content, "--format", kind.format, status=2)
    assert failure.value.offset in [own.extents[0].start for own in dump.faults if not own.buffer]
    assert any(own.value and own.extents for own in dump.fields)


def test_damage_in_a_stream_a_chunk_or_a_wrapper_is_shown_too(tmp_path):
    content = bytearray(nexrad_bytes.archive())
    content[(start := content.rindex(b"BZh")) + 30] ^= 0xFF
    (fault,) = dump_of(bytes(content), status=2).faults
    assert fault.extents[0].start == start and "bzip2 stream is damaged" in fault.meaning

    (path := tmp_path / "scan.h5").write_bytes(odim_scan({}))
    with h5py.File(path, "r+") as file:
        del file["dataset1/data1/data"]
        array = file.create_dataset("dataset1/data1/data", data=CODES, chunks=(2, 3), compression=4)
        second = array.id.get_chunk_info(1).byte_offset
    content = bytearray(path.read_bytes())
    content[second + 4] ^= 0xFF
    fault = dump_of(bytes(content), status=2).faults[0]
    assert (fault.path, fault.extents[0].start) == ("/dataset1/data1/data", second)

    dump = dump_of(gzip.compress(wsr.base_data())[:-4], status=2)
    assert "gzip" in dump.faults[0].meaning and dump["site.name"].value == "'Nanhai'"


def test_salvage_shows_what_it_steps_over():
    dump = dump_of(wsr.base_data()[:-3], "--salvage")
    assert not dump.faults and dump.unowned() == 0 and dump.data["findings"]


def test_the_page_goes_to_a_file_but_never_over_its_source(tmp_path):
    (path := tmp_path / "radar").write_bytes(wsr.base_data())
    assert run("dump", "--html", path, "-o", tmp_path / "page.html") == ""
    assert (tmp_path / "page.html").read_text() == run("dump", "--html", path)
    assert "would replace FILE" in run("dump", "--html", path, "-o", path, status=2)
    assert "goes with --html" in run("dump", path, "-o", tmp_path / "text", status=2)
    assert "either --html or --hex" in run("dump", "--html", "--hex", path, status=2)
    assert "did you mean" in run("dump", "--html", path, "site.latitud", status=2)


@pytest.mark.parametrize(
    "folder",
    ["wsr98d", "uf", "odim", "cfradial", "nexrad", "chl", "iris", "dorade", "rainbow", "cinrad"],
)
def test_the_smallest_real_file_of_each_format(folder):
    names = corpus_names(folder)
    corpus_file(names[0])
    path = min((CORPUS / name for name in names), key=lambda own: own.stat().st_size)
    dump, content = Dump(page := run("dump", "--html", path)), rc.open(path).to_bytes()
    assert len(page) < 600_000 and len(dump.fields) > 100
    assert all(content[at : at + len(own)] == own for at, own in dump.pieces().items())


@pytest.fixture(scope="module")
def browser():
    with browser_page() as page:
        yield page


@pytest.fixture
def show(browser, tmp_path):
    def opened(content, *arguments, status=0):
        (path := tmp_path / "page.html").write_text(page_of(content, *arguments, status=status))
        browser.set_viewport_size({"width": WIDE, "height": 900})
        browser.goto(path.as_uri())
        return browser

    return opened


def marked(page):
    return bytes.fromhex("".join(page.locator("#rows .hex.marked").all_text_contents()))


def chosen(page):
    return page.inner_text("#about h2")


@pytest.mark.parametrize("kind", FIRSTS, ids=str)
def test_a_field_marks_its_bytes_and_a_byte_its_field_at_both_widths(show, kind):
    path = {"cinrad": "radials[0].day", "hdf5": "superblock.signature"}.get(kind.format)
    page = show(content := kind.make(), path or kind.text_path)
    field, at = chosen(page), int(page.locator("#rows .marked").first.get_attribute("data-at"))
    assert (path or kind.text.encode() in marked(page)) and marked(page)
    assert kind.format == "rainbow" or content[at:].startswith(marked(page))
    assert cut_off(page, WIDE) == []
    page.set_viewport_size({"width": NARROW, "height": 900})
    page.locator("#rows:not(:has(.hex:nth-of-type(9)))").wait_for()
    assert cut_off(page, NARROW) == []
    page.locator("#tree").press("Home")
    assert chosen(page) != field
    page.fill("#go", hex(at))
    page.keyboard.press("Enter")
    page.locator("#rows .cursor").first.click()
    assert chosen(page) == field


def test_the_keyboard_alone_goes_through_fields_and_bytes(show):
    page = show(wsr.base_data())
    while page.evaluate("document.activeElement.id") != "tree":
        page.keyboard.press("Tab")
    for key in ("ArrowDown", "ArrowDown", "ArrowRight", "ArrowRight", "ArrowDown"):
        page.keyboard.press(key)
    assert chosen(page) == "site.name" and marked(page).startswith(b"Nanhai")
    assert "Name of the site" in page.inner_text("#about")
    for key in ("Tab", "ArrowDown", "ArrowDown"):
        page.keyboard.press(key)
    assert chosen(page) == "site.latitude" and len(marked(page)) == 4
    assert page.inner_text("[aria-selected=true]").startswith("latitude = ")


def test_a_broken_file_opens_at_its_fault_and_a_finding_leads_to_its_field(show):
    content = bytearray(many_radials(200)[:-5])
    struct.pack_into("<f", content, 72, 123.0)
    page = show(bytes(content), status=2)
    assert "radials[200]" in page.inner_text("#faults") and chosen(page).startswith("radials[200]")
    assert page.locator("#rows .broken").first.is_visible()
    page.click("summary")
    page.click("#findings button:text('site.latitude')")
    assert marked(page) == struct.pack("<f", 123) and "123 is outside" in page.inner_text("#about")


def test_a_files_text_stays_text(show):
    name = MARKUP.replace("/", "")
    content = odim_scan({"what/source": MARKUP, f"how/{name}": 1})
    assert "<img" not in page_of(content)
    page = show(content, "what/source")
    assert MARKUP in page.inner_text("#about .value") and marked(page).startswith(MARKUP.encode())
    page.fill("#go", name)
    page.keyboard.press("Enter")
    assert chosen(page) == f"/how/{name}"
    assert page.locator("img").count() == 0 and page.locator("script").count() == 2
