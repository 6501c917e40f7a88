"""The names that generated code may import from the runtime."""

from radarcodec.runtime import for_binary, for_tree


def runtime_names(kind: str, *homes: str) -> dict[str, str]:
    """Imports for `python_text.module`: what these runtime modules give to a kind of spec."""
    front = for_binary if kind == "binary" else for_tree
    return {name: front.__name__ for home in homes for name in front.HOMES[f".{home}"].split()}
