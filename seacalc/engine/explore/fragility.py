"""The probability of failure against one input, such as `k_h` or the wave's height."""

from collections.abc import Mapping
from typing import TYPE_CHECKING

import numpy as np

from seacalc.engine.core.definition import Definition
from seacalc.engine.core.errors import InputError
from seacalc.engine.drawing.drawing import Drawing
from seacalc.engine.drawing.labels import axis_label, check_label, colour, dashes, literal
from seacalc.engine.drawing.sketch import INK
from seacalc.engine.explore.blocks import bullets, in_sections, number, other_inputs, symbol
from seacalc.engine.explore.chart import Chart
from seacalc.engine.explore.distributions import Joint
from seacalc.engine.explore.limit_states import LimitStates
from seacalc.engine.explore.monte_carlo import MOST_SAMPLES, Plan, simulate
from seacalc.engine.explore.progress import counting
from seacalc.engine.explore.reliability_sheet import interval_of, method, uncertain_inputs
from seacalc.engine.explore.study import Columns, Study, heading
from seacalc.engine.explore.varying import Floats, numbers_for, numeric_input, value_of
from seacalc.engine.sheet.document import Block, Figures, Math, Table, Text

if TYPE_CHECKING:
    from matplotlib.axes import Axes


class Fragility(Study):
    """A fragility curve. Every value meets the same samples, which keeps the curve smooth.

    Attributes:
        values: those of the input, in its own unit.
        probability: that any check fails, at each value; `interval` is its lower and upper bound.
        checks: the probability for each check.
        impossible, no_equilibrium: how many samples at each value had no answer.
    """

    def __init__(
        self,
        calc: Definition,
        name: str,
        values: object,
        inputs: Mapping[str, object],
        plan: Plan,
    ) -> None:
        self.calc, self.title = calc, f"{calc.title}: fragility"
        self.field = numeric_input(calc, name)
        name = self.field.name
        self.values = numbers_for(self.field, values)
        self.samples, self.seed = plan.checked()
        if (total := self.samples * len(self.values)) > MOST_SAMPLES:
            raise InputError(f"That is {total:,} samples in all, and the limit is {MOST_SAMPLES:,}.")
        self.joint = joint = Joint(
            calc, {n: typed for n, typed in inputs.items() if n != name}, plan.correlation
        )
        centre = joint.values_at(np.zeros((1, len(joint.marginals)))) | {name: self.values[:1]}
        self.states = states = LimitStates(calc, joint.fixed, centre, plan.required)
        with counting(total, "samples", plan.progress) as advance:
            self._runs = runs = [
                simulate(states, joint, self.samples, self.seed, advance, {name: each})
                for each in self.values
            ]
        self.probability = np.array([run.estimate().probability for run in runs])
        self.interval = np.array([run.estimate().interval for run in runs]).T
        self.checks = {
            check: np.array([run.estimate(check).probability for run in runs])
            for check in states.verdicts
            if any(run.made[check] for run in runs)
        }
        self.impossible = np.array([run.impossible for run in runs])
        self.no_equilibrium = np.array([run.no_equilibrium for run in runs])

    @property
    def warnings(self) -> list[str]:
        """Those of the values with the most impossible samples, and the most with no equilibrium."""
        worst = {True: int(self.impossible.argmax()), False: int(self.no_equilibrium.argmax())}
        said = [(at, self._runs[at].warnings().get(is_impossible)) for is_impossible, at in worst.items()]
        most_held = int(np.argmax([run.held.total() for run in self._runs]))
        said += [(most_held, each) for each in self._runs[most_held].holding()]
        return [
            f"At {self.field.name} = {self._shown.value(value_of(self.field, self.values[at])).text()}: "
            + self._shown.text(warning)
            for at, warning in said
            if warning
        ]

    def chart(self) -> Chart:
        """The curve with its interval, and the curve of each check that ever fails."""
        caption = f"Probability of failure against {self.field.name}"
        return Chart(caption, [Drawing(f"{caption}.", self._draw, chart=True, fitted=True)])

    def columns(self) -> Columns:
        return {
            heading(self.field.name, self._unit): self._along,
            "probability": self.probability,
            "95 % from": self.interval[0],
            "95 % to": self.interval[1],
            **self.checks,
            "no equilibrium": self.no_equilibrium,
            "impossible": self.impossible,
        }

    def blocks(self, *, figures: bool) -> list[Block]:
        header: list[Text] = [symbol(self.field.name, self._unit), [Math("P_f")], ["95 % interval"]]
        header += [["No equilibrium"], ["Impossible input"]]
        rows: list[list[Text]] = [
            [
                number(value),
                number(chance, 3),
                interval_of(run.estimate()),
                [f"{run.no_equilibrium:,}"],
                [f"{run.impossible:,}"],
            ]
            for value, chance, run in zip(self._along, self.probability, self._runs, strict=True)
        ]
        varied = [self.field.name, *self.joint.marginals]
        return in_sections(
            {
                "Figure": [Figures(self.chart().panels)] if figures else [],
                "Probability that any check fails": [Table(header, rows, "rrrrr")],
                "Warnings": bullets(self.warnings),
                "Uncertain inputs": list(uncertain_inputs(self.joint, self._shown)),
                "Other inputs": other_inputs(
                    self.calc, self.joint.fixed, self.states.given, varied, self._shown
                ),
                "Method": bullets(method(self.states, self.samples, self.seed)),
            }
        )

    @property
    def _unit(self) -> str:
        return self._shown.unit(self.field.unit)

    @property
    def _along(self) -> Floats:
        return self._shown.numbers(self.values, self.field.unit)  # type: ignore[no-any-return]

    def _draw(self, axes: "Axes") -> None:
        order = np.argsort(self.values)
        x, unsolved = self._along[order], (self.no_equilibrium / (self.samples - self.impossible))[order]
        axes.fill_between(
            x, *self.interval[:, order], color=INK, alpha=0.2, linewidth=0, label="95 % interval"
        )
        axes.plot(
            x, self.probability[order], color=INK, linewidth=2, marker="o", markersize=3, label="Any check"
        )
        own = {name: each[order] for name, each in self.checks.items() if (each[order] > unsolved).any()}
        for position, (name, chances) in enumerate(own.items()):
            label = literal(check_label(self.states.verdicts[name]))
            axes.plot(
                x, chances, color=colour(position), linestyle=dashes(position), linewidth=1.1, label=label
            )
        if unsolved.any():
            axes.fill_between(x, 0, unsolved, color="0.88", linewidth=0, label="No equilibrium", zorder=0)
        along = axis_label(self.field.description, self.field.name, self._unit)
        axes.set(ylim=(-0.02, 1.02), xlabel=along, ylabel="Probability of failure")
        axes.legend(loc="upper left", bbox_to_anchor=(1.01, 1), frameon=False, fontsize=7.5)
