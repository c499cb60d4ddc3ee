"""Static passive resistance of level, cohesionless fill on a rough vertical wall, by the friction circle.

The origin is at the top of the wall, with x into the fill and z downward. A trial surface is an arc
from the foot of the wall to (`x_d`, `z_d`), where it turns into a Rankine plane. The soil's reaction
on the arc touches a circle of radius `R_c` sin(phi) about the arc's centre, which fixes the thrust.
"""

from seacalc.common.water import MOMENT
from seacalc.engine import Assume, Briefly, Formula, If, Refuse, Search, Source, Steps, Warn, renamed

FRICTION_CIRCLE = Source(
    "Friction circle",
    "The friction circle construction, derived for seacalc from the equilibrium of the soil above the "
    "arc, and tested against a numerical integration and the tables of Kerisel and Absi, which are "
    "known at second hand.",
)


def _line(equation: str, description: str, unit: str | None = None, *, limit: str = "") -> Formula:
    limits = {limit: "this arc gives no thrust"} if limit else None
    return Formula(equation, description, unit=unit, source=FRICTION_CIRCLE, requires=limits)


def passive_resistance(
    *,
    H: str = "H",
    phi: str = "phi",
    delta: str = "delta",
    gamma: str = "gamma",
    wet: tuple[str, str] | None = None,
) -> Steps:
    """Search for the least thrust `P_p`, which acts at `delta` to the normal and `z_p` below the top.

    The arguments are the calc's own symbols. `wet` names the depth of the water table, which is at
    most `H`, and the buoyant unit weight below it.
    """
    dry_height = _line("z_p = 2 * H / 3", "Depth at which the thrust acts")
    trial = [
        _arc(),
        _wet_loads() if wet else _dry_loads(),
        _equilibrium(),
    ]
    opening: Steps = [
        Refuse(
            "$delta$ = {delta} is not allowed: the friction circle needs wall friction of at least 0.",
            when="delta < 0",
        ),
        Warn(
            "The friction circle has been compared with published tables only for $phi$ of 20 to 40 deg.",
            when="phi < '20 deg' or phi > '40 deg'",
        ),
        Assume("Full passive resistance needs a movement of several per cent of the wall's height."),
        _line("alpha_R = '45 deg' - phi / 2", "Slope of the Rankine slip plane"),
        _line("K_R = tan('45 deg' + phi / 2)**2", "Rankine's passive coefficient"),
        _line("x_R = H / (2 * tan(alpha_R))", "Reach at which the arc would be straight"),
        _wet_height() if wet else dry_height,
    ]
    names = {"H": H, "phi": phi, "delta": delta, "gamma": gamma} | dict(
        zip(("d", "gamma_b"), wet or (), strict=False)
    )
    return [
        Briefly(renamed(opening, **names)),
        Search(
            "x_d",
            "Reach of the arc that resists least, searched between 1.001 and 2.5 times $x_R$",
            between=("1.001 * x_R", "2.5 * x_R"),
            unit="m",
            steps=[Briefly(renamed(trial, **names))],
            least="P_p",
            source=FRICTION_CIRCLE,
            fails="no arc can be pushed out with this much friction",
        ),
    ]


def _arc() -> Steps:
    return [
        _line("z_d = x_d * tan(alpha_R)", "Depth of the arc's far end"),
        _line("l_c = sqrt(x_d**2 + (H - z_d)**2)", "Its chord"),
        _line("omega_c = alpha_R - atan((H - z_d) / x_d)", "Half the angle that it subtends", "rad"),
        _line("R_c = l_c / (2 * sin(omega_c))", "Its radius"),
        _line("x_o = x_d - R_c * sin(alpha_R)", "Its centre, from the wall"),
        _line("z_o = z_d - R_c * cos(alpha_R)", "Its centre, below the top"),
        _area("c", "the soil above the arc", "x_d", "H", "z_d", "H - z_d"),
    ]


