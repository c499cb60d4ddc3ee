"""A wall's base on its ground, under the forces of thin strips. It shares no code with seacalc."""

import math

import numpy as np

from tests.walls.section_by_strips import BASES, FACTORS, Part, wedge

_ON_CLAY = {"EQU": 1.4, "DA1-2": 1.4, "DA3": 1.4, "EN1998": 1.4}
_ON_BEARING = {"DA2": 1.4, "strength": 1 / 0.55, "extreme": 1 / 0.8}
_ON_LOADS = ["wall_min", "wall_max", "soil_min", "soil_max", "thrust", "water", "live", "load"]
_DRY, _BUOYANT = 18, 8


def _passive(w, phi, c, k_v):
    depth = (np.arange(2000) + 0.5) * w["D_f"] / 2000
    dry = np.minimum(depth, max(w["D_f"] - w["h_sea"], 0))
    s = (_DRY * dry + _BUOYANT * (depth - dry)).mean()
    m = (_DRY * dry + (_DRY if w["pore_water"] == "free" else _BUOYANT + 10) * (depth - dry)).mean()
    if not s or (psi := math.atan(w["k_h"] * m / ((1 - k_v) * s))) >= phi:
        return 0
    K, relief = wedge(phi, 0, 0, psi, True)
    return w["passive_share"] * (K * (1 - k_v) * s + relief * c) * w["D_f"]


def _resistances(w, b, strengths, load, water_depth):
    """Drained and undrained, by Annex D."""
    (phi, c, c_u), (V, H, e), D = strengths, load, w["D_f"]
    if V <= 0 or (B := b - 2 * abs(e)) <= 0:
        return 0, 0
    H *= w.get("load_inclination", True)
    q = _BUOYANT * D + (_DRY - _BUOYANT) * np.clip(water_depth, 0, D)
    gamma = _BUOYANT + (_DRY - _BUOYANT) * np.clip((water_depth - D) / b, 0, 1)
    tan = math.tan(phi)
    N_q = math.exp(math.pi * tan) * (1 + math.sin(phi)) / (1 - math.sin(phi))
    x = max(1 - H / (V + B * c / tan), 0)
    drained = c / tan * (N_q * x**2 - 1) + q * N_q * x**2 + gamma * B * (N_q - 1) * tan * x**3
    undrained = B * c_u >= H and (math.pi + 2) * c_u * (1 + math.sqrt(1 - H / (B * c_u))) / 2 + q
    return max(drained, 0) * B, undrained * B


def results(wall, corners, b, suffix):
    """The least of each factor, and the greatest eccentricity and pressures."""
    is_starred, landward = wall["basis"] == "en_da2_star" and suffix == "_static", suffix == "_tsunami"
    static, seismic = BASES[wall["basis"].removesuffix("_star")]
    w, found = wall | dict(D_f=max(wall["D_f"] - wall["d_scour"], 0)), {}
    w |= dict(k_h=0, k_v=0, r_u=0) if suffix == "_static" else {}
    w |= dict(h_sea=w["h_low"], h_land=w["h_high"]) if suffix == "_drawdown" else {}
    sea = w["h_land" if landward else "h_sea"]
    is_dry = not (w["h_sea"] or w["h_land"] or landward)
    water_depth = w["D_f"] + (w.get("z_w_f", 0) if is_dry else -sea)

    def keep(name, value, worse=min):
        found[name + suffix] = worse(found.get(name + suffix, value), value)

    def ratio(resisting, driving):
        return 999 if driving <= 0 else min(resisting / driving, 999)

    def eccentricity(N, M_r, M_o):
        return b / 2 - (M_r - max(M_o, 0)) / N if N > 0 else math.inf

    for name in {*static} - {"EQU"} if suffix == "_static" else [seismic]:
        f = FACTORS[name]
        phi, c = math.atan(math.tan(math.radians(w["phi_f"])) / f["phi"]), w["c_f"] / f["c"]
        c_u, mu = w["c_u"] / _ON_CLAY.get(name, 1), math.tan(math.radians(w["phi_b"])) / f["phi"]
        part = Part(w, corners, 0, 0, b)
        trials = [*part.trials(f, landward)]
        twins = part.trials(f | dict.fromkeys(_ON_LOADS, 1), landward) if is_starred else trials
        for (N, F_d, M_r, M_o, P, M_p, k_v), (N_k, F_k, M_r_k, M_o_k, *_) in zip(trials, twins, strict=True):
            if landward:
                friction = mu * max(N, 0) / f["sliding"]
                used = max((F_d - friction) / P, (max(M_o, 0) - M_r + max(N, 0) * b / 6) / M_p, 0)
                share = min(max(F_d / (friction + P), used), 1)
                e = e_k = eccentricity(N, M_r + share * M_p, M_o)
                shear = abs(max(F_d, 0) - share * P)
            else:
                P, shear = _passive(w, phi, c, k_v) / f["passive"], max(F_k, 0)
                e, e_k = eccentricity(N, M_r, M_o), eccentricity(N_k, M_r_k, M_o_k)
            contact, stands = min(b, max(3 * (b / 2 - abs(e)), 0)), landward or N > 0
            keep("FS_sliding_undrained", stands * ratio(c_u * contact / f["sliding"] + P, F_d))
            R = _resistances(w, b, (phi, c, c_u), (N_k, shear, e_k), water_depth)
            for each, resistance in zip(("FS_bearing", "FS_bearing_undrained"), R, strict=True):
                keep(each, resistance / (_ON_BEARING.get(name, 1) * N) if N > 0 else 0)
            if not landward:
                grip = mu * N + w["c_b"] / f["c"] * contact
                keep("FS_sliding", stands * ratio(grip / f["sliding"] + P, F_d))
                limit = b / 6 if name == "static" else b / 3
                keep("util_eccentricity", min(abs(e_k) / limit, 999), max)
                keep("q_eff", N_k / (b - 2 * abs(e_k)) if abs(e_k) < b / 2 else math.inf, max)
    return found
