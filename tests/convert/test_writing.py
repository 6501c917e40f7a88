"""What each target is given, and what is reported."""

from dataclasses import replace

import made_volumes as made
import numpy as np
import pytest
from made_volumes import COMPLETE, ArrayField, assert_same_gates, codes, errors, rules, through
from storms import sample_path

import radarcodec as rc
from radarcodec.formats import odim
from radarcodec.runtime.quantities import spelling
from radarcodec_generated.cfradial1.schema import SCHEMA as CFRADIAL
from radarcodec_generated.odim.schema import SCHEMA as ODIM
from radarcodec_generated.quantities import QUANTITIES, UNIT_SPELLINGS

NCAS = {
    **COMPLETE["cfradial1"],
    **dict.fromkeys(["creator_name", "project", "project_principal_investigator"], "given"),
    **dict.fromkeys(["licence", "acknowledgement", "platform", "location_keywords"], "given"),
    **{f"instrument_{name}": "1" for name in ("manufacturer", "model", "serial_number")},
    "source": "A radar for tests",
    "instrument_software": "x",
    "instrument_software_version": "1.10",
    "instrument_pid": "N/A",
    **dict.fromkeys(["creator_email", "project_principal_investigator_email"], "a@example.org"),
    **dict.fromkeys(["creator_url", "project_principal_investigator_url"], "https://example.org"),
    "processing_software_url": "https://example.org",
    "product_version": "v1.0.0",
    "processing_level": 1,
    "deployment_mode": "land",
}


def only(document, name="DBZH"):
    fields = document.volume().sweeps[0].fields
    return fields["DZ" if document.format == "uf" else name]


def test_the_table_agrees_with_the_standards():
    for key, row in QUANTITIES.items():
        assert (key in ODIM.enums["quantity"].terms) == (row.odim is not None)
        terms = [
            ODIM.term("quantity", key, "2.4"),
            CFRADIAL.term("standard_name", row.standard_name, "1.5"),
        ]
        assert terms[1] or row.standard_name is None
        for term in filter(None, terms):
            assert not (term.unit and row.units) or spelling(term.unit) in UNIT_SPELLINGS[row.units]


@pytest.mark.parametrize("format", ["odim", "cfradial1", "cfradial2"])
def test_codes_and_reasons_carry_over(format, tmp_path):
    source = rc.open(sample_path("wsr98d"))
    field = source.volume().sweeps[0].fields["ZDR"]
    field.raw[3, :5] = 2
    document, _ = through(source.volume(), tmp_path, format, sweeps=[0], fields=["ZDR"])
    written = only(document, "ZDR")
    assert np.array_equal(written.raw, field.raw)
    assert (written.packing.gain, written.packing.offset) == (1 / 16, -130 / 16)
    for reason in ("below_threshold", "not_scanned"):
        assert np.array_equal(written.missing()[reason], field.missing()[reason])
        assert field.missing()[reason].any()


def test_odim_gets_its_bytes_back_from_cfradial(tmp_path):
    between = through(made.volume(), tmp_path, "cfradial1")[0]
    variable = between.root.fields["DBZH"]
    assert variable.flag_meanings == ["below_threshold", "not_scanned"]
    assert variable.flag_values.tolist() == [0, 255]
    layer = through(between.volume(), tmp_path, "odim")[0].root.datasets[0].layers[0]
    assert layer.data.raw.dtype == np.uint8 and np.array_equal(layer.data.raw, codes())
    assert (layer.what.undetect, layer.what.nodata) == (0, 255)


@pytest.mark.parametrize("format", ["wsr98d", "uf"])
def test_a_binary_format_keeps_its_own_codes_and_headers(format, tmp_path):
    source = rc.open(sample_path(format)).volume()
    document, findings = through(source, tmp_path, format, sweeps=[1], strict=True)
    assert findings == []
    (written,), wanted = document.volume().sweeps, source.sweeps[1]
    assert all(np.array_equal(written.fields[k].raw, f.raw) for k, f in wanted.fields.items())
    assert document.volume().metadata == source.metadata
    np.testing.assert_equal(written.metadata | {"sweep_number": 1}, wanted.metadata)


