"""The package's calcs, by topic."""

from collections.abc import Callable

from seacalc.engine import Calc, Catalogue

_MODULES = {
    "seismic_wall_weight": "walls.seismic_wall_weight.calc",
    "retaining_wall": "walls.retaining_wall.calc",
    "wall_displacement": "walls.wall_displacement.calc",
    "waterfront_wall": "walls.waterfront_wall.calc",
    "geosynthetic_layout": "reinforced.geosynthetic_layout",
    "geosynthetic_wall": "reinforced.geosynthetic_wall",
    "mse_wall": "reinforced.mse_wall.calc",
    "reinforced_earth_wall": "reinforced.reinforced_earth_wall.calc",
    "bearing_capacity": "soil.bearing_capacity",
    "global_slip": "soil.global_slip.calc",
    "seepage": "soil.seepage.calc",
    "earth_pressure": "soil.earth_pressure.calc",
    "is1893_earth_pressure": "soil.is1893_earth_pressure",
    "liquefaction": "soil.liquefaction.calc",
    "seismic_coefficients": "seismic.seismic_coefficients",
    "site_class": "seismic.site_class",
    "sliding_block": "seismic.sliding_block",
    "bore_on_wall": "sea.bore_on_wall",
    "inland_reach": "sea.inland_reach",
    "linear_wave": "sea.linear_wave",
    "energy_grade_line": "sea.energy_grade_line",
    "goda_pressure": "sea.goda_pressure",
    "wave_overtopping": "sea.wave_overtopping",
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

TOPICS = {
    "walls": "Gravity and cantilever walls",
    "reinforced": "Reinforced soil walls",
    "soil": "Earth pressure and the ground",
    "seismic": "Earthquakes",
    "sea": "Waves and tsunamis",
    "buildings": "Tsunami loads on buildings",
}
_LEADING = ("retaining_wall", "waterfront_wall", "mse_wall")

CATALOGUE = Catalogue({name: f"seacalc.{module}" for name, module in _MODULES.items()})
NAMES = CATALOGUE.names
find: Callable[[str], Calc] = CATALOGUE.find

# A case file that any calc's dashboard opens, a user's own too, may take inputs from these.
Calc.catalogue = CATALOGUE


def in_topic(topic: str) -> list[str]:
    """With those first that a designer reaches for first."""
    names = [name for name, module in _MODULES.items() if module.startswith(f"{topic}.")]
    return sorted(names, key=lambda name: (name not in _LEADING, name))
