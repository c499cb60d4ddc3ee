"""An assignment from its TOML file. A teacher's formula is parsed as a calc's is, and never run as code."""

import math
import re
from collections.abc import Mapping
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any

from seacalc import catalogue
from seacalc.course.assignment import Assignment
from seacalc.course.problem import IN_RADIANS, NO_VERTICAL_SHAKING, Problem, Working
from seacalc.engine.core.arithmetic import evaluate
from seacalc.engine.core.dimensions import GIVES_ANGLE, unit_for
from seacalc.engine.core.errors import DefinitionError, InputError, quoted, suggestion
from seacalc.engine.core.expression import Expr, build, fixed_value, names_in, parse, split
from seacalc.engine.core.units import UnitError, unit
from seacalc.engine.files.case_file import LARGEST_FILE, naming
from seacalc.engine.files.case_syntax import parsed
from seacalc.engine.files.names import folded
from seacalc.engine.files.table import read_table
from seacalc.engine.files.text import decoded, read_bytes

_NUMBER = int | float
_TOP = {"name": str, "title": str, "seed": str | int, "students": str | list, "exercise": list}
_OURS = {"lesson": int, "number": int, "points": _NUMBER}
_OWN = {"text": str, "numbers": dict, "unit": str, "answer": str, "mistakes": dict, "within": _NUMBER}
_OWN |= {"calc": str, "inputs": dict, "points": _NUMBER}
_RANGE = {"from": _NUMBER, "to": _NUMBER, "step": _NUMBER, "unit": str}
_STUDENT_HEADINGS = ("student_id", "id", "student", "name", "email")
_TAKES_AN_ANGLE = ("sin", "cos", "tan", "cot", "sec", "csc")


def read_assignment(path: Path) -> Assignment:
    with naming(path):
        content = parsed(decoded(read_bytes(path, LARGEST_FILE, "An assignment")))
        _require(content, _TOP, "students", "exercise")
        exercises: list[Problem | tuple[int, int]] = []
        for number, entry in enumerate(content["exercise"], 1):
            with naming(f"exercise {number}"):
                exercises.append(_exercise(entry))
        students = content["students"]
        return Assignment(
            content.get("name", path.stem),
            exercises,
            students=_class_list(path.parent / students) if isinstance(students, str) else students,
            seed=content.get("seed", ""),
            title=content.get("title", ""),
            points=[each.get("points", 1) for each in content["exercise"]],
        )


def _require(table: object, kinds: Mapping[str, Any], *needed: str) -> None:
    if not isinstance(table, dict):
        raise InputError(f"{quoted(table)} must be a table of {', '.join(kinds)}.")
    for key, value in table.items():
        if key not in kinds:
            raise InputError(
                f"{quoted(key)} is not known here.{suggestion(key, kinds)} It has {', '.join(kinds)}."
            )
        if not isinstance(value, kinds[key]):
            raise InputError(f"{key} = {quoted(value)} is not of the right kind.")
    if missing := [each for each in needed if each not in table]:
        raise InputError(f"{missing[0]} is missing.")


def _class_list(path: Path) -> list[str]:
    with naming(path.name):
        table = read_table(path, lambda heading: folded(heading) in _STUDENT_HEADINGS)
        headings = [*map(folded, table.header.cells)]
        if not (known := [each for each in _STUDENT_HEADINGS if each in headings]):
            raise InputError(f"A class list needs a column headed {' or '.join(_STUDENT_HEADINGS)}.")
    at = headings.index(known[0])
    return [row.cells[at] for row in table.rows if at < len(row.cells) and re.search(r"\w", row.cells[at])]


def _exercise(entry: Any) -> Problem | tuple[int, int]:
    if isinstance(entry, dict) and "lesson" in entry:
        _require(entry, _OURS, "number")
        return entry["lesson"], entry["number"]
    _require(entry, _OWN, "text", "numbers", "answer")
    for name, span in entry["numbers"].items():
        with naming(name):
            _require(span, _RANGE, "from", "to", "step")
            if not (
                span["from"] <= span["to"]
                and 0 < span["step"] < math.inf
                and math.isfinite(span["to"] - span["from"])
            ):
                raise InputError("from must not be above to, and the step must be above 0.")
    quoted_names = set(re.findall(r"\{(\w+)\}", entry["text"]))
    if odd := sorted(quoted_names ^ set(entry["numbers"])):
        raise InputError(f"{odd[0]} must be both in numbers and, as {{{odd[0]}}}, in the text.")
    units = {name: span.get("unit", "") for name, span in entry["numbers"].items()}
    try:
        for each in (*units.values(), entry.get("unit", "")):
            unit(each)
        _require_units_of_text(
            entry["text"], {n: each for n, each in units.items() if each or "calc" not in entry}
        )
        answer, mistakes = (_by_a_calc if "calc" in entry else _by_a_formula)(entry, units)
    except (DefinitionError, UnitError) as error:
        raise InputError(str(error)) from None
    spans = {name: (span["from"], span["to"], span["step"]) for name, span in entry["numbers"].items()}
    return Problem(entry["text"], spans, entry.get("unit", ""), answer, mistakes, entry.get("within", 0.01))


