"""The flow and the forces of FEMA P-646, 2012 edition."""

from seacalc.buildings.formulas.sources import P646, P646_RECALLED
from seacalc.common.sources import DEFINITION, STATICS
from seacalc.engine import Formula, If, Steps

design_runup = Formula("R = 1.3 * R_map", "Design run-up", source=P646)
depth = Formula("h_max = R - z", "Greatest depth", source=P646)
momentum_flux = Formula(
    "flux_max = g * R**2 * (0.125 - 0.235 * z / R + 0.11 * (z / R)**2)",
    "Greatest momentum flux: the depth times the square of the speed",
    unit="m3/s2",
    source=P646.at("eq. 6-6"),
)
speed = Formula("u_max = sqrt(2 * g * R * (1 - z / R))", "Greatest speed", source=P646_RECALLED)

flow = If(
    "z < R",
    [depth, momentum_flux, speed],
    [
        Formula("h_max = 0", depth.description, unit="m", source=DEFINITION),
        Formula("flux_max = 0", momentum_flux.description, unit="m3/s2", source=DEFINITION),
        Formula("u_max = 0", speed.description, unit="m/s", source=DEFINITION),
    ],
    says=("The site is flooded", "The site is dry, so every load is zero"),
)

hydrostatic = Formula(
    "F_h = 0.5 * rho_s * g * B * h_max**2", "Hydrostatic force on a watertight front", source=P646
)
on_a_panel: Steps = [
    Formula("h_foot = max(h_max - z_base, 0)", "Depth of water at the panel's foot", source=P646),
    Formula("h_wet = min(wall_height, h_foot)", "Wetted height of the panel", source=P646),
    Formula("p_panel = rho_s * g * (h_foot - h_wet / 2)", "Mean pressure on that height", source=P646),
    Formula("F_panel = p_panel * B_panel * h_wet", "Hydrostatic force on the panel", source=P646),
]
_BUOYANT = "Buoyant force on the building"
buoyancy = If(
    "z < R",
    [Formula("F_b = rho_s * g * V", _BUOYANT, source=P646)],
    [Formula("F_b = 0", _BUOYANT, unit="kN", source=STATICS)],
    says=(None, None),
)
under_a_floor: Steps = [
    Formula(
        "p_floor = rho_s * g * max(h_max - z_floor, 0)",
        "Upward pressure on a floor with no water above it",
        source=P646.at("eq. 6-4"),
    ),
    Formula("F_floor = p_floor * A_floor", "Buoyant force on the floor", source=P646.at("eq. 6-4")),
]
drag = Formula("F_d = 0.5 * rho_s * C_d * B * flux_max", "Drag force", source=P646.at("eq. 6-5"))
drag_per_metre = Formula("F_d = 0.5 * rho_s * C_d * flux_max", "Drag, per metre", source=P646.at("eq. 6-5"))
bore_front = Formula("F_s = 1.5 * F_d", "Force of the bore's front", source=P646.at("eq. 6-7"))
debris_impact = Formula(
    "F_i = 1.3 * u_max * sqrt(k_a * m_a * (1 + c_a))",
    "Debris impact, at the water surface",
    unit="kN",
    source=P646_RECALLED,
)
damming = Formula(
    "F_dm = 0.5 * rho_s * C_d * B_dam * flux_max", "Force of a dam of debris", source=P646_RECALLED
)
