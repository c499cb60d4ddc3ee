"""Small calcs whose exact answers are known."""

from seacalc import Calc, Check, Formula, Input

# A load and a resistance, with a factor of safety and a plain limit.
bar = Calc(
    "bar",
    "A bar in tension",
    inputs=[Input("R", "Resistance", "kN"), Input("S", "Load", "kN")],
    steps=[Check("R >= S", "Strength")],
)
factored = Calc(
    "factored",
    "A bar with a factor of safety",
    inputs=[Input("R", "Resistance", "kN", above=0), Input("S", "Load", "kN", above=0)],
    steps=[Formula("FS = R / S", "Factor of safety"), Check("FS >= 1.5", "Strength")],
)


def of_x(*checks, unit="m", steps=(), **limits):
    """A calc of one input, with checks named c0, c1 and so on."""
    made = [Check(text, f"Check {n}", name=f"c{n}") for n, text in enumerate(checks)]
    return Calc("toy", "Toy", inputs=[Input("x", "The input", unit, **limits)], steps=[*steps, *made])
