"""`spec export`, each target put through the real tool that it is for."""

import bz2
import gzip
import importlib
import json
import re
import subprocess
from pathlib import Path

import numpy as np
import pytest
from commands import run
from corpus import corpus_file
from exported import STRICT, kaitai_parser, run_c
from hypothesis import given, settings
from outside_tools import program
from tape_bytes import framed, uf_record

import radarcodec as rc
from radarcodec.runtime.binary.records import Record, fields_of, is_list
from radarcodec_tools.compiler.spec.locating import spec_path

HERE = Path(__file__).parents[1]
OWN = [
    str(HERE / "support/own_specs" / f"{n}.yaml") for n in ("chunked", "fixed_records", "directory")
]
BINARY = ["wsr98d", "chill", "uf", "netcdf3", *OWN]
DISH = "wsr98d/Z_RADR_I_ZG170_20260329064800_O_DOR_YTD2_CAP_FMT.bin.bz2"
ARRAY = "wsr98d/Z_RADR_I_ZGZ01_20200820220246_O_DOR_DXK_CAR.bin.bz2"
TAPE = "uf/MC3E_NPOL_2011_0524_2356_hid.uf.gz"


def stem(name):
    return Path(name).stem


def test_c_reads_the_headers_of_a_real_file(tmp_path):
    content = bz2.BZ2File(corpus_file(DISH)).read(100_000)
    body = """
        READ(generic_header, header); READ(site, site); READ(task, task);
        printf("%d %.8s %.4f ", header.generic_type == WSR98D_GENERIC_TYPE_BASE_DATA,
               site.code, site.latitude);
        for (int i = 0; i < task.cut_count; i++) { READ(cut, cut); printf("%.2f ", cut.elevation); }
        READ(radial, radial); READ(moment, moment);
        printf("%.2f %d", radial.azimuth, moment.length);
    """
    root = rc.open(content, salvage=True).root
    assert run_c(tmp_path, "wsr98d", body, content) == [
        "1",
        root.site.code,
        f"{root.site.latitude:.4f}",
        *(f"{cut.elevation:.2f}" for cut in root.cuts),
        f"{root.radials[0].azimuth:.2f}",
        str(root.radials[0].moments[0].length),
    ]


def test_c_converts_a_big_endian_file(tmp_path):
    content = gzip.decompress(corpus_file(TAPE).read_bytes())[:100_000]
    body = """
        READ(fortran_block, block); READ(uf_record, record);
        printf("%u %d %d", block.length, record.words, record.mandatory.year);
    """
    block = rc.open(content, salvage=True).root.blocks[0]
    expected = [block.length, block.records[0].words, block.records[0].mandatory.year]
    assert run_c(tmp_path, "uf", body, content) == list(map(str, expected))


@pytest.mark.parametrize("counts", [">I", "<I"])
def test_c_converts_the_other_byte_order_but_not_a_fixed_one(tmp_path, counts):
    block = "fortran_block" if counts == ">I" else "simh_block"
    body = f"""
        struct uf_{block} block; struct uf_uf_record record;
        if (!fread(&block, sizeof block, 1, stdin)) return 1;
        if (!fread(&record, sizeof record, 1, stdin)) return 1;
        uf_{block}_swapped_to_host(&block); uf_uf_record_swapped_to_host(&record);
        printf("%u %d", block.length, record.mandatory.year);
    """
    record = uf_record({b"DZ": [1]}, order="<")
    assert run_c(tmp_path, "uf", body, framed([record], counts)) == [str(len(record)), "87"]


@pytest.mark.parametrize("name", BINARY, ids=stem)
def test_a_c_header_compiles_and_drops_no_field(name):
    header = run("spec", "export", name, "--to", "c")
    check = [program("gcc"), *STRICT, "-fsyntax-only", "-x", "c", "-"]
    subprocess.run(check, input=header.encode(), check=True)
    widened = re.sub(r"    u?int(16|32)_t ", "    int64_t ", header).encode()
    assert b"assertion failed" in subprocess.run(check, input=widened, capture_output=True).stderr
    model = json.loads(run("spec", "export", name, "--to", "json"))
    for block, body in model["blocks"].items():
        for field in (field["name"] for field in body["fields"]):
            placed = rf"offsetof\(struct {model['name']}_{block}(_from_\w+)?, {field}_?\)"
            assert re.search(placed, header) or f"Not in a struct: {block}.{field}," in header


