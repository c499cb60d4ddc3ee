"""The four load cases, which both methods share."""

from dataclasses import dataclass
from functools import cached_property

from seacalc.engine.core.scope import Step, Steps
from seacalc.engine.core.steps import Assume, Case, Formula, Given, If, Note, Select, Zero
from seacalc.sea.formulas import bore
from seacalc.walls.waterfront_wall.push import Push
from seacalc.walls.waterfront_wall.wave_force import RAMSDENS_FORCE

OVERTOPPED = "h_sea + 2 * h_t > H"  # A wave doubles as it reflects.
CASES = {"_static": "static", "": "earthquake", "_tsunami": "tsunami attack", "_drawdown": "drawdown"}
FACTORS = {
    f"FS_{mode}{suffix}": f"{mode.capitalize()}, {case}"
    for suffix, case in CASES.items()
    for mode in ("sliding", "overturning")
}

_flooded, _as_before = (
    Formula(f"h_high = {level}", "Water table as the wave recedes", source="Assumed")
    for level in ("H", "h_land")
)
_by_ramsden: Steps = [
    RAMSDENS_FORCE,
    bore.equivalent_depth,
    If(
        "h_F > H",
        [_flooded],
        [_as_before],
        says=("The bore stands above the crest and floods the fill", "Nor does the bore"),
    ),
]
_SHORT_OF_THE_CREST: dict[str, Steps] = dict.fromkeys(("crater", "fukui", "given"), (_as_before,))
_SHORT_OF_THE_CREST["ramsden"] = [If("h_t > 0", _by_ramsden, [_as_before], says=(None, None))]

_drawdown_levels: Steps = [
    If(
        Given("h_low"),
        [],
        [
            Formula(
                "h_low = max(h_sea - h_t, min(h_sea, D_f))", "Sea depth as the wave recedes", source="Assumed"
            ),
            Assume(
                "In drawdown the sea falls as far below still water as the wave rose above it, but the "
                "ground in front stays saturated. This is seacalc's own assumption; give $h_low$ to "
                "replace it."
            ),
        ],
    ),
    If(
        Given("h_high"),
        [],
        [
            If(
                OVERTOPPED,
                [_flooded],
                [Select("wave_force", _SHORT_OF_THE_CREST)],
                says=(
                    "The reflected wave overtops and floods the fill",
                    "The reflected wave does not overtop",
                ),
            ),
            Assume(
                "In drawdown the fill has had no time to drain, and is full if the wall was "
                "overtopped. This is seacalc's own assumption; give $h_high$ to replace it."
            ),
        ],
    ),
]
_DRAWDOWN: Steps = [
    Note("The wave recedes in an aftershock, and the wall is pushed seaward."),
    _drawdown_levels,
    Formula("h_sea = h_low", "Sea depth in this case"),
    Formula("h_land = h_high", "Water table in this case"),
]
_AT_REST: Steps = [Note("There is no shaking and no excess pore pressure."), Zero("k_h", "k_v", "r_u")]


@dataclass(frozen=True)
class Method:
    """One method of analysis. `levels` depends on the water levels alone, so drawdown repeats it."""

    name: str
    title: str
    opening: Steps
    levels: Steps
    static: Steps
    seaward: Push
    landward: Push

    @cached_property
    def pseudo_static(self) -> Steps:
        return self._load_cases(self.seaward.pseudo_static, self.landward.pseudo_static)

    @cached_property
    def pseudo_dynamic(self) -> Steps:
        return self._load_cases(self.seaward.pseudo_dynamic, self.landward.pseudo_dynamic)

    @property
    def drawn_down(self) -> Steps:
        return [_DRAWDOWN, self.levels]

    def wave_cases(self, seaward: Steps, landward: Steps) -> tuple[Step, Step]:
        attack = Note("The wave strikes in an aftershock, and the wall is pushed landward.")
        return (
            Case("Tsunami attack", [attack, landward], suffix="_tsunami", survives=True),
            Case("Drawdown", [self.drawn_down, seaward], suffix="_drawdown", survives=True),
        )

    def _load_cases(self, seaward: Steps, landward: Steps) -> Steps:
        attack, drawdown = self.wave_cases(seaward, landward)
        return [
            self.opening,
            self.levels,
            Case("Static", [_AT_REST, self.static], suffix="_static"),
            Case("Earthquake", seaward),
            If("h_t > 0 or h_sea > h_land", [attack], says=(None, None)),
            If(Given("h_low", "h_high"), [drawdown], [If("h_t > 0", [drawdown], says=(None, None))]),
        ]
