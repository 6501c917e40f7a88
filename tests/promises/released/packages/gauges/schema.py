# Generated from the gauges spec by `radarcodec generate`. Do not edit.
# isort: skip_file
"""What Rain gauges demands, as data."""

from __future__ import annotations

from radarcodec.runtime.tree.schema import (
    ALWAYS,
    AttributeStorage,
    Enum,
    Format,
    Formula,
    Item,
    Layout,
    PackingRule,
    Rule,
    Schema,
    Term,
)

# ruff: noqa: B023, C419, E501, E713, PIE807, RUF005, RUF060, RUF100, SIM201
SCHEMA = Schema(
    name="gauges",
    title="Rain gauges",
    container="hdf5",
    versions=("1", "2"),
    default_version="2",
    root="file",
    layouts={
        "file": Layout(
            name="file",
            items=(
                Item(
                    "attribute",
                    "format",
                    "format",
                    types=("text",),
                    equals=Formula("spec_version", lambda s: s.spec_version()),
                ),
                Item("attribute", "network", "network", required=ALWAYS, types=("text",)),
                Item("attribute", "day", "day", aliases=("date",), types=("text",), format="day"),
                Item("attribute", "checked", "checked", types=("bool",)),
                Item("group", "how", "how", layout="how", inherits=True),
                Item("group", "owner", "owner", layout="owner"),
                Item("group", "gauge{n}", "gauges", layout="gauge", required=ALWAYS),
            ),
        ),
        "how": Layout(
            name="how",
            items=(
                Item(
                    "attribute",
                    "height",
                    "height",
                    types=("f64",),
                    unit="m",
                    low=Formula("0", lambda s: 0),
                    high=Formula("9000", lambda s: 9000),
                ),
            ),
        ),
        "owner": Layout(
            name="owner",
            items=(Item("attribute", "people", "people", types=("sequence",)),),
            closed=True,
        ),
        "gauge": Layout(
            name="gauge",
            items=(
                Item("attribute", "kind", "kind", required=ALWAYS, types=("text",), enum="kind"),
                Item(
                    "attribute",
                    "count",
                    "count",
                    required=ALWAYS,
                    types=("i64",),
                    low=Formula("1", lambda s: 1),
                    default=Formula("shape(rain)[0]", lambda s: s.shape(s.find("rain"))[0]),
                    example=Formula("3", lambda s: 3),
                ),
                Item("group", "how", "how", layout="how", inherits=True),
                Item(
                    "variable",
                    "rain",
                    "rain",
                    layout="series",
                    required=ALWAYS,
                    types=("u16",),
                    shapes=(Formula("[count]", lambda s: [s.find("count")]),),
                ),
            ),
        ),
        "series": Layout(
            name="series",
            items=(
                Item(
                    "attribute",
                    "step",
                    "step",
                    required=ALWAYS,
                    types=("f64",),
                    unit="mm",
                    example=Formula("0.5", lambda s: 0.5),
                    before=(
                        (
                            ("1",),
                            Item(
                                "attribute",
                                "step",
                                "step",
                                required=ALWAYS,
                                types=("f64",),
                                unit="cm",
                                example=Formula("0.5", lambda s: 0.5),
                            ),
                        ),
                    ),
                ),
            ),
            rules=(
                Rule(
                    name="positive",
                    check=Formula("step > 0", lambda s: s.find("step") > 0),
                    message="the step must be positive",
                    broken_by=(("step", Formula("0.0", lambda s: 0.0)),),
                ),
            ),
            of_variable=True,
            packing=PackingRule(
                scale=Formula("step", lambda s: s.find("step")),
                offset=Formula("0", lambda s: 0),
                special=(("missing", Formula("65535", lambda s: 65535)),),
            ),
        ),
    },
    recognised_by=Formula("has(network)", lambda s: s.has(lambda s: s.find("network"))),
    version_of=Formula("format", lambda s: s.find("format")),
    booleans=("True", "False"),
    enums={
        "kind": Enum(
            terms={"bucket": Term("It tips."), "scale": Term("It weighs.", versions=("2",))}
        )
    },
    formats={"day": Format(pattern="\\d{8}", example="20240501", doc="A date.", calendar="%Y%m%d")},
    attribute_storage=AttributeStorage(
        integer="i64",
        real="f64",
        padding="nullterm",
        most_dimensions=2,
        source="Table 1",
    ),
)
