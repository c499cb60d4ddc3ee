"""The FHWA wall against brute force, limit cases and bad input. The manual's numbers are in published/."""

import json
import math
import re
import shutil
import subprocess
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import seacalc
from seacalc import InputError, NoSolution, mse_wall
from tests.calculator.checker import check_sheet

ROOT = Path(__file__).parents[2]
E4, E7, E1, *OTHERS = (each["inputs"] for each in json.loads((ROOT / "tests/published/mse.json").read_text()))
GRID = mse_wall.example
FILL = {name: GRID[name] for name in ("H", "L", "phi_1", "gamma_1", "phi_f")}
STRIPS = FILL | dict(reinforcement="strip", S_z=0.75, b_r=0.05, S_h=0.5, t_r=4)


def middles(start, end, count=4000):
    return start + (end - start) * (np.arange(count) + 0.5) / count


def tan(degrees):
    return math.tan(math.radians(degrees))


walls = st.fixed_dictionaries(
    {
        "H": st.floats(4, 9),
        "L": st.floats(6, 12),
        "beta": st.sampled_from([0, 6, 14]),
        "h_slope": st.sampled_from([None, 0.3, 1, 5]),
        "q": st.sampled_from([0, 12]),
        "H_w": st.sampled_from([0, 0.5, 3.5]),
        "k_h": st.floats(0.02, 0.12),
        "steel": st.booleans(),
    }
)


def built(wall):
    layers = STRIPS if wall["steel"] else GRID
    soil = dict(phi_1=34, gamma_1=19, gamma_sat_1=21, phi_2=30, gamma_2=18, gamma_sat_2=20)
    result = mse_wall(**layers | soil | {name: each for name, each in wall.items() if name != "steel"})

    def ground(x):
        return wall["H"] + np.minimum(tan(wall["beta"]) * x, wall["h_slope"] or np.inf)

    return result, ground


@settings(max_examples=25, deadline=None, derandomize=True)
@given(walls)
def test_weights_grip_and_the_active_zone_agree_with_thin_slices(wall):
    result, ground = built(wall)
    H, L, a, k_h = (wall[name] for name in ("H", "L", "H_w", "k_h"))
    x = middles(0, L)
    column = 19 * (ground(x) - a) + 11 * a
    assert result["W"].m == pytest.approx(column.mean() * L, rel=1e-5)
    assert result["M_V"].m == pytest.approx((column * x).mean() * L, rel=1e-5)
    moment = 19 * (ground(x) ** 2 - a**2) / 2 + 21 * a**2 / 2
    assert result["M_ir"].m == pytest.approx(0.5 * k_h * moment.mean() * L, rel=1e-5)

    lean, x = 0.6 if wall["steel"] else tan(28), middles(0, 3 * H, 100_000)
    # The plane runs to the ground. With steel it turns upright at half the height that it then has.
    x = x[x / lean < ground(x) / (2 if wall["steel"] else 1)]
    wet = np.maximum(a - x / lean, 0)
    assert result["W_a"].m == pytest.approx(
        (19 * (ground(x) - x / lean - wet) + 21 * wet).sum() * 3 * H / 100_000, rel=1e-3
    )
    scale = 0.1 if wall["steel"] else 0.8
    for z, friction, grip in zip(*(result[name].m for name in ("z", "F_p", "P_r")), strict=True):
        start, wet = min(lean * (H - z), x[-1]), max(a - (H - z), 0)
        stress = 19 * (ground(middles(start, L)) - (H - z) - wet) + 11 * wet
        assert grip == pytest.approx(2 * friction * scale * stress.mean() * (L - start), rel=1e-3)


@pytest.mark.parametrize(("beta", "k_h"), [(0, 0.2), (12, 0.1), (20, 0.05)])
def test_the_thrusts_are_those_of_the_worst_trial_wedge(beta, k_h):
    result = mse_wall(**STRIPS | dict(phi_2=30, beta=beta, k_h=k_h))
    plane, phi = np.radians(middles(beta, 90, 20_000)), math.radians(30)
    weight = 1 / (np.tan(plane) - tan(beta))
    for name, k, delta in (("K_ab", 0, math.radians(beta)), ("K_ae", k_h, phi)):
        thrust = weight * (np.sin(plane - phi) + k * np.cos(plane - phi)) / np.cos(plane - phi - delta)
        assert result[name].m == pytest.approx(thrust.max(), rel=1e-5)


def test_the_layers_together_carry_rankines_thrust_and_the_head_of_water():
    result = mse_wall(**GRID | dict(H_w=0, h_high=3.6, h_low=1.2))
    stress = 19 * 6**2 / 2 + 10 * 6 - 8 * 3.6**2 / 2
    assert result["T_sum_drawdown"].m == pytest.approx(1.35 * tan(28) ** 2 * stress + 5 * (3.6**2 - 1.2**2))


