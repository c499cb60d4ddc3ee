"""A tsunami from its source to the shore."""

from seacalc.course.problem import Problem
from seacalc.sea.inland_reach import inland_reach
from seacalc.sea.linear_wave import linear_wave
from seacalc.sea.tsunami_shoaling import tsunami_shoaling

PROBLEMS = [
    Problem(
        "A tsunami with a period of half an hour crosses {R} km of ocean that is {h} m deep. How long does "
        "it take?",
        {"R": (800, 2000, 50), "h": (3000, 5000, 100)},
        "min",
        lambda R, h: R * 1000 / linear_wave(h=h, T=1800)["C"].m_as("m/min"),
        {
            "Is this wave long or short, beside the depth?": lambda R, h: (
                R * 1000 / linear_wave(h=1e7, T=1800)["C"].m_as("m/min")
            )
        },
    ),
    Problem(
        "A tsunami is {H} m high in {d} m of water. By Green's law, how high is it where the depth is {d_x} "
        "m?",
        {"H": (0.3, 0.8, 0.05), "d": (3000, 5000, 100), "d_x": (20, 60, 5)},
        "m",
        lambda **wave: tsunami_shoaling(**wave, cot_beta=400)["H_x"],
        {
            "The energy goes with the square of the height.": lambda H, d, d_x: H * (d / d_x) ** 0.5,
            "The wave grows as the water gets shallower.": lambda H, d, d_x: H * (d_x / d) ** 0.25,
        },
    ),
    Problem(
        "A wave {H_s} m high at the shore floods flat ground with a Manning roughness of {n}. The reach in "
        "metres is 0.06 times the height to the power 4/3, over n squared. How far does it go?",
        {"H_s": (3, 8, 0.5), "n": (0.02, 0.07, 0.005)},
        "m",
        lambda **flood: inland_reach(**flood)["x_i"],
        {
            "Look at the power of the roughness.": lambda H_s, n: inland_reach(H_s=H_s, n=n)["x_i"] * n,
            "Put the 4/3 in brackets on your calculator.": lambda H_s, n: 0.06 * H_s**4 / 3 / n**2,
        },
    ),
]
