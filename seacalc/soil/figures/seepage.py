"""A base with its cut-offs, the water on each side, and the path that the water creeps along."""

from functools import partial
from typing import TYPE_CHECKING

from seacalc.engine import CONCRETE, INK, SEA, WATER_LINE, WET_SOIL, Drawing, Outcome, Sketch, labelled

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def drawings(result: Outcome) -> list[Drawing]:
    words = "Section, with the cut-offs and the head to scale, and the line of creep dashed."
    return [Drawing(words, partial(_section, result), (6.2, 2.9))]


def _section(result: Outcome, axes: "Axes") -> None:
    values = result.scope.values
    b, toe, heel, scour, dh = (float(values[name]) for name in ("b", "d_toe", "d_heel", "d_scour", "dh"))
    deepest = max(toe, heel, scour)
    size = max(b, deepest + dh)
    # Only the difference of the levels matters, and they may be to any datum.
    sea = min(max(float(values["h_sea"]), 0.0), 0.4 * size)
    land = sea + dh
    sketch = Sketch(axes, (-0.9 * size, b + 0.9 * size), (-deepest - 0.2 * size, land + 0.2 * size))
    left, right, gap = sketch.left, sketch.right, 5 * sketch.point

    def dimension(name: str, x: float, levels: tuple[float, float], side: int, ink: str = INK) -> None:
        if levels[0] != levels[1]:
            words = labelled(name, values[name])
            sketch.dimension((x, levels[0]), (x, levels[1]), words, side=side, colour=ink)

    sketch.box((left, 0), (-scour, sea), SEA)
    sketch.box((b, right), (0, land), SEA)
    bed = [(left, -scour), (0, -scour), (0, 0), (right, 0)]
    sketch.shape([*bed, (right, sketch.bottom), (left, sketch.bottom)], WET_SOIL)
    sketch.line(bed)
    sketch.line([(left, sea), (0, sea)], WATER_LINE)
    sketch.line([(b, land), (right, land)], WATER_LINE)
    sketch.box((0, b), (0, land + gap), CONCRETE, edge=INK)
    for x, depth in ((0, toe), (b, heel)):
        sketch.line([(x, 0 if b else land + gap), (x, -depth)], linewidth=2.5, solid_capstyle="butt")

    path = [(b + gap, 0), (b + gap, -heel - gap), (-gap, -toe - gap), (-gap, -min(scour, toe))]
    is_short = float(values["L_w"]) < (float(values["L_v"]) + b / 3) * (1 - 1e-9)
    if b > 2 * gap and not is_short:
        path[2:2] = [(b - gap, -heel - gap), (b - gap, -gap), (gap, -gap), (gap, -toe - gap)]
    sketch.line(path, WATER_LINE, linestyle="--", linewidth=1)
    sketch.arrow(path[-1], (-gap, path[-1][1] + 2.5 * gap), WATER_LINE)

    sketch.line([(-5 * gap, land), (0, land)], WATER_LINE, linewidth=0.4)
    dimension("dh", -4 * gap, (sea, land), -1, WATER_LINE)
    dimension("d_toe", -4 * gap, (0, -toe), -1)
    dimension("d_heel", b + 4 * gap, (0, -heel), 1)
    if scour:  # Its label stands clear of the bed, however shallow it is.
        sketch.dimension((left + 2 * gap, 0), (left + 2 * gap, -scour), "")
        words, y = labelled("d_scour", values["d_scour"]), max(-scour / 2, -scour + 1.6 * gap)
        sketch.text((left + 2 * gap, y), words, offset=(4, 0), ha="left")
    if b:
        sketch.dimension((0, land + 2.5 * gap), (b, land + 2.5 * gap), labelled("b", values["b"]))
    sketch.text((left, sketch.top), "Sea", offset=(4, -4), ha="left", va="top", color=WATER_LINE)
    sketch.text((right, sketch.top), "Land", offset=(-4, -4), ha="right", va="top", color=WATER_LINE)
