"""A block that slides under a recorded motion, and the regressions fitted to many such analyses."""

from collections.abc import Iterable, Sequence
from functools import reduce
from typing import Any

import numpy as np

from seacalc.common.sources import DEFINITION
from seacalc.engine import (
    GRAVITY,
    Assume,
    Formula,
    Given,
    If,
    InputError,
    Message,
    Note,
    Noted,
    Procedure,
    Scope,
    Source,
    Stated,
    Step,
    Steps,
    Value,
    Warn,
    apply,
    crossing,
    significant,
    unit,
)
from seacalc.seismic.formulas.newmark import Ground
from seacalc.seismic.records.accelerogram import Record, synthetic

_THROUGH_SLAMMER = "Known at second hand, through the US Geological Survey's program SLAMMER."
NEWMARK = Source(
    "Newmark 1965",
    "Newmark, N. M. (1965). Effects of earthquakes on dams and embankments. Geotechnique 15(2). "
    + _THROUGH_SLAMMER,
)
AMBRASEYS_MENU = Source(
    "Ambraseys & Menu 1988",
    "Ambraseys, N. N. and Menu, J. M. (1988). Earthquake-induced ground displacements. " + _THROUGH_SLAMMER,
)
JIBSON = Source(
    "Jibson 2007",
    "Jibson, R. W. (2007). Regression models for estimating coseismic landslide displacement. "
    + _THROUGH_SLAMMER,
)
SAYGILI_RATHJE = Source(
    "Saygili & Rathje 2008",
    "Saygili, G. and Rathje, E. M. (2008). Empirical predictive models for earthquake-induced sliding "
    "displacements of slopes. " + _THROUGH_SLAMMER,
)

# The greatest peak believed, in g. A guess at the unit is given less room than a unit that is named.
_GREATEST_ASSUMED, _GREATEST_NAMED = 3, 5
_RARE = 1.2
_SAME_STEP = 1e-3
_LEAST_LEVEL = 1e-3  # Of the peak: the lowest yield level that the reverse search will give.


class _RecordFacts(Step):
    """The time step and the peak of `record`, from the file itself or from `dt` and `record_unit`."""

    def defines(self) -> Iterable[str]:
        return ("dt", "n_samples", "a_record")

    def run(self, scope: Scope) -> None:
        record: Record = scope.options["record"]
        scope.warn(
            record is synthetic(), "The record is synthetic, and only for examples: do not design on it."
        )
        scope.warn(bool(record.remark), record.remark)
        analysed = self._channels(scope, record)
        count = max(len(each.samples) for each in analysed)
        self._state(scope, "n_samples", Value(float(count), unit(""), "Samples", typed=True))
        self._time_step(scope, record)
        self._peak(scope, max(analysed, key=lambda each: each.peak))

    def _channels(self, scope: Scope, record: Record) -> Sequence[Record]:
        channel, held = scope.options["channel"], record.channels or (record,)
        analysed = record.analysed(channel)
        if not (analysed and analysed[0].peak):
            fault = "every sample of it is zero" if analysed else f"the record has only {len(held)}"
            raise InputError(f"channel = {channel} cannot be used: {fault}.")
        if any(each.is_vertical for each in analysed):
            scope.warn(
                True,
                "The record is of the vertical motion, by its own header. Sliding needs a horizontal one.",
            )
        if record.channels:
            listed = [
                f"{number} ({each.direction})" if each.direction else str(number)
                for number, each in enumerate(held, start=1)
                if any(each is one for one in analysed)
            ]
            each_run = " Each is run by itself, on one scale, and every result is the greatest among them."
            said = f"Of the record's {len(held)} channels, this uses {' and '.join(listed)}."
            scope.write(Noted(Message((said + each_run * (len(analysed) > 1),))))
            is_doubtful = len(analysed) > 1 and not all(each.direction for each in analysed)
            scope.warn(
                is_doubtful,
                "The record does not say which way its channels point. Give channel to choose one.",
            )
        return analysed

    def _time_step(self, scope: Scope, record: Record) -> None:
        given = scope.values.get("dt")
        if record.dt is None:
            scope.fail(
                given is None, "The record has no time step: give dt, as in dt='0.01 s'.", impossible=True
            )
        elif given is None:
            self._state(scope, "dt", Value(record.dt, unit("s"), "Time step, from the record", typed=True))
        else:
            differs = apply(">", apply("abs", apply("-", given.number, record.dt)), _SAME_STEP * record.dt)
            clash = f"dt = {{dt}}, but the record's own time step is {record.dt:g} s. Leave dt out."
            scope.fail(differs, clash, impossible=True)

    def _peak(self, scope: Scope, record: Record) -> None:
        chosen = scope.options["record_unit"]
        named = record.unit or chosen
        clash = f"record_unit is {chosen}, but the record itself says {named}. Leave record_unit out."
        scope.fail(chosen not in (None, named), clash, impossible=True)
        peak, written = record.peak * unit(named or "g").factor, significant(record.peak)
        scope.fail(
            peak > GRAVITY * (_GREATEST_NAMED if named else _GREATEST_ASSUMED),
            f"The record's peak, {written}, cannot be in {named or 'g'}: it is too great for an earthquake. "
            + ("Correct its unit." if named else _likely_units(record.peak)),
            impossible=True,
        )
        scope.warn(not named, "The record names no unit, so g was assumed. Give record_unit to confirm it.")
        scope.warn(
            not named and record.peak > _RARE,
            f"A peak of {written} g is rare. If the record is in m/s2, its peak is "
            f"{significant(record.peak / GRAVITY)} g.",
        )
        origin = "the record's own unit" if record.unit else "the unit given" if named else "unit assumed"
        description = f"Peak of the record, {written} {named or 'g'} ({origin})"
        self._state(scope, "a_record", Value(peak, unit("m/s2"), description))

    @staticmethod
    def _state(scope: Scope, name: str, value: Value) -> None:
        scope.define(name, value)
        scope.write(Stated(name, value))


