"""A calc, with its signature, its help and its views."""

import inspect
import pkgutil
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Any, ClassVar, SupportsIndex

from seacalc.engine.api.help import docstring_of, parameters_of, takes_inputs
from seacalc.engine.api.result import Result
from seacalc.engine.core.definition import Arrays, Definition
from seacalc.engine.core.errors import DefinitionError
from seacalc.engine.core.evaluation import Evaluation
from seacalc.engine.core.inputs import Field
from seacalc.engine.core.levels import LevelInput, Levels
from seacalc.engine.core.lines import Noted
from seacalc.engine.core.message import Message
from seacalc.engine.core.proofreading import as_names
from seacalc.engine.core.scope import Scope, Step, Steps
from seacalc.engine.core.steps.remarks import Warn
from seacalc.engine.drawing.symbols import symbol_latex
from seacalc.engine.files.catalogue import Catalogue

if TYPE_CHECKING:
    import ipywidgets

    from seacalc.engine.api.sized import SizedResult
    from seacalc.engine.explore.fragility import Fragility
    from seacalc.engine.explore.reliability import Reliability
    from seacalc.engine.explore.sweep import Sweep
    from seacalc.engine.explore.tornado import Tornado

# Keywords of the methods below. An input of the same name could never be given a value.
_RESERVED = {"outputs", "greatest", "step", "between", "change", "ranges"}
_RESERVED |= {"samples", "seed", "correlation", "required", "progress"}


