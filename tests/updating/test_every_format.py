"""`doc.update` in every format that has sweeps: each edit arrives, and nothing else changes."""

import gzip
import re
import warnings
from functools import cache

import numpy as np
import pytest
import tape_bytes as tape
import wsr98d_bytes as wsr
from corpus import corpus_file, corpus_names
from every_file import FRAMINGS, KINDS
from format_names import READABLE
from storms import small_sample_of_all_fields as sample

import radarcodec as rc
from radarcodec._catalogue.listing import shipped
from radarcodec.adapters import Format, Gates, Tables
from radarcodec.formats.chill import tape_of

FORMATS = [name for name in READABLE if shipped(name).update and shipped(name).sample]
BINARY = ["wsr98d", "uf", "chill"]
SECOND = np.timedelta64(1, "s")


def unblocked(format, content):
    """A CHILL tape without its blocks, each of which holds many records."""
    if format != "chill":
        return content
    blocks = [block for block in rc.open(content).root.blocks if hasattr(block, "records")]
    return rc.new(tape_of([own for block in blocks for own in block.records], "bare")).to_bytes()


def faults(document):
    return {finding.rule for finding in document.validate() if finding.severity != "info"}


@cache
def faults_in(content, **options):
    return faults(rc.open(content, **options))


def updated(content, edit, **options):
    """The volume that was asked for, the new file, and the findings. No fault is added."""
    document = rc.open(content, **options)
    volume = next(document.volumes())
    volume = edit(volume) or volume
    findings = document.update(volume)
    changed = document.to_bytes()
    # A file without faults has gained none, and the old one need not be checked.
    if found := faults_in(changed, **options):
        assert found <= faults_in(content, **options)
    return volume, rc.open(changed, **options), findings


def assert_holds(found, wanted, step=1e-4):
    for name in ("latitude", "longitude", "altitude"):
        assert getattr(found, name) == pytest.approx(getattr(wanted, name), abs=1e-5)
    for one, other in zip(found.sweeps, wanted.sweeps, strict=True):
        assert np.abs((one.azimuth - other.azimuth + 180) % 360 - 180).max() < 0.05
        np.testing.assert_allclose(one.elevation, other.elevation, atol=0.05)
        assert np.abs(one.time - other.time).max() <= SECOND
        assert len(one.fields) == len(other.fields)
        for name, field in other.fields.items():
            own = one.fields[name if name in one.fields else field.quantity]
            np.testing.assert_allclose(own.values(), field.values(), atol=step)
            np.testing.assert_allclose(own.range, field.range, atol=1)


def each_sweep(**makers):
    def edit(volume):
        sweeps = [s.replace(**{k: make(s) for k, make in makers.items()}) for s in volume.sweeps]
        return volume.replace(sweeps=sweeps)

    return edit


def sweeps(*places):
    return lambda volume: volume.replace(sweeps=[volume.sweeps[place] for place in places])


def without(quantity):
    return each_sweep(
        fields=lambda s: {k: f for k, f in s.fields.items() if f.quantity != quantity}
    )


def velocity(make):
    def fields(sweep):
        old = sweep.fields["VRADH"]
        new = rc.Field.from_values(old.name, make(old.values()), range=old.range, quantity="VRADH")
        return {**sweep.fields, old.name: new}

    return each_sweep(fields=fields)


def with_width(volume):
    for sweep in volume.sweeps:
        model = sweep.fields["VRADH"]
        values = np.arange(np.prod(model.shape)).reshape(model.shape) % 40 / 4
        sweep.fields["WRADH"] = rc.Field.from_values("WRADH", values, range=model.range)


def with_another_sweep(volume):
    last = volume.sweeps[-1]
    new = last.replace(fixed_angle=11.25, elevation=11.25, time=last.time + 20 * SECOND)
    return volume.replace(sweeps=[*volume.sweeps, new])


@cache
def lacking_width(format):
    return updated(sample(format), without("WRADH"))[1].to_bytes()


