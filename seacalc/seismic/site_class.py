"""The International Building Code's class of a site, from its layers of soil."""

from seacalc.engine import Assume, Calc, Field, Flag, Given, If, Input, NotChecked
from seacalc.seismic.figures.seismic_codes import profile_drawings
from seacalc.seismic.formulas.ibc.special_soils import SPECIAL_SOILS, Layers, classification
from seacalc.seismic.profile import PROFILE

_SPECIAL = "Special soils that the layers do not show"

INPUTS: list[Field] = [
    PROFILE,
    Flag("unstable_soil", "Liquefiable, quick or collapsible soil", group=_SPECIAL),
    *(
        Input(
            name,
            words,
            "m",
            default=0,
            at_least=0,
            slider=(0, 40 if name == "d_medium" else 10, 0.5),
            group=_SPECIAL,
        )
        for name, (words, _) in SPECIAL_SOILS.items()
    ),
]

site_class = Calc(
    "site_class",
    "Site class by the International Building Code",
    description="Class A to F, from the wave speed, blow count or undrained strength of the top 100 ft.",
    inputs=INPUTS,
    steps=[
        Assume(
            "A layer with an undrained strength is clay, and one without is cohesionless.",
            "Soft to medium clay is taken as clay weaker than 1000 psf. That limit is recalled, not checked.",
            "The code's limits in feet and pounds govern, not their metric roundings.",
        ),
        NotChecked("Whether any layer can liquefy or collapse. That is taken as given."),
        If(Given("profile"), [Layers()]),
        classification,
    ],
    results=["site_class", "V_s_bar", "N_bar", "s_u_bar", "N_ch_bar"],
    example={"profile": "d=4, V_s=160, soil=fill; d=9, V_s=220, soil=sand; d=20, V_s=420, soil=gravel"},
    figures=profile_drawings,
    curve=("d_soft", ["site_class"]),
)
