"""A retaining wall by thin strips and trial wedges. It shares no code with seacalc, and works in kN and m."""

import itertools
import math
from functools import cache

import numpy as np

STRIPS = 6000
NAMES = ["wall_min", "wall_max", "soil_min", "soil_max", "thrust", "water", "live", "load"]
NAMES += ["phi", "c", "sliding", "passive"]
FACTORS = {
    name: dict(zip(NAMES, row, strict=True))
    for name, row in {
        "static": (1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1),
        "seismic": (1, 1, 1, 1, 1, 1, 0.5, 0.5, 1, 1, 1, 1),
        "EQU": (0.9, 1.1, 0.9, 1.1, 1.1, 1.1, 1.5, 1.5, 1.25, 1.25, 1, 1),
        "DA1-1": (1, 1.35, 1, 1.35, 1.35, 1.35, 1.5, 1.5, 1, 1, 1, 1),
        "DA1-2": (1, 1, 1, 1, 1, 1, 1.3, 1.3, 1.25, 1.25, 1, 1),
        "DA2": (1, 1.35, 1, 1.35, 1.35, 1.35, 1.5, 1.5, 1, 1, 1.1, 1.4),
        "DA3": (1, 1.35, 1, 1, 1, 1, 1.3, 1.5, 1.25, 1.25, 1, 1),
        "EN1998": (1, 1, 1, 1, 1, 1, 0.5, 0.5, 1.25, 1.25, 1, 1),
        "strength": (0.9, 1.25, 1, 1.35, 1.5, 1, 1.75, 1.75, 1, 1, 1, 2),
        "extreme": (1, 1, 1, 1, 1, 1, 0.5, 0.5, 1, 1, 1, 1),
    }.items()
}
BASES = {
    "global": (["static"], "seismic"),
    "en_da1": (["EQU", "DA1-1", "DA1-2"], "EN1998"),
    "en_da2": (["EQU", "DA2"], "EN1998"),
    "en_da3": (["EQU", "DA3"], "EN1998"),
    "aashto": (["strength"], "extreme"),
}


@cache
def wedge(phi, delta, beta, psi, passive=False):
    """The worst plane wedge's coefficient, and the least that a unit of cohesion takes off any wedge's."""
    way = -1 if passive else 1
    plane = np.linspace(beta, math.pi / 2, 4001)[1:-1]
    lean = np.cos(plane - way * phi - delta)
    force = (np.sin(plane - way * phi) + way * math.tan(psi) * np.cos(plane - way * phi)) / lean
    force /= np.tan(plane) - math.tan(beta)
    relief = math.cos(phi) / (np.cos(plane) * (np.tan(plane) - math.tan(beta)) * lean)
    return (force[lean > 0].min() if passive else force[lean > 0].max()), relief[lean > 0].min()


def faces(corners, levels):
    """Where each level enters and leaves a polygon."""
    cuts = [
        np.where((y_0 < levels) != (y_1 < levels), x_0 + (x_1 - x_0) * (levels - y_0) / (y_1 - y_0), np.nan)
        for (x_0, y_0), (x_1, y_1) in zip(corners, [*corners[1:], corners[0]], strict=True)
        if y_0 != y_1
    ]
    return np.fmin.reduce(cuts), np.fmax.reduce(cuts)


