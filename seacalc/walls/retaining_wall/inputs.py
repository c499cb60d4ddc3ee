"""The retaining wall's inputs. `x` runs landward from the toe, and heights are measured from the base."""

from collections.abc import Mapping
from dataclasses import replace

from seacalc.common.inputs import DESIGN, EARTHQUAKE, FRICTION, HEIGHT, SHAKING, SOIL, WALL, WATER
from seacalc.common.levels import LEVELS
from seacalc.engine import Choice, Field, Flag, Input, TableInput, Value, Variant
from seacalc.soil.foundation import FOUNDATION, GROUND
from seacalc.walls.retaining_wall.factors import BASES, COMBINATIONS, FACTORS

MOST_ROWS = 50
_LOADS, _FURTHER = "Surcharge and line loads", "Drawdown levels and unit weights"
_LEVEL, _OFFSET = (0, 20, 0.1), (0, 5, 0.05)


class _RequiredFactor(Input):
    """Its default is marked as not typed, so that a basis which ignores it can tell that it was given."""

    def default_value(self, values: Mapping[str, Value]) -> Value | None:
        value = super().default_value(values)
        return value and replace(value, typed=False)


class _Soil(Choice):
    """Only a label, so any description will do: "dense silty sand" is filed as sand."""

    def read(self, typed: object) -> str:
        words = "".join(each if each.isalpha() else " " for each in str(typed).lower()).split()
        kinds = [word for word in words if word in self.choices[1:]]
        return kinds[-1] if kinds else self.choices[0]


def _required(name: str, against: str, default: float = 1.5) -> Input:
    return _RequiredFactor(
        f"FS_required_{name}",
        f"Factor required {against}",
        default=default,
        at_least=1,
        at_most=100,
        slider=(1, 4, 0.05),
        group=DESIGN,
    )


# fmt: off
_FRICTION = replace(FRICTION, optional=True)
_THRUST_SLOPE = Input("delta", "Slope of the thrust", "deg", optional=True,
                      above=-90, below=90, slider=(0, 30, 0.5), group=SOIL)
_COHESION = Input("c", "Cohesion of the fill", "kPa", default=0, at_least=0, usual=(0, 50), slider=(0, 30, 1),
                  group=SOIL)
_DRY_WEIGHT = Input("gamma_d", "Unit weight above the water table", "kN/m3", default=16, above=0,
                    usual=(12, 23), slider=(12, 22, 0.5), group=SOIL)
_WET_WEIGHT = Input("gamma_sat", "Saturated unit weight of the fill", "kN/m3", optional=True, above=0,
                    usual=(15, 24), slider=(15, 24, 0.5), group=SOIL)

BLOCKS = TableInput("blocks", "Blocks, from the top", row="block", optional=True, most_rows=MOST_ROWS,
                    stepped=["b"], inherits={"gamma": "gamma_c"}, group=WALL, columns=[
    Input("d", "Height", "m", above=0, usual=(0.1, 20), slider=(0.5, 5, 0.1)),
    Input("b", "Width", "m", above=0, usual=(0.2, 50), slider=(1, 20, 0.1)),
    Input("x", "Front face, from the toe", "m", default=0, slider=(-1, 3, 0.05)),
    Input("gamma", "Unit weight", "kN/m3", optional=True, above=0, usual=(14, 28), slider=(16, 28, 0.5)),
])
POINTS = TableInput("points", "Corners of the section", row="point", optional=True, most_rows=MOST_ROWS,
                    group=WALL, columns=[
    Input("x", "Distance from the toe", "m", slider=(-2, 20, 0.1)),
    Input("y", "Height above the base", "m", at_least=0, slider=_LEVEL),
])
PROFILE = TableInput("profile", "Layers of fill", row="layer", optional=True,
                     most_rows=MOST_ROWS, group=SOIL,
                     inherits={name: name for name in ("phi", "delta", "c", "gamma_d", "gamma_sat")},
                     columns=[
    Input("d", "Thickness", "m", optional=True, above=0, slider=(0.5, 10, 0.1)),
    _Soil("soil", "Soil", ["fill", "rubble", "rockfill", "rock", "gravel", "sand", "silt", "clay"]),
    *(replace(each, default=None, optional=True)
      for each in (_FRICTION, _THRUST_SLOPE, _COHESION, _DRY_WEIGHT, _WET_WEIGHT)),
])
LOADS = TableInput("loads", "Line loads", row="load", optional=True, most_rows=4, group=_LOADS, columns=[
    Input("F_h", "Force seaward", "kN/m", default=0, slider=(0, 200, 5)),
    Input("F_v", "Force downward", "kN/m", default=0, slider=(-50, 300, 5)),
    Input("x", "Distance from the toe", "m", optional=True, slider=(0, 10, 0.1)),
    Input("y", "Height above the base", "m", optional=True, at_least=0, slider=_LEVEL),
    Choice("kind", "Kind", ["variable", "permanent"]),
])
REPLACED = TableInput("factors", "Partial factors replaced", row="row", optional=True,
                      most_rows=len(COMBINATIONS), group=DESIGN, columns=[
    Choice("combination", "Combination", [*COMBINATIONS]),
    *(Input(name, words, optional=True, slider=(0.8, 2, 0.05),
            at_least=0 if name in ("f_live", "f_load") else 0.1, at_most=10)
      for name, words in FACTORS.items()),
])

