"""How each operation is written in LaTeX. This is the only file that calls handcalcs.

Given a whole formula, handcalcs can lose a bracket or shorten a root without an error, and takes
tens of milliseconds. So it is given one operation at a time, once, and the answer is kept.
"""

import re
import sys
import threading
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache

FIRST, SECOND = "\x01", "\x02"

_SOURCE = {"neg": "- v0v", "J0": "J_0(v0v)", "J1": "J_1(v0v)", "min": "min(v0v, v1v)", "max": "max(v0v, v1v)"}
_SOURCE |= {operator: f"v0v {operator} v1v" for operator in ("+", "-", "*", "/", "**")}
# handcalcs writes these as code, or not at all outside an `if`.
_OWN = {
    "abs": rf"\left| {FIRST} \right|",
    "floor": rf"\left\lfloor {FIRST} \right\rfloor",
    "ceil": rf"\left\lceil {FIRST} \right\rceil",
    "atan2": rf"\text{{atan2}} \left( {FIRST}, {SECOND} \right)",
}
_OWN |= {name: rf"\{name} \left( {FIRST} \right)" for name in ("sec", "csc", "coth")}
_OWN |= {f"a{name}": rf"\{name}^{{-1}} \left( {FIRST} \right)" for name in ("cot", "sinh", "cosh", "tanh")}
_RENDERING = threading.Lock()  # handcalcs and pyparsing keep their state in globals.
RELATIONS = {"<": "<", "<=": r"\leq", ">": ">", ">=": r"\geq", "==": "=", "!=": r"\neq"}
_CONFIG = {
    "decimal_separator": ".",
    "latex_block_start": "$$",
    "latex_block_end": "$$",
    "math_environment_start": "aligned",
    "math_environment_end": "aligned",
    "line_break": r"\\",
    "use_scientific_notation": False,
    "display_precision": 3,
    "underscore_subscripts": True,
    "greek_exclusions": [],
    "param_columns": 3,
    "preferred_string_formatter": "L",
    "custom_symbols": {},
    "custom_brackets": {},
}


@cache
def spelling(operator: str) -> str:
    """LaTeX with FIRST and SECOND for the operands. Bracketing them is the caller's job."""
    if operator in _OWN:
        return _OWN[operator]
    block = render("y = " + _SOURCE.get(operator, f"{operator}(v0v)"), {"y": 1, "v0v": 1, "v1v": 1})
    latex = " ".join(block.split("&=")[1].split(r"\;")[0].split())
    latex = latex.replace(r"\mathrm{v0v}", FIRST).replace(r"\mathrm{v1v}", SECOND)
    latex = re.sub(r"\\operatorname\{(min|max|cot)\}", r"\\\1", latex).replace(r",\ ", ", ")
    latex = re.sub(r"\\operatorname\{(J_\{\d\})\}", r"\1", latex)
    if operator in ("neg", "**"):
        return re.sub(r"\\left\( | \\right\)", "", latex)
    return latex


def render(source: str, values: dict[str, object], override: str = "symbolic") -> str:
    """Plain handcalcs, with a private configuration."""
    with _RENDERING, _undoing_side_effects():
        from handcalcs.handcalcs import LatexRenderer

        options = {"override": override, "precision": 3, "sci_not": None}
        return str(LatexRenderer(source, values, options).render(dict(_CONFIG)))


@contextmanager
def _undoing_side_effects() -> Iterator[None]:
    """A render changes the recursion limit, and makes pyparsing's shared float parser give text."""
    from pyparsing import pyparsing_common

    limit, actions = sys.getrecursionlimit(), list(pyparsing_common.fnumber.parseAction)
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            yield
    finally:
        sys.setrecursionlimit(limit)
        pyparsing_common.fnumber.parseAction[:] = actions
