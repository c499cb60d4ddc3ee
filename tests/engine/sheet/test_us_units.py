import re

import pytest

from seacalc import Calc, Check, Formula, Input, InputError, catalogue, waterfront_wall
from seacalc.engine.core.units import unit
from seacalc.engine.sheet.customary import customary
from tests.calculator.checker import check_sheet, lines_of
from tests.sampling import sample_results

SI_UNIT = re.compile(r"\\,\\text\{[^}]*\b(k?m|[cm]m|[kM]?N|[kM]?Pa|kg)\b")
FIT_OR_CONVERSION = re.compile(r"empirical fit|\\right\)\\,\\text|^\\step\{\$[^$]*\$ in ")


@pytest.mark.parametrize("name", catalogue.NAMES)
def test_every_line_repeats_in_us_units(name):
    calc = catalogue.find(name)
    for result in sample_results(calc, tries=5):
        sheet = result.printed(units="US").to_latex()
        assert check_sheet(sheet) > 0, result.inputs
        in_si = [line for line in sheet.splitlines() if SI_UNIT.search(line)]
        assert [line for line in in_si if not FIT_OR_CONVERSION.search(line)] == []


def test_a_wall_typed_in_us_units_prints_as_typed():
    typed = dict(H="25 ft", b="20 ft", gamma_c="150 pcf", h_sea=3)
    result = waterfront_wall(**waterfront_wall.example | typed, reverse_k_v=False)
    before, sheet = result.to_latex(), result.printed(units="us", detail="full").to_latex()
    weight = r"= 150\,\text{pcf} {} \cdot 20\,\text{ft} {} \cdot 25\,\text{ft} {} = 75.00\,\text{kip/ft}"
    assert any(" ".join(line.split()).endswith(weight) for line in lines_of(sheet))
    assert "typed as 3 m" in sheet and "typed as 25 ft" not in sheet
    assert "in kip/ft, ft and kip ft/ft" in sheet and "& $75.00$ & $10$ & $750.0$" in sheet
    assert result.to_latex() == before and result.printed(units="US")["H"].units == result["H"].units


def test_gravity_constants_and_empirical_fits():
    calc = Calc(
        "mixed",
        "Mixed",
        inputs=[Input("h", "Depth", "m")],
        steps=[
            Formula("u = sqrt(g * h)"),
            Formula("d = h - '2.9999 m'"),
            Formula("x = 0.06 * h**1.33", unit="km", units={"h": "m"}),
            Formula("y = x + d", unit="m"),
            Check("h <= '3 m'", "Depth"),
        ],
    )
    sheet = calc(h=3).printed(units="US", detail="full").to_latex()
    assert check_sheet(sheet) == 7
    assert r"32.1850\,\text{ft/s}^{2}" in sheet and r"0.2587\,\text{km} \side {} = 0.1607\,\text{mi}" in sheet


@pytest.mark.parametrize(
    ("si", "us"),
    [("kN m/m", "kip ft/ft"), ("kg/m3", "slug/ft3"), ("cm/s", "in/s"), ("deg", "deg"), ("kN/m^3", "pcf")],
)
def test_units(si, us):
    assert customary(unit(si)).text == us


def test_an_unknown_system_is_refused():
    with pytest.raises(InputError, match="'SI' or 'US'"):
        waterfront_wall(**waterfront_wall.example).printed(units="imperial")