# Each edit, and the last names of the paths in which a binary file may then differ.
EDITS = {
    "site": (
        lambda volume: volume.replace(latitude=-33.5, longitude=-70.25, altitude=523),
        "l(at|ong)itude.*|altitude|antenna_height",
    ),
    "azimuth": (each_sweep(azimuth=lambda s: s.azimuth + 1.40625), "azimuth"),
    "elevation": (
        each_sweep(elevation=lambda s: s.elevation + 1.40625),
        "(programmed_)?elevation|fixed_angle",
    ),
    # By as much as lies between the sweeps, so that each gets the times of the next.
    "time": (
        each_sweep(time=lambda s: s.time + 20 * SECOND),
        "seconds?|minute|start_time",
    ),
    "values": (velocity(lambda values: values * 0), "gates"),
    "dropped field": (without("ZDR"), None),
    "dropped sweep": (sweeps(0, 2), None),
    "dropped ends": (sweeps(1), None),
    "reordered sweeps": (sweeps(2, 0, 1), None),
    "added sweep": (with_another_sweep, None),
}


@pytest.mark.parametrize("format", FORMATS)
@pytest.mark.parametrize("kind", EDITS)
def test_an_edit_arrives_and_nothing_else_changes(format, kind):
    edit, allowed = EDITS[kind]
    if format == "cinrad" and kind in ("site", "dropped field"):
        pytest.skip("CINRAD has no position, and no ZDR to drop")
    wanted, after, _ = updated(sample(format), edit)
    assert_holds(after.volume(), wanted, 0.01)
    if allowed and format in BINARY:
        paths = [change.path for change in rc.diff(sample(format), after)]
        names = {re.sub(r"\[.*", "", path.rpartition(".")[2]) for path in paths}
        assert names and all(re.fullmatch(allowed, name) for name in names), names
    # IRIS fills whole records, and one small field frees none.
    if kind.startswith("dropped") and (format, kind) != ("iris", "dropped field"):
        assert len(after.to_bytes()) < len(sample(format))


@pytest.mark.parametrize("format", BINARY)
@pytest.mark.parametrize(
    ("there", "back"),
    [
        (sweeps(2, 0, 1), sweeps(1, 2, 0)),
        (with_another_sweep, sweeps(0, 1, 2)),
        (with_width, without("WRADH")),
        (each_sweep(fields=lambda s: dict(reversed(s.fields.items()))),) * 2,
    ],
)
def test_undoing_an_edit_gives_back_every_byte(format, there, back):
    content = lacking_width(format)
    between = updated(content, there)[1].to_bytes()
    assert between != content
    assert unblocked(format, updated(between, back)[1].to_bytes()) == unblocked(format, content)


@pytest.mark.parametrize("format", FORMATS)
def test_a_field_is_added(format):
    wanted, after, _ = updated(lacking_width(format), with_width)
    # The least width that IRIS can store is 0.01 m/s.
    # CINRAD's come in steps of 0.5 m/s.
    assert_holds(after.volume(), wanted, {"iris": 0.011, "cinrad": 0.25}.get(format, 1e-4))


@pytest.mark.parametrize("format", FORMATS)
def test_values_beyond_the_packing_get_another_or_are_refused(format):
    edit = velocity(lambda values: np.rint(values) * 30)
    if format in ("chill", "iris", "cinrad"):
        with pytest.raises(rc.RadarCodecError, match="only one packing"):
            updated(sample(format), edit)
        return
    wanted, after, _ = updated(sample(format), edit)
    assert_holds(after.volume(), wanted, 0.02)
    assert list(after.volume().sweeps[0].fields) == list(wanted.sweeps[0].fields)


