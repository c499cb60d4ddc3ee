"""The stone apron at the toe of a vertical wall."""

from seacalc.common.sources import GEOMETRY
from seacalc.engine import Formula, If, Meaningless, Steps, Unprinted, Warn
from seacalc.sea.formulas.wave_sources import ACES, MADRIGAL_VALDES, SRIVASTAVA_BABU, TANIMOTO_BERM
from seacalc.sea.formulas.waves import dispersion, eckart, wave_number

apron_width: Steps = [
    Formula(
        "K_p = tan('45 deg' + phi / 2)**2",
        "Rankine's passive coefficient of the bed",
        source=SRIVASTAVA_BABU.at("section 9.2"),
    ),
    Formula("B_min = max(K_p * d_e, 2 * H, 0.4 * h_w)", "Least width of the apron", source=ACES),
]

least_stability_number = Formula("N_s = 1.8", "Tanimoto's least stability number", source=TANIMOTO_BERM)

_DEPTH_FACTOR = "Factor for the depth over the stone"
tanimoto: Steps = [
    dispersion("h_toe"),
    Unprinted(eckart.using(h="h_toe")),
    wave_number,
    If(
        "h_toe <= L / 2",
        [Formula("kappa_1 = 2 * k * h_toe / sinh(2 * k * h_toe)", _DEPTH_FACTOR, source=TANIMOTO_BERM)],
        [
            Formula("kappa_1 = 2 * pi / sinh(2 * pi)", _DEPTH_FACTOR, source=TANIMOTO_BERM),
            Warn("The stone lies in deep water, where waves barely stir it. Currents may govern its size."),
        ],
        says=(None, "The stone is in deep water, so the factor for half a wavelength is kept"),
    ),
    If(
        "B <= L / 4",
        [Formula("kappa = kappa_1 * sin(k * B)**2", "Flow at the apron's edge", source=TANIMOTO_BERM)],
        [Formula("kappa = kappa_1", "Flow under the node", source=TANIMOTO_BERM)],
        says=(None, "The apron reaches the standing wave's node, where the flow is fastest"),
    ),
    Formula("X = (1 - kappa) * h_toe / (kappa**(1 / 3) * H)", "Tanimoto's parameter", source=TANIMOTO_BERM),
    Formula(
        "N_s = max(1.8, 1.3 * X + 1.8 * exp(-1.5 * (1 - kappa) * X))",
        "Stability number",
        source=TANIMOTO_BERM,
        warns={
            "N_s > 7": "A stability number of {N_s} is unusually high. The formula grows without limit for "
            "a long wave or a narrow apron, so this stone may be far too small. Check it against the speed "
            "of the flow."
        },
    ),
    Warn(
        "The top of the stone is taken as level with the bed, so the apron must be dug in. Stone laid on "
        "the bed is shallower and must be heavier: give the depth over it, $h_toe$.",
        when="h_toe >= h_w and N_s > 1.8",
    ),
]

madrigal_valdes: Steps = [
    Meaningless(
        "Madrigal and Valdes's stability number is not positive with only {h_toe} of water over the "
        "stone in a depth of {h_w}. Use stability = 'tanimoto'.",
        when="5.8 * h_toe <= 0.6 * h_w",
    ),
    Formula(
        "N_s = (5.8 * h_toe / h_w - 0.6) * N_od**0.19",
        "Stability number",
        source=MADRIGAL_VALDES,
        warns={
            "h_toe < 0.5 * h_w or h_toe > 0.8 * h_w": "Madrigal and Valdes tested only $h_toe$ from 0.5 "
            "to 0.8 of $h_w$, so the stability number is extrapolated."
        },
    ),
    Warn(
        "Madrigal and Valdes tested only $h_toe$ from 7.5 to 17.5 stone sizes, so the stability number is "
        "extrapolated.",
        when="h_toe * N_s * (S_t - 1) < 7.5 * H or h_toe * N_s * (S_t - 1) > 17.5 * H",
    ),
]

stone: Steps = [
    Formula(
        "W = gamma_t * H**3 / (N_s**3 * (S_t - 1)**3)",
        "Median weight of one stone",
        source=SRIVASTAVA_BABU.at("eq. 59"),
    ),
    Formula("D_n50 = (W / gamma_t)**(1 / 3)", "Side of a cube of that weight", source=GEOMETRY),
]
