"""What the liquefaction check asks for."""

from dataclasses import replace

from seacalc.common.inputs import DESIGN, EARTHQUAKE, SOIL, required_factor
from seacalc.engine import Choice, Field, Input, TableInput
from seacalc.seismic.inputs import PEAK_ACCELERATION
from seacalc.soil.liquefaction.logs.columns import AREA, CLAY, DEEPEST, ENERGY, FINES
from seacalc.soil.liquefaction.logs.option import HoleOption, LogOption

_LOG, _BORING, _SOUNDING = "Log", "Boring", "Sounding"


class _Profile(TableInput):
    instead_of = ("gamma", "gamma_sat")


# fmt: off
DRY = Input("gamma", "Unit weight above the water table", "kN/m3", above=0, at_most=50, usual=(10, 24),
            slider=(12, 23, 0.5), group=SOIL)
SATURATED = replace(DRY, name="gamma_sat", description="Unit weight below the water table", same_as="gamma",
                    slider=(14, 24, 0.5))
HAMMER = replace(ENERGY, at_least=30, at_most=100, slider=(30, 100, 1), group=_BORING)
CONE = replace(AREA, at_least=0.3, at_most=1, slider=(0.3, 1, 0.01), group=_SOUNDING)

INPUTS: list[Field] = [
    replace(PEAK_ACCELERATION, description="Peak acceleration of the ground's surface, in g", optional=False,
            slider=(0.05, 0.8, 0.01), fed=True),
    Input("M_w", "Moment magnitude", above=0, at_most=10, usual=(5.5, 8.5), slider=(5.5, 8.5, 0.1),
          group=EARTHQUAKE),

    LogOption("spt", "Boring, with standard penetration tests", _LOG, instead_of="cpt"),
    LogOption("cpt", "Cone sounding", _LOG, instead_of="spt"),
    HoleOption("hole", "Hole", _LOG),

    Input("d_w", "Depth of the water table in the earthquake", "m", slider=(0, 10, 0.1), group=SOIL),
    Input("d_w_test", "Depth of the water table during the test", "m", same_as="d_w", slider=(0, 10, 0.1),
          group=SOIL),
    replace(DRY, optional=True),
    SATURATED,
    _Profile("profile", "Layers of soil, from the surface down", row="layer", optional=True, most_rows=500,
             columns=[Input("d", "Thickness", "m", above=0, at_most=1e4, slider=(0.5, 8)), DRY, SATURATED,
                      FINES, CLAY],
             headings={"FC": ["fines"]}, group=SOIL),
    Input("gamma_w", "Unit weight of water", "kN/m3", default=10, above=0, usual=(9.7, 12),
          slider=(9.8, 10.3, 0.01), group=SOIL),

    Choice("method", "Method", ["boulanger_idriss", "youd"], group=DESIGN),
    required_factor("liquefaction", "liquefaction", 1.25),
    Input("H", "Depth over which the excess pore pressure is averaged", "m", optional=True, above=0,
          slider=(1, 20, 0.1), group=DESIGN),
    Input("z_row", "Depth of the row to work in full", "m", optional=True, at_least=0, at_most=DEEPEST,
          slider=(0, 20, 0.1), group=DESIGN),
    Input("p_a", "Atmospheric pressure", "kPa", default=101.325, at_least=90, at_most=110,
          slider=(95, 105, 0.1), group=DESIGN),

    HAMMER,
    Input("C_B", "Correction for the borehole's diameter", default=1, above=0, at_most=2, usual=(1, 1.15),
          slider=(1, 1.15, 0.05), group=_BORING),
    Input("C_S", "Correction for the sampler", default=1, above=0, at_most=2, usual=(1, 1.3),
          slider=(1, 1.3, 0.05), group=_BORING),
    Input("stickup", "Length of rod above the ground", "m", default=1.5, at_least=0, slider=(0, 5, 0.1),
          group=_BORING),

    CONE,
    Input("C_FC", "Adjustment of the fit for fines", default=0, at_least=-1, at_most=1, usual=(-0.3, 0.3),
          slider=(-0.3, 0.3, 0.01), group=_SOUNDING),
    Input("I_c_limit", "Behaviour index above which soil is clay", default=2.6, at_least=2, at_most=3.4,
          usual=(2.4, 2.8), slider=(2.4, 2.8, 0.05), group=_SOUNDING),
]
# fmt: on
