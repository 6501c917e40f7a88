"""The outputs of a binary spec."""

from __future__ import annotations

from pathlib import Path

from radarcodec_tools.compiler.emit.binary import (
    adapter_facts,
    checks,
    constructs,
    formulas,
    layout,
    readers,
    records,
    strategies,
    tests,
)
from radarcodec_tools.compiler.python_text import literal, module
from radarcodec_tools.compiler.spec.binary.loader import load_spec
from radarcodec_tools.compiler.spec.shipped import PACKAGE


def compile_spec(path: Path) -> dict[str, str]:
    spec = load_spec(path)
    modules = {
        "__init__": module(spec.name, f"{spec.title}. {spec.notes.doc}", [], {}),
        "enums": records.emit_enums(spec),
        "records": records.emit_records(spec),
        "functions": formulas.emit_functions(spec),
        "formulas": formulas.emit_formulas(spec, adapter_facts.emit(spec)),
        "layout": layout.emit(spec),
        "constructs": constructs.emit(spec),
        "checks": checks.emit(spec),
        "strategies": strategies.emit(spec),
    }
    if spec.has_space:
        modules["readers"] = readers.emit(spec)
    if (swapped := spec.swapped) is not None:
        modules |= {
            f"functions{swapped.suffix}": formulas.emit_functions(swapped),
            f"layout{swapped.suffix}": layout.emit(swapped),
            f"constructs{swapped.suffix}": constructs.emit(swapped),
        }
    if spec.refines:
        modules["__init__"] += f"\n_REFINES = {literal(spec.refines)}\n"
    files = {f"{PACKAGE}/{spec.name}/{name}.py": text for name, text in modules.items()}
    return files | {f"tests/test_{spec.name}_properties.py": tests.emit(spec, PACKAGE)}
