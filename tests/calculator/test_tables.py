"""The calculator test can fail on a table: on any cell that a formula gives, and on any total."""

import re

import pytest

from seacalc import retaining_wall
from tests.calculator.checker import check_sheet
from tests.calculator.reader import Misprint
from tests.calculator.tables import TABLE, check_sums

RESULT = retaining_wall(**retaining_wall.example)
SHEET = RESULT.to_latex()


def spoilt(table, row, column):
    """With one cell made 2 % greater."""
    lines = table.splitlines()
    cells = lines[row].split(" & ")
    cells[column] = re.sub(r"[\d.]+", lambda number: f"{1.02 * float(number[0]):.6g}", cells[column], count=1)
    lines[row] = " & ".join(cells)
    return "\n".join(lines)


def table_called(caption):
    return next(each for each in TABLE.findall(SHEET) if caption in each)


@pytest.mark.parametrize(
    ("caption", "heading"),
    [
        ("Weight of the wall}", "$B$"),
        ("Weight of the soil", "$x$"),
        ("Earth pressure}", "$K_{a}$"),
        ("Earth pressure}", "$y_{f}$"),
        ("Stresses in the fill", "$m_{0}$"),
        ("Passive pressure", "$p_{0}$"),
        ("Water on the faces", "$u_{0}$"),
        ("The worst trials", "$M_{o}$"),
    ],
)
def test_it_fails_on_a_row_that_does_not_repeat(caption, heading):
    table = table_called(caption)
    column = table.partition(heading)[0].partition(r"\hline")[2].count(" & ")
    with pytest.raises(Misprint, match="no formula on the sheet gives"):
        check_sheet(SHEET.replace(table, spoilt(table, 1, column), 1))


def test_it_fails_on_every_wrong_total():
    tables = [each for each in TABLE.findall(SHEET) if "\nSum & " in each]
    assert len(tables) > 15
    for table in tables:
        with pytest.raises(Misprint, match="sums to"):
            check_sums(spoilt(table, -2, table.splitlines()[-2].rpartition("$")[0].count(" & ")))


def test_the_tables_repeat_in_us_units_too():
    assert check_sheet(RESULT.printed(units="US").to_latex()) > 300
