"""The machinery, which knows no engineering. A topic imports from here, and from nothing inside."""

from seacalc.engine.api import Calc
from seacalc.engine.core.arithmetic import apply, negation
from seacalc.engine.core.bracketing import crossing
from seacalc.engine.core.condition import Given
from seacalc.engine.core.dependencies import only
from seacalc.engine.core.errors import InputError, quoted, suggestion
from seacalc.engine.core.evaluation import Evaluation
from seacalc.engine.core.expression import names_in, parse
from seacalc.engine.core.formula import CitedFormula as Formula
from seacalc.engine.core.inputs import Choice, Field, Flag, Input, Option, Yielding
from seacalc.engine.core.levels import LevelInput
from seacalc.engine.core.lines import AppliedForce, FreeBody, Noted, Stated, Tabulated, Titled
from seacalc.engine.core.link import Link
from seacalc.engine.core.message import Message, message
from seacalc.engine.core.operations import FUNCTIONS
from seacalc.engine.core.outcome import Outcome, case_of
from seacalc.engine.core.scope import Scope, Series, Step, Steps, flattened, renamed, walk
from seacalc.engine.core.source import Source
from seacalc.engine.core.steps.branches import If, Select, Unprinted, Zero
from seacalc.engine.core.steps.cases import Case
from seacalc.engine.core.steps.checks import Check, Tally
from seacalc.engine.core.steps.columns import Only, Running
from seacalc.engine.core.steps.detail import Briefly, InFull
from seacalc.engine.core.steps.each import Count, Each
from seacalc.engine.core.steps.on_request import OnRequest
from seacalc.engine.core.steps.regimes import Regimes
from seacalc.engine.core.steps.remarks import (
    Assume,
    Heading,
    Meaningless,
    NotChecked,
    Note,
    Recall,
    Refuse,
    Require,
    Warn,
)
from seacalc.engine.core.steps.searches import Iterate, Procedure, Root, Search
from seacalc.engine.core.steps.stacked import Stacked, over_cases, stacked_numbers
from seacalc.engine.core.steps.tables import Force, Forces, Table
from seacalc.engine.core.steps.threshold import Threshold
from seacalc.engine.core.steps.together import needs, unused
from seacalc.engine.core.steps.traced import Compiled, answers_of
from seacalc.engine.core.steps.trials import Factors, Instants, OneOf, Signs
from seacalc.engine.core.steps.use import Same, Use
from seacalc.engine.core.steps.worst import Worst
from seacalc.engine.core.supplying import Variant, Whole
from seacalc.engine.core.tabular import Tabular
from seacalc.engine.core.typed import Unreadable, is_array, read_array, read_number
from seacalc.engine.core.units import GRAVITY, unit
from seacalc.engine.core.value import Value, significant
from seacalc.engine.drawing.cycle import Cycle
from seacalc.engine.drawing.drawing import HALF, WIDE, Backdrop, Drawing
from seacalc.engine.drawing.labels import colour
from seacalc.engine.drawing.restating import kilo
from seacalc.engine.drawing.sketch import (
    BACKING,
    CONCRETE,
    DRIVING,
    GROUND,
    INK,
    RESISTING,
    SEA,
    SOIL,
    WATER_LINE,
    WET_SOIL,
    Point,
    Sketch,
    labelled,
    math_label,
    spread,
)
from seacalc.engine.files import workbook
from seacalc.engine.files.catalogue import Catalogue
from seacalc.engine.files.table_input import TableInput
from seacalc.engine.files.text import (
    SPACES,
    Row,
    decoded,
    number_in,
    read_bytes,
    rows_of,
    separator_of,
    within_limit,
)

__all__ = [  # noqa: RUF022
    # A calc, its inputs and its steps.
    "Assume", "Briefly", "Calc", "Case", "Catalogue", "Check", "Choice", "Count", "Each", "Factors", "Field",
    "Flag", "Force", "Forces", "Formula", "Given", "Heading", "If", "InFull", "Input", "Instants", "Iterate",
    "LevelInput", "Meaningless", "NotChecked", "Note", "OnRequest", "OneOf", "Only", "Option", "Procedure",
    "Recall", "Refuse", "Regimes", "Require", "Root", "Running", "Same", "Search", "Select", "Signs",
    "Source", "Steps", "Table", "TableInput", "Tally", "Threshold", "Unprinted", "Use", "Variant", "Warn",
    "Whole", "Worst", "Yielding", "Zero", "needs", "only", "renamed", "unused",
    # Drawings.
    "BACKING", "Backdrop", "CONCRETE", "Cycle", "DRIVING", "Drawing", "GROUND", "HALF", "INK", "Point",
    "RESISTING", "SEA", "SOIL", "Sketch", "WATER_LINE", "WET_SOIL", "WIDE", "colour", "kilo", "labelled",
    "math_label", "spread",
    # For a new kind of step or input, or a reader of files.
    "AppliedForce", "Compiled", "Evaluation", "FUNCTIONS", "FreeBody", "GRAVITY", "InputError", "Link",
    "Message", "Noted", "Outcome", "Row", "SPACES", "Scope", "Series", "Stacked", "Stated", "Step", "Tabular",
    "Tabulated", "Titled", "Unreadable", "Value", "answers_of", "apply", "case_of", "crossing", "decoded",
    "flattened", "is_array", "message", "names_in", "negation", "number_in", "over_cases", "parse", "quoted",
    "read_array", "read_bytes", "read_number", "rows_of", "separator_of", "significant", "stacked_numbers",
    "suggestion", "unit", "walk", "within_limit", "workbook",
]  # fmt: skip
