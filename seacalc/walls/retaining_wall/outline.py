"""A result's section, fill and loads as plain numbers in SI, for drawings and for other calcs."""

from typing import NamedTuple

import numpy as np

from seacalc.engine import Outcome, Point, stacked_numbers
from seacalc.walls.retaining_wall.model import Section, column, layers_of, section_numbers, words


class Layer(NamedTuple):
    """Its properties are unfactored. `soil` is empty when it has no label."""

    top: float
    foot: float
    phi: float
    c: float
    gamma_d: float
    gamma_sat: float
    soil: str


class Load(NamedTuple):
    F_h: float
    F_v: float
    x: float
    y: float
    kind: str


class Outline(NamedTuple):
    """`x` runs landward from the toe, and `y` up from the base.

    `outline` runs anticlockwise from the toe. `bodies` are its blocks or slices from the base up, and `cell`
    a caisson's fill, each with its unit weight. `layers` run from the crest down to the base.
    """

    outline: list[Point]
    bodies: list[tuple[list[Point], float]]
    cell: tuple[list[Point], float] | None
    crest: tuple[float, float]
    layers: list[Layer]
    loads: list[Load]


def section_of(result: Outcome) -> Outline:
    """The section of a result of `retaining_wall`."""
    scope = result.scope
    numbers, options = section_numbers(scope), scope.options
    with np.errstate(all="ignore"):
        section = Section(options, stacked_numbers(numbers))
    slices = [*zip(*(each.ravel().tolist() for each in section.slices), strict=True)]
    gammas = numbers.get("blocks.gamma", [numbers["gamma_c"]] * len(slices))[::-1]
    bodies = [
        ([(front_0, y_0), (rear_0, y_0), (rear_1, y_1), (front_1, y_1)], gamma)
        for (y_0, y_1, front_0, front_1, rear_0, rear_1), gamma in zip(slices, gammas, strict=True)
        if y_1 - y_0 > section.tiny.item()
    ]
    rear = [point for corners, _ in bodies for point in corners[1:3]]
    front = [point for corners, _ in bodies[::-1] for point in corners[::-3]]
    cell = None
    if options["shape"] == "caisson":
        left, right = (
            numbers["b_toe"] + numbers["t_wall"],
            numbers["b_toe"] + numbers["b_root"] - numbers["t_wall"],
        )
        low, high = numbers["t_base"], numbers["H"] - numbers["t_cap"]
        cell = [(left, low), (right, low), (right, high), (left, high)], numbers["gamma_cell"]
    loads = []
    if table := options["loads"]:
        x, y = (section.loads[name].ravel().tolist() for name in "xy")
        loads = [*map(Load, column(table, "F_h"), column(table, "F_v"), x, y, words(table, "kind"))]
    outline = [*dict.fromkeys([front[-1], *rear, *front])]
    return Outline(outline, bodies, cell, (front[0][0], rear[-1][0]), _layers(result), loads)


def _layers(result: Outcome) -> list[Layer]:
    found, table = layers_of(result.scope), result.scope.options["profile"]
    labels = [*zip(words(table, "soil"), table.given["soil"], strict=True)] if table else [("", False)]
    layers = map(
        Layer,
        [result.scope.values["H"].number, *found["foot"]],
        *(found[name] for name in ("foot", "phi", "c", "gamma_d", "gamma_sat")),
        [word * bool(is_given) for word, is_given in labels],
    )
    return [each for each in layers if each.top > each.foot]
