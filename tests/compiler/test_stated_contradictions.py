"""The keys `possible` and `shows` in a user's spec."""

import struct

import pytest

import radarcodec as rc

SPEC = """
language: 1
kind: binary
name: {name}
endian: little
root: log
blocks:
  log:
    fields:
      - {{name: period, type: u16, unit: {unit}, possible: {setting}}}
      - {{name: levels, array: u8, size: rest}}
    rules:
      - {{name: low, check: "[level < 9 for level in levels]", message: "{{level}} is high"{shows}}}
"""


def messages(tmp_path, name, unit="ms", setting="prt", shows=", shows: {level: levels}"):
    spec = tmp_path / f"{name}.yaml"
    spec.write_text(SPEC.format(name=name, unit=unit, setting=setting, shows=shows))
    return [f.message for f in rc.open(struct.pack("<H3B", 501, 1, 20, 30), spec=spec).validate()]


def test_limits_are_in_the_unit_of_the_field_and_the_first_failure_is_shown(tmp_path):
    impossible = "501 ms is physically impossible; it can only be from 0.0001 to 500 ms"
    assert messages(tmp_path, "shown") == [impossible, "20 is high"]


def test_without_shows_braces_are_plain_text(tmp_path):
    assert messages(tmp_path, "plain", unit="us", shows="") == ["{level} is high"]


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"unit": "dB"}, "does not convert to 'dB'"),
        ({"setting": "prtt"}, "prtt"),
        ({"shows": ", shows: {height: levels}"}, "'height' must be both here and"),
    ],
)
def test_a_mistake_is_named(tmp_path, change, words):
    with pytest.raises(rc.RadarCodecError, match=words):
        messages(tmp_path, "mistaken", **change)
