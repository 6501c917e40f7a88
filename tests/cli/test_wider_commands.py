"""`dump`, `diff`, `set` and `validate --fix` on streams, bit fields, columns and spelt numbers."""

import bz2
import json
import re
import struct
import zlib
from pathlib import Path

import pytest
from commands import run
from language_files import FILES, FOLDER, compressed, framed, odd_numbers, opened, parcel

import radarcodec as rc
from radarcodec.runtime.binary.compression import Compression

ROW = re.compile(r"^([ >]) *((?:\d+:)*)(\d+)  ((?:[0-9a-f]{2} ?)*) *(.*)$", re.MULTILINE)
HEAD = compressed()[:25]


@pytest.fixture(autouse=True)
def in_scratch(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def command(verb, name, *words, content=None, status=0):
    Path("in.bin").write_bytes(FILES[name]() if content is None else content)
    return run(verb, "in.bin", *words, "--spec", FOLDER / f"{name}.yaml", status=status)


def dump(name, *words, **how):
    return command("dump", name, "--hex", *words, **how)


def rows(output):
    """Each row's stream and offset, its bytes, and the first word of its label."""
    return [
        (stream + offset, bytes.fromhex(digits), label.partition(" ")[0])
        for _, stream, offset, digits, label in ROW.findall(output)
    ]


def regions(output):
    found = {}
    for _, stream, offset, digits, _ in ROW.findall(output):
        assert int(offset) == len(found.setdefault(stream, b""))
        found[stream] += bytes.fromhex(digits)
    return found


def marked(output):
    [(place, label)] = [
        (a + b, label) for mark, a, b, _, label in ROW.findall(output) if mark == ">"
    ]
    return place, label


def changed(content, offset, new):
    return content[:offset] + new + content[offset + len(new) :]


def with_rays(content):
    stream = bz2.compress(content)
    return HEAD + struct.pack(">i", len(stream)) + stream


@pytest.mark.parametrize("salvage", [[], ["--salvage"]])
@pytest.mark.parametrize("name", FILES)
def test_every_byte_of_the_file_is_shown_once(name, salvage):
    assert regions(dump(name, "--all", *salvage))[""] == FILES[name]()


@pytest.mark.parametrize("name", FILES)
def test_every_field_is_in_the_outline_and_its_path_leads_to_its_bytes(name):
    outline, whole = command("dump", name, "--all"), rows(dump(name, "--all"))
    for place, stored, path in (row for row in whole if row[2]):
        assert re.search(rf"[ .]{path.rpartition('.')[2]}\b", outline)
        assert (place, stored, path) in rows(dump(name, path, "--all"))


@pytest.mark.parametrize("name", FILES)
def test_damage_anywhere_is_shown_up_to_its_error(name):
    content = FILES[name]()
    for at in range(0, len(content), 3):
        for broken in (content[: at + 1], changed(content, at, bytes([content[at] ^ 0x85]))):
            try:
                opened(name, broken).validate()
            except rc.RadarCodecError:
                assert "\n>" in "\n" + dump(name, "--all", content=broken, status=2)
            else:
                assert regions(dump(name, "--all", content=broken))[""] == broken


def test_a_stream_shows_what_other_tools_unpack_it_to():
    content, shown = compressed(), regions(dump("compressed", "--all"))
    assert shown["4:"] == zlib.decompress(content[4:25])
    assert shown["29:"] == bz2.decompress(content[29:77])
    shown = regions(dump("framed", "--all"))
    assert shown["0:"] == framed()[6:32] + framed()[38:64]
    assert shown["0:24:"] == struct.pack("<7H", 2, 400, 500, 600, 0, 0, 0)


@pytest.mark.parametrize(
    ("name", "path", "expected"),
    [
        ("compressed", "parcels[*].content.rays[0].gates[1]", [("29:4", "14"), ("81:4", "09")]),
        ("deflated_rays", "rays[1].gates[1]", [("22:2", "fbff")]),
        ("run_lengths", "pairs_codes", [("0", "010506fd0980")]),
        ("framed", "sweeps[0].content.rays[2].content.gates[1]", [("0:24:4", "f401")]),
        ("framed", "sweeps[0].content_heads[1].part", [("34", "0100")]),
        ("odd_numbers", "rays[0].levels[1]", [("32", "000009")]),
        ("odd_numbers", "rays[0].order", [("24", "f002")]),
        ("odd_numbers", "cells.speed", [("18", "feff"), ("21", "0400")]),
        ("odd_numbers", "cells[1]", [("20", "030400")]),
        ("histories", "entries[3].cells[1].c1", [("15", "0000c03f")]),
        ("histories", "entries[3].cells.c1[1]", [("15", "0000c03f")]),
    ],
)
def test_a_path_names_these_bytes(name, path, expected):
    assert [(place, own.hex()) for place, own, _ in rows(dump(name, path))] == expected


def test_bit_fields_show_their_word_and_spelt_numbers_their_spelling():
    word = r"24  f0 02 +\S+tilt = -1  bits 12 to 15 of 0xf002\n +\S+total = 2  bits 0 to 9"
    assert re.search(word, dump("odd_numbers"))
    assert "height: 12.5 (stored as ' 012.50')" in command("dump", "spelt")
    assert "did you mean 'speed'" in command("dump", "odd_numbers", "cells.sped", status=2)


@pytest.mark.parametrize("order", "<>")
def test_a_word_is_shown_in_the_byte_order_of_its_file(order):
    Path("either.yaml").write_text("""
language: 1
kind: binary
name: either
endian: [little, big]
root: file
recognised_by: peek(u16, 0) == 0x1234
blocks:
  file:
    fields:
      - {name: low, type: u16, bit_range: [0, 3]}
      - {name: high, type: u16, bit_range: [4, 15]}
""")
    Path("in.bin").write_bytes(struct.pack(f"{order}H", 0x1234))
    output = run("dump", "--hex", "in.bin", "--spec", "either.yaml")
    assert "low = 4  bits 0 to 3 of 0x1234" in output


def test_only_the_streams_that_are_shown_are_unpacked(monkeypatch):
    unpacked, unpack = [], Compression.unpack
    monkeypatch.setattr(Compression, "unpack", lambda *a: unpacked.append(1) or unpack(*a))
    one = parcel((7, [1, 2]))

    def count(*words):
        unpacked.clear()
        return dump("compressed", *words, content=HEAD + one * 50), len(unpacked)

    output, streams = count()
    assert "49 more of parcels" in output and streams == 2
    output, streams = count("--offset", 25 + len(one), "--length", 3 * len(one))
    assert output.count(".azimuth = 7") == streams == 3
    output, streams = count("--offset", 30, "--length", 4)
    assert "give the path parcels[0].content" in output and streams == 0


def test_a_window_follows_a_stream_across_its_records_or_counts_in_a_named_one():
    shown = rows(dump("framed", "--offset", 38, "--length", 2))
    assert [(place, path) for place, _, path in shown] == [
        ("38", "sweeps[0].content"),
        ("0:24", "sweeps[0].content.rays[2].content"),
    ]
    shown = rows(dump("compressed", "parcels[0].content.rays", "--offset", 8, "--length", 1))
    assert shown == [("29:8", b"\3", "parcels[0].content.rays[1].total")]


@pytest.mark.parametrize("path", [[], ["parcels[0]"], ["parcels[0].content"]])
def test_a_fault_inside_a_stream_is_marked_where_it_lies(path):
    output = dump("compressed", *path, content=with_rays(b"\0\1\1\7\0\2\5\7"), status=2)
    assert marked(output) == ("29:7", "parcels[0].content.rays[1].gates cannot be read")
    assert "rays[1].total = 5" in output and "at byte 7 of the unpacked bzip2 stream" in output


def test_a_fault_in_a_nested_stream_a_head_or_the_coding_is_marked():
    # The third ray of the first sweep then has too few bytes for its azimuth.
    nested = changed(framed(), 30, struct.pack("<H", 1))
    output = dump("framed", content=nested, status=2)
    assert marked(output)[0] == "0:24:0" and "at byte 24 of the unpacked stream of" in output
    output = dump("framed", content=changed(framed(), 34, b"\5"), status=2)
    assert marked(output) == ("34", "sweeps[0].content_heads[1].part  cannot be read")
    output = dump("compressed", content=changed(compressed(), 50, b"\xff"), status=2)
    assert marked(output)[0] == "29" and "parcels[1].content.rays[0].azimuth = 12" in output


@pytest.mark.parametrize(
    "words", [["dump"], ["dump", "parcels[*].content.rays"], ["diff", "sound.bin"]]
)
def test_a_damaged_stream_is_named_by_its_whole_path(words):
    Path("sound.bin").write_bytes(compressed())
    broken = changed(compressed(), 100, b"\xff")
    output = command(words[0], "compressed", *words[1:], content=broken, status=2)
    assert re.search(r"error: .*parcels\[1\].content.*damaged", output)


def differences(name, other):
    Path("other.bin").write_bytes(other)
    found = json.loads(command("diff", name, "other.bin", "--json", status=1))["differences"]
    return [(own["path"], own["left_offset"], own["right"]) for own in found]


@pytest.mark.parametrize(
    ("name", "offset", "new", "expected"),
    [
        ("run_lengths", 22, b"\x0d", ("rays[0].gates[4]", None, "13")),
        ("framed", 40, b"\x91", ("sweeps[0].content.rays[2].content.gates[0]", None, "401")),
        ("framed", 32, b"\x09", ("sweeps[0].content_heads[1].record", 32, "9")),
        ("odd_numbers", 21, b"\x05", ("cells[1].speed", 21, "5")),
        ("odd_numbers", 24, b"\xe0", ("rays[0].tilt", 24, "-2")),
        ("odd_numbers", 34, b"\x08", ("rays[0].levels[1]", 32, "8")),
        ("histories", 14, b"\x07", ("entries[3].cells[1].c0", 14, "7")),
        ("spelt", 8, b"+", ("height", 8, "12.5 (stored as '+012.50')")),
    ],
)
def test_diff_names_the_one_field_that_differs(name, offset, new, expected):
    assert differences(name, changed(FILES[name](), offset, new)) == [expected]


def test_diff_names_a_stream_only_if_its_content_is_the_same():
    other = differences("compressed", compressed(zlib.compress(b"rain")))
    assert other == [("note.words", None, "'rain'")]
    [(path, offset, _)] = differences("compressed", compressed(zlib.compress(b"clear air " * 9, 9)))
    assert (path, offset) == ("note_stream", 4)
    recoded = FILES["run_lengths"]()[:27] + struct.pack(">4H", 0x8001, 13, 4, 1)
    [(path, offset, _)] = differences("run_lengths", recoded)
    assert path.startswith("rays[1].gates_codes") and offset is None


def edited(name, *edits):
    command("set", name, *edits, "-o", "out.bin")
    return Path("out.bin").read_bytes()


@pytest.mark.parametrize(
    ("name", "edit", "offset", "new"),
    [
        ("run_lengths", "rays[0].gates[4]=13", 22, b"\x0d"),
        ("framed", "sweeps[0].content.rays[2].content.gates[0]+=1", 40, b"\x91"),
        ("framed", "sweeps[0].content_heads[1].record=9", 32, b"\x09"),
        ("odd_numbers", "cells[1].speed=5", 21, b"\x05"),
        ("odd_numbers", "cells.speed[1]+=1", 21, b"\x05"),
        ("odd_numbers", "cells.power=7,8", 17, b"\x07\xfe\xff\x08"),
        ("odd_numbers", "cells.power+=1", 17, b"\x02\xfe\xff\x04"),
        ("odd_numbers", "rays[0].tilt=-2", 24, b"\xe0"),
        ("odd_numbers", "rays[0].levels[1]=-1", 32, b"\xff\xff\xff"),
        ("histories", "entries[3].cells[0].c1=2", 10, struct.pack("<f", 2)),
        ("spelt", "height+=1", 8, b"   13.5"),
        ("spelt", "flags=0x1a", 15, b"001A"),
    ],
)
def test_set_changes_just_these_bytes(name, edit, offset, new):
    assert edited(name, edit) == changed(FILES[name](), offset, new)


def test_set_reaches_into_compressed_streams():
    content = edited("compressed", "parcels[1].content.rays[0].gates=1,2")
    assert content[:77] == compressed()[:77] and bz2.decompress(content[81:]) == b"\0\x0c\2\1\2"
    content = edited("deflated_rays", "rays[2].gates[0]=1")
    assert zlib.decompress(content[40:]) == struct.pack("<3h", 1, -5, 7)


@pytest.mark.parametrize(
    ("name", "edit", "words"),
    [
        ("compressed", "note_stream=00", "only keeps how note is stored"),
        ("run_lengths", "pairs_codes[0]=2", "only keeps how pairs is stored"),
        ("framed", "sweeps[0].content_heads=1", "only keeps how content is stored"),
        ("odd_numbers", "cells[0]=1,2", "such as cells[0].power"),
        ("odd_numbers", "cells.power=1", "2 values"),
        ("odd_numbers", "rays[0].tilt=8", "from -8 to 7"),
        ("odd_numbers", "rays[0].total=1", "follows from the content"),
        ("odd_numbers", "rays[0].levels[0]=8388608", "8388608"),
        ("odd_numbers", "rays[0].mark=bb", "rays[0].mark"),
        ("spelt", "total=5", "follows from the content"),
    ],
)
def test_set_refuses(name, edit, words):
    assert words in command("set", name, edit, "-o", "out.bin", status=2)
    assert not Path("out.bin").exists()


def fixed(name, old, new, content):
    Path("strict.yaml").write_text((FOLDER / f"{name}.yaml").read_text().replace(old, new))
    Path("in.bin").write_bytes(content)
    run("validate", "in.bin", "--spec", "strict.yaml", "--fix", "--overwrite", "-o", "out.bin")
    return Path("out.bin").read_bytes()


def test_fix_mends_a_field_in_a_stream_and_a_bit_field():
    field = "name: azimuth, type: u16"
    content = fixed("compressed", field, f"{field}, one_of: [9]", with_rays(b"\0\1\1\7"))
    assert bz2.decompress(content[29:]) == b"\0\x09\1\7"
    content = fixed("odd_numbers", "[12, 15]", "[12, 15], one_of: [3]", odd_numbers())
    assert content == changed(odd_numbers(), 24, b"\x30")


def test_an_empty_stream_is_not_taken_for_the_next_one():
    runs = "runs: {code: u8, repeats: raw >> 4, fill: raw & 15}"
    Path("two.yaml").write_text(f"""
language: 1
kind: binary
name: two
endian: big
root: file
blocks:
  file:
    fields:
      - {{name: length, type: u8}}
      - {{name: first, array: u8, size: length, {runs}}}
      - {{name: second, array: u8, size: rest, {runs}}}
""")
    Path("in.bin").write_bytes(b"\0\x27")
    assert "second: uint8[2] 7 7" in run("dump", "in.bin", "--spec", "two.yaml")
    assert regions(run("dump", "--hex", "in.bin", "--spec", "two.yaml"))["1:"] == b"\7\7"
