"""A broken bore on a vertical wall. Forces are per metre run, and moments are about the bed.

`H_b` is the bore's height above still water, `h_w` the still depth at the wall and 1 in `m` the slope
of the bed. On a level bed, leave `approach_depth` out and use `bore_ratio.using(h="h_w")`.
"""

from seacalc.common.sources import HYDROSTATICS
from seacalc.common.water import MOMENT
from seacalc.engine import Formula, Steps
from seacalc.sea.formulas.wave_sources import RAMSDEN, SHALLOW_WATER, SRIVASTAVA_BABU, WALL_RUNUP

approach_depth = Formula(
    "h = h_w + 5 * H_b / m",
    "Still depth five bore heights from the wall",
    source=SRIVASTAVA_BABU.at("after eq. 8"),
)
bore_ratio = Formula(
    "r_b = H_b / h",
    "Bore height over still depth",
    source=RAMSDEN,
    warns={
        "r_b < 0.62 or r_b > 30": "The bore is {r_b} times as high as the still water is deep. Ramsden's "
        "fits were tested from 0.62 to 30 only, so the force and the moment are extrapolated."
    },
)
force_scale = Formula(
    "F_1 = gamma_w * (2 * H_b + h_w)**2 / 2",
    "Force of still water standing two bore heights up the wall",
    source=RAMSDEN,
)
force_factor = Formula(
    "K_F = 1.325 + 0.347 * r_b + r_b**2 / 58.5 + r_b**3 / 7160", "Factor on that force", source=RAMSDEN
)
force = Formula("F = K_F * F_1", "Greatest force on the wall, with the still water's", source=RAMSDEN)
moment_scale = Formula(
    "M_1 = gamma_w * (2 * H_b + h_w)**3 / 6", "Moment of that still water", unit=MOMENT, source=RAMSDEN
)
moment_factor = Formula(
    "K_M = 1.923 + 0.454 * r_b + r_b**2 / 8.21 + r_b**3 / 808", "Factor on that moment", source=RAMSDEN
)
moment = Formula(
    "M = K_M * M_1", "Greatest moment about the bed, with the still water's", unit=MOMENT, source=RAMSDEN
)
ramsden_load: Steps = [force_scale, force_factor, force, moment_scale, moment_factor, moment]

bore_speed = Formula(
    "C_b = sqrt(g * (h + H_b) * (2 * h + H_b) / (2 * h))",
    "Speed of the bore, from its mass and momentum",
    source=SHALLOW_WATER,
)
runup = Formula(
    "R_u = 1.467 * C_b**2 / (g * r_b**0.0504)", "Run-up on the wall, above still water", source=WALL_RUNUP
)
equivalent_depth = Formula(
    "h_F = sqrt(2 * F / gamma_w)", "Depth of still water that would give the force", source=HYDROSTATICS
)
