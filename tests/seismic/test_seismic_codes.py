"""EN 1998-5 and IS 1893: the coefficients, and what they feed."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from seacalc import InputError, earth_pressure, is1893_earth_pressure, seismic_coefficients, waterfront_wall

SITE = dict(a_g="0.25 g", S=1.2)
ZONE = dict(code="is1893", Z=0.16, I=1.5, R=3, Sa_g=2.5)
SOIL = dict(H=6, gamma=18, phi=30, delta=15, k_h=0.2)


@pytest.mark.parametrize(
    ("inputs", "k_h", "k_v", "movement"),
    [
        (SITE | dict(r=1.5, a_vg=0.2), 0.2, 0.1, 60),
        (SITE | dict(r=1.5, a_vg=0.15), 0.2, 0.066, 60),
        (SITE | dict(r=2, a_vg="1.5 m/s2"), 0.15, 0.075, 90),
        (SITE, 0.3, 0.15, None),
        (SITE | dict(r=2, high_pore_pressure=True), 0.3, 0.15, None),
        (ZONE, 0.1, 0.2 / 3, None),
        (ZONE | dict(edition=1984), 0.1, 0.05, None),
    ],
)
def test_coefficients(inputs, k_h, k_v, movement):
    result = seismic_coefficients(**inputs)
    assert (result["k_h"].m, result["k_v"].m) == pytest.approx((k_h, k_v))
    assert result["d_r"].m_as("mm") == pytest.approx(movement) if movement else "d_r" not in result


def test_each_code_names_what_it_lacks_and_what_it_ignores():
    with pytest.raises(InputError, match="Z is missing"):
        seismic_coefficients(**SITE, code="is1893")
    assert "a_g is not used" in seismic_coefficients(**SITE | ZONE).warnings[0]
    assert "high_pore_pressure is not" in seismic_coefficients(**ZONE, high_pore_pressure=True).warnings[0]
    assert "edition is not used" in seismic_coefficients(**SITE, edition=1984).warnings[0]
    assert "edition is not used" in is1893_earth_pressure(**SOIL, k_v=0.02, edition=1984).warnings[0]


def test_a_reduced_coefficient_is_not_for_free_water():
    assert "Free water in front" in seismic_coefficients(**SITE, r=2).to_latex()


def test_a_slope_that_fails_as_the_shaking_reverses_is_not_counted_on_in_silence():
    assert (
        "slides by itself"
        in is1893_earth_pressure(**SOIL | dict(delta=0, beta=25, side="passive")).warnings[0]
    )


def test_the_result_feeds_a_wall_whose_sheet_says_so():
    coefficients = seismic_coefficients(**SITE, r=2)
    wall = {name: each for name, each in waterfront_wall.example.items() if name not in ("k_h", "k_v")}
    fed = waterfront_wall(coefficients, **wall)
    by_hand = waterfront_wall(**wall, k_h=0.15, k_v=0.075, k_h_water=0.3)  # Free water takes r = 1.
    assert fed["FS_sliding"].m == pytest.approx(by_hand["FS_sliding"].m)
    assert r"from seismic\_coefficients" in fed.to_latex()


@pytest.mark.parametrize(
    ("changes", "name", "heavier", "lighter", "static", "height"),
    [
        ({}, "C_a", 0.479, 0.426, 0.301, 0.395),
        (dict(side="passive"), "C_p", 4.630, 3.627, 4.977, 0.212),
        (dict(theta=10, beta=5), "C_a", 0.635, 0.569, 0.405, 0.394),
        (dict(theta=10, beta=5, side="passive"), "C_p", 4.544, 3.605, 4.668, 0.237),
    ],
)
def test_is1893_against_a_search_over_wedges(changes, name, heavier, lighter, static, height):
    result = is1893_earth_pressure(**SOIL, **changes, edition="1984")
    found = [result[name + case].m for case in ("1", "2", "0", "")]
    assert found == pytest.approx([heavier, lighter, static, heavier if name == "C_a" else lighter], abs=6e-4)
    assert result["y_P"].m / 6 == pytest.approx(height, abs=6e-4)


@given(
    side=st.sampled_from(["active", "passive"]),
    k_h=st.floats(0, 0.25),
    theta=st.floats(-10, 20),
    beta=st.floats(-8, 8),
)
def test_is1893_is_mononobe_okabe_in_other_symbols(side, k_h, theta, beta):
    inputs = SOIL | dict(side=side, k_h=k_h, theta=theta, beta=beta)
    force = "P_ae" if side == "active" else "P_pe"
    code, plain = is1893_earth_pressure(**inputs), earth_pressure(**inputs, k_v=2 * k_h / 3)
    assert (code[force].m, code["y_P"].m) == pytest.approx((plain[force].m, plain["y_P"].m))


def test_is1893_warns_below_its_floor_for_a_stiff_structure():
    zone = dict(code="is1893", Z=0.36, I=1, R=3)
    assert "below Z / 2" in seismic_coefficients(**zone, Sa_g=1).warnings[0]
    assert not seismic_coefficients(**zone | dict(R=2), Sa_g=2).warnings
