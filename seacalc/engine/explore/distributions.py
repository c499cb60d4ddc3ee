"""Uncertain inputs as functions of independent standard normal variables: Nataf's model."""

import math
import numbers
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np
from scipy import optimize, special

from seacalc.engine.core.definition import Definition
from seacalc.engine.core.errors import InputError, quoted
from seacalc.engine.core.inputs import Input
from seacalc.engine.explore.uncertain import Uncertain
from seacalc.engine.explore.varying import Floats, is_table, number_for, numeric_input

Correlations = Mapping[tuple[str, str], float]
_QUADRATURE_POINTS = 40


@dataclass(frozen=True)
class Marginal:
    """One input's distribution, in its own unit. `at` gives its value at a standard normal score."""

    field: Input
    shape: str
    mean: float
    deviation: float
    at: Callable[[Floats], Floats]


def is_uncertain(typed: object) -> bool:
    is_pair = isinstance(typed, tuple) and len(typed) == 2
    return is_pair or isinstance(typed, Uncertain) or hasattr(typed, "ppf") or hasattr(typed, "icdf")


class Joint:
    """The uncertain inputs together, and the `fixed` ones that are left."""

    def __init__(
        self, calc: Definition, inputs: Mapping[str, object], correlation: Correlations | None
    ) -> None:
        self.fixed = {
            name: typed for name, typed in inputs.items() if not is_uncertain(typed) or is_table(calc, name)
        }
        found = {
            name: _marginal(numeric_input(calc, name), inputs[name]) for name in inputs.keys() - self.fixed
        }
        # In the calc's order, so that a seed's samples do not depend on the order of the keywords.
        order = [*(each.name for each in calc.numbers), *sorted(found)]
        self.marginals = {name: found[name] for name in order if name in found}
        if not self.marginals:
            raise InputError(
                "No input is uncertain. Give one as Uncertain(mean, cov), or as a scipy.stats distribution."
            )
        self.correlation = self._checked(_respelt(calc, {} if correlation is None else correlation))
        self.mixing = self._mixing()

    def values_at(self, independent: Floats) -> dict[str, Floats]:
        """The inputs at some points, one a row, of the space of independent standard normals."""
        scores = self.mixing @ independent.T if self.correlation else independent.T
        with np.errstate(all="ignore"):
            return {name: each.at(z) for (name, each), z in zip(self.marginals.items(), scores, strict=True)}

    def _checked(self, correlation: Correlations) -> Correlations:
        example = "as in {('phi', 'delta'): 0.5}"
        if not isinstance(correlation, Mapping):
            raise InputError(f"correlation maps pairs of inputs to coefficients, {example}.")
        for pair, rho in correlation.items():
            if not (isinstance(pair, tuple) and len(pair) == len(set(pair)) == 2):
                raise InputError(f"A correlation is between two inputs, {example}, not {quoted(pair)}.")
            for name in pair:
                if name not in self.marginals or not 0 < self.marginals[name].deviation < math.inf:
                    raise InputError(f"{quoted(name)} cannot be correlated: it has no finite scatter.")
            if not (isinstance(rho, numbers.Real) and abs(rho) <= 1):
                raise InputError(f"The correlation of {' and '.join(pair)} must be from -1 to 1.")
            if correlation.get((pair[1], pair[0]), rho) != rho:
                raise InputError(f"{' and '.join(pair)} are given two different correlations.")
        return dict(correlation)

    def _mixing(self) -> Floats:
        """The symmetric root of the scores' correlation matrix, which a correlation of 1 also has."""
        names = list(self.marginals)
        matrix = np.eye(len(names))
        for (a, b), rho in self.correlation.items():
            i, j = names.index(a), names.index(b)
            matrix[i, j] = matrix[j, i] = _between_scores(self.marginals[a], self.marginals[b], rho)
        sizes, axes = np.linalg.eigh(matrix)
        if sizes.min() < -1e-9:
            raise InputError("The correlations contradict one another: no set of inputs can have them all.")
        return np.asarray(axes * np.sqrt(sizes.clip(0)) @ axes.T)


