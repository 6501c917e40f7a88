# Generated from the odim spec by `radarcodec generate`. Do not edit.
"""What ODIM_H5 demands, as data."""

from __future__ import annotations

from radarcodec.runtime.for_tree import (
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
    name="odim",
    title="ODIM_H5",
    container="hdf5",
    versions=("2.0", "2.1", "2.2", "2.3", "2.4", "2.4.1"),
    default_version="2.4",
    root="file",
    layouts={
        "file": Layout(
            name="file",
            items=(
                Item(
                    "attribute",
                    "Conventions",
                    "Conventions",
                    doc="The information model and its version.",
                    source="section 4.1",
                    required=ALWAYS,
                    types=("text",),
                    equals=Formula(
                        "'ODIM_H5/V2_' + spec_version[2]",
                        lambda s: "ODIM_H5/V2_" + s.spec_version()[2],
                    ),
                    affects_reading=True,
                ),
                Item(
                    "group",
                    "what",
                    "what",
                    doc="What the file holds and when it is valid.",
                    source="section 2",
                    layout="what",
                    inherits=True,
                    required=ALWAYS,
                ),
                Item(
                    "group",
                    "where",
                    "where",
                    doc="Geometry that all datasets share.",
                    source="section 2",
                    layout="where",
                    inherits=True,
                ),
                Item(
                    "group",
                    "dataset{n}",
                    "datasets",
                    doc="One scan, image, cross-section or profile each.",
                    source="section 5",
                    layout="dataset",
                    required=ALWAYS,
                    example=Formula(
                        "2 if what.object == 'PVOL' else 1",
                        lambda s: 2 if (s.find("what", "object") == "PVOL") else 1,
                    ),
                    affects_reading=True,
                ),
                Item(
                    "group",
                    "how",
                    "how",
                    doc="Instrument and processing details that all datasets share.",
                    source="section 2",
                    layout="how",
                    inherits=True,
                ),
            ),
            rules=(
                Rule(
                    name="source_identifier",
                    check=Formula(
                        "all([listed(key, 'identifier') for key in identifiers])",
                        lambda s: s.all(
                            [
                                s.listed(each_key, "identifier")
                                for each_key in [
                                    s.split(each_pair, ":")[0]
                                    for each_pair in s.split(s.find("what", "source"), ",;")
                                    if (":" in each_pair)
                                ]
                            ]
                        ),
                    ),
                    message="an identifier is not one of Table 3",
                    broken_by=(
                        (
                            "what.source",
                            Formula(
                                "what.source + ',XYZ:1'",
                                lambda s: s.find("what", "source") + ",XYZ:1",
                            ),
                        ),
                    ),
                    at="what.source",
                    severity="warning",
                    source="Table 3",
                ),
                Rule(
                    name="source_station",
                    check=Formula(
                        "any([key in identifiers for key in ['WMO', 'RAD', 'ORG', 'CTY']])",
                        lambda s: s.any(
                            [
                                each_key in [
                                    s.split(each_pair, ":")[0]
                                    for each_pair in s.split(s.find("what", "source"), ",;")
                                    if (":" in each_pair)
                                ]
                                for each_key in ["WMO", "RAD", "ORG", "CTY"]
                            ]
                        ),
                    ),
                    message="it needs one of the identifiers WMO, RAD, ORG and CTY",
                    broken_by=(("what.source", Formula("'PLC:Kiruna'", lambda s: "PLC:Kiruna")),),
                    at="what.source",
                    source="Table 3",
                    versions=("2.0",),
                ),
                Rule(
                    name="source_site",
                    check=Formula(
                        "any([key in identifiers for key in ['NOD', 'WMO', 'RAD', 'ORG', 'CTY']])",
                        lambda s: s.any(
                            [
                                each_key in [
                                    s.split(each_pair, ":")[0]
                                    for each_pair in s.split(s.find("what", "source"), ",;")
                                    if (":" in each_pair)
                                ]
                                for each_key in ["NOD", "WMO", "RAD", "ORG", "CTY"]
                            ]
                        ),
                    ),
                    message="it needs one of the identifiers NOD, WMO, RAD, ORG and CTY",
                    broken_by=(("what.source", Formula("'PLC:Kiruna'", lambda s: "PLC:Kiruna")),),
                    at="what.source",
                    source="Table 3",
                    versions=("2.1", "2.2"),
                ),
                Rule(
                    name="source_any",
                    check=Formula(
                        "any([listed(key, 'identifier') for key in identifiers])",
                        lambda s: s.any(
                            [
                                s.listed(each_key, "identifier")
                                for each_key in [
                                    s.split(each_pair, ":")[0]
                                    for each_pair in s.split(s.find("what", "source"), ",;")
                                    if (":" in each_pair)
                                ]
                            ]
                        ),
                    ),
                    message="it needs at least one identifier, such as NOD",
                    broken_by=(("what.source", Formula("'XYZ:1'", lambda s: "XYZ:1")),),
                    at="what.source",
                    source="Table 1",
                    versions=("2.3",),
                ),
                Rule(
                    name="source_node",
                    check=Formula(
                        "'NOD' in identifiers",
                        lambda s: "NOD" in [
                            s.split(each_pair, ":")[0]
                            for each_pair in s.split(s.find("what", "source"), ",;")
                            if (":" in each_pair)
                        ],
                    ),
                    message="data from one site needs the identifier NOD",
                    broken_by=(("what.source", Formula("'PLC:Kiruna'", lambda s: "PLC:Kiruna")),),
                    when=Formula(
                        "what.object != 'COMP'",
                        lambda s: s.find("what", "object") != "COMP",
                    ),
                    at="what.source",
                    source="Table 1",
                    versions=("2.4", "2.4.1"),
                ),
                Rule(
                    name="source_centre",
                    check=Formula(
                        "'ORG' in identifiers",
                        lambda s: "ORG" in [
                            s.split(each_pair, ":")[0]
                            for each_pair in s.split(s.find("what", "source"), ",;")
                            if (":" in each_pair)
                        ],
                    ),
                    message="a composite needs the identifier ORG",
                    broken_by=(("what.source", Formula("'PLC:Kiruna'", lambda s: "PLC:Kiruna")),),
                    when=Formula(
                        "what.object == 'COMP'",
                        lambda s: s.find("what", "object") == "COMP",
                    ),
                    at="what.source",
                    source="Table 1",
                    versions=("2.4", "2.4.1"),
                ),
                Rule(
                    name="node_name",
                    check=Formula(
                        (
                            "all([matches(pair[4:], 'node') for pair in split(what.source, ',;') "
                            "if pair[:4] == 'NOD:'])"
                        ),
                        lambda s: s.all(
                            [
                                s.matches(each_pair[4:], "node")
                                for each_pair in s.split(s.find("what", "source"), ",;")
                                if (each_pair[:4] == "NOD:")
                            ]
                        ),
                    ),
                    message="a node is named in ASCII, with two letters for its country first",
                    broken_by=(
                        ("what.source", Formula("'NOD:Lule\xe5'", lambda s: "NOD:Lule\xe5")),
                    ),
                    at="what.source",
                    severity="warning",
                    source="Table 9",
                    versions=("2.1", "2.2", "2.3", "2.4", "2.4.1"),
                ),
                Rule(
                    name="single_scan",
                    check=Formula(
                        "len(datasets) != 1",
                        lambda s: s.len(s.value(s.find("datasets"))) != 1,
                    ),
                    message="a file with one scan is a SCAN, not a PVOL",
                    broken_by=(
                        (
                            "datasets",
                            Formula("datasets[:1]", lambda s: s.value(s.find("datasets"))[:1]),
                        ),
                    ),
                    when=Formula(
                        "what.object == 'PVOL'",
                        lambda s: s.find("what", "object") == "PVOL",
                    ),
                    at="what.object",
                    source="section 4.2",
                    versions=("2.2", "2.3", "2.4", "2.4.1"),
                    affects_reading=False,
                ),
                Rule(
                    name="elevation_order",
                    check=Formula(
                        "steps([scan.where.elangle for scan in datasets]) >= 0",
                        lambda s: s.steps(
                            [
                                s.inside(each_scan, "where", "elangle")
                                for each_scan in s.value(s.find("datasets"))
                            ]
                        ) >= 0,
                    ),
                    message="the datasets are not numbered from the lowest elevation up",
                    broken_by=(("datasets.where.elangle", Formula("90.0", lambda s: 90.0)),),
                    when=Formula(
                        "what.object == 'PVOL'",
                        lambda s: s.find("what", "object") == "PVOL",
                    ),
                    severity="info",
                    source="section 5",
                    versions=("2.0", "2.1"),
                ),
                Rule(
                    name="acquisition_order",
                    check=Formula(
                        (
                            "steps([number(scan.what.startdate + scan.what.starttime) for scan in "
                            "datasets]) >= 0"
                        ),
                        lambda s: s.steps(
                            [
                                s.number(
                                    s.inside(each_scan, "what", "startdate")
                                    + s.inside(each_scan, "what", "starttime")
                                )
                                for each_scan in s.value(s.find("datasets"))
                            ]
                        ) >= 0,
                    ),
                    message=(
                        "the datasets are not numbered in the order in which they were measured"
                    ),
                    broken_by=(
                        ("datasets.what.starttime", Formula("'080010'", lambda s: "080010")),
                    ),
                    when=Formula(
                        "what.object == 'PVOL'",
                        lambda s: s.find("what", "object") == "PVOL",
                    ),
                    severity="info",
                    source="section 5",
                    versions=("2.2", "2.3", "2.4", "2.4.1"),
                ),
            ),
            doc="An ODIM_H5 file.",
            source="section 2",
            closed=True,
        ),
        "what": Layout(
            name="what",
            items=(
                Item(
                    "attribute",
                    "object",
                    "object",
                    doc="The kind of file.",
                    source="Table 1",
                    home=("file",),
                    required=ALWAYS,
                    types=("text",),
                    enum="object",
                    example=Formula(
                        "pick(['PVOL', 'SCAN']) if pick([false, false, true]) else anything()",
                        lambda s: s.pick(["PVOL", "SCAN"])
                        if s.pick([False, False, True]) else s.anything(),
                    ),
                    affects_reading=True,
                ),
                Item(
                    "attribute",
                    "version",
                    "version",
                    doc="The version; it agrees with /Conventions.",
                    source="Table 1",
                    home=("file",),
                    required=ALWAYS,
                    types=("text",),
                    equals=Formula(
                        "'H5rad ' + spec_version[:3]",
                        lambda s: "H5rad " + s.spec_version()[:3],
                    ),
                    affects_reading=True,
                ),
                Item(
                    "attribute",
                    "date",
                    "date",
                    doc="The nominal date.",
                    source="Table 1",
                    home=("file",),
                    required=ALWAYS,
                    types=("text",),
                    format="date",
                    default=Formula(
                        "datasets[0].what.startdate",
                        lambda s: s.inside(s.value(s.find("datasets"))[0], "what", "startdate"),
                    ),
                    example=Formula("anything()", lambda s: s.anything()),
                ),
                Item(
                    "attribute",
                    "time",
                    "time",
                    doc="The nominal time, in UTC.",
                    source="Table 1",
                    home=("file",),
                    required=ALWAYS,
                    types=("text",),
                    format="time",
                    default=Formula(
                        "datasets[0].what.starttime",
                        lambda s: s.inside(s.value(s.find("datasets"))[0], "what", "starttime"),
                    ),
                    example=Formula("anything()", lambda s: s.anything()),
                ),
                Item(
                    "attribute",
                    "source",
                    "source",
                    doc="Identifiers of the radar or centre.",
                    source="Table 1",
                    home=("file",),
                    required=ALWAYS,
                    types=("text",),
                    format="source",
                    severity="warning",
                ),
                Item(
                    "attribute",
                    "product",
                    "product",
                    doc="The kind of product.",
                    source="Table 13",
                    home=("dataset",),
                    required=ALWAYS,
                    types=("text",),
                    enum="product",
                    default=Formula(
                        (
                            "'SCAN' if what.object in ['PVOL', 'SCAN'] else 'RHI' if what.object "
                            "== 'ELEV' else what.object if what.object in ['RAY', 'AZIM', 'VP', "
                            "'XSEC'] else anything()"
                        ),
                        lambda s: "SCAN"
                        if (s.find("what", "object") in ["PVOL", "SCAN"]) else "RHI"
                        if (s.find("what", "object") == "ELEV") else s.find("what", "object")
                        if (s.find("what", "object") in ["RAY", "AZIM", "VP", "XSEC"])
                        else s.anything(),
                    ),
                    example=Formula(
                        (
                            "pick(['PPI', 'CAPPI', 'VIL', 'MAX', 'RR', 'HSP']) if mapped or "
                            "picture else pick(['XSEC', 'RHI']) if what.object == 'XSEC' and "
                            "has(where.lon) and has(where.lat) else anything()"
                        ),
                        lambda s: s.pick(["PPI", "CAPPI", "VIL", "MAX", "RR", "HSP"])
                        if (
                            (s.find("what", "object") in ["IMAGE", "COMP", "CVOL"])
                            or (s.find("what", "object") == "PIC")
                        )
                        else s.pick(["XSEC", "RHI"])
                        if (
                            (s.find("what", "object") == "XSEC")
                            and s.has(lambda s: s.find("where", "lon"))
                            and s.has(lambda s: s.find("where", "lat"))
                        )
                        else s.anything(),
                    ),
                ),
                Item(
                    "attribute",
                    "prodname",
                    "prodname",
                    doc="A name for a product that is not a scan.",
                    source="Table 13",
                    home=("dataset",),
                    required=Formula(
                        "spec_version >= '2.4' and (rhi or not polar)",
                        lambda s: (s.spec_version() in ["2.4", "2.4.1"])
                        and (
                            (s.first(lambda: s.find("what", "product"), lambda: "") == "RHI")
                            or (
                                not (
                                    s.find("what", "object") in [
                                        "PVOL",
                                        "SCAN",
                                        "RAY",
                                        "AZIM",
                                        "ELEV",
                                    ]
                                )
                            )
                        ),
                    ),
                    versions=("2.3", "2.4", "2.4.1"),
                    types=("text",),
                ),
                Item(
                    "attribute",
                    "prodpar",
                    "prodpar",
                    doc=(
                        "Height in m above the radar for CAPPI and PCAPPI, elevation for PPI, "
                        "threshold in dBZ for ETOP and EBASE, azimuth for RHI, and the bottom and "
                        "top in m for VIL."
                    ),
                    source="Table 15",
                    erratum=(
                        "Since version 2.4 Table 13 calls it a string and Table 15 a number, so "
                        "both are accepted."
                    ),
                    home=("dataset",),
                    required=ALWAYS,
                    when=Formula(
                        "what.product in with_parameter",
                        lambda s: s.find("what", "product") in [
                            "CAPPI",
                            "PCAPPI",
                            "PPI",
                            "ETOP",
                            "EBASE",
                            "RHI",
                            "VIL",
                        ],
                    ),
                    types=("f64", "text"),
                    shapes=(Formula("[]", lambda s: []), Formula("[2]", lambda s: [2])),
                    example=Formula(
                        "[1000.0, 5000.0] if what.product == 'VIL' else 10.0",
                        lambda s: [1000.0, 5000.0]
                        if (s.find("what", "product") == "VIL") else 10.0,
                    ),
                    before=(
                        (
                            ("2.0", "2.1", "2.2"),
                            Item(
                                "attribute",
                                "prodpar",
                                "prodpar",
                                doc=(
                                    "Height in m above the radar for CAPPI and PCAPPI, elevation "
                                    "for PPI, threshold in dBZ for ETOP and EBASE, azimuth for "
                                    "RHI, and the bottom and top in m for VIL."
                                ),
                                source="Table 15",
                                erratum=(
                                    "Since version 2.4 Table 13 calls it a string and Table 15 a "
                                    "number, so both are accepted."
                                ),
                                home=("dataset",),
                                required=Formula(
                                    "what.product in ['CAPPI', 'PPI', 'ETOP', 'VIL']",
                                    lambda s: s.find("what", "product") in [
                                        "CAPPI",
                                        "PPI",
                                        "ETOP",
                                        "VIL",
                                    ],
                                ),
                                when=Formula(
                                    "what.product in with_parameter",
                                    lambda s: s.find("what", "product") in [
                                        "CAPPI",
                                        "PCAPPI",
                                        "PPI",
                                        "ETOP",
                                        "EBASE",
                                        "RHI",
                                        "VIL",
                                    ],
                                ),
                                types=("f64", "text"),
                                shapes=(Formula("[]", lambda s: []), Formula("[2]", lambda s: [2])),
                                example=Formula(
                                    "[1000.0, 5000.0] if what.product == 'VIL' else 10.0",
                                    lambda s: [1000.0, 5000.0]
                                    if (s.find("what", "product") == "VIL") else 10.0,
                                ),
                            ),
                        ),
                        (
                            ("2.0", "2.1", "2.2", "2.3"),
                            Item(
                                "attribute",
                                "prodpar",
                                "prodpar",
                                doc=(
                                    "Height in m above the radar for CAPPI and PCAPPI, elevation "
                                    "for PPI, threshold in dBZ for ETOP and EBASE, azimuth for "
                                    "RHI, and the bottom and top in m for VIL."
                                ),
                                source="Table 15",
                                erratum=(
                                    "Since version 2.4 Table 13 calls it a string and Table 15 a "
                                    "number, so both are accepted."
                                ),
                                home=("dataset",),
                                required=Formula(
                                    "not rhi",
                                    lambda s: not (
                                        s.first(
                                            lambda: s.find("what", "product"),
                                            lambda: "",
                                        ) == "RHI"
                                    ),
                                ),
                                when=Formula(
                                    "what.product in with_parameter",
                                    lambda s: s.find("what", "product") in [
                                        "CAPPI",
                                        "PCAPPI",
                                        "PPI",
                                        "ETOP",
                                        "EBASE",
                                        "RHI",
                                        "VIL",
                                    ],
                                ),
                                types=("f64", "text"),
                                shapes=(Formula("[]", lambda s: []), Formula("[2]", lambda s: [2])),
                                example=Formula(
                                    "[1000.0, 5000.0] if what.product == 'VIL' else 10.0",
                                    lambda s: [1000.0, 5000.0]
                                    if (s.find("what", "product") == "VIL") else 10.0,
                                ),
                            ),
                        ),
                    ),
                ),
                Item(
                    "attribute",
                    "startdate",
                    "startdate",
                    doc="The date on which it starts.",
                    source="Table 13",
                    home=("dataset",),
                    required=ALWAYS,
                    types=("text",),
                    format="date",
                    affects_reading=True,
                ),
                Item(
                    "attribute",
                    "starttime",
                    "starttime",
                    doc="The time at which it starts.",
                    source="Table 13",
                    home=("dataset",),
                    required=ALWAYS,
                    types=("text",),
                    format="time",
                    affects_reading=True,
                ),
                Item(
                    "attribute",
                    "enddate",
                    "enddate",
                    doc="The date on which it ends.",
                    source="Table 13",
                    home=("dataset",),
                    required=ALWAYS,
                    types=("text",),
                    format="date",
                    affects_reading=True,
                ),
                Item(
                    "attribute",
                    "endtime",
                    "endtime",
                    doc="The time at which it ends.",
                    source="Table 13",
                    home=("dataset",),
                    required=ALWAYS,
                    types=("text",),
                    format="time",
                    example=Formula("'080020'", lambda s: "080020"),
                    affects_reading=True,
                ),
                Item(
                    "attribute",
                    "quantity",
                    "quantity",
                    doc="What is measured.",
                    source="Table 13",
                    home=("layer",),
                    required=ALWAYS,
                    when=Formula("not picture", lambda s: not (s.find("what", "object") == "PIC")),
                    types=("text",),
                    enum="quantity",
                    example=Formula(
                        (
                            "anything() if pick([false, false, true]) else pick(['HGHT', 'ff']) if "
                            "profile else pick(['DBZH', 'ZDR', 'RHOHV', 'CLASS', 'KDP'])"
                        ),
                        lambda s: s.anything()
                        if s.pick([False, False, True]) else s.pick(["HGHT", "ff"])
                        if (s.find("what", "object") == "VP")
                        else s.pick(["DBZH", "ZDR", "RHOHV", "CLASS", "KDP"]),
                    ),
                    affects_reading=True,
                ),
                Item(
                    "attribute",
                    "gain",
                    "gain",
                    doc="value = offset + gain * code.",
                    source="Table 13",
                    home=("layer", "quality"),
                    required=ALWAYS,
                    when=Formula("not picture", lambda s: not (s.find("what", "object") == "PIC")),
                    types=("f64",),
                    assumed=1.0,
                    default=Formula("1.0", lambda s: 1.0),
                    example=Formula("1 / 128", lambda s: 1 / 128),
                    before=(
                        (
                            ("2.0", "2.1"),
                            Item(
                                "attribute",
                                "gain",
                                "gain",
                                doc="value = offset + gain * code.",
                                source="Table 13",
                                home=("layer",),
                                required=ALWAYS,
                                when=Formula(
                                    "not picture",
                                    lambda s: not (s.find("what", "object") == "PIC"),
                                ),
                                types=("f64",),
                                assumed=1.0,
                                default=Formula("1.0", lambda s: 1.0),
                                example=Formula("1 / 128", lambda s: 1 / 128),
                            ),
                        ),
                    ),
                ),
                Item(
                    "attribute",
                    "offset",
                    "offset",
                    doc="The value of code 0.",
                    source="Table 13",
                    home=("layer", "quality"),
                    required=ALWAYS,
                    when=Formula("not picture", lambda s: not (s.find("what", "object") == "PIC")),
                    types=("f64",),
                    assumed=0.0,
                    default=Formula("0.0", lambda s: 0.0),
                    before=(
                        (
                            ("2.0", "2.1"),
                            Item(
                                "attribute",
                                "offset",
                                "offset",
                                doc="The value of code 0.",
                                source="Table 13",
                                home=("layer",),
                                required=ALWAYS,
                                when=Formula(
                                    "not picture",
                                    lambda s: not (s.find("what", "object") == "PIC"),
                                ),
                                types=("f64",),
                                assumed=0.0,
                                default=Formula("0.0", lambda s: 0.0),
                            ),
                        ),
                    ),
                ),
                Item(
                    "attribute",
                    "nodata",
                    "nodata",
                    doc="The code where the radar did not look.",
                    source="Table 13",
                    home=("layer",),
                    required=ALWAYS,
                    when=Formula("not picture", lambda s: not (s.find("what", "object") == "PIC")),
                    types=("f64",),
                    example=Formula("127.0", lambda s: 127.0),
                ),
                Item(
                    "attribute",
                    "undetect",
                    "undetect",
                    doc="The code where it looked and found nothing.",
                    source="Table 13",
                    home=("layer",),
                    required=ALWAYS,
                    when=Formula("not picture", lambda s: not (s.find("what", "object") == "PIC")),
                    types=("f64",),
                    example=Formula("0.0", lambda s: 0.0),
                ),
            ),
            doc="What the data are. A group shows what those above it hold, unless it has its own.",
            source="sections 4.2 and 4.5",
            closed=True,
        ),
        "where": Layout(
            name="where",
            items=(
                Item(
                    "attribute",
                    "lon",
                    "lon",
                    doc="Longitude of the antenna on WGS 84.",
                    source="Table 4",
                    home=("file",),
                    required=Formula(
                        "polar or profile or has_rhi",
                        lambda s: (
                            s.find("what", "object") in ["PVOL", "SCAN", "RAY", "AZIM", "ELEV"]
                        )
                        or (s.find("what", "object") == "VP")
                        or s.any(
                            [
                                s.first(
                                    lambda: s.inside(each_scan, "what", "product"),
                                    lambda: "",
                                ) == "RHI"
                                for each_scan in s.value(s.find("datasets"))
                            ]
                        ),
                    ),
                    when=Formula(
                        "polar or profile or what.object == 'XSEC'",
                        lambda s: (
                            s.find("what", "object") in ["PVOL", "SCAN", "RAY", "AZIM", "ELEV"]
                        )
                        or (s.find("what", "object") == "VP")
                        or (s.find("what", "object") == "XSEC"),
                    ),
                    types=("f64",),
                    unit="degree_east",
                    low=Formula("-180", lambda s: -180),
                    high=Formula("180", lambda s: 180),
                    affects_reading=True,
                ),
                Item(
                    "attribute",
                    "lat",
                    "lat",
                    doc="Latitude of the antenna on WGS 84.",
                    source="Table 4",
                    home=("file",),
                    required=Formula(
                        "polar or profile or has_rhi",
                        lambda s: (
                            s.find("what", "object") in ["PVOL", "SCAN", "RAY", "AZIM", "ELEV"]
                        )
                        or (s.find("what", "object") == "VP")
                        or s.any(
                            [
                                s.first(
                                    lambda: s.inside(each_scan, "what", "product"),
                                    lambda: "",
                                ) == "RHI"
                                for each_scan in s.value(s.find("datasets"))
                            ]
                        ),
                    ),
                    when=Formula(
                        "polar or profile or what.object == 'XSEC'",
                        lambda s: (
                            s.find("what", "object") in ["PVOL", "SCAN", "RAY", "AZIM", "ELEV"]
                        )
                        or (s.find("what", "object") == "VP")
                        or (s.find("what", "object") == "XSEC"),
                    ),
                    types=("f64",),
                    unit="degree_north",
                    low=Formula("-90", lambda s: -90),
                    high=Formula("90", lambda s: 90),
                    affects_reading=True,
                ),
                Item(
                    "attribute",
                    "height",
                    "height",
                    doc="Height of the antenna's centre above sea level.",
                    source="Table 4",
                    home=("file",),
                    required=Formula(
                        "polar or profile or has_rhi",
                        lambda s: (
                            s.find("what", "object") in ["PVOL", "SCAN", "RAY", "AZIM", "ELEV"]
                        )
                        or (s.find("what", "object") == "VP")
                        or s.any(
                            [
                                s.first(
                                    lambda: s.inside(each_scan, "what", "product"),
                                    lambda: "",
                                ) == "RHI"
                                for each_scan in s.value(s.find("datasets"))
                            ]
                        ),
                    ),
                    when=Formula(
                        "polar or profile",
                        lambda s: (
                            s.find("what", "object") in ["PVOL", "SCAN", "RAY", "AZIM", "ELEV"]
                        )
                        or (s.find("what", "object") == "VP"),
                    ),
                    types=("f64",),
                    unit="m",
                    affects_reading=True,
                    possible=(-500.0, 40000000.0),
                ),
                Item(
                    "attribute",
                    "elangle",
                    "elangle",
                    doc="Elevation of the antenna.",
                    source="Table 4",
                    home=("dataset",),
                    required=Formula(
                        "not rhi",
                        lambda s: not (
                            s.first(lambda: s.find("what", "product"), lambda: "") == "RHI"
                        ),
                    ),
                    when=Formula(
                        "polar",
                        lambda s: s.find("what", "object") in [
                            "PVOL",
                            "SCAN",
                            "RAY",
                            "AZIM",
                            "ELEV",
                        ],
                    ),
                    types=("f64",),
                    unit="degree",
                    low=Formula("-90", lambda s: -90),
                    high=Formula("180", lambda s: 180),
                    before=(
                        (
                            ("2.0", "2.1"),
                            Item(
                                "attribute",
                                "elangle",
                                "elangle",
                                doc="Elevation of the antenna.",
                                source="Table 4",
                                home=("dataset",),
                                required=Formula(
                                    "not rhi",
                                    lambda s: not (
                                        s.first(
                                            lambda: s.find("what", "product"),
                                            lambda: "",
                                        ) == "RHI"
                                    ),
                                ),
                                when=Formula(
                                    "polar",
                                    lambda s: s.find("what", "object") in [
                                        "PVOL",
                                        "SCAN",
                                        "RAY",
                                        "AZIM",
                                        "ELEV",
                                    ],
                                ),
                                types=("f64",),
                                unit="degree",
                                low=Formula("-90", lambda s: -90),
                                high=Formula("180", lambda s: 180),
                                example=Formula("0.5", lambda s: 0.5),
                                affects_reading=True,
                            ),
                        ),
                    ),
                    affects_reading=True,
                ),
                Item(
                    "attribute",
                    "nbins",
                    "nbins",
                    doc="Bins in a ray.",
                    source="Table 4",
                    home=("dataset",),
                    required=ALWAYS,
                    when=Formula(
                        "polar",
                        lambda s: s.find("what", "object") in [
                            "PVOL",
                            "SCAN",
                            "RAY",
                            "AZIM",
                            "ELEV",
                        ],
                    ),
                    types=("i64",),
                    low=Formula("1", lambda s: 1),
                    default=Formula(
                        "shape(layers[0].data)[-1]",
                        lambda s: s.shape(s.inside(s.value(s.find("layers"))[0], "data"))[-1],
                    ),
                    example=Formula("pick([3, 5, 4])", lambda s: s.pick([3, 5, 4])),
                ),
                Item(
                    "attribute",
                    "rstart",
                    "rstart",
                    doc="Range to the near edge of the first bin.",
                    source="Table 4",
                    home=("dataset",),
                    required=ALWAYS,
                    when=Formula(
                        "polar",
                        lambda s: s.find("what", "object") in [
                            "PVOL",
                            "SCAN",
                            "RAY",
                            "AZIM",
                            "ELEV",
                        ],
                    ),
                    types=("f64",),
                    unit="m",
                    before=(
                        (
                            ("2.0", "2.1", "2.2", "2.3"),
                            Item(
                                "attribute",
                                "rstart",
                                "rstart",
                                doc="Range to the near edge of the first bin.",
                                source="Table 4",
                                home=("dataset",),
                                required=ALWAYS,
                                when=Formula(
                                    "polar",
                                    lambda s: s.find("what", "object") in [
                                        "PVOL",
                                        "SCAN",
                                        "RAY",
                                        "AZIM",
                                        "ELEV",
                                    ],
                                ),
                                types=("f64",),
                                unit="km",
                                affects_reading=True,
                            ),
                        ),
                    ),
                    affects_reading=True,
                ),
                Item(
                    "attribute",
                    "rscale",
                    "rscale",
                    doc="Distance from one bin to the next.",
                    source="Table 4",
                    home=("dataset",),
                    required=ALWAYS,
                    when=Formula(
                        "polar",
                        lambda s: s.find("what", "object") in [
                            "PVOL",
                            "SCAN",
                            "RAY",
                            "AZIM",
                            "ELEV",
                        ],
                    ),
                    types=("f64",),
                    unit="m",
                    low=Formula("0.001", lambda s: 0.001),
                    affects_reading=True,
                ),
                Item(
                    "attribute",
                    "nrays",
                    "nrays",
                    doc="Rays.",
                    source="Table 4",
                    home=("dataset",),
                    required=ALWAYS,
                    when=Formula(
                        "polar",
                        lambda s: s.find("what", "object") in [
                            "PVOL",
                            "SCAN",
                            "RAY",
                            "AZIM",
                            "ELEV",
                        ],
                    ),
                    types=("i64",),
                    low=Formula("1", lambda s: 1),
                    default=Formula(
                        "shape(layers[0].data)[0] if len(shape(layers[0].data)) == 2 else 1",
                        lambda s: s.shape(s.inside(s.value(s.find("layers"))[0], "data"))[0]
                        if (s.len(s.shape(s.inside(s.value(s.find("layers"))[0], "data"))) == 2)
                        else 1,
                    ),
                    example=Formula(
                        "pick([4, 6]) if what.object != 'RAY' else 1",
                        lambda s: s.pick([4, 6]) if (s.find("what", "object") != "RAY") else 1,
                    ),
                ),
                Item(
                    "attribute",
                    "a1gate",
                    "a1gate",
                    doc="The row that was measured first. It does not turn the rows.",
                    source="Table 4",
                    home=("dataset",),
                    required=Formula(
                        "not rhi",
                        lambda s: not (
                            s.first(lambda: s.find("what", "product"), lambda: "") == "RHI"
                        ),
                    ),
                    when=Formula(
                        "polar",
                        lambda s: s.find("what", "object") in [
                            "PVOL",
                            "SCAN",
                            "RAY",
                            "AZIM",
                            "ELEV",
                        ],
                    ),
                    types=("i64",),
                    low=Formula("0", lambda s: 0),
                    high=Formula("nrays - 1", lambda s: s.find("nrays") - 1),
                    affects_reading=True,
                ),
                Item(
                    "attribute",
                    "startaz",
                    "startaz",
                    doc="Azimuth at which a sector's first ray starts.",
                    source="Table 4",
                    home=("dataset",),
                    required=ALWAYS,
                    when=Formula(
                        "what.object == 'AZIM'",
                        lambda s: s.find("what", "object") == "AZIM",
                    ),
                    types=("f64",),
                    unit="degree",
                    affects_reading=True,
                ),
                Item(
                    "attribute",
                    "stopaz",
                    "stopaz",
                    doc="Azimuth at which its last ray ends.",
                    source="Table 4",
                    home=("dataset",),
                    required=ALWAYS,
                    when=Formula(
                        "what.object == 'AZIM'",
                        lambda s: s.find("what", "object") == "AZIM",
                    ),
                    types=("f64",),
                    unit="degree",
                    affects_reading=True,
                ),
                Item(
                    "attribute",
                    "startel",
                    "startel",
                    doc="Elevation at which a sector's first ray starts.",
                    source="Table 4",
                    home=("dataset",),
                    when=Formula(
                        "what.object == 'ELEV'",
                        lambda s: s.find("what", "object") == "ELEV",
                    ),
                    versions=("2.3", "2.4", "2.4.1"),
                    types=("f64",),
                    unit="degree",
                    affects_reading=True,
                ),
                Item(
                    "attribute",
                    "stopel",
                    "stopel",
                    doc="Elevation at which its last ray ends.",
                    source="Table 4",
                    home=("dataset",),
                    when=Formula(
                        "what.object == 'ELEV'",
                        lambda s: s.find("what", "object") == "ELEV",
                    ),
                    versions=("2.3", "2.4", "2.4.1"),
                    types=("f64",),
                    unit="degree",
                    affects_reading=True,
                ),
                Item(
                    "attribute",
                    "projdef",
                    "projdef",
                    doc="The map projection.",
                    source="Table 5",
                    home=("file",),
                    required=ALWAYS,
                    when=Formula(
                        "mapped",
                        lambda s: s.find("what", "object") in ["IMAGE", "COMP", "CVOL"],
                    ),
                    types=("text",),
                    format="projection",
                    affects_reading=True,
                ),
                Item(
                    "attribute",
                    "xsize",
                    "xsize",
                    doc="Columns.",
                    source="Table 5",
                    home=("file",),
                    required=ALWAYS,
                    when=Formula(
                        "gridded",
                        lambda s: s.find("what", "object") in ["IMAGE", "COMP", "CVOL", "XSEC"],
                    ),
                    types=("i64",),
                    low=Formula("1", lambda s: 1),
                    default=Formula(
                        "shape(datasets[0].layers[0].data)[-1]",
                        lambda s: s.shape(
                            s.inside(
                                s.value(s.inside(s.value(s.find("datasets"))[0], "layers"))[0],
                                "data",
                            )
                        )[-1],
                    ),
                    example=Formula("pick([3, 4])", lambda s: s.pick([3, 4])),
                ),
                Item(
                    "attribute",
                    "ysize",
                    "ysize",
                    doc="Rows.",
                    source="Table 5",
                    home=("file",),
                    required=ALWAYS,
                    when=Formula(
                        "gridded",
                        lambda s: s.find("what", "object") in ["IMAGE", "COMP", "CVOL", "XSEC"],
                    ),
                    types=("i64",),
                    low=Formula("1", lambda s: 1),
                    default=Formula(
                        "shape(datasets[0].layers[0].data)[-2]",
                        lambda s: s.shape(
                            s.inside(
                                s.value(s.inside(s.value(s.find("datasets"))[0], "layers"))[0],
                                "data",
                            )
                        )[-2],
                    ),
                    example=Formula("pick([2, 4])", lambda s: s.pick([2, 4])),
                ),
                Item(
                    "attribute",
                    "zsize",
                    "zsize",
                    doc="Layers of a 3-D product.",
                    source="Table 5",
                    home=("file",),
                    when=Formula(
                        "mapped",
                        lambda s: s.find("what", "object") in ["IMAGE", "COMP", "CVOL"],
                    ),
                    versions=("2.3", "2.4", "2.4.1"),
                    types=("i64",),
                    low=Formula("1", lambda s: 1),
                    default=Formula(
                        "shape(datasets[0].layers[0].data)[-3]",
                        lambda s: s.shape(
                            s.inside(
                                s.value(s.inside(s.value(s.find("datasets"))[0], "layers"))[0],
                                "data",
                            )
                        )[-3],
                    ),
                    example=Formula("2", lambda s: 2),
                ),
                Item(
                    "attribute",
                    "zstart",
                    "zstart",
                    doc="Height of the lowest layer.",
                    source="Table 5",
                    home=("file",),
                    when=Formula(
                        "mapped",
                        lambda s: s.find("what", "object") in ["IMAGE", "COMP", "CVOL"],
                    ),
                    versions=("2.3", "2.4", "2.4.1"),
                    deprecated=("2.4", "2.4.1"),
                    replaced_by="ztop and zbottom",
                    types=("f64",),
                    unit="m",
                ),
                Item(
                    "attribute",
                    "xscale",
                    "xscale",
                    doc="Width of a pixel in the projection's coordinates.",
                    source="Table 5",
                    home=("file",),
                    required=ALWAYS,
                    when=Formula(
                        "gridded",
                        lambda s: s.find("what", "object") in ["IMAGE", "COMP", "CVOL", "XSEC"],
                    ),
                    types=("f64",),
                    unit="m",
                    example=Formula("1000.0", lambda s: 1000.0),
                    affects_reading=True,
                ),
                Item(
                    "attribute",
                    "yscale",
                    "yscale",
                    doc="Height of a pixel in the projection's coordinates.",
                    source="Table 5",
                    home=("file",),
                    required=ALWAYS,
                    when=Formula(
                        "gridded",
                        lambda s: s.find("what", "object") in ["IMAGE", "COMP", "CVOL", "XSEC"],
                    ),
                    types=("f64",),
                    unit="m",
                    example=Formula("1000.0", lambda s: 1000.0),
                    affects_reading=True,
                ),
                Item(
                    "attribute",
                    "zscale",
                    "zscale",
                    doc="Depth of a layer.",
                    source="Table 5",
                    home=("file",),
                    when=Formula(
                        "mapped",
                        lambda s: s.find("what", "object") in ["IMAGE", "COMP", "CVOL"],
                    ),
                    versions=("2.3", "2.4", "2.4.1"),
                    deprecated=("2.4", "2.4.1"),
                    replaced_by="ztop and zbottom",
                    types=("f64",),
                    unit="m",
                ),
                Item(
                    "attribute",
                    "ztop",
                    "ztop",
                    doc="Top of each layer above sea level.",
                    source="Table 5",
                    home=("file",),
                    when=Formula(
                        "mapped",
                        lambda s: s.find("what", "object") in ["IMAGE", "COMP", "CVOL"],
                    ),
                    versions=("2.4", "2.4.1"),
                    types=("f64",),
                    shapes=(
                        Formula(
                            "[first(zsize, any_length)]",
                            lambda s: [s.first(lambda: s.find("zsize"), lambda: -1)],
                        ),
                    ),
                    unit="m",
                ),
                Item(
                    "attribute",
                    "zbottom",
                    "zbottom",
                    doc="Bottom of each layer above sea level.",
                    source="Table 5",
                    home=("file",),
                    when=Formula(
                        "mapped",
                        lambda s: s.find("what", "object") in ["IMAGE", "COMP", "CVOL"],
                    ),
                    versions=("2.4", "2.4.1"),
                    types=("f64",),
                    shapes=(
                        Formula(
                            "[first(zsize, any_length)]",
                            lambda s: [s.first(lambda: s.find("zsize"), lambda: -1)],
                        ),
                    ),
                    unit="m",
                ),
                Item(
                    "attribute",
                    "LL_lon",
                    "LL_lon",
                    doc="Longitude of the image's outer lower left corner.",
                    source="Table 5",
                    home=("file",),
                    required=ALWAYS,
                    when=Formula(
                        "mapped",
                        lambda s: s.find("what", "object") in ["IMAGE", "COMP", "CVOL"],
                    ),
                    types=("f64",),
                    unit="degree_east",
                    low=Formula("-180", lambda s: -180),
                    high=Formula("180", lambda s: 180),
                    example=Formula("115.0", lambda s: 115.0),
                    affects_reading=True,
                ),
                Item(
                    "attribute",
                    "LL_lat",
                    "LL_lat",
                    doc="Latitude of that corner.",
                    source="Table 5",
                    home=("file",),
                    required=ALWAYS,
                    when=Formula(
                        "mapped",
                        lambda s: s.find("what", "object") in ["IMAGE", "COMP", "CVOL"],
                    ),
                    types=("f64",),
                    unit="degree_north",
                    low=Formula("-90", lambda s: -90),
                    high=Formula("90", lambda s: 90),
                    example=Formula("30.0", lambda s: 30.0),
                    affects_reading=True,
                ),
                Item(
                    "attribute",
                    "UL_lon",
                    "UL_lon",
                    doc="Longitude of the outer upper left corner.",
                    source="Table 5",
                    home=("file",),
                    required=ALWAYS,
                    when=Formula(
                        "mapped",
                        lambda s: s.find("what", "object") in ["IMAGE", "COMP", "CVOL"],
                    ),
                    types=("f64",),
                    unit="degree_east",
                    low=Formula("-180", lambda s: -180),
                    high=Formula("180", lambda s: 180),
                    example=Formula("115.0", lambda s: 115.0),
                ),
                Item(
                    "attribute",
                    "UL_lat",
                    "UL_lat",
                    doc="Latitude of that corner.",
                    source="Table 5",
                    home=("file",),
                    required=ALWAYS,
                    when=Formula(
                        "mapped",
                        lambda s: s.find("what", "object") in ["IMAGE", "COMP", "CVOL"],
                    ),
                    types=("f64",),
                    unit="degree_north",
                    low=Formula("-90", lambda s: -90),
                    high=Formula("90", lambda s: 90),
                    example=Formula("30 + ysize / 110.9", lambda s: 30 + (s.find("ysize") / 110.9)),
                ),
                Item(
                    "attribute",
                    "UR_lon",
                    "UR_lon",
                    doc="Longitude of the outer upper right corner.",
                    source="Table 5",
                    home=("file",),
                    required=ALWAYS,
                    when=Formula(
                        "mapped",
                        lambda s: s.find("what", "object") in ["IMAGE", "COMP", "CVOL"],
                    ),
                    types=("f64",),
                    unit="degree_east",
                    low=Formula("-180", lambda s: -180),
                    high=Formula("180", lambda s: 180),
                    example=Formula("115 + xsize / 96.5", lambda s: 115 + (s.find("xsize") / 96.5)),
                    affects_reading=True,
                ),
                Item(
                    "attribute",
                    "UR_lat",
                    "UR_lat",
                    doc="Latitude of that corner.",
                    source="Table 5",
                    home=("file",),
                    required=ALWAYS,
                    when=Formula(
                        "mapped",
                        lambda s: s.find("what", "object") in ["IMAGE", "COMP", "CVOL"],
                    ),
                    types=("f64",),
                    unit="degree_north",
                    low=Formula("-90", lambda s: -90),
                    high=Formula("90", lambda s: 90),
                    example=Formula("30 + ysize / 110.9", lambda s: 30 + (s.find("ysize") / 110.9)),
                    affects_reading=True,
                ),
                Item(
                    "attribute",
                    "LR_lon",
                    "LR_lon",
                    doc="Longitude of the outer lower right corner.",
                    source="Table 5",
                    home=("file",),
                    required=ALWAYS,
                    when=Formula(
                        "mapped",
                        lambda s: s.find("what", "object") in ["IMAGE", "COMP", "CVOL"],
                    ),
                    types=("f64",),
                    unit="degree_east",
                    low=Formula("-180", lambda s: -180),
                    high=Formula("180", lambda s: 180),
                    example=Formula("115 + xsize / 96.5", lambda s: 115 + (s.find("xsize") / 96.5)),
                ),
                Item(
                    "attribute",
                    "LR_lat",
                    "LR_lat",
                    doc="Latitude of that corner.",
                    source="Table 5",
                    home=("file",),
                    required=ALWAYS,
                    when=Formula(
                        "mapped",
                        lambda s: s.find("what", "object") in ["IMAGE", "COMP", "CVOL"],
                    ),
                    types=("f64",),
                    unit="degree_north",
                    low=Formula("-90", lambda s: -90),
                    high=Formula("90", lambda s: 90),
                    example=Formula("30.0", lambda s: 30.0),
                ),
                Item(
                    "attribute",
                    "minheight",
                    "minheight",
                    doc="The bottom above sea level.",
                    source="Tables 6 and 7",
                    home=("dataset",),
                    required=ALWAYS,
                    when=Formula(
                        "section or profile",
                        lambda s: (
                            (s.find("what", "object") == "XSEC")
                            or (
                                s.first(
                                    lambda: s.find("what", "product"),
                                    lambda: "",
                                ) in ["HSP", "VSP"]
                            )
                        )
                        or (s.find("what", "object") == "VP"),
                    ),
                    types=("f64",),
                    unit="m",
                    example=Formula("0.0", lambda s: 0.0),
                    before=(
                        (
                            ("2.0",),
                            Item(
                                "attribute",
                                "minheight",
                                "minheight",
                                doc="The bottom above sea level.",
                                source="Tables 6 and 7",
                                home=("dataset",),
                                required=Formula(
                                    "not rhi",
                                    lambda s: not (
                                        s.first(
                                            lambda: s.find("what", "product"),
                                            lambda: "",
                                        ) == "RHI"
                                    ),
                                ),
                                when=Formula(
                                    "section or profile",
                                    lambda s: (
                                        (s.find("what", "object") == "XSEC")
                                        or (
                                            s.first(
                                                lambda: s.find("what", "product"),
                                                lambda: "",
                                            ) in ["HSP", "VSP"]
                                        )
                                    )
                                    or (s.find("what", "object") == "VP"),
                                ),
                                types=("f64",),
                                unit="m",
                                example=Formula("0.0", lambda s: 0.0),
                                affects_reading=True,
                            ),
                        ),
                    ),
                    affects_reading=True,
                ),
                Item(
                    "attribute",
                    "maxheight",
                    "maxheight",
                    doc="The top above sea level.",
                    source="Tables 6 and 7",
                    home=("dataset",),
                    required=ALWAYS,
                    when=Formula(
                        "section or profile",
                        lambda s: (
                            (s.find("what", "object") == "XSEC")
                            or (
                                s.first(
                                    lambda: s.find("what", "product"),
                                    lambda: "",
                                ) in ["HSP", "VSP"]
                            )
                        )
                        or (s.find("what", "object") == "VP"),
                    ),
                    types=("f64",),
                    unit="m",
                    example=Formula("2000.0", lambda s: 2000.0),
                    before=(
                        (
                            ("2.0",),
                            Item(
                                "attribute",
                                "maxheight",
                                "maxheight",
                                doc="The top above sea level.",
                                source="Tables 6 and 7",
                                home=("dataset",),
                                required=Formula(
                                    "not rhi",
                                    lambda s: not (
                                        s.first(
                                            lambda: s.find("what", "product"),
                                            lambda: "",
                                        ) == "RHI"
                                    ),
                                ),
                                when=Formula(
                                    "section or profile",
                                    lambda s: (
                                        (s.find("what", "object") == "XSEC")
                                        or (
                                            s.first(
                                                lambda: s.find("what", "product"),
                                                lambda: "",
                                            ) in ["HSP", "VSP"]
                                        )
                                    )
                                    or (s.find("what", "object") == "VP"),
                                ),
                                types=("f64",),
                                unit="m",
                                example=Formula("2000.0", lambda s: 2000.0),
                                affects_reading=True,
                            ),
                        ),
                    ),
                    affects_reading=True,
                ),
                Item(
                    "attribute",
                    "az_angle",
                    "az_angle",
                    doc="Azimuth of an RHI.",
                    source="Table 6",
                    home=("dataset",),
                    required=ALWAYS,
                    when=Formula(
                        "rhi",
                        lambda s: s.first(lambda: s.find("what", "product"), lambda: "") == "RHI",
                    ),
                    types=("f64",),
                    unit="degree",
                    affects_reading=True,
                ),
                Item(
                    "attribute",
                    "angles",
                    "angles",
                    doc=(
                        "The elevation of each ray of an RHI. Py-ART reads no ELEV object without "
                        "it, and needs numbers where version 2.0 has a sequence."
                    ),
                    source="Table 6 of version 2.3",
                    home=("dataset",),
                    when=Formula(
                        "rhi",
                        lambda s: s.first(lambda: s.find("what", "product"), lambda: "") == "RHI",
                    ),
                    versions=("2.0", "2.1", "2.2", "2.3"),
                    deprecated=("2.3", "2.4", "2.4.1"),
                    types=("f64",),
                    shapes=(Formula("[any_length]", lambda s: [-1]),),
                    unit="degree",
                    example=Formula("[0.5, 1.5]", lambda s: [0.5, 1.5]),
                    before=(
                        (
                            ("2.0",),
                            Item(
                                "attribute",
                                "angles",
                                "angles",
                                doc=(
                                    "The elevation of each ray of an RHI. Py-ART reads no ELEV "
                                    "object without it, and needs numbers where version 2.0 has a "
                                    "sequence."
                                ),
                                source="Table 6 of version 2.3",
                                home=("dataset",),
                                when=Formula(
                                    "rhi",
                                    lambda s: s.first(
                                        lambda: s.find("what", "product"),
                                        lambda: "",
                                    ) == "RHI",
                                ),
                                versions=("2.0", "2.1", "2.2", "2.3"),
                                deprecated=("2.3", "2.4", "2.4.1"),
                                types=("f64", "sequence"),
                                shapes=(
                                    Formula("[any_length]", lambda s: [-1]),
                                    Formula("[]", lambda s: []),
                                ),
                                unit="degree",
                                example=Formula("[0.5, 1.5]", lambda s: [0.5, 1.5]),
                                affects_reading=True,
                            ),
                        ),
                    ),
                    affects_reading=True,
                ),
                Item(
                    "attribute",
                    "range",
                    "range",
                    doc="Greatest range of an RHI. Gate ranges never rest on it.",
                    source="Table 6",
                    home=("dataset",),
                    required=ALWAYS,
                    when=Formula(
                        "rhi",
                        lambda s: s.first(lambda: s.find("what", "product"), lambda: "") == "RHI",
                    ),
                    types=("f64",),
                    unit="m",
                    before=(
                        (
                            ("2.0", "2.1", "2.2", "2.3"),
                            Item(
                                "attribute",
                                "range",
                                "range",
                                doc="Greatest range of an RHI. Gate ranges never rest on it.",
                                source="Table 6",
                                home=("dataset",),
                                required=Formula(
                                    "not polar",
                                    lambda s: not (
                                        s.find("what", "object") in [
                                            "PVOL",
                                            "SCAN",
                                            "RAY",
                                            "AZIM",
                                            "ELEV",
                                        ]
                                    ),
                                ),
                                when=Formula(
                                    "rhi",
                                    lambda s: s.first(
                                        lambda: s.find("what", "product"),
                                        lambda: "",
                                    ) == "RHI",
                                ),
                                types=("f64",),
                                unit="km",
                            ),
                        ),
                    ),
                ),
                Item(
                    "attribute",
                    "start_lon",
                    "start_lon",
                    doc="Longitude of the left edge.",
                    source="Table 6",
                    home=("dataset",),
                    required=ALWAYS,
                    when=Formula(
                        "section and (not rhi)",
                        lambda s: (
                            (s.find("what", "object") == "XSEC")
                            or (
                                s.first(
                                    lambda: s.find("what", "product"),
                                    lambda: "",
                                ) in ["HSP", "VSP"]
                            )
                        )
                        and (not (s.first(lambda: s.find("what", "product"), lambda: "") == "RHI")),
                    ),
                    types=("f64",),
                    unit="degree_east",
                    low=Formula("-180", lambda s: -180),
                    high=Formula("180", lambda s: 180),
                ),
                Item(
                    "attribute",
                    "start_lat",
                    "start_lat",
                    doc="Latitude of the left edge.",
                    source="Table 6",
                    home=("dataset",),
                    required=ALWAYS,
                    when=Formula(
                        "section and (not rhi)",
                        lambda s: (
                            (s.find("what", "object") == "XSEC")
                            or (
                                s.first(
                                    lambda: s.find("what", "product"),
                                    lambda: "",
                                ) in ["HSP", "VSP"]
                            )
                        )
                        and (not (s.first(lambda: s.find("what", "product"), lambda: "") == "RHI")),
                    ),
                    types=("f64",),
                    unit="degree_north",
                    low=Formula("-90", lambda s: -90),
                    high=Formula("90", lambda s: 90),
                ),
                Item(
                    "attribute",
                    "stop_lon",
                    "stop_lon",
                    doc="Longitude of the right edge.",
                    source="Table 6",
                    home=("dataset",),
                    required=ALWAYS,
                    when=Formula(
                        "section and (not rhi)",
                        lambda s: (
                            (s.find("what", "object") == "XSEC")
                            or (
                                s.first(
                                    lambda: s.find("what", "product"),
                                    lambda: "",
                                ) in ["HSP", "VSP"]
                            )
                        )
                        and (not (s.first(lambda: s.find("what", "product"), lambda: "") == "RHI")),
                    ),
                    types=("f64",),
                    unit="degree_east",
                    low=Formula("-180", lambda s: -180),
                    high=Formula("180", lambda s: 180),
                ),
                Item(
                    "attribute",
                    "stop_lat",
                    "stop_lat",
                    doc="Latitude of the right edge.",
                    source="Table 6",
                    home=("dataset",),
                    required=ALWAYS,
                    when=Formula(
                        "section and (not rhi)",
                        lambda s: (
                            (s.find("what", "object") == "XSEC")
                            or (
                                s.first(
                                    lambda: s.find("what", "product"),
                                    lambda: "",
                                ) in ["HSP", "VSP"]
                            )
                        )
                        and (not (s.first(lambda: s.find("what", "product"), lambda: "") == "RHI")),
                    ),
                    types=("f64",),
                    unit="degree_north",
                    low=Formula("-90", lambda s: -90),
                    high=Formula("90", lambda s: 90),
                ),
                Item(
                    "attribute",
                    "levels",
                    "levels",
                    doc="Levels in the profile.",
                    source="Table 7",
                    home=("file",),
                    required=ALWAYS,
                    when=Formula("profile", lambda s: s.find("what", "object") == "VP"),
                    types=("i64",),
                    low=Formula("1", lambda s: 1),
                    default=Formula(
                        "shape(datasets[0].layers[0].data)[0]",
                        lambda s: s.shape(
                            s.inside(
                                s.value(s.inside(s.value(s.find("datasets"))[0], "layers"))[0],
                                "data",
                            )
                        )[0],
                    ),
                    example=Formula("pick([3, 5])", lambda s: s.pick([3, 5])),
                ),
                Item(
                    "attribute",
                    "interval",
                    "interval",
                    doc="Distance between levels; 0 if it varies.",
                    source="Table 7",
                    home=("file",),
                    required=ALWAYS,
                    when=Formula("profile", lambda s: s.find("what", "object") == "VP"),
                    types=("f64",),
                    unit="m",
                    low=Formula("0", lambda s: 0),
                    example=Formula("2000 / levels", lambda s: 2000 / s.find("levels")),
                    affects_reading=True,
                ),
            ),
            rules=(
                Rule(
                    name="pixel_size",
                    check=Formula(
                        (
                            "close(pixel_widths, xscale, abs(xscale) * (0.01 + 1.1 / xsize)) & "
                            "close(pixel_heights, yscale, abs(yscale) * (0.01 + 1.1 / ysize))"
                        ),
                        lambda s: s.close(
                            (
                                s.projected(
                                    s.find("projdef"),
                                    [
                                        s.find("LL_lon"),
                                        s.find("UL_lon"),
                                        s.find("LR_lon"),
                                        s.find("UR_lon"),
                                    ],
                                    [
                                        s.find("LL_lat"),
                                        s.find("UL_lat"),
                                        s.find("LR_lat"),
                                        s.find("UR_lat"),
                                    ],
                                )[0][2:]
                                - s.projected(
                                    s.find("projdef"),
                                    [
                                        s.find("LL_lon"),
                                        s.find("UL_lon"),
                                        s.find("LR_lon"),
                                        s.find("UR_lon"),
                                    ],
                                    [
                                        s.find("LL_lat"),
                                        s.find("UL_lat"),
                                        s.find("LR_lat"),
                                        s.find("UR_lat"),
                                    ],
                                )[0][:2]
                            ) / s.find("xsize"),
                            s.find("xscale"),
                            s.abs(s.find("xscale")) * (0.01 + (1.1 / s.find("xsize"))),
                        )
                        & s.close(
                            (
                                s.projected(
                                    s.find("projdef"),
                                    [
                                        s.find("LL_lon"),
                                        s.find("UL_lon"),
                                        s.find("LR_lon"),
                                        s.find("UR_lon"),
                                    ],
                                    [
                                        s.find("LL_lat"),
                                        s.find("UL_lat"),
                                        s.find("LR_lat"),
                                        s.find("UR_lat"),
                                    ],
                                )[1][1::2]
                                - s.projected(
                                    s.find("projdef"),
                                    [
                                        s.find("LL_lon"),
                                        s.find("UL_lon"),
                                        s.find("LR_lon"),
                                        s.find("UR_lon"),
                                    ],
                                    [
                                        s.find("LL_lat"),
                                        s.find("UL_lat"),
                                        s.find("LR_lat"),
                                        s.find("UR_lat"),
                                    ],
                                )[1][::2]
                            ) / s.find("ysize"),
                            s.find("yscale"),
                            s.abs(s.find("yscale")) * (0.01 + (1.1 / s.find("ysize"))),
                        ),
                    ),
                    message=(
                        "xscale and yscale make a pixel {x} by {y} m, but the corners make it "
                        "{width} by {height} m"
                    ),
                    broken_by=(
                        (
                            "xscale",
                            Formula(
                                "pixel_widths[0] / 1000",
                                lambda s: (
                                    (
                                        s.projected(
                                            s.find("projdef"),
                                            [
                                                s.find("LL_lon"),
                                                s.find("UL_lon"),
                                                s.find("LR_lon"),
                                                s.find("UR_lon"),
                                            ],
                                            [
                                                s.find("LL_lat"),
                                                s.find("UL_lat"),
                                                s.find("LR_lat"),
                                                s.find("UR_lat"),
                                            ],
                                        )[0][2:]
                                        - s.projected(
                                            s.find("projdef"),
                                            [
                                                s.find("LL_lon"),
                                                s.find("UL_lon"),
                                                s.find("LR_lon"),
                                                s.find("UR_lon"),
                                            ],
                                            [
                                                s.find("LL_lat"),
                                                s.find("UL_lat"),
                                                s.find("LR_lat"),
                                                s.find("UR_lat"),
                                            ],
                                        )[0][:2]
                                    ) / s.find("xsize")
                                )[0] / 1000,
                            ),
                        ),
                    ),
                    when=Formula(
                        (
                            "mapped and (has(attribute(this, 'xscale')) or has(attribute(this, "
                            "'LL_lon')))"
                        ),
                        lambda s: (s.find("what", "object") in ["IMAGE", "COMP", "CVOL"])
                        and (
                            s.has(lambda s: s.attribute(s.view, "xscale"))
                            or s.has(lambda s: s.attribute(s.view, "LL_lon"))
                        ),
                    ),
                    at="xscale",
                    severity="warning",
                    source="Table 5",
                    affects_reading=True,
                    shows=(
                        ("x", Formula("xscale", lambda s: s.find("xscale"))),
                        ("y", Formula("yscale", lambda s: s.find("yscale"))),
                        (
                            "width",
                            Formula(
                                "pixel_widths",
                                lambda s: (
                                    s.projected(
                                        s.find("projdef"),
                                        [
                                            s.find("LL_lon"),
                                            s.find("UL_lon"),
                                            s.find("LR_lon"),
                                            s.find("UR_lon"),
                                        ],
                                        [
                                            s.find("LL_lat"),
                                            s.find("UL_lat"),
                                            s.find("LR_lat"),
                                            s.find("UR_lat"),
                                        ],
                                    )[0][2:]
                                    - s.projected(
                                        s.find("projdef"),
                                        [
                                            s.find("LL_lon"),
                                            s.find("UL_lon"),
                                            s.find("LR_lon"),
                                            s.find("UR_lon"),
                                        ],
                                        [
                                            s.find("LL_lat"),
                                            s.find("UL_lat"),
                                            s.find("LR_lat"),
                                            s.find("UR_lat"),
                                        ],
                                    )[0][:2]
                                ) / s.find("xsize"),
                            ),
                        ),
                        (
                            "height",
                            Formula(
                                "pixel_heights",
                                lambda s: (
                                    s.projected(
                                        s.find("projdef"),
                                        [
                                            s.find("LL_lon"),
                                            s.find("UL_lon"),
                                            s.find("LR_lon"),
                                            s.find("UR_lon"),
                                        ],
                                        [
                                            s.find("LL_lat"),
                                            s.find("UL_lat"),
                                            s.find("LR_lat"),
                                            s.find("UR_lat"),
                                        ],
                                    )[1][1::2]
                                    - s.projected(
                                        s.find("projdef"),
                                        [
                                            s.find("LL_lon"),
                                            s.find("UL_lon"),
                                            s.find("LR_lon"),
                                            s.find("UR_lon"),
                                        ],
                                        [
                                            s.find("LL_lat"),
                                            s.find("UL_lat"),
                                            s.find("LR_lat"),
                                            s.find("UR_lat"),
                                        ],
                                    )[1][::2]
                                ) / s.find("ysize"),
                            ),
                        ),
                    ),
                ),
            ),
            doc=(
                "Where the data are. A group shows what those above it hold, unless it has its own."
            ),
            source="section 4.3",
            closed=True,
        ),
        "dataset": Layout(
            name="dataset",
            items=(
                Item(
                    "group",
                    "what",
                    "what",
                    doc="The product and its times.",
                    source="section 5",
                    layout="what",
                    inherits=True,
                ),
                Item(
                    "group",
                    "where",
                    "where",
                    doc="Its geometry.",
                    source="section 5",
                    layout="where",
                    inherits=True,
                ),
                Item(
                    "group",
                    "data{n}",
                    "layers",
                    doc="One quantity each.",
                    source="section 5",
                    layout="layer",
                    required=ALWAYS,
                    affects_reading=True,
                ),
                Item(
                    "group",
                    "how",
                    "how",
                    doc="Its instrument and processing details.",
                    source="section 5",
                    layout="how",
                    inherits=True,
                ),
                Item(
                    "group",
                    "quality{n}",
                    "qualities",
                    doc="Measures of quality that apply to all that this group holds.",
                    source="section 5",
                    layout="quality",
                    example=Formula("1", lambda s: 1),
                ),
            ),
            rules=(
                Rule(
                    name="several_sweeps",
                    check=Formula(
                        "scan_sweeps == 1",
                        lambda s: (
                            s.sweeps_in(
                                s.first(lambda: s.find("how", "startazA"), lambda: 0),
                                s.first(
                                    lambda: s.find("how", "startelA"),
                                    lambda: s.find("how", "elangles"),
                                ),
                            )
                            if (s.first(lambda: s.find("what", "product"), lambda: "") == "RHI")
                            else s.sweeps_in(
                                s.first(
                                    lambda: s.first(
                                        lambda: s.find("how", "startelA"),
                                        lambda: s.find("how", "elangles"),
                                    ),
                                    lambda: 0,
                                ),
                                s.find("how", "startazA"),
                            )
                        ) == 1,
                    ),
                    message="its rays make {count} sweeps, but a dataset holds one",
                    broken_by=(
                        (
                            "how.startazA",
                            Formula(
                                (
                                    "count(6) % 3 * 10.0 if where.nrays == 6 and (not rhi) else "
                                    "anything()"
                                ),
                                lambda s: ((s.count(6) % 3) * 10.0)
                                if (
                                    (s.find("where", "nrays") == 6)
                                    and (
                                        not (
                                            s.first(
                                                lambda: s.find("what", "product"),
                                                lambda: "",
                                            ) == "RHI"
                                        )
                                    )
                                )
                                else s.anything(),
                            ),
                        ),
                        (
                            "how.startelA",
                            Formula("count(6) // 3 * 1.0", lambda s: (s.count(6) // 3) * 1.0),
                        ),
                    ),
                    when=Formula(
                        (
                            "what.object in ['PVOL', 'SCAN', 'AZIM', 'ELEV'] and "
                            "how.platform_type[:8] != 'aircraft'"
                        ),
                        lambda s: (s.find("what", "object") in ["PVOL", "SCAN", "AZIM", "ELEV"])
                        and (s.find("how", "platform_type")[:8] != "aircraft"),
                    ),
                    severity="warning",
                    source="section 5.1",
                    affects_reading=True,
                    shows=(
                        (
                            "count",
                            Formula(
                                "scan_sweeps",
                                lambda s: s.sweeps_in(
                                    s.first(lambda: s.find("how", "startazA"), lambda: 0),
                                    s.first(
                                        lambda: s.find("how", "startelA"),
                                        lambda: s.find("how", "elangles"),
                                    ),
                                )
                                if (s.first(lambda: s.find("what", "product"), lambda: "") == "RHI")
                                else s.sweeps_in(
                                    s.first(
                                        lambda: s.first(
                                            lambda: s.find("how", "startelA"),
                                            lambda: s.find("how", "elangles"),
                                        ),
                                        lambda: 0,
                                    ),
                                    s.find("how", "startazA"),
                                ),
                            ),
                        ),
                    ),
                ),
                Rule(
                    name="elangle_rays",
                    check=Formula(
                        "close(turn(where.elangle - held_angle(ray_elevations)), 0, 1)",
                        lambda s: s.close(
                            s.turn(
                                s.find("where", "elangle")
                                - s.held_angle(
                                    s.first(
                                        lambda: s.find("how", "startelA"),
                                        lambda: s.find("how", "elangles"),
                                    )
                                )
                            ),
                            0,
                            1,
                        ),
                    ),
                    message="it is {stated} degrees, but the elevation of the rays is {held}",
                    broken_by=(
                        (
                            "how.startelA",
                            Formula(
                                (
                                    "full(per_ray, where.elangle + 5) if where.nrays >= 4 else "
                                    "anything()"
                                ),
                                lambda s: s.full(
                                    [s.find("where", "nrays")],
                                    s.find("where", "elangle") + 5,
                                )
                                if (s.find("where", "nrays") >= 4) else s.anything(),
                            ),
                        ),
                    ),
                    when=Formula(
                        "polar and (not rhi) and (how.platform_type[:8] != 'aircraft')",
                        lambda s: (
                            s.find("what", "object") in ["PVOL", "SCAN", "RAY", "AZIM", "ELEV"]
                        )
                        and (not (s.first(lambda: s.find("what", "product"), lambda: "") == "RHI"))
                        and (s.find("how", "platform_type")[:8] != "aircraft"),
                    ),
                    at="where.elangle",
                    severity="warning",
                    source="Table 4",
                    shows=(
                        ("stated", Formula("where.elangle", lambda s: s.find("where", "elangle"))),
                        (
                            "held",
                            Formula(
                                "held_angle(ray_elevations)",
                                lambda s: s.held_angle(
                                    s.first(
                                        lambda: s.find("how", "startelA"),
                                        lambda: s.find("how", "elangles"),
                                    )
                                ),
                            ),
                        ),
                    ),
                ),
                Rule(
                    name="az_angle_rays",
                    check=Formula(
                        "close(turn(where.az_angle - held_angle(ray_azimuths)), 0, 1)",
                        lambda s: s.close(
                            s.turn(
                                s.find("where", "az_angle")
                                - s.held_angle(s.find("how", "startazA"))
                            ),
                            0,
                            1,
                        ),
                    ),
                    message="it is {stated} degrees, but the azimuth of the rays is {held}",
                    broken_by=(
                        (
                            "how.startazA",
                            Formula(
                                "full(per_ray, where.az_angle + 5)",
                                lambda s: s.full(
                                    [s.find("where", "nrays")],
                                    s.find("where", "az_angle") + 5,
                                ),
                            ),
                        ),
                    ),
                    when=Formula(
                        "polar and rhi",
                        lambda s: (
                            s.find("what", "object") in ["PVOL", "SCAN", "RAY", "AZIM", "ELEV"]
                        )
                        and (s.first(lambda: s.find("what", "product"), lambda: "") == "RHI"),
                    ),
                    at="where.az_angle",
                    severity="warning",
                    source="Table 6",
                    shows=(
                        (
                            "stated",
                            Formula("where.az_angle", lambda s: s.find("where", "az_angle")),
                        ),
                        (
                            "held",
                            Formula(
                                "held_angle(ray_azimuths)",
                                lambda s: s.held_angle(s.find("how", "startazA")),
                            ),
                        ),
                    ),
                ),
                Rule(
                    name="ray_times",
                    check=Formula(
                        (
                            "min(ray_starts) >= seconds(start_text) - 5 and max(ray_starts) <= "
                            "seconds(end_text) + 5"
                        ),
                        lambda s: (
                            s.min(
                                s.without(
                                    s.first(
                                        lambda: s.find("how", "startT"),
                                        lambda: s.find("how", "startazT"),
                                        lambda: s.find("how", "startelT"),
                                    ),
                                    s.abs(
                                        s.first(
                                            lambda: s.find("how", "startT"),
                                            lambda: s.find("how", "startazT"),
                                            lambda: s.find("how", "startelT"),
                                        )
                                        - s.seconds(
                                            (
                                                (
                                                    (
                                                        (
                                                            (
                                                                (
                                                                    (
                                                                        (
                                                                            (
                                                                                (
                                                                                    s.find(
                                                                                        "what",
                                                                                        "startdate",
                                                                                    )[:4]
                                                                                    + "-"
                                                                                )
                                                                                + s.find(
                                                                                    "what",
                                                                                    "startdate",
                                                                                )[4:6]
                                                                            )
                                                                            + "-"
                                                                        )
                                                                        + s.find(
                                                                            "what",
                                                                            "startdate",
                                                                        )[6:]
                                                                    )
                                                                    + "T"
                                                                )
                                                                + s.find("what", "starttime")[:2]
                                                            )
                                                            + ":"
                                                        )
                                                        + s.find("what", "starttime")[2:4]
                                                    )
                                                    + ":"
                                                )
                                                + s.find("what", "starttime")[4:]
                                            )
                                            + "Z"
                                        )
                                    ) > 86400,
                                )
                            ) >= (s.seconds(((((((((((s.find("what", "startdate")[:4] + "-") + s.find("what", "startdate")[4:6]) + "-") + s.find("what", "startdate")[6:]) + "T") + s.find("what", "starttime")[:2]) + ":") + s.find("what", "starttime")[2:4]) + ":") + s.find("what", "starttime")[4:]) + "Z") - 5)
                        )
                        and (
                            s.max(
                                s.without(
                                    s.first(
                                        lambda: s.find("how", "startT"),
                                        lambda: s.find("how", "startazT"),
                                        lambda: s.find("how", "startelT"),
                                    ),
                                    s.abs(
                                        s.first(
                                            lambda: s.find("how", "startT"),
                                            lambda: s.find("how", "startazT"),
                                            lambda: s.find("how", "startelT"),
                                        )
                                        - s.seconds(
                                            (
                                                (
                                                    (
                                                        (
                                                            (
                                                                (
                                                                    (
                                                                        (
                                                                            (
                                                                                (
                                                                                    s.find(
                                                                                        "what",
                                                                                        "startdate",
                                                                                    )[:4]
                                                                                    + "-"
                                                                                )
                                                                                + s.find(
                                                                                    "what",
                                                                                    "startdate",
                                                                                )[4:6]
                                                                            )
                                                                            + "-"
                                                                        )
                                                                        + s.find(
                                                                            "what",
                                                                            "startdate",
                                                                        )[6:]
                                                                    )
                                                                    + "T"
                                                                )
                                                                + s.find("what", "starttime")[:2]
                                                            )
                                                            + ":"
                                                        )
                                                        + s.find("what", "starttime")[2:4]
                                                    )
                                                    + ":"
                                                )
                                                + s.find("what", "starttime")[4:]
                                            )
                                            + "Z"
                                        )
                                    ) > 86400,
                                )
                            ) <= (s.seconds(((((((((((s.find("what", "enddate")[:4] + "-") + s.find("what", "enddate")[4:6]) + "-") + s.find("what", "enddate")[6:]) + "T") + s.find("what", "endtime")[:2]) + ":") + s.find("what", "endtime")[2:4]) + ":") + s.find("what", "endtime")[4:]) + "Z") + 5)
                        ),
                    ),
                    message=(
                        "the dataset is said to last from {start} to {end}, but its rays start "
                        "from {first} to {last}"
                    ),
                    broken_by=(
                        (
                            "how.startT",
                            Formula("how.startT + 600", lambda s: s.find("how", "startT") + 600),
                        ),
                    ),
                    when=Formula(
                        "has(stated_ray_starts) and start_text <= end_text",
                        lambda s: s.has(
                            lambda s: s.first(
                                lambda: s.find("how", "startT"),
                                lambda: s.find("how", "startazT"),
                                lambda: s.find("how", "startelT"),
                            )
                        )
                        and (
                            (
                                (
                                    (
                                        (
                                            (
                                                (
                                                    (
                                                        (
                                                            (
                                                                (
                                                                    (
                                                                        s.find(
                                                                            "what",
                                                                            "startdate",
                                                                        )[:4]
                                                                        + "-"
                                                                    )
                                                                    + s.find(
                                                                        "what",
                                                                        "startdate",
                                                                    )[4:6]
                                                                )
                                                                + "-"
                                                            )
                                                            + s.find("what", "startdate")[6:]
                                                        )
                                                        + "T"
                                                    )
                                                    + s.find("what", "starttime")[:2]
                                                )
                                                + ":"
                                            )
                                            + s.find("what", "starttime")[2:4]
                                        )
                                        + ":"
                                    )
                                    + s.find("what", "starttime")[4:]
                                )
                                + "Z"
                            ) <= (((((((((((s.find("what", "enddate")[:4] + "-") + s.find("what", "enddate")[4:6]) + "-") + s.find("what", "enddate")[6:]) + "T") + s.find("what", "endtime")[:2]) + ":") + s.find("what", "endtime")[2:4]) + ":") + s.find("what", "endtime")[4:]) + "Z")
                        ),
                    ),
                    at="what.starttime",
                    severity="warning",
                    source="Table 13",
                    shows=(
                        (
                            "start",
                            Formula(
                                "start_text",
                                lambda s: (
                                    (
                                        (
                                            (
                                                (
                                                    (
                                                        (
                                                            (
                                                                (
                                                                    (
                                                                        s.find(
                                                                            "what",
                                                                            "startdate",
                                                                        )[:4]
                                                                        + "-"
                                                                    )
                                                                    + s.find(
                                                                        "what",
                                                                        "startdate",
                                                                    )[4:6]
                                                                )
                                                                + "-"
                                                            )
                                                            + s.find("what", "startdate")[6:]
                                                        )
                                                        + "T"
                                                    )
                                                    + s.find("what", "starttime")[:2]
                                                )
                                                + ":"
                                            )
                                            + s.find("what", "starttime")[2:4]
                                        )
                                        + ":"
                                    )
                                    + s.find("what", "starttime")[4:]
                                )
                                + "Z",
                            ),
                        ),
                        (
                            "end",
                            Formula(
                                "end_text",
                                lambda s: (
                                    (
                                        (
                                            (
                                                (
                                                    (
                                                        (
                                                            (
                                                                (
                                                                    (
                                                                        s.find(
                                                                            "what",
                                                                            "enddate",
                                                                        )[:4]
                                                                        + "-"
                                                                    )
                                                                    + s.find("what", "enddate")[4:6]
                                                                )
                                                                + "-"
                                                            )
                                                            + s.find("what", "enddate")[6:]
                                                        )
                                                        + "T"
                                                    )
                                                    + s.find("what", "endtime")[:2]
                                                )
                                                + ":"
                                            )
                                            + s.find("what", "endtime")[2:4]
                                        )
                                        + ":"
                                    )
                                    + s.find("what", "endtime")[4:]
                                )
                                + "Z",
                            ),
                        ),
                        (
                            "first",
                            Formula(
                                "timestamp(min(ray_starts))",
                                lambda s: s.timestamp(
                                    s.min(
                                        s.without(
                                            s.first(
                                                lambda: s.find("how", "startT"),
                                                lambda: s.find("how", "startazT"),
                                                lambda: s.find("how", "startelT"),
                                            ),
                                            s.abs(
                                                s.first(
                                                    lambda: s.find("how", "startT"),
                                                    lambda: s.find("how", "startazT"),
                                                    lambda: s.find("how", "startelT"),
                                                )
                                                - s.seconds(
                                                    (
                                                        (
                                                            (
                                                                (
                                                                    (
                                                                        (
                                                                            (
                                                                                (
                                                                                    (
                                                                                        (
                                                                                            s.find(
                                                                                                (
                                                                                                    "what"
                                                                                                ),
                                                                                                (
                                                                                                    "startdate"
                                                                                                ),
                                                                                            )[:4]
                                                                                            + "-"
                                                                                        )
                                                                                        + s.find(
                                                                                            "what",
                                                                                            (
                                                                                                "startdate"
                                                                                            ),
                                                                                        )[4:6]
                                                                                    )
                                                                                    + "-"
                                                                                )
                                                                                + s.find(
                                                                                    "what",
                                                                                    "startdate",
                                                                                )[6:]
                                                                            )
                                                                            + "T"
                                                                        )
                                                                        + s.find(
                                                                            "what",
                                                                            "starttime",
                                                                        )[:2]
                                                                    )
                                                                    + ":"
                                                                )
                                                                + s.find("what", "starttime")[2:4]
                                                            )
                                                            + ":"
                                                        )
                                                        + s.find("what", "starttime")[4:]
                                                    )
                                                    + "Z"
                                                )
                                            ) > 86400,
                                        )
                                    )
                                ),
                            ),
                        ),
                        (
                            "last",
                            Formula(
                                "timestamp(max(ray_starts))",
                                lambda s: s.timestamp(
                                    s.max(
                                        s.without(
                                            s.first(
                                                lambda: s.find("how", "startT"),
                                                lambda: s.find("how", "startazT"),
                                                lambda: s.find("how", "startelT"),
                                            ),
                                            s.abs(
                                                s.first(
                                                    lambda: s.find("how", "startT"),
                                                    lambda: s.find("how", "startazT"),
                                                    lambda: s.find("how", "startelT"),
                                                )
                                                - s.seconds(
                                                    (
                                                        (
                                                            (
                                                                (
                                                                    (
                                                                        (
                                                                            (
                                                                                (
                                                                                    (
                                                                                        (
                                                                                            s.find(
                                                                                                (
                                                                                                    "what"
                                                                                                ),
                                                                                                (
                                                                                                    "startdate"
                                                                                                ),
                                                                                            )[:4]
                                                                                            + "-"
                                                                                        )
                                                                                        + s.find(
                                                                                            "what",
                                                                                            (
                                                                                                "startdate"
                                                                                            ),
                                                                                        )[4:6]
                                                                                    )
                                                                                    + "-"
                                                                                )
                                                                                + s.find(
                                                                                    "what",
                                                                                    "startdate",
                                                                                )[6:]
                                                                            )
                                                                            + "T"
                                                                        )
                                                                        + s.find(
                                                                            "what",
                                                                            "starttime",
                                                                        )[:2]
                                                                    )
                                                                    + ":"
                                                                )
                                                                + s.find("what", "starttime")[2:4]
                                                            )
                                                            + ":"
                                                        )
                                                        + s.find("what", "starttime")[4:]
                                                    )
                                                    + "Z"
                                                )
                                            ) > 86400,
                                        )
                                    )
                                ),
                            ),
                        ),
                    ),
                ),
                Rule(
                    name="first_ray",
                    check=Formula(
                        (
                            "min(ray_starts[(where.a1gate + count(3) - 1) % where.nrays]) - "
                            "min(ray_starts) <= 0.05 * (max(ray_starts) - min(ray_starts))"
                        ),
                        lambda s: (
                            s.min(
                                s.without(
                                    s.first(
                                        lambda: s.find("how", "startT"),
                                        lambda: s.find("how", "startazT"),
                                        lambda: s.find("how", "startelT"),
                                    ),
                                    s.abs(
                                        s.first(
                                            lambda: s.find("how", "startT"),
                                            lambda: s.find("how", "startazT"),
                                            lambda: s.find("how", "startelT"),
                                        )
                                        - s.seconds(
                                            (
                                                (
                                                    (
                                                        (
                                                            (
                                                                (
                                                                    (
                                                                        (
                                                                            (
                                                                                (
                                                                                    s.find(
                                                                                        "what",
                                                                                        "startdate",
                                                                                    )[:4]
                                                                                    + "-"
                                                                                )
                                                                                + s.find(
                                                                                    "what",
                                                                                    "startdate",
                                                                                )[4:6]
                                                                            )
                                                                            + "-"
                                                                        )
                                                                        + s.find(
                                                                            "what",
                                                                            "startdate",
                                                                        )[6:]
                                                                    )
                                                                    + "T"
                                                                )
                                                                + s.find("what", "starttime")[:2]
                                                            )
                                                            + ":"
                                                        )
                                                        + s.find("what", "starttime")[2:4]
                                                    )
                                                    + ":"
                                                )
                                                + s.find("what", "starttime")[4:]
                                            )
                                            + "Z"
                                        )
                                    ) > 86400,
                                )[((s.find("where", "a1gate") + s.count(3)) - 1) % s.find("where", "nrays")]
                            )
                            - s.min(
                                s.without(
                                    s.first(
                                        lambda: s.find("how", "startT"),
                                        lambda: s.find("how", "startazT"),
                                        lambda: s.find("how", "startelT"),
                                    ),
                                    s.abs(
                                        s.first(
                                            lambda: s.find("how", "startT"),
                                            lambda: s.find("how", "startazT"),
                                            lambda: s.find("how", "startelT"),
                                        )
                                        - s.seconds(
                                            (
                                                (
                                                    (
                                                        (
                                                            (
                                                                (
                                                                    (
                                                                        (
                                                                            (
                                                                                (
                                                                                    s.find(
                                                                                        "what",
                                                                                        "startdate",
                                                                                    )[:4]
                                                                                    + "-"
                                                                                )
                                                                                + s.find(
                                                                                    "what",
                                                                                    "startdate",
                                                                                )[4:6]
                                                                            )
                                                                            + "-"
                                                                        )
                                                                        + s.find(
                                                                            "what",
                                                                            "startdate",
                                                                        )[6:]
                                                                    )
                                                                    + "T"
                                                                )
                                                                + s.find("what", "starttime")[:2]
                                                            )
                                                            + ":"
                                                        )
                                                        + s.find("what", "starttime")[2:4]
                                                    )
                                                    + ":"
                                                )
                                                + s.find("what", "starttime")[4:]
                                            )
                                            + "Z"
                                        )
                                    ) > 86400,
                                )
                            )
                        ) <= (0.05 * (s.max(s.without(s.first(lambda: s.find("how", "startT"), lambda: s.find("how", "startazT"), lambda: s.find("how", "startelT")), s.abs(s.first(lambda: s.find("how", "startT"), lambda: s.find("how", "startazT"), lambda: s.find("how", "startelT")) - s.seconds(((((((((((s.find("what", "startdate")[:4] + "-") + s.find("what", "startdate")[4:6]) + "-") + s.find("what", "startdate")[6:]) + "T") + s.find("what", "starttime")[:2]) + ":") + s.find("what", "starttime")[2:4]) + ":") + s.find("what", "starttime")[4:]) + "Z")) > 86400)) - s.min(s.without(s.first(lambda: s.find("how", "startT"), lambda: s.find("how", "startazT"), lambda: s.find("how", "startelT")), s.abs(s.first(lambda: s.find("how", "startT"), lambda: s.find("how", "startazT"), lambda: s.find("how", "startelT")) - s.seconds(((((((((((s.find("what", "startdate")[:4] + "-") + s.find("what", "startdate")[4:6]) + "-") + s.find("what", "startdate")[6:]) + "T") + s.find("what", "starttime")[:2]) + ":") + s.find("what", "starttime")[2:4]) + ":") + s.find("what", "starttime")[4:]) + "Z")) > 86400)))),
                    ),
                    message=(
                        "it says that row {row} was measured first, but by the times of the rays "
                        "that row is {late} s after the first"
                    ),
                    broken_by=(
                        (
                            "where.a1gate",
                            Formula(
                                (
                                    "(where.a1gate + 2) % where.nrays if where.nrays >= 4 else "
                                    "anything()"
                                ),
                                lambda s: (
                                    (s.find("where", "a1gate") + 2) % s.find("where", "nrays")
                                )
                                if (s.find("where", "nrays") >= 4) else s.anything(),
                            ),
                        ),
                        ("how.startT", Formula("how.startT", lambda s: s.find("how", "startT"))),
                    ),
                    when=Formula(
                        (
                            "has(stated_ray_starts) and (not rhi) and (0 <= where.a1gate < "
                            "where.nrays)"
                        ),
                        lambda s: s.has(
                            lambda s: s.first(
                                lambda: s.find("how", "startT"),
                                lambda: s.find("how", "startazT"),
                                lambda: s.find("how", "startelT"),
                            )
                        )
                        and (not (s.first(lambda: s.find("what", "product"), lambda: "") == "RHI"))
                        and (0 <= s.find("where", "a1gate") < s.find("where", "nrays")),
                    ),
                    at="where.a1gate",
                    severity="warning",
                    source="Table 4",
                    shows=(
                        ("row", Formula("where.a1gate", lambda s: s.find("where", "a1gate"))),
                        (
                            "late",
                            Formula(
                                "ray_starts[where.a1gate] - min(ray_starts)",
                                lambda s: s.without(
                                    s.first(
                                        lambda: s.find("how", "startT"),
                                        lambda: s.find("how", "startazT"),
                                        lambda: s.find("how", "startelT"),
                                    ),
                                    s.abs(
                                        s.first(
                                            lambda: s.find("how", "startT"),
                                            lambda: s.find("how", "startazT"),
                                            lambda: s.find("how", "startelT"),
                                        )
                                        - s.seconds(
                                            (
                                                (
                                                    (
                                                        (
                                                            (
                                                                (
                                                                    (
                                                                        (
                                                                            (
                                                                                (
                                                                                    s.find(
                                                                                        "what",
                                                                                        "startdate",
                                                                                    )[:4]
                                                                                    + "-"
                                                                                )
                                                                                + s.find(
                                                                                    "what",
                                                                                    "startdate",
                                                                                )[4:6]
                                                                            )
                                                                            + "-"
                                                                        )
                                                                        + s.find(
                                                                            "what",
                                                                            "startdate",
                                                                        )[6:]
                                                                    )
                                                                    + "T"
                                                                )
                                                                + s.find("what", "starttime")[:2]
                                                            )
                                                            + ":"
                                                        )
                                                        + s.find("what", "starttime")[2:4]
                                                    )
                                                    + ":"
                                                )
                                                + s.find("what", "starttime")[4:]
                                            )
                                            + "Z"
                                        )
                                    ) > 86400,
                                )[s.find("where", "a1gate")]
                                - s.min(
                                    s.without(
                                        s.first(
                                            lambda: s.find("how", "startT"),
                                            lambda: s.find("how", "startazT"),
                                            lambda: s.find("how", "startelT"),
                                        ),
                                        s.abs(
                                            s.first(
                                                lambda: s.find("how", "startT"),
                                                lambda: s.find("how", "startazT"),
                                                lambda: s.find("how", "startelT"),
                                            )
                                            - s.seconds(
                                                (
                                                    (
                                                        (
                                                            (
                                                                (
                                                                    (
                                                                        (
                                                                            (
                                                                                (
                                                                                    (
                                                                                        s.find(
                                                                                            "what",
                                                                                            (
                                                                                                "startdate"
                                                                                            ),
                                                                                        )[:4]
                                                                                        + "-"
                                                                                    )
                                                                                    + s.find(
                                                                                        "what",
                                                                                        "startdate",
                                                                                    )[4:6]
                                                                                )
                                                                                + "-"
                                                                            )
                                                                            + s.find(
                                                                                "what",
                                                                                "startdate",
                                                                            )[6:]
                                                                        )
                                                                        + "T"
                                                                    )
                                                                    + s.find(
                                                                        "what",
                                                                        "starttime",
                                                                    )[:2]
                                                                )
                                                                + ":"
                                                            )
                                                            + s.find("what", "starttime")[2:4]
                                                        )
                                                        + ":"
                                                    )
                                                    + s.find("what", "starttime")[4:]
                                                )
                                                + "Z"
                                            )
                                        ) > 86400,
                                    )
                                ),
                            ),
                        ),
                    ),
                ),
                Rule(
                    name="start_epochs",
                    check=Formula(
                        (
                            "attribute(how, 'startepochs') < 86400 or close(how.startepochs, "
                            "seconds(start_text), 5)"
                        ),
                        lambda s: (s.attribute(s.find("how"), "startepochs") < 86400)
                        or s.close(
                            s.find("how", "startepochs"),
                            s.seconds(
                                (
                                    (
                                        (
                                            (
                                                (
                                                    (
                                                        (
                                                            (
                                                                (
                                                                    (
                                                                        s.find(
                                                                            "what",
                                                                            "startdate",
                                                                        )[:4]
                                                                        + "-"
                                                                    )
                                                                    + s.find(
                                                                        "what",
                                                                        "startdate",
                                                                    )[4:6]
                                                                )
                                                                + "-"
                                                            )
                                                            + s.find("what", "startdate")[6:]
                                                        )
                                                        + "T"
                                                    )
                                                    + s.find("what", "starttime")[:2]
                                                )
                                                + ":"
                                            )
                                            + s.find("what", "starttime")[2:4]
                                        )
                                        + ":"
                                    )
                                    + s.find("what", "starttime")[4:]
                                )
                                + "Z"
                            ),
                            5,
                        ),
                    ),
                    message="it means {epochs}, but startdate and starttime say {stated}",
                    broken_by=(
                        (
                            "how.startepochs",
                            Formula(
                                "seconds(start_text) + 600",
                                lambda s: s.seconds(
                                    (
                                        (
                                            (
                                                (
                                                    (
                                                        (
                                                            (
                                                                (
                                                                    (
                                                                        (
                                                                            s.find(
                                                                                "what",
                                                                                "startdate",
                                                                            )[:4]
                                                                            + "-"
                                                                        )
                                                                        + s.find(
                                                                            "what",
                                                                            "startdate",
                                                                        )[4:6]
                                                                    )
                                                                    + "-"
                                                                )
                                                                + s.find("what", "startdate")[6:]
                                                            )
                                                            + "T"
                                                        )
                                                        + s.find("what", "starttime")[:2]
                                                    )
                                                    + ":"
                                                )
                                                + s.find("what", "starttime")[2:4]
                                            )
                                            + ":"
                                        )
                                        + s.find("what", "starttime")[4:]
                                    )
                                    + "Z"
                                )
                                + 600,
                            ),
                        ),
                    ),
                    at="how.startepochs",
                    severity="warning",
                    source="Table 8",
                    shows=(
                        (
                            "epochs",
                            Formula(
                                "timestamp(how.startepochs)",
                                lambda s: s.timestamp(s.find("how", "startepochs")),
                            ),
                        ),
                        (
                            "stated",
                            Formula(
                                "start_text",
                                lambda s: (
                                    (
                                        (
                                            (
                                                (
                                                    (
                                                        (
                                                            (
                                                                (
                                                                    (
                                                                        s.find(
                                                                            "what",
                                                                            "startdate",
                                                                        )[:4]
                                                                        + "-"
                                                                    )
                                                                    + s.find(
                                                                        "what",
                                                                        "startdate",
                                                                    )[4:6]
                                                                )
                                                                + "-"
                                                            )
                                                            + s.find("what", "startdate")[6:]
                                                        )
                                                        + "T"
                                                    )
                                                    + s.find("what", "starttime")[:2]
                                                )
                                                + ":"
                                            )
                                            + s.find("what", "starttime")[2:4]
                                        )
                                        + ":"
                                    )
                                    + s.find("what", "starttime")[4:]
                                )
                                + "Z",
                            ),
                        ),
                    ),
                ),
                Rule(
                    name="end_epochs",
                    check=Formula(
                        (
                            "attribute(how, 'endepochs') < 86400 or close(how.endepochs, "
                            "seconds(end_text), 5)"
                        ),
                        lambda s: (s.attribute(s.find("how"), "endepochs") < 86400)
                        or s.close(
                            s.find("how", "endepochs"),
                            s.seconds(
                                (
                                    (
                                        (
                                            (
                                                (
                                                    (
                                                        (
                                                            (
                                                                (
                                                                    (
                                                                        s.find(
                                                                            "what",
                                                                            "enddate",
                                                                        )[:4]
                                                                        + "-"
                                                                    )
                                                                    + s.find("what", "enddate")[4:6]
                                                                )
                                                                + "-"
                                                            )
                                                            + s.find("what", "enddate")[6:]
                                                        )
                                                        + "T"
                                                    )
                                                    + s.find("what", "endtime")[:2]
                                                )
                                                + ":"
                                            )
                                            + s.find("what", "endtime")[2:4]
                                        )
                                        + ":"
                                    )
                                    + s.find("what", "endtime")[4:]
                                )
                                + "Z"
                            ),
                            5,
                        ),
                    ),
                    message="it means {epochs}, but enddate and endtime say {stated}",
                    broken_by=(
                        (
                            "how.endepochs",
                            Formula(
                                "seconds(end_text) + 600",
                                lambda s: s.seconds(
                                    (
                                        (
                                            (
                                                (
                                                    (
                                                        (
                                                            (
                                                                (
                                                                    (
                                                                        (
                                                                            s.find(
                                                                                "what",
                                                                                "enddate",
                                                                            )[:4]
                                                                            + "-"
                                                                        )
                                                                        + s.find(
                                                                            "what",
                                                                            "enddate",
                                                                        )[4:6]
                                                                    )
                                                                    + "-"
                                                                )
                                                                + s.find("what", "enddate")[6:]
                                                            )
                                                            + "T"
                                                        )
                                                        + s.find("what", "endtime")[:2]
                                                    )
                                                    + ":"
                                                )
                                                + s.find("what", "endtime")[2:4]
                                            )
                                            + ":"
                                        )
                                        + s.find("what", "endtime")[4:]
                                    )
                                    + "Z"
                                )
                                + 600,
                            ),
                        ),
                    ),
                    at="how.endepochs",
                    severity="warning",
                    source="Table 8",
                    shows=(
                        (
                            "epochs",
                            Formula(
                                "timestamp(how.endepochs)",
                                lambda s: s.timestamp(s.find("how", "endepochs")),
                            ),
                        ),
                        (
                            "stated",
                            Formula(
                                "end_text",
                                lambda s: (
                                    (
                                        (
                                            (
                                                (
                                                    (
                                                        (
                                                            (
                                                                (
                                                                    (
                                                                        s.find(
                                                                            "what",
                                                                            "enddate",
                                                                        )[:4]
                                                                        + "-"
                                                                    )
                                                                    + s.find("what", "enddate")[4:6]
                                                                )
                                                                + "-"
                                                            )
                                                            + s.find("what", "enddate")[6:]
                                                        )
                                                        + "T"
                                                    )
                                                    + s.find("what", "endtime")[:2]
                                                )
                                                + ":"
                                            )
                                            + s.find("what", "endtime")[2:4]
                                        )
                                        + ":"
                                    )
                                    + s.find("what", "endtime")[4:]
                                )
                                + "Z",
                            ),
                        ),
                    ),
                ),
                Rule(
                    name="nyquist_prf",
                    check=Formula(
                        (
                            "close(how.NI / plain_nyquist, 1, 0.12) or close(how.NI / "
                            "plain_nyquist, 0.5, 0.06) if has_one_prf else 0.4 <= how.NI / "
                            "plain_nyquist <= 16"
                        ),
                        lambda s: (
                            s.close(
                                s.find("how", "NI") / (
                                    (
                                        (
                                            (29979245800 / s.find("how", "frequency"))
                                            if s.first(
                                                lambda: s.find("how", "frequency") >= 1000000.0,
                                                lambda: False,
                                            )
                                            else s.find("how", "wavelength")
                                            if (s.find("how", "wavelength") >= 0.25)
                                            else s.anything()
                                        ) / 400
                                    ) * s.find("how", "highprf")
                                ),
                                1,
                                0.12,
                            )
                            or s.close(
                                s.find("how", "NI") / (
                                    (
                                        (
                                            (29979245800 / s.find("how", "frequency"))
                                            if s.first(
                                                lambda: s.find("how", "frequency") >= 1000000.0,
                                                lambda: False,
                                            )
                                            else s.find("how", "wavelength")
                                            if (s.find("how", "wavelength") >= 0.25)
                                            else s.anything()
                                        ) / 400
                                    ) * s.find("how", "highprf")
                                ),
                                0.5,
                                0.06,
                            )
                        )
                        if s.first(
                            lambda: (s.find("how", "lowprf") == s.find("how", "highprf"))
                            and (
                                s.first(
                                    lambda: s.find("how", "midprf"),
                                    lambda: 0,
                                ) in [0, s.find("how", "highprf")]
                            ),
                            lambda: False,
                        )
                        else 0.4 <= (
                            s.find("how", "NI") / (
                                (
                                    (
                                        (29979245800 / s.find("how", "frequency"))
                                        if s.first(
                                            lambda: s.find("how", "frequency") >= 1000000.0,
                                            lambda: False,
                                        )
                                        else s.find("how", "wavelength")
                                        if (s.find("how", "wavelength") >= 0.25) else s.anything()
                                    ) / 400
                                ) * s.find("how", "highprf")
                            )
                        ) <= 16,
                    ),
                    message=(
                        "it is {stated} m/s, but a PRF of {prf} Hz at a wavelength of {wavelength} "
                        "cm gives {given} m/s"
                    ),
                    broken_by=(
                        (
                            "how.NI",
                            Formula(
                                "plain_nyquist / 10",
                                lambda s: (
                                    (
                                        (
                                            (29979245800 / s.find("how", "frequency"))
                                            if s.first(
                                                lambda: s.find("how", "frequency") >= 1000000.0,
                                                lambda: False,
                                            )
                                            else s.find("how", "wavelength")
                                            if (s.find("how", "wavelength") >= 0.25)
                                            else s.anything()
                                        ) / 400
                                    ) * s.find("how", "highprf")
                                ) / 10,
                            ),
                        ),
                    ),
                    when=Formula(
                        "polar and how.NI > 0 and (how.highprf > 0)",
                        lambda s: (
                            s.find("what", "object") in ["PVOL", "SCAN", "RAY", "AZIM", "ELEV"]
                        )
                        and (s.find("how", "NI") > 0)
                        and (s.find("how", "highprf") > 0),
                    ),
                    at="how.NI",
                    severity="warning",
                    source="Table 8",
                    shows=(
                        ("stated", Formula("how.NI", lambda s: s.find("how", "NI"))),
                        ("prf", Formula("how.highprf", lambda s: s.find("how", "highprf"))),
                        (
                            "wavelength",
                            Formula(
                                "wavelength_cm",
                                lambda s: (29979245800 / s.find("how", "frequency"))
                                if s.first(
                                    lambda: s.find("how", "frequency") >= 1000000.0,
                                    lambda: False,
                                )
                                else s.find("how", "wavelength")
                                if (s.find("how", "wavelength") >= 0.25) else s.anything(),
                            ),
                        ),
                        (
                            "given",
                            Formula(
                                "plain_nyquist",
                                lambda s: (
                                    (
                                        (29979245800 / s.find("how", "frequency"))
                                        if s.first(
                                            lambda: s.find("how", "frequency") >= 1000000.0,
                                            lambda: False,
                                        )
                                        else s.find("how", "wavelength")
                                        if (s.find("how", "wavelength") >= 0.25) else s.anything()
                                    ) / 400
                                ) * s.find("how", "highprf"),
                            ),
                        ),
                    ),
                ),
                Rule(
                    name="profile_levels",
                    check=Formula(
                        (
                            "close(where.levels * where.interval, where.maxheight - "
                            "where.minheight, 1.01 * where.interval)"
                        ),
                        lambda s: s.close(
                            s.find("where", "levels") * s.find("where", "interval"),
                            s.find("where", "maxheight") - s.find("where", "minheight"),
                            1.01 * s.find("where", "interval"),
                        ),
                    ),
                    message=(
                        "{levels} levels of {interval} m make {given} m, but minheight and "
                        "maxheight are {stated} m apart"
                    ),
                    broken_by=(
                        (
                            "where.interval",
                            Formula(
                                "where.interval / 10",
                                lambda s: s.find("where", "interval") / 10,
                            ),
                        ),
                    ),
                    when=Formula(
                        "profile and where.interval > 0 and (where.minheight <= where.maxheight)",
                        lambda s: (s.find("what", "object") == "VP")
                        and (s.find("where", "interval") > 0)
                        and (s.find("where", "minheight") <= s.find("where", "maxheight")),
                    ),
                    at="where.interval",
                    severity="warning",
                    source="Table 7",
                    shows=(
                        ("levels", Formula("where.levels", lambda s: s.find("where", "levels"))),
                        (
                            "interval",
                            Formula("where.interval", lambda s: s.find("where", "interval")),
                        ),
                        (
                            "given",
                            Formula(
                                "where.levels * where.interval",
                                lambda s: s.find("where", "levels") * s.find("where", "interval"),
                            ),
                        ),
                        (
                            "stated",
                            Formula(
                                "where.maxheight - where.minheight",
                                lambda s: s.find("where", "maxheight")
                                - s.find("where", "minheight"),
                            ),
                        ),
                    ),
                ),
                Rule(
                    name="elevational_product",
                    check=Formula(
                        "what.product == 'RHI'",
                        lambda s: s.find("what", "product") == "RHI",
                    ),
                    message="an ELEV object holds only the product RHI",
                    broken_by=(("what.product", Formula("'SCAN'", lambda s: "SCAN")),),
                    when=Formula(
                        "what.object == 'ELEV'",
                        lambda s: s.find("what", "object") == "ELEV",
                    ),
                    at="what.product",
                    source="release notes of 2.2",
                    versions=("2.2", "2.3", "2.4", "2.4.1"),
                ),
                Rule(
                    name="product_parameter",
                    check=Formula(
                        (
                            "len(what.prodpar) == (2 if what.product == 'VIL' else 1) if not "
                            "is_text(what.prodpar) else len(split(what.prodpar, ',')) == (2 if "
                            "what.product == 'VIL' else 1) and (spec_version >= '2.4' or "
                            "(spec_version < '2.1' and what.product == 'VIL'))"
                        ),
                        lambda s: (
                            s.len(s.find("what", "prodpar")) == (
                                2 if (s.find("what", "product") == "VIL") else 1
                            )
                        )
                        if (not s.is_text(s.find("what", "prodpar")))
                        else (
                            s.len(s.split(s.find("what", "prodpar"), ",")) == (
                                2 if (s.find("what", "product") == "VIL") else 1
                            )
                        )
                        and (
                            (s.spec_version() in ["2.4", "2.4.1"])
                            or (
                                (s.spec_version() in ["2.0"])
                                and (s.find("what", "product") == "VIL")
                            )
                        ),
                    ),
                    message="expected one number, or two for VIL",
                    broken_by=(
                        ("what.prodpar", Formula("[1.0, 2.0, 3.0]", lambda s: [1.0, 2.0, 3.0])),
                    ),
                    when=Formula(
                        "what.product in with_parameter",
                        lambda s: s.find("what", "product") in [
                            "CAPPI",
                            "PCAPPI",
                            "PPI",
                            "ETOP",
                            "EBASE",
                            "RHI",
                            "VIL",
                        ],
                    ),
                    at="what.prodpar",
                    source="Table 15",
                ),
                Rule(
                    name="time_order",
                    check=Formula(
                        "what.startdate + what.starttime <= what.enddate + what.endtime",
                        lambda s: (
                            s.find("what", "startdate") + s.find("what", "starttime")
                        ) <= (s.find("what", "enddate") + s.find("what", "endtime")),
                    ),
                    message="it ends before it starts",
                    broken_by=(("what.enddate", Formula("'19990101'", lambda s: "19990101")),),
                    at="what.endtime",
                    source="Table 13",
                ),
                Rule(
                    name="height_order",
                    check=Formula(
                        "where.minheight <= where.maxheight",
                        lambda s: s.find("where", "minheight") <= s.find("where", "maxheight"),
                    ),
                    message="the top is below the bottom",
                    broken_by=(
                        (
                            "where.maxheight",
                            Formula(
                                "where.minheight - 1",
                                lambda s: s.find("where", "minheight") - 1,
                            ),
                        ),
                    ),
                    at="where.maxheight",
                    source="Tables 6 and 7",
                ),
                Rule(
                    name="north_first",
                    check=Formula(
                        "abs((how.startazA[0] + 180) % 360 - 180) <= 360 / where.nrays",
                        lambda s: s.abs(
                            ((s.find("how", "startazA")[0] + 180) % 360) - 180
                        ) <= (360 / s.find("where", "nrays")),
                    ),
                    message="the first row of a full sweep starts at north",
                    broken_by=(
                        (
                            "how.startazA",
                            Formula(
                                "(how.startazA + 180) % 360",
                                lambda s: (s.find("how", "startazA") + 180) % 360,
                            ),
                        ),
                    ),
                    when=Formula(
                        "what.object in ['PVOL', 'SCAN']",
                        lambda s: s.find("what", "object") in ["PVOL", "SCAN"],
                    ),
                    at="how.startazA",
                    severity="warning",
                    source="section 5.1",
                    affects_reading=False,
                ),
                Rule(
                    name="clockwise",
                    check=Formula(
                        "sum(steps(how.startazA) % 360) < 360 or first(scan_sweeps, 1) > 1",
                        lambda s: (s.sum(s.steps(s.find("how", "startazA")) % 360) < 360)
                        or (
                            s.first(
                                lambda: s.sweeps_in(
                                    s.first(lambda: s.find("how", "startazA"), lambda: 0),
                                    s.first(
                                        lambda: s.find("how", "startelA"),
                                        lambda: s.find("how", "elangles"),
                                    ),
                                )
                                if (s.first(lambda: s.find("what", "product"), lambda: "") == "RHI")
                                else s.sweeps_in(
                                    s.first(
                                        lambda: s.first(
                                            lambda: s.find("how", "startelA"),
                                            lambda: s.find("how", "elangles"),
                                        ),
                                        lambda: 0,
                                    ),
                                    s.find("how", "startazA"),
                                ),
                                lambda: 1,
                            ) > 1
                        ),
                    ),
                    message="the rows of a full sweep run clockwise and do not overlap",
                    broken_by=(
                        (
                            "how.startazA",
                            Formula(
                                "how.startazA[::-1]",
                                lambda s: s.find("how", "startazA")[::(-1)],
                            ),
                        ),
                    ),
                    when=Formula(
                        "what.object in ['PVOL', 'SCAN']",
                        lambda s: s.find("what", "object") in ["PVOL", "SCAN"],
                    ),
                    at="how.startazA",
                    severity="warning",
                    source="section 5.1",
                    affects_reading=False,
                ),
                Rule(
                    name="ray_offset",
                    check=Formula(
                        "abs(how.astart) <= 180.001 / where.nrays",
                        lambda s: s.abs(s.find("how", "astart")) <= (
                            180.001 / s.find("where", "nrays")
                        ),
                    ),
                    message="the first ray starts more than half a ray from north",
                    broken_by=(("how.astart", Formula("179.0", lambda s: 179.0)),),
                    when=Formula(
                        "what.object in ['PVOL', 'SCAN']",
                        lambda s: s.find("what", "object") in ["PVOL", "SCAN"],
                    ),
                    at="how.astart",
                    severity="warning",
                    source="Table 8",
                    versions=("2.2", "2.3", "2.4", "2.4.1"),
                ),
                Rule(
                    name="scan_index",
                    check=Formula(
                        "how.scan_index <= how.scan_count",
                        lambda s: s.find("how", "scan_index") <= s.find("how", "scan_count"),
                    ),
                    message="scan_index is above scan_count",
                    broken_by=(
                        (
                            "how.scan_index",
                            Formula(
                                "how.scan_count + 1",
                                lambda s: s.find("how", "scan_count") + 1,
                            ),
                        ),
                    ),
                    at="how.scan_index",
                    severity="warning",
                    source="Table 8",
                    versions=("2.2", "2.3", "2.4", "2.4.1"),
                ),
                Rule(
                    name="profile_heights",
                    check=Formula(
                        (
                            "any([first(layer.what.quantity, '') == 'HGHT' for layer in layers]) "
                            "or first(where.interval, 0) > 0"
                        ),
                        lambda s: s.any(
                            [
                                s.first(
                                    lambda: s.inside(each_layer, "what", "quantity"),
                                    lambda: "",
                                ) == "HGHT"
                                for each_layer in s.value(s.find("layers"))
                            ]
                        )
                        or (s.first(lambda: s.find("where", "interval"), lambda: 0) > 0),
                    ),
                    message="levels at varying intervals need the quantity HGHT",
                    broken_by=(
                        ("where.interval", Formula("0.0", lambda s: 0.0)),
                        ("layers.what.quantity", Formula("'ff'", lambda s: "ff")),
                        ("layers", Formula("layers[:1]", lambda s: s.value(s.find("layers"))[:1])),
                    ),
                    when=Formula("profile", lambda s: s.find("what", "object") == "VP"),
                    source="section 5.4",
                ),
            ),
            doc="One scan, image, cross-section or profile.",
            source="section 5",
            closed=True,
        ),
        "layer": Layout(
            name="layer",
            items=(
                Item(
                    "group",
                    "what",
                    "what",
                    doc="The quantity and its packing.",
                    source="section 5",
                    layout="what",
                    inherits=True,
                ),
                Item(
                    "group",
                    "where",
                    "where",
                    doc="Geometry of its own.",
                    source="section 5",
                    layout="where",
                    inherits=True,
                ),
                Item(
                    "group",
                    "how",
                    "how",
                    doc="Details of its own.",
                    source="section 5",
                    layout="how",
                    inherits=True,
                ),
                Item(
                    "variable",
                    "data",
                    "data",
                    doc="The stored codes. Rays are rows; images start at the upper left.",
                    source="section 5",
                    erratum=(
                        "Section 5.4 makes a profile 1-D, but every real one has the shape "
                        "(levels, 1)."
                    ),
                    layout="array",
                    required=ALWAYS,
                    types=("u8", "i8", "u16", "i16", "u32", "i32", "u64", "i64", "f32", "f64"),
                    shapes=(
                        Formula(
                            (
                                "[where.nrays, where.nbins] if polar else [where.levels, 1] if "
                                "profile else [any_length] if picture else [where.ysize, "
                                "where.xsize]"
                            ),
                            lambda s: [s.find("where", "nrays"), s.find("where", "nbins")]
                            if (s.find("what", "object") in ["PVOL", "SCAN", "RAY", "AZIM", "ELEV"])
                            else [s.find("where", "levels"), 1]
                            if (s.find("what", "object") == "VP") else [-1]
                            if (s.find("what", "object") == "PIC")
                            else [s.find("where", "ysize"), s.find("where", "xsize")],
                        ),
                        Formula(
                            (
                                "[where.nbins] if what.object == 'RAY' else [where.levels] if "
                                "profile else [any_length, 1] if picture else [where.zsize, "
                                "where.ysize, where.xsize]"
                            ),
                            lambda s: [s.find("where", "nbins")]
                            if (s.find("what", "object") == "RAY") else [s.find("where", "levels")]
                            if (s.find("what", "object") == "VP") else [-1, 1]
                            if (s.find("what", "object") == "PIC")
                            else [
                                s.find("where", "zsize"),
                                s.find("where", "ysize"),
                                s.find("where", "xsize"),
                            ],
                        ),
                    ),
                ),
                Item(
                    "variable",
                    "palette",
                    "palette",
                    doc="Red, green and blue for each code.",
                    source="section 6.1",
                    layout="palette",
                    when=Formula(
                        "type(data) == 'u8' and (not picture)",
                        lambda s: (s.type(s.find("data")) == "u8")
                        and (not (s.find("what", "object") == "PIC")),
                    ),
                    types=("u8",),
                    shapes=(Formula("[any_length, 3]", lambda s: [-1, 3]),),
                ),
                Item(
                    "variable",
                    "legend",
                    "legend",
                    doc="What each class of a discrete quantity means.",
                    source="section 6.2",
                    layout="legend",
                    required=Formula(
                        "what.quantity == 'CLASS'",
                        lambda s: s.find("what", "quantity") == "CLASS",
                    ),
                    columns=(("key", 64), ("value", 32)),
                ),
                Item(
                    "group",
                    "quality{n}",
                    "qualities",
                    doc="Measures of quality that apply to all that this group holds.",
                    source="section 5",
                    layout="quality",
                    example=Formula("1", lambda s: 1),
                ),
            ),
            rules=(
                Rule(
                    name="packing_location",
                    check=Formula(
                        (
                            "first(attribute(what, 'gain') == what.gain and attribute(what, "
                            "'quantity') != '', false)"
                        ),
                        lambda s: s.first(
                            lambda: (s.attribute(s.find("what"), "gain") == s.find("what", "gain"))
                            and (s.attribute(s.find("what"), "quantity") != ""),
                            lambda: False,
                        ),
                    ),
                    message="quantity and packing belong in dataY/what",
                    broken_by=(
                        ("what.gain", None),
                        ("datasets.what.gain", Formula("1.0", lambda s: 1.0)),
                    ),
                    when=Formula(
                        "has(what.gain)",
                        lambda s: s.has(lambda s: s.find("what", "gain")),
                    ),
                    at="what.gain",
                    severity="warning",
                    source="section 4.5",
                    versions=("2.4.1",),
                    affects_reading=False,
                ),
                Rule(
                    name="special_codes",
                    check=Formula(
                        "what.nodata != what.undetect",
                        lambda s: s.find("what", "nodata") != s.find("what", "undetect"),
                    ),
                    message="nodata equals undetect, so the two cannot be told apart",
                    broken_by=(
                        (
                            "what.undetect",
                            Formula("what.nodata", lambda s: s.find("what", "nodata")),
                        ),
                    ),
                    at="what.undetect",
                    severity="warning",
                    source="Table 13",
                ),
                Rule(
                    name="storable_codes",
                    check=Formula(
                        (
                            "typed([what.nodata, what.undetect], type(data)) == [what.nodata, "
                            "what.undetect]"
                        ),
                        lambda s: s.typed(
                            [s.find("what", "nodata"), s.find("what", "undetect")],
                            s.type(s.find("data")),
                        ) == [s.find("what", "nodata"), s.find("what", "undetect")],
                    ),
                    message="nodata or undetect is a code that the data's type cannot hold",
                    broken_by=(("what.nodata", Formula("0.5", lambda s: 0.5)),),
                    when=Formula(
                        "type(data)[0] != 'f'",
                        lambda s: s.type(s.find("data"))[0] != "f",
                    ),
                    at="what.nodata",
                    severity="warning",
                    source="Table 13",
                ),
                Rule(
                    name="zero_gain",
                    check=Formula("what.gain != 0", lambda s: s.find("what", "gain") != 0),
                    message="a gain of 0 gives every code the same value",
                    broken_by=(("what.gain", Formula("0.0", lambda s: 0.0)),),
                    at="what.gain",
                    source="section 4.5",
                ),
                Rule(
                    name="fraction",
                    check=Formula(
                        "min(data) >= -0.001 and max(data) <= 1.001",
                        lambda s: (s.min(s.value(s.find("data"))) >= (-0.001))
                        and (s.max(s.value(s.find("data"))) <= 1.001),
                    ),
                    message="values of this quantity are expected between 0 and 1",
                    broken_by=(("what.offset", Formula("5.0", lambda s: 5.0)),),
                    when=Formula(
                        (
                            "what.quantity in fractions or (what.quantity == 'SNR' and "
                            "spec_version < '2.2')"
                        ),
                        lambda s: (
                            s.find("what", "quantity") in [
                                "RHOHV",
                                "URHOHV",
                                "SQIH",
                                "USQIH",
                                "SQIV",
                                "USQIV",
                                "CPA",
                                "POR",
                                "POH",
                                "POSH",
                                "QIND",
                                "rhohv_dev",
                                "SQI",
                                "SNRH",
                                "SNRV",
                                "rhohv",
                            ]
                        )
                        or (
                            (s.find("what", "quantity") == "SNR")
                            and (s.spec_version() in ["2.0", "2.1"])
                        ),
                    ),
                    at="data",
                    severity="info",
                    source="Table 16",
                    affects_reading=False,
                ),
                Rule(
                    name="height_unit",
                    check=Formula(
                        "max(data) * 1000 <= 10 * where.maxheight",
                        lambda s: (
                            s.max(s.value(s.find("data"))) * 1000
                        ) <= (10 * s.find("where", "maxheight")),
                    ),
                    message=(
                        "HGHT is in km before version 2.4, but these heights are plainly metres"
                    ),
                    broken_by=(("what.offset", Formula("5000.0", lambda s: 5000.0)),),
                    when=Formula(
                        "profile and what.quantity == 'HGHT'",
                        lambda s: (s.find("what", "object") == "VP")
                        and (s.find("what", "quantity") == "HGHT"),
                    ),
                    at="data",
                    severity="warning",
                    source="Table 16",
                    versions=("2.0", "2.1", "2.2", "2.3"),
                ),
            ),
            doc="One quantity of a dataset.",
            source="section 5",
            closed=True,
        ),
        "how": Layout(
            name="how",
            items=(
                Item(
                    "attribute",
                    "extensions",
                    "extensions",
                    doc="Names of extensions to this version.",
                    source="Table 8",
                    home=("file",),
                    versions=("2.3", "2.4", "2.4.1"),
                    types=("text",),
                ),
                Item(
                    "attribute",
                    "task",
                    "task",
                    doc="The acquisition task or the product's generator.",
                    source="Table 8",
                    home=("file",),
                    types=("text",),
                    metadata="scan_name",
                ),
                Item(
                    "attribute",
                    "task_args",
                    "task_args",
                    doc="The task's arguments.",
                    source="Table 8",
                    home=("file",),
                    versions=("2.2", "2.3", "2.4", "2.4.1"),
                    types=("text",),
                ),
                Item(
                    "attribute",
                    "data_origin",
                    "data_origin",
                    doc="The quantities and quality fields from which this one was made.",
                    source="Table 8",
                    home=("file",),
                    versions=("2.3", "2.4", "2.4.1"),
                    types=("sequence",),
                ),
                Item(
                    "attribute",
                    "startepochs",
                    "startepochs",
                    doc="The start, in seconds since 1970.",
                    source="Table 8",
                    home=("file",),
                    types=("f64",),
                    unit="s",
                    example=Formula("1717228800", lambda s: 1717228800),
                    before=(
                        (
                            ("2.0",),
                            Item(
                                "attribute",
                                "startepochs",
                                "startepochs",
                                doc="The start, in seconds since 1970.",
                                source="Table 8",
                                home=("file",),
                                types=("i64",),
                                unit="s",
                                example=Formula("1717228800", lambda s: 1717228800),
                            ),
                        ),
                    ),
                ),
                Item(
                    "attribute",
                    "endepochs",
                    "endepochs",
                    doc="The end, in seconds since 1970.",
                    source="Table 8",
                    home=("file",),
                    types=("f64",),
                    unit="s",
                    example=Formula("1717228820", lambda s: 1717228820),
                    before=(
                        (
                            ("2.0",),
                            Item(
                                "attribute",
                                "endepochs",
                                "endepochs",
                                doc="The end, in seconds since 1970.",
                                source="Table 8",
                                home=("file",),
                                types=("i64",),
                                unit="s",
                                example=Formula("1717228820", lambda s: 1717228820),
                            ),
                        ),
                    ),
                ),
                Item(
                    "attribute",
                    "system",
                    "system",
                    doc="The make and model of the radar.",
                    source="Table 8",
                    home=("file",),
                    types=("text",),
                    enum="system",
                ),
                Item(
                    "attribute",
                    "TXtype",
                    "TXtype",
                    doc="The kind of transmitter.",
                    source="Table 8",
                    home=("file",),
                    versions=("2.2", "2.3", "2.4", "2.4.1"),
                    types=("text",),
                    one_of=("magnetron", "klystron", "solid state"),
                    severity="warning",
                ),
                Item(
                    "attribute",
                    "poltype",
                    "poltype",
                    doc="The polarisations of which the radar is capable.",
                    source="Table 8",
                    home=("file",),
                    versions=("2.2", "2.3", "2.4", "2.4.1"),
                    types=("text",),
                    one_of=("single", "simultaneous-dual", "switched-dual"),
                    severity="warning",
                ),
                Item(
                    "attribute",
                    "polmode",
                    "polmode",
                    doc="The polarisations in use.",
                    source="Table 8",
                    home=("file",),
                    versions=("2.2", "2.3", "2.4", "2.4.1"),
                    types=("text",),
                    one_of=(
                        "LDR-H",
                        "single-H",
                        "LDR-V",
                        "single-V",
                        "simultaneous-dual",
                        "switched-dual",
                    ),
                    severity="warning",
                    example=Formula(
                        (
                            "pick(['single-H', 'single-V']) if first(poltype, '') == 'single' else "
                            "anything()"
                        ),
                        lambda s: s.pick(["single-H", "single-V"])
                        if (s.first(lambda: s.find("poltype"), lambda: "") == "single")
                        else s.anything(),
                    ),
                    metadata="polarization_mode",
                    metadata_value=Formula(
                        (
                            "'hv_sim' if polmode == 'simultaneous-dual' else 'hv_alt' if polmode "
                            "== 'switched-dual' else 'horizontal' if polmode[-2:] == '-H' else "
                            "'vertical' if polmode[-2:] == '-V' else anything()"
                        ),
                        lambda s: "hv_sim"
                        if (s.find("polmode") == "simultaneous-dual") else "hv_alt"
                        if (s.find("polmode") == "switched-dual") else "horizontal"
                        if (s.find("polmode")[(-2):] == "-H") else "vertical"
                        if (s.find("polmode")[(-2):] == "-V") else s.anything(),
                    ),
                ),
                Item(
                    "attribute",
                    "software",
                    "software",
                    doc="The processing software.",
                    source="Table 8",
                    home=("file",),
                    types=("text",),
                    enum="software",
                ),
                Item(
                    "attribute",
                    "sw_version",
                    "sw_version",
                    doc="Its version.",
                    source="Table 8",
                    home=("file",),
                    types=("text",),
                ),
                Item(
                    "attribute",
                    "zr_a",
                    "zr_a",
                    doc="a in Z = a R^b.",
                    source="Table 8",
                    home=("file",),
                    types=("f64",),
                ),
                Item(
                    "attribute",
                    "zr_b",
                    "zr_b",
                    doc="b in Z = a R^b.",
                    source="Table 8",
                    home=("file",),
                    types=("f64",),
                ),
                Item(
                    "attribute",
                    "kr_a",
                    "kr_a",
                    doc="a in R = a KDP^b.",
                    source="Table 8",
                    home=("file",),
                    types=("f64",),
                ),
                Item(
                    "attribute",
                    "kr_b",
                    "kr_b",
                    doc="b in R = a KDP^b.",
                    source="Table 8",
                    home=("file",),
                    types=("f64",),
                ),
                Item(
                    "attribute",
                    "simulated",
                    "simulated",
                    doc="Whether the data are modelled or forecast.",
                    source="Table 8",
                    home=("file",),
                    required=Formula(
                        "mandatory",
                        lambda s: (s.spec_version() in ["2.4", "2.4.1"])
                        and (s.find("what", "object") in ["PVOL", "SCAN"]),
                    ),
                    types=("bool",),
                    metadata="simulated",
                ),
                Item(
                    "attribute",
                    "platform_type",
                    "platform_type",
                    doc="What carries the radar.",
                    source="Table 8",
                    home=("file",),
                    versions=("2.4", "2.4.1"),
                    types=("text",),
                    one_of=(
                        "fixed",
                        "vehicle",
                        "ship",
                        "aircraft",
                        "aircraft_fore",
                        "aircraft_aft",
                        "aircraft_tail",
                        "aircraft_belly",
                        "aircraft_roof",
                        "aircraft_nose",
                        "satellite_orbit",
                        "satellite_geostat",
                    ),
                    assumed="fixed",
                    metadata="platform_type",
                ),
                Item(
                    "attribute",
                    "frequency",
                    "frequency",
                    doc="The transmitted frequency.",
                    source="Table 8",
                    home=("file",),
                    required=Formula(
                        "mandatory",
                        lambda s: (s.spec_version() in ["2.4", "2.4.1"])
                        and (s.find("what", "object") in ["PVOL", "SCAN"]),
                    ),
                    versions=("2.4", "2.4.1"),
                    types=("f64",),
                    unit="Hz",
                    low=Formula("1000000.0", lambda s: 1000000.0),
                    example=Formula("5600000000.0", lambda s: 5600000000.0),
                    metadata="frequency",
                    possible=(1000000.0, 3000000000000000.0),
                ),
                Item(
                    "attribute",
                    "wavelength",
                    "wavelength",
                    doc="The transmitted wavelength.",
                    source="Table 8",
                    erratum=(
                        "Table 8 shades it as mandatory together with frequency, but Table 19 asks "
                        "for frequency alone. A real file of version 2.1 holds metres. A Volume "
                        "leaves such a value out."
                    ),
                    home=("file",),
                    deprecated=("2.4", "2.4.1"),
                    replaced_by="frequency",
                    types=("f64",),
                    unit="cm",
                    low=Formula("0.25", lambda s: 0.25),
                    severity="warning",
                    example=Formula("5.35", lambda s: 5.35),
                    metadata="frequency",
                    metadata_value=Formula(
                        "29979245800 / wavelength",
                        lambda s: 29979245800 / s.find("wavelength"),
                    ),
                ),
                Item(
                    "attribute",
                    "antspeed",
                    "antspeed",
                    doc="Speed of the antenna; positive clockwise and upwards.",
                    source="Table 8",
                    home=("file",),
                    versions=("2.3", "2.4", "2.4.1"),
                    types=("f64",),
                    unit="degree/s",
                    example=Formula("18.0", lambda s: 18.0),
                    metadata="scan_rate",
                    possible=(-3600.0, 3600.0),
                ),
                Item(
                    "attribute",
                    "pulsewidth",
                    "pulsewidth",
                    doc="Length of the pulse.",
                    source="Table 8",
                    home=("file",),
                    required=Formula(
                        "mandatory",
                        lambda s: (s.spec_version() in ["2.4", "2.4.1"])
                        and (s.find("what", "object") in ["PVOL", "SCAN"]),
                    ),
                    types=("f64",),
                    unit="s",
                    low=Formula("0", lambda s: 0),
                    high=Formula("0.01", lambda s: 0.01),
                    severity="warning",
                    metadata="pulse_width",
                    before=(
                        (
                            ("2.0", "2.1", "2.2", "2.3"),
                            Item(
                                "attribute",
                                "pulsewidth",
                                "pulsewidth",
                                doc="Length of the pulse.",
                                source="Table 8",
                                home=("file",),
                                required=Formula(
                                    "mandatory",
                                    lambda s: (s.spec_version() in ["2.4", "2.4.1"])
                                    and (s.find("what", "object") in ["PVOL", "SCAN"]),
                                ),
                                types=("f64",),
                                unit="us",
                                low=Formula("0.001", lambda s: 0.001),
                                high=Formula("10000", lambda s: 10000),
                                severity="warning",
                                metadata="pulse_width",
                            ),
                        ),
                    ),
                ),
                Item(
                    "attribute",
                    "RXbandwidth",
                    "RXbandwidth",
                    doc="Bandwidth of the receiver for that pulse.",
                    source="Table 8",
                    erratum=(
                        "Table 19 of version 2.4 lists it as mandatory, but Table 8 does not, nor "
                        "does version 2.4.1."
                    ),
                    home=("file",),
                    versions=("2.1", "2.2", "2.3", "2.4", "2.4.1"),
                    types=("f64",),
                    unit="Hz",
                    low=Formula("1000", lambda s: 1000),
                    severity="warning",
                    metadata="radar_receiver_bandwidth",
                    before=(
                        (
                            ("2.0", "2.1", "2.2", "2.3"),
                            Item(
                                "attribute",
                                "RXbandwidth",
                                "RXbandwidth",
                                doc="Bandwidth of the receiver for that pulse.",
                                source="Table 8",
                                erratum=(
                                    "Table 19 of version 2.4 lists it as mandatory, but Table 8 "
                                    "does not, nor does version 2.4.1."
                                ),
                                home=("file",),
                                versions=("2.1", "2.2", "2.3", "2.4", "2.4.1"),
                                types=("f64",),
                                unit="MHz",
                                low=Formula("0.001", lambda s: 0.001),
                                high=Formula("10000", lambda s: 10000),
                                severity="warning",
                                metadata="radar_receiver_bandwidth",
                            ),
                        ),
                    ),
                ),
                Item(
                    "attribute",
                    "lowprf",
                    "lowprf",
                    doc="The lowest pulse repetition frequency.",
                    source="Table 8",
                    home=("file",),
                    types=("f64",),
                    unit="Hz",
                    low=Formula("0", lambda s: 0),
                    high=Formula("1000000.0", lambda s: 1000000.0),
                    severity="warning",
                    example=Formula("pick([750, 1000])", lambda s: s.pick([750, 1000])),
                ),
                Item(
                    "attribute",
                    "midprf",
                    "midprf",
                    doc="The middle one.",
                    source="Table 8",
                    home=("file",),
                    versions=("2.2", "2.3", "2.4", "2.4.1"),
                    types=("f64",),
                    unit="Hz",
                    low=Formula("0", lambda s: 0),
                    high=Formula("1000000.0", lambda s: 1000000.0),
                    severity="warning",
                    example=Formula("1000", lambda s: 1000),
                ),
                Item(
                    "attribute",
                    "highprf",
                    "highprf",
                    doc="The highest one.",
                    source="Table 8",
                    home=("file",),
                    types=("f64",),
                    unit="Hz",
                    low=Formula("0", lambda s: 0),
                    high=Formula("1000000.0", lambda s: 1000000.0),
                    severity="warning",
                    example=Formula("1000", lambda s: 1000),
                ),
                Item(
                    "attribute",
                    "TXlossH",
                    "TXlossH",
                    doc="Loss from the calibration plane to the feed horn, horizontal.",
                    source="Table 8",
                    home=("file",),
                    versions=("2.2", "2.3", "2.4", "2.4.1"),
                    types=("f64",),
                    unit="dB",
                ),
                Item(
                    "attribute",
                    "TXlossV",
                    "TXlossV",
                    doc="The same, vertical.",
                    source="Table 8",
                    home=("file",),
                    versions=("2.2", "2.3", "2.4", "2.4.1"),
                    types=("f64",),
                    unit="dB",
                ),
                Item(
                    "attribute",
                    "injectlossH",
                    "injectlossH",
                    doc="Loss from the test generator to the calibration plane, horizontal.",
                    source="Table 8",
                    home=("file",),
                    versions=("2.2", "2.3", "2.4", "2.4.1"),
                    types=("f64",),
                    unit="dB",
                ),
                Item(
                    "attribute",
                    "injectlossV",
                    "injectlossV",
                    doc="The same, vertical.",
                    source="Table 8",
                    home=("file",),
                    versions=("2.2", "2.3", "2.4", "2.4.1"),
                    types=("f64",),
                    unit="dB",
                ),
                Item(
                    "attribute",
                    "RXlossH",
                    "RXlossH",
                    doc="Loss from the antenna to the receiver, horizontal.",
                    source="Table 8",
                    home=("file",),
                    required=Formula(
                        "mandatory and horizontal",
                        lambda s: (
                            (s.spec_version() in ["2.4", "2.4.1"])
                            and (s.find("what", "object") in ["PVOL", "SCAN"])
                        )
                        and (
                            s.first(
                                lambda: s.find("how", "polmode"),
                                lambda: "",
                            ) not in ["single-V", "LDR-V"]
                        ),
                    ),
                    versions=("2.2", "2.3", "2.4", "2.4.1"),
                    types=("f64",),
                    unit="dB",
                ),
                Item(
                    "attribute",
                    "RXlossV",
                    "RXlossV",
                    doc="Loss from the antenna to the receiver, vertical.",
                    source="Table 8",
                    home=("file",),
                    required=Formula(
                        "mandatory and vertical",
                        lambda s: (
                            (s.spec_version() in ["2.4", "2.4.1"])
                            and (s.find("what", "object") in ["PVOL", "SCAN"])
                        )
                        and s.any(
                            [
                                s.first(lambda: s.inside(each_layer, "what", "quantity"), lambda: "") in [
                                    "TV",
                                    "DBZV",
                                    "ZDR",
                                    "UZDR",
                                    "RHOHV",
                                    "URHOHV",
                                    "PHIDP",
                                    "UPHIDP",
                                    "KDP",
                                    "UKDP",
                                    "VRADV",
                                    "WRADV",
                                ]
                                for each_scan in s.value(s.find("datasets"))
                                for each_layer in s.value(s.inside(each_scan, "layers"))
                            ]
                        ),
                    ),
                    versions=("2.2", "2.3", "2.4", "2.4.1"),
                    types=("f64",),
                    unit="dB",
                ),
                Item(
                    "attribute",
                    "radomelossH",
                    "radomelossH",
                    doc="One-way loss in a dry radome, horizontal.",
                    source="Table 8",
                    home=("file",),
                    versions=("2.2", "2.3", "2.4", "2.4.1"),
                    types=("f64",),
                    unit="dB",
                    metadata="r_calib_two_way_radome_loss_h",
                    metadata_value=Formula("2 * radomelossH", lambda s: 2 * s.find("radomelossH")),
                ),
                Item(
                    "attribute",
                    "radomelossV",
                    "radomelossV",
                    doc="The same, vertical.",
                    source="Table 8",
                    home=("file",),
                    versions=("2.2", "2.3", "2.4", "2.4.1"),
                    types=("f64",),
                    unit="dB",
                    metadata="r_calib_two_way_radome_loss_v",
                    metadata_value=Formula("2 * radomelossV", lambda s: 2 * s.find("radomelossV")),
                ),
                Item(
                    "attribute",
                    "antgainH",
                    "antgainH",
                    doc="Gain of the antenna, horizontal.",
                    source="Table 8",
                    home=("file",),
                    required=Formula(
                        "mandatory and horizontal",
                        lambda s: (
                            (s.spec_version() in ["2.4", "2.4.1"])
                            and (s.find("what", "object") in ["PVOL", "SCAN"])
                        )
                        and (
                            s.first(
                                lambda: s.find("how", "polmode"),
                                lambda: "",
                            ) not in ["single-V", "LDR-V"]
                        ),
                    ),
                    versions=("2.2", "2.3", "2.4", "2.4.1"),
                    types=("f64",),
                    unit="dB",
                    metadata="radar_antenna_gain_h",
                    possible=(-10.0, 100.0),
                ),
                Item(
                    "attribute",
                    "antgainV",
                    "antgainV",
                    doc="Gain of the antenna, vertical.",
                    source="Table 8",
                    home=("file",),
                    required=Formula(
                        "mandatory and vertical",
                        lambda s: (
                            (s.spec_version() in ["2.4", "2.4.1"])
                            and (s.find("what", "object") in ["PVOL", "SCAN"])
                        )
                        and s.any(
                            [
                                s.first(lambda: s.inside(each_layer, "what", "quantity"), lambda: "") in [
                                    "TV",
                                    "DBZV",
                                    "ZDR",
                                    "UZDR",
                                    "RHOHV",
                                    "URHOHV",
                                    "PHIDP",
                                    "UPHIDP",
                                    "KDP",
                                    "UKDP",
                                    "VRADV",
                                    "WRADV",
                                ]
                                for each_scan in s.value(s.find("datasets"))
                                for each_layer in s.value(s.inside(each_scan, "layers"))
                            ]
                        ),
                    ),
                    versions=("2.2", "2.3", "2.4", "2.4.1"),
                    types=("f64",),
                    unit="dB",
                    metadata="radar_antenna_gain_v",
                    possible=(-10.0, 100.0),
                ),
                Item(
                    "attribute",
                    "beamwH",
                    "beamwH",
                    doc="Half-power width of the beam in the horizontal plane.",
                    source="Table 8",
                    home=("file",),
                    required=Formula(
                        "mandatory",
                        lambda s: (s.spec_version() in ["2.4", "2.4.1"])
                        and (s.find("what", "object") in ["PVOL", "SCAN"]),
                    ),
                    versions=("2.1", "2.2", "2.3", "2.4", "2.4.1"),
                    types=("f64",),
                    unit="degree",
                    example=Formula("1.0", lambda s: 1.0),
                    metadata="radar_beam_width_h",
                    possible=(0.0001, 180.0),
                ),
                Item(
                    "attribute",
                    "beamwV",
                    "beamwV",
                    doc="Half-power width of the beam in the vertical plane.",
                    source="Table 8",
                    home=("file",),
                    required=Formula(
                        "mandatory",
                        lambda s: (s.spec_version() in ["2.4", "2.4.1"])
                        and (s.find("what", "object") in ["PVOL", "SCAN"]),
                    ),
                    versions=("2.1", "2.2", "2.3", "2.4", "2.4.1"),
                    types=("f64",),
                    unit="degree",
                    example=Formula("1.0", lambda s: 1.0),
                    metadata="radar_beam_width_v",
                    possible=(0.0001, 180.0),
                ),
                Item(
                    "attribute",
                    "beamwidth",
                    "beamwidth",
                    doc="Half-power width of the beam.",
                    source="Table 8",
                    home=("file",),
                    deprecated=("2.4", "2.4.1"),
                    replaced_by="beamwH and beamwV",
                    types=("f64",),
                    unit="degree",
                    example=Formula("1.0", lambda s: 1.0),
                    metadata="radar_beam_width_h",
                    possible=(0.0001, 180.0),
                ),
                Item(
                    "attribute",
                    "gasattn",
                    "gasattn",
                    doc="Attenuation by gases that the processor assumes.",
                    source="Table 8",
                    home=("file",),
                    versions=("2.1", "2.2", "2.3", "2.4", "2.4.1"),
                    types=("f64",),
                    unit="dB/m",
                    low=Formula("-0.003", lambda s: -0.003),
                    high=Formula("0.003", lambda s: 0.003),
                    severity="warning",
                    before=(
                        (
                            ("2.0", "2.1", "2.2", "2.3"),
                            Item(
                                "attribute",
                                "gasattn",
                                "gasattn",
                                doc="Attenuation by gases that the processor assumes.",
                                source="Table 8",
                                home=("file",),
                                versions=("2.1", "2.2", "2.3", "2.4", "2.4.1"),
                                types=("f64",),
                                unit="dB/km",
                                low=Formula("-3", lambda s: -3),
                                high=Formula("3", lambda s: 3),
                                severity="warning",
                            ),
                        ),
                    ),
                ),
                Item(
                    "attribute",
                    "radconstH",
                    "radconstH",
                    doc="The radar constant of ODIM's Appendix A, horizontal.",
                    source="Table 8",
                    home=("file",),
                    required=Formula(
                        "mandatory and horizontal",
                        lambda s: (
                            (s.spec_version() in ["2.4", "2.4.1"])
                            and (s.find("what", "object") in ["PVOL", "SCAN"])
                        )
                        and (
                            s.first(
                                lambda: s.find("how", "polmode"),
                                lambda: "",
                            ) not in ["single-V", "LDR-V"]
                        ),
                    ),
                    versions=("2.1", "2.2", "2.3", "2.4", "2.4.1"),
                    types=("f64",),
                    unit="dB",
                    metadata="r_calib_radar_constant_h",
                ),
                Item(
                    "attribute",
                    "radconstV",
                    "radconstV",
                    doc="The radar constant of ODIM's Appendix A, vertical.",
                    source="Table 8",
                    home=("file",),
                    required=Formula(
                        "mandatory and vertical",
                        lambda s: (
                            (s.spec_version() in ["2.4", "2.4.1"])
                            and (s.find("what", "object") in ["PVOL", "SCAN"])
                        )
                        and s.any(
                            [
                                s.first(lambda: s.inside(each_layer, "what", "quantity"), lambda: "") in [
                                    "TV",
                                    "DBZV",
                                    "ZDR",
                                    "UZDR",
                                    "RHOHV",
                                    "URHOHV",
                                    "PHIDP",
                                    "UPHIDP",
                                    "KDP",
                                    "UKDP",
                                    "VRADV",
                                    "WRADV",
                                ]
                                for each_scan in s.value(s.find("datasets"))
                                for each_layer in s.value(s.inside(each_scan, "layers"))
                            ]
                        ),
                    ),
                    versions=("2.1", "2.2", "2.3", "2.4", "2.4.1"),
                    types=("f64",),
                    unit="dB",
                    metadata="r_calib_radar_constant_v",
                ),
                Item(
                    "attribute",
                    "nomTXpower",
                    "nomTXpower",
                    doc="Nominal peak power at the transmitter's output.",
                    source="Table 8",
                    home=("file",),
                    versions=("2.1", "2.2", "2.3", "2.4", "2.4.1"),
                    types=("f64",),
                    unit="dBm",
                    high=Formula("100", lambda s: 100),
                    severity="warning",
                    before=(
                        (
                            ("2.0", "2.1", "2.2", "2.3"),
                            Item(
                                "attribute",
                                "nomTXpower",
                                "nomTXpower",
                                doc="Nominal peak power at the transmitter's output.",
                                source="Table 8",
                                home=("file",),
                                versions=("2.1", "2.2", "2.3", "2.4", "2.4.1"),
                                types=("f64",),
                                unit="kW",
                                low=Formula("0", lambda s: 0),
                                high=Formula("10000", lambda s: 10000),
                                severity="warning",
                            ),
                        ),
                    ),
                ),
                Item(
                    "attribute",
                    "powerdiff",
                    "powerdiff",
                    doc="Horizontal less vertical power at the feed horn.",
                    source="Table 8",
                    home=("file",),
                    versions=("2.2", "2.3", "2.4", "2.4.1"),
                    types=("f64",),
                    unit="dB",
                ),
                Item(
                    "attribute",
                    "phasediff",
                    "phasediff",
                    doc="Phase between the polarisations at the first valid bins.",
                    source="Table 8",
                    home=("file",),
                    versions=("2.2", "2.3", "2.4", "2.4.1"),
                    types=("f64",),
                    unit="degree",
                    metadata="r_calib_system_phidp",
                ),
                Item(
                    "attribute",
                    "NI",
                    "NI",
                    doc="The Nyquist velocity.",
                    source="Table 8",
                    home=("dataset",),
                    required=Formula(
                        (
                            "mandatory and any([first(layer.what.quantity, '') in velocities and "
                            "(not has(attribute(layer.how, 'NI'))) for layer in layers])"
                        ),
                        lambda s: (
                            (s.spec_version() in ["2.4", "2.4.1"])
                            and (s.find("what", "object") in ["PVOL", "SCAN"])
                        )
                        and s.any(
                            [
                                (
                                    s.first(lambda: s.inside(each_layer, "what", "quantity"), lambda: "") in [
                                        "VRADH",
                                        "UVRADH",
                                        "VRADV",
                                        "UVRADV",
                                        "VRADDH",
                                        "VRADDV",
                                        "VRAD",
                                    ]
                                )
                                and (
                                    not s.has(
                                        lambda s: s.attribute(s.inside(each_layer, "how"), "NI")
                                    )
                                )
                                for each_layer in s.value(s.find("layers"))
                            ]
                        ),
                    ),
                    types=("f64",),
                    unit="m/s",
                    example=Formula("13.375", lambda s: 13.375),
                    metadata="nyquist_velocity",
                    possible=(0.01, 1000.0),
                ),
                Item(
                    "attribute",
                    "Vsamples",
                    "Vsamples",
                    doc="Pulses in a velocity estimate.",
                    source="Table 8",
                    home=("file",),
                    versions=("2.1", "2.2", "2.3", "2.4", "2.4.1"),
                    types=("i64",),
                    metadata="n_samples",
                    possible=(1.0, 1000000000.0),
                ),
                Item(
                    "attribute",
                    "scan_count",
                    "scan_count",
                    doc="Scans in the volume.",
                    source="Table 8",
                    home=("file",),
                    required=Formula(
                        "mandatory",
                        lambda s: (s.spec_version() in ["2.4", "2.4.1"])
                        and (s.find("what", "object") in ["PVOL", "SCAN"]),
                    ),
                    when=Formula(
                        "polar",
                        lambda s: s.find("what", "object") in [
                            "PVOL",
                            "SCAN",
                            "RAY",
                            "AZIM",
                            "ELEV",
                        ],
                    ),
                    versions=("2.2", "2.3", "2.4", "2.4.1"),
                    types=("i64",),
                    low=Formula("1", lambda s: 1),
                    example=Formula("100", lambda s: 100),
                ),
                Item(
                    "attribute",
                    "scan_index",
                    "scan_index",
                    doc="This scan's place in time, from 1.",
                    source="Table 8",
                    home=("dataset",),
                    required=Formula(
                        "mandatory",
                        lambda s: (s.spec_version() in ["2.4", "2.4.1"])
                        and (s.find("what", "object") in ["PVOL", "SCAN"]),
                    ),
                    when=Formula(
                        "polar",
                        lambda s: s.find("what", "object") in [
                            "PVOL",
                            "SCAN",
                            "RAY",
                            "AZIM",
                            "ELEV",
                        ],
                    ),
                    versions=("2.2", "2.3", "2.4", "2.4.1"),
                    types=("i64",),
                    low=Formula("1", lambda s: 1),
                    example=Formula("1", lambda s: 1),
                ),
                Item(
                    "attribute",
                    "scan_optimized",
                    "scan_optimized",
                    doc="The quantity for which the scan is tuned.",
                    source="Table 8",
                    home=("dataset",),
                    when=Formula(
                        "polar",
                        lambda s: s.find("what", "object") in [
                            "PVOL",
                            "SCAN",
                            "RAY",
                            "AZIM",
                            "ELEV",
                        ],
                    ),
                    versions=("2.3", "2.4", "2.4.1"),
                    types=("text",),
                ),
                Item(
                    "attribute",
                    "astart",
                    "astart",
                    doc="Azimuth of the first row's leading edge.",
                    source="Table 8",
                    home=("dataset",),
                    when=Formula(
                        "polar",
                        lambda s: s.find("what", "object") in [
                            "PVOL",
                            "SCAN",
                            "RAY",
                            "AZIM",
                            "ELEV",
                        ],
                    ),
                    versions=("2.2", "2.3", "2.4", "2.4.1"),
                    types=("f64",),
                    unit="degree",
                    example=Formula("-0.5", lambda s: -0.5),
                    affects_reading=True,
                ),
                Item(
                    "attribute",
                    "azmethod",
                    "azmethod",
                    doc="How samples were combined in azimuth.",
                    source="Table 8",
                    home=("dataset",),
                    when=Formula(
                        "polar",
                        lambda s: s.find("what", "object") in [
                            "PVOL",
                            "SCAN",
                            "RAY",
                            "AZIM",
                            "ELEV",
                        ],
                    ),
                    types=("text",),
                    enum="method",
                ),
                Item(
                    "attribute",
                    "elmethod",
                    "elmethod",
                    doc="How they were combined in elevation.",
                    source="Table 8",
                    home=("dataset",),
                    when=Formula(
                        "polar",
                        lambda s: s.find("what", "object") in [
                            "PVOL",
                            "SCAN",
                            "RAY",
                            "AZIM",
                            "ELEV",
                        ],
                    ),
                    versions=("2.2", "2.3", "2.4", "2.4.1"),
                    types=("text",),
                    enum="method",
                ),
                Item(
                    "attribute",
                    "binmethod",
                    "binmethod",
                    doc="How they were combined in range.",
                    source="Table 8",
                    home=("dataset",),
                    when=Formula(
                        "polar",
                        lambda s: s.find("what", "object") in [
                            "PVOL",
                            "SCAN",
                            "RAY",
                            "AZIM",
                            "ELEV",
                        ],
                    ),
                    types=("text",),
                    enum="method",
                ),
                Item(
                    "attribute",
                    "binmethod_avg",
                    "binmethod_avg",
                    doc="Samples in range that make one bin.",
                    source="Table 8",
                    home=("dataset",),
                    when=Formula(
                        "polar",
                        lambda s: s.find("what", "object") in [
                            "PVOL",
                            "SCAN",
                            "RAY",
                            "AZIM",
                            "ELEV",
                        ],
                    ),
                    versions=("2.3", "2.4", "2.4.1"),
                    types=("i64",),
                ),
                Item(
                    "attribute",
                    "startazA",
                    "startazA",
                    doc="Azimuth at which each ray starts.",
                    source="Table 8",
                    home=("dataset",),
                    required=Formula(
                        "mandatory",
                        lambda s: (s.spec_version() in ["2.4", "2.4.1"])
                        and (s.find("what", "object") in ["PVOL", "SCAN"]),
                    ),
                    when=Formula(
                        "polar",
                        lambda s: s.find("what", "object") in [
                            "PVOL",
                            "SCAN",
                            "RAY",
                            "AZIM",
                            "ELEV",
                        ],
                    ),
                    versions=("2.1", "2.2", "2.3", "2.4", "2.4.1"),
                    types=("f64",),
                    shapes=(Formula("per_ray", lambda s: [s.find("where", "nrays")]),),
                    unit="degree",
                    example=Formula(
                        "ray_edges",
                        lambda s: (
                            s.count(s.find("where", "nrays")) * 360
                        ) / s.find("where", "nrays"),
                    ),
                    affects_reading=True,
                ),
                Item(
                    "attribute",
                    "stopazA",
                    "stopazA",
                    doc="Azimuth at which each ray ends.",
                    source="Table 8",
                    home=("dataset",),
                    required=Formula(
                        "mandatory",
                        lambda s: (s.spec_version() in ["2.4", "2.4.1"])
                        and (s.find("what", "object") in ["PVOL", "SCAN"]),
                    ),
                    when=Formula(
                        "polar",
                        lambda s: s.find("what", "object") in [
                            "PVOL",
                            "SCAN",
                            "RAY",
                            "AZIM",
                            "ELEV",
                        ],
                    ),
                    versions=("2.1", "2.2", "2.3", "2.4", "2.4.1"),
                    types=("f64",),
                    shapes=(Formula("per_ray", lambda s: [s.find("where", "nrays")]),),
                    unit="degree",
                    example=Formula(
                        "(ray_edges + 360 / where.nrays) % 360",
                        lambda s: (
                            ((s.count(s.find("where", "nrays")) * 360) / s.find("where", "nrays"))
                            + (360 / s.find("where", "nrays"))
                        ) % 360,
                    ),
                    affects_reading=True,
                ),
                Item(
                    "attribute",
                    "startelA",
                    "startelA",
                    doc="Elevation at which each ray starts.",
                    source="Table 8",
                    home=("dataset",),
                    when=Formula(
                        "polar",
                        lambda s: s.find("what", "object") in [
                            "PVOL",
                            "SCAN",
                            "RAY",
                            "AZIM",
                            "ELEV",
                        ],
                    ),
                    versions=("2.2", "2.3", "2.4", "2.4.1"),
                    types=("f64",),
                    shapes=(Formula("per_ray", lambda s: [s.find("where", "nrays")]),),
                    unit="degree",
                    affects_reading=True,
                ),
                Item(
                    "attribute",
                    "stopelA",
                    "stopelA",
                    doc="Elevation at which each ray ends.",
                    source="Table 8",
                    home=("dataset",),
                    when=Formula(
                        "polar",
                        lambda s: s.find("what", "object") in [
                            "PVOL",
                            "SCAN",
                            "RAY",
                            "AZIM",
                            "ELEV",
                        ],
                    ),
                    versions=("2.2", "2.3", "2.4", "2.4.1"),
                    types=("f64",),
                    shapes=(Formula("per_ray", lambda s: [s.find("where", "nrays")]),),
                    unit="degree",
                    affects_reading=True,
                ),
                Item(
                    "attribute",
                    "startT",
                    "startT",
                    doc="Start of each ray, in seconds since 1970.",
                    source="Table 8",
                    home=("dataset",),
                    when=Formula(
                        "polar",
                        lambda s: s.find("what", "object") in [
                            "PVOL",
                            "SCAN",
                            "RAY",
                            "AZIM",
                            "ELEV",
                        ],
                    ),
                    versions=("2.3", "2.4", "2.4.1"),
                    types=("f64",),
                    shapes=(Formula("per_ray", lambda s: [s.find("where", "nrays")]),),
                    unit="s",
                    example=Formula(
                        (
                            "1717228800.0 + (count(where.nrays) - first(where.a1gate, 0)) % "
                            "where.nrays"
                        ),
                        lambda s: 1717228800.0
                        + (
                            (
                                s.count(s.find("where", "nrays"))
                                - s.first(lambda: s.find("where", "a1gate"), lambda: 0)
                            ) % s.find("where", "nrays")
                        ),
                    ),
                    affects_reading=True,
                ),
                Item(
                    "attribute",
                    "stopT",
                    "stopT",
                    doc="End of each ray, in seconds since 1970.",
                    source="Table 8",
                    home=("dataset",),
                    when=Formula(
                        "polar",
                        lambda s: s.find("what", "object") in [
                            "PVOL",
                            "SCAN",
                            "RAY",
                            "AZIM",
                            "ELEV",
                        ],
                    ),
                    versions=("2.3", "2.4", "2.4.1"),
                    types=("f64",),
                    shapes=(Formula("per_ray", lambda s: [s.find("where", "nrays")]),),
                    unit="s",
                    example=Formula(
                        (
                            "1717228801.0 + (count(where.nrays) - first(where.a1gate, 0)) % "
                            "where.nrays"
                        ),
                        lambda s: 1717228801.0
                        + (
                            (
                                s.count(s.find("where", "nrays"))
                                - s.first(lambda: s.find("where", "a1gate"), lambda: 0)
                            ) % s.find("where", "nrays")
                        ),
                    ),
                    affects_reading=True,
                ),
                Item(
                    "attribute",
                    "prt",
                    "prt",
                    doc="Pulse repetition time of each ray.",
                    source="Table 8",
                    home=("dataset",),
                    when=Formula(
                        "polar",
                        lambda s: s.find("what", "object") in [
                            "PVOL",
                            "SCAN",
                            "RAY",
                            "AZIM",
                            "ELEV",
                        ],
                    ),
                    versions=("2.4", "2.4.1"),
                    types=("f64",),
                    shapes=(Formula("per_ray", lambda s: [s.find("where", "nrays")]),),
                    unit="s",
                    metadata="prt",
                    possible=(1e-07, 0.5),
                ),
                Item(
                    "attribute",
                    "prt_ratio",
                    "prt_ratio",
                    doc="Ratio of the two pulse repetition times of each ray.",
                    source="Table 8",
                    home=("dataset",),
                    when=Formula(
                        "polar",
                        lambda s: s.find("what", "object") in [
                            "PVOL",
                            "SCAN",
                            "RAY",
                            "AZIM",
                            "ELEV",
                        ],
                    ),
                    versions=("2.4", "2.4.1"),
                    types=("f64",),
                    shapes=(Formula("per_ray", lambda s: [s.find("where", "nrays")]),),
                    metadata="prt_ratio",
                    possible=(0.01, 100.0),
                ),
                Item(
                    "attribute",
                    "TXpower",
                    "TXpower",
                    doc="Peak power at the calibration plane for each ray.",
                    source="Table 8",
                    home=("dataset",),
                    when=Formula(
                        "polar",
                        lambda s: s.find("what", "object") in [
                            "PVOL",
                            "SCAN",
                            "RAY",
                            "AZIM",
                            "ELEV",
                        ],
                    ),
                    versions=("2.1", "2.2", "2.3", "2.4", "2.4.1"),
                    types=("f64",),
                    shapes=(Formula("per_ray", lambda s: [s.find("where", "nrays")]),),
                    unit="dBm",
                    high=Formula("100", lambda s: 100),
                    severity="warning",
                    metadata="radar_measured_transmit_power_h",
                    before=(
                        (
                            ("2.0", "2.1", "2.2", "2.3"),
                            Item(
                                "attribute",
                                "TXpower",
                                "TXpower",
                                doc="Peak power at the calibration plane for each ray.",
                                source="Table 8",
                                home=("dataset",),
                                when=Formula(
                                    "polar",
                                    lambda s: s.find("what", "object") in [
                                        "PVOL",
                                        "SCAN",
                                        "RAY",
                                        "AZIM",
                                        "ELEV",
                                    ],
                                ),
                                versions=("2.1", "2.2", "2.3", "2.4", "2.4.1"),
                                types=("f64",),
                                shapes=(Formula("per_ray", lambda s: [s.find("where", "nrays")]),),
                                unit="kW",
                                high=Formula("10000", lambda s: 10000),
                                severity="warning",
                                metadata="radar_measured_transmit_power_h",
                            ),
                        ),
                    ),
                ),
                Item(
                    "attribute",
                    "NEZH_A",
                    "NEZH_A",
                    doc="NEZH for each ray.",
                    source="Table 8",
                    home=("dataset",),
                    when=Formula(
                        "polar",
                        lambda s: s.find("what", "object") in [
                            "PVOL",
                            "SCAN",
                            "RAY",
                            "AZIM",
                            "ELEV",
                        ],
                    ),
                    versions=("2.4", "2.4.1"),
                    types=("f64",),
                    shapes=(Formula("per_ray", lambda s: [s.find("where", "nrays")]),),
                    unit="dBZ",
                ),
                Item(
                    "attribute",
                    "NEZV_A",
                    "NEZV_A",
                    doc="NEZV for each ray.",
                    source="Table 8",
                    home=("dataset",),
                    when=Formula(
                        "polar",
                        lambda s: s.find("what", "object") in [
                            "PVOL",
                            "SCAN",
                            "RAY",
                            "AZIM",
                            "ELEV",
                        ],
                    ),
                    versions=("2.4", "2.4.1"),
                    types=("f64",),
                    shapes=(Formula("per_ray", lambda s: [s.find("where", "nrays")]),),
                    unit="dBZ",
                ),
                Item(
                    "attribute",
                    "nsampleH_A",
                    "nsampleH_A",
                    doc="nsampleH for each ray.",
                    source="Table 8",
                    home=("dataset",),
                    when=Formula(
                        "polar",
                        lambda s: s.find("what", "object") in [
                            "PVOL",
                            "SCAN",
                            "RAY",
                            "AZIM",
                            "ELEV",
                        ],
                    ),
                    versions=("2.4", "2.4.1"),
                    types=("f64",),
                    shapes=(Formula("per_ray", lambda s: [s.find("where", "nrays")]),),
                    unit="dBm",
                ),
                Item(
                    "attribute",
                    "nsampleV_A",
                    "nsampleV_A",
                    doc="nsampleV for each ray.",
                    source="Table 8",
                    home=("dataset",),
                    when=Formula(
                        "polar",
                        lambda s: s.find("what", "object") in [
                            "PVOL",
                            "SCAN",
                            "RAY",
                            "AZIM",
                            "ELEV",
                        ],
                    ),
                    versions=("2.4", "2.4.1"),
                    types=("f64",),
                    shapes=(Formula("per_ray", lambda s: [s.find("where", "nrays")]),),
                    unit="dBm",
                ),
                Item(
                    "attribute",
                    "zr_a_A",
                    "zr_a_A",
                    doc="zr_a for each bin.",
                    source="Table 8",
                    home=("dataset",),
                    when=Formula(
                        "polar",
                        lambda s: s.find("what", "object") in [
                            "PVOL",
                            "SCAN",
                            "RAY",
                            "AZIM",
                            "ELEV",
                        ],
                    ),
                    versions=("2.3", "2.4", "2.4.1"),
                    types=("f64",),
                    shapes=(
                        Formula(
                            "per_gate",
                            lambda s: [s.find("where", "nrays"), s.find("where", "nbins")],
                        ),
                    ),
                    before=(
                        (
                            ("2.0", "2.1", "2.2", "2.3"),
                            Item(
                                "attribute",
                                "zr_a_A",
                                "zr_a_A",
                                doc="zr_a for each bin.",
                                source="Table 8",
                                home=("dataset",),
                                when=Formula(
                                    "polar",
                                    lambda s: s.find("what", "object") in [
                                        "PVOL",
                                        "SCAN",
                                        "RAY",
                                        "AZIM",
                                        "ELEV",
                                    ],
                                ),
                                versions=("2.3", "2.4", "2.4.1"),
                                types=("f64",),
                                shapes=(Formula("[any_length]", lambda s: [-1]),),
                            ),
                        ),
                    ),
                ),
                Item(
                    "attribute",
                    "zr_b_A",
                    "zr_b_A",
                    doc="zr_b for each bin.",
                    source="Table 8",
                    home=("dataset",),
                    when=Formula(
                        "polar",
                        lambda s: s.find("what", "object") in [
                            "PVOL",
                            "SCAN",
                            "RAY",
                            "AZIM",
                            "ELEV",
                        ],
                    ),
                    versions=("2.3", "2.4", "2.4.1"),
                    types=("f64",),
                    shapes=(
                        Formula(
                            "per_gate",
                            lambda s: [s.find("where", "nrays"), s.find("where", "nbins")],
                        ),
                    ),
                    before=(
                        (
                            ("2.0", "2.1", "2.2", "2.3"),
                            Item(
                                "attribute",
                                "zr_b_A",
                                "zr_b_A",
                                doc="zr_b for each bin.",
                                source="Table 8",
                                home=("dataset",),
                                when=Formula(
                                    "polar",
                                    lambda s: s.find("what", "object") in [
                                        "PVOL",
                                        "SCAN",
                                        "RAY",
                                        "AZIM",
                                        "ELEV",
                                    ],
                                ),
                                versions=("2.3", "2.4", "2.4.1"),
                                types=("f64",),
                                shapes=(Formula("[any_length]", lambda s: [-1]),),
                            ),
                        ),
                    ),
                ),
                Item(
                    "attribute",
                    "kr_a_A",
                    "kr_a_A",
                    doc="kr_a for each bin.",
                    source="Table 8",
                    home=("dataset",),
                    when=Formula(
                        "polar",
                        lambda s: s.find("what", "object") in [
                            "PVOL",
                            "SCAN",
                            "RAY",
                            "AZIM",
                            "ELEV",
                        ],
                    ),
                    versions=("2.3", "2.4", "2.4.1"),
                    types=("f64",),
                    shapes=(
                        Formula(
                            "per_gate",
                            lambda s: [s.find("where", "nrays"), s.find("where", "nbins")],
                        ),
                    ),
                    before=(
                        (
                            ("2.0", "2.1", "2.2", "2.3"),
                            Item(
                                "attribute",
                                "kr_a_A",
                                "kr_a_A",
                                doc="kr_a for each bin.",
                                source="Table 8",
                                home=("dataset",),
                                when=Formula(
                                    "polar",
                                    lambda s: s.find("what", "object") in [
                                        "PVOL",
                                        "SCAN",
                                        "RAY",
                                        "AZIM",
                                        "ELEV",
                                    ],
                                ),
                                versions=("2.3", "2.4", "2.4.1"),
                                types=("f64",),
                                shapes=(Formula("[any_length]", lambda s: [-1]),),
                            ),
                        ),
                    ),
                ),
                Item(
                    "attribute",
                    "kr_b_A",
                    "kr_b_A",
                    doc="kr_b for each bin.",
                    source="Table 8",
                    home=("dataset",),
                    when=Formula(
                        "polar",
                        lambda s: s.find("what", "object") in [
                            "PVOL",
                            "SCAN",
                            "RAY",
                            "AZIM",
                            "ELEV",
                        ],
                    ),
                    versions=("2.3", "2.4", "2.4.1"),
                    types=("f64",),
                    shapes=(
                        Formula(
                            "per_gate",
                            lambda s: [s.find("where", "nrays"), s.find("where", "nbins")],
                        ),
                    ),
                    before=(
                        (
                            ("2.0", "2.1", "2.2", "2.3"),
                            Item(
                                "attribute",
                                "kr_b_A",
                                "kr_b_A",
                                doc="kr_b for each bin.",
                                source="Table 8",
                                home=("dataset",),
                                when=Formula(
                                    "polar",
                                    lambda s: s.find("what", "object") in [
                                        "PVOL",
                                        "SCAN",
                                        "RAY",
                                        "AZIM",
                                        "ELEV",
                                    ],
                                ),
                                versions=("2.3", "2.4", "2.4.1"),
                                types=("f64",),
                                shapes=(Formula("[any_length]", lambda s: [-1]),),
                            ),
                        ),
                    ),
                ),
                Item(
                    "attribute",
                    "melting_layer_top_A",
                    "melting_layer_top_A",
                    doc="melting_layer_top for each bin.",
                    source="Table 8",
                    home=("dataset",),
                    when=Formula(
                        "polar",
                        lambda s: s.find("what", "object") in [
                            "PVOL",
                            "SCAN",
                            "RAY",
                            "AZIM",
                            "ELEV",
                        ],
                    ),
                    versions=("2.4", "2.4.1"),
                    types=("f64",),
                    shapes=(
                        Formula(
                            "per_gate",
                            lambda s: [s.find("where", "nrays"), s.find("where", "nbins")],
                        ),
                    ),
                    unit="m",
                ),
                Item(
                    "attribute",
                    "melting_layer_bottom_A",
                    "melting_layer_bottom_A",
                    doc="melting_layer_bottom for each bin.",
                    source="Table 8",
                    home=("dataset",),
                    when=Formula(
                        "polar",
                        lambda s: s.find("what", "object") in [
                            "PVOL",
                            "SCAN",
                            "RAY",
                            "AZIM",
                            "ELEV",
                        ],
                    ),
                    versions=("2.4", "2.4.1"),
                    types=("f64",),
                    shapes=(
                        Formula(
                            "per_gate",
                            lambda s: [s.find("where", "nrays"), s.find("where", "nbins")],
                        ),
                    ),
                    unit="m",
                ),
                Item(
                    "attribute",
                    "top_heights",
                    "top_heights",
                    doc="Top of each layer.",
                    source="Table 8",
                    home=("file",),
                    when=Formula(
                        "gridded",
                        lambda s: s.find("what", "object") in ["IMAGE", "COMP", "CVOL", "XSEC"],
                    ),
                    versions=("2.3", "2.4", "2.4.1"),
                    deprecated=("2.4", "2.4.1"),
                    replaced_by="where/ztop",
                    types=("f64",),
                    shapes=(Formula("[any_length]", lambda s: [-1]),),
                    unit="m",
                ),
                Item(
                    "attribute",
                    "bottom_heights",
                    "bottom_heights",
                    doc="Bottom of each layer.",
                    source="Table 8",
                    home=("file",),
                    when=Formula(
                        "gridded",
                        lambda s: s.find("what", "object") in ["IMAGE", "COMP", "CVOL", "XSEC"],
                    ),
                    versions=("2.3", "2.4", "2.4.1"),
                    deprecated=("2.4", "2.4.1"),
                    replaced_by="where/zbottom",
                    types=("f64",),
                    shapes=(Formula("[any_length]", lambda s: [-1]),),
                    unit="m",
                ),
                Item(
                    "attribute",
                    "angles",
                    "angles",
                    doc="The elevations used, in the order measured.",
                    source="Table 8",
                    home=("file",),
                    when=Formula(
                        "gridded",
                        lambda s: s.find("what", "object") in ["IMAGE", "COMP", "CVOL", "XSEC"],
                    ),
                    types=("f64",),
                    shapes=(Formula("[any_length]", lambda s: [-1]),),
                    unit="degree",
                    example=Formula("[0.5, 1.5]", lambda s: [0.5, 1.5]),
                    before=(
                        (
                            ("2.0",),
                            Item(
                                "attribute",
                                "angles",
                                "angles",
                                doc="The elevations used, in the order measured.",
                                source="Table 8",
                                home=("file",),
                                when=Formula(
                                    "gridded",
                                    lambda s: s.find("what", "object") in [
                                        "IMAGE",
                                        "COMP",
                                        "CVOL",
                                        "XSEC",
                                    ],
                                ),
                                types=("sequence",),
                                unit="degree",
                                example=Formula("[0.5, 1.5]", lambda s: [0.5, 1.5]),
                            ),
                        ),
                    ),
                ),
                Item(
                    "attribute",
                    "arotation",
                    "arotation",
                    doc="Speed of the antenna at each of them.",
                    source="Table 8",
                    home=("file",),
                    when=Formula(
                        "gridded",
                        lambda s: s.find("what", "object") in ["IMAGE", "COMP", "CVOL", "XSEC"],
                    ),
                    types=("f64",),
                    shapes=(
                        Formula(
                            "[first(len(angles), any_length)]",
                            lambda s: [s.first(lambda: s.len(s.find("angles")), lambda: -1)],
                        ),
                    ),
                    unit="degree/s",
                    example=Formula("[12.0, 18.0]", lambda s: [12.0, 18.0]),
                    before=(
                        (
                            ("2.0",),
                            Item(
                                "attribute",
                                "arotation",
                                "arotation",
                                doc="Speed of the antenna at each of them.",
                                source="Table 8",
                                home=("file",),
                                when=Formula(
                                    "gridded",
                                    lambda s: s.find("what", "object") in [
                                        "IMAGE",
                                        "COMP",
                                        "CVOL",
                                        "XSEC",
                                    ],
                                ),
                                types=("sequence",),
                                unit="degree/s",
                                example=Formula("[12.0, 18.0]", lambda s: [12.0, 18.0]),
                            ),
                        ),
                    ),
                ),
                Item(
                    "attribute",
                    "camethod",
                    "camethod",
                    doc="How values were put on the grid.",
                    source="Table 8",
                    home=("file",),
                    when=Formula(
                        "gridded",
                        lambda s: s.find("what", "object") in ["IMAGE", "COMP", "CVOL", "XSEC"],
                    ),
                    types=("text",),
                    enum="method",
                ),
                Item(
                    "attribute",
                    "nodes",
                    "nodes",
                    doc="The radars in a composite.",
                    source="Table 8",
                    home=("file",),
                    when=Formula(
                        "gridded",
                        lambda s: s.find("what", "object") in ["IMAGE", "COMP", "CVOL", "XSEC"],
                    ),
                    types=("sequence",),
                ),
                Item(
                    "attribute",
                    "missing_nodes",
                    "missing_nodes",
                    doc=(
                        "The radars expected but absent. Version 2.4.1 added it; files call that "
                        "2.4."
                    ),
                    source="Table 8",
                    home=("file",),
                    when=Formula(
                        "gridded",
                        lambda s: s.find("what", "object") in ["IMAGE", "COMP", "CVOL", "XSEC"],
                    ),
                    versions=("2.4", "2.4.1"),
                    types=("sequence",),
                ),
                Item(
                    "attribute",
                    "ACCnum",
                    "ACCnum",
                    doc="Images in an accumulation.",
                    source="Table 8",
                    home=("file",),
                    when=Formula(
                        "gridded",
                        lambda s: s.find("what", "object") in ["IMAGE", "COMP", "CVOL", "XSEC"],
                    ),
                    types=("i64",),
                ),
                Item(
                    "attribute",
                    "minrange",
                    "minrange",
                    doc="The nearest range used.",
                    source="Table 8",
                    home=("file",),
                    when=Formula("profile", lambda s: s.find("what", "object") == "VP"),
                    types=("f64",),
                    unit="m",
                    before=(
                        (
                            ("2.0", "2.1", "2.2", "2.3"),
                            Item(
                                "attribute",
                                "minrange",
                                "minrange",
                                doc="The nearest range used.",
                                source="Table 8",
                                home=("file",),
                                when=Formula("profile", lambda s: s.find("what", "object") == "VP"),
                                types=("f64",),
                                unit="km",
                            ),
                        ),
                    ),
                ),
                Item(
                    "attribute",
                    "maxrange",
                    "maxrange",
                    doc="The farthest range used.",
                    source="Table 8",
                    home=("file",),
                    when=Formula("profile", lambda s: s.find("what", "object") == "VP"),
                    types=("f64",),
                    unit="m",
                    before=(
                        (
                            ("2.0", "2.1", "2.2", "2.3"),
                            Item(
                                "attribute",
                                "maxrange",
                                "maxrange",
                                doc="The farthest range used.",
                                source="Table 8",
                                home=("file",),
                                when=Formula("profile", lambda s: s.find("what", "object") == "VP"),
                                types=("f64",),
                                unit="km",
                            ),
                        ),
                    ),
                ),
                Item(
                    "attribute",
                    "sample_size",
                    "sample_size",
                    doc="Samples in each level.",
                    source="Table 8",
                    home=("file",),
                    when=Formula("profile", lambda s: s.find("what", "object") == "VP"),
                    versions=("2.3", "2.4", "2.4.1"),
                    types=("i64",),
                    shapes=(Formula("[where.levels]", lambda s: [s.find("where", "levels")]),),
                    before=(
                        (
                            ("2.0", "2.1", "2.2", "2.3"),
                            Item(
                                "attribute",
                                "sample_size",
                                "sample_size",
                                doc="Samples in each level.",
                                source="Table 8",
                                home=("file",),
                                when=Formula("profile", lambda s: s.find("what", "object") == "VP"),
                                versions=("2.3", "2.4", "2.4.1"),
                                types=("f64",),
                                shapes=(
                                    Formula(
                                        "[where.levels]",
                                        lambda s: [s.find("where", "levels")],
                                    ),
                                ),
                            ),
                        ),
                    ),
                ),
                Item(
                    "attribute",
                    "dealiased",
                    "dealiased",
                    doc="Whether velocities were dealiased.",
                    source="Table 8",
                    home=("file",),
                    when=Formula("profile", lambda s: s.find("what", "object") == "VP"),
                    types=("bool",),
                ),
                Item(
                    "attribute",
                    "vpmethod",
                    "vpmethod",
                    doc="How the profile was derived, such as VAD or VVP.",
                    source="Table 8",
                    home=("file",),
                    when=Formula("profile", lambda s: s.find("what", "object") == "VP"),
                    versions=("2.4", "2.4.1"),
                    types=("text",),
                ),
                Item(
                    "attribute",
                    "pointaccEL",
                    "pointaccEL",
                    doc="Pointing error in elevation.",
                    source="Table 8",
                    home=("file",),
                    types=("f64",),
                    unit="degree",
                    low=Formula("-90", lambda s: -90),
                    high=Formula("90", lambda s: 90),
                    before=(
                        (
                            ("2.0", "2.1", "2.2", "2.3"),
                            Item(
                                "attribute",
                                "pointaccEL",
                                "pointaccEL",
                                doc="Pointing error in elevation.",
                                source="Table 8",
                                home=("file",),
                                types=("f64",),
                                unit="degree",
                            ),
                        ),
                    ),
                ),
                Item(
                    "attribute",
                    "pointaccAZ",
                    "pointaccAZ",
                    doc="Pointing error in azimuth.",
                    source="Table 8",
                    home=("file",),
                    types=("f64",),
                    unit="degree",
                    low=Formula("-180", lambda s: -180),
                    high=Formula("180", lambda s: 180),
                    before=(
                        (
                            ("2.0", "2.1", "2.2", "2.3"),
                            Item(
                                "attribute",
                                "pointaccAZ",
                                "pointaccAZ",
                                doc="Pointing error in azimuth.",
                                source="Table 8",
                                home=("file",),
                                types=("f64",),
                                unit="degree",
                            ),
                        ),
                    ),
                ),
                Item(
                    "attribute",
                    "anglesync",
                    "anglesync",
                    doc="The angle to which rays are locked.",
                    source="Table 8",
                    home=("file",),
                    versions=("2.2", "2.3", "2.4", "2.4.1"),
                    types=("text",),
                    one_of=("azimuth", "elevation"),
                    severity="warning",
                ),
                Item(
                    "attribute",
                    "anglesyncRes",
                    "anglesyncRes",
                    doc="The step of that lock.",
                    source="Table 8",
                    home=("file",),
                    versions=("2.2", "2.3", "2.4", "2.4.1"),
                    types=("f64",),
                    unit="degree",
                    metadata="ray_angle_res",
                    possible=(0.0, 360.0),
                ),
                Item(
                    "attribute",
                    "malfunc",
                    "malfunc",
                    doc="Whether a failure makes the data unusable.",
                    source="Table 8",
                    home=("file",),
                    types=("bool",),
                ),
                Item(
                    "attribute",
                    "radar_msg",
                    "radar_msg",
                    doc="What failed.",
                    source="Table 8",
                    home=("file",),
                    types=("text",),
                ),
                Item(
                    "attribute",
                    "radhoriz",
                    "radhoriz",
                    doc="The radar's greatest range.",
                    source="Table 8",
                    home=("file",),
                    types=("f64",),
                    unit="m",
                    before=(
                        (
                            ("2.0", "2.1", "2.2", "2.3"),
                            Item(
                                "attribute",
                                "radhoriz",
                                "radhoriz",
                                doc="The radar's greatest range.",
                                source="Table 8",
                                home=("file",),
                                types=("f64",),
                                unit="km",
                            ),
                        ),
                    ),
                ),
                Item(
                    "attribute",
                    "NEZH",
                    "NEZH",
                    doc="System noise as reflectivity at 1 km, horizontal.",
                    source="Table 8",
                    home=("file",),
                    versions=("2.2", "2.3", "2.4", "2.4.1"),
                    types=("f64",),
                    unit="dBZ",
                ),
                Item(
                    "attribute",
                    "NEZV",
                    "NEZV",
                    doc="The same, vertical.",
                    source="Table 8",
                    home=("file",),
                    versions=("2.2", "2.3", "2.4", "2.4.1"),
                    types=("f64",),
                    unit="dBZ",
                ),
                Item(
                    "attribute",
                    "OUR",
                    "OUR",
                    doc="Share of the time in which the radar works.",
                    source="Table 8",
                    home=("file",),
                    deprecated=("2.4", "2.4.1"),
                    types=("f64",),
                    unit="percent",
                ),
                Item(
                    "attribute",
                    "Dclutter",
                    "Dclutter",
                    doc="The Doppler clutter filters used.",
                    source="Table 8",
                    home=("file",),
                    types=("sequence",),
                ),
                Item(
                    "attribute",
                    "clutterType",
                    "clutterType",
                    doc="The kind of clutter filter.",
                    source="Table 8",
                    home=("file",),
                    versions=("2.2", "2.3", "2.4", "2.4.1"),
                    types=("text",),
                ),
                Item(
                    "attribute",
                    "clutterMap",
                    "clutterMap",
                    doc="The file of the clutter map.",
                    source="Table 8",
                    home=("file",),
                    versions=("2.2", "2.3", "2.4", "2.4.1"),
                    types=("text",),
                ),
                Item(
                    "attribute",
                    "zcalH",
                    "zcalH",
                    doc="Calibration offset, horizontal.",
                    source="Table 8",
                    home=("file",),
                    versions=("2.2", "2.3", "2.4", "2.4.1"),
                    types=("f64",),
                    unit="dB",
                ),
                Item(
                    "attribute",
                    "zcalV",
                    "zcalV",
                    doc="The same, vertical.",
                    source="Table 8",
                    home=("file",),
                    versions=("2.2", "2.3", "2.4", "2.4.1"),
                    types=("f64",),
                    unit="dB",
                ),
                Item(
                    "attribute",
                    "zdrcal",
                    "zdrcal",
                    doc="Calibration offset of ZDR.",
                    source="Table 8",
                    home=("file",),
                    versions=("2.3", "2.4", "2.4.1"),
                    types=("f64",),
                    unit="dB",
                    metadata="r_calib_zdr_correction",
                ),
                Item(
                    "attribute",
                    "nsampleH",
                    "nsampleH",
                    doc="Sampled noise, horizontal.",
                    source="Table 8",
                    erratum="Versions 2.2 and 2.3 label it dB.",
                    home=("file",),
                    versions=("2.2", "2.3", "2.4", "2.4.1"),
                    types=("f64",),
                    unit="dBm",
                    metadata="r_calib_noise_hc",
                ),
                Item(
                    "attribute",
                    "nsampleV",
                    "nsampleV",
                    doc="The same, vertical.",
                    source="Table 8",
                    erratum="Versions 2.2 and 2.3 label it dB.",
                    home=("file",),
                    versions=("2.2", "2.3", "2.4", "2.4.1"),
                    types=("f64",),
                    unit="dBm",
                    metadata="r_calib_noise_vc",
                ),
                Item(
                    "attribute",
                    "comment",
                    "comment",
                    doc="Free text.",
                    source="Table 8",
                    home=("file",),
                    types=("text",),
                    metadata="comment",
                ),
                Item(
                    "attribute",
                    "SQI",
                    "SQI",
                    doc="Threshold on the signal quality index.",
                    source="Table 8",
                    home=("file",),
                    types=("f64",),
                ),
                Item(
                    "attribute",
                    "CSR",
                    "CSR",
                    doc="Threshold on the ratio of clutter to signal.",
                    source="Table 8",
                    home=("file",),
                    types=("f64",),
                ),
                Item(
                    "attribute",
                    "LOG",
                    "LOG",
                    doc="Threshold above the noise.",
                    source="Table 8",
                    home=("file",),
                    deprecated=("2.4", "2.4.1"),
                    replaced_by="LOG_threshold",
                    types=("f64",),
                    unit="dB",
                ),
                Item(
                    "attribute",
                    "LOG_threshold",
                    "LOG_threshold",
                    doc="Threshold above the noise.",
                    source="Table 8",
                    home=("file",),
                    versions=("2.4", "2.4.1"),
                    types=("f64",),
                    unit="dB",
                ),
                Item(
                    "attribute",
                    "VPRCorr",
                    "VPRCorr",
                    doc="Whether the vertical profile of reflectivity was corrected for.",
                    source="Table 8",
                    home=("file",),
                    types=("bool",),
                ),
                Item(
                    "attribute",
                    "melting_layer_top",
                    "melting_layer_top",
                    doc="Top of the melting layer above sea level.",
                    source="Table 8",
                    home=("file",),
                    versions=("2.3", "2.4", "2.4.1"),
                    types=("f64",),
                    shapes=(Formula("[]", lambda s: []),),
                    unit="m",
                    severity="warning",
                    before=(
                        (
                            ("2.0", "2.1", "2.2", "2.3"),
                            Item(
                                "attribute",
                                "melting_layer_top",
                                "melting_layer_top",
                                doc="Top of the melting layer above sea level.",
                                source="Table 8",
                                home=("file",),
                                versions=("2.3", "2.4", "2.4.1"),
                                types=("f64",),
                                shapes=(Formula("[any_length]", lambda s: [-1]),),
                                unit="km",
                                low=Formula("-20", lambda s: -20),
                                high=Formula("20", lambda s: 20),
                                severity="warning",
                            ),
                        ),
                    ),
                ),
                Item(
                    "attribute",
                    "melting_layer_bottom",
                    "melting_layer_bottom",
                    doc="Its bottom.",
                    source="Table 8",
                    home=("file",),
                    versions=("2.3", "2.4", "2.4.1"),
                    types=("f64",),
                    shapes=(Formula("[]", lambda s: []),),
                    unit="m",
                    severity="warning",
                    before=(
                        (
                            ("2.0", "2.1", "2.2", "2.3"),
                            Item(
                                "attribute",
                                "melting_layer_bottom",
                                "melting_layer_bottom",
                                doc="Its bottom.",
                                source="Table 8",
                                home=("file",),
                                versions=("2.3", "2.4", "2.4.1"),
                                types=("f64",),
                                shapes=(Formula("[any_length]", lambda s: [-1]),),
                                unit="km",
                                low=Formula("-20", lambda s: -20),
                                high=Formula("20", lambda s: 20),
                                severity="warning",
                            ),
                        ),
                    ),
                ),
                Item(
                    "attribute",
                    "min",
                    "min",
                    doc="The least value of a continuous quality measure.",
                    source="Table 8",
                    home=("file",),
                    types=("f64",),
                ),
                Item(
                    "attribute",
                    "max",
                    "max",
                    doc="Its greatest value.",
                    source="Table 8",
                    home=("file",),
                    types=("f64",),
                ),
                Item(
                    "attribute",
                    "step",
                    "step",
                    doc="Its step.",
                    source="Table 8",
                    home=("file",),
                    types=("f64",),
                ),
                Item(
                    "attribute",
                    "levels",
                    "levels",
                    doc="Classes in a legend.",
                    source="Table 8",
                    home=("file",),
                    types=("i64",),
                ),
                Item(
                    "attribute",
                    "peakpwr",
                    "peakpwr",
                    doc="Peak power.",
                    source="Table 8",
                    home=("file",),
                    types=("f64",),
                    unit="dBm",
                    high=Formula("100", lambda s: 100),
                    severity="warning",
                    before=(
                        (
                            ("2.0", "2.1", "2.2", "2.3"),
                            Item(
                                "attribute",
                                "peakpwr",
                                "peakpwr",
                                doc="Peak power.",
                                source="Table 8",
                                home=("file",),
                                types=("f64",),
                                unit="kW",
                                low=Formula("0", lambda s: 0),
                                high=Formula("10000", lambda s: 10000),
                                severity="warning",
                            ),
                        ),
                    ),
                ),
                Item(
                    "attribute",
                    "avgpwr",
                    "avgpwr",
                    doc="Mean power.",
                    source="Table 8",
                    home=("file",),
                    types=("f64",),
                    unit="dBm",
                    high=Formula("100", lambda s: 100),
                    severity="warning",
                    before=(
                        (
                            ("2.0", "2.1", "2.2", "2.3"),
                            Item(
                                "attribute",
                                "avgpwr",
                                "avgpwr",
                                doc="Mean power.",
                                source="Table 8",
                                home=("file",),
                                types=("f64",),
                                unit="W",
                                low=Formula("0", lambda s: 0),
                                high=Formula("10000000.0", lambda s: 10000000.0),
                                severity="warning",
                            ),
                        ),
                    ),
                ),
                Item(
                    "attribute",
                    "dynrange",
                    "dynrange",
                    doc="Dynamic range.",
                    source="Table 8",
                    home=("file",),
                    types=("f64",),
                    unit="dB",
                ),
                Item(
                    "attribute",
                    "RAC",
                    "RAC",
                    doc="Correction for attenuation with range.",
                    source="Table 8",
                    erratum="Versions before 2.4 label it dBm.",
                    home=("file",),
                    types=("f64",),
                    unit="dB",
                ),
                Item(
                    "attribute",
                    "BBC",
                    "BBC",
                    doc="Whether the bright band was corrected for.",
                    source="Table 8",
                    home=("file",),
                    types=("bool",),
                ),
                Item(
                    "attribute",
                    "PAC",
                    "PAC",
                    doc="Correction for attenuation by precipitation.",
                    source="Table 8",
                    erratum="Versions before 2.4 label it dBm.",
                    home=("file",),
                    types=("f64",),
                    unit="dB",
                ),
                Item(
                    "attribute",
                    "SNRT",
                    "SNRT",
                    doc="Threshold on SNR.",
                    source="Table 8",
                    home=("file",),
                    versions=("2.3", "2.4", "2.4.1"),
                    deprecated=("2.4", "2.4.1"),
                    replaced_by="SNR_threshold",
                    types=("f64",),
                    unit="dB",
                ),
                Item(
                    "attribute",
                    "SNR_threshold",
                    "SNR_threshold",
                    doc="Threshold on SNR.",
                    source="Table 8",
                    home=("file",),
                    versions=("2.4", "2.4.1"),
                    types=("f64",),
                    unit="dB",
                ),
                Item(
                    "attribute",
                    "SNRHCT",
                    "SNRHCT",
                    doc="Threshold on SNRHC.",
                    source="Table 8",
                    home=("file",),
                    versions=("2.3", "2.4", "2.4.1"),
                    deprecated=("2.4", "2.4.1"),
                    replaced_by="SNRHC_threshold",
                    types=("f64",),
                    unit="dB",
                ),
                Item(
                    "attribute",
                    "SNRHC_threshold",
                    "SNRHC_threshold",
                    doc="Threshold on SNRHC.",
                    source="Table 8",
                    home=("file",),
                    versions=("2.4", "2.4.1"),
                    types=("f64",),
                    unit="dB",
                ),
                Item(
                    "attribute",
                    "SNRHXT",
                    "SNRHXT",
                    doc="Threshold on SNRHX.",
                    source="Table 8",
                    home=("file",),
                    versions=("2.3", "2.4", "2.4.1"),
                    deprecated=("2.4", "2.4.1"),
                    replaced_by="SNRHX_threshold",
                    types=("f64",),
                    unit="dB",
                ),
                Item(
                    "attribute",
                    "SNRHX_threshold",
                    "SNRHX_threshold",
                    doc="Threshold on SNRHX.",
                    source="Table 8",
                    home=("file",),
                    versions=("2.4", "2.4.1"),
                    types=("f64",),
                    unit="dB",
                ),
                Item(
                    "attribute",
                    "SNRVCT",
                    "SNRVCT",
                    doc="Threshold on SNRVC.",
                    source="Table 8",
                    home=("file",),
                    versions=("2.3", "2.4", "2.4.1"),
                    deprecated=("2.4", "2.4.1"),
                    replaced_by="SNRVC_threshold",
                    types=("f64",),
                    unit="dB",
                ),
                Item(
                    "attribute",
                    "SNRVC_threshold",
                    "SNRVC_threshold",
                    doc="Threshold on SNRVC.",
                    source="Table 8",
                    home=("file",),
                    versions=("2.4", "2.4.1"),
                    types=("f64",),
                    unit="dB",
                ),
                Item(
                    "attribute",
                    "SNRVXT",
                    "SNRVXT",
                    doc="Threshold on SNRVX.",
                    source="Table 8",
                    home=("file",),
                    versions=("2.3", "2.4", "2.4.1"),
                    deprecated=("2.4", "2.4.1"),
                    replaced_by="SNRVX_threshold",
                    types=("f64",),
                    unit="dB",
                ),
                Item(
                    "attribute",
                    "SNRVX_threshold",
                    "SNRVX_threshold",
                    doc="Threshold on SNRVX.",
                    source="Table 8",
                    home=("file",),
                    versions=("2.4", "2.4.1"),
                    types=("f64",),
                    unit="dB",
                ),
                Item(
                    "attribute",
                    "polarization",
                    "polarization",
                    doc="The transmitted polarisation.",
                    source="Table 8",
                    home=("file",),
                    types=("text",),
                    one_of=("H", "V"),
                    severity="warning",
                ),
                Item(
                    "attribute",
                    "MDS",
                    "MDS",
                    doc="The weakest signal detectable.",
                    source="Table 8",
                    erratum=(
                        "It is a power at 10 km in version 2.0, a reflectivity at 1 km in 2.3, and "
                        "a power at the feed since 2.4."
                    ),
                    home=("file",),
                    types=("f64",),
                    unit="dBm",
                    before=(
                        (
                            ("2.0", "2.1", "2.2"),
                            Item(
                                "attribute",
                                "MDS",
                                "MDS",
                                doc="The weakest signal detectable.",
                                source="Table 8",
                                erratum=(
                                    "It is a power at 10 km in version 2.0, a reflectivity at 1 km "
                                    "in 2.3, and a power at the feed since 2.4."
                                ),
                                home=("file",),
                                versions=("2.0",),
                                types=("f64",),
                                unit="dBm",
                            ),
                        ),
                        (
                            ("2.0", "2.1", "2.2", "2.3"),
                            Item(
                                "attribute",
                                "MDS",
                                "MDS",
                                doc="The weakest signal detectable.",
                                source="Table 8",
                                erratum=(
                                    "It is a power at 10 km in version 2.0, a reflectivity at 1 km "
                                    "in 2.3, and a power at the feed since 2.4."
                                ),
                                home=("file",),
                                types=("f64",),
                                unit="dBZ",
                            ),
                        ),
                    ),
                ),
                Item(
                    "attribute",
                    "base_1km_hc",
                    "base_1km_hc",
                    doc="Reflectivity at 1 km that equals the noise, co-polar H.",
                    source="Table 8",
                    home=("file",),
                    versions=("2.4", "2.4.1"),
                    types=("f64",),
                    unit="dBZ",
                    metadata="r_calib_base_1km_hc",
                ),
                Item(
                    "attribute",
                    "base_1km_vc",
                    "base_1km_vc",
                    doc="The same, co-polar V.",
                    source="Table 8",
                    home=("file",),
                    versions=("2.4", "2.4.1"),
                    types=("f64",),
                    unit="dBZ",
                    metadata="r_calib_base_1km_vc",
                ),
                Item(
                    "attribute",
                    "smoothed_PHIDP",
                    "smoothed_PHIDP",
                    doc="Whether PHIDP or UPHIDP was smoothed.",
                    source="Table 8",
                    home=("file",),
                    versions=("2.3", "2.4", "2.4.1"),
                    types=("bool",),
                ),
                Item(
                    "attribute",
                    "altitude_agl",
                    "altitude_agl",
                    doc="Height of the antenna's pivot above the ground.",
                    source="Table 8",
                    home=("file",),
                    versions=("2.4", "2.4.1"),
                    types=("f64",),
                    unit="m",
                    metadata="altitude_agl",
                    possible=(-500.0, 40000000.0),
                ),
                Item(
                    "attribute",
                    "metadata_changed",
                    "metadata_changed",
                    doc="The attributes that were changed afterwards.",
                    source="Table 8",
                    home=("file",),
                    versions=("2.4", "2.4.1"),
                    types=("sequence",),
                ),
                Item(
                    "attribute",
                    "rpm",
                    "rpm",
                    doc="Turns of the antenna in a minute.",
                    source="Table 8 of versions 2.0 to 2.2",
                    home=("dataset",),
                    versions=("2.0", "2.1", "2.2", "2.3"),
                    deprecated=("2.3", "2.4", "2.4.1"),
                    replaced_by="antspeed",
                    types=("f64",),
                    unit="rpm",
                    example=Formula("3.0", lambda s: 3.0),
                    metadata="scan_rate",
                    metadata_value=Formula("6 * rpm", lambda s: 6 * s.find("rpm")),
                    possible=(-600.0, 600.0),
                ),
                Item(
                    "attribute",
                    "elevspeed",
                    "elevspeed",
                    doc="Speed of the antenna in elevation.",
                    source="Table 8 of versions 2.0 to 2.2",
                    home=("dataset",),
                    versions=("2.2", "2.3"),
                    deprecated=("2.3", "2.4", "2.4.1"),
                    replaced_by="antspeed",
                    types=("f64",),
                    unit="degree/s",
                    possible=(-3600.0, 3600.0),
                ),
                Item(
                    "attribute",
                    "startazT",
                    "startazT",
                    doc="Start of each ray of a scan.",
                    source="Table 8 of versions 2.0 to 2.2",
                    home=("dataset",),
                    when=Formula(
                        "polar",
                        lambda s: s.find("what", "object") in [
                            "PVOL",
                            "SCAN",
                            "RAY",
                            "AZIM",
                            "ELEV",
                        ],
                    ),
                    versions=("2.1", "2.2", "2.3"),
                    deprecated=("2.3", "2.4", "2.4.1"),
                    replaced_by="startT",
                    types=("f64",),
                    shapes=(Formula("per_ray", lambda s: [s.find("where", "nrays")]),),
                    unit="s",
                    affects_reading=True,
                ),
                Item(
                    "attribute",
                    "stopazT",
                    "stopazT",
                    doc="End of each ray of a scan.",
                    source="Table 8 of versions 2.0 to 2.2",
                    home=("dataset",),
                    when=Formula(
                        "polar",
                        lambda s: s.find("what", "object") in [
                            "PVOL",
                            "SCAN",
                            "RAY",
                            "AZIM",
                            "ELEV",
                        ],
                    ),
                    versions=("2.1", "2.2", "2.3"),
                    deprecated=("2.3", "2.4", "2.4.1"),
                    replaced_by="stopT",
                    types=("f64",),
                    shapes=(Formula("per_ray", lambda s: [s.find("where", "nrays")]),),
                    unit="s",
                    affects_reading=True,
                ),
                Item(
                    "attribute",
                    "startelT",
                    "startelT",
                    doc="Start of each ray of an RHI.",
                    source="Table 8 of versions 2.0 to 2.2",
                    home=("dataset",),
                    when=Formula(
                        "polar",
                        lambda s: s.find("what", "object") in [
                            "PVOL",
                            "SCAN",
                            "RAY",
                            "AZIM",
                            "ELEV",
                        ],
                    ),
                    versions=("2.2", "2.3"),
                    deprecated=("2.3", "2.4", "2.4.1"),
                    replaced_by="startT",
                    types=("f64",),
                    shapes=(Formula("per_ray", lambda s: [s.find("where", "nrays")]),),
                    unit="s",
                ),
                Item(
                    "attribute",
                    "stopelT",
                    "stopelT",
                    doc="End of each ray of an RHI.",
                    source="Table 8 of versions 2.0 to 2.2",
                    home=("dataset",),
                    when=Formula(
                        "polar",
                        lambda s: s.find("what", "object") in [
                            "PVOL",
                            "SCAN",
                            "RAY",
                            "AZIM",
                            "ELEV",
                        ],
                    ),
                    versions=("2.2", "2.3"),
                    deprecated=("2.3", "2.4", "2.4.1"),
                    replaced_by="stopT",
                    types=("f64",),
                    shapes=(Formula("per_ray", lambda s: [s.find("where", "nrays")]),),
                    unit="s",
                ),
                Item(
                    "attribute",
                    "elangles",
                    "elangles",
                    doc="Elevation of each ray.",
                    source="Table 8 of versions 2.0 to 2.2",
                    home=("dataset",),
                    when=Formula(
                        "polar",
                        lambda s: s.find("what", "object") in [
                            "PVOL",
                            "SCAN",
                            "RAY",
                            "AZIM",
                            "ELEV",
                        ],
                    ),
                    versions=("2.0", "2.1", "2.2", "2.3"),
                    deprecated=("2.3", "2.4", "2.4.1"),
                    replaced_by="startelA and stopelA",
                    types=("f64",),
                    shapes=(Formula("per_ray", lambda s: [s.find("where", "nrays")]),),
                    unit="degree",
                    example=Formula(
                        "full(per_ray, first(where.elangle, 0.5))",
                        lambda s: s.full(
                            [s.find("where", "nrays")],
                            s.first(lambda: s.find("where", "elangle"), lambda: 0.5),
                        ),
                    ),
                    before=(
                        (
                            ("2.0",),
                            Item(
                                "attribute",
                                "elangles",
                                "elangles",
                                doc="Elevation of each ray.",
                                source="Table 8 of versions 2.0 to 2.2",
                                home=("dataset",),
                                when=Formula(
                                    "polar",
                                    lambda s: s.find("what", "object") in [
                                        "PVOL",
                                        "SCAN",
                                        "RAY",
                                        "AZIM",
                                        "ELEV",
                                    ],
                                ),
                                versions=("2.0", "2.1", "2.2", "2.3"),
                                deprecated=("2.3", "2.4", "2.4.1"),
                                replaced_by="startelA and stopelA",
                                types=("sequence",),
                                unit="degree",
                                example=Formula(
                                    "full(per_ray, first(where.elangle, 0.5))",
                                    lambda s: s.full(
                                        [s.find("where", "nrays")],
                                        s.first(lambda: s.find("where", "elangle"), lambda: 0.5),
                                    ),
                                ),
                                affects_reading=True,
                            ),
                        ),
                    ),
                    affects_reading=True,
                ),
                Item(
                    "attribute",
                    "S2N",
                    "S2N",
                    doc="Threshold on SNR.",
                    source="Table 8 of versions 2.0 to 2.2",
                    home=("dataset",),
                    versions=("2.0", "2.1", "2.2", "2.3"),
                    deprecated=("2.3", "2.4", "2.4.1"),
                    replaced_by="SNR_threshold",
                    types=("f64",),
                    unit="dB",
                ),
                Item(
                    "attribute",
                    "freeze",
                    "freeze",
                    doc="The freezing level above sea level.",
                    source="Table 8 of versions 2.0 to 2.2",
                    home=("dataset",),
                    versions=("2.0", "2.1", "2.2", "2.3"),
                    deprecated=("2.3", "2.4", "2.4.1"),
                    replaced_by="melting_layer_top",
                    types=("f64",),
                    unit="km",
                ),
                Item(
                    "attribute",
                    "azangles",
                    "azangles",
                    doc="start:stop azimuths of each ray.",
                    source="Table 8 of versions 2.0 to 2.2",
                    erratum="Later files hold an array of centres under this name.",
                    home=("dataset",),
                    when=Formula(
                        "polar",
                        lambda s: s.find("what", "object") in [
                            "PVOL",
                            "SCAN",
                            "RAY",
                            "AZIM",
                            "ELEV",
                        ],
                    ),
                    versions=("2.0",),
                    replaced_by="startazA and stopazA",
                    types=("sequence", "f64"),
                    shapes=(
                        Formula("[]", lambda s: []),
                        Formula("per_ray", lambda s: [s.find("where", "nrays")]),
                    ),
                    example=Formula("'0:90,90:180'", lambda s: "0:90,90:180"),
                    affects_reading=True,
                ),
                Item(
                    "attribute",
                    "aztimes",
                    "aztimes",
                    doc="start:stop times of each ray, as HHMMSS.sss.",
                    source="Table 8 of versions 2.0 to 2.2",
                    home=("dataset",),
                    when=Formula(
                        "polar",
                        lambda s: s.find("what", "object") in [
                            "PVOL",
                            "SCAN",
                            "RAY",
                            "AZIM",
                            "ELEV",
                        ],
                    ),
                    versions=("2.0",),
                    replaced_by="startT and stopT",
                    types=("sequence",),
                    affects_reading=True,
                ),
                Item(
                    "attribute",
                    "TXloss",
                    "TXloss",
                    doc="Loss in transmission.",
                    source="Table 8 of versions 2.0 to 2.2",
                    home=("dataset",),
                    versions=("2.1",),
                    replaced_by="TXlossH",
                    types=("f64",),
                    unit="dB",
                ),
                Item(
                    "attribute",
                    "RXloss",
                    "RXloss",
                    doc="Loss in reception.",
                    source="Table 8 of versions 2.0 to 2.2",
                    home=("dataset",),
                    versions=("2.1",),
                    replaced_by="RXlossH",
                    types=("f64",),
                    unit="dB",
                ),
                Item(
                    "attribute",
                    "antgain",
                    "antgain",
                    doc="Gain of the antenna.",
                    source="Table 8 of versions 2.0 to 2.2",
                    home=("dataset",),
                    versions=("2.1",),
                    replaced_by="antgainH",
                    types=("f64",),
                    unit="dB",
                    metadata="radar_antenna_gain_h",
                    possible=(-10.0, 100.0),
                ),
                Item(
                    "attribute",
                    "radomeloss",
                    "radomeloss",
                    doc="One-way loss in the radome.",
                    source="Table 8 of versions 2.0 to 2.2",
                    home=("dataset",),
                    versions=("2.1",),
                    replaced_by="radomelossH",
                    types=("f64",),
                    unit="dB",
                ),
                Item(
                    "attribute",
                    "NEZ",
                    "NEZ",
                    doc="System noise as reflectivity at 1 km.",
                    source="Table 8 of versions 2.0 to 2.2",
                    home=("dataset",),
                    versions=("2.1",),
                    replaced_by="NEZH",
                    types=("f64",),
                    unit="dBZ",
                ),
            ),
            rules=(
                Rule(
                    name="wavelength_frequency",
                    check=Formula(
                        (
                            "wavelength < 0.25 or frequency < 1000000.0 or close(wavelength, "
                            "29979245800 / frequency, wavelength * (0.03 if wavelength % 1 else "
                            "0.12))"
                        ),
                        lambda s: (s.find("wavelength") < 0.25)
                        or (s.find("frequency") < 1000000.0)
                        or s.close(
                            s.find("wavelength"),
                            29979245800 / s.find("frequency"),
                            s.find("wavelength") * (0.03 if (s.find("wavelength") % 1) else 0.12),
                        ),
                    ),
                    message=(
                        "it is {stated} cm, but the frequency of {frequency} GHz means {given} cm"
                    ),
                    broken_by=(
                        ("wavelength", Formula("10.0", lambda s: 10.0)),
                        ("frequency", Formula("5600000000.0", lambda s: 5600000000.0)),
                    ),
                    when=Formula(
                        "has(attribute(this, 'wavelength')) or has(attribute(this, 'frequency'))",
                        lambda s: s.has(lambda s: s.attribute(s.view, "wavelength"))
                        or s.has(lambda s: s.attribute(s.view, "frequency")),
                    ),
                    at="wavelength",
                    severity="warning",
                    source="Table 8",
                    shows=(
                        ("stated", Formula("wavelength", lambda s: s.find("wavelength"))),
                        (
                            "frequency",
                            Formula(
                                "frequency / 1000000000.0",
                                lambda s: s.find("frequency") / 1000000000.0,
                            ),
                        ),
                        (
                            "given",
                            Formula(
                                "29979245800 / frequency",
                                lambda s: 29979245800 / s.find("frequency"),
                            ),
                        ),
                    ),
                ),
                Rule(
                    name="antspeed_rpm",
                    check=Formula(
                        "close(abs(antspeed), abs(6 * rpm), 0.3 + 0.05 * abs(antspeed))",
                        lambda s: s.close(
                            s.abs(s.find("antspeed")),
                            s.abs(6 * s.find("rpm")),
                            0.3 + (0.05 * s.abs(s.find("antspeed"))),
                        ),
                    ),
                    message=(
                        "{rpm} turns in a minute are {given} degrees in a second, but antspeed is "
                        "{antspeed}"
                    ),
                    broken_by=(
                        ("rpm", Formula("3.0", lambda s: 3.0)),
                        ("antspeed", Formula("3.0", lambda s: 3.0)),
                    ),
                    when=Formula(
                        (
                            "(has(attribute(this, 'rpm')) or has(attribute(this, 'antspeed'))) and "
                            "(not rhi)"
                        ),
                        lambda s: (
                            s.has(lambda s: s.attribute(s.view, "rpm"))
                            or s.has(lambda s: s.attribute(s.view, "antspeed"))
                        )
                        and (not (s.first(lambda: s.find("what", "product"), lambda: "") == "RHI")),
                    ),
                    at="rpm",
                    severity="warning",
                    source="Table 8",
                    shows=(
                        ("rpm", Formula("rpm", lambda s: s.find("rpm"))),
                        ("given", Formula("6 * rpm", lambda s: 6 * s.find("rpm"))),
                        ("antspeed", Formula("antspeed", lambda s: s.find("antspeed"))),
                    ),
                ),
                Rule(
                    name="beam_widths",
                    check=Formula(
                        (
                            "0.85 * min([beamwH, first(beamwV, beamwH)]) <= beamwidth <= 1.15 * "
                            "max([beamwH, first(beamwV, beamwH)])"
                        ),
                        lambda s: (
                            0.85 * s.min(
                                [
                                    s.find("beamwH"),
                                    s.first(lambda: s.find("beamwV"), lambda: s.find("beamwH")),
                                ]
                            )
                        ) <= s.find("beamwidth") <= (1.15 * s.max([s.find("beamwH"), s.first(lambda: s.find("beamwV"), lambda: s.find("beamwH"))])),
                    ),
                    message="it is {stated} degrees, but beamwH is {other}",
                    broken_by=(
                        ("beamwH", Formula("3.0", lambda s: 3.0)),
                        ("beamwV", Formula("3.0", lambda s: 3.0)),
                    ),
                    when=Formula(
                        "has(attribute(this, 'beamwidth')) and beamwidth > 0",
                        lambda s: s.has(lambda s: s.attribute(s.view, "beamwidth"))
                        and (s.find("beamwidth") > 0),
                    ),
                    at="beamwidth",
                    severity="warning",
                    source="Table 8",
                    shows=(
                        ("stated", Formula("beamwidth", lambda s: s.find("beamwidth"))),
                        ("other", Formula("beamwH", lambda s: s.find("beamwH"))),
                    ),
                ),
                Rule(
                    name="prf_order",
                    check=Formula(
                        "lowprf <= highprf",
                        lambda s: s.find("lowprf") <= s.find("highprf"),
                    ),
                    message="it is {low} Hz, which is above the highprf of {high} Hz",
                    broken_by=(
                        ("lowprf", Formula("2 * highprf", lambda s: 2 * s.find("highprf"))),
                    ),
                    when=Formula(
                        (
                            "(has(attribute(this, 'lowprf')) or has(attribute(this, 'highprf'))) "
                            "and highprf > 0"
                        ),
                        lambda s: (
                            s.has(lambda s: s.attribute(s.view, "lowprf"))
                            or s.has(lambda s: s.attribute(s.view, "highprf"))
                        )
                        and (s.find("highprf") > 0),
                    ),
                    at="lowprf",
                    severity="warning",
                    source="Table 8",
                    shows=(
                        ("low", Formula("lowprf", lambda s: s.find("lowprf"))),
                        ("high", Formula("highprf", lambda s: s.find("highprf"))),
                    ),
                ),
                Rule(
                    name="polarization_modes",
                    check=Formula(
                        "polmode[-4:] != 'dual'",
                        lambda s: s.find("polmode")[(-4):] != "dual",
                    ),
                    message=(
                        "it is {mode}, but poltype says that the radar has a single polarisation"
                    ),
                    broken_by=(("polmode", Formula("'switched-dual'", lambda s: "switched-dual")),),
                    when=Formula(
                        (
                            "(has(attribute(this, 'polmode')) or has(attribute(this, 'poltype'))) "
                            "and poltype == 'single'"
                        ),
                        lambda s: (
                            s.has(lambda s: s.attribute(s.view, "polmode"))
                            or s.has(lambda s: s.attribute(s.view, "poltype"))
                        )
                        and (s.find("poltype") == "single"),
                    ),
                    at="polmode",
                    severity="warning",
                    source="Table 8",
                    shows=(("mode", Formula("polmode", lambda s: s.find("polmode"))),),
                ),
            ),
            doc=(
                "How the data were made. A group shows what those above it hold, unless it has its "
                "own. Producers may add attributes and subgroups."
            ),
            source="Table 8",
        ),
        "array": Layout(
            name="array",
            items=(
                Item(
                    "attribute",
                    "CLASS",
                    "CLASS",
                    doc="Marks 8-bit data as an HDF5 image.",
                    source="Table 17",
                    erratum=(
                        "Since version 2.4 section 5 makes that a choice, although section 7 still "
                        "lists both attributes."
                    ),
                    required=Formula(
                        "spec_version < '2.4' or has(IMAGE_VERSION)",
                        lambda s: (s.spec_version() in ["2.0", "2.1", "2.2", "2.3"])
                        or s.has(lambda s: s.find("IMAGE_VERSION")),
                    ),
                    when=Formula(
                        "is_image",
                        lambda s: (s.type(s.view) == "u8") and (s.len(s.shape(s.view)) == 2),
                    ),
                    types=("text",),
                    equals=Formula("'IMAGE'", lambda s: "IMAGE"),
                ),
                Item(
                    "attribute",
                    "IMAGE_VERSION",
                    "IMAGE_VERSION",
                    doc="The version of HDF5's image convention.",
                    source="Table 17",
                    required=Formula(
                        "spec_version < '2.4' or has(CLASS)",
                        lambda s: (s.spec_version() in ["2.0", "2.1", "2.2", "2.3"])
                        or s.has(lambda s: s.find("CLASS")),
                    ),
                    when=Formula(
                        "is_image",
                        lambda s: (s.type(s.view) == "u8") and (s.len(s.shape(s.view)) == 2),
                    ),
                    types=("text",),
                    equals=Formula("'1.2'", lambda s: "1.2"),
                ),
                Item(
                    "attribute",
                    "PALETTE",
                    "PALETTE",
                    doc="Points at the palette.",
                    source="Table 20",
                    types=("reference",),
                    default=Formula("reference(palette)", lambda s: s.reference(s.find("palette"))),
                ),
                Item(
                    "attribute",
                    "IMAGE_SUBCLASS",
                    "IMAGE_SUBCLASS",
                    doc="How codes become colours.",
                    source="Table 20",
                    when=Formula("has(palette)", lambda s: s.has(lambda s: s.find("palette"))),
                    types=("text",),
                    one_of=("IMAGE_INDEXED", "IMAGE_GRAYSCALE", "IMAGE_BITMAP", "IMAGE_TRUECOLOR"),
                    default=Formula("'IMAGE_INDEXED'", lambda s: "IMAGE_INDEXED"),
                ),
            ),
            doc="An array of stored codes.",
            source="Table 17",
            of_variable=True,
            packing=PackingRule(
                scale=Formula("what.gain", lambda s: s.find("what", "gain")),
                offset=Formula("what.offset", lambda s: s.find("what", "offset")),
                special=(
                    ("not_scanned", Formula("what.nodata", lambda s: s.find("what", "nodata"))),
                    (
                        "below_threshold",
                        Formula("what.undetect", lambda s: s.find("what", "undetect")),
                    ),
                ),
            ),
        ),
        "palette": Layout(
            name="palette",
            items=(
                Item(
                    "attribute",
                    "CLASS",
                    "CLASS",
                    doc="Marks it as a palette.",
                    source="Table 20",
                    required=ALWAYS,
                    types=("text",),
                    equals=Formula("'PALETTE'", lambda s: "PALETTE"),
                ),
                Item(
                    "attribute",
                    "PAL_VERSION",
                    "PAL_VERSION",
                    doc="The version of HDF5's palette convention.",
                    source="Table 20",
                    required=ALWAYS,
                    types=("text",),
                    equals=Formula("'1.2'", lambda s: "1.2"),
                ),
            ),
            doc="A colour table.",
            source="Table 20",
            of_variable=True,
        ),
        "legend": Layout(
            name="legend",
            doc=(
                "The classes of a discrete quantity, with the name of each under key and its code "
                "under value."
            ),
            of_variable=True,
        ),
        "quality": Layout(
            name="quality",
            items=(
                Item(
                    "group",
                    "what",
                    "what",
                    doc="Its packing.",
                    source="section 5",
                    layout="what",
                    inherits=True,
                    not_inherited=("quantity", "gain", "offset", "nodata", "undetect"),
                ),
                Item(
                    "group",
                    "where",
                    "where",
                    doc="Geometry of its own.",
                    source="section 5",
                    layout="where",
                    inherits=True,
                ),
                Item(
                    "group",
                    "how",
                    "how",
                    doc="The task that made it.",
                    source="section 5",
                    layout="how",
                    inherits=True,
                    not_inherited=("task", "task_args"),
                ),
                Item(
                    "variable",
                    "data",
                    "data",
                    doc="The stored codes. Rays are rows; images start at the upper left.",
                    source="section 5",
                    erratum=(
                        "Section 5.4 makes a profile 1-D, but every real one has the shape "
                        "(levels, 1)."
                    ),
                    layout="array",
                    required=ALWAYS,
                    types=("u8", "i8", "u16", "i16", "u32", "i32", "u64", "i64", "f32", "f64"),
                    shapes=(
                        Formula(
                            (
                                "[where.nrays, where.nbins] if polar else [where.levels, 1] if "
                                "profile else [any_length] if picture else [where.ysize, "
                                "where.xsize]"
                            ),
                            lambda s: [s.find("where", "nrays"), s.find("where", "nbins")]
                            if (s.find("what", "object") in ["PVOL", "SCAN", "RAY", "AZIM", "ELEV"])
                            else [s.find("where", "levels"), 1]
                            if (s.find("what", "object") == "VP") else [-1]
                            if (s.find("what", "object") == "PIC")
                            else [s.find("where", "ysize"), s.find("where", "xsize")],
                        ),
                        Formula(
                            (
                                "[where.nbins] if what.object == 'RAY' else [where.levels] if "
                                "profile else [any_length, 1] if picture else [where.zsize, "
                                "where.ysize, where.xsize]"
                            ),
                            lambda s: [s.find("where", "nbins")]
                            if (s.find("what", "object") == "RAY") else [s.find("where", "levels")]
                            if (s.find("what", "object") == "VP") else [-1, 1]
                            if (s.find("what", "object") == "PIC")
                            else [
                                s.find("where", "zsize"),
                                s.find("where", "ysize"),
                                s.find("where", "xsize"),
                            ],
                        ),
                    ),
                ),
                Item(
                    "variable",
                    "palette",
                    "palette",
                    doc="Red, green and blue for each code.",
                    source="section 6.1",
                    layout="palette",
                    when=Formula(
                        "type(data) == 'u8' and (not picture)",
                        lambda s: (s.type(s.find("data")) == "u8")
                        and (not (s.find("what", "object") == "PIC")),
                    ),
                    types=("u8",),
                    shapes=(Formula("[any_length, 3]", lambda s: [-1, 3]),),
                ),
                Item(
                    "variable",
                    "legend",
                    "legend",
                    doc="What each class of a discrete quantity means.",
                    source="section 5",
                    layout="legend",
                    columns=(("key", 64), ("value", 32)),
                ),
            ),
            doc=(
                "A measure of quality. Its packing is its own, never that of the data it describes."
            ),
            source="section 5",
            closed=True,
        ),
    },
    recognised_by=Formula(
        (
            "has(what.object) and (has(datasets) or first(what.version, '')[:7] == 'H5rad 2') or "
            "(first(Conventions, '')[:7] == 'ODIM_H5' and (has(what) or has(datasets))) or "
            "any([has(layer.what.quantity) and has(layer.data) for scan in datasets for layer in "
            "scan.layers])"
        ),
        lambda s: (
            s.has(lambda s: s.find("what", "object"))
            and (
                s.has(lambda s: s.find("datasets"))
                or (s.first(lambda: s.find("what", "version"), lambda: "")[:7] == "H5rad 2")
            )
        )
        or (
            (s.first(lambda: s.find("Conventions"), lambda: "")[:7] == "ODIM_H5")
            and (s.has(lambda s: s.find("what")) or s.has(lambda s: s.find("datasets")))
        )
        or s.any(
            [
                s.has(lambda s: s.inside(each_layer, "what", "quantity"))
                and s.has(lambda s: s.inside(each_layer, "data"))
                for each_scan in s.value(s.find("datasets"))
                for each_layer in s.value(s.inside(each_scan, "layers"))
            ]
        ),
    ),
    version_of=Formula(
        (
            "'2.' + first(part(Conventions, 'any_conventions', 'minor'), part(what.version, "
            "'any_version', 'minor'))"
        ),
        lambda s: "2."
        + s.first(
            lambda: s.part(s.find("Conventions"), "any_conventions", "minor"),
            lambda: s.part(s.find("what", "version"), "any_version", "minor"),
        ),
    ),
    doc=(
        "The OPERA data information model for HDF5. Each row follows the text of each version. "
        "Sections and tables are numbered as in version 2.4.1."
    ),
    booleans=("True", "False"),
    enums={
        "quantity": Enum(
            terms={
                "TH": Term("Reflectivity factor before any correction, horizontal.", unit="dBZ"),
                "TV": Term("Reflectivity factor before any correction, vertical.", unit="dBZ"),
                "DBZH": Term("Corrected reflectivity factor, horizontal.", unit="dBZ"),
                "DBZV": Term("Corrected reflectivity factor, vertical.", unit="dBZ"),
                "ZDR": Term("Differential reflectivity.", unit="dB"),
                "UZDR": Term(
                    "ZDR without Doppler filtering.",
                    unit="dB",
                    versions=("2.3", "2.4", "2.4.1"),
                ),
                "RHOHV": Term("Correlation between the two polarisations, 0 to 1."),
                "URHOHV": Term(
                    "RHOHV without filtering or correction.",
                    versions=("2.3", "2.4", "2.4.1"),
                ),
                "LDR": Term("Linear depolarisation ratio.", unit="dB"),
                "ULDR": Term(
                    "LDR without Doppler filtering.",
                    unit="dB",
                    versions=("2.3", "2.4", "2.4.1"),
                ),
                "PHIDP": Term("Differential phase.", unit="degree"),
                "UPHIDP": Term(
                    "PHIDP without filtering or correction.",
                    unit="degree",
                    versions=("2.3", "2.4", "2.4.1"),
                ),
                "PIA": Term(
                    "Attenuation summed along the path.",
                    unit="dB",
                    versions=("2.3", "2.4", "2.4.1"),
                ),
                "KDP": Term("Specific differential phase.", unit="degree/km"),
                "UKDP": Term(
                    "KDP without filtering or correction.",
                    unit="degree/km",
                    versions=("2.3", "2.4", "2.4.1"),
                ),
                "SQIH": Term(
                    "Signal quality index, horizontal, 0 to 1.",
                    versions=("2.2", "2.3", "2.4", "2.4.1"),
                ),
                "USQIH": Term("SQIH without Doppler filtering.", versions=("2.3", "2.4", "2.4.1")),
                "SQIV": Term(
                    "Signal quality index, vertical, 0 to 1.",
                    versions=("2.2", "2.3", "2.4", "2.4.1"),
                ),
                "USQIV": Term("SQIV without Doppler filtering.", versions=("2.3", "2.4", "2.4.1")),
                "SNR": Term(
                    (
                        "Signal-to-noise ratio. Versions 2.0 and 2.1 scale it to 0 to 1 without "
                        "saying how, and it is read as dB there too."
                    ),
                    unit="dB",
                    before=(
                        (
                            ("2.0", "2.1", "2.2"),
                            Term(
                                (
                                    "Signal-to-noise ratio. Versions 2.0 and 2.1 scale it to 0 to "
                                    "1 without saying how, and it is read as dB there too."
                                ),
                                unit="dB",
                                versions=("2.0", "2.1"),
                            ),
                        ),
                    ),
                ),
                "SNRHC": Term(
                    "Signal-to-noise ratio, co-polar H; the one for simultaneous transmission.",
                    unit="dB",
                    versions=("2.3", "2.4", "2.4.1"),
                ),
                "SNRHX": Term(
                    "Signal-to-noise ratio, cross-polar H.",
                    unit="dB",
                    versions=("2.3", "2.4", "2.4.1"),
                ),
                "SNRVC": Term(
                    "Signal-to-noise ratio, co-polar V; the one for simultaneous transmission.",
                    unit="dB",
                    versions=("2.3", "2.4", "2.4.1"),
                ),
                "SNRVX": Term(
                    "Signal-to-noise ratio, cross-polar V.",
                    unit="dB",
                    versions=("2.3", "2.4", "2.4.1"),
                ),
                "USNRHC": Term(
                    "SNRHC without Doppler filtering.",
                    unit="dB",
                    versions=("2.4", "2.4.1"),
                ),
                "USNRVC": Term(
                    "SNRVC without Doppler filtering.",
                    unit="dB",
                    versions=("2.4", "2.4.1"),
                ),
                "CCORH": Term(
                    "Power removed as clutter, horizontal.",
                    unit="dB",
                    versions=("2.2", "2.3", "2.4", "2.4.1"),
                ),
                "CCORV": Term(
                    "Power removed as clutter, vertical.",
                    unit="dB",
                    versions=("2.2", "2.3", "2.4", "2.4.1"),
                ),
                "CPA": Term(
                    "Clutter phase alignment, 0 to 1; high values suggest clutter.",
                    versions=("2.3", "2.4", "2.4.1"),
                ),
                "RATE": Term("Rain rate.", unit="mm/h"),
                "URATE": Term(
                    "Rain rate before correction.",
                    unit="mm/h",
                    versions=("2.2", "2.3", "2.4", "2.4.1"),
                ),
                "POR": Term("Probability of rain, 0 to 1.", versions=("2.3", "2.4", "2.4.1")),
                "HI": Term("Hail intensity.", unit="dBZ", versions=("2.2", "2.3", "2.4", "2.4.1")),
                "POH": Term("Probability of hail, 0 to 1.", versions=("2.3", "2.4", "2.4.1")),
                "POSH": Term(
                    "Probability of severe hail, 0 to 1.",
                    versions=("2.3", "2.4", "2.4.1"),
                ),
                "MESH": Term(
                    "Largest hail size to expect.",
                    unit="mm",
                    versions=("2.3", "2.4", "2.4.1"),
                    before=(
                        (
                            ("2.0", "2.1", "2.2", "2.3"),
                            Term(
                                "Largest hail size to expect.",
                                unit="cm",
                                versions=("2.3", "2.4", "2.4.1"),
                            ),
                        ),
                    ),
                ),
                "ACRR": Term("Precipitation summed over time.", unit="mm"),
                "HGHT": Term(
                    "Height above sea level.",
                    unit="m",
                    before=(
                        (("2.0", "2.1", "2.2", "2.3"), Term("Height above sea level.", unit="km")),
                    ),
                ),
                "VIL": Term("Liquid water summed over the column.", unit="kg/m2"),
                "VRADH": Term(
                    "Radial velocity, horizontal; positive away from the radar.",
                    unit="m/s",
                    versions=("2.2", "2.3", "2.4", "2.4.1"),
                ),
                "UVRADH": Term(
                    "VRADH without filtering or correction.",
                    unit="m/s",
                    versions=("2.3", "2.4", "2.4.1"),
                ),
                "VRADV": Term(
                    "Radial velocity, vertical; positive away from the radar.",
                    unit="m/s",
                    versions=("2.2", "2.3", "2.4", "2.4.1"),
                ),
                "UVRADV": Term(
                    "VRADV without filtering or correction.",
                    unit="m/s",
                    versions=("2.3", "2.4", "2.4.1"),
                ),
                "VRADDH": Term(
                    "VRADH after dealiasing.",
                    unit="m/s",
                    versions=("2.2", "2.3", "2.4", "2.4.1"),
                ),
                "VRADDV": Term(
                    "VRADV after dealiasing.",
                    unit="m/s",
                    versions=("2.2", "2.3", "2.4", "2.4.1"),
                ),
                "WRADH": Term(
                    "Spectrum width, horizontal.",
                    unit="m/s",
                    versions=("2.2", "2.3", "2.4", "2.4.1"),
                ),
                "UWRADH": Term(
                    "WRADH without filtering or correction.",
                    unit="m/s",
                    versions=("2.3", "2.4", "2.4.1"),
                ),
                "WRADV": Term(
                    "Spectrum width, vertical.",
                    unit="m/s",
                    versions=("2.2", "2.3", "2.4", "2.4.1"),
                ),
                "UWRADV": Term(
                    "WRADV without filtering or correction.",
                    unit="m/s",
                    versions=("2.3", "2.4", "2.4.1"),
                ),
                "UWND": Term("Wind along x.", unit="m/s"),
                "VWND": Term("Wind along y.", unit="m/s"),
                "RSHR": Term(
                    "Shear along the range.",
                    unit="m/s/km",
                    versions=("2.2", "2.3", "2.4", "2.4.1"),
                ),
                "ASHR": Term(
                    "Shear along the azimuth.",
                    unit="m/s/km",
                    versions=("2.2", "2.3", "2.4", "2.4.1"),
                ),
                "CSHR": Term(
                    "Shear in range and azimuth together.",
                    unit="m/s/km",
                    versions=("2.2", "2.3", "2.4", "2.4.1"),
                ),
                "ESHR": Term(
                    "Shear along the elevation.",
                    unit="m/s/km",
                    versions=("2.2", "2.3", "2.4", "2.4.1"),
                ),
                "OSHR": Term(
                    "Shear in range and elevation together.",
                    unit="m/s/km",
                    versions=("2.2", "2.3", "2.4", "2.4.1"),
                ),
                "HSHR": Term(
                    "Horizontal shear.",
                    unit="m/s/km",
                    versions=("2.2", "2.3", "2.4", "2.4.1"),
                ),
                "VSHR": Term(
                    "Vertical shear.",
                    unit="m/s/km",
                    versions=("2.2", "2.3", "2.4", "2.4.1"),
                ),
                "TSHR": Term(
                    "Shear in all three dimensions.",
                    unit="m/s/km",
                    versions=("2.2", "2.3", "2.4", "2.4.1"),
                ),
                "PSPH": Term(
                    "Peak of the power spectrum, horizontal.",
                    unit="dBm",
                    versions=("2.3", "2.4", "2.4.1"),
                ),
                "PSPV": Term(
                    "Peak of the power spectrum, vertical.",
                    unit="dBm",
                    versions=("2.3", "2.4", "2.4.1"),
                ),
                "UPSPH": Term(
                    "PSPH without filtering or correction.",
                    unit="dBm",
                    versions=("2.3", "2.4", "2.4.1"),
                ),
                "UPSPV": Term(
                    "PSPV without filtering or correction.",
                    unit="dBm",
                    versions=("2.3", "2.4", "2.4.1"),
                ),
                "BRDR": Term("1 where two radars meet in a composite, else 0."),
                "QIND": Term("Quality, from 0 (worst) to 1 (best)."),
                "CLASS": Term("Classes that a legend explains."),
                "ff": Term("Mean horizontal wind speed.", unit="m/s"),
                "dd": Term("Mean horizontal wind direction.", unit="degree"),
                "ff_dev": Term("Spread of ff.", unit="m/s"),
                "dd_dev": Term(
                    "Spread of dd. Table 16 gives m/s, which cannot be meant.",
                    unit="degree",
                ),
                "DBZH_dev": Term(
                    "Spread of DBZH.",
                    unit="dBZ",
                    versions=("2.2", "2.3", "2.4", "2.4.1"),
                ),
                "DBZV_dev": Term(
                    "Spread of DBZV.",
                    unit="dBZ",
                    versions=("2.2", "2.3", "2.4", "2.4.1"),
                ),
                "w": Term("Vertical velocity, positive upwards.", unit="m/s"),
                "w_dev": Term("Spread of w.", unit="m/s"),
                "div": Term("Divergence.", unit="1/s"),
                "div_dev": Term("Spread of div.", unit="1/s"),
                "def": Term("Deformation.", unit="1/s"),
                "def_dev": Term("Spread of def.", unit="1/s"),
                "ad": Term("Axis of dilation, 0 to 360.", unit="degree"),
                "ad_dev": Term("Spread of ad, 0 to 360.", unit="degree"),
                "rhohv_dev": Term("Spread of RHOHV, 0 to 1."),
                "VRAD": Term(
                    "Radial velocity.",
                    unit="m/s",
                    versions=("2.0", "2.1", "2.2"),
                    deprecated=("2.2", "2.3", "2.4", "2.4.1"),
                    replaced_by="VRADH",
                ),
                "WRAD": Term(
                    "Spectrum width.",
                    unit="m/s",
                    versions=("2.0", "2.1", "2.2"),
                    deprecated=("2.2", "2.3", "2.4", "2.4.1"),
                    replaced_by="WRADH",
                ),
                "SQI": Term("Signal quality index.", versions=("2.0", "2.1"), replaced_by="SQIH"),
                "SNRH": Term(
                    "Signal-to-noise ratio, horizontal, scaled to 0 to 1.",
                    versions=("2.2", "2.3"),
                    deprecated=("2.3", "2.4", "2.4.1"),
                    replaced_by="SNRHC",
                ),
                "SNRV": Term(
                    "Signal-to-noise ratio, vertical, scaled to 0 to 1.",
                    versions=("2.2", "2.3"),
                    deprecated=("2.3", "2.4", "2.4.1"),
                    replaced_by="SNRVC",
                ),
                "HP": Term(
                    "Probability of hail.",
                    unit="percent",
                    versions=("2.2", "2.3"),
                    deprecated=("2.3", "2.4", "2.4.1"),
                    replaced_by="POH",
                ),
                "n": Term(
                    "Samples in a level of a profile.",
                    versions=("2.0", "2.1", "2.2", "2.3"),
                    deprecated=("2.3", "2.4", "2.4.1"),
                    replaced_by="how/sample_size",
                ),
                "dbz": Term(
                    "Reflectivity factor in a profile.",
                    unit="dBZ",
                    versions=("2.0", "2.1"),
                    replaced_by="DBZH",
                ),
                "dbz_dev": Term(
                    "Spread of dbz.",
                    unit="dBZ",
                    versions=("2.0", "2.1"),
                    replaced_by="DBZH_dev",
                ),
                "z": Term(
                    "Linear reflectivity factor in a profile.",
                    unit="mm6/m3",
                    versions=("2.0", "2.1"),
                ),
                "z_dev": Term("Spread of z.", unit="mm6/m3", versions=("2.0", "2.1")),
                "chi2": Term("Chi-square of the fit that gave the wind.", versions=("2.0", "2.1")),
                "rhohv": Term(
                    "Correlation between the two polarisations in a profile, 0 to 1.",
                    versions=("2.0", "2.1", "2.2"),
                    replaced_by="RHOHV",
                ),
            },
            source="Table 16",
            unlisted="warning",
        ),
        "object": Enum(
            terms={
                "PVOL": Term("Several polar scans."),
                "CVOL": Term("Several Cartesian layers."),
                "SCAN": Term("One polar scan."),
                "RAY": Term("Single rays."),
                "AZIM": Term("A sector in azimuth."),
                "ELEV": Term("Scans in elevation.", versions=("2.2", "2.3", "2.4", "2.4.1")),
                "IMAGE": Term("A Cartesian image from one radar."),
                "COMP": Term("Cartesian images from several radars."),
                "XSEC": Term("Vertical cross-sections."),
                "VP": Term("A vertical profile."),
                "PIC": Term("A picture in a graphics format."),
            },
            source="Table 2",
        ),
        "identifier": Enum(
            terms={
                "WIGOS": Term("The station's WIGOS identifier.", versions=("2.3", "2.4", "2.4.1")),
                "WMO": Term("WMO block and station number; 0 if it has none."),
                "RAD": Term("The site's index in the OPERA database."),
                "PLC": Term("The name of the place."),
                "NOD": Term(
                    (
                        "The radar's node: two letters for the country and then the site, such as "
                        "sekrn."
                    ),
                    versions=("2.1", "2.2", "2.3", "2.4", "2.4.1"),
                ),
                "ORG": Term("The originating centre, as BUFR descriptor 0 01 033."),
                "CTY": Term("The country, as BUFR descriptor 0 01 101."),
                "CMT": Term("A comment."),
            },
            source="Table 3",
        ),
        "node": Enum(
            terms={
                "nohas": Term("Hasvik"),
                "noand": Term("And\xf8ya"),
                "norst": Term("R\xf8st"),
                "norsa": Term("Rissa"),
                "nobml": Term("B\xf8mlo"),
                "nohgb": Term("H\xe6gebostad"),
                "noosl": Term("Oslo"),
                "sekrn": Term("Kiruna"),
                "sella": Term("Lule\xe5"),
                "seoer": Term("\xd6rnsk\xf6ldsvik"),
                "seosd": Term("\xd6stersund"),
                "sehuv": Term("Hudiksvall"),
                "selek": Term("Leksand"),
                "sebaa": Term("B\xe5lsta"),
                "seatv": Term("\xc5tvidaberg"),
                "sevax": Term("Vara"),
                "sehem": Term("Hemse"),
                "sekaa": Term("Karlskrona"),
                "seang": Term("\xc4ngelholm"),
                "fikor": Term("Korpo"),
                "fivan": Term("Vantaa"),
                "fianj": Term("Anjalankoski"),
                "fiika": Term("Ikaalinen"),
                "fikuo": Term("Kuopio"),
                "fivim": Term("Vimpeli"),
                "fiuta": Term("Utaj\xe4rvi"),
                "filuo": Term("Luosto"),
                "dkbor": Term("Bornholm"),
                "dkste": Term("Stevns"),
                "dksin": Term("Sindal"),
                "dkrom": Term("R\xf8m\xf8"),
                "nldbl": Term("De Bilt"),
                "nldhl": Term("Den Helder"),
                "eetal": Term("Tallinn"),
                "eesur": Term("S\xfcrgavere"),
                "lvrix": Term("Riga"),
                "plleg": Term("Legionowo"),
                "plpoz": Term("Poznan"),
                "plgda": Term("Gdansk"),
                "plswi": Term("Swidwin"),
                "plrze": Term("Rzeszow"),
                "plbrz": Term("Brzuchania"),
                "plram": Term("Ramza"),
                "plpas": Term("Pastewnik"),
            },
            source="Table 9",
            unlisted=None,
        ),
        "system": Enum(
            terms={
                "GEMA": Term("Gematronik; the model follows."),
                "EEC": Term("EEC; the model follows."),
                "ERIC": Term("Ericsson; the model follows."),
                "VAIS": Term("Vaisala; the model follows."),
            },
            source="Table 10",
            unlisted=None,
        ),
        "software": Enum(
            terms={
                "BALTRAD": Term("The BALTRAD toolbox."),
                "CASTOR": Term("From M\xe9t\xe9o-France."),
                "SERVAL": Term("From M\xe9t\xe9o-France."),
                "EDGE": Term("From EEC."),
                "FROG": Term("FROG and MURAN, from Gamic."),
                "IRIS": Term("From Vaisala Sigmet."),
                "METEOCELL": Term("From IRAM."),
                "NORDRAD": Term("Of the Nordic network."),
                "RADARNET": Term("The UK Met Office's central processing."),
                "CYCLOPS": Term("The UK Met Office's site processing."),
                "RAINBOW": Term("From Selex Gematronik."),
                "POLARA": Term("From DWD."),
            },
            source="Table 11",
            unlisted=None,
        ),
        "method": Enum(
            terms={
                "NEAREST": Term("The nearest sample or radar."),
                "INTERPOL": Term("Interpolated."),
                "AVERAGE": Term("The mean."),
                "QAVERAGE": Term(
                    "The mean, weighted by quality.",
                    versions=("2.3", "2.4", "2.4.1"),
                ),
                "RANDOM": Term("Chosen at random."),
                "MDE": Term("The sample nearest the ground."),
                "LATEST": Term("The radar that measured last."),
                "MAXIMUM": Term("The largest value."),
                "QMAXIMUM": Term("The value of best quality.", versions=("2.3", "2.4", "2.4.1")),
                "DOMAIN": Term("A rule of the producer's own."),
                "VAD": Term("Velocity-azimuth display."),
                "VVP": Term("Volume velocity processing."),
                "RGA": Term("Adjusted to rain gauges."),
            },
            source="Table 12",
            unlisted="warning",
        ),
        "product": Enum(
            terms={
                "SCAN": Term("A polar scan."),
                "PPI": Term("One elevation on a map."),
                "CAPPI": Term("One height on a map."),
                "PCAPPI": Term(
                    "One height, filled from the nearest elevation where no beam reaches it."
                ),
                "ETOP": Term("Top of the echo."),
                "EBASE": Term("Base of the echo.", versions=("2.3", "2.4", "2.4.1")),
                "MAX": Term("The column's largest value."),
                "RR": Term("An accumulation."),
                "VIL": Term("Liquid water in the column."),
                "SURF": Term("Valid at the ground.", versions=("2.2", "2.3", "2.4", "2.4.1")),
                "COMP": Term("A composite."),
                "VP": Term("A vertical profile."),
                "RHI": Term("Range against height."),
                "XSEC": Term("Any vertical slice."),
                "VSP": Term("The side panel beside a MAX image."),
                "HSP": Term("The side panel above it."),
                "RAY": Term("One ray."),
                "AZIM": Term("A sector."),
                "QUAL": Term("A measure of quality."),
            },
            source="Table 14",
            unlisted="warning",
        ),
    },
    formats={
        "any_conventions": Format(
            pattern="ODIM_H5/[Vv]?2[_.](?P<minor>\\d).*",
            example="ODIM_H5/2_4,RACK",
            doc="a Conventions attribute as files spell it",
        ),
        "any_version": Format(
            pattern="\\D*(5rad)? *2\\.(?P<minor>\\d).*",
            example="H5rad 2.2",
            doc="a version as files spell it",
        ),
        "date": Format(
            pattern="\\d{8}",
            example="20240601",
            doc="a date as YYYYMMDD",
            calendar="%Y%m%d",
        ),
        "time": Format(
            pattern="\\d{6}",
            example="080000",
            doc="a time as HHmmss",
            calendar="%H%M%S",
        ),
        "source": Format(
            pattern="([A-Z]+:[^,;]*,)*(CMT:.*|[A-Z]+:[^,;]*)",
            example="NOD:sekrn,ORG:82,PLC:Kiruna",
            doc="TYP:VALUE pairs joined by commas",
        ),
        "node": Format(
            pattern="[A-Za-z]{2}[!-~]+",
            example="sekrn",
            doc="two letters for the country and then the site",
        ),
        "projection": Format(
            pattern=".*\\+(proj|init)=.+",
            example="+proj=aeqd +lat_0=30 +lon_0=115 +ellps=WGS84",
            doc="a PROJ definition",
        ),
    },
    attribute_storage=AttributeStorage(
        integer="i64",
        real="f64",
        padding="nullterm",
        most_dimensions=2,
        source="section 3.1",
        before=(
            (
                ("2.0",),
                AttributeStorage(
                    integer="i64",
                    real="f64",
                    padding="nullterm",
                    most_dimensions=1,
                    source="section 3.1",
                    variable_length=True,
                ),
            ),
            (
                ("2.0", "2.1", "2.2", "2.3"),
                AttributeStorage(
                    integer="i64",
                    real="f64",
                    padding="nullterm",
                    most_dimensions=1,
                    source="section 3.1",
                ),
            ),
        ),
    ),
)
