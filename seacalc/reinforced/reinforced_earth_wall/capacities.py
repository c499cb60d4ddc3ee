"""What the layers and the ground must provide, over the load cases."""

from seacalc.common.sources import DEFINITION
from seacalc.engine import (
    Check,
    Formula,
    Given,
    Heading,
    If,
    NotChecked,
    Note,
    Recall,
    Steps,
    Unprinted,
    Warn,
)
from seacalc.reinforced.formulas.barrier_loads import equation
from seacalc.reinforced.reinforced_earth_wall.external import SEISMIC_ALLOWANCE
from seacalc.soil.foundation import PRESSURE_NOT_CHECKED

# A depth that was not given is zero in the working, and is not checked. A depth of zero that was given fails.
EMBEDMENT = If(
    Given("D_f"),
    [Formula("D_built = D_f", "Founding depth as built", source=DEFINITION)],
    [
        Formula(
            "D_f = 0",
            "Depth of the base below the ground in front: none was given",
            unit="m",
            source=DEFINITION,
        )
    ],
)

_DEPTH_CHECK: Steps = [
    Note("As in the paper, the rule takes the ground's bulk weight. Only $FS_bearing$ allows for water."),
    If(
        Given("D_built"),
        [Check("D_built >= D_required", "Founding depth", name="founding_depth")],
        [
            NotChecked("The founding depth, which must be at least {D_required}. Give $D_f$ to check it."),
            Warn("The base is taken at ground level, but Rankine's rule asks for a depth of {D_required}."),
        ],
    ),
]


def _layers(*brief: str) -> Steps:
    allowed = ", ".join(f"{name} / {SEISMIC_ALLOWANCE}" for name in brief)
    return [
        Recall("T_max_static", *brief),
        Formula(
            f"T_required = max(T_max_static, {allowed})",
            "Design strength required of a layer",
            source=equation(39),
        ),
    ]


def _ground(*brief: str) -> Steps:
    """`brief` are the pressures of the cases that may exceed the allowable value."""
    allowed = peak = "q_max_static"
    for name in brief:
        allowed, peak = f"max({allowed}, {name} / {SEISMIC_ALLOWANCE})", f"max({peak}, {name})"
    depth = Formula(
        f"D_required = {peak} / gamma_f * ((1 - sin(phi_f)) / (1 + sin(phi_f)))**2",
        "Founding depth required, by Rankine's rule",
        source=equation(58),
    )
    omitted = NotChecked("The founding depth. Give $phi_f$ and $D_f$ to check it.")
    return [
        Recall("q_max_static", *brief),
        Formula(
            f"q_required = {allowed}",
            "Allowable bearing pressure required",
            source=equation("34, 37", corrected=True),
        ),
        If(Given("phi_f"), [depth, _DEPTH_CHECK], [omitted]),
    ]


_overturns = NotChecked("The founding depth, since the block overturns.")
_GROUND: Steps = [
    If(
        Given("N_drawdown"),
        [If(Given("q_max_drawdown"), _ground("q_max", "q_max_drawdown"), [_overturns])],
        _ground("q_max"),
    )
]

STEPS: Steps = [
    Heading("What the layers and the ground must provide"),
    If(Given("T_max_drawdown"), _layers("T_max", "T_max_drawdown"), _layers("T_max")),
    If(
        Given("T_allow"),
        [],
        [
            NotChecked(
                "Rupture of the layers, which need a strength of {T_required}. Give $T_allow$ to check it."
            )
        ],
    ),
    If(Given("q_max_static"), [If(Given("q_max"), _GROUND, [_overturns])], [_overturns]),
    PRESSURE_NOT_CHECKED,
]

# Beside the values required, the earthquake's would otherwise read as the greatest of every load case.
FOR_THE_SUMMARY = Unprinted(
    Formula("T_max = T_max", "Greatest tension, earthquake", source=DEFINITION),
    If(Given("F"), Formula("F = F", "Bore's force, with the still water's", source=DEFINITION)),
    If(Given("q_max"), Formula("q_max = q_max", "Toe pressure, earthquake", source=DEFINITION)),
)
