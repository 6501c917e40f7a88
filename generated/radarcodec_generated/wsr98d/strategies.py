# Generated from the wsr98d spec by `radarcodec generate`. Do not edit.
"""Strategies that draw conforming records and files."""

from __future__ import annotations

from hypothesis import strategies as st

from radarcodec.runtime.for_binary import Recipe, Recipes, floats_between, masks_of, members_between

from . import enums, layout, records

RECIPES = Recipes(
    {
        records.GenericHeader: Recipe(
            values={
                "magic": lambda s: st.sampled_from([0x4D545352]),
                "generic_type": lambda s: members_between(enums.GenericType),
                "product_type": lambda s: st.sampled_from([1]),
            }
        ),
        records.Site: Recipe(
            values={
                "latitude": lambda s: floats_between(-90, 90, 32),
                "longitude": lambda s: floats_between(-180, 180, 32),
                "antenna_height": lambda s: st.integers(0, 65536),
                "ground_height": lambda s: st.sampled_from([0, s.this.antenna_height]),
                "frequency": lambda s: st.sampled_from([2800.0]),
                "beam_width_h": lambda s: floats_between(0.1, 2, 32),
                "beam_width_v": lambda s: floats_between(0.1, 2, 32),
                "radar_type": lambda s: members_between(enums.RadarType),
                "antenna_gain": lambda s: st.sampled_from([4450, 0]),
            }
        ),
        records.Task: Recipe(
            values={
                "polarization": lambda s: members_between(enums.Polarization),
                "scan_type": lambda s: members_between(enums.ScanType),
                "pulse_width": lambda s: st.integers(1, 10000),
                "noise_h": lambda s: floats_between(-100, 0, 32),
                "noise_v": lambda s: floats_between(-100, 0, 32),
                "calibration_h": lambda s: floats_between(0, 200, 32),
                "calibration_v": lambda s: floats_between(0, 200, 32),
                "noise_temperature_h": lambda s: floats_between(0, 800, 32),
                "noise_temperature_v": lambda s: floats_between(0, 800, 32),
                "zdr_calibration": lambda s: floats_between(-10, 10, 32),
                "phidp_calibration": lambda s: floats_between(-180, 360, 32),
                "ldr_calibration": lambda s: floats_between(-60, 0, 32),
            }
        ),
        records.Cut: Recipe(
            values={
                "process_mode": lambda s: members_between(enums.ProcessMode),
                "wave_form": lambda s: members_between(enums.WaveForm),
                "prf_1": lambda s: st.sampled_from([1000.0]),
                "prf_2": lambda s: st.sampled_from([667.0, 0.0]),
                "dealiasing_mode": lambda s: st.sampled_from([1, 2]),
                "azimuth": lambda s: floats_between(0, 360, 32),
                "elevation": lambda s: floats_between(-10, 360, 32),
                "start_angle": lambda s: floats_between(-10, 360, 32),
                "end_angle": lambda s: floats_between(-10, 360, 32),
                "angular_resolution": lambda s: floats_between(0, 10, 32),
                "scan_speed": lambda s: floats_between(-36, 36, 32),
                "log_resolution": lambda s: st.sampled_from([250, 75, 36518]),
                "doppler_resolution": lambda s: st.sampled_from([250, 75, 36518]),
                "maximum_range_1": lambda s: st.integers(1, 500000),
                "maximum_range_2": lambda s: st.integers(1, 500000),
                "start_range": lambda s: st.integers(0, 500000),
                "samples_1": lambda s: st.integers(2, 512),
                "samples_2": lambda s: st.integers(2, 512),
                "phase_mode": lambda s: members_between(enums.PhaseMode),
                "atmospheric_loss": lambda s: floats_between(0, 10, 32),
                "nyquist_speed": lambda s: st.sampled_from([26.75, 0.0]),
                "moments_mask": lambda s: masks_of(enums.MomentType),
                "moments_size_mask": lambda s: masks_of(enums.MomentType),
                "filter_mask": lambda s: masks_of(enums.Filter),
                "sqi_threshold": lambda s: floats_between(0, 1, 32),
                "sig_threshold": lambda s: floats_between(0, 20, 32),
                "csr_threshold": lambda s: floats_between(0, 100, 32),
                "log_threshold": lambda s: floats_between(0, 20, 32),
                "cpa_threshold": lambda s: floats_between(0, 100, 32),
                "pmi_threshold": lambda s: floats_between(0, 1, 32),
                "dbt_mask": lambda s: masks_of(enums.Threshold),
                "dbz_mask": lambda s: masks_of(enums.Threshold),
                "velocity_mask": lambda s: masks_of(enums.Threshold),
                "width_mask": lambda s: masks_of(enums.Threshold),
                "dual_pol_mask": lambda s: masks_of(enums.Threshold),
                "direction": lambda s: members_between(enums.Direction),
                "clutter_classifier": lambda s: members_between(enums.ClutterClassifier),
                "clutter_filter": lambda s: members_between(enums.ClutterFilter),
                "clutter_notch_width": lambda s: st.integers(1, 100),
                "clutter_window": lambda s: members_between(enums.ClutterWindow),
            }
        ),
        records.Moment: Recipe(
            values={
                "data_type": lambda s: members_between(enums.MomentType),
                "scale": lambda s: st.integers(1, 32768),
                "offset": lambda s: st.integers(0, 32768),
                "bin_length": lambda s: st.sampled_from([1, 2]),
            }
        ),
        records.Radial: Recipe(
            values={
                "state": lambda s: members_between(enums.RadialState),
                "spot_blank": lambda s: members_between(enums.SpotBlank),
                "sequence_number": lambda s: st.integers(0, 65536),
                "radial_number": lambda s: st.integers(0, 400),
                "cut_number": lambda s: st.integers(1, s.args["cut_count"]),
                "azimuth": lambda s: floats_between(0, 360, 32),
                "elevation": lambda s: floats_between(-10, 90, 32),
                "microseconds": lambda s: st.integers(0, 999999),
                "zip_type": lambda s: st.sampled_from([0, 0, 0, 1]),
            },
            lengths={"moments": [1, 2, 3]},
            distinct={"moments": ["data_type"]},
        ),
        records.BaseData: Recipe(
            lengths={"cuts": [1, 2, 3], "radials": [0, 1, 3, 6]},
            pinned={"header": {"generic_type": 1}},
        ),
        records.ProductHeader: Recipe(
            values={
                "product_type": lambda s: st.sampled_from([1]),
                "data_start_time": lambda s: st.sampled_from([1700000000]),
                "data_end_time": lambda s: st.sampled_from([1700000000, 0x6553F22C]),
                "data_type_1": lambda s: members_between(enums.MomentType),
                "data_type_2": lambda s: members_between(enums.MomentType),
            }
        ),
        records.Product: Recipe(lengths={"cuts": [1, 2]}, pinned={"header": {"generic_type": 2}}),
        records.ArraySite: Recipe(
            values={
                "latitude": lambda s: floats_between(-90, 90, 32),
                "longitude": lambda s: floats_between(-180, 180, 32),
                "antenna_height": lambda s: st.integers(0, 65536),
                "ground_height": lambda s: st.sampled_from([0, s.this.antenna_height]),
                "frequency": lambda s: st.sampled_from([2.75]),
                "radar_type": lambda s: members_between(enums.RadarType),
            }
        ),
        records.ArrayTask: Recipe(
            values={
                "polarization": lambda s: members_between(enums.Polarization),
                "scan_type": lambda s: members_between(enums.ScanType),
                "ray_order": lambda s: members_between(enums.RayOrder),
                "start_time": lambda s: st.integers(0, 0xFFFFFFFF),
            }
        ),
        records.SubPulse: Recipe(
            values={
                "noise_h": lambda s: floats_between(-100, 0, 32),
                "noise_v": lambda s: floats_between(-100, 0, 32),
                "calibration_h": lambda s: floats_between(0, 200, 32),
                "calibration_v": lambda s: floats_between(0, 200, 32),
                "noise_temperature_h": lambda s: floats_between(0, 800, 32),
                "noise_temperature_v": lambda s: floats_between(0, 800, 32),
                "zdr_calibration": lambda s: floats_between(-10, 10, 32),
                "phidp_calibration": lambda s: floats_between(-180, 360, 32),
                "ldr_calibration": lambda s: floats_between(-60, 0, 32),
            }
        ),
        records.Beam: Recipe(
            values={"sub_pulse_count": lambda s: st.sampled_from([s.args["slots"]])}
        ),
        records.ArrayCut: Recipe(
            values={
                "elevation": lambda s: floats_between(-10, 360, 32),
                "beam_width_h": lambda s: st.sampled_from([1.0, 0.0]),
                "beam_width_v": lambda s: st.sampled_from([1.0, 0.0]),
                "process_mode": lambda s: members_between(enums.ProcessMode),
                "wave_form": lambda s: members_between(enums.WaveForm),
                "prf_1": lambda s: st.sampled_from([1000.0]),
                "dealiasing_mode": lambda s: st.sampled_from([1, 2]),
                "azimuth": lambda s: floats_between(0, 360, 32),
                "start_angle": lambda s: floats_between(-10, 360, 32),
                "end_angle": lambda s: floats_between(-10, 360, 32),
                "angular_resolution": lambda s: floats_between(0, 10, 32),
                "scan_speed": lambda s: floats_between(-36, 36, 32),
                "log_resolution": lambda s: floats_between(1, 5000, 32),
                "doppler_resolution": lambda s: floats_between(1, 5000, 32),
                "maximum_range_1": lambda s: st.integers(1, 500000),
                "maximum_range_2": lambda s: st.integers(1, 500000),
                "start_range": lambda s: st.integers(0, 500000),
                "samples_1": lambda s: st.integers(2, 512),
                "samples_2": lambda s: st.integers(2, 512),
                "phase_mode": lambda s: members_between(enums.PhaseMode),
                "atmospheric_loss": lambda s: floats_between(0, 10, 32),
                "nyquist_speed": lambda s: st.sampled_from([26.75, 0.0]),
                "moments_mask": lambda s: masks_of(enums.MomentType),
                "moments_size_mask": lambda s: masks_of(enums.MomentType),
                "filter_mask": lambda s: masks_of(enums.Filter),
                "sqi_threshold": lambda s: floats_between(0, 1, 32),
                "sig_threshold": lambda s: floats_between(0, 20, 32),
                "csr_threshold": lambda s: floats_between(0, 100, 32),
                "log_threshold": lambda s: floats_between(0, 20, 32),
                "cpa_threshold": lambda s: floats_between(0, 100, 32),
                "pmi_threshold": lambda s: floats_between(0, 1, 32),
                "dbt_mask": lambda s: masks_of(enums.Threshold),
                "dbz_mask": lambda s: masks_of(enums.Threshold),
                "velocity_mask": lambda s: masks_of(enums.Threshold),
                "width_mask": lambda s: masks_of(enums.Threshold),
                "dual_pol_mask": lambda s: masks_of(enums.Threshold),
                "direction": lambda s: members_between(enums.Direction),
                "clutter_classifier": lambda s: members_between(enums.ClutterClassifier),
                "clutter_filter": lambda s: members_between(enums.ClutterFilter),
                "clutter_notch_width": lambda s: st.integers(1, 100),
                "clutter_window": lambda s: members_between(enums.ClutterWindow),
            }
        ),
        records.ArrayRadial: Recipe(
            values={
                "state": lambda s: members_between(enums.RadialState),
                "spot_blank": lambda s: members_between(enums.SpotBlank),
                "sequence_number": lambda s: st.integers(0, 65536),
                "radial_number": lambda s: st.integers(0, 400),
                "cut_number": lambda s: st.integers(1, s.args["cut_count"]),
                "azimuth": lambda s: floats_between(0, 360, 32),
                "elevation": lambda s: floats_between(-10, 90, 32),
                "seconds": lambda s: st.integers(0, 0xFFFFFFFF),
                "microseconds": lambda s: st.integers(0, 999999),
            },
            lengths={"moments": [1, 2, 3]},
            distinct={"moments": ["data_type"]},
        ),
        records.PhasedArray: Recipe(
            values={"slots": lambda s: st.sampled_from([2, 4])},
            lengths={"beams": [1, 2], "cuts": [1, 2], "radials": [0, 1, 3, 6]},
            pinned={"header": {"generic_type": 16}},
        ),
    },
    options={},
)


