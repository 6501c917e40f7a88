"""Finding the spec that a user names: a shipped one, a registered one, or a file."""

from __future__ import annotations

import os
from pathlib import Path

from radarcodec._catalogue import listing
from radarcodec._catalogue.users import SpecPath
from radarcodec.runtime.errors import RadarCodecError, suggest
from radarcodec_tools.compiler.spec.language import format_kind
from radarcodec_tools.compiler.spec.shipped import shipped_specs
from radarcodec_tools.compiler.spec.yaml_nodes import load_yaml


def shipped_formats() -> dict[str, Path]:
    return {p.stem: p for p in sorted(shipped_specs().glob("*.yaml")) if p.stem != "quantities"}


def spec_path(name: str) -> Path:
    if listing.is_shipped(name):
        return shipped_formats()[name]
    if name in listing.names() or name.endswith(".py"):
        spec = listing.format_named(SpecPath(name) if name.endswith(".py") else name).spec
        if not isinstance(spec, str | os.PathLike):
            raise RadarCodecError(f"{name} is registered as generated code; give its spec's file")
        return Path(spec)
    if name.endswith((".yaml", ".yml")) or Path(name).is_file():
        return Path(name)
    raise RadarCodecError(f"unknown spec {name!r}; {suggest(name, listing.names())}")


def kind_of_spec(path: Path) -> str:
    """`binary` or `tree`."""
    return format_kind(load_yaml(path))
