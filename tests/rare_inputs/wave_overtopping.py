_SLOPE = {"wall": "slope", "cot_alpha": 3}
CHANGES = [
    _SLOPE,
    _SLOPE | {"cot_alpha": 1.2},
    _SLOPE | {"cot_alpha": 1.2, "gamma_rough": 0.55, "T_m10": 9},
    {"T_m10": 9, "h_toe": 2, "R_c": 1, "q_allow": 50},
    {"R_c": None, "H_crest": 11},
]
# Not the wave: the discharge can fall as a higher one crosses into another regime, and the sheet warns.
STRENGTHS = {"q_allow", "R_c", "H_crest"}
