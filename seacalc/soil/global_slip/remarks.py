"""What the sheet assumes, leaves out and warns of."""

from seacalc.engine import Assume, Given, If, NotChecked, Note, Select, Steps, Warn, unused

BASIS: Steps = [
    Assume(
        "The mass turns about the centre as one body, towards the lower end of the ground, or seaward under "
        "a wall. That way is called seaward, and $alpha$ is positive on the other side of the centre.",
        "The sea's pressure is taken off the whole mass as buoyancy, so that free water adds no other load. "
        "Inertia acts on the saturated weight and on the surcharge, and $k_v$ leaves water pressures alone.",
        "The factors required by default, 1.5 at rest and 1.1 otherwise, are customary and from no code.",
    ),
    NotChecked(
        "Slips that are not circular, as along a thin weak layer.",
        "Anchors, piles and reinforcement across the arc.",
        "Liquefaction, and the strength left after it.",
    ),
    If(
        Given("H"),
        [NotChecked("Slips in front of the wall or through it.", "Bearing capacity.")],
        [If(Given("h_sea"), [NotChecked("Hydrodynamic pressure on the slope.")])],
    ),
    If(Given("R"), [NotChecked("Any other circle. Leave out $x_c$, $y_c$ and $R$ to search for the worst.")]),
    If(Given("R"), unused(["y_base"], "with a given circle")),
    If(Given("phreatic"), unused(["h_land"], "where phreatic gives the water table")),
    Select(
        "crack_water", {True: [Warn("crack_water has no effect without $d_crack$.", when="d_crack == 0")]}
    ),
]

THE_WALL = If(
    Given("H"),
    [
        Note(
            "The wall is rigid, and takes the place of any soil. Its base runs at level 0 from its toe at "
            "$x$ = 0 to its heel at {b}, and every arc passes through or beneath both."
        ),
        If(
            "gamma_sat_c > gamma_c",
            [Note("It weighs $gamma_c$ = {gamma_c}, and {gamma_sat_c} below the water, before buoyancy.")],
            [Note("Its unit weight is $gamma_c$ = {gamma_c}.")],
            says=(None, None),
        ),
        If(
            Given("ground"),
            [],
            [Note("The bed is at level 0 and the fill at the crest, each for five heights from the wall.")],
        ),
    ],
)
THE_SEARCH = If(
    Given("R"),
    [],
    [
        Note(
            "Each load case and each sign of $k_v$ has its own search: a grid of exits, entries and bulges, "
            "and a descent from its lowest points. An arc stays above $y_base$, and its tallest slice is at "
            "least $d_min$ = {d_min} high."
        )
    ],
)
THE_SLICES = Note(
    "An arc is cut into {n_slices} equal angles, and again wherever the load or the soil changes. A standard "
    "sheet works one slice of the case that governs, and a full sheet one of every case."
)

OF_THE_SECTION = {
    "falls_again": "The ground falls again behind its crest, as a dike's does, and only one face is checked. "
    "Any $h_sea$ floods both sides, and so holds that face up. For a dike's dry face give phreatic alone.",
    "has_no_floor": "Shaken clay of one strength has no least circle: the deeper the arc, the lower the "
    "factor. So the factor depends on $y_base$, which was not given. Give it as the level of firm ground.",
    "is_r_u_idle": "$r_u$ has no effect, since it acts only below the water and none is given. For a pore "
    "pressure in proportion to the overburden, give $r_u_total$.",
}
# A warning under the method that is checked, and otherwise only a note in the working.
SMALL_DIVISOR = {
    "bishop": "$m_alpha$ is below 0.2 at the steep toe, which may overstate Bishop's factor.",
    "spencer": "$m_theta$ is below 0.2 at the steep toe, which may overstate Spencer's factor.",
}
OF_A_CIRCLE = {
    "has_small_m_alpha": SMALL_DIVISOR["bishop"],
    "has_small_m_theta": SMALL_DIVISOR["spencer"],
    "has_no_spencer": "Spencer's factor is left out, since it has no root on this circle at which every "
    "$m_theta$ is positive.",
    "F_skipped": "The search skipped circles on which Spencer's method has no root, and by Bishop's method "
    "one of them has the lower factor of {F_skipped}. Check with method = 'bishop'.",
    "d_tension": "Slices at the crest are in tension, which soil cannot be trusted to bear. Try a crack of "
    "$d_crack$ = {d_tension}, which is 2 $c$ tan(45° + $phi$/2) / $gamma$.",
    "misses_the_surcharge": "The surcharge loads no slice: it lies from $x$ = {x_q} to {x_q_end}. If it "
    "should stand nearer, give $x_q$.",
    "touches_the_base": "The circle touches $y_base$ = {y_base}, so the factor depends on $y_base$, and a "
    "deeper circle may be worse. It must be the level of firm ground.",
    "is_thinnest": "The circle is as shallow as $d_min$ = {d_min} allows, and a shallower one is worse. "
    "Raise $d_min$ to look for a deep slip.",
    "touches_an_end": "The circle reaches an end of the ground, and a longer one may be worse. "
    "Lengthen ground.",
}
