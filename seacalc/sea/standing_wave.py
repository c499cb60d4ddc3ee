"""The height at the shore of a long wave that stands on a plane slope."""

from dataclasses import replace

from seacalc.engine import Assume, Calc, Heading, Note, Warn
from seacalc.sea.figures.standing_wave import drawings
from seacalc.sea.formulas import runup, shoaling
from seacalc.sea.formulas.tsunami_sources import THURAIRAJAH
from seacalc.sea.inputs import OFFSHORE_DEPTH, OFFSHORE_HEIGHT, SLOPE, TSUNAMI_PERIOD

standing_wave = Calc(
    "standing_wave",
    "Standing wave on a slope",
    description="The height at the shore from the height at a point on the slope, by a Bessel function.",
    inputs=[
        replace(OFFSHORE_HEIGHT, description="Height of the standing wave offshore, crest to trough"),
        replace(OFFSHORE_DEPTH, description="Still water depth there", slider=(1, 200, 1)),
        replace(SLOPE, slider=(5, 200, 5)),
        TSUNAMI_PERIOD,
    ],
    steps=[
        Assume(
            "The wave is long, low and periodic, and a plane slope reflects all of it.",
            "$H$ is what a gauge would record: the incoming and the reflected wave together.",
        ),
        shoaling.plane_bed_only,
        Heading("Height at the shore"),
        shoaling.not_yet_broken,
        runup.long_wavelength,
        runup.slope_phase,
        Note(
            "$U$ is the paper's 2 √(k x). The paper prints the wave's height in k where the depth belongs, "
            "and puts the root outside the Bessel function.",
            THURAIRAJAH.at("eq. 8"),
        ),
        runup.standing_wave,
        Warn(
            "The point lies near the standing wave's node, so a small change in the period or the slope "
            "changes $H_s$ greatly.",
            when="U > 2",
        ),
        runup.periodic_breaking_limit("0.5 * H_s"),
    ],
    results=["H_s", "K_s"],
    example={"H": "2 m", "d": "50 m", "cot_beta": 50, "T": "900 s"},
    figures=drawings,
    curve=("T", ["H_s"]),
)
