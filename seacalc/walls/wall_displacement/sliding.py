"""The steady coefficient at which the wall starts to slide, and how far it then goes."""

from seacalc.common.inputs import BOTH_SIGNS
from seacalc.common.sources import DEFINITION, MONONOBE_OKABE
from seacalc.engine import Check, Formula, Given, Heading, If, Note, Root, Select, Steps, Warn, Worst
from seacalc.seismic.formulas.displacement import sliding_estimates
from seacalc.seismic.formulas.recorded_sliding import newmark_sliding
from seacalc.walls.formulas.richards_elms import RICHARDS_ELMS
from seacalc.walls.wall_displacement.sides import Side, by_side

_YIELD = "Yield coefficient, at which sliding starts"


def _yield_coefficient(side: Side) -> Steps:
    root = Root(
        "k_y",
        _YIELD,
        "F_d == F_r",
        between=("0", "k_fill"),
        unit="",
        steps=[side.seismic_force("k_y"), side.forces(P=f"P_{side.letter}e", k_h="k_y")],
        source=RICHARDS_ELMS,
        fails="the wall slides with no horizontal shaking",
    )
    at_the_limit = {"P": "P_fill", "k_h": "k_fill", "k_v": "k_v"}
    return [
        Formula(
            "k_fill = (1 - k_v) * tan(phi)",
            "Coefficient at which the fill itself yields",
            source=MONONOBE_OKABE,
        ),
        Formula(
            "P_fill = (1 - k_v) * gamma * H**2 / (2 * cos(phi) * cos(phi + delta))",
            "Force of the soil at that coefficient",
            source=MONONOBE_OKABE,
        ),
        If(
            f"{side.driving} > {side.resisting}".format(**at_the_limit),
            [root],
            [
                Formula("k_y = k_fill", _YIELD, source=DEFINITION),
                Warn("The fill yields before the wall slides, so $k_y$ is the fill's own limit."),
            ],
            says=(None, "The wall still holds when the fill yields"),
        ),
    ]


yield_coefficient: Steps = [
    Heading("When sliding starts"),
    Worst(BOTH_SIGNS, [by_side(_yield_coefficient)], least=["k_y"]),
]


def _designed_on(name: str) -> Steps:
    return [
        If(Given(name), Formula(f"d_sliding = {name}", "Sliding to design on", unit="mm", source=DEFINITION))
    ]


movement: Steps = [
    Heading("How far it slides"),
    sliding_estimates,
    If(
        Given("record"),
        [newmark_sliding, _designed_on("d_max")],
        [
            Select(
                "estimate",
                {
                    "richards_elms": _designed_on("d_richards_elms"),
                    "whitman_liao": [
                        *_designed_on("d_whitman_liao"),
                        Note("This is a mean: a single earthquake may well give several times as much."),
                    ],
                },
            )
        ],
    ),
    If(
        Given("d_allow"),
        [Check("d_sliding <= d_allow", "Sliding", missing="the wall is on the point of sliding at rest")],
    ),
]
not_worked = Warn(
    "$PGA$ = {PGA} is above $k_y$ = {k_y}, so the wall slides. Give $PGV$ or a record to find how far.",
    when="k_y < PGA",
)