class Part:
    """All that stands above a level, on a base from `toe` to `heel`."""

    def __init__(self, wall, corners, level, toe, heel):
        self.wall, self.level, self.toe, self.b = wall, level, toe, heel - toe
        H = max(y for _, y in corners)
        crest = [x for x, y in corners if y == H]
        self.x_front, self.x_c = min(crest), max(crest)
        # Strips end at each corner, layer and water level, so that no jump falls inside one.
        feet = H - np.cumsum([each.get("d", H) for each in wall["profile"]])
        marks = [y for _, y in corners] + [*feet, *(wall[n] for n in ("h_sea", "h_land", "D_f"))]
        marks += [
            H - wall.get("t_cap", 0),
            *(y + 1e-8 for _, y in corners),
        ]  # A ledge takes a sliver's pressure.
        edges = np.unique(np.clip([*np.linspace(level, H, STRIPS), *marks], level, H).round(9))
        self.y, self.dy = (edges[1:] + edges[:-1]) / 2, np.diff(edges)
        self.front, self.rear = faces(corners, self.y)
        self.back = np.maximum.accumulate(np.maximum(self.rear, heel))
        self.x_m = max(heel, *(x for x, y in corners if y > level))
        self.H, self.H_v = H, H + (self.x_m - self.x_c) * math.tan(math.radians(wall["beta"]))
        self.layer = np.minimum((feet[:, None] > self.y).sum(axis=0), len(feet) - 1)

    def soil(self, name, layer):
        return np.array([each[name] for each in self.wall["profile"]])[layer]

    def diagram(self, f, q, k_h, k_v, passive=False):
        """From the base up: levels, heights, stresses, pressures and their slopes."""
        w, above = self.wall, 0 if passive else 200
        slope = np.linspace(self.H, self.H_v, above + 1)
        y, dy = np.r_[self.y, (slope[1:] + slope[:-1]) / 2], np.r_[self.dy, np.diff(slope)]
        layer, wet = np.r_[self.layer, np.zeros(above, int)], y < w["h_land"]
        dry, saturated = self.soil("gamma_d", layer), self.soil("gamma_sat", layer)

        def column(gamma):
            return q + np.cumsum((gamma * dy)[::-1])[::-1] - gamma * dy / 2

        s = column(np.where(wet, saturated - 10, dry))
        m = column(np.where(wet & (w["pore_water"] == "restrained"), saturated, dry))
        effective, p, delta = s * (1 - w["r_u"] * wet), np.zeros_like(y), np.zeros_like(y)
        for at in np.unique(layer):
            own, soil = layer == at, w["profile"][at]
            psi = math.atan(k_h * (m * dy)[own].sum() / ((1 - k_v) * (effective * dy)[own].sum()))
            phi, beta = math.atan(math.tan(math.radians(soil["phi"])) / f["phi"]), math.radians(w["beta"])
            tilt = math.atan(math.tan(math.radians(soil["delta"])) / f["phi"]) if "delta" in soil else beta
            K, relief = wedge(phi, 0, 0, psi, True) if passive else wedge(phi, tilt, beta, psi)
            p[own] = K * (1 - k_v) * effective[own] + (1 if passive else -1) * relief * soil["c"] / f["c"]
            delta[own] = tilt
        return y, dy, s, p, delta

    def water(self, f_water, s, h_t):
        """Net force seaward and its moment; the force downward, less uplift, and its moment."""
        w, y = self.wall, self.y
        sea = 10 * np.maximum(w["h_sea"] - y, 0)
        sea += np.maximum(30 * h_t - 10 * np.maximum(y - w["h_sea"], 0), 0)
        pore = (y < w["h_land"]) * (10 * (w["h_land"] - y) + w["r_u"] * s[: len(y)])
        pore += (f_water - 1) * np.maximum(pore - sea, 0)
        net, down, moment = (pore - sea) * self.dy, 0, 0
        for pressure, x in (
            (sea, np.r_[0, self.front - self.toe]),
            (-pore, np.r_[self.b, self.back - self.toe]),
        ):
            down, moment = down + pressure @ np.diff(x), moment + pressure @ np.diff(x**2) / 2
        down -= self.b * (sea[0] + pore[0]) / 2
        return net.sum(), net @ (y - self.level), down, moment - self.b**2 * (sea[0] + 2 * pore[0]) / 6

    def weights(self, landward):
        """For the wall, and for the soil: the weight and its two moments."""
        w, y, tan = self.wall, self.y, math.tan(math.radians(self.wall["beta"]))

        def between(left, right, gamma):
            G = (right - left) * gamma * self.dy
            return np.array([G.sum(), G @ ((left + right) / 2 - self.toe), G @ (y - self.level)])

        gamma = np.where(
            y < w["h_land"], self.soil("gamma_sat", self.layer), self.soil("gamma_d", self.layer)
        )
        wall, soil = between(self.front, self.rear, 25), between(self.rear, self.back, gamma)
        if "t_wall" in w:
            inside = (y > w["t_base"]) & (y < self.H - w["t_cap"])
            cell = between(self.front + w["t_wall"], self.rear - w["t_wall"], inside)
            wall, soil = wall - 25 * cell, soil + 20 * cell
        run = self.x_m - self.x_c
        soil += self.at(
            w["profile"][0]["gamma_d"] * run**2 * tan / 2, self.x_m - run / 3, self.H + run * tan / 3
        )
        if not landward:
            soil += self.at(w["q"] * run, self.x_c + run / 2, self.H_v)
            gamma = (y < w["D_f"]) * (self.level == 0) * np.where(y < w["h_sea"], 8, 18)
            soil += between(0, np.maximum(self.front, 0), gamma)
        return wall, soil

    def at(self, G, x, y):
        return G * np.array([1, x - self.toe, y - self.level])

    def trials(self, f, landward):
        """Each trial's N, F_d, M_r and M_o, the fill's resistance with its moment, and k_v."""
        w, (wall, soil) = self.wall, self.weights(landward)
        heads = [(w["h_sea"], w["k_h"]), (w["h_land"], w["k_h"] * (w["pore_water"] == "free"))]
        shaken = [
            (7 / 12 * k * 10 * h**0.5 * max(h - self.level, 0) ** 1.5, 0.4 * (h - self.level))
            for h, k in heads
        ]
        for live, k_v in itertools.product([0] if landward else [0, f["live"]], {w["k_v"], -w["k_v"]}):
            q = 0 if landward else w["q"] + live * w["q_live"] / f["thrust"]
            y, dy, s, p, delta = self.diagram(f, q, w["k_h"], k_v, landward)
            F, M_o, V, M_r = self.water(1 if landward else f["water"], s, w["h_t"] * landward)
            if not landward:
                F, M_o, V, M_r = np.add((F, M_o, V, M_r), self.thrust(f, q, y, dy, p, delta))
            for end, on_top, mix in itertools.product(
                ("min", "max"), {0, live}, itertools.product((0, 1), repeat=len(w["loads"]))
            ):
                G = f["wall_" + end] * wall + f["soil_" + end] * soil
                run = self.x_m - self.x_front
                G = G + self.at(on_top * w["q_live"] * run, self.x_front + run / 2, self.H_v)
                up, push = np.zeros(3), np.zeros(3)
                for on, load in zip(mix, w["loads"], strict=True):
                    factor = (
                        f[("wall_min", "wall_max")[on]] if load["kind"] == "permanent" else on * f["load"]
                    )
                    factor *= load["y"] > self.level
                    push += self.at(factor * load["F_h"], 0, load["y"])
                    down = self.at(factor * load["F_v"] * (load["x"] <= self.x_m), load["x"], load["y"])
                    G, up = (G + down, up) if load["F_v"] > 0 else (G, up + down)
                N, M = (1 - k_v) * G[0] + V + up[0], (1 - k_v) * G[1] + M_r + up[1]
                way = -1 if landward else 1
                F_d = way * (F + push[0]) + w["k_h"] * G[0] + sum(P for P, _ in shaken)
                M_d = way * (M_o + push[2]) + w["k_h"] * G[2] + sum(P * arm for P, arm in shaken)
                P, M_p = (p @ dy, p @ (dy * (y - self.level))) if landward else (0, 0)
                M_v = N * self.b - M if landward else M
                yield N, F_d, M_v, M_d, P / f["passive"], M_p / f["passive"], k_v

    def thrust(self, f, q, y, dy, p, delta):
        push = f["thrust"] * np.maximum(p, 0) * dy
        P_h, P_v = push @ np.cos(delta), push @ np.sin(delta)
        rest = f["thrust"] * np.maximum(self.diagram(f, q, 0, 0)[3], 0) * dy * np.cos(delta)
        y_0 = rest @ (y - self.level) / rest.sum() if rest.any() else 0
        M_h = min(rest.sum(), P_h) * y_0 + max(P_h - rest.sum(), 0) * (self.H_v - self.level) / 2
        tops = np.minimum.accumulate(np.where(p > 0, y - dy / 2, self.H_v)[::-1])[::-1]
        crack = (p < 0) * f["water"] * 10 * np.maximum(tops - np.maximum(y, self.wall["h_land"]), 0) * dy
        return P_h + crack.sum(), M_h + crack @ (y - self.level), P_v, P_v * self.b


