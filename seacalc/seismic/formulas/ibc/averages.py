"""Classes A to E, from averages over the top 100 ft."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import takewhile
from typing import Any, NamedTuple

from seacalc.common.sources import GEOMETRY
from seacalc.engine import (
    Each,
    Formula,
    Given,
    Heading,
    If,
    Note,
    Only,
    Running,
    Scope,
    Step,
    Steps,
    flattened,
    significant,
    unit,
)
from seacalc.seismic.formulas.ibc.classes import (
    FOOT,
    IBC,
    IBC_RECALLED,
    LETTERS,
    SITE,
    classed,
    is_above,
    is_below,
    state,
)
from seacalc.seismic.profile import MEASURES, Layer, layers_of

TOP = 100 * FOOT
_SHORTEST = 30.0  # The customary rounding of 100 ft.
_ROCK_ONLY = (
    "Classes A and B are for rock, with no more than 10 ft (3.048 m) of soil between it and the foundation. "
    "Under more, the class is C."
)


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


_IN_THE_TOP: Steps = [
    Running("z_top", "z_base", add="d", description="Depth", source=GEOMETRY),
    Only("z_top < '100 ft'"),
    Formula("d_i = min(d, '100 ft' - z_top)", "Its thickness within the top 100 ft", source=IBC),
]
_over_speed = Formula("t_i = d_i / V_s", "Thickness over wave speed", unit="s", source=IBC)
_over_blows = Formula("t_i = d_i / min(N, 100)", "Thickness over blow count, up to 100", source=IBC)
_over_strength = Formula(
    "t_i = d_i / min(s_u, '5000 psf')", "Thickness over strength, up to 5000 psf", unit="m/kPa", source=IBC
)
_harmonic_mean = Formula("x_bar = d_x / Sigma_x", "", source=IBC)


class _Average(NamedTuple):
    result: str
    steps: Sequence[Step]


def _average(symbol: str, key: str, words: str, *quotient: Step) -> _Average:
    """The harmonic mean of one measure over the top layers, and its class."""
    depth, total, result = (f"{part}_{symbol.replace('_', '')}" for part in ("d", "Sigma", "class"))
    mean = _harmonic_mean.using(f"Average {words}", x_bar=f"{symbol}_bar", d_x=depth, Sigma_x=total)
    mean.unit = MEASURES[key].unit
    steps: Steps = [
        Heading(f"By {words}", 2),
        Each(
            "profile",
            [_IN_THE_TOP, quotient],
            columns=["d_i", key, "t_i"],
            total={depth: "d_i", total: "t_i"},
        ),
        mean,
        _ladder(result, mean.name, f"Class by {words}", _RUNGS[key]),
    ]
    return _Average(result, flattened(steps))


def top_of(layers: Sequence[Layer]) -> list[tuple[Layer, float]]:
    """The layers in the top 100 ft, each with its thickness within that depth."""
    found, depth = [], 0.0
    for layer in layers:
        if is_below(depth, TOP):
            found.append((layer, min(layer.d, TOP - depth)))
        depth += layer.d
    return found


_BY_SPEED = _average("V_s", "V_s", "shear wave speed", _over_speed)
_BY_BLOWS = _average("N", "N", "blow count", _over_blows)
_BY_STRENGTH = _average("s_u", "s_u", "undrained strength", Only(Given("s_u")), _over_strength)
_BY_OTHER_BLOWS = _average(
    "N_ch", "N", "blow count of the cohesionless layers", Only(unless=Given("s_u")), _over_blows
)


class ByAverages(Step):
    """By shear wave speed if every layer has one; otherwise the softest class that the rest give."""

    def __init__(self) -> None:
        self._sites = {letter: classed("site_class", letter, SITE) for letter in LETTERS[:5]}

    def inner(self, options: Mapping[str, Any] | None) -> Iterable[Step]:
        sites = [step for steps in self._sites.values() for step in steps]
        averages = (_BY_SPEED, _BY_BLOWS, _BY_STRENGTH, _BY_OTHER_BLOWS)
        return [*(step for each in averages for step in each.steps), *sites]

    def run(self, scope: Scope) -> None:
        top = top_of(layers_of(scope.options["profile"]))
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
            scope.run(step for each in averages for step in each.steps)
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
        averages += [_BY_STRENGTH, _BY_OTHER_BLOWS][: 1 + any(each.s_u is None for each in layers)]
    return averages