@pytest.mark.parametrize(("format", "reason"), [("odim", "range_folded"), ("uf", "not_scanned")])
def test_a_reason_that_the_target_lacks_is_reported(format, reason, tmp_path):
    field = ArrayField(codes(), special={"missing": (0,), reason: (255,)})
    document, findings = through(made.volume(made.sweep({"DBZH": field})), tmp_path, format)
    assert any(f.rule == "dropped" and reason in f.message for f in findings)
    assert np.array_equal(only(document).values(), field.values(), equal_nan=True)


@pytest.mark.parametrize("format", ["odim", "cfradial1", "cfradial2", "wsr98d", "uf"])
def test_no_value_is_taken_for_a_special_code(format, tmp_path):
    every = np.arange(-128, 128).astype(np.int8).reshape(16, 16)
    short = ArrayField(every[:, :3].copy(), "TH", special={})
    source = made.volume(made.sweep({"DBZH": ArrayField(every, special={}), "TH": short}))
    assert_same_gates(through(source, tmp_path, format)[0].volume(), source)


def test_a_scale_that_varies_by_ray_keeps_its_values(tmp_path):
    source = rc.open(sample_path("wsr98d"))
    source.root.radials[50].moments[0].scale = 4
    document, _ = through(source.volume(), tmp_path, "odim", sweeps=[0], fields=["DBZH"])
    assert np.array_equal(only(document).values(), only(source).values(), equal_nan=True)
    assert only(document).missing()["below_threshold"].sum() == (only(source).raw == 0).sum()


def test_values_beyond_the_target_are_dropped_and_not_clipped(tmp_path):
    values = np.ones((12, 2), np.float32)
    values[3] = 1e6, np.inf
    field = ArrayField(values, gain=1, offset=0, special={})
    document, findings = through(made.volume(made.sweep({"DBZH": field})), tmp_path, "uf")
    assert np.isnan(only(document).values()[3]).all()
    assert any(finding.message.startswith("2 gates hold values beyond") for finding in findings)


def test_odim_rays_start_at_north_once(tmp_path):
    source = made.volume(made.sweep(azimuth=(100 + 30 * np.arange(14)) % 360))
    document, findings = through(source, tmp_path, "odim", metadata=COMPLETE["odim"])
    scan = document.root.datasets[0]
    assert scan.how.startazA.tolist() == [355, *range(25, 355, 30)]
    assert scan.how.stopazA.tolist() == list(range(25, 360, 30))
    assert scan.where.a1gate == 3
    assert np.array_equal(scan.layers[0].data.raw, np.roll(codes(14)[:12], 3, axis=0))
    assert rules(findings) == {("reordered", "sweeps[0]"), ("dropped", "sweeps[0]")}
    assert "2 rays overlap earlier ones" in [finding.message for finding in findings]
    assert document.validate() == []


def test_odim_gaps_are_filled_with_nodata(tmp_path):
    source = made.volume(made.sweep(azimuth=np.delete(15 + 30 * np.arange(12), 4)))
    document, findings = through(source, tmp_path, "odim")
    assert document.volume().sweeps[0].azimuth.tolist() == list(range(15, 360, 30))
    assert (only(document).raw[4] == 255).all()
    assert rules(findings, "info") == {("padded", "sweeps[0]")}


@pytest.mark.parametrize(
    ("mode", "kind"), [("sector", "AZIM"), ("rhi", "ELEV"), ("pointing", "RAY")]
)
def test_other_scans_keep_their_order_in_odim(mode, kind, tmp_path):
    source = made.volume(made.sweep(azimuth=[10, 5, 0, 355], elevation=[4, 3, 2, 1], mode=mode))
    document, findings = through(source, tmp_path, "odim", metadata=COMPLETE["odim"], strict=True)
    assert (document.root.what.object, document.volume().sweeps[0].mode) == (kind, mode)
    assert np.array_equal(only(document).raw, codes(4))
    assert findings == [] and {finding.severity for finding in document.validate()} <= {"info"}


