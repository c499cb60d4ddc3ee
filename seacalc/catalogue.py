"""The registered calcs. Each is built when it is first used."""

import importlib
from typing import TYPE_CHECKING

from seacalc.engine.core.errors import InputError, quoted, suggestion

if TYPE_CHECKING:
    from seacalc.engine.api import Calc

MODULES = {
    "seismic_wall_weight": "walls.seismic_wall_weight.calc",
    "wall_displacement": "walls.wall_displacement.calc",
    "waterfront_wall": "walls.waterfront_wall.calc",
    "geosynthetic_layout": "reinforced.geosynthetic_layout",
    "geosynthetic_wall": "reinforced.geosynthetic_wall",
    "reinforced_earth_wall": "reinforced.reinforced_earth_wall.calc",
    "bearing_capacity": "soil.bearing_capacity",
    "earth_pressure": "soil.earth_pressure.calc",
    "is1893_earth_pressure": "soil.is1893_earth_pressure",
    "seismic_coefficients": "seismic.seismic_coefficients",
    "site_class": "seismic.site_class",
    "sliding_block": "seismic.sliding_block",
    "bore_on_wall": "sea.bore_on_wall",
    "inland_reach": "sea.inland_reach",
    "linear_wave": "sea.linear_wave",
    "standing_wave": "sea.standing_wave",
    "toe_protection": "sea.toe_protection",
    "tsunami_height": "sea.tsunami_height",
    "tsunami_runup": "sea.tsunami_runup",
    "tsunami_shoaling": "sea.tsunami_shoaling",
    "tsunami_site": "sea.tsunami_site",
    "building_loads": "buildings.building_loads",
    "fema55_loads": "buildings.fema55_loads",
    "fema_p646_loads": "buildings.fema_p646_loads",
    "tsunami_load_comparison": "buildings.tsunami_load_comparison",
    "tsunami_load_model": "buildings.tsunami_load_model",
}
NAMES = tuple(sorted(MODULES))


def find(name: str) -> "Calc":
    if name not in NAMES:
        hint = suggestion(name, NAMES) or f" The calcs are {', '.join(NAMES)}."
        raise InputError(f"There is no calc {quoted(name)}.{hint}")
    calc: Calc = getattr(importlib.import_module(f"seacalc.{MODULES[name]}"), name)
    return calc
