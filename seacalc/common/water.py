"""Still water, shaking water and a tsunami on a vertical wall. Moments are about the base."""

from seacalc.common.sources import CRATER_DIAGRAM, HYDROSTATICS, STATICS, TANIMOTO, WESTERGAARD
from seacalc.engine.core.scope import Step, Steps
from seacalc.engine.core.steps import Formula, Select

MOMENT = "kN m/m"

sea_force = Formula("P_sea = gamma_w * h_sea**2 / 2", "Still water in front", source=HYDROSTATICS)
sea_moment = Formula("M_sea = P_sea * h_sea / 3", "Its moment", unit=MOMENT, source=HYDROSTATICS)
sea_pressure = Formula("u_sea = gamma_w * h_sea", "Water pressure at the seaward edge", source=HYDROSTATICS)

westergaard = Formula("P_dyn = 7 / 12 * k_h * gamma_w * h_sea**2", "Hydrodynamic force", source=WESTERGAARD)
westergaard_moment = Formula("M_dyn = 0.4 * h_sea * P_dyn", "Its moment", unit=MOMENT, source=WESTERGAARD)


def hydrodynamic_forces(of_sea: str, of_pore_water: str) -> Step:
    """Free pore water shakes apart from the grains, and so loads the wall as the sea does."""
    sea = westergaard.using(k_h=of_sea)
    both = [
        sea.using("Hydrodynamic force of the sea", P_dyn="D_sea"),
        westergaard.using("That of the free pore water", P_dyn="D_land", h_sea="h_land", k_h=of_pore_water),
        Formula("P_dyn = D_sea + D_land", "Both hydrodynamic forces", source=STATICS),
        Formula(
            "M_dyn = 0.4 * (h_sea * D_sea + h_land * D_land)", "Their moment", unit=MOMENT, source=WESTERGAARD
        ),
    ]
    return Select("pore_water", {"restrained": [sea, westergaard_moment], "free": both})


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
