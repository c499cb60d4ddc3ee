"""A user's sympy expression as the text of a formula."""

import keyword
import re
from typing import Any

import sympy
from sympy.printing.str import StrPrinter

from seacalc.engine.core.errors import DefinitionError
from seacalc.engine.core.expression import Constant, Expr

_STYLE = re.compile(r"\\(?:text|mathrm|mathit|rm)\b")


class _Printer(StrPrinter):  # type: ignore[misc]
    def _print_Symbol(self, symbol: Expr) -> str:
        if isinstance(symbol, Constant) and symbol.name != "g":
            return repr(symbol.name)
        return name_of(symbol)

    def _print_Exp1(self, _: Expr) -> str:
        return "exp(1)"

    def _print_ImaginaryUnit(self, _: Expr) -> str:
        raise DefinitionError('To sympy, I is the root of -1. Make it with sympy.Symbol("I"), or write text.')

    def _print_Relational(self, relation: Expr) -> str:
        return f"{self._print(relation.lhs)} {relation.rel_op} {self._print(relation.rhs)}"

    def _print_And(self, both: Expr) -> str:
        return " and ".join(f"({self._print(each)})" for each in both.args)

    def _print_Or(self, either: Expr) -> str:
        return " or ".join(f"({self._print(each)})" for each in either.args)


def text_of(expr: Expr) -> str:
    return str(_Printer().doprint(expr))


def name_of(symbol: Expr) -> str:
    r"""`f_{ck}` is f_ck, `\sigma'_{v,0}` is sigma_v_0_prime, and `lambda` is lambda_."""
    name: str = symbol.name
    if not name.isidentifier():
        bare = _STYLE.sub("", name).replace(r"\prime", "'")
        words = re.findall(r"[^\W_]+", bare) + ["prime"] * ("'" in bare)
        if re.search(r"[^\w\s\\{},'^]|\^\{?\w", bare) or not "_".join(words).isidentifier():
            raise DefinitionError(f"The symbol '{name}' needs a name of letters, digits and _.")
        name = "_".join(words)
    return f"{name}_" if keyword.iskeyword(name) else name


def has_eulers_number(expr: Any) -> bool:
    """`sympify("s / E")` holds e to the power -1, and no symbol E."""
    return bool(expr.atoms(type(sympy.E))) or any(each.exp.is_number for each in expr.atoms(sympy.exp))
