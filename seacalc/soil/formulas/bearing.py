"""Bearing resistance of a strip under an eccentric, inclined load, by EN 1997-1 Annex D.

A strip has no shape factors, and its inclination exponent is 2. The steps read `c_u` for an
undrained soil and `d_w` for the depth of the water table below the ground, each where it has a value.
"""

from dataclasses import dataclass, replace
from functools import cache

from seacalc.common.sources import HYDROSTATICS, STATICS
from seacalc.engine.core.scope import Step, Steps
from seacalc.engine.core.source import Source
from seacalc.engine.core.steps import Assume, Check, Formula, Given, Heading, If, Refuse, Require
from seacalc.engine.core.steps.unprinted import Unprinted

EN_1997 = Source(
    "EN 1997-1",
    "EN 1997-1:2004, Eurocode 7: Geotechnical design, Annex D. Known at second hand, and tested "
    "against a worked example of the Joint Research Centre's report EUR 26227.",
)
_UNDRAINED, _DRAINED = EN_1997.at("D.3"), EN_1997.at("D.4")
_WATER_TABLE = Source("Customary", checked=False)
_OUTSIDE = "the resultant is outside the base"
_formula = cache(Formula)  # A wall's load cases share most of their lines, so each is parsed once.


@dataclass(frozen=True)
class Strip:
    """What a calc calls each quantity. A load or a width may be an expression.

    `V` is net of uplift, and `e` is its eccentricity. `uplift` is the water's force on the base and
    its moment about the edge towards which `e` is positive; left out, the pressure is uniform.
    With `survives`, ground that has no capacity fails the check instead of stopping the calc.
    `always_wet` says that `d_w` is sure to have a value.
    """

    B: str = "B"
    V: str = "V"
    H: str = "H"
    e: str = "e"
    D: str = "D"
    phi: str = "phi"
    c: str = "c"
    gamma: str = "gamma"
    gamma_sat: str = "gamma_sat"
    gamma_w: str = "gamma_w"
    R: str = "R"
    required: str = "FS_required_bearing"
    uplift: tuple[str, str] | None = None
    tilt: str = ""
    survives: bool = False
    always_wet: bool = False

    def steps(self) -> Steps:
        """The drained check where there is a friction angle, and the undrained where there is `c_u`.

        Either alone is `FS_bearing`. With both, the undrained results end in `_undrained`.
        """
        s = replace(self, B=f"({self.B})", V=f"({self.V})", H=f"({self.H})", e=f"({self.e})")
        undrained = s._undrained(If(Given(s.phi), s._undrained_result("_undrained"), s._undrained_result("")))
        return [
            Assume(
                "For bearing, the base is a rough strip on level, uniform ground. The loads are "
                "unfactored, and the ground's own inertia in an earthquake is left out."
            ),
            s._overburden(),
            If(Given(s.phi), [Heading("Bearing, drained", 2), s._drained(), s._check("", "Bearing")]),
            If(
                Given("c_u"),
                [
                    Heading("Bearing, undrained", 2),
                    undrained,
                    If(
                        Given(s.phi),
                        [s._check("_undrained", "Undrained bearing")],
                        [s._check("", "Bearing")],
                    ),
                ],
            ),
        ]

    def _check(self, suffix: str, title: str) -> Step:
        return Check(
            f"FS_bearing{suffix} >= {self.required}",
            title,
            missing="the ground has no capacity for this load",
        )

    def _by_water(self, wet: Steps, dry: Steps) -> Steps:
        return wet if self.always_wet else [If(Given("d_w"), wet, dry)]

    def _provided(self, condition: str, otherwise: str, *then: Step | Steps) -> Steps:
        """Past these limits the formulas still give a number, which means nothing."""
        if self.survives:
            return [If(condition, then, says=(None, f"There is no capacity: {otherwise}"))]
        return [Require(condition, otherwise), *then]

    def _within_base(self, e: str, width: str, source: Source, *then: Step | Steps) -> Steps:
        effective = _formula(f"{width} = {self.B} - 2 * abs({e})", "Effective width", source=source)
        return self._provided(f"abs({e}) < {self.B} / 2", _OUTSIDE, effective, *then)

    def _pressing(self, *then: Step | Steps) -> Steps:
        return self._provided(f"{self.V} > 0", "the base lifts off the ground", *then)

    def _overburden(self) -> Steps:
        D, gamma, beside = self.D, self.gamma, "Effective stress beside the base"
        wet = [
            Refuse(
                f"{self.gamma_sat} = {{{self.gamma_sat}}} is impossible: the ground under the base must "
                "be heavier than water.",
                when=f"{self.gamma_sat} <= {self.gamma_w}",
            ),
            _formula(
                f"gamma_b_f = {self.gamma_sat} - {self.gamma_w}",
                "Buoyant unit weight of the ground",
                source=HYDROSTATICS,
            ),
            _formula(f"D_dry = min(max(d_w, 0), {D})", "Ground above both the water and the base"),
            _formula(
                f"q_prime = {gamma} * D_dry + gamma_b_f * ({D} - D_dry)", beside, unit="kPa", source=STATICS
            ),
        ]
        return self._by_water(wet, [_formula(f"q_prime = {gamma} * {D}", beside, unit="kPa", source=STATICS)])

    def _drained(self) -> Steps:
        phi, c, under = self.phi, self.c, "Effective unit weight under the base"
        b_q, b_c = (" * b_q", " * b_c") if self.tilt else ("", "")
        tilt = [
            (f"b_q = (1 - {self.tilt} / '1 rad' * tan({phi}))**2", "Factor for the tilt of the base"),
            (f"b_c = b_q - (1 - b_q) / (N_c * tan({phi}))", "The same for cohesion"),
        ]
        factors = [
            (f"N_q = exp(pi * tan({phi})) * tan('45 deg' + {phi} / 2)**2", "Bearing factor for overburden"),
            (f"N_c = (N_q - 1) / tan({phi})", "Bearing factor for cohesion"),
            (f"N_gamma = 2 * (N_q - 1) * tan({phi})", "Bearing factor for self-weight"),
            *(tilt if self.tilt else []),
            (f"i_q = (1 - abs({self.H}) / H_limit)**2", "Inclination factor for overburden"),
            (f"i_c = i_q - (1 - i_q) / (N_c * tan({phi}))", "Inclination factor for cohesion"),
            (f"i_gamma = (1 - abs({self.H}) / H_limit)**3", "Inclination factor for self-weight"),
        ]
        weight = _formula(
            f"""gamma_prime = gamma_b_f
                              + ({self.gamma} - gamma_b_f) * min(max(d_w - {self.D}, 0) / {self.B}, 1)""",
            under,
            source=_WATER_TABLE,
        )
        capacity = _formula(
            f"""q_ult = {c} * N_c{b_c} * i_c + q_prime * N_q{b_q} * i_q
                        + gamma_prime * B_prime * N_gamma{b_q} * i_gamma / 2""",
            "Ultimate bearing pressure",
            unit="kPa",
            source=_DRAINED,
        )
        too_inclined = "the load is too steeply inclined"
        return self._pressing(
            self._within_base(
                self.e,
                "B_prime",
                _DRAINED,
                _formula(
                    f"H_limit = {self.V} + B_prime * {c} / tan({phi})",
                    "Horizontal load that leaves no capacity",
                    source=_DRAINED,
                ),
                self._provided(
                    f"abs({self.H}) < H_limit",
                    too_inclined,
                    [_formula(*factor, unit="", source=_DRAINED) for factor in factors],
                    self._by_water([weight], [_formula(f"gamma_prime = {self.gamma}", under)]),
                    capacity,
                    self._provided(
                        "q_ult > 0", too_inclined, self._resistance("", "B_prime", self.V, _DRAINED)
                    ),
                ),
            )
        )

    def _resistance(self, suffix: str, width: str, load: str, source: Source) -> Steps:
        R = self.R + suffix
        return [
            _formula(f"{R} = q_ult{suffix} * {width}", "Bearing resistance", unit="kN/m", source=source),
            _formula(f"FS_bearing{suffix} = {R} / {load}", "Factor of safety in bearing", source=STATICS),
        ]

    def _undrained(self, result: Step) -> Steps:
        """Water pressure all round cannot change a clay's collapse load, so the load is the net one.

        In total stress the resultant could leave the base, and hang on suction under the lifted edge.
        """
        tilt = _formula(
            f"b_u = 1 - 2 * {self.tilt or 0} / '1 rad' / (pi + 2)",
            "Factor for the tilt of the base",
            source=_UNDRAINED,
        )
        return self._pressing(
            Unprinted(self._totals()),
            [] if self.survives else [Require(f"abs(e_total) < {self.B} / 2", _OUTSIDE)],
            # With water on the base the footing may still balance, but the ground then carries nothing.
            replace(self, survives=True)._within_base(
                self.e,
                "B_u",
                _UNDRAINED,
                self._provided(
                    f"abs({self.H}) <= B_u * c_u",
                    "the horizontal load shears the clay under the base",
                    _formula(
                        f"i_u = (1 + sqrt(max(1 - abs({self.H}) / (B_u * c_u), 0))) / 2",
                        "Inclination factor",
                        source=_UNDRAINED,
                    ),
                    [tilt] if self.tilt else [],
                    result,
                ),
            ),
        )

    def _totals(self) -> Steps:
        B, V, e = self.B, self.V, self.e
        force, moment = self.uplift or (f"u_f * {B}", "")
        off_centre = f" + ({force}) * {B} / 2 - ({moment})" if moment else ""
        water = "Water pressure beside the base"
        return [
            self._by_water(
                [_formula(f"u_f = {self.gamma_w} * max({self.D} - d_w, 0)", water)],
                [_formula("u_f = 0", water, unit="kPa")],
            ),
            _formula(f"V_total = {V} + {force}", "Total vertical load"),
            _formula(f"e_total = ({V} * {e}{off_centre}) / V_total", "Its eccentricity"),
        ]

    def _undrained_result(self, suffix: str) -> Steps:
        return [
            _formula(
                f"q_ult{suffix} = (pi + 2) * c_u{' * b_u' if self.tilt else ''} * i_u + q_prime",
                "Ultimate bearing pressure",
                unit="kPa",
                source=_UNDRAINED,
            ),
            self._resistance(suffix, "B_u", self.V, _UNDRAINED),
        ]
