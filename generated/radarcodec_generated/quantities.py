# Generated from the quantities spec by `radarcodec generate`. Do not edit.
"""What each format calls a quantity."""

from __future__ import annotations

from radarcodec.runtime.quantities import Quantity

QUANTITIES = {
    "TH": Quantity(
        "TH",
        "dBZ",
        "reflectivity before clutter removal",
        {"wsr98d": ("dbt",), "uf": ("ZT", "UZ"), "cfradial": ("DBZ_TOT", "DBTH", "total_power")},
    ),
    "DBZH": Quantity(
        "DBZH",
        "dBZ",
        "reflectivity",
        {
            "wsr98d": ("dbz", "zc"),
            "uf": ("DZ", "CZ", "DB"),
            "cfradial": (
                "equivalent_reflectivity_factor",
                "corrected_equivalent_reflectivity_factor",
                "DBZ",
                "DBZc",
                "DBZHC",
                "reflectivity",
                "reflectivity_horizontal",
                "corrected_reflectivity",
            ),
        },
    ),
    "VRADH": Quantity(
        "VRADH",
        "m/s",
        "radial velocity",
        {
            "wsr98d": ("v", "vc"),
            "uf": ("VR", "VE", "VF", "VT", "VP", "VD"),
            "chill": ("VE",),
            "cfradial": (
                "radial_velocity_of_scatterers_away_from_instrument",
                "VEL",
                "velocity",
                "mean_doppler_velocity",
            ),
        },
    ),
    "WRADH": Quantity(
        "WRADH",
        "m/s",
        "spectrum width",
        {
            "wsr98d": ("w", "wc"),
            "uf": ("SW",),
            "chill": ("W1", "W2"),
            "cfradial": ("doppler_spectrum_width", "WIDTH", "spectrum_width", "spectral_width"),
        },
    ),
    "SQIH": Quantity(
        "SQIH",
        "1",
        "signal quality index",
        {
            "wsr98d": ("sqi",),
            "uf": ("SQ", "NC"),
            "cfradial": ("normalized_coherent_power", "NCP", "SQI"),
        },
    ),
    "ZDR": Quantity(
        "ZDR",
        "dB",
        "differential reflectivity",
        {
            "wsr98d": ("zdr", "zdrc"),
            "uf": ("DR", "ZD"),
            "chill": ("DR",),
            "cfradial": (
                "log_differential_reflectivity_hv",
                "corrected_log_differential_reflectivity_hv",
                "ZDRc",
                "differential_reflectivity",
            ),
        },
    ),
    "LDR": Quantity(
        "LDR",
        "dB",
        "linear depolarisation ratio",
        {
            "wsr98d": ("ldr",),
            "uf": ("LR", "LD"),
            "cfradial": (
                "log_linear_depolarization_ratio_hv",
                "log_linear_depolarization_ratio_h",
                "LDRH",
                "linear_depolarization_ratio",
            ),
        },
    ),
    "RHOHV": Quantity(
        "RHOHV",
        "1",
        "co-polar correlation",
        {
            "wsr98d": ("cc",),
            "uf": ("RH",),
            "cfradial": ("cross_correlation_ratio_hv", "cross_correlation_ratio"),
        },
    ),
    "PHIDP": Quantity(
        "PHIDP",
        "degree",
        "differential phase",
        {
            "wsr98d": ("phidp",),
            "uf": ("PH", "DP"),
            "cfradial": (
                "differential_phase_hv",
                "differential_phase",
                "corrected_differential_phase",
            ),
        },
    ),
    "KDP": Quantity(
        "KDP",
        "degree/km",
        "specific differential phase",
        {
            "wsr98d": ("kdp",),
            "uf": ("KD",),
            "cfradial": ("specific_differential_phase_hv", "specific_differential_phase"),
        },
    ),
    "CLASS": Quantity(
        "CLASS",
        None,
        "hydrometeor class",
        {"wsr98d": ("hcl",), "uf": ("FH",), "cfradial": ("radar_echo_classification", "REC")},
    ),
    "SNRHC": Quantity(
        "SNRHC",
        "dB",
        "horizontal signal-to-noise ratio",
        {
            "wsr98d": ("snr_h",),
            "uf": ("SN",),
            "cfradial": (
                "signal_to_noise_ratio_co_polar_h",
                "signal_to_noise_ratio_copolar_h",
                "signal_noise_ratio_h",
            ),
        },
    ),
    "SNRVC": Quantity(
        "SNRVC",
        "dB",
        "vertical signal-to-noise ratio",
        {
            "wsr98d": ("snr_v",),
            "cfradial": ("signal_to_noise_ratio_co_polar_v", "signal_noise_ratio_v"),
        },
    ),
    "CPA": Quantity(None, "1", "clutter phase alignment", {"wsr98d": ("cpa",)}),
    "POWER": Quantity(
        None,
        "dBm",
        "received power",
        {"uf": ("DM",), "cfradial": ("log_power", "DBM")},
    ),
    "TV": Quantity(
        "TV",
        "dBZ",
        "vertical reflectivity before clutter removal",
        {"cfradial": ("DBTV",)},
    ),
    "DBZV": Quantity(
        "DBZV",
        "dBZ",
        "vertical reflectivity",
        {"cfradial": ("DBZVC", "reflectivity_vv")},
    ),
    "VRADDH": Quantity(
        "VRADDH",
        "m/s",
        "dealiased radial velocity",
        {
            "cfradial": (
                "corrected_radial_velocity_of_scatterers_away_from_instrument",
                "VELc",
                "corrected_velocity",
            )
        },
    ),
    "URHOHV": Quantity(
        "URHOHV",
        "1",
        "uncorrected co-polar correlation",
        {"cfradial": ("uncorrected_cross_correlation_ratio",)},
    ),
    "UPHIDP": Quantity(
        "UPHIDP",
        "degree",
        "uncorrected differential phase",
        {"cfradial": ("uncorrected_differential_phase",)},
    ),
    "SNR": Quantity("SNR", "dB", "signal-to-noise ratio", {"cfradial": ("signal_to_noise_ratio",)}),
    "SNRHX": Quantity(
        "SNRHX",
        "dB",
        "horizontal cross-polar signal-to-noise ratio",
        {"cfradial": ("signal_to_noise_ratio_cross_polar_h",)},
    ),
    "SNRVX": Quantity(
        "SNRVX",
        "dB",
        "vertical cross-polar signal-to-noise ratio",
        {"cfradial": ("signal_to_noise_ratio_cross_polar_v", "signal_to_noise_ratio_crosspolar_v")},
    ),
    "RATE": Quantity(
        "RATE",
        "mm/h",
        "rain rate",
        {"cfradial": ("radar_estimated_rain_rate", "RRR")},
    ),
    "CLUTTER": Quantity(
        None,
        "dBZ",
        "reflectivity of clutter",
        {"cfradial": ("reflectivity_hh_clut",)},
    ),
}
