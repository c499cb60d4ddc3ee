"""The steps that look over the layers of fill and the table of partial factors."""

from collections.abc import Iterable
from typing import Any

from seacalc.common.sources import DEFINITION
from seacalc.engine import (
    Briefly,
    Formula,
    Input,
    Message,
    Noted,
    Scope,
    Stated,
    Step,
    Tabular,
    Tabulated,
    Value,
    apply,
    message,
    unit,
)
from seacalc.walls.retaining_wall.factors import BASES, FACTORS
from seacalc.walls.retaining_wall.inputs import INPUTS
from seacalc.walls.retaining_wall.model import LAYER, USUAL_WET_WEIGHT, factors_of, is_blank, layers_of, words
from seacalc.walls.retaining_wall.pen import value_of
from seacalc.walls.retaining_wall.section import refuse

_DEFAULT_WEIGHTS = {
    each.name: (
        each.read(each.default),
        Formula(f"gamma = {each.name}", each.description, source=DEFINITION),
    )
    for each in INPUTS
    if isinstance(each, Input) and each.name in ("gamma_c", "gamma_cell", "gamma_d")
}
_NO_WET_WEIGHT = "Fill that is given no $gamma_sat$ takes the greater of {least} and its $gamma_d$."


class Layers(Step):
    """Refuse or warn of each layer that reaches above the base, and find the one at the base."""

    def defines(self) -> Iterable[str]:
        return ("phi_last",)

    def run(self, scope: Scope) -> None:
        table, layers = scope.options["profile"], layers_of(scope)
        for row in range(len(table) - 1) if table else ():
            why = f"profile: layer {row + 1} has no thickness d. Only the last layer may lack it."
            refuse(scope, table.is_blank("d", row), why)
        top, last = scope.values["H"].number, layers["phi"][0]
        for row, foot in enumerate(layers["foot"]):
            own = {name: layers[name][row] for name in LAYER}
            lack = (
                f"Layer {row + 1} has no phi of its own" if table else "Give the friction angle of the fill"
            )
            refuse(scope, is_blank(own["phi"]), f"phi is missing. {lack}.")
            is_there = apply("above", top, foot)
            _look_over(scope, own, is_there, f"Layer {row + 1}: " if table else "")
            top, last = foot, apply("where", is_there, own["phi"], last)
        scope.define("phi_last", value_of("phi_last", last))
        if scope.writing:
            scope.write(_as_used(scope, layers))
            if "phi_b" not in scope.values:
                scope.write(Stated("phi_last", scope.values["phi_last"]))


class DefaultWeights(Step):
    """A table's cell does not show that it is a default. A line that reads the input has it listed as one."""

    def run(self, scope: Scope) -> None:
        if not scope.writing:
            return
        values, options, layers = scope.values, scope.options, layers_of(scope)
        tops = [values["H"].number, *layers["foot"]]
        present = [row for row, foot in enumerate(layers["foot"]) if tops[row] > foot]

        def inherits(table: Tabular | None, name: str, rows: Iterable[int]) -> bool:
            return not table or any(table.is_blank(name, row) for row in rows)

        is_used = {
            "gamma_c": inherits(options["blocks"], "gamma", range(len(options["blocks"] or ()))),
            "gamma_cell": options["shape"] == "caisson",
            "gamma_d": inherits(options["profile"], "gamma_d", present),
        }
        steps = [
            line
            for name, (default, line) in _DEFAULT_WEIGHTS.items()
            if is_used[name] and values[name].number == default
        ]
        scope.but(values=dict(values)).run([Briefly(steps)])
        is_wet = values["h_land"].number or values["h_t"].number or "h_high" in values
        if is_wet and "gamma_sat" not in values and inherits(options["profile"], "gamma_sat", present):
            scope.write(Noted(message(_NO_WET_WEIGHT, {"least": value_of("gamma_sat", USUAL_WET_WEIGHT)})))


