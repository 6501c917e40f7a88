"""Conditions in plain words, and what the specs say for the reference alone."""

import ast
import re
from functools import cache
from pathlib import Path

import pytest
from commands import run
from every_file import KINDS

import radarcodec as rc
from radarcodec.runtime.binary.records import Record, fields_of, is_list
from radarcodec_tools.compiler.reference.binary_conditions import BinaryWords
from radarcodec_tools.compiler.reference.page import plain
from radarcodec_tools.compiler.reference.tree_conditions import TESTS, TreeWords, Vocabulary
from radarcodec_tools.compiler.spec.binary.loader import load_spec
from radarcodec_tools.compiler.spec.expression import parse_expression
from radarcodec_tools.compiler.spec.locating import shipped_formats
from radarcodec_tools.compiler.spec.tree.formulas import FUNCTIONS
from radarcodec_tools.compiler.spec.tree.loader import load_schema
from radarcodec_tools.compiler.spec.tree.sources import Sources
from radarcodec_tools.compiler.spec.yaml_nodes import load_yaml

ROOT = Path(__file__).parents[2]
TREE = """\
language: 1
kind: tree
name: gauge
title: Rain gauge
container: hdf5
versions: ["1", "2"]
root: file
recognised_by: has(station)
define:
  wet: [rain, hail]
  is_wet: kind in wet
  is_heated: has(heater.power)
in_words:
  is_heated: [the gauge is heated, the gauge is cold]
layouts:
  file:
    attributes:
      - {name: station, type: text}
      - {name: kind, type: text}
      - {name: melt-rate, as: melt, type: f64, required: is_wet and not is_heated}
    groups:
      - {name: heater, layout: heater}
      - {name: "day{n}", as: days, layout: heater}
    rules:
      - {name: named, check: "station[:2] != kind", in_words: the `station` has a name of its own,
         message: it has none, broken_by: {station: kind}}
  heater:
    attributes: [{name: power, type: f64}]
"""
BINARY = """\
language: 1
kind: binary
name: probe
endian: big
root: file
functions:
  is_small: {params: {size: int}, value: size < 9}
  is_odd: {params: {size: int}, value: size % 2 == 1}
in_words:
  is_odd: "{size} is odd"
enums:
  mode: {values: {1: ppi, 2: rhi}}
blocks:
  file:
    fields:
      - {name: flags, type: u8}
      - {name: mode, type: u8, enum: mode}
      - {name: level, type: u8, if: flags & 0x10 != 0 and is_odd(mode)}
"""
# A test, a comparison, a choice or a comprehension.
CODE = re.compile(r"`.*(\b(any|all|first|has|among|close)\(|[=!<>]=| [<>] | (if|not|for) |in \[)")


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    made = tmp_path_factory.mktemp("specs")
    (made / "gauge.yaml").write_text(TREE)
    (made / "probe.yaml").write_text(BINARY)
    return made


def shown(what):
    return " ".join(run("spec", "show", what).split())


@pytest.mark.parametrize(
    ("expression", "words"),
    [
        ("not has(station) or melt >= 2", "station is absent or melt-rate is at least 2"),
        ("not (is_wet or melt > 0)", 'kind is not "rain" or "hail", and melt-rate is not above 0'),
        (
            "is_heated and (melt < 1 or melt > 9)",
            "the gauge is heated, and either melt-rate is below 1 or melt-rate is above 9",
        ),
        (
            "(melt < 1 or melt > 9) and not is_heated",
            "(melt-rate is below 1 or melt-rate is above 9), and the gauge is cold",
        ),
        (
            "melt < 1 or is_heated and melt > 9",
            "melt-rate is below 1; or the gauge is heated and melt-rate is above 9",
        ),
        (
            "any([day.power > 5 for day in days])",
            "for some day in day{n}, the day's power is above 5",
        ),
        (
            "not any([has(day.power) for day in days])",
            "for every day in day{n}, the day's power is absent",
        ),
        ("first(station, '')[:2] == 'SE'", 'station starts with "SE"'),
        ("not 0 <= heater.power <= 9", "heater/power is outside 0 to 9"),
        (
            "(is_heated or melt < 1) and (is_heated or has(kind))",
            "the gauge is heated; or melt-rate is below 1 and kind is present",
        ),
        ("not spec_version >= '2'", "the version is before 2"),
        (
            "close(melt, (heater.power + 1) / 2, 0.5)",
            "melt-rate is within 0.5 of ((heater/power plus 1) divided by 2)",
        ),
        (
            "melt > 0 if is_heated else melt == 0",
            "if the gauge is heated, then melt-rate is above 0; otherwise melt-rate is 0",
        ),
    ],
)
def test_a_condition_of_a_tree(folder, expression, words):
    schema = load_schema(folder / "gauge.yaml")
    vocabulary = Vocabulary(schema, Sources(folder / "gauge.yaml"))
    assert plain(vocabulary.within(schema.layouts["file"]).condition(expression)) == words


