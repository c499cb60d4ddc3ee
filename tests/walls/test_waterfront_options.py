"""The wall's pseudo-dynamic shaking, wave forces, bearing, and the shaking and wave that fail it."""

import math

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from scipy.optimize import brentq

from seacalc import InputError, NoSolution, bearing_capacity, waterfront_wall
from seacalc.engine.core.steps.threshold import Threshold
from seacalc.engine.drawing.canvas import picture_of
from seacalc.walls.waterfront_wall.inputs import FACTORS
from tests.soil.wedge_and_time import INSTANTS, wedge_coefficients
from tests.walls.wall_by_strips import by_strips, load_cases

EXAMPLE = dict(H=8, b=6, h_sea=3, h_land=3, h_t=2, phi=34, delta=17, k_h=0.12, k_v=0.06, q=0, r_u=0)
WAVES = dict(seismic="pseudo_dynamic", T=0.3, V_s=100, V_p=200, f_a=1.4)
METHODS = pytest.mark.parametrize("method", ["effective_stress", "choudhury_ahmad"])
WAVE_FACTORS = [name for name in FACTORS if name.endswith(("_tsunami", "_drawdown"))]


def wall(**changes):
    return waterfront_wall(**EXAMPLE | changes)


def checks(result):
    return {each.name: each for each in result.checks}


def through_the_cycle(case):
    """The brute-force statics at every instant, for one sign of k_v and then the other."""
    h, v = wedge_coefficients(**case)
    base = np.tile(np.sin(INSTANTS), 2)
    signs = np.repeat([1, -1], len(INSTANTS))
    fill = np.tile(h, 2), signs * np.tile(v, 2)
    return by_strips(**case | dict(k_h=case["k_h"] * base, k_v=signs * case["k_v"] * base, fill=fill))


@settings(max_examples=10)
@given(
    b=st.floats(6, 9),
    h_sea=st.floats(0.5, 4),
    h_land=st.floats(3, 7),
    h_t=st.floats(2.5, 4.5),
    q=st.floats(0, 30),
    r_u=st.floats(0, 0.25),
    k_h=st.floats(0.02, 0.12),
    k_v=st.floats(0, 0.1),
    V_s=st.floats(20, 300),
    f_a=st.floats(1, 1.5),
    free=st.booleans(),
)
def test_each_pseudo_dynamic_check_is_the_worst_over_wedge_time_and_sign(free, **changes):
    inputs = EXAMPLE | WAVES | changes | dict(V_p=2 * changes["V_s"])
    assume(abs(inputs["h_sea"] + inputs["h_t"] - 8) > 1e-6)
    result = waterfront_wall(**inputs, pore_water="free" if free else "restrained")
    cases = load_cases(inputs | dict(free=free))
    for suffix in ("", "_drawdown", "_tsunami"):
        statics = through_the_cycle(cases[suffix])
        found = [result[f"FS_{mode}{suffix}"].m for mode in ("sliding", "overturning")]
        assert found == pytest.approx([statics.sliding.min(), statics.overturning.min()], rel=1e-3), suffix
        if suffix != "_tsunami":
            assert abs(result[f"e{suffix}"].m) == pytest.approx(abs(statics.e).max(), abs=2e-3)


def test_the_peak_pressure_and_the_instants_are_those_of_the_brute_force_search():
    result, statics = wall(**WAVES), through_the_cycle(EXAMPLE | WAVES | dict(free=False, landward=False))
    assert result["q_max"].m == pytest.approx((statics.N / 6 * (1 + abs(statics.e))).max(), rel=1e-3)
    assert result["tau_sliding"].m == pytest.approx(statics.sliding.argmin(), abs=0.6)
    assert checks(result)["FS_sliding"].case == "Earthquake, k_v = 0.06, tau = 101.0 deg"


