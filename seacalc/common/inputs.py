"""Inputs that mean the same in every calc that has them, and the groups that inputs stand in."""

from seacalc.engine import Choice, Flag, Input, Signs

WALL, WATER, SOIL, EARTHQUAKE, DESIGN = "Wall", "Water and wave", "Soil", "Earthquake", "Design basis"

# fmt: off
HEIGHT = Input("H", "Height of the wall", "m", above=0, usual=(0.5, 40), slider=(1, 20, 0.1), group=WALL)
FILL_WEIGHT = Input("gamma", "Unit weight of the fill", "kN/m3", above=0, usual=(12, 24),
                    slider=(12, 24, 0.5), group=SOIL)
FRICTION = Input("phi", "Friction angle of the fill", "deg", above=0, below=90, usual=(20, 45),
                 slider=(20, 45, 0.5), group=SOIL)
WALL_FRICTION = Input("delta", "Wall friction angle", "deg", default=0, at_least="-phi", at_most="phi",
                      slider=(0, 30, 0.5), group=SOIL)
SHAKING = (
    Input("k_h", "Horizontal seismic coefficient", default=0, at_least=0, usual=(0, 0.5),
          slider=(0, 0.5, 0.01), group=EARTHQUAKE, in_g=True, fed=True),
    Input("k_v", "Vertical seismic coefficient (positive lightens)", default=0, above=-1, below=1,
          usual=(-0.4, 0.4), slider=(-0.3, 0.3, 0.01), group=EARTHQUAKE, in_g=True, fed=True),
    Flag("reverse_k_v", "Try both signs of the vertical coefficient", True, group=EARTHQUAKE),
)
BOTH_SIGNS = Signs("k_v", flag="reverse_k_v")
# The period and the speeds have no default. `formulas.pseudo_dynamic` asks for them when it needs them.
TRAVELLING_WAVES = (
    Input("T", "Period of the shaking", "s", optional=True, above=0, usual=(0.05, 3),
          slider=(0.1, 1.5, 0.01), group=EARTHQUAKE),
    Input("V_s", "Shear wave speed in the fill", "m/s", optional=True, above=0, usual=(50, 1500),
          slider=(50, 500, 5), group=EARTHQUAKE),
    Input("V_p", "Compression wave speed in the fill", "m/s", optional=True, at_least="V_s", above=0,
          usual=(80, 3000), slider=(100, 2000, 10), group=EARTHQUAKE),
    Input("f_a", "Amplification from base to crest (1 if left out)", optional=True, above=0, usual=(1, 2.5),
          slider=(1, 2, 0.05), group=EARTHQUAKE),
)
PSEUDO_DYNAMIC = (
    Choice("seismic", "Model of the shaking", ["pseudo_static", "pseudo_dynamic"], group=EARTHQUAKE),
    *TRAVELLING_WAVES,
)


def required_factor(name: str, against: str, default: float = 1.5) -> Input:
    return Input(f"FS_required_{name}", f"Factor required against {against}", default=default, at_least=1,
                 at_most=100, slider=(1, 3, 0.05), group=DESIGN)
# fmt: on
