"""The entries of the comparison: for each suffix of its results, a title and the steps."""

from seacalc.buildings.formulas import fema_55, proposed, quoted, speeds
from seacalc.buildings.formulas import fema_p646 as p646
from seacalc.buildings.formulas.diagram import KNEED, STRAIGHT, Shape
from seacalc.buildings.formulas.sources import P646, P646_RECALLED
from seacalc.common.sources import DEFINITION
from seacalc.engine import Assume, Formula, Given, If, Note, Steps, Table, needs
from seacalc.sea.formulas import inland

Entry = tuple[str, Steps]

_coefficient = Formula("C_F = F / (rho * g * h**2)", "Force coefficient", source=DEFINITION)


def _with_diagram(title: str, steps: Steps, shape: Shape = STRAIGHT) -> Entry:
    return title, [steps, shape.force.using(f"{title}: force"), shape.moment, _coefficient]


def _quoted(model: quoted.Model) -> Entry:
    return _with_diagram(model.title, model.steps, model.shape)


def _proposed(title: str, speed: Formula, *steps: Formula | Steps) -> Entry:
    return _with_diagram(title, [speed, proposed.still_water, steps], KNEED)


_FOR_DRAG = "Speed on which its drag is based"
_zone_a_speed = Formula("u = sqrt(1.67 * g * h)", _FOR_DRAG, source=proposed.PROPOSAL)
_zone_b_speed = proposed.zone_b_speed.using(_FOR_DRAG)

_BREAKING = "FEMA 55, breaking and drag"
_fema_breaking: Steps = [
    Assume("FEMA 55 is taken at its tsunami speed, for a home that is dry inside."),
    speeds.fema_55["tsunami"],
    fema_55.wave_coefficient["home"],
    fema_55.static_coefficient["dry"],
    fema_55.breaking_and_drag,
    fema_55.coastal_force.using(f"{_BREAKING}: force"),
    fema_55.coastal_moment,
    _coefficient,
]

_FAR_BELOW = (
    "This is far below the other models, since here the greatest depth and speed do not come together"
)
_BORE_FRONT = "FEMA P-646, bore front"
_p646: Steps = [
    Formula("R = h + z", "Design run-up that gives this depth", source=P646),
    p646.momentum_flux,
    p646.speed.using(u_max="u"),
    Formula("C_d = 2", "Drag coefficient", source=P646),
    p646.drag_per_metre,
    p646.bore_front.using(f"{_BORE_FRONT}: force", F_s="F"),
    Formula("p_0 = F / h", "Its pressure, taken as uniform over the depth", source=P646_RECALLED),
    quoted.uniform_over_the_depth,
    STRAIGHT.moment,
    _coefficient,
    If("C_F < 1", [], says=(_FAR_BELOW, None)),
    Note("FEMA P-646's hydrostatic force on a watertight wall is a separate load."),
]

PRESSURES: dict[str, Entry] = {
    "zone_A": _proposed("Thurairajah, zone A", _zone_a_speed, proposed.full_load, proposed.zone_a_diagram),
    "zone_B": _proposed(
        "Thurairajah, zone B rule", _zone_b_speed, proposed.reduced_load, proposed.zone_a_diagram
    ),
    "zone_B_diagram": _proposed("Thurairajah, zone B diagram", _zone_b_speed, proposed.zone_b_diagram),
    **{name: _quoted(model) for name, model in quoted.MODELS.items()},
    "fema55": (_BREAKING, _fema_breaking),
    "fema55_inland": _with_diagram(
        "FEMA 55, static and drag", [speeds.fema_55["tsunami"], fema_55.static_with_drag]
    ),
    "p646": (_BORE_FRONT, _p646),
}

_at_the_shore = Formula("H_s = h", "Wave height at the shore, taken as the depth", source=DEFINITION)
_togashi: Steps = [
    needs("Togashi's speed", "H_r", "cot_beta", "f"),
    _at_the_shore,
    If(
        "H_r > H_s",
        [
            inland.tip_at_the_shore,
            Formula("u = u_s", "Speed of the tip, which is not a design speed", source=DEFINITION),
        ],
        says=(None, "The run-up is not above the depth, so there is no speed"),
    ),
]
_bryant: Steps = [
    needs("Bryant's speed on a slope", "cot_beta", "n"),
    _at_the_shore,
    speeds.bryant_on_a_slope,
]

SPEEDS: dict[str, Entry] = {
    "kirkoz": ("Kirkoz", [speeds.kirkoz]),
    "bryant": ("Bryant, level ground", [speeds.bryant]),
    "bryant_slope": (
        "Bryant, on a slope",
        [If(Given("n"), _bryant, [Note("Give $cot_beta$ and $n$ for this speed.")])],
    ),
    "togashi": (
        "Togashi, tip at the shore",
        [If(Given("H_r", "f"), _togashi, [Note("Give $H_r$, $cot_beta$ and $f$ for this speed.")])],
    ),
    "fema55_upper": ("FEMA 55, flood, upper", [speeds.fema_55["upper"]]),
    "fema55_lower": ("FEMA 55, flood, lower", [speeds.fema_55["lower"]]),
}

COLUMNS = ("u", "p_0", "z_top", "F", "M", "C_F")
SUMMARY_TABLE = Table(
    "Speed, pressure at the ground, height of the diagram, force and moment, for $h$ = {h}",
    ["Model", *(f"${symbol}$" for symbol in COLUMNS)],
    [
        [title, *(f"{{{symbol}_{name}}}" for symbol in COLUMNS)]
        for name, (title, _) in (PRESSURES | SPEEDS).items()
    ],
    page_one=True,
    note="$C_F$ is the force over $rho$ $g$ $h$², so still water has 0.5. A dash marks what a model does not "
    "give. FEMA P-646 alone does not put the greatest depth and speed together, which makes its force so "
    "small. The paper finds that Ohmori equals Asakura, at 4.5, which needs an inertia term that it does "
    "not state.",
)
