"""Applying NCAS-Radar's quality flags."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec.formats._cfradial.variables import flags, words_of
from radarcodec.runtime.errors import RadarCodecError, suggest
from radarcodec.runtime.tree.views import VariableView


def accepted_values(
    variable: VariableView, accept: Iterable[int | str] = (1,), flag: str | None = None
) -> NDArray[Any]:
    """A variable's values, NaN wherever its flag is not among the codes or meanings to `accept`.

    `flag` names the flag variable, for a file in which several could be meant.
    """
    marks = _flag_of(variable, flag)
    values, codes = variable.values(), marks._node.read()
    if marks.dimensions != variable.dimensions[: codes.ndim]:
        expected = f"the dimensions of {variable._name}"
        raise RadarCodecError(path=marks._path, expected=expected, found=str(marks.dimensions))
    meanings, kept = flags(marks), np.zeros(codes.shape, bool)
    for wanted in [accept] if isinstance(accept, str) else accept:
        if isinstance(wanted, str) and wanted not in meanings:
            raise RadarCodecError(
                f"no flag means {wanted!r}; {suggest(wanted, meanings)}", path=marks._path
            )
        kept |= meanings[wanted] if isinstance(wanted, str) else codes == wanted
    values[~kept] = np.nan
    return values


def _flag_of(variable: VariableView, name: str | None) -> VariableView:
    members = dict(variable._parent.members) if variable._parent else {}
    known = {
        key: member
        for key, member in members.items()
        if isinstance(member, VariableView)
        and member._node is not variable._node
        and words_of(member, "flag_meanings")
    }
    linked = [
        key
        for key, member in known.items()
        if key in words_of(variable, "ancillary_variables")
        or variable._name in words_of(member, "qualified_variables")
    ]
    # The draft links them only by name: qc_flag_temperature is for air_temperature.
    named = [
        key
        for key in known
        if key.startswith("qc_flag_") and f"_{variable._name}".endswith(key[7:])
    ]
    for candidates in [[name]] if name else [linked, named, ["qc_flag"]]:
        if len(candidates) == 1 and candidates[0] in known:
            return known[candidates[0]]
        if candidates:
            break
    raise RadarCodecError(
        f"name its flag variable with flag=; {suggest(name or '', known)}", path=variable._path
    )
