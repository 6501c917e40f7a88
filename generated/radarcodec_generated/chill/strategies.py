# Generated from the chill spec by `radarcodec generate`. Do not edit.
"""Strategies that draw conforming records and files."""

from __future__ import annotations

from hypothesis import strategies as st

from radarcodec.runtime.for_binary import Recipe, Recipes, masks_of, members_between

from . import enums, layout, records

RECIPES = Recipes(
    {
        records.Housekeeping: Recipe(
            values={
                "azimuth": lambda s: st.integers(0, 4095),
                "elevation": lambda s: st.integers(-2048, 4095),
                "hour": lambda s: st.integers(0, 23),
                "minute": lambda s: st.integers(0, 59),
                "second": lambda s: st.integers(0, 60),
                "tenths": lambda s: st.integers(0, 9),
                "antenna_status": lambda s: masks_of(enums.AntennaStatus),
                "year": lambda s: st.sampled_from([87, 1988]),
                "month": lambda s: st.integers(1, 12),
                "day": lambda s: st.integers(1, 31),
                "volume_number": lambda s: st.sampled_from([1, 2]),
                "sweep_number": lambda s: st.sampled_from([1, 2]),
                "prt": lambda s: st.integers(1, 32767),
                "hits": lambda s: st.sampled_from([64, 0, 1]),
                "scan_mode": lambda s: members_between(enums.ScanMode),
                "pulse_length": lambda s: st.sampled_from([1000, 0, 250]),
                "gate_spacing": lambda s: st.integers(1, 32767),
                "bypass": lambda s: st.sampled_from([0, 1]),
                "step_optimizer": lambda s: st.sampled_from([0, 1]),
                "filter_number": lambda s: st.sampled_from([0, 3]),
                "nyquist_velocity": lambda s: st.sampled_from([6764, 3000]),
            }
        ),
        records.Housekeeping1992: Recipe(
            values={
                "azimuth": lambda s: st.integers(0, 4095),
                "elevation": lambda s: st.integers(-2048, 4095),
                "hour": lambda s: st.integers(0, 23),
                "minute": lambda s: st.integers(0, 59),
                "second": lambda s: st.integers(0, 60),
                "tenths": lambda s: st.integers(0, 9),
                "antenna_status": lambda s: masks_of(enums.AntennaStatus),
                "year": lambda s: st.sampled_from([87, 1988]),
                "month": lambda s: st.integers(1, 12),
                "day": lambda s: st.integers(1, 31),
                "volume_number": lambda s: st.sampled_from([1, 2]),
                "sweep_number": lambda s: st.sampled_from([1, 2]),
                "prt": lambda s: st.integers(1, 32767),
                "hits": lambda s: st.sampled_from([64, 0, 1]),
                "scan_mode": lambda s: members_between(enums.ScanMode),
                "pulse_length": lambda s: st.sampled_from([1000, 0, 250]),
                "gate_spacing": lambda s: st.integers(1, 32767),
                "step_optimizer": lambda s: st.sampled_from([0, 1]),
                "bypass": lambda s: st.sampled_from([0, 1]),
                "filter_number": lambda s: st.sampled_from([0, 3]),
                "nyquist_velocity": lambda s: st.sampled_from([6764, 3000]),
            },
            whole=True,
        ),
        records.Power1986: Recipe(
            values={"code": lambda s: st.sampled_from(["DM"])},
            lengths={"gates": [512]},
        ),
        records.PowerHeader: Recipe(
            values={
                "format": lambda s: st.sampled_from([1]),
                "first_gate": lambda s: st.sampled_from([0, 0, 3]),
            }
        ),
        records.Power: Recipe(values={"code": lambda s: st.sampled_from(["IP"])}),
        records.ZdrHeader: Recipe(
            values={
                "format": lambda s: st.sampled_from([2]),
                "first_gate": lambda s: st.sampled_from([0, 0, 3]),
                "scale": lambda s: st.sampled_from([64]),
            }
        ),
        records.Zdr: Recipe(values={"code": lambda s: st.sampled_from(["DR"])}),
        records.CorrelationHeader: Recipe(
            values={
                "format": lambda s: st.sampled_from([3]),
                "first_gate": lambda s: st.sampled_from([0, 0, 3]),
            }
        ),
        records.Correlation: Recipe(
            values={"code": lambda s: st.sampled_from(["R1", "R2"])},
            lengths={"padding": [0]},
        ),
        records.DopplerHeader: Recipe(
            values={
                "format": lambda s: st.sampled_from([4]),
                "first_gate": lambda s: st.sampled_from([0, 0, 3]),
            }
        ),
        records.Velocity: Recipe(values={"code": lambda s: st.sampled_from(["VE"])}),
        records.Width: Recipe(values={"code": lambda s: st.sampled_from(["W1", "W2"])}),
        records.Aircraft: Recipe(),
        records.AircraftPositions: Recipe(
            values={
                "code": lambda s: st.sampled_from(["AP"]),
                "has_code": lambda s: st.sampled_from([0, 1]),
            },
            lengths={"aircraft": [3], "extra": [0]},
        ),
        records.TimeSeries: Recipe(
            values={
                "code": lambda s: st.sampled_from(["TS"]),
                "gate_count": lambda s: st.integers(0, 32767),
                "sample_size": lambda s: st.sampled_from([8, 4]),
            }
        ),
        records.UnknownField: Recipe(values={"code": lambda s: st.sampled_from(["NC", "RH"])}),
        records.Ray: Recipe(
            values={"code": lambda s: st.sampled_from(["CD"])},
            lengths={"fields": [0, 1, 2, 4]},
            distinct={"fields": ["code"]},
        ),
        records.MandatoryHeader: Recipe(
            values={
                "record_in_ray": lambda s: st.sampled_from([1]),
                "latitude_degrees": lambda s: st.integers(-90, 90),
                "latitude_minutes": lambda s: st.sampled_from(
                    [0, -30 if s.this.latitude_degrees < 0 else 30]
                ),
                "latitude_seconds": lambda s: st.sampled_from(
                    [0, -900 if s.this.latitude_degrees < 0 else 900]
                ),
                "longitude_degrees": lambda s: st.integers(-180, 360),
                "longitude_minutes": lambda s: st.sampled_from(
                    [0, -30 if s.this.longitude_degrees < 0 else 30]
                ),
                "longitude_seconds": lambda s: st.sampled_from(
                    [0, -900 if s.this.longitude_degrees < 0 else 900]
                ),
                "altitude": lambda s: st.sampled_from([0, 100, 1432]),
                "year": lambda s: st.sampled_from([87, 11, 1999]),
                "month": lambda s: st.integers(1, 12),
                "day": lambda s: st.integers(1, 31),
                "hour": lambda s: st.integers(0, 23),
                "minute": lambda s: st.integers(0, 59),
                "second": lambda s: st.integers(0, 60),
                "time_zone": lambda s: st.sampled_from(["UT"]),
                "azimuth": lambda s: st.integers(-11520, 23040),
                "elevation": lambda s: st.integers(-11520, 23040),
                "sweep_mode": lambda s: members_between(enums.SweepMode),
                "missing_value": lambda s: st.sampled_from([-32768, -32767]),
            }
        ),
        records.OptionalHeader: Recipe(
            values={
                "project_name": lambda s: st.sampled_from(["MC3E"]),
                "gate_geometry": lambda s: members_between(enums.GateGeometry),
            }
        ),
        records.VelocityWords: Recipe(),
        records.PowerWords: Recipe(),
        records.OtherWords: Recipe(),
        records.FieldBody: Recipe(
            values={
                "data_pointer": lambda s: st.sampled_from([s.args["has_data"]]),
                "scale": lambda s: st.integers(1, 32767),
                "gate_spacing": lambda s: st.integers(1, 32767),
                "beam_width_h": lambda s: st.sampled_from([64, 0, 90]),
                "beam_width_v": lambda s: st.sampled_from([64, 0, 90]),
                "polarization": lambda s: members_between(enums.Polarization),
                "wavelength": lambda s: st.sampled_from([682, 0, 342]),
                "sample_count": lambda s: st.sampled_from([60, 0, 1]),
                "prt": lambda s: st.sampled_from([1001, 0, 450]),
                "bits_per_gate": lambda s: st.sampled_from([16]),
            }
        ),
        records.Field: Recipe(
            values={"name": lambda s: st.sampled_from(["DZ", "VR", "DM", "SW", "ZT"])}
        ),
        records.SweepHeader: Recipe(
            values={
                "code": lambda s: st.sampled_from(["CU"]),
                "optional_pointer": lambda s: st.sampled_from([46]),
                "local_pointer": lambda s: st.sampled_from([46, 60]),
                "records_in_ray": lambda s: st.sampled_from([1]),
            },
            lengths={"mandatory_extra": [0], "fields": [0, 1, 3], "gap": [0, 0, 2]},
            distinct={"fields": ["name"]},
        ),
        records.Comment: Recipe(
            values={"code": lambda s: st.sampled_from(["Cc"])},
            lengths={"text": [0, 6, 20], "padding": [0]},
        ),
        records.UnknownRecord: Recipe(
            values={"code": lambda s: st.sampled_from(["XX", "Zq"])},
            never_first=True,
        ),
        records.BareTape: Recipe(lengths={"records": [1, 2, 4]}),
        records.FortranBlock: Recipe(lengths={"records": [1, 2]}),
        records.FortranTape: Recipe(lengths={"blocks": [1, 2]}),
        records.TapeMark: Recipe(
            values={"mark": lambda s: members_between(enums.Mark)},
            never_first=True,
        ),
        records.SimhBlock: Recipe(lengths={"records": [1, 2]}),
        records.SimhTape: Recipe(lengths={"blocks": [1, 2, 3]}),
        records.ShortBlock: Recipe(lengths={"records": [1, 2]}),
        records.ShortTape: Recipe(lengths={"blocks": [1, 2]}),
        records.ShortLittleBlock: Recipe(lengths={"records": [1, 2]}),
        records.ShortLittleTape: Recipe(lengths={"blocks": [1, 2]}),
    },
    options={"variant": "auto"},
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
    """Root records of whole files. Building one recomputes its lengths and pointers."""
    return RECIPES.of(layout.CODEC.root)


def files() -> st.SearchStrategy[bytes]:
    return roots().map(layout.CODEC.build)
