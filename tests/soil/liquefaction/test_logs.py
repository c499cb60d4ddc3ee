"""Logs as they are delivered, and kept: CSV, xlsx, AGS4 and GEF, a case file and a dashboard."""

import shutil
from pathlib import Path

import numpy as np
import openpyxl
import pandas as pd
import pint
import pytest
from hypothesis import given
from hypothesis import strategies as st

import seacalc
from seacalc import InputError, liquefaction
from seacalc.engine import Unreadable
from seacalc.engine.dashboard.board import Dashboard

LOGS = Path(__file__).parent / "logs"
SITE = {"PGA": 0.3, "M_w": 7, "d_w": 1, "gamma": 19}
CSV, BORINGS, GEF, AGS = (
    (LOGS / name).read_text() for name in ("sounding.csv", "borings.csv", "sounding.gef", "site.ags")
)
HEADINGS, BODY = CSV.split("\n", 1)
SOUNDING = {
    "z": [1, 1.5, 2, 2.5, 3, 3.5],
    "q_c": [4.2, 3.6, 5.5, 2.125, 0.7, 8.8],
    "f_s": [30.5, 24, 32, 28, 26, 55],
    "u_2": [0, 5, 16, 60, 1210, -44],
}


def run(kind, content, **inputs):
    raw = content.encode() if isinstance(content, str) else content
    return liquefaction(**SITE | inputs, **{kind: liquefaction.field(kind).uploaded("log", raw)})


def assert_is_the_sounding(result):
    for name, expected in SOUNDING.items():
        assert result[f"{name}_rows"].m == pytest.approx(expected, rel=1e-6), name


def warnings_of(result):
    return " ".join(result.warnings)


