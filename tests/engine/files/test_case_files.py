import json
import re
from pathlib import Path

import numpy as np
import pint
import pytest
from hypothesis import given
from hypothesis import strategies as st

import seacalc
from seacalc import Calc, Formula, Input, InputError, Pack, catalogue, earth_pressure, waterfront_wall
from seacalc.engine.files import saving

SAMPLES = Path(__file__).parent / "format_1"
CLEAN = (SAMPLES / "wall.toml").read_text(encoding="utf-8")
WALL = waterfront_wall(**waterfront_wall.example)
TWO_HEIGHTS = Calc(
    "two_heights",
    "Two heights",
    inputs=[Input("H_s", "Tall", "m"), Input("h_s", "Short", "m")],
    steps=[Formula("d = H_s - h_s")],
)


@pytest.fixture
def load_text(tmp_path):
    def loading(text, encoding="utf-8", **options):
        (tmp_path / "case.toml").write_bytes(text.encode(encoding))
        return seacalc.load(tmp_path / "case.toml", **options)

    return loading


def test_format_1_opens_for_ever():
    wall, pack = seacalc.load(SAMPLES / "wall.toml"), seacalc.load(SAMPLES / "pack.json")
    assert wall["W"].m_as("kN/m") == pytest.approx(25 * 6 * 8)
    assert (wall.inputs["b"], wall.project["date"], wall.layout.paper) == ("6000 mm", "2026-03-01", "Letter")
    assert pack.names == ["fill", "wall"] and pack.project == {"title": "North quay"}
    assert wall["FS_sliding"] == pack["wall"]["FS_sliding"] == WALL["FS_sliding"]


@pytest.mark.parametrize("name", catalogue.NAMES)
def test_every_example_comes_back_as_it_was_typed(tmp_path, name):
    calc = catalogue.find(name)
    result = calc(**calc.example).titled(title="Quay")
    for ending in ("toml", "json"):
        result.save(tmp_path / f"case.{ending}")
        again = seacalc.load(tmp_path / f"case.{ending}")
        assert again.inputs_hash == result.inputs_hash and repr(again) == repr(result)
        assert all(again.inputs[n] == v for n, v in result.inputs.items() if isinstance(v, str | int | float))


def test_quantities_and_numpy_numbers_are_saved_in_their_own_units(tmp_path):
    units = pint.UnitRegistry()
    typed = dict(H=26.25 * units.ft, gamma_c=24.5 * units("kN/m^3"), k_h=np.float32(0.1), b=np.int64(6))
    result = waterfront_wall(**waterfront_wall.example | typed, wall_inertia=np.False_)
    result.save(tmp_path / "case.toml")
    again = seacalc.load(tmp_path / "case.toml")
    assert again.inputs["H"] == "26.25 ft" and again["FS_sliding"] == result["FS_sliding"]


@given(st.text(max_size=40))
def test_any_title_and_note_survive(tmp_path_factory, text):
    path = tmp_path_factory.getbasetemp() / "text.toml"
    Pack(f"a{text}", WALL).titled(title=text).save(path)
    again = seacalc.load(path)
    assert again.project["title"] == text and again._items[0] == f"a{text}"


def test_a_result_is_saved_with_the_results_that_feed_it(tmp_path):
    fill = earth_pressure(**earth_pressure.example)
    wall = waterfront_wall(**waterfront_wall.example | dict(k_h=fill, phi_b=fill.link("phi")))
    wall.save(tmp_path / "wall.toml")
    again = seacalc.load(tmp_path / "wall.toml")
    assert again.to_latex() == wall.to_latex()
    assert f"from earth\\_pressure, inputs {fill.inputs_hash}" in again.to_latex()


def test_a_record_is_found_beside_its_case_file_or_kept_inside_it(tmp_path, monkeypatch):
    block, samples = seacalc.sliding_block, 0.4 * np.sin(np.arange(300) / 8)
    (tmp_path / "job").mkdir()
    (tmp_path / "job/shake.csv").write_text(
        "t (s),a (g)\n" + "".join(f"{i / 100},{a}\n" for i, a in enumerate(samples))
    )
    monkeypatch.chdir(tmp_path)
    from_file = block(**block.example | dict(record="job/shake.csv"))
    from_file.save("job/named.toml")
    block(**block.example | dict(record=from_file.scope.options["record"])).save("job/kept.toml")
    assert 'record = "shake.csv"' in Path("job/named.toml").read_text()
    (tmp_path / "job").rename(tmp_path / "moved")
    assert seacalc.load("moved/named.toml").inputs_hash == from_file.inputs_hash
    (tmp_path / "moved/shake.csv").write_text(
        "t (s),a (g)\n" + "".join(f"{i / 100},0.3\n" for i in range(300))
    )
    assert seacalc.load("moved/named.toml").inputs_hash != from_file.inputs_hash
    assert seacalc.load("moved/kept.toml").inputs_hash == from_file.inputs_hash


