import importlib
import os
import shutil
import struct
import subprocess
import sys

import pytest
from click.testing import CliRunner

from radarcodec import RadarCodecError
from radarcodec_tools.cli import radarcodec
from radarcodec_tools.compiler.emit.binary import compile_spec
from radarcodec_tools.compiler.generate import compile_own, write_files
from radarcodec_tools.compiler.spec.shipped import shipped_specs

SPEC = """\
language: 1
kind: binary
name: demo
endian: little
root: log
blocks:
  log:
    fields:
      - {name: head, type: head}
      - {name: entries, list: entry, count: head.total}
  head:
    size: 8
    fields:
      - {name: magic, type: text, size: 4, const: DEMO}
      - {name: total, type: u16}
      - {name: mode, type: u16be, enum: mode, doc: The mode.}
  entry:
    fields:
      - {name: words, type: u8}
      - {name: level, type: f64, valid: [0, 1]}
      - {name: samples, array: i16, size: words * 2 - here + 9}
enums:
  mode:
    values: {0: off, 1: on}
"""


def compiled(tmp_path, content):
    (tmp_path / "demo.yaml").write_bytes(content.encode() if isinstance(content, str) else content)
    return compile_spec(tmp_path / "demo.yaml")


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("type: u8", "tpye: u8", 19, "unknown key 'tpye'; did you mean 'type'?"),
        ("type: u8", "type: uint8", 19, "did you mean 'u8'?"),
        ("list: entry", "list: entyr", 10, "unknown type 'entyr'; did you mean 'entry'?"),
        ("enum: mode", "enum: modes", 16, "did you mean 'mode'?"),
        ("head.total", "head.totl", 10, "did you mean 'total'?"),
        ("size: words *", "size: word *", 21, "unknown name 'word'; did you mean 'words'?"),
        ("size: 8", "size: 12", 12, "add up to 8 bytes, not 12; is a field of 4 bytes missing?"),
        ("size: 8", "size: 6", 12, "add up to 8 bytes, not 6"),
        ("size: words * 2", "size: level * 2", 21, "expected a whole number"),
        ("size: words * 2", "size: samples * 2", 21, "not read before this point"),
        ("size: words * 2", "size: __import__('os') * 2", 21, "underscore"),
        ("size: words * 2", "size: open('x') * 2", 21, "unknown function 'open'"),
        ("size: words * 2", "size: words @ 2", 21, "not part of the expression language"),
        ("name: level", "name: words", 20, "already in use"),
        ("name: level", "name: class", 20, "reserved word"),
        ("name: level", 'name: "x = 1"', 20, "not a name"),
        ("type: head}", "type: log}", 7, "contains itself"),
        ("type: f64", "type: f64, size: 8", 20, "'size' does not apply to a number field"),
        ("valid: [0, 1]", "valid: [1, 0]", 20, "low to high"),
        ("doc: The mode.", "doc: One, or the other.", 16, "quote text that holds a comma"),
        ("const: DEMO", "const: DEMOS", 14, "longer than"),
        ("    size: 8", "\tsize: 8", 12, "a tab indents this line"),
        (
            "    size: 8",
            "    size: 8\n    size: 8",
            13,
            "duplicate key 'size'; it is on line 12 too",
        ),
        ("language: 1", "language: 2", 1, "spec language 1"),
        ("count: head.total", "count: head.total, bulk: true", 10, "goes by its 'size'"),
        ("type: head}", "type: head, at: 4, in: heap}", 9, "unknown area 'heap'"),
    ],
)
def test_a_mistake_is_reported_with_its_line(tmp_path, old, new, line, words):
    spec = SPEC.replace(old, new, 1)
    if "at: 4" in new:
        spec = spec.replace("head.total", "1")
    with pytest.raises(RadarCodecError) as caught:
        compiled(tmp_path, spec)
    assert f"demo.yaml:{line}: " in str(caught.value)
    assert words in str(caught.value)


@pytest.mark.parametrize("newline", ["\n", "\r\n"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "gbk"])
def test_how_a_spec_is_saved_does_not_matter(tmp_path, encoding, newline):
    saved = ("# 雷达 °\n" + SPEC).replace("\n", newline).encode(encoding)
    assert compiled(tmp_path, saved) == compiled(tmp_path, "# Plain.\n" + SPEC)


def test_an_alias_bomb_is_refused(tmp_path):
    lines = [f"k{n}: &k{n} [{', '.join([f'*k{n - 1}' if n else '1'] * 9)}]" for n in range(12)]
    with pytest.raises(RadarCodecError, match="limit"):
        compiled(tmp_path, "\n".join(lines))


def test_a_new_spec_gives_a_working_codec_whatever_its_prose_says(tmp_path, monkeypatch):
    prose = r'"\"\"\"\nraise SystemExit\n\\"'
    files = compiled(tmp_path, SPEC.replace("The mode.", f"{prose}, unit: {prose}"))
    write_files(
        {name.replace("radarcodec_generated/", ""): text for name, text in files.items()}, tmp_path
    )
    monkeypatch.syspath_prepend(tmp_path)
    codec = importlib.import_module("demo.layout").CODEC
    assert importlib.import_module("demo.checks").RULES
    root = codec.parse(b"DEMO\1\0\0\1" + struct.pack("<Bd2h", 2, 0.5, -1, 7)).root
    assert (root.head.mode, root.entries[0].level, root.entries[0].samples.tolist()) == (
        1,
        0.5,
        [-1, 7],
    )
    root.entries[0].samples = [3]
    root.entries *= 2
    assert codec.build(root) == b"DEMO\2\0\0\1" + struct.pack("<Bdh", 1, 0.5, 3) * 2


def test_generating_does_not_depend_on_the_hash_seed(tmp_path):
    spec = shipped_specs() / "chill.yaml"
    write_files(compile_own([spec], tmp_path), tmp_path)
    command = [sys.executable, "-m", "radarcodec_tools", "generate", spec, "-o", tmp_path]
    for seed in ("1", "2"):
        environment = {**os.environ, "PYTHONHASHSEED": seed}
        assert subprocess.run([*command, "--check"], env=environment).returncode == 0


def test_check_fails_on_stale_output(tmp_path):
    def generate(*flags):
        result = CliRunner().invoke(radarcodec, ["generate", str(spec), "-o", str(out), *flags])
        return result.exit_code, result.output

    spec, out = tmp_path / "demo.yaml", tmp_path / "out"
    spec.write_text(SPEC)
    assert generate("--check")[0] == 1
    assert generate()[0] == generate("--check")[0] == 0
    spec.write_text(SPEC.replace("[0, 1]", "[0, 2]"))
    assert "checks.py: out of date" in generate("--check")[1]
    shutil.copy(out / "demo" / "layout.py", out / "demo" / "old.py")
    (out / "demo" / "mine.py").write_text("kept = True\n")
    assert "old.py: left over" in generate("--check")[1]
    generate()
    assert not (out / "demo" / "old.py").exists()
    assert (out / "demo" / "mine.py").exists()
