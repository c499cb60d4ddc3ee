"""Each pressure diagram, written out here as a function of height, integrates to the closed forms."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from seacalc import building_loads, fema55_loads, fema_p646_loads, tsunami_load_comparison, tsunami_load_model
from seacalc.buildings.figures.scene import diagram_of

GAMMA = 1.025 * 9.81
TAN_30 = math.tan(math.pi / 6)


def zone_a(s):
    static, drag, impulse = 1 - s, 1.25, 0.75 + s
    return np.where(s <= 1, static + drag + impulse, 3 * (2 - s))


def zone_b(s):
    static, drag, impulse = 1 - s, 1, s
    return np.where(s <= 1, static + drag + impulse, 4 * (1.5 - s))


# Pressure over rho g h against height over h, and the height over h at which it ends.
PROPOSED = {
    "zone_A": (zone_a, 2),
    "zone_B": (lambda s: 2 / 3 * zone_a(s), 2),
    "zone_B_diagram": (zone_b, 1.5),
}
QUOTED = {
    "asakura": (lambda s: 3 - s, 3),
    "asakura_fission": (lambda s: np.maximum(5.4 - 4 * s, 3 - s), 3),
    "ohmori": (lambda s: 0 * s + 2.05 + 3.6 * TAN_30, 1),
    "fukui": (lambda s: 1 - s + 0.6 * 1.83**2, 1),
    "nakamura": (lambda s: 0 * s + np.interp(30, [22.5, 45], [1.8, 3]), 1),
    "ciria": (lambda s: 0 * s + 2, 1),
    "muir_wood": (lambda s: 0.75 * (1 - s) + 1, 1),
    "muir_wood_breaking": (lambda s: 1.75 - s + 1, 1.75),
}
OTHERS = {
    "fema55_inland": (lambda s: 1 - s + 4, 1),
    "p646": (lambda s: 0 * s + 1.5 * 0.125 * 1100 / 1025, 1),
}
DIAGRAMS = PROPOSED | QUOTED | OTHERS
ZONES = {
    "zone_A": {"zone": "A"},
    "zone_B": {"zone": "flood"},
    "zone_B_diagram": {"zone": "B", "zone_B_form": "diagram"},
}


def integrated(name, h, low=0.0, high=math.inf):
    """Force in kN/m and moment about the ground in kN m/m, by the midpoint rule."""
    pressure, top = DIAGRAMS[name]
    edges = np.linspace(low, max(low, min(high, top * h)), 4001)
    z = (edges[1:] + edges[:-1]) / 2
    strips = GAMMA * h * pressure(z / h) * np.diff(edges)
    return pytest.approx((strips.sum(), (strips * z).sum()), rel=1e-6, abs=1e-6)


def alone(name, **inputs):
    if name in ZONES:
        return building_loads(**ZONES[name], **inputs)
    return tsunami_load_model(model=name, **inputs)


def force_and_moment(result, suffix=""):
    return result["F" + suffix].m_as("kN/m"), result["M" + suffix].m_as("kN*m/m")


@pytest.mark.parametrize("name", PROPOSED | QUOTED)
@given(h=st.floats(0.2, 15), foot=st.none() | st.floats(0, 3.2), height=st.none() | st.floats(0.01, 3.2))
def test_any_stretch_of_wall_takes_the_integral_of_its_diagram(name, h, foot, height):
    z_base, wall_height = (None if share is None else share * h for share in (foot, height))
    low = z_base or 0
    result = alone(name, h=h, z_base=z_base, wall_height=wall_height)
    assert force_and_moment(result) == integrated(name, h, low, low + (wall_height or math.inf))


@pytest.mark.parametrize("name", PROPOSED | QUOTED)
@pytest.mark.parametrize("cut", [0.3, 0.8, 1, 1.2])
def test_a_low_wall_and_the_raised_wall_above_it_make_the_whole(name, cut):
    parts = [force_and_moment(alone(name, h=4, **{level: 4 * cut})) for level in ("wall_height", "z_base")]
    assert tuple(np.sum(parts, axis=0)) == integrated(name, 4)


@pytest.mark.parametrize("h", [0.7, 6])
def test_the_comparison_tabulates_and_draws_the_same_diagrams(h):
    result = tsunami_load_comparison(h=h)
    for name, (pressure, top) in DIAGRAMS.items():
        assert force_and_moment(result, f"_{name}") == integrated(name, h), name
        drawn, s = diagram_of(result.scope.values, f"_{name}"), np.linspace(0, top, 31)
        assert drawn.heights[-1] == pytest.approx(top * h)
        assert np.interp(s * h, *drawn) / 1000 == pytest.approx(GAMMA * h * pressure(s), abs=1e-9), name


def test_fema_55_inland_is_static_with_drag_and_the_coast_adds_the_breaker_to_drag_alone():
    assert force_and_moment(fema55_loads(h=3, location="inland")) == integrated("fema55_inland", 3)
    breaker, drag = (1.1 * 2.8 + 2.41) * GAMMA * 9, 4 * GAMMA * 9
    expected = pytest.approx((breaker + drag, breaker * 3 + drag * 1.5))
    assert force_and_moment(fema55_loads(h=3)) == expected
    assert force_and_moment(tsunami_load_comparison(h=3), "_fema55") == expected


@given(foot=st.floats(0, 12), height=st.floats(0.1, 12))
def test_a_p646_panel_takes_the_integral_of_still_water(foot, height):
    z = foot + (np.arange(20000) + 0.5) / 20000 * height
    expected = 4 * height * np.mean(1.1 * 9.81 * np.maximum(9 - z, 0))
    result = fema_p646_loads(R_map=10, z=4, B=4, B_panel=4, z_base=foot, wall_height=height)
    assert result["F_panel"].m_as("kN") == pytest.approx(expected, rel=1e-6, abs=1e-4)
    assert result["F_panel"] <= result["F_h"] * (1 + 1e-12)
