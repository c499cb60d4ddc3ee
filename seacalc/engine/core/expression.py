"""Formula text to a sympy expression that keeps its author's order of terms, and back to parts.

sympy reorders whatever it evaluates, and `sympify` runs its text as code. So the text is walked
as a syntax tree into unevaluated nodes of two operands each. `split` is the one view of those
nodes that the arithmetic, the dimension check and the printer all use.
"""

import ast
import keyword
import math
import re
from collections.abc import Iterator, Mapping
from functools import cache, reduce
from typing import Any

import sympy
from sympy.codegen.cfunctions import log10

from seacalc.engine.core.errors import DefinitionError, suggestion
from seacalc.engine.core.operations import FUNCTIONS
from seacalc.engine.core.units import GRAVITY, Unit, UnitError, unit

Expr = Any  # sympy has no type annotations.

_BINARY = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}
_COMPARE = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="}
_SYMPY_NAMES = {"Abs": "abs", "Min": "min", "Max": "max", "ceiling": "ceil", "ln": "log"}
_AS_NAMED = "sin cos tan cot sec csc asin acos atan acot atan2 exp log floor"
_AS_NAMED += " sinh cosh tanh coth asinh acosh atanh"
_CLASSES = {name: getattr(sympy, name) for name in _AS_NAMED.split()}
_CLASSES |= {"abs": sympy.Abs, "ceil": sympy.ceiling, "log10": log10}
_MINUS_ONE = sympy.S.NegativeOne
_RELATION_CLASSES = sympy.Rel.ValidRelationOperator
_LOGICAL_WORDS = ("and", "or", "not", "if", "else", "in")


class Constant(sympy.Symbol):  # type: ignore[misc]
    """A number with a unit, written in quotes in a formula: '45 deg'. Gravity is one too."""


class AllOf(sympy.Basic):  # type: ignore[misc]
    """'and', in the order written."""


class AnyOf(sympy.Basic):  # type: ignore[misc]
    """'or', in the order written."""


class _AsWritten:
    """A node that a copy or a pickle builds again as it stands. sympy's own would be evaluated."""

    __slots__ = ()

    def __reduce_ex__(self, protocol: object) -> tuple[Any, ...]:
        return _node, (type(self).__bases__[1], *self.args)  # type: ignore[attr-defined]


_JOINED = {"min": sympy.Min, "max": sympy.Max, "and": AllOf, "or": AnyOf}
_OPERATOR_OF = {cls: name for name, cls in (_CLASSES | _JOINED).items()}


def parse(text: str) -> Expr:
    """Read an expression or a condition."""
    try:
        return _convert(ast.parse(" ".join(text.split()), mode="eval").body)
    except (SyntaxError, DefinitionError) as error:
        reason = _syntax_fault(text, error) if isinstance(error, SyntaxError) else error
        raise DefinitionError(f"Cannot read '{text}': {reason}") from None


def _syntax_fault(text: str, error: SyntaxError) -> str:
    for word in re.findall(r"\w+", re.sub("'[^']*'", "", text)):
        if keyword.iskeyword(word) and word not in _LOGICAL_WORDS:
            return f"{word} is a word of Python's own. Write {word}_, which prints the same."
    return error.msg


@cache
def build(operator: str, *operands: Expr) -> Expr:
    """One unevaluated node: the inverse of `split`. Equal nodes are one object, for quick look-up."""
    a, b = operands[0], operands[-1]
    match operator:
        case "+":
            return _node(sympy.Add, a, b)
        case "-":
            return _node(sympy.Add, a, _node(sympy.Mul, b, _MINUS_ONE))
        case "*":
            return _node(sympy.Mul, a, b)
        case "/":
            return _node(sympy.Mul, a, _node(sympy.Pow, b, _MINUS_ONE))
        case "neg":
            return _node(sympy.Mul, _MINUS_ONE, a)
        case "**":
            return _node(sympy.Pow, a, b)
        case "sqrt":
            return _node(sympy.Pow, a, sympy.S.Half)
        case "J0" | "J1":
            return _node(sympy.besselj, sympy.Integer(operator[1]), a)
    return _node(_JOINED.get(operator) or _CLASSES.get(operator) or _RELATION_CLASSES[operator], *operands)


@cache
def split(expr: Expr) -> tuple[str, tuple[Expr, ...]]:
    """A node's operator and operands. A leaf is a 'symbol', 'constant' or 'number', with none."""
    if isinstance(expr, Constant):
        return "constant", ()
    if expr.is_Atom:
        return "symbol" if expr.is_Symbol else "number", ()
    a, b = expr.args[0], expr.args[-1]
    if expr.is_Add:
        return ("-", (a, b.args[0])) if b.is_Mul and b.args[1] is _MINUS_ONE else ("+", (a, b))
    if expr.is_Mul:
        if a is _MINUS_ONE:
            return "neg", (b,)
        return ("/", (a, b.args[0])) if b.is_Pow and b.exp is _MINUS_ONE else ("*", (a, b))
    if expr.is_Pow:
        return ("sqrt", (a,)) if b is sympy.S.Half else ("**", (a, b))
    if isinstance(expr, sympy.besselj):
        return f"J{a}", (b,)
    return expr.rel_op if expr.is_Relational else _OPERATOR_OF[type(expr).__bases__[1]], expr.args


