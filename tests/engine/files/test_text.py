import pytest

from seacalc import InputError
from seacalc.engine.files.text import decoded, guessed_letters, number_in, read_bytes, rows_of

TEXT = 'title = "Quai Créole"\nphi = "34°"\n'


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r", "\r\r\n"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_every_encoding_and_line_ending_gives_the_same_text(encoding, ending):
    assert decoded(TEXT.replace("\n", ending).encode(encoding)) == TEXT


def test_one_stray_byte_does_not_spoil_the_rest_of_a_utf_8_file():
    assert decoded(TEXT.encode().replace("é".encode(), b"\xe9")) == TEXT


def test_only_letters_in_a_code_page_are_a_guess():
    assert "line 1: the file is not UTF-8, so 'Créole'" in guessed_letters(TEXT.encode("cp1252"))
    assert not guessed_letters(TEXT.encode())
    assert not guessed_letters("34°, 20 kN/m³".encode("cp1252"))


@pytest.mark.parametrize(
    ("raw", "complaint"),
    [(b"PK\x03\x04\x00\x00\x08\x00 and more", "not a text file"), (TEXT.encode("utf-16")[:-1], "line 2")],
)
def test_what_is_not_text_is_refused(raw, complaint):
    with pytest.raises(InputError, match=complaint):
        decoded(raw)


@pytest.mark.parametrize(
    "text",
    [
        "0.01,-0.25\n0.02,1.5e-3\n",
        "Kobe; 1995\nt, a\n\n0.01, -0.25,\n,,\n0.02, 1.5D-3,\n",
        "t;a\n0,01;-0,25\n0,02;1,5E-03\n",
        "sep=;\n0,01;−0,25\n0,02;0,0015\n",
        "0,01\t-0,25\n0,02\t0,0015",
        "  0,01   -0,25\n  0,02   0,0015\n",
        " .01 -.25\n .02 +.0015\n",
        '"0,01","-0,25"\n"0,02","0,0015"\n',
        "0.01|-0.25\n0.02|0.0015\n",
    ],
)
def test_any_separator_gives_the_same_numbers(text):
    rows = [[*map(number_in, row.cells)] for row in rows_of(text)]
    assert [row for row in rows if None not in row] == [[0.01, -0.25], [0.02, 0.0015]]


def test_one_column_of_decimal_commas_is_not_two_columns():
    assert [row.cells for row in rows_of("0,25\n-0,5\n0\n")] == [["0,25"], ["-0,5"], ["0"]]


def test_a_row_knows_its_line():
    assert [row.line for row in rows_of('a,b\n\n"two\nlines",1\nc,2\n', ",")] == [1, 3, 5]


@pytest.mark.parametrize("cell", ["", "nan", "inf", "1_000", "1,2,3", "8 m", "1+1"])
def test_what_is_not_one_number(cell):
    assert number_in(cell) is None


def test_a_file_past_its_limit_is_refused(tmp_path):
    (path := tmp_path / "big").write_bytes(b"x" * 1_000_001)
    with pytest.raises(InputError, match="A case file may be 1 MB at most"):
        read_bytes(path, 1_000_000, "A case file")
