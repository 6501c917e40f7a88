"""What WSR-98D's PRFs, moment types and times mean, and what its volume leaves behind."""

from dataclasses import replace

import numpy as np
import pytest
from corpus import corpus_file

import radarcodec as rc
from radarcodec.formats import wsr98d

START = 1_700_000_000
DBZ, V, ZC, VC = 2, 3, 32, 33


def made(kinds=(DBZ, V), phased=False, **cut):
    radial = wsr98d.ArrayRadial if phased else wsr98d.Radial
    if phased:
        root = wsr98d.PhasedArray(cuts=[wsr98d.ArrayCut(elevation=0.5, **cut)])
    else:
        root = wsr98d.BaseData(cuts=[wsr98d.Cut(elevation=0.5, **cut)])
    root.task.start_time = START
    for ray in range(6):
        moments = [wsr98d.Moment(data_type=k, gates=np.full(3, 66 + 2 * k, "u1")) for k in kinds]
        root.radials.append(radial(azimuth=60 * ray, seconds=START + ray, moments=moments))
    return root


def volume_of(root):
    return rc.open(rc.new(root).to_bytes()).volume()


def with_settings(**settings):
    volume = volume_of(made())
    return replace(volume, sweeps=[replace(volume.sweeps[0], metadata=settings)])


@pytest.fixture
def write(tmp_path):
    def write(volume, format="wsr98d", **options):
        findings = rc.write(volume, tmp_path / "out", format, **options)
        report = "\n".join(f"{f.rule} {f.path}: {f.message}" for f in findings)
        return rc.open((tmp_path / "out").read_bytes()), report

    return write


@pytest.mark.parametrize("phased", [False, True])
@pytest.mark.parametrize(
    ("wave_form", "dealiasing", "second", "expected"),
    [
        (5, 3, 900, {"prt_ratio": 0.75, "prt_mode": "dual"}),
        (5, 1, 800, {"prt_ratio": 2 / 3, "prt_mode": "dual"}),
        (5, 4, 0, {"prt_ratio": 0.8, "prt_mode": "dual"}),
        (6, 2, 800, {"prt_ratio": 2 / 3, "prt_mode": "staggered"}),
        (1, 1, 900, {}),
        (4, 1, 400, {"DBZH_prt": 1 / 400}),
    ],
)
def test_the_modes_say_what_the_second_prf_is(
    phased, wave_form, dealiasing, second, expected, write
):
    modes = {"wave_form": wave_form, "dealiasing_mode": dealiasing}
    volume = volume_of(made(phased=phased, prf_1=1200, prf_2=second, **modes))
    copy, report = write(volume)
    for own in (volume, copy.volume()):
        found = {key: value for key, value in own.sweeps[0].metadata.items() if "prt" in key}
        assert found == pytest.approx({"prt": 1 / 1200} | expected)
    cut = copy.root.cuts[0]
    assert (cut.wave_form, cut.dealiasing_mode, cut.prf_2) == (wave_form, dealiasing, second)
    assert "prt" not in report


@pytest.mark.parametrize(("prt", "ratio"), [(1 / 1200, 3 / 4), (1 / 900, 4 / 3)])
def test_dual_prf_is_written_with_the_high_one_first(prt, ratio, write):
    copy, report = write(with_settings(prt=prt, prt_ratio=ratio))
    cut = copy.root.cuts[0]
    assert (cut.prf_1, cut.prf_2, cut.wave_form, cut.dealiasing_mode) == (1200, 900, 5, 3)
    assert "wave_form" not in report


def test_settings_of_a_field_become_a_batch_or_are_reported(write):
    own = {"DBZH_prt": 1 / 400, "DBZH_n_samples": 8, "DBZH_nyquist_velocity": 10.0}
    copy, report = write(with_settings(prt=1 / 1200, n_samples=64, nyquist_velocity=30.0, **own))
    cut = copy.root.cuts[0]
    assert (cut.wave_form, cut.prf_2, cut.samples_2, cut.nyquist_speed) == (4, 400, 8, 30)
    assert "changed DBZH_nyquist_velocity" in report
    assert "DBZH_prt" not in report


def test_the_rounding_of_settings_is_reported(write):
    rough = {"pulse_width": 1.2345e-6, "n_samples": 30.4, "radar_antenna_gain_h": 44.444}
    report = write(with_settings(**rough))[1]
    assert all(f"rounded {key}" in report for key in rough)
    assert "rounded" not in write(with_settings(pulse_width=1e-6, n_samples=30))[1]


def test_no_field_takes_the_moment_type_of_another_quantity(write):
    volume = volume_of(made((DBZ, V, ZC, VC)))
    fields = volume.sweeps[0].fields
    fields["upright"], fields["unfolded"] = fields.pop("ZC"), fields.pop("VC")
    copy, report = write(volume, metadata={"upright:quantity": "DBZV"})
    stored = {moment.data_type: moment.gates[0] for moment in copy.root.radials[0].moments}
    assert stored == {kind: 66 + 2 * kind for kind in (DBZ, V, VC)}
    assert "dropped upright" in report


@pytest.mark.parametrize("phased", [False, True])
@pytest.mark.parametrize("seconds", [0, 2**31 - 1])
def test_a_placeholder_is_an_unknown_time_and_a_finding(phased, seconds, write):
    root = made(phased=phased)
    root.radials[2].seconds, root.task.start_time = seconds, 1
    document = rc.open(rc.new(root).to_bytes())
    volume = document.volume()
    assert np.flatnonzero(np.isnat(volume.sweeps[0].time)).tolist() == [2]
    assert "time_coverage_start" not in volume.metadata
    rules = {finding.rule for finding in document.validate()}
    assert {"radial.time.placeholder", "task.start_time.placeholder"} <= rules
    assert "unknown time: 1 rays" in write(volume, "cfradial2")[1]


def test_an_rhi_to_the_north_has_its_angle_there():
    root = made(azimuth=-999999)
    root.task.scan_type = wsr98d.ScanType.SINGLE_RHI
    for ray, radial in enumerate(root.radials):
        radial.azimuth = (359.8, 0.4)[ray % 2]
    assert volume_of(root).sweeps[0].fixed_angle == pytest.approx(0.1, abs=1e-4)


@pytest.mark.parametrize(
    ("edit", "words"),
    [
        (lambda root: setattr(root.cuts[0], "reserved", b"\1" * 72), "reserved bytes"),
        (lambda root: setattr(root.radials[3], "reserved_1", b"\0\1"), "reserved bytes"),
        (lambda root: setattr(root.radials[3].moments[1], "flags", 4), "reserved bytes"),
        (lambda root: setattr(root.radials[3], "noise_v", 7400), "noise levels"),
        (lambda root: root.cuts.append(wsr98d.Cut()), "cut blocks without radials"),
    ],
)
def test_what_the_volume_lacks_is_reported_only_if_it_is_there(edit, words, write):
    root = made()
    assert words not in write(volume_of(root))[1]
    edit(root)
    assert words in write(volume_of(root))[1]


def test_a_real_phased_array_leaves_its_beams_behind(write):
    path = corpus_file("wsr98d/Z_RADR_I_ZGZ01_20200820220246_O_DOR_DXK_CAR.bin.bz2")
    assert "the beam blocks" in write(rc.open(path).volume(), sweeps=[0], fields=["DBZH"])[1]
