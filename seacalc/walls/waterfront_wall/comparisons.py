"""The factors by the other method, and by steady shaking, set beside the wall's own."""

from seacalc.engine import Case, Given, Heading, If, InFull, Note, Select, Step, Steps, Table, Tally, Warn
from seacalc.walls.waterfront_wall.inputs import FACTORS

_ONLY_PUBLISHED = "The wall passes by the published method only. By effective stress it fails."
_ONLY_DYNAMIC = "The wall passes with pseudo-dynamic shaking only. By the pseudo-static method it fails."


def _compared(load_cases: Steps, option: str, value: str, suffix: str, caption: str, *columns: str) -> Steps:
    """The factors with this value of an option, as `FS_sliding_other` and so on, in a table with our own."""
    rows = [[label, f"{{{name}}}", f"{{{name}{suffix}}}"] for name, label in FACTORS.items()]
    note = f"For the working of the last column, run again with {option} = {value}. "
    note += "A dash marks a case with no equilibrium."
    return [
        Case(
            columns[1],
            [load_cases, Tally("passes")],
            results=[*FACTORS, "passes"],
            suffix=suffix,
            choosing={option: value},
            aside=True,
        ),
        If(
            Given(f"passes{suffix}"),
            Table(caption, ["Check", *columns], rows, note=note, page_one=option == "seismic"),
            Note(f"By {option} = {value} there is no equilibrium. The results above stand."),
        ),
    ]


def _warn_if_only_ours_passes(theirs: str, warning: str) -> Step:
    return If(Given(theirs), Warn(warning, when=f"passes > {theirs}"), Warn(warning, when="passes > 0"))


def beside(load_cases: Steps) -> Steps:
    methods, titles = "Factors of safety by both methods", ("Effective stress", "Choudhury and Ahmad")
    models = "Factors of safety by both models of the shaking", "Pseudo-dynamic", "Pseudo-static"
    steady: Steps = [
        _compared(load_cases, "seismic", "pseudo_static", "_pseudo_static", *models),
        _warn_if_only_ours_passes("passes_pseudo_static", _ONLY_DYNAMIC),
    ]
    published: Steps = [
        If(
            "q > 0",
            Note("The method of Choudhury and Ahmad has no surcharge, so it does not apply."),
            _compared(load_cases, "method", "choudhury_ahmad", "_other", methods, *titles),
            says=(None, None),
        ),
        If(Given("passes_other"), Warn(_ONLY_PUBLISHED, when="passes_other > passes")),
    ]
    effective: Steps = [
        _compared(load_cases, "method", "effective_stress", "_other", methods, *titles[::-1]),
        _warn_if_only_ours_passes("passes_other", _ONLY_PUBLISHED),
    ]
    other = Heading("The other method")
    return [
        Tally("passes"),
        Select("seismic", {"pseudo_dynamic": steady}),
        Select(
            "method", {"effective_stress": InFull(other, published), "choudhury_ahmad": [other, effective]}
        ),
    ]
