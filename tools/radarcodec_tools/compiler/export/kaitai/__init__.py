"""A binary spec as a Kaitai Struct description.

Everything is read from the one root stream. Each type is told where its region ends, because a
Kaitai type cannot bound itself by a size that it holds, and where the areas that it points into
begin.
"""

from __future__ import annotations

import keyword
import textwrap
from collections.abc import Iterator
from itertools import takewhile
from pathlib import Path

import yaml

from radarcodec_tools.compiler.export.kaitai.blocks import add_block
from radarcodec_tools.compiler.export.kaitai.catalogue import Catalogue
from radarcodec_tools.compiler.export.kaitai.expressions import Translator
from radarcodec_tools.compiler.export.kaitai.holder import type_of
from radarcodec_tools.compiler.export.kaitai.parts import (
    TEXT_ENCODING,
    Entry,
    InexpressibleError,
    KaitaiType,
    noted,
    prose,
)
from radarcodec_tools.compiler.spec.binary import model
from radarcodec_tools.compiler.spec.binary.expression_types import spec_names
from radarcodec_tools.compiler.spec.binary.loader import load_spec


def export(path: Path) -> str:
    spec = load_spec(path)
    catalogue, root = _catalogue(spec), KaitaiType()
    limits = [
        "Ranges, rules, `equals` and `unpacked_size` are only described, never checked.",
        f"Text is decoded as {TEXT_ENCODING}, which keeps every byte.",
        *(f"The option {name} is fixed at {own.values[0]}." for name, own in spec.options.items()),
        *catalogue.limits,
    ]
    try:
        content = _content(catalogue, root)
        if spec.swapped is not None:
            other = _catalogue(spec.swapped)
            content = _in_either_order([(catalogue, content), (other, _content(other, root))], root)
            catalogue.types |= other.types
            limits += [limit for limit in other.limits if limit not in limits]
        root.seq.append({"id": "content", "type": content})
    except InexpressibleError as error:
        limits.append(f"The file is left as bytes, for Kaitai cannot express {error}.")
        root.seq.append({"id": "content", "size-eos": True})
    description = {
        "meta": {"id": f"{spec.name}_format", "title": prose(spec.title).get("doc", spec.name)},
        **noted(spec.notes),
        **root.entry({}),
        "types": catalogue.types,
        "enums": {catalogue.enum_name(enum): _enum(enum) for enum in spec.enums.values()},
    }
    head = [
        "Exported from its spec by radarcodec. Names with two underscores are helpers.",
        "What Kaitai Struct cannot express:",
        *(line for limit in limits for line in _bullet(limit)),
    ]
    given = {key: value for key, value in description.items() if value}
    body = yaml.dump(given, Dumper=_Unaliased, sort_keys=False, width=100)
    return "".join(f"# {line}\n" for line in head) + body


def _catalogue(spec: model.Spec) -> Catalogue:
    """A block is written before its holders, so again if one cannot give it some parameter."""
    unknown: set[tuple[str, str]] = set()
    open_ended: set[model.Block] = set()
    while True:
        catalogue = Catalogue(spec, set(unknown), open_ended=set(open_ended))
        catalogue.usable.update(_leading_numbers(spec))
        for block in spec.blocks.values():
            add_block(catalogue, block)
        # One that contains itself is also held before it is written.
        early = {block for block in catalogue.open_ended if block.is_named_early}
        if (catalogue.unknown, early) == (unknown, open_ended):
            return catalogue
        unknown, open_ended = catalogue.unknown, early


def _leading_numbers(spec: model.Spec) -> Iterator[model.Field]:
    """Of the blocks that are used before they are written. These are sure to be read."""
    for block in (block for block in spec.blocks.values() if block.is_named_early):
        yield from takewhile(
            lambda own: (
                isinstance(own.type, model.NumberType)
                and own.fixed_size is not None
                and not own.written
                and own.type.size <= 8
            ),
            block.fields,
        )


def _outermost(catalogue: Catalogue, root: KaitaiType) -> Translator:
    return Translator(catalogue, root, spec_names(catalogue.spec), {}, "0", "_io.size")


def _content(catalogue: Catalogue, root: KaitaiType) -> str | Entry:
    return type_of(catalogue.spec.root, _outermost(catalogue, root), {}, {}, "")


def _in_either_order(orders: list[tuple[Catalogue, str | Entry]], root: KaitaiType) -> Entry:
    """One switch over the roots of both orders, which are numbered for it."""
    cases: dict[int, str] = {}
    selectors, recognised = [], []
    for catalogue, content in orders:
        assert catalogue.spec.recognised_by is not None
        recognised.append(_outermost(catalogue, root)(catalogue.spec.recognised_by))
        switch = {"cases": {"_": content}} if isinstance(content, str) else content
        selector = "-1"
        for key, name in reversed(switch["cases"].items()):
            number = len(cases)
            cases[number] = name
            if key == "_":
                selector = str(number)
            else:
                value = root.helper("case", {"value": switch["switch-on"]})
                selector = f"{value} == {key} ? {number} : {selector}"
        selectors.append(selector)
    is_first = f"({recognised[0]}) or not ({recognised[1]})"
    return {"switch-on": f"({is_first}) ? ({selectors[0]}) : ({selectors[1]})", "cases": cases}


class _Unaliased(yaml.SafeDumper):
    def ignore_aliases(self, data: object) -> bool:
        return True


def _bullet(text: str) -> list[str]:
    shown = prose(text)["doc"].encode("ascii", "replace").decode()
    return textwrap.wrap(shown, 98, initial_indent="- ", subsequent_indent="  ")


def _enum(enum: model.Enum) -> dict[int, Entry]:
    entries = {}
    for value, (name, doc) in enum.members.items():
        means = f"(In a volume: {enum.means[value]})" if value in enum.means else ""
        entries[value] = {"id": name + "_value" * keyword.iskeyword(name), **prose(doc, means)}
    return entries
