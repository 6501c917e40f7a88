"""Laying out generated Python. An outside formatter would tie the output to its version."""

from __future__ import annotations

import json
import re
import textwrap
from collections.abc import Iterable, Mapping, Sequence

WIDTH = 100
_STRING = r'b?"(?:[^"\\]|\\.)*"'
_TOKEN = re.compile(_STRING + r"|\w+|.")
_SEPARATORS = (" for ", " if ", " else ", " or ", " and ", " | ", " & ", " + ", " - ")
_FIRST_PARTY = ("radarcodec",)
_THIRD_PARTY = ("construct", "h5py", "hypothesis", "netCDF4", "numpy", "pytest")


def literal(value: object) -> str:
    """Python source for a plain value. Spec text reaches code only through here or `docstring`."""
    match value:
        case str():
            return '"' + value.encode("unicode_escape").decode().replace('"', '\\"') + '"'
        case bytes():
            return "b" + literal(value.decode("latin-1"))
        case tuple():
            return tuple_of(literal(item) for item in value)
        case list():
            return "[" + ", ".join(literal(item) for item in value) + "]"
        case dict():
            return dict_of({literal(key): literal(item) for key, item in value.items()})
        case None | bool() | int() | float():
            return repr(value)
    raise TypeError(f"no literal for {value!r}")


def tuple_of(items: Iterable[str]) -> str:
    parts = list(items)
    return "(" + ", ".join(parts) + ("," if len(parts) == 1 else "") + ")"


def dict_of(entries: Mapping[str, str]) -> str:
    return "{" + ", ".join(f"{key}: {value}" for key, value in entries.items()) + "}"


def call(function: str, *arguments: str, **keywords: str | None) -> str:
    """Source for a call; keywords that are None are left out."""
    named = [f"{key}={value}" for key, value in keywords.items() if value is not None]
    return f"{function}({', '.join([*arguments, *named])})"


def class_name(name: str) -> str:
    return "".join(part.capitalize() for part in name.split("_"))


def docstring(text: str, indent: int = 0) -> list[str]:
    escaped = json.dumps(" ".join(text.split()))[1:-1]
    pad = " " * indent
    if len(escaped) + indent + 6 <= WIDTH:
        return [f'{pad}"""{escaped}"""']
    lines = textwrap.wrap('"""' + escaped, WIDTH - indent, break_long_words=False)
    return [*(pad + line for line in lines), f'{pad}"""']


def statement(code: str, indent: int = 0) -> list[str]:
    """Wrap a one-line statement at its brackets."""
    return _wrap(code, indent, bracketed=False)


def module(spec_name: str, summary: str, body: Sequence[str], imports: Mapping[str, str]) -> str:
    """A whole file. `imports` maps each name to its module; only the names in use are imported.

    `{"Any": "typing"}` gives `from typing import Any`, `{"np": "import numpy"}` gives
    `import numpy as np`, and `{"st": "hypothesis:strategies"}` gives `import strategies as st`.
    """
    text = "\n".join(body)
    code = re.sub(r'"""(?:[^"\\]|\\.)*"""|' + _STRING + "|#.*", "", text)
    used = set(re.findall(r"(?<![\w.])[A-Za-z_]\w*(?![\w=])", code))
    header = f"# Generated from the {spec_name} spec by `radarcodec generate`. Do not edit."
    lines = [header, *docstring(summary), ""]
    if body:
        lines += ["from __future__ import annotations", ""]
        lines += _import_lines({name: imports[name] for name in imports if name in used})
        starts_with_definition = text.lstrip().startswith(("class ", "def ", "@"))
        lines += [""] * starts_with_definition + [text.strip("\n")]
    return re.sub(r"\n{4,}", "\n\n\n", "\n".join(lines).rstrip("\n")) + "\n"


