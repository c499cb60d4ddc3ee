"""The published procedures in plain Python, a row at a time, in kPa and m, apart from the calc."""

from math import exp, log, log10, sin, sqrt

P_A, GAMMA_W = 101.325, 10


def within(low, number, high):
    return min(max(number, low), high)


def stresses(z, d_w, layers):
    """Total and effective. A layer is (d, gamma, gamma_sat), and the last goes on down."""
    total, top, d_w = 0, 0, max(d_w, 0)
    for number, (d, gamma, gamma_sat) in enumerate(layers, start=1):
        base = z if number == len(layers) else min(top + d, z)
        water = within(top, d_w, base)
        total, top = total + gamma * (water - top) + gamma_sat * (base - water), base
    return total, total - GAMMA_W * max(z - d_w, 0)


def _settled(clean, exponent, s_t):
    n = clean(1)
    for _ in range(200):
        n = clean(min(s_t ** -exponent(n), 1.7))
    return n


def _n_60(row):
    rods = row["z"] + 1.5
    return row["N"] * next(
        c for limit, c in ((10, 1), (6, 0.95), (4, 0.85), (3, 0.8), (0, 0.75)) if rods >= limit
    )


def _boring(row, sigma_t, s_t):
    FC = row.get("FC", 0) + 0.01
    n = _settled(
        lambda C_N: C_N * _n_60(row) + exp(1.63 + 9.7 / FC - (15.7 / FC) ** 2),
        lambda n: 0.784 - 0.0768 * sqrt(min(n, 46)),
        s_t,
    )
    power = n / 14.1 + (n / 126) ** 2 - (n / 23.6) ** 3 + (n / 25.4) ** 4
    return n, power, 1.09 + (n / 31.5) ** 2, 18.9 - 2.55 * sqrt(n), row.get("clay", False)


def _sounding(row, sigma_t, s_t):
    q_t = max(1000 * row["q_c"] + 0.2 * row.get("u_2", 0), 0)
    F_r = max(100 * row["f_s"] / (q_t - sigma_t), 0.1) if q_t > sigma_t else 0.1

    def index(j):
        return sqrt((3.47 - log10(max((q_t - sigma_t) / (P_A * s_t**j), 1))) ** 2 + (1.22 + log10(F_r)) ** 2)

    I_c = index(1 if index(1) > 2.6 else 0.75 if index(0.5) > 2.6 else 0.5)
    FC = within(0, 80 * I_c - 137, 100) + 2
    n = _settled(
        lambda C_N: (
            C_N * q_t / P_A + (11.9 + C_N * q_t / P_A / 14.6) * exp(1.63 - 9.7 / FC - (15.7 / FC) ** 2)
        ),
        lambda n: 1.338 - 0.249 * within(21, n, 254) ** 0.264,
        s_t,
    )
    power = n / 113 + (n / 1000) ** 2 - (n / 140) ** 3 + (n / 137) ** 4
    return n, power, 1.09 + (n / 180) ** 3, 37.3 - 8.27 * n**0.264, I_c > 2.6


def _boulanger_idriss(row, M_w, s, sigma_t, s_t):
    z = row["z"]
    r_d = exp(-1.012 - 1.126 * sin(z / 11.73 + 5.133) + M_w * (0.106 + 0.118 * sin(z / 11.28 + 5.142)))
    n, power, MSF_max, G, is_clay = (_boring if "N" in row else _sounding)(row, sigma_t, s_t)
    MSF = 1 + (min(MSF_max, 2.2) - 1) * (8.64 * exp(-M_w / 4) - 1.325)
    CRR = exp(min(power - 2.8, log(2))) * MSF * min(1 - log(s) / max(G, 1 / 0.3), 1.1)
    return n, CRR, r_d if z <= 34 else 0.12 * exp(0.22 * M_w), is_clay


def _youd(row, M_w, s, sigma_t, s_t):
    z, FC, N = row["z"], row.get("FC", 0), _n_60(row) * min(s_t**-0.5, 1.7)
    r_d = 1 - 0.00765 * z if z <= 9.15 else 1.174 - 0.0267 * z if z <= 23 else max(0.744 - 0.008 * z, 0.504)
    n = N if FC <= 5 else 5 + 1.2 * N if FC >= 35 else exp(1.76 - 190 / FC**2) + (0.99 + FC**1.5 / 1000) * N
    k = min(n, 30)
    CRR = (1 / (34 - k) + k / 135 + 50 / (10 * k + 45) ** 2 - 0.005) * 10**2.24 / M_w**2.56
    K_sigma = min(s ** (within(0.6, 1 - sqrt(N / 46) / 2, 0.8) - 1), 1)
    return n, CRR * K_sigma, r_d if z <= 30 else 0.5, row.get("clay", False) or n >= 30


def _strain(FS, n, is_boring):
    if is_boring:
        limit, E = 1.859 * max(1.1 - sqrt(n / 46), 0) ** 3, exp(-0.369 * sqrt(n))
        F_a = 0.032 + 0.69 * sqrt(max(n, 7)) - 0.13 * max(n, 7)
    else:
        limit, E = 1.859 * max(2.163 - 0.478 * n**0.264, 0) ** 3, exp(2.551 - 1.147 * max(n, 21) ** 0.264)
        F_a = -11.74 + 8.34 * max(n, 69) ** 0.264 - 1.371 * max(n, 69) ** 0.528
    shear = 0 if FS >= 2 else limit if F_a >= FS else min(limit, 0.035 * (2 - FS) * (1 - F_a) / (FS - F_a))
    return 1.5 * E * min(shear, 0.08)


def by_hand(rows, layers, PGA, M_w, d_w, d_w_test, H, method):
    z = [row["z"] for row in rows]
    beyond = [2 * z[0] - z[1], *z, 2 * z[-1] - z[-2]] if len(z) > 1 else [z[0] - 1, z[0], z[0] + 1]
    factors, found, weights = [], dict.fromkeys(("d_liquefied", "settlement", "LPI", "r_u"), 0), 0
    for row, above, below in zip(rows, beyond, beyond[2:], strict=False):
        (total, effective), test = stresses(row["z"], d_w, layers), stresses(row["z"], d_w_test, layers)
        procedure = _youd if method == "youd" else _boulanger_idriss
        n, CRR, r_d, is_exempt = procedure(row, M_w, effective / P_A, test[0], test[1] / P_A)
        factors.append(
            FS := 999 if is_exempt or row["z"] < d_w else CRR / (0.65 * PGA * r_d * total / effective)
        )
        top, base = (max((row["z"] + other) / 2, d_w, 0) for other in (above, below))
        found["d_liquefied"] += (base - top) * (FS < 1)
        found["settlement"] += 1000 * (base - top) * _strain(FS, n, "N" in row)
        upper, lower = (10 * min(each, 20) - min(each, 20) ** 2 / 4 for each in (top, base))
        found["LPI"] += max(1 - FS, 0) * (lower - upper)
        weights += (weight := effective * max(min(base, H) - top, 0))
        found["r_u"] += weight * max(FS, 1) ** -7
    least = min(factors)
    found |= {"r_u": weights and found["r_u"] / weights, "FS_liquefaction": least}
    return found | {"z_critical": z[factors.index(least)], "FS_rows": factors}
