import math

import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from seacalc import InputError, NoSolution, waterfront_wall
from seacalc.walls.waterfront_wall.inputs import FACTORS
from tests.soil.trial_wedge import wedge_thrust
from tests.walls.wall_by_strips import by_strips, load_cases

EXAMPLE = waterfront_wall.example
PAPER = dict(
    H=10,
    b=4,
    h_sea=8,
    phi=30,
    delta=15,
    r_u=0.2,
    k_h=0.1,
    k_v=0.05,
    reverse_k_v=False,
    method="choudhury_ahmad",
)


def wall(**changes):
    return waterfront_wall(**EXAMPLE | changes)


def check(result, name):
    return next(each for each in result.checks if each.name == name)


@given(
    b=st.floats(4, 9),
    h_sea=st.floats(0.5, 4),
    h_land=st.floats(3, 8),
    h_t=st.floats(2, 5),
    phi=st.floats(30, 40),
    delta=st.floats(0, 20),
    q=st.floats(0, 30),
    r_u=st.floats(0, 0.3),
    k_h=st.floats(0.02, 0.13),
    k_v=st.floats(0, 0.1),
    free=st.booleans(),
)
def test_every_case_matches_strips_and_trial_wedges(free, **inputs):
    inputs["H"] = 8
    assume(abs(inputs["h_sea"] + 2 * inputs["h_t"] - 8) > 1e-6)
    result = waterfront_wall(**inputs, pore_water="free" if free else "restrained")
    for suffix, case in load_cases(inputs | dict(free=free)).items():
        worst = np.min([by_strips(**case | dict(k_v=sign * case["k_v"]))[:2] for sign in (1, -1)], axis=0)
        found = [result[f"FS_{mode}{suffix}"].m for mode in ("sliding", "overturning")]
        assert found == pytest.approx(worst, rel=2e-3), suffix
    attack = load_cases(inputs | dict(free=free))["_tsunami"]
    used = max(by_strips(**attack | dict(k_v=sign * attack["k_v"])).passive_used for sign in (1, -1))
    assert result["passive_used_tsunami"].m == pytest.approx(used, rel=2e-3, abs=1e-3)


def test_the_example_passes_every_check_in_four_cases():
    assert [each.passed for each in wall().checks] == [True] * 12
    assert wall().passed and not wall().warnings


def test_still_water_at_the_crest_gives_the_answer_with_buoyant_weights():
    result = waterfront_wall(H=8, b=5, h_sea=8, phi=30)
    thrust, weight = 9 * 8**2 / 6, 15 * 5 * 8
    assert result["FS_sliding_static"].m == pytest.approx(weight * math.tan(math.pi / 6) / thrust)
    assert result["FS_overturning"].m == pytest.approx(weight * 2.5 / (thrust * 8 / 3))


@pytest.mark.parametrize(("pore_water", "shaking_weight"), [("restrained", 19), ("free", 16)])
def test_a_submerged_fill_follows_en_1998_5(pore_water, shaking_weight):
    result = wall(h_sea=8, h_t=0, pore_water=pore_water, reverse_k_v=False)
    assert math.tan(result["psi"].m_as("rad")) == pytest.approx(shaking_weight / 9 * 0.12 / 0.94)


@pytest.mark.parametrize("b", [4.2, 9])
def test_the_base_pressure_balances_the_normal_force_where_it_acts(b):
    result = wall(b=b, reverse_k_v=False)
    N, e, peak = result["N"].m_as("kN/m"), result["e"].m_as("m"), result["q_max"].m_as("kPa")
    length = min(b, 3 * (b / 2 - e))
    heel = 2 * N / length - peak
    assert heel == pytest.approx(0, abs=1e-9) if length < b else heel > 0
    assert length * (peak + 2 * heel) / (3 * (peak + heel)) == pytest.approx(b / 2 - e)


def test_each_check_and_the_base_pressure_take_their_own_worse_sign():
    up, down = (wall(k_v=k_v, reverse_k_v=False) for k_v in (0.06, -0.06))
    assert wall()["FS_sliding"] == up["FS_sliding"] < down["FS_sliding"]
    assert wall()["q_max"] == down["q_max"] > up["q_max"]
    assert check(wall(k_v=-0.06), "FS_sliding").case == "Earthquake, k_v = 0.06"


