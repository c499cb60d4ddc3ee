LOADS = {"M_w"}
STRENGTHS = {"ER", "C_B", "C_S"}

_SOUNDING = {"spt": None, "cpt": "synthetic"}
_LAYERS = {
    "gamma": None,
    "gamma_sat": None,
    "profile": [{"d": 2.5, "gamma": 17, "gamma_sat": 19, "FC": 7}, {"d": 5, "gamma": 19.5}],
}


def _reading(z, q_c, f_s):
    return {"spt": None, "cpt": [{"z": z, "q_c": q_c, "f_s": f_s}]}


CHANGES = [
    _SOUNDING,
    _SOUNDING | _LAYERS | {"PGA": 0.5, "d_w_test": 3, "H": 8},
    _reading(6, 1.6, 26),
    _reading(2.5, 0.7, 14),
    _reading(9, 0.1, 2),
    _reading(5, 40, 200),
    _reading(5, 2, 5) | {"PGA": 0.4},
    {"spt": [{"z": 1, "N": 6}, {"z": 2, "N": 60}], "d_w": 0},
    {"spt": [{"z": 2, "N": 60}], "d_w": 3},
    *({"spt": [{"z": z, "N": 9, "FC": 40}], "method": "youd"} for z in (12, 26, 36)),
    {"spt": [{"z": 36, "N": 9}]},
    {"method": "youd", "z_row": 1.5},
]


def draw(rng, usual_draw):
    """One log and one description of the ground, since two of either are refused."""
    inputs = usual_draw()
    if "profile" in inputs and rng.random() < 0.5:
        inputs = {name: each for name, each in inputs.items() if name not in ("gamma", "gamma_sat")}
    elif "gamma" in inputs:
        inputs.pop("profile", None)
    if "cpt" in inputs:
        inputs.pop("method", None)
    return inputs
