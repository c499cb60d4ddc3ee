"""The design bases, their combinations of partial factors, and the trials that each is worked in."""

import itertools
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from seacalc.engine import Source

FACTORS = {
    "f_wall_min": "Factor on the wall and on permanent loads, light",
    "f_wall_max": "Factor on the wall and on permanent loads, heavy",
    "f_soil_min": "Factor on the weight of soil, light",
    "f_soil_max": "Factor on the weight of soil, heavy",
    "f_thrust": "Factor on the thrust",
    "f_water": "Factor on the excess water pressure",
    "f_live": "Factor on the variable surcharge",
    "f_load": "Factor on variable loads",
    "f_phi": "Factor on friction",
    "f_c": "Factor on cohesion",
    "f_cu": "Factor on undrained strength",
    "f_sliding": "Factor on resistance to sliding",
    "f_bearing": "Factor on bearing resistance",
    "f_passive": "Factor on passive resistance",
}
ON_LOADS = [*FACTORS][:8]
CHARACTERISTIC = "characteristic"  # DA2 with no factor on any load, for DA2*.

# fmt: off
COMBINATIONS: dict[str, tuple[float, ...]] = {
    #            wall       soil       thrust, water  live, load  phi, c, cu       sliding, bearing, passive
    "static":   (1, 1,      1, 1,      1, 1,          1, 1,       1, 1, 1,         1, 1, 1),
    "seismic":  (1, 1,      1, 1,      1, 1,          0.5, 0.5,   1, 1, 1,         1, 1, 1),
    "EQU":      (0.9, 1.1,  0.9, 1.1,  1.1, 1.1,      1.5, 1.5,   1.25, 1.25, 1.4, 1, 1, 1),
    "DA1-1":    (1, 1.35,   1, 1.35,   1.35, 1.35,    1.5, 1.5,   1, 1, 1,         1, 1, 1),
    "DA1-2":    (1, 1,      1, 1,      1, 1,          1.3, 1.3,   1.25, 1.25, 1.4, 1, 1, 1),
    "DA2":      (1, 1.35,   1, 1.35,   1.35, 1.35,    1.5, 1.5,   1, 1, 1,         1.1, 1.4, 1.4),
    "DA3":      (1, 1.35,   1, 1,      1, 1,          1.3, 1.5,   1.25, 1.25, 1.4, 1, 1, 1),
    "EN1998":   (1, 1,      1, 1,      1, 1,          0.5, 0.5,   1.25, 1.25, 1.4, 1, 1, 1),
    "strength": (0.9, 1.25, 1, 1.35,   1.5, 1,        1.75, 1.75, 1, 1, 1,         1, 1 / 0.55, 2),
    "extreme":  (1, 1,      1, 1,      1, 1,          0.5, 0.5,   1, 1, 1,         1, 1 / 0.8, 1),
}
# fmt: on

GLOBAL = Source("Customary")
EN_FACTORS = Source(
    "EN 1997-1 Annex A",
    "EN 1997-1:2004, Eurocode 7, the recommended partial factors of Annex A. Known at second hand, and "
    "tested against example A.4 of the Joint Research Centre's report EUR 26227. No national annex is "
    "applied.",
)
EN_1998 = Source(
    "EN 1998-5",
    "EN 1998-5:2004, Eurocode 8: Foundations and retaining structures. Its partial factors are from memory, "
    "and no worked example was available.",
    checked=False,
)
AASHTO = Source(
    "AASHTO LRFD",
    "AASHTO LRFD Bridge Design Specifications. The factors 1, 1.35, 1.5 and 1.75 were read in FHWA "
    "NHI-10-025. The rest is known at second hand, from Colorado's and Caltrans's worked examples.",
)


class Basis(NamedTuple):
    """`known` says, on page one, what the code is and how well it is known."""

    static: tuple[str, ...]
    seismic: str
    source: Source
    seismic_source: Source
    known: str


def _eurocode(approach: str, *static: str, doubt: str = "") -> Basis:
    known = (
        f"Checked to EN 1997-1, {approach}, with EQU for overturning, and to EN 1998-5 in shaking. The "
        f"recommended factors are known at second hand; {doubt}those of EN 1998-5 and the limit of a third "
        "on eccentricity are not checked against the original."
    )
    return Basis(("EQU", *static), "EN1998", replace(EN_FACTORS, checked=not doubt), EN_1998, known)


BASES = {
    "global": Basis(
        ("static",),
        "seismic",
        GLOBAL,
        GLOBAL,
        "Checked by global factors of safety on unfactored loads. The factors required are inputs, whose "
        "defaults are customary and follow no one code.",
    ),
    "en_da1": _eurocode("Design Approach 1", "DA1-1", "DA1-2"),
    "en_da2": _eurocode("Design Approach 2", "DA2"),
    "en_da2_star": _eurocode("Design Approach 2*", "DA2"),
    "en_da3": _eurocode("Design Approach 3", "DA3", doubt="its factors on strength, "),
    "aashto": Basis(
        ("strength",),
        "extreme",
        AASHTO,
        AASHTO,
        "Checked to AASHTO LRFD, Strength I and Extreme Event I. The code is known at second hand, through "
        "FHWA NHI-10-025 and worked examples. Bearing follows EN 1997-1 Annex D.",
    ),
}

OFF, BEHIND, ON_THE_WALL = range(3)


class Trial(NamedTuple):
    """`heavy` is None where the combination has one set of weights. A `sign` of 0 is the fill at rest."""

    combination: str
    heavy: bool | None
    live: int | None
    loads: tuple[bool | None, ...]
    sign: int


class Mixes(NamedTuple):
    """What a combination has two values of."""

    combination: str
    weights: bool
    permanent_loads: bool


@lru_cache(maxsize=256)
def trials_of(
    combinations: tuple[Mixes, ...], has_live: bool, permanent: tuple[bool, ...], signs: tuple[int, ...]
) -> Sequence[Trial]:
    """Every mix, but none that repeats another."""
    both: tuple[bool | None, ...] = (False, True)
    return [
        Trial(each.combination, heavy, live, loads, sign)
        for each in combinations
        for heavy in (both if each.weights else [None])
        for live in ((OFF, BEHIND, ON_THE_WALL) if has_live else [None])
        for loads in itertools.product(
            *([None] if stays and not each.permanent_loads else both for stays in permanent)
        )
        for sign in signs
    ]
