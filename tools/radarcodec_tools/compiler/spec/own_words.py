"""The key `in_words`, by which a spec tells the reference how to say an expression."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from radarcodec_tools.compiler.spec.expression import parse_expression
from radarcodec_tools.compiler.spec.yaml_nodes import Node

_KEYS_OF_THE_FILE = ("recognised_by", "version_of")


class OwnWords(NamedTuple):
    words: str
    opposite: str = ""
    """For a condition that does not hold."""


def own_words(top: Mapping[str, Node]) -> dict[str, OwnWords]:
    """Those of one file, by the expression as `ast.unparse` writes it."""
    found = {}
    for key, value in top["in_words"].pairs() if "in_words" in top else ():
        if key.value in _KEYS_OF_THE_FILE and key.value not in top:
            raise key.error(f"this file has no '{key.value}' to put in words")
        expression = top[key.text()] if key.value in _KEYS_OF_THE_FILE else key
        forms = value.items() if isinstance(value.value, list) else [value]
        if len(forms) not in (1, 2):
            raise value.error("expected the words, or a list of them and of their opposite")
        found[str(parse_expression(expression))] = OwnWords(*map(one_line, forms))
    return found


def forget(known: dict[str, OwnWords], name: str) -> None:
    """The words for a name, and for calls of it, are wrong once a spec defines it anew."""
    for expression in [own for own in known if own.partition("(")[0] == name]:
        del known[expression]


def one_line(node: Node) -> str:
    return " ".join(node.text().split())
