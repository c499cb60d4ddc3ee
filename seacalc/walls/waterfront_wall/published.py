"""The method as published, with its one slip corrected and its model kept."""

from seacalc.common import water
from seacalc.common.sources import CHOUDHURY_AHMAD as PAPER
from seacalc.common.sources import CRATER, STATICS
from seacalc.common.water import MOMENT
from seacalc.engine import (
    Assume,
    Force,
    Forces,
    Formula,
    NotChecked,
    Note,
    Select,
    Step,
    Steps,
    Warn,
    renamed,
)
from seacalc.soil.formulas import earth_pressure as wedge
from seacalc.walls.formulas import stability
from seacalc.walls.waterfront_wall.shaking import in_the_fill, on_the_wall, worst_shaking
from seacalc.walls.waterfront_wall.statics import BALANCE, lift_warning, seaward_factors
from seacalc.walls.waterfront_wall.wave_force import point_moment, wave_force

_mean_weight = Formula(
    "gamma_bar = (h_land / H)**2 * gamma_sat + (1 - (h_land / H)**2) * gamma_d",
    "Mean unit weight of the fill",
    source=PAPER.at("eq. 4"),
)
_seismic_angle = Formula(
    "psi = atan(gamma_sat * k_h / (gamma_bar * (1 - k_v)))",
    "Tilt of the resultant body force",
    source=PAPER.at("eq. 3"),
)
_thrust = Formula(
    "P_ae = K_ae * H**2 * gamma_bar * (1 - k_v) * (1 - r_u) / 2",
    "Thrust of the fill, at mid-height",
    source=PAPER.at("eq. 1"),
)
_pore_water: Steps = [
    Formula(
        "gamma_we = gamma_w + (gamma_bar - gamma_w) * r_u",
        "Unit weight of water, with the excess pore pressure",
        source=PAPER.at("eq. 6"),
    ),
    Formula("P_land = gamma_we * h_land**2 / 2", "Pore water behind", source=PAPER.at("eq. 7")),
    Formula("M_land = P_land * h_land / 3", "Its moment", unit=MOMENT, source=STATICS),
]
_INERTIA = Force("Inertia of the wall", "Q_h", "Q_h", "driving", arm="y_W")


_TILT = "gamma_sat * k_peak / gamma_bar"


def or_as_published(published: Steps, effective_stress: Steps) -> Step:
    return Select("method", {"effective_stress": effective_stress, "choudhury_ahmad": published})


OPENING: Steps = [
    Warn(
        "The published method is known to be unsafe: it has no uplift on the base, and its excess "
        "pore pressure ignores the soil above the water table. It also adds water pressure to a "
        "total unit weight. Use the effective-stress method for design."
    ),
    NotChecked("Uplift, eccentricity and bearing capacity, which the published method does not have."),
    Note(
        "The paper's equations 16 to 19 leave the factors 1 - $k_v$ and 1 - $r_u$ out of the "
        "thrust. Its equation 1 and its results have them, and so does this sheet.",
        source=PAPER,
    ),
]
STILL_WATER: Steps = [_mean_weight, water.sea_force, water.sea_moment]

