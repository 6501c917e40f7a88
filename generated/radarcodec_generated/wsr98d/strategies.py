# Generated from the wsr98d spec by `radarcodec generate`. Do not edit.
"""Strategies that draw conforming records and files."""

from __future__ import annotations

from hypothesis import strategies as st

from radarcodec.runtime.for_binary import (
    Between,
    Examples,
    Listed,
    Recipe,
    Recipes,
    floats_between,
    masks_of,
    members_between,
)

from . import checks, enums, layout, records

RECIPES = Recipes(
    {
        records.GenericHeader: Recipe(
            values={
                "magic": lambda s: Examples([0x4D545352]),
                "generic_type": lambda s: members_between(enums.GenericType),
                "product_type": lambda s: Examples([1]),
            },
            lines={
                "wsr98d.yaml": (
                    ":136 magic:141 major_version:142 minor_version:143 generic_type:144 "
                    "product_type:145 reserved:146"
                )
            },
        ),
        records.Site: Recipe(
            values={
                "latitude": lambda s: floats_between(-90, 90, 32),
                "longitude": lambda s: floats_between(-180, 180, 32),
                "antenna_height": lambda s: Between(0, 65536),
                "ground_height": lambda s: Examples([0, s.this.antenna_height]),
                "frequency": lambda s: Examples([2800.0]),
                "beam_width_h": lambda s: floats_between(0.1, 2, 32),
                "beam_width_v": lambda s: floats_between(0.1, 2, 32),
                "radar_type": lambda s: members_between(enums.RadarType),
                "antenna_gain": lambda s: Examples([4450, 0]),
            },
            lines={
                "wsr98d.yaml": (
                    "antenna_above_ground:168 :148 code:369 name:370 latitude:371 longitude:372 "
                    "antenna_height:373 ground_height:374 frequency:155 beam_width_h:156 "
                    "beam_width_v:157 rda_version:158 radar_type:159 antenna_gain:160 "
                    "transmit_loss:161 receive_loss:162 other_loss:163 reserved:164"
                )
            },
        ),
        records.Task: Recipe(
            values={
                "polarization": lambda s: members_between(enums.Polarization),
                "scan_type": lambda s: members_between(enums.ScanType),
                "pulse_width": lambda s: Between(1, 10000),
                "cut_count": lambda s: Between(1, 256),
                "noise_h": lambda s: floats_between(-100, 0, 32),
                "noise_v": lambda s: floats_between(-100, 0, 32),
                "calibration_h": lambda s: floats_between(0, 200, 32),
                "calibration_v": lambda s: floats_between(0, 200, 32),
                "noise_temperature_h": lambda s: floats_between(0, 800, 32),
                "noise_temperature_v": lambda s: floats_between(0, 800, 32),
                "zdr_calibration": lambda s: floats_between(-10, 10, 32),
                "phidp_calibration": lambda s: floats_between(-180, 360, 32),
                "ldr_calibration": lambda s: floats_between(-60, 0, 32),
            },
            lines={
                "wsr98d.yaml": (
                    ":186 name:377 description:378 polarization:379 scan_type:380 pulse_width:192 "
                    "start_time:193 cut_count:194 noise_h:383 noise_v:384 calibration_h:385 "
                    "calibration_v:386 noise_temperature_h:387 noise_temperature_v:388 "
                    "zdr_calibration:389 phidp_calibration:390 ldr_calibration:391 reserved:196"
                )
            },
        ),
        records.Cut: Recipe(
            values={
                "process_mode": lambda s: members_between(enums.ProcessMode),
                "wave_form": lambda s: members_between(enums.WaveForm),
                "prf_1": lambda s: Examples([1000.0]),
                "prf_2": lambda s: Examples([667.0, 0.0]),
                "dealiasing_mode": lambda s: Examples([1, 2]),
                "azimuth": lambda s: floats_between(0, 360, 32),
                "elevation": lambda s: floats_between(-10, 360, 32),
                "start_angle": lambda s: floats_between(-10, 360, 32),
                "end_angle": lambda s: floats_between(-10, 360, 32),
                "angular_resolution": lambda s: floats_between(0, 10, 32),
                "scan_speed": lambda s: floats_between(-36, 36, 32),
                "log_resolution": lambda s: Examples([250, 75, 36518]),
                "doppler_resolution": lambda s: Examples([250, 75, 36518]),
                "maximum_range_1": lambda s: Between(1, 500000),
                "maximum_range_2": lambda s: Between(1, 500000),
                "start_range": lambda s: Between(0, 500000),
                "samples_1": lambda s: Between(2, 512),
                "samples_2": lambda s: Between(2, 512),
                "phase_mode": lambda s: members_between(enums.PhaseMode),
                "atmospheric_loss": lambda s: floats_between(0, 10, 32),
                "nyquist_speed": lambda s: Examples([26.75, 0.0]),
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
                "clutter_notch_width": lambda s: Between(1, 100),
                "clutter_window": lambda s: members_between(enums.ClutterWindow),
            },
            lines={
                "wsr98d.yaml": (
                    "log_resolution:249 doppler_resolution:250 prf_ratio:258 :237 process_mode:394 "
                    "wave_form:395 prf_1:244 prf_2:245 dealiasing_mode:398 azimuth:399 "
                    "elevation:247 start_angle:402 end_angle:403 angular_resolution:404 "
                    "scan_speed:405 maximum_range_1:408 maximum_range_2:409 start_range:410 "
                    "samples_1:411 samples_2:412 phase_mode:413 atmospheric_loss:414 "
                    "nyquist_speed:415 moments_mask:416 moments_size_mask:417 filter_mask:418 "
                    "sqi_threshold:419 sig_threshold:420 csr_threshold:421 log_threshold:422 "
                    "cpa_threshold:423 pmi_threshold:424 dplog_threshold:425 "
                    "reserved_thresholds:426 dbt_mask:427 dbz_mask:428 velocity_mask:429 "
                    "width_mask:430 dual_pol_mask:431 reserved_masks:432 scan_sync:433 "
                    "direction:434 clutter_classifier:435 clutter_filter:436 "
                    "clutter_notch_width:437 clutter_window:438 reserved:252"
                )
            },
        ),
        records.Moment: Recipe(
            values={
                "data_type": lambda s: members_between(enums.MomentType),
                "scale": lambda s: Between(1, 32768),
                "offset": lambda s: Between(0, 32768),
                "bin_length": lambda s: Listed([1, 2]),
            },
            lines={
                "wsr98d.yaml": (
                    ":347 data_type:352 scale:353 offset:354 bin_length:355 flags:356 length:357 "
                    "reserved:358 gates:359"
                )
            },
        ),
        records.Radial: Recipe(
            values={
                "state": lambda s: members_between(enums.RadialState),
                "spot_blank": lambda s: members_between(enums.SpotBlank),
                "sequence_number": lambda s: Between(0, 65536),
                "radial_number": lambda s: Between(0, 400),
                "cut_number": lambda s: Between(1, s.args["cut_count"]),
                "azimuth": lambda s: floats_between(0, 360, 32),
                "elevation": lambda s: floats_between(-10, 90, 32),
                "microseconds": lambda s: Between(0, 999999),
                "moment_count": lambda s: Between(1, 64),
                "zip_type": lambda s: Examples([0, 0, 0, 1]),
            },
            lengths={"moments": [1, 2, 3]},
            distinct={"moments": ["data_type"]},
            lines={
                "wsr98d.yaml": (
                    ":312 state:441 spot_blank:442 sequence_number:443 radial_number:444 "
                    "cut_number:445 azimuth:446 elevation:447 seconds:321 microseconds:450 "
                    "length:451 moment_count:452 reserved_1:323 noise_h:455 noise_v:456 "
                    "zip_type:325 reserved_2:326 moments:327 compressed:328 padding:459"
                )
            },
        ),
        records.BaseData: Recipe(
            lengths={"cuts": [1, 2, 3], "radials": [0, 1, 3, 6]},
            pinned={"header": {"generic_type": 1}},
            lines={
                "wsr98d.yaml": (
                    "trailing:61 nyquist_prf:66 :41 header:46 site:47 task:48 cuts:49 radials:50"
                )
            },
        ),
        records.ProductHeader: Recipe(
            values={
                "product_type": lambda s: Examples([1]),
                "data_start_time": lambda s: Examples([1700000000]),
                "data_end_time": lambda s: Examples([1700000000, 0x6553F22C]),
                "data_type_1": lambda s: members_between(enums.MomentType),
                "data_type_2": lambda s: members_between(enums.MomentType),
            },
            lines={
                "wsr98d.yaml": (
                    "time_order:307 :289 product_type:294 name:295 generation_time:296 "
                    "scan_start_time:297 data_start_time:298 data_end_time:299 projection:300 "
                    "data_type_1:301 data_type_2:302 reserved:303"
                )
            },
        ),
        records.Product: Recipe(
            lengths={"cuts": [1, 2]},
            pinned={"header": {"generic_type": 2}},
            lines={
                "wsr98d.yaml": (
                    "product_type:131 :117 header:122 site:123 task:124 cuts:125 "
                    "product_header:126 body:127"
                )
            },
        ),
        records.ArraySite: Recipe(
            values={
                "latitude": lambda s: floats_between(-90, 90, 32),
                "longitude": lambda s: floats_between(-180, 180, 32),
                "antenna_height": lambda s: Between(0, 65536),
                "ground_height": lambda s: Examples([0, s.this.antenna_height]),
                "frequency": lambda s: Examples([2.75]),
                "radar_type": lambda s: members_between(enums.RadarType),
            },
            lines={
                "wsr98d.yaml": (
                    "antenna_above_ground:168 :173 code:369 name:370 latitude:371 longitude:372 "
                    "antenna_height:373 ground_height:374 frequency:178 antenna_type:179 "
                    "module_count:180 rda_version:181 radar_type:182 reserved:183"
                )
            },
        ),
        records.ArrayTask: Recipe(
            values={
                "polarization": lambda s: members_between(enums.Polarization),
                "scan_type": lambda s: members_between(enums.ScanType),
                "cut_count": lambda s: Between(1, 256),
                "ray_order": lambda s: members_between(enums.RayOrder),
                "start_time": lambda s: Between(0, 0xFFFFFFFF),
            },
            lines={
                "wsr98d.yaml": (
                    ":198 name:377 description:378 polarization:379 scan_type:380 beam_count:203 "
                    "cut_count:204 ray_order:205 start_time:206 reserved:207"
                )
            },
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
            },
            lines={
                "wsr98d.yaml": (
                    ":224 strategy:228 modulation:229 frequency:230 bandwidth:231 width:232 "
                    "noise_h:383 noise_v:384 calibration_h:385 calibration_v:386 "
                    "noise_temperature_h:387 noise_temperature_v:388 zdr_calibration:389 "
                    "phidp_calibration:390 ldr_calibration:391 point_count:234 reserved:235"
                )
            },
        ),
        records.Beam: Recipe(
            values={"sub_pulse_count": lambda s: Examples([s.args["slots"]])},
            lines={
                "wsr98d.yaml": (
                    ":209 index:214 beam_type:215 sub_pulse_count:216 direction:217 width_h:218 "
                    "width_v:219 gain:220 reserved:221 sub_pulses:222"
                )
            },
        ),
        records.ArrayCut: Recipe(
            values={
                "elevation": lambda s: floats_between(-10, 360, 32),
                "beam_width_h": lambda s: Examples([1.0, 0.0]),
                "beam_width_v": lambda s: Examples([1.0, 0.0]),
                "process_mode": lambda s: members_between(enums.ProcessMode),
                "wave_form": lambda s: members_between(enums.WaveForm),
                "prf_1": lambda s: Examples([1000.0]),
                "dealiasing_mode": lambda s: Examples([1, 2]),
                "azimuth": lambda s: floats_between(0, 360, 32),
                "start_angle": lambda s: floats_between(-10, 360, 32),
                "end_angle": lambda s: floats_between(-10, 360, 32),
                "angular_resolution": lambda s: floats_between(0, 10, 32),
                "scan_speed": lambda s: floats_between(-36, 36, 32),
                "log_resolution": lambda s: floats_between(1, 5000, 32),
                "doppler_resolution": lambda s: floats_between(1, 5000, 32),
                "maximum_range_1": lambda s: Between(1, 500000),
                "maximum_range_2": lambda s: Between(1, 500000),
                "start_range": lambda s: Between(0, 500000),
                "samples_1": lambda s: Between(2, 512),
                "samples_2": lambda s: Between(2, 512),
                "phase_mode": lambda s: members_between(enums.PhaseMode),
                "atmospheric_loss": lambda s: floats_between(0, 10, 32),
                "nyquist_speed": lambda s: Examples([26.75, 0.0]),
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
                "clutter_notch_width": lambda s: Between(1, 100),
                "clutter_window": lambda s: members_between(enums.ClutterWindow),
            },
            lines={
                "wsr98d.yaml": (
                    ":266 index:270 beam_index:271 elevation:272 transmit_gain:273 "
                    "beam_width_h:274 beam_width_v:275 receive_gain:276 process_mode:394 "
                    "wave_form:395 prf_1:278 prf_2:279 prf_3:280 prf_4:281 dealiasing_mode:398 "
                    "azimuth:399 start_angle:402 end_angle:403 angular_resolution:404 "
                    "scan_speed:405 log_resolution:284 doppler_resolution:285 maximum_range_1:408 "
                    "maximum_range_2:409 start_range:410 samples_1:411 samples_2:412 "
                    "phase_mode:413 atmospheric_loss:414 nyquist_speed:415 moments_mask:416 "
                    "moments_size_mask:417 filter_mask:418 sqi_threshold:419 sig_threshold:420 "
                    "csr_threshold:421 log_threshold:422 cpa_threshold:423 pmi_threshold:424 "
                    "dplog_threshold:425 reserved_thresholds:426 dbt_mask:427 dbz_mask:428 "
                    "velocity_mask:429 width_mask:430 dual_pol_mask:431 reserved_masks:432 "
                    "scan_sync:433 direction:434 clutter_classifier:435 clutter_filter:436 "
                    "clutter_notch_width:437 clutter_window:438 reserved:287"
                )
            },
        ),
        records.ArrayRadial: Recipe(
            values={
                "state": lambda s: members_between(enums.RadialState),
                "spot_blank": lambda s: members_between(enums.SpotBlank),
                "sequence_number": lambda s: Between(0, 65536),
                "radial_number": lambda s: Between(0, 400),
                "cut_number": lambda s: Between(1, s.args["cut_count"]),
                "azimuth": lambda s: floats_between(0, 360, 32),
                "elevation": lambda s: floats_between(-10, 90, 32),
                "seconds": lambda s: Between(0, 0xFFFFFFFF),
                "microseconds": lambda s: Between(0, 999999),
                "moment_count": lambda s: Between(1, 64),
            },
            lengths={"moments": [1, 2, 3]},
            distinct={"moments": ["data_type"]},
            lines={
                "wsr98d.yaml": (
                    ":331 state:441 spot_blank:442 sequence_number:443 radial_number:444 "
                    "cut_number:445 azimuth:446 elevation:447 seconds:338 microseconds:450 "
                    "length:451 moment_count:452 beam_index:340 noise_h:455 noise_v:456 "
                    "prf_flag:342 reserved:343 moments:344 padding:459"
                )
            },
        ),
        records.PhasedArray: Recipe(
            values={"slots": lambda s: Examples([2, 4])},
            lengths={"beams": [1, 2], "cuts": [1, 2], "radials": [0, 1, 3, 6]},
            pinned={"header": {"generic_type": 16}},
            lines={
                "wsr98d.yaml": (
                    "trailing:61 :85 header:90 site:91 task:92 slots:93 beams:103 cuts:104 "
                    "radials:105"
                )
            },
        ),
    },
    options={},
    rules=checks.RULES,
    literals=[
        -0.02,
        0,
        0.02,
        0.4,
        0.9,
        1,
        1.1,
        2,
        3,
        4,
        5,
        6,
        8,
        10,
        16,
        31,
        32,
        36,
        40,
        44,
        64,
        74.95,
        128,
        256,
        384,
        640,
        1408,
        5000,
        32768,
        65535,
        0x1000000,
        "RSTM",
    ],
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
    """Root records of whole files."""
    return RECIPES.roots(layout.CODEC)


def files() -> st.SearchStrategy[bytes]:
    return roots().map(layout.CODEC.build)
