"""An input that is known by its mean and its scatter."""

import math
import numbers
from dataclasses import dataclass

from seacalc.engine.core.errors import InputError, quoted, suggestion

SHAPES = ("normal", "lognormal", "uniform", "gumbel")
_GREATEST_COV = 3


@dataclass(frozen=True)
class Uncertain:
    """A mean with a coefficient of variation: `Uncertain("34 deg", 0.1, "lognormal")`.

    Args:
        mean: typed as the input itself would be.
        cov: the standard deviation over the mean, as a fraction.
        shape: "normal", "lognormal", "uniform", or "gumbel" for a greatest value.
    """

    mean: object
    cov: float
    shape: str = "normal"

    def __post_init__(self) -> None:
        is_number = isinstance(self.cov, numbers.Real) and math.isfinite(self.cov)
        if not (is_number and 0 <= self.cov <= _GREATEST_COV):
            raise InputError(
                f"A coefficient of variation is a fraction from 0 to {_GREATEST_COV}, such as 0.1 for "
                f"10 %, not {quoted(self.cov)}."
            )
        if self.shape not in SHAPES:
            hint = suggestion(str(self.shape), SHAPES)
            raise InputError(f"The shape {quoted(self.shape)} is not one of {', '.join(SHAPES)}.{hint}")
