"""From new inputs to a whole sheet in LaTeX, against plain handcalcs on 40 lines."""

import math
import statistics
import time

from seacalc import earth_pressure, waterfront_wall
from seacalc.engine.sheet.spelling import render
from tests.calculator.checker import lines_of

EIGHT_LINES = """psi = atan(k_h / (1 - k_v))
K_ae = cos(phi - psi)**2 / (cos(psi) * cos(delta + psi) * (1 + sqrt(sin(phi + delta) * sin(phi - psi) / cos(delta + psi)))**2)
P_ae = K_ae * gamma * H**2 * (1 - k_v) / 2
P_dyn = 7 / 12 * k_h * gamma_w * h**2
W = gamma_c * b * H
N = (1 - k_v) * W + P_ae * sin(delta)
T = P_ae * cos(delta) + P_dyn + k_h * W
FS = tan(phi) * N / T
"""  # noqa: E501


def seconds(work):
    start = time.process_time()
    work()
    return time.process_time() - start


def run():
    soil = dict(H=8.0, gamma=18.0, k_h=0.12, k_v=0.06)
    values = soil | dict(
        b=6.0, h=3.0, gamma_c=25.0, gamma_w=10.0, phi=math.radians(34), delta=math.radians(17)
    )
    exec(EIGHT_LINES, vars(math).copy(), values)
    ours = earth_pressure(**soil, phi=34, delta=17, reverse_k_v=False)["P_ae"].m
    assert math.isclose(ours, values["P_ae"])

    for calc in (waterfront_wall, earth_pressure):
        count = len(lines_of(calc(**calc.example).to_latex()))
        plain, own = [], []
        for turn in range(5):
            plain.append(seconds(lambda: render(EIGHT_LINES * 5, values, override="")))
            for move in range(20):
                inputs = calc.example | dict(k_h=0.1 + 0.0007 * (20 * turn + move), phi=33 + 0.03 * move)
                own.append(seconds(lambda calc=calc, inputs=inputs: calc(**inputs).to_latex()))
        slow, fast = statistics.median(plain), statistics.median(own)
        print(
            f"{calc.name} ({count} lines): {1000 * fast:.1f} ms against {1000 * slow:.0f} ms "
            f"for plain handcalcs on 40 lines: {slow / fast:.0f} times faster"
        )
