"""Each rule on a file that breaks it, and on one that nearly does. h5py writes them."""
# ruff: noqa: E501  A case is a line.

import sys

import numpy as np
import pytest
from tree_files import odim_scan

import radarcodec as rc
from radarcodec.runtime.tree import physical

START = 1717228800.0
TURN = np.arange(36) * 10.0
RAYS = {"dataset1/where/nrays": 36, "dataset1/data1/data": np.ones((36, 3), "u1")}
RHI = RAYS | {"what/object": "ELEV", "dataset1/what/product": "RHI"}
RHI |= {"dataset1/where/az_angle": 359.8, "dataset1/how/startelA": TURN / 4}
TIMED = RAYS | {"dataset1/how/startT": START + np.arange(36)}
PULSES = {"how/wavelength": 5.3, "how/highprf": 1000.0}
# On the equator of this sphere a degree is 100 km.
IMAGE = {"what/object": "IMAGE", "dataset1/what/product": "MAX", "where/xsize": 300}
IMAGE |= {"where/projdef": "+proj=eqc +R=5729578", "where/ysize": 400, "where/yscale": 500.0}
for corner, (east, north) in {"LL": (0, 0), "UL": (0, 2), "UR": (3, 2), "LR": (3, 0)}.items():
    IMAGE |= {f"where/{corner}_lon": float(east), f"where/{corner}_lat": float(north)}
PROFILE = {"what/object": "VP", "where/levels": 25, "where/minheight": 0.0}
PROFILE |= {"where/maxheight": 5000.0}

# The rule, the rest of the file, the item, a wrong value and one nearly so, and what is said.
CASES = [
    ("wavelength_frequency", {"how/frequency": 5.6e9}, "how/wavelength", 5.6, 5.0, "5.6 cm, but the frequency of 5.6 GHz means 5.353 cm"),
    ("wavelength_frequency", {"how/wavelength": 5.3}, "dataset1/how/frequency", 9.4e9, 5.6e9, "9.4 GHz"),
    ("antspeed_rpm", {"how/rpm": 3.0}, "how/antspeed", 3.0, -18.5, "18 degrees in a second, but antspeed is 3"),
    ("beam_widths", {"how/beamwH": 0.9, "how/beamwV": 1.2}, "how/beamwidth", 2.0, 1.3, "2 degrees, but beamwH is 0.9"),
    ("prf_order", {"how/highprf": 600.0}, "how/lowprf", 800.0, 600.0, "800 Hz, which is above the highprf of 600"),
    ("polarization_modes", {"how/poltype": "single"}, "how/polmode", "switched-dual", "single-V", "switched-dual"),
    ("pixel_size", IMAGE, "where/xscale", 1.0, 1005.0, "1 by 500 m, but the corners make it 1000 by 500 m"),
    ("pixel_size", IMAGE | {"where/xscale": 1000.0}, "where/UL_lat", 2.2, 2.005, "by 550 m"),
    ("several_sweeps", RAYS, "dataset1/how/startazA", TURN * 3 % 360, TURN * 1.1 % 360, "make 3 sweeps"),
    ("several_sweeps", RHI, "dataset1/how/startelA", TURN % 180 / 2, TURN / 2, "make 2 sweeps"),
    ("elangle_rays", RAYS, "dataset1/how/elangles", np.full(36, 2.0), np.full(36, 1.4), "0.5 degrees, but the elevation of the rays is 2"),
    ("az_angle_rays", RHI, "dataset1/how/startazA", np.full(36, 5.0), np.full(36, 0.3), "359.8 degrees, but the azimuth of the rays is 5"),
    ("ray_times", TIMED, "dataset1/what/endtime", "080020", "080032", "to 2024-06-01T08:00:35Z"),
    ("first_ray", TIMED, "dataset1/where/a1gate", 18, 35, "row 18 was measured first"),
    ("start_epochs", {}, "dataset1/how/startepochs", START - 3600, START + 1, "07:00:00Z, but startdate"),
    ("end_epochs", {}, "dataset1/how/endepochs", START + 100, START + 41, "08:01:40Z, but enddate"),
    ("nyquist_prf", PULSES | {"how/lowprf": 1000.0}, "how/NI", 26.5, 13.0, "26.5 m/s, but a PRF of 1000 Hz at a wavelength of 5.3 cm gives 13.25"),
    ("nyquist_prf", PULSES | {"how/lowprf": 800.0}, "how/NI", 3.0, 53.0, "gives 13.25"),
    ("profile_levels", PROFILE, "where/interval", 100.0, 208.0, "make 2500 m, but minheight and maxheight are 5000 m apart"),
    ("impossible", {}, "how/beamwH", -1.0, 0.01, "-1 degree is physically impossible"),
    ("impossible", {}, "how/rpm", 700.0, 500.0, "from -600 to 600 rpm"),
    ("impossible", {}, "where/height", -9999.0, -400.0, "-9999 m"),
]  # fmt: skip


def said(changes, rule):
    return [f for f in rc.open(odim_scan(changes)).validate() if f.rule == rule]


@pytest.mark.parametrize(("rule", "rest", "item", "wrong", "nearly", "words"), CASES)
def test_a_contradiction_is_a_warning_with_both_values(rule, rest, item, wrong, nearly, words):
    (finding,) = said(rest | {item: wrong}, rule)
    assert finding.severity == "warning" and words in finding.message
    assert said(rest | {item: nearly}, rule) == []


def test_corners_are_not_judged_without_pyproj(monkeypatch):
    physical._projection.cache_clear()
    monkeypatch.setitem(sys.modules, "pyproj", None)
    findings = rc.open(odim_scan(IMAGE | {"where/xscale": 1.0})).validate()
    assert not {"pixel_size", "unreadable"} & {finding.rule for finding in findings}


@pytest.mark.parametrize("projection", ["+proj=longlat +ellps=WGS84", "+proj=unheard_of"])
def test_corners_are_not_judged_in_a_projection_without_lengths(projection):
    assert said(IMAGE | {"where/xscale": 0.01, "where/projdef": projection}, "pixel_size") == []


def test_several_turns_are_not_reported_again_as_rows_out_of_order():
    assert said(RAYS | {"dataset1/how/startazA": TURN * 3 % 360}, "clockwise") == []
    assert said(RAYS | {"dataset1/how/startazA": TURN[::-1]}, "clockwise")
