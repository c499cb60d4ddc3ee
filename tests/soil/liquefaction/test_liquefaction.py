"""The method: against a plain working by hand, in its limits, on its sheet and beside other calcs."""

import random

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import seacalc
from seacalc import InputError, liquefaction
from seacalc.engine import Tabulated, Value
from seacalc.soil.liquefaction.logs.synthetic import sounding
from tests.soil.liquefaction.by_hand import by_hand

SITE = {"PGA": 0.3, "M_w": 7, "d_w": 1, "gamma": 19}
LOOSE = [{"z": z, "N": 5, "FC": 5} for z in (1.5, 3, 4.5)]
CONE = liquefaction(**SITE, cpt="synthetic")


def warned(words, **inputs):
    return any(words in each for each in liquefaction(**SITE | inputs).warnings)


def _row(kind, z, rng):
    if kind == "spt":
        return {
            "z": z,
            "N": rng.randint(0, 45),
            "FC": rng.choice([0, 5, 12, 35, 60]),
            "clay": rng.random() < 0.1,
        }
    q_c = 10 ** rng.uniform(-1, 1.6)
    return {"z": z, "q_c": q_c, "f_s": q_c * 10 ** rng.uniform(0, 1.7), "u_2": rng.uniform(-80, 400)}


@pytest.mark.parametrize(("kind", "method"), [("spt", "boulanger_idriss"), ("spt", "youd"), ("cpt", None)])
@given(seed=st.integers(0, 2**32))
def test_every_result_agrees_with_a_working_by_hand(kind, method, seed):
    rng = random.Random(seed)
    depths = sorted(rng.sample(range(1, rng.choice([80, 450])), rng.randint(1, 25)))
    rows = [_row(kind, z / 10, rng) for z in depths]
    layers = [
        (rng.uniform(0.5, 6), rng.uniform(13, 19), rng.uniform(14, 22)) for _ in range(rng.randint(1, 4))
    ]
    site = {"PGA": rng.uniform(0.05, 0.6), "M_w": rng.uniform(5.5, 8.5), "H": rng.uniform(1, 40)}
    site |= {"d_w": rng.uniform(-1, 6), "d_w_test": rng.uniform(-1, 6), "method": method}
    profile = [dict(zip(("d", "gamma", "gamma_sat"), each, strict=True)) for each in layers]
    ground = {"profile": profile} if len(layers) > 1 else {"gamma": layers[0][1], "gamma_sat": layers[0][2]}
    result = liquefaction(**site, **ground, **{kind: rows})
    for name, expected in by_hand(rows, layers, **site).items():
        assert result[name].m == pytest.approx(expected, rel=1e-6, abs=1e-9), name


def test_the_exponent_settles_for_any_reading_at_any_depth():
    rng = np.random.default_rng(1)
    z, q_c = np.linspace(0.01, 200, 40_000), 10 ** rng.uniform(-2, 2.17, 40_000)
    result = liquefaction(**SITE, cpt={"z": z, "q_c": q_c, "f_s": q_c * 10 ** rng.uniform(0, 1.8, len(z))})
    m = 1.338 - 0.249 * np.clip(result["q_c1Ncs_rows"].m, 21, 254) ** 0.264
    expected = np.minimum((101.325 / result["sigma_v_eff_rows"].m) ** m, 1.7)
    np.testing.assert_allclose(result["C_N_rows"].m, expected, rtol=1e-8)


def test_free_water_above_the_ground_changes_nothing():
    at_the_bed, under_the_sea = (liquefaction(**SITE | {"d_w": d_w}, cpt="synthetic") for d_w in (0, -12))
    assert all(at_the_bed[name] == under_the_sea[name] for name in liquefaction.results)


def test_the_index_is_100_when_twenty_metres_have_no_resistance():
    log = [{"z": z + 0.5, "N": 0} for z in range(30)]
    result = liquefaction(**SITE | {"PGA": 5, "d_w": 0, "gamma": 10.01}, spt=log)
    assert result["LPI"].m == pytest.approx(100, rel=1e-4)
    assert result["d_liquefied"].m == pytest.approx(30) and result["r_u"].m == pytest.approx(1)


