"""Walls of every shape, and the inputs that a random draw seldom combines."""

from seacalc.walls.retaining_wall.inputs import SHAPE
from tests.walls.random_walls import random_wall

_CLAY = [dict(d=3, phi=28, c=15, delta=10), dict(phi=38)]
_GROUND = dict(phi_f=38, c_f=5, D_f=2, passive_share=0.5, c_b=5)
_PLAIN = dict(blocks=None, H=12, b=10)
CHANGES = [
    _GROUND | dict(c_u=300, basis="en_da2_star", profile=_CLAY, delta=None, beta=4, q=5),
    _GROUND | dict(pore_water="free", r_u=0.1, basis="en_da1", loads=[dict(F_v=-20), dict(F_v=50)]),
    _GROUND | dict(phi_f=8, c_u=40, h_t=9),
    dict(c_u=300, h_sea=0, h_land=0, z_w_f=2, k_h=0.001, k_v=0.1),
    dict(phi_f=38, gamma_c=2, c_u=100),
    dict(phi_f=38, basis="aashto", load_inclination=False, k_h=0.25, loads=[dict(F_h=-5000)]),
    dict(phi_f=38, h_sea=12, h_land=0, k_h=0, k_v=0, h_t=0, loads=[dict(F_h=-279, kind="permanent")]),
    dict(h_sea=0, h_land=0, q_live=0, loads=None, k_h=0.0001, k_v=0, c=105, crack_water=False, c_u=500),
    _PLAIN | dict(shape="gravity", b=4.5, h_t=0, h_sea=0, h_land=0.001),
    _PLAIN | dict(shape="cantilever", t_base=1, t_stem=1),
    _PLAIN | dict(shape="caisson", t_base=1, t_wall=1),
]
LOADS = {"q_live"}
# A permanent surcharge weighs on the heel and closes a flooded crack, and cohesion opens one. A lower
# friction angle closes it too, and makes the fill press down harder on the wall.
CUTS_BOTH_WAYS = {"q", "c", "phi"}


def draw(rng, usual_draw):
    """The usual draw mixes the inputs of different shapes, and so is nearly always refused."""
    inputs = random_wall(rng, rng.choice(["gravity", "cantilever", "caisson", "blocks", "polygon"]))[0]
    inputs["basis"] = rng.choice([inputs["basis"], "global", "en_da2_star"])
    if rng.random() < 0.3:
        inputs |= dict(profile=None, phi=round(rng.uniform(28, 42), 1))
    usual = usual_draw()
    own = {"shape", "factors"}.union(*SHAPE.own.values())
    share = rng.choice([0, 0.1, 0.4])
    inputs |= {name: each for name, each in usual.items() if name not in own and rng.random() < share}
    inputs |= rng.choice([{}, dict(phi_f=36), _GROUND, _GROUND | dict(c_u=200), dict(c_u=120)])
    left_out = {
        name for name in ("h_low", "h_high", "h_t", "k_h", "k_v", "r_u", "phi_b") if rng.random() < 0.4
    }
    return {name: each for name, each in inputs.items() if each is not None and name not in left_out}
