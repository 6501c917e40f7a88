# Generated from the chill spec by `radarcodec generate`. Do not edit.
"""Strategies that draw conforming records and files."""

from __future__ import annotations

from hypothesis import strategies as st

from radarcodec.runtime.for_binary import (
    Between,
    Examples,
    Listed,
    Recipe,
    Recipes,
    masks_of,
    members_between,
)

from . import checks, enums, layout, records

RECIPES = Recipes(
    {
        records.Housekeeping: Recipe(
            values={
                "azimuth": lambda s: Between(0, 4095),
                "elevation": lambda s: Between(-2048, 4095),
                "hour": lambda s: Between(0, 23),
                "minute": lambda s: Between(0, 59),
                "second": lambda s: Between(0, 60),
                "tenths": lambda s: Between(0, 9),
                "antenna_status": lambda s: masks_of(enums.AntennaStatus),
                "year": lambda s: Examples([87, 1988]),
                "month": lambda s: Between(1, 12),
                "day": lambda s: Between(1, 31),
                "volume_number": lambda s: Examples([1, 2]),
                "sweep_number": lambda s: Examples([1, 2]),
                "prt": lambda s: Between(1, 32767),
                "hits": lambda s: Examples([64, 0, 1]),
                "scan_mode": lambda s: members_between(enums.ScanMode),
                "pulse_length": lambda s: Examples([1000, 0, 250]),
                "gate_spacing": lambda s: Between(1, 32767),
                "bypass": lambda s: Listed([0, 1]),
                "step_optimizer": lambda s: Listed([0, 1]),
                "filter_number": lambda s: Examples([0, 3]),
                "nyquist_velocity": lambda s: Examples([6764, 3000]),
            },
            lines={
                "chill.yaml": (
                    ":79 azimuth:340 elevation:341 ray_number:342 hour:343 minute:344 second:345 "
                    "tenths:346 antenna_status:347 year:348 month:349 day:350 volume_number:351 "
                    "sweep_number:352 programmed_azimuth:353 programmed_elevation:354 "
                    "clockwise_limit:355 anticlockwise_limit:356 prt:357 sweep_rate:358 hits:359 "
                    "scan_mode:360 pulse_length:361 gate_spacing:362 transmit_gate:363 "
                    "maximum_top:87 elevation_up:88 elevation_down:89 bypass:90 step_optimizer:91 "
                    "optimizer_range:366 optimizer_height:367 optimizer_resolution:368 "
                    "filtered_gates:369 filter_number:370 nyquist_velocity:371 quality:372 "
                    "spare:373 segment_name:374 program_name:375 polarization_sequence:376 "
                    "extra:334"
                )
            },
        ),
        records.Housekeeping1992: Recipe(
            values={
                "azimuth": lambda s: Between(0, 4095),
                "elevation": lambda s: Between(-2048, 4095),
                "hour": lambda s: Between(0, 23),
                "minute": lambda s: Between(0, 59),
                "second": lambda s: Between(0, 60),
                "tenths": lambda s: Between(0, 9),
                "antenna_status": lambda s: masks_of(enums.AntennaStatus),
                "year": lambda s: Examples([87, 1988]),
                "month": lambda s: Between(1, 12),
                "day": lambda s: Between(1, 31),
                "volume_number": lambda s: Examples([1, 2]),
                "sweep_number": lambda s: Examples([1, 2]),
                "prt": lambda s: Between(1, 32767),
                "hits": lambda s: Examples([64, 0, 1]),
                "scan_mode": lambda s: members_between(enums.ScanMode),
                "pulse_length": lambda s: Examples([1000, 0, 250]),
                "gate_spacing": lambda s: Between(1, 32767),
                "step_optimizer": lambda s: Listed([0, 1]),
                "bypass": lambda s: Listed([0, 1]),
                "filter_number": lambda s: Examples([0, 3]),
                "nyquist_velocity": lambda s: Examples([6764, 3000]),
            },
            whole=True,
            lines={
                "chill.yaml": (
                    ":94 azimuth:340 elevation:341 ray_number:342 hour:343 minute:344 second:345 "
                    "tenths:346 antenna_status:347 year:348 month:349 day:350 volume_number:351 "
                    "sweep_number:352 programmed_azimuth:353 programmed_elevation:354 "
                    "clockwise_limit:355 anticlockwise_limit:356 prt:357 sweep_rate:358 hits:359 "
                    "scan_mode:360 pulse_length:361 gate_spacing:362 transmit_gate:363 "
                    "transmit_power:101 maximum_top:102 elevation_down:103 elevation_up:104 "
                    "step_optimizer:105 bypass:106 optimizer_range:366 optimizer_height:367 "
                    "optimizer_resolution:368 filtered_gates:369 filter_number:370 "
                    "nyquist_velocity:371 quality:372 spare:373 segment_name:374 program_name:375 "
                    "polarization_sequence:376 extra:334"
                )
            },
        ),
        records.Power1986: Recipe(
            values={"code": lambda s: Listed(["DM"])},
            lengths={"gates": [512]},
            lines={
                "chill.yaml": (
                    ":109 code:115 words:323 threshold:117 map_number:118 maps:119 gates:120 "
                    "padding:337"
                )
            },
        ),
        records.PowerHeader: Recipe(
            values={"format": lambda s: Listed([1]), "first_gate": lambda s: Examples([0, 0, 3])},
            lines={
                "chill.yaml": (
                    ":134 format:139 threshold:140 first_gate:331 token:142 maximum_gates:143 "
                    "transmit_gate:144 range_averaging:145 processor_mode:146 resolution:147 "
                    "extra:334"
                )
            },
        ),
        records.Power: Recipe(
            values={"code": lambda s: Listed(["IP"])},
            lines={
                "chill.yaml": (
                    ":123 code:128 words:323 gate_count:327 header_words:328 header:130 gates:131 "
                    "padding:337"
                )
            },
        ),
        records.ZdrHeader: Recipe(
            values={
                "format": lambda s: Listed([2]),
                "first_gate": lambda s: Examples([0, 0, 3]),
                "scale": lambda s: Examples([64]),
            },
            lines={"chill.yaml": ":170 format:175 first_gate:331 offset:177 scale:178 extra:334"},
        ),
        records.Zdr: Recipe(
            values={"code": lambda s: Listed(["DR"])},
            lines={
                "chill.yaml": (
                    ":150 code:155 words:323 gate_count:327 header_words:328 header:157 gates:158 "
                    "padding:337"
                )
            },
        ),
        records.CorrelationHeader: Recipe(
            values={"format": lambda s: Listed([3]), "first_gate": lambda s: Examples([0, 0, 3])},
            lines={"chill.yaml": ":201 format:205 first_gate:331 extra:334"},
        ),
        records.Correlation: Recipe(
            values={"code": lambda s: Listed(["R1", "R2"])},
            lengths={"padding": [0]},
            lines={
                "chill.yaml": (
                    ":181 code:186 words:323 gate_count:327 header_words:328 header:188 "
                    "per_gate:189 gates:193 padding:199"
                )
            },
        ),
        records.DopplerHeader: Recipe(
            values={"format": lambda s: Listed([4]), "first_gate": lambda s: Examples([0, 0, 3])},
            lines={"chill.yaml": ":231 format:236 first_gate:331 prt:238 extra:334"},
        ),
        records.Velocity: Recipe(
            values={"code": lambda s: Listed(["VE"])},
            lines={
                "chill.yaml": (
                    ":209 code:214 words:323 gate_count:327 header_words:328 header:216 gates:217 "
                    "padding:337"
                )
            },
        ),
        records.Width: Recipe(
            values={"code": lambda s: Listed(["W1", "W2"])},
            lines={
                "chill.yaml": (
                    ":220 code:225 words:323 gate_count:327 header_words:328 header:227 gates:228 "
                    "padding:337"
                )
            },
        ),
        records.Aircraft: Recipe(
            lines={"chill.yaml": ":253 name:258 x:259 y:260 altitude:261 transponder:262"}
        ),
        records.AircraftPositions: Recipe(
            values={"code": lambda s: Listed(["AP"]), "has_code": lambda s: Examples([0, 1])},
            lengths={"aircraft": [3], "extra": [0]},
            lines={"chill.yaml": ":241 code:247 words:323 has_code:249 aircraft:250 extra:251"},
        ),
        records.TimeSeries: Recipe(
            values={
                "code": lambda s: Listed(["TS"]),
                "gate_count": lambda s: Between(0, 32767),
                "sample_size": lambda s: Listed([8, 4]),
            },
            lines={
                "chill.yaml": (
                    ":264 code:270 words:323 first_delay:272 spacing:273 gate_count:274 "
                    "sample_count:275 sample_size:276 samples:277 padding:337"
                )
            },
        ),
        records.UnknownField: Recipe(
            values={"code": lambda s: Examples(["NC", "RH"])},
            lines={"chill.yaml": ":285 code:289 words:323 content:291"},
        ),
        records.Ray: Recipe(
            values={"code": lambda s: Listed(["CD"])},
            lengths={"fields": [0, 1, 2, 4]},
            distinct={"fields": ["code"]},
            lines={
                "chill.yaml": (
                    ":68 code:73 words:323 housekeeping_words:75 housekeeping:76 fields:77"
                )
            },
        ),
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
        records.SweepHeader: Recipe(
            values={
                "code": lambda s: Listed(["CU"]),
                "optional_pointer": lambda s: Examples([46]),
                "local_pointer": lambda s: Examples([46, 60]),
                "fields_in_ray": lambda s: Between(0, 32767),
                "records_in_ray": lambda s: Examples([1]),
            },
            lengths={"mandatory_extra": [0], "fields": [0, 1, 3], "gap": [0, 0, 2]},
            distinct={"fields": ["name"]},
            lines={
                "chill.yaml": ":293 code:298 words:323",
                "uf.yaml": (
                    "optional_pointer:198 local_pointer:199 data_pointer:200 mandatory:201 "
                    "mandatory_extra:202 optional:203 local_use:204 fields_in_ray:205 "
                    "records_in_ray:206 field_count:207 has_data:208 fields:209 gap:216"
                ),
            },
        ),
        records.Comment: Recipe(
            values={"code": lambda s: Listed(["Cc"])},
            lengths={"text": [0, 6, 20], "padding": [0]},
            lines={"chill.yaml": ":302 code:307 words:323 text:309 padding:310"},
        ),
        records.UnknownRecord: Recipe(
            values={"code": lambda s: Examples(["XX", "Zq"])},
            never_first=True,
            lines={"chill.yaml": ":312 code:316 words:323 content:318"},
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
    options={"variant": "auto"},
    rules=checks.RULES,
    literals=[
        0,
        1,
        2,
        3,
        4,
        6,
        8,
        12,
        13,
        14,
        26,
        46,
        66,
        68,
        70,
        98,
        255,
        256,
        512,
        16896,
        0xFFFFFF,
        0x80000000,
        0xFF000000,
        0xFFFFFFFE,
        0xFFFFFFFF,
        "1992",
        "CD",
        "CU",
        "Cc",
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
        "auto",
        "bare",
        "fortran",
        "gap",
        "short",
        "short_little",
        "simh",
    ],
)


def housekeeping() -> st.SearchStrategy[records.Housekeeping]:
    return RECIPES.of(layout.HOUSEKEEPING)


def housekeeping_1992() -> st.SearchStrategy[records.Housekeeping1992]:
    return RECIPES.of(layout.HOUSEKEEPING_1992)


def power_1986() -> st.SearchStrategy[records.Power1986]:
    return RECIPES.of(layout.POWER_1986)


def power_header() -> st.SearchStrategy[records.PowerHeader]:
    return RECIPES.of(layout.POWER_HEADER)


def power() -> st.SearchStrategy[records.Power]:
    return RECIPES.of(layout.POWER)


def zdr_header() -> st.SearchStrategy[records.ZdrHeader]:
    return RECIPES.of(layout.ZDR_HEADER)


def zdr() -> st.SearchStrategy[records.Zdr]:
    return RECIPES.of(layout.ZDR)


def correlation_header() -> st.SearchStrategy[records.CorrelationHeader]:
    return RECIPES.of(layout.CORRELATION_HEADER)


def correlation() -> st.SearchStrategy[records.Correlation]:
    return RECIPES.of(layout.CORRELATION)


def doppler_header() -> st.SearchStrategy[records.DopplerHeader]:
    return RECIPES.of(layout.DOPPLER_HEADER)


def velocity() -> st.SearchStrategy[records.Velocity]:
    return RECIPES.of(layout.VELOCITY)


def width() -> st.SearchStrategy[records.Width]:
    return RECIPES.of(layout.WIDTH)


def aircraft(has_code: int = 0) -> st.SearchStrategy[records.Aircraft]:
    return RECIPES.of(layout.AIRCRAFT, has_code=has_code)


def aircraft_positions() -> st.SearchStrategy[records.AircraftPositions]:
    return RECIPES.of(layout.AIRCRAFT_POSITIONS)


def time_series() -> st.SearchStrategy[records.TimeSeries]:
    return RECIPES.of(layout.TIME_SERIES)


def unknown_field() -> st.SearchStrategy[records.UnknownField]:
    return RECIPES.of(layout.UNKNOWN_FIELD)


def ray() -> st.SearchStrategy[records.Ray]:
    return RECIPES.of(layout.RAY)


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


def sweep_header() -> st.SearchStrategy[records.SweepHeader]:
    return RECIPES.of(layout.SWEEP_HEADER)


def comment() -> st.SearchStrategy[records.Comment]:
    return RECIPES.of(layout.COMMENT)


def unknown_record() -> st.SearchStrategy[records.UnknownRecord]:
    return RECIPES.of(layout.UNKNOWN_RECORD)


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
