"""The sheet of a reliability run."""

import math
from collections.abc import Iterator, Mapping
from functools import partial
from typing import TYPE_CHECKING

from seacalc.engine.core.outcome import distinct
from seacalc.engine.core.value import significant
from seacalc.engine.drawing.drawing import Drawing
from seacalc.engine.drawing.labels import check_label, colour, literal
from seacalc.engine.drawing.sketch import math_label
from seacalc.engine.explore.blocks import bullets, in_sections, number, other_inputs, quantity, symbol
from seacalc.engine.explore.distributions import Joint
from seacalc.engine.explore.estimates import Estimates
from seacalc.engine.explore.form import Form
from seacalc.engine.explore.limit_states import LimitStates
from seacalc.engine.explore.monte_carlo import Estimate, index_of
from seacalc.engine.explore.shown import Shown
from seacalc.engine.sheet.document import Block, Bullets, Figures, Math, Paragraph, Strong, Table, Text
from seacalc.engine.sheet.notation import value_latex
from seacalc.engine.sheet.working import text_of

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_PROBABILITY, _INDEX = Math("P_f"), Math(r"\beta")
_FORM = (
    "FORM finds the failing point nearest to the medians, in independent normal scores, and takes the "
    "failure surface as flat there. The index is that distance. A dash means that it found no such point: "
    "the check does not change near the medians, or equilibrium ends first, or the surface has a corner."
)
_IMPORTANCE = (
    "Importance is an input's share of the scatter; + means that more of it is safer, and − less safe."
)


def blocks_of(run: Estimates, shown: Shown, *, figures: bool) -> list[Block]:
    labels = {name: check_label(run.states.verdicts[name]) for name in run.checks}
    forms = {labels[name]: form for name, form in run.form.items() if form}
    forms = dict(sorted(forms.items(), key=lambda each: each[1].beta))
    omissions = map(shown.message, distinct(run.states.centre.scope.log.omissions))
    points: list[Block] = [Paragraph([_IMPORTANCE]), _design_points(run.joint, forms, shown)]
    return in_sections(
        {
            "Summary": list(_summary(run, labels, shown)),
            "Warnings": bullets([*map(shown.text, run.warnings)]) or [Paragraph(["None."])],
            "Figures": [Figures([_importance(forms)])] if figures and forms else [],
            "Uncertain inputs": list(uncertain_inputs(run.joint, shown)),
            "Other inputs": other_inputs(
                run.calc, run.joint.fixed, run.states.given, run.joint.marginals, shown
            ),
            "Design points": points if forms else [],
            "Method": bullets([*method(run.states, run.samples, run.seed), _FORM]),
            "Not checked": [Bullets([["Error in the method itself."], *map(text_of, omissions)])],
        }
    )


def method(states: LimitStates, samples: int, seed: int) -> list[str]:
    criterion = (
        "A factor of safety fails below 1, not below its required value. "
        "Any other check fails at its own limit."
        if states.at_one
        else "Each check fails at its own required value."
    )
    return [
        f"{criterion} The whole design fails when any check does.",
        f"Monte Carlo: {samples:,} samples from seed {seed}. A sample with no equilibrium fails every check. "
        "A sample that is impossible input is reported, and left out of the probability.",
        "The intervals are Clopper and Pearson's, at 95 %. They cover the error of sampling alone. "
        "The reliability index $beta$ is the standard normal score that is exceeded with the probability "
        "of failure.",
    ]


def uncertain_inputs(joint: Joint, shown: Shown) -> Iterator[Block]:
    rows: list[list[Text]] = [
        [
            text_of(each.field.description),
            symbol(name),
            [each.shape],
            quantity(each.field, each.mean, shown),
            quantity(each.field, each.deviation, shown),
        ]
        for name, each in joint.marginals.items()
    ]
    yield Table([["Input"], ["Symbol"], ["Distribution"], ["Mean"], ["Standard deviation"]], rows, "pllrr")
    pairs = "; ".join(f"${a}$ and ${b}$, {rho:g}" for (a, b), rho in joint.correlation.items())
    joined = f"Correlations, by Nataf's model: {pairs}. The rest are independent."
    yield Paragraph(text_of(joined if pairs else "The inputs are independent."))


def interval_of(estimate: Estimate) -> Text:
    low, high = estimate.interval
    return [*number(low, 3), " to ", *number(high, 3)]


