"""The layers of soil under a site, from the surface down, in the words of a borehole log."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from seacalc.engine import Choice, Input, TableInput, Tabular, Unreadable

SOILS = ("sand", "gravel", "silt", "clay", "rock", "fill", "peat", "organic_clay")
UNSTABLE_SOILS = ("liquefiable", "quick_clay", "collapsible")

# The last layer may be a half-space, which is then taken on to below the depth that a class needs.
_HALF_SPACE, _DEPTH_CLASSED, _LEAST_HALF_SPACE = ("0", "0.0", "0 m", "inf", "∞"), 31.0, 1.0
_AT_LEAST_SO_MANY_BLOWS = re.compile(
    r"(?:>=?|≥) ?(\d{1,3})|(\d\d|100) ?(?:\+|(?:/|for) ?\d+ ?(?:mm|cm|in|\")?)"
)
_REFUSAL, _SANK = 50, 0.5
_SLOWEST = 10.0


class _Blows(Input):
    def read(self, typed: object) -> float:
        """Each word is taken on the soft side of what it may mean."""
        words = " ".join(str(typed).lower().split())
        if words in ("r", "ref", "refusal"):
            return _REFUSAL
        if words in ("woh", "wor", "wh", "wr"):
            return _SANK
        blows = _AT_LEAST_SO_MANY_BLOWS.fullmatch(words)
        return float(blows[1] or blows[2]) if blows else super().read(typed)

    def advice(self, number: float) -> str:
        return " Give a fraction of a blow where the sampler sank by itself." * (number == 0)


class _Speed(Input):
    def read(self, typed: object) -> float:
        if 0 < (speed := super().read(typed)) < _SLOWEST:
            raise Unreadable("it is slower than any soil; if it is in km/s, write its unit")
        return speed


class _Percentage(Input):
    def read(self, typed: object) -> float:
        words = str(typed).strip().lower()
        if self.name == "PI" and words in ("np", "n.p.", "n/p", "non-plastic", "nonplastic", "non plastic"):
            return 0.0
        if 0 < (share := super().read(typed)) < 0.01:
            raise Unreadable("it looks like a fraction, but it is read as a percentage")
        return share


class _Soil(Choice):
    default = None  # type: ignore[assignment]


MEASURES = {
    each.name: each
    for each in (
        Input("d", "Thickness", "m", at_least=1e-6, at_most=1e9, slider=(0.5, 30)),
        _Speed("V_s", "Shear wave speed", "m/s", optional=True, above=0, slider=(80, 2000)),
        _Blows("N", "Blow count", optional=True, at_least=1e-6, slider=(1, 120)),
        Input("s_u", "Undrained strength", "kPa", optional=True, at_least=1e-9, slider=(10, 300)),
        _Percentage("PI", "Plasticity index", "%", optional=True, at_least=0, slider=(1, 100)),
        _Percentage("w", "Water content", "%", optional=True, at_least=0, slider=(1, 100)),
    )
}


class _Profile(TableInput):
    def column_of(self, heading: object) -> tuple[Input | Choice | None, str]:
        """'N (blows/ft)' is a plain count."""
        column, unit_text = super().column_of(heading)
        return column, unit_text if getattr(column, "unit", "") else ""

    def tidied(self, rows: list[Mapping[Any, Any]]) -> list[Mapping[Any, Any]]:
        *above, last = rows
        for heading, cell in last.items() if above else ():
            if self.column_of(heading)[0] is MEASURES["d"] and str(cell).strip() in _HALF_SPACE:
                depth = TableInput.read(_WHOLE_LAYERS, above).cells["d"].sum()
                return [*above, {**last, heading: f"{max(_DEPTH_CLASSED - depth, _LEAST_HALF_SPACE)} m"}]
        return rows


class _WholeLayers(_Profile):
    tidied = TableInput.tidied


PROFILE, _WHOLE_LAYERS = (
    kind(
        "profile",
        "Layers of soil, from the surface down",
        row="layer",
        columns=[*MEASURES.values(), _Soil("soil", "Soil", SOILS + UNSTABLE_SOILS)],
        optional=True,
        most_rows=500,
        headings={
            "d": ["thick", "layer thickness", "h"],
            "V_s": ["shear wave velocity"],
            "N": ["SPT N", "N SPT", "SPT", "N value", "blows"],
            "s_u": ["cu", "undrained shear strength"],
            "PI": ["Ip"],
            "w": ["wn", "moisture content"],
            "soil": ["soil type"],
        },
        group="Profile",
    )
    for kind in (_Profile, _WholeLayers)
)


@dataclass(frozen=True)
class Layer:
    """In SI, with `PI` and `w` as fractions. What was not measured is None."""

    d: float
    V_s: float | None = None
    N: float | None = None
    s_u: float | None = None
    PI: float | None = None
    w: float | None = None
    soil: str | None = None


def layers_of(profile: Tabular | None) -> list[Layer]:
    return [Layer(**row) for row in profile.rows()] if profile else []
