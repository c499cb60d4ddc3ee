"""How many figures each line needs, so that a calculator repeats it from what is printed."""

from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from seacalc.engine.core.arithmetic import apply, function_of
from seacalc.engine.core.expression import split
from seacalc.engine.core.lines import Compared, Line, Worked
from seacalc.engine.core.units import Unit
from seacalc.engine.core.value import FIGURES, MOST_FIGURES, Value
from seacalc.engine.sheet.notation import quantity_latex

# A quarter of the 0.2 % that a checker is promised, which leaves room to round the result.
_REPEATS_WITHIN = 5e-4


class Converted(NamedTuple):
    """A line that restates a value in another unit."""

    name: str
    before: Value
    after: Value


class Printed(dict[Value, tuple[str, str, float]]):
    """Values to so many figures: the digits, the LaTeX, and what a reader would take them for in SI."""

    def __init__(self, figures: int) -> None:
        self.figures = figures

    def __missing__(self, value: Value) -> tuple[str, str, float]:
        found = self[value] = _printed(value.number, value.unit, value.typed, self.figures)
        return found


@lru_cache(maxsize=4096)
def _printed(number: float, unit: Unit, typed: bool, figures: int) -> tuple[str, str, float]:
    """Load cases share many of their numbers, and so do the sheets of two moves of a slider."""
    digits = Value(number, unit, typed=typed).digits(figures)
    return digits, quantity_latex(digits, unit), float(digits) * unit.factor


class Precision:
    """Four figures, and more where a line subtracts close numbers or a value is near its limit.

    A value is printed where it is defined with the most figures that any later line uses.
    """

    def __init__(self, lines: Iterable[Line | Converted]) -> None:
        self._printed = {figures: Printed(figures) for figures in range(FIGURES, MOST_FIGURES + 1)}
        self._usual = self._printed[FIGURES]
        self._of_line: dict[int, Printed] = {}
        self._of_value: dict[Value, int] = {}
        lines, least = list(lines), dict[int, int]()
        for _ in range(FIGURES, MOST_FIGURES):
            self._raise_figures(lines, least)
            if not (lucky := [each for each in lines if isinstance(each, Worked) and self._is_lucky(each)]):
                break
            least |= {id(each): min(self.of_line(each).figures + 1, MOST_FIGURES) for each in lucky}

    def _is_lucky(self, line: Worked) -> bool:
        """Its rounding errors cancel, and no longer do when each value has the figures of its definition."""
        if line.empirical or self._of_value.keys().isdisjoint(line.operands.values()):
            return False
        defined = {n: self._printed[self.of_value(v)][v][2] for n, v in line.operands.items()}
        exact = float(line.result)
        error = abs(function_of(line.expr)(defined) - exact)
        return self.of_line(line).figures < MOST_FIGURES and bool(
            exact and error > 2 * _REPEATS_WITHIN * abs(exact)
        )

    def _raise_figures(self, lines: Sequence[Line | Converted], least: Mapping[int, int]) -> None:
        for line in reversed(lines):
            if isinstance(line, (Worked, Compared)):
                figures = least.get(id(line), FIGURES)
                while figures < MOST_FIGURES and not self._repeats(line, self._printed[figures]):
                    figures += 1
                if figures > FIGURES:
                    self._of_line[id(line)] = self._printed[figures]
                    for value in line.operands.values():
                        self._of_value[value] = max(figures, self.of_value(value))
            elif isinstance(line, Converted):
                self._of_value[line.before] = max(self.of_value(line.before), self.of_value(line.after))

    def of_line(self, line: Worked | Compared) -> Printed:
        return self._of_line.get(id(line), self._usual)

    def of_value(self, value: Value) -> int:
        return self._of_value.get(value, FIGURES)

    def defined(self, value: Value) -> str:
        """A value's LaTeX, for the place where it is defined."""
        return self._printed[self._of_value.get(value, FIGURES)][value][1]

    def _repeats(self, line: Worked | Compared, printed: Printed) -> bool:
        if isinstance(line, Compared):
            return still_holds(line, {name: printed[value][2] for name, value in line.operands.items()})
        factor = line.result.unit.factor
        if line.empirical:
            repeated = function_of(line.expr)({n: float(printed[v][0]) for n, v in line.operands.items()})
        else:
            repeated = function_of(line.expr)({n: printed[v][2] for n, v in line.operands.items()}) / factor
        exact = line.result.number / factor  # type: ignore[operator]
        within = _REPEATS_WITHIN
        if line.result in self._of_value:
            # A result that needs extra figures must be earned by its own line, to the last of them.
            within = max(within * 10.0 ** (FIGURES - self._of_value[line.result]), 1e-13)
        return bool(abs(repeated - exact) <= within * (abs(exact) or 1.0))


def still_holds(line: Compared, printed: Mapping[str, float]) -> bool:
    operator, (left, right) = split(line.expr)
    a, b = function_of(left)(printed), function_of(right)(printed)
    if operator == "==":
        return bool(abs(a - b) <= _REPEATS_WITHIN * (abs(b) or 1.0))
    return bool(apply(operator, a, b))
