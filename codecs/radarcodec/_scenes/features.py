"""The ways in which files of a format can differ, each with a name and a sentence."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from enum import Enum
from typing import Any, TypeVar

_Option = TypeVar("_Option")
Options = Iterable[_Option] | Mapping[str, _Option]
YES, NO = "yes", "no"


@dataclass(frozen=True, order=True)
class Feature:
    """One option on one topic."""

    topic: str
    label: str
    words: str = field(compare=False)
    """What follows "when" in a report."""
    is_irregular: bool = field(default=False, compare=False)
    is_doubtful: bool = field(default=False, compare=False)
    """A decoder may refuse it, but must not misread it. It is only ever tried alone."""

    @property
    def name(self) -> str:
        """As it is typed on the command line."""
        return slug(self.topic) + ("" if self.label == YES else f"={slug(self.label)}")


def slug(text: str) -> str:
    return re.sub(r"[^\w.+-]+", "-", text.lower().replace("'", "")).removesuffix("-") or "none"


def features_of(
    topic: str, options: Options[_Option], is_irregular: bool = False
) -> dict[Feature, _Option]:
    labelled = options.items() if isinstance(options, Mapping) else map(_labelled, options)
    return {
        Feature(topic, label, f"the {topic} is {label or 'empty'}", is_irregular): option
        for label, option in labelled
    }


def yes_or_no(name: str, words: str, **standing: bool) -> dict[Feature, bool]:
    no = Feature(name, NO, f"it is not so that {words}")
    return {no: False, Feature(name, YES, words, **standing): True}


def _labelled(option: Any) -> tuple[str, Any]:
    return option.name if isinstance(option, Enum) else str(option), option


def in_words(features: Iterable[Feature]) -> str:
    *others, last = [feature.words for feature in features]
    return f"{', '.join(others)} and {last}" if others else last
