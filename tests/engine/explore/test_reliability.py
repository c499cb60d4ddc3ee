"""Against problems with exact answers. Sampled values are held to four standard errors."""

import math

import numpy as np
import pytest
from scipy import stats

from seacalc import Calc, Check, Formula, Input, InputError, NoSolution, earth_pressure, waterfront_wall
from seacalc.engine.explore.distributions import Joint
from seacalc.engine.explore.monte_carlo import Estimate
from seacalc.engine.explore.uncertain import SHAPES, Uncertain
from tests.engine.explore.toys import bar, factored, of_x

WALL = waterfront_wall.example


def near(exact, samples=100_000):
    return pytest.approx(exact, abs=4 * np.sqrt(np.max(exact * (1 - exact)) / samples))


@pytest.mark.parametrize("rho", [0, 0.6, -0.6, 1])
def test_a_normal_margin(rho):
    run = bar.reliability(R=("0.2 MN", 0.2), S=stats.norm(140, 15), correlation={("S", "R"): rho})
    spread = math.sqrt(40**2 + 15**2 - 2 * rho * 40 * 15)
    assert run.probability == near(stats.norm.cdf(-60 / spread))
    form = run.form["R"]
    assert form.beta == pytest.approx(60 / spread, rel=1e-6)
    meeting = 200 - 60 * (40**2 - rho * 40 * 15) / spread**2
    assert [each.m_as("kN") for each in form.design_point.values()] == pytest.approx([meeting] * 2, rel=1e-6)
    if abs(rho) < 1:
        assert form.sensitivity == pytest.approx(
            {"R": 40 / math.hypot(40, 15), "S": -15 / math.hypot(40, 15)}
        )


@pytest.mark.parametrize(("required", "limit"), [(False, 1), (True, 1.5)])
@pytest.mark.parametrize("rho", [0, 0.5])
def test_a_lognormal_factor_fails_below_one_unless_the_required_value_is_asked_for(required, limit, rho):
    R, S = Uncertain(200, 0.3, "lognormal"), Uncertain(100, 0.6, "lognormal")
    run = factored.reliability(R=R, S=S, required=required, correlation={("R", "S"): rho})
    var_R, var_S, covariance = math.log(1 + 0.3**2), math.log(1 + 0.6**2), math.log(1 + rho * 0.3 * 0.6)
    beta = (math.log(2 / limit) - var_R / 2 + var_S / 2) / math.sqrt(var_R + var_S - 2 * covariance)
    assert run.form["FS"].beta == pytest.approx(beta, rel=1e-5)
    assert run.checks["FS"].probability == near(stats.norm.cdf(-beta))
    assert run.beta == pytest.approx(beta, abs=0.03)


def test_a_design_that_fails_at_its_medians_has_a_negative_index():
    assert bar.reliability(R=(100, 0.1), S=120, samples=10).form["R"].beta == pytest.approx(-2)


def test_form_on_a_curved_surface_finds_the_nearest_point():
    inputs = [Input("x", "x"), Input("y", "y")]
    curved = Calc("curved", "Curved", inputs=inputs, steps=[Check("x**3 + y**3 >= 18", "Cubic", name="c")])
    form = curved.reliability(x=stats.norm(10, 5), y=stats.norm(9.9, 5), samples=10).form["c"]
    x = np.linspace(-10, 10, 400_001)
    assert form.beta == pytest.approx(np.hypot(x - 10, np.cbrt(18 - x**3) - 9.9).min() / 5, rel=1e-5)


def test_the_whole_fails_when_any_check_does():
    run = of_x("x >= '1 m'", "x <= '8 m'", "x <= '9 m'").reliability(x=stats.uniform(0, 10))
    assert [each.probability for each in run.checks.values()] == near(np.array([0.1, 0.2, 0.1]))
    assert run.probability == near(0.3) and run.interval[0] < run.probability < run.interval[1]
    assert run.form["c1"].probability == pytest.approx(0.2, rel=1e-5)


def test_no_equilibrium_is_a_failure_and_impossible_input_is_reported():
    holds = Formula("y = x", requires={"x < '6 m'": "it topples"})
    run = of_x("y <= '100 m'", steps=[holds], at_least=0).reliability(x=stats.uniform(-2, 10))
    assert (run.impossible / run.samples, run.no_equilibrium / run.samples) == near(np.array([0.2, 0.2]))
    assert run.probability == run.no_equilibrium / (run.samples - run.impossible)
    assert run.form["c0"] is None
    for text in (repr(run), run.to_html(), run.to_latex()):
        assert f"{run.impossible:,} of 100,000 samples are impossible" in text and "it topples" in text


