"""The result at a sized value."""

from seacalc.engine.api.result import Result
from seacalc.engine.core.definition import Definition
from seacalc.engine.explore.sizing import Sizing
from seacalc.engine.explore.sizing_remarks import annotate


class SizedResult(Result):
    """A `Result` whose `sizing` has the `value`, the `governing` check, and what each check `needs`."""

    def __init__(self, calc: Definition, sizing: Sizing) -> None:
        super().__init__(calc, sizing.inputs)
        self.sizing = sizing
        annotate(self, sizing)
