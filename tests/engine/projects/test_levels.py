"""Levels to a datum, against the heights that they stand for."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import seacalc
from seacalc import InputError, NoSolution, catalogue, waterfront_wall
from seacalc.engine.core.levels import level_in, levels_of
from seacalc.engine.sheet.build import drawings_of
from tests.engine.sheet.test_detail import labels_of

REST = dict(b=7, phi=34, k_h=0.1, h_t=1)
IN_HEIGHTS = waterfront_wall(**REST, H=8.5, D_f=1, h_sea=4.5, h_land=5)


@pytest.mark.parametrize(
    ("typed", "metres", "datum"),
    [("+4.5 mCD", 4.5, "CD"), ("-2.0 m OD", -2, "OD"), ("12 ft NAVD88", 3.6576, "NAVD88"),
     ("−0,5 m AOD", -0.5, "OD"), ("El. 10 ft NAVD 88", 3.048, "NAVD88"), ("±0.00 m above MSL", 0, "MSL"),
     ("+3.2mC.D.", 3.2, "CD")],
)  # fmt: skip
def test_a_level_is_read_as_drawings_write_it(typed, metres, datum):
    assert (level_in(typed).metres, level_in(typed).datum) == (pytest.approx(metres), datum)


@pytest.mark.parametrize("typed", ["4.5 m", "5 MPa", "3 mN", "20 m kN", 4.5, "CD"])
def test_what_names_no_datum_is_no_level(typed):
    assert level_in(typed) is None


@given(
    st.integers(-3000, 3000),
    st.sampled_from([("crest", "base", "bed"), ("ground", "base", "bed"), ("crest",), ("bed",)]),
)
def test_a_wall_is_the_same_wherever_the_datum_lies(centimetres, marks):
    def at(height):
        return f"{centimetres / 100 + height:+.2f} mCD"

    heights = dict(H=8.5, D_f=1) if len(marks) == 1 else {}
    levels = {name: at({"base": 0, "bed": 1}.get(name, 8.5)) for name in marks}
    result = waterfront_wall(**REST, **heights, **levels, h_sea=at(4.5), h_land=at(5))
    assert [c.utilisation for c in result.checks] == pytest.approx([c.utilisation for c in IN_HEIGHTS.checks])


def test_levels_are_drawn_swept_batched_and_saved_as_levels(tmp_path):
    inputs = REST | dict(crest="+4.5 mCD", base="-4 mCD", bed="-3 mCD", h_sea="+0.5 mCD", h_land="+1 mCD")
    result = waterfront_wall(**inputs)
    labels = {each.get_text() for each in labels_of(drawings_of(result)[0])[1]}
    assert {"+4.5 mCD", "−4 mCD", "−3 mCD", "+0.5 mCD", "+1 mCD"} <= labels
    expected = IN_HEIGHTS["FS_sliding"].m
    assert waterfront_wall.sweep(**inputs | dict(h_sea=["-1 mCD", "+0.5 mCD"]))["FS_sliding"].m[
        1
    ] == pytest.approx(expected)
    assert seacalc.batch(result, [{"h_sea": "+0.5 mCD"}])["FS_sliding"].m == pytest.approx([expected])
    result.save(tmp_path / "wall.toml")
    assert 'h_sea = "+0.5 mCD"' in (tmp_path / "wall.toml").read_text()
    lowered = waterfront_wall(**seacalc.load(tmp_path / "wall.toml").inputs | dict(base="-5 mCD"))
    assert [lowered[name].m for name in ("H", "h_sea", "D_f")] == [9.5, 5.5, 2]


@pytest.mark.parametrize(
    "name", [name for name in catalogue.NAMES if name.endswith("_wall") and name != "bore_on_wall"]
)
def test_every_wall_takes_its_crest_and_its_water_as_levels(name):
    calc = catalogue.find(name)
    plain = calc(**calc.example)
    heights = [each for each in levels_of(calc).heights if each in calc.example and each != "H"]
    levels = {each: f"{plain[each].m - 4} mCD" for each in heights} | dict(
        base="-4 mCD", crest=f"{plain['H'].m - 4} mCD"
    )
    result = calc(**calc.example | dict(H=None) | levels)
    assert [c.utilisation for c in result.checks] == pytest.approx([c.utilisation for c in plain.checks])


def test_two_datums_are_refused_and_a_surge_is_explained(tmp_path):
    with pytest.raises(InputError, match="different datums"):
        waterfront_wall(**REST, crest="+4.5 mCD", base="-4 mOD", h_sea=3)
    parts = (
        f'[[part]]\nname = "{d}"\ncalc = "waterfront_wall"\ninputs = {{ base = "0 m{d}" }}\n'
        for d in ("CD", "OD")
    )
    (tmp_path / "pack.toml").write_text("".join(parts))
    with pytest.raises(InputError, match="another datum"):
        seacalc.load(tmp_path / "pack.toml")
    with pytest.raises(NoSolution, match=r"0\.7 m above the crest.*flooded"):
        waterfront_wall(**REST, crest="+4.5 mCD", base="-4 mCD", h_sea="+5.2 mCD")
