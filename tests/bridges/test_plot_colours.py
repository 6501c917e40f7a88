"""Classes, phase, empty gates and rings, judged by the pixels that are drawn."""

import made_volumes as made
import numpy as np
import pytest
from corpus import corpus_file

import radarcodec as rc

METRES = np.array([5e3, 15e3, 25e3, 35e3])


def drawn(name, row, **more):
    """The axes, and the colour of each gate."""
    field = rc.Field.from_values(name, np.tile(row, (12, 1)), range=METRES, **more)
    figure = rc.plot(made.volume(made.sweep().replace(fields=[field])), dpi=80)
    figure.canvas.draw()
    pixels, axes = np.asarray(figure.canvas.buffer_rgba()), figure.axes[0]
    places = axes.transData.transform(np.outer(METRES / 1000 - 2, [0.707, 0.707])).astype(int)
    return axes, [tuple(pixels[-y, x, :3].tolist()) for x, y in places]


def test_each_class_has_the_colour_that_its_legend_shows():
    axes, colours = drawn("CLASS", [1, 2, 7, 1], classes={1: "light rain", 2: "snow", 3: "hail"})
    legend = axes.get_legend()
    keys = {
        text.get_text(): tuple(round(255 * part) for part in patch.get_facecolor()[:3])
        for text, patch in zip(legend.get_texts(), legend.get_patches(), strict=True)
    }
    assert list(keys) == ["1 light rain", "2 snow", "3 hail", "7"] and len({*keys.values()}) == 4
    assert colours == [keys[name] for name in ("1 light rain", "2 snow", "7", "1 light rain")]


def test_phase_has_one_colour_for_one_angle():
    _, colours = drawn("PHIDP", [1.0, 359, 361, 180])
    assert colours[0] == colours[2] and np.abs(np.subtract(colours[0], colours[1])).max() < 12
    assert np.abs(np.subtract(colours[0], colours[3])).max() > 100


@pytest.mark.parametrize("name", ["DBZH", "VRADH"])
def test_no_echo_is_told_from_not_observed(name):
    no_echo = np.tile([False, True, False, False], (12, 1))
    axes, colours = drawn(name, [0.0, 0, np.nan, 9], missing={"below_threshold": no_echo})
    assert len(set(colours)) == 4
    assert [text.get_text() for text in axes.get_legend().get_texts()] == [
        "no echo",
        "not observed",
    ]


def test_a_ppi_has_range_rings():
    axes, _ = drawn("DBZH", [1.0, 2, 3, 4])
    assert [ring.radius for ring in axes.patches] == [10, 20, 30, 40]


def test_a_composite_is_not_titled_with_one_radar():
    title = rc.plot(rc.open(corpus_file("odim/belgium.comp.hdf")), dpi=20).get_suptitle()
    assert title.startswith("Composite") and "°" not in title
