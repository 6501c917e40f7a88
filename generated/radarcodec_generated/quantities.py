# Generated from the quantities spec by `radarcodec generate`. Do not edit.
"""What each format calls a quantity."""

from __future__ import annotations

from radarcodec.runtime.quantities import Quantity

QUANTITIES = {
    "TH": Quantity(
        "TH",
        "dBZ",
        "reflectivity before clutter removal",
        {"wsr98d": ("dbt",), "uf": ("ZT", "UZ")},
    ),
    "DBZH": Quantity(
        "DBZH",
        "dBZ",
        "reflectivity",
        {"wsr98d": ("dbz", "zc"), "uf": ("DZ", "CZ", "DB")},
    ),
    "VRADH": Quantity(
        "VRADH",
        "m/s",
        "radial velocity",
        {"wsr98d": ("v", "vc"), "uf": ("VR", "VE", "VF", "VT", "VP", "VD"), "chill": ("VE",)},
    ),
    "WRADH": Quantity(
        "WRADH",
        "m/s",
        "spectrum width",
        {"wsr98d": ("w", "wc"), "uf": ("SW",), "chill": ("W1", "W2")},
    ),
    "SQIH": Quantity("SQIH", "1", "signal quality index", {"wsr98d": ("sqi",), "uf": ("SQ", "NC")}),
    "ZDR": Quantity(
        "ZDR",
        "dB",
        "differential reflectivity",
        {"wsr98d": ("zdr", "zdrc"), "uf": ("DR", "ZD"), "chill": ("DR",)},
    ),
    "LDR": Quantity(
        "LDR",
        "dB",
        "linear depolarisation ratio",
        {"wsr98d": ("ldr",), "uf": ("LR", "LD")},
    ),
    "RHOHV": Quantity("RHOHV", "1", "co-polar correlation", {"wsr98d": ("cc",), "uf": ("RH",)}),
    "PHIDP": Quantity(
        "PHIDP",
        "degree",
        "differential phase",
        {"wsr98d": ("phidp",), "uf": ("PH", "DP")},
    ),
    "KDP": Quantity(
        "KDP",
        "degree/km",
        "specific differential phase",
        {"wsr98d": ("kdp",), "uf": ("KD",)},
    ),
    "CLASS": Quantity("CLASS", None, "hydrometeor class", {"wsr98d": ("hcl",), "uf": ("FH",)}),
    "SNRHC": Quantity(
        "SNRHC",
        "dB",
        "horizontal signal-to-noise ratio",
        {"wsr98d": ("snr_h",), "uf": ("SN",)},
    ),
    "SNRVC": Quantity("SNRVC", "dB", "vertical signal-to-noise ratio", {"wsr98d": ("snr_v",)}),
    "CPA": Quantity(None, "1", "clutter phase alignment", {"wsr98d": ("cpa",)}),
    "POWER": Quantity(None, "dBm", "received power", {"uf": ("DM",)}),
}
