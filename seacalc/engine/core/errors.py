"""The two errors that a user can meet, and the wording that they share."""

import difflib
from collections.abc import Iterable

_LONGEST_QUOTE = 60


class _Brief(Exception):
    def _render_traceback_(self) -> list[str]:
        """A notebook shows the message alone, since the cause is not in the lines that found it."""
        return [f"\x1b[31m{type(self).__name__}\x1b[0m: {self}"]


class InputError(_Brief, ValueError):
    """An input is impossible or unreadable. The message names each one and what is allowed."""

    def __init__(self, *problems: str) -> None:
        super().__init__("\n".join(problems))
        self.problems = problems


class NoSolution(_Brief, ArithmeticError):
    """The inputs are possible, but there is no equilibrium. The message names the limit."""


class UnknownResult(_Brief, KeyError):
    """A result has no value of this name."""

    def __str__(self) -> str:
        return str(self.args[0])


class UnsolvedResult(UnknownResult, NoSolution):
    """The value asked for belongs to a load case that has no equilibrium."""


class DefinitionError(ValueError):
    """A formula or a calc is written wrongly. This is its author's fault, not its user's."""


def quoted(typed: object) -> str:
    """What the user typed, short enough for one line of an error message."""
    if isinstance(typed, int) and typed.bit_length() > 200:
        return "a huge number"
    text = repr(typed) if isinstance(typed, str) else " ".join(str(typed).split())
    return text if len(text) <= _LONGEST_QUOTE else text[: _LONGEST_QUOTE - 3] + "..."


def suggestion(name: str, known: Iterable[str]) -> str:
    """The sentence ' Did you mean ...?', or nothing when no known name is close."""
    names = list(known)
    plain = _plain(name[:_LONGEST_QUOTE])
    close = [each for each in names if _plain(each) == plain]
    if not close:
        by_plain = {_plain(each): each for each in names}
        close = [by_plain[each] for each in difflib.get_close_matches(plain, by_plain, n=2)]
    return f" Did you mean {' or '.join(close)}?" if close else ""


def _plain(name: str) -> str:
    return "".join(letter for letter in name.lower() if letter.isalnum())
