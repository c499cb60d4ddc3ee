"""What reinforced soil walls share: their layers, the wedge that the layers hold, and pull-out.

Layer `i` of `n` lies at depth `z_i` below the crest and carries the tension `T_i`. The wedge's
plane passes through the foot of a vertical face, at `theta_cr` from the vertical.
"""

from seacalc.common.sources import STATICS
from seacalc.engine import Formula, Source

TIED_WEDGE = Source(
    "Tied wedge",
    "The equilibrium of a plane wedge held by level reinforcement, which is Mononobe-Okabe with "
    "no wall friction. Tested against a trial-wedge search.",
)
HORIZONTAL_SLICES = Source(
    "Shahgholi et al. 2001",
    "Shahgholi, M. et al. (2001), the horizontal slice method, in Geotechnique. Known at second hand, "
    "through Choudhury's lecture 37, whose table of its results is reproduced.",
)
ANCHORAGE = Source(
    "Ling & Leshchinsky 1998",
    "Ling, H. I. and Leshchinsky, D. (1998). Effects of vertical acceleration on seismic design of "
    "geosynthetic-reinforced soil structures. Geotechnique 48(3). Known at second hand.",
    checked=False,
)

ANCHOR_PLANE = "Plane beyond which the layers are anchored"

# Layers at one spacing, two spacings and so on below the crest.
layer_count = Formula("n = floor(H / S_z)", "Number of layers", source=STATICS)
layer_depth = Formula("z_i = i * S_z", "Depth of the layer", source=STATICS)

# Layers at the middle of equal slices, so that their tensions add up to the wedge's force.
equal_slices = [
    Formula("n = ceil(H / S_z)", "Number of layers", source=STATICS),
    Formula("S_v = H / n", "Spacing that divides the height equally", source=STATICS),
]
mid_slice_depth = Formula("z_i = (i - 0.5) * S_v", "Depth of the layer", source=STATICS)

# Cohesionless fill. The angle needs `psi`, the tilt of the body force.
wedge_angle = Formula(
    "theta_cr = atan(sqrt(tan(phi) * (tan(phi) + cot(phi - psi))) - tan(phi))",
    "Critical plane, from the vertical",
    source=TIED_WEDGE,
    requires={"psi < phi": "the fill slides by itself, however it is reinforced"},
)
wedge_coefficient = Formula(
    "K = tan(theta_cr) * (k_h + (1 - k_v) * cot(theta_cr + phi))",
    "Force coefficient of the reinforcement",
    source=TIED_WEDGE,
)
wedge_force = Formula("T_r = K * gamma * H**2 / 2", "Total force that holds the wedge", source=TIED_WEDGE)

length_in_wedge = Formula("L_w = (H - z_i) * tan(theta_cr)", "Length inside the wedge", source=STATICS)
anchorage_length = Formula(
    "L_e = FS_required_pullout * T_i / (2 * C_i * sigma_v * tan(phi))",
    "Anchorage beyond the wedge, gripped on both faces",
    source=ANCHORAGE,
)
layer_length = Formula("L_i = L_w + L_e", "Length that the layer needs", source=STATICS)