def generic_header() -> st.SearchStrategy[records.GenericHeader]:
    return RECIPES.of(layout.GENERIC_HEADER)


def site() -> st.SearchStrategy[records.Site]:
    return RECIPES.of(layout.SITE)


def task() -> st.SearchStrategy[records.Task]:
    return RECIPES.of(layout.TASK)


def cut() -> st.SearchStrategy[records.Cut]:
    return RECIPES.of(layout.CUT)


def moment() -> st.SearchStrategy[records.Moment]:
    return RECIPES.of(layout.MOMENT)


def radial(cut_count: int = 3) -> st.SearchStrategy[records.Radial]:
    return RECIPES.of(layout.RADIAL, cut_count=cut_count)


def base_data() -> st.SearchStrategy[records.BaseData]:
    return RECIPES.of(layout.BASE_DATA)


def product_header() -> st.SearchStrategy[records.ProductHeader]:
    return RECIPES.of(layout.PRODUCT_HEADER)


def product() -> st.SearchStrategy[records.Product]:
    return RECIPES.of(layout.PRODUCT)


def array_site() -> st.SearchStrategy[records.ArraySite]:
    return RECIPES.of(layout.ARRAY_SITE)


def array_task() -> st.SearchStrategy[records.ArrayTask]:
    return RECIPES.of(layout.ARRAY_TASK)


def sub_pulse() -> st.SearchStrategy[records.SubPulse]:
    return RECIPES.of(layout.SUB_PULSE)


def beam(slots: int = 2) -> st.SearchStrategy[records.Beam]:
    return RECIPES.of(layout.BEAM, slots=slots)


def array_cut() -> st.SearchStrategy[records.ArrayCut]:
    return RECIPES.of(layout.ARRAY_CUT)


def array_radial(cut_count: int = 3) -> st.SearchStrategy[records.ArrayRadial]:
    return RECIPES.of(layout.ARRAY_RADIAL, cut_count=cut_count)


def phased_array() -> st.SearchStrategy[records.PhasedArray]:
    return RECIPES.of(layout.PHASED_ARRAY)


def roots() -> st.SearchStrategy[records.Root]:
    """Root records of whole files. Building one recomputes its lengths and pointers."""
    return RECIPES.of(layout.CODEC.root)


def files() -> st.SearchStrategy[bytes]:
    return roots().map(layout.CODEC.build)
