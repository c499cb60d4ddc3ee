"""Most draws give their circle, since an array of searches is slow."""

import math

from seacalc import global_slip, reinforced_earth_wall

CIRCLE = dict(x_c=-1, y_c=11, R=15)
SLOPE = dict(H=None, b=None, h_sea=None, ground=[[-30, 0], [0, 0], [12, 6], [50, 6]], x_c=4, y_c=11, R=12.5)
BARRIER = dict.fromkeys(global_slip.example) | {
    "wall": reinforced_earth_wall(**reinforced_earth_wall.example)
}
CHANGES = [
    *(CIRCLE | dict(method=each, h_land=5, r_u=0.2, h_low=1) for each in ("bishop", "spencer", "ordinary")),
    SLOPE | dict(r_u_total=0.2, d_crack=2, crack_water=True),
    SLOPE | dict(phreatic=[[0, 0], [20, 5]], layers=[dict(gamma=19, phi=20, c=20)]),
    SLOPE | dict(x_c=-12, y_c=5, R=8, q=0),
    SLOPE | dict(layers=[dict(gamma=19, c_u=1e6)]),
    BARRIER | dict(x_c=2, y_c=20, R=33, q=200),
]
# On the seaward side of the centre a surcharge holds the mass, and anywhere it adds friction.
CUTS_BOTH_WAYS = {"q"}


def draw(rng, usual_draw):
    between = rng.uniform
    H, run = round(between(3, 12), 1), round(between(2, 10), 1)
    layers = [
        dict(gamma=round(between(16, 20), 1), gamma_sat=21, phi=rng.randint(25, 40), c=rng.choice([0, 8]))
    ]
    top = rng.choice([0, -2, [[-10, -1], [15, 2]]])
    layers += rng.choice([[], [dict(top=top, gamma=18, c_u=60)], [dict(top=top, gamma=19, phi=30, r_u=0.3)]])
    sea = round(between(0, H), 1)
    inputs = dict(layers=layers, k_h=round(between(0, 0.3), 2), n_slices=rng.choice([10, 20]))
    inputs |= rng.choice([dict(H=H, b=run), dict(ground=[[-40, 0], [0, 0], [run, H], [60, H]])])
    inputs |= rng.choice(
        [{}, dict(r_u_total=0.2), dict(h_sea=sea, r_u=0.1), dict(h_sea=sea, h_land=H, h_low=0)]
    )
    inputs |= rng.choice([{}, dict(q=15), dict(k_v=0.05), dict(d_crack=1, crack_water=True)])
    if rng.random() < 0.04:
        return inputs
    x_c, y_c = round(between(-2, 2), 2), round(H * between(1.2, 2), 2)
    R = round(math.hypot(run - x_c, y_c) + between(0.2, 3), 2)
    return inputs | dict(
        x_c=x_c, y_c=y_c, R=R, method=rng.choice(["bishop", "bishop", "ordinary", "spencer"])
    )
