"""The tables of one part in one trial: its weights, its earth pressure and its water."""

from collections.abc import Mapping, Sequence
from functools import cache

from seacalc.engine import Briefly, Stacked, Step, Value, renamed, unit
from seacalc.walls.retaining_wall import earth, water, weights
from seacalc.walls.retaining_wall.earth import Earth
from seacalc.walls.retaining_wall.geometry import Arrays, is_zero
from seacalc.walls.retaining_wall.pen import Pen, Row, cells_of, element, value_of, without_zeros
from seacalc.walls.retaining_wall.symbols import stage

_THRUST_SUMS = {"P_h_i": "P_h", "P_v_i": "P_v", "M_i": "M_h"}
_REST_SUMS = {"P_h_i": "P_0", "M_i": "M_0"}


def write_weights(
    pen: Pen, caption: str, pieces: Sequence[weights.Pieces], part: int, subscript: str, *, shaken: bool
) -> None:
    columns = [name for name in weights.COLUMNS if shaken or name not in ("y", "M_y_i")]
    rows: list[Row] = []
    for names, arrays in pieces:
        for row, cells in reversed([*enumerate(cells_of(arrays, columns, part, 0))]):
            if cells[columns.index("G_i")]:
                if not rows:
                    pen.at(arrays, part, 0, row)
                rows.append((names[row % len(names)], cells))
    if rows:
        kinds = [*dict.fromkeys(name for name, _ in rows)]
        rows.sort(key=lambda row: kinds.index(row[0]))
        sums = {f"{name}_i": f"{name}_{subscript}" for name in ("G", "M_x", "M_y")}
        pen.table(caption, "Piece", columns, rows, sums, [weights.PIECE if shaken else _UNSHAKEN_PIECE])


_UNSHAKEN_PIECE = stage(weights.PIECE.steps[:2])


@cache
def _unshaken(thrust: Stacked) -> Stacked:
    return stage(renamed(thrust.steps, K_ae="K_a"))


def coefficient_steps(*, landward: bool, tilted: bool) -> Sequence[Step]:
    if landward:
        return earth.PASSIVE.steps[0 if tilted else 1 :]
    return (earth.ACTIVE if tilted else earth.AT_REST).steps


def layers_in(found: Earth, part: int, diagram: int) -> Arrays:
    """With no tilt of the body force, its terms are left out."""
    return found.layers if element(found.layers["k_h"], part, diagram) else found.layers | {"psi": 0.0}


