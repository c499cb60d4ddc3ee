import csv
import io
import random
import re
import zipfile
from pathlib import Path

import numpy as np
import openpyxl
import pytest

import seacalc
from seacalc import InputError, NoSolution, catalogue, waterfront_wall
from seacalc.engine.batches import running
from seacalc.engine.explore import progress
from seacalc.engine.files import workbook
from tests.engine.files.test_case_files import SAMPLES, TWO_HEIGHTS, WALL
from tests.sampling import draw_inputs

CLEAN = "name,b [mm],phi (deg),k_h,gamma_c\nQuai É,6500,32.5,0.125,24.125\nB,4 m,,0.2,\n"
ROWS = [dict(b=6.5, phi=32.5, k_h=0.125, gamma_c=24.125), dict(b=4, k_h=0.2)]
SEMICOLONS = CLEAN.replace(",", ";").replace(".", ",")


def sliding(rows):
    return [waterfront_wall(**WALL.inputs | row)["FS_sliding"].m for row in rows]


@pytest.fixture
def batch_of(tmp_path):
    def running_it(content, base=WALL):
        (tmp_path / "table.csv").write_bytes(content.encode() if isinstance(content, str) else content)
        return seacalc.batch(base, tmp_path / "table.csv")

    return running_it


def xlsx(*sheets, formats=None):
    book, buffer = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
    for cell, number_format in (formats or {}).items():
        sheet[cell].number_format = number_format
    book.save(buffer)
    return buffer.getvalue()


@pytest.mark.parametrize("name", catalogue.NAMES)
def test_the_arrays_agree_with_single_calls(name, monkeypatch):
    monkeypatch.setattr(running, "_FEWEST_FOR_ARRAYS", 1)
    calc, rng = catalogue.find(name), random.Random(name)
    numbers = [each.name for each in calc.numbers if each.name in calc.example or each.default is not None]
    draws = [draw_inputs(calc, rng) for _ in range(6)]
    rows = [{key: each[key] for key in numbers if key in each} for each in draws]
    batch = seacalc.batch(calc(**calc.example), rows)
    for index, (given, row) in enumerate(zip(rows, batch, strict=True)):
        if not given:
            assert row["verdict"] == "not run"
            continue
        try:
            alone = calc(**calc.example | given)
        except (InputError, NoSolution) as error:
            assert row["verdict"] == ("bad input" if isinstance(error, InputError) else "no solution")
            continue
        assert row["verdict"] == ("passes" if alone.passed else "FAILS")
        assert bool(row["warnings"]) == bool(alone.warnings) and "nan" not in row["warnings"].split()
        if alone.checks:
            assert row["utilisation"] == pytest.approx(alone.governing.utilisation, rel=1e-6)
        for check in (each for each in alone.checks if each.value is not None):
            assert batch[check.name][index].m_as(check.value.units) == pytest.approx(
                check.value.m, 1e-6, 1e-9
            )