def _by_a_calc(entry: Mapping[str, Any], units: Mapping[str, str]) -> tuple[Working, dict[str, Working]]:
    """`answer` names a result, and so does each mistake."""
    calc = catalogue.find(entry["calc"])

    def result(name: str, /, **numbers: float) -> object:
        typed = {each: f"{number} {units[each]}" for each, number in numbers.items()}
        if name not in (found := calc(**entry.get("inputs", {}) | typed)):
            raise InputError(f"{calc.name} gives no {quoted(name)}.{suggestion(name, found)}")
        return found[name]

    mistakes = entry.get("mistakes", {})
    return partial(result, entry["answer"]), {
        hint: partial(result, str(name)) for hint, name in mistakes.items()
    }


def _by_a_formula(entry: Mapping[str, Any], units: Mapping[str, str]) -> tuple[Working, dict[str, Working]]:
    """Two slips follow from the formula itself: a calculator set to radians, and no 1 - k_v."""
    wanted = entry.get("unit", "")

    def checked(text: object) -> Expr:
        expr = parse(str(text))
        if unknown := [name for name in names_in(expr) if name not in units]:
            raise InputError(f"{unknown[0]} is not one of the numbers.{suggestion(unknown[0], units)}")
        unit_for(expr, tuple(unit(units[name]) for name in names_in(expr)), wanted)
        _require_angles(expr, units)
        return expr

    def value(expr: Expr, /, **numbers: float) -> float:
        in_si = {name: numbers[name] * unit(units[name]).factor for name in names_in(expr)}
        return float(evaluate(expr, in_si)) / unit(wanted).factor

    answer = checked(entry["answer"])
    slips = {hint: checked(text) for hint, text in entry.get("mistakes", {}).items()}
    slips |= {IN_RADIANS: _in_radian_mode(answer), NO_VERTICAL_SHAKING: _without_outer_k_v(answer)}
    return partial(value, answer), {
        hint: partial(value, each) for hint, each in slips.items() if each != answer
    }


def _require_angles(expr: Expr, units: Mapping[str, str]) -> None:
    """A bare number would be taken as radians, and the key would be wrong without a sign of it."""
    operator, operands = split(expr)
    if operator in _TAKES_AN_ANGLE and not _is_angle(operands[0], units):
        raise InputError(
            f"Each term in {operator}(...) must be an angle. Write '45 deg' in quotes for 45, "
            'and give an angle among the numbers unit = "deg", or "rad".'
        )
    for each in operands:
        _require_angles(each, units)


def _is_angle(expr: Expr, units: Mapping[str, str]) -> bool:
    operator, operands = split(expr)
    if not operands:
        own = unit(units[expr.name]) if operator == "symbol" else fixed_value(expr)[1]
        return own.text in ("deg", "rad") or expr == parse("pi")
    angles = [_is_angle(each, units) for each in operands]
    return operator in GIVES_ANGLE or (any if operator == "*" else all)(
        angles[: 1 if operator == "/" else None]
    )


def _require_units_of_text(text: str, units: Mapping[str, str]) -> None:
    """Students read the unit in the text, and the key is worked in the unit of the number."""
    for name, word in re.findall(r"\{(\w+)\} ?([A-Za-z][\w/^²³]*)", text):
        with suppress(UnitError, KeyError):
            said, own = unit(word), unit(units[name])
            if word != "in" and said.measures_the_same_as(own) and not math.isclose(said.factor, own.factor):
                raise InputError(f"The text gives {name} in {word}, but its unit is {own.text or 'none'}.")


def _in_radian_mode(expr: Expr) -> Expr:
    operator, operands = split(expr)
    if not operands:
        return expr
    inner = [*map(_in_radian_mode, operands)]
    if operator in _TAKES_AN_ANGLE:
        return build(operator, build("*", inner[0], parse("180 / pi")))
    node = build(operator, *inner)
    return build("*", node, parse("pi / 180")) if operator in GIVES_ANGLE else node


def _without_outer_k_v(expr: Expr) -> Expr:
    """With 1 - k_v gone as a factor, though not from inside a function."""
    operator, operands = split(expr)
    if expr == parse("1 - k_v"):
        return parse("1")
    return build(operator, *map(_without_outer_k_v, operands)) if operator in ("*", "/", "+", "-") else expr