def test_the_wave_cases_run_only_when_they_apply():
    def cases(**changes):
        return {each.case.split(",")[0] for each in wall(h_t=0, **changes).checks} - {"Static", "Earthquake"}

    assert cases() == set()
    assert cases(h_land=2) == {"Tsunami attack"}
    assert cases(h_low=1) == cases(h_high=5) == {"Drawdown"}


def test_overtopping_warns_and_floods_the_fill_in_drawdown():
    assert wall(h_t=2.5)["h_high_drawdown"].m == 3 and "overtops" not in str(wall(h_t=2.5))
    assert wall(h_t=2.51)["h_high_drawdown"].m == 8 and "overtops" in wall(h_t=2.51).warnings[0]


def test_ramsdens_bore_floods_the_fill_when_it_stands_above_the_crest():
    # By his fit, 2.2 m on 3 m pushes as 7.4 sqrt(1.589) = 9.33 m of water does; 1 m as 6.01 m does.
    levels = [wall(h_t=h_t, wave_force="ramsden")["h_high_drawdown"].m for h_t in (1, 2.2)]
    assert levels == [3, 8] and wall(h_t=2.2)["h_high_drawdown"].m == 3


def test_defaults_give_way_to_weaker_ground_and_heavier_fill():
    assert [wall(**each)["phi_b"].m for each in (dict(phi_f=26), dict(phi_f=40))] == pytest.approx([26, 34])
    assert wall(phi_f=26, phi_b=30)["phi_b"].m == pytest.approx(30)
    assert [wall(gamma_d=each)["gamma_sat"].m for each in (17, 20)] == [19, 20]
    assert waterfront_wall.evaluate(**EXAMPLE, phi_f=[26, 40])["phi_b"].m == pytest.approx([26, 34])


def test_the_sea_shakes_by_its_own_coefficient_and_free_pore_water_by_the_fills():
    shaken = wall(k_h_water=0.3, pore_water="free", h_land=4)
    assert shaken["P_dyn"].m == pytest.approx(7 / 12 * 10 * (0.3 * 3**2 + 0.12 * 4**2))
    assert "shakes less" in wall(k_h_water=0.05).warnings[0]


def test_clay_holds_only_the_width_in_contact():
    plain = dict(H=8, h_sea=3, h_land=3, h_t=2, phi=34, delta=17, q=0, r_u=0, k_h=0.12, k_v=0.06)
    for b in (4.2, 9):
        case = load_cases(plain | dict(b=b, free=False))[""]
        _, _, _, shear, e = map(float, by_strips(**case)[:5])
        contact = min(b, 3 * (b / 2 - e))
        found = wall(b=b, c_u=90, reverse_k_v=False)["FS_sliding_undrained"].m
        assert found == pytest.approx(90 * contact / shear, rel=2e-3) and (contact < b) == (b < 9)


def test_the_attack_overturns_the_example_at_the_independently_derived_wave_height():
    assert wall(h_t=5.41)["FS_overturning_tsunami"].m == pytest.approx(1, abs=0.002)


def test_a_wave_case_with_no_equilibrium_fails_and_the_others_stand():
    result = wall(h_t=6, k_h=0.33, b=14)
    failed = check(result, "FS_sliding_drawdown")
    assert (failed.passed, failed.value, result.passed) == (False, None, False)
    assert "psi < phi" in failed.reason and not check(result, "e_drawdown").passed
    assert result["FS_sliding"] == wall(h_t=0, k_h=0.33, b=14)["FS_sliding"]
    with pytest.raises(NoSolution, match="Drawdown case"):
        result["FS_sliding_drawdown"]


def test_an_earthquake_with_no_equilibrium_raises():
    with pytest.raises(NoSolution, match=r"Earthquake case.*psi < phi, but psi = 3\d.\d\d deg, phi = 34 deg"):
        wall(k_h=0.6)