@pytest.mark.parametrize(
    ("expression", "words"),
    [
        ("flags & 4 == 0", "bit 2 of flags is clear"),
        ("mode not in [1, 2]", "mode is not 1 (ppi) or 2 (rhi)"),
        ("peek(u16, level + 2) == 0xFF", "the u16 at +(level + 2) is 0xFF"),
        (
            "peek(char2, 0) == 'UF' and remaining > 0",
            'the next 2-byte text is "UF" and any bytes are left',
        ),
        ("not is_small(flags)", "the test is_small fails for flags"),
        ("not is_odd(flags)", "it is not so that flags is odd"),
        ("0 < level * 2 <= flags", "level * 2 is above 0 but at most flags"),
    ],
)
def test_a_condition_of_bytes(folder, expression, words):
    spec = load_spec(folder / "probe.yaml")
    assert plain(BinaryWords(spec, spec.blocks["file"]).condition(expression)) == words


def test_the_terminal_has_the_words_of_a_users_spec(folder):
    gauge = shown(folder / "gauge.yaml")
    assert 'required if kind is "rain" or "hail", and the gauge is cold' in gauge
    assert "the gauge is heated heater/power is present" in gauge
    assert "named (error): The station has a name of its own." in gauge
    assert "only if bit 4 of flags is set and mode is odd." in shown(f"{folder}/probe.yaml.level")


def test_words_are_not_inherited_by_what_an_extension_states_anew(folder):
    (path := folder / "solar.yaml").write_text("""\
language: 1
kind: tree
name: solar
title: Solar gauge
extends: gauge
define: {is_heated: "kind == 'solar'"}
layouts: {file: {rules: [{name: named, check: has(station)}]}}
""")
    solar = shown(path)
    assert 'and kind is not "solar"' in solar and "named (error): station is present." in solar


@pytest.mark.parametrize(
    ("wrong", "message"),
    [
        ("is_odd: [a, b, c]", "a list of them and of their opposite"),
        ("flags ==: set", "cannot read the expression"),
        ("recognised_by: it is one", "no 'recognised_by' to put in words"),
    ],
)
def test_a_mistake_in_the_words_has_its_line(tmp_path, wrong, message):
    (path := tmp_path / "probe.yaml").write_text(BINARY.replace('is_odd: "{size} is odd"', wrong))
    output = " ".join(run("spec", "check", path, status=1).split())
    assert message in output and "probe.yaml:10" in output.replace(" ", "")


def test_every_function_of_a_tree_has_words():
    assert FUNCTIONS.keys() - {*TESTS, *TreeWords.VALUES} == {"all", "any", "among", "first"}


@pytest.mark.parametrize("format", shipped_formats())
def test_no_shipped_page_has_a_condition_as_code(format):
    page = (ROOT / "generated" / "reference" / f"{format}.md").read_text()
    spans = re.findall(r"`[^`\n]*`", re.sub(r"(?s)```.*?```", "", page))
    assert spans and [own for own in spans if CODE.match(own)] == []


def expressions_in(node):
    if isinstance(node.value, list | dict):
        inner = (
            node.value
            if isinstance(node.value, list)
            else [v for k, v in node.pairs() if k.value != "in_words"]
        )
        for own in inner:
            yield from expressions_in(own)
    elif isinstance(node.value, str) and re.search(r"[\w(]", node.value):
        try:
            yield from map(ast.unparse, ast.walk(parse_expression(node).tree))
        except rc.RadarCodecError:
            return


def test_the_shipped_words_are_for_expressions_that_the_specs_still_have():
    files = [load_yaml(path) for path in sorted((ROOT / "specs").rglob("*.yaml"))]
    used = {own for file in files for own in expressions_in(file)}
    tables = (table for file in files for key, table in file.pairs() if key.value == "in_words")
    keys = {str(parse_expression(key)) for table in tables for key, _ in table.pairs()}
    assert keys - used == {"recognised_by", "version_of"}


@cache
def spec_of(format):
    return load_spec(shipped_formats()[format])


def records_in(value):
    if isinstance(value, Record):
        yield value
        value = [inner for _, inner in fields_of(value)]
    for inner in value if is_list(value) else ():
        yield from records_in(inner)


def setting(content, key):
    volume = rc.open(content).volume()
    owners = [volume, *volume.sweeps]
    return repr([getattr(own, key.removeprefix("sweep_"), own.metadata.get(key)) for own in owners])


@pytest.mark.parametrize(
    "format", ["wsr98d", "uf", "chill", "nexrad", "cinrad", "iris", "dorade", "chl"]
)
def test_a_number_that_is_said_to_give_a_setting_does(format):
    content, tried, idle = next(own for own in KINDS if own.format == format).make(), set(), set()
    rules = type(rc.open(content))._rules()
    for kind in {type(record) for record in records_in(rc.open(content).root)}:
        block = spec_of(format).blocks[rules[kind].name]
        for member in (own for own in block.fields if own.gives and not own.enum):
            document = rc.open(content)
            records = [own for own in records_in(document.root) if type(own) is kind]
            if isinstance(getattr(records[0], member.name), int | float):
                for record in records:
                    setattr(record, member.name, max(getattr(record, member.name), 0) + 3)
                tried.add(member.gives)
                if setting(document.to_bytes(), member.gives) == setting(content, member.gives):
                    idle.add(f"{block.name}.{member.name}")
    # These radials lie in a sector of the Doppler PRFs.
    assert len(tried) > 2 and idle <= {"cut.surveillance_pulses"}
