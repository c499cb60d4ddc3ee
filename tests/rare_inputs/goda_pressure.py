CHANGES = [
    {"H_0": 0.01, "b": 60, "R_c": 12},  # Factors that are capped.
    {"W": 100},  # A wall that floats.
    {"h_w": 20, "h_base": 5, "h_toe": 4, "B_berm": 20},
    {"H_0": 1, "T": 5},
]
LOADS = {"H_0", "H_s", "H_max"}
STRENGTHS = {"W", "gamma_c"}


def draw(rng, usual_draw):
    """A wave has one height or the other, and seldom both."""
    inputs = usual_draw()
    if "H_0" in inputs and "H_s" in inputs and rng.random() < 0.9:
        del inputs["H_0"]
    return inputs