def _likely_units(peak: float) -> str:
    """Those in which this number is the peak of a strong earthquake. One wrong guess gives no sliding."""
    peaks = {
        each: peak * unit(each).factor / GRAVITY for each in ("m/s2", "cm/s2", "mm/s2", "ft/s2", "in/s2")
    }
    likely = [f"'{each}' ({significant(size, 2)} g)" for each, size in peaks.items() if 0.02 <= size <= 3]
    return f"Give its unit, as record_unit={' or '.join(likely) or 'the one that its source names'}."


def _greatest(results: Iterable[Any]) -> Any:
    return reduce(np.maximum, results)


def _velocities(a_max: Any, dt: Any, record: Record, channel: int | None) -> list[Any]:
    analysed = record.analysed(channel)
    scale = a_max / max(each.peak for each in analysed) * dt
    speeds = [np.abs(each.velocity) for each in analysed]
    return [scale * max(each.max() for each in speeds), scale * max(each[-1] for each in speeds)]


def _both_polarities(k_y: Any, a_max: Any, dt: Any, record: Record, channel: int | None) -> list[Any]:
    analysed = record.analysed(channel)
    peak = max(each.peak for each in analysed)
    sliding = _greatest(Ground(each).sliding(peak * (k_y * GRAVITY / a_max)) for each in analysed)
    return [each * a_max / peak * dt**2 for each in sliding]


def _coefficient_for(d_allow: Any, a_max: Any, dt: Any, record: Record, channel: int | None) -> list[Any]:
    analysed = record.analysed(channel)
    grounds, peak = [*map(Ground, analysed)], max(each.peak for each in analysed)
    allowed = d_allow * peak / (a_max * dt**2)

    def margin(share: Any) -> Any:
        """The fourth root of the sliding is nearly straight, which the search likes."""
        return allowed**0.25 - _greatest(each.sliding(share * peak) for each in grounds).max(axis=0) ** 0.25

    return [crossing(margin, _LEAST_LEVEL, 1.0) * a_max / GRAVITY]


