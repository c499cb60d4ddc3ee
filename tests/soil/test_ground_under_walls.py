"""Global slip and seepage take their section from a wall's result."""

import re

import pytest

import seacalc
from docs.tools.pages import DOCS
from seacalc import (
    InputError,
    geosynthetic_wall,
    global_slip,
    mse_wall,
    reinforced_earth_wall,
    retaining_wall,
    seepage,
    waterfront_wall,
)
from tests.calculator.checker import check_sheet
from tests.soil.slip_by_strips import bishop_by_strips

QUAY = waterfront_wall.example | dict(phi_f=36, gamma_sat_f=20, q=15, r_u=0.1, h_land=4)
CIRCLE = dict(x_c=-1, y_c=14, R=19)


def factors(result):
    return [each.value.m for each in result.checks]


def box(left, right, low, high):
    return [(left, low), (right, low), (right, high), (left, high)]


def test_a_waterfront_wall_gives_what_typing_it_again_gives():
    layers = [dict(gamma=16, gamma_sat=19, phi=34), dict(top=0, gamma=18, gamma_sat=20, phi=36)]
    typed = dict(H=8, b=6, h_sea=3, h_land=4, h_low=1, h_high=4, q=15, k_h=0.12, k_v=0.06, r_u=0.1)
    wall = waterfront_wall(**QUAY)
    assert factors(global_slip(wall)) == pytest.approx(factors(global_slip(layers=layers, **typed)))
    assert global_slip(wall, k_h=0.2, **CIRCLE)["k_h"] == 0.2


def test_a_case_file_names_the_wall_and_reopens(tmp_path):
    wall = waterfront_wall(**waterfront_wall.example)
    for result in (global_slip(wall, **CIRCLE), seepage(wall, d_toe=4)):
        result.save(tmp_path / "case.toml")
        assert 'wall = { from = "waterfront_wall" }' in (tmp_path / "case.toml").read_text("utf-8")
        assert factors(seacalc.load(tmp_path / "case.toml")) == factors(result)


def test_ground_of_unknown_strength_warns_and_one_with_two_takes_the_worse():
    def slip(**ground):
        return global_slip(waterfront_wall(**waterfront_wall.example, **ground), **CIRCLE)

    unknown = slip(phi_b=28)
    assert "no strength for the ground" in unknown.warnings[0]
    assert factors(unknown) == pytest.approx(factors(slip(phi_f=28)))
    drained, undrained = factors(slip(phi_f=30)), factors(slip(c_u=48.4))
    assert factors(slip(phi_f=30, c_u=48.4)) == [*map(min, drained, undrained)] not in (drained, undrained)


def test_a_sea_above_the_water_table_and_travelling_waves_are_taken_on_the_safe_side():
    waves = dict(seismic="pseudo_dynamic", T=0.3, V_s=150, V_p=300, f_a=1.25, h_land=1, h_t=0)
    result = global_slip(waterfront_wall(**QUAY | waves), **CIRCLE)
    level = global_slip(
        waterfront_wall(**QUAY | dict(h_land=3, h_t=0, k_h=0.15, k_v=0.075, k_h_water=0.12)), **CIRCLE
    )
    assert factors(result) == pytest.approx(factors(level))
    assert "below the sea is raised" in result.to_latex() and "whole mass at once" in result.to_latex()


SHAKING = dict(k_h=0.1, k_v=0.05)
WET = dict(h_sea=3, h_land=4)
FILL = dict(phi=33, gamma_d=17, gamma_sat=20, phi_f=30, gamma_f=18, gamma_sat_f=19, reverse_k_v=False)
SOILS = [dict(gamma=17, gamma_sat=20, phi=33), dict(top=0, gamma=18, gamma_sat=19, phi=30)]


