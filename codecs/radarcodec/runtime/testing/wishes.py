"""The choices that a spec leaves open, handed to a caller that wants to cover them all."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, TypeVar

Option = TypeVar("Option")
Choose = Callable[[str, Sequence[str]], str]
"""Given a topic and the names of its options, the usual one first, it picks one."""


@lru_cache(maxsize=1024)
def block_name(kind: type) -> str:
    return re.sub(r"(?<=.)(?=[A-Z])", "_", kind.__name__).lower()


@dataclass
class Wishes:
    """Without `choose` there are none, and all is left to chance.

    A rule or a size may overrule a wish, so each one that is acted on comes with a proof.
    """

    choose: Choose | None = None
    given_up: set[str] = field(default_factory=set)
    """The blocks or layouts that could not be drawn as wished."""
    proofs: list[tuple[str, Callable[[], object]]] = field(default_factory=list)
    _is_suspended: bool = False
    _labels: dict[str, str] = field(default_factory=dict)

    def pick(self, owner: str, topic: str, options: Mapping[str, Option]) -> Option | None:
        if self.choose is None or self._is_suspended or len(options) < 2:
            return None
        if topic not in self._labels:
            self._labels[topic] = self.choose(topic, list(options))
        return None if owner in self.given_up else options.get(self._labels[topic])

    @contextmanager
    def suspended(self, provided: bool) -> Iterator[None]:
        """For a part that has a duty of its own, such as the item that must end a list."""
        before, self._is_suspended = self._is_suspended, self._is_suspended or provided
        try:
            yield
        finally:
            self._is_suspended = before

    def note(self, topic: str, proof: Callable[[], Any] = lambda: True) -> None:
        self.proofs.append((topic, proof))

    def unmet(self) -> set[str]:
        """The topics on which the wish came true nowhere in the file."""
        return self._labels.keys() - {topic for topic, proof in self.proofs if proof()}
