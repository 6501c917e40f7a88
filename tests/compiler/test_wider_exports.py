"""The exports of streams, conditions, bit fields and spelt numbers, judged by the real tools."""

import bz2
import io
import json
import re
import subprocess
import zlib

import h5py
import pytest
from commands import run
from exported import STRICT, Agreement, declared, kaitai_parser, run_c
from kaitaistruct import ValidationNotEqualError
from language_files import FILES, FOLDER, framed, odd_numbers, opened
from outside_tools import program

import radarcodec as rc
from radarcodec_tools.compiler.export import json_model
from radarcodec_tools.compiler.spec.binary.fields import ALL_KEYS

# One spec for all that the others leave out, because each run of Kaitai's compiler is slow.
MIXED = r"""
language: 1
kind: binary
name: mixed
endian: [little, big]
root: file
recognised_by: peek(u24, 0) == 7
enums:
  side: {values: {0: left, 1: {name: right, means: rhi}}}
functions:
  doubled: {params: {value: int}, value: value * 2}
choices:
  entry: {switch: "peek(u8, 0)", cases: {1: scale, 9: finish}, default: row}
blocks:
  file:
    fields:
      - {name: magic, type: u24, const: 7}
      - {name: fixed, type: fixed}
      - {name: line, type: text, ends_with: "\r\r\n"}
      - {name: quote, type: text, const: "a=\"\\"}
      - {name: length, type: u8, written: hex, ends_with: "--"}
      - {name: inside, type: inside, compression: zlib, size: length}
      - {name: stored, type: u8}
      - {name: parcel, type: inside, compression: bzip2, size: stored}
      - name: entries
        list: entry
        until: len(earlier(finish)) > 0
        with: {rows: "previous(scale.rows, 1) + len(earlier(row))", odd: "sum([1, 2])"}
      - {name: chains, list: chain, while: "peek(u8, 0) == 7"}
      - {name: never, list: chain, while: "peek(u8, 0) == 7"}
      - {name: steps, list: link, while: index < 2, with: {place: doubled(index)}}
      - {name: forms, array: u8, count: 2}
      - {name: cells, array: {columns: forms, cases: {0: u8, 1: i16}}, count: 2}
      - {name: pointer, type: u16}
      - {name: target, type: entry, at: pointer, in: heap, with: {rows: "peek(u8, 1)", odd: 0}}
      - {name: heap, area: {}, size: rest}
  fixed:
    fields:
      - {name: high, type: i24, bit_range: [5, 23], value: 2 ** (raw >> 16) + raw ** 2}
      - {name: flag, type: u24, bit_range: [0], enum: side, means: polarity}
      - {name: low, type: u24, bit_range: [1, 4], value: "abs(3 - raw) ^ 1 << flag"}
      - {name: wide, array: i40, count: 2}
      - {name: pairs, array: {columns: {power: u8, speed: i16}}, count: 2}
      - {name: digits, type: u16, written: decimal, size: 3}
  inside:
    params: {length: int}
    fields:
      - {name: words, array: u16, size: rest}
  scale:
    fields: [{name: tag, type: u8}, {name: rows, type: u8}]
  row:
    params: {rows: int}
    fields: [{name: tag, type: u8}, {name: gates, array: u8, count: rows}]
  finish:
    size: 2
    params: {odd: int}
    fields: [{name: tag, type: u8}, {name: late, type: bytes, size: rest, if: odd >= 0}]
  chain:
    fields:
      - {name: tag, type: u8}
      - {name: links, list: link, until: item.more == 0, with: {place: index}}
  link:
    params: {place: int}
    fields: [{name: more, type: u8}, {name: filler, array: u8, count: place}]
"""


def mixed(order):
    def number(value, size):
        return value.to_bytes(size, order, signed=value < 0)

    word = (-70000 << 5 | 9 << 1 | 1) % 2**24
    pairs = b"\1" + number(-2, 2) + b"\3" + number(4, 2)
    fixed = number(word, 3) + number(-(2**35), 5) + number(6, 5) + pairs + b" 42"
    words = number(1, 2) + number(515, 2)
    stream, parcel = zlib.compress(words), bz2.compress(words)
    content = number(7, 3) + fixed + b'a\r\nb\r\r\r\na="\\' + b"%x--" % len(stream) + stream
    content += bytes([len(parcel)]) + parcel
    content += bytes([2, 50, 1, 2, 3, 60, 61, 62, 9, 0]) + bytes([7, 1, 0, 8, 7, 0])
    content += bytes([5, 6, 70, 71]) + b"\0\1" + pairs
    return content + number(len(content) + 4, 2) + bytes([1, 1, 2, 3, 80, 81])


