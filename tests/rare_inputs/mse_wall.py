"""Draws for mse_wall, whose inputs depend on the kind of reinforcement and on how the layers are given."""

from seacalc.reinforced.mse_wall.inputs import BY_LAYER, REINFORCEMENT

STRENGTHS = {"T_ult", "T_alc", "q_R", "F_y", "t_r", "t_t", "C_u", "n_bars"}
LOADS = {"S_D1", "RF_ID", "RF_CR", "RF_D", "E_R", "life", "S_t", "S_h"}
_SLOPE = {"beta": 10, "k_h": 0.1}
CHANGES = [
    {"L": 1.2},
    _SLOPE | {"h_slope": 0.5, "S_D1": 0.2, "rock_site": True},
    _SLOPE | {"H_w": 0, "z_w_f": 2, "S_D1": 0.2, "c_f": 5},
    {"q_R": 400, "b_r": 1, "S_h": 1.25},
]


def draw(rng, usual_draw):
    inputs = usual_draw()
    kind = inputs["reinforcement"]
    own = REINFORCEMENT.own[kind]
    inputs = {name: each for name, each in inputs.items() if name not in REINFORCEMENT.foreign_to(kind)}
    inputs = {name: start for name, start in own.items() if start is not None} | inputs
    if {"b_r", "S_h"} & inputs.keys():
        inputs = {"b_r": 1, "S_h": 1.5} | inputs
    inputs.pop("layers", None)
    if rng.random() < 0.35:
        inputs.pop("S_z", None)
        varied = [each for each in BY_LAYER if each.name in inputs or (each.name == "t_t" and "t_t" in own)]
        depths = sorted(rng.sample(range(1, 20), rng.randint(1, 6)))
        height = float(str(inputs["H"]).split()[0])
        inputs["layers"] = [
            {"z": height * depth / 20}
            | {each.name: rng.choice(each.slider[:2]) for each in varied if rng.random() < 0.15}
            for depth in depths
        ]
    return inputs
