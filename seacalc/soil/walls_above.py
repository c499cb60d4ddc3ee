"""What the ground's calcs take from a wall's result. It goes by names, as walls are a higher topic."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from seacalc.engine import Link, Noted, Outcome, Scope, Step, Whole, message

_STILL = {"waterfront_wall": ("h_sea", "h_land"), "retaining_wall": ("h_sea", "h_land")}
_RECEDED = {
    "reinforced_earth_wall": ("h_low_drawdown", "h_high_drawdown"),
    "mse_wall": ("h_low_drawdown", "h_high"),
}


class Supplied(dict[str, object]):
    """Inputs as one types them, with `notes` on how they were taken, and `more` that no input can hold.

    That has a `digest` for the sheet's hash, and `listings()` for the sheet.
    """

    def __init__(self, inputs: Mapping[str, object], notes: Iterable[str], more: Any = None) -> None:
        super().__init__(inputs)
        self.notes, self.more = tuple(notes), more


class Taken(str):
    """The name of the wall's calc."""

    notes: tuple[str, ...] = ()
    more: Any = None


@dataclass(frozen=True)
class WallResult(Whole):
    """Its suppliers return `Supplied`."""

    def read(self, typed: object) -> Taken:
        name = super().read(typed)
        assert isinstance(typed, Link)
        supplied: Any = self.suppliers[name](typed.result)
        taken = Taken(f"{name} [{supplied.more.digest}]" if supplied.more else name)
        taken.notes, taken.more = supplied.notes, supplied.more
        return taken


class HowTaken(Step):
    """Say on the sheet how the wall's section was simplified."""

    def reads(self) -> Iterable[str]:
        return ()

    def run(self, scope: Scope) -> None:
        if wall := scope.options["wall"]:
            for line in (
                *(Noted(message(each)) for each in wall.notes),
                *(wall.more.listings() if wall.more else ()),
            ):
                scope.write(line)


def number_of(result: Outcome, name: str, otherwise: float = math.nan) -> float:
    """In SI."""
    value = result.scope.values.get(name) or result.given.get(name)
    return float(value) if value else otherwise


class Levels(NamedTuple):
    """Above the wall's base."""

    h_sea: float
    h_land: float


def water_of(result: Outcome) -> tuple[Levels, Levels | None]:
    """The still water, and that in drawdown if the wall has such a case."""
    still = _STILL.get(result.calc.name, ("H_w", "H_w"))
    receded = _RECEDED.get(result.calc.name, ("h_sea_drawdown", "h_land_drawdown"))
    drawdown = Levels(*(number_of(result, name) for name in receded))
    levels = Levels(*(number_of(result, name, 0.0) for name in still))
    if math.isnan(sum(drawdown)) and any(each.name.endswith("_drawdown") for each in result.verdicts):
        # The case had no equilibrium, and left no levels. These are the worst that it can have had.
        drawdown = Levels(
            number_of(result, "h_low", 0.0), number_of(result, "h_high", number_of(result, "H"))
        )
    return levels, None if math.isnan(sum(drawdown)) else drawdown