def test_each_row_has_its_own_options_gaps_and_warnings():
    rows = [
        dict(h_t=5.5 + i / 10, pore_water=["free", None][i % 2], h_land=[None, 2][i // 20], phi=34 + i / 2)
        for i in range(40)
    ]
    for given, row in zip(rows, seacalc.batch(WALL, rows), strict=True):
        alone = waterfront_wall(**WALL.inputs | given)
        assert row["FS_sliding"] == pytest.approx(alone["FS_sliding"].m)
        assert (row["warnings"], row["governing"]) == (" ".join(alone.warnings), alone.governing.name)


@pytest.mark.parametrize(
    "content",
    [
        CLEAN,
        CLEAN.encode("utf-8-sig"),
        CLEAN.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
        SEMICOLONS,
        "sep=;\n" + SEMICOLONS,
        "North quay, phase 2;;\nJob;2417\n;;\n" + SEMICOLONS.replace("\n", ";;\n;;;\n\n"),
        CLEAN.replace(",", " , "),
        CLEAN.replace("b [mm],phi (deg),k_h", "B[MM],Phi (°),K_H (-)"),
        CLEAN.replace("b [mm],phi (deg),k_h,gamma_c", "b,phi,k_h,gamma_c\n,mm,[deg],-,kN/m³"),
        CLEAN.replace("phi (deg),k_h", "phi（deg）,K h"),
        CLEAN.replace("6500", '"6 500,0"').replace("32.5", '"32,5"'),
        xlsx([["Read me"]], [["Sections"], [], *(line.split(",") for line in CLEAN.splitlines())]),
        xlsx(
            [
                ["name", "b", "phi", "k_h [%]", "gamma_c"],
                ["Quai É", 6.5, 32.5, 0.125, 24.125],
                ["B", 4, None, 20],
            ],
            formats={"D2": "0.0%"},
        ),
    ],
    ids=range(13),
)
def test_a_table_as_people_save_it(batch_of, content):
    batch = batch_of(content)
    assert batch["FS_sliding"].m == pytest.approx(sliding(ROWS))
    assert [row["name"] for row in batch] == ["Quai É", "B"]


def test_a_code_page_is_read_with_a_warning(batch_of):
    with pytest.warns(UserWarning, match="line 2.*Windows-1252"):
        assert batch_of(SEMICOLONS.encode("cp1252"))["FS_sliding"].m == pytest.approx(sliding(ROWS))


def test_one_column_of_decimal_commas(batch_of):
    assert batch_of("b\n6,5\n7\n")["FS_sliding"].m == pytest.approx(sliding([dict(b=6.5), dict(b=7)]))


def test_a_data_frame_is_a_table():
    frame = pytest.importorskip("pandas").DataFrame(ROWS)
    assert seacalc.batch(WALL, frame)["FS_sliding"].m == pytest.approx(sliding(ROWS))


@pytest.mark.parametrize(
    ("content", "reason"),
    [
        ('name,b [mm]\nA,"6,500"', "ambiguous"),
        ("b [mm];k_h\n6.500;0,1", "ambiguous in a table with decimal commas"),
        ("b,k_h\n6,5,0,1", "4 cells under 2 headings"),
        ("b,k_h\n6 kN,0.1", "does not convert"),
        ("b,k_h\n=1+1,0.1", "cannot be used"),
        ("b,pore_water\n6,loose", "not one of the choices"),
        (xlsx([["b"], ["=2*3"]]), "no saved result"),
    ],
    ids=range(7),
)
def test_a_doubtful_cell_is_never_guessed(batch_of, content, reason):
    batch = batch_of(content)
    assert batch.verdicts == ["bad input"] and reason in batch.problems[0] and batch.governing is None


@pytest.mark.parametrize(
    ("content", "complaint"),
    [
        ("", "empty"),
        ("b\n", "no rows"),
        ("title\nname,width\nA,6", "line 2: No column is named after an input"),
        ("b [kN]\n6", "line 1: the heading 'b .kN.' cannot be used"),
        ("b [m],b [mm]\n6,6000", "line 1: b has two columns"),
        ('name,b\n"A,6\nB,7\nC,8', "line 2: a quote is left open"),
        ("b\n" + "6\n" * 200_001, "200,000 rows at most"),
        ("b" + ",x" * 200 + "\n6", "200 columns at most"),
        (b"PK\x03\x04 cut short", "not an xlsx workbook"),
        (b"\xd0\xcf\x11\xe0", "Save it as .xlsx"),
    ],
    ids=range(10),
)
def test_a_table_that_cannot_be_run_is_refused(batch_of, content, complaint):
    with pytest.raises(InputError, match=rf"table\.csv: .*{complaint}"):
        batch_of(content)


def test_a_workbook_is_limited_by_its_unpacked_size(batch_of, monkeypatch):
    monkeypatch.setattr(workbook, "LARGEST_UNPACKED", 1_000_000)
    buffer = io.BytesIO(xlsx([["b"], [6]]))
    with zipfile.ZipFile(buffer, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("padding", bytes(1_000_000))
    with pytest.raises(InputError, match="1 MB at most, unpacked"):
        batch_of(buffer.getvalue())


def test_symbols_that_differ_by_case_alone(batch_of):
    base = TWO_HEIGHTS(H_s=9, h_s=1)
    assert batch_of("h_s\n2", base).result(0)["d"].m == 7
    with pytest.raises(InputError, match="line 1: 'H_S' is ambiguous"):
        batch_of("H_S\n2", base)
    with pytest.warns(UserWarning, match="'h' is only carried through"):
        assert batch_of("h,H\n1,9").result(0)["H"].m == 9


@pytest.mark.parametrize(
    ("heading", "meant"),
    [
        ("kh", "k_h"),
        ("φ", "phi"),
        ("pih", "phi"),
        ("gama_c", "gamma_c"),
        ("H_mm", "H"),
        ("Height of the wall", "H"),
    ],
)
def test_a_misspelt_input_is_carried_through_with_a_warning(batch_of, heading, meant):
    with pytest.warns(UserWarning, match=rf"Did you mean {meant}\?"):
        assert next(iter(batch_of(f"b,{heading}\n6,1")))[heading] == "1"


def test_ordinary_columns_raise_no_doubt(batch_of):
    batch = batch_of("b,name,id,chainage,section,note,ref,x,y,date,verdict\n6,,,,,,,,,,mine")
    assert batch.warnings == [] and next(iter(batch))["verdict (given)"] == "mine"


@pytest.mark.parametrize(("rows", "status"), [("6,", 0), ("6,\n3,", 1), ("6,0.9", 1), ("3,\n-1,\n6,0.9", 2)])
def test_the_exit_status_is_the_worst_rows(seacalc_says, rows, status):
    Path("rows.csv").write_text(f"b,k_h\n{rows}")
    found, out, _ = seacalc_says("batch", SAMPLES / "wall.toml", "rows.csv")
    assert found == status and len(out.splitlines()) == len(rows.splitlines()) + 1


def test_bad_rows_keep_their_places_with_no_numbers(seacalc_says):
    widths = [(6, -1, "wide")[i % 3] for i in range(900)]
    Path("rows.csv").write_text("n,b\n" + "".join(f"{n},{b}\n" for n, b in enumerate(widths)))
    err = seacalc_says("batch", SAMPLES / "pack.json", "rows.csv", "-o", "out.csv")[2]
    assert "rows.csv: line 3: b = '-1' is impossible" in err and "590 more rows" in err
    rows = list(csv.DictReader(io.StringIO(Path("out.csv").read_text())))
    assert [row["n"] for row in rows] == [*map(str, range(900))]
    for b, row in zip(widths, rows, strict=True):
        assert (row["verdict"], bool(row["reason"])) == (("passes", False) if b == 6 else ("bad input", True))
        assert (row["FS_sliding"] and float(row["FS_sliding"])) == (
            pytest.approx(2.2383, 1e-4) if b == 6 else ""
        )


def test_the_table_itself_is_never_overwritten(seacalc_says):
    Path("rows.csv").write_text("b\n6")
    assert seacalc_says("batch", SAMPLES / "wall.toml", "rows.csv", "-o", "./rows.csv")[0] == 2
    assert Path("rows.csv").read_text() == "b\n6"


def test_text_never_becomes_a_formula(tmp_path):
    names = ["=1+1", "+A1", "-A1", "@SUM(1)", "#N/A", "007", "-5"]
    batch = seacalc.batch(WALL, [{"=name": name, "b": 6} for name in names])
    batch.save(tmp_path / "out.csv")
    batch.save(tmp_path / "out.xlsx")
    written = [row[0] for row in csv.reader(io.StringIO((tmp_path / "out.csv").read_text()))]
    assert written == ["'=name", "'=1+1", "'+A1", "'-A1", "'@SUM(1)", "#N/A", "007", "-5"]
    cells = openpyxl.load_workbook(tmp_path / "out.xlsx").active["A"]
    assert [(c.value, c.data_type) for c in cells] == [*((t, "s") for t in ["=name", *names[:-1]]), (-5, "n")]
    for ending in ("csv", "xlsx"):
        assert [row["=name"] for row in seacalc.batch(WALL, tmp_path / f"out.{ending}")] == names


def test_a_document_works_the_governing_row_and_lists_the_rest(batch_of):
    batch = batch_of("name,b [mm]\nWide,7000\nNarrow,3000\nOdd,x")
    sheet = batch.to_latex()
    assert batch.governing["b"].m == 3 and not batch.passed and np.isnan(batch["FS_sliding"].m[2])
    assert "The governing row in full: line 3 (Narrow)" in sheet and "typed as 3000 mm" in sheet
    assert re.search(r"line 2 \(Wide\) .*passes", sheet) and "line 4 (Odd): b = " in sheet
    assert sheet.count(") Weight of the wall") == 1


def test_a_row_that_only_just_fails_does_not_print_as_its_limit():
    required = round(WALL["FS_sliding_drawdown"].m, 3)
    sheet = seacalc.batch(WALL, [{"FS_required_sliding": required}]).to_latex()
    table = sheet.partition("Checks and results")[2].partition("governing row in full")[0]
    assert "1 FAIL" in sheet and required == 2.129 and "& 2.12888 " in table


def test_a_long_run_shows_progress(capsys, monkeypatch):
    seacalc.batch(WALL, ROWS)
    assert capsys.readouterr().err == ""
    monkeypatch.setattr(progress, "_QUIET_SECONDS", 0)
    seacalc.batch(WALL, ROWS)
    assert "1 of 2 rows" in capsys.readouterr().err
