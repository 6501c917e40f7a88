"""The variables and attributes of CfRadial that are neither fields nor the places of gates."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec._volume import Volume
from radarcodec._volume.settings import AS_STATED, FIELD_SETTINGS, Settings, in_unit, standard_unit
from radarcodec.formats._cfradial.volume.empty_gates import WHY_EMPTY
from radarcodec.formats._cfradial.volume.geometry import POSITION, in_usual_units
from radarcodec.formats._cfradial.volume.times import TIME_IS_UNKNOWN, instants_as_text
from radarcodec.runtime import times
from radarcodec.runtime.errors import RadarCodecError
from radarcodec.runtime.tree.schema import TEXT_TYPES, Item
from radarcodec.runtime.tree.views import GroupView, VariableView
from radarcodec_generated.cfradial1.schema import SCHEMA

RAY_EDGES = {
    f"{name}_{edge}": unit
    for name, unit in {"azimuth": "degrees", "elevation": "degrees", "time": "s"}.items()
    for edge in ("start", "stop")
}
"""The units of where and when a ray begins and ends. Times count from 1970."""
_NUMBER_AND_UNIT = re.compile(r"\s*([-+]?\d+\.?\d*(?:[eE][-+]?\d+)?)\s*([^\d\s].*)")
# A Sweep or a Volume has attributes of its own for these, or follows them.
_STRUCTURE = (
    "time",
    "range",
    "azimuth",
    "elevation",
    "fixed_angle",
    "sweep_mode",
    "sweep_fixed_angle",
    "sweep_start_ray_index",
    "sweep_end_ray_index",
    "ray_start_index",
    "ray_n_gates",
    "sweep_group_name",
    "spectrum_group_names",
    TIME_IS_UNKNOWN,
)
_OF_SPECTRA = ("spectra", "spectrum_index")
# A setting keeps what these say, or they only describe how it is stored.
_KEPT_ATTRIBUTES = (
    "units",
    "long_name",
    "standard_name",
    "scale_factor",
    "add_offset",
    "missing_value",
    "coordinates",
    "meta_group",
    "calendar",
)


@dataclass(frozen=True)
class Setting:
    """A variable of metadata, under the standard's spelling of its name."""

    key: str
    variable: VariableView
    values: NDArray[Any]

    def add_to(self, settings: Settings, value: Any) -> None:
        attributes = self.variable.attributes
        unit, description = (str(attributes.get(name, "")) for name in ("units", "long_name"))
        wanted = self._unit_of_field_setting()
        if self.key in (*POSITION, *RAY_EDGES) or wanted == "":
            settings.add(self.key, value)
        elif wanted and self.values.dtype.kind != "U":
            converted = in_unit(value, unit, wanted)
            if converted is None:
                settings.add(self.key + AS_STATED, value, unit, description)
            else:
                settings.add(self.key, converted)
        else:
            _add(settings, self.key, value, unit, description)

    def _unit_of_field_setting(self) -> str | None:
        group = self.variable._parent
        for key in FIELD_SETTINGS:
            if (
                group
                and self.key.endswith(f"_{key}")
                and self.key[: -len(key) - 1] in group._node.members
            ):
                return standard_unit(key)
        return None


def _add(settings: Settings, key: str, value: Any, unit: str = "", description: str = "") -> None:
    """Text under the name of a standard number is kept apart, so that it stops no conversion."""
    item = SCHEMA.layouts[SCHEMA.root].by_accessor.get(key)
    if item is not None and not _is_of_its_kind(value, item):
        found = _NUMBER_AND_UNIT.fullmatch(value) if isinstance(value, str) and item.unit else None
        if found:
            value, unit = float(found[1]), found[2]
        else:
            message = f"{str(value)[:40]!r} is not what the standard means by it"
            settings.doubt("uncertain", key, f"{message}, so it becomes {key}{AS_STATED}")
            key += AS_STATED
    settings.add(key, value, unit, description)


def _is_of_its_kind(value: Any, item: Item) -> bool:
    if "bool" in item.types:
        return str(value).strip().lower() in ("true", "false", "1", "0", "yes", "no")
    if not item.types or item.types[0] in TEXT_TYPES or np.asarray(value).dtype.kind != "U":
        return True
    try:
        np.asarray(value.split(",") if isinstance(value, str) else value, np.float64)
    except ValueError:
        return False
    return True


def _key_of(variable: VariableView) -> str:
    item = variable._item
    return item.accessor if item and not item.many else variable._name


def _attribute_key(group: GroupView, name: str) -> str:
    """CfRadial 2 has several spellings of one of the volume's keys."""
    item = group._layout.attributes.get(name)
    return item.name if item and item.name == "simulated" else name


