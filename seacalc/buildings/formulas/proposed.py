"""Thurairajah's proposed model: pressure on walls and piles, the speed of debris, and uplift."""

from seacalc.buildings.formulas.sources import ASAKURA
from seacalc.common.sources import GEOMETRY, HYDROSTATICS, STATICS
from seacalc.common.water import MOMENT
from seacalc.engine import Formula, Given, If, Select, Steps
from seacalc.sea.formulas.tsunami_sources import THURAIRAJAH

PROPOSAL = THURAIRAJAH.at("section 7")

still_water = Formula("p_w = rho * g * h", "Pressure under still water of this depth", source=HYDROSTATICS)
full_load = Formula("k_zone = 1", "Factor for zone A", source=PROPOSAL)
reduced_load = Formula("k_zone = 2 / 3", "Factor for zone B or a flood", source=PROPOSAL)


def _diagram(static: str, drag: str, impulse: tuple[str, str], top: str) -> Steps:
    return [
        Formula(f"p_s = {static}", "Static pressure at the ground, zero at the surface", source=PROPOSAL),
        Formula(f"p_d = {drag}", "Drag pressure, uniform over the depth", source=PROPOSAL),
        Formula(f"p_t_0 = {impulse[0]}", "Impulse pressure at the ground", unit="kPa", source=PROPOSAL),
        Formula(f"p_t = {impulse[1]}", "Impulse pressure at the surface", source=PROPOSAL),
        Formula("p_0 = p_s + p_d + p_t_0", "Total pressure at the ground", source=PROPOSAL),
        Formula("p_k = p_d + p_t", "Total pressure at the surface", source=PROPOSAL),
        Formula("z_k = h", "Height of the diagram's knee", source=GEOMETRY),
        Formula(f"z_top = {top}", "Height at which the total has fallen to zero", source=PROPOSAL),
    ]


zone_a_diagram = _diagram(
    "k_zone * p_w", "1.25 * k_zone * p_w", ("0.75 * k_zone * p_w", "1.75 * k_zone * p_w"), "2 * h"
)
zone_b_diagram = _diagram("p_w", "p_w", ("0", "p_w"), "1.5 * h")

side_walls: Steps = [
    Formula("F_side = 0.5 * F", "Force on a side wall, per metre", source=ASAKURA),
    Formula("M_side = 0.5 * M", "Its moment about the ground", source=ASAKURA),
]

_local_pressure = Formula("p_local = k_A * p_0", "Greatest pressure on the small element", source=PROPOSAL)
small_area: Steps = [
    Formula(
        "k_A = min(max(2 - (A - '6 m2') / '18 m2', 1), 2)",
        "Small-area factor: 2 up to 6 m², and 1 from 24 m²",
        source=PROPOSAL,
    ),
    If(Given("z_base"), [_local_pressure.using(p_0="p_1")], [_local_pressure]),
    Formula("F_local = k_A * F", "Force per metre, if the wall is that element", source=PROPOSAL),
    Formula(
        "M_local = k_A * M", "Moment per metre, if the wall is that element", unit=MOMENT, source=PROPOSAL
    ),
]

_CARRYING = "Speed of the flow that carries the debris"
zone_a_speed = Formula("u = sqrt(2 * g * h)", _CARRYING, source=PROPOSAL)
zone_b_speed = Formula("u = sqrt(g * h)", _CARRYING, source=PROPOSAL)
debris_speed = Formula("u_a = 2 / 3 * u", "Speed of the debris", source=PROPOSAL)

pile_loads: Steps = [
    Select(
        "pile",
        {
            shape: [Formula(f"p_pile = {n} * k_zone * p_w", f"Pressure on a {shape} pile", source=PROPOSAL)]
            for shape, n in (("square", 3), ("round", 2))
        },
    ),
    Formula("F_flow = p_pile * w_pile * h", "Force of the flow, taken over the depth", source=STATICS),
    Formula("M_flow = F_flow * h / 2", "Its moment about the ground", unit="kN m", source=STATICS),
    Formula("F_struck = F_flow / 2 + F_i", "Half of the flow, with debris", source=PROPOSAL),
    Formula("M_struck = M_flow / 2 + F_i * h", "Its moment about the ground", source=PROPOSAL),
    Formula("F_pile = max(F_flow, F_struck)", "Design force on one pile", source=STATICS),
    Formula("M_pile = max(M_flow, M_struck)", "Design moment on one pile, about the ground", source=STATICS),
]

uplift = Formula("U = 1.2 * rho * g * V", "Uplift", unit="kN", source=THURAIRAJAH.at("eq. 25"))
