"""What each key of a tree spec holds and is for, for the JSON Schema."""

from __future__ import annotations

from typing import get_args

from radarcodec.runtime.containers.datatypes import NUMBER_TYPES, Padding
from radarcodec.runtime.tree.schema import Container
from radarcodec_tools.compiler.spec.shapes import (
    BOOLEAN,
    COMMON,
    INTEGER,
    NAME,
    SCALAR,
    TEXT,
    Keys,
    Shape,
    either,
    list_of,
    map_of,
    mapping,
    ref,
    words,
)
from radarcodec_tools.compiler.spec.tree import loader, sources

_NULL: Shape = {"type": "null"}
_TEXTS = either(TEXT, list_of(TEXT))
_FORMULA = ref("formula")
_TYPE = words(dict.fromkeys(name for names in loader.TYPES.values() for name in names))
_METADATA: Keys = {"name": (TEXT, "Its name there."), "value": (_FORMULA, "Its value there.")}

_ITEM: Keys = {
    **{key: COMMON[key] for key in ("doc", "source", "erratum")},
    "name": (TEXT, "Its name in the file; {n} stands for a number."),
    "as": (TEXT, "Its accessor, if that differs from its name."),
    "aliases": (_TEXTS, "Other spellings."),
    "required": (_FORMULA, "Whether, or when, it must be there."),
    "when": (_FORMULA, "Outside this condition it does not apply."),
    "only_when": (_FORMULA, "Outside this condition it is reported."),
    "example": (_FORMULA, "What strategies use."),
    "since": (TEXT, "Its first version, in quotes."),
    "until": (TEXT, "Its last version, in quotes."),
    "deprecated": (TEXT, "The version that deprecates it."),
    "replaced_by": (TEXT, "Its successor."),
    "before": (map_of({"type": "object"}), "For each version, keys that differed before it."),
    "changed": (map_of({"type": "object"}), "For each version, keys that differ from it on."),
    "type": (either(_TYPE, list_of(_TYPE)), "Its type, or those that it may have."),
    "shape": (_FORMULA, "Its shape."),
    "shapes": (list_of(_FORMULA), "The shapes that it may have; the first is usual."),
    "unit": (TEXT, "Its unit."),
    "enum": (TEXT, "The list of words that it is one of."),
    "format": (TEXT, "The format of its text."),
    "one_of": (list_of(SCALAR), "The values that it may hold."),
    "valid": (list_of(either(SCALAR, _NULL), 2), "The lowest and highest value; null is open."),
    "possible": (TEXT, "The setting whose physical limits it has."),
    "fixed": (SCALAR, "A literal that is checked and filled in."),
    "equals": (_FORMULA, "An expression that is checked and filled in."),
    "severity": (words(loader.SEVERITIES), "How bad it is to break this."),
    "affects_reading": (BOOLEAN, "Whether a fault here changes how the data is read."),
    "assumed": (SCALAR, "What expressions take when it is absent."),
    "default": (_FORMULA, "What the builder fills in."),
    "metadata": (either(TEXT, mapping(loader.METADATA_KEYS, _METADATA)), "Its name in a volume."),
    "home": (_TEXTS, "The layouts in which an inherited attribute is required and built."),
    "layout": (TEXT, "The layout of the group or variable."),
    "match": (_FORMULA, "Any member for which this holds is one."),
    "first": (INTEGER, "The number of the first."),
    "dims": (list_of(_TEXTS), "netCDF dimensions, or a list of choices."),
    "columns": (map_of(INTEGER), "A table's text columns and their lengths."),
    "label": (TEXT, "Its long_name."),
    "tags": (map_of(TEXT), "Other fixed attributes."),
    "inherits": (BOOLEAN, "It shows the attributes of its namesakes above."),
    "not_inherited": (_TEXTS, "Attributes that it does not inherit."),
    "check": (_FORMULA, "An expression that must hold."),
    "in_words": (TEXT, "How the reference says what must hold."),
    "message": (TEXT, "What a finding says when it does not."),
    "shows": (map_of(_FORMULA), "The value for each name in braces in the message."),
    "at": (TEXT, "The item to blame."),
    "broken_by": (map_of(either(_FORMULA, _NULL)), "Assignments that break the rule."),
}
# In a row, null removes an inherited key.
_ROW: Keys = {key: (either(shape, _NULL), about) for key, (shape, about) in _ITEM.items()}
_USE: Keys = {
    "layout": (TEXT, "The layout whose rows come here."),
    "strip": (TEXT, "A prefix to take from the names of its variables."),
    "with": ({"type": "object"}, "Keys to override in its variables."),
}
_PACKING: Keys = {
    "scale": (_FORMULA, "What a stored code is multiplied by."),
    "offset": (_FORMULA, "What is then added."),
    "special": (map_of(_FORMULA), "The code for each reason for no value."),
}
_LAYOUT: Keys = {
    **{
        key: (list_of(mapping(sources.ITEM_KEYS[kind], _ROW, ["name"])), f"Its {key}.")
        for key, kind in sources.KINDS.items()
    },
    "rules": (list_of(mapping(sources.RULE_KEYS, _ITEM, ["name"])), "Relations between items."),
    "closed": (BOOLEAN, "Anything else in it is reported."),
    "packing": (mapping(loader.PACKING_KEYS, _PACKING), "How stored codes become values."),
    "each": ({"type": "object"}, "Keys for each of this layout's own rows."),
    "use": (
        list_of(either(TEXT, mapping(sources.USE_KEYS, _USE))),
        "Layouts whose rows come here.",
    ),
    "drop": (list_of(TEXT), "Rows to leave out."),
}
_ENUM: Keys = {
    "values": (
        map_of(either(TEXT, mapping(loader.TERM_KEYS, _ITEM))),
        "Each word and its meaning.",
    ),
    "unlisted": (words([*loader.SEVERITIES, "allowed"]), "How bad another word is."),
}
_FORMAT: Keys = {
    "pattern": (TEXT, "A regular expression."),
    "example": (TEXT, "A text of this format."),
    "calendar": (TEXT, "A strptime format that it must satisfy too."),
    "template": (TEXT, "How to compose one."),
}
_STORAGE: Keys = {
    "integer": (words(NUMBER_TYPES), "The type of whole numbers."),
    "real": (words(NUMBER_TYPES), "The type of other numbers."),
    "padding": (words(get_args(Padding)), "How text is padded."),
    "most_dimensions": (INTEGER, "The most axes that an attribute has."),
    "variable_length": (BOOLEAN, "Whether text may be of variable length."),
    "before": (map_of({"type": "object"}), "For each version, keys that differed before it."),
}
_PARENT: Keys = {"spec": (TEXT, "The spec."), "version": (TEXT, "The version to hold it at.")}
_FILE: Keys = {
    "name": (NAME, "The name of the format and of its package."),
    "container": (words(get_args(Container)), "What it is stored in."),
    "root": (TEXT, "The layout of the root group."),
    "variable_layout": (TEXT, "The layout of variables that name none."),
    "versions": (list_of(TEXT), "Oldest first, in quotes."),
    "default_version": (TEXT, "The version of new files; the last unless given."),
    "follows": (list_of(TEXT), "Versions of an earlier standard that parts may mention."),
    "recognised_by": (_FORMULA, "Whether a file is of this spec."),
    "version_of": (_FORMULA, "A file's version."),
    "booleans": (list_of(TEXT, 2), "The words for true and false."),
    "attribute_storage": (mapping(loader.STORAGE_KEYS, _STORAGE), "How attributes are stored."),
    "uses": (list_of(TEXT), "Files with more definitions."),
    "extends": (either(TEXT, mapping(sources.EXTENDS_KEYS, _PARENT)), "The spec that it amends."),
    "units": (map_of(_TEXTS), "The spellings of each unit; the first is written."),
    "formats": (map_of(mapping(loader.FORMAT_KEYS, _FORMAT)), "Forms of text."),
    "enums": (map_of(mapping(loader.ENUM_KEYS, _ENUM)), "Lists of words."),
    "define": (map_of(_FORMULA), "Named expressions and lists."),
    "layouts": (map_of(ref("layout")), "What each kind of group or variable holds."),
}


def definitions() -> dict[str, Shape]:
    whole = (*sources.SETTINGS, *sources.PART_KEYS)
    return {
        "tree": mapping(whole, _FILE, ["language", "kind", "name", "title"]),
        "tree_part": mapping(sources.PART_KEYS, _FILE),
        "layout": mapping(sources.LAYOUT_KEYS, _LAYOUT),
        "formula": either(SCALAR, list_of(_FORMULA)),
    }