# An IRIS file has one task, whose settings hold for all its sweeps.
# So do DORADE's descriptors, and CINRAD states no PRT.
@pytest.mark.parametrize("format", [f for f in FORMATS if f not in ("iris", "dorade", "cinrad")])
def test_a_setting_changes_in_its_own_sweep_alone(format):
    def edit(volume):
        volume.sweeps[1].metadata.update(nyquist_velocity=27.5, prt=1e-3, n_samples=32)

    wanted, after, _ = updated(sample(format), edit)
    for found, sweep in zip(after.volume().sweeps, wanted.sweeps, strict=True):
        for key in {"nyquist_velocity", "prt", "n_samples"} & sweep.metadata.keys():
            held = (after.volume().metadata | found.metadata)[key]
            # NEXRAD has the PRT only as a range, in steps of 100 m.
            is_coarse = (format, key) == ("nexrad", "prt")
            np.testing.assert_allclose(held, sweep.metadata[key], rtol=1e-3 if is_coarse else 1e-5)
    assert_holds(after.volume(), wanted, 0.11)


@pytest.mark.parametrize(("format", "key"), [("wsr98d", "DBZH"), ("uf", "DZ"), ("chill", "VE")])
def test_a_field_gets_a_setting_of_its_own(format, key):
    def edit(volume):
        volume.sweeps[0].metadata[f"{key}_prt"] = 3e-3

    _, after, findings = updated(sample(format), edit)
    found = after.volume().sweeps[0].metadata
    np.testing.assert_allclose(found.get(f"{key}_prt", found["prt"]), 3e-3, rtol=1e-5)
    assert not findings


@pytest.mark.parametrize("format", BINARY)
def test_sweeps_become_rhis_and_the_site_gets_a_name(format):
    def edit(volume):
        volume.metadata["site_name"] = "Hill"
        return each_sweep(
            mode=lambda s: "rhi",
            fixed_angle=lambda s: 90,
            azimuth=lambda s: 90,
            elevation=lambda s: np.arange(len(s.time)) * 1.40625,
        )(volume)

    _, after, findings = updated(sample(format), edit)
    assert {(s.mode, s.fixed_angle) for s in after.volume().sweeps} == {("rhi", 90)}
    assert after.volume().metadata["site_name"] == "Hill" and not findings


@pytest.mark.parametrize("format", FORMATS)
def test_a_second_update_keeps_what_followed_from_the_first(format, tmp_path):
    document = rc.open(sample(format))
    edit = each_sweep(
        elevation=lambda s: s.elevation + 1.40625, time=lambda s: s.time + 99 * SECOND
    )
    volume = edit(document.volume())
    document.update(volume)
    once = document.to_bytes()
    assert document.volume().sweeps[0].fixed_angle == pytest.approx(1.9, abs=0.05)
    document.update(volume)
    assert document.to_bytes() == once
    with warnings.catch_warnings(action="error"):
        document.save(tmp_path / "saved")
    volume.sweeps.pop()
    with pytest.warns(UserWarning, match="doc.update"):
        document.save(tmp_path / "saved")


@pytest.mark.parametrize("format", FORMATS)
def test_a_volume_keeps_its_values_when_the_file_moves_its_gates(format):
    document = rc.open(sample(format))
    volume = each_sweep(azimuth=lambda s: s.azimuth + 45)(sweeps(2, 1)(document.volume()))
    document.update(volume)
    values = rc.open(sample(format)).volume().sweeps[2].fields["VRADH"].values()
    np.testing.assert_array_equal(volume.sweeps[0].fields["VRADH"].values(), values)


@pytest.mark.parametrize("format", BINARY)
def test_what_cannot_be_held_is_reported_and_strictly_changes_nothing(format):
    document = rc.open(sample(format))
    root, volume = document.root, document.volume().replace(altitude=123.4)
    volume.metadata["references"] = "none"
    with pytest.raises(rc.LossError):
        document.update(volume, strict=True)
    assert document.to_bytes() == sample(format)
    found = {(finding.rule, finding.path) for finding in document.update(volume)}
    assert found == {("rounded", "altitude"), ("dropped", "metadata")}
    assert document.root is root and rc.new(root).volume().altitude == 123


