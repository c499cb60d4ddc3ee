"""The blow of a floating object, from its momentum."""

from seacalc.buildings.formulas.sources import FEMA_55, FEMA_55_RECALLED
from seacalc.engine import Formula, Note, Select, Steps

DURATIONS = {"concrete": "0.1 s", "steel": "0.5 s", "timber": "1 s"}

impact: Steps = [
    Select(
        "structure",
        {
            material: [
                Formula(f"Delta_t = '{time}'", f"Duration of a blow on {material}", source=FEMA_55_RECALLED)
            ]
            for material, time in DURATIONS.items()
        },
    ),
    Note(
        "Thurairajah chooses the duration by the material of the debris. Here it goes by the material "
        "struck, since a log on concrete would otherwise give a tenth of the force."
    ),
    Formula("F_i = m_a * u_a / Delta_t", "Debris impact, at the water surface", unit="kN", source=FEMA_55),
]
