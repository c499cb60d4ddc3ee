"""The proposed model's other loads, against arithmetic done here."""

import math

import pytest

from seacalc import InputError, building_loads, tsunami_site

GAMMA = 1.025 * 9.81
BLOCK = {"h": 2, "B": 10, "L_b": 15, "W": 9000, "mu": 0.5}


def values(result, *names):
    return pytest.approx([result[name].m for name in names])


def test_a_site_feeds_its_depth_and_zone():
    site = tsunami_site(source="near_field", x="700 m", use="refuge")
    assert building_loads(site)["F"].m == pytest.approx(3 * GAMMA * 4**2)
    assert building_loads(site, zone="A")["F"].m == pytest.approx(4.5 * GAMMA * 4**2)


def test_a_site_that_fails_says_so_on_the_sheet_of_loads():
    warnings = building_loads(tsunami_site(x="100 m", use="hospital")).warnings
    assert any("excludes a hospital" in each for each in warnings)


def test_a_site_beyond_the_zones_is_dry_unless_it_has_a_surveyed_depth():
    with pytest.raises(InputError, match="dry site"):
        building_loads(tsunami_site(x="3 km"))
    assert building_loads(tsunami_site(x="3 km", h_survey=1))["F"].m == pytest.approx(3 * GAMMA)


@pytest.mark.parametrize(("area", "factor"), [(1, 2), (6, 2), (15, 1.5), (24, 1), (90, 1)])
def test_a_small_area_raises_the_local_load_but_not_that_of_the_building(area, factor):
    result, force = building_loads(**BLOCK, A=area), 4.5 * GAMMA * 4
    assert [factor * 6 * GAMMA, factor * force, 10 * force] == values(result, "p_local", "F_local", "F_d")


@pytest.mark.parametrize(("z_base", "head"), [(1, 6), (3, 3), (4, 0)])
def test_a_raised_element_takes_the_pressure_at_its_own_foot(z_base, head):
    assert building_loads(h=2, z_base=z_base, A=4)["p_local"].m == pytest.approx(2 * head * GAMMA)


def test_a_small_wall_or_a_fast_flow_warns_that_the_pressures_are_too_low():
    assert "under 24" in building_loads(h=2, B=3, wall_height=2.5).warnings[0]
    assert [bool(building_loads(h=2, u=5, zone=zone).warnings) for zone in "AB"] == [False, True]


def test_a_side_wall_takes_half_and_a_raised_wall_has_a_moment_about_its_foot():
    result, force = building_loads(h=4, z_base=1, wall_height=2), 12 * GAMMA * 2
    assert [force / 2, force, force, 2] == values(result, "F_side", "M_side", "M_foot", "z_F")


@pytest.mark.parametrize(("structure", "duration"), [("concrete", 0.1), ("steel", 0.5), ("timber", 1)])
@pytest.mark.parametrize(("zone", "froude_squared"), [("A", 2), ("B", 1), ("flood", 1)])
def test_debris_gives_up_its_momentum_in_the_time_for_the_material_struck(
    structure, duration, zone, froude_squared
):
    momentum = 0.45 * 2 / 3 * math.sqrt(froude_squared * 9.81 * 3)
    assert building_loads(h=3, zone=zone, structure=structure)["F_i"].m == pytest.approx(momentum / duration)


def test_the_flow_governs_a_wide_pile_and_debris_a_slender_one():
    flow = 3 * GAMMA * 4 * 0.6 * 4
    wide = building_loads(h=4, w_pile=0.6)
    assert [flow, flow * 2, 1.2] == values(wide, "F_pile", "M_pile", "d_s_pile")
    flow, blow = 2 / 3 * 2 * GAMMA * 0.2, 0.45 * 2 / 3 * math.sqrt(9.81) / 0.1
    slender = building_loads(h=1, zone="B", w_pile=0.2, pile="round")
    assert [flow / 2 + blow, flow / 4 + blow] == values(slender, "F_pile", "M_pile")


@pytest.mark.parametrize(
    ("inputs", "corner", "between"),
    [
        ({"h": 6}, 4.6**0.65, 0.6 * 4.6**0.65),
        ({"h": 6, "soil": "sand"}, 1.5 * 4.6**0.65, 0.9 * 4.6**0.65),
        ({"h": 6, "zone": "B", "zone_B_form": "diagram"}, 2 / 3 * 4.6**0.65, 0.4 * 4.6**0.65),
        ({"h": 1, "zone": "B"}, 1, 1),
        ({"h": "20 ft", "w": "2 ft"}, (6.096 * 0.6096 + 1) ** 0.65, 0.6 * (6.096 * 0.6096 + 1) ** 0.65),
    ],
)
def test_scour_takes_its_factors_and_then_its_least_depth(inputs, corner, between):
    assert [corner, between] == values(building_loads(**{"w": 0.6} | inputs), "d_s", "d_s_mid")


def test_a_shallow_footing_fails_and_a_depth_past_the_fit_warns():
    assert [building_loads(h=4, w=0.6, D_f=depth).passed for depth in (2.2, 2.22)] == [False, True]
    assert "up to 10 m" in building_loads(h=12, w=0.6).warnings[0]


def test_sliding_has_only_the_weight_that_buoyancy_leaves():
    uplift, push = 1.2 * GAMMA * 300, 4.5 * GAMMA * 4 * 10
    assert [uplift, 0.5 * (9000 - uplift) / push] == values(building_loads(**BLOCK), "U", "FS_sliding")
    assert [0, 4500 / push] == values(building_loads(**BLOCK, V=0), "U", "FS_sliding")


def test_a_building_that_floats_fails_both_checks():
    result = building_loads(**BLOCK | {"W": 3000})
    assert result["FS_sliding"].m == 0 and [check.passed for check in result.checks] == [False, False]


def test_only_the_part_of_the_building_in_the_water_displaces_it():
    for levels, height in [({"z_base": 0.5}, 1.5), ({"z_base": 3}, 0), ({"wall_height": 1.2}, 1.2)]:
        assert building_loads(h=2, B=10, L_b=15, **levels)["V"].m == pytest.approx(150 * height)


def test_a_building_clear_of_the_flow_is_pushed_through_its_piles_or_warns():
    assert "whatever carries" in building_loads(h=2, B=10, z_base=5).warnings[0]
    result = building_loads(**BLOCK, z_base=5, w_pile=0.3, n_piles=9)
    assert result["F_d"].m == pytest.approx(9 * 3 * GAMMA * 2 * 0.3 * 2) and not result.warnings


@pytest.mark.parametrize(
    ("inputs", "missing"),
    [
        ({"W": 900}, "B"),
        ({"W": 900, "B": 5}, "mu"),
        ({"W": 900, "B": 5, "mu": 0.4}, "L_b"),
        (BLOCK | {"z_base": 5}, "n_piles"),
        ({"L_b": 5}, "B"),
        ({"D_f": 2}, "w"),
        ({"n_piles": 4}, "w_pile"),
    ],
)
def test_half_of_a_check_is_refused_and_never_skipped(inputs, missing):
    with pytest.raises(InputError, match=f"{missing} is missing"):
        building_loads(**{"h": 2} | inputs)


def test_a_footing_that_fema_55_would_undermine_is_warned_of():
    shallow = building_loads(**building_loads.example)
    assert shallow.passed and shallow["d_FEMA"].m > 2.5 and "FEMA 55 gives" in " ".join(shallow.warnings)
    assert "FEMA 55 gives" not in " ".join(building_loads(**building_loads.example | dict(D_f=12)).warnings)
