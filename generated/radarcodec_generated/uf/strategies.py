# Generated from the uf spec by `radarcodec generate`. Do not edit.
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
        records.MandatoryHeader: Recipe(
            values={
                "record_in_ray": lambda s: Examples([1]),
                "latitude_degrees": lambda s: Between(-90, 90),
                "latitude_minutes": lambda s: Examples(
                    [0, -30 if s.this.latitude_degrees < 0 else 30]
                ),
                "latitude_seconds": lambda s: Examples(
                    [0, -900 if s.this.latitude_degrees < 0 else 900]
                ),
                "longitude_degrees": lambda s: Between(-180, 360),
                "longitude_minutes": lambda s: Examples(
                    [0, -30 if s.this.longitude_degrees < 0 else 30]
                ),
                "longitude_seconds": lambda s: Examples(
                    [0, -900 if s.this.longitude_degrees < 0 else 900]
                ),
                "altitude": lambda s: Examples([0, 100, 1432]),
                "year": lambda s: Examples([87, 11, 1999]),
                "month": lambda s: Between(1, 12),
                "day": lambda s: Between(1, 31),
                "hour": lambda s: Between(0, 23),
                "minute": lambda s: Between(0, 59),
                "second": lambda s: Between(0, 60),
                "time_zone": lambda s: Examples(["UT"]),
                "azimuth": lambda s: Between(-11520, 23040),
                "elevation": lambda s: Between(-11520, 23040),
                "sweep_mode": lambda s: members_between(enums.SweepMode),
                "missing_value": lambda s: Examples([-32768, -32767]),
            },
            lines={
                "uf.yaml": (
                    "latitude_signs:87 longitude_signs:93 :49 record_number:53 volume_number:54 "
                    "ray_number:55 record_in_ray:56 sweep_number:57 radar_name:58 site_name:59 "
                    "latitude_degrees:60 latitude_minutes:61 latitude_seconds:62 "
                    "longitude_degrees:63 longitude_minutes:64 longitude_seconds:65 altitude:66 "
                    "year:67 month:68 day:69 hour:70 minute:71 second:72 time_zone:73 azimuth:74 "
                    "elevation:75 sweep_mode:76 fixed_angle:77 sweep_rate:78 written_year:79 "
                    "written_month:80 written_day:81 written_by:82 missing_value:83"
                )
            },
        ),
        records.OptionalHeader: Recipe(
            values={
                "project_name": lambda s: Examples(["MC3E"]),
                "gate_geometry": lambda s: members_between(enums.GateGeometry),
            },
            lines={
                "uf.yaml": (
                    ":98 project_name:102 baseline_azimuth:103 baseline_elevation:104 "
                    "volume_hour:105 volume_minute:106 volume_second:107 tape_name:108 "
                    "gate_geometry:109 extra:110"
                )
            },
        ),
        records.VelocityWords: Recipe(lines={"uf.yaml": ":161 nyquist:165 flag:166 extra:167"}),
        records.PowerWords: Recipe(
            lines={
                "uf.yaml": (
                    ":169 radar_constant:174 noise_power:175 receiver_gain:176 peak_power:177 "
                    "antenna_gain:178 pulse_length:179 extra:180"
                )
            }
        ),
        records.OtherWords: Recipe(lines={"uf.yaml": ":182 extra:185"}),
        records.FieldBody: Recipe(
            values={
                "data_pointer": lambda s: Examples([s.args["has_data"]]),
                "scale": lambda s: Between(1, 32767),
                "gate_spacing": lambda s: Between(1, 32767),
                "gate_count": lambda s: Between(0, 32767),
                "beam_width_h": lambda s: Examples([64, 0, 90]),
                "beam_width_v": lambda s: Examples([64, 0, 90]),
                "polarization": lambda s: members_between(enums.Polarization),
                "wavelength": lambda s: Examples([682, 0, 342]),
                "sample_count": lambda s: Examples([60, 0, 1]),
                "prt": lambda s: Examples([1001, 0, 450]),
                "bits_per_gate": lambda s: Listed([16]),
            },
            lines={
                "uf.yaml": (
                    ":124 data_pointer:128 scale:129 start_range:130 centre_offset:131 "
                    "gate_spacing:133 gate_count:134 gates:135 sample_depth:144 beam_width_h:145 "
                    "beam_width_v:146 bandwidth:147 polarization:148 wavelength:149 "
                    "sample_count:150 threshold_field:151 threshold_value:152 threshold_scale:153 "
                    "edit_code:154 prt:155 bits_per_gate:156 specific:157"
                )
            },
        ),
        records.Field: Recipe(
            values={"name": lambda s: Examples(["DZ", "VR", "DM", "SW", "ZT"])},
            lines={"uf.yaml": ":112 name:117 pointer:118 flavour:119 body:122"},
        ),
        records.UfRecord: Recipe(
            values={
                "code": lambda s: Listed(["UF"]),
                "optional_pointer": lambda s: Examples([46]),
                "local_pointer": lambda s: Examples([46, 60]),
                "fields_in_ray": lambda s: Between(0, 32767),
                "records_in_ray": lambda s: Examples([1]),
            },
            lengths={"mandatory_extra": [0], "fields": [0, 1, 3], "gap": [0, 0, 2]},
            distinct={"fields": ["name"]},
            lines={
                "uf.yaml": (
                    ":38 code:45 words:46 optional_pointer:189 local_pointer:190 data_pointer:191 "
                    "mandatory:192 mandatory_extra:193 optional:194 local_use:195 "
                    "fields_in_ray:196 records_in_ray:197 field_count:198 has_data:199 fields:200 "
                    "gap:207"
                )
            },
        ),
        records.BareTape: Recipe(
            lengths={"records": [1, 2, 4]},
            lines={"tape.yaml": "trailing:49 :44 records:47"},
        ),
        records.FortranBlock: Recipe(
            lengths={"records": [1, 2]},
            lines={"tape.yaml": ":79 length:82 records:125 length_again:84"},
        ),
        records.FortranTape: Recipe(
            lengths={"blocks": [1, 2]},
            lines={"tape.yaml": "trailing:49 :51 blocks:55"},
        ),
        records.TapeMark: Recipe(
            values={"mark": lambda s: members_between(enums.Mark)},
            never_first=True,
            lines={"tape.yaml": ":116 mark:121"},
        ),
        records.SimhBlock: Recipe(
            lengths={"records": [1, 2]},
            lines={
                "tape.yaml": (
                    "read_error:114 :100 length:103 records:104 filler:111 length_again:112"
                )
            },
        ),
        records.SimhTape: Recipe(
            lengths={"blocks": [1, 2, 3]},
            lines={"tape.yaml": "trailing:49 :58 blocks:64"},
        ),
        records.ShortBlock: Recipe(
            lengths={"records": [1, 2]},
            lines={"tape.yaml": ":86 length:89 records:125 length_again:91"},
        ),
        records.ShortTape: Recipe(
            lengths={"blocks": [1, 2]},
            lines={"tape.yaml": "trailing:49 :67 blocks:70"},
        ),
        records.ShortLittleBlock: Recipe(
            lengths={"records": [1, 2]},
            lines={"tape.yaml": ":93 length:96 records:125 length_again:98"},
        ),
        records.ShortLittleTape: Recipe(
            lengths={"blocks": [1, 2]},
            lines={"tape.yaml": "trailing:49 :73 blocks:76"},
        ),
    },
    options={},
    rules=checks.RULES,
    literals=[
        0,
        1,
        2,
        4,
        8,
        12,
        46,
        2000,
        0x1FFFE,
        0xFFFFFF,
        0x80000000,
        0xFF000000,
        0xFFFFFFFE,
        0xFFFFFFFF,
        "DM",
        "UF",
        "VD",
        "VE",
        "VF",
        "VL",
        "VP",
        "VR",
        "VS",
        "VT",
        "bare",
        "fortran",
        "gap",
        "short",
        "short_little",
        "simh",
    ],
)


