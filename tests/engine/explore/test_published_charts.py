"""The values and trends that the sources state in words, read off the redrawn charts.

Values that a source does not print are from a brute-force search over the wedge's angle and time.
"""

import math
from functools import cache

import numpy as np
import pytest

from seacalc import InputError, charts, reinforced_earth_wall

choudhury_ahmad, lecture, basha_basudhar = map(
    cache, (charts.choudhury_ahmad, charts.lecture, charts.basha_basudhar)
)


def read(chart, x, *curve):
    return chart.values[curve][np.isclose(chart.x, x)].item()


def grid(chart):
    """Indexed [panel, colour, dash, x]."""
    return np.array([*chart.values.values()]).reshape(*np.add(max(chart.values), 1), -1)


def never_rises(values, axis):
    steps = np.diff(values, axis=axis)
    return np.nanmax(steps) <= 1e-12 and np.nanmin(steps) < 0


@pytest.mark.parametrize(
    ("figure", "k_h", "colour", "dash", "printed"),
    [
        (3, 0, 1, 0, 2.43),
        (3, 0.2, 1, 0, 1.07),
        (3, 0.2, 1, 1, 1.04),
        (7, 0.1, 1, 0, 1.11),
        (7, 0.1, 2, 0, 1.20),
        (11, 0, 0, 0, 1.60),
        (11, 0, 1, 0, 1.60),
        (11, 0.2, 0, 0, 0.86),
        (11, 0.2, 1, 0, 1.14),
    ],
)
def test_choudhury_and_ahmads_values(figure, k_h, colour, dash, printed):
    # The paper cuts some values off rather than rounding them.
    assert read(choudhury_ahmad(figure), k_h, 0, colour, dash) == pytest.approx(printed, abs=0.007)


def test_choudhury_and_ahmads_changes():
    friction, vertical = choudhury_ahmad(5), choudhury_ahmad(9)
    restrained, free = (read(friction, 0.1, 0, 2, dash) / read(friction, 0.1, 0, 1, dash) for dash in (0, 1))
    # The paper prints 20.4 % and does not say for which water. Its equations give these by hand.
    assert (restrained, free) == pytest.approx((1.2066, 1.2031), abs=1e-4)
    assert read(vertical, 0.1, 0, 2, 0) / read(vertical, 0.1, 0, 0, 0) == pytest.approx(0.96, abs=5e-3)
    # More friction puts off the loss of equilibrium.
    assert never_rises(np.isnan(grid(friction)[0, :, 0]).sum(axis=1), axis=0)


@pytest.mark.parametrize("figure", range(3, 13))
def test_choudhury_and_ahmads_trends(figure):
    factors = grid(choudhury_ahmad(figure))[0]
    assert never_rises(factors, axis=2)
    assert figure > 10 or never_rises(factors, axis=1)  # Free water is the worse.
    if figure not in (3, 4):
        assert never_rises(factors if figure in (9, 10) else -factors, axis=0)


def test_a_higher_tsunami_and_more_shaking_lower_both_factors():
    chart = lecture("tsunami")
    found = [read(chart, 0.2, panel, colour, 0) for colour in (1, 3) for panel in (0, 1)]
    assert found == pytest.approx([3.534, 2.771, 1.296, 0.747], abs=1e-3)
    assert never_rises(grid(chart), axis=1) and never_rises(grid(chart), axis=3)


def test_the_combined_factor():
    chart = lecture("weight")
    printed = [1.476, 2.295, 3.885, 7.753, 24.059]
    assert [read(chart, tenths / 10, 0, 0, 0) for tenths in range(1, 6)] == pytest.approx(printed, abs=1e-3)
    assert [read(chart, 0.2, 0, colour, 1) for colour in range(3)] == pytest.approx(
        [1.884, 2.014, 2.226], abs=1e-3
    )
    # No weight is enough once k_h reaches (1 - k_v) tan(phi_b).
    assert math.isnan(read(chart, 0.37, 0, 2, 0)) and read(chart, 0.36, 0, 2, 0) > 50


def test_the_force_and_the_lengths_of_reinforcement():
    chart = lecture("reinforcement")
    forces = [read(chart, tenths / 10, 0, 0, 0) * 18 * 5**2 / 2 for tenths in range(4)]
    assert forces == pytest.approx([75, 89, 106, 128], abs=0.55)
    overturning = [read(chart, 0.2, 3, colour, dash) for dash in (0, 1) for colour in range(3)]
    assert overturning == pytest.approx([0.510, 0.531, 0.559, 0.504, 0.522, 0.545], abs=1e-3)
    assert never_rises(-grid(chart), axis=3) and never_rises(-grid(chart)[..., 20], axis=1)  # At k_h = 0.2.
    assert read(chart, 0.2, 0, 1, 1) == pytest.approx(0.497, abs=1e-3)


@pytest.mark.parametrize("figure", [6, 7])
def test_the_force_rises_with_shaking_and_falls_with_friction(figure):
    forces = grid(basha_basudhar(figure))
    assert never_rises(-forces, axis=3) and never_rises(forces, axis=1)


@pytest.mark.parametrize("figure", [8, 9, 10])
def test_a_thicker_facing_helps_only_while_it_holds_itself(figure):
    checked = set()
    for (panel, colour, _), forces in basha_basudhar(figure).values.items():
        k_h, phi = 0.1 * (panel // 2 + 1), math.radians(10 + 5 * colour)
        if forces[0] > 0:
            holds_itself = k_h < (1 - k_h / 2) * math.tan(2 * phi / 3)
            assert never_rises(forces if holds_itself else -forces, axis=0)
            checked.add(holds_itself)
    assert checked == {True, False}


@pytest.mark.parametrize("figure", [11, 12])
def test_the_length_rises_with_shaking_and_falls_with_friction(figure):
    cohesionless = grid(basha_basudhar(figure))[:2, :, :, :41]  # Up to 30 degrees, all need reinforcement.
    assert never_rises(cohesionless, axis=3) and never_rises(-cohesionless, axis=1)


def test_basha_and_basudhars_values():
    assert read(basha_basudhar(6), 0.2, 0, 4, 0) == pytest.approx(0.4165, abs=1e-4)
    assert read(basha_basudhar(7), 0.2, 2, 4, 0) == pytest.approx(0.3144, abs=1e-4)
    assert read(basha_basudhar(11), 30, 0, 2, 0) == pytest.approx(0.587, abs=1e-3)
    assert read(basha_basudhar(16), 40, 0, 1, 0) == pytest.approx(0.3158, abs=1e-4)


def test_downward_shaking_raises_the_factors_which_the_paper_has_it_lower():
    chart = basha_basudhar(13)
    found = [read(chart, 0.2, panel, 4, 0) for panel in range(4)]
    assert found == pytest.approx([2.485, 0.873, 2.647, 0.927], abs=1e-3)
    assert never_rises(grid(chart), axis=3) and never_rises(-grid(chart), axis=1)


def test_charts_draw_and_an_unknown_one_is_refused():
    assert lecture("tsunami")._repr_png_().startswith(b"\x89PNG")
    with pytest.raises(InputError, match="The charts are 6, 7"):
        charts.basha_basudhar(14)


def test_the_published_barrier_sizes_to_25_6_m():
    no_wave = {name: each for name, each in reinforced_earth_wall.example.items() if name != "H_b"}
    sized = reinforced_earth_wall.size("L", **no_wave)
    assert (sized["L"].m, sized.sizing.governing) == (25.6, "FS_sliding")
