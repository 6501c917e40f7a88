# Generated from the gauges spec by `radarcodec generate`. Do not edit.
# isort: skip_file
"""Typed access to Rain gauges files."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from radarcodec.runtime.tree.accessors import Attr, Child, Inherited, Numbered
from radarcodec.runtime.tree.views import GroupView, VariableView

from .schema import SCHEMA

# The standard chooses the names.
# ruff: noqa: N803, N815, RUF100
__all__ = ["File", "Gauge", "How", "Owner", "Series"]


class File(GroupView, schema=SCHEMA, layout="file"):
    """The layout file."""

    format: Attr[str] = Attr()
    network: Attr[str] = Attr()
    day: Attr[str] = Attr()
    checked: Attr[bool] = Attr()
    how: Inherited[How] = Inherited()
    owner: Child[Owner] = Child()
    gauges: Numbered[Gauge] = Numbered()

    if TYPE_CHECKING:

        def __init__(
            self,
            *,
            spec_version: str | None = None,
            format: str | None = None,
            network: str | None = None,
            day: str | None = None,
            checked: bool | None = None,
            how: How | None = None,
            owner: Owner | None = None,
            gauges: Sequence[Gauge] | None = None,
        ) -> None: ...


class How(GroupView, schema=SCHEMA, layout="how"):
    """The layout how."""

    height: Attr[float] = Attr()
    """In m."""

    if TYPE_CHECKING:

        def __init__(self, *, height: float | None = None) -> None: ...


class Owner(GroupView, schema=SCHEMA, layout="owner"):
    """The layout owner."""

    people: Attr[list[str]] = Attr()

    if TYPE_CHECKING:

        def __init__(self, *, people: list[str] | None = None) -> None: ...


class Gauge(GroupView, schema=SCHEMA, layout="gauge"):
    """The layout gauge."""

    kind: Attr[str] = Attr()
    count: Attr[int] = Attr()
    how: Inherited[How] = Inherited()
    rain: Child[Series] = Child()

    if TYPE_CHECKING:

        def __init__(
            self,
            *,
            kind: str | None = None,
            count: int | None = None,
            how: How | None = None,
            rain: Any = None,
        ) -> None: ...


class Series(VariableView, schema=SCHEMA, layout="series"):
    """The layout series."""

    step: Attr[float] = Attr()

    if TYPE_CHECKING:

        def __init__(
            self,
            raw: Any,
            *,
            dimensions: Sequence[str] = (),
            compression: int | None = None,
            step: float | None = None,
        ) -> None: ...
