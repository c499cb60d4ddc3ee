"""The short hash that ties a printed sheet to its inputs."""

import hashlib
from collections.abc import Iterable

from seacalc.engine.core.outcome import Outcome


def inputs_hash(result: Outcome) -> str:
    """Of the values that the calc used, so 8 m and 800 cm give the same. A record enters by its hash."""
    numbers = [f"{name}={value.number:.10g}" for name, value in result.given.items()]
    options = [f"{name}={option}" for name, option in result.scope.options.items() if option is not None]
    return short_hash([result.calc.name, *sorted(numbers + options)])


def short_hash(lines: Iterable[str]) -> str:
    return hashlib.sha256("\n".join(lines).encode(errors="replace")).hexdigest()[:8]