def test_older_odim_has_its_own_names_and_units(tmp_path):
    fields = {
        "VRADH": ArrayField(codes(), "VRADH", start=500),
        "DBZH": ArrayField(codes(), start=500),
    }
    source = made.volume(made.sweep(fields), frequency=5.6e9, pulse_width=8e-7)
    root = through(source, tmp_path, "odim", version="2.1", metadata={"RXbandwidth": 1.2})[0].root
    assert [layer.what.quantity for layer in root.datasets[0].layers] == ["DBZH", "VRAD"]
    assert (root.datasets[0].where.rstart, root.how.RXbandwidth) == (0.5, 1.2)
    assert (root.how.pulsewidth, root.how.wavelength) == pytest.approx((0.8, 5.3534), abs=1e-4)


def test_cfradial_sweeps_keep_their_own_gates(tmp_path):
    far = made.sweep({"DBZH": ArrayField(codes(12, 3), step=500)}, angle=1.5, after=20)
    source = made.volume(made.sweep(), far)
    document, _ = through(source, tmp_path, "cfradial1", container="classic")
    root = document.root
    assert (root.fields["DBZH"].dimensions, root.range.dimensions) == (
        ("n_points",),
        ("sweep", "range"),
    )
    assert root.ray_n_gates.raw.tolist() == [6] * 12 + [3] * 12
    assert document.to_bytes()[:4] == b"CDF\x01" and document.validate() == []
    assert_same_gates(document.volume(), source)


def test_cfradial_1_is_put_in_order_of_time_unless_asked(tmp_path):
    source = made.volume(made.sweep(angle=1, after=20), made.sweep(angle=2))
    for keep_order, angles in ((False, [2, 1]), (True, [1, 2])):
        document, findings = through(source, tmp_path, "cfradial1", keep_order=keep_order)
        assert document.root.fixed_angle.raw.tolist() == angles and document.validate() == []
        assert rules(findings) == {("misread" if keep_order else "reordered", "sweeps")}


@pytest.mark.parametrize(
    ("format", "count"), [("odim", 2), ("cfradial1", 2), ("cfradial2", 2), ("wsr98d", 1), ("uf", 1)]
)
def test_two_gate_lengths_are_never_resampled(format, count, tmp_path):
    source = made.volume(made.sweep({"VRADH": ArrayField(codes(12, 9), "VRADH", step=100)}))
    document, findings = through(source, tmp_path, format)
    assert len(document.volume().sweeps) == count
    assert (("split", "sweeps[0]") in rules(findings)) == (count == 2)
    assert_same_gates(document.volume(), source)


@pytest.mark.parametrize("format", ["odim", "cfradial1", "cfradial2", "wsr98d", "uf"])
def test_rays_keep_their_own_ranges(format, tmp_path):
    ranges = np.outer([100, 200] * 2, np.arange(6) + 0.5)
    field = ArrayField(codes(4), range=ranges)
    source = made.volume(made.sweep({"DBZH": field}, azimuth=[1, 2, 3, 4], mode="sector"))
    assert_same_gates(through(source, tmp_path, format)[0].volume(), source)


def test_uneven_gates_are_dropped_where_they_cannot_be_stated(tmp_path):
    uneven = ArrayField(codes(), "ZDR", range=100 * 2.0 ** np.arange(6))
    source = made.volume(made.sweep({"ZDR": uneven}))
    document, findings = through(source, tmp_path, "odim")
    assert list(document.volume().sweeps[0].fields) == ["DBZH"]
    assert rules(findings) == {("dropped", "ZDR")}
    with pytest.raises(rc.RadarCodecError, match=r"none of the fields.*unevenly"):
        through(source, tmp_path, "wsr98d", fields=["ZDR"])
    assert_same_gates(through(source, tmp_path, "cfradial1")[0].volume(), source)