@METHODS
def test_with_no_lag_every_result_is_the_pseudo_static_one_that_stands_beside_it(method):
    ground = dict(phi_f=38, c_u=250) if method == "effective_stress" else {}
    steady = wall(method=method, **ground)
    rigid = wall(method=method, **ground, **WAVES | dict(V_s=1e12, V_p=1e12, f_a=1))
    assert list(checks(rigid)) == list(checks(steady))
    for name in checks(steady):
        assert rigid[name].m == pytest.approx(steady[name].m), name
    for name in FACTORS:
        assert wall(method=method, **WAVES)[f"{name}_pseudo_static"] == steady[name]


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        (dict(f_a=1.4), (3.758, 2.945, 1.192, 0.949)),
        (dict(f_a=1, pore_water="free"), (3.984, 3.135, 1.171, 0.952)),
        (dict(f_a=1.4, pore_water="free"), (3.758, 2.945, 1.154, 0.937)),
    ],
)
def test_the_published_method_through_a_cycle_recomputed_independently(changes, expected):
    section = dict(H=10, b=4, h_sea=4, h_land=4, h_t=3, phi=30, delta=15, r_u=0.2, k_h=0.2, k_v=0.1)
    waves = WAVES | dict(V_s=1000 / 9, V_p=625 / 3, method="choudhury_ahmad", reverse_k_v=False)
    result = wall(**section | waves | changes)
    found = [result[f"FS_{mode}{case}"].m for case in ("_tsunami", "") for mode in ("sliding", "overturning")]
    assert found == pytest.approx(expected, abs=6e-4)


def test_a_wall_that_passes_only_by_the_lag_is_warned_of():
    result = wall(**WAVES | dict(k_h=0.21, V_s=90, f_a=1))
    assert result.passed and any("pseudo-dynamic shaking only" in each for each in result.warnings)


def test_a_fill_that_fails_at_any_instant_fails_its_case():
    result = wall(**WAVES | dict(h_t=6, k_h=0.28, b=14))
    assert "part of the cycle" in checks(result)["FS_sliding_drawdown"].reason and not result.passed
    with pytest.raises(NoSolution, match="part of the cycle"):
        wall(**WAVES | dict(k_h=0.5))


def test_each_shaken_case_has_a_plot_of_its_cycle():
    cycles = [each for each in waterfront_wall.figures(wall(**WAVES)) if "one cycle" in each.caption]
    assert len(cycles) == 3 and sum(each.live for each in cycles) == 1
    assert picture_of(cycles[1]).startswith(b"\x89PNG")


def test_pseudo_dynamic_arrays_and_searches_agree_with_single_calls():
    widths = np.linspace(5, 8, 70)
    table = waterfront_wall.evaluate(**EXAMPLE | WAVES | dict(b=widths, phi_f=38))
    few = waterfront_wall.evaluate(**EXAMPLE | WAVES | dict(b=widths[[3, 69]]))
    for position, index in enumerate((3, 69)):
        single = wall(**WAVES, b=widths[index], phi_f=38)
        assert [table[n].m[index] for n in checks(single)] == pytest.approx(
            [single[n].m for n in checks(single)]
        )
        assert [few[n].m[position] for n in ("k_y", "h_t_fail")] == [single["k_y"].m, single["h_t_fail"].m]


@METHODS
def test_a_force_given_like_craters_gives_craters_factors(method):
    crater = wall(method=method)
    force, moment = crater["P_t_tsunami"], crater["M_t_tsunami"]
    same = wall(method=method, wave_force="given", P_t=force, y_t=moment / force)
    assert [same[name].m for name in FACTORS] == pytest.approx([crater[name].m for name in FACTORS])


@METHODS
def test_the_bore_forces_by_hand(method):
    fukui = wall(method=method, wave_force="fukui", K_f=0.12, C_b=7)
    force = 0.12 * 10 * 7**4 / 9.81**2
    assert (fukui["P_t_tsunami"].m, fukui["M_t_tsunami"].m) == pytest.approx((force, 4 * force))
    assert "unverified" in str(fukui) and "not checked against the original" in fukui.to_latex()
    x = 2 / 3
    total = 10 * 7**2 / 2 * (1.325 + 0.347 * x + x**2 / 58.5 + x**3 / 7160)
    assert wall(method=method, wave_force="ramsden")["P_t_tsunami"].m == pytest.approx(total - 45)


