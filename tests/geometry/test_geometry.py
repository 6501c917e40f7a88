"""Geometry, against the standards' worked numbers, real files and PROJ."""

from dataclasses import replace

import numpy as np
import pyproj
import pytest
from corpus import corpus_file
from hypothesis import given
from hypothesis import strategies as st

import radarcodec as rc
from radarcodec import geometry

AIRCRAFT = "cfradial/cfrad.20220907_125306.750_to_20220907_125310.729_N42RF-TS_AIR.nc"
SPHERE = pyproj.Geod(a=6_374_000, b=6_374_000)


def scan(azimuth, elevation, site=(50.0, 10.0, 100.0), **metadata):
    sweep = rc.Sweep(
        mode="pointing",
        fixed_angle=0.0,
        azimuth=np.array(azimuth, float),
        elevation=np.array(elevation, float),
        time=np.zeros(len(azimuth), "datetime64[us]"),
        fields={},
        metadata=metadata,
    )
    return rc.Volume(latitude=site[0], longitude=site[1], altitude=site[2], sweeps=[sweep]), sweep


def apart(first, second):
    return np.abs((first - second + 180) % 360 - 180).max()


def test_the_chill_guides_worked_numbers():
    prt, wavelength = 1040e-6, 0.1099
    assert geometry.beam_height([45e3, 15e3], 14.5) == pytest.approx([11.4e3, 3.8e3], abs=50)
    assert geometry.unambiguous_range(prt=prt) == pytest.approx(156e3, abs=500)
    assert geometry.nyquist_velocity(wavelength=wavelength, prt=prt) == pytest.approx(26.42, 2e-4)
    product = geometry.range_velocity_product(wavelength=wavelength)
    assert product == pytest.approx(156e3 * 26.42, rel=1e-3)
    turned = geometry.azimuth_interval(scan_rate=[12, 24], n_samples=[80, 40], prt=prt)
    assert turned == pytest.approx([1, 1], abs=0.002)


def test_beam_height_meets_the_guides_rule_in_feet_and_miles():
    miles = np.array([10, 50, 100])
    feet = miles**2 / 2 + 5280 * miles * np.sin(np.radians(0.5))
    assert geometry.beam_height(miles * 1609.344, 0.5) / 0.3048 == pytest.approx(feet, rel=1e-3)


def test_the_radar_constant_inverts_the_radar_equation():
    wavelength, watts, pulse, gain, metres, dbz = 0.053, 250e3, 1e-6, 45, 60e3, 30
    # Probert-Jones, in SI units, with 3.5 dB lost on the way.
    received = np.pi**3 * 3e8 * watts * 10 ** (gain / 5) * np.radians(1) * np.radians(0.9) * pulse
    received *= 0.93 * 10 ** (dbz / 10) * 1e-18 / (1024 * np.log(2) * (wavelength * metres) ** 2)
    constant = geometry.radar_constant(
        wavelength=wavelength, peak_power=watts, pulse_width=pulse, antenna_gain=gain,
        beam_width_h=1, beam_width_v=0.9, radome_loss=0.25, transmit_loss=2, receive_loss=1,
    )  # fmt: skip
    power = 10 * np.log10(received * 1000) - 3.5
    found = geometry.reflectivity(power=power, range=[metres, 0], radar_constant=constant)
    assert found == pytest.approx([dbz, np.nan], abs=1e-9, nan_ok=True)


@pytest.mark.parametrize(
    "name", ["seatv-RHIVol-20251215-085918-2621", "sehem_scan_20200414T160000Z"]
)
def test_the_radar_constant_of_real_files(name):
    with rc.open(corpus_file(f"odim/{name}.h5")) as document:
        how = document.root.datasets[0].layers[0].how
        assert how.polmode == "simultaneous-dual"  # So each channel has half the power.
        constant = geometry.radar_constant(
            wavelength=how.get("wavelength", "m"), peak_power=how.get("nomTXpower", "W") / 2,
            pulse_width=how.get("pulsewidth", "s"), antenna_gain=how.antgainH,
            beam_width_h=how.beamwH, beam_width_v=how.beamwV,
            radome_loss=how.radomelossH, transmit_loss=how.TXlossH, receive_loss=how.RXlossH,
        )  # fmt: skip
        assert constant == pytest.approx(how.radconstH, abs=0.01)


def test_the_aircrafts_attitude_gives_its_stored_angles():
    with rc.open(corpus_file(AIRCRAFT)) as document:
        volume = document.volume()
        stored = volume.sweeps[0]
        sweep = replace(
            stored,
            azimuth=np.zeros(360),
            elevation=np.zeros(360),
            metadata=stored.metadata | {"georefs_applied": np.zeros(360)},
        )
        azimuth, elevation = geometry.ray_angles(volume, sweep)
        assert max(apart(azimuth, stored.azimuth), apart(elevation, stored.elevation)) < 1e-4
        assert apart(geometry.ray_angles(volume, sweep, corrections=False)[0], stored.azimuth) > 0.5


def test_the_aircraft_sees_the_sea_at_sea_level():
    with rc.open(corpus_file(AIRCRAFT)) as document:
        volume = document.volume()
        sweep = volume.sweeps[0]
        field = sweep.fields["DBZ_TOT"]
        gates = geometry.gate_positions(volume, sweep, field.range)
        down = np.flatnonzero(sweep.elevation < -45)
        strongest = np.nanargmax(np.where(field.range > 2000, field.values(), np.nan)[down], axis=1)
        assert abs(np.median(gates.altitude[down, strongest])) < 100
        flown = np.hypot(gates.x[-1, 0], gates.y[-1, 0])
        assert flown == pytest.approx(136.5 * 3.98, rel=0.1)


