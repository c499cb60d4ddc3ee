"""A symbol's LaTeX, from its name alone, for sheets and for labels on drawings."""

import re
from functools import cache

_NAMES = "alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi rho sigma tau phi chi psi omega"
_CAPITALS = "Gamma Delta Theta Lambda Sigma Phi Psi Omega"
GREEK = dict(zip(f"{_NAMES} {_CAPITALS}".split(), "αβγδεζηθκλμνξρστφχψωΓΔΘΛΣΦΨΩ", strict=True))
GREEK |= {"iota": "ι", "upsilon": "υ", "Xi": "Ξ", "Pi": "Π"}
_VARIANTS = ("varepsilon", "varphi", "vartheta", "varrho")
_SUBSCRIPTS = {"max", "min", "lim", "allow", "all", "total", "tot", "ult", "cr", "req", "avg", "mean"}
_FUNCTIONS = ("sin", "cos", "tan", "cot")
_LOWERED = dict(zip("0123456789aehijklmnoprstuvx", "₀₁₂₃₄₅₆₇₈₉ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ", strict=True))


@cache
def symbol_latex(name: str) -> str:
    """`gamma_sat`, `K_a_prime`, `gamma_bar`, `Delta_P_ae` and `lambda_` print as in a textbook."""
    if "." in name:  # A value in a table: profile.2.phi is phi with the subscripts profile and 2.
        *place, column = name.split(".")
        name = "_".join([column, *place])
    words = [word for word in name.split("_") if word] or ["x"]
    prefix = ""
    if words[0] == "Delta" and len(words) > 1 and not (words[1] in _SUBSCRIPTS or words[1].isdigit()):
        prefix, words = r"\Delta ", words[1:]
    if words[0] in _FUNCTIONS and len(words) > 1 and words[1] in GREEK:
        prefix, words = rf"\text{{{words[0]} }}", words[1:]
    base, *rest = words
    if numbered := re.fullmatch(r"([A-Za-z]+)(\d+)", base):
        base, rest = numbered[1], [numbered[2], *rest]
    latex = _word(base)
    if "bar" in rest:
        latex = rf"\overline{{{latex}}}"
    if subscripts := [_word(word) for word in rest if word not in ("bar", "prime")]:
        latex += "_{" + ",".join(subscripts) + "}"
    return prefix + latex + (r"^{\prime}" if "prime" in rest else "")


def symbol_text(name: str) -> str:
    """For a menu, which can hold no maths. A subscript that Unicode lacks goes in brackets."""
    base, *rest = [GREEK.get(word, word) for word in name.split("_") if word] or [name]
    if rest and (base in _FUNCTIONS or base == "Δ"):
        base = f"{base}{' ' * (base != 'Δ')}{rest.pop(0)}"
    base += "′" * ("prime" in rest) + "\u0304" * ("bar" in rest)
    subscript = " ".join(word for word in rest if word not in ("bar", "prime"))
    return base + (
        "".join(map(_LOWERED.__getitem__, subscript)) if set(subscript) <= {*_LOWERED} else f"({subscript})"
    )


def plain_words(template: str) -> str:
    """With each `$name$` as `symbol_text` writes it."""
    return re.sub(r"\$([A-Za-z]\w*)\$", lambda found: symbol_text(found[1]), template)


def _word(word: str) -> str:
    for name, letter in GREEK.items():
        if word in (name, letter):
            return "\\" + name
    if word in _VARIANTS:
        return "\\" + word
    return word if len(word) == 1 or word.isdigit() else rf"\text{{{word}}}"