def _summary(run: Estimates, labels: Mapping[str, str], shown: Shown) -> Iterator[Block]:
    whole = run.whole
    yield Paragraph(
        [
            "The probability that any check fails is ",
            *(number(whole.probability, 3) if whole.failures else ["too small to sample"]),
            " (95 % interval ",
            *interval_of(whole),
            f"), and the reliability index is {_index(whole)}. Of {run.samples:,} samples, "
            f"{whole.failures:,} failed, {run.no_equilibrium:,} of them with no equilibrium, and "
            f"{run.impossible:,} were impossible input.",
        ]
    )
    rows = [
        [[label], _criterion(run.states, name, shown), *_sampled(run.checks[name]), *_by_form(run.form[name])]
        for name, label in labels.items()
    ]
    rows.append([["Any check"], [], *_sampled(whole), [], []])
    header: list[Text] = [["Check"], ["Fails"], [_PROBABILITY], ["95 % interval"], [_INDEX]]
    yield Table([*header, ["FORM ", _PROBABILITY], ["FORM ", _INDEX]], rows, "plrrrrr")
    if count := len(run.warnings):
        yield Paragraph([Strong(f"Read the warning{'s' * (count > 1)} below.", False)])


def _criterion(states: LimitStates, name: str, shown: Shown) -> Text:
    verdict = states.verdicts[name]
    side = "below " if ">" in verdict.relation else "above "
    if name in states.at_one:
        return ["below 1"]
    is_fixed = verdict.limit and isinstance(verdict.limit.number, float)
    return [
        side,
        Math(value_latex(shown.value(verdict.limit))) if verdict.limit and is_fixed else "its limit",
    ]


def _index(estimate: Estimate) -> str:
    if math.isfinite(estimate.beta):
        return f"{estimate.beta:.2f}".replace("-", "−")
    side, end = ("above", 1) if estimate.beta > 0 else ("below", 0)
    return f"{side} {index_of(estimate.interval[end]):.2f}".replace("-", "−")


def _sampled(estimate: Estimate) -> list[Text]:
    return [number(estimate.probability, 3), interval_of(estimate), [_index(estimate)]]


def _by_form(form: Form | None) -> list[Text]:
    return [number(form.probability, 2), [f"{form.beta:.2f}".replace("-", "−")]] if form else [["–"], ["–"]]


def _design_points(joint: Joint, forms: Mapping[str, Form], shown: Shown) -> Table:
    rows: list[list[Text]] = []
    for label, form in forms.items():
        ranked = sorted(joint.marginals, key=lambda name: -form.importance[name])
        for name in ranked:
            share = f"{form.importance[name] * 100:.0f} %"
            sign = "" if share == "0 %" else "+" if form.sensitivity[name] > 0 else "−"
            opening = [label, significant(form.beta, 3)] if name == ranked[0] else ["", ""]
            value = quantity(joint.marginals[name].field, form.design_point[name].magnitude, shown)
            rows.append([opening[:1], opening[1:], symbol(name), value, [share], [sign]])
    return Table(
        [["Check"], [_INDEX], ["Input"], ["Design value"], ["Importance"], ["Effect"]], rows, "prlrrl"
    )


def _importance(forms: Mapping[str, Form]) -> Drawing:
    caption = "The importance of each input by FORM, with the least reliable check first."
    return Drawing(
        caption, partial(_draw_importance, forms), (6.2, 0.8 + 0.24 * len(forms)), chart=True, fitted=True
    )


def _draw_importance(forms: Mapping[str, Form], axes: "Axes") -> None:
    rows = [f"{literal(label)} ($\\beta$ = {form.beta:.2f})" for label, form in forms.items()]
    left = [0.0] * len(rows)
    for position, name in enumerate(next(iter(forms.values())).importance):
        shares = [100 * form.importance[name] for form in forms.values()]
        axes.barh(rows, shares, left=left, color=colour(position), edgecolor="white", label=math_label(name))
        left = [a + b for a, b in zip(left, shares, strict=True)]
    axes.set(xlim=(0, 100), ylim=(len(rows) - 0.5, -0.5), xlabel="Importance (%)")
    axes.legend(loc="upper left", bbox_to_anchor=(1.01, 1), frameon=False)
