# Generated from the nexrad spec by `radarcodec generate`. Do not edit.
"""From stored codes to physical values, for single numbers and arrays alike."""

from __future__ import annotations

from typing import Any

import numpy as np

from radarcodec.runtime.for_binary import choose


def legacy_radial_unambiguous_range(raw: Any) -> Any:
    """Unit: km."""
    return raw / 10


def legacy_radial_azimuth(raw: Any) -> Any:
    """Unit: degree."""
    return raw * 180 / 32768


def legacy_radial_elevation(raw: Any) -> Any:
    """Unit: degree."""
    return raw * 180 / 32768 - choose(raw > 32768, 360, 0)


def legacy_radial_velocity_step(raw: Any) -> Any:
    """Unit: m/s."""
    return raw / 4


LEGACY_RADIAL_PLAYBACK_POINTERS_TYPES: dict[Any, np.dtype[Any]] = {2: np.dtype(">u2")}


def legacy_radial_nyquist(raw: Any) -> Any:
    """Unit: m/s."""
    return raw / 100


def legacy_radial_attenuation(raw: Any) -> Any:
    """Unit: dB/km."""
    return raw / 1000


def legacy_radial_overlay_threshold(raw: Any) -> Any:
    """Unit: dB."""
    return raw / 10


LEGACY_RADIAL_REFLECTIVITY_TYPES: dict[Any, np.dtype[Any]] = {1: np.dtype(">u1")}


LEGACY_RADIAL_REFLECTIVITY_SPECIAL = {0: "below_threshold", 1: "range_folded"}


def legacy_radial_reflectivity(raw: Any) -> Any:
    """Unit: dBZ."""
    return (raw - 66) / 2


def legacy_radial_reflectivity_in_place(raw: Any) -> Any:
    """Overwrites `raw`, an array of floats."""
    raw -= 66
    raw /= 2
    return raw


LEGACY_RADIAL_VELOCITY_TYPES: dict[Any, np.dtype[Any]] = {1: np.dtype(">u1")}


LEGACY_RADIAL_VELOCITY_SPECIAL = {0: "below_threshold", 1: "range_folded"}


def legacy_radial_velocity(raw: Any, velocity_step: Any) -> Any:
    """Unit: m/s."""
    return (raw - 129) * velocity_step / 4


def legacy_radial_velocity_in_place(raw: Any, velocity_step: Any) -> Any:
    """Overwrites `raw`, an array of floats."""
    raw -= 129
    raw *= velocity_step
    raw /= 4
    return raw


LEGACY_RADIAL_WIDTH_TYPES: dict[Any, np.dtype[Any]] = {1: np.dtype(">u1")}


LEGACY_RADIAL_WIDTH_SPECIAL = {0: "below_threshold", 1: "range_folded"}


def legacy_radial_width(raw: Any) -> Any:
    """Unit: m/s."""
    return (raw - 129) / 2


def legacy_radial_width_in_place(raw: Any) -> Any:
    """Overwrites `raw`, an array of floats."""
    raw -= 129
    raw /= 2
    return raw


def status_correction_h(raw: Any) -> Any:
    """Unit: dB."""
    return raw / 100


def status_build(raw: Any) -> Any:
    return choose(raw > 200, raw / 100, raw / 10)


def status_correction_v(raw: Any) -> Any:
    """Unit: dB."""
    return raw / 100


STATUS_ALARMS_TYPES: dict[Any, np.dtype[Any]] = {2: np.dtype(">u2")}


def cut_elevation(raw: Any) -> Any:
    """Unit: degree."""
    return raw * 180 / 32768 - choose(raw > 32768, 360, 0)


def cut_azimuth_rate(raw: Any) -> Any:
    """Unit: degree/s."""
    return raw * 45 / 32768


def cut_reflectivity_threshold(raw: Any) -> Any:
    """Unit: dB."""
    return raw / 8


def cut_velocity_threshold(raw: Any) -> Any:
    """Unit: dB."""
    return raw / 8


def cut_width_threshold(raw: Any) -> Any:
    """Unit: dB."""
    return raw / 8


def cut_zdr_threshold(raw: Any) -> Any:
    """Unit: dB."""
    return raw / 8


def cut_phase_threshold(raw: Any) -> Any:
    """Unit: dB."""
    return raw / 8


def cut_correlation_threshold(raw: Any) -> Any:
    """Unit: dB."""
    return raw / 8


def cut_edge_1(raw: Any) -> Any:
    """Unit: degree."""
    return raw * 180 / 32768


def cut_edge_2(raw: Any) -> Any:
    """Unit: degree."""
    return raw * 180 / 32768


def cut_elevation_correction(raw: Any) -> Any:
    """Unit: degree."""
    return raw * 180 / 32768 - choose(raw > 32768, 360, 0)