@pytest.mark.parametrize(
    ("axis", "directions"),
    [
        ("axis_z", ["ahead", "right", "up"]),
        ("axis_y", ["right", "up", "ahead"]),
        ("axis_y_prime", ["up", "right", "ahead"]),
        ("axis_x", ["up", "ahead", "right"]),
    ],
)
def test_table_7_1(axis, directions):
    angles = geometry.earth_angles(rotation=[0, 90, 0], tilt=[0, 0, 90], primary_axis=axis)
    found = [
        "up" if elevation == 90 else {(0, 0): "ahead", (90, 0): "right"}[azimuth, elevation]
        for azimuth, elevation in np.round(angles, 9).T
    ]
    assert found == directions


@given(st.lists(st.floats(-180, 180), min_size=5, max_size=5))
def test_every_axis_follows_the_matrix_of_section_7_5(degrees):
    (sa, st_, sh, sp, sr), (ca, ct, ch, cp, cr) = (f(np.radians(degrees)) for f in (np.sin, np.cos))
    matrix = [
        [ch * cr + sh * sp * sr, sh * cp, ch * sr - sh * sp * cr],
        [-sh * cr + ch * sp * sr, ch * cp, -sh * sr - ch * sp * cr],
        [-cp * sr, sp, cp * cr],
    ]
    beams = {
        "axis_z": [sa * ct, ca * ct, st_],
        "axis_y": [ca * ct, st_, sa * ct],
        "axis_y_prime": [sa * ct, st_, ca * ct],
        "axis_x": [st_, sa * ct, ca * ct],
    }
    attitude = dict(zip(["rotation", "tilt", "heading", "pitch", "roll"], degrees, strict=True))
    for axis, beam in beams.items():
        volume, sweep = scan([0], [0], platform_type="aircraft", primary_axis=axis, **attitude)
        gates = geometry.gate_positions(volume, sweep, [1000])
        found = np.ravel([gates.x, gates.y, gates.z])
        assert found == pytest.approx(1000 * np.dot(matrix, beam), abs=1e-6)


def test_an_axis_that_the_standard_does_not_define_is_refused():
    with pytest.raises(rc.RadarCodecError, match=r"section 7.*axis_z_prime"):
        geometry.earth_angles(rotation=0, tilt=0, primary_axis="axis_z_prime")


@pytest.mark.parametrize(
    ("metadata", "height"),
    [
        ({}, 588.3),
        ({"platform_type": "ship"}, 588.3),
        ({"instrument_type": "lidar"}, 0),
        ({"platform_type": "aircraft_nose"}, 0),
    ],
)
def test_only_radars_on_the_surface_bend(metadata, height):
    gates = geometry.gate_positions(*scan([90], [0], **metadata), [100e3])
    found = np.ravel([gates.x, gates.y, gates.z, gates.altitude])
    assert found == pytest.approx([100e3, 0, height, height + 100], abs=0.1)


@pytest.mark.parametrize("site", [(50, 10, 0), (-33, 179.9, 0), (89.9, -20, 0)])
def test_longitude_and_latitude_agree_with_proj(site):
    azimuth = np.arange(0, 360, 15.0)
    gates = geometry.gate_positions(*scan(azimuth, np.full(24, 60), site), [400e3])
    longitude, latitude, _ = SPHERE.fwd([site[1]] * 24, [site[0]] * 24, azimuth, [200e3] * 24)
    assert apart(gates.longitude[:, 0], longitude) < 1e-8
    assert gates.latitude[:, 0] == pytest.approx(latitude, abs=1e-8)


def test_a_moving_platform_carries_its_gates_along():
    longitude, latitude, _ = SPHERE.fwd(10, 50, 90, 3000)
    track = {"longitude": [10, longitude], "latitude": [50, latitude], "altitude": [100, 150]}
    ranges = [[1000], [2000]]
    gates = geometry.gate_positions(*scan([0, 0], [90, 90], platform_type="ship", **track), ranges)
    assert np.ravel([gates.x, gates.y, gates.z]) == pytest.approx(
        [0, 3000, 0, 0, 1000, 2050], abs=1e-6
    )
    assert gates.longitude[:, 0] == pytest.approx(track["longitude"])


def test_corrections_are_added_once():
    corrections = {"azimuth": 2, "elevation": 1, "range": 30, "latitude": 1, "pressure_altitude": 7}
    metadata = {f"{name}_correction": value for name, value in corrections.items()}
    volume, sweep = scan([359, 359], [89, 89], georefs_applied=[0, 1], **metadata)
    assert np.ravel(geometry.ray_angles(volume, sweep)).tolist() == [1, 359, 90, 89]
    gates = geometry.gate_positions(volume, sweep, [1000])
    assert (gates.altitude[0, 0], gates.latitude[0, 0]) == pytest.approx((1137, 51))
    plain = geometry.gate_positions(volume, sweep, [1000], corrections=False)
    assert plain.altitude[0, 0] == pytest.approx(1099.85, abs=0.01)


def test_without_a_site_only_relative_positions_exist():
    gates = geometry.gate_positions(*scan([0], [0], (None, None, None)), [500])
    assert (gates.y[0, 0], gates.z[0, 0]) == pytest.approx((500, 0.0147), abs=1e-4)
    for name in ("latitude", "longitude", "altitude"):
        with pytest.raises(rc.RadarCodecError, match="the volume has no"):
            getattr(gates, name)