def compare(ours, theirs, unsaid=()):
    """Assert that they hold the same values, and return how many were compared."""
    if isinstance(ours, Record):
        theirs = theirs.content if type(theirs).__name__.endswith("Item") else theirs
        assert type(theirs).__name__.removeprefix("Little") == type(ours).__name__
        fields = [(name, value) for name, value in fields_of(ours) if name not in unsaid]
        return sum(compare(value, getattr(theirs, name, None), unsaid) for name, value in fields)
    if is_list(ours):
        return sum(compare(*pair, unsaid) for pair in zip(ours, theirs or [], strict=True))
    if isinstance(ours, np.ndarray):
        numbers = ours.view("u1") if ours.dtype.kind == "S" else ours
        np.testing.assert_array_equal(numbers.ravel(), np.array(theirs, numbers.dtype))
    elif isinstance(ours, str):
        assert ours == theirs or not theirs.isascii() or theirs.rstrip(" ") == ours
    elif isinstance(ours, bytes):
        assert ours == (theirs or b"")
    else:
        assert ours == theirs or (ours != ours and theirs != theirs)
    return 1


@pytest.mark.parametrize("file", [DISH, ARRAY, "wsr98d/Z9757_20160604062400Z_PPI_02_Zc"], ids=stem)
def test_kaitai_parses_real_wsr98d_files_to_the_same_values(file):
    document = rc.open(corpus_file(file))
    if file in (DISH, ARRAY):
        # Kaitai's Python reads a gate at a time, so only some radials of each cut are kept.
        document.root.radials[:] = document.root.radials[::37]
    parsed = kaitai_parser("wsr98d").from_bytes(document.to_bytes()).content
    assert compare(document.root, parsed) > 100


def test_kaitai_follows_the_pointers_of_a_real_tape():
    document = rc.open(corpus_file(TAPE))
    del document.root.blocks[3:]
    parsed = kaitai_parser("uf").from_bytes(document.to_bytes()).content
    assert compare(document.root, parsed, ("specific", "gap", "after_gates")) > 500


@pytest.mark.parametrize("counts", ["", ">I", "<I", ">H", "<H"])
@pytest.mark.parametrize("order", "><")
def test_kaitai_finds_the_byte_order(order, counts):
    content = framed([uf_record({b"DZ": [1050, -200]}, order=order)] * 2, counts)
    parsed = kaitai_parser("uf").from_bytes(content).content
    assert compare(rc.open(content).root, parsed, ("specific", "gap", "after_gates")) > 100


# What each export's own list of limits says that it leaves out.
UNSAID = {
    "netcdf3": ("data", "data_padding", "size", "header_padding", "trailing"),
    "chunked": (),
    "fixed_records": (),
    "directory": ("heap", "after_label", "after_values"),
}


@pytest.mark.parametrize("name", ["netcdf3", *OWN], ids=stem)
def test_kaitai_agrees_on_drawn_files(name):
    package = rc.load_spec(spec_path(name))
    parser = kaitai_parser(name)

    @settings(max_examples=10)
    @given(package.strategies.files())
    def check(content):
        ours = rc.open(content, spec=package).root
        assert compare(ours, parser.from_bytes(content).content, UNSAID[stem(name)])

    check()


def test_kaitai_reads_chill_and_says_what_it_cannot(tmp_path):
    run("sample", "chill", tmp_path / "storm.tap")
    document = rc.open(tmp_path / "storm.tap")
    del document.root.blocks[2:]
    assert (
        compare(document.root, kaitai_parser("chill").from_bytes(document.to_bytes()).content) > 50
    )
    limits = run("spec", "export", "netcdf3", "--to", "kaitai").partition("\nmeta:")[0]
    assert "variable.data: left out" in limits and "file.header_padding" in limits


def test_json_gives_the_offsets_that_the_codec_reads():
    cut = json.loads(run("spec", "export", "wsr98d", "--to", "json"))["blocks"]["cut"]
    dtype = importlib.import_module("radarcodec_generated.wsr98d.layout").CUT.steps[0].dtype
    assert cut["size"] == 256
    assert {f["name"]: f["offset"] for f in cut["fields"]} == {
        name: offset for name, (_, offset) in dtype.fields.items()
    }
    nyquist = next(field for field in cut["fields"] if field["name"] == "nyquist_speed")
    assert {"type": "f32", "endian": "little", "valid": [0, 100]}.items() <= nyquist.items()
    assert cut["fields"][0]["offset"] == 0


def test_a_tree_exports_as_json_only():
    layouts = json.loads(run("spec", "export", "ncas", "--to", "json"))["layouts"]
    assert {"latitude", "platform"} <= {item["name"] for item in layouts["file"]["items"]}
    assert "use --to json" in run("spec", "export", "odim", "--to", "c", status=2)
    assert "did you mean 'odim'" in run("spec", "export", "odin", "--to", "c", status=2)