# What a dashboard starts each shape from. Each is 12 m high, as the example is.
_BLOCKWORK = [
    {"d": "2.5 m", "b": "5.5 m", "x": "0.8 m"},
    {"d": "3 m", "b": "7.5 m", "x": "0.8 m"},
    {"d": "3.5 m", "b": "9.5 m", "x": "0.8 m"},
    {"d": "3 m", "b": "11.5 m"},
]
_CORNERS = [(0, 0), (12, 0), (12, 2), (9.5, 7), (6, 12), (0.5, 12), (0.5, 11), (1.5, 9.5), (1.5, 2), (0, 1.5)]
SHAPE = Variant("shape", "Shape of the section", ["gravity", "cantilever", "caisson", "blocks", "polygon"],
                group=WALL, own={
    "gravity": {"H": "12 m", "b": "12 m", "t_base": "1.5 m", "b_toe": "1 m", "b_heel": "0.5 m",
                "b_batter": "1 m", "b_top": "5 m"},
    "cantilever": {"H": "12 m", "b": "13 m", "t_base": "1.3 m", "b_toe": "2 m", "t_stem": "1.3 m",
                   "b_batter": None, "b_top": "0.6 m"},
    "caisson": {"H": "12 m", "b": "13 m", "t_base": "0.8 m", "b_toe": "1 m", "b_heel": "1 m",
                "t_wall": "0.7 m", "t_cap": "1 m", "gamma_cell": None},
    "blocks": {"blocks": _BLOCKWORK, "mu_joint": None},
    "polygon": {"points": [{"x": f"{x} m", "y": f"{y} m"} for x, y in _CORNERS]},
})

