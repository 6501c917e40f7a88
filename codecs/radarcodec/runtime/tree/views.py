"""A node seen through its layout. Generated classes add one typed accessor for each item."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec.runtime.containers.netcdf_model import packing_of, texts_of
from radarcodec.runtime.containers.nodes import (
    Group,
    Member,
    Variable,
    deflated,
)
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.packing import Packing
from radarcodec.runtime.tree import values
from radarcodec.runtime.tree.base_views import BaseGroupView, View, root_view
from radarcodec.runtime.tree.building import attach
from radarcodec.runtime.tree.schema import Item
from radarcodec.runtime.tree.scope import Scope

__all__ = ["GroupView", "VariableView", "View", "root_view"]


class GroupView(BaseGroupView):
    def __init__(self, *, spec_version: str | None = None, **items: Any) -> None:
        self._start(Group(), spec_version)
        self._fill(items)

    def _attach(self, name: str, item: Item | None, value: object) -> None:
        attach(self, name, item and self._current(item), value)

    def _undeclared(self, member: Member | None) -> type[View]:
        return VariableView if isinstance(member, Variable) else GroupView


class VariableView(View):
    def __init__(
        self,
        raw: Any,
        *,
        dimensions: Sequence[str] = (),
        compression: int | None = None,
        **items: Any,
    ) -> None:
        array = values.as_array(raw)
        self._start(Variable.of(array, dimensions))
        if compression is not None:
            self._node.storage = deflated(array.shape, compression)
        self._fill(items)

    @property
    def raw(self) -> NDArray[Any]:
        """The stored values. Writing to them edits the document."""
        data: NDArray[Any] = self._node.data
        return data

    @raw.setter
    def raw(self, value: Any) -> None:
        if self._parent:
            self._parent._attach(self._name, self._item, value)
        else:
            self._node.data = values.as_array(value)

    @property
    def shape(self) -> tuple[int, ...]:
        shape: tuple[int, ...] = self._node.shape
        return shape

    @property
    def dimensions(self) -> tuple[str, ...]:
        axes: tuple[str, ...] = self._node.axes
        return axes

    def values(self) -> NDArray[Any]:
        """A new array: of texts, or of unpacked float64 with NaN where there is no value."""
        if self._node.type.is_text:
            return texts_of(self._node)
        self._require_numbers()
        return self._packing().values(self._node.read(), np.float64)

    def _require_numbers(self) -> None:
        if not (self._node.type.is_number or self._node.type.is_boolean):
            raise RadarCodecError(path=self._path, expected="numbers", found=str(self._node.type))

    def _packing(self) -> Packing:
        rule = self._layout.packing
        if self._node.type.is_boolean:
            return Packing()
        if rule is None:
            netcdf = self._context.schema.container == "netcdf"
            return packing_of(self._node, self._path) if netcdf else Packing()
        scope = Scope(self, strict=True)
        codes = {reason: scope.get(code) for reason, code in rule.special}
        special = {reason: () if code is None else (code,) for reason, code in codes.items()}
        return Packing(scope.get(rule.scale, 1.0), scope.get(rule.offset, 0.0), special)

    def _value_axes(self) -> tuple[str, ...]:
        """The dimensions, without the one along which characters make up a text."""
        return self.dimensions[:-1] if self._node.type.dtype == "S1" else self.dimensions