def test_the_hash_follows_the_values_and_not_their_spelling():
    def hash_with(**changes):
        return waterfront_wall(**waterfront_wall.example | changes).inputs_hash

    assert hash_with(H="800 cm", gamma_c=25) == WALL.inputs_hash
    assert len({WALL.inputs_hash, hash_with(H=8.00001), hash_with(pore_water="free")}) == 3
    assert f"seacalc {seacalc.__version__}, inputs {WALL.inputs_hash}" in WALL.to_latex()


@pytest.mark.parametrize(
    ("clean", "typed"),
    [
        ("\n", "\r\n"),
        ("\n", "  \n\n\t"),
        ("0.12", "0,12"),
        ("0.12", ".12"),
        ("0.12", '"0,12"'),
        ("0.06", "0,06;;"),
        ("true", "TRUE"),
        ('"8 m"', "“8 m”"),
        ('"8 m"', '" 8,0  M "'),
        ("k_h = ", "k_h\u00a0=\u00a0"),
        ("[inputs]", "[ Inputs ]"),
        ("phi =", "PHI ="),
        ("title", "Title"),
        ('calc = "waterfront_wall"', 'CALC = " Waterfront_Wall"'),
        ("# Format 1", "North quay, revision A\n# Format 1"),
    ],
)
def test_a_case_file_as_people_type_it(load_text, clean, typed):
    result = load_text(CLEAN.replace(clean, typed))
    assert (result.inputs_hash, result.project["title"]) == (WALL.inputs_hash, "Quai Créole")


def test_a_case_file_as_windows_saves_it(load_text):
    assert load_text(CLEAN, "utf-16").project["title"] == "Quai Créole"
    with pytest.warns(UserWarning, match="line 6.*Windows-1252"):
        assert load_text(CLEAN, "cp1252").inputs_hash == WALL.inputs_hash


def test_an_exact_name_wins_and_an_ambiguous_one_is_refused(load_text):
    start = 'calc = "two_heights"\n[inputs]\nh_s = 1\n'
    assert load_text(start + "H_s = 5", calcs=[TWO_HEIGHTS])["d"].m == 4
    with pytest.raises(InputError, match=r"line 4: 'H_S' is ambiguous: it could be H_s or h_s"):
        load_text(start + "H_S = 5", calcs=[TWO_HEIGHTS])


@pytest.mark.parametrize(
    ("clean", "typed", "complaint"),
    [
        ("format = 1", "format = 3\nnovelty = 1", "format 3, which needs a newer seacalc"),
        ("format = 1", "format = 1.5", "line 2: .*not a format number"),
        ('"waterfront_wall"', '"waterfrnt_wall"', "line 3: .*Did you mean waterfront_wall"),
        ("author", "autor", "line 9: .*Did you mean author"),
        ("author", "auditor", "line 9: 'auditor' is not part of the title block"),
        ('"Letter"', '"A3"', "line 15: paper = 'A3' must be 'A4' or 'Letter'"),
        ("k_h =", "kh =", "line 24: .*Did you mean k_h"),
        ("k_h =", "K_V =", "line 25: k_v is given twice"),
        ("k_h =", "k_v =", "line 25: .*only once"),
        ("h_sea = 3", "h_sea = -3", "line 20: h_sea = -3 is impossible"),
        ("h_sea = 3", "h_sea = 1,250", "line 20: .*ambiguous"),
        ("h_sea = 3", "h_sea = 3 m", "line 20: .*needs quotes"),
        ("h_sea = 3", "h_sea = [1, 2]", "line 20: h_sea"),
        ("h_sea = 3", "h_sea = nan", "line 20: .*not a finite"),
        ("h_sea = 3", 'h_sea = { from = "site" }', "line 20: There is no part 'site'"),
        ("h_sea = 3", "h_sea = " + "[" * 5000, "too deep"),
        ("h_sea = 3", "h_sea = " + "9" * 5000, "too long"),
        ('"AB"', '"C:\\Users"', "line 9: .*single quotes"),
        ('"AB"', f'"{"x" * 121}"', "line 9: author may be 120 characters at most"),
        ("# Format", "#" * 1_000_000, "1 MB at most"),
    ],
    ids=lambda text: text[:20],
)
def test_an_error_names_the_file_the_line_and_the_cause(load_text, clean, typed, complaint):
    with pytest.raises(InputError, match=rf"case\.toml: .*{complaint}"):
        load_text(CLEAN.replace(clean, typed))


