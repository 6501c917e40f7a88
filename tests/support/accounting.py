"""Whether a converted volume says what its source said, as far as the report does not object.

Each ray of a field that has values is reduced to a few numbers. Its twin must be among the rays
that were read back, to within what the findings admit.
"""

import re

import numpy as np
from scipy.spatial import cKDTree

# How far each may move without a finding: the precision of float32, or of a microsecond clock.
_BLUR = {"azimuth": 2e-3, "elevation": 2e-3, "time": 2e-3, "range": 0.3, "nyquist": 1e-3}
_EPOCH = np.datetime64("2000-01-01", "us")


def _rays(volume, name):
    found = []
    for sweep in volume.sweeps:
        if name not in sweep.fields:
            continue
        field, metadata = sweep.fields[name], volume.metadata | sweep.metadata
        values = np.real(field.values()).astype(np.float64)
        has = np.isfinite(values)
        count = has.sum(axis=1)
        values, share = np.where(has, values, 0), np.maximum(count, 1)
        nyquist = metadata.get(f"{name}_nyquist_velocity", metadata.get("nyquist_velocity", np.nan))
        weights = np.sin(np.arange(has.shape[1] + 1))[has.cumsum(axis=1)]
        columns = {
            "count": count,
            "values": values.sum(axis=1) / share,
            # So that values which change places within a ray are noticed.
            "order": (values * weights).sum(axis=1) / share,
            "range": (has * field.range).sum(axis=1) / share,
            "azimuth": sweep.azimuth % 360,
            "elevation": sweep.elevation % 360,
            "time": (sweep.time - _EPOCH) / np.timedelta64(1, "s"),
            "nyquist": nyquist if str(field.quantity).startswith("VRAD") else np.nan,
        }
        found.append({k: np.broadcast_to(v, count.shape)[count > 0] for k, v in columns.items()})
    return {key: np.concatenate([own[key] for own in found]).astype(float) for key in found[0]}


def _admitted(findings, rules, *words):
    """The most that such findings say something moves; infinite if one gives no amount."""
    amounts = [0.0]
    for finding in findings:
        text = f"{finding.path} {finding.message}"
        if finding.rule in rules and any(re.search(word, text) for word in words):
            amount = re.search(r"by (?:up to )?(\d[\d.e+-]*)", finding.message)
            amounts.append(1.01 * float(amount[1]) if amount else np.inf)
    return max(amounts)


def _tolerances(name, rays, findings):
    own = f"^{re.escape(name)} "
    moved = ("rounded", "changed", "impossible", "unknown", "dropped")
    values = _admitted(findings, ["requantised", "repacked"], own + ".*values.* by ")
    values += 1e-4 + 1e-5 * np.abs(rays["values"]).max(initial=0)
    factor = _admitted(findings, ["repacked"], own + "its units change")
    lost = _admitted(findings, ["dropped"], own + ".*gates hold", "^range .*behind")
    admitted = {
        "count": lost + 0.5,
        "values": values + lost + factor,
        "order": values + lost + factor,
        "range": lost + _admitted(findings, ["rounded"], "^range "),
        "azimuth": _admitted(findings, moved[:3], "^azimuth ", "angles are turned", "its azimuth"),
        "elevation": _admitted(findings, moved[:3], "^elevation ", "angles are turned"),
        "time": _admitted(findings, moved, "^time ", "its times", "for their time"),
        "nyquist": _admitted(findings, moved, "nyquist_velocity"),
    }
    return {key: amount + _BLUR.get(key, 0) for key, amount in admitted.items()}


def _unmatched(wanted, found, tolerances):
    """How many of the wanted rays have no twin, and how the first differs from the nearest."""
    # What the source does not know may be estimated.
    keys = [k for k, most in tolerances.items() if most < np.inf and np.isfinite(wanted[k]).all()]
    scale = np.array([tolerances[key] for key in keys])
    period = np.array([360.0 if key in ("azimuth", "elevation") else 0 for key in keys]) / scale
    points = [np.nan_to_num(np.stack([own[k] for k in keys], 1)) / scale for own in (wanted, found)]
    points = [np.where(period > 0, own % np.maximum(period, 1), own) for own in points]
    if not len(points[1]):
        return len(points[0]), "no ray has a value"
    distance, nearest = cKDTree(points[1], boxsize=period).query(points[0], p=np.inf)
    lone = np.flatnonzero(distance > 1)
    return len(lone), [
        f"{key}: {found[key][nearest[ray]]} for {wanted[key][ray]}"
        for ray in lone[:1]
        for key in keys
        if not abs(found[key][nearest[ray]] - wanted[key][ray]) <= tolerances[key]
    ]


def _new_name(name, findings):
    said = (re.match(r"it becomes ([^\s,]+)", f.message) for f in findings if f.path == name)
    return next((match[1] for match in said if match), name)


def assert_accounted_for(source, back, findings):
    """Values, ranges, angles, times, quantities and Nyquist velocities, of every field."""
    written = {name: field for sweep in back.sweeps for name, field in sweep.fields.items()}
    counts = (re.match(r"(\d+) .*rays", f.message) for f in findings if f.rule == "dropped")
    rays_dropped = sum(int(count[1]) for count in counts if count)
    for name, field in {n: f for sweep in source.sweeps for n, f in sweep.fields.items()}.items():
        said = [f for f in findings if f.path == name and f.severity == "warning"]
        new = _new_name(name, findings)
        is_dropped = any(f.rule == "dropped" and "gates hold" not in f.message for f in said)
        if is_dropped:
            assert (
                new not in written
                or written[new].quantity != field.quantity
                or any(_new_name(f.path, findings) == new != f.path for f in findings)
            ), f"{name} is written, although the report has it dropped"
            continue
        assert new in written, f"{name} is gone without a word"
        renamed = [f for f in findings if f.path == name and f.rule in ("changed", "renamed")]
        if written[new].quantity != field.quantity:
            assert written[new].quantity is None, f"{name} has become {written[new].quantity}"
            assert renamed, f"{name} has lost its quantity without a word"
        wanted = _rays(source, name)
        if len(wanted["count"]):
            tolerances = _tolerances(name, wanted, findings)
            count, first = _unmatched(wanted, _rays(back, new), tolerances)
            assert count <= rays_dropped, f"{count} rays of {name} differ, such as {first}"