def mandatory_header() -> st.SearchStrategy[records.MandatoryHeader]:
    return RECIPES.of(layout.MANDATORY_HEADER)


def optional_header() -> st.SearchStrategy[records.OptionalHeader]:
    return RECIPES.of(layout.OPTIONAL_HEADER)


def velocity_words() -> st.SearchStrategy[records.VelocityWords]:
    return RECIPES.of(layout.VELOCITY_WORDS)


def power_words() -> st.SearchStrategy[records.PowerWords]:
    return RECIPES.of(layout.POWER_WORDS)


def other_words() -> st.SearchStrategy[records.OtherWords]:
    return RECIPES.of(layout.OTHER_WORDS)


def field_body(flavour: int = 0, has_data: int = 1) -> st.SearchStrategy[records.FieldBody]:
    return RECIPES.of(layout.FIELD_BODY, flavour=flavour, has_data=has_data)


def field(has_data: int = 1) -> st.SearchStrategy[records.Field]:
    return RECIPES.of(layout.FIELD, has_data=has_data)


def uf_record() -> st.SearchStrategy[records.UfRecord]:
    return RECIPES.of(layout.UF_RECORD)


def bare_tape() -> st.SearchStrategy[records.BareTape]:
    return RECIPES.of(layout.BARE_TAPE)


def fortran_block() -> st.SearchStrategy[records.FortranBlock]:
    return RECIPES.of(layout.FORTRAN_BLOCK)


def fortran_tape() -> st.SearchStrategy[records.FortranTape]:
    return RECIPES.of(layout.FORTRAN_TAPE)


def tape_mark() -> st.SearchStrategy[records.TapeMark]:
    return RECIPES.of(layout.TAPE_MARK)


def simh_block() -> st.SearchStrategy[records.SimhBlock]:
    return RECIPES.of(layout.SIMH_BLOCK)


def simh_tape() -> st.SearchStrategy[records.SimhTape]:
    return RECIPES.of(layout.SIMH_TAPE)


def short_block() -> st.SearchStrategy[records.ShortBlock]:
    return RECIPES.of(layout.SHORT_BLOCK)


def short_tape() -> st.SearchStrategy[records.ShortTape]:
    return RECIPES.of(layout.SHORT_TAPE)


def short_little_block() -> st.SearchStrategy[records.ShortLittleBlock]:
    return RECIPES.of(layout.SHORT_LITTLE_BLOCK)


def short_little_tape() -> st.SearchStrategy[records.ShortLittleTape]:
    return RECIPES.of(layout.SHORT_LITTLE_TAPE)


def roots() -> st.SearchStrategy[records.Root]:
    """Root records of whole files."""
    return RECIPES.roots(layout.CODEC)


def files() -> st.SearchStrategy[bytes]:
    return roots().map(layout.CODEC.build)
