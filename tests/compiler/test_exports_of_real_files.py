"""The exports and the hex dump of the formats that need the whole language, on real files."""

import bz2
import gzip
import re
import struct
import subprocess

import pytest
from commands import run
from corpus import corpus_file
from exported import STRICT, Agreement, kaitai_parser, run_c
from outside_tools import program

import radarcodec as rc

# A file, the bytes of it that are kept (Kaitai's Python reads a gate at a time), and a field
# that Kaitai must reach.
FILES = {
    "rainbow": ("2015120916511800dBZ.ele", None, "content"),
    "chl": ("example_chl_rhi.chl", None, "gate_count"),
    "iris": ("example_sigmet_rhi.sigmet", None, "sweeps"),
    "dorade": ("swp.1110216070513.KDAX.0.19.5_PPI_v15", None, "pdata_name"),
    "cinrad": ("Z9396_BASE_SB_20180724_055400.bin.bz2", 5 * 2432, "reflectivity"),
    "nexrad": ("KTLX20140101_000624_V06.gz", 360_000, "word_size"),
}


def content_of(format):
    name, size, _ = FILES[format]
    path = corpus_file(f"{format}/{name}")
    with {".gz": gzip.open, ".bz2": bz2.open}.get(path.suffix, open)(path, "rb") as stream:
        content = stream.read(size or -1)
    if format == "nexrad":
        content = content[: -len(rc.open(content, format, salvage=True).root.trailing) or None]
    return content


@pytest.mark.parametrize("format", FILES)
def test_kaitai_reads_each_field_or_says_why_not(format):
    content = content_of(format)
    theirs = kaitai_parser(format).from_bytes(content).content
    compared = Agreement(format).check(rc.open(content).root, theirs).compared
    assert FILES[format][2] in {name.partition(".")[2] for name in compared}


@pytest.mark.parametrize("format", FILES)
def test_the_c_header_compiles(format):
    check = [program("gcc"), *STRICT, "-fsyntax-only", "-x", "c", "-"]
    subprocess.run(check, input=run("spec", "export", format, "--to", "c").encode(), check=True)


def test_c_reads_the_first_block_of_a_chl_file(tmp_path):
    content = content_of("chl")
    body = 'READ(file_header, header); printf("%d %u", header.length, header.version);'
    assert run_c(tmp_path, "chl", body, content[:100]) == [
        str(number) for number in struct.unpack_from("<iI", content, 4)
    ]


@pytest.mark.parametrize("format", FILES)
def test_the_hex_dump_shows_every_byte_of_the_file_once(format, tmp_path):
    (path := tmp_path / "in.bin").write_bytes(content := content_of(format))
    rows = re.findall(r"^ +\d+  ((?:\w\w ?)*)", run("dump", "--hex", "--all", path), re.MULTILINE)
    assert bytes.fromhex("".join(row[:48] for row in rows)) == content