# From record, and from dt, record_unit and PGA where given: a_max, PGA and v_max.
recorded_motion: Steps = [
    _RecordFacts(),
    Warn("A time step of {dt} is too long to hold the peaks of an earthquake.", when="dt > '0.05 s'"),
    If(
        Given("PGA"),
        [
            Formula("a_max = PGA * g", "Peak of the motion analysed", unit="m/s2", source=DEFINITION),
            Formula(
                "f_scale = a_max / a_record",
                "Factor on every sample, to scale the record to $PGA$",
                warns={
                    "f_scale > 4 or f_scale < 0.25": "The record is scaled by {f_scale}. Scaling leaves its "
                    "duration and frequencies as they were, so a record nearer to $PGA$ would be better."
                },
                source=DEFINITION,
            ),
        ],
        [
            Formula("a_max = a_record", "Peak of the motion analysed", unit="m/s2", source=DEFINITION),
            Formula(
                "PGA = a_max / g", "Peak ground acceleration, as a fraction of gravity", source=DEFINITION
            ),
            Warn(
                "The record's peak is only {PGA} g. Check its unit, or scale it with $PGA$.",
                when="PGA < 0.01",
            ),
        ],
    ),
    Procedure(
        _velocities,
        ["a_max", "dt"],
        {
            "v_max": ("m/s", "Peak velocity of the ground, integrated from rest"),
            "v_end": ("m/s", "Speed of the ground at the last sample"),
        },
        options=["record", "channel"],
    ),
    Warn(
        "The ground is still moving at {v_end} when the record ends. The record may be incomplete, or its "
        "baseline uncorrected.",
        when="v_end > 0.2 * v_max",
    ),
]

# After `recorded_motion`, from k_y: d_normal, d_inverse and d_max.
newmark_sliding: Steps = [
    Assume(
        "The body is rigid and slides one way only, at a yield coefficient that stays the same throughout.",
        "The acceleration is straight between samples, and zero after the last one.",
    ),
    Note(
        "A slip starts when the ground's acceleration rises above $k_y$ $g$. The excess is integrated once "
        "for the speed over the ground, and again for the distance, until that speed is back at zero.",
        source=NEWMARK,
    ),
    Procedure(
        _both_polarities,
        ["k_y", "a_max", "dt"],
        {
            "d_normal": ("mm", "Sliding under the record as it is"),
            "d_inverse": ("mm", "Sliding under the record inverted"),
        },
        options=["record", "channel"],
        source=NEWMARK,
    ),
    Formula(
        "d_max = max(d_normal, d_inverse)", "Sliding in the worse polarity", unit="mm", source=DEFINITION
    ),
]

recorded_coefficient = Procedure(
    _coefficient_for,
    ["d_allow", "a_max", "dt"],
    {"k_h_design": ("", "Seismic coefficient at which the record gives the allowed movement")},
    options=["record", "channel"],
    source=NEWMARK,
)

_BY = {
    "d_ambraseys_menu": "Sliding by Ambraseys and Menu, a median",
    "d_jibson": "Sliding by Jibson, a median",
    "d_saygili_rathje": "Sliding by Saygili and Rathje, a median",
}


def _regression(name: str, right: str, source: Source) -> Formula:
    """Each was fitted in centimetres, and is shown in millimetres like every other movement."""
    return Formula(f"{name} = '10 mm' * {right}", _BY[name], unit="mm", source=source)


# From k_y, PGA and PGV, and the magnitude M_w where given.
regressions = If(
    "k_y < PGA",
    [
        Formula("r_y = k_y / PGA", "Yield ratio", source=DEFINITION),
        _regression("d_ambraseys_menu", "10**0.9 * (1 - r_y)**2.53 / r_y**1.09", AMBRASEYS_MENU),
        If(
            Given("M_w"),
            [_regression("d_jibson", "10**(0.424 * M_w - 2.71) * (1 - r_y)**2.335 / r_y**1.478", JIBSON)],
            [_regression("d_jibson", "10**0.215 * (1 - r_y)**2.341 / r_y**1.438", JIBSON)],
        ),
        Formula(
            "c_y = 44.75 * r_y**3 - 30.5 * r_y**4 - 20.84 * r_y**2 - 4.58 * r_y - 1.56",
            "Saygili and Rathje's term in the yield ratio",
            source=SAYGILI_RATHJE,
        ),
        _regression("d_saygili_rathje", "exp(c_y) * (PGV / '1 cm/s')**1.55 / PGA**0.64", SAYGILI_RATHJE),
    ],
    [
        Formula(f"{name} = '0 mm'", description, unit="mm", source=DEFINITION)
        for name, description in _BY.items()
    ],
    says=(None, None),
)