_SEAWARD_BALANCE: Steps = [
    Formula("N = W_v + P_ae * sin(delta)", "Normal force on the base", source=PAPER.at("eq. 9")),
    lift_warning,
    Formula("F_d = P_land + P_dyn + P_ae * cos(delta) + Q_h", "Driving force", source=PAPER.at("eqs 10, 11")),
    Formula(
        "M_r = M_sea + W_v * x_W + P_ae * sin(delta) * b",
        "Resisting moment about the seaward edge",
        unit=MOMENT,
        source=PAPER.at("eqs 18, 19"),
    ),
    Formula(
        "M_o = M_land + M_dyn + P_ae * cos(delta) * H / 2 + Q_h * y_W",
        "Overturning moment",
        unit=MOMENT,
        source=PAPER.at("eqs 18, 19"),
    ),
    Forces(
        [
            Force("Fill", "P_h", "P_ae * cos(delta)", "driving", arm="H / 2", face="land"),
            Force("Pore water", "P_land", "P_land", "driving", moment="M_land", face="land"),
            Force("Sea", "P_sea", "P_sea", "resisting", moment="M_sea", face="sea", restores=True),
            Force("Hydrodynamic force", "P_dyn", "P_dyn", "driving", moment="M_dyn", face="sea"),
            _INERTIA,
            Force("Weight", "W_v", "W_v", "down", arm="x_W"),
            Force("Wall friction", "P_v", "P_ae * sin(delta)", "down", arm="b", face="land"),
        ],
        pivot="the seaward edge of the base",
        towards="seaward",
        sums=BALANCE,
    ),
    seaward_factors(Formula("R = P_sea + mu * N", "Resisting force", source=PAPER.at("eq. 9"))),
]
AT_REST: Steps = [
    _pore_water,
    wedge.level_and_vertical(wedge.coulomb_active),
    _thrust.using(P_ae="P_a", K_ae="K_a"),
    stability.bearing_weight,
    renamed(_SEAWARD_BALANCE, P_ae="P_a"),
]
SEAWARD: Steps = [
    _pore_water,
    worst_shaking(
        tilt=_TILT,
        thrust="P_ae",
        steps=[
            on_the_wall(water.hydrodynamic_forces, stability.horizontal_inertia),
            in_the_fill(_seismic_angle, wedge.level_and_vertical(wedge.seismic_active), _thrust),
            on_the_wall(stability.bearing_weight),
            _SEAWARD_BALANCE,
        ],
    ),
]

_resistance = _thrust.using("Passive resistance of the fill", P_ae="P_pe", K_ae="K_pe")
_AGAINST_THE_WAVE: Steps = [
    on_the_wall(
        renamed([water.westergaard, water.westergaard_moment], h_sea="h_land"), stability.horizontal_inertia
    ),
    Formula("F_d = P_t + P_sea + P_dyn + Q_h", "Driving force", source=STATICS),
    Formula("M_o = M_t + M_sea + M_dyn + Q_h * y_W", "Overturning moment", unit=MOMENT, source=STATICS),
    in_the_fill(_seismic_angle, wedge.level_and_vertical(wedge.seismic_passive), _resistance),
    on_the_wall(stability.bearing_weight),
    Formula("N = W_v - P_pe * sin(delta)", "Normal force on the base", source=STATICS),
    lift_warning,
    Formula("R = mu * max(N, 0) + P_pe * cos(delta) + P_land", "Resisting force", source=STATICS),
    Formula("Delta_R = R - F_d", "Resistance less load", source=STATICS),
    Formula(
        "M_r = W_v * (b - x_W) + P_pe * cos(delta) * H / 3 + M_land",
        "Resisting moment about the landward edge",
        unit=MOMENT,
        source=STATICS,
    ),
    Forces(
        [
            Force("Wave", "P_t", "P_t", "driving", moment="M_t", face="sea"),
            Force("Sea", "P_sea", "P_sea", "driving", moment="M_sea", face="sea"),
            Force("Hydrodynamic force", "P_dyn", "P_dyn", "driving", moment="M_dyn", face="land"),
            _INERTIA,
            Force("Pore water", "P_land", "P_land", "resisting", moment="M_land", face="land", restores=True),
            Force(
                "Fill, passive",
                "P_h",
                "P_pe * cos(delta)",
                "resisting",
                arm="H / 3",
                face="land",
                restores=True,
            ),
            Force("Weight", "W_v", "W_v", "down", arm="b - x_W"),
            Force("Wall friction", "P_v", "P_pe * sin(delta)", "up", arm="0 * b", face="land"),
        ],
        pivot="the landward edge of the base",
        towards="landward",
        sums=BALANCE,
    ),
    [
        stability.sliding_factor,
        stability.sliding_check,
        stability.overturning_factor,
        stability.overturning_check,
    ],
]
LANDWARD: Steps = [
    Assume(
        "Against the wave the fill resists with its full passive pressure, taken at a third of the "
        "height. That needs a movement of several per cent of the wall's height.",
        "The lecture lists the forces of the tsunami attack; their assembly into factors is "
        "seacalc's. As there, the hydrodynamic force is taken on the water behind the wall.",
    ),
    wedge.rough_passive_warning,
    _pore_water,
    wave_force(crater=[Formula("P_t = 4.5 * gamma_w * h_t**2", "Wave force", source=CRATER), point_moment]),
    worst_shaking(tilt=_TILT, resistance="P_pe", steps=_AGAINST_THE_WAVE),
]
