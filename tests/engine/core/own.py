"""A user's own calc, in a line."""

from seacalc import Calc, Formula, Input


def calc(*steps, **units):
    steps = [Formula(each) if isinstance(each, str) else each for each in steps]
    return Calc("own", "Own", inputs=[Input(name, name, unit) for name, unit in units.items()], steps=steps)


def run(*steps, **typed):
    """Each input is a number, or text such as '30 deg', whose unit it then has."""
    units = {name: each.partition(" ")[2] if isinstance(each, str) else "" for name, each in typed.items()}
    return calc(*steps, **units)(**typed)