def test_rounding_of_places_is_reported(tmp_path):
    time = made.START + np.arange(12) * np.timedelta64(1250, "ms")
    field = ArrayField(codes(), step=149.6)
    source = made.volume(made.sweep({"DBZH": field}, azimuth=np.arange(12) * 30.01, time=time))
    rounded = {
        path for rule, path in rules(through(source, tmp_path, "uf")[1]) if rule == "rounded"
    }
    assert rounded == {"azimuth", "time", "range"}


def test_long_uf_rays_take_several_records(tmp_path):
    fields = {name: ArrayField(codes(2, 12_000), name, step=10) for name in ("DBZH", "TH", "ZDR")}
    source = made.volume(made.sweep(fields))
    document, _ = through(source, tmp_path, "uf")
    assert len(document.root.blocks) == 4
    assert_same_gates(document.volume(), source)


def test_metadata_goes_where_the_target_has_a_place(tmp_path):
    sweeps = [
        made.sweep(after=20 * n, metadata={"r_calib_radar_constant_h": 68.0 + n, "prt": 1e-3})
        for n in range(2)
    ]
    sweeps[1].metadata["nyquist_velocity"] = np.arange(1.0, 13)
    source = made.volume(*sweeps, radar_beam_width_h=0.5, odim_RXlossH=2.5, operator="north")
    for format in ("cfradial1", "cfradial2"):
        between, findings = through(source, tmp_path, format)
        document, more = through(between.volume(), tmp_path, "odim")
        assert rules(findings + more) == {("uncertain", "r_calib_radar_constant_h")}
        first, second = (dataset.how for dataset in document.root.datasets)
        assert (first.radconstH, second.radconstH, first.beamwH, first.RXlossH) == (
            68,
            69,
            0.5,
            2.5,
        )
        assert first.highprf == pytest.approx(1000) and first.NI is None
        back = document.volume()
        assert back.metadata["operator"] == "north"
        assert back.sweeps[1].metadata["nyquist_velocity"].tolist() == list(range(1, 13))
    (dropped,) = (f for f in through(source, tmp_path, "uf")[1] if f.path == "metadata")
    assert "operator" in dropped.message and "beam_width" not in dropped.message


def test_legends_and_quality_fields_come_back(tmp_path):
    source = through(made.volume(), tmp_path, "odim")[0]
    scan = source.root.datasets[0]
    classes = odim.What(quantity="CLASS", nodata=255, undetect=254)
    scan.layers.append(odim.Layer(what=classes, data=codes() % 2, legend={"rain": 0, "hail": 1}))
    scan.layers[0].qualities.append(odim.Quality(how=odim.How(task="blockage"), data=codes()))
    between = through(source.volume(), tmp_path, "cfradial1")[0]
    assert between.root.fields["DBZH"].ancillary_variables == ["DBZH_quality1"]
    assert np.array_equal(only(between, "CLASS").values(), codes() % 2)
    first, second = through(between.volume(), tmp_path, "odim")[0].root.datasets[0].layers
    assert first.qualities[0].how.task == "blockage"
    assert np.array_equal(first.qualities[0].data.raw, codes())
    assert second.legend.raw.tolist() == [(b"rain", b"0"), (b"hail", b"1")]


def test_quantities_survive_other_names_and_units(tmp_path):
    fields = {
        "ZT": ArrayField(codes(), "TH"),
        "second z": ArrayField(codes(seed=1)),
        "phase": ArrayField(codes(), "PHIDP", gain=np.pi / 180, offset=0, units="rad"),
        "variance": ArrayField(codes(), "WRADH", units="m2/s2"),
    }
    for format in ("odim", "cfradial1"):
        document, findings = through(made.volume(made.sweep(fields)), tmp_path, format)
        written = list(document.volume().sweeps[0].fields.values())
        assert [field.quantity for field in written] == ["DBZH", "TH", "DBZH", "PHIDP", None]
        assert written[4].units == "m2/s2" and rules(findings) == {("changed", "variance")}
        np.testing.assert_allclose(written[3].values()[1], codes()[1])