@pytest.mark.parametrize(
    ("shape", "ground", "bodies"),
    [
        (
            dict(shape="cantilever", H=7, b=6, t_base=0.8, b_toe=1, t_stem=0.6, beta=10),
            [[-40, 0], [0, 0], [0, 0.8], [1, 0.8], [1, 7], [1.6, 7], [41.6, 7 + 40 * 0.176327]],
            [(box(0, 6, 0, 0.8), 25), (box(1, 1.6, 0.8, 7), 25)],
        ),
        (
            dict(shape="caisson", H=7, b=6, t_base=0.8, t_wall=0.5, t_cap=1, gamma_cell=16),
            [[-40, 0], [0, 0], [0, 7], [40, 7]],
            [(box(0, 6, 0, 7), 25), (box(0.5, 5.5, 0.8, 6), 16)],
        ),
        (
            dict(shape="blocks", blocks=[dict(d=2, b=3), dict(d=2, b=7, gamma=20), dict(d=3, b=6)]),
            [[-40, 0], [0, 0], [0, 7], [40, 7]],
            [(box(0, 3, 5, 7), 25), (box(0, 7, 3, 5), 20), (box(0, 6, 0, 3), 25)],
        ),
    ],
    ids=lambda each: each["shape"] if isinstance(each, dict) else "",
)
def test_a_retaining_wall_keeps_its_own_shape_weights_and_loads(shape, ground, bodies):
    loads = [dict(F_h=40, y=7.5), dict(F_v=120, x=1.3, kind="permanent"), dict(F_h=-60)]
    result = global_slip(retaining_wall(**shape, **FILL, **WET, **SHAKING, loads=loads), **CIRCLE)
    acting = [(40, 0, 0, 7.5), (0, 120, 1.3, 7)]
    expected = bishop_by_strips(
        ground, SOILS, (-1, 14, 19), bodies=bodies, b=6, loads=acting, **WET, **SHAKING
    )
    assert result["FS_slip"].m == pytest.approx(expected, rel=2e-3)
    assert check_sheet(result.to_latex()) and "The parts of the wall" in result.to_latex()
    with pytest.raises(InputError, match="Change them on the wall"):
        global_slip(**result.inputs, b=7)


def test_an_overhang_counts_where_it_makes_matters_worse():
    blocks = [dict(d=2, b=5, x=-2), dict(d=5, b=6)]
    result = global_slip(
        retaining_wall(shape="blocks", blocks=blocks, z_w_f=30, **FILL, **SHAKING), x_c=-6, y_c=14, R=19
    )
    with_it, without = (
        bishop_by_strips(
            [[-40, 0], [0, 0], [0, 7], [40, 7]], SOILS, (-6, 14, 19), b=6, loads=loads, **SHAKING,
            bodies=[(box(0, 3, 5, 7), 25), (box(0, 6, 0, 5), 25)],
        )
        for loads in ([(0, 100, -1, 6)], [])
    )  # fmt: skip
    assert result["FS_slip"].m == pytest.approx(min(with_it, without), rel=2e-3)


def test_an_embedded_reinforced_block_is_rigid_with_its_own_dry_and_wet_weights():
    wall = reinforced_earth_wall(**reinforced_earth_wall.example | dict(phi_f=31, reverse_k_v=False))
    layers = [dict(gamma=17, gamma_sat=20, phi=27), dict(top=[[0, 3], [1e-9, 0]], gamma=18, phi=31)]
    section = dict(
        b=26, bodies=[(box(0, 26, 0, 12.1), 18), (box(0, 26, 0, 4.5), 22)], h_sea=4.5, q=10, x_q=26
    )
    expected = min(
        bishop_by_strips([[-60, 3], [0, 3], [0, 12.1], [90, 12.1]], layers, (4, 25, 36), k_h=0.08, k_v=0.04,
                         loads=loads, **section)
        for loads in ([], [(0, 260, 13, 12.1)])
    )  # fmt: skip
    result = global_slip(wall, x_c=4, y_c=25, R=36)
    assert result["FS_slip"].m == pytest.approx(expected, rel=2e-3)
    assert "taken as rigid" in result.to_latex() and "FS_slip_drawdown" in result


def test_a_faced_wall_is_dry_and_keeps_its_facing():
    wall = geosynthetic_wall(**geosynthetic_wall.example | dict(phi_f=30, reverse_k_v=False))
    expected = bishop_by_strips(
        [[-30, 0], [0, 0], [0, 6], [40, 6]], [dict(gamma=18, phi=34), dict(top=0, gamma=18, phi=30)],
        (-1, 14, 19), bodies=[(box(0, 0.4, 0, 6), 24)], k_h=0.12, k_v=0.06,
    )  # fmt: skip
    assert global_slip(wall, **CIRCLE)["FS_slip"].m == pytest.approx(expected, rel=1e-3)


def test_a_broken_slope_over_a_reinforced_wall_carries_its_traffic_behind_the_crest():
    wall = mse_wall(**mse_wall.example | dict(H_w=0, beta=14.036243, h_slope=2))
    over_the_block = [(0, 0), (6.5, 0), (6.5, 9), (0, 9)]
    expected = bishop_by_strips(
        [[-30, 0], [0, 0], [0, 6], [8, 8], [40, 8]], [dict(gamma=18, phi=30), dict(top=0, gamma=18, phi=32)],
        (-1, 14, 19), bodies=[(over_the_block, 19)], q=10, x_q=8, k_h=0.15,
    )  # fmt: skip
    assert global_slip(wall, **CIRCLE)["FS_slip"].m == pytest.approx(expected, rel=1e-3)


