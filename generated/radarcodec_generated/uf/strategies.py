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
                    "latitude_signs:93 longitude_signs:100 :55 record_number:59 volume_number:60 "
                    "ray_number:61 record_in_ray:62 sweep_number:63 radar_name:64 site_name:65 "
                    "latitude_degrees:66 latitude_minutes:67 latitude_seconds:68 "
                    "longitude_degrees:69 longitude_minutes:70 longitude_seconds:71 altitude:72 "
                    "year:73 month:74 day:75 hour:76 minute:77 second:78 time_zone:79 azimuth:80 "
                    "elevation:81 sweep_mode:82 fixed_angle:83 sweep_rate:84 written_year:85 "
                    "written_month:86 written_day:87 written_by:88 missing_value:89"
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
                    ":106 project_name:110 baseline_azimuth:111 baseline_elevation:112 "
                    "volume_hour:113 volume_minute:114 volume_second:115 tape_name:116 "
                    "gate_geometry:117 extra:118"
                )
            },
        ),
        records.VelocityWords: Recipe(lines={"uf.yaml": ":170 nyquist:174 flag:175 extra:176"}),
        records.PowerWords: Recipe(
            lines={
                "uf.yaml": (
                    ":178 radar_constant:183 noise_power:184 receiver_gain:185 peak_power:186 "
                    "antenna_gain:187 pulse_length:188 extra:189"
                )
            }
        ),
        records.OtherWords: Recipe(lines={"uf.yaml": ":191 extra:194"}),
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
                    ":132 data_pointer:136 scale:137 start_range:138 centre_offset:139 "
                    "gate_spacing:141 gate_count:142 gates:143 sample_depth:152 beam_width_h:153 "
                    "beam_width_v:154 bandwidth:155 polarization:156 wavelength:157 "
                    "sample_count:158 threshold_field:159 threshold_value:160 threshold_scale:161 "
                    "edit_code:162 prt:163 bits_per_gate:164 specific:165"
                )
            },
        ),
        records.Field: Recipe(
            values={"name": lambda s: Examples(["DZ", "VR", "DM", "SW", "ZT"])},
            lines={"uf.yaml": ":120 name:125 pointer:126 flavour:127 body:130"},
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
                    ":44 code:51 words:52 optional_pointer:198 local_pointer:199 data_pointer:200 "
                    "mandatory:201 mandatory_extra:202 optional:203 local_use:204 "
                    "fields_in_ray:205 records_in_ray:206 field_count:207 has_data:208 fields:209 "
                    "gap:216"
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
