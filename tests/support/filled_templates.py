"""Filling in a template as a user would, from its comments."""

import re

_KNOWN = {
    "latitude": 51.5,
    "longitude": -1.4,
    "altitude": 84,
    "frequency": 5.6e9,
    "pulsewidth": 1e-6,
    "NOD": "ukchi",
    "WMO": "03918",
    "time_coverage_start": "2024-06-01T08:00:00Z",
    "geospatial_bounds": "",
    "platform_altitude": "",
    "flag_values": "1,2",
    "flag_meanings": "rain hail",
    "units": "1",
    "standard_name": "made_up_index",
}


def _answer(entry):
    comment, key = entry[1].replace("\n#", ""), entry[2].rpartition(":")[2]
    offered = re.search(r"Choices: (\w+)|For example: (.*?)(?:, |$| Missing in)", comment)
    usual = 1.5 if "Unit:" in comment else "Words for a test"
    return f"{entry[0]}{_KNOWN.get(key, offered[1] or offered[2] if offered else usual)}"


def filled(template):
    return re.sub(r"((?:# .*\n)+)([^#\n]+): ", _answer, template)
