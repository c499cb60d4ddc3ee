"""Sentences that quote a calc's symbols and values: '$psi$ = {psi} is too steep'."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from seacalc.engine.core.expression import Expr, split
from seacalc.engine.core.operations import RELATIONS
from seacalc.engine.core.value import Value

_BINDING = {"or": 0, "and": 1, "+": 3, "-": 3, "neg": 4, "*": 4, "/": 4, "**": 5}
_BINDING |= dict.fromkeys(RELATIONS, 2)
_FIELD = re.compile(r"(\{[A-Za-z]\w*\}|\$[A-Za-z]\w*(?:\.\w+)*\$)")


class SymbolName(NamedTuple):
    """`stands_for` is the whole array whose value the sentence would have quoted."""

    name: str
    stands_for: Value | None = None


@dataclass(slots=True, unsafe_hash=True)
class Message:
    parts: tuple[str | SymbolName | Value, ...] = ()

    def __str__(self) -> str:
        return "".join(map(_plain, self.parts))

    def __add__(self, other: "Message | str") -> "Message":
        return Message(self.parts + (other.parts if isinstance(other, Message) else (other,)))

    def __bool__(self) -> bool:
        return any(self.parts)

    @property
    def template(self) -> str:
        """With each symbol as `$name$`, for a caption."""
        return "".join(
            f"${part.name}$" if isinstance(part, SymbolName) else _plain(part) for part in self.parts
        )

    @property
    def words(self) -> tuple[str, ...]:
        """What is the same whatever values it quotes."""
        return tuple(part for part in self.parts if isinstance(part, str))


def message(template: str, values: Mapping[str, Value] | None = None) -> Message:
    """Fill a template. A value that is missing, or is a whole array, is named instead."""
    if "$" not in template and "{" not in template:
        return Message((template,))
    parts: list[str | SymbolName | Value] = []
    for index, piece in enumerate(_pieces(template)):
        if index % 2 == 0:
            parts.append(piece)
            continue
        value = (values or {}).get(piece[1:-1]) if piece[0] == "{" else None
        parts.append(value if value and isinstance(value.number, float) else SymbolName(piece[1:-1], value))
    return Message(tuple(parts))


def uncapitalised(title: str) -> str:
    """For the middle of a sentence: 'strength I', but 'EQU' and 'Extreme Event I'."""
    is_a_name = title[:2].isupper() or re.match(r"\w+ [A-Z][a-z]", title)
    return title if is_a_name else title[:1].lower() + title[1:]


def quoted_in(*templates: str | None) -> list[str]:
    """The names of the values that these templates quote."""
    return [piece[1:-1] for each in templates for piece in _pieces(each or "")[1::2] if piece[0] == "{"]


def renamed_in(template: str, names: Mapping[str, str]) -> str:
    def rename(field: re.Match[str]) -> str:
        name = field[0][1:-1]
        return field[0][0] + names.get(name, name) + field[0][-1]

    return _FIELD.sub(rename, template)


@lru_cache(maxsize=1024)
def in_words(expr: Expr) -> str:
    """An expression as a template of plain text: '$psi$ < $phi$ - $beta$'."""
    operator, operands = split(expr)
    if operator == "symbol":
        return f"${expr.name}$"
    if not operands:
        return f"{float(expr):g}" if expr.is_Float else str(expr)
    if operator not in _BINDING:
        return f"{operator}({', '.join(map(in_words, operands))})"
    texts = []
    for position, operand in enumerate(operands, start=2 - len(operands)):
        gap = _BINDING.get(split(operand)[0], len(_BINDING)) - _BINDING[operator]
        loose = gap < 0 or (gap == 0 and (position == 1 or operator == "**"))
        texts.append(f"({in_words(operand)})" if loose else in_words(operand))
    return f"-{texts[0]}" if operator == "neg" else f" {operator} ".join(texts)


@lru_cache(maxsize=4096)
def _pieces(template: str) -> list[str]:
    return _FIELD.split(template)


def _plain(part: str | SymbolName | Value) -> str:
    if isinstance(part, Value):
        return part.text()
    return part.name if isinstance(part, SymbolName) else part
