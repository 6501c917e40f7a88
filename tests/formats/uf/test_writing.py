"""Universal Format as we write it, judged by its words and by Py-ART and xradar."""

from dataclasses import replace
from datetime import UTC, date, datetime

import made_volumes as made
import numpy as np
import pytest
from made_volumes import ArrayField, codes, rules, through
from numpy.testing import assert_allclose

NO_TIMES = np.full(12, "NaT", "M8[us]")


def field(quantity, gates=6, **more):
    return ArrayField(codes(12, gates, seed=len(quantity or "")), quantity, **more)


def sweep_of(fields, number=0, **more):
    return replace(made.sweep(angle=0.5 + number, after=20 * number, **more), fields=fields)


def written(tmp_path, *sweeps, **metadata):
    """The fields of the first ray by their codes, the document and the report."""
    document, findings = through(made.volume(*sweeps, **metadata), tmp_path, "uf")
    first = {f.name: f.body for f in document.root.blocks[0].records[0].fields}
    return first, document, findings


def warnings(findings, reader):
    return " ".join(f.message for f in findings if f.rule == "misread" and reader in f.message)


def with_pyart(tmp_path, **options):
    return pytest.importorskip("pyart").io.read_uf(str(tmp_path / "written"), **options)


def with_xradar(tmp_path):
    return pytest.importorskip("xradar").io.open_uf_datatree(str(tmp_path / "written"))


def test_each_field_gets_its_own_settings(tmp_path):
    metadata = {"prt": 1e-3, "n_samples": 64, "DBZH_prt": 3.1e-3, "DBZH_pulse_width": 4e-6}
    metadata["pulse_width"] = 1e-6
    fields = {"DBZH": field("DBZH"), "VRADH": field("VRADH")}
    first, _, findings = written(tmp_path, sweep_of(fields, metadata=metadata))
    assert [(f.prt, f.sample_depth, f.sample_count) for f in first.values()] == [
        (3100, 600, 64),
        (1000, 150, 64),
    ]
    assert ("rounded", "pulse_width") in rules(findings) and ("rounded", "prt") not in rules(
        findings
    )
    assert_allclose(with_pyart(tmp_path).instrument_parameters["prt"]["data"], 3.1e-3)
    assert "the prt of DZ" in warnings(findings, "Py-ART")


@pytest.mark.parametrize("quantity", ["VRADH", "VRADDH"])
@pytest.mark.parametrize("speed", [8.4, 13.3412, 0.75, 412.5])
def test_the_scale_holds_the_nyquist_velocity(quantity, speed, tmp_path):
    source = field(quantity, gain=1, offset=-128)
    sweep = sweep_of({"V": source}, metadata={"nyquist_velocity": speed})
    first, document, findings = written(tmp_path, sweep)
    (body,) = first.values()
    error = abs(body.specific.nyquist / body.scale - speed)
    assert error < 1e-4 and (("rounded", "nyquist_velocity") in rules(findings)) == (error > 1e-5)
    (back,) = document.volume().sweeps[0].fields.values()
    assert back.quantity == quantity
    assert np.array_equal(back.values(), source.values(), equal_nan=True)


@pytest.mark.parametrize(
    ("name", "quantity"),
    [("DZ", "DBZV"), ("ZH", "DBZV"), ("VR", "VRADV"), ("CD_FLAG", None), ("RH", None)],
)
def test_a_field_takes_no_code_that_a_reader_knows_as_something_else(name, quantity, tmp_path):
    first, document, _ = written(tmp_path, sweep_of({name: field(quantity)}))
    (code,) = first
    assert document.volume().sweeps[0].fields[code].quantity is None and code[0] != "V"
    assert not with_pyart(tmp_path).fields and code in with_xradar(tmp_path)["sweep_0"]


def test_one_name_for_two_quantities_gives_two_codes(tmp_path):
    sweeps = [sweep_of({"A": field(quantity)}, n) for n, quantity in enumerate(["DBZH", "ZDR"])]
    made.assert_same_gates(written(tmp_path, *sweeps)[1].volume(), made.volume(*sweeps))


@pytest.mark.parametrize("prefix", ["", "DBZH_"])
def test_a_second_prf_is_reported(prefix, tmp_path):
    metadata = {f"{prefix}prt": 1e-3, f"{prefix}prt_ratio": 0.75}
    assert ("dropped", "prt_ratio") in rules(written(tmp_path, made.sweep(metadata=metadata))[2])
    single = made.sweep(metadata={"prt": 1e-3, "prt_mode": "fixed"})
    assert not [f for f in written(tmp_path, single)[2] if "prt" in f.path + f.message]