@pytest.fixture(scope="module")
def mixed_spec(tmp_path_factory):
    (path := tmp_path_factory.mktemp("spec") / "mixed.yaml").write_text(MIXED)
    return path


def path_of(name):
    return FOLDER / f"{name}.yaml"


def parsed(name):
    return kaitai_parser(path_of(name)).from_bytes(FILES[name]()).content


@pytest.mark.parametrize(
    ("name", "excused"),
    [
        ("compressed", "File.note File.note_stream File.parcels File.trailing"),
        ("deflated_rays", "Ray.gates_stream"),
        (
            "run_lengths",
            "File.pairs File.pairs_codes File.nibbles File.nibbles_codes Ray.gates Ray.gates_codes",
        ),
        ("framed", "Sweep.content Sweep.content_heads"),
        ("histories", "Row.cells File.chains File.rest_of_file"),
        ("spelt", "File.height"),
        ("odd_numbers", "File.serial"),
    ],
)
def test_kaitai_reads_each_field_or_says_why_not(name, excused):
    agreement = Agreement(path_of(name)).check(opened(name).root, parsed(name))
    assert agreement.excused == set(excused.split()) and agreement.compared


def test_kaitai_follows_absolute_pointers_and_blocks_that_contain_themselves():
    file, (gates, _, second, first) = parsed("linked"), opened("linked").root.structures
    agreement = Agreement(path_of("linked"))
    agreement.check(first.content, file.first).check(second.content, file.first.next.next.next)
    assert agreement.check(gates.content, file.first.data).excused == set()
    assert "node.checksum: its checksum is not checked" in declared(path_of("linked"))


def test_kaitai_follows_hdf5_to_the_attributes_of_the_root_group():
    with h5py.File(stream := io.BytesIO(), "w", libver="latest") as file:
        file.attrs["height"] = 123
    block = kaitai_parser("hdf5").from_bytes(stream.getvalue()).content.superblock
    bodies = [message.content.body for message in block.root_group.content.messages]
    (found,) = (body for body in bodies if type(body).__name__ == "Attribute")
    assert (found.name, found.datatype.size) == ("height", 8)


def test_kaitai_steps_through_runs_and_records_that_it_cannot_unpack():
    runs = parsed("run_lengths")
    assert [(r.copied, r.repeats) for r in runs.pairs__runs] == [([5, 6], 0), ([], 4), ([], 0)]
    assert runs.pairs__runs[1].fill == 9 and runs.nibbles__runs == b"\x32\x1f\0"
    assert [run.code for run in runs.rays[1].gates__runs] == [0x8002, 3, 1]
    first, second = (sweep.content__records for sweep in parsed("framed").sweeps)
    assert [(own.head.record, own.head.part) for own in first + second] == [(0, 0), (1, 1), (2, 0)]
    assert b"".join(own.content for own in first) == framed()[6:32] + framed()[38:64]


def test_kaitai_checks_a_constant_of_bytes_and_works_out_formulas():
    assert [ray.time__value for ray in parsed("odd_numbers").rays] == [69999.25, 8]
    assert "ray.levels: its formula is only described" in declared(path_of("odd_numbers"))
    with pytest.raises(ValidationNotEqualError):
        kaitai_parser(path_of("odd_numbers")).from_bytes(odd_numbers().replace(b"\xaa", b"\xab"))


@pytest.mark.parametrize("order", ["little", "big"])
def test_kaitai_follows_conditions_histories_delimiters_and_pointers(mixed_spec, order):
    ours = rc.open(mixed(order), spec=mixed_spec).root
    theirs = kaitai_parser(mixed_spec).from_bytes(mixed(order)).content
    agreement = Agreement(mixed_spec).check(ours, theirs)
    streams = {"File.inside_stream", "File.parcel", "File.parcel_stream"}
    assert agreement.excused == {*streams, "Finish.late", "File.heap"}
    assert theirs.line == "a\r\nb\r" and theirs.entries[2].content.gates == [60, 61, 62]
    # The bytes after the pointer would make it a scale.
    assert theirs.target.content.gates == [3, 80, 81]
    assert theirs.fixed.high__value == 2**-2 + 70000**2 and theirs.fixed.low__value == 6 ^ 2
    assert bz2.decompress(theirs.parcel_stream) == ours.parcel.words.tobytes()


@pytest.mark.parametrize("name", FILES)
def test_a_c_header_compiles_and_drops_no_field(name):
    header = run("spec", "export", path_of(name), "--to", "c")
    check = [program("gcc"), *STRICT, "-fsyntax-only", "-x", "c", "-"]
    subprocess.run(check, input=header.encode(), check=True)
    for block, body in exported(path_of(name))["blocks"].items():
        for field in body["fields"]:
            placed = rf"offsetof\(struct {name}_{block}(_from_\w+)?, {field['name']}\) =="
            is_left_out = f"Not in a struct: {block}.{field['name']}," in header
            assert bool(re.search(placed, header)) != is_left_out
            assert is_left_out or not {"compression", "runs", "across"} & field.keys()