def workbook_at(path, sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(path)
    return path


def in_units(headings, *factors):
    rows = (np.divide(row, factors) for row in zip(*SOUNDING.values(), strict=True))
    return "\n".join([headings, *(",".join(f"{each:.9g}" for each in row) for row in rows)])


SPELLINGS = {
    "plain": CSV,
    "titles above": f'Quay 3,,,\n"Water at, say",0.94\n\n{CSV}',
    "no units": f"z,q_c,f_s,u_2\n{BODY}",
    "underscores": f"DEPTH_M,qc_mpa,f_s_kpa,u\n{BODY}",
    "a level beside the depth": "Z (m)," + CSV.replace("\n", "\n-7,").removesuffix("-7,"),
    "a row of units": in_units("depth,qc,fs,u2\n[cm],(kN/m²),MN/M2,bar", 0.01, 0.001, 1000, 100),
    "US units": in_units("Depth (ft bgs),qc (tsf),fs (ksf),u2 (psi)", 0.3048, 0.09576052, 47.88026, 6.894757),
    "semicolons and decimal commas": CSV.replace(",", ";").replace(".", ","),
    "thousands": CSV.replace("1210", '"1,210"'),
    "tabs in UTF-16": CSV.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
    "spaces": CSV.replace(",", "   "),
    "Latin-1": f"Sondage à Sète\n{CSV}".encode("latin-1"),
    "headings repeated": CSV.replace("\n2.5", f"\n{HEADINGS}\n2.5"),
    "upside down": "\n".join([HEADINGS, *BODY.split()[::-1]]),
}


@pytest.mark.parametrize("name", SPELLINGS)
def test_a_table_is_read_however_it_is_spelt(name):
    result = run("cpt", SPELLINGS[name])
    assert_is_the_sounding(result)
    assert "dropped" not in warnings_of(result) and "sorted" not in warnings_of(result)


def test_rows_columns_frames_and_quantities_give_the_same_log():
    rows = [dict(zip(SOUNDING, row, strict=True)) for row in zip(*SOUNDING.values(), strict=True)]
    text = "; ".join(", ".join(f"{name}={cell}" for name, cell in row.items()) for row in rows)
    quantities = SOUNDING | {"q_c": pint.Quantity(1000 * np.array(SOUNDING["q_c"]), "kPa")}
    logs = [rows, text, SOUNDING, quantities, pd.read_csv(LOGS / "sounding.csv"), LOGS / "sounding.csv"]
    results = [liquefaction(**SITE, cpt=each) for each in logs]
    for result in results:
        assert_is_the_sounding(result)
    assert len({each.scope.options["cpt"].digest for each in results}) == 1


def test_dropped_rows_are_counted_on_the_sheet_by_cause():
    extra = "0,1,5,0\n4,0,5,0\n4.5,,5,0\n5,3,-9999,0\n2.0,0.1,1,0\nEnd of test\n"
    result = run("cpt", CSV.replace("30.5,0", "30.5,") + extra)
    assert_is_the_sounding(result)
    assert "6 of the log's 12 rows were dropped: 3 void or dug out; 2 with z or q_c" in warnings_of(result)
    assert "12 rows were dropped" in result.printed(detail="summary").to_latex()


def test_a_wrong_unit_and_mixed_holes_are_warned_of():
    assert "a unit is probably wrong" in warnings_of(run("cpt", CSV.replace("fs (kPa)", "fs (MPa)")))
    assert "several holes" in warnings_of(run("spt", BORINGS.replace("Hole", "Place")))


@pytest.mark.parametrize(
    ("content", "complaint"),
    [
        ("Depth,N (60)\n2,10\n3,5", "line 1: N is marked '60'"),
        ("Depth,SPT N (corrected)\n2,10\n3,5", "with no correction"),
        ("Depth,N\nm,blows/150 mm\n2,10\n3,5", "line 2: N is marked"),
        ("Depth (m),N\n2,10\n3,5\nDepth (ft),N\n12,30", "line 4 starts another table"),
        ("BH,Depth,N\n1,2,10\n1,3,5\n2,4,30", "it has 2 holes"),
    ],
)
def test_a_boring_that_would_be_misread_is_refused(content, complaint):
    with pytest.raises((InputError, Unreadable), match=complaint):
        run("spt", content)


@pytest.mark.parametrize("heading", ["N (uncorrected)", "N (blows/300 mm)", "N (blows/ft)"])
def test_a_count_may_say_that_it_is_as_counted(heading):
    assert run("spt", f"Depth,{heading}\n2,10\n3,5")["N_rows"].m.tolist() == [10, 5]


def test_a_row_of_nines_is_a_void_and_not_dense_sand_or_clay():
    boring, sounding = run("spt", "z,N\n2,999\n3,5"), run("cpt", "z,qc,fs\n2,4,999.999\n3,5,30")
    for result in (boring, sounding):
        assert result["z_rows"].m.tolist() == [3] and "was dropped" in warnings_of(result)


def test_levels_for_depths_and_fractions_for_per_cent_are_warned_of():
    assert "If they are levels" in warnings_of(run("spt", "z,N\n6,10\n4,5\n2,8"))
    assert "If they are fractions" in warnings_of(run("spt", "z,N,FC\n2,10,0.35\n3,5,0.1"))
    assert "If they are" not in warnings_of(run("spt", "z,N,FC\n2,10,0\n3,5,0"))


def test_a_boring_is_chosen_by_name_and_its_words_are_read():
    result = run("spt", BORINGS.replace(",50,", ",50/75mm,").replace(",3,", ",WOH,"), hole="bh1")
    assert result["N_rows"].m.tolist() == [7, 12, 0, 50] and result["clay_rows"].m.tolist() == [0, 0, 1, 0]
    assert result["FC_rows"].m == pytest.approx([4, 15.5, 0, 8])
    for content in (
        BORINGS.replace("BH2,4", ",4"),
        BORINGS.replace("BH2,2", "BH2\n,2").replace("BH2,4", ",4"),
    ):
        assert run("spt", content, hole="BH2")["N_rows"].m.tolist() == [9, 14]
    with pytest.raises(InputError, match=r"2 holes\. Give hole as one of 'BH1', 'BH2'"):
        run("spt", BORINGS)
    with pytest.raises(InputError, match=r"no hole 'BH9'\. Its holes are 'BH1', 'BH2'"):
        run("spt", BORINGS, hole="BH9")


def test_a_laboratorys_clay_fraction_does_not_exempt_a_row():
    assert run("spt", "Depth,N,Clay (%)\n2,5,1\n")["FS_liquefaction"].m < 1


def test_a_workbooks_log_may_be_on_any_sheet_and_several_sheets_are_holes(tmp_path):
    table = [["Quay 3"], [], HEADINGS.split(","), *zip(*SOUNDING.values(), strict=True)]
    path = workbook_at(tmp_path / "one.xlsx", {"Notes": [["By", "AB"]], "Data": table})
    assert_is_the_sounding(liquefaction(**SITE, cpt=path))
    path = workbook_at(tmp_path / "two.xlsx", {"S1": table[:-2], "S2": table})
    assert_is_the_sounding(liquefaction(**SITE, cpt=path, hole="S2"))
    with pytest.raises(InputError, match="'S1', 'S2'"):
        liquefaction(**SITE, cpt=path)
    path = workbook_at(tmp_path / "bad.xlsx", {"Notes": [["By"]], "Data": [*table, [4, "soft", 3]]})
    with pytest.raises(InputError, match="sheet 'Data', row 10: q_c = 'soft'"):
        liquefaction(**SITE, cpt=path)


@pytest.mark.parametrize(
    "content",
    [
        GEF,
        GEF.replace("\n", "\t\r\n").replace("= ", " =\t").replace("!", ""),
        GEF.replace("#COLUMNSEPARATOR= ;\n#RECORDSEPARATOR= !\n", "").replace(";", "  ").replace("!", ""),
        GEF.replace("netto", "coëfficiënt").encode("latin-1"),
    ],
)
def test_gef_takes_the_corrected_depth_its_voids_its_pit_and_its_area_ratio(content):
    result = run("cpt", content)
    assert_is_the_sounding(result)
    assert result["a_cone"].m == 0.75 and "2 of the log's 8 rows were dropped" in warnings_of(result)


def test_gef_falls_back_on_the_length_and_warns_of_a_file_cut_short():
    result = run("cpt", GEF.replace("diepte, 11", "diepte, 12").replace("#EOH", "#LASTSCAN= 90\n#EOH"))
    assert result["z_rows"].m[0] == 1.01 and "promises 90 rows" in warnings_of(result)


def test_ags_joins_a_holes_pushes_each_with_its_own_cone():
    result = run("cpt", AGS)
    assert_is_the_sounding(result)
    assert result["a_cone_rows"].m.tolist() == [0.75] * 3 + [0.5] * 3
    assert run("cpt", AGS, z_row=3)["q_t"].m == pytest.approx(0.7 + 0.5 * 1.21)
    assert run("cpt", AGS, z_row=3, a_cone=0.9)["q_t"].m == pytest.approx(0.7 + 0.1 * 1.21)


def test_ags_takes_a_refusals_blows_and_each_rows_credible_energy():
    result = run("spt", AGS, hole="BH1")
    assert result["N_rows"].m.tolist() == [7, 12, 3, 50]
    assert result["N_60_rows"].m == pytest.approx([7 * 1.2 * 0.8, 12 * 1.2 * 0.85, 3 * 0.95, 50 * 1.2 * 0.95])
    assert "ER = 6 %, which is not credible" in warnings_of(result)
    overruled = run("spt", AGS, hole="BH1", ER=90)
    assert overruled["N_60_rows"].m[2] == pytest.approx(3 * 1.5 * 0.95)
    assert "credible" not in warnings_of(overruled)
    assert "1 of the log's 2 rows was dropped" in warnings_of(run("spt", AGS, hole="BH2"))


@pytest.mark.parametrize(
    ("kind", "content", "complaint"),
    [
        ("cpt", CSV.replace("5.5", "firm"), "line 4: q_c = 'firm'"),
        ("cpt", CSV.replace("5.5", "5500"), "line 4: q_c = 5500 MPa is impossible.*another unit"),
        ("cpt", CSV.replace("5.5", "5,5"), "line 4 has 5 cells under 4 headings"),
        ("cpt", CSV.replace("(MPa)", "(kN)"), "line 1: 'kN' is no unit of q_c"),
        ("cpt", CSV.replace("u2", "FS"), "line 1: 'fs .* both head f_s"),
        ("cpt", CSV.replace("fs", "Rf"), "no sleeve friction"),
        ("cpt", CSV.replace("\n", "\n-")[:-1], "Depths count downward"),
        ("cpt", "z;qc;fs\n1,5;4.200;30\n", "line 2: q_c = 4.200 is ambiguous"),
        ("cpt", BODY, "no row heads both a depth and q_c"),
        ("cpt", HEADINGS, "no rows follow"),
        ("cpt", "", "it is empty"),
        ("cpt", b"\xd0\xcf\x11\xe0....", "old or a password-protected"),
        ("cpt", BORINGS, "give it as spt"),
        ("spt", CSV, "give it as cpt"),
        ("spt", GEF, "give it as cpt"),
        ("spt", "z,N,FC\n1,4,3\n2,4,130\n", "line 3: FC = 130 % is impossible"),
        ("spt", "z,N\n1,-4\n", "line 2: N = -4 is impossible"),
        ("spt", "z,N,clay\n1,4,perhaps\n", "line 2: clay = 'perhaps'"),
        ("spt", '"**PROJ"\n"*PROJ_ID"\n"1"\n', "AGS3"),
        ("spt", AGS.replace("ISPT", "IVAN"), "no data in a group ISPT. It has a group SCPT"),
        ("spt", AGS.replace('"12","12"', '"12","x"'), "line 12, ISPT_NVAL: N = 'x'"),
        ("spt", AGS.replace('"12","12"', '"12"'), "line 12 has 5 fields under 6 headings"),
        ("cpt", AGS.replace("kN/m2", "kN"), "line 27, SCPT_FRES: 'kN' is no unit"),
        ("cpt", GEF.replace("#EOH=\n", ""), "#EOH is missing"),
        ("cpt", GEF.replace("3.600;", ""), "line 18 has 4 values"),
        ("cpt", GEF.replace("3.600", "3.6.0"), "line 18: q_c = '3.6.0'"),
        ("cpt", GEF.replace("u2, 6", "u2"), "line 7: the quantity 'u2' is not a number"),
        ("cpt", GEF.replace("wrijving, 3", "wrijving, 4"), "no sleeve friction"),
        ("cpt", f"#REPORTCODE= GEF-BORE-Report\n{GEF}", "GEF-BORE"),
    ],
)
def test_a_file_is_refused_with_the_line_and_the_cause(kind, content, complaint):
    with pytest.raises(Unreadable, match=complaint):
        run(kind, content)


@given(
    sample=st.sampled_from([("cpt", CSV), ("cpt", GEF), ("cpt", AGS), ("spt", AGS), ("spt", BORINGS)]),
    edits=st.lists(
        st.tuples(st.floats(0, 1), st.integers(0, 40), st.text('",;\n -0.9e#=!é', max_size=3)), max_size=6
    ),
)
def test_a_damaged_file_is_read_or_refused_and_never_crashes(sample, edits):
    kind, text = sample
    for share, cut, put in edits:
        text = text[: (at := int(share * len(text)))] + put + text[at + cut :]
    try:
        result = run(kind, text, hole="BH1" if kind == "spt" else None)
    except (Unreadable, InputError):
        return
    assert (np.diff(result["z_rows"].m) > 0).all() and np.isfinite(result["FS_rows"].m).all()


def test_a_holes_name_stays_text_on_the_sheet():
    name = r"<b>$x$ {PGA} \bad"
    result = run("spt", f"hole,z,N\n{name},2,5\n")
    assert "&lt;b&gt;$x$ {PGA}" in result.to_html() and r"\bad" not in result.to_latex()


@pytest.mark.parametrize("ending", [".toml", ".json"])
def test_a_saved_case_finds_its_file_after_both_have_moved(tmp_path, ending):
    (first := tmp_path / "first").mkdir()
    result = liquefaction(**SITE, spt=shutil.copy(LOGS / "site.ags", first), hole="BH1")
    result.save(first / f"case{ending}")
    assert seacalc.load(first.rename(tmp_path / "second") / f"case{ending}").to_latex() == result.to_latex()


@pytest.mark.parametrize("ending", [".toml", ".json"])
@pytest.mark.parametrize(
    ("kind", "name", "hole"),
    [("spt", "site.ags", "BH2"), ("spt", "borings.csv", "BH1"), ("cpt", "sounding.gef", None)],
)
def test_an_upload_is_saved_inside_its_case_and_reopens_with_the_same_sheet(
    tmp_path, kind, name, hole, ending
):
    board = Dashboard(liquefaction, SITE | {kind: "synthetic"})
    control = board.controls[kind]
    control._take(control.field.uploaded(name, (LOGS / name).read_bytes()))
    board.load(board.inputs | {"hole": hole})
    expected = liquefaction(**SITE, **{kind: LOGS / name}, hole=hole).to_latex()
    (path := tmp_path / f"case{ending}").write_bytes(board.case.content(ending))
    assert seacalc.load(path).to_latex() == expected
    board.load(liquefaction.example)
    board.case.open(path.name, path.read_bytes())
    assert name in control.status.value and board.result["LPI"] == seacalc.load(path)["LPI"]


def test_an_uploaded_sounding_takes_the_place_of_the_examples_boring():
    board = Dashboard(liquefaction, {})
    board.controls["cpt"]._take(liquefaction.field("cpt").uploaded("site.ags", AGS.encode()))
    assert "spt" not in board.inputs
    assert_is_the_sounding(board.result)
