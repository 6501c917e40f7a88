"""What each key of a binary spec holds and is for, for the JSON Schema."""

from __future__ import annotations

from radarcodec.runtime.binary.checksums import ALGORITHMS
from radarcodec_tools.compiler.spec.binary import definitions as files
from radarcodec_tools.compiler.spec.binary import fields, loader, number_forms, packing
from radarcodec_tools.compiler.spec.binary.expression_types import NUMBER_NAMES
from radarcodec_tools.compiler.spec.shapes import (
    BOOLEAN,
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

_SEVERITY = (words(fields.SEVERITIES), "How bad it is to break this check.")
_AFFECTS_READING = (BOOLEAN, "Whether a fault here changes how the data is read.")
_ORDER = words(["little", "big"])
_FIELDS = list_of(ref("field"))

_AREA: Keys = {
    "align": (INTEGER, "A piece that moves starts at a multiple of this."),
    "stride": (SCALAR, "The size of a row, if the arrays in it are interleaved."),
}
_EXAMPLE: Keys = {
    "lengths": (list_of(INTEGER), "Lengths to draw from."),
    "distinct": (list_of(TEXT), "Fields in which the items differ."),
    "first": (SCALAR, "An expression: the choices for the first item."),
    "others": (SCALAR, "An expression: the choices for the other items."),
    "whole": (BOOLEAN, "Never end the block early."),
    "never_first": (BOOLEAN, "Never open a list with this block."),
}
_RUNS: Keys = {
    "code": (TEXT, "The type of a code, whose size is also that of the words that it counts."),
    "copies": (SCALAR, "An expression of raw: how many words follow the code as they are."),
    "repeats": (SCALAR, "An expression of raw: how often the fill is repeated."),
    "fill": (SCALAR, "What is repeated: an expression, or next for the word after the code."),
    "ends": (SCALAR, "A condition on raw: the code that ends the runs."),
}
_ACROSS: Keys = {
    "size": (INTEGER, "The size of a record, with its head."),
    "head": (TEXT, "The block that opens each record."),
    "while": (SCALAR, "A condition: the stream continues in the record that starts here."),
}
_COLUMNS: Keys = {
    "columns": (either(map_of(TEXT), TEXT), "The type of each column, or a list of keys."),
    "cases": (map_of(TEXT), "The type for each key."),
}
_FIELD: Keys = {
    "name": (NAME, "The field's name, in lower_case_words."),
    "type": (ref("type"), "A number type, text, bytes, a block or a switch."),
    "array": (
        either(ref("type"), mapping(fields.COLUMN_KEYS, _COLUMNS, ["columns"])),
        "The type of the numbers in an array, or its interleaved columns.",
    ),
    "list": (ref("type"), "The block, or the switch between blocks, of a list."),
    "area": (mapping(fields.AREA_KEYS, _AREA), "A region in which pointers place other fields."),
    "let": (SCALAR, "An expression whose value later fields can use. It takes no bytes."),
    "size": (SCALAR, "Bytes: a number, an expression, or rest."),
    "count": (SCALAR, "The number of items."),
    "shape": (TEXT, "An expression, in quotes: the list of an array's other axes."),
    "sets": (map_of(SCALAR), "How the builder works fields out from `measured`."),
    "if": (SCALAR, "The field is there only if this holds."),
    "with": (map_of(SCALAR), "Values for the parameters of the block."),
    "const": (SCALAR, "The value that it must hold, or the file is refused."),
    "equals": (SCALAR, "An expression that it must equal. The builder writes it."),
    "usual": (SCALAR, "The field is None while it holds this value."),
    "align": (INTEGER, "These bytes pad to this multiple within the block."),
    "pad": (words([*fields.PADDINGS, "zero"]), "What follows text, or precedes a written number."),
    "pointer": (ref("type"), "The block that lies `at` an offset in the file. It takes no bytes."),
    "space": (BOOLEAN, "The rest of the file, in which the targets of pointers lie."),
    "checksum": (words(list(ALGORITHMS)), "It is checked, and the builder recomputes it."),
    "covers": (words(number_forms.COVERS), "The bytes before the checksum, or its whole block."),
    "ends_with": (TEXT, "The text that ends the field, and is no part of its value."),
    "written": (words(number_forms.BASES), "The number is text, in these digits."),
    "bit_range": (list_of(INTEGER), "Its lowest and highest bit in a word that it shares."),
    "compression": (words(packing.METHODS), "It lies in a stream of this kind."),
    "runs": (mapping(packing.RUN_KEYS, _RUNS, ["code", "repeats", "fill"]), "Its run-length code."),
    "across": (
        mapping(packing.ACROSS_KEYS, _ACROSS, ["size", "head"]),
        "It continues across records of one size.",
    ),
    "unpacked_size": (SCALAR, "Its size in bytes once unpacked."),
    "until": (SCALAR, "The list ends with the first item after which this holds."),
    "while": (SCALAR, "The list goes on as long as this holds before an item."),
    "limit": (SCALAR, "The builder refuses to recompute it above this."),
    "default": (either(SCALAR, map_of(SCALAR)), "Its value in a new record."),
    "tail": (NAME, "A name for the bytes after the last item."),
    "padded": (BOOLEAN, "The list ends where only zeros remain."),
    "bulk": (BOOLEAN, "Scan the items with numpy, and parse each only when used."),
    "last": (SCALAR, "After an item for which this holds, what cannot be read is the tail."),
    "resync": (SCALAR, "Where salvage may resume after damage."),
    "at": (SCALAR, "Its offset in the block that holds its area; for a pointer, in the file."),
    "in": (TEXT, "The area that it lies in."),
    "gap": (NAME, "A name for the bytes up to the next piece."),
    "unit": (TEXT, "The unit of the decoded value."),
    "means": (TEXT, "Its key in the metadata of a volume or a sweep."),
    "gives": (TEXT, "The key in the metadata that is worked out from it, for the reference."),
    "called": (TEXT, "Its name in the standard."),
    "value": (SCALAR, "A formula of `raw` that decodes it."),
    "given": (list_of(NAME), "Names in the formula that the caller gives."),
    "special": (map_of(NAME), "Codes that are no value, each with its reason."),
    "valid": (list_of(SCALAR, 2), "The lowest and the highest stored value."),
    "one_of": (list_of(SCALAR), "The values that it may hold."),
    "enum": (TEXT, "The enum that names its values."),
    "bits": (TEXT, "The enum that names its bit numbers."),
    "possible": (TEXT, "The setting whose physical limits it has."),
    "unset": (list_of(SCALAR), "Values that the checks pass over."),
    "unique": (TEXT, "A field in which the items must differ."),
    "severity": _SEVERITY,
    "affects_reading": _AFFECTS_READING,
    "example": (
        either(
            list_of(SCALAR), mapping(dict.fromkeys(sum(fields.EXAMPLE_KEYS.values(), ())), _EXAMPLE)
        ),
        "For strategies: values of a number or text, or else lengths.",
    ),
    "include": (TEXT, "A part whose fields stand here."),
}
_SWITCH: Keys = {
    "switch": (SCALAR, "The expression that decides."),
    "cases": (map_of(TEXT), "The type for each value."),
    "default": (TEXT, "The type for any other value."),
    "about": (TEXT, "What the value is, for messages."),
}
_RULE: Keys = {
    "name": (NAME, "Its name in findings."),
    "check": (SCALAR, "An expression that must hold."),
    "in_words": (TEXT, "How the reference says what must hold."),
    "message": (TEXT, "The message when it does not."),
    "shows": (map_of(SCALAR), "The value for each name in braces in the message."),
    "at": (TEXT, "The field to blame."),
    "severity": _SEVERITY,
    "affects_reading": _AFFECTS_READING,
}
_PARAMETER_TYPE = either(words(["int"]), list_of(TEXT, 1))
_PARAMETER: Keys = {
    "type": (_PARAMETER_TYPE, "int, [int] or [BLOCK]."),
    "example": (list_of(INTEGER), "Values for strategies."),
}
_PARAMETERS = map_of(either(_PARAMETER_TYPE, mapping(loader.PARAMETER_KEYS, _PARAMETER, ["type"])))
_BLOCK: Keys = {
    "fields": (_FIELDS, "In the order of the bytes."),
    "replace": (map_of(_FIELDS), "With `extends`: fields to put in the place of inherited ones."),
    "size": (SCALAR, "What the fields add up to, or an expression that bounds the block."),
    "head": (INTEGER, "What the leading fields of fixed size add up to."),
    "params": (_PARAMETERS, "Values that the parent gives."),
    "may_end_before": (TEXT, "From this field on, those that do not fit are absent."),
    "rules": (
        list_of(mapping(loader.RULE_KEYS, _RULE, ["name", "check", "message"])),
        "For validate.",
    ),
    "example": (mapping(loader.BLOCK_EXAMPLE_KEYS, _EXAMPLE), "Hints for strategies."),
}
# YAML 1.1 tools take the names `on`, `off`, `yes` and `no` for booleans.
_MEMBER_NAME: Shape = {"type": ["string", "boolean"]}
_MEMBER = mapping(
    loader.MEMBER_KEYS,
    {"name": (_MEMBER_NAME, "The value's name."), "means": (TEXT, "What a volume calls it.")},
    ["name"],
)
_ENUM: Keys = {
    "values": (map_of(either(_MEMBER_NAME, _MEMBER)), "The name of each number."),
    "open": (BOOLEAN, "An unknown value is only a warning."),
}
_FUNCTION: Keys = {"params": (_PARAMETERS, "Its parameters."), "value": (SCALAR, "An expression.")}
_OPTION: Keys = {"one_of": (list_of(SCALAR), "Its values; the first is the default.")}
_FILE: Keys = {
    "name": (NAME, "The name of the format and of its package."),
    "extends": (TEXT, "A shipped spec, or a file beside this one, that this one amends."),
    "uses": (list_of(TEXT), "Files whose definitions join this one's."),
    "endian": (either(_ORDER, list_of(_ORDER)), "The byte order, or both if the data chooses."),
    "encodings": (list_of(TEXT), "Encodings to try on text; the first is written."),
    "root": (ref("type"), "The block or choice of a whole file."),
    "recognised_by": (SCALAR, "A condition that recognises a file."),
    "blocks": (map_of(mapping((*loader.BLOCK_KEYS, "replace"), _BLOCK)), "Records, by name."),
    "choices": (map_of(ref("switch")), "Named switches."),
    "parts": (map_of(_FIELDS), "Lists of fields, for `include`."),
    "enums": (map_of(mapping(loader.ENUM_KEYS, _ENUM)), "Names for coded values and bits."),
    "functions": (
        map_of(mapping(loader.FUNCTION_KEYS, _FUNCTION, ["value"])),
        "Named expressions.",
    ),
    "constants": (map_of(INTEGER), "Named whole numbers."),
    "options": (map_of(mapping(loader.OPTION_KEYS, _OPTION, ["one_of"])), "The caller's choices."),
}


def definitions() -> dict[str, Shape]:
    numbers = [name + order for name in NUMBER_NAMES for order in ("", "le", "be")]
    field = mapping([*sorted(fields.ALL_KEYS), "include"], _FIELD)
    shapes = [{"required": ["name", shape]} for shape in fields.SHAPES]
    return {
        "binary": mapping(files.FILE_KEYS, _FILE, ["language", "kind", "name"]),
        "field": field | {"oneOf": [*shapes, {"required": ["include"]}]},
        "switch": mapping(loader.SWITCH_KEYS, _SWITCH),
        "type": either(words([*numbers, "text", "bytes", "char"]), TEXT, ref("switch")),
    }
