"""What a retaining wall's sheet must tell its checker, where the numbers alone would mislead."""

import pytest

from seacalc import retaining_wall
from seacalc.engine.drawing.canvas import Canvas

PLAIN = dict(H=6, b=4, phi=35)
BLOCKS = dict(shape="blocks", phi=35, blocks=[dict(d=1, b=3), dict(d=6, b=5)])
CANTILEVER = PLAIN | dict(shape="cantilever", t_base=0.6, t_stem=0.6)


def warns(words, **inputs):
    return any(words in str(each) for each in retaining_wall(**inputs).warnings)


def defaults(**inputs):
    return retaining_wall(**inputs).to_latex().partition("Defaults used.")[2].partition("\\par")[0]


def test_a_landward_load_that_the_fill_must_take_is_said_to_be_unchecked():
    # The thrust on the plain wall is 78 kN/m at 2 m, and that on the top block 2.2 kN/m.
    assert warns("pushed into the fill", **PLAIN, loads=[dict(F_h=-100, y=0.5)])
    assert warns("pushed into the fill", **PLAIN, loads=[dict(F_h=-30)])
    assert warns("pushed into the fill", **BLOCKS, loads=[dict(F_h=-5)])
    assert not warns("pushed into the fill", **PLAIN, loads=[dict(F_h=-20)])
    assert not warns("pushed into the fill", **PLAIN, h_sea=6, h_land=0, loads=[dict(F_h=5)])


def test_scour_under_the_base_is_said_to_be_unchecked():
    assert warns("undermining", **PLAIN, D_f=0.5, d_scour=1)
    assert not warns("undermining", **PLAIN, D_f=1, d_scour=1)


def test_unit_weights_that_were_left_out_are_listed_as_defaults_only_where_they_are_used():
    assert all(words in defaults(**PLAIN) for words in ("weight of the wall", "weight above the water table"))
    assert "weight of the cell" in defaults(**PLAIN, shape="caisson", t_base=0.5, t_wall=0.5)
    own = defaults(shape="blocks", blocks=[dict(d=4, b=3, gamma=23)], profile=[dict(phi=35, gamma_d=18)])
    assert "Unit weight" not in own
    assert "takes the greater of" in retaining_wall(**PLAIN, h_land=2).to_latex()
    assert "takes the greater of" not in retaining_wall(**PLAIN, h_land=2, gamma_sat=20).to_latex()


def test_a_code_is_not_claimed_for_shaking_that_was_not_given():
    still, shaken = (retaining_wall(**PLAIN, basis="en_da1", h_sea=3, k_h=k).to_latex() for k in (0, 0.1))
    assert "No shaking was given" in still and "No shaking was given" not in shaken
    assert "takes no reduction" in shaken and "takes no reduction" not in still


def test_a_free_body_gives_no_symbol_a_second_value():
    result = retaining_wall(**PLAIN, k_h=0.1, k_v=0.05, loads=[dict(F_h=20)])
    forces = {each.symbol: each.size for each in result.scope.log.free_bodies[-1].forces}
    assert forces["G_v"] == pytest.approx(0.95 * 25e3 * 6 * 4) and forces["F_l_1"] == pytest.approx(10e3)
    assert not {"G", "F_1"} & forces.keys()


def test_the_stem_says_what_its_forces_leave_out_and_has_no_eccentricity():
    result = retaining_wall(**CANTILEVER)
    assert "leave out the moment of the vertical forces" in result.to_latex()
    assert sum(getattr(line, "name", "") == "e" for line in result.scope.log.lines) == 1


@pytest.mark.parametrize("beta", [8, 13.9, 28])
def test_the_label_of_a_surcharge_on_a_slope_is_not_cut_off(beta):
    section = retaining_wall.figures(retaining_wall(**CANTILEVER, beta=beta, q=5, q_live=10))[0]
    canvas = Canvas(section.size)
    canvas.picture(section)
    (box,) = [each.get_window_extent() for each in canvas.figure.axes[0].texts if "kPa" in each.get_text()]
    assert canvas.figure.bbox.contains(*box.padded(-2.5).p1)
