"""One value of an input that passes in each of several cases, such as a list of tides."""

import itertools
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from seacalc.engine.core.definition import Definition
from seacalc.engine.core.errors import InputError, NoSolution, quoted
from seacalc.engine.core.inputs import Input
from seacalc.engine.core.outcome import Outcome
from seacalc.engine.core.typed import is_array
from seacalc.engine.explore.sizing import Sizing, size

_MOST_CASES, _MOST_ROUNDS = 200, 50
Case = tuple[Definition, str, Mapping[str, object]]


def combinations(calc: Definition, name: str, typed: Mapping[str, Any]) -> dict[str, Case]:
    """A case for each mix of the numbers that are given as lists, by the words that tell it."""
    lists = {
        n: each
        for n, each in typed.items()
        if n != name and isinstance(calc.field(n), Input) and is_array(each)
    }
    mixes = list(itertools.islice(itertools.product(*lists.values()), _MOST_CASES + 1))
    if not 0 < len(mixes) <= _MOST_CASES:
        raise InputError(
            f"The lists of {' and '.join(lists)} must make from 1 to {_MOST_CASES} cases to size for."
        )
    return {
        ", ".join(
            f"{n} = {each if isinstance(each, str) else quoted(each)}"
            for n, each in zip(lists, mix, strict=True)
        ): (calc, name, {**typed, **dict(zip(lists, mix, strict=True))})
        for mix in mixes
    }


def size_together(
    cases: Mapping[str, Case],
    *,
    greatest: bool = False,
    step: object = None,
    between: Sequence[object] | None = None,
) -> tuple[str, Sizing]:
    """The case that governs, and its sizing. Checks need not be monotonic, so the rest are tried again."""

    def sized(labels: Sequence[str], span: Sequence[object] | None) -> Iterator[tuple[str, Sizing]]:
        for label in labels:
            try:
                yield label, size(*cases[label], greatest=greatest, step=step, between=span)
            except NoSolution as error:
                raise NoSolution(f"For {label}: {error}" if label else str(error)) from None

    labels, span = list(cases), between
    for _ in range(_MOST_ROUNDS):
        label, worst = (min if greatest else max)(sized(labels, span), key=lambda each: each[1].number)
        labels = [each for each in cases if each != label and not _passes(cases[each], worst.value)]
        if not labels:
            return label, worst
        far = float(worst.scan.values[-1])
        span = (far, worst.value) if greatest else (worst.value, far)
    raise NoSolution(f"No {worst.field.name} was found that passes in every case at once.")


def _passes(case: Case, value: object) -> bool:
    calc, name, typed = case
    try:
        return Outcome(calc, {**typed, name: value}).passed
    except (InputError, NoSolution):
        return False