@pytest.mark.parametrize("format", BINARY)
@pytest.mark.parametrize("source", ["path", "compressed", "new", "salvaged"])
def test_any_source_is_updated(format, source, tmp_path):
    content = unblocked(format, sample(format))
    (path := tmp_path / "file").write_bytes(content)
    if source == "salvaged":
        content = content[:9000] + b"\xff" * 3000 + content[12_000:-100]
    document = {
        "path": lambda: rc.open(path),
        "compressed": lambda: rc.open(gzip.compress(content)),
        "new": lambda: rc.new(rc.open(content).root),
        "salvaged": lambda: rc.open(content, salvage=True),
    }[source]()
    volume = sweeps(1, 0)(without("ZDR")(document.volume())).replace(altitude=7)
    volume.sweeps[0].fields["VRADH"].set_values(0)
    document.update(volume)
    assert_holds(rc.open(document.to_bytes(), salvage=True).volume(), volume)
    assert not np.any(document.volume().sweeps[0].fields["VRADH"].values())
    assert source != "salvaged" or b"\xff" * 2000 in document.to_bytes()


@pytest.mark.parametrize("format", FORMATS)
def test_values_that_cannot_reach_the_file_are_not_lost_silently(format, tmp_path):
    (path := tmp_path / "file").write_bytes(sample(format))
    dropped = "DBZH" if format == "cinrad" else "ZDR"
    for source in (path, sample(format)):
        document = rc.open(source)
        document.update(volume := without(dropped)(document.volume()))
        volume.sweeps[0].fields["VRADH"].set_values(0)
        with pytest.warns(UserWarning, match="doc.update"):
            document.save(tmp_path / "saved")
        document.update(volume)
        with warnings.catch_warnings(action="error"):
            document.save(tmp_path / "saved")
        assert not rc.open(tmp_path / "saved").volume().sweeps[0].fields["VRADH"].values().any()


@pytest.mark.parametrize("kind", [k for k in KINDS if k.rays and k.format in BINARY], ids=str)
def test_every_framing_and_layout(kind):
    def edit(volume):
        new = with_another_sweep(volume).sweeps[-1]
        return volume.replace(latitude=1.5, longitude=2, altitude=3, sweeps=[new, volume.sweeps[0]])

    wanted, after, _ = updated(kind.make(), edit)
    assert_holds(after.volume(), wanted)
    assert type(after.root) is type(rc.open(kind.make()).root)


def volumes_of(format, order=">", code=">I"):
    """The bytes of each of three volumes, whose rays differ in length."""
    parts = []
    for number in (1, 2, 3):
        gates = [[70, 80, 90], [70, 80]]
        if format == "wsr98d":
            moments = [wsr.moment(gates=own, scale=1 + at) for at, own in enumerate(gates)]
            radials = [wsr.radial([m], state=3 + at, number=at + 1) for at, m in enumerate(moments)]
            parts.append(wsr.base_data(radials))
        elif format == "uf":
            rays = [
                tape.uf_record({b"DZ": own}, volume=number, ray=at + 1, order=order)
                for at, own in enumerate(gates)
            ]
            parts.append(tape.framed(rays, code))
        else:
            rays = [tape.ray(tape.gate_field(b"IP", own), volume=number) for own in gates]
            header = tape.uf_record({}, code=b"CU", volume=number)
            parts.append(tape.framed([header + b"".join(rays)], code))
    return parts


