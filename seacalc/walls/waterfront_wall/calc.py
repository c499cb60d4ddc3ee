"""A gravity wall on the waterfront, in the order of its sheet.

Horizontal forces are netted on the driving side and vertical ones on the resisting side, so that
still water at one level on both faces gives the classical answer with buoyant weights.
"""

from functools import partial

from seacalc.common import water
from seacalc.common.sources import STATICS
from seacalc.common.water import MOMENT
from seacalc.engine import Briefly, Calc, Case, Formula, Given, Heading, If, Note, Steps, Zero, renamed
from seacalc.soil.formulas import earth_pressure as wedge
from seacalc.soil.formulas import wet_fill as fill
from seacalc.soil.foundation import weaker_than_the_base
from seacalc.walls.figures.waterfront_wall import drawings
from seacalc.walls.formulas import stability as block
from seacalc.walls.waterfront_wall import comparisons, drawdown, limits, published, remarks, shaking, statics
from seacalc.walls.waterfront_wall.inputs import EXAMPLE, FACTORS, INPUTS, MODES
from seacalc.walls.waterfront_wall.published import or_as_published
from seacalc.walls.waterfront_wall.shaking import in_the_fill, on_the_wall, worst_shaking
from seacalc.walls.waterfront_wall.wave_force import wave_force

# fmt: off
dry_and_wet = or_as_published(published.OPENING, [
    remarks.EFFECTIVE_STRESS, fill.buoyant_weight, wedge.level_and_vertical(wedge.coulomb_active),
])
still_water = or_as_published(published.STILL_WATER, [
    fill.stress_diagram, Briefly(water.sea_force, water.sea_moment, water.sea_pressure),
])
stresses: Steps = [fill.effective_stress, fill.shaking_mass, fill.pore_water]
inertia = on_the_wall(water.hydrodynamic_forces, block.horizontal_inertia)

seaward_balance: Steps = [
    Formula("N = W_v + P_ae * sin(delta) - U", "Normal force on the base", source=STATICS),
    statics.lift_warning,
    Formula("F_d = P_ae * cos(delta) + P_land - P_sea + P_dyn + Q_h", "Net force seaward", source=STATICS),
    Formula("M_r = W_v * x_W + P_ae * sin(delta) * b - M_U", "Resisting moment about the seaward edge",
            unit=MOMENT, source=STATICS),
    Formula("M_o = M_ae * cos(delta) + M_land - M_sea + M_dyn + Q_h * y_W", "Overturning moment",
            unit=MOMENT, source=STATICS),
    statics.SEAWARD_FORCES,
]
at_rest = or_as_published(published.AT_REST, [
    fill.effective_stress, fill.static_thrust, fill.pore_water, statics.seaward_uplift,
    Briefly(block.bearing_weight, statics.static_moment, renamed(seaward_balance, P_ae="P_a", M_ae="M_a")),
    statics.seaward_checks(static=True),
])
seaward = or_as_published(published.SEAWARD, [
    stresses, statics.seaward_uplift, fill.static_thrust,
    worst_shaking(tilt="k_peak * S_m / S", thrust="P_ae", greatest=["q_max"], steps=[
        inertia,
        in_the_fill(fill.seismic_angle, wedge.level_and_vertical(wedge.seismic_active), fill.seismic_thrust),
        fill.seismic_thrust_moment, on_the_wall(block.bearing_weight),
        seaward_balance, statics.seaward_checks(static=False),
    ]),
])
landward = or_as_published(published.LANDWARD, [
    remarks.PASSIVE, Zero("delta"),
    If("q > 0", [Zero("q"), fill.stress_diagram], says=("The surcharge would help, so it is left out", None)),
    stresses, water.wave_pressure, wave_force(crater=water.wave_diagram), statics.landward_uplift,
    worst_shaking(tilt="k_peak * S_m / S", resistance="P_pe", steps=[
        inertia,
        Formula("F_d = P_t + P_sea - P_land + P_dyn + Q_h", "Net force landward", source=STATICS),
        Formula("M_o = M_t + M_sea - M_land + M_dyn + Q_h * y_W", "Overturning moment",
                unit=MOMENT, source=STATICS),
        in_the_fill(fill.seismic_angle, wedge.level_and_vertical(wedge.seismic_passive), fill.resistance),
        on_the_wall(block.bearing_weight),
        Formula("N = W_v - U", "Normal force on the base", source=STATICS),
        statics.lift_warning,
        Formula("R = mu * max(N, 0) + P_pe", "Resistance to sliding", source=STATICS),
        Formula("M_r = W_v * (b - x_W) - M_U + P_pe * y_s", "Resisting moment about the landward edge",
                unit=MOMENT, source=STATICS),
        statics.LANDWARD_FORCES, statics.LANDWARD_CHECKS,
    ]),
])
receded: Steps = [drawdown.LEVELS, still_water, seaward]

static = Case("Static", results=MODES, suffix="_static", steps=[
    Note("There is no shaking and no excess pore pressure."),
    Zero("k_h", "k_v", "r_u", P_dyn="kN/m", M_dyn=MOMENT, Q_h="kN/m"), at_rest,
])
earthquake = Case("Earthquake", seaward, results=MODES)
attack = Case("Tsunami attack", [Note("The wave strikes in an aftershock, and the wall is pushed landward."),
              landward], results=MODES, suffix="_tsunami", survives=True, when="h_t > 0 or h_sea > h_land")
ebb = Case("Drawdown", receded, results=MODES, suffix="_drawdown", survives=True)
load_cases: Steps = [
    dry_and_wet, still_water, static, earthquake, attack,
    If(Given("h_low", "h_high"), ebb, If("h_t > 0", ebb, says=(None, None))),
]

waterfront_wall = Calc(
    "waterfront_wall", "Gravity waterfront wall under earthquake and tsunami",
    description="Sliding, overturning and eccentricity of a rectangular wall, per metre run. Bearing is "
    "checked only when the ground's strength is given.",
    inputs=INPUTS, example=EXAMPLE,
    steps=[
        remarks.BASIS, shaking.OF_THE_FILL,
        Heading("The wall, its fill and the still water"),
        Briefly(block.rectangular_section, block.base_friction), weaker_than_the_base("phi_f", "ground"),
        load_cases,
        comparisons.beside(load_cases),
        limits.failing_wave([attack, ebb], landward=landward, receded=receded),
        limits.yield_coefficient(seaward),
    ],
    results=["q_max_static", "q_max", "q_max_drawdown", "k_y", "d_richards_elms", "d_whitman_liao",
             "h_t_fail"],
    figures=partial(drawings, partial(shaking.cycle_of, {"seaward": seaward, "landward": landward})),
    sized=["b"],
    curve=("k_h", [name for name in FACTORS if not name.endswith("_static")]),
)
# fmt: on
