"""Classes A to E, from averages over the top 100 ft."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cached_property
from itertools import takewhile
from typing import Any

from seacalc.engine.core.lines import Tabulated, Titled
from seacalc.engine.core.message import Message, message
from seacalc.engine.core.scope import Scope, Step
from seacalc.engine.core.steps import Formula, If, Note
from seacalc.engine.core.units import unit
from seacalc.engine.core.value import Value, significant
from seacalc.seismic.formulas.ibc.classes import (
    FOOT,
    IBC,
    IBC_RECALLED,
    LETTERS,
    PSF,
    SITE,
    classed,
    is_above,
    is_below,
    state,
)
from seacalc.seismic.formulas.soil_profile import MEASURES, Layer, Profile

TOP = 100 * FOOT
_SHORTEST = 30.0  # The customary rounding of 100 ft.
_CAPS = {"V_s": float("inf"), "N": 100.0, "s_u": 5000 * PSF}
_CAPS_IN_WORDS = {
    "V_s": "",
    "N": ", with $N$ at most 100",
    "s_u": ", with $s_u$ at most 5000 psf (239.4 kPa)",
}
_ROCK_ONLY = (
    "Classes A and B are for rock, with no more than 10 ft (3.048 m) of soil between it and the foundation. "
    "Under more, the class is C."
)
_UNIT_OF_QUOTIENT = {"V_s": "s", "N": "m", "s_u": "m/kPa"}


def _in_si(limit: str) -> str:
    """For a limit that has a unit, its size in the unit of the average that it is set against."""
    if "'" not in limit:
        return ""
    quantity = limit.split("'")[1]
    measure = MEASURES["s_u" if quantity.endswith("psf") else "V_s"]
    return (
        f", whose limit is {significant(measure.read(quantity) / unit(measure.unit).factor)} {measure.unit}"
    )


def _ladder(name: str, average: str, words: str, rungs: Mapping[str, str]) -> list[Step]:
    """The first class whose limit the average reaches, and otherwise E."""
    steps = classed(name, "E", words)
    for letter, limit in reversed(list(rungs.items())):
        says = (f"Stiff enough for {letter}{_in_si(limit)}", f"Too soft for {letter}{_in_si(limit)}")
        steps = [If(f"{average} {limit}", classed(name, letter, words), steps, says=says)]
    return steps


_RUNGS = {
    "V_s": {"A": "> '5000 ft/s'", "B": "> '2500 ft/s'", "C": "> '1200 ft/s'", "D": ">= '600 ft/s'"},
    "N": {"C": "> 50", "D": ">= 15"},
    "s_u": {"C": "> '2000 psf'", "D": ">= '1000 psf'"},
}


class _Average(Step):
    """The harmonic mean of one measure over those of the top layers that it `counts`, and its class."""

    def __init__(self, symbol: str, key: str, words: str, counts: Callable[[Layer], bool]) -> None:
        self.symbol, self.key, self.words, self.counts = symbol, key, words, counts
        self.letter = symbol.replace("_", "")
        self.result = f"class_{self.letter}"

    @cached_property
    def steps(self) -> list[Step]:
        average = f"{self.symbol}_bar"
        equation = f"{average} = d_{self.letter} / Sigma_{self.letter}"
        return [
            Formula(equation, f"Average {self.words}", unit=MEASURES[self.key].unit, source=IBC),
            *_ladder(self.result, average, f"Class by {self.words}", _RUNGS[self.key]),
        ]

    def inner(self, options: Mapping[str, Any] | None) -> Iterable[Step]:
        return self.steps

    def introduces(self) -> Iterable[str]:
        return f"d_{self.letter}", f"Sigma_{self.letter}"

    def run(self, scope: Scope) -> None:
        measure, per = MEASURES[self.key], _UNIT_OF_QUOTIENT[self.key]
        parts = [
            (number, d, min(getattr(layer, self.key), _CAPS[self.key]))
            for number, (layer, d) in enumerate(top_of(scope.options["profile"]), start=1)
            if self.counts(layer)
        ]
        rows: list[list[Message | Value | None]] = [
            [message(str(number)), MEASURES["d"].value(d), measure.value(value), Value(d / value, unit(per))]
            for number, d, value in parts
        ]
        scope.write(Titled(message(f"By {self.words}"), level=2))
        cap = _CAPS_IN_WORDS[self.key]
        header = [*map(message, ("Layer", "$d$", f"${self.key}$", f"$d$ / ${self.key}$"))]
        scope.write(Tabulated(message(f"The top 100 ft (30.48 m){cap}"), header, rows))
        state(scope, f"d_{self.letter}", sum(d for _, d, _ in parts), "m", "Sum of $d$")
        state(
            scope, f"Sigma_{self.letter}", sum(d / x for _, d, x in parts), per, f"Sum of $d$ / ${self.key}$"
        )
        scope.run(self.steps)


def top_of(profile: Profile) -> list[tuple[Layer, float]]:
    """The layers in the top 100 ft, each with its thickness within that depth."""
    found, depth = [], 0.0
    for layer in profile.layers:
        if is_below(depth, TOP):
            found.append((layer, min(layer.d, TOP - depth)))
        depth += layer.d
    return found


_BY_SPEED = _Average("V_s", "V_s", "shear wave speed", lambda _: True)
_BY_BLOWS = _Average("N", "N", "blow count", lambda _: True)
_BY_STRENGTH = _Average("s_u", "s_u", "undrained strength", lambda layer: layer.s_u is not None)
_BY_OTHER_BLOWS = _Average(
    "N_ch", "N", "blow count of the cohesionless layers", lambda layer: layer.s_u is None
)


class ByAverages(Step):
    """By shear wave speed if every layer has one; otherwise the softest class that the rest give."""

    def __init__(self) -> None:
        self._sites = {letter: classed("site_class", letter, SITE) for letter in LETTERS[:5]}

    def inner(self, options: Mapping[str, Any] | None) -> Iterable[Step]:
        sites = [step for steps in self._sites.values() for step in steps]
        return [_BY_SPEED, _BY_BLOWS, _BY_STRENGTH, _BY_OTHER_BLOWS, *sites]

    def run(self, scope: Scope) -> None:
        top = top_of(scope.options["profile"])
        depth, layers = sum(d for _, d in top), [layer for layer, _ in top]
        averages = _averages_for(layers)
        if is_below(depth, _SHORTEST):
            reason = f"The profile is {significant(depth)} m deep, but the class needs the top 30 m (100 ft)."
            scope.fail(True, f"{reason} Add what lies below.", impossible=True)
        elif not averages:
            lacking = [next(n for n, each in enumerate(layers, 1) if test(each)) for test in _LACKS]
            reason = "Layer {} has no V_s, and layer {} has neither N nor s_u.".format(*lacking)
            scope.fail(
                True, f"{reason} Each of the top layers needs the one, or else the other.", impossible=True
            )
        else:
            scope.run(averages)
            if len(averages) > 1:
                Note("The softer class governs.", IBC_RECALLED).run(scope)
            letter = max(scope.values[each.result].shown_as for each in averages)
            if letter in "AB":
                cover = sum((layer.d for layer in takewhile(_is_soil, layers)), 0.0)
                state(scope, "d_soil", cover, "m", "Soil above the rock")
                Note(_ROCK_ONLY, IBC_RECALLED).run(scope)
                letter = "C" if is_above(cover, 10 * FOOT) else letter
            scope.warn(letter in "AB", _ROCK_ONLY)
            scope.run(self._sites[letter])


def _is_soil(layer: Layer) -> bool:
    """A layer with no name is rock when it is as fast as class B."""
    return layer.soil != "rock" if layer.soil else not is_above(layer.V_s, 2500 * FOOT)


_LACKS: Sequence[Callable[[Layer], bool]] = (
    lambda layer: layer.V_s is None,
    lambda layer: layer.N is None and layer.s_u is None,
)


def _averages_for(layers: Sequence[Layer]) -> list[_Average]:
    no_speed, no_other = (any(map(test, layers)) for test in _LACKS)
    if not no_speed or no_other:
        return [] if no_speed else [_BY_SPEED]
    averages = [_BY_BLOWS] if all(each.N is not None for each in layers) else []
    if any(each.s_u is not None for each in layers):
        averages += [each for each in (_BY_STRENGTH, _BY_OTHER_BLOWS) if any(map(each.counts, layers))]
    return averages
