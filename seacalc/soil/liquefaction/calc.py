"""Liquefaction of level ground, row by row down a boring or a cone sounding."""

from collections.abc import Sequence

from seacalc.engine import (
    Assume,
    Calc,
    Check,
    Given,
    Heading,
    If,
    NotChecked,
    Refuse,
    Select,
    Steps,
    Warn,
    unused,
)
from seacalc.soil.figures.liquefaction import drawings
from seacalc.soil.liquefaction import consequences, triggering
from seacalc.soil.liquefaction.inputs import INPUTS
from seacalc.soil.liquefaction.listing import Listing
from seacalc.soil.liquefaction.logs.synthetic import BORING
from seacalc.soil.liquefaction.rows import DownTheLog
from seacalc.soil.liquefaction.site import ChooseLog
from seacalc.soil.liquefaction.stresses import STRESSES, WATER_TABLES

_OF_EVERY_ROW = ["sigma_v", "sigma_v_eff", "r_d", "CSR", "C_N", "CRR_75", "MSF", "K_sigma", "CRR"]
_OF_EVERY_ROW += ["Delta_z", "eps_v", "r_u_row"]


def _screened(factor: Steps, strain: Steps, own: Sequence[str], listing: Listing) -> Steps:
    row: Steps = [
        Heading("Its factor of safety", 2), STRESSES, factor,
        Heading("What follows from it", 2), strain, consequences.SHARES,
    ]  # fmt: skip
    return [DownTheLog(row, [*_OF_EVERY_ROW, *own]), Heading("The whole log"), listing]


def _boring(factor: Steps) -> Steps:
    listed = ["N", "FC", "sigma_v", "sigma_v_eff", "CSR", "N_60", "N_1_60cs", "CRR_75", "MSF", "K_sigma"]
    own = ["N_60", "N_1_60", "N_1_60cs"]
    return _screened(factor, [consequences.SPT_STRAIN], own, Listing(listed, whole=True))


_sounding = _screened(
    triggering.CPT_BOULANGER_IDRISS,
    [consequences.CPT_STRAIN],
    ["I_c", "q_c1N", "q_c1Ncs"],
    Listing(["q_c", "f_s", "u_2", "sigma_v", "sigma_v_eff", "CSR", "I_c", "q_c1Ncs", "CRR"], whole=False),
)

_twice = Refuse("Give the unit weights in profile, or as gamma and gamma_sat, but not both.")
_missing = Refuse("gamma is missing. Give the soil's unit weight, or its layers as profile.")
_one_ground = If(Given("profile"), If(Given("gamma", "gamma_sat"), _twice), If(Given("gamma"), [], _missing))

_BASIS = [
    Assume(
        "The ground is level, and $PGA$ is that of its surface. Free water above it adds no stress.",
        "A row stands for the soil halfway to its neighbours, and an end row as far outward as inward.",
        "Clay, and soil above the water table, cannot liquefy: such a row has a factor of 999.",
        "The settlement is a rough guide. Another published method may differ by a third or more.",
        "The factor required by default, 1.25, is that of EN 1998-5 as recalled, and is unverified. Behind a "
        "wall that code asks for 2.",
    ),
    NotChecked(
        "Lateral spreading, flow and sloping ground.",
        "Softening of clay, thin layers, and settlement above the water table.",
        "The soil below the last row, at {z_last}.",
    ),
]

_DOUBTS = [
    Warn(
        "The log goes down to {z_last}. The method has few case histories deeper than 20 m (66 ft).",
        when="z_last > '20 m'",
    ),
    Warn(
        "The log ends above the water table, so no soil that could liquefy was tested.", when="z_last < z_w"
    ),
    Warn(
        "The log starts at {z_first}, well below the water table. The soil above is not checked, and the "
        "sums may be too low.",
        when="z_first > z_w + '1 m'",
    ),
    Warn("The log ends in soil that liquefies, so the sums are too low.", when="FS_last < 1"),
    If(
        Given("H"),
        Warn("The log ends at {z_last}, so $r_u$ leaves out some of $H$.", when="H > z_last + '1 m'"),
    ),
    Warn(
        "$r_u$ is weakly founded: its rule is unverified and may be too low, and its mean is weighted to "
        "keep the excess thrust on a wall."
    ),
    Warn(
        "{d_liquefied_H} of the soil that $r_u$ is averaged over liquefies. No mean ratio makes a wall's "
        "method valid there.",
        when="d_liquefied_H > 0",
    ),
]

liquefaction = Calc(
    "liquefaction",
    "Liquefaction of level ground",
    description="Whether the sand in a boring or a cone sounding liquefies, with the settlement and the "
    "excess pore pressure that follow.",
    inputs=INPUTS,
    steps=[
        _one_ground,
        ChooseLog(),
        _BASIS,
        WATER_TABLES,
        If(
            Given("spt"),
            [
                unused(["a_cone"], "with a boring"),
                Select(
                    "method",
                    {
                        "boulanger_idriss": _boring(triggering.SPT_BOULANGER_IDRISS),
                        "youd": _boring(triggering.SPT_YOUD),
                    },
                ),
            ],
            [
                Select("method", {"youd": Refuse("method = 'youd' is for a boring only.")}),
                unused(["ER"], "with a sounding"),
                Assume(
                    "Soil whose $I_c$ is above {I_c_limit} is clay. The least factor is that of one reading, "
                    "often at a layer's edge, so read it with $d_liquefied$ and $LPI$."
                ),
                _sounding,
            ],
        ),
        consequences.MEAN_RATIO,
        Check("FS_liquefaction >= FS_required_liquefaction", "Liquefaction"),
        _DOUBTS,
    ],
    results=["FS_liquefaction", "z_critical", "d_liquefied", "LPI", "settlement", "r_u"],
    example={
        "PGA": 0.15, "M_w": 6.5, "d_w": "2 m", "spt": BORING, "gamma": "18 kN/m3", "gamma_sat": "19.5 kN/m3",
    },
    figures=drawings,
    curve=("PGA", ["FS_liquefaction"]),
    covers="liquefaction",
)  # fmt: skip
