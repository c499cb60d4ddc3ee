"""The calculator test: every line that any registered calc prints can be repeated by hand."""

import random
import re

import pytest

from seacalc import Formula, InputError, NoSolution, catalogue, waterfront_wall
from seacalc.engine.core.steps.use import Use
from seacalc.engine.sheet import template
from tests.calculator.checker import check_line, check_sheet, lines_of
from tests.calculator.reader import Misprint
from tests.sampling import draw_inputs, rare_inputs

SHEETS = 25
MOST_TRIES = 3000


def as_printed(formula):
    """A formula and its copies in other load cases are one."""
    return formula.name, formula.tree, formula.description


def check_every_detail(result):
    summary, standard, full = (
        result.printed(detail=each).to_latex() for each in ("summary", "standard", "full")
    )
    assert check_sheet(summary) == 0 < min(check_sheet(standard), check_sheet(full))
    page_one = summary.partition(r"\section*{Summary}")[2].rsplit("\n", 3)[0]
    assert page_one in standard and page_one in full


def own_formulas(steps):
    """Those of a calc that is used inside another are reached in its own test."""
    for step in steps:
        if isinstance(step, Formula):
            yield as_printed(step)
        elif not isinstance(step, Use):
            yield from own_formulas(step.inner(None))


@pytest.mark.parametrize("name", catalogue.NAMES)
def test_every_line_repeats_on_inputs_that_reach_every_formula(name, monkeypatch):
    calc = catalogue.find(name)
    unreached = set(own_formulas(calc.steps))
    printed = set()
    run = Formula.run

    def recording(formula, scope):
        run(formula, scope)
        if scope.writing:
            printed.add(as_printed(formula))

    monkeypatch.setattr(Formula, "run", recording)
    rng, sheets, inputs = random.Random(name), 0, calc.example
    rare = rare_inputs(calc)
    for _ in range(MOST_TRIES):
        printed.clear()
        try:
            result = calc(**inputs)
        except (InputError, NoSolution):
            assert sheets, "the example must run"
        else:
            if sheets < SHEETS or printed & unreached:
                try:
                    check_every_detail(result)
                except Misprint as error:
                    pytest.fail(f"{error}\nfor {name}(**{inputs})")
                sheets, unreached = sheets + 1, unreached - printed
        if sheets >= SHEETS and not unreached:
            break
        inputs = rare.pop() if rare else draw_inputs(calc, rng)
    assert sheets >= SHEETS
    assert not unreached, f"no draw reached {unreached}"


@pytest.fixture(scope="module")
def wall_sheet():
    return (
        waterfront_wall(**waterfront_wall.example | {"r_u": 0.2, "q": 10}).printed(detail="full").to_latex()
    )


def test_it_fails_when_any_bracket_around_a_sum_is_dropped(wall_sheet):
    """Dropped from the formula and from its numbers alike, so only the arithmetic can tell."""
    bracketed_sum = re.compile(
        r"(?<=cdot )\\left\( ((?:(?!\\left|\\right).)* [-+] (?:(?!\\left|\\right).)*) \\right\)"
    )
    mutants = [
        bracketed_sum.sub(r"\1", line)
        for line in lines_of(wall_sheet)
        if len(bracketed_sum.findall(line)) == 2
    ]
    assert len(mutants) > 20
    for mutant in mutants:
        with pytest.raises(Misprint, match=r"a calculator gives|do not agree|no value|plain number"):
            check_line(mutant)


def test_it_fails_when_the_renderer_itself_drops_its_brackets(monkeypatch):
    monkeypatch.setattr(template, "_bracketed", lambda latex: latex)
    template.template_of.cache_clear()
    try:
        with pytest.raises(Misprint):
            check_sheet(waterfront_wall(**waterfront_wall.example).to_latex())
    finally:
        template.template_of.cache_clear()


@pytest.mark.parametrize(
    ("printed", "spoilt", "complaint"),
    [
        (r"= 1200\,\text{kN/m}", r"= 1205\,\text{kN/m}", "a calculator gives"),
        (r"= 1200\,\text{kN/m}", r"= 1200\,\text{kN}", "do not agree"),
        (r"\tan \left( 34^{\circ}", r"\tan \left( 34", "a calculator gives"),
        (r"\frac{ b }{ 2 }", r"\frac{ H }{ 2 }", "never given"),
        (r"\frac{ b }{ 2 }", r"\frac{ b }{ 3 }", "never given"),
        (r"\geq 1.5$}", r"\geq 150$}", "not true"),
    ],
)
def test_it_fails_on_a_wrong_number_unit_symbol_or_verdict(wall_sheet, printed, spoilt, complaint):
    assert printed in wall_sheet
    with pytest.raises(Misprint, match=complaint):
        check_sheet(wall_sheet.replace(printed, spoilt, 1))


@pytest.mark.parametrize(
    ("printed", "spoilt"),
    [
        (r"U = 120\,", r"U = 121\,"),
        (r"h_{\text{low}} = 1\,", r"h_{\text{low}} = 2\,"),
        (r"\frac{ b }{ 2 } =", r"\frac{ H }{ 2 } ="),
    ],
)
def test_it_fails_on_a_wrong_repeat_or_a_wrong_brief_step(printed, spoilt):
    sheet = waterfront_wall(**waterfront_wall.example).to_latex()
    assert printed in sheet
    with pytest.raises(Misprint):
        check_sheet(sheet.replace(printed, spoilt, 1))
