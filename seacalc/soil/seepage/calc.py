"""Steady flow under an impermeable base and its cut-offs, in the order of its sheet."""

from dataclasses import replace

from seacalc.common.inputs import DESIGN, SOIL, WALL, required_factor
from seacalc.common.sources import GEOMETRY, HYDROSTATICS
from seacalc.engine import (
    Assume,
    Calc,
    Check,
    Field,
    Formula,
    Heading,
    If,
    Input,
    NotChecked,
    Note,
    Refuse,
    Source,
    Steps,
    Warn,
)
from seacalc.soil.figures.seepage import drawings
from seacalc.soil.seepage.walls import WALL_RESULT
from seacalc.soil.walls_above import HowTaken

BLIGH = Source("Bligh 1910", "Bligh, W. G. (1910), the line of creep. Known at second hand.")
LANE = Source(
    "Lane 1935",
    "Lane, E. W. (1935). Security from under-seepage: masonry dams on earth foundations. Transactions of the "
    "ASCE 100. Known at second hand; its short path between cut-offs is from memory.",
)
KHOSLA = Source(
    "Khosla et al. 1936",
    "Khosla, A. N., Bose, N. K. and Taylor, E. M. (1936). Design of weirs on permeable foundations. Known at "
    "second hand, and tested against a numerical solution of the flow.",
)
TERZAGHI = Source("Terzaghi", "Terzaghi's critical gradient and heave of a prism. Known at second hand.")

_WATER = "Water"

# fmt: off
_DEPTH = Input("d", "", "m", default=0, at_least=0, slider=(0, 15, 0.1), group=WALL)
INPUTS: list[Field] = [
    WALL_RESULT,
    Input("h_land", "Level of the water behind", "m", slider=(0, 12, 0.1), group=_WATER),
    Input("h_sea", "Level of the water in front", "m", slider=(0, 12, 0.1), group=_WATER),
    Input("gamma_w", "Unit weight of water", "kN/m3", default=10, above=0, usual=(9.7, 12),
          slider=(9.8, 12, 0.05), group=_WATER),
    Input("b", "Width of the base", "m", at_least=0, slider=(0, 30, 0.1), group=WALL),
    replace(_DEPTH, name="d_toe", description="Depth of the seaward cut-off below the base"),
    replace(_DEPTH, name="d_heel", description="Depth of the landward cut-off below the base"),
    replace(_DEPTH, name="d_scour", description="Depth of scour below the base, in front", slider=(0, 5, 0.1),
            group=SOIL),
    Input("gamma_sat", "Saturated unit weight of the ground", "kN/m3", default=19, above="gamma_w",
          usual=(15, 24), slider=(15, 24, 0.5), group=SOIL),
    Input("C_required", "Lane's ratio required (silt 8.5; fine, medium, coarse sand 7, 6, 5; fine gravel 4)",
          default=8.5, above=0, usual=(1.6, 8.5), slider=(2, 10, 0.5), group=DESIGN),
    replace(required_factor("piping", "piping", 4), slider=(1, 8, 0.1)),
    required_factor("heave", "heave"),
]

creep: Steps = [
    Formula("L_v = d_toe + d + 2 * d_heel", "Length of the upright faces that the water follows",
            source=GEOMETRY),
    Formula("L_h = min(d_toe + d_heel + b / 3, 2 * sqrt(b**2 + (d_toe - d_heel)**2))",
            "Weighted path from tip to tip: along the wall, or twice the straight line if that is less",
            source=replace(LANE, checked=False)),
    Formula("L_w = d + d_heel + L_h", "Weighted length of creep", source=LANE),
    Formula("C_lane = L_w / dh", "Lane's creep ratio", source=LANE),
    Check("C_lane >= C_required", "Creep"),
    Formula("C_bligh = (L_v + b) / dh", "Bligh's creep ratio, for comparison", source=BLIGH),
]
at_the_exit: Steps = [
    Note("The landward cut-off is left out from here on, which is safe."),
    Formula("lam = (1 + sqrt(1 + (b / d)**2)) / 2", "Khosla's parameter", source=KHOSLA),
    Formula("i_exit = dh / (pi * d * sqrt(lam))", "Gradient at the exit", source=KHOSLA),
    Formula("FS_piping = i_cr / i_exit", "Factor of safety against piping", source=TERZAGHI),
    Check("FS_piping >= FS_required_piping", "Piping"),
    Formula("share_tip = acos((lam - 1) / lam) / pi",
            "Share of the head left at the cut-off's tip, with the angle in radians", unit="", source=KHOSLA),
    Formula("share_base = acos((lam - 2) / lam) / pi", "Share left under the base beside it", unit="",
            source=KHOSLA),
    Note("Heave takes the head at the tip. That is more than the mean under Terzaghi's prism, and is safe."),
    Formula("FS_heave = i_cr * d / (share_tip * dh)", "Factor of safety against heave", source=TERZAGHI),
    Check("FS_heave >= FS_required_heave", "Heave"),
]
unprotected: Steps = [
    Warn("With no cut-off in the ground at the toe, the exit gradient has no bound. A filter is needed."),
    NotChecked("Piping at the exit and heave, which need a cut-off at the toe deeper than the scour."),
    # Or scour that took the last of a cut-off would take its failing checks too.
    If("d_scour > 0", Check("d_scour < d_toe", "Scour within the cut-off"), says=(None, None)),
]

seepage = Calc(
    "seepage", "Seepage under a wall",
    description="Creep ratios, the gradient at the exit, and heave, for steady flow under a base and its "
    "cut-offs.",
    inputs=INPUTS,
    example={"h_land": "4.5 m", "h_sea": "2.5 m", "d_toe": "5 m", "d_heel": "2 m", "d_scour": "1 m",
             "b": "8 m", "C_required": 7},
    steps=[
        Refuse("h_land = {h_land} must be above h_sea = {h_sea}, or no water flows seaward. For a flow the "
               "other way, turn the section round.", when="h_land <= h_sea"),
        Assume(
            "The flow is steady, through deep and uniform soil, under a watertight base and cut-offs.",
            "The factors required by default, 4 against piping and 1.5 against heave, are customary and from "
            "no code.",
        ),
        NotChecked("Layered soil: a tight layer at the exit is far worse.", "Leaking joints.",
                   "Waves, and any flow landward."),
        Warn("The base is undermined: the scour, {d_scour}, is deeper than the cut-off at the toe, {d_toe}.",
             when="d_scour > d_toe"),
        Heading("The head and the path"),
        HowTaken(),
        Formula("dh = h_land - h_sea", "Head across the wall", source=HYDROSTATICS),
        Formula("d = max(d_toe - d_scour, 0)", "Depth of the seaward cut-off in the ground", source=GEOMETRY),
        creep,
        Heading("Piping and heave at the exit"),
        Formula("i_cr = gamma_sat / gamma_w - 1", "Critical gradient", source=TERZAGHI),
        If("d > 0", at_the_exit, unprotected, says=(None, "No cut-off protects the exit")),
    ],
    results=["C_bligh", "i_exit", "i_cr"],
    figures=drawings,
    curve=("d_toe", ["C_lane", "FS_piping", "FS_heave"]),
    sized=["d_toe", "d_heel", "b"], covers="seepage",
)
# fmt: on