def _look_over(scope: Scope, own: dict[str, Any], is_there: Any, name: str) -> None:
    layer = scope.but(values=scope.values | {symbol: value_of(symbol, each) for symbol, each in own.items()})
    water, where = scope.values["gamma_w"].number, name and f"profile: {name.lower()}"

    def holds(relation: str, a: Any, b: Any) -> Any:
        return apply("and", is_there, apply(relation, a, b))

    why = "gamma_sat = {gamma_sat} is impossible. It must be above gamma_w = {gamma_w}."
    refuse(layer, holds("<=", own["gamma_sat"], water), where + why)
    why = "gamma_d = {gamma_d} is impossible. It must be at most gamma_sat = {gamma_sat}."
    refuse(layer, holds(">", own["gamma_d"], own["gamma_sat"]), where + why)
    if is_blank(delta := own["delta"]):
        return
    why = "delta = {delta} is impossible. It must be no greater in size than phi = {phi}."
    refuse(layer, holds(">", apply("abs", delta), own["phi"]), where + why)
    if scope.options["shape"] == "cantilever":
        layer.warn(
            holds(">", delta, scope.values["beta"].number),
            name + "$delta$ = {delta} is above the ground's slope, which a long heel cannot develop.",
        )
    if scope.options["basis"].startswith("en_"):
        layer.warn(
            holds(">", apply("*", delta, 1.5), own["phi"]),
            name + "$delta$ = {delta} is above two thirds of $phi$, the Eurocodes' limit as recalled.",
        )


def _as_used(scope: Scope, layers: dict[str, list[Any]]) -> Tabulated:
    names = [name for name in LAYER if any(each and not is_blank(each) for each in layers[name])]
    tops = [scope.values["H"].number, *layers["foot"]]
    rows: list[list[Message | Value | None]] = [
        [
            message(str(row + 1)),
            *(value_of("y_f", each) for each in tops[row : row + 2]),
            *(None if is_blank(layers[name][row]) else value_of(name, layers[name][row]) for name in names),
        ]
        for row in range(len(layers["foot"]))
        if tops[row] != tops[row + 1]
    ]
    header = [*map(message, ("Layer", "Top", "Foot", *(f"${name}$" for name in names)))]
    return Tabulated(message("The fill above the base"), header, rows, detail="full")


class PartialFactors(Step):
    """Name the code on page one, refuse a factor of a combination that it lacks, and print those used."""

    def run(self, scope: Scope) -> None:
        chosen, values = scope.options["basis"], scope.values
        basis, replaced = BASES[chosen], words(scope.options["factors"], "combination")
        used = [*basis.static, basis.seismic]
        for row, name in enumerate(replaced):
            why = f"factors: row {row + 1} names {name}, but basis = '{chosen}' uses {', '.join(used)}."
            refuse(scope, name not in used, why)
            refuse(scope, name in replaced[:row], f"factors: row {row + 1} names {name} a second time.")
        if not scope.writing:
            return
        changed = f" Factors of {' and '.join(replaced)} have been replaced." if replaced else ""
        if chosen != "global" and not any(values[name].number for name in ("k_h", "k_v")):
            changed += " No shaking was given, so none is checked."
        scope.log.preface.append(Noted(message(basis.known + changed)))
        is_at_rest = not (
            any(values[name].number for name in ("k_h", "k_v", "r_u", "h_t"))
            or apply(">", values["h_sea"].number, values["h_land"].number)
            or {"h_low", "h_high"} & values.keys()
        )
        sets = {name: factors_of(scope, name) for name in (basis.static if is_at_rest else used)}
        shown = [at for at in range(len(FACTORS)) if any(each[at] != 1 for each in sets.values())]
        if chosen == "global" and not replaced:
            return
        scope.write(
            Noted(message(f"At rest the factors are those of {', '.join(basis.static)}."), basis.source)
        )
        if not is_at_rest:
            said = f"In the other situations they are those of {basis.seismic}."
            scope.write(Noted(message(said), basis.seismic_source))
        rows: list[list[Message | Value | None]] = [
            [message(name), *(Value(each[at], unit("")) for at in shown)] for name, each in sets.items()
        ]
        header = [message("Combination"), *(message(f"${[*FACTORS][at]}$") for at in shown)]
        scope.write(Tabulated(message("Partial factors. Those that are not shown are 1"), header, rows))


class UnusedRequirements(Step):
    """A code's partial factors take the place of the required factors of safety."""

    def run(self, scope: Scope) -> None:
        if given := [
            name for name, each in scope.values.items() if name.startswith("FS_required") and each.typed
        ]:
            listed = ", ".join(f"${name}$" for name in given)
            scope.warn(True, f"Not used, since a code's partial factors require only 1: {listed}.")
