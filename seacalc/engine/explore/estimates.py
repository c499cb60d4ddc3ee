"""The probability that a design fails, by Monte Carlo and by FORM."""

from collections.abc import Mapping
from functools import cached_property

import numpy as np

from seacalc.engine.core.definition import Definition
from seacalc.engine.explore.distributions import Joint
from seacalc.engine.explore.form import Form, first_order
from seacalc.engine.explore.limit_states import LimitStates
from seacalc.engine.explore.monte_carlo import Estimate, Plan, simulate
from seacalc.engine.explore.progress import counting

_FAR_APART = 2.0  # The ratio of two probabilities beyond which FORM is called in doubt.


class Estimates:
    def __init__(
        self,
        calc: Definition,
        inputs: Mapping[str, object],
        plan: Plan,
    ) -> None:
        self.calc, self.title = calc, f"{calc.title}: reliability"
        self.samples, self.seed = plan.checked()
        self.joint = joint = Joint(calc, inputs, plan.correlation)
        self.states = LimitStates(
            calc, joint.fixed, joint.values_at(np.zeros((1, len(joint.marginals)))), plan.required
        )
        with counting(self.samples, "samples", plan.progress) as advance:
            self.counts = counts = simulate(self.states, joint, self.samples, self.seed, advance)
        self.impossible, self.no_equilibrium = counts.impossible, counts.no_equilibrium
        self.checks = {name: counts.estimate(name) for name in self.states.verdicts if counts.made[name]}
        self.whole = whole = counts.estimate()
        self.probability, self.interval, self.beta = whole.probability, whole.interval, whole.beta

    @cached_property
    def form(self) -> dict[str, Form | None]:
        found = first_order(self.states, self.joint)
        return {name: found[name] for name in self.checks}

    @property
    def warnings(self) -> list[str]:
        """What a reader must know before trusting the probabilities."""
        found = [*self.counts.warnings().values(), *self.counts.holding()]
        if self.whole.failures < 10:
            found.append(
                f"Only {self.whole.failures} of the samples failed, so read the probability from its "
                "interval, or draw more."
            )
        if doubtful := [n for n, form in self.form.items() if form and _far_apart(form, self.checks[n])]:
            found.append(
                f"FORM is far outside the Monte Carlo interval for {', '.join(doubtful)}. It sees one flat "
                "failure surface, and no loss of equilibrium; rely on Monte Carlo there."
            )
        return found


def _far_apart(form: Form, estimate: Estimate) -> bool:
    low, high = estimate.interval
    return not low / _FAR_APART <= form.probability <= high * _FAR_APART