def cut_edge_3(raw: Any) -> Any:
    """Unit: degree."""
    return raw * 180 / 32768


def pattern_velocity_step(raw: Any) -> Any:
    """Unit: m/s."""
    return raw / 4


def volume_block_latitude(raw: Any) -> Any:
    """Unit: degree."""
    return choose(abs(raw) > 360, raw / 1000, raw)


def volume_block_longitude(raw: Any) -> Any:
    """Unit: degree."""
    return choose(abs(raw) > 360, raw / 1000, raw)


def volume_block_zdr_bias(raw: Any) -> Any:
    """Unit: dB."""
    return (raw - 418) / 32


def elevation_block_attenuation(raw: Any) -> Any:
    """Unit: dB/km."""
    return raw / 1000


def radial_block_unambiguous_range(raw: Any) -> Any:
    """Unit: km."""
    return raw / 10


def radial_block_nyquist(raw: Any) -> Any:
    """Unit: m/s."""
    return raw / 100


def moment_overlay_threshold(raw: Any) -> Any:
    """Unit: dB."""
    return raw / 10


def moment_snr_threshold(raw: Any) -> Any:
    """Unit: dB."""
    return raw / 8


MOMENT_GATES_TYPES: dict[Any, np.dtype[Any]] = {1: np.dtype(">u1"), 2: np.dtype(">u2")}


MOMENT_GATES_SPECIAL = {0: "below_threshold", 1: "range_folded"}


def moment_gates(raw: Any, offset: Any, scale: Any) -> Any:
    return (raw - offset) / scale


def moment_gates_in_place(raw: Any, offset: Any, scale: Any) -> Any:
    """Overwrites `raw`, an array of floats."""
    raw -= offset
    raw /= scale
    return raw


def clutter_moment_overlay_threshold(raw: Any) -> Any:
    """Unit: dB."""
    return raw / 10


def clutter_moment_snr_threshold(raw: Any) -> Any:
    """Unit: dB."""
    return raw / 8


CLUTTER_MOMENT_GATES_TYPES: dict[Any, np.dtype[Any]] = {1: np.dtype(">u1"), 2: np.dtype(">u2")}


CLUTTER_MOMENT_GATES_SPECIAL = {
    0: "not_filtered",
    1: "point_filtered",
    2: "dual_pol_filtered",
    3: "reserved",
    4: "reserved",
    5: "reserved",
    6: "reserved",
    7: "reserved",
}


def clutter_moment_gates(raw: Any, offset: Any, scale: Any) -> Any:
    """Unit: dB."""
    return (raw - offset) / scale


def clutter_moment_gates_in_place(raw: Any, offset: Any, scale: Any) -> Any:
    """Overwrites `raw`, an array of floats."""
    raw -= offset
    raw /= scale
    return raw


def float_moment_overlay_threshold(raw: Any) -> Any:
    """Unit: dB."""
    return raw / 10


def float_moment_snr_threshold(raw: Any) -> Any:
    """Unit: dB."""
    return raw / 8


FLOAT_MOMENT_GATES_TYPES: dict[Any, np.dtype[Any]] = {4: np.dtype(">f4")}


def radial_azimuth_spacing(raw: Any) -> Any:
    """Unit: degree."""
    return raw / 2


def radial_azimuth_indexing(raw: Any) -> Any:
    """Unit: degree."""
    return raw / 100


BZIP2_BLOCKS_CONTENT_TYPES: dict[Any, np.dtype[Any]] = {1: np.dtype(">u1")}


ZLIB_BLOCKS_CONTENT_TYPES: dict[Any, np.dtype[Any]] = {1: np.dtype(">u1")}


UNPACKED_BLOCKS_CONTENT_TYPES: dict[Any, np.dtype[Any]] = {1: np.dtype(">u1")}


def compressed_radial_azimuth_spacing(raw: Any) -> Any:
    """Unit: degree."""
    return raw / 2


def compressed_radial_azimuth_indexing(raw: Any) -> Any:
    """Unit: degree."""
    return raw / 100


COMPRESSED_RADIAL_POINTERS_TYPES: dict[Any, np.dtype[Any]] = {4: np.dtype(">u4")}