def _respelt(calc: Definition, correlation: Any) -> Any:
    if not isinstance(correlation, Mapping):
        return correlation
    return {
        tuple(calc.respelt(dict.fromkeys(pair)))
        if isinstance(pair, tuple) and len({*pair}) > 1
        else pair: rho
        for pair, rho in correlation.items()
    }


def _between_scores(a: Marginal, b: Marginal, wanted: float) -> float:
    """The correlation of two normal scores that gives the inputs themselves the one wanted."""
    if a.shape == b.shape == "normal" or wanted == 0:
        return wanted
    z, weights = special.roots_hermitenorm(_QUADRATURE_POINTS)
    first, second = (each.ravel() for each in np.meshgrid(z, z))
    weight = np.outer(weights, weights).ravel()
    x = a.at(first)

    def pearson(rho: float) -> float:
        y = b.at(np.clip(rho * first + math.sqrt(1 - rho**2) * second, z[0], z[-1]))
        moments = np.cov(x, y, aweights=weight)
        return float(moments[0, 1] / math.sqrt(moments[0, 0] * moments[1, 1]))

    least, greatest = pearson(-1), pearson(1)
    if not least - 1e-9 <= wanted <= greatest + 1e-9:
        raise InputError(
            f"With these distributions, the correlation of {a.field.name} and {b.field.name} can only be "
            f"from {least:.4f} to {greatest:.4f}, not {wanted:g}."
        )
    return float(optimize.brentq(lambda rho: pearson(rho) - min(max(wanted, least), greatest), -1, 1))


def _marginal(field: Input, typed: Any) -> Marginal:
    if isinstance(typed, tuple):
        try:
            typed = Uncertain(*typed)
        except InputError as error:
            raise InputError(f"{field.name} = {quoted(typed)} is read as (mean, cov). {error}") from None
    return _from_moments(field, typed) if isinstance(typed, Uncertain) else _from_scipy(field, typed)


def _from_moments(field: Input, given: Uncertain) -> Marginal:
    mean = number_for(field, given.mean, "The mean")
    if given.shape == "lognormal" and mean <= 0:
        raise InputError(f"A lognormal {field.name} needs a mean above 0.")
    if mean == 0 and given.cov:
        raise InputError(f"{field.name} has a mean of 0, so give its scatter by a scipy.stats distribution.")
    deviation = abs(mean) * given.cov
    log_deviation = math.sqrt(math.log1p(given.cov**2))
    gumbel_scale = deviation * math.sqrt(6) / math.pi
    shapes: dict[str, Callable[[Floats], Floats]] = {
        "normal": lambda z: mean + deviation * z,
        "lognormal": lambda z: mean * np.exp(log_deviation * z - log_deviation**2 / 2),
        "uniform": lambda z: mean + deviation * math.sqrt(3) * special.erf(z / math.sqrt(2)),
        "gumbel": lambda z: mean - gumbel_scale * (np.euler_gamma + np.log(-special.log_ndtr(z))),
    }
    return Marginal(field, given.shape, mean, deviation, shapes[given.shape])


def _from_scipy(field: Input, given: Any) -> Marginal:
    """A frozen distribution, or one of scipy's newer random variables."""
    is_frozen = hasattr(given, "ppf")
    lower, upper = (given.ppf, given.isf) if is_frozen else (given.icdf, given.iccdf)
    try:
        median = np.asarray(lower(0.5), dtype=float)
    except TypeError:
        median = np.asarray(np.nan)
    is_whole_family = callable(given) and getattr(given, "name", "") not in ("", "Distribution")
    if median.ndim or not np.isfinite(median) or is_whole_family:
        raise InputError(f"The distribution of {field.name} needs valid parameters, as in stats.norm(34, 3).")
    deviation = given.std() if is_frozen else given.standard_deviation()
    shape = getattr(getattr(given, "dist", None), "name", type(given).__name__)
    return Marginal(field, shape, float(given.mean()), float(deviation), partial(_quantile, lower, upper))


def _quantile(lower: Callable[[Any], Any], upper: Callable[[Any], Any], z: Floats) -> Floats:
    """Each tail is worked from its own end, where small probabilities keep their figures."""
    tail, is_low = special.ndtr(-abs(z)), z < 0
    values = np.empty_like(z)
    values[is_low], values[~is_low] = lower(tail[is_low]), upper(tail[~is_low])
    return values
