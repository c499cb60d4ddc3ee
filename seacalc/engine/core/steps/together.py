"""Optional inputs that go together, and those that a branch has no use for."""

from collections.abc import Iterable

from seacalc.engine.core.condition import Given
from seacalc.engine.core.scope import Step, Steps
from seacalc.engine.core.steps.branches import If
from seacalc.engine.core.steps.remarks import Refuse, Warn


def needs(what: str, *names: str) -> Steps:
    """Refuse to go on without every one of these optional inputs."""
    listed = " and ".join(filter(None, [", ".join(names[:-1]), names[-1]]))
    return [If(Given(name), [], [Refuse(f"{name} is missing. {what} needs {listed}.")]) for name in names]


def unused(names: Iterable[str], why: str) -> list[Step]:
    """Warn of each of these that was given, so that nobody believes it to have been allowed for."""
    return [Warn(f"${name}$ is not used {why}.", when=Given(name)) for name in names]
