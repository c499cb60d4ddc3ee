"""One published model's diagram on a building, or its speed."""

from functools import partial
from typing import TYPE_CHECKING

from seacalc.buildings.figures.scene import Diagram, Scene, Values, diagram_of
from seacalc.engine import WATER_LINE, Drawing, Outcome, labelled

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def drawings(result: Outcome) -> list[Drawing]:
    values = result.scope.values
    if diagram := diagram_of(values):
        return [Drawing("Pressure on the wall. Heights are to scale.", partial(_pressure, values, diagram))]
    return [Drawing("The flow. Heights are to scale.", partial(_flow, values))]


def _pressure(values: Values, diagram: Diagram, axes: "Axes") -> None:
    scene = Scene(axes, values, "h", diagram)
    scene.fill(diagram)
    if "F_break" in values:
        scene.pressure(diagram, {0: "p_d"})
        scene.force("F_break", scene.h, 0.3 * scene.size)
        scene.force("F_drag", scene.h / 2)
    else:
        upper = "p_k" if "p_k" in values else "p_top"
        differs = 0 < diagram.pressures[1] != diagram.pressures[0]
        scene.pressure(diagram, {0: "p_0"} | ({1: upper} if differs else {}))
        scene.resultant(diagram)
    scene.figures("F", "M", "u", "F_break", "F_drag")


def _flow(values: Values, axes: "Axes") -> None:
    scene = Scene(axes, values, "h" if "h" in values else "H_s", None)
    tail, tip = ((-share * scene.size, scene.h / 2) for share in (0.6, 0.2))
    scene.sketch.arrow(tail, tip, WATER_LINE, width=2)
    scene.sketch.text((-0.4 * scene.size, scene.h), labelled("u", values["u"]), offset=(0, 4), va="bottom")
