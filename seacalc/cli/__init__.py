"""The command line. It exits 0 when every check passes, 1 when one fails, and 2 on bad input."""

import argparse
import importlib
import pkgutil
import sys
from collections.abc import Sequence

from seacalc.cli import commands, output
from seacalc.cli.status import BAD_INPUT, FAILED, INTERRUPTED
from seacalc.engine.core.errors import InputError, NoSolution
from seacalc.engine.version import __version__


def main(arguments: Sequence[str] | None = None) -> int:
    output.make_strict()
    options = _parser().parse_args(arguments)
    try:
        status = int(options.command(options))
        sys.stdout.flush()
        return status
    except InputError as error:
        print(*(f"seacalc: {problem}" for problem in error.problems), sep="\n", file=sys.stderr)
    except NoSolution as error:
        print(f"seacalc: {error}", file=sys.stderr)
        return FAILED
    except BrokenPipeError:
        sys.stdout = None  # Whatever was reading has stopped, so there is nobody left to tell.
        return FAILED
    except OSError as error:
        print(f"seacalc: {error.filename or 'error'}: {error.strerror}", file=sys.stderr)
        output.abandon_if_stuck()
    except KeyboardInterrupt:
        print("seacalc: interrupted.", file=sys.stderr)
        return INTERRUPTED
    return BAD_INPUT


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="seacalc",
        description="Checkable calc sheets for coastal walls under earthquake and tsunami.",
        epilog="Exit status: 0 every check passes; 1 a check fails or there is no equilibrium; 2 bad input.",
    )
    parser.add_argument("--version", action="version", version=f"seacalc {__version__}")
    subparsers = parser.add_subparsers(required=True, metavar="COMMAND")
    for module in pkgutil.iter_modules(commands.__path__):
        importlib.import_module(f"{commands.__name__}.{module.name}").add_to(subparsers)
    return parser
