"""The text of a case file, in TOML or JSON: from it to plain data, and back."""

import json
import re
import tomllib
from collections.abc import Iterator, Mapping
from typing import Any

from seacalc.engine.core.errors import InputError, quoted

_MOST_MENDS = 100
_MOST_TEXT_READ_AGAIN = 3_000_000
_ODD_SPACES = str.maketrans("\u00a0\u202f\u2009\u3000\u200b", "     ")
_ENTRY = re.compile(r"(?P<key>[^=#]*=\s*)(?P<value>.*?)\s*(?P<comment>#[^\"'”’]*)?")
_LONGEST_MENDED_LINE = 1000
_CURLY_QUOTED = re.compile(r"[“”„‘’«\"](.*)[“”‘’»\"]")
_OPENING_COMMENTS = re.compile(r"\A(?:\s++|//.*+|/\*(?s:.*?)\*/)*+")
_DEEP_KEY = re.compile(r"""(?:\.[ \t]*+(?:[\w-]++|"[^"\n]{0,99}"|'[^'\n]{0,99}')[ \t]*+){100}""")
_LOOSE_NUMBER = re.compile(r"[-+−]?\d*[.,]?\d+(?:[eE][-+]?\d+)?")


def parsed(text: str) -> dict[str, Any]:
    """JSON if it starts with a brace, and otherwise TOML."""
    try:
        return _json(_without_opening_comments(text)) if is_json(text) else _toml(text)[0]
    except InputError:
        raise
    except (ValueError, RecursionError):
        raise InputError("A number in this file is too long, or its brackets are too deep.") from None


def is_json(text: str) -> bool:
    return _without_opening_comments(text).lstrip().startswith("{")


def valid_toml(text: str) -> str:
    """The text as it was read, with any line mended that needed it."""
    return _toml(text)[1]


def _without_opening_comments(text: str) -> str:
    """Their line breaks stay, so that an error names the right line."""
    return _OPENING_COMMENTS.sub(lambda found: "\n" * found[0].count("\n"), text, count=1)


class Lines:
    """The line on which a key stands, which neither parser reports."""

    def __init__(self, text: str, content: Mapping[str, Any]) -> None:
        self._text, self._content = text, content

    def of(self, table: Mapping[str, Any], key: str) -> str:
        """'line 12: ', or nothing when it is in doubt. The nth table with the key has its nth mention."""
        tables = [each for each in _tables_in(self._content) if key in each]
        name = re.escape(key)
        pattern = rf"""^[ \t]*(?:["']?{name}["']?[ \t]*=|\[+[ \t]*{name}[ \t]*\])|"{name}"\s*:"""
        mentions = list(re.finditer(pattern, self._text, re.MULTILINE))
        if len(mentions) < len(tables):
            inline = rf"""{pattern}|[{{,][ \t]*["']?{name}["']?[ \t]*="""
            mentions = list(re.finditer(inline, self._text, re.MULTILINE))
        for each, mention in zip(tables, mentions, strict=False):
            if each is table and len(tables) == len(mentions):
                return f"line {self._text.count(chr(10), 0, mention.start()) + 1}: "
        return ""


def toml_of(content: Mapping[str, Any], within: str = "") -> str:
    """Tables at the top, and the inputs of a part, get headings. Anything deeper is written inline."""
    entries, tables = [], []
    for key, value in content.items():
        if isinstance(value, dict) and within in ("", "part.", "situation."):
            tables.append(f"\n[{within}{key}]\n{toml_of(value, f'{within}{key}.')}")
        elif key in ("part", "situation") and not within:
            tables += [f"\n[[{key}]]\n{toml_of(each, f'{key}.')}" for each in value]
        else:
            entries.append(f"{toml_entry(key, value)}\n")
    return "".join(entries + tables)


def toml_entry(key: str, value: object) -> str:
    return f"{key if re.fullmatch('[A-Za-z0-9_-]+', key) else _toml_value(key)} = {_toml_value(value)}"


