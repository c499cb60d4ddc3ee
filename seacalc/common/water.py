"""Still water, shaking water and a tsunami on a vertical wall. Moments are about the base."""

from seacalc.common.sources import CRATER_DIAGRAM, HYDROSTATICS, STATICS, TANIMOTO, WESTERGAARD
from seacalc.engine import Formula, Select, Steps

MOMENT = "kN m/m"

sea_force = Formula("P_sea = gamma_w * h_sea**2 / 2", "Still water in front", source=HYDROSTATICS)
sea_moment = Formula("M_sea = P_sea * h_sea / 3", "Its moment", unit=MOMENT, source=HYDROSTATICS)
sea_pressure = Formula("u_sea = gamma_w * h_sea", "Water pressure at the seaward edge", source=HYDROSTATICS)

westergaard = Formula("P_dyn = 7 / 12 * k_h * gamma_w * h_sea**2", "Hydrodynamic force", source=WESTERGAARD)
westergaard_moment = Formula("M_dyn = 0.4 * h_sea * P_dyn", "Its moment", unit=MOMENT, source=WESTERGAARD)


_of_the_sea = westergaard.using(k_h="k_h_water")
# Free pore water shakes apart from the grains, and so loads the wall as the sea does.
hydrodynamic_forces = Select(
    "pore_water",
    {
        "restrained": [_of_the_sea, westergaard_moment],
        "free": [
            _of_the_sea.using("Hydrodynamic force of the sea", P_dyn="D_sea"),
            westergaard.using("That of the free pore water", P_dyn="D_land", h_sea="h_land"),
            Formula("P_dyn = D_sea + D_land", "Both hydrodynamic forces", source=STATICS),
            Formula(
                "M_dyn = 0.4 * (h_sea * D_sea + h_land * D_land)",
                "Their moment",
                unit=MOMENT,
                source=WESTERGAARD,
            ),
        ],
    },
)

wave_pressure = Formula("p_1 = 3 * gamma_w * h_t", "Wave pressure at still water", source=CRATER_DIAGRAM)
wave_diagram: Steps = [
    Formula(
        "a = min(3 * h_t, H - h_sea)",
        "Height loaded above still water, cut off at the crest",
        source=CRATER_DIAGRAM,
    ),
    Formula(
        "P_t = p_1 * (h_sea + a) - gamma_w * a**2 / 2",
        "Wave force, with $p_1$ acting down to the bed",
        source=TANIMOTO,
    ),
    Formula(
        "M_t = p_1 * (h_sea + a)**2 / 2 - gamma_w * a**2 * (h_sea / 2 + a / 3)",
        "Its moment",
        unit=MOMENT,
        source=TANIMOTO,
    ),
]
