# Generated from the cinrad spec by `radarcodec generate`. Do not edit.
"""Strategies that draw conforming records and files."""

from __future__ import annotations

from hypothesis import strategies as st

from radarcodec.runtime.for_binary import (
    Between,
    Examples,
    Listed,
    Recipe,
    Recipes,
    members_between,
)

from . import checks, enums, layout, records

RECIPES = Recipes(
    {
        records.SabRadial: Recipe(
            values={
                "time": lambda s: Between(0, 86400000),
                "state": lambda s: members_between(enums.RadialState),
                "cut_number": lambda s: Between(0, 99),
                "reflectivity_pointer": lambda s: Examples([100]),
                "velocity_pointer": lambda s: Examples([560]),
                "width_pointer": lambda s: Examples([1480]),
                "velocity_step": lambda s: Listed([2, 4]),
            },
            lengths={"gap_1": [0], "reflectivity": [1, 5], "gap_2": [0, 3], "gap_3": [0, 3]},
            lines={
                "cinrad.yaml": (
                    ":126 spare_1:46 message_type:47 spare_2:48 time:49 day:51 "
                    "unambiguous_range:52 azimuth:53 radial_number:54 state:55 elevation:56 "
                    "cut_number:58 reflectivity_start:59 doppler_start:61 reflectivity_spacing:62 "
                    "doppler_spacing:63 reflectivity_count:64 doppler_count:65 sector:66 "
                    "calibration:67 reflectivity_pointer:68 velocity_pointer:69 width_pointer:71 "
                    "velocity_step:72 scan_pattern:73 spare_3:74 playback_reflectivity_pointer:75 "
                    "playback_velocity_pointer:76 playback_width_pointer:77 nyquist:78 spare_4:79 "
                    "gap_1:80 reflectivity:81 gap_2:89 velocity:90 gap_3:97 width:98 padding:106"
                )
            },
        ),
        records.SabFile: Recipe(
            lengths={"radials": [1, 3]},
            lines={"cinrad.yaml": "trailing:114 :109 radials:112"},
        ),
        records.CbRadial: Recipe(
            values={
                "time": lambda s: Between(0, 86400000),
                "state": lambda s: members_between(enums.RadialState),
                "cut_number": lambda s: Between(0, 99),
                "reflectivity_pointer": lambda s: Examples([100]),
                "velocity_pointer": lambda s: Examples([560]),
                "width_pointer": lambda s: Examples([1480]),
                "velocity_step": lambda s: Listed([2, 4]),
            },
            lengths={"gap_1": [0], "reflectivity": [1, 5], "gap_2": [0, 3], "gap_3": [0, 3]},
            lines={
                "cinrad.yaml": (
                    ":132 spare_1:46 message_type:47 spare_2:48 time:49 day:51 "
                    "unambiguous_range:52 azimuth:53 radial_number:54 state:55 elevation:56 "
                    "cut_number:58 reflectivity_start:59 doppler_start:61 reflectivity_spacing:62 "
                    "doppler_spacing:63 reflectivity_count:64 doppler_count:65 sector:66 "
                    "calibration:67 reflectivity_pointer:68 velocity_pointer:69 width_pointer:71 "
                    "velocity_step:72 scan_pattern:73 spare_3:74 playback_reflectivity_pointer:75 "
                    "playback_velocity_pointer:76 playback_width_pointer:77 nyquist:78 spare_4:79 "
                    "gap_1:80 reflectivity:81 gap_2:89 velocity:90 gap_3:97 width:98 padding:106"
                )
            },
        ),
        records.CbFile: Recipe(
            lengths={"radials": [1, 3]},
            lines={"cinrad.yaml": "trailing:114 :115 radials:118"},
        ),
        records.ScRadial: Recipe(
            values={
                "time": lambda s: Between(0, 86400000),
                "state": lambda s: members_between(enums.RadialState),
                "cut_number": lambda s: Between(0, 99),
                "reflectivity_pointer": lambda s: Examples([100]),
                "velocity_pointer": lambda s: Examples([560]),
                "width_pointer": lambda s: Examples([1480]),
                "velocity_step": lambda s: Listed([2, 4]),
            },
            lengths={"gap_1": [0], "reflectivity": [1, 5], "gap_2": [0, 3], "gap_3": [0, 3]},
            lines={
                "cinrad.yaml": (
                    ":138 spare_1:46 message_type:47 spare_2:48 time:49 day:51 "
                    "unambiguous_range:52 azimuth:53 radial_number:54 state:55 elevation:56 "
                    "cut_number:58 reflectivity_start:59 doppler_start:61 reflectivity_spacing:62 "
                    "doppler_spacing:63 reflectivity_count:64 doppler_count:65 sector:66 "
                    "calibration:67 reflectivity_pointer:68 velocity_pointer:69 width_pointer:71 "
                    "velocity_step:72 scan_pattern:73 spare_3:74 playback_reflectivity_pointer:75 "
                    "playback_velocity_pointer:76 playback_width_pointer:77 nyquist:78 spare_4:79 "
                    "gap_1:80 reflectivity:81 gap_2:89 velocity:90 gap_3:97 width:98 padding:106"
                )
            },
        ),
        records.ScFile: Recipe(
            lengths={"radials": [1, 3]},
            lines={"cinrad.yaml": "trailing:114 :120 radials:123"},
        ),
    },
    options={},
    rules=checks.RULES,
    literals=[
        0,
        1,
        2,
        3,
        4,
        14,
        28,
        40,
        44,
        54,
        56,
        64,
        66,
        100,
        128,
        2000,
        2432,
        3132,
        4000,
        4104,
        4132,
        86400000,
    ],
)


def sab_radial() -> st.SearchStrategy[records.SabRadial]:
    return RECIPES.of(layout.SAB_RADIAL)


def sab_file() -> st.SearchStrategy[records.SabFile]:
    return RECIPES.of(layout.SAB_FILE)


def cb_radial() -> st.SearchStrategy[records.CbRadial]:
    return RECIPES.of(layout.CB_RADIAL)


def cb_file() -> st.SearchStrategy[records.CbFile]:
    return RECIPES.of(layout.CB_FILE)


def sc_radial() -> st.SearchStrategy[records.ScRadial]:
    return RECIPES.of(layout.SC_RADIAL)


def sc_file() -> st.SearchStrategy[records.ScFile]:
    return RECIPES.of(layout.SC_FILE)


def roots() -> st.SearchStrategy[records.Root]:
    """Root records of whole files."""
    return RECIPES.roots(layout.CODEC)


def files() -> st.SearchStrategy[bytes]:
    return roots().map(layout.CODEC.build)
