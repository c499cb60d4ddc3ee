"""`Calc` and `Result`: the core, with its sheet, files and dashboard attached.

The views are imported when they are first used, so that a plain calculation never pays for them.
"""

from seacalc.engine.api.calc import Calc
from seacalc.engine.api.result import Result

__all__ = ["Calc", "Result"]
