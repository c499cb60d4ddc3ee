"""An exercise before its numbers are drawn."""

import random
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

from seacalc.engine.core.typed import read_number
from seacalc.engine.core.units import unit

Working = Callable[..., Any]
IN_RADIANS = "Was the calculator set to radians? These angles are in degrees."
NO_VERTICAL_SHAKING = "Look for a missing 1 - k_v: the vertical shaking changes the weight too."


@dataclass(frozen=True)
class Problem:
    """`text` has a `{name}` for each of `numbers`, which gives its lowest, highest and step.

    `answer` and each of the `mistakes` take those numbers by name. They give a quantity, or a number
    in `unit`. The key of a mistake is the hint for it, which must not give the answer away.
    """

    text: str
    numbers: Mapping[str, tuple[float, float, float]]
    unit: str
    answer: Working
    mistakes: Mapping[str, Working] = field(default_factory=dict)
    within: float = 0.01

    def draw(self, seed: str) -> dict[str, float]:
        # Only random() is promised to give the same sequence in every version of Python.
        rng = random.Random(seed)
        return {
            name: round(low + step * int(rng.random() * (round((high - low) / step) + 1)), 10)
            for name, (low, high, step) in self.numbers.items()
        }

    def question(self, numbers: Mapping[str, float]) -> str:
        return re.sub(r"\{(\w+)\}", lambda m: f"{numbers[m[1]]:g}" if m[1] in numbers else m[0], self.text)

    def number(self, working: Working, numbers: Mapping[str, float]) -> float:
        return read_number(working(**numbers), unit(self.unit)) / unit(self.unit).factor
