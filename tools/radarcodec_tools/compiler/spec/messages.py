"""The key `shows`, which puts values into the message of a rule."""

from __future__ import annotations

from collections.abc import Mapping

from radarcodec.runtime.wording import PLACEHOLDER
from radarcodec_tools.compiler.spec.yaml_nodes import Node


def shown_values(rule: Mapping[str, Node]) -> dict[str, Node]:
    """The expression for each name in braces. Without `shows`, braces are plain text."""
    if "shows" not in rule:
        return {}
    shown = {name.text(): value for name, value in rule["shows"].pairs()}
    if unmatched := shown.keys() ^ set(PLACEHOLDER.findall(rule["message"].text())):
        name = min(unmatched)
        raise rule["shows"].error(f"'{name}' must be both here and, as {{{name}}}, in the message")
    return shown
