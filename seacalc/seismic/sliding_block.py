"""Newmark's sliding block under an accelerogram, with the empirical estimates beside it."""

from dataclasses import replace

from seacalc.common.inputs import EARTHQUAKE
from seacalc.common.sources import DEFINITION
from seacalc.engine import Calc, Check, Field, Formula, Given, Heading, If, Input, NotChecked, Table
from seacalc.seismic.figures.sliding_block import drawings
from seacalc.seismic.formulas.displacement import sliding_estimates
from seacalc.seismic.formulas.recorded_sliding import newmark_sliding, recorded_motion, regressions
from seacalc.seismic.inputs import ALLOWED_MOVEMENT, SCALED_PEAK
from seacalc.seismic.records.inputs import record_inputs

# fmt: off
INPUTS: list[Field] = [
    Input("k_y", "Yield coefficient", above=0, usual=(0.01, 1), slider=(0.02, 0.6, 0.01), group="Block",
          in_g=True, fed=True),
    replace(ALLOWED_MOVEMENT, group="Block"),
    *record_inputs(required=True),
    SCALED_PEAK,
    Input("M_w", "Moment magnitude, for Jibson's estimate", optional=True, above=0, at_most=10,
          usual=(5.3, 7.6), slider=(5, 8, 0.1), group=EARTHQUAKE),
]
# fmt: on

sliding_block = Calc(
    "sliding_block",
    "Sliding block under an accelerogram",
    description="How far a rigid block slides under a record, in both polarities, by Newmark's method.",
    inputs=INPUTS,
    steps=[
        NotChecked(
            "Vertical shaking, the flexibility of the sliding mass, and any loss of strength as it moves.",
            "Other records. Two records with the same peak can differ several times over in their sliding.",
        ),
        Heading("The ground motion"),
        recorded_motion,
        Heading("Sliding under the record"),
        newmark_sliding,
        If(Given("d_allow"), [Check("d_max <= d_allow", "Sliding")]),
        Heading("Empirical estimates, for comparison"),
        Formula("PGV = v_max", "Peak ground velocity", unit="m/s", source=DEFINITION),
        sliding_estimates,
        regressions,
        Table(
            "The record beside the estimates",
            ["Method", "Kind", "Sliding"],
            [
                ["Newmark, the record as it is", "integration", "{d_normal}"],
                ["Newmark, the record inverted", "integration", "{d_inverse}"],
                ["Richards and Elms", "upper envelope", "{d_richards_elms}"],
                ["Whitman and Liao", "mean", "{d_whitman_liao}"],
                ["Ambraseys and Menu", "median", "{d_ambraseys_menu}"],
                ["Jibson", "median", "{d_jibson}"],
                ["Saygili and Rathje", "median", "{d_saygili_rathje}"],
            ],
        ),
    ],
    results=[
        "d_max", "d_normal", "d_inverse", "d_richards_elms", "d_whitman_liao", "d_ambraseys_menu", "d_jibson",
        "d_saygili_rathje", "PGA", "PGV",
    ],
    example={"record": "synthetic", "k_y": 0.12},
    figures=drawings,
    curve=("k_y", ["d_normal", "d_inverse", "d_whitman_liao", "d_saygili_rathje"]),
)  # fmt: skip
