"""A circular slip through a slope or beneath a wall, in the order of its sheet."""

from seacalc.common.sources import DEFINITION, STATICS
from seacalc.common.water import MOMENT
from seacalc.engine import (
    Calc,
    Case,
    Check,
    Formula,
    Given,
    Heading,
    If,
    Note,
    OnRequest,
    Select,
    Steps,
    Table,
    Warn,
)
from seacalc.soil.figures.global_slip import drawings
from seacalc.soil.global_slip import remarks
from seacalc.soil.global_slip.formulas import METHODS
from seacalc.soil.global_slip.inputs import EXAMPLE, INPUTS
from seacalc.soil.global_slip.problem import DRAWDOWN, EARTHQUAKE, STATIC, SUFFIXES
from seacalc.soil.global_slip.steps import CriticalCircle, TheSection, YieldCoefficient
from seacalc.soil.global_slip.working import Working
from seacalc.soil.walls_above import HowTaken

_FACTOR = "Factor of safety against slip"
_OF_THE_SECTION = {
    "x_q": ("m", "Start of the surcharge, at the crest"),
    "x_q_end": ("m", "End of the surcharge, at the landward end"),
    "y_base": ("m", "Lowest level of an arc, by default"),
    "R": ("m", "Radius"),
}
_ON_PAGE_ONE = {
    "x_c": ("m", "Distance of the centre"),
    "y_c": ("m", "Level of the centre"),
    "R": ("m", "Radius"),
    "k_v_worst": ("", "Vertical coefficient, with its worse sign"),
    "FS_ordinary": ("", "Factor on this circle by the ordinary method"),
    "FS_bishop": ("", "Factor on this circle by Bishop's method"),
    "FS_spencer": ("", "Factor on this circle by Spencer's method"),
    "theta_spencer": ("deg", "Slope of Spencer's forces between slices"),
}
_SUMS = {"D": ("kN/m", "Sum of the driving terms"), "S": ("kN/m", "Sum of the resisting terms")}

# fmt: off
factor = If(
    "D > 0",
    If(
        "S > 999 * D",
        Formula("FS_slip = 999", _FACTOR, source=DEFINITION),
        Select("method", {
            name: Formula("FS_slip = S / D", _FACTOR, source=source) for name, source in METHODS.items()
        }),
        says=("The factor is capped at 999", None),
    ),
    Formula("FS_slip = 999", _FACTOR, source=DEFINITION, shown_as="no demand"),
    says=(None, "Nothing drives the mass this way"),
)


def load_case(situation: str, loads: str, required: str, when: Given | None = None) -> Case:
    return Case(situation, suffix=SUFFIXES[situation], results=["FS_slip", *_ON_PAGE_ONE], when=when, steps=[
        Note(loads),
        CriticalCircle(situation, _ON_PAGE_ONE | _SUMS, remarks.OF_A_CIRCLE, Working),
        Formula("M_driving = R * D", "Driving moment about the centre", unit=MOMENT, source=STATICS),
        factor,
        Check(f"FS_slip >= {required}", "Global slip"),
    ])


circles = Table(
    "The circle of each case, and its factor by each method. Only the chosen method's is checked",
    ["Case", "$x_c$", "$y_c$", "$R$", "$k_v$", "Ordinary", "Bishop", "Spencer", "$theta$"],
    [[case, *(f"{{{name}{suffix}}}" for name in _ON_PAGE_ONE)] for case, suffix in SUFFIXES.items()],
    page_one=True,
)
at_yield: Steps = [
    Note("This is the least $k_h$ at which the earthquake case's factor is 1, with $r_u$ and the ratio of "
         "$k_v$ to $k_h$ held."),
    YieldCoefficient({"k_y": ("", "Yield coefficient")}, {}, DEFINITION),
    Warn("The ground slips with no shaking at all, so $k_y$ = 0.", when="k_y == 0"),
]

global_slip = Calc(
    "global_slip", "Global slip by the method of slices",
    description="The least factor of safety on a circle through a slope or beneath a wall, at rest, in an "
    "earthquake and in drawdown, per metre run.",
    inputs=INPUTS, example=EXAMPLE,
    steps=[
        remarks.BASIS,
        Heading("The section"),
        HowTaken(), remarks.THE_WALL,
        TheSection(_OF_THE_SECTION, remarks.OF_THE_SECTION),
        remarks.THE_SEARCH, remarks.THE_SLICES,
        load_case(STATIC, "There is no shaking and no excess pore pressure.", "FS_required_slip_static"),
        load_case(EARTHQUAKE, "Every load acts, with $k_h$ = {k_h} seaward.", "FS_required_slip"),
        load_case(DRAWDOWN, "This is the earthquake case with the water at its levels in drawdown.",
                  "FS_required_slip", when=Given("h_low", "h_high")),
        circles,
        Select("show_k_y", {
            True: [Case("Yield coefficient", at_yield, results=["k_y"], survives=True)],
            False: [OnRequest("Yield coefficient", ["k_y"], at_yield)],
        }),
    ],
    results=["k_y"],
    figures=drawings,
    curve=("k_h", ["FS_slip", "FS_slip_drawdown"]),
    sized=["b"], covers="global slip", costly=True,
)
# fmt: on