def test_a_table_of_even_layers_gives_what_their_spacing_does():
    spaced = mse_wall(**GRID)
    listed = mse_wall(**GRID | dict(S_z=None, layers=[{"z": 0.3 + 0.6 * at} for at in range(10)]))
    assert [each.utilisation for each in listed.checks] == pytest.approx(
        [c.utilisation for c in spaced.checks]
    )
    assert mse_wall(**GRID | dict(H=4.2))["n"].m == 7


def test_a_rows_own_value_replaces_the_plain_one_for_that_layer_alone():
    inputs = GRID | dict(S_z=None, layers=[{"z": 1}, {"z": 3, "T_ult": 180}, {"z": 5}])
    strengths = mse_wall(**inputs)["T_r"].m
    assert strengths == pytest.approx(0.9 * np.array([90, 180, 90]) / (1.2 * 1.6 * 1.15))


@pytest.mark.parametrize(
    ("name", "values"),
    [
        ("n_bars", [2, 4, 6]),
        ("layers.2.z", [1.3, 0.3, 1.8]),
        ("layers.4.t_r", [9, 1, 12]),
        ("layers.3.b_r", [0.2, 1]),
    ],
)
def test_arrays_reach_plain_inputs_and_cells_of_the_table(name, values):
    table = mse_wall.evaluate(**E7 | {name: values})
    for at, value in enumerate(values):
        if not table.valid[at]:
            with pytest.raises(InputError):
                mse_wall(**E7 | {name: value})
            continue
        single = mse_wall(**E7 | {name: value})
        for each in ("CDR_rupture", "CDR_pullout_seismic", "T_sum"):
            assert table[each][at].m == pytest.approx(single[each].m)
    assert table.valid.sum() >= 2


@pytest.mark.parametrize(
    ("inputs", "name", "how", "step"),
    [
        (GRID, "L", {}, -0.1),
        (GRID, "S_z", {"greatest": True}, 0.1),
        (GRID, "T_ult", {}, -5),
        (STRIPS, "t_r", {}, -0.5),
    ],
)
def test_sizing_stops_one_step_from_failure(inputs, name, how, step):
    sized = mse_wall.size(name, **how, **inputs)
    assert sized.passed and not mse_wall(**inputs | {name: sized[name].m + step}).passed


def test_example_e1_slides_along_its_geogrid():
    result = mse_wall(**E1 | dict(C_ds=None))
    assert result["CDR_sliding"].m == pytest.approx(1.12 * (2 / 3 * tan(34)) / tan(30), rel=0.005)
    assert not result.passed


def test_a_resultant_outside_the_base_and_a_layer_inside_the_wedge_fail():
    result = mse_wall(**GRID | dict(L=1.2))
    assert result["CDR_bearing"].m == result["CDR_bearing_seismic"].m == result["CDR_pullout"].m == 0
    assert "sigma_v" not in result and result["L_e_min"].m < 0
    assert {"e", "CDR_bearing", "CDR_pullout", "L_e_min"} <= {c.name for c in result.checks if not c.passed}


def test_a_slope_that_shaking_brings_down_has_no_solution():
    steep = STRIPS | dict(phi_2=30, beta=math.degrees(math.atan(0.5)))
    assert mse_wall(**steep, k_h=0.059)["psi"].m < 30 - steep["beta"]
    with pytest.raises(NoSolution, match="slope analysis"):
        mse_wall(**steep, k_h=0.061)


def rows(*each):
    return dict(S_z=None, layers=list(each))


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        (GRID | dict(reinforcement=None), "reinforcement is missing"),
        (GRID | dict(S_z=None), "S_z is missing"),
        (GRID | dict(layers=[{"z": 1}]), "not both"),
        (GRID | dict(S_z=0.01), "600 layers"),
        (GRID | rows({"z": 2}, {"z": 2}), "Layer 2 is no deeper than layer 1"),
        (GRID | rows({"z": 2}, {"z": 6}), "must lie above the base"),
        (GRID | rows({"z": 2, "t_r": 4}), "t_r, which is no input"),
        (GRID | dict(t_r=4), "t_r is no input"),
        (GRID | dict(RF_CR=None), "RF_CR is missing"),
        (GRID | dict(T_ult=None) | rows({"z": 2, "T_ult": 50}, {"z": 4}), "T_ult is missing in layer 2"),
        (GRID | dict(T_alc=None) | rows({"z": 2}, {"z": 4, "T_alc": 9}), "every layer, or for none"),
        (GRID | dict(b_r=1), "S_h is missing. Give both"),
        (STRIPS | dict(S_h=0.04), "would overlap"),
        (STRIPS | rows({"z": 2}, {"z": 4, "t_r": 1.4}), "Layer 2: Corrosion"),
        (GRID | dict(beta=31), "at most min"),
        (GRID | dict(h_high=2, h_low=3), "at most h_high"),
        (FILL | STRIPS | dict(gamma_1=9, H_w=1), "would float"),
    ],
)
def test_impossible_input_is_refused_with_its_cause(inputs, words):
    with pytest.raises(InputError, match=words):
        mse_wall(**inputs)


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        (GRID | dict(L=4), "least length"),
        (GRID | dict(S_z=0.9), "32 in"),
        (GRID | rows({"z": 0.5}, {"z": 1}), "32 in"),
        (GRID | dict(phi_1=42), "no more than 40"),
        (GRID | dict(RF_ID=2), "RF_ID"),
        (GRID | dict(h_low=3), "3 ft"),
        (GRID | dict(h_high=2), "below the still water"),
        (GRID | dict(H=6.5), "Give S_D1"),
        (GRID | dict(H=31, L=30, S_D1=0.2), "100 ft"),
        (GRID | dict(beta=10, h_slope=1), "slope analysis"),
        (GRID | dict(h_slope=1), "h_slope is not used"),
        (GRID | dict(rock_site=True), "not used without"),
        (STRIPS | dict(H_w=1), "sea water"),
        (E4 | {"layers.1.S_t": "5 in"}, "S_t"),
    ],
)
def test_a_limit_of_the_manual_is_warned_of(inputs, words):
    assert [each for each in mse_wall(**inputs).warnings if words in each]