def write_earth(pen: Pen, found: Earth, part: int, diagram: int, *, landward: bool, at_rest: bool) -> None:
    """`at_rest` is the diagram that a shaken one's increment is measured from."""
    bands, is_tilted = dict(found.bands), bool(element(found.bands["k_h"], part, diagram))
    present = [row for row, (d,) in enumerate(cells_of(bands, ["d"], part, diagram)) if d]

    def table(caption: str, names: Sequence[str], sums: Mapping[str, str], *formulas: Stacked) -> None:
        columns = without_zeros(bands, names)
        cells = cells_of(bands, columns, part, diagram)
        pen.at(bands, part, diagram, present[-1])
        rows = [(str(row // found.per_layer + 1), cells[row]) for row in present]
        pen.table(caption, "Layer", columns, rows, sums, formulas)

    if not (is_zero(bands["q_live"]) or at_rest):
        pen.at(bands, part, diagram)
        pen.work([Briefly(earth.SURCHARGE.steps)])
    stresses = ["gamma_e", "s_1", "s_0"]
    if is_tilted:
        shaking = ["gamma_m", "m_1", "m_0", "r_i", "S_i", "S_m_i"]
        table("Stresses in the fill", ["d", *stresses, *shaking], {}, earth.STRESS, earth.SHAKING)
    for layer in dict.fromkeys(row // found.per_layer for row in present):
        _write_layer(pen, found, (part, diagram, layer), landward=landward, tilted=is_tilted)
    first = [] if is_tilted or (at_rest and not is_zero(bands["k_h"])) else [earth.STRESS]
    opening = ["y_f", "d", *stresses[0 if first else 1 :], "r_i"]
    if landward:
        names = [*opening, "K_pe", "p_c", "p_1", "p_0", "P_i", "M_i"]
        table("Passive pressure", names, {"P_i": "P_pe", "M_i": "M_pe"}, *first, earth.RESISTANCE)
        return
    thrust = earth.CRACKED_THRUST if "d_p" in bands else earth.THRUST
    bands |= {"K_a": bands["K_ae"]} | ({"k_v": 0.0} if at_rest else {})
    names = [*opening, "K_ae" if is_tilted else "K_a", "p_c", "p_1", "p_0", "d_p", "delta_d", *_THRUST_SUMS]
    sums = _REST_SUMS if at_rest else _THRUST_SUMS
    if at_rest:
        names.remove("P_v_i")
    if not (at_rest or (is_zero(bands["k_h"]) and is_zero(bands["k_v"]))):
        sums = {
            name: total for name, total in sums.items() if name != "M_i"
        }  # Its moment follows from `M_0`.
    caption = "Earth pressure" + " with no shaking" * at_rest
    table(caption, names, sums, *first, thrust if is_tilted else _unshaken(thrust))
    if found.cracks and not at_rest:
        _write_cracks(pen, found, part, diagram)


def _write_layer(
    pen: Pen, found: Earth, place: tuple[int, int, int], *, landward: bool, tilted: bool
) -> None:
    layers = layers_in(found, *place[:2])
    phi, f_phi, f_c, c, k_h, k_v, S, S_m = (
        element(layers[name], *place) for name in ("phi", "f_phi", "f_c", "c", "k_h", "k_v", "S", "S_m")
    )
    strength, steps = (landward, place[2], phi, f_phi, f_c), []
    if (f_phi != 1 or c) and pen.ledger.is_new(strength):
        steps.append(Briefly((earth.PASSIVE_STRENGTH if landward else earth.ACTIVE_STRENGTH).steps))
    if pen.ledger.is_new((strength, *((k_h, k_v, S, S_m) if tilted else (0,)))):
        steps += coefficient_steps(landward=landward, tilted=tilted)  # type: ignore[arg-type]
    if steps:
        pen.at(layers, *place)
        pen.state("layer", Value(place[2] + 1.0, unit(""), "From the crest down"))
        pen.work(steps)


def _write_cracks(pen: Pen, found: Earth, part: int, diagram: int) -> None:
    columns = ["y_f", "d", "y_t", "u_1", "u_0", "P_i", "M_i"]
    cells = cells_of(found.cracks, columns, part, diagram)
    if present := [row for row, each in enumerate(cells) if each[5]]:
        pen.at(found.cracks, part, diagram, present[0])
        rows = [(str(row // found.per_layer + 1), cells[row]) for row in present]
        pen.table(
            "Water in tension cracks", "Layer", columns, rows, {"P_i": "P_c", "M_i": "M_c"}, [earth.CRACK]
        )


def write_water(pen: Pen, found: water.Water, part: int, diagram: int) -> None:
    if not found.bands:
        return
    names = ["y_f", "d", "w_1", "w_0", "r_i", "s_1", "s_0", "u_k_1", "u_k_0", "u_1", "u_0", "P_i", "M_i"]
    bands, is_factored = found.bands, element(found.bands["f_water"], part, diagram) != 1
    columns = [name for name in without_zeros(bands, names) if is_factored or not name.startswith("u_k")]
    cells, behind = cells_of(bands, columns, part, diagram), columns.index("u_0")
    if present := [row for row, each in enumerate(cells) if each[1] and (each[3] or each[behind])]:
        pen.at(bands, part, diagram, present[0])
        rows = [(str(at), cells[row]) for at, row in enumerate(reversed(present), start=1)]
        formulas = [water.FACTORED_PRESSURES if is_factored else water.PRESSURES, water.NET_FORCE]
        pen.table("Water on the faces", "Band", columns, rows, {"P_i": "P_w", "M_i": "M_w"}, formulas)
    if "V_i" in found.ledges:
        columns = ["y_f", "d", "x_0", "x_1", "p_w_0", "p_w_1", "V_i", "M_i"]
        cells, sides = cells_of(found.ledges, columns, part, diagram), found.ledges["behind"].ravel().tolist()
        if present := [row for row, each in enumerate(cells) if each[6]]:
            pen.at(found.ledges, part, diagram, present[0])
            if len(present) == 1:
                pen.state("y_f", value_of("y_f", cells[present[0]][0], "Height of the ledge or slope"))
                pen.work([Briefly(water.LEDGE.steps)])
                return
            rows = [("Back" if sides[row] else "Front", cells[row]) for row in present]
            sums = {"V_i": "V_w", "M_i": "M_V"}
            pen.table("Water on ledges and slopes", "Face", columns, rows, sums, [water.LEDGE])
