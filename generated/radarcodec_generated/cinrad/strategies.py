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
                    ":120 spare_1:42 message_type:43 spare_2:44 time:45 day:47 "
                    "unambiguous_range:48 azimuth:49 radial_number:50 state:51 elevation:52 "
                    "cut_number:54 reflectivity_start:55 doppler_start:57 reflectivity_spacing:58 "
                    "doppler_spacing:59 reflectivity_count:60 doppler_count:61 sector:62 "
                    "calibration:63 reflectivity_pointer:64 velocity_pointer:65 width_pointer:67 "
                    "velocity_step:68 scan_pattern:69 spare_3:70 playback_reflectivity_pointer:71 "
                    "playback_velocity_pointer:72 playback_width_pointer:73 nyquist:74 spare_4:75 "
                    "gap_1:76 reflectivity:77 gap_2:84 velocity:85 gap_3:92 width:93 padding:100"
                )
            },
        ),
        records.SabFile: Recipe(
            lengths={"radials": [1, 3]},
            lines={"cinrad.yaml": "trailing:108 :103 radials:106"},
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
                    ":126 spare_1:42 message_type:43 spare_2:44 time:45 day:47 "
                    "unambiguous_range:48 azimuth:49 radial_number:50 state:51 elevation:52 "
                    "cut_number:54 reflectivity_start:55 doppler_start:57 reflectivity_spacing:58 "
                    "doppler_spacing:59 reflectivity_count:60 doppler_count:61 sector:62 "
                    "calibration:63 reflectivity_pointer:64 velocity_pointer:65 width_pointer:67 "
                    "velocity_step:68 scan_pattern:69 spare_3:70 playback_reflectivity_pointer:71 "
                    "playback_velocity_pointer:72 playback_width_pointer:73 nyquist:74 spare_4:75 "
                    "gap_1:76 reflectivity:77 gap_2:84 velocity:85 gap_3:92 width:93 padding:100"
                )
            },
        ),
        records.CbFile: Recipe(
            lengths={"radials": [1, 3]},
            lines={"cinrad.yaml": "trailing:108 :109 radials:112"},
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
                    ":132 spare_1:42 message_type:43 spare_2:44 time:45 day:47 "
                    "unambiguous_range:48 azimuth:49 radial_number:50 state:51 elevation:52 "
                    "cut_number:54 reflectivity_start:55 doppler_start:57 reflectivity_spacing:58 "
                    "doppler_spacing:59 reflectivity_count:60 doppler_count:61 sector:62 "
                    "calibration:63 reflectivity_pointer:64 velocity_pointer:65 width_pointer:67 "
                    "velocity_step:68 scan_pattern:69 spare_3:70 playback_reflectivity_pointer:71 "
                    "playback_velocity_pointer:72 playback_width_pointer:73 nyquist:74 spare_4:75 "
                    "gap_1:76 reflectivity:77 gap_2:84 velocity:85 gap_3:92 width:93 padding:100"
                )
            },
        ),
        records.ScFile: Recipe(
            lengths={"radials": [1, 3]},
            lines={"cinrad.yaml": "trailing:108 :114 radials:117"},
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