def test_c_reads_bit_fields_odd_integers_and_columns(tmp_path):
    body = """
        READ(file, file); READ(file_cells_item, one); READ(file_cells_item, two); READ(ray, ray);
        printf("%d %d %d %d %d %d %d", file.rows, one.speed, two.power,
               (int)odd_numbers_ray_get_tilt(&ray), (int)odd_numbers_ray_get_total(&ray),
               (int)odd_numbers_ray_get_order(&ray), (int)odd_numbers_ray_get_time(&ray));
    """
    printed = run_c(tmp_path, path_of("odd_numbers"), body, odd_numbers())
    assert printed == ["2", "-2", "3", "-1", "2", "0", "-70000"]


@pytest.mark.parametrize(("order", "swapped"), [("little", ""), ("big", "_swapped")])
def test_c_reads_them_in_either_byte_order(tmp_path, mixed_spec, order, swapped):
    body = f"""
        struct mixed_file file;
        if (!fread(&file, sizeof file, 1, stdin)) return 1;
        mixed_file{swapped}_to_host(&file);
        const struct mixed_fixed *own = &file.fixed;
        printf("%d %d %d %d %lld %d %d %.3s", (int)mixed_file_get_magic(&file),
               (int)mixed_fixed_get_high(own), (int)mixed_fixed_get_flag(own),
               (int)mixed_fixed_get_low(own), (long long)mixed_fixed_get_wide(own, 0),
               (int)mixed_fixed_get_wide(own, 1), own->pairs[1].speed, own->digits);
    """
    expected = [7, -70000, 1, 9, -(2**35), 6, 4, 42]
    assert run_c(tmp_path, mixed_spec, body, mixed(order)) == list(map(str, expected))


def exported(path):
    return json.loads(run("spec", "export", path, "--to", "json"))


@pytest.mark.parametrize(
    ("name", "place", "expected"),
    [
        ("compressed", "file.magic", {"const": "89 5a 0d 0a", "size": 4}),
        ("compressed", "parcel.content", {"compression": "bzip2", "companion": "content_stream"}),
        ("deflated_rays", "ray.gates", {"size": "stored", "unpacked_size": "unpacked"}),
        (
            "run_lengths",
            "file.nibbles",
            {"runs": {"code": {"type": "u8"}, "repeats": "raw >> 4", "fill": "raw & 15"}},
        ),
        (
            "framed",
            "sweep.content",
            {"across": {"size": 32, "head": "head", "while": "peek(u16, 2) > 0"}},
        ),
        ("histories", "file.chains", {"while": "peek(u8, 0) == 7"}),
        ("histories", "chain.links", {"until": "item.more == 0", "with": {"place": "index"}}),
        ("odd_numbers", "ray.tilt", {"offset": 1, "size": 2, "bit_range": [12, 15]}),
        ("odd_numbers", "ray.time", {"offset": 3, "type": "i24", "endian": "big"}),
        ("linked", "node.checksum", {"checksum": "lookup3", "covers": "block"}),
        ("linked", "node.next", {"to": {"block": "node"}, "address": "next_address"}),
        ("spelt", "file.total", {"written": "decimal", "ends_with": "\n"}),
        ("spelt", "file.flags", {"written": "hex", "pad": "zero", "size": 4}),
    ],
)
def test_json_has_the_keys_of_the_language(name, place, expected):
    block, field = place.split(".")
    fields = {own["name"]: own for own in exported(path_of(name))["blocks"][block]["fields"]}
    assert {key: fields[field].get(key) for key in expected} == expected


def test_json_has_columns_and_every_export_what_a_volume_calls_things(mixed_spec):
    model = exported(mixed_spec)
    _, flag, _, _, pairs, _ = model["blocks"]["fixed"]["fields"]
    assert [(own["name"], own["type"]) for own in pairs["of"]["columns"]] == [
        ("power", "u8"),
        ("speed", "i16"),
    ]
    assert flag["means"] == "polarity" and model["enums"]["side"]["values"][1]["means"] == "rhi"
    for target in ("c", "kaitai"):
        words = " ".join(run("spec", "export", mixed_spec, "--to", target).split())
        assert "polarity" in words and "In a volume: rhi" in words


def test_json_forgets_no_key_of_a_field():
    """A new key fails this until it is exported."""
    apart = "name type array list area let size align pad ends_with compression runs across"
    apart += " pointer space covers"
    notes = "doc source erratum evidence"
    assert ALL_KEYS - json_model._FIELD_KEYS.keys() == {*apart.split(), *notes.split(), "example"}