def _toml_value(value: object) -> str:
    if isinstance(value, dict):
        return f"{{ {', '.join(toml_entry(key, each) for key, each in value.items() if each is not None)} }}"
    if isinstance(value, list) and len(value) > 1 and all(isinstance(each, dict) for each in value):
        return "[\n" + "".join(f"    {_toml_value(each)},\n" for each in value) + "]"
    if isinstance(value, list | tuple):
        return f"[{', '.join(map(_toml_value, value))}]"
    return json.dumps(value, ensure_ascii=False).replace("\x7f", r"\u007f")


def _json(text: str) -> dict[str, Any]:
    def table(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        found: dict[str, Any] = {}
        for key, value in pairs:
            if key in found:
                line = text.count("\n", 0, max(text.rfind(f'"{key}"'), 0)) + 1
                raise InputError(f"line {line}: {quoted(key)} is given twice.")
            found[key] = value
        return found

    try:
        return dict(json.loads(text, object_pairs_hook=table))
    except json.JSONDecodeError as error:
        raise InputError(f"line {error.lineno}: this is not valid JSON: {error.msg}.") from None


def _toml(text: str) -> tuple[dict[str, Any], str]:
    """Only a line that TOML refuses is mended, so nothing that is valid changes its meaning."""
    if deep := _DEEP_KEY.search(text):  # The parser's memory grows with the square of a key's depth.
        raise InputError(f"line {text.count(chr(10), 0, deep.start()) + 1}: a key has too many dots.")
    lines = text.split("\n")
    mends_left = min(_MOST_MENDS, _MOST_TEXT_READ_AGAIN // (len(text) + 1))
    while True:
        try:
            return tomllib.loads(valid := "\n".join(lines)), valid
        except tomllib.TOMLDecodeError as error:
            cause, _, place = str(error).rpartition(" (at ")
            number = int(found[1]) if (found := re.match(r"line (\d+)", place)) else len(lines)
        line = lines[number - 1]
        mended = (
            _mended(line, is_title=_is_title(lines, number)) if len(line) < _LONGEST_MENDED_LINE else line
        )
        if mended == line or not mends_left:
            raise InputError(f"line {number}: this is not valid TOML: {cause}.{_advice(line, cause)}")
        lines[number - 1], mends_left = mended, mends_left - 1


def _is_title(lines: list[str], number: int) -> bool:
    """Words that stand above every key."""
    above = (each.strip() for each in lines[: number - 1])
    is_first = all(not each or each.startswith("#") for each in above)
    return (
        is_first and not {"=", "["} & set(lines[number - 1]) and any("=" in each for each in lines[number:])
    )


def _mended(line: str, *, is_title: bool) -> str:
    """What a word processor, a spreadsheet or another country's habits make of a line."""
    if is_title:
        return f"#{line.lstrip('#')}"
    if (plain := line.translate(_ODD_SPACES).rstrip(";, \t")) != line.rstrip(" \t"):
        return plain
    if not (entry := _ENTRY.fullmatch(line)):
        return line
    key, value = entry["key"], entry["value"]
    if value.lower() in ("true", "false"):
        return key + value.lower()
    if _LOOSE_NUMBER.fullmatch(value):
        return f'{key}"{value}"'
    if (inside := _CURLY_QUOTED.fullmatch(value)) and not value[0] == value[-1] == '"':
        return key + _toml_value(inside[1])
    return line


def _advice(line: str, cause: str) -> str:
    if re.match(r"\s*\w+(?:\[\d+\]|\.\w+)[.\w]*\s*=", line):
        return ' A value in a table needs its name in quotes: "profile.2.phi" = "32 deg".'
    if "overwrite" in cause or "twice" in cause:
        return " A name may be given only once."
    if "\\" in line:
        return " Put text with a backslash in single quotes: 'C:\\records\\one.at2'."
    return ' Text, or a value with a unit, needs quotes: H = "8 m".'


def _tables_in(value: object, depth: int = 0) -> Iterator[Mapping[str, Any]]:
    if isinstance(value, dict):
        yield value
    if isinstance(value, dict | list) and depth < 4:
        for each in value.values() if isinstance(value, dict) else value:
            yield from _tables_in(each, depth + 1)
