"""Go through a printed sheet as a checker would, and repeat every line of it."""

import operator
import re

from tests.calculator.reader import (
    RELATIONS,
    Misprint,
    Reader,
    alike,
    is_unit,
    last_digit,
    tokens_of,
    unit_of,
)
from tests.calculator.tables import TABLE, check_rows, check_sums

WITHIN = 0.002
COMPARE = {
    "<": operator.lt,
    ">": operator.gt,
    r"\leq": operator.le,
    r"\geq": operator.ge,
    r"\neq": operator.ne,
}
OPENINGS = ("{", ",", r"\left(", r"\left|", r"\left\lfloor", r"\left\lceil", *RELATIONS)
STEP = re.compile(r"^\\step\{(.*)\{\$\\displaystyle (.*)\$\}$", re.MULTILINE)
INPUT_ROW = re.compile(r" & \$([^$]+)\$ & \$([^$]+)\$ (?=&|\\\\)")
VALUE = re.compile(r"\$([^$=]+) = ([^$]+)\$(?: \((\d+)\))?")


def lines_of(latex):
    """The maths of each line of working in a LaTeX sheet."""
    return [re.sub(r"\\(side|piece)\b", "", maths) for _, maths in STEP.findall(latex)]


def check_sheet(latex):
    """Raises Misprint at the first line that does not repeat. Returns how many were worked."""
    inputs = latex.partition(r"\section*{Inputs}")[2].partition(r"\section*")[0]
    defined = {symbol: [tokens_of(value)] for symbol, value in INPUT_ROW.findall(inputs)}
    for symbol, value, _ in VALUE.findall(inputs.partition("Defaults used.")[2]):
        defined[symbol] = [tokens_of(value)]
    defined["g"] = [tokens_of(r"9.81\,\text{m/s}^{2}")]
    count, steps, formulas = 0, {}, {}
    working, _, rest = latex.partition(r"\section*{Working}")[2].partition(r"\section*")
    for table in TABLE.findall(rest):
        check_sums(table)
    for text in re.findall(f"{TABLE.pattern}|.+", working):
        if TABLE.match(text):
            check_sums(text)
            count += check_rows(text, formulas, defined)
        for line in lines_of(text):
            count += check_line(line, defined)
            if r"\text{:}" not in line and len(sides := _split(tokens_of(line), ("=",))) > 2:
                formulas.setdefault(sides[0][0], set()).add(tuple(sides[1]))
            if number := re.match(r"\\step\{\((\d+)\)", text):
                steps[number[1]] = _split(tokens_of(line), ("=",))
        if text.endswith(r".\par") and re.search(r"\$( \([^()$]*\))*\.\\par$", text):
            count += sum(_check_run_on(each, steps, defined, formulas) for each in text.split("; "))
    return count


def _check_run_on(text, steps, defined, formulas):
    """A value in a paragraph: by its own formula, or by a step's, with each symbol at its last value."""
    if not (found := VALUE.findall(text)):
        return 0
    symbol, right, repeated = found[-1]
    *own, value = _split(tokens_of(right), ("=",))
    formula = own[0] if own else steps[repeated][1] if repeated else None
    if model := re.search(r", as \((\d+)\)", text):
        changes = {old: new for new, old in re.findall(r"\$([^$]+)\$ for \$([^$]+)\$", text)}
        formula = [changes.get(token, token) for token in steps[model[1]][1]]
    if number := re.search(r"(?:^|: )\((\d+)\) ", text):
        steps[number[1]] = [[symbol], formula or value]
    if formula:
        formulas.setdefault(symbol, set()).add(tuple(formula))
        put_in = [each for t in formula for each in (_bracketed(defined[t][-1]) if t in defined else [t])]
        try:
            assert not repeated or steps[repeated][0] == [symbol]
            _check_result(Reader(put_in).read(), value)
        except (AssertionError, ArithmeticError, ValueError) as error:
            raise Misprint(f"{error}, in: {text}") from None
    defined.setdefault(symbol, []).append(value)
    return bool(formula)


def _bracketed(tokens):
    return [r"\left(", *tokens, r"\right)"]