@pytest.mark.parametrize(
    "layout",
    [("wsr98d",), ("chill",), ("uf",), *(("uf", "<", code) for code in FRAMINGS.values())],
    ids=str,
)
def test_one_volume_among_several(layout):
    first, _, last = parts = volumes_of(*layout)
    document = rc.open(b"".join(parts))
    volume = list(document.volumes())[1].replace(altitude=1500)
    (field,) = volume.sweeps[0].fields.values()
    field.set_values(wanted := field.values() + 1)
    values = np.array([[1, 2, 3], [4, 5, np.nan]])
    volume.sweeps[0].fields["WRADH"] = rc.Field.from_values("WRADH", values, range=field.range)
    document.update(volume)
    content = document.to_bytes()
    assert content.startswith(first) and content.endswith(last)
    found = list(rc.open(content).volumes())[1]
    assert found.altitude == 1500
    np.testing.assert_allclose(found.sweeps[0].fields[field.name].values(), wanted, rtol=1e-6)
    np.testing.assert_array_equal(found.sweeps[0].fields["WRADH"].values(), values)


def test_set_values_refuses_gates_that_a_ray_lacks():
    (field,) = next(rc.open(volumes_of("wsr98d")[0]).volumes()).sweeps[0].fields.values()
    with pytest.raises(rc.RadarCodecError, match="store no gates"):
        field.set_values(np.ones(field.shape))


@pytest.mark.parametrize("format", ["uf", "chill"])
def test_set_values_where_codes_are_not_linear(format):
    if format == "uf":
        # An even code marks a bad gate.
        document, options = rc.open(tape.uf_record({b"VR": [101, 200]}, flag=b"FL")), {}
        values, wanted = [[2.004, -3.01]], [[2.01, -3.01]]
    else:
        document = rc.open(tape.ray(tape.gate_field(b"IP", [1, 2])))
        options, values, wanted = {"calibration": np.arange(256) ** 2}, [[10, 99]], [[9, 100]]
    volume = document.volume(**options)
    next(iter(volume.sweeps[0].fields.values())).set_values(values)
    document.update(volume)
    (field,) = rc.open(document.to_bytes()).volume(**options).sweeps[0].fields.values()
    np.testing.assert_allclose(field.values(), wanted, rtol=1e-6)


def test_full_chill_blocks_make_room_for_a_field():
    rays = [tape.ray(tape.gate_field(b"VE", [9] * 1000), azimuth=n) for n in range(15)]
    wanted, after, _ = updated(tape.framed([b"".join(rays)], "<I"), with_width)
    assert_holds(after.volume(), wanted)
    assert max(block.length for block in after.root.blocks) <= 16_896


def test_a_short_housekeeping_keeps_the_settings_of_a_dropped_sweep():
    field = tape.gate_field(b"VE", [0, 192])
    rays = [tape.ray(field, length=48 if n == 1 else 13, sweep=n, elevation=n) for n in (1, 2)]
    wanted, after, _ = updated(b"".join(rays), sweeps(1))
    assert after.volume().sweeps[0].fields["VE"].values().tolist() == [[-25, 12.5]]
    assert after.volume().sweeps[0].fixed_angle == pytest.approx(wanted.sweeps[0].fixed_angle)


@pytest.mark.parametrize(
    ("layout", "long", "short"), [(1989, 48, 13), (1989, 48, 20), (1992, 49, 15)]
)
def test_a_chill_setting_does_not_carry_over_to_the_next_sweep(layout, long, short):
    field = tape.gate_field(b"VE", [128, 192])
    lengths = enumerate((long, short, short), 1)
    rays = [tape.ray(field, length=length, layout=layout, sweep=n) for n, length in lengths]
    _, after, _ = updated(
        b"".join(rays), lambda v: v.sweeps[1].metadata.update(nyquist_velocity=50)
    )
    found = after.volume().sweeps
    assert [sweep.metadata["nyquist_velocity"][0] for sweep in found] == [25, 50, 25]
    assert [sweep.fields["VE"].values()[0, 1] for sweep in found] == [12.5] * 3


def test_a_lag_that_goes_with_the_other_is_reported():
    both = tape.gate_field(b"R1", tape.upper_halves(1, 2, 3, 4), gates=1)
    edit = each_sweep(fields=lambda s: {k: f for k, f in s.fields.items() if k != "R1"})
    findings = updated(tape.ray(tape.gate_field(b"IP", [1]), both), edit)[2]
    assert ("dropped", "R2") in {(finding.rule, finding.path) for finding in findings}