def test_an_fhwa_wall_gives_its_low_water_to_the_static_case():
    wall = mse_wall(**mse_wall.example | dict(q=0))
    layers = [dict(gamma=18, gamma_sat=20, phi=30), dict(top=0, gamma=18, phi=32)]
    typed = dict(H=6, b=6.5, gamma_c=19, gamma_sat_c=21, layers=layers, **CIRCLE)
    still, low = (global_slip(**typed, h_sea=sea, h_land=land) for sea, land in ((3.5, 3.5), (0, 0.9144)))
    result = global_slip(wall, **CIRCLE)
    assert low["FS_slip_static"] < still["FS_slip_static"]
    assert result["FS_slip_static"].m == pytest.approx(low["FS_slip_static"].m)
    assert "low water is the worse" in result.to_latex()
    check_sheet(result.to_latex())


@pytest.mark.parametrize(
    ("S_D1", "k_h"), [(0.6, 1.2 * (0.15 + 6 / 30.48 * 0.15)), (0.05, 0.18 * (1 - 5 / 30.48))]
)
def test_an_fhwa_wall_gives_its_mean_acceleration_where_that_is_the_greater(S_D1, k_h):
    result = global_slip(mse_wall(**mse_wall.example, S_D1=S_D1, rock_site=True), **CIRCLE)
    assert (result["k_h"].m, result["k_h_water"].m) == pytest.approx((k_h, 0.15))
    assert global_slip(mse_wall(**mse_wall.example, S_D1=0.05), **CIRCLE)["k_h"].m == 0.15


def test_the_sea_is_shaken_by_a_coefficient_typed_over_the_walls():
    assert global_slip(waterfront_wall(**QUAY), k_h=0.2, **CIRCLE)["k_h_water"].m == 0.2
    assert global_slip(waterfront_wall(**QUAY, k_h_water=0.05), k_h=0.2, **CIRCLE)["k_h_water"].m == 0.05


def test_scour_below_the_base_lowers_the_bed():
    dry = dict(H=6, b=4, b_top=4, phi=32, phi_f=30, D_f=1, z_w_f=50)
    expected = bishop_by_strips(
        [[-30, -1.5], [0, -1.5], [0, 6], [34, 6]], [dict(gamma=16, phi=32), dict(top=0, gamma=18, phi=30)],
        (-1, 14, 19), bodies=[(box(0, 4, 0, 6), 25)],
    )  # fmt: skip
    result = global_slip(retaining_wall(**dry, d_scour=2.5), **CIRCLE)
    assert result["FS_slip"].m == pytest.approx(expected, rel=1e-3)
    assert "scour goes below the wall's base" in " ".join(result.warnings)
    least = [global_slip(retaining_wall(**dry, d_scour=each))["FS_slip"].m for each in (1, 1.2, 2.5)]
    assert least[0] > least[1] > least[2]


def test_seepage_takes_the_greatest_head_and_only_the_scour_below_the_base():
    result = seepage(waterfront_wall(**QUAY), d_toe=4)
    assert factors(result) == factors(seepage(b=6, h_land=4, h_sea=1, gamma_sat=20, d_toe=4))
    scoured = seepage(retaining_wall(H=7, b=6, D_f=1, d_scour=1.5, **FILL, **WET), d_toe=4)
    assert (scoured["dh"].m, scoured["d"].m) == (1, 3.5) and "no higher than the base" in scoured.to_latex()
    with pytest.raises(InputError, match="no water flows seaward"):
        seepage(waterfront_wall(**waterfront_wall.example | dict(h_t=0)))


@pytest.mark.parametrize("page", ["global-slip.md", "seepage.md"])
def test_the_manuals_examples_give_what_their_comments_say(page):
    code, names = re.search(r"```python\n(.*?)```", (DOCS / page).read_text("utf-8"), re.DOTALL)[1], {}
    exec(code, names)
    said = re.findall(r"^(.*?)  # ([\d.]+)", code, re.MULTILINE)
    assert len(said) == 2 and all(f"{eval(line, names).m:.4g}" == number for line, number in said)


def test_a_walls_impossible_soil_is_refused_by_name():
    with pytest.raises(
        InputError, match="The soils of waterfront_wall cannot be used: in layer 1, gamma_sat"
    ):
        global_slip(waterfront_wall(**QUAY | dict(gamma_sat=130)))
