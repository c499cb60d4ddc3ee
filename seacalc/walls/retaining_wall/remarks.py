"""What the wall's sheet assumes, leaves out and warns of, and the inputs that must agree."""

from seacalc.common.levels import SUBMERGED
from seacalc.engine import Assume, Given, If, Meaningless, NotChecked, Refuse, Select, Steps, Warn
from seacalc.walls.retaining_wall.factors import BASES

OVERTOPPED = "h_sea + 2 * h_t > H"  # A wave doubles as it reflects.
_QUIETLY = (None, None)

_BY_EUROCODE = Warn(
    "$c_b$ = {c_b} is counted, although EN 1997-1 6.5.3(10), as known at second hand, neglects adhesion.",
    when="c_b > 0",
)
_SEA_BY_EUROCODE = If("k_h > 0 and k_h_water == k_h and h_sea > 0", Assume(
    "The sea shakes as the wall does. EN 1998-5 takes no reduction $r$ for the sea, so if $k_h$ has one, "
    "give $k_h_water$."
), says=_QUIETLY)  # fmt: skip
_INCLINATION_IS_NEEDED = Refuse("load_inclination = false is allowed only with basis = 'aashto'.")
_NO_INCLINATION = Warn(
    "Bearing takes no account of the load's inclination. That is common under AASHTO, and can overstate the "
    "resistance several times."
)

_RECEDED = Assume(
    "Unless $h_low$ and $h_high$ are given, the sea falls in drawdown as far as the wave rose, but not below "
    "the ground in front, and the fill has not drained. This is seacalc's own assumption."
)

# fmt: off
BASIS: Steps = [
    Assume(
        "The wall is rigid. $x$ runs landward from its toe, and heights are measured from its base. The fill "
        "presses, in effective stress, on a vertical plane as high as the back line, which rises from the "
        "heel. Soil in front of that line moves with the wall.",
        "Each check takes its worst trial: weights light or heavy, $q_live$ off, behind the wall or all "
        "over, each line load off or on, and each sign of $k_v$. Variable loads act together, and one tide "
        "is run.",
    ),
    NotChecked(
        "Deep global slip.",
        "Soil liquefaction.",
        "Piping and seepage.",
        "Storm waves and their overtopping.",
        "Settlement, the wall's own strength, compaction and construction stages.",
    ),
    If(Given("phi_f", "c_u"),
       Assume("For bearing, the base is a rough strip on level, uniform ground that has no inertia. A "
              "mound's edge, and the ground under a mound, are not checked."),
       [NotChecked("Bearing capacity of the foundation. Give $phi_f$ or $c_u$ to check it.")]),
    If(Given("phi_f"), [], [
        Warn("$c_f$ has no effect without $phi_f$.", when="c_f > 0"),
        Refuse("passive_share = {passive_share} needs the ground's friction angle phi_f.",
               when="passive_share > 0"),
    ]),
    Refuse("gamma_sat_f = {gamma_sat_f} is impossible: the ground must be heavier than water.",
           when="gamma_sat_f <= gamma_w"),
    Select("basis", {name: [_BY_EUROCODE, _SEA_BY_EUROCODE] for name in BASES if name.startswith("en_")}),
    Select("load_inclination", {False: Select(
        "basis", {name: _NO_INCLINATION if name == "aashto" else _INCLINATION_IS_NEEDED for name in BASES}
    )}),
    Warn("Scour of {d_scour} reaches below the base, which is {D_f} deep. The ground is taken as level with "
         "the base: undermining is not checked, and bearing and sliding are overstated.",
         when="d_scour > D_f"),
    Warn("The sea shakes less than the wall: $k_h_water$ = {k_h_water} is below $k_h$ = {k_h}.",
         when="k_h_water < k_h"),
    Warn("$r_u$ = {r_u} has no effect while the fill is drained ($h_land$ = 0).",
         when="r_u > 0 and h_land == 0"),
]

# The height of blocks and of a polygon is known only once their tables are read.
LEVELS: Steps = [
    Meaningless("h_sea = {h_sea} is above the wall's height, {H}. " + SUBMERGED, when="h_sea > H"),
    *(If(Given(name), Refuse(
        f"{name} = {{{name}}} is impossible. It must be at most the wall's height, {{H}}.",
        when=f"{name} > H",
    )) for name in ("h_land", "h_low", "h_high", "D_f")),
    Warn("The wave overtops the wall: {h_t} on {h_sea} of still water doubles as it reflects, against a "
         "crest at {H}. The fill is taken as flooded in drawdown, unless $h_high$ is given, but not yet as "
         "the wave strikes.", when=OVERTOPPED),
    If(Given("phi_f", "c_u"), If("h_sea == 0 and h_land == 0", If(Given("z_w_f"), [], Assume(
        "The wall is dry, but the ground under it is taken as submerged. Give $z_w_f$ if it is not."
    )), If(Given("z_w_f"), Warn(
        "$z_w_f$ = {z_w_f} is not used where there is water on the base: the ground is then submerged.",
        when="z_w_f > 0",
    )), says=_QUIETLY)),
]
WEAK_GROUND = If(Given("phi_f"), Warn(
    "The base's $phi_b$ = {phi_b} is above the ground's $phi_f$ = {phi_f}: the wall may slide in the ground "
    "under it.", when="phi_b > phi_f",
))
BEYOND_THE_STATIC = Assume(
    "By default half of each variable load stays on in shaking. The wave cases take the seismic factors and "
    "keep the earthquake, as an aftershock. Only the water's excess over the sea is ever factored. These are "
    "seacalc's own choices. No worked example of a submerged quay in an earthquake, or of blockwork, was "
    "available."
)
PASSIVE = Assume(
    "Against the wave, the surcharges, the soil in front and wall friction are left out. Full passive "
    "resistance needs a large movement, so the share that the wall needs is held to $passive_limit$, and for "
    "bearing the fill and the base give equal shares of their resistance. Both are seacalc's own choices."
)
DRAWDOWN = If(Given("h_low"), If(Given("h_high"), [], _RECEDED), _RECEDED)
LIFTS = Warn("The wall lifts: the normal force on its base is $N$ = {N}.", when="N <= 0")
SEAWARD: Steps = [
    LIFTS,
    Warn("The water table is taken to rise with the sloping ground. A true wedge is drier, and with $beta$ = "
         "{beta} and $h_land$ = {h_land} its thrust is greater by 5 % or more.",
         when="tan(beta) * (h_land / H_v)**2 > 0.1"),
    If(Given("c_u"), Warn(
        "The horizontal force on the clay is above 0.4 $N$, the limit of EN 1997-1 6.5.3 as recalled where "
        "water or air can reach under the base.", when="F_d > 0.4 * N",
    )),
]
# fmt: on