@pytest.mark.parametrize("format", ["odim", "cfradial1", "cfradial2", "wsr98d", "uf"])
def test_what_is_missing_is_named_and_never_invented(format, tmp_path):
    field = ArrayField(codes(), special={"missing": (0,)})
    source = replace(made.volume(made.sweep({"DBZH": field})), latitude=None)
    document, findings = through(source, tmp_path, format)
    named = {finding.path for finding in findings if finding.rule == "missing"}
    assert document.volume().latitude is None
    assert "latitude" in named and named <= {"latitude", *COMPLETE[format]}
    with pytest.raises(rc.LossError, match="latitude") as refusal:
        rc.write(source, tmp_path / "refused", format, strict=True)
    assert refusal.value.findings == findings and not (tmp_path / "refused").exists()
    given = {key: COMPLETE[format].get(key, "12.5") for key in named}
    document, _ = through(source, tmp_path, format, metadata=given, strict=True)
    assert errors(document) == [] and document.volume().latitude == 12.5


def test_ncas_needs_its_metadata_and_its_name(tmp_path):
    lacking = {
        f.path for f in rc.write(made.volume(), tmp_path / "a.nc", "ncas") if f.rule == "missing"
    }
    assert lacking == NCAS.keys()
    with pytest.raises(rc.LossError, match="name is not"):
        rc.write(made.volume(), tmp_path / "a.nc", "ncas", metadata=NCAS, strict=True)
    path = tmp_path / "TEST_given_20240601_ppi_v1.0.0.nc"
    rc.write(made.volume(), path, "ncas", metadata=NCAS, strict=True)
    document = rc.open(path)
    assert "NCAS-Radar-1.0" in document.root.Conventions and errors(document) == []
    assert_same_gates(document.volume(), made.volume())


def test_a_misspelt_key_is_reported(tmp_path):
    (finding,) = (
        f
        for f in rc.write(made.volume(), tmp_path / "a.nc", metadata={"titel": "x"})
        if f.path == "titel"
    )
    assert finding.severity == "warning" and "'title'" in finding.message


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"format": "odmi"}, "did you mean 'odim'"),
        ({"format": None}, "does not say which format"),
        ({"version": "3"}, "no version '3'"),
        ({"container": "classic"}, "odim has no option 'container'"),
        ({"fields": ["DBZ"]}, "did you mean 'DBZH'"),
        ({"sweeps": [1]}, "one of 1 sweeps"),
        ({"metadata": {"latitude": "north"}}, "latitude: expected a number"),
        ({"metadata": {"antgainH": "high"}}, "expected a number"),
        ({"metadata": {"simulated": "maybe"}}, "true or false"),
        ({"metadata": {"ZDR:units": "dB"}}, "no such field"),
    ],
)
def test_wrong_arguments_write_nothing(options, message, tmp_path):
    with pytest.raises(rc.RadarCodecError, match=message):
        rc.write(made.volume(), tmp_path / "out", **{"format": "odim", **options})
    assert list(tmp_path.iterdir()) == []


def test_merging_joins_quantities_and_orders_cuts():
    def part(name, number, seed=0):
        one = made.sweep(angle=number, after=20 * number, metadata={"comment": name})
        return made.volume(replace(one, fields={name: ArrayField(codes(seed=seed), name)}))

    merged = rc.merge(
        [part("DBZH", 1), part("ZDR", 0), part("ZDR", 1), part("DBZH", 0), part("ZDR", 0)]
    )
    assert [(s.fixed_angle, sorted(s.fields)) for s in merged.sweeps] == [
        (0, ["DBZH", "ZDR"]),
        (1, ["DBZH", "ZDR"]),
    ]
    assert merged.sweeps[1].metadata == {"comment": "DBZH", "ZDR_comment": "ZDR"}
    assert len(rc.merge([part("ZDR", 0), part("ZDR", 0, seed=1)]).sweeps) == 2
    with pytest.raises(rc.RadarCodecError, match="different sites"):
        rc.merge([part("ZDR", 0), replace(part("DBZH", 0), latitude=10.0)])
