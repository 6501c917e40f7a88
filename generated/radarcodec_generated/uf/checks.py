# Generated from the uf spec by `radarcodec generate`. Do not edit.
"""Ranges, enums and rules, by record class. Breaking one is a finding, not an error."""

from __future__ import annotations

from radarcodec.runtime.for_binary import BlockRules, FieldRules, Rule, Rules

from . import enums, formulas, functions, records

RULES: Rules = {
    records.MandatoryHeader: BlockRules(
        "mandatory_header",
        "",
        {
            "record_number": FieldRules("int"),
            "volume_number": FieldRules("int"),
            "ray_number": FieldRules("int"),
            "record_in_ray": FieldRules("int", valid=(1, 32767), unset=(0,)),
            "sweep_number": FieldRules("int"),
            "radar_name": FieldRules("text"),
            "site_name": FieldRules("text"),
            "latitude_degrees": FieldRules(
                "int",
                valid=(-90, 90),
                unset=(-32768,),
                affects_reading=True,
            ),
            "latitude_minutes": FieldRules(
                "int",
                valid=(-60, 60),
                unset=(-32768,),
                affects_reading=True,
            ),
            "latitude_seconds": FieldRules(
                "int",
                valid=(-3840, 3840),
                unset=(-32768,),
                meaning=formulas.mandatory_header_latitude_seconds,
                affects_reading=True,
            ),
            "longitude_degrees": FieldRules(
                "int",
                valid=(-180, 360),
                unset=(-32768,),
                affects_reading=True,
            ),
            "longitude_minutes": FieldRules(
                "int",
                valid=(-60, 60),
                unset=(-32768,),
                affects_reading=True,
            ),
            "longitude_seconds": FieldRules(
                "int",
                valid=(-3840, 3840),
                unset=(-32768,),
                meaning=formulas.mandatory_header_longitude_seconds,
                affects_reading=True,
            ),
            "altitude": FieldRules(
                "int",
                unit="m",
                possible=(-500.0, 40000000.0),
                unset=(0, -32768, -32767, -9999, -999),
            ),
            "year": FieldRules(
                "int",
                valid=(0, 2200),
                meaning=formulas.mandatory_header_year,
                affects_reading=True,
            ),
            "month": FieldRules("int", valid=(1, 12), affects_reading=True),
            "day": FieldRules("int", valid=(1, 31), affects_reading=True),
            "hour": FieldRules("int", valid=(0, 23), affects_reading=True),
            "minute": FieldRules("int", valid=(0, 59), affects_reading=True),
            "second": FieldRules("int", valid=(0, 60), affects_reading=True),
            "time_zone": FieldRules("text"),
            "azimuth": FieldRules(
                "int",
                unit="degree",
                valid=(-11520, 23040),
                meaning=formulas.mandatory_header_azimuth,
                affects_reading=True,
            ),
            "elevation": FieldRules(
                "int",
                unit="degree",
                valid=(-11520, 23040),
                meaning=formulas.mandatory_header_elevation,
                affects_reading=True,
            ),
            "sweep_mode": FieldRules("int", enum=enums.SweepMode, affects_reading=True),
            "fixed_angle": FieldRules(
                "int",
                unit="degree",
                meaning=formulas.mandatory_header_fixed_angle,
            ),
            "sweep_rate": FieldRules(
                "int",
                unit="degree/s",
                meaning=formulas.mandatory_header_sweep_rate,
            ),
            "written_year": FieldRules("int", meaning=formulas.mandatory_header_written_year),
            "written_month": FieldRules("int"),
            "written_day": FieldRules("int"),
            "written_by": FieldRules("text"),
            "missing_value": FieldRules("int"),
        },
        rules=[
            Rule(
                "latitude_signs",
                lambda s: functions.signs_agree(
                    s,
                    s.this.latitude_degrees,
                    s.this.latitude_minutes,
                    s.this.latitude_seconds,
                    s.this.missing_value,
                ),
                (
                    "its parts have opposite signs ({degrees} degrees, {minutes} minutes, "
                    "{seconds} seconds), and are added as they stand"
                ),
                shows={
                    "degrees": lambda s: s.this.latitude_degrees,
                    "minutes": lambda s: s.this.latitude_minutes,
                    "seconds": lambda s: s.this.latitude_seconds / 64,
                },
                at="latitude_minutes",
                severity="warning",
                affects_reading=True,
            ),
            Rule(
                "longitude_signs",
                lambda s: functions.signs_agree(
                    s,
                    s.this.longitude_degrees,
                    s.this.longitude_minutes,
                    s.this.longitude_seconds,
                    s.this.missing_value,
                ),
                (
                    "its parts have opposite signs ({degrees} degrees, {minutes} minutes, "
                    "{seconds} seconds), and are added as they stand"
                ),
                shows={
                    "degrees": lambda s: s.this.longitude_degrees,
                    "minutes": lambda s: s.this.longitude_minutes,
                    "seconds": lambda s: s.this.longitude_seconds / 64,
                },
                at="longitude_minutes",
                severity="warning",
                affects_reading=True,
            ),
        ],
    ),
    records.OptionalHeader: BlockRules(
        "optional_header",
        "",
        {
            "project_name": FieldRules("text"),
            "baseline_azimuth": FieldRules(
                "int",
                unit="degree",
                meaning=formulas.optional_header_baseline_azimuth,
            ),
            "baseline_elevation": FieldRules(
                "int",
                unit="degree",
                meaning=formulas.optional_header_baseline_elevation,
            ),
            "volume_hour": FieldRules("int"),
            "volume_minute": FieldRules("int"),
            "volume_second": FieldRules("int"),
            "tape_name": FieldRules("text"),
            "gate_geometry": FieldRules("int", enum=enums.GateGeometry, unset=(-32768,)),
            "extra": FieldRules("bytes"),
        },
    ),
    records.VelocityWords: BlockRules(
        "velocity_words",
        "",
        {"nyquist": FieldRules("int"), "flag": FieldRules("text"), "extra": FieldRules("bytes")},
    ),
    records.PowerWords: BlockRules(
        "power_words",
        "",
        {
            "radar_constant": FieldRules("int"),
            "noise_power": FieldRules("int"),
            "receiver_gain": FieldRules("int"),
            "peak_power": FieldRules("int"),
            "antenna_gain": FieldRules("int"),
            "pulse_length": FieldRules("int", unit="us", meaning=formulas.power_words_pulse_length),
            "extra": FieldRules("bytes"),
        },
    ),
    records.OtherWords: BlockRules("other_words", "", {"extra": FieldRules("bytes")}),
    records.FieldBody: BlockRules(
        "field_body",
        "",
        {
            "data_pointer": FieldRules("int", unit="word"),
            "scale": FieldRules("int", valid=(1, 32767), affects_reading=True),
            "start_range": FieldRules("int", unit="m", meaning=formulas.field_body_start_range),
            "centre_offset": FieldRules("int", unit="m"),
            "gate_spacing": FieldRules("int", unit="m", valid=(1, 32767), affects_reading=True),
            "gate_count": FieldRules("int", valid=(0, 32767), affects_reading=True),
            "gates": FieldRules("array"),
            "after_gates": FieldRules("bytes"),
            "sample_depth": FieldRules("int", unit="m"),
            "beam_width_h": FieldRules(
                "int",
                unit="degree",
                possible=(0.0001, 180.0),
                unset=(0, -32768, -32767, -9999, -999),
                meaning=formulas.field_body_beam_width_h,
                affects_reading=True,
            ),
            "beam_width_v": FieldRules(
                "int",
                unit="degree",
                possible=(0.0001, 180.0),
                unset=(0, -32768, -32767, -9999, -999),
                meaning=formulas.field_body_beam_width_v,
                affects_reading=True,
            ),
            "bandwidth": FieldRules("int"),
            "polarization": FieldRules(
                "int",
                enum=enums.Polarization,
                unset=(-32768,),
                severity="warning",
            ),
            "wavelength": FieldRules(
                "int",
                unit="cm",
                possible=(9.99308e-06, 29979.2),
                unset=(0, -32768, -32767, -9999, -999),
                meaning=formulas.field_body_wavelength,
                affects_reading=True,
            ),
            "sample_count": FieldRules(
                "int",
                possible=(1.0, 1000000000.0),
                unset=(0, -32768, -32767, -9999, -999),
            ),
            "threshold_field": FieldRules("text"),
            "threshold_value": FieldRules("int"),
            "threshold_scale": FieldRules("int"),
            "edit_code": FieldRules("text"),
            "prt": FieldRules(
                "int",
                unit="us",
                possible=(0.1, 500000.0),
                unset=(0, -32768, -32767, -9999, -999),
            ),
            "bits_per_gate": FieldRules("int", one_of=(16,), severity="warning"),
            "specific": FieldRules("block"),
        },
    ),
    records.Field: BlockRules(
        "field",
        "",
        {
            "name": FieldRules("text"),
            "pointer": FieldRules("int", unit="word"),
            "body": FieldRules("block"),
        },
    ),
    records.UfRecord: BlockRules(
        "uf_record",
        "",
        {
            "code": FieldRules("text", one_of=("UF",)),
            "words": FieldRules("int", unit="word"),
            "optional_pointer": FieldRules("int", unit="word"),
            "local_pointer": FieldRules("int", unit="word"),
            "data_pointer": FieldRules("int", unit="word"),
            "mandatory": FieldRules("block"),
            "mandatory_extra": FieldRules("bytes"),
            "optional": FieldRules("block"),
            "local_use": FieldRules("bytes"),
            "fields_in_ray": FieldRules("int", valid=(0, 32767)),
            "records_in_ray": FieldRules("int", valid=(0, 32767)),
            "field_count": FieldRules("int"),
            "fields": FieldRules("list", unique="name"),
            "gap": FieldRules("bytes"),
        },
    ),
    records.BareTape: BlockRules(
        "bare_tape",
        "",
        {
            "endian": FieldRules("text"),
            "records": FieldRules("list"),
            "trailing": FieldRules("bytes"),
        },
        rules=[
            Rule(
                "trailing",
                lambda s: len(s.this.trailing) == 0,
                "bytes follow the last block",
                at="trailing",
                severity="warning",
            )
        ],
    ),
    records.FortranBlock: BlockRules(
        "fortran_block",
        "",
        {
            "length": FieldRules("int", unit="byte", limit=lambda s: 0x1FFFE),
            "records": FieldRules("list"),
            "padding": FieldRules("bytes"),
            "length_again": FieldRules("int"),
        },
    ),
    records.FortranTape: BlockRules(
        "fortran_tape",
        "",
        {
            "endian": FieldRules("text"),
            "blocks": FieldRules("list"),
            "trailing": FieldRules("bytes"),
        },
        rules=[
            Rule(
                "trailing",
                lambda s: len(s.this.trailing) == 0,
                "bytes follow the last block",
                at="trailing",
                severity="warning",
            )
        ],
    ),
    records.TapeMark: BlockRules("tape_mark", "", {"mark": FieldRules("int", enum=enums.Mark)}),
    records.SimhBlock: BlockRules(
        "simh_block",
        "",
        {
            "length": FieldRules(
                "int",
                unit="byte",
                limit=lambda s: 0x1FFFE + (s.this.length & 0xFF000000),
            ),
            "records": FieldRules("list"),
            "padding": FieldRules("bytes"),
            "filler": FieldRules("bytes"),
            "length_again": FieldRules("int"),
        },
        rules=[
            Rule(
                "read_error",
                lambda s: s.this.length < 0x80000000,
                "the drive reported an error in this block",
                at="length",
                severity="warning",
                affects_reading=True,
            )
        ],
    ),
    records.SimhTape: BlockRules(
        "simh_tape",
        "",
        {
            "endian": FieldRules("text"),
            "blocks": FieldRules("list"),
            "trailing": FieldRules("bytes"),
        },
        rules=[
            Rule(
                "trailing",
                lambda s: len(s.this.trailing) == 0,
                "bytes follow the last block",
                at="trailing",
                severity="warning",
            )
        ],
    ),
    records.ShortBlock: BlockRules(
        "short_block",
        "",
        {
            "length": FieldRules("int", unit="byte", limit=lambda s: 0x1FFFE),
            "records": FieldRules("list"),
            "padding": FieldRules("bytes"),
            "length_again": FieldRules("int"),
        },
    ),
    records.ShortTape: BlockRules(
        "short_tape",
        "",
        {
            "endian": FieldRules("text"),
            "blocks": FieldRules("list"),
            "trailing": FieldRules("bytes"),
        },
        rules=[
            Rule(
                "trailing",
                lambda s: len(s.this.trailing) == 0,
                "bytes follow the last block",
                at="trailing",
                severity="warning",
            )
        ],
    ),
    records.ShortLittleBlock: BlockRules(
        "short_little_block",
        "",
        {
            "length": FieldRules("int", unit="byte", limit=lambda s: 0x1FFFE),
            "records": FieldRules("list"),
            "padding": FieldRules("bytes"),
            "length_again": FieldRules("int"),
        },
    ),
    records.ShortLittleTape: BlockRules(
        "short_little_tape",
        "",
        {
            "endian": FieldRules("text"),
            "blocks": FieldRules("list"),
            "trailing": FieldRules("bytes"),
        },
        rules=[
            Rule(
                "trailing",
                lambda s: len(s.this.trailing) == 0,
                "bytes follow the last block",
                at="trailing",
                severity="warning",
            )
        ],
    ),
}
