"""The pseudo-static results that stand beside a calc's pseudo-dynamic ones."""

from collections.abc import Mapping

from seacalc.engine import Case, Steps, Table


def beside(pseudo_dynamic: Steps, pseudo_static: Steps, compared: Mapping[str, str]) -> Steps:
    """Work the first in full, then tabulate both. `F_w`, say, is joined by `F_w_pseudo_static`."""
    return [
        Case("Pseudo-static", pseudo_static, suffix="_pseudo_static", results=[*compared], aside=True),
        pseudo_dynamic,
        side_by_side(compared),
    ]


def side_by_side(compared: Mapping[str, str]) -> Steps:
    return [
        Table(
            "Both models of the shaking",
            ["Result", "Pseudo-dynamic", "Pseudo-static"],
            [[words, f"{{{name}}}", f"{{{name}_pseudo_static}}"] for name, words in compared.items()],
            page_one=True,
            note="For the working of the last column, run again with seismic = pseudo_static. A dash marks a "
            "result with no equilibrium.",
        ),
    ]
