"""What can be wrong with one stored attribute or variable: its type, shape, value or storage."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from radarcodec.runtime.containers.datatypes import DataType
from radarcodec.runtime.containers.nodes import Attribute, Variable
from radarcodec.runtime.errors import RadarCodecError, suggest
from radarcodec.runtime.findings import Severity
from radarcodec.runtime.spelling import respelt, respelt_unit
from radarcodec.runtime.times import instant_of
from radarcodec.runtime.tree.building import FREE_NAME
from radarcodec.runtime.tree.physical import impossible_values, unit_of
from radarcodec.runtime.tree.schema import ANY_LENGTH, TEXT_TYPES, AttributeStorage, Item, Schema
from radarcodec.runtime.tree.scope import Scope
from radarcodec.runtime.tree.values import decode
from radarcodec.runtime.tree.views import VariableView, View
from radarcodec.runtime.wording import (
    choices,
    dimension_words,
    listing,
    shape_words,
    type_words,
    value_words,
)

_PADDINGS = {
    "nullterm": "ended by a NUL",
    "nullpad": "padded with NULs",
    "spacepad": "padded with spaces",
}


class Fault(NamedTuple):
    severity: Severity
    rule: str
    message: str
    is_harmless: bool = False
    """The item is read as it was meant, however much rests on it."""


def shapes_of(scope: Scope, item: Item) -> list[list[int]]:
    """The shapes allowed here; none if the usual one, which is the first, cannot be known."""
    shapes = [scope.get(formula) for formula in item.shapes]
    return [shape for shape in shapes if shape is not None] if shapes[0] is not None else []


def checks_width(item: Item, schema: Schema, found: DataType | None = None) -> bool:
    """Not where a spec fixes the storage of all attributes, for that rule reports their widths."""
    is_text = found is not None and found.is_text
    return item.kind == "variable" or (schema.attribute_storage is None and not is_text)


def types_of(item: Item, owner: object) -> list[str]:
    """Those that it may have in the node `owner`."""
    same = owner.type.name if isinstance(owner, Variable) else "same"
    return [same if name == "same" else name for name in item.types]


def word_meant(view: View, item: Item, text: str) -> str | None:
    """The listed word that an unlisted text stands for beyond doubt."""
    schema = view._context.schema
    enum = schema.enums.get(item.enum)
    if enum is None:
        listed = schema.booleans if "bool" in item.types else item.one_of
        words = [word for word in listed if isinstance(word, str)]
        return respelt_unit(text, words) if item.name == "units" else respelt(text, words, True)
    # Case alone tells short symbols apart: W is a spectrum width, and w a vertical wind.
    if len(text) > 2 and (word := respelt(text, enum.terms, slips=enum.unlisted == "error")):
        return word
    # ppi is an alias of azimuth_surveillance, but could as well stand for manual_ppi.
    words = [w for w, term in enum.terms.items() if text in (*term.aliases, *w.split("_"))]
    return words[0] if len(words) == 1 and text in enum.terms[words[0]].aliases else None


def unit_spellings(schema: Schema, item: Item) -> tuple[str, ...]:
    return schema.units.get(item.unit, (item.unit,))


def attribute_faults(
    scope: Scope, declared: Item, item: Item, attribute: Attribute
) -> Iterator[Fault]:
    mistyped = list(_type(scope, item, attribute.type))
    shape = np.shape(attribute.value)
    allowed = shapes_of(scope, item) if item.shapes else [[]]
    # One element reads as a scalar, so that a scalar passes for an array of one.
    single = attribute.data.shape if attribute.data is not None and not shape else shape
    if not attribute.type.is_text or shape:
        candidates = (shape, single, (1,) * (not shape) or shape)
        if allowed and not any(_fits(form, wanted) for wanted in allowed for form in candidates):
            yield from mistyped
            yield _shape_fault(allowed, shape)
            return
    try:
        value = attribute.value if "bool" in item.types else decode(declared, attribute)
    except RadarCodecError as error:
        message = f"expected {error.expected}, found {value_words(attribute.value)}"
        yield from mistyped or [Fault("error", "type", message)]
        return
    is_legible = item.form != "any" or attribute.type.is_number or _spells_numbers(value)
    yield from (fault._replace(is_harmless=is_legible) for fault in mistyped)
    if not (mistyped and "bool" in item.types):
        yield from _value(scope, item, value)


def variable_faults(scope: Scope, item: Item, variable: VariableView) -> Iterator[Fault]:
    node: Variable = variable._node
    mistyped = list(_type(scope, item, node.type))
    yield from mistyped
    axes = variable._value_axes()
    allowed = shapes_of(scope, item) if item.shapes else []
    if item.dims and item.match is None and not any(_named(axes, dims) for dims in item.dims):
        named = ([name.removesuffix(FREE_NAME) for name in dims] for dims in item.dims)
        wanted = ", or ".join(map(dimension_words, named))
        yield Fault("error", "shape", f"expected {wanted}, found {dimension_words(axes)}")
    elif allowed and not any(_fits(node.shape, wanted) for wanted in allowed):
        yield _shape_fault(allowed, node.shape)
    dtype = node.type.dtype
    if item.columns and dtype != np.dtype([(name, f"S{n}") for name, n in item.columns]):
        wanted = listing(f"{name} of {length} characters" for name, length in item.columns)
        found = listing(dtype.names or ())
        yield Fault("warning", "columns", f"expected the columns {wanted}, found {found}")
    stated = variable.attributes.get("units") if item.unit else None
    spellings = unit_spellings(scope.view._context.schema, item)
    if stated is not None and str(stated).strip() not in spellings:
        meant = respelt_unit(str(stated), spellings)
        message = f"expected units of {meant or spellings[0]!r}, found {value_words(stated)}"
        yield Fault("warning", "unit", message, meant is not None)
    for name, text in item.tags:
        if str(variable.attributes.get(name)) != text:
            yield Fault("warning", "tag", f"expected the attribute {name} to be {text!r}", True)
    if _checks_values(item) and all(fault.is_harmless for fault in mistyped):
        try:
            yield from _value(scope, item, Scope(scope.view).value(variable), unit_of(variable, ""))
        except RadarCodecError as error:
            yield Fault("error", "unreadable", str(error))


def storage_fault(attribute: Attribute, storage: AttributeStorage) -> str:
    type, data = attribute.type, attribute.data
    if data is None:
        return "an attribute without a value"
    if type.is_number:
        wanted = storage.real if type.dtype.kind == "f" else storage.integer
        if type.name != wanted:
            return f"expected {type_words(wanted)}, found {type_words(type.name)}"
        too_many = data.ndim > storage.most_dimensions
        plural = "s" * (storage.most_dimensions != 1)
        return f"an array has at most {storage.most_dimensions} dimension{plural}" * too_many
    if type.name == "string":
        return "expected text of fixed length, found variable length" * (
            not storage.variable_length
        )
    if type.is_text and type.padding != storage.padding:
        return f"expected text {_PADDINGS[storage.padding]}, found it {_PADDINGS[type.padding]}"
    if type.is_text and data.ndim:
        return "expected one text, found an array of them"
    if type.is_text and storage.padding == "nullterm" and b"\0" not in data.tobytes():
        return "the text's length leaves no room for its NUL"
    return ""


def _type(scope: Scope, item: Item, found: DataType) -> Iterator[Fault]:
    wanted = types_of(item, scope.view._node)
    kinds = {"text" if name in TEXT_TYPES else name[0].replace("u", "i") for name in wanted}
    kind = "text" if found.is_text else found.name[0].replace("u", "i")
    if not wanted or found.name in wanted:
        return
    if kind not in kinds:
        words = "text" if found.is_text else type_words(found.name)
        message = f"expected {type_words(*wanted)}, found {words}"
        yield Fault("error", "type", message, found.is_number and bool(kinds & {"i", "f"}))
    elif checks_width(item, scope.view._context.schema, found):
        message = f"expected {type_words(*wanted)}, found {type_words(found.name)}"
        yield Fault("warning", "width", message, True)


def _value(scope: Scope, item: Item, value: Any, unit: str = "") -> Iterator[Fault]:
    if not _checks_values(item):
        return
    severity = item.severity
    array = np.ravel(value)
    words = scope.view._context.schema.booleans if "bool" in item.types else item.one_of
    if array.dtype.kind == "U":
        for text in dict.fromkeys(array.tolist()):
            yield from _text(scope.view, item, text, words)
    elif array.dtype.kind in "iuf":
        known = array[~np.isnan(array)]
        numbers = [word for word in words if not isinstance(word, str)]
        strays = known[~np.isin(known, numbers)] if words else known[:0]
        if strays.size:
            yield Fault(severity, "vocabulary", f"expected {choices(words)}, found {strays[0]:g}")
        low, high = scope.bounds(item)
        outside = known[
            (known < (-np.inf if low is None else low))
            | (known > (np.inf if high is None else high))
        ]
        if outside.size or (known.size < array.size and item.kind == "attribute" and item.low):
            limits = " and ".join(
                f"at {word} {bound:g}"
                for word, bound in (("least", low), ("most", high))
                if bound is not None
            )
            yield Fault(severity, "range", f"expected {limits}, found {[*outside, np.nan][0]:g}")
        else:
            yield from (Fault(*own) for own in impossible_values(item, known, unit or item.unit))
    wanted = scope.get(item.equals) if item.equals else None
    if wanted is not None and not np.array_equal(np.ravel(wanted), array):
        message = f"expected {value_words(wanted)}, found {value_words(value)}"
        yield Fault(severity, "value", message, is_respelling(item, value, wanted))


def is_respelling(item: Item, value: object, wanted: object) -> bool:
    if not (isinstance(value, str) and isinstance(wanted, str)):
        return False
    return (respelt_unit if item.name == "units" else respelt)(value, [wanted]) is not None


def _text(view: View, item: Item, text: str, words: tuple[object, ...]) -> Iterator[Fault]:
    schema, version, found = view._context.schema, view.spec_version, value_words(text)
    if words and text not in words:
        is_lenient = item.name == "units" or "bool" in item.types
        is_read = is_lenient and word_meant(view, item, text) is not None
        yield Fault(
            item.severity, "vocabulary", f"expected {choices(words)}, found {found}", is_read
        )
    format = schema.formats.get(item.format)
    if format and not format.match(text):
        message = f"expected {format.doc}, such as {format.example!r}, found {found}"
        # CF allows many more ways to write a time, and all of them are read.
        is_time = schema.container == "netcdf" and bool(format.calendar)
        is_read = is_time and instant_of(text) is not None
        is_read = is_read and ("since" in text) == ("since" in format.example)
        yield Fault(item.severity, "format", message, is_read)
    enum = schema.enums.get(item.enum)
    if enum is None:
        return
    term = schema.term(item.enum, text, version)
    instead = f"; use {term.replaced_by}" if term and term.replaced_by else ""
    if term is None:
        if enum.unlisted:
            hint = suggest(text[:80], enum.terms) if len(enum.terms) < 25 else ""
            if meant := word_meant(view, item, text):
                hint = f"the standard spells it {meant!r}"
            where = f"{found} is not in {enum.source or 'the standard'}"
            # A list that tolerates other words has them read as they stand.
            is_read = enum.unlisted != "error" and bool(text)
            yield Fault(
                enum.unlisted, "vocabulary", "; ".join(filter(None, [where, hint])), is_read
            )
    elif term.versions is not None and version not in term.versions:
        yield Fault("info", "version", f"{text} is not part of version {version}{instead}", True)
    elif version in term.deprecated:
        yield Fault("warning", "deprecated", f"{text} is deprecated in {version}{instead}", True)


def _checks_values(item: Item) -> bool:
    constraints = (item.enum, item.format, item.one_of, item.low, item.high, item.equals)
    return any((*constraints, item.possible)) or "bool" in item.types


def numbers_in(text: str) -> list[str]:
    """The words of numbers that were stored as text. ncdump puts a b after a byte."""
    return [word.removesuffix("b") for word in text.replace(",", " ").split()]


def _spells_numbers(value: object) -> bool:
    try:
        return isinstance(value, str) and bool([float(word) for word in numbers_in(value)])
    except ValueError:
        return False


def _fits(shape: tuple[int, ...], wanted: list[int]) -> bool:
    return len(shape) == len(wanted) and all(
        size in (actual, ANY_LENGTH) for actual, size in zip(shape, wanted, strict=True)
    )


def _named(axes: tuple[str, ...], dims: tuple[str, ...]) -> bool:
    return len(axes) == len(dims) and all(
        name == axis or name.endswith(FREE_NAME) for axis, name in zip(axes, dims, strict=True)
    )


def _shape_fault(allowed: list[list[int]], shape: tuple[int, ...]) -> Fault:
    wanted = " or ".join(dict.fromkeys(map(shape_words, allowed)))
    return Fault("error", "shape", f"expected {wanted}, found {shape_words(shape)}")