INPUTS: list[Field] = [
    SHAPE,
    replace(HEIGHT, optional=True),
    Input("b", "Width of the base", "m", optional=True, above=0, usual=(0.2, 50), slider=(1, 20, 0.1),
          group=WALL),
    Input("t_base", "Thickness of the base slab", "m", default=0, at_least=0, below="H", slider=(0, 3, 0.05),
          group=WALL),
    Input("b_toe", "Projection of the toe", "m", default=0, at_least=0, slider=_OFFSET, group=WALL),
    Input("b_heel", "Projection of the heel", "m", default=0, at_least=0, slider=_OFFSET, group=WALL),
    Input("t_stem", "Thickness of the stem at its root", "m", optional=True, above=0, slider=(0.2, 2, 0.05),
          group=WALL),
    Input("b_batter", "Setback of the front face at the crest", "m", default=0, at_least=0, slider=_OFFSET,
          group=WALL),
    Input("b_top", "Width of the crest", "m", optional=True, above=0, slider=(0.2, 10, 0.05), group=WALL),
    BLOCKS,
    Input("mu_joint", "Friction between blocks", default=0.5, above=0, usual=(0.3, 0.8),
          slider=(0.3, 0.8, 0.05), group=WALL),
    Input("t_wall", "Thickness of each side wall", "m", optional=True, above=0, slider=(0.2, 2, 0.05),
          group=WALL),
    Input("t_cap", "Thickness of the cap", "m", default=0, at_least=0, slider=(0, 3, 0.05), group=WALL),
    Input("gamma_cell", "Unit weight of the cell's fill, with its water", "kN/m3", default=20, at_least=0,
          usual=(9.7, 25), slider=(10, 24, 0.5), group=WALL),
    POINTS,

    Input("h_t", "Tsunami height above still water", "m", default=0, at_least=0, usual=(0, 30),
          slider=(0, 10, 0.1), group=WATER),
    Input("h_sea", "Still water depth in front", "m", default=0, at_least=0, at_most="H", slider=_LEVEL,
          group=WATER),
    Input("h_land", "Water table behind", "m", same_as="h_sea", at_least=0, at_most="H", slider=_LEVEL,
          group=WATER),

    PROFILE, _FRICTION, _THRUST_SLOPE, _COHESION, _DRY_WEIGHT, _WET_WEIGHT,
    Input("beta", "Slope of the ground behind", "deg", default=0, at_least=0, below=90, slider=(0, 30, 0.5),
          group=SOIL),
    Choice("pore_water", "Pore water in shaking", ["restrained", "free"], group=SOIL),
    Flag("crack_water", "Water fills tension cracks", True, group=SOIL),

    Input("q", "Permanent surcharge", "kPa", default=0, at_least=0, usual=(0, 200), slider=(0, 50, 1),
          group=_LOADS),
    Input("q_live", "Variable surcharge", "kPa", default=0, at_least=0, usual=(0, 200), slider=(0, 60, 1),
          group=_LOADS),
    Input("x_q", "Where the variable surcharge starts", "m", optional=True, slider=_LEVEL, group=_LOADS),
    LOADS,

    *SHAKING,
    Input("r_u", "Excess pore pressure ratio", default=0, at_least=0, below=1, slider=(0, 0.9, 0.05),
          group=EARTHQUAKE, fed=True),
    Input("k_h_water", "Horizontal seismic coefficient of the sea", same_as="k_h", at_least=0,
          slider=(0, 0.8, 0.01), group=EARTHQUAKE, in_g=True, fed=True),

    Input("phi_b", "Friction angle of the base", "deg", optional=True, above=0, below=90, usual=(15, 45),
          slider=(15, 45, 0.5), group=GROUND),
    Input("c_b", "Adhesion of the base", "kPa", default=0, at_least=0, usual=(0, 50), slider=(0, 30, 1),
          group=GROUND),
    *(each for each in FOUNDATION if not each.name.startswith("FS_")),
    Input("d_scour", "Scour or over-dig in front", "m", default=0, at_least=0, slider=(0, 3, 0.1),
          group=GROUND),
    Input("passive_share", "Share of the passive resistance in front that is counted", default=0, at_least=0,
          at_most=1, slider=(0, 1, 0.05), group=GROUND),
    Flag("toe_soil", "Count the soil over the toe", True, group=GROUND),
    *LEVELS,

    Input("h_low", "Sea depth in drawdown", "m", optional=True, at_least=0, at_most="H", slider=_LEVEL,
          group=_FURTHER),
    Input("h_high", "Water table in drawdown", "m", optional=True, at_least=0, at_most="H", slider=_LEVEL,
          group=_FURTHER),
    Input("gamma_c", "Unit weight of the wall", "kN/m3", default=25, above=0, usual=(14, 28),
          slider=(16, 28, 0.5), group=_FURTHER),
    Input("gamma_w", "Unit weight of water", "kN/m3", default=10, above=0, usual=(9.7, 12),
          slider=(9.8, 12, 0.05), group=_FURTHER),

    Choice("basis", "Design basis", [*BASES], group=DESIGN),
    REPLACED,
    Flag("load_inclination", "Inclination factors in bearing", True, group=DESIGN),
    _required("sliding_static", "against sliding at rest"),
    _required("overturning_static", "against overturning at rest"),
    _required("bearing_static", "in bearing at rest", 3),
    _required("sliding", "against sliding"),
    _required("overturning", "against overturning"),
    _required("bearing", "in bearing", 2),
    Input("e_ratio_static", "Eccentricity allowed at rest, over the width", optional=True, above=0, below=0.5,
          slider=(0.05, 0.45, 0.01), group=DESIGN),
    Input("e_ratio_seismic", "Eccentricity allowed in shaking, over the width", default=1 / 3, above=0,
          below=0.5, slider=(0.05, 0.45, 0.01), group=DESIGN),
    Input("passive_limit", "Share of the passive resistance that the wave may call on", default=0.5,
          above=0, at_most=1, slider=(0.1, 1, 0.05), group=DESIGN),
]

EXAMPLE = {
    "shape": "blocks",
    "h_t": "1.5 m",
    "k_h": 0.08,
    "k_v": 0.04,
    "q_live": "20 kPa",
    "h_sea": "8 m",
    "h_land": "8.5 m",
    "blocks": _BLOCKWORK,
    "profile": [
        {"d": "3.5 m", "soil": "sand", "phi": "35 deg", "gamma_d": "18 kN/m3", "gamma_sat": "20 kN/m3"},
        {"soil": "rubble", "phi": "42 deg", "gamma_d": "17 kN/m3", "gamma_sat": "20 kN/m3"},
    ],
    "loads": [{"F_h": "25 kN/m", "y": "12.4 m"}],
    "delta": "15 deg",
    "gamma_c": "23 kN/m3",
}
# fmt: on