def test_with_no_wave_no_formula_gives_a_force():
    factors = [
        wall(h_t=0, h_land=1, wave_force=choice, K_f=0.3, C_b=7)["FS_sliding_tsunami"].m
        for choice in ("crater", "ramsden", "fukui")
    ]
    assert factors == pytest.approx([factors[0]] * 3)


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        (dict(wave_force="fukui", C_b=7), "K_f is missing"),
        (dict(wave_force="fukui", K_f=0.12), "C_b is missing"),
        (dict(wave_force="given", P_t=100), "y_t is missing"),
        (dict(wave_force="given", P_t=100, y_t=4, h_t=0), "h_t must be above 0"),
        (dict(wave_force="ramsden", h_sea=0), "h_sea must be above 0"),
        (dict(PGA=0.4), "PGV is missing"),
        (dict(d_allow=50), "PGA is missing"),
        (dict(seismic="pseudo_dynamic"), "T is missing"),
        (dict(method="choudhury_ahmad", phi_f=35), "cannot check bearing"),
    ],
)
def test_inputs_that_do_not_go_together_are_refused(changes, cause):
    with pytest.raises(InputError, match=cause):
        wall(**changes)


@pytest.mark.parametrize("changes", [dict(P_t=100), dict(K_f=0.2), dict(wave_force="ramsden", y_t=4)])
def test_the_inputs_of_another_wave_force_are_warned_of(changes):
    assert "ignored" in wall(**changes).warnings[0]


def test_bearing_in_each_case_is_that_of_a_strip_under_the_brute_force_loads():
    result = wall(phi_f=38, c_f=5, gamma_f=20, D_f=1, reverse_k_v=False)
    for suffix, case in load_cases(EXAMPLE | dict(free=False, D_f=1)).items():
        _, _, N, shear, e = map(float, by_strips(**case)[:5])
        strip = bearing_capacity(B=6, D=1, gamma=10, c=5, phi=38, V=N, H=shear, e=e)
        assert result[f"FS_bearing{suffix}"].m == pytest.approx(strip["R"].m / N, rel=1e-3), suffix
    assert [checks(result)[f"FS_bearing{suffix}"].required.m for suffix in ("_static", "")] == [3, 2]


def test_a_foundation_adds_its_checks_and_changes_nothing_else():
    without, weak = wall(), wall(phi_f=25, phi_b=34)
    assert "Bearing capacity of the foundation" in without.to_latex().partition("Not checked:")[2]
    assert "Bearing" not in weak.to_latex().partition("Not checked:")[2].partition("{Inputs}")[0]
    assert without.passed and not weak.passed
    assert any("may slide in the ground" in each for each in weak.warnings)
    assert all(weak[name] == without[name] for name in checks(without))


@pytest.mark.parametrize("changes", [{}, dict(r_u=0.3, q=20, k_v=-0.1), dict(k_h=0, h_land=6)])
def test_the_yield_coefficient_is_the_brute_force_root(changes):
    case = EXAMPLE | changes | dict(free=False, landward=False)
    ratio = case["k_v"] / case["k_h"] if case["k_h"] else 0

    def margin(k_h):
        return min(by_strips(**case | dict(k_h=k_h, k_v=sign * ratio * k_h)).sliding for sign in (1, -1)) - 1

    assert wall(**changes)["k_y"].m == pytest.approx(brentq(margin, 0, 0.33, xtol=1e-6), abs=3e-5)


@METHODS
def test_the_yield_coefficient_is_the_same_shown_or_not_and_is_always_pseudo_static(method):
    shown = wall(method=method, show_k_y=True)
    assert shown["k_y"] == wall(method=method)["k_y"] == wall(method=method, **WAVES)["k_y"]
    k_y = shown["k_y"].m
    assert wall(method=method, k_h=k_y, k_v=k_y / 2)["FS_sliding"].m == pytest.approx(1, abs=1e-4)
    assert "At the yield coefficient" in shown.to_latex() and list(checks(shown)) == list(
        checks(wall(method=method))
    )


def test_neither_search_runs_unless_it_is_asked_for(monkeypatch):
    searched, run = [], Threshold.run
    monkeypatch.setattr(
        Threshold, "run", lambda step, scope: (searched.append(step.variable), run(step, scope))
    )
    result = wall()
    result.to_latex()
    assert not searched
    assert result["k_y"].m > 0 and searched == ["k_y"]


