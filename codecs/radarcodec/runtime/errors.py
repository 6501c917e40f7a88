"""The one exception that a bad file, spec or edit raises."""

from __future__ import annotations

from collections.abc import Iterable

from radarcodec.runtime.display import Table, as_html


class RadarCodecError(Exception):
    """A fault in a file, or a value that a file cannot hold.

    `path` is the place in the tree and `offset` the byte, counted inside any compression wrapper.
    Each attribute is empty or None where it does not apply.
    """

    def __init__(
        self,
        problem: str = "",
        *,
        path: str = "",
        offset: int | None = None,
        expected: str = "",
        found: str = "",
    ) -> None:
        super().__init__(problem)
        self.problem = problem
        self.path = path
        self.offset = offset
        self.expected = expected
        self.found = found
        self.file = ""
        self._advice = ""

    def __str__(self) -> str:
        byte = "" if self.offset is None else f"byte {self.offset}"
        place = " at ".join(filter(None, [self.path, byte]))
        contrast = f"expected {self.expected}, found {self.found}" if self.expected else ""
        fault = ": ".join(filter(None, [self.file, place, self.problem, contrast]))
        return f"{fault}; {self._advice}" if self._advice else fault

    def __repr__(self) -> str:
        return f"{type(self).__name__}({str(self)!r})"

    def _repr_html_(self) -> str:
        names = ("file", "path", "offset", "problem", "expected", "found")
        rows = [(name, part) for name in names if (part := getattr(self, name)) not in (None, "")]
        return as_html(type(self).__name__, [Table("Parts", rows)])


def join_path(outer: str, inner: str) -> str:
    if not outer or not inner or inner.startswith("["):
        return outer + inner
    return f"{outer}.{inner}"


def within(error: RadarCodecError, step: str) -> RadarCodecError:
    """Put `step` in front of the error's path, as it passes up the tree."""
    error.path = join_path(step, error.path)
    return error


def with_article(name: str) -> str:
    """For a name that a spec or a file chose: "an entry" and "an unknown", but "a unit"."""
    word = name.lower()
    is_vowel = word.startswith(("a", "e", "i", "o", "un", "up")) and not word.startswith("uni")
    return f"{'an' if is_vowel else 'a'} {name}"


def suggest(name: object, known: Iterable[object]) -> str:
    """The end of a message about an unknown name: the nearest known one, or all of them."""
    import difflib

    # A name may be known and still not be allowed here.
    names = {str(item).lower(): str(item) for item in known if item != name}
    nearest = difflib.get_close_matches(str(name).lower(), names, n=1)
    if nearest:
        return f"did you mean '{names[nearest[0]]}'?"
    listed = sorted(names.values())
    if not listed:
        return "none is defined here"
    return "choose from " + ", ".join(listed[:24]) + (", ..." if len(listed) > 24 else "")
