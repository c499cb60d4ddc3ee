"""The run-up of an unbroken tsunami on a plane beach."""

from dataclasses import replace

from seacalc.common.inputs import DESIGN
from seacalc.common.sources import ASSUMED
from seacalc.engine import (
    Assume,
    Calc,
    Choice,
    Field,
    Formula,
    Given,
    Heading,
    If,
    NotChecked,
    Note,
    Select,
    Steps,
    Warn,
    needs,
)
from seacalc.sea.figures.tsunami_runup import drawings
from seacalc.sea.formulas import runup, shoaling
from seacalc.sea.formulas.tsunami_sources import THURAIRAJAH
from seacalc.sea.inputs import OFFSHORE_DEPTH, OFFSHORE_HEIGHT, SHORE_HEIGHT, SLOPE, TSUNAMI_PERIOD

INPUTS: list[Field] = [
    OFFSHORE_HEIGHT,
    OFFSHORE_DEPTH,
    SLOPE,
    replace(TSUNAMI_PERIOD, optional=True),
    replace(SHORE_HEIGHT, description="Wave height at the shore (for the plausible range)", optional=True),
    Choice("method", "Kind of wave (Keller's is periodic)", ["solitary", "n_wave", "keller"], group=DESIGN),
]


def _single_wave(law: Formula) -> Steps:
    return [
        runup.solitary_breaking_limit,
        Note(
            "The paper leaves the depth out of this law, and puts in the height at the shore. The law "
            "takes the height offshore and the depth there.",
            THURAIRAJAH.at("eq. 11"),
        ),
        law.using("Run-up by the law", H_r="H_law"),
        Formula(
            "H_r = max(H_law, 2 * H)",
            "Run-up above still water, at least that on a vertical wall",
            source=ASSUMED,
        ),
        Warn(
            "The slope is too short for this law, whose {H_law} is less than a vertical wall would give. "
            "The run-up is taken as twice $H$.",
            when="H_law < 2 * H",
        ),
    ]


N_WAVE: Steps = [
    Assume("The crest leads the wave. $H$ is its height above still water."),
    _single_wave(runup.n_wave),
    Warn(
        "The factor 3.86 holds when the crest leads. When the trough leads, as when the sea first draws "
        "back, linear theory gives 7.11: 1.84 times this run-up."
    ),
    Warn(
        "The breaking limit is a solitary wave's. An N-wave breaks sooner, and this one may.",
        when="H > H_break / 2",
    ),
]

KELLER: Steps = [
    needs("The run-up of a periodic wave", "T"),
    Assume("The wave is periodic. $H$ is the incoming wave's height from crest to trough."),
    runup.slope_phase,
    Note(
        "The paper multiplies by this root, which is unsafe: the run-up would never exceed the wave's "
        "height. It is divided by here, and the height is that at the toe of the slope.",
        THURAIRAJAH.at("eq. 9"),
    ),
    runup.keller,
    runup.periodic_breaking_limit("H_r"),
]

PLAUSIBLE: Steps = [
    Heading("Plausible range"),
    Formula("H_r_max = 5.4 * H_s", "Greatest plausible run-up", source=THURAIRAJAH.at("eq. 12")),
    If("H_s <= H_r <= H_r_max", [], says=("The run-up is plausible", "The run-up is not plausible")),
    Warn(
        "The run-up of {H_r} is outside the plausible range, {H_s} to {H_r_max}.",
        when="H_r < H_s or H_r > H_r_max",
    ),
]

tsunami_runup = Calc(
    "tsunami_runup",
    "Run-up of a tsunami on a beach",
    description="The run-up of a solitary wave, an N-wave or a periodic wave that does not break.",
    inputs=INPUTS,
    steps=[
        Assume("A smooth, plane slope rises from a level bed, and goes on above the shoreline."),
        shoaling.plane_bed_only,
        Heading("Run-up"),
        shoaling.not_yet_broken,
        If(Given("T"), [runup.long_wavelength]),
        Select(
            "method",
            {
                "solitary": [
                    Assume("The wave is solitary. $H$ is the height of its crest above still water."),
                    _single_wave(runup.solitary),
                ],
                "n_wave": N_WAVE,
                "keller": KELLER,
            },
        ),
        If(
            Given("H_s"),
            PLAUSIBLE,
            [NotChecked("The plausible range, 1 to 5.4 times the height at the shore: give $H_s$.")],
        ),
        If(
            Given("T"),
            [
                Heading("Togashi's class, for information"),
                Note(
                    "The class rests on flume tests, takes no account of the slope, and does not change the "
                    "run-up. In deep water it can disagree with the breaking limit above, which governs."
                ),
                runup.togashi_class,
                Note(
                    "Pelinovsky suggests that a wave breaks only when it is about three times as high as "
                    "the depth of flooding.",
                    THURAIRAJAH.at("before eq. 12"),
                ),
            ],
        ),
    ],
    results=["H_r"],
    example={"H": "0.5 m", "d": "4000 m", "cot_beta": 400, "T": "1800 s", "H_s": "2.9 m"},
    figures=drawings,
    curve=("cot_beta", ["H_r"]),
)