def test_a_fill_that_fails_before_the_wall_slides_sets_the_yield_coefficient():
    result = wall(b=40, h_sea=0, h_land=0, h_t=0, phi=25, phi_b=45, k_v=0, show_k_y=True)
    assert result["k_y"].m == pytest.approx(math.tan(math.radians(25)), abs=1e-5)
    assert any("fill itself fails" in each for each in result.warnings)


def test_a_wall_that_slides_at_rest_has_no_displacement_and_fails_its_check():
    result = wall(b=2, h_land=8, PGA=0.4, PGV=0.3, d_allow=100)
    assert result["k_y"].m == 0 and "d_richards_elms" not in result
    assert not checks(result)["d_richards_elms"].passed and "no shaking at all" in str(result)


def test_the_displacement_follows_from_the_yield_coefficient():
    result = wall(PGA=0.5, PGV=0.6, d_allow=40)
    length = 1000 * 0.36 / (0.5 * 9.81)
    assert result["d_richards_elms"].m == pytest.approx(0.087 * length * (0.5 / 0.302233) ** 4, rel=2e-4)
    assert result["d_whitman_liao"].m == pytest.approx(37 * length * math.exp(-18.8 * 0.302233), rel=2e-4)
    assert not result.passed and wall(PGA=0.5, PGV=0.6, d_allow=50).passed


def test_the_attack_alone_fails_the_example_at_the_independently_derived_height():
    assert wall(h_high=3)["h_t_fail"].m == pytest.approx(5.41, abs=0.005)


@pytest.mark.parametrize(
    "changes",
    [{}, WAVES, dict(method="choudhury_ahmad"), dict(wave_force="ramsden"), dict(b=5), dict(h_t=0, h_land=6)],
)
def test_the_failing_wave_is_the_least_that_takes_a_factor_below_one(changes):
    height = wall(**changes)["h_t_fail"].m
    heights = [*np.linspace(0.01, height, 30), height + 0.001]
    table = waterfront_wall.evaluate(**EXAMPLE | changes | dict(h_t=heights))
    least = np.min([table[name].m for name in WAVE_FACTORS], axis=0)
    assert (least[:-1] >= 1).all() and least[-1] < 1


def test_the_failing_wave_may_be_the_one_that_floods_the_fill_or_any_wave_or_none():
    flooded = wall(b=5, show_h_t_fail=True)
    assert flooded["h_t_fail"].m == pytest.approx((8 - 3) / 2) and "factors jump" in flooded.to_latex()
    assert "any wave at all" in wall(b=2, show_h_t_fail=True).to_latex()
    given_force = wall(wave_force="given", P_t=100, y_t=4, show_h_t_fail=True)
    assert "h_t_fail" not in given_force and "no failing wave" in given_force.warnings[0]


@pytest.mark.parametrize(("changes", "case"), [({}, "tsunami attack"), (dict(b=4.5, h_high=7), "drawdown")])
def test_the_sheet_works_the_least_factor_under_the_failing_wave_and_judges_nothing_by_it(changes, case):
    shown, plain = wall(**changes, show_h_t_fail=True), wall(**changes)
    working = shown.to_latex().partition(f"{case}, under that wave")[2].partition("Forces, arms")[0]
    assert "= 1.000" in working and "FAILS" not in working
    assert (shown.checks, shown.warnings) == (plain.checks, plain.warnings)
    assert len(shown.scope.log.free_bodies) == len(plain.scope.log.free_bodies)


def test_a_wall_that_tilts_before_it_slides_is_not_given_a_small_movement_in_silence():
    narrow = dict(b=4, phi_b=42, h_t=0, k_v=0)
    result = wall(**narrow, PGA=0.5, PGV=0.3)
    at_yield = wall(**narrow, k_h=result["k_y"])["FS_overturning"].m
    assert result["FS_overturning_yield"].m == pytest.approx(at_yield) and at_yield < 1
    assert any("tilts before it slides" in each for each in result.warnings)


def test_the_other_results_stand_when_no_wave_fails_the_wall():
    result = wall(b=45, method="choudhury_ahmad", wave_force="fukui", K_f=0.1, C_b=2, show_h_t_fail=True)
    assert result.passed and any("no wave up to" in each for each in result.warnings)
    with pytest.raises(NoSolution, match="no wave up to"):
        result["h_t_fail"]