def _factor(resisting, driving):
    return 999 if driving <= 0 else min(max(resisting, 0) / driving, 999)


def results(wall, corners, joints, suffix):
    """`joints` lists the level, toe and heel of the base, and then of each joint or of the stem."""
    static, seismic = BASES[wall["basis"]]
    landward, found = suffix == "_tsunami", {}
    if suffix == "_static":
        wall = wall | dict(k_h=0, k_v=0, r_u=0)
    if suffix == "_drawdown":
        wall = wall | dict(h_sea=wall["h_low"], h_land=wall["h_high"])

    def keep(name, value, worse=min):
        found[name + suffix] = worse(found.get(name + suffix, value), value)

    for (level, toe, heel), name in itertools.product(joints, static if suffix == "_static" else [seismic]):
        f = FACTORS[name] | {k[2:]: v for row in wall.get("factors", ()) if row["combination"] == name
                             for k, v in row.items()}  # fmt: skip
        part, where = Part(wall, corners, level, toe, heel), "_joint" * (level > 0)
        mu = (0.5 if level else math.tan(math.radians(wall["phi_b"]))) / f["phi"] / f["sliding"]
        for N, F_d, M_v, M_o, P, M_p, _ in part.trials(f, landward):
            if level and wall["shape"] == "cantilever":
                if name != "EQU" and not landward:
                    keep("V_stem", F_d, max), keep("M_stem", M_o, max)
                continue
            stands = landward or N > 0
            if name == "EQU" or "EQU" not in static or suffix != "_static":
                keep("FS_overturning" + where, stands * _factor(M_v + M_p, M_o))
            if name == "EQU":
                continue
            keep("FS_sliding" + where, stands * _factor(mu * max(N, 0) + P, F_d))
            if landward and not level:
                tilt = max(M_o, 0) - M_v + max(N, 0) * part.b / 6
                keep("passive_used", max((F_d - mu * max(N, 0)) / P, tilt / M_p, 0), max)
            elif not landward:
                ratio = 1 / 6 if name == "static" else 1 / 3
                e = abs(part.b / 2 - (M_v - max(M_o, 0)) / N) if N > 0 else math.inf
                keep("util_eccentricity" + where, min(e / (ratio * part.b), 999), max)
    return found
