"""The symbols that pass from one stage of the working to the next, each with its unit and its meaning."""

from collections.abc import Sequence

from seacalc.common.water import MOMENT
from seacalc.engine import Input, Stacked, Step, Steps
from seacalc.walls.retaining_wall.factors import FACTORS
from seacalc.walls.retaining_wall.inputs import INPUTS

_FORCE, _WEIGHT = "kN/m", "kN/m3"

SYMBOLS: dict[str, tuple[str, str]] = {
    **{each.name: (each.unit, each.description) for each in INPUTS if isinstance(each, Input)},
    **{name: ("", words) for name, words in FACTORS.items()},
    # The section, or the part of it above a joint.
    "W": (_FORCE, "Weight of the wall"),
    "x_W": ("m", "Its centroid, from the toe"),
    "y_W": ("m", "Its centroid, above the base"),
    "x_crest": ("m", "Front corner of the crest"),
    "x_c": ("m", "Rear corner of the crest"),
    "x_m": ("m", "Rearmost point"),
    "H_v": ("m", "Height of the back line"),
    "D": ("m", "Depth of the base below the ground in front"),
    "phi_last": ("deg", "Friction angle of the fill at the base"),
    "z_sea": ("m", "Depth of the sea here"),
    "z_land": ("m", "Height of the water table here"),
    "z_w": ("m", "Head on the front face"),
    # A trial.
    "f_wall": ("", "Factor on the wall"),
    "f_soil": ("", "Factor on soil"),
    "f_b": ("", "Factor on $q_live$ behind the wall"),
    "f_q": ("", "Factor on $q_live$ on the wall"),
    # Pieces of weight.
    "n": ("", "1 for a rectangle, 0.5 for a triangle"),
    "B": ("m", "Width"),
    "gamma": (_WEIGHT, "Unit weight"),
    "x": ("m", "Centroid, from the toe"),
    "y": ("m", "Centroid, above the base"),
    "G_i": (_FORCE, "Weight"),
    "M_x_i": (MOMENT, "Its moment"),
    "M_y_i": (MOMENT, "Its moment"),
    "G_c": (_FORCE, "Wall"),
    "M_x_c": (MOMENT, "Its moment"),
    "M_y_c": (MOMENT, "When shaken"),
    "G_s": (_FORCE, "Soil"),
    "M_x_s": (MOMENT, "Its moment"),
    "M_y_s": (MOMENT, "When shaken"),
    "W_soil": (_FORCE, "Weight of the soil that is counted"),
    # Layers and bands. The subscript 0 is at a band's foot, and 1 at its top.
    "y_f": ("m", "Height of the band's foot"),
    "d": ("m", "Its own height"),
    "phi_d": ("deg", "Design friction angle"),
    "delta_d": ("deg", "Design slope of the thrust"),
    "c_d": ("kPa", "Design cohesion"),
    "p_c": ("kPa", "Pressure that cohesion gives"),
    "q_d": ("kPa", "Surcharge in the diagram"),
    "gamma_e": (_WEIGHT, "Unit weight, buoyant under water"),
    "gamma_m": (_WEIGHT, "Unit weight that shakes"),
    "r_i": ("", "$r_u$ under water, and 0 above"),
    "s_1": ("kPa", "Effective stress at its top"),
    "s_0": ("kPa", "Effective stress at its foot"),
    "m_1": ("kPa", "Shaking weight at its top"),
    "m_0": ("kPa", "Shaking weight at its foot"),
    "S_i": (_FORCE, "Area of the stress diagram"),
    "S_m_i": (_FORCE, "The same for the weight that shakes"),
    "S": (_FORCE, "Sum of $S_i$ in the layer"),
    "S_m": (_FORCE, "Sum of $S_m_i$ in the layer"),
    "psi": ("deg", "Tilt of the body force"),
    "K_a": ("", "Active coefficient"),
    "K_ae": ("", "Seismic active coefficient"),
    "K_pe": ("", "Seismic passive coefficient"),
    **dict.fromkeys(("p_0", "p_1", "u_0", "u_1", "u_k_0", "u_k_1", "w_0", "w_1"), ("kPa", "Pressure")),
    "d_p": ("m", "Height that is pressed"),
    "y_t": ("m", "Top of the crack"),
    "x_0": ("m", "Its start"),
    "x_1": ("m", "Its end"),
    "p_w_0": ("kPa", "Water pressure at its start"),
    "p_w_1": ("kPa", "At its end"),
    **dict.fromkeys(("P_i", "P_h_i", "P_v_i", "V_i"), (_FORCE, "Force")),
    "M_i": (MOMENT, "Its moment"),
    # Sums of the tables.
    "P_h": (_FORCE, "Horizontal thrust"),
    "P_v": (_FORCE, "Vertical thrust"),
    "M_h": (MOMENT, "Its moment"),
    "P_0": (_FORCE, "Thrust with no shaking"),
    "M_0": (MOMENT, "Its moment"),
    "P_pe": (_FORCE, "Passive resistance of the fill"),
    "M_pe": (MOMENT, "Its moment"),
    "P_c": (_FORCE, "Water in cracks"),
    "M_c": (MOMENT, "Its moment"),
    "P_w": (_FORCE, "Net water force seaward"),
    "M_w": (MOMENT, "Its moment"),
    "V_w": (_FORCE, "Water on ledges and slopes"),
    "M_V": (MOMENT, "Its moment"),
    "w_toe": ("kPa", "Water pressure at the toe"),
    "u_heel": ("kPa", "At the heel"),
    # The balance of a trial, and what follows from it.
    "U": (_FORCE, "Uplift"),
    "N": (_FORCE, "Normal force on the base"),
    "F_d": (_FORCE, "Net horizontal force"),
    "M_r": (MOMENT, "Resisting moment"),
    "M_o": (MOMENT, "Overturning moment"),
    "M_v": (MOMENT, "Resisting moment without the fill"),
    "P_r": (_FORCE, "Design resistance of the fill"),
    "M_p": (MOMENT, "Its moment"),
    "R": (_FORCE, "Resistance to sliding"),
    "P_p": (_FORCE, "Passive resistance in front"),
    "e": ("m", "Eccentricity of the resultant"),
    "N_k": (_FORCE, "$N$ with no factor on the loads"),
    "F_k": (_FORCE, "$F_d$ likewise"),
    "e_k": ("m", "$e$ likewise"),
    "q_max": ("kPa", "Peak base pressure"),
    "q_eff": ("kPa", "Pressure on the effective width"),
    "R_f": (_FORCE, "Bearing resistance"),
    "B_prime": ("m", "Effective width"),
    "passive_used": ("", "Share of the passive resistance that is needed"),
    "FS_sliding": ("", "Factor against sliding"),
    "FS_sliding_undrained": ("", "Factor against sliding on the clay"),
    "FS_overturning": ("", "Factor against overturning"),
    "FS_bearing": ("", "Factor in bearing"),
    "FS_bearing_undrained": ("", "Factor in undrained bearing"),
    "FS_sliding_joint": ("", "Least factor against sliding at a joint"),
    "FS_overturning_joint": ("", "Least factor against overturning at a joint"),
    "e_joint": ("m", "Eccentricity at the joint where it is worst"),
    "b_joint": ("m", "Width of that joint"),
    "V_stem": (_FORCE, "Shear at the root of the stem"),
    "M_stem": (MOMENT, "Moment at the root of the stem"),
}
for _row in "1234":
    SYMBOLS |= {
        f"f_{_row}": ("", f"Factor on load {_row}"),
        f"F_{_row}": (_FORCE, f"Load {_row}, seaward"),
        f"G_{_row}": (_FORCE, f"Load {_row}, downward"),
        f"T_{_row}": (_FORCE, f"Load {_row}, upward"),
        f"x_l_{_row}": ("m", "From the toe"),
        f"y_l_{_row}": ("m", "At the height"),
    }
_UNITS = {name: unit for name, (unit, _) in SYMBOLS.items()}


def stage(*steps: Step | Steps, outputs: Sequence[str] = ()) -> Stacked:
    """Steps that are worked for every part, trial and band at once, and printed for those that govern."""
    return Stacked(steps, _UNITS, outputs)
