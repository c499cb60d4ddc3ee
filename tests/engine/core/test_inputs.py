from decimal import Decimal
from fractions import Fraction

import numpy as np
import pint
import pytest
from hypothesis import given
from hypothesis import strategies as st

from seacalc import InputError, waterfront_wall

EXAMPLE = waterfront_wall.example
OWN_REGISTRY = pint.UnitRegistry(system="imperial")


def wall(**changes):
    return waterfront_wall(**EXAMPLE | changes)


SPELLINGS = {
    ("H", 8.5): ["8.5", " 8.5m ", "8,5 m", "850 cm", "8500mm", "8 500 mm", "8,500.0 mm",
                 "8.5e3 mm", "8.5 metres", "8.5 M", "+8.5\u00a0m", Decimal("8.5"), Fraction(17, 2),
                 np.float32(8.5), OWN_REGISTRY("850 cm")],
    ("H", 8.0772): ["26.5 ft", "26.5'", "26' 6\"", "26 ft 6 in", "318 in"],
    ("phi", 30): ["30°", "30 °", "30º", "30 degrees", "30 DEG", "0.5235987755983 rad",
                  OWN_REGISTRY("30 deg")],
    ("gamma_c", 24): ["24 kN/m3", "24 kN/m³", "24 kN/m^3", "24 kN / m**3", "24 KN/M3",
                      "24 kN m-3", "24 kN·m⁻³", "24000 N/m3", "24 kPa/m"],
    ("gamma_c", 23.5631196): ["150 pcf", "150 lb/ft3", "150 lbf/ft³", "0.15 kcf", "0.15 kip/ft3"],
    ("q", 11.9700647): ["250 psf", "0.25 ksf", "11.9700647 kN/m2", "11.9700647 kpa"],
    ("k_h", 0.2): ["0.2", "0,2", ".2", "0.2 g", "0.2g", "20 %", "196.2 gal", "1.962 m/s2"],
    ("k_v", -0.125): ["−0.125", "-0,125"],
}  # fmt: skip


@pytest.mark.parametrize(
    ("name", "clean", "typed"), [(*key, each) for key, forms in SPELLINGS.items() for each in forms], ids=str
)
def test_a_spelling_gives_the_same_answer_as_the_clean_form(name, clean, typed):
    assert wall(**{name: typed})["FS_sliding"].m == pytest.approx(
        wall(**{name: clean})["FS_sliding"].m, rel=1e-8
    )


@pytest.mark.parametrize(
    ("name", "typed", "said"),
    [
        ("H", "8 kPa", "H = '8 kPa'.*kPa does not convert to m.*above 0 m"),
        ("H", float("nan"), "H = nan.*not a finite number"),
        ("H", "1e999 m", "not a finite number"),
        ("H", "", "does not start with"),
        ("H", -8, "H = -8 is impossible.*above 0 m"),
        ("H", True, "not a number"),
        ("H", 8 + 1j, "not a number"),
        ("H", [8, 9], "evaluate"),
        ("H", None, "H is missing"),
        ("H", "1,250 m", "ambiguous; write 1250 or 1.250"),
        ("H", "2**99**99 m", "arithmetic is not worked out"),
        ("H", "8 m**9**9**9", "not a unit"),
        ("H", "4 m + 4 m", "not a unit"),
        ("H", "__import__('os').getcwd()", "does not start with"),
        ("H", "8 mtr", "'mtr' is not a known unit"),
        ("H", "8" * 999, "too long"),
        ("q", "1 ton/ft2", "'ton' is ambiguous"),
        ("gamma_c", "2400 kg/m3", "density, not a unit weight"),
        ("phi", "30 %", "does not convert to deg"),
        ("phi", "30 degC", "offset zero"),
        ("phi", "30 volt", "not a unit of mechanics"),
        ("k_h", "10 deg", "takes none"),
        ("h_sea", "9 m", r"h_sea = '9 m' is 1 m above the crest.*at most H \(8 m\)"),
        ("gamma_sat", 9, r"gamma_sat = 9 is impossible.*above gamma_w \(10 kN/m3\)"),
        ("k_v", 1, "k_v = 1 is impossible.*above -1 and below 1"),
        ("delta", -35, r"at least -phi \(-34 deg\)"),
        ("kh", 0.1, "no input 'kh'. Did you mean k_h"),
        ("Phi", 30, "Did you mean phi"),
        ("pore_water", "fre", "Did you mean free"),
        ("wall_inertia", "maybe", "true or false"),
    ],
    ids=lambda each: str(each)[:20],
)
def test_bad_input_names_the_input_its_value_and_what_is_allowed(name, typed, said):
    with pytest.raises(InputError, match=said):
        wall(**{name: typed})


def test_every_bad_input_is_named_at_once_and_none_for_anothers_fault():
    with pytest.raises(InputError) as caught:
        wall(H=-1, k_v=2, phi="steep", wdth=3)
    assert sorted(problem.split()[0] for problem in caught.value.problems) == [
        "H",
        "k_v",
        "phi",
        "waterfront_wall",
    ]


@given(st.text(max_size=12) | st.text("0123456789.,e-+*/^() mkNft°³", max_size=12))
def test_any_text_is_read_or_refused(text):
    for typed in (text, f"8 {text}"):
        try:
            assert waterfront_wall.read(EXAMPLE | {"b": typed}).values["b"].number > 0
        except InputError as error:
            assert str(error).startswith("b = ")


def test_an_angle_in_radians_without_its_unit_is_warned_of():
    assert "phi = 0.59 deg is unusual" in wall(phi=0.59, delta=0, k_h=0).warnings[0]


def test_results_mix_with_the_users_own_quantities_and_suggest_names():
    assert (wall()["b"] + pint.Quantity(50, "cm")).m_as("m") == 6.5
    assert wall(q="250 psf")["q"].m_as("psf") == pytest.approx(250)
    with pytest.raises(KeyError, match="Did you mean FS_sliding"):
        wall()["FS_slide"]
