"""What a checker and a dashboard see of every reinforced wall."""

import numpy as np
import pytest

from seacalc import geosynthetic_layout, geosynthetic_wall, mse_wall, reinforced_earth_wall
from seacalc.engine.drawing.canvas import Canvas
from seacalc.reinforced.figures import mse_wall as fhwa_figures
from seacalc.reinforced.figures import reinforced_earth_wall as barrier_figures

WALLS = [reinforced_earth_wall, geosynthetic_wall, geosynthetic_layout, mse_wall]
every_wall = pytest.mark.parametrize("calc", WALLS, ids=lambda calc: calc.name)


def force_and_moment(pressure):
    """Of a diagram that is straight between its points, in SI."""
    (y0, p0), (y1, p1) = np.array(pressure.points[:-1]).T, np.array(pressure.points[1:]).T
    moments = (y1 - y0) * (p0 * (2 * y0 + y1) + p1 * (y0 + 2 * y1)) / 6
    return ((y1 - y0) * (p0 + p1) / 2).sum(), moments.sum()


@every_wall
def test_each_load_case_has_its_own_free_body(calc):
    result = calc(**calc.example)
    cases = {body.case for body in result.scope.log.free_bodies}
    assert len(cases) >= 2 and cases <= {each.name for each in calc.figures(result)}


def test_the_barriers_earth_pressure_adds_up_to_its_thrusts():
    for body in reinforced_earth_wall(**reinforced_earth_wall.example).scope.log.free_bodies:
        thrusts = [each for each in body.forces if each.symbol in ("P_T", "Delta_P")]
        expected = sum(each.size for each in thrusts), sum(each.moment for each in thrusts)
        assert force_and_moment(barrier_figures._pressures(body)[0]) == pytest.approx(expected, rel=0.005)


def test_the_fhwa_walls_pressures_add_up_to_its_forces_and_those_to_its_moments():
    for body in mse_wall(**mse_wall.example, beta=10).scope.log.free_bodies:
        v = {name: float(each) for name, each in body.values.items()}
        for pressure in fhwa_figures._pressures(v):
            forces = [each for each in body.forces if each.face == pressure.face]
            expected = sum(each.size for each in forces), sum(each.moment for each in forces)
            assert force_and_moment(pressure) == pytest.approx(expected, rel=0.015)
        assert -sum(each.moment for each in body.forces if each.restores) == pytest.approx(v["M_r"])
        assert sum(each.moment for each in body.forces if not each.restores) == pytest.approx(v["M_o"])


def test_the_barriers_section_shows_the_bore_and_the_crest_that_it_needs():
    result = reinforced_earth_wall(**reinforced_earth_wall.example | dict(H_b=3.5))
    section = result.calc.figures(result)[0]
    (canvas := Canvas(section.size)).picture(section)
    words = " ".join(each.get_text() for each in canvas.figure.axes[0].texts)
    assert all(each in words for each in ("Bore", "16.2 m", "9.1 m"))
    assert result.main_results[:2] == ["H_needed", "H_crest"]


def test_a_layout_with_no_length_opens_with_the_one_it_needs():
    inputs = geosynthetic_layout.example
    assert "No length was given" in geosynthetic_layout(**inputs).printed(detail="summary").to_latex()
    assert "No length was given" not in geosynthetic_layout(**inputs, L=7).to_latex()


@pytest.mark.parametrize("calc", [reinforced_earth_wall, geosynthetic_wall, mse_wall], ids=lambda c: c.name)
def test_the_curve_has_bearing_and_sliding_in_every_case(calc):
    checks = calc(**calc.example | dict(phi_f=34)).checks
    names = {each.name for each in checks if each.title in ("Sliding", "Bearing", "Bearing capacity")}
    assert any("bearing" in each for each in names) and names <= set(calc.curve[1])


@every_wall
def test_sizing_starts_on_the_length(calc):
    assert calc.size(calc.sized[0], **calc.example)["L"].m > 0.7 * calc(**calc.example)["H"].m