def _import_lines(imports: Mapping[str, str]) -> list[str]:
    sections: list[dict[tuple[bool, str], list[str]]] = [{}, {}, {}, {}]
    for name, origin in imports.items():
        plain = origin.startswith("import ")
        source, _, original = origin.removeprefix("import ").partition(":")
        section = 2 * source.startswith(_FIRST_PARTY) + source.startswith(_THIRD_PARTY)
        names = sections[3 if source.startswith(".") else section].setdefault(
            (not plain, source + (f":{original}" if original else "")), []
        )
        names.append(name)
    lines: list[str] = []
    for statements in filter(None, sections):
        for (is_from, origin), names in sorted(statements.items(), key=_import_order):
            lines += _import_statement(is_from, origin, sorted(names, key=member_order))
        lines.append("")
    return lines


def _import_order(item: tuple[tuple[bool, str], list[str]]) -> tuple[bool, list[str]]:
    is_from, origin = item[0]
    return is_from, origin.lower().split(":")


def member_order(name: str) -> tuple[int, list[str]]:
    kind = 0 if name.isupper() and len(name) > 1 else 1 if name[0].isupper() else 2
    return kind, [
        part.zfill(9) if part.isdigit() else part for part in re.split(r"(\d+)", name.lower())
    ]


def _import_statement(is_from: bool, origin: str, names: list[str]) -> list[str]:
    source, _, original = origin.partition(":")
    if not is_from:
        return [f"import {source}" + ("" if names == [source] else f" as {names[0]}")]
    if original:
        return [f"from {source} import {original} as {names[0]}"]
    line = f"from {source} import {', '.join(names)}"
    if len(line) <= WIDTH:
        return [line]
    return [f"from {source} import (", *(f"    {name}," for name in names), ")"]


def _wrap(code: str, indent: int, bracketed: bool) -> list[str]:
    pad = " " * indent
    if indent + len(code) <= WIDTH:
        return [pad + code]
    outline = _outline(code)
    if bracketed:
        for separator in _SEPARATORS:
            cuts = [found.start() for found in re.finditer(re.escape(separator), outline)]
            if cuts:
                parts = [code[a:b].strip() for a, b in zip([0, *cuts], [*cuts, None], strict=True)]
                return [line for part in parts for line in _wrap(part, indent, True)]
    groups = list(re.finditer(r"[(\[{]\0+[)\]}]", outline))
    if groups:
        group = max(groups, key=lambda found: len(found[0]))
        head, tail = code[: group.start() + 1], code[group.end() - 1 :]
        items = _items(code[group.start() + 1 : group.end() - 1])
        inner = [line for item in items for line in _wrap(item, indent + 4, True)]
        return [pad + head, *inner, pad + tail]
    return _wrap_string(code, indent)


def _outline(code: str) -> str:
    """The code with all that is inside brackets or strings blanked, at the same length."""
    shown = []
    depth = 0
    for token in _TOKEN.findall(code):
        depth -= token in ")]}"
        shown.append("\0" * len(token) if depth > 0 or token.endswith('"') else token)
        depth += token in "([{"
    return "".join(shown)


def _items(code: str) -> list[str]:
    outline = re.sub(r"lambda [^:]*:", lambda found: "\0" * len(found[0]), _outline(code))
    cuts = [found.end() for found in re.finditer(", ", outline)]
    items = [code[a:b].strip() for a, b in zip([0, *cuts], [*cuts, None], strict=True)]
    return [*items[:-1], items[-1] + ","] if cuts else items


def _wrap_string(code: str, indent: int) -> list[str]:
    pad = " " * indent
    strings = [found for found in re.finditer(_STRING, code) if found[0][0] == '"']
    if not strings:
        return [pad + code]
    longest = max(strings, key=lambda found: len(found[0]))
    lines = [""]
    for word in re.findall(r"(?:\\[ux]\w+|\\.|[^ \\]){1,50} ?| ", longest[0][1:-1]):
        if lines[-1] and indent + 6 + len(lines[-1] + word) > WIDTH:
            lines.append("")
        lines[-1] += word
    return [
        f"{pad}{code[: longest.start()]}(",
        *(f'{pad}    "{line}"' for line in lines),
        f"{pad}){code[longest.end() :]}",
    ]