@pytest.mark.parametrize(
    "layouts",
    [
        [{"DBZH": 6, "VRADH": 6}, {"VRADH": 6, "DBZH": 6}],
        [{"DBZH": 6}, {"VRADH": 6}],
        [{"DBZH": 3, "VRADH": 4}, {"DBZH": 9, "VRADH": 2}, {"VRADH": 11}],
    ],
)
def test_others_read_sweeps_whose_fields_differ(layouts, tmp_path):
    sweeps = [
        sweep_of({name: field(name, gates) for name, gates in layout.items()}, number)
        for number, layout in enumerate(layouts)
    ]
    written(tmp_path, *sweeps)
    radar, tree = with_pyart(tmp_path), with_xradar(tmp_path)
    names = {"DBZH": ("reflectivity", "DBTH"), "VRADH": ("velocity", "VRADH")}
    for number, sweep in enumerate(sweeps):
        for name, (in_pyart, in_xradar) in names.items():
            wanted = sweep.fields[name].values() if name in sweep.fields else np.empty((12, 0))
            theirs = radar.get_field(number, in_pyart).filled(np.nan)
            assert theirs.shape[1] == radar.ngates
            for found in (theirs, tree[f"sweep_{number}"][in_xradar].values):
                assert_allclose(found[:, : wanted.shape[1]], wanted, rtol=1e-6)
                assert np.isnan(found[:, wanted.shape[1] :]).all()


def test_rays_without_a_time_do_not_stop_py_art(tmp_path):
    _, document, findings = written(tmp_path, made.sweep(time=NO_TIMES))
    assert with_pyart(tmp_path).nrays == 12 and "1970" in warnings(findings, "Py-ART")
    assert np.isnat(document.volume().sweeps[0].time).all()
    time = made.sweep(after=100).time.copy()
    time[3] = "NaT"
    written(tmp_path, made.sweep(), made.sweep(time=time))
    assert with_pyart(tmp_path).time["data"][15] == 100


def test_what_others_misread_in_any_file_is_named(tmp_path):
    fields = {name: field(name) for name in ("DBZH", "CLASS")}
    findings = written(tmp_path, sweep_of(fields, metadata={"pulse_width": 2e-6}))[2]
    radar, theirs = with_pyart(tmp_path), with_xradar(tmp_path)["sweep_0"]
    assert radar.range["data"][0] == theirs["range"][0] == fields["DBZH"].range[0] + 125
    assert "half a gate" in warnings(findings, "Py-ART") and "half a gate" in warnings(
        findings, "xradar"
    )
    assert radar.instrument_parameters["pulse_width"]["data"][0] == pytest.approx(1e-6, rel=1e-2)
    assert "half the pulse width" in warnings(findings, "Py-ART")
    assert list(radar.fields) == ["reflectivity"] and "to read FH" in warnings(findings, "Py-ART")
    assert list(with_pyart(tmp_path, file_field_names=True).fields) == ["DZ", "FH"]
    assert "DBTH" in theirs and "calls DZ DBTH" in warnings(findings, "xradar")


def test_other_ranges_scales_and_modes_in_a_later_sweep_are_named(tmp_path):
    fine = field("DBZH", gain=1e-4, offset=0, step=100)
    first = made.sweep({"DBZH": field("DBZH", gain=10, offset=0)})
    findings = written(tmp_path, first, sweep_of({"DBZH": fine}, 1, mode="rhi"))[2]
    radar, said = with_pyart(tmp_path), warnings(findings, "Py-ART")
    assert np.diff(radar.range["data"])[0] == 250 and "ranges of the first" in said
    assert radar.get_field(1, "reflectivity").max() > 1 and "scales differ" in said
    assert radar.sweep_mode["data"][1] == b"azimuth_surveillance" and "mode of the first" in said


def test_files_that_others_cannot_read_are_named(tmp_path):
    findings = written(tmp_path, made.sweep(mode="vertical_pointing", angle=90))[2]
    with pytest.raises(UnboundLocalError):
        with_xradar(tmp_path)
    assert "vertical_pointing" in warnings(findings, "xradar")
    long = {name: field(name, 12_000, step=10) for name in ("DBZH", "TH", "ZDR")}
    findings = written(tmp_path, sweep_of(long))[2]
    with pytest.raises(IndexError):
        with_pyart(tmp_path)
    assert "one record" in warnings(findings, "Py-ART")


def test_a_file_has_the_day_of_its_writing(tmp_path):
    before = datetime.now(UTC).date()
    written(tmp_path, sweep_of({"DBZH": field("DBZH")}))
    # Words 38 to 40, after the count of the first block.
    year, month, day = np.frombuffer((tmp_path / "written").read_bytes(), ">i2", 3, 4 + 2 * 37)
    assert before <= date(2000 + year, month, day) <= datetime.now(UTC).date()
