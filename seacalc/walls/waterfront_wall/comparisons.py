"""The factors by the other method, and by steady shaking, set beside the wall's own."""

from seacalc.engine.core.scope import Steps
from seacalc.engine.core.steps import Case, Given, Heading, If, Note, Table, Tally, Warn
from seacalc.walls.waterfront_wall.load_cases import FACTORS, Method

_ONLY_PUBLISHED = "The wall passes by the published method only. By effective stress it fails."
_ONLY_DYNAMIC = "The wall passes with pseudo-dynamic shaking only. By the pseudo-static method it fails."


def _beside(steps: Steps, suffix: str, caption: str, columns: tuple[str, str], setting: str) -> Steps:
    """The factors by other `steps`, as `FS_sliding_other` and so on, in a table with our own."""
    rows = [[label, f"{{{name}}}", f"{{{name}{suffix}}}"] for name, label in FACTORS.items()]
    return [
        Case(columns[1], [steps, Tally("passes")], suffix=suffix, aside=[*FACTORS, "passes"]),
        If(
            Given(f"passes{suffix}"),
            [
                Table(caption, ["Check", *columns], rows),
                Note(
                    f"For the working of the last column, run again with {setting}. "
                    "A dash marks a case with no equilibrium."
                ),
            ],
            [Note(f"By {setting} there is no equilibrium. The results above stand.")],
        ),
    ]


def _warn_if_only_ours_passes(suffix: str, warning: str) -> Steps:
    stricter = Warn(warning, when=f"passes > passes{suffix}")
    return [If(Given(f"passes{suffix}"), [stricter], [Warn(warning, when="passes > 0")])]


def with_other_method(own: Method, other: Method, steps: Steps) -> Steps:
    """`steps` are the other method's, with the same model of the shaking."""
    caption = "Factors of safety by both methods"
    beside = _beside(steps, "_other", caption, (own.title, other.title), f"method = {other.name}")
    if own.name == "choudhury_ahmad":
        return [Heading("The other method"), beside, _warn_if_only_ours_passes("_other", _ONLY_PUBLISHED)]
    return [
        Heading("The other method"),
        If(
            "q > 0",
            [Note("The method of Choudhury and Ahmad has no surcharge, so it does not apply.")],
            beside,
            says=(None, None),
        ),
        If(Given("passes_other"), [Warn(_ONLY_PUBLISHED, when="passes_other > passes")]),
    ]


def with_pseudo_static(method: Method) -> Steps:
    caption, columns = "Factors of safety by both models of the shaking", ("Pseudo-dynamic", "Pseudo-static")
    return [
        Heading("The pseudo-static factors"),
        _beside(method.pseudo_static, "_pseudo_static", caption, columns, "seismic = pseudo_static"),
        _warn_if_only_ours_passes("_pseudo_static", _ONLY_DYNAMIC),
    ]
