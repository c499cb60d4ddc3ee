"""The tension in each layer, the critical wedge, and the length that resists pull-out."""

from collections.abc import Sequence

from seacalc.common.inputs import BOTH_SIGNS
from seacalc.common.sources import DEFINITION, HYDROSTATICS, STATICS
from seacalc.common.water import MOMENT
from seacalc.engine import (
    Briefly,
    Check,
    Each,
    Formula,
    Given,
    Heading,
    If,
    Note,
    Refuse,
    Select,
    Step,
    Steps,
    Warn,
    Worst,
)
from seacalc.reinforced.formulas import reinforcement
from seacalc.reinforced.formulas.barrier_loads import equation, layer_shaking, layer_thrust
from seacalc.reinforced.inputs import LAYERS_OF_REINFORCEMENT, MOST_LAYERS
from seacalc.reinforced.reinforced_earth_wall.external import within_capacity
from seacalc.soil.formulas import earth_pressure as wedge

LAYOUT: Steps = [
    reinforcement.layer_count,
    Refuse(
        f"S_z = {{S_z}} gives {{n}} layers in a height of {{H}}, but at most {MOST_LAYERS} are allowed.",
        when=f"n > {MOST_LAYERS}",
    ),
    Warn(
        "More than half a spacing of fill lies below the last layer, and no layer carries it. Choose "
        "$S_z$ to divide the height, or add a layer at the base.",
        when="H - n * S_z > S_z / 2",
    ),
    If(
        Given("K_aw"),
        [],
        [Formula("K_aw = tan('45 deg' - phi_1 / 2)**2", "Lateral coefficient in the fill", source="Rankine")],
    ),
    Formula("n_w = max(n - floor(d / S_z), 0)", "Layers below the water table", source=STATICS),
    Formula(
        """s_sum = n * q + gamma_1 * S_z * n * (n + 1) / 2
                   - (gamma_1 - gamma_b_1) * n_w * (S_z * (2 * n - n_w + 1) / 2 - d)""",
        "Sum of the overburden $s_i$ over the layers",
        source=STATICS,
    ),
    Formula(
        "a_1 = q * H + (gamma_sat_1 * H_w**2 + gamma_1 * (H**2 - H_w**2)) / 2",
        "Weight and surcharge of a wedge at 45 deg",
        source=equation(49),
    ),
]

_WEDGE: Steps = [
    wedge.seismic_angle,
    reinforcement.wedge_angle.using(phi="phi_1"),
    reinforcement.wedge_coefficient.using(phi="phi_1"),
    Formula("T_r = K * a_1", "Total force that holds the wedge", source=equation("50, 51", corrected=True)),
]
_mean_tension = Formula("T_mean = T_r / n", "Its mean over the layers", source=equation(52))

_OVERBURDEN: Steps = [
    reinforcement.layer_depth,
    Formula("d_i = min(z_i, d)", "Dry soil above it", source=STATICS),
    Formula("w_i = z_i - d_i", "Wet soil above it", source=STATICS),
    Formula(
        "s_i = q + gamma_1 * d_i + gamma_b_1 * w_i",
        "Effective overburden",
        source=equation(43, corrected=True),
    ),
    layer_thrust,
]
_from_pressure = Formula("T_sigma = K_aw * sigma_i * S_z", "Tension from that pressure", source=equation(39))
_TENSION: Steps = [
    _from_pressure,
    Formula("T_w = T_r * s_i / s_sum", "The layer's share of the wedge's force", source=STATICS),
    Formula("T_i = max(T_sigma, T_w)", "Tension in the layer", source=DEFINITION),
    Formula("T_p = max(T_i, T_mean)", "Force to anchor, at least the mean", source=equation(52)),
]
_PRESSURE = "Greatest vertical pressure on the layer"


def _layers(tension: Steps, columns: Sequence[str], grip: str, factor: str) -> Step:
    return Each(
        LAYERS_OF_REINFORCEMENT,
        [
            Briefly(_OVERBURDEN),
            Briefly(tension, reinforcement.length_in_wedge),
            Formula(
                "L_e = FS_required * T_p / (2 * C_i * sigma_grip * tan(phi_1))",
                "Anchorage beyond the wedge",
                source=equation("52, 53", corrected=True),
            ).using(FS_required=factor, sigma_grip=grip),
            Briefly(reinforcement.layer_length),
        ],
        columns=["z_i", "sigma_i", "T_sigma", *columns, "T_i", "L_w", "L_e", "L_i"],
        greatest={"T_max": "T_i", "L_required": "L_i"},
    )


def _checks(*, static: bool) -> Steps:
    return [
        within_capacity("T_max", "T_allow", "Rupture", static=static),
        Check("L_required <= L", "Pull-out"),
    ]


def _weight_factors(greatest: str, least: str) -> Step:
    return Briefly(
        Formula(f"v_max = {greatest}", "Factor on the weight that loads a layer", source=DEFINITION),
        Formula(f"v_min = {least}", "Factor on the weight that grips it", source=DEFINITION),
    )


STATIC: Steps = [
    Heading("The critical wedge", 2),
    Briefly(_WEDGE, _mean_tension),
    _layers(
        [
            Formula("sigma_i = s_i + 6 * M_T_i / L**2", _PRESSURE, source=equation("41, 43", corrected=True)),
            _TENSION,
        ],
        ["T_w"],
        "(s_i - q)",
        "FS_required_pullout_static",
    ),
    _checks(static=True),
]

SEISMIC: Steps = [
    Heading("The critical wedge", 2),
    Briefly(Worst(BOTH_SIGNS, _WEDGE, greatest=["T_r", "theta_cr"])),
    Heading("Loads on the layers", 2),
    Select(
        "reverse_k_v",
        {
            True: [
                Note("The layers take the envelope of both signs: the greater force and the flatter plane."),
                _weight_factors("1 + abs(k_v)", "1 - abs(k_v)"),
            ],
            False: _weight_factors("1 - k_v", "v_max"),
        },
    ),
    _mean_tension,
    _layers(
        [
            Briefly(layer_shaking),
            Formula(
                "sigma_i = v_max * s_i + 6 * M_o_i / L**2",
                _PRESSURE,
                source=equation("45, 47", corrected=True),
            ),
            _TENSION,
        ],
        ["T_w"],
        "v_min * (s_i - q)",
        "FS_required_pullout",
    ),
    _checks(static=False),
]

DRAWDOWN: Steps = [
    Heading("The layers, under the water left in the fill", 2),
    Formula("theta_cr = '45 deg' - phi_1 / 2", "Critical plane, from the vertical", source=equation(50)),
    _layers(
        [
            Formula("f_i = max(h_low - (H - z_i), 0)", "Sea above it", source=STATICS),
            Formula(
                "M_w_i = gamma_w * (w_i**3 - f_i**3) / 6",
                "Moment of the net water pressure",
                unit=MOMENT,
                source=HYDROSTATICS,
            ),
            Formula("sigma_i = s_i + 6 * (M_T_i + M_w_i) / L**2", _PRESSURE, source=STATICS),
            _from_pressure,
            Formula("T_u = gamma_w * (w_i - f_i) * S_z", "Tension from the water", source=HYDROSTATICS),
            Formula("T_i = T_sigma + T_u", "Tension in the layer", source=STATICS),
            Formula("T_p = T_i", "Force to anchor", source=STATICS),
        ],
        ["T_u"],
        "(s_i - q)",
        "FS_required_pullout",
    ),
    _checks(static=False),
]
