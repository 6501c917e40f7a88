"""Each rule on a file that breaks it, and on one that nearly does. struct writes them."""
# ruff: noqa: E501  A case is a line.

import struct
from functools import partial

import numpy as np
import pytest
import tape_bytes
import wsr98d_bytes

import radarcodec as rc

TURN = np.arange(36) * 10.0


def patched(content, offset, code, *values):
    content = bytearray(content)
    struct.pack_into(code, content, offset, *values)
    return bytes(content)


def uf(mode, fixed, azimuths, elevations):
    record = tape_bytes.uf_record({b"DZ": [1]})
    code = {"ppi": 1, "rhi": 3, "vertical": 4}[mode]
    return b"".join(
        patched(
            record, 64, ">4h", round(azimuth * 64), round(elevation * 64), code, round(fixed * 64)
        )
        for azimuth, elevation in zip(azimuths, elevations, strict=True)
    )


def chill(mode, fixed, azimuths, elevations):
    def ray(azimuth, elevation):
        content = tape_bytes.ray(tape_bytes.gate_field(b"IP", [1, 2]), mode=int(mode == "rhi"))
        content = patched(content, 6, "<2h", *(round(a * 4096 / 360) for a in (azimuth, elevation)))
        return patched(content, 32, "<2h", *[round(fixed * 4096 / 360)] * 2)

    return b"".join(map(ray, azimuths, elevations))


def wsr98d(mode, fixed, azimuths, elevations):
    radials = [
        wsr98d_bytes.radial(azimuth=azimuth, elevation=elevation)
        for azimuth, elevation in zip(azimuths, elevations, strict=True)
    ]
    cut = wsr98d_bytes.cut(elevation=fixed, azimuth=fixed)
    return wsr98d_bytes.base_data(radials, [cut], scan_type=2 if mode == "rhi" else 0)


def said(content, rule):
    return [found for found in rc.open(content).validate() if found.rule == rule]


def check(rule, wrong, nearly, words):
    (finding,) = said(wrong, rule)
    assert finding.severity == "warning" and words in finding.message
    assert said(nearly, rule) == []