def test_page_one_has_no_needless_warning_and_says_what_is_not_checked():
    assert not [each for inputs in (GRID, E1, E4, E7) for each in mse_wall(**inputs).warnings]
    page = mse_wall(**GRID | dict(T_alc=None)).printed(detail="summary").to_latex()
    assert all(
        each in page for each in ("global slip", "liquefaction", "seepage", "connections", "water level")
    )


def test_only_what_goes_beyond_the_manual_is_marked():
    assert not re.search("extended|not checked against", mse_wall(**E7).to_latex())
    assert all(each in mse_wall(**GRID).to_latex() for each in ("extended", "not checked against"))


@pytest.mark.parametrize("inputs", [E1, E7], ids=["E1", "E7"])
def test_a_sheet_in_us_units_repeats_and_has_no_metric_unit(inputs):
    sheet = mse_wall(**inputs).printed(units="US").to_latex()
    assert check_sheet(sheet) > 50 and not re.search(r"\\text\{(k[NP]|mm|m\})", sheet)


@pytest.mark.skipif(not shutil.which("pdfinfo"), reason="this needs pdfinfo on PATH")
@pytest.mark.parametrize("inputs", [GRID, OTHERS[3]], ids=["example", "mats in the sea"])
def test_a_sheet_with_all_four_cases_takes_at_most_8_pages(inputs, tmp_path):
    mse_wall(**inputs).save(tmp_path / "wall.pdf")
    facts = subprocess.run(["pdfinfo", tmp_path / "wall.pdf"], capture_output=True, text=True, check=True)
    assert int(re.search(r"Pages: +(\d+)", facts.stdout)[1]) <= 8


def test_the_pack_has_each_wall_at_its_least_length_for_the_reason_that_its_note_gives():
    pack = seacalc.load(ROOT / "examples/reinforced-two-ways.toml")
    assert pack.passed and not pack.warnings
    for name, length, check in (("fhwa", 4.7, "CDR_pullout_seismic"), ("paper", 9.2, "FS_sliding")):
        sizing = pack[name].calc.size("L", **pack[name].inputs).sizing
        assert (pack[name]["L"].m, sizing.number, sizing.governing) == (length, length, check)
    strength = pack["fhwa"]["T_r"].m[0] / 0.9
    assert pack["paper"]["T_allow"].m == pytest.approx(strength, rel=1e-4)


def test_the_manuals_page_runs_and_its_comparison_is_true(tmp_path, monkeypatch):
    page, names = (ROOT / "docs/mse-wall.md").read_text("utf-8"), {}
    pack = seacalc.load(ROOT / "examples/reinforced-two-ways.toml")
    monkeypatch.chdir(tmp_path)
    for code in re.findall(r"```python\n(.*?)```", page, re.DOTALL):
        exec(re.sub(r".*\.save\(.*", "", code), names)
        for expression, said in re.findall(r"^(\S.*\])  # ([\d.]+)", code, re.MULTILINE):
            assert eval(expression, names).m == pytest.approx(float(said), rel=0.005)
    paper, fhwa = (pack[name].calc(**pack[name].inputs | dict(L=6)) for name in ("paper", "fhwa"))
    thrusts = (paper["F_d"] - paper["Q_h"], fhwa["P_h_seismic"] + fhwa["F_q"])
    forces = [thrusts, (paper["Q_h"], fhwa["P_ir"]), (paper["N"], fhwa["N_seismic"])]
    forces += [(paper["T_max"], fhwa["T_max_seismic"])]
    assert all(f"| {a.m:.0f} kN/m | {b.m:.0f} kN/m |" in page for a, b in forces)
    assert (
        f"| {paper['FS_sliding'].m:.2f}, against 1.5 | {fhwa['CDR_sliding_seismic'].m:.2f}, against 1.0"
        in page
    )
