"""The load models side by side: their diagrams, and their speeds and forces against the depth."""

import math
from collections.abc import Mapping
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from seacalc.buildings.figures.scene import PRESSURE, Values, diagram_of
from seacalc.engine import DRIVING, GROUND, INK, SEA, Drawing, Outcome, Sketch, kilo, spread
from seacalc.sea.figures.wave_chart import swept

if TYPE_CHECKING:
    from matplotlib.axes import Axes

Titles = Mapping[str, str]

_COLOURS = ("#0072b2", "#d55e00", "#00825f", "#b0508a", "#a06e00", "#444444")
_COLUMNS = 5
_CHART = (6.2, 3.6)
# Models that share a speed share a line.
_SPEEDS = {
    "bryant": "Bryant; FEMA 55, tsunami",
    "kirkoz": "Kirkoz; FEMA P-646",
    "fema55_upper": "FEMA 55, upper; zone B",
    **dict.fromkeys(("fukui", "zone_A", "fema55_lower", "bryant_slope"), ""),
    "togashi": "Togashi's tip, for this run-up",
}


def drawings(titles: Titles, result: Outcome) -> list[Drawing]:
    values = result.scope.values
    loaded = {name: title for name, title in titles.items() if f"F_{name}" in values}
    speeds = {name: label or titles[name] for name, label in _SPEEDS.items() if f"u_{name}" in values}
    return [
        Drawing(
            "Pressure diagrams, to one scale. Under each are its force in kN/m and its moment in kN m/m.",
            partial(_diagrams, values, loaded),
            (6.2, 4.6),
        ),
        Drawing(
            "Speed of the bore, after Thurairajah's Figure 7. The upright line is this depth.",
            partial(_against_depth, result, "u", speeds, "Speed (m/s)"),
            _CHART,
            chart=True,
        ),
        Drawing(
            "Force on a tall wall, after Thurairajah's Figure 8.",
            partial(_against_depth, result, "F", loaded, "Force (kN/m)"),
            _CHART,
            chart=True,
        ),
    ]


def _diagrams(values: Values, titles: Titles, axes: "Axes") -> None:
    """Each model has a cell one unit square, with its wall near the right-hand side."""
    rows = math.ceil(len(titles) / _COLUMNS)
    pitch = 1.22
    sketch = Sketch(axes, (0, _COLUMNS), (-rows * pitch, 0))
    size = min(7.5, 0.095 / sketch.point)
    diagrams = {name: found for name in titles if (found := diagram_of(values, f"_{name}"))}
    up = 0.72 / max(each.heights[-1] for each in diagrams.values())
    across = 0.74 / (max(max(each.pressures) for each in diagrams.values()) or 1)
    h = up * float(values["h"])
    for position, (name, diagram) in enumerate(diagrams.items()):
        row, column = divmod(position, _COLUMNS)
        x, y = column + 0.88, -(row + 1) * pitch + 0.2
        sketch.box((x - 0.82, x), (y, y + h), SEA)
        corners = [(x + width, y + up * z) for width, z in diagram.outline(across)]
        sketch.shape(corners, PRESSURE, edge=DRIVING)
        sketch.line([(x - 0.82, y), (x, y)], GROUND, linewidth=1.2)
        sketch.line([(x, y), (x, y + 0.74)], INK, linewidth=1.6)
        if f"F_break_{name}" in values:
            sketch.arrow((x - 0.6, y + h), (x, y + h), DRIVING, width=2)
            sketch.text((x - 0.35, y + h), "breaking", offset=(0, 4), va="bottom", size=size, color=DRIVING)
        sketch.text((column + 0.5, y + 0.76), titles[name].replace(", ", ",\n"), va="bottom", size=size)
        numbers = f"$F$ {kilo(float(values[f'F_{name}']))}   $M$ {kilo(float(values[f'M_{name}']), 'kN m/m')}"
        sketch.text((column + 0.5, y), numbers, offset=(0, -3), va="top", size=size)


def _against_depth(result: Outcome, symbol: str, titles: Titles, label: str, axes: "Axes") -> None:
    """The lines are named at their ends, since there are too many for a legend."""
    h = float(result.scope.values["h"])
    depths = np.linspace(0.005, 1, 200) * max(10, h)
    lines = swept(result, {"h": depths}, [f"{symbol}_{name}" for name in titles])
    top = 1.05 * float(np.nanmax(lines))
    lasts = [np.flatnonzero(np.isfinite(line)).max(initial=0) for line in lines]
    ends = [np.nan_to_num(line[last]) for line, last in zip(lines, lasts, strict=True)]
    box = axes.get_position()
    width, height = (pixels / axes.figure.dpi for pixels in axes.figure.bbox.size)
    axes.set_position((box.x0 + 0.1 / width, box.y0, box.width - 1.7 / width, box.height))
    gap = top * 9 / (72 * height * box.height)
    levels = spread(ends, gap)
    top = max(top, max(levels) + gap / 2)
    for position, (line, title) in enumerate(zip(lines, titles.values(), strict=True)):
        colour = _COLOURS[position % len(_COLOURS)]
        dashes = ("-", "--", ":")[position // len(_COLOURS) % 3]
        axes.plot(depths, line, color=colour, linestyle=dashes, linewidth=1.1)
        leader = (depths[lasts[position]], 1.055 * depths[-1]), (ends[position], levels[position])
        axes.plot(*leader, color=colour, linewidth=0.4, alpha=0.5, clip_on=False)
        axes.text(1.06 * depths[-1], levels[position], title, color=colour, size=7, va="center")
    axes.axvline(h, color=INK, linewidth=0.6, linestyle="-.")
    axes.set(xlim=(0, depths[-1]), ylim=(0, top), xlabel="Inundation depth, $h$ (m)", ylabel=label)