def test_the_sums_do_not_depend_on_how_closely_the_cone_was_read():
    fine = liquefaction(**SITE, cpt=sounding(20_000))
    for name in ("d_liquefied", "LPI", "settlement", "r_u"):
        assert CONE[name].m == pytest.approx(fine[name].m, rel=0.01)


def test_the_worked_row_is_the_critical_one_or_the_nearest_and_is_as_in_the_columns():
    assert CONE["z"] == CONE["z_critical"] and CONE["FS_row"].m == pytest.approx(CONE["FS_liquefaction"].m)
    other = liquefaction(**SITE, cpt="synthetic", z_row="12.007 m")
    position = int(np.argmin(abs(other["z_rows"].m - 12)))
    for name in ("z", "CSR", "I_c", "q_c1Ncs", "CRR_75", "eps_v", "sigma_v_eff"):
        assert other[name].m == pytest.approx(other[f"{name}_rows"].m[position])


def test_a_layer_serves_rows_that_give_nothing_and_a_boundary_takes_the_lower():
    profile = [{"d": 0.1, "gamma": 18}, {"d": 0.2, "gamma": 18, "FC": 7}, {"d": 4, "gamma": 18, "clay": True}]
    log = [
        {"z": 0.15, "N": 5},
        {"z": 0.2, "N": 5, "FC": 30},
        {"z": 0.3, "N": 5},
        {"z": 9, "N": 5, "clay": False},
    ]
    result = liquefaction(PGA=0.3, M_w=7, d_w=0, profile=profile, spt=log)
    assert result["FC_rows"].m == pytest.approx([7, 30, 0, 0])
    assert (result["FS_rows"].m == 999).tolist() == [False, False, True, False]


@pytest.mark.parametrize("log", [{"spt": "synthetic"}, {"cpt": "synthetic"}])
def test_the_printed_columns_add_up_and_hold_the_least_factor(log):
    result = liquefaction(**SITE, **log)
    factors, sums = (each for each in result.scope.log.lines if isinstance(each, Tabulated))
    assert min(float(row[-1]) for row in factors.rows) == result["FS_liquefaction"].m
    assert len(factors.rows) == (10 if "spt" in log else 30)
    added = [column for column in zip(*sums.rows, strict=True) if isinstance(column[-1], Value)]
    assert len(added) == 5
    for *parts, total in added:
        assert sum(float(each.digits()) for each in parts) == pytest.approx(float(total.digits()), rel=1e-3)


@pytest.mark.parametrize(
    ("words", "inputs"),
    [
        ("deeper than 20 m", {"spt": [*LOOSE, {"z": 21, "N": 40}]}),
        ("M_w = 9 is unusual", {"M_w": 9}),
        ("a gap from 4.5 m to 14 m", {"spt": [*LOOSE, {"z": 14, "N": 40}]}),
        ("starts at 3 m", {"spt": LOOSE[1:]}),
        ("ends in soil that liquefies", {"spt": LOOSE, "PGA": 0.3}),
        ("ends above the water table", {"d_w": 16}),
        ("leaves out some of H", {"H": 18}),
        ("No mean ratio makes a wall's method valid", {"PGA": 0.3}),
        ("counts as clean sand", {"spt": [{"z": 1.5, "N": 30}]}),
        ("a_cone is not used", {"a_cone": 0.7}),
    ],
)
def test_each_doubt_is_warned_of_only_when_it_applies(words, inputs):
    sound = {"spt": "synthetic", "PGA": 0.1}
    assert warned(words, **sound | inputs) and not warned(words, **sound)


def test_the_weak_footing_of_the_mean_ratio_is_always_said_and_h_limits_its_warning():
    assert warned("weakly founded", spt="synthetic", PGA=0.05)
    log = [{"z": 1.5, "N": 40}, {"z": 3, "N": 40}, {"z": 4.5, "N": 3}]
    assert warned("No mean ratio", spt=log, H=4) and not warned("No mean ratio", spt=log, H=3.7)
    assert liquefaction(**SITE, spt=log, H=0.5)["r_u"] == 0


