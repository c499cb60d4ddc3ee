"""Seeded inputs for any calc, drawn from its own sliders, ranges and choices."""

import importlib
import importlib.util
import random
from contextlib import suppress

from seacalc import Choice, Flag, Input, InputError, NoSolution, TableInput
from seacalc.engine.core.units import unit
from seacalc.engine.dashboard.number_control import slider_range


def draw_inputs(calc, rng: random.Random):
    """The example, with anything from a few to all of its inputs redrawn. Some are impossible."""
    if own_draw := listed(calc, "draw"):
        return own_draw(rng, lambda: _draw_inputs(calc, rng))
    return _draw_inputs(calc, rng)


def _draw_inputs(calc, rng):
    inputs = rng.choice([calc.example, rng.choice([calc.example, *rare_inputs(calc)])])
    share = rng.choice([0.15, 0.4, 0.9])
    for each in calc.fields:
        if isinstance(each, Choice):
            if rng.random() < 0.6:
                inputs[each.name] = rng.choice(each.choices)
        elif rng.random() > share:
            continue
        elif isinstance(each, Flag):
            inputs[each.name] = rng.random() < 0.5
        elif isinstance(each, TableInput):
            inputs[each.name] = _draw_table(each, rng)
        elif isinstance(each, Input):
            inputs[each.name] = _draw_number(each, inputs.get(each.name), rng)
    return _within_bounds(calc, {name: each for name, each in inputs.items() if each is not None}, rng)


def draw_valid(calc, rng: random.Random):
    """A draw that has a result, with that result."""
    for _ in range(300):
        with suppress(InputError, NoSolution):
            return (inputs := draw_inputs(calc, rng)), calc(**inputs)
    raise AssertionError(f"No draw of {calc.name} is valid")


def _draw_table(table, rng):
    """Each optional column is filled in every row, in some or in none."""
    shares = [1 if each.required else rng.choice([0, 0.5, 1, 1]) for each in table.columns]
    return [
        {
            each.name: rng.choice(each.choices)
            if isinstance(each, Choice)
            else _rounded(each, rng.uniform(*each.slider[:2]))
            for each, share in zip(table.columns, shares, strict=True)
            if rng.random() < share
        }
        for _ in range(rng.randint(1, 6))
    ]


def listed(calc, name):
    """What the calc's own module in rare_inputs/ has under this name, if anything."""
    module = f"tests.rare_inputs.{calc.name}"
    return getattr(importlib.import_module(module), name, ()) if importlib.util.find_spec(module) else ()


def rare_inputs(calc):
    """Inputs for the branches that a random draw seldom reaches."""
    return [calc.example | each for each in listed(calc, "CHANGES")]


def _draw_number(each, start, rng):
    start = each.default if start is None else each.read(start) / unit(each.unit).factor
    low, high, _ = slider_range(each, start)
    kind = rng.random()
    if kind < 0.1 and not each.required:
        return None
    if kind < 0.3:
        return rng.choice([low, high, min(max(0, low), high)])
    if kind < 0.4:
        # Past the slider, as far as a plain bound allows.
        limits = [limit for _, limit, expr in each.bounds if expr is None]
        far = rng.choice([*limits, 3 * high])
        return _rounded(each, far + rng.choice([0.02, 0.2]) * (rng.uniform(low, high) - far))
    return _rounded(each, rng.uniform(low, high))


def _rounded(each, number):
    return round(number) if each.whole else float(f"{number:.4g}")


def _within_bounds(calc, inputs, rng):
    """Bring a value that is past another input's limit back to it, or inside it."""
    values = {}
    for each in calc.numbers:
        value = (
            each.value(each.read(inputs[each.name])) if each.name in inputs else each.default_value(values)
        )
        for relation, written, expr in each.bounds if value else ():
            limit = each.limit(written, expr, values) if expr is not None else None
            if limit is not None and (float(value) > limit if "<" in relation else float(value) < limit):
                inward = -1 if "<" in relation else 1
                margin = rng.choice([0, rng.random()]) if "=" in relation else rng.uniform(0.05, 1)
                value = each.value(limit + inward * margin * abs(limit))
                inputs[each.name] = float(value) / unit(each.unit).factor
        if value:
            values[each.name] = value
    return inputs


def sample_results(calc, tries, seed=0):
    """The example's result, then that of each draw that has one."""
    yield calc(**calc.example)
    rng = random.Random(f"{calc.name} {seed}")
    for _ in range(tries):
        try:
            yield calc(**draw_inputs(calc, rng))
        except (InputError, NoSolution):
            continue
