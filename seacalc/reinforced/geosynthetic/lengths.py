"""The lengths of a layout, with and without their factors, whatever the model of the shaking."""

from collections.abc import Callable
from typing import NamedTuple

from seacalc.common.inputs import BOTH_SIGNS
from seacalc.common.sources import DEFINITION
from seacalc.engine import (
    Case,
    Check,
    Formula,
    Given,
    Heading,
    If,
    NotChecked,
    Note,
    Noted,
    Scope,
    Step,
    Steps,
    Warn,
    Worst,
)


class Length(NamedTuple):
    """`limit` names the friction that the block's inertia uses up, for a length against sliding."""

    name: str
    description: str
    factor: str = ""
    limit: str = ""


class _Opening(Note):
    """A sentence at the head of page one."""

    def run(self, scope: Scope) -> None:
        if scope.writing:
            scope.log.preface.append(Noted(scope.say(self.text)))


Working = Callable[[Length], Steps]

_SLIDING = (
    Length("L_ds", "Length at which the block just slides", limit="D_ds"),
    Length("L_sliding", "Length needed against direct sliding", "FS_required_sliding", "D_sliding"),
)
_OVERTURNING = (
    Length("L_ot", "Length at which the block just overturns"),
    Length("L_overturning", "Length needed against overturning", "FS_required_overturning"),
)
MODES = {"L_sliding": "Direct sliding", "L_overturning": "Overturning", "L_pullout": "Pull-out"}
_NO_LENGTH = "no length suffices"


def against_sliding(first: Steps, friction_used: Working, length: Working) -> Step:
    steps: Steps = [
        first,
        [
            [
                friction_used(each),
                If(f"{each.limit} < mu", length(each), says=(None, "No length suffices")),
            ]
            for each in _SLIDING
        ],
        Check("D_sliding < mu", "Friction for the block's inertia"),
    ]
    names = ["L_sliding", "L_ds"]
    return Case("Direct sliding", [Worst(BOTH_SIGNS, steps, greatest=names)], results=names)


def against_overturning(first: Steps, length: Working) -> Step:
    steps: Steps = [first, *map(length, _OVERTURNING)]
    names = ["L_overturning", "L_ot"]
    return Case("Overturning", [Worst(BOTH_SIGNS, steps, greatest=names)], results=names)


def _governed_by(name: str) -> Steps:
    return [
        Formula(f"L_required = {name}", f"Length required: {MODES[name].lower()} governs", source=DEFINITION)
    ]


GOVERNING: Steps = [
    Heading("The length that governs"),
    If(
        Given("L_sliding"),
        [
            If(
                "L_sliding >= max(L_pullout, L_overturning)",
                _governed_by("L_sliding"),
                [
                    If(
                        "L_pullout >= L_overturning",
                        _governed_by("L_pullout"),
                        _governed_by("L_overturning"),
                        says=("Pull-out governs", "Overturning governs"),
                    )
                ],
                says=("Direct sliding governs", "Direct sliding does not govern"),
            )
        ],
        [
            Warn(
                "No length suffices against direct sliding: with the required factor, the block's own "
                "inertia is more than the friction under it. The tensions and the other lengths stand."
            )
        ],
    ),
    If(
        Given("L"),
        [Check(f"{name} <= L", title, missing=_NO_LENGTH) for name, title in MODES.items()],
        [
            If(
                Given("L_required"),
                [
                    _Opening(
                        "The layers need a length of {L_required} and a strength of {T_required}. No length "
                        "was given, so the check of sliding asks only that some length can resist it."
                    ),
                    NotChecked(
                        "The length as built, which must be at least {L_required}. Give $L$ to check it."
                    ),
                    Formula(
                        "L = L_required", "Length taken for the block: none was given", source=DEFINITION
                    ),
                ],
                [NotChecked("The length as built, the base pressure and bearing. Give $L$ to check them.")],
            ),
        ],
    ),
]
