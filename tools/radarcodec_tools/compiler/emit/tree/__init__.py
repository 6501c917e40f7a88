"""The files that a tree spec compiles to."""

from __future__ import annotations

from pathlib import Path

from radarcodec_tools.compiler.emit.tree import schema, testing, views
from radarcodec_tools.compiler.python_text import literal, module
from radarcodec_tools.compiler.spec.shipped import PACKAGE
from radarcodec_tools.compiler.spec.tree.loader import load_schema
from radarcodec_tools.compiler.spec.tree.sources import Sources


def compile_spec(path: Path) -> dict[str, str]:
    model = load_schema(path)
    package = f"{PACKAGE}/{model.name}"
    base = Sources(path).shipped_base
    about = module(model.name, f"{model.title}. {model.doc}", [], {})
    return {
        f"{package}/__init__.py": about + (f"\n_EXTENDS = {literal(base)}\n" if base else ""),
        f"{package}/schema.py": schema.emit(model),
        f"{package}/views.py": views.emit(model),
        f"{package}/strategies.py": testing.emit_strategies(model),
        f"tests/test_{model.name}_properties.py": testing.emit_tests(model),
    }