def variables_of(group: GroupView) -> Iterator[VariableView]:
    for member in group.members.values():
        if isinstance(member, VariableView) and _key_of(member) not in _STRUCTURE:
            yield member


def setting_of(variable: VariableView) -> Setting | None:
    """None for a field, for spectra, and for what is neither numbers nor text."""
    if variable._item and variable._item.accessor in ("fields", *_OF_SPECTRA):
        return None
    try:
        return Setting(_key_of(variable), variable, _decoded(variable))
    except RadarCodecError:
        # It is among what the volume leaves behind.
        return None


def plain(values: NDArray[Any]) -> Any:
    """One value as a Python one; None where there is nothing but fill."""
    if not (values != "" if values.dtype.kind == "U" else ~np.isnan(values)).any():
        return None
    return values.item() if values.size == 1 else values


def _decoded(variable: VariableView) -> NDArray[Any]:
    """Its values, with whole numbers left whole if none is missing."""
    kind = variable._node.type.dtype.kind
    if _key_of(variable) in POSITION:
        return in_usual_units(variable)
    if variable._layout.name == "instant":
        return instants_as_text(variable)
    values = variable.values()
    if _key_of(variable) == "polarization_sequence" and _is_spelt_out(variable, values):
        return np.array("".join(values))
    if variable._name in RAY_EDGES and variable._node.type.is_number:
        return _in_unit_of_edges(variable, values)
    is_whole = kind in "iu" and np.array_equal(values, variable._node.read())
    return values.astype(np.int64) if is_whole else values


def _is_spelt_out(variable: VariableView, values: NDArray[Any]) -> bool:
    """CfRadial 2 has a letter for each pulse, where CfRadial 1 has one text for each sweep."""
    is_list = values.ndim == 1 and variable.dimensions[0] not in ("sweep", "time")
    return is_list and values.dtype == "U1"


def _in_unit_of_edges(variable: VariableView, values: NDArray[Any]) -> NDArray[Any]:
    wanted, attributes = RAY_EDGES[variable._name], variable.attributes
    unit, origin = times.split_units(str(attributes.get("units", "")))
    if origin:
        instants = times.decoded(values, unit, origin, str(attributes.get("calendar", "standard")))
        return np.asarray((instants - times.EPOCH) / np.timedelta64(1, "s"))
    if (converted := in_unit(values, unit, wanted)) is None:
        raise RadarCodecError(path=variable._path, expected=wanted, found=unit)
    return np.asarray(converted)


def add_constants(settings: Settings, group: GroupView, ray_axis: str = "time") -> None:
    """A group's attributes, and its variables that hold for all rays and sweeps."""
    for name, value in group.attributes.items():
        if not (isinstance(value, str) and not value):
            key = _attribute_key(group, name)
            _add(settings, key, value.item() if isinstance(value, np.generic) else value)
    for variable in variables_of(group):
        if {ray_axis, "sweep", "n_points"}.isdisjoint(variable.dimensions):
            setting = setting_of(variable)
            if setting and (value := plain(setting.values)) is not None:
                setting.add_to(settings, value)


def unread(root: GroupView, volume: Volume) -> dict[str, bool]:
    """What is nowhere in the volume, and whether each is data, as spectra are, or metadata."""
    settings = {*volume.metadata, *(key for sweep in volume.sweeps for key in sweep.metadata)}
    # Some files number their sweeps in a variable of the dimension's name.
    read = {*settings, *(name for sweep in volume.sweeps for name in sweep.fields), "sweep"}
    found: dict[str, bool] = {}
    waiting, seen = [root], set()
    for group in waiting:
        if id(group._node) in seen:
            continue
        seen.add(id(group._node))
        waiting += [member for member in group.members.values() if isinstance(member, GroupView)]
        stated = (name for name, value in group.attributes.items() if np.size(value) and str(value))
        found |= {name: False for name in stated if _attribute_key(group, name) not in read}
        for variable in variables_of(group):
            key = _key_of(variable)
            is_read = not read.isdisjoint(
                (key, key + AS_STATED, key.removesuffix(WHY_EMPTY).rstrip("_"))
            )
            axes = variable._value_axes()
            is_data = len(axes) > 1 or axes == ("n_points",)
            if variable._item and variable._item.accessor in _OF_SPECTRA:
                found[variable._name] = True
            elif not is_read and (is_data or _has_content(variable)):
                found[variable._name] = is_data
            elif key in settings and standard_unit(key) is None:
                lost = (name for name in variable.attributes if name not in _KEPT_ATTRIBUTES)
                found |= {f"{key}:{name}": False for name in lost if not name.startswith("_")}
    return found


def _has_content(variable: VariableView) -> bool:
    setting = setting_of(variable)
    return setting is None or plain(setting.values) is not None