def _area(mark: str, what: str, width: str, near: str, far: str, rise: str) -> Steps:
    """A trapezium with sides `near` and `far`, and the circular segment under its sloping edge."""
    steps = [
        _line("A_seg = R_c**2 * (omega / '1 rad' - sin(2 * omega) / 2)", "Area under the chord", "m2"),
        _line("A = x * (near + far) / 2 + A_seg", f"Area of {what}", "m2"),
        _line(
            "S = x**2 * (near + 2 * far) / 6 + A_seg * x_o + l**2 * rise / 12",
            "Its first moment about the wall",
            "m3",
        ),
    ]
    own = {name: f"{name}_{mark}" for name in ("A_seg", "omega", "A", "S", "l")}
    return renamed(steps, **own, x=width, near=near, far=far, rise=rise)


_WEIGHT, _CENTROID = "Effective weight of the soil above the arc", "Its centroid, from the wall"
_RANKINE, _ITS_DEPTH = "Rankine thrust on the far end of that soil", "Depth at which it acts"


def _dry_loads() -> Steps:
    return [
        _line("W_s = gamma * A_c", _WEIGHT, "kN/m"),
        _line("x_s = S_c / A_c", _CENTROID),
        _line("E_R = K_R * gamma * z_d**2 / 2", _RANKINE),
        _line("z_E = 2 * z_d / 3", _ITS_DEPTH),
    ]


def _wet_height() -> Steps:
    return [
        _line("Delta_gamma = gamma - gamma_b", "Unit weight lost below the water table"),
        _line(
            """z_p = (2 * gamma * H**3 - Delta_gamma * (H - d)**2 * (2 * H + d))
                      / (3 * (gamma * H**2 - Delta_gamma * (H - d)**2))""",
            "Depth at which the thrust acts",
        ),
    ]


def _wet_loads() -> Steps:
    """The loads of dry soil, less what the water takes off the part below the water table."""
    reach = "Reach of the arc under water"
    return [
        If(
            "z_d >= d",
            [_line("x_u = x_d", reach)],
            [_line("x_u = x_o + sqrt(R_c**2 - (d - z_o)**2)", reach)],
            says=("The whole arc is under water", "The arc rises out of the water"),
        ),
        _line("h_u = max(z_d - d, 0)", "Depth of water at its far end"),
        _line("l_u = sqrt(x_u**2 + (H - d - h_u)**2)", "Its chord"),
        _line("omega_u = asin(l_u / (2 * R_c))", "Half the angle that it subtends", "rad"),
        _area("u", "the soil under water", "x_u", "H - d", "h_u", "H - d - h_u"),
        _line("W_s = gamma * A_c - Delta_gamma * A_u", _WEIGHT, "kN/m"),
        _line("x_s = (gamma * S_c - Delta_gamma * S_u) / W_s", _CENTROID),
        _line("E_R = K_R * (gamma * z_d**2 - Delta_gamma * h_u**2) / 2", _RANKINE),
        _line(
            "z_E = K_R * (2 * gamma * z_d**3 - Delta_gamma * h_u**2 * (3 * z_d - h_u)) / (6 * E_R)",
            _ITS_DEPTH,
        ),
    ]


def _equilibrium() -> Steps:
    """Moments about the centre, squared to remove the reaction's size, are a quadratic in `P_p`."""
    return [
        _line("r_f = R_c * sin(phi)", "Radius of the friction circle"),
        _line(
            "l_p = (z_p - z_o) * cos(delta) + x_o * sin(delta)",
            "Lever arm of the thrust about the centre",
            limit="l_p > r_f",
        ),
        _line("M_c = W_s * (x_s - x_o) + E_R * (z_E - z_o)", "Moment of $W_s$ and $E_R$ about it", MOMENT),
        _line("a_p = (l_p / r_f)**2 - 1", "First coefficient of the quadratic for moment equilibrium"),
        _line("b_p = l_p * M_c / r_f**2 + W_s * sin(delta) - E_R * cos(delta)", "The second", "kN/m"),
        _line("c_p = (M_c / r_f)**2 - W_s**2 - E_R**2", "The third", "kN2/m2"),
        _line("P_p = (b_p + sqrt(b_p**2 - a_p * c_p)) / a_p", "Passive resistance", "kN/m"),
        _line(
            "R_s = sqrt((P_p * cos(delta) - E_R)**2 + (P_p * sin(delta) + W_s)**2)",
            "Reaction on the arc",
            "kN/m",
        ),
        _line(
            "r_s = (P_p * l_p - M_c) / R_s",
            "Its lever arm, which equals $r_f$ as it must",
            limit="r_s > 0",
        ),
    ]
