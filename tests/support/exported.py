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
        self.limits = re.findall(r"# - (\w+)\.(\w+): (.*)", declared(name))
        self.compared, self.excused = set(), set()

    def _excuses(self, record, name):
        for block, field, text in self.limits:
            if class_name(block) != type(record).__name__:
                continue
            listed = " ".join(
                re.findall(r"(?:later fields \(|after it, )([\w, ]+?)(?:\)|, have)", text)
            )
            is_own = name in (field, record._companions.get(field))
            is_lacking = re.search(
                "left (out|packed)|(^|are )left unread,|it stays|region is empty", text
            )
            if (is_own and is_lacking) or re.search(rf"\b{name}\b", listed):
                return True
        return False

    def check(self, ours, theirs):
        kind = type(theirs).__name__
        if kind.endswith(("Item", "Unpacked")) and not kind.endswith(type(ours).__name__):
            theirs = theirs.content
        if isinstance(ours, Record):
            self._record(ours, theirs)
        elif is_list(ours):
            for pair in zip(ours, theirs or [], strict=True):
                self.check(*pair)
        elif isinstance(ours, np.ndarray) and ours.dtype.names:
            rows = [
                getattr(r, "columns", None) or [getattr(r, n) for n in ours.dtype.names]
                for r in theirs
            ]
            assert rows == [list(row) for row in ours.tolist()]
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

    def _record(self, ours, theirs):
        kind = type(ours).__name__
        assert type(theirs).__name__.endswith(kind)
        shortened = {
            field
            for block, field, text in self.limits
            if class_name(block) == kind and re.search("only as far as|read as one", text)
        }
        for name in ours.__slots__:
            if self._excuses(ours, name) or name in ours._companions.values():
                self.excused.add(f"{kind}.{name}")
                continue
            own, other = getattr(ours, name), getattr(theirs, name, None)
            if name in shortened:
                count = min(len(own), len(other or []))
                own, other = own[:count], (other or [])[:count]
            elif shortened and name == ours.__slots__[-1] and isinstance(own, bytes):
                continue  # The tail of such a list.
            try:
                self.check(own, other)
            except AssertionError as error:
                error.add_note(f"in {kind}.{name}")
                raise
            self.compared.add(f"{kind}.{name}")
