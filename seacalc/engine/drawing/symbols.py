"""A symbol's LaTeX, from its name alone, for sheets and for labels on drawings."""

import re
from functools import cache

_NAMES = "alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi rho sigma tau phi chi psi omega"
_CAPITALS = "Gamma Delta Theta Lambda Sigma Phi Psi Omega"
GREEK = dict(zip(f"{_NAMES} {_CAPITALS}".split(), "αβγδεζηθκλμνξρστφχψωΓΔΘΛΣΦΨΩ", strict=True))
GREEK |= {"iota": "ι", "upsilon": "υ", "Xi": "Ξ", "Pi": "Π"}
_VARIANTS = ("varepsilon", "varphi", "vartheta", "varrho")
_SUBSCRIPTS = {"max", "min", "lim", "allow", "all", "total", "tot", "ult", "cr", "req", "avg", "mean"}


@cache
def symbol_latex(name: str) -> str:
    """`gamma_sat`, `K_a_prime`, `gamma_bar`, `Delta_P_ae` and `lambda_` print as in a textbook."""
    words = [word for word in name.split("_") if word] or ["x"]
    prefix = ""
    if words[0] == "Delta" and len(words) > 1 and not (words[1] in _SUBSCRIPTS or words[1].isdigit()):
        prefix, words = r"\Delta ", words[1:]
    base, *rest = words
    if numbered := re.fullmatch(r"([A-Za-z]+)(\d+)", base):
        base, rest = numbered[1], [numbered[2], *rest]
    latex = _word(base)
    if "bar" in rest:
        latex = rf"\overline{{{latex}}}"
    if subscripts := [_word(word) for word in rest if word not in ("bar", "prime")]:
        latex += "_{" + ",".join(subscripts) + "}"
    return prefix + latex + (r"^{\prime}" if "prime" in rest else "")


def _word(word: str) -> str:
    for name, letter in GREEK.items():
        if word in (name, letter):
            return "\\" + name
    if word in _VARIANTS:
        return "\\" + word
    return word if len(word) == 1 or word.isdigit() else rf"\text{{{word}}}"
