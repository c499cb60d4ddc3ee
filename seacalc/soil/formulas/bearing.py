"""Bearing resistance of a strip under an eccentric, inclined load, by EN 1997-1 Annex D.

A strip has no shape factors, and its inclination exponent is 2. The steps read `c_u` for an
undrained soil and `d_w` for the depth of the water table below the ground, each where it has a value.
"""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from seacalc.common.sources import DEFINITION, GEOMETRY, HYDROSTATICS, STATICS
from seacalc.engine import (
    Assume,
    Check,
    Formula,
    Given,
    Heading,
    If,
    Refuse,
    Require,
    Source,
    Step,
    Steps,
    Unprinted,
    renamed,
)

EN_1997 = Source(
    "EN 1997-1",
    "EN 1997-1:2004, Eurocode 7: Geotechnical design, Annex D. Known at second hand, and tested "
    "against a worked example of the Joint Research Centre's report EUR 26227.",
)
_UNDRAINED, _DRAINED = EN_1997.at("D.3"), EN_1997.at("D.4")
_WATER_TABLE = Source("Customary", checked=False)
_OUTSIDE = "the resultant is outside the base"
_BESIDE, _UNDER = "Effective stress beside the base", "Effective unit weight under the base"
_NO_CAPACITY, _TOO_INCLINED = "the ground has no capacity for this load", "the load is too steeply inclined"

_WET_OVERBURDEN: Steps = [
    Refuse(
        "$gamma_sat$ = {gamma_sat} is impossible: the ground under the base must be heavier than water.",
        when="gamma_sat <= gamma_w",
    ),
    Formula("gamma_b_f = gamma_sat - gamma_w", "Buoyant unit weight of the ground", source=HYDROSTATICS),
    Formula("D_dry = min(max(d_w, 0), D)", "Ground above both the water and the base", source=GEOMETRY),
    Formula("q_prime = gamma * D_dry + gamma_b_f * (D - D_dry)", _BESIDE, unit="kPa", source=STATICS),
]
_dry_overburden = Formula("q_prime = gamma * D", _BESIDE, unit="kPa", source=STATICS)
_wet_weight = Formula(
    "gamma_prime = gamma_b_f + (gamma - gamma_b_f) * min(max(d_w - D, 0) / B, 1)", _UNDER, source=_WATER_TABLE
)
_dry_weight = Formula("gamma_prime = gamma", _UNDER, source=DEFINITION)


def _factor(equation: str, description: str) -> Formula:
    return Formula(equation, description, unit="", source=_DRAINED)


_BEARING_FACTORS = [
    _factor("N_q = exp(pi * tan(phi)) * tan('45 deg' + phi / 2)**2", "Bearing factor for overburden"),
    _factor("N_c = (N_q - 1) / tan(phi)", "Bearing factor for cohesion"),
    _factor("N_gamma = 2 * (N_q - 1) * tan(phi)", "Bearing factor for self-weight"),
]
_TILT_FACTORS = [
    _factor("b_q = (1 - alpha / '1 rad' * tan(phi))**2", "Factor for the tilt of the base"),
    _factor("b_c = b_q - (1 - b_q) / (N_c * tan(phi))", "The same for cohesion"),
]
_INCLINATION_FACTORS = [
    _factor("i_q = (1 - abs(H) / H_limit)**2", "Inclination factor for overburden"),
    _factor("i_c = i_q - (1 - i_q) / (N_c * tan(phi))", "Inclination factor for cohesion"),
    _factor("i_gamma = (1 - abs(H) / H_limit)**3", "Inclination factor for self-weight"),
]
_ULTIMATE = "Ultimate bearing pressure"
_level_drained = Formula(
    "q_ult = c * N_c * i_c + q_prime * N_q * i_q + gamma_prime * B_prime * N_gamma * i_gamma / 2",
    _ULTIMATE,
    unit="kPa",
    source=_DRAINED,
)
_tilted_drained = Formula(
    """q_ult = c * N_c * b_c * i_c + q_prime * N_q * b_q * i_q
               + gamma_prime * B_prime * N_gamma * b_q * i_gamma / 2""",
    _ULTIMATE,
    unit="kPa",
    source=_DRAINED,
)
_level_undrained = Formula("q_ult = (pi + 2) * c_u * i_u + q_prime", _ULTIMATE, unit="kPa", source=_UNDRAINED)
_tilted_undrained = Formula(
    "q_ult = (pi + 2) * c_u * b_u * i_u + q_prime", _ULTIMATE, unit="kPa", source=_UNDRAINED
)
_undrained_tilt = Formula(
    "b_u = 1 - 2 * alpha / '1 rad' / (pi + 2)", "Factor for the tilt of the base", source=_UNDRAINED
)
_factor_of_safety = Formula("FS_bearing = R / V", "Factor of safety in bearing", source=STATICS)
_check = Check("FS_bearing >= FS_required_bearing", "Bearing", missing=_NO_CAPACITY)
_second_check = Check(
    "FS_bearing_undrained >= FS_required_bearing", "Undrained bearing", missing=_NO_CAPACITY
)
_BESIDE_THE_DRAINED = {name: f"{name}_undrained" for name in ("q_ult", "R", "FS_bearing")}

