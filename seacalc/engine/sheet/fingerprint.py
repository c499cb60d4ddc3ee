"""The short hash that ties a printed sheet to its inputs."""

import hashlib
from collections.abc import Iterable, Iterator

from seacalc.engine.core.inputs import Input, Yielding
from seacalc.engine.core.outcome import Outcome


def inputs_hash(result: Outcome) -> str:
    """Of the values, so 8 m and 800 cm give the same. A record or a table enters by its own hash.

    What is at its default is left out, so that a release which adds an input changes no hash.
    """
    return short_hash([result.calc.name, *sorted(_changed_from_default(result))])


def _changed_from_default(result: Outcome) -> Iterator[str]:
    given, options = result.given, result.scope.options
    for each in result.calc.fields:
        if not isinstance(each, Input):
            if str(options[each.name]) != str(each.default):
                yield f"{each.name}={options[each.name]}"
        elif value := given.get(each.name):
            default = each.default_value(given)
            if default and isinstance(each, Yielding):
                default = each.yielded(given | {each.name: default})
            if default is None or f"{default.number:.10g}" != f"{value.number:.10g}":
                yield f"{each.name}={value.number:.10g}"


def short_hash(lines: Iterable[str]) -> str:
    return hashlib.sha256("\n".join(lines).encode(errors="replace")).hexdigest()[:8]