@cache
def names_in(expr: Expr) -> tuple[str, ...]:
    """The symbols that an expression needs, in the order in which they first appear."""
    return tuple(dict.fromkeys(leaf.name for leaf in leaves(expr) if split(leaf)[0] == "symbol"))


def leaves(expr: Expr) -> Iterator[Expr]:
    operands = split(expr)[1]
    if not operands:
        yield expr
    for operand in operands:
        yield from leaves(operand)


def renamed(expr: Expr, names: Mapping[str, str]) -> Expr:
    """A symbol may give way to another, or to a whole expression. A factor that becomes 1 drops out."""
    operator, operands = split(expr)
    if operator == "symbol":
        return parse(names[expr.name]) if expr.name in names else expr
    if operator == "*" and (
        ones := [each.is_Symbol and names.get(each.name) == "1" for each in operands]
    ).count(True):
        return renamed(operands[ones[0]], names)
    return build(operator, *(renamed(each, names) for each in operands)) if operands else expr


@cache
def fixed_value(leaf: Expr) -> tuple[float, Unit]:
    """A number or a constant, in SI, with the unit that it was written in."""
    if not isinstance(leaf, Constant):
        return math.pi if leaf is sympy.pi else float(leaf), unit("")
    if leaf.name == "g":
        return GRAVITY, unit("m/s2")
    number, _, unit_text = leaf.name.partition(" ")
    try:
        return float(number) * unit(unit_text).factor, unit(unit_text)
    except (ValueError, UnitError):
        raise DefinitionError(f"'{leaf.name}' is not a number, a space and a unit") from None


def is_parsed(expr: object) -> bool:
    return isinstance(expr, _AsWritten)


def ordinary(expr: Expr) -> Expr:
    """The same as sympy itself would hold it: evaluated, and in sympy's order of terms."""
    return type(expr).__bases__[1](*map(ordinary, expr.args)) if expr.args else expr


def _node(cls: type, *operands: Expr) -> Expr:
    """Even with evaluate=False, sympy drops some zeros and ones and sorts Min and Max."""
    node = sympy.Basic.__new__(_as_written(cls), *operands)
    if cls in (sympy.Add, sympy.Mul, sympy.Pow):
        node.is_commutative = True
    if cls in (sympy.Min, sympy.Max):
        node._argset = frozenset(operands)
    return node


@cache
def _as_written(cls: type) -> type:
    return type(cls)(cls.__name__, (_AsWritten, cls), {"__slots__": ()})


def _convert(node: ast.expr) -> Expr:
    match node:
        case ast.Name(id="pi"):
            return sympy.pi
        case ast.Name(id="g"):
            return Constant("g")
        case ast.Name(id=name):
            return sympy.Symbol(name)
        case ast.Constant(value=str(text)) if text.lstrip(".")[:1].isdigit():
            return Constant(text)
        case ast.Constant(value=int(number)) if not isinstance(number, bool):
            return sympy.Integer(number)
        case ast.Constant(value=float(number)):
            return sympy.Float(number)
        case ast.UnaryOp(op=ast.USub(), operand=operand):
            return build("neg", _convert(operand))
        case ast.BinOp(left=left, op=op, right=right) if type(op) in _BINARY:
            return build(_BINARY[type(op)], _convert(left), _convert(right))
        case ast.BinOp(op=ast.BitXor()):
            raise DefinitionError("write a power as **, not ^")
        case ast.IfExp():
            raise DefinitionError("write a choice between two formulas as If(condition, [...], [...])")
        case ast.BoolOp(op=joiner, values=values):
            return _joined("and" if isinstance(joiner, ast.And) else "or", [*map(_convert, values)])
        case ast.Compare(left=left, ops=ops, comparators=rest) if set(map(type, ops)) <= {*_COMPARE}:
            sides = [_convert(side) for side in (left, *rest)]
            pairs = zip(ops, sides, sides[1:], strict=False)
            return _joined("and", [build(_COMPARE[type(op)], a, b) for op, a, b in pairs])
        case ast.Call(func=ast.Name(id="besselj"), args=[ast.Constant(value=0 | 1 as order), x]):
            return build(f"J{order!r}", _convert(x))
        case ast.Call(func=ast.Name(id=name), args=arguments, keywords=[]):
            return _call(_SYMPY_NAMES.get(name, name), [*map(_convert, arguments)])
    raise DefinitionError(f"'{ast.unparse(node)}' is not arithmetic")


def _call(name: str, arguments: list[Expr]) -> Expr:
    if name not in FUNCTIONS:
        raise DefinitionError(f"{name} is not a known function.{suggestion(name, FUNCTIONS)}")
    if name in _JOINED and len(arguments) >= 2:
        return _joined(name, arguments)
    if name in _JOINED or len(arguments) != (2 if name == "atan2" else 1):
        raise DefinitionError(f"{name} does not take {len(arguments)} arguments")
    return build(name, *arguments)


def _joined(operator: str, operands: list[Expr]) -> Expr:
    return reduce(lambda a, b: build(operator, a, b), operands)