@pytest.mark.parametrize(
    ("clean", "typed", "complaint"),
    [
        ('"k_h": 0.12', '"k_h": {"from": "wall"}', "depends on its own result"),
        ('"result": "phi"', '"result": "phy"', "line 21: in the part 'wall': phi_b = .*Did you mean .*phi"),
        ('"result": "phi"', '"value": "phi"', "line 21: a link reads"),
        ('"H": {"from": "fill"}', '"H": {"from": "fil"}', "line 16: .*Did you mean fill"),
        ('"name": "wall"', '"name": "fill"', "two parts are called 'fill'"),
        ('"b": 6,', '"b": 6, "b": 7,', "line 17: 'b' is given twice"),
        ('"b": 6,', '"b": 6', "line 18: this is not valid JSON"),
        ('"calc": "earth_pressure",', "", "a part needs a calc"),
    ],
)
def test_a_broken_chain_is_explained(load_text, clean, typed, complaint):
    with pytest.raises(InputError, match=complaint):
        load_text((SAMPLES / "pack.json").read_text().replace(clean, typed))


def test_a_setting_flows_down_the_chain(seacalc_says):
    status, out, _ = seacalc_says("run", SAMPLES / "pack.json", "--set", "fill.k_h=0.3", "--json")
    report = json.loads(out)
    assert (status, report["passed"], list(report["parts"])) == (1, False, ["fill", "wall"])
    assert report["parts"]["wall"]["values"]["k_h"]["value"] == 0.3


def test_run_prints_the_hash_that_is_on_the_sheet(seacalc_says):
    out = seacalc_says("run", SAMPLES / "wall.toml", "-o", "wall.tex", "--units", "si")[1]
    assert f"inputs {out.split()[-1]}." in Path("wall.tex").read_text(encoding="utf-8")
    assert " m " in out and " ft " in seacalc_says("run", SAMPLES / "wall.toml")[1]


@pytest.mark.parametrize(
    "failing", ["seacalc.engine.sheet.pdf.converted_maths", "os.fsync", "pathlib.Path.replace"]
)
def test_a_failed_export_leaves_the_old_file_whole(tmp_path, monkeypatch, failing):
    def full_disk(*_):
        raise OSError(28, "No space left on device")

    (target := tmp_path / ("old.pdf" if "pdf" in failing else "old.toml")).write_text("the old file")
    monkeypatch.setattr(failing, full_disk)
    with pytest.raises(OSError, match="No space"):
        TWO_HEIGHTS(H_s=2, h_s=1).save(target)
    assert list(tmp_path.iterdir()) == [target] and target.read_text() == "the old file"


def test_an_unknown_ending_is_refused_with_the_known_ones():
    with pytest.raises(InputError, match=r"\.pdf, \.docx, \.html, \.tex, \.toml or \.json"):
        saving.ending_of(Path("wall.doc"), (".toml", ".json"))


def test_diff_gives_the_changed_inputs_and_their_effect(seacalc_says):
    Path("new.toml").write_text(
        CLEAN.replace("6000 mm", "3 m").replace('"8 m"', '"800 cm"').replace('"A"', '"B"') + "q = 5\n",
        "utf-8",
    )
    status, out, _ = seacalc_says("diff", SAMPLES / "wall.toml", "new.toml")
    rows = {cells[0]: cells[1:] for cells in (re.split(r"  +", line) for line in out.splitlines())}
    old, new = (each["FS_sliding"].m for each in (WALL, waterfront_wall(**WALL.inputs | dict(b=3, q=5))))
    assert status == 1 and "H" not in rows and rows["revision"] == ["A", "B"]
    assert (rows["b"], rows["q"]) == (["6 m", "3 m"], ["0 kPa (default)", "5 kPa"])
    assert rows["FS_sliding"][1:3] == [f"{old:.3f}", f"{new:.3f}"] and "now FAILS" in out


def test_diff_of_the_same_case_of_a_chain_and_of_one_with_no_equilibrium(seacalc_says):
    status, out, _ = seacalc_says("diff", SAMPLES / "wall.toml", SAMPLES / "pack.json")
    assert status == 0 and "No input has changed" in out and "Only in the new file" in out
    Path("new.json").write_text((SAMPLES / "pack.json").read_text().replace("0.12", "0.13"))
    assert "0.13 (k_h of earth_pressure)" in seacalc_says("diff", SAMPLES / "pack.json", "new.json")[1]
    Path("new.toml").write_text(CLEAN.replace("0.12", "0.9"), "utf-8")
    status, out, _ = seacalc_says("diff", SAMPLES / "wall.toml", "new.toml")
    assert status == 1 and re.search(r"k_h +0.12 +0.9", out) and "No equilibrium" in out
