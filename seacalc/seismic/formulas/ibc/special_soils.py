"""The soils that make a site class F or E, whatever its averages. They are looked for first."""

from collections.abc import Callable, Iterable, Mapping

from seacalc.engine import Given, If, Note, Scope, Step, Steps, Warn, apply
from seacalc.seismic.formulas.ibc.averages import ByAverages
from seacalc.seismic.formulas.ibc.classes import IBC, PSF, SITE, classed, is_above, is_below, state
from seacalc.seismic.profile import UNSTABLE_SOILS, Layer, layers_of


def _signs_of_soft_clay(layer: Layer) -> list[bool | None]:
    """The code's three, each None where it was not measured."""
    return [
        None if layer.s_u is None else is_below(layer.s_u, 500 * PSF),
        None if layer.PI is None else is_above(layer.PI, 0.2),
        None if layer.w is None else not is_below(layer.w, 0.4),
    ]


def _is_very_soft(layer: Layer) -> bool:
    return all(_signs_of_soft_clay(layer))


def _may_be_very_soft(layer: Layer) -> bool:
    """Nothing measured rules it out, and it is weak, or else both plastic and wet."""
    is_weak, *others = signs = _signs_of_soft_clay(layer)
    return None in signs and False not in signs and bool(is_weak or all(others))


# Each special soil, by the symbol for its thickness: its name, and whether a layer is of it.
SPECIAL_SOILS: Mapping[str, tuple[str, Callable[[Layer], bool]]] = {
    "d_peat": ("Peat or highly organic clay", lambda layer: layer.soil in ("peat", "organic_clay")),
    "d_plastic": ("Clay with PI above 75", lambda layer: is_above(layer.PI, 0.75)),
    "d_medium": ("Soft to medium clay (under 1000 psf)", lambda layer: is_below(layer.s_u, 1000 * PSF)),
    "d_soft": ("Soft clay (under 500 psf, PI above 20, water content 40 % or more)", _is_very_soft),
}


class Layers(Step):
    """Raise each special soil's thickness to what its layers hold."""

    def run(self, scope: Scope) -> None:
        layers = layers_of(scope.options["profile"])
        for name, (words, holds) in SPECIAL_SOILS.items():
            if found := {number: each.d for number, each in enumerate(layers, start=1) if holds(each)}:
                thickness = apply("max", scope.values[name].number, sum(found.values()))
                where = f"{words}, in layer {' and '.join(map(str, found))}; or as given, if that is more"
                state(scope, name, thickness, "m", where)
        for number, each in enumerate(layers, start=1):
            scope.warn(
                _may_be_very_soft(each),
                f"Layer {number} looks like soft clay, but lacks one of $s_u$, $PI$ and $w$. It is not "
                "counted as such, and may make the site class E.",
            )


class _UnstableSoils(Step):
    def defines(self) -> Iterable[str]:
        return ("n_unstable",)

    def run(self, scope: Scope) -> None:
        count = sum(each.soil in UNSTABLE_SOILS for each in layers_of(scope.options["profile"]))
        count = max(count, scope.options["unstable_soil"])
        state(scope, "n_unstable", float(count), "", "Layers of liquefiable, quick or collapsible soil")


_class_f: Steps = [
    *classed("site_class", "F", SITE),
    Warn("Class F has no tabulated factors: the site needs a study of its own response."),
]
_by_default: Steps = [
    Warn("With no profile the code takes class D, unless E or F is suspected."),
    *classed("site_class", "D", SITE),
]
_limits = Note("The limits on thickness: 10 ft is 3.048 m, 25 ft is 7.62 m, and 120 ft is 36.58 m.", IBC)
_by_thickness = If(
    "d_peat > '10 ft' or d_plastic > '25 ft' or d_medium > '120 ft'",
    _class_f,
    [
        If(
            "d_soft > '10 ft'",
            classed("site_class", "E", SITE),
            [If(Given("profile"), [ByAverages()], _by_default)],
            says=("Soft clay makes it class E", "Soft clay does not make it class E"),
        )
    ],
    says=("This thickness makes it class F", "No thickness makes it class F"),
)
classification: Steps = [
    _UnstableSoils(),
    If(
        "n_unstable > 0",
        _class_f,
        [_limits, _by_thickness],
        says=("Such soil makes it class F", "No such soil makes it class F"),
    ),
]
