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
                    ":74 azimuth:335 elevation:336 ray_number:337 hour:338 minute:339 second:340 "
                    "tenths:341 antenna_status:342 year:343 month:344 day:345 volume_number:346 "
                    "sweep_number:347 programmed_azimuth:348 programmed_elevation:349 "
                    "clockwise_limit:350 anticlockwise_limit:351 prt:352 sweep_rate:353 hits:354 "
                    "scan_mode:355 pulse_length:356 gate_spacing:357 transmit_gate:358 "
                    "maximum_top:82 elevation_up:83 elevation_down:84 bypass:85 step_optimizer:86 "
                    "optimizer_range:361 optimizer_height:362 optimizer_resolution:363 "
                    "filtered_gates:364 filter_number:365 nyquist_velocity:366 quality:367 "
                    "spare:368 segment_name:369 program_name:370 polarization_sequence:371 "
                    "extra:329"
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
                    ":89 azimuth:335 elevation:336 ray_number:337 hour:338 minute:339 second:340 "
                    "tenths:341 antenna_status:342 year:343 month:344 day:345 volume_number:346 "
                    "sweep_number:347 programmed_azimuth:348 programmed_elevation:349 "
                    "clockwise_limit:350 anticlockwise_limit:351 prt:352 sweep_rate:353 hits:354 "
                    "scan_mode:355 pulse_length:356 gate_spacing:357 transmit_gate:358 "
                    "transmit_power:96 maximum_top:97 elevation_down:98 elevation_up:99 "
                    "step_optimizer:100 bypass:101 optimizer_range:361 optimizer_height:362 "
                    "optimizer_resolution:363 filtered_gates:364 filter_number:365 "
                    "nyquist_velocity:366 quality:367 spare:368 segment_name:369 program_name:370 "
                    "polarization_sequence:371 extra:329"
                )
            },
        ),
        records.Power1986: Recipe(
            values={"code": lambda s: Listed(["DM"])},
            lengths={"gates": [512]},
            lines={
                "chill.yaml": (
                    ":104 code:110 words:318 threshold:112 map_number:113 maps:114 gates:115 "
                    "padding:332"
                )
            },
        ),
        records.PowerHeader: Recipe(
            values={"format": lambda s: Listed([1]), "first_gate": lambda s: Examples([0, 0, 3])},
            lines={
                "chill.yaml": (
                    ":129 format:134 threshold:135 first_gate:326 token:137 maximum_gates:138 "
                    "transmit_gate:139 range_averaging:140 processor_mode:141 resolution:142 "
                    "extra:329"
                )
            },
        ),
        records.Power: Recipe(
            values={"code": lambda s: Listed(["IP"])},
            lines={
                "chill.yaml": (
                    ":118 code:123 words:318 gate_count:322 header_words:323 header:125 gates:126 "
                    "padding:332"
                )
            },
        ),
        records.ZdrHeader: Recipe(
            values={
                "format": lambda s: Listed([2]),
                "first_gate": lambda s: Examples([0, 0, 3]),
                "scale": lambda s: Examples([64]),
            },
            lines={"chill.yaml": ":165 format:170 first_gate:326 offset:172 scale:173 extra:329"},
        ),
        records.Zdr: Recipe(
            values={"code": lambda s: Listed(["DR"])},
            lines={
                "chill.yaml": (
                    ":145 code:150 words:318 gate_count:322 header_words:323 header:152 gates:153 "
                    "padding:332"
                )
            },
        ),
        records.CorrelationHeader: Recipe(
            values={"format": lambda s: Listed([3]), "first_gate": lambda s: Examples([0, 0, 3])},
            lines={"chill.yaml": ":196 format:200 first_gate:326 extra:329"},
        ),
        records.Correlation: Recipe(
            values={"code": lambda s: Listed(["R1", "R2"])},
            lengths={"padding": [0]},
            lines={
                "chill.yaml": (
                    ":176 code:181 words:318 gate_count:322 header_words:323 header:183 "
                    "per_gate:184 gates:188 padding:194"
                )
            },
        ),
        records.DopplerHeader: Recipe(
            values={"format": lambda s: Listed([4]), "first_gate": lambda s: Examples([0, 0, 3])},
            lines={"chill.yaml": ":226 format:231 first_gate:326 prt:233 extra:329"},
        ),
        records.Velocity: Recipe(
            values={"code": lambda s: Listed(["VE"])},
            lines={
                "chill.yaml": (
                    ":204 code:209 words:318 gate_count:322 header_words:323 header:211 gates:212 "
                    "padding:332"
                )
            },
        ),
        records.Width: Recipe(
            values={"code": lambda s: Listed(["W1", "W2"])},
            lines={
                "chill.yaml": (
                    ":215 code:220 words:318 gate_count:322 header_words:323 header:222 gates:223 "
                    "padding:332"
                )
            },
        ),
        records.Aircraft: Recipe(
            lines={"chill.yaml": ":248 name:253 x:254 y:255 altitude:256 transponder:257"}
        ),
        records.AircraftPositions: Recipe(
            values={"code": lambda s: Listed(["AP"]), "has_code": lambda s: Examples([0, 1])},
            lengths={"aircraft": [3], "extra": [0]},
            lines={"chill.yaml": ":236 code:242 words:318 has_code:244 aircraft:245 extra:246"},
        ),
        records.TimeSeries: Recipe(
            values={
                "code": lambda s: Listed(["TS"]),
                "gate_count": lambda s: Between(0, 32767),
                "sample_size": lambda s: Listed([8, 4]),
            },
            lines={
                "chill.yaml": (
                    ":259 code:265 words:318 first_delay:267 spacing:268 gate_count:269 "
                    "sample_count:270 sample_size:271 samples:272 padding:332"
                )
            },
        ),
        records.UnknownField: Recipe(
            values={"code": lambda s: Examples(["NC", "RH"])},
            lines={"chill.yaml": ":280 code:284 words:318 content:286"},
        ),
        records.Ray: Recipe(
            values={"code": lambda s: Listed(["CD"])},
            lengths={"fields": [0, 1, 2, 4]},
            distinct={"fields": ["code"]},
            lines={
                "chill.yaml": (
                    ":63 code:68 words:318 housekeeping_words:70 housekeeping:71 fields:72"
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
                "chill.yaml": ":288 code:293 words:318",
                "uf.yaml": (
                    "optional_pointer:189 local_pointer:190 data_pointer:191 mandatory:192 "
                    "mandatory_extra:193 optional:194 local_use:195 fields_in_ray:196 "
                    "records_in_ray:197 field_count:198 has_data:199 fields:200 gap:207"
                ),
            },
        ),
        records.Comment: Recipe(
            values={"code": lambda s: Listed(["Cc"])},
            lengths={"text": [0, 6, 20], "padding": [0]},
            lines={"chill.yaml": ":297 code:302 words:318 text:304 padding:305"},
        ),
        records.UnknownRecord: Recipe(
            values={"code": lambda s: Examples(["XX", "Zq"])},
            never_first=True,
            lines={"chill.yaml": ":307 code:311 words:318 content:313"},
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