@pytest.mark.parametrize("format", ["uf", "chill"])
def test_a_local_clock_stays_local(format):
    document = rc.open(sample(format))
    later = each_sweep(time=lambda s: s.time + 5 * SECOND)
    document.update(with_another_sweep(later(document.volume(utc_offset=8))))
    assert_holds(
        document.volume(), with_another_sweep(later(rc.open(sample(format)).volume())), 0.01
    )


def test_the_ground_stays_below_a_lowered_antenna():
    site = updated(wsr.base_data(), lambda volume: volume.replace(altitude=100))[1].root.site
    assert (site.antenna_height, site.ground_height) == (100, 70)


def test_the_cuts_of_a_phased_array_stay_interleaved():
    root = updated(wsr.phased_array(640), sweeps(1, 0))[1].root
    assert [(cut.index, cut.elevation) for cut in root.cuts] == [(1, 2.5), (2, 1.5)]
    found = [(radial.cut_number, radial.moments[0].gates[0]) for radial in root.radials]
    assert found == [(1, 71), (2, 70), (1, 73), (2, 72)]


def test_a_uf_ray_gains_a_record_for_a_field_that_does_not_fit():
    def edit(volume):
        ranges = 2075 + 150 * np.arange(20_000)
        field = rc.Field.from_values("ZDR", np.ones((2, 20_000)), range=ranges)
        volume.sweeps[0].fields["ZDR"] = field

    rays = [tape.uf_record({b"DZ": [1] * 20_000}, ray=n, azimuth=64 * n) for n in (1, 2)]
    wanted, after, _ = updated(tape.framed(rays, ">H"), edit)
    assert_holds(after.volume(), wanted)
    assert [block.records[0].mandatory.record_in_ray for block in after.root.blocks] == [1, 2, 1, 2]


def test_the_numbers_and_states_of_radials_follow():
    radials = updated(sample("wsr98d"), sweeps(1, 0))[1].root.radials
    assert [radial.sequence_number for radial in radials] == list(range(1, 49))
    assert [r.state for r in radials if r.state != 1] == [3, 2, 0, 4]
    headers = [b.records[0].mandatory for b in updated(sample("uf"), sweeps(2, 1))[1].root.blocks]
    assert [(h.record_number, h.ray_number) for h in headers] == [(n, n) for n in range(1, 49)]
    assert [h.sweep_number for h in headers] == [1] * 24 + [2] * 24


@pytest.mark.parametrize("format", ["wsr98d", "odim"])
def test_a_spec_that_extends_a_shipped_one_inherits_it(format, request):
    name = {"wsr98d": "vendor", "odim": "national"}[format]
    spec = request.path.parents[1] / "support" / "own_specs" / f"{name}.yaml"
    edit = EDITS["values"][0]
    wanted, after, _ = updated(sample(format), lambda v: edit(v).replace(altitude=5), spec=spec)
    assert_holds(after.volume(), wanted, 0.01)


OWN_SPEC = """
language: 1
kind: binary
name: rays
endian: big
root: file
blocks:
  file:
    fields:
      - {name: height, type: i16}
      - {name: rays, list: ray, size: rest, bulk: true}
  ray:
    fields:
      - {name: azimuth, type: u8}
      - {name: gates, array: u8, count: 2, value: raw / 2}
"""


def own_volume(document):
    tables = Tables(document)
    field = Gates(tables["ray"], "gates").of(slice(0, 2)).field("Z", first_range=5, gate_length=10)
    rays = {"azimuth": tables["ray"].values("azimuth"), "time": np.datetime64("2024-06-01", "us")}
    sweep = rc.Sweep(mode="sector", fixed_angle=1, elevation=1, fields={"Z": field}, **rays)
    return rc.Volume(latitude=0, longitude=0, altitude=tables.root.height, sweeps=[sweep])