_WATER, _TOTAL = "Water pressure beside the base", "Total vertical load"
_UNIFORM_UPLIFT = [
    Formula("V_total = V + u_f * B", _TOTAL, source=STATICS),
    Formula("e_total = V * e / V_total", "Its eccentricity", source=STATICS),
]
_UNEVEN_UPLIFT = [
    Formula("V_total = V + U", _TOTAL, source=STATICS),
    Formula("e_total = (V * e + U * B / 2 - M_U) / V_total", "Its eccentricity", source=STATICS),
]


@dataclass(frozen=True)
class Strip:
    """A strip `B` wide and `D` deep under `V` and `H`. `V` is net of uplift, and `e` is its eccentricity.

    Args:
        tilted: its base is tilted by `alpha`.
        uneven_uplift: the water gives `U`, with the moment `M_U` about the edge towards which `e` counts.
        survives: ground that has no capacity fails the check instead of stopping the calc.
        always_wet: `d_w` is sure to have a value.
        factor: what gives `FS_bearing` from the resistance `R`.
    """

    tilted: bool = False
    uneven_uplift: bool = False
    survives: bool = False
    always_wet: bool = False
    factor: Step = _factor_of_safety

    def steps(self) -> Steps:
        """The drained check where there is a friction angle, and the undrained where there is `c_u`.

        Either alone is `FS_bearing`. With both, the undrained results end in `_undrained`.
        """
        alone: Steps = [self._undrained({}), _check]
        second: Steps = [self._undrained(_BESIDE_THE_DRAINED), _second_check]
        return [
            Assume(
                "For bearing, the base is a rough strip on level, uniform ground. The loads are "
                "unfactored, and the ground's own inertia in an earthquake is left out."
            ),
            self._by_water(_WET_OVERBURDEN, _dry_overburden),
            If(Given("phi"), [Heading("Bearing, drained", 2), self._drained(), _check]),
            If(
                Given("c_u"),
                [Heading("Bearing, undrained", 2), If(Given("phi"), second, alone)],
            ),
        ]

    def factors(self) -> Steps:
        """The working of `steps` alone, for a wall that ranks many trials before it checks one."""
        undrained = If(Given("phi"), self._undrained(_BESIDE_THE_DRAINED), self._undrained({}))
        return [
            self._by_water(_WET_OVERBURDEN, _dry_overburden),
            If(Given("phi"), self._drained()),
            If(Given("c_u"), undrained),
        ]

    def _by_water(self, wet: Step | Steps, dry: Step) -> Step | Steps:
        return wet if self.always_wet else If(Given("d_w"), wet, dry)

    def _provided(self, condition: str, otherwise: str, *then: Step | Steps) -> Steps:
        """Past these limits the formulas still give a number, which means nothing."""
        if self.survives:
            return [If(condition, then, says=(None, f"There is no capacity: {otherwise}"))]
        return [Require(condition, otherwise), *then]

    def _pressing(self, *then: Step | Steps) -> Steps:
        return self._provided("V > 0", "the base lifts off the ground", *then)

    def _drained(self) -> Steps:
        resistance = Formula("R = q_ult * B_prime", "Bearing resistance", unit="kN/m", source=_DRAINED)
        capacity: Steps = [
            [_BEARING_FACTORS, _TILT_FACTORS if self.tilted else [], _INCLINATION_FACTORS],
            self._by_water(_wet_weight, _dry_weight),
            _tilted_drained if self.tilted else _level_drained,
            self._provided("q_ult > 0", _TOO_INCLINED, resistance, self.factor),
        ]
        within_the_base: Steps = [
            Formula("B_prime = B - 2 * abs(e)", "Effective width", source=_DRAINED),
            Formula(
                "H_limit = V + B_prime * c / tan(phi)",
                "Horizontal load that leaves no capacity",
                source=_DRAINED,
            ),
            self._provided("abs(H) < H_limit", _TOO_INCLINED, capacity),
        ]
        return self._pressing(self._provided("abs(e) < B / 2", _OUTSIDE, within_the_base))

    def _undrained(self, names: Mapping[str, str]) -> Steps:
        """Water pressure all round cannot change a clay's collapse load, so the load is the net one.

        In total stress the resultant could leave the base, and hang on suction under the lifted edge.
        """
        result: Steps = [
            _tilted_undrained if self.tilted else _level_undrained,
            Formula("R = q_ult * B_u", "Bearing resistance", unit="kN/m", source=_UNDRAINED),
            self.factor,
        ]
        within_the_base: Steps = [
            Formula("B_u = B - 2 * abs(e)", "Effective width", source=_UNDRAINED),
            self._provided(
                "abs(H) <= B_u * c_u",
                "the horizontal load shears the clay under the base",
                Formula(
                    "i_u = (1 + sqrt(max(1 - abs(H) / (B_u * c_u), 0))) / 2",
                    "Inclination factor",
                    source=_UNDRAINED,
                ),
                [_undrained_tilt] if self.tilted else [],
                renamed(result, **names),
            ),
        ]
        water = self._by_water(
            Formula("u_f = gamma_w * max(D - d_w, 0)", _WATER, source=HYDROSTATICS),
            Formula("u_f = 0", _WATER, unit="kPa", source=HYDROSTATICS),
        )
        return self._pressing(
            Unprinted(water, _UNEVEN_UPLIFT if self.uneven_uplift else _UNIFORM_UPLIFT),
            [] if self.survives else [Require("abs(e_total) < B / 2", _OUTSIDE)],
            # With water on the base the footing may still balance, but the ground then carries nothing.
            replace(self, survives=True)._provided("abs(e) < B / 2", _OUTSIDE, within_the_base),
        )
