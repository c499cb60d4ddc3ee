"""A pocket calculator that reads printed LaTeX, with units. It shares no code with seacalc."""

import math
import re
from dataclasses import dataclass
from fractions import Fraction

from scipy import special


class Misprint(AssertionError):
    pass


@dataclass(frozen=True)
class Amount:
    """A size in SI, and its powers of length, mass and time. A bare zero has any dimension."""

    size: float
    powers: tuple | None = (0, 0, 0)

    def __mul__(self, other):
        powers = zip(self.powers or (0, 0, 0), other.powers or (0, 0, 0), strict=True)
        return Amount(self.size * other.size, tuple(a + b for a, b in powers))

    def __pow__(self, exponent):
        ratio = Fraction(exponent).limit_denominator(1000)
        return Amount(math.pow(self.size, exponent), tuple(p * ratio for p in self.powers or (0, 0, 0)))

    def plain(self):
        if self.powers not in (None, (0, 0, 0)):
            raise Misprint(f"a plain number is needed, not one with dimensions {self.powers}")
        return self.size


def alike(size, a, b):
    if None not in (a.powers, b.powers) and a.powers != b.powers:
        raise Misprint(f"dimensions {a.powers} and {b.powers} do not agree")
    return Amount(size, a.powers or b.powers)


LENGTH, MASS, TIME, FORCE, STRESS, ENERGY = (
    (1, 0, 0),
    (0, 1, 0),
    (0, 0, 1),
    (1, 1, -2),
    (-1, 1, -2),
    (2, 1, -2),
)
FOOT, POUND = 0.3048, 4.4482216152605
UNITS = {
    **{
        name: Amount(size, LENGTH)
        for name, size in dict(m=1, mm=1e-3, cm=1e-2, km=1e3, ft=FOOT, mi=5280 * FOOT).items()
    },
    **{
        name: Amount(size, FORCE)
        for name, size in dict(N=1, kN=1e3, MN=1e6, lbf=POUND, kip=1e3 * POUND).items()
    },
    **{
        name: Amount(size, STRESS)
        for name, size in dict(Pa=1, kPa=1e3, MPa=1e6, psf=POUND / FOOT**2, ksf=1e3 * POUND / FOOT**2).items()
    },
    "ksi": Amount(144e3 * POUND / FOOT**2, STRESS),
    **{name: Amount(size, ENERGY) for name, size in dict(J=1, kJ=1e3, MJ=1e6, erg=1e-7).items()},
    **{name: Amount(size, TIME) for name, size in dict(s=1, min=60, h=3600).items()},
    **{name: Amount(size, MASS) for name, size in dict(kg=1, t=1e3, slug=POUND / FOOT).items()},
    "in": Amount(0.0254, LENGTH),
    "L": Amount(1e-3, (3, 0, 0)),
    "pcf": Amount(POUND / FOOT**3, (-2, 1, -2)),
    "Hz": Amount(1, (0, 0, -1)),
    "g": Amount(9.81, (1, 0, -2)),
    "deg": Amount(math.pi / 180),
    "rad": Amount(1),
}
FUNCTIONS = {
    **{rf"\{name}": getattr(math, name) for name in ("sin", "cos", "tan", "sinh", "cosh", "tanh", "exp")},
    r"\cot": lambda x: math.cos(x) / math.sin(x),
    r"\arcsin": math.asin,
    r"\arccos": math.acos,
    r"\arctan": math.atan,
    r"\ln": math.log,
    r"\log_{10}": math.log10,
    "J_{0}": special.j0,
    "J_{1}": special.j1,
}
FENCES = {
    r"\left(": (r"\right)", lambda x: x),
    r"\left|": (r"\right|", abs),
    r"\left\lfloor": (r"\right\rfloor", lambda x: math.floor(round(x, 8))),
    r"\left\lceil": (r"\right\rceil", lambda x: math.ceil(round(x, 8))),
}
RELATIONS = ("=", "<", ">", r"\leq", r"\geq", r"\neq")
TOKEN = re.compile(
    r"""\s+|\{\}|(?P<token>
        \d+(?:\.\d+)?(?:\ \\times\ 10\^\{-?\d+\})?
      | \^\{\\circ\} | \\,\\% | \\,(?:\\text\{[^}]*\}|\^\{[-\d./]+\})+
      | \\(?:left|right)(?:[()|]|\\[lr](?:floor|ceil)) | \\log_\{10\} | J_\{[01]\}(?=\ \\left)
      | (?:\\Delta\ |\\text\{(?:sin|cos|tan|cot)\ \})?
        (?:\\overline\{(?:[^{}]|\{[^{}]*\})*\}|\\text\{[^}]*\}|\\[A-Za-z]+|[A-Za-z])
        (?:_\{(?:[^{}]|\{[^{}]*\})*\})?(?:\^\{\\prime\})?
      | [-+=<>{}^,])""",
    re.VERBOSE,
)


