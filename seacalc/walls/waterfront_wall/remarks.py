"""What the wall's sheet assumes, leaves out and warns of, and the inputs that must agree."""

from seacalc.engine import Assume, Given, NotChecked, Note, Refuse, Select, Steps, Warn
from seacalc.walls.waterfront_wall.drawdown import OVERTOPPED
from seacalc.walls.waterfront_wall.limits import PEAKS_AGREE
from seacalc.walls.waterfront_wall.wave_force import INPUTS_AGREE

_BEYOND_THE_PAPER: Steps = [
    Refuse(
        "q = {q} is not allowed with method = 'choudhury_ahmad', which has no surcharge. "
        "Use q = 0, or method = 'effective_stress'.",
        when="q > 0",
    ),
    Refuse(
        "phi_f and c_u are not allowed with method = 'choudhury_ahmad', which has no uplift and no "
        "eccentricity, and so cannot check bearing. Leave them out, or use method = 'effective_stress'.",
        when=Given("phi_f", "c_u"),
    ),
]
BASIS: Steps = [
    Assume(
        "The wall is a rigid rectangle with level, cohesionless fill up to its crest. Heights "
        "are measured from its base.",
        "The earthquake stays on in the wave cases, as an aftershock.",
    ),
    NotChecked(
        "Settlement of the foundation.",
        "Liquefaction, scour and seepage.",
        "Global slip.",
        "Storm waves and their overtopping.",
        "The strength of the wall itself.",
    ),
    Select(
        "wall_inertia",
        {False: [Warn("The wall's own inertia is left out, which overstates its safety.")]},
    ),
    Warn(
        "The wave overtops the wall: {h_t} on {h_sea} of still water doubles as it reflects, against "
        "a crest at {H}. The fill is taken as flooded in drawdown, unless $h_high$ is given, but not "
        "yet as the wave strikes. To check a second wave against a flooded fill, set $h_land$ = $H$.",
        when=OVERTOPPED,
    ),
    Warn(
        "The sea shakes less than the wall: $k_h_water$ = {k_h_water} is below $k_h$ = {k_h}.",
        when="k_h_water < k_h",
    ),
    INPUTS_AGREE,
    PEAKS_AGREE,
    Select("method", {"choudhury_ahmad": _BEYOND_THE_PAPER}),
]
EFFECTIVE_STRESS: Steps = [
    Assume(
        "The fill is in effective stress, and the water pressure under the base varies linearly "
        "from one edge to the other.",
        "As in EN 1998-5, $k_v$ acts on the buoyant weight of the fill, which can overstate the "
        "passive resistance under water.",
    ),
    Warn(
        "$r_u$ = {r_u} has no effect while the fill is drained ($h_land$ = 0).",
        when="r_u > 0 and h_land == 0",
    ),
]
PASSIVE: Steps = [
    Assume(
        "The factors against the wave take the fill's full passive resistance, which needs a movement "
        "of several per cent of the wall's height. So the share of it that the wall needs is held to "
        "$passive_limit$, whose default of a half is seacalc's own choice."
    ),
    Note("Wall friction is left out, since a plane wedge overstates the passive resistance with it."),
]
