"""A factor of safety that has a value for any load."""

from seacalc.common.sources import DEFINITION, STATICS
from seacalc.engine import Formula, If, Step, renamed


def safety_factor(name: str, description: str, resisting: str, driving: str, *, signed: bool = False) -> Step:
    """Resistance over demand, up to 999. With no demand it is 999, and prints as such.

    A `signed` resistance can fall below zero, and then counts as zero.
    """
    ratio = If(
        "R > 999 * F",
        Formula("FS = 999", description, source=DEFINITION),
        Formula("FS = R / F", description, unit="", source=STATICS),
        says=("The factor is capped at 999", None),
    )
    none = Formula("FS = 0", description, source=DEFINITION)
    factor = If(
        "F > 0",
        If("R < 0", none, ratio, says=("A resistance below zero counts as zero", None)) if signed else ratio,
        Formula("FS = 999", description, source=DEFINITION, shown_as="no demand"),
        says=(None, "No net load drives the wall this way"),
    )
    return renamed(factor, FS=name, R=resisting, F=driving)[0]