_FACTS: dict[tuple[str, str], dict[str, Any]] = {}
_FACTS["VolumeHeader", "day"] = {"unset": (0,)}
_FACTS["LegacyRadial", "day"] = {"unset": (0,)}
_FACTS["LegacyRadial", "unambiguous_range"] = {
    "unset": (0,),
    "formula": legacy_radial_unambiguous_range,
}
_FACTS["LegacyRadial", "azimuth"] = {"formula": legacy_radial_azimuth}
_FACTS["LegacyRadial", "elevation"] = {"formula": legacy_radial_elevation}
_FACTS["LegacyRadial", "velocity_step"] = {"unset": (0,), "formula": legacy_radial_velocity_step}
_FACTS["LegacyRadial", "playback_pointers"] = {"types": {"big": [">u2"]}, "is_compound": True}
_FACTS["LegacyRadial", "nyquist"] = {"unset": (0,), "formula": legacy_radial_nyquist}
_FACTS["LegacyRadial", "attenuation"] = {"formula": legacy_radial_attenuation}
_FACTS["LegacyRadial", "overlay_threshold"] = {"formula": legacy_radial_overlay_threshold}
_FACTS["LegacyRadial", "before_reflectivity"] = {"is_compound": True}
_FACTS["LegacyRadial", "reflectivity"] = {
    "special": {0: "below_threshold", 1: "range_folded"},
    "types": {"big": [">u1"]},
    "unit": "dBZ",
    "is_compound": True,
    "formula": legacy_radial_reflectivity_in_place,
}
_FACTS["LegacyRadial", "before_velocity"] = {"is_compound": True}
_FACTS["LegacyRadial", "velocity"] = {
    "special": {0: "below_threshold", 1: "range_folded"},
    "types": {"big": [">u1"]},
    "unit": "m/s",
    "is_compound": True,
    "inputs": ("velocity_step",),
    "formula": legacy_radial_velocity_in_place,
}
_FACTS["LegacyRadial", "before_width"] = {"is_compound": True}
_FACTS["LegacyRadial", "width"] = {
    "special": {0: "below_threshold", 1: "range_folded"},
    "types": {"big": [">u1"]},
    "unit": "m/s",
    "is_compound": True,
    "formula": legacy_radial_width_in_place,
}
_FACTS["LegacyRadial", "padding"] = {"is_compound": True}
_FACTS["Status", "correction_h"] = {"formula": status_correction_h}
_FACTS["Status", "build"] = {"unset": (0,), "formula": status_build}
_FACTS["Status", "correction_v"] = {"formula": status_correction_v}
_FACTS["Status", "alarms"] = {"types": {"big": [">u2"]}, "is_compound": True}
_FACTS["Status", "padding"] = {"is_compound": True}
_FACTS["ConsoleMessage", "words"] = {"is_compound": True}
_FACTS["ConsoleMessage", "padding"] = {"is_compound": True}
_FACTS["Cut", "elevation"] = {"formula": cut_elevation}
_FACTS["Cut", "waveform"] = {"unset": (0,)}
_FACTS["Cut", "azimuth_rate"] = {"formula": cut_azimuth_rate}
_FACTS["Cut", "reflectivity_threshold"] = {"formula": cut_reflectivity_threshold}
_FACTS["Cut", "velocity_threshold"] = {"formula": cut_velocity_threshold}
_FACTS["Cut", "width_threshold"] = {"formula": cut_width_threshold}
_FACTS["Cut", "zdr_threshold"] = {"formula": cut_zdr_threshold}
_FACTS["Cut", "phase_threshold"] = {"formula": cut_phase_threshold}
_FACTS["Cut", "correlation_threshold"] = {"formula": cut_correlation_threshold}
_FACTS["Cut", "edge_1"] = {"formula": cut_edge_1}
_FACTS["Cut", "edge_2"] = {"formula": cut_edge_2}
_FACTS["Cut", "elevation_correction"] = {"formula": cut_elevation_correction}
_FACTS["Cut", "edge_3"] = {"formula": cut_edge_3}
_FACTS["Pattern", "pattern_type"] = {"unset": (0,)}
_FACTS["Pattern", "velocity_step"] = {"unset": (0,), "formula": pattern_velocity_step}
_FACTS["Pattern", "pulse"] = {"unset": (0,)}
_FACTS["Pattern", "cuts"] = {"is_compound": True}
_FACTS["Pattern", "padding"] = {"is_compound": True}
_FACTS["Adaptation", "frequency"] = {"unset": (0,)}
_FACTS["Adaptation", "beam_width"] = {"unset": (0,)}
_FACTS["Adaptation", "antenna_gain"] = {"unset": (0,)}
_FACTS["Adaptation", "short_pulse"] = {"unset": (0,)}
_FACTS["Adaptation", "long_pulse"] = {"unset": (0,)}
_FACTS["Adaptation", "settings_4"] = {"is_compound": True}
_FACTS["SizedMessage", "content"] = {"is_compound": True}
_FACTS["VolumeBlock", "latitude"] = {"formula": volume_block_latitude}
_FACTS["VolumeBlock", "longitude"] = {"formula": volume_block_longitude}
_FACTS["VolumeBlock", "zdr_bias"] = {"unset": (0,), "formula": volume_block_zdr_bias}
_FACTS["VolumeBlock", "extra"] = {"is_compound": True}
_FACTS["ElevationBlock", "attenuation"] = {"formula": elevation_block_attenuation}
_FACTS["ElevationBlock", "extra"] = {"is_compound": True}
_FACTS["RadialBlock", "unambiguous_range"] = {
    "unset": (0,),
    "formula": radial_block_unambiguous_range,
}
_FACTS["RadialBlock", "nyquist"] = {"unset": (0,), "formula": radial_block_nyquist}
_FACTS["RadialBlock", "extra"] = {"is_compound": True}
_FACTS["Moment", "overlay_threshold"] = {"formula": moment_overlay_threshold}
_FACTS["Moment", "snr_threshold"] = {"formula": moment_snr_threshold}
_FACTS["Moment", "gates"] = {
    "special": {0: "below_threshold", 1: "range_folded"},
    "types": {"big": [">u1", ">u2"]},
    "divisors": ("scale",),
    "is_compound": True,
    "inputs": ("offset", "scale"),
    "formula": moment_gates_in_place,
}
_FACTS["ClutterMoment", "overlay_threshold"] = {"formula": clutter_moment_overlay_threshold}
_FACTS["ClutterMoment", "snr_threshold"] = {"formula": clutter_moment_snr_threshold}
_FACTS["ClutterMoment", "gates"] = {
    "special": {
        0: "not_filtered",
        1: "point_filtered",
        2: "dual_pol_filtered",
        3: "reserved",
        4: "reserved",
        5: "reserved",
        6: "reserved",
        7: "reserved",
    },
    "types": {"big": [">u1", ">u2"]},
    "unit": "dB",
    "divisors": ("scale",),
    "is_compound": True,
    "inputs": ("offset", "scale"),
    "formula": clutter_moment_gates_in_place,
}
_FACTS["FloatMoment", "overlay_threshold"] = {"formula": float_moment_overlay_threshold}
_FACTS["FloatMoment", "snr_threshold"] = {"formula": float_moment_snr_threshold}
_FACTS["FloatMoment", "gates"] = {"types": {"big": [">f4"]}, "is_compound": True}
_FACTS["OtherBlock", "content"] = {"is_compound": True}
_FACTS["Slot", "block"] = {"is_compound": True}
_FACTS["Radial", "day"] = {"unset": (0,)}
_FACTS["Radial", "azimuth_spacing"] = {"unset": (0,), "formula": radial_azimuth_spacing}
_FACTS["Radial", "azimuth_indexing"] = {"formula": radial_azimuth_indexing}
_FACTS["Radial", "slots"] = {"is_compound": True}
_FACTS["Radial", "gap"] = {"is_compound": True}
_FACTS["Bzip2Blocks", "content"] = {
    "types": {"big": [">u1"]},
    "is_packed": True,
    "is_compound": True,
}
_FACTS["ZlibBlocks", "content"] = {
    "types": {"big": [">u1"]},
    "is_packed": True,
    "is_compound": True,
}
_FACTS["UnpackedBlocks", "content"] = {"types": {"big": [">u1"]}, "is_compound": True}
_FACTS["UnpackedBlocks", "padding"] = {"is_compound": True}
_FACTS["CompressedRadial", "day"] = {"unset": (0,)}
_FACTS["CompressedRadial", "azimuth_spacing"] = {
    "unset": (0,),
    "formula": compressed_radial_azimuth_spacing,
}
_FACTS["CompressedRadial", "azimuth_indexing"] = {"formula": compressed_radial_azimuth_indexing}
_FACTS["CompressedRadial", "pointers"] = {
    "types": {"big": [">u4"]},
    "unit": "byte",
    "is_compound": True,
}
_FACTS["CompressedRadial", "unused"] = {"is_compound": True}
_FACTS["CompressedRadial", "blocks"] = {"is_compound": True}
_FACTS["LongMessage", "content"] = {"is_compound": True}
_FACTS["OtherMessage", "content"] = {"is_compound": True}
_FACTS["RecordContent", "messages"] = {"is_compound": True}
_FACTS["CompressedRecord", "content"] = {"is_packed": True, "is_compound": True}
_FACTS["Archive", "header"] = {"is_compound": True}
_FACTS["Archive", "records"] = {"is_compound": True}
_FACTS["PlainArchive", "header"] = {"is_compound": True}
_FACTS["PlainArchive", "messages"] = {"is_compound": True}
_FACTS["Chunk", "records"] = {"is_compound": True}
_FACTS["PlainChunk", "messages"] = {"is_compound": True}
_OUTSIDE_BULK = ("Archive", "PlainArchive", "Chunk", "PlainChunk", "VolumeHeader")
_PACKED = ("RecordContent",)