@pytest.mark.parametrize(
    ("inputs", "complaint"),
    [
        ({"spt": None}, "Give a boring as spt or a sounding as cpt"),
        ({"cpt": "synthetic"}, "not both"),
        ({"gamma": None}, "gamma is missing"),
        ({"profile": [{"d": 3, "gamma": 18}]}, "not both"),
        ({"spt": None, "cpt": "synthetic", "method": "youd"}, "for a boring only"),
        ({"gamma_sat": 4}, "depth of 4.5 m is not above zero"),
        ({"spt": [{"z": 190, "N": 300}], "d_w": 189, "gamma": 22}, "too great for the method"),
        ({"spt": LOOSE[::-1]}, "row 2 is no deeper"),
        ({"spt": [{"z": 2}]}, "in row 1, the blow count N is missing"),
        ({"spt": [{"z": 2, "N": 4, "fynes": 3}]}, "'fynes' is not one of"),
        ({"spt": [{"z": 0, "N": 4}]}, "z = 0 m is impossible"),
        ({"spt": [{"z": at / 10, "N": 4} for at in range(1, 502)]}, "1 to 500 rows"),
        ({"spt": None, "cpt": sounding(200_001)}, "200,000 rows at most"),
        ({"gamma": None, "profile": [{"d": 1, "gamma": 18}] * 501}, "1 to 500 layers"),
    ],
)
def test_impossible_inputs_are_refused_with_the_cause(inputs, complaint):
    with pytest.raises(InputError, match=complaint):
        liquefaction(**SITE | {"spt": LOOSE} | inputs)


def test_arrays_work_a_long_sounding_in_blocks_and_mark_a_case_that_floats():
    PGA = np.linspace(0.1, 0.5, 400)
    table = liquefaction.evaluate(**SITE | {"PGA": PGA, "gamma": [[19], [8]]}, cpt="synthetic")
    assert table.valid[0].all() and table.impossible[1].all()
    assert table["FS_liquefaction"].m[0] * PGA == pytest.approx(0.3 * CONE["FS_liquefaction"].m)
    last = liquefaction(**SITE | {"PGA": 0.5}, cpt="synthetic")
    assert all(table[name].m[0, -1] == pytest.approx(last[name].m) for name in liquefaction.results)


def test_a_layers_cell_can_be_swept():
    site = SITE | {"gamma": None, "spt": "synthetic"}
    layers = [[{"d": 3, "gamma": 18}, {"d": 9, "gamma": gamma}] for gamma in (17, 21)]
    sweep = liquefaction.sweep(**site | {"profile": layers[0], "profile.2.gamma": [17, 21]})
    assert sweep["LPI"].m == pytest.approx([liquefaction(**site, profile=each)["LPI"].m for each in layers])


def test_a_records_peak_feeds_it():
    block = seacalc.sliding_block(record="synthetic", k_y=0.1)
    result = liquefaction(block, M_w=7, d_w=1, gamma=19, cpt="synthetic")
    assert result["FS_liquefaction"].m == pytest.approx(CONE["FS_liquefaction"].m * 0.3 / 0.35)


def test_a_code_feeds_it_and_it_feeds_a_wall_with_its_warning():
    code = seacalc.seismic_coefficients(a_g=0.15, S=1.2, r=2)
    ground = liquefaction(code, M_w=6.5, d_w=2, gamma=19, spt="synthetic", H=8)
    assert ground["PGA"].m == pytest.approx(0.18) and 0.1 < ground["r_u"].m < 1
    for calc in (seacalc.waterfront_wall, seacalc.retaining_wall):
        wall = calc(ground, **{name: each for name, each in calc.example.items() if name != "r_u"})
        assert wall["r_u"].m == pytest.approx(ground["r_u"].m)
        assert any("weakly founded" in each for each in wall.warnings)
