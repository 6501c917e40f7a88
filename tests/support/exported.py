"""Exported specs, put through gcc and the Kaitai Struct compiler."""

import json
import re
import subprocess
import types
from functools import cache
from pathlib import Path

import numpy as np
import yaml
from commands import run
from outside_tools import missing, program

from radarcodec.runtime.binary.records import Record, is_list
from radarcodec_tools.compiler.python_text import class_name

HERE = Path(__file__).parents[1]
STRICT = ["-std=c11", "-Wall", "-Wextra", "-pedantic", "-Werror"]


def run_c(tmp_path, format, body, content):
    (tmp_path / "format.h").write_text(run("spec", "export", format, "--to", "c"))
    format = Path(format).stem
    (tmp_path / "main.c").write_text(
        '#include <stdio.h>\n#include "format.h"\n'
        f"#define READ(TYPE, name) struct {format}_##TYPE name; "
        f"if (fread(&name, sizeof name, 1, stdin) != 1) return 1; "
        f"{format}_##TYPE##_to_host(&name)\n"
        f"int main(void) {{ {body} return 0; }}\n"
    )
    subprocess.run([program("gcc"), *STRICT, "main.c", "-o", "main"], cwd=tmp_path, check=True)
    result = subprocess.run([tmp_path / "main"], input=content, capture_output=True, check=True)
    return result.stdout.decode().split()


@cache
def kaitai_text(name):
    return run("spec", "export", name, "--to", "kaitai")


@cache
def kaitai_parser(name):
    if not (HERE / "kaitai" / "node_modules").is_dir():
        missing("the Kaitai Struct compiler is not installed; run `npm install` in tests/kaitai")
    description = yaml.safe_load(kaitai_text(name))
    command = [program("node"), HERE / "kaitai" / "compile.js"]
    result = subprocess.run(command, input=json.dumps(description), capture_output=True, text=True)
    assert result.returncode == 0, result.stderr
    module = types.ModuleType("compiled")
    exec(result.stdout, vars(module))
    return getattr(module, class_name(description["meta"]["id"]))


def declared(name):
    """The head of the description, which says what it leaves out, with a line for each limit."""
    return re.sub(r"\n#   ", " ", kaitai_text(name).partition("\nmeta:")[0])


class Agreement:
    """Every field has the same value in Kaitai's parse, unless the description says why not."""

    def __init__(self, name):
        self._limits = {}
        for block, field, text in re.findall(r"# - (\w+)\.(\w+): (.*)", declared(name)):
            self._limits.setdefault(class_name(block), []).append((field, text))
        self.compared, self.excused = set(), set()

    @cache  # noqa: B019
    def _declared(self, kind, words):
        return {field for field, text in self._limits.get(kind, ()) if re.search(words, text)}

    @cache  # noqa: B019
    def _lacking(self, kind):
        texts = " ".join(text for _, text in self._limits.get(kind, ()))
        listed = re.findall(r"(?:later fields \(|after it, )([\w, ]+?)(?:\)|, have)", texts)
        own = self._declared(kind, "left (out|packed|unread,)|it stays")
        return own | set(", ".join(listed).split(", "))

    def check(self, ours, theirs, has_no_region=False):
        kind = type(theirs).__name__
        if kind.endswith(("Item", "Unpacked")) and not kind.endswith(type(ours).__name__):
            theirs = theirs.content
        if isinstance(ours, Record):
            self._record(ours, theirs, has_no_region)
        elif is_list(ours):
            for pair in zip(ours, theirs or [], strict=True):
                self.check(*pair, has_no_region)
        elif isinstance(ours, np.ndarray) and (names := ours.dtype.names):
            rows = [vars(row).get("columns") or [vars(row)[n] for n in names] for row in theirs]
            np.testing.assert_array_equal(rows, ours.tolist())
        elif isinstance(ours, np.ndarray):
            numbers = ours.view("u1") if ours.dtype.kind == "S" else ours
            items = [getattr(item, "value", item) for item in theirs]
            np.testing.assert_array_equal(numbers.ravel(), np.array(items, numbers.dtype))
        elif isinstance(ours, str):
            assert ours == theirs or not theirs.isascii() or theirs.rstrip(" ") == ours
        elif isinstance(ours, bytes):
            assert ours == (theirs or b"")
        elif ours is not None:
            assert ours == theirs or (ours != ours and theirs != theirs)
        return self

    def _record(self, ours, theirs, has_no_region):
        kind = type(ours).__name__
        assert type(theirs).__name__.endswith(kind)
        shortened = self._declared(kind, "only as far as")
        for before, name in zip(("", *ours.__slots__), ours.__slots__, strict=False):
            other = getattr(theirs, name, None)
            is_tail = before in shortened and other is None
            is_unread = has_no_region and other in (None, b"", [], "")
            if name in (*self._lacking(kind), *ours._companions.values()) or is_tail or is_unread:
                self.excused.add(f"{kind}.{name}")
                continue
            own = getattr(ours, name)
            is_piece = has_no_region or name in self._declared(kind, "region is empty")
            try:
                self.check(own[: len(other)] if name in shortened else own, other, is_piece)
            except AssertionError as error:
                error.add_note(f"in {kind}.{name}")
                raise
            self.compared.add(f"{kind}.{name}")