def check_line(line, defined=None):
    """With `defined`, each number must also be one that the sheet has already given its symbol."""
    try:
        in_symbols, colon, in_numbers = line.partition(r"\text{:}\quad")
        if colon:
            _check_relation(tokens_of(in_numbers))
            _trace(tokens_of(in_symbols), tokens_of(in_numbers), defined)
            return 1
        (symbol,), *steps, result = _split(tokens_of(line), ("=",))
        if len(steps) == 2:
            _trace(*steps, defined)
        is_worked = len(steps) == 2 or (len(steps) == 1 and len(steps[0]) > 1)
        if is_worked:
            _check_result(Reader(steps[-1]).read(), result)
        elif steps and defined is not None:
            _trace(steps[0], result, defined)
        if defined is not None:
            defined.setdefault(symbol, []).append(result)
        return int(is_worked)
    except (Misprint, ArithmeticError, ValueError) as error:
        raise Misprint(f"{error}, in: {line}") from None


def _split(tokens, separators):
    parts = [[]]
    for token in tokens:
        parts.append([]) if token in separators else parts[-1].append(token)
    return parts


def _resolution(printed):
    number = next(token for token in printed if token[0].isdigit())
    return last_digit(number) * (unit_of(printed[-1]).size if is_unit(printed[-1]) else 1)


def _check_result(worked, printed):
    shown = Reader(printed).read()
    alike(0, worked, shown)
    # An exact value drops its trailing zeros, so its last digit is no measure of its rounding.
    resolution = min(_resolution(printed), WITHIN * abs(shown.size) or 1e-3 * _resolution(printed))
    if not abs(worked.size - shown.size) <= max(WITHIN * abs(shown.size), resolution):
        raise Misprint(f"a calculator gives {worked.size:.8g}, not {shown.size:.8g} (SI)")


def _check_relation(tokens):
    (relation,) = (token for token in tokens if token in RELATIONS)
    a, b = (Reader(side).read() for side in _split(tokens, RELATIONS))
    alike(0, a, b)
    is_equal = abs(a.size - b.size) <= 2e-9 * abs(b.size)
    if relation == "=":
        holds = abs(a.size - b.size) <= WITHIN * (abs(b.size) or 1)
    else:
        holds = (is_equal and relation in (r"\leq", r"\geq")) or COMPARE[relation](a.size, b.size)
    if not holds:
        raise Misprint(f"{a.size:.10g} {relation} {b.size:.10g} is not true")


def _operands_joined(tokens):
    """Each number with its unit as one tuple, and no brackets: the arithmetic tests those."""
    items = []
    for token in tokens:
        if is_unit(token) and isinstance(items[-1], tuple):
            items[-1] += (token,)
        elif token[0].isdigit():
            is_signed = items[-1:] == ["-"] and (len(items) == 1 or items[-2] in OPENINGS)
            items.append((items.pop(), token) if is_signed else (token,))
        else:
            items.append(token)
    return [item for item in items if item not in (r"\left(", r"\right)")]


def _trace(symbolic, substituted, defined):
    """The two forms must be the same formula, with a known value in the place of each symbol."""
    rest = _operands_joined(substituted)
    for item in _operands_joined(symbolic):
        if rest and rest[0] == item:
            rest.pop(0)
            continue
        if item == "-" and rest and rest[0][0] == "-":
            rest[0] = rest[0][1:]
            continue
        if not rest or not isinstance(rest[0], tuple):
            raise Misprint(f"the substituted form departs from the formula at {item}")
        value = list(rest.pop(0))
        if defined is not None and not any(_same(value, each) for each in defined.get(item, ())):
            raise Misprint(f"{item} was never given the value {' '.join(value)}")
    if rest:
        raise Misprint("the substituted form is longer than the formula")


def _same(used, given):
    a, b = Reader(used).read(), Reader(given).read()
    if is_unit(given[-1]) and not is_unit(used[-1]):
        return True  # A bare number in an empirical fit, whose description names its unit.
    slack = 0.51 * max(_resolution(used), _resolution(given))
    return (a.powers == b.powers or None in (a.powers, b.powers)) and abs(a.size - b.size) <= min(
        slack, 1e-3 * abs(b.size)
    ) + 1e-14 * abs(b.size)