def test_the_wall_sample_by_sample():
    uncertain = dict(phi=(30, 0.2), k_h=Uncertain(0.2, 0.5), h_t=Uncertain(2, 0.6, "gumbel"))
    run = waterfront_wall.reliability(**WALL | uncertain, samples=300, seed=3)
    values = Joint(waterfront_wall, uncertain, None).values_at(
        np.random.default_rng(3).standard_normal((300, 3))
    )
    impossible = unsolved = failed = 0
    for row in zip(*values.values(), strict=True):
        sample = dict(zip(values, row, strict=True))
        try:
            checks = waterfront_wall(**WALL | sample | dict(delta=min(17, sample["phi"]))).checks
        except InputError:
            impossible += 1
        except NoSolution:
            unsolved += 1
        else:
            failed += any(
                c.value.m < 1 if c.name[:2] == "FS" and c.value is not None else not c.passed for c in checks
            )
    assert (
        "varies" in run.to_latex() and r"17^{\circ}" in run.to_latex()
    )  # phi_b follows phi; delta does not.
    assert min(impossible, unsolved, failed) > 0
    assert any("was held at it: delta must be" in each for each in run.warnings)
    assert (run.impossible, run.no_equilibrium, run.whole.failures) == (
        impossible,
        unsolved,
        failed + unsolved,
    )


def test_a_seed_repeats_whatever_the_order_of_the_inputs():
    one = bar.reliability(R=(10, 0.2), S=(8, 0.2), seed=5).probability
    assert one == bar.reliability(S=(8, 0.2), R=(10, 0.2), seed=5).probability
    assert one != bar.reliability(S=(8, 0.2), R=(10, 0.2), seed=6).probability


@pytest.mark.parametrize("shape", SHAPES)
def test_each_shape_has_its_mean_scatter_and_correlation(shape):
    joint = Joint(bar, dict(R=Uncertain(50, 0.3, shape), S=stats.expon()), {("R", "S"): -0.5})
    R, S = joint.values_at(np.random.default_rng(0).standard_normal((200_000, 2))).values()
    assert (R.mean(), R.std(), np.corrcoef(R, S)[0, 1]) == pytest.approx((50, 15, -0.5), rel=0.012)


@pytest.mark.skipif(not hasattr(stats, "Normal"), reason="scipy's random variables came in 1.15")
def test_scipys_newer_random_variables():
    assert bar.reliability(R=stats.Normal(mu=10, sigma=2), S=6).form["R"].beta == pytest.approx(2)


@pytest.mark.parametrize("failures", [0, 3, 50])
def test_the_interval_is_the_exact_binomial_one(failures):
    assert Estimate(failures, 50).interval == pytest.approx(
        tuple(stats.binomtest(failures, 50).proportion_ci())
    )


def test_a_fragility_curve_is_the_distribution_of_the_resistance(capsys):
    loads = np.array([60, 90, 100, 130])
    curve = factored.fragility("S", loads, R=stats.lognorm(0.25, scale=100), S="ignored", progress=True)
    assert curve.probability == near(stats.lognorm.cdf(loads, 0.25, scale=100), 20_000)
    assert "of 80,000 samples" in capsys.readouterr().err
    assert curve.to_csv().startswith("S [kN],probability,") and "<img" in curve.to_html()


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        (dict(phi=34), "No input is uncertain"),
        (dict(phi=(30, 38)), r"read as \(mean, cov\)"),
        (dict(phi=("34 m", 0.1)), "does not convert"),
        (dict(phi=stats.norm), "valid parameters"),
        (dict(phi=stats.norm(34, -1)), "valid parameters"),
        (dict(phi=stats.norm(200, 1)), "Every sample is impossible"),
        (dict(k_v=(0, 0.1)), "mean of 0"),
        (dict(k_v=Uncertain(-0.1, 0.1, "lognormal")), "above 0"),
        (dict(H=[7, 8, 9]), "many values"),
        (dict(samples=0), "samples must be"),
        (dict(samples=1e12), "samples must be"),
        (dict(seed=0.5), "seed must be"),
        (dict(correlation={("phi", "b"): 0.5}), "'b' cannot be correlated"),
        (dict(b=(6, 0.1), correlation={("phi", "b"): 1.5}), "from -1 to 1"),
        (dict(b=Uncertain(6, 2, "lognormal"), correlation={("phi", "b"): 0.9}), "can only be from"),
        (
            dict(
                b=(6, 0.1), H=(8, 0.1), correlation={("phi", "b"): 0.9, ("b", "H"): 0.9, ("H", "phi"): -0.9}
            ),
            "contradict",
        ),
    ],
)
def test_bad_requests(changes, said):
    with pytest.raises(InputError, match=said):
        waterfront_wall.reliability(**WALL | dict(phi=(34, 0.1), samples=100) | changes)


def test_a_calc_without_checks_cannot_fail():
    with pytest.raises(InputError, match="no check"):
        earth_pressure.reliability(**earth_pressure.example | dict(phi=(34, 0.1)))
