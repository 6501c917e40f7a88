"""The file of metadata that `convert --metadata` reads."""

from __future__ import annotations

import json
import re
from pathlib import Path
from typing import Any

import yaml

from radarcodec.runtime.errors import RadarCodecError
from radarcodec_tools.compiler.spec.yaml_nodes import decode_text


def read_metadata(path: Path) -> dict[str, Any]:
    """Every value is read as text, so that a version 1.10 or a site called NO stays what it is."""

    def refusal(problem: object) -> RadarCodecError:
        return RadarCodecError(f"{path}: expected lines of KEY: VALUE, or JSON; {problem}")

    def unique(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        keys = [key for key, _ in pairs]
        if repeated := [key for key in keys if keys.count(key) > 1]:
            raise refusal(f"{repeated[0]} is there twice")
        return dict(pairs)

    def plain(node: yaml.Node, depth: int = 0) -> Any:
        if isinstance(node, yaml.ScalarNode):
            return None if not node.style and node.value in ("", "~", "null") else node.value
        if depth > 2:
            raise refusal("it is nested too deeply")
        if isinstance(node, yaml.SequenceNode):
            return [plain(item, depth + 1) for item in node.value]
        return unique([(str(key.value), plain(value, depth + 1)) for key, value in node.value])

    try:
        text = decode_text(path.read_bytes())
        if stray := re.search("[\udc80-\udcff]", text):
            line = text.count("\n", 0, stray.start()) + 1
            raise RadarCodecError(f"{path}: line {line} is not UTF-8; save the file as UTF-8")
        if text.lstrip().startswith("{") and path.suffix.lower() == ".json":
            found = json.loads(text, parse_float=str, parse_int=str, object_pairs_hook=unique)
        else:
            found = plain(node) if (node := yaml.compose(text, yaml.BaseLoader)) else {}
    except (yaml.YAMLError, ValueError, RecursionError) as error:
        raise refusal(" ".join(str(error).split())) from None
    if not isinstance(found, dict):
        raise refusal("it has no keys")
    flat: dict[str, Any] = {}
    for key, value in found.items():
        # A mapping is one of ODIM's groups, or holds the attributes of a field.
        joint = "/" if key in ("what", "where", "how") else ":"
        inner = value.items() if isinstance(value, dict) else ()
        flat |= {f"{key}{joint}{name}": item for name, item in inner} or {key: value}
    return {key.strip(): value for key, value in flat.items() if value not in (None, {})}