class Calc(Definition):
    """A calculation: call it for a result with its sheet, or ask it for a dashboard.

    Args:
        name: its name in Python and in case files.
        title: the heading of its sheet.
        inputs: `Input`, `Choice` and `Flag` entries.
        steps: the working, in order: `Formula`, `If` and `Check` entries.
        example: inputs that make a good first run.
        results: the names that the summary shows beside the checks.
        description: a sentence on what it does.
        figures: a function from a result to its drawings.
        curve: the input along the dashboard's curve, and the results plotted against it.
        sized: the inputs that a designer chooses, which the dashboard offers first for sizing.
        covers: what it checks that other sheets list as not checked, in their words: "global slip".
        costly: each run is a search, so that a dashboard's curve takes few points.
    """

    catalogue: ClassVar[Catalogue] = Catalogue({})

    def __init__(
        self,
        name: str,
        title: str,
        *,
        inputs: Sequence[Field],
        steps: Steps,
        example: Mapping[str, object] | None = None,
        results: Sequence[str] = (),
        description: str = "",
        figures: Callable[[Any], Sequence[Any]] | None = None,
        curve: tuple[str, Sequence[str]] | None = None,
        sized: Sequence[str] = (),
        covers: str = "",
        costly: bool = False,
    ) -> None:
        super().__init__(name, title, inputs, steps, example or {}, results, description, figures, curve)
        self.sized, self.covers, self.costly = as_names(sized), covers, costly
        if taken := sorted(_RESERVED & {each.name for each in self.fields}):
            raise DefinitionError(f"An input of {name} cannot be called {taken[0]}: that name is taken.")
        self._levels = Levels(self) if any(isinstance(each, LevelInput) for each in self.fields) else None
        self.steps = (*self.steps, *_look_alikes(self), *filter(None, [self._levels]))
        self.__name__ = name
        self.__signature__ = inspect.Signature(parameters_of(self))
        self.__doc__ = docstring_of(self)

    def fed(self, results: Sequence[Any], typed: Mapping[str, object]) -> dict[str, object]:
        return super().fed(results, self._levels.restated(typed) if self._levels else typed)

    def read(self, typed: Mapping[str, object], arrays: Arrays | None = None) -> Scope:
        if not self._levels:
            return super().read(typed, arrays)
        scope = super().read(whole := self._levels.completed(typed), arrays)
        scope.log.warnings += [(True, each) for each in self._levels.warnings(whole)]
        return scope

    def __call__(self, /, *earlier: Result, **inputs: object) -> Result:
        return Result(self, self.fed(earlier, inputs))

    @takes_inputs
    def evaluate(self, /, outputs: Sequence[str] | None = None, **inputs: object) -> Evaluation:
        """Run over arrays, which broadcast. `outputs` defaults to the checks and main results."""
        return Evaluation(self, inputs, outputs)

    @takes_inputs
    def size(
        self,
        name: str,
        /,
        *earlier: Result,
        greatest: bool = False,
        step: object = None,
        between: Sequence[object] | None = None,
        **inputs: object,
    ) -> "SizedResult":
        """The result at the least value of one input that passes every check.

        Args:
            name: the input to size. A value given for it is ignored.
            greatest: find the greatest value that passes instead.
            step: the answer is a multiple of this. For a length it is 0.1 m unless given.
            between: the lowest and highest value to try.

        Another input may be a list, such as of tides. The value then passes for each, and the result is
        that of the one which governs.

        Raises `NoSolution`, naming the check that cannot be met, when no value passes.
        """
        from seacalc.engine.api.sized import SizedResult
        from seacalc.engine.explore.sizing_together import combinations, size_together

        cases = combinations(self, name, self.fed(earlier, inputs))
        case, sizing = size_together(cases, greatest=greatest, step=step, between=between)
        sized = SizedResult(self, sizing)
        if len(cases) > 1:
            sized.scope.log.preface.insert(
                1, Noted(Message((f"It passes in all {len(cases)} cases, of which {case} governs.",)))
            )
        return sized

    @takes_inputs
    def sweep(self, /, *earlier: Result, outputs: Sequence[str] | None = None, **inputs: object) -> "Sweep":
        """A table and charts over the one or two inputs that are given as lists.

        Here and in every study, a function ties one input to others: `k_v=lambda k_h: k_h / 2`.
        `outputs` defaults to the checks and main results.
        """
        from seacalc.engine.explore.sweep import Sweep

        return Sweep(self, self.fed(earlier, inputs), outputs)

    @takes_inputs
    def tornado(
        self,
        result: str,
        /,
        *earlier: Result,
        change: float = 0.1,
        ranges: Mapping[str, Sequence[object]] | None = None,
        **inputs: object,
    ) -> "Tornado":
        """How far a result moves as each input in turn goes down and up by the fraction `change`.

        `ranges` gives an input its own low and high value: `{"phi": ("30 deg", "38 deg")}`.
        """
        from seacalc.engine.explore.tornado import Tornado

        return Tornado(self, result, self.fed(earlier, inputs), change, ranges)

    @takes_inputs
    def reliability(
        self,
        /,
        *earlier: Result,
        samples: int = 100_000,
        seed: int = 0,
        correlation: Mapping[tuple[str, str], float] | None = None,
        required: bool = False,
        progress: bool | None = None,
        **inputs: object,
    ) -> "Reliability":
        """The probability of failure, by Monte Carlo and by FORM.

        An uncertain input is `Uncertain(mean, cov)`, a plain `(mean, cov)` for a normal one, or a
        scipy.stats distribution in the input's documented unit.

        Args:
            correlation: Pearson's coefficient for pairs of inputs: `{("phi", "phi_b"): 0.7}`.
            required: a factor of safety fails below its required value, and not below 1.
            progress: whether to count the samples on standard error. Left out, a long run does.
        """
        from seacalc.engine.explore.monte_carlo import Plan
        from seacalc.engine.explore.reliability import Reliability

        return Reliability(
            self, self.fed(earlier, inputs), Plan(samples, seed, correlation, required, progress)
        )

    @takes_inputs
    def fragility(
        self,
        name: str,
        values: object,
        /,
        *earlier: Result,
        samples: int = 20_000,
        seed: int = 0,
        correlation: Mapping[tuple[str, str], float] | None = None,
        required: bool = False,
        progress: bool | None = None,
        **inputs: object,
    ) -> "Fragility":
        """The probability of failure at each of the `values` of one input. The rest is as `reliability`."""
        from seacalc.engine.explore.fragility import Fragility
        from seacalc.engine.explore.monte_carlo import Plan

        plan = Plan(samples, seed, correlation, required, progress)
        return Fragility(self, name, values, self.fed(earlier, inputs), plan)

    @takes_inputs
    def dashboard(self, /, *earlier: Result, **inputs: object) -> "ipywidgets.Widget":
        """Sliders bound to the verdict, the figure and the sheet. It starts from the example.

        Inputs that are complete replace the example; a few alone are laid over it.
        """
        from seacalc.engine.api.boards import board_of

        return board_of(self, self.fed(earlier, inputs)).widget

    def __reduce_ex__(self, protocol: SupportsIndex) -> str | tuple[Any, ...]:
        """One of the package's own calcs is copied and pickled by its name, as a function is."""
        if self.name in self.catalogue.names and self.catalogue.find(self.name) is self:
            return pkgutil.resolve_name, (f"{self.catalogue.modules[self.name]}:{self.name}",)
        return super().__reduce_ex__(protocol)

    def __repr__(self) -> str:
        return f"<calc {self.name}: {self.title}>"


def _look_alikes(calc: Definition) -> Iterator[Step]:
    """A warning for each two symbols that a checker could not tell apart, such as x1 and x_1."""
    seen: dict[str, str] = {}
    for name in (*(each.name for each in calc.numbers), *(n for step in calc.steps for n in step.defines())):
        if (other := seen.setdefault(symbol_latex(name), name)) != name:
            yield Warn(f"The symbols {other} and {name} print alike. Give one of them another name.")