def test_a_users_format_gets_values_for_free_and_the_rest_from_its_part(tmp_path):
    def update(document, changes):
        document.root.height = changes.site.get("altitude", document.root.height)

    (spec := tmp_path / "rays.yaml").write_text(OWN_SPEC)
    content = bytes([0, 9, 10, 2, 4, 20, 6, 8])
    plain = rc.open(content, spec=Format(spec, volume=own_volume))
    volume = plain.volume()
    volume.sweeps[0].fields["Z"].set_values([[1, 2], [3, 50]])
    with pytest.raises(rc.RadarCodecError, match="no `update`"):
        plain.update(volume.replace(altitude=7))
    assert plain.to_bytes() == content
    assert plain.update(volume) == [] and plain.to_bytes() == content[:-1] + bytes([100])
    document = rc.open(content, spec=Format(spec, volume=own_volume, update=update))
    findings = document.update(volume.replace(altitude=7, latitude=50))
    assert document.to_bytes() == bytes([0, 7, 10, 2, 4, 20, 6, 100])
    assert [finding.path for finding in findings] == ["latitude"]


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize("format", sorted({"uf", "odim", "cfradial1"} & set(FORMATS)))
def test_pyart_reads_the_result(format, tmp_path):
    pyart = pytest.importorskip("pyart")

    def edit(volume):
        with_width(volume)
        return EDITS["azimuth"][0](sweeps(0, 2)(volume)).replace(altitude=523)

    wanted, after, _ = updated(lacking_width(format), edit)
    (path := tmp_path / "file").write_bytes(after.to_bytes())
    read = {"odim": pyart.aux_io.read_odim_h5, "uf": pyart.io.read_uf}.get(format)
    radar = (read or pyart.io.read_cfradial)(str(path), file_field_names=True)
    assert (radar.nsweeps, radar.altitude["data"][0]) == (2, 523)
    np.testing.assert_allclose(radar.get_azimuth(1) % 360, wanted.sweeps[1].azimuth, atol=0.02)
    widths = radar.get_field(1, "SW" if format == "uf" else "WRADH")
    np.testing.assert_allclose(widths, wanted.sweeps[1].fields["WRADH"].values(), atol=1e-4)


def clockwise(sweep):
    angles = sweep.azimuth.round(3) % 360
    return np.sort(angles), np.argsort(angles)


REAL = [name for own in ("wsr98d", "uf", "odim", "cfradial", "more") for name in corpus_names(own)]


@pytest.mark.parametrize("name", REAL)
def test_altitude_and_azimuth_of_every_real_file_are_corrected_alike(name):
    document = rc.open(corpus_file(name))
    try:
        volume = document.volume()
    except rc.RadarCodecError:
        pytest.skip("it is a product, which has no sweeps")
    content, before = document.to_bytes(), faults(document)
    assert document.update(volume) == [] and document.to_bytes() == content
    turn = each_sweep(azimuth=lambda s: s.azimuth + 1.5)
    findings = document.update(turn(volume).replace(altitude=123))
    turned = turn(rc.open(content).volume())
    after = rc.open(document.to_bytes())
    assert faults(after) <= before and not [f for f in findings if f.severity != "info"]
    corrected = after.volume()
    assert corrected.altitude == 123
    for found, sweep in zip(corrected.sweeps, turned.sweeps, strict=True):
        # ODIM keeps the ray nearest north in the first row, so its rows may have moved.
        (angles, rays), (wanted, rows) = clockwise(found), clockwise(sweep)
        np.testing.assert_allclose(angles, wanted, atol=2e-3)
        for key in list(sweep.fields)[:1] if len(set(wanted)) == len(wanted) else ():
            values = sweep.fields[key].values()[rows]
            np.testing.assert_array_equal(found.fields[key].values()[rays], values)
