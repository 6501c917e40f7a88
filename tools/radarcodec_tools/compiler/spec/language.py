"""The keys that every spec has: the version of the language, and its kind."""

from radarcodec_tools.compiler.spec.yaml_nodes import Node

LANGUAGE_VERSION = 1


def vocabulary_of(document: Node) -> str:
    """Check the two keys that every spec has, and return the second."""
    keys = {key.value: value for key, value in document.pairs()}
    for required, example in (("language", LANGUAGE_VERSION), ("kind", "binary")):
        if required not in keys:
            raise document.error(f"the key '{required}' is missing; add '{required}: {example}'")
    if keys["language"].integer() != LANGUAGE_VERSION:
        raise keys["language"].error(f"this radarcodec reads spec language {LANGUAGE_VERSION}")
    return keys["kind"].one_of("kind", ("binary", "tree", "quantities"))


def format_kind(document: Node) -> str:
    """`binary` or `tree`."""
    if (kind := vocabulary_of(document)) == "quantities":
        raise document.error("this is the table of quantities, not the spec of a format")
    return kind
