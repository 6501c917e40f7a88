# Generated from the chl spec by `radarcodec generate`. Do not edit.
"""Strategies that draw conforming records and files."""

from __future__ import annotations

from collections.abc import Sequence

from hypothesis import strategies as st

from radarcodec.runtime.for_binary import Recipe, Recipes, floats_between, masks_of, members_between

from . import enums, layout, records

RECIPES = Recipes(
    {
        records.RadarInfo: Recipe(
            values={
                "latitude": lambda s: st.sampled_from([40.5]),
                "longitude": lambda s: st.sampled_from([-104.5]),
                "altitude": lambda s: st.sampled_from([1432]),
            },
            lengths={"extra": [0, 0, 4]},
        ),
        records.ScanSegment: Recipe(
            values={
                "follow_mode": lambda s: members_between(enums.FollowMode),
                "scan_type": lambda s: members_between(enums.ScanType),
                "flags": lambda s: masks_of(enums.ScanFlag),
            },
            lengths={"extra": [0, 0, 4]},
        ),
        records.ProcessorInfo: Recipe(
            values={
                "polarization": lambda s: members_between(enums.Polarization),
                "processing_mode": lambda s: masks_of(enums.ProcessingFlag),
                "pulse_type": lambda s: members_between(enums.PulseType),
                "test_type": lambda s: members_between(enums.TestType),
                "gate_spacing": lambda s: floats_between(0.01, 100000, 32),
            },
            lengths={"extra": [0, 0, 4]},
        ),
        records.PowerUpdate: Recipe(lengths={"extra": [0, 0, 4]}),
        records.EventNotice: Recipe(
            values={
                "flags": lambda s: masks_of(enums.EventFlag),
                "cause": lambda s: members_between(enums.EventCause),
            },
            lengths={"extra": [0, 0, 4]},
        ),
        records.Calibration: Recipe(lengths={"extra": [0, 0, 4]}),
        records.StreamVersion: Recipe(lengths={"extra": [0, 0, 4]}),
        records.TransmitterInfo: Recipe(
            values={
                "firing": lambda s: masks_of(enums.Transmitter),
                "polarization": lambda s: members_between(enums.Polarization),
                "pulse_type": lambda s: members_between(enums.PulseType),
            },
            lengths={"extra": [0, 0, 4]},
        ),
        records.TrackInfo: Recipe(lengths={"extra": [0, 0, 4]}),
        records.AntennaCorrection: Recipe(lengths={"extra": [0, 0, 4]}),
        records.TransmitterSample: Recipe(),
        records.PhaseCode: Recipe(),
        records.ClutterFilter: Recipe(
            values={
                "filter_type": lambda s: members_between(enums.FilterType),
                "poles": lambda s: members_between(enums.FilterPoles),
            },
            lengths={"extra": [0, 0, 4]},
        ),
        records.ArchiverControl: Recipe(
            values={
                "compression": lambda s: members_between(enums.Compression),
                "quality": lambda s: members_between(enums.Quality),
            },
            lengths={"extra": [0, 0, 4]},
        ),
        records.FieldScale: Recipe(
            values={
                "format": lambda s: members_between(enums.GateFormat),
                "bit_position": lambda s: st.sampled_from([0, 1]),
                "type_hint": lambda s: members_between(enums.TypeHint),
            },
            lengths={"extra": [0, 0, 4]},
        ),
        records.RayEdges: Recipe(),
        records.Ray: Recipe(
            values={
                "azimuth": lambda s: floats_between(-360, 360, 32),
                "elevation": lambda s: floats_between(-180, 360, 32),
                "nanoseconds": lambda s: st.integers(0, 999999999),
                "seconds": lambda s: st.integers(0, 0xFFFFFFFF),
                "field_mask": lambda s: st.sampled_from([0, 1, 3]),
            },
            lengths={"extra": [0]},
        ),
        records.FileHeader: Recipe(lengths={"extra": [0, 0, 4]}),
        records.SweepTable: Recipe(lengths={"extra": [0, 0, 4]}),
        records.IwrfEvent: Recipe(lengths={"extra": [0, 0, 4]}),
        records.OtherBlock: Recipe(values={"identifier": lambda s: st.sampled_from([0x5AA70003])}),
        records.File: Recipe(lengths={"blocks": [1, 3, 6]}),
    },
    options={},
)


def radar_info() -> st.SearchStrategy[records.RadarInfo]:
    return RECIPES.of(layout.RADAR_INFO)


def scan_segment() -> st.SearchStrategy[records.ScanSegment]:
    return RECIPES.of(layout.SCAN_SEGMENT)


def processor_info() -> st.SearchStrategy[records.ProcessorInfo]:
    return RECIPES.of(layout.PROCESSOR_INFO)


def power_update() -> st.SearchStrategy[records.PowerUpdate]:
    return RECIPES.of(layout.POWER_UPDATE)


def event_notice() -> st.SearchStrategy[records.EventNotice]:
    return RECIPES.of(layout.EVENT_NOTICE)


def calibration() -> st.SearchStrategy[records.Calibration]:
    return RECIPES.of(layout.CALIBRATION)


def stream_version() -> st.SearchStrategy[records.StreamVersion]:
    return RECIPES.of(layout.STREAM_VERSION)


def transmitter_info() -> st.SearchStrategy[records.TransmitterInfo]:
    return RECIPES.of(layout.TRANSMITTER_INFO)


def track_info() -> st.SearchStrategy[records.TrackInfo]:
    return RECIPES.of(layout.TRACK_INFO)


def antenna_correction() -> st.SearchStrategy[records.AntennaCorrection]:
    return RECIPES.of(layout.ANTENNA_CORRECTION)


def transmitter_sample() -> st.SearchStrategy[records.TransmitterSample]:
    return RECIPES.of(layout.TRANSMITTER_SAMPLE)


def phase_code() -> st.SearchStrategy[records.PhaseCode]:
    return RECIPES.of(layout.PHASE_CODE)


def clutter_filter() -> st.SearchStrategy[records.ClutterFilter]:
    return RECIPES.of(layout.CLUTTER_FILTER)


def archiver_control() -> st.SearchStrategy[records.ArchiverControl]:
    return RECIPES.of(layout.ARCHIVER_CONTROL)


def field_scale() -> st.SearchStrategy[records.FieldScale]:
    return RECIPES.of(layout.FIELD_SCALE)


def ray_edges() -> st.SearchStrategy[records.RayEdges]:
    return RECIPES.of(layout.RAY_EDGES)


def ray(formats: Sequence[int] = ()) -> st.SearchStrategy[records.Ray]:
    return RECIPES.of(layout.RAY, formats=formats)


def file_header() -> st.SearchStrategy[records.FileHeader]:
    return RECIPES.of(layout.FILE_HEADER)


def sweep_table() -> st.SearchStrategy[records.SweepTable]:
    return RECIPES.of(layout.SWEEP_TABLE)


def iwrf_event() -> st.SearchStrategy[records.IwrfEvent]:
    return RECIPES.of(layout.IWRF_EVENT)


def other_block() -> st.SearchStrategy[records.OtherBlock]:
    return RECIPES.of(layout.OTHER_BLOCK)


def file() -> st.SearchStrategy[records.File]:
    return RECIPES.of(layout.FILE)


def roots() -> st.SearchStrategy[records.Root]:
    """Root records of whole files. Building one recomputes its lengths and pointers."""
    return RECIPES.of(layout.CODEC.root)


def files() -> st.SearchStrategy[bytes]:
    return roots().map(layout.CODEC.build)
