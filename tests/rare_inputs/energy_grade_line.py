from itertools import accumulate

CHANGES = [{"R": 4.5}, {"z_floor": 9}]
LOADS = {"R", "n", "alpha"}
STRENGTHS = {"z_floor"}


def draw(rng, usual_draw):
    """Rolling ground that ends in a hill. A table drawn cell by cell would be out of order."""
    inputs = usual_draw()
    if isinstance(inputs["ground"][0], dict):
        distances = accumulate(round(rng.uniform(20, 400), 1) for _ in inputs["ground"])
        points = [[x, round(rng.uniform(-1, 12), 2)] for x in distances]
        inputs["ground"] = [[0, 0], *points, [points[-1][0] + 900, 35]]
    return inputs
