"""One class for each layout: its typed accessors, which are its builder's keywords too."""

from __future__ import annotations

from radarcodec.runtime.tree.schema import Item, Layout, Schema
from radarcodec_tools.compiler.emit.runtime_names import runtime_names
from radarcodec_tools.compiler.python_text import (
    class_name,
    docstring,
    literal,
    member_order,
    module,
    statement,
)

_ANNOTATIONS = {"list": "list[str]", "array": "NDArray[Any]", "any": "Any"}
_IMPORTS = {
    **runtime_names("tree", "tree.accessors", "tree.views"),
    **dict.fromkeys(("Any", "TYPE_CHECKING"), "typing"),
    "Sequence": "collections.abc",
    "NDArray": "numpy.typing",
    "SCHEMA": ".schema",
}


def emit(schema: Schema) -> str:
    names = [view_name(name) for name in schema.layouts]
    body = [
        "# The standard chooses the names.",
        "# ruff: noqa: N803, N815, RUF100",
        *statement(f"__all__ = {literal(sorted(names, key=member_order))}"),
    ]
    for layout in schema.layouts.values():
        body += ["", "", *_class(layout, layout.name == schema.root)]
    return module(schema.name, f"Typed access to {schema.title} files.", body, _IMPORTS)


def view_name(layout: str) -> str:
    name = class_name(layout)
    return name + "View" * (name in _IMPORTS or name in ("None", "True", "False"))


def _class(layout: Layout, is_root: bool) -> list[str]:
    base = "VariableView" if layout.of_variable else "GroupView"
    lines = [
        f"class {view_name(layout.name)}({base}, schema=SCHEMA, layout={literal(layout.name)}):",
        *docstring(layout.doc or f"The layout {layout.name}.", 4),
        "",
    ]
    keywords = []
    for item in layout.by_accessor.values():
        kind, held = _descriptor(item)
        lines.append(f"    {item.accessor}: {kind}[{held}] = {kind}()")
        unit = f" In {item.unit}." if item.unit and not item.before else ""
        if item.doc or item.label or unit:
            lines += docstring((item.doc or item.label.replace("_", " ")) + unit, 4)
        keywords.append(f"{item.accessor}: {_accepted(item, kind, held)} = None")
    if layout.of_variable:
        first = [
            "raw: Any",
            "*",
            "dimensions: Sequence[str] = ()",
            "compression: int | None = None",
        ]
    else:
        first = ["*", "spec_version: str | None = None"] if is_root else ["*"] * bool(keywords)
    signature = ", ".join(["self", *first, *keywords])
    return [
        *lines,
        "",
        "    if TYPE_CHECKING:",
        "",
        *statement(f"def __init__({signature}) -> None: ...", 8),
    ]


def _descriptor(item: Item) -> tuple[str, str]:
    if item.kind == "attribute":
        return "Attr", _ANNOTATIONS.get(item.form, item.form)
    if item.many:
        return "Named" if item.match else "Numbered", view_name(item.layout)
    return "Inherited" if item.inherits else "Child", view_name(item.layout)


def _accepted(item: Item, kind: str, held: str) -> str:
    if kind == "Numbered":
        return f"Sequence[{held}] | None"
    if kind == "Named":
        return f"dict[str, {held}] | Sequence[{held}] | None"
    if item.kind == "variable" or "Any" in held:
        return "Any"
    return f"{held} | None"
