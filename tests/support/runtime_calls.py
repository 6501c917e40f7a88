"""How a name of the runtime may be called, as words that two releases can be compared by."""

import inspect


def parameters(value):
    """`name`, `name=default`, `*rest` or `**rest` for each; a keyword-only one starts with `:`."""
    words = []
    for given in inspect.signature(value).parameters.values():
        marks = {given.VAR_POSITIONAL: "*", given.VAR_KEYWORD: "**", given.KEYWORD_ONLY: ":"}
        word = marks.get(given.kind, "") + given.name
        if given.default is not given.empty:
            is_plain = isinstance(given.default, str | bytes | int | float | tuple | None)
            word += "=" + (repr(given.default).replace(" ", "") if is_plain else "...")
        words.append(word)
    return words
