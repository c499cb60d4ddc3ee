"""A design project."""

from statistics import NormalDist
from typing import Any

from seacalc.course.problem import Problem
from seacalc.seismic.seismic_coefficients import seismic_coefficients
from seacalc.walls.waterfront_wall.calc import waterfront_wall


def _width(a_g: float, H: float, *, r: float = 1.5, **changes: object) -> Any:
    code = seismic_coefficients(code="en1998", a_g=f"{a_g} g", a_vg=f"{0.9 * a_g} g", S=1.2, r=r)
    quay: dict[str, Any] = {"H": H, "h_sea": 4, "h_t": 2, "phi": 35, "delta": 17, **changes}
    return waterfront_wall.size("b", code, **quay)["b"]


PROBLEMS = [
    Problem(
        "Redo the project for a quay {H} m high with a_g = {a_g} g, a_vg = 0.9 a_g and a wave of 2 m. Keep "
        "the other inputs. What is the least width that passes, in steps of 0.1 m?",
        {"H": (7, 10, 0.5), "a_g": (0.14, 0.2, 0.01)},
        "m",
        _width,
        {
            "The project's wall is allowed some movement.": lambda a_g, H: _width(a_g, H, r=1),
            "The project's wall has friction on its back.": lambda a_g, H: _width(a_g, H, delta=0),
        },
        within=0.005,
    ),
    Problem(
        "Of 100,000 sampled walls, {failures} fail. What is the reliability index?",
        {"failures": (100, 2000, 50)},
        "",
        lambda failures: -NormalDist().inv_cdf(failures / 1e5),
        {
            "A wall fails in one tail of the distribution only.": lambda failures: (
                -NormalDist().inv_cdf(failures / 2e5)
            ),
            "That is the probability of failure.": lambda failures: failures / 1e5,
            "A wall that is more likely to stand than to fail has a positive index.": lambda failures: (
                NormalDist().inv_cdf(failures / 1e5)
            ),
        },
    ),
]
