"""The paths that mean the same in every format, such as `volume.sweeps[2].azimuth`."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from typing import Any, cast

import numpy as np

from radarcodec._convert.settings import _known_keys
from radarcodec._document.edits import numbers_for, shifted, split_sign, words_of
from radarcodec._document.tree.paths import Index, parse_index
from radarcodec._volume import Field, Volume
from radarcodec._volume.field import MemoryField
from radarcodec._volume.settings import FIELD_SETTINGS, POSITION, standard_unit
from radarcodec.runtime.errors import RadarCodecError, suggest
from radarcodec.runtime.times import instant_of

_OF_SWEEPS = ("azimuth", "elevation", "time", "fixed_angle", "mode")
_PATH = re.compile(
    r"""(?P<is_new>\+)?volume\.
    (?:sweeps(?:\[(?P<sweeps>[-\d\s:*]+)\]|\.(?P<sweep>-?\d+|\*))\.)?
    (?: fields(?:\[(?P<field>[^\]]+)\]|\.(?P<dotted_field>[^.\[]+))(?:\.values)?
      | metadata(?:\[(?P<key>[^\]]+)\]|\.(?P<dotted_key>[^\[]+))
      | (?P<name>[^.\[]+) )
    (?P<index>(?:\[[-\d\s,:*]*\])+)?""",
    re.VERBOSE,
)


@dataclass(frozen=True)
class Place:
    sweep: int | None
    """None for the volume itself."""
    part: str
    """Empty for an attribute; otherwise "metadata" or "fields", in which `name` is a key."""
    name: str
    index: Index = ()

    @property
    def path(self) -> str:
        owner = "volume" if self.sweep is None else f"volume.sweeps[{self.sweep}]"
        is_field = self.part == "fields"
        return f"{owner}.fields[{self.name}].values" if is_field else f"{owner}.{self.name}"

    def value_in(self, volume: Volume) -> Any:
        """The whole value, whatever the index. A sweep inherits the volume's settings."""
        owner: Any = volume if self.sweep is None else volume.sweeps[self.sweep]
        if self.part == "fields":
            return owner.fields[self.name].values() if self.name in owner.fields else None
        if self.part == "metadata":
            return owner.metadata.get(self.name, volume.metadata.get(self.name))
        return getattr(owner, self.name)


def resolve(volume: Volume, path: str) -> list[Place]:
    found = _PATH.fullmatch(path)
    if found is None:
        examples = "volume.altitude, volume.sweeps[0].azimuth or volume.fields[DBZH].values"
        raise RadarCodecError(f"cannot read the path {path!r}; write it like {examples}")
    index = parse_index(found["index"]) if found["index"] else ()
    chosen = found["sweeps"] or found["sweep"]
    sweeps = _sweeps(len(volume.sweeps), chosen or "*")
    if name := found["field"] or found["dotted_field"]:
        return _fields(volume, sweeps, name.strip("'\" "), index)
    if found["name"] in _OF_SWEEPS:
        return [Place(number, "", found["name"], index) for number in sweeps]
    key = (found["name"] or found["key"] or found["dotted_key"]).strip("'\" ")
    holders = [number for number in sweeps if key in volume.sweeps[number].metadata]
    is_there = holders or key in volume.metadata or key in POSITION
    if not (is_there or found["is_new"] or key in _known_keys() or standard_unit(key) is not None):
        own = [*volume.metadata, *(name for sweep in volume.sweeps for name in sweep.metadata)]
        hint = suggest(key, [*POSITION, *_OF_SWEEPS, *own, *_known_keys()])
        raise RadarCodecError(f"there is no such item; {hint}; to add it, write +{path}", path=path)
    if chosen or (key in FIELD_SETTINGS and not is_there):
        return [Place(number, "metadata", key, index) for number in sweeps]
    # A sweep's own value would hide the volume's, so it changes too.
    places = [Place(number, "metadata", key, index) for number in holders]
    if key in POSITION:
        return [Place(None, "", key, index), *places]
    is_general = key in volume.metadata or not holders
    return [Place(None, "metadata", key, index)] * is_general + places


def _sweeps(count: int, typed: str) -> list[int]:
    (index,) = parse_index(f"[{typed}]")
    numbers = list(range(count))
    if isinstance(index, int) and -count <= index < count:
        return [numbers[index]]
    if isinstance(index, slice) and index.step != 0 and numbers[index]:
        return numbers[index]
    raise RadarCodecError(path="volume.sweeps", expected=f"an index below {count}", found=typed)


def _fields(volume: Volume, sweeps: list[int], name: str, index: Index) -> list[Place]:
    """By key or quantity, in those sweeps that have it."""
    places = []
    for number in sweeps:
        fields = volume.sweeps[number].fields
        keys = list(fields) if name == "*" else [name] * (name in fields)
        if not keys and any(own.quantity == name for own in fields.values()):
            keys = [key for key, own in fields.items() if own is fields[name]]
        places += [Place(number, "fields", key, index) for key in keys]
    if not places:
        known = {key for number in sweeps for key in volume.sweeps[number].fields}
        raise RadarCodecError(f"no field {name!r}; {suggest(name, known)}", path="volume.fields")
    return places


@dataclass
class Assignment:
    """One edit of one volume."""

    path: str
    typed: str
    olds: list[tuple[Place, Any]] = field(default_factory=list)

    def applied_to(self, volume: Volume) -> Volume:
        path, sign = split_sign(self.path)
        self.olds = [(place, place.value_in(volume)) for place in resolve(volume, path)]
        for place, old in self.olds:
            try:
                volume = _with(volume, place, _new_value(place, old, sign, self.typed))
            except RadarCodecError as error:
                error.path = place.path
                raise
        return volume


def _new_value(place: Place, old: Any, sign: int, typed: str) -> Any:
    if np.asarray(old).dtype.kind in "iu" and (place.part != "metadata" or "." in typed):
        old = np.asarray(old, np.float64)
    if not place.index and not np.ndim(old):
        new = shifted(old, sign, typed) if sign else _parsed(place, old, typed)
        return new[()] if isinstance(new, np.ndarray) else new
    array = np.array(old, object if np.asarray(old).dtype.kind == "U" else None)
    try:
        part = array[place.index]
    except (IndexError, ValueError) as error:
        raise RadarCodecError(str(error)) from None
    if not np.size(part):
        raise RadarCodecError(f"this index selects nothing in an array shaped {array.shape}")
    if sign and array.dtype.kind in "fM" and (part != part).all() and place.part != "fields":
        raise RadarCodecError("it has no value to add to; give it one with =")
    array[place.index] = shifted(part, sign, typed) if sign else _parsed(place, part, typed)
    return array


def _parsed(place: Place, old: Any, typed: str) -> Any:
    """Text, times or numbers: by what is there, else by the standard, else by its look."""
    kind = "" if old is None else np.asarray(old).dtype.kind
    if kind == "M":
        moments = [instant_of(word) for word in typed.strip("[] ").split(",")]
        if any(moment is None for moment in moments) or len(moments) not in (1, np.size(old)):
            raise RadarCodecError(expected="a time such as 2024-06-01T08:00:00Z", found=repr(typed))
        return np.array(moments, "M8[us]").squeeze()
    if kind == "b":
        if typed.strip().lower() not in ("true", "false"):
            raise RadarCodecError(expected="true or false", found=repr(typed))
        return typed.strip().lower() == "true"
    if kind in ("U", "O", "S"):
        return typed
    is_listed = typed.strip().startswith("[") and place.part == "metadata" and not np.ndim(old)
    try:
        numbers = numbers_for((len(words_of(typed)),) if is_listed else np.shape(old), typed)
    except RadarCodecError:
        if kind or standard_unit(place.name):
            raise
        return typed
    if not kind and place.name in _known_keys() and standard_unit(place.name) is None:
        return typed  # The standard's attributes are text, even a site called 0042.
    return numbers.astype(np.float64) if kind == "f" or standard_unit(place.name) else numbers


def _with(volume: Volume, place: Place, value: Any) -> Volume:
    owner: Any = volume if place.sweep is None else volume.sweeps[place.sweep]
    if place.part == "fields":
        value = _with_values(owner.fields[place.name], value)
    if place.part:
        owner = owner.replace(**{place.part: {**getattr(owner, place.part), place.name: value}})
    else:
        owner = owner.replace(**{place.name: value})
    if place.sweep is None:
        return cast(Volume, owner)
    sweeps = list(volume.sweeps)
    sweeps[place.sweep] = owner
    return volume.replace(sweeps=sweeps)


def _with_values(old: Field, values: Any) -> Field:
    new = MemoryField(
        old.name,
        values,
        old.range,
        quantity=old.quantity,
        units=old.units,
        reasons=old.missing(),
        details=old._details(),
    )
    new._identity, new.quality = old._identity, old.quality
    return new
