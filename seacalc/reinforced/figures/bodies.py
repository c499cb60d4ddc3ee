"""Which of a result's free bodies to draw."""

from seacalc.engine import FreeBody, Outcome, case_of


def worst_bodies(result: Outcome) -> dict[str, FreeBody]:
    """For each load case, its forces in the trial of its worst check, or in its first if it checks none."""
    bodies = {str(case_of(body)): body for body in result.scope.log.free_bodies}
    found: dict[str, FreeBody] = {}
    for body in bodies.values():
        found.setdefault(body.case, body)
    for verdict in sorted(result.verdicts, key=lambda each: (not each.passed, each.utilisation)):
        if governing := bodies.get(str(case_of(verdict))):
            found[governing.case] = governing
    return found