def tokens_of(latex):
    tokens, position = [], 0
    while position < len(latex):
        match = TOKEN.match(latex, position)
        if not match:
            raise Misprint(f"cannot read {latex[position:]!r}")
        tokens += [match["token"]] if match["token"] else []
        position = match.end()
    return tokens


def unit_of(token):
    if token == r"^{\circ}":
        return UNITS["deg"]
    if token == r"\,\%":
        return Amount(0.01)
    text = re.sub(r"\\text\{([^}]*)\}", r"\1", token[2:])
    amount, bracketed = Amount(1), False
    for joiner, name, power in re.findall(r"(/\(?|\s|^)([A-Za-z]+)(?:\^\{([^}]*)\})?", text):
        bracketed = bracketed or joiner == "/("
        amount *= UNITS[name] ** (float(Fraction(power or 1)) * (-1 if joiner == "/" or bracketed else 1))
    return amount


def is_unit(token):
    return token.startswith((r"\,", r"^{\circ}"))


def last_digit(number):
    mantissa, _, power = number.partition(r" \times 10^{")
    return 10.0 ** (int(power[:-1] or 0) - len(mantissa.partition(".")[2]))


class Reader:
    """Ordinary precedence. `symbols` gives the amount of each symbol, if the text has any."""

    def __init__(self, tokens, symbols=None):
        self.tokens, self.symbols = [*tokens, "end"], symbols or {}

    def read(self):
        amount = self.sum()
        self.take("end")
        return amount

    def take(self, *expected):
        token = self.tokens.pop(0)
        if expected and token not in expected:
            raise Misprint(f"found {token} in place of {expected[0]}")
        return token

    def sum(self):
        negative = self.tokens[0] == "-" and self.take()
        total = self.product()
        total = Amount(-total.size, total.powers) if negative else total
        while self.tokens[0] in ("+", "-"):
            sign, term = 1 if self.take() == "+" else -1, self.product()
            size = total.size + sign * term.size
            total = alike(0.0 if abs(size) < 1e-13 * abs(term.size) else size, total, term)
        return total

    def product(self):
        amount = self.power()
        while self.tokens[0] == r"\cdot":
            self.take()
            amount *= self.power()
        return amount

    def power(self):
        base = self.atom()
        if is_unit(self.tokens[0]):
            return base * unit_of(self.take())
        if self.tokens[0] == "^":
            self.take()
            return base ** self.braced().plain()
        return base

    def braced(self):
        self.take("{")
        amount = self.sum()
        self.take("}")
        return amount

    def atom(self):
        token = self.take()
        if token[0].isdigit():
            size = float(token.replace(r" \times 10^{", "e").rstrip("}"))
            return Amount(size) if size else Amount(0.0, None)
        if token in FENCES:
            closing, function = FENCES[token]
            inside = self.sum()
            self.take(closing)
            return Amount(function(inside.size), inside.powers)
        if token == r"\frac":
            above, below = self.braced(), self.braced()
            return Amount(above.size / below.size, (above * Amount(1, below.powers) ** -1).powers)
        if token == r"\sqrt":
            return self.braced() ** 0.5
        if token in FUNCTIONS:
            exponent = self.take() and self.braced().plain() if self.tokens[0] == "^" else 1
            if self.tokens[0] != r"\left(":
                raise Misprint(f"{token} has no bracket")
            return Amount(FUNCTIONS[token](self.atom().plain())) ** exponent
        if token in (r"\min", r"\max"):
            self.take(r"\left(")
            a = self.sum()
            while self.tokens[0] == ",":
                _, b = self.take(","), self.sum()
                a = alike((min if token == r"\min" else max)(a.size, b.size), a, b)
            self.take(r"\right)")
            return a
        if token == r"\pi":
            return Amount(math.pi)
        if token in self.symbols:
            return self.symbols[token]
        raise Misprint(f"{token} has no value here")
