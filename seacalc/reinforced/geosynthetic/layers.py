"""The layers of a geosynthetic wall: anchorage, tension, length, strength and spacing."""

from seacalc.common.sources import DEFINITION, STATICS
from seacalc.engine import Assume, Check, Each, Formula, Given, If, NotChecked, Note, Select, Steps, Warn
from seacalc.reinforced.formulas import reinforcement
from seacalc.reinforced.formulas.faced_wall import BASHA
from seacalc.reinforced.inputs import LAYERS_OF_REINFORCEMENT

_tension = Formula("T_i = K * gamma * z_i * S_v", "Tension in the layer", source=reinforcement.TIED_WEDGE)
_overburden = Formula("sigma_v = (1 - k_v) * gamma * z_1", "Overburden that grips it", source=STATICS)

SPACING: Steps = [
    Assume(
        "The layers are level, and each lies at the middle of an equal slice of the height. Their "
        "tension grows in step with depth."
    ),
    reinforcement.equal_slices,
    Formula("z_1 = S_v / 2", "Depth of the top layer", source=STATICS),
    Warn("The spacing $S_v$ = {S_v} is above the customary limit of 0.8 m.", when="S_v > '0.8 m'"),
    Select(
        "reverse_k_v",
        {
            False: [
                Warn(
                    "Only the given sign of $k_v$ is tried, and the layers are not checked at rest. Downward "
                    "inertia usually governs the tension, and upward inertia the length.",
                    when="k_v != 0",
                )
            ]
        },
    ),
]


def anchorage(coefficient: str, *, per_weight: bool = False) -> Steps:
    """`L_e`. A coefficient `per_weight` has been divided by 1 - k_v already."""
    return [
        _tension.using("Tension in the top layer", T_i="T_1", z_i="z_1", K=coefficient),
        _overburden.without("k_v") if per_weight else _overburden,
        reinforcement.anchorage_length.using(T_i="T_1"),
    ]


def every_layer(coefficient: str) -> Steps:
    """From the greatest `coefficient`, `theta_d` and `L_e`: `T_max`, `L_pullout` and the spacing."""
    spacing = Formula(
        "S_max = T_allow / (FS_required_rupture * K * gamma * H)",
        "Spacing that the given strength allows at the base",
        source=BASHA,
    ).using(K=coefficient)
    return [
        Formula("L_wedge = H * tan(theta_d)", "Width of the wedge at the crest", source=STATICS),
        Note("Tension and grip both grow in step with depth, so every layer needs the same anchorage."),
        Each(
            LAYERS_OF_REINFORCEMENT,
            [
                reinforcement.mid_slice_depth,
                _tension.using(K=coefficient),
                reinforcement.length_in_wedge.using(theta_cr="theta_d"),
                reinforcement.layer_length,
            ],
            columns=["z_i", "T_i", "L_w", "L_i"],
            greatest={"T_max": "T_i", "L_top": "L_i"},
        ),
        Formula("L_pullout = L_top", "Length needed against pull-out", source=DEFINITION),
        Formula(
            "T_required = FS_required_rupture * T_max",
            "Allowable strength that a layer needs",
            source=DEFINITION,
        ),
        If(Given("T_allow"), [If(f"{coefficient} > 0", [spacing], says=(None, None))]),
    ]


def strength_check(missing: str = "") -> Steps:
    omitted = "Rupture of the layers. Give $T_allow$ to check it"
    return [
        If(
            Given("T_allow"),
            [Check("T_required <= T_allow", "Rupture of a layer", missing=missing)],
            [
                If(
                    Given("T_required"),
                    [NotChecked(f"{omitted}; a layer needs {{T_required}}.")],
                    [NotChecked(f"{omitted}.")],
                )
            ],
        )
    ]


# After `L` has a value.
CUSTOMARY_LENGTH: Steps = [
    Warn("The length $L$ = {L} is below the customary least of 0.7 $H$.", when="L < 0.7 * H"),
    Warn(
        "The length $L$ = {L} is more than three times the height. No such wall is built, and so long a "
        "block does not act as one body. Use a stronger fill or a rougher base.",
        when="L > 3 * H",
    ),
    If(
        Given("L_pullout"),
        [
            Warn(
                "With $L$ = {L}, the top layer reaches less than the customary 1 m beyond the wedge.",
                when="L < L_pullout - L_e + '1 m'",
            )
        ],
    ),
]