@pytest.mark.parametrize("make", [uf, chill, wsr98d])
@pytest.mark.parametrize(
    ("rule", "wrong", "nearly", "words"),
    [
        ("several_sweeps", ("ppi", 1, TURN * 3 % 360, 1 + TURN // 120), ("ppi", 1, TURN * 1.1 % 360, 1), "make 3 sweeps"),
        ("several_sweeps", ("rhi", 45, 45 + TURN // 180, TURN % 180 / 2), ("rhi", 45, 45, TURN / 4), "make 2 sweeps"),
        ("fixed_angle_rays", ("rhi", 45, 90, TURN / 4), ("rhi", 45, 45.8, TURN / 4), "45 degrees, but the azimuth of its rays is 90"),
        ("mode_rays", ("ppi", 45, 45, TURN / 4), ("ppi", 45, TURN, TURN / 4), "holds the elevation, but that moves through 82"),
    ],
)  # fmt: skip
def test_a_sweep_is_held_against_its_rays(make, rule, wrong, nearly, words):
    files = (make(*case[:2], *np.broadcast_arrays(*case[2:])) for case in (wrong, nearly))
    check(f"sweep.{rule}", *files, words)


@pytest.mark.parametrize(
    ("make", "mode", "rule"),
    [
        (uf, "ppi", "fixed_angle_rays"),
        (chill, "ppi", "fixed_angle_rays"),
        (uf, "vertical", "vertical_rays"),
    ],
)
def test_the_elevation_of_a_sweep_is_held_against_its_rays(make, mode, rule):
    check(f"sweep.{rule}", *(make(mode, 90, TURN, [e] * 36) for e in (45, 89.2)), "45")


UF = partial(patched, tape_bytes.uf_record({b"VR": [1]}))
FIELD = 100
CU = tape_bytes.uf_record({b"VR": []}, layout="no gates", code=b"CU")
CHILL = partial(patched, CU + tape_bytes.ray(tape_bytes.gate_field(b"IP", [1, 2])))
WSR = partial(patched, wsr98d_bytes.base_data())
CUT = 416
DUAL = partial(patched, WSR(CUT + 4, "<i", 5))
ARRAY = partial(patched, wsr98d_bytes.phased_array(384))
HEADERS = patched(wsr98d_bytes.base_data([]), 8, "<2i", 2, 1)
PRODUCT = partial(patched, HEADERS + wsr98d_bytes.block(128, (0, "i", 1), (44, "2i", 900, 990)))

# The rule, the file, where and how a value is stored, a wrong one and one nearly so, and what is said.
CASES = [
    ("mandatory_header.latitude_signs", UF, 38, ">h", -26, 0, "40 degrees, -26 minutes, 46 seconds"),
    ("mandatory_header.longitude_signs", UF, 44, ">h", 38, -32768, "-104 degrees, 38 minutes"),
    ("mandatory_header.altitude.impossible", UF, 48, ">h", -600, -400, "-600 m is physically impossible"),
    ("field_body.beam_width_h.impossible", UF, FIELD + 14, ">h", 200 * 64, -32768, "200 degree"),
    ("field_body.wavelength.impossible", UF, FIELD + 22, ">h", -64, 0, "-1 cm"),
    ("field_body.prt.impossible", UF, FIELD + 34, ">h", -1040, 0, "-1040 us"),
    ("velocity_words.nyquist.agrees", UF, FIELD + 38, ">h", 265, 7950, "2.65 m/s, but a PRT of 1040 us at a wavelength of 11 cm gives 26.44"),
    ("housekeeping.nyquist_velocity.agrees", CHILL, FIELD + 38, ">h", 1300, 2600, "25 m/s, but the CU record before it says 13 m/s"),
    ("housekeeping.gate_spacing.agrees", CHILL, FIELD + 8, ">h", 300, 146, "149.9 m, but the CU record before it says 300 m"),
    ("housekeeping.prt.agrees", CHILL, FIELD + 34, ">h", 800, 1000, "1040 us, but the CU record before it says 800 us"),
    ("housekeeping.hits.impossible", CHILL, len(CU) + 44, "<h", -5, 0, "-5 is physically impossible"),
    ("site.antenna_above_ground", WSR, 80, "<i", 30, 150, "30 m above sea level, but the ground is at 150 m"),
    ("base_data.nyquist_prf", WSR, CUT + 80, "<f", 13.4, 25, "cut 1 is 13.4 m/s, but its one PRF of 1000 Hz at 2800 MHz gives 26.77"),
    ("base_data.nyquist_prf", partial(patched, WSR(CUT + 12, "<f", 0)), CUT + 80, "<f", 2.7, 53.5, "2.7 m/s"),
    ("cut.prf_ratio", DUAL, CUT + 16, "<i", 2, 3, "as 3 to 2, but they are 1000 and 750 Hz"),
    ("task.start_time.agrees", WSR, 332, "<i", wsr98d_bytes.START - 8 * 3600, wsr98d_bytes.START - 300, "14:13:20Z, but the first radial is at 2023-11-14T22:13:21Z"),
    ("array_site.frequency.impossible", ARRAY, 88, "<f", -9.5, 0, "-9.5 GHz"),
    ("product.product_type", PRODUCT, 12, "<i", 2, 1, "1 here, but 2 in the generic header"),
    ("product_header.time_order", PRODUCT, len(HEADERS) + 48, "<i", 800, 900, "100 s before"),
]  # fmt: skip


@pytest.mark.parametrize(("rule", "file", "offset", "code", "wrong", "nearly", "words"), CASES)
def test_a_contradiction_is_a_warning_with_both_values(
    rule, file, offset, code, wrong, nearly, words
):
    check(rule, file(offset, code, wrong), file(offset, code, nearly), words)


def test_a_frequency_of_zero_is_no_contradiction():
    assert said(WSR(88, "<f", 0), "base_data.nyquist_prf") == []