def test_no_demand_is_999_and_prints_as_such():
    result = wall(h_sea=8, h_land=0, h_t=0, k_h=0, k_v=0)
    assert result["FS_sliding"].m == 999
    assert "no demand" in result.to_latex() and "no demand" in str(result)


def test_a_wall_that_floats_fails_even_with_no_demand():
    result = wall(gamma_c=2, h_sea=8, h_land=0, h_t=0, k_h=0, k_v=0)
    assert result["F_d"].m < 0 and result["FS_sliding"].m == 0
    assert not check(result, "e").passed and "q_max" not in result
    assert any("lifts" in each for each in result.warnings)


def test_a_resultant_outside_the_base_fails_and_gives_no_pressure():
    result = wall(b=2.5)
    assert result["e"].m > 1.25 and not check(result, "e").passed and "q_max" not in result


def test_each_method_gives_the_others_factors_and_warns_when_only_the_published_one_passes():
    published, effective = (
        waterfront_wall(**PAPER | dict(b=7.5, method=m)) for m in ("choudhury_ahmad", "effective_stress")
    )
    assert published.passed and not effective.passed
    assert published["FS_sliding_other"] == effective["FS_sliding"]
    assert effective["FS_sliding_other"] == published["FS_sliding"]
    for result in (published, effective):
        assert any("published method only" in each for each in result.warnings)


def test_the_other_method_is_worked_afresh_in_every_case():
    own, other = wall(), wall(method="choudhury_ahmad")
    for name in FACTORS:
        assert own[f"{name}_other"] == other[name] != own[name] == other[f"{name}_other"], name


def test_the_result_stands_where_the_other_method_does_not_apply_or_has_no_equilibrium():
    assert "does not apply" in wall(q=10).printed(
        detail="full"
    ).to_latex() and "FS_sliding_other" not in wall(q=10)
    assert (
        "there is no equilibrium"
        in waterfront_wall(**PAPER | dict(k_h=0.4)).printed(detail="full").to_latex()
    )
    with pytest.raises(InputError, match="no surcharge"):
        wall(q=10, method="choudhury_ahmad")


def test_the_trends_that_the_paper_prints():
    def sliding(**changes):
        return waterfront_wall(**PAPER | changes)["FS_sliding"].m

    def by_hand(phi):
        """Equation 13 for free pore water, with a trial wedge for the thrust and delta = phi / 2."""
        mean, half = 0.64 * 19 + 0.36 * 16, math.radians(phi / 2)
        P = 0.8 * wedge_thrust(0.95 * mean * 50, 0.1 * 19 * 50, phi, phi / 2)
        driving = (10 + 0.2 * (mean - 10)) * 32 + 7 / 6 * 64 + P * math.cos(half) + 100
        return (320 + math.tan(2 * half) * (950 + P * math.sin(half))) / driving

    # The paper prints a gain of 20.4 % from phi = 30 to 35. Its equation gives 20.3 %.
    gain = sliding(phi=35, delta=17.5, pore_water="free") / sliding(pore_water="free")
    assert gain == pytest.approx(by_hand(35) / by_hand(30)) and round(gain, 3) == 1.203
    assert sliding(k_v=0.1) / sliding(k_v=0) == pytest.approx(0.96, abs=5e-3)
    shaken, still = (sliding(h_sea=4, k_h=k_h, k_v=k_h / 2, pore_water="free") for k_h in (0.2, 0))
    assert 1 - shaken / still == pytest.approx(0.57, abs=5e-3)
    for pore_water, printed in (("restrained", 1.081), ("free", 1.080)):
        rough, smooth = (sliding(delta=delta, pore_water=pore_water) for delta in (15, 0))
        assert rough / smooth == pytest.approx(printed, abs=5e-3)


def test_inputs_that_have_no_effect_are_warned_of():
    assert "no effect" in wall(h_land=0, r_u=0.3).warnings[0]
    assert "ignored" in wall(y_t=4).warnings[0]


def test_a_level_typed_in_other_units_may_equal_the_crest():
    assert wall(H="9.144 m", h_sea="30 ft", h_t=0)["d"].m == 0
    assert wall(H=9.144, h_sea=9.144000001, h_t=0)["d"].m == 0
