"""A long text is shown and compared by its lines."""

import json

import pytest
from commands import run

SPEC = """
language: 1
kind: binary
name: worded
endian: big
root: file
blocks:
  file:
    fields: [{name: key, type: u16}, {name: words, type: text, size: rest}]
"""
LINES = [f"<ray number='{number:03}'/>\r\n" for number in range(300)]
WIDTH = len(LINES[0])


@pytest.fixture
def command(tmp_path):
    (spec := tmp_path / "worded.yaml").write_text(SPEC)

    def call(name, *texts, more=(), status=0):
        paths = [tmp_path / str(index) for index in range(len(texts))]
        for path, text in zip(paths, texts, strict=True):
            path.write_bytes(b"\0\0" + "".join(text).encode())
        return run(name, "--spec", spec, *paths, *more, status=status)

    return call


def differences(command, left, right):
    report = json.loads(command("diff", left, right, more=["--json", "--limit", 0], status=1))
    return [tuple(row.values()) for row in report["differences"]]


@pytest.mark.parametrize(
    ("count", "more", "shown"),
    [(300, [], 16), (300, ["words"], 16), (300, ["--all"], 300), (99, ["words"], 99)],
)
def test_dump_shortens_many_lines(command, count, more, shown):
    output = command("dump", LINES[:count], more=more)
    assert f"words  {count} lines" in output
    assert sum("<ray" in row for row in output.splitlines()) == shown
    assert f"{shown}: {LINES[shown - 1]!r}" in output
    assert (f"{count - shown} more" in output) == (shown < count)


def test_dump_shortens_one_long_line(command):
    for more in [], ["--hex"]:
        output = command("dump", "x" * 5000, more=more)
        assert "(5000 characters)" in output and len(output) < 600
    assert "x" * 5000 in command("dump", "x" * 5000, more=["--all"])


def test_diff_names_each_line_that_differs(command):
    edited = ["new\n", *LINES[:100], "changed\n", *LINES[101:299]]
    assert differences(command, LINES, edited) == [
        ("words", "absent", r"'new\n' (line 1)", None, 2),
        (
            "words",
            f"{LINES[100]!r} (line 101)",
            r"'changed\n' (line 102)",
            2 + 100 * WIDTH,
            6 + 100 * WIDTH,
        ),
        ("words", f"{LINES[299]!r} (line 300)", "absent", 2 + 299 * WIDTH, None),
    ]


def test_diff_shows_the_part_of_a_long_line_that_differs(command):
    ((_, left, right, *_),) = differences(
        command, *(f"{'x' * 900}{own}{'y' * 900}" for own in "AB")
    )
    assert "xAy" in left and "xBy" in right and len(left) < 200


def test_diff_finds_other_bytes_behind_the_same_text(command):
    ((_, _, right, *_),) = differences(command, [*LINES, "\0a"], [*LINES, "\0b"])
    assert "other bytes" in right
