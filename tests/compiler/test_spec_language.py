"""The language as a user meets it: its schema, `spec check`, and specs unlike the shipped ones."""

import json
import os
import re
import subprocess
import sys
from pathlib import Path

import jsonschema
import pytest
import yaml
from commands import run

import radarcodec as rc
from radarcodec_tools.compiler.spec.shipped import shipped_specs
from radarcodec_tools.compiler.spec.yaml_nodes import load_yaml

ROOT = Path(__file__).parents[2]
OWN = sorted((ROOT / "tests/support/own_specs").glob("*.yaml"))
SHIPPED = [p for p in sorted(shipped_specs().rglob("*.yaml")) if p.stem != "quantities"]
SCHEMA = json.loads((ROOT / "generated" / "spec.schema.json").read_text())


def as_json(node):
    """As an editor reads it, which is by YAML 1.2 and with every key as text."""
    if node.is_mapping:
        return {str(key.value): as_json(value) for key, value in node.pairs()}
    return [as_json(item) for item in node.value] if isinstance(node.value, list) else node.value


def schema_errors(path):
    return [
        e.message for e in jsonschema.Draft7Validator(SCHEMA).iter_errors(as_json(load_yaml(path)))
    ]


def test_the_schema_is_valid_and_is_the_one_printed():
    jsonschema.Draft7Validator.check_schema(SCHEMA)
    assert json.loads(run("spec", "schema")) == SCHEMA


@pytest.mark.parametrize("path", SHIPPED + OWN, ids=lambda path: path.stem)
def test_the_schema_accepts_every_spec(path):
    assert schema_errors(path) == []


@pytest.mark.parametrize(
    ("spec", "old", "new", "line"),
    [
        ("minimal", "size: rest", "sise: rest", 9),
        ("minimal", "endian: little", "endian: middle", 4),
        ("minimal", "array: f32", "array: f32, type: u8", 9),
        ("minimal", "name: values", "name: Values", 9),
        ("station", "container: netcdf", "container: zarr", 5),
        ("station", "type: f64", "type: double", 14),
        ("station", "valid: [0, 100]", "valid: [0]", 19),
    ],
)
def test_the_schema_and_the_checker_refuse_the_same_mistake(tmp_path, spec, old, new, line):
    path = tmp_path / "bad.yaml"
    path.write_text(OWN[0].with_stem(spec).read_text().replace(old, new))
    assert schema_errors(path)
    assert f"bad.yaml:{line}: " in run("spec", "check", path, status=1)


def test_check_goes_through_all_specs(tmp_path):
    assert run("spec", "check", "uf", OWN[0]).count(": ok") == 2
    output = run("spec", "check", tmp_path / "none.yaml", "uf", "--json", status=2)
    assert [
        report["ok"] for report in json.loads(output[output.index("[") : output.rindex("]") + 1])
    ] == [False, True]


def keys_in(shape):
    if isinstance(shape, list):
        return {key for inner in shape for key in keys_in(inner)}
    if not isinstance(shape, dict):
        return set()
    return {*shape.get("properties", ()), *keys_in(list(shape.values()))}


@pytest.mark.parametrize(
    ("page", "parts"),
    [("binary-specs.md", ["binary", "field", "switch"]), ("tree-specs.md", ["tree", "layout"])],
)
def test_the_language_reference_names_every_key(page, parts):
    quoted = " ".join(re.findall(r"`([^`\n]+)`", (ROOT / "docs/specs" / page).read_text()))
    keys = keys_in([SCHEMA["definitions"][part] for part in parts])
    assert keys - set(re.findall(r"\w+", quoted)) == set()


def test_unlike_specs_pass_their_generated_tests(tmp_path):
    # The extensions would repeat the shipped formats' own tests.
    specs = [path for path in OWN if "extends" not in yaml.safe_load(path.read_text())]
    run("generate", *specs, "-o", tmp_path)
    conftest = tmp_path / "tests" / "conftest.py"
    conftest.write_text(conftest.read_text().replace("max_examples=25", "max_examples=8"))
    environment = {**os.environ, "HYPOTHESIS_PROFILE": "seeded"}
    command = [sys.executable, "-m", "pytest", "-q", "-x", "--tb=short", "tests"]
    result = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, text=True)
    assert result.returncode == 0, result.stdout
    assert int(re.search(r"(\d+) passed", result.stdout)[1]) > 40
    assert all((tmp_path / "reference" / f"{path.stem}.md").exists() for path in specs)


def test_the_length_of_an_absent_field_is_kept():
    content = b"\2\x08\0" + bytes(8) + b"\0\x80"
    document = rc.open(content, spec=OWN[0].with_stem("versions"))
    assert (document.root.note, document.root.note_size) == (None, 0x80)
    assert document.to_bytes(rebuild=True) == content


@pytest.mark.parametrize("unit", [b"ANT ", b"ANT\0"])
def test_a_scan_compares_text_without_its_padding_or_junk(unit):
    message = b"\xa5\x5a\0\x0f\0\1" + unit + b"\0\7AB\0x" + bytes(20)
    root = rc.open(message * 2, spec=OWN[0].with_stem("messages")).root
    assert [(m.body.unit, m.body.tilt, m.body.maker) for m in root.messages] == [
        ("ANT", 7, "AB")
    ] * 2


def test_a_record_of_fixed_size_is_padded_and_never_overflows():
    records = rc.load_spec(OWN[0].with_stem("fixed_records")).records
    header = records.Header(version=1, corners=[records.Point()] * 2, others=[records.Point()] * 2)
    root = records.File(header=header, records=[records.Record(samples=[7] * 3)])
    content = rc.new(root).to_bytes()
    assert content[96:] == (bytes(9) + b"\3" + b"\7\0" * 3).ljust(64, b"\0")
    root.records[0].samples = [7] * 28
    with pytest.raises(rc.RadarCodecError, match=r"records\[0\]: expected a size of 64"):
        rc.new(root).to_bytes()
