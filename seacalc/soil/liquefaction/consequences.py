"""What a row adds to the settlement, the liquefaction potential index and the excess pore pressure."""

from seacalc.common.sources import ASSUMED, DEFINITION, GEOMETRY
from seacalc.engine import Briefly, Formula, Given, If, Step, Steps, Unprinted
from seacalc.soil.liquefaction.sources import IDRISS_BOULANGER, IWASAKI, JAPANESE_PRACTICE

_IB = IDRISS_BOULANGER
_LIMIT, _THRESHOLD = "Limiting shear strain", "Factor below which that strain is reached"
_SHEAR, _VOLUME = "Greatest shear strain", "Strain as the soil reconsolidates"


def _strain(limit: Step, threshold: Steps, volume: Step) -> Step:
    shear = If(
        "FS_row <= F_alpha",
        Formula("gamma_max = gamma_lim", _SHEAR, source=_IB),
        Formula(
            "gamma_max = min(gamma_lim, 0.035 * (2 - FS_row) * (1 - F_alpha) / (FS_row - F_alpha))",
            _SHEAR,
            source=_IB,
        ),
        says=("The limit is reached", None),
    )
    none = Formula("eps_v = 0", _VOLUME, source=_IB)
    return If("FS_row < 2", [limit, threshold, shear, volume], none, says=(None, "The row is not strained"))


SPT_STRAIN = _strain(
    Formula("gamma_lim = 1.859 * max(1.1 - sqrt(N_1_60cs / 46), 0)**3", _LIMIT, source=_IB),
    [
        Formula(
            "F_alpha = 0.032 + 0.69 * sqrt(max(N_1_60cs, 7)) - 0.13 * max(N_1_60cs, 7)",
            _THRESHOLD,
            source=_IB,
        )
    ],
    Formula("eps_v = 1.5 * exp(-0.369 * sqrt(N_1_60cs)) * min(gamma_max, 0.08)", _VOLUME, source=_IB),
)
CPT_STRAIN = _strain(
    Formula("gamma_lim = 1.859 * max(2.163 - 0.478 * q_c1Ncs**0.264, 0)**3", _LIMIT, source=_IB),
    [
        Briefly(Formula("k = max(q_c1Ncs, 69)**0.264", "For the next step", source=_IB)),
        Formula("F_alpha = -11.74 + 8.34 * k - 1.371 * k**2", _THRESHOLD, source=_IB),
    ],
    Formula(
        "eps_v = 1.5 * exp(2.551 - 1.147 * max(q_c1Ncs, 21)**0.264) * min(gamma_max, 0.08)",
        _VOLUME,
        source=_IB,
    ),
)

_LIQUEFIED, _INDEX, _AVERAGED = (
    "Thickness that liquefies",
    "Its part of the index",
    "The part that is averaged",
)

SHARES: Steps = [
    Briefly(
        Formula("z_1 = max(z_upper, z_w)", "Top of the submerged soil that it stands for", source=GEOMETRY),
        Formula("z_2 = max(z_lower, z_1)", "Its base", source=GEOMETRY),
        Formula("Delta_z = z_2 - z_1", "Its thickness", source=GEOMETRY),
        If(
            Given("H"),
            Formula("Delta_H = max(min(z_2, H) - z_1, 0)", _AVERAGED, source=GEOMETRY),
            Formula("Delta_H = Delta_z", _AVERAGED, source=DEFINITION),
        ),
    ),
    Formula("Delta_s = eps_v * Delta_z", "Its settlement", unit="mm", source=_IB),
    If(
        "FS_row < 1",
        [
            Briefly(
                Formula("Delta_d = Delta_z", _LIQUEFIED, source=DEFINITION),
                Formula("z_a = min(z_1, '20 m')", "The top, as far as the index goes", source=IWASAKI),
                Formula("z_b = min(z_2, '20 m')", "The base likewise", source=IWASAKI),
            ),
            Formula(
                "Delta_LPI = (1 - FS_row) * (10 - (z_a + z_b) / '4 m') * (z_b - z_a) / '1 m'",
                _INDEX,
                source=IWASAKI,
            ),
            Unprinted(Formula("Delta_d_H = Delta_H", _LIQUEFIED, source=DEFINITION)),
        ],
        [
            Formula("Delta_d = 0", _LIQUEFIED, unit="m", source=DEFINITION),
            Formula("Delta_LPI = 0", _INDEX, source=IWASAKI),
            Unprinted(Formula("Delta_d_H = 0", _LIQUEFIED, unit="m", source=DEFINITION)),
        ],
        says=("The row liquefies", "The row does not liquefy"),
    ),
    Formula("r_u_row = 1 / max(FS_row, 1)**7", "Its excess pore pressure ratio", source=JAPANESE_PRACTICE),
    Briefly(
        Formula("Delta_P = sigma_v_eff * Delta_H", "Its weight in the mean", source=ASSUMED),
        Formula("Delta_U = r_u_row * Delta_P", "Its excess thrust", source=ASSUMED),
    ),
]

_MEAN = "Mean excess pore pressure ratio"
MEAN_RATIO = If(
    "P_eff > 0",
    Formula("r_u = U_excess / P_eff", _MEAN, unit="", source=ASSUMED),
    Formula("r_u = 0", _MEAN, source=DEFINITION),
    says=(None, "No submerged soil is averaged"),
)
