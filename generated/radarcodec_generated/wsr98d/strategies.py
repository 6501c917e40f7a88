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
                    ":129 magic:134 major_version:135 minor_version:136 generic_type:137 "
                    "product_type:138 reserved:139"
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
                    "antenna_above_ground:161 :141 code:361 name:362 latitude:363 longitude:364 "
                    "antenna_height:365 ground_height:366 frequency:148 beam_width_h:149 "
                    "beam_width_v:150 rda_version:151 radar_type:152 antenna_gain:153 "
                    "transmit_loss:154 receive_loss:155 other_loss:156 reserved:157"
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
                    ":179 name:369 description:370 polarization:371 scan_type:372 pulse_width:185 "
                    "start_time:186 cut_count:187 noise_h:375 noise_v:376 calibration_h:377 "
                    "calibration_v:378 noise_temperature_h:379 noise_temperature_v:380 "
                    "zdr_calibration:381 phidp_calibration:382 ldr_calibration:383 reserved:189"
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
                    "log_resolution:242 doppler_resolution:243 prf_ratio:251 :230 process_mode:386 "
                    "wave_form:387 prf_1:237 prf_2:238 dealiasing_mode:390 azimuth:391 "
                    "elevation:240 start_angle:394 end_angle:395 angular_resolution:396 "
                    "scan_speed:397 maximum_range_1:400 maximum_range_2:401 start_range:402 "
                    "samples_1:403 samples_2:404 phase_mode:405 atmospheric_loss:406 "
                    "nyquist_speed:407 moments_mask:408 moments_size_mask:409 filter_mask:410 "
                    "sqi_threshold:411 sig_threshold:412 csr_threshold:413 log_threshold:414 "
                    "cpa_threshold:415 pmi_threshold:416 dplog_threshold:417 "
                    "reserved_thresholds:418 dbt_mask:419 dbz_mask:420 velocity_mask:421 "
                    "width_mask:422 dual_pol_mask:423 reserved_masks:424 scan_sync:425 "
                    "direction:426 clutter_classifier:427 clutter_filter:428 "
                    "clutter_notch_width:429 clutter_window:430 reserved:245"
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
                    ":339 data_type:344 scale:345 offset:346 bin_length:347 flags:348 length:349 "
                    "reserved:350 gates:351"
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
                    ":304 state:433 spot_blank:434 sequence_number:435 radial_number:436 "
                    "cut_number:437 azimuth:438 elevation:439 seconds:313 microseconds:442 "
                    "length:443 moment_count:444 reserved_1:315 noise_h:447 noise_v:448 "
                    "zip_type:317 reserved_2:318 moments:319 compressed:320 padding:451"
                )
            },
        ),
        records.BaseData: Recipe(
            lengths={"cuts": [1, 2, 3], "radials": [0, 1, 3, 6]},
            pinned={"header": {"generic_type": 1}},
            lines={
                "wsr98d.yaml": (
                    "trailing:58 nyquist_prf:63 :38 header:43 site:44 task:45 cuts:46 radials:47"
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
                    "time_order:299 :281 product_type:286 name:287 generation_time:288 "
                    "scan_start_time:289 data_start_time:290 data_end_time:291 projection:292 "
                    "data_type_1:293 data_type_2:294 reserved:295"
                )
            },
        ),
        records.Product: Recipe(
            lengths={"cuts": [1, 2]},
            pinned={"header": {"generic_type": 2}},
            lines={
                "wsr98d.yaml": (
                    "product_type:124 :110 header:115 site:116 task:117 cuts:118 "
                    "product_header:119 body:120"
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
                    "antenna_above_ground:161 :166 code:361 name:362 latitude:363 longitude:364 "
                    "antenna_height:365 ground_height:366 frequency:171 antenna_type:172 "
                    "module_count:173 rda_version:174 radar_type:175 reserved:176"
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
                    ":191 name:369 description:370 polarization:371 scan_type:372 beam_count:196 "
                    "cut_count:197 ray_order:198 start_time:199 reserved:200"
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
                    ":217 strategy:221 modulation:222 frequency:223 bandwidth:224 width:225 "
                    "noise_h:375 noise_v:376 calibration_h:377 calibration_v:378 "
                    "noise_temperature_h:379 noise_temperature_v:380 zdr_calibration:381 "
                    "phidp_calibration:382 ldr_calibration:383 point_count:227 reserved:228"
                )
            },
        ),
        records.Beam: Recipe(
            values={"sub_pulse_count": lambda s: Examples([s.args["slots"]])},
            lines={
                "wsr98d.yaml": (
                    ":202 index:207 beam_type:208 sub_pulse_count:209 direction:210 width_h:211 "
                    "width_v:212 gain:213 reserved:214 sub_pulses:215"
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
                    ":258 index:262 beam_index:263 elevation:264 transmit_gain:265 "
                    "beam_width_h:266 beam_width_v:267 receive_gain:268 process_mode:386 "
                    "wave_form:387 prf_1:270 prf_2:271 prf_3:272 prf_4:273 dealiasing_mode:390 "
                    "azimuth:391 start_angle:394 end_angle:395 angular_resolution:396 "
                    "scan_speed:397 log_resolution:276 doppler_resolution:277 maximum_range_1:400 "
                    "maximum_range_2:401 start_range:402 samples_1:403 samples_2:404 "
                    "phase_mode:405 atmospheric_loss:406 nyquist_speed:407 moments_mask:408 "
                    "moments_size_mask:409 filter_mask:410 sqi_threshold:411 sig_threshold:412 "
                    "csr_threshold:413 log_threshold:414 cpa_threshold:415 pmi_threshold:416 "
                    "dplog_threshold:417 reserved_thresholds:418 dbt_mask:419 dbz_mask:420 "
                    "velocity_mask:421 width_mask:422 dual_pol_mask:423 reserved_masks:424 "
                    "scan_sync:425 direction:426 clutter_classifier:427 clutter_filter:428 "
                    "clutter_notch_width:429 clutter_window:430 reserved:279"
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
                    ":323 state:433 spot_blank:434 sequence_number:435 radial_number:436 "
                    "cut_number:437 azimuth:438 elevation:439 seconds:330 microseconds:442 "
                    "length:443 moment_count:444 beam_index:332 noise_h:447 noise_v:448 "
                    "prf_flag:334 reserved:335 moments:336 padding:451"
                )
            },
        ),
        records.PhasedArray: Recipe(
            values={"slots": lambda s: Examples([2, 4])},
            lengths={"beams": [1, 2], "cuts": [1, 2], "radials": [0, 1, 3, 6]},
            pinned={"header": {"generic_type": 16}},
            lines={
                "wsr98d.yaml": (
                    "trailing:58 :78 header:83 site:84 task:85 slots:86 beams:96 cuts:97 radials:98"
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
