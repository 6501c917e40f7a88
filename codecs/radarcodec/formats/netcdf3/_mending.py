"""Giving each _FillValue the type of its variable, without which readers ignore it."""

from __future__ import annotations

from functools import partial

from radarcodec.formats.netcdf3._editing import attribute
from radarcodec.runtime.containers.datatypes import DataType
from radarcodec.runtime.findings import Change, Mend
from radarcodec.runtime.tree.retyping import exactly
from radarcodec.runtime.wording import type_words, value_words
from radarcodec_generated.netcdf3.records import File, Variable


def fill_value_mends(root: File) -> list[Mend]:
    return [
        partial(_retype, variable, index, f"variables[{number}].attributes[{index}]")
        for number, variable in enumerate(root.variables)
        for index, own in enumerate(variable.attributes)
        if own.name == "_FillValue" and own.data_type != variable.data_type
    ]


def _retype(variable: Variable, index: int, path: str) -> list[Change]:
    old = variable.attributes[index].values
    new = exactly(old, DataType(variable.data.dtype).name)
    if new is None:
        return []
    variable.attributes[index] = attribute("_FillValue", new)
    words = [f"{value_words(own)} as {type_words(DataType(own.dtype).name)}" for own in (old, new)]
    return [Change(path, "variable.fill_type", words[0], words[1])]
