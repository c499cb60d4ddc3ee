"""No file that was read is overwritten with less, what saves opens, and a write that fails says so."""

import os
import signal
import subprocess
import sys
import textwrap

import pytest

import seacalc
from seacalc import InputError, Pack, earth_pressure, waterfront_wall
from seacalc.cli import main

WALL = """# Drawing 12, revision B
calc = "waterfront_wall"

[project]
title = "North quay"  # as in the contract
date = 2026-03-01

[inputs]
H = "8 m"
b = "6 m"  # to be confirmed
H_SEA = 3
phi = 34
"""


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "w.toml").write_text(WALL)
    (tmp_path / "t.csv").write_text("name,b\n" + "".join(f"w{n},{6 + n / 1000}\n" for n in range(1000)))
    return tmp_path


def python(code, **options):
    command = [sys.executable, "-c", textwrap.dedent(code)]
    return subprocess.run(command, stderr=subprocess.PIPE, text=True, timeout=120, check=False, **options)


@pytest.mark.parametrize(
    ("command", "written"),
    [(["run", "w.toml", "--set", "b=7 m"], '"7 m"'), (["size", "w.toml", "b", "--step", "5"], "5.0")],
)
def test_a_case_saved_over_itself_keeps_its_comments(command, written, folder):
    main([*command, "-o", "w.toml"])
    assert (folder / "w.toml").read_text() == WALL.replace('"6 m"', written)


def test_a_table_or_a_record_is_not_replaced_by_results(folder, capsys):
    seacalc.batch("w.toml", [{"b": 7}]).save("site.xlsx")
    workbook = (folder / "site.xlsx").read_bytes()
    (folder / "link.xlsx").symlink_to("site.xlsx")
    for name in ("site.xlsx", "link.xlsx"):
        with pytest.raises(InputError, match="was read as a table"):
            seacalc.batch("w.toml", "site.xlsx").save(name)
    assert (folder / "site.xlsx").read_bytes() == workbook
    (folder / "rec.csv").write_text(record := "acc (g)\n" + "0.1\n-0.3\n" * 50)
    (folder / "s.toml").write_text('calc = "sliding_block"\n[inputs]\nrecord = "rec.csv"\ndt = 0.01\n')
    (folder / "k.csv").write_text("k_y\n0.1\n")
    assert main(["batch", "s.toml", "k.csv", "-o", "rec.csv"]) == 2
    assert "read as a record" in capsys.readouterr().err and (folder / "rec.csv").read_text() == record


def test_a_case_is_not_replaced_by_a_part_of_it(folder):
    Pack("A note.", seacalc.load("w.toml"), earth_pressure(**earth_pressure.example)).save("pack.toml")
    saved = (folder / "pack.toml").read_bytes()
    with pytest.raises(InputError, match=r"would lose the note 'A note.', the part"):
        seacalc.load("pack.toml")[1].save("pack.toml")
    with pytest.raises(InputError, match="would lose the title in its title block"):
        waterfront_wall(**waterfront_wall.example).save("w.toml")
    seacalc.load("pack.toml").save("pack.toml")
    assert ((folder / "pack.toml").read_bytes(), (folder / "w.toml").read_text()) == (saved, WALL)


def test_a_program_may_use_one_name_again_and_again():
    for calc in (waterfront_wall, earth_pressure):
        calc(**calc.example).save("scratch.toml")
        assert seacalc.load("scratch.toml").calc is calc


def test_a_feeding_part_keeps_its_name(folder):
    code = '\n[[part]]\nname = "site"\ncalc = "seismic_coefficients"\ninputs = { a_g = 0.1, S = 1 }\n'
    (folder / "w.toml").write_text(text := f'{WALL}k_h = {{ from = "site" }}\n{code}')
    seacalc.load("w.toml").save("w.toml")
    assert (folder / "w.toml").read_text() == text


@pytest.mark.parametrize("ending", ["toml", "json"])
def test_what_saves_opens(ending):
    results = [earth_pressure(**earth_pressure.example) for _ in range(101)]
    names = ["n" * 121, *map(str, range(100))]
    Pack(*results, names=names).save(f"long.{ending}")
    assert seacalc.load(f"long.{ending}").names == names
    with pytest.raises(InputError, match="would not open again"):
        Pack(*results[:2], names=["a", "a "]).save(f"twins.{ending}")


def test_a_read_only_file_stays(folder):
    (issued := folder / "issued.tex").write_text("issued")
    issued.chmod(0o444)
    with pytest.raises(PermissionError, match="read-only"):
        seacalc.load("w.toml").save(issued)
    assert issued.read_text() == "issued"


FULL_DISK = """
    import resource, signal, sys
    from seacalc.cli import main
    sys.dont_write_bytecode = True
    signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
    resource.setrlimit(resource.RLIMIT_FSIZE, (9000, 9000))
    sys.exit(main(["batch", "w.toml", "t.csv", *{}]))
"""


@pytest.mark.parametrize("output", [[], ["-o", "out.xlsx"]])
def test_a_full_disk_is_one_line_and_a_failure(output, folder):
    with (folder / "out.csv").open("w") as out:
        done = python(FULL_DISK.format(output), stdout=out, env=os.environ | {"PYTHONUNBUFFERED": "1"})
    assert done.returncode == 2 and done.stderr.startswith("seacalc: ") and done.stderr.count("\n") == 1


@pytest.mark.parametrize(
    ("during", "sent"), [("os.fsync", signal.SIGTERM), ("table_writing.number_in", signal.SIGINT)]
)
def test_a_signal_during_a_write_leaves_no_draft_and_no_traceback(during, sent, folder):
    done = python(f"""
        import os, signal, sys
        from seacalc.cli import main
        from seacalc.engine.files import table_writing
        signal.signal(signal.SIGINT, signal.default_int_handler)
        def interrupted(each):
            if each == "w500" or type(each) is int:
                signal.raise_signal({int(sent)})
        {during} = interrupted
        sys.exit(main(["batch", "w.toml", "t.csv", "-o", "out.xlsx"]))
    """)
    assert done.returncode == 128 + sent and "Traceback" not in done.stderr
    assert sorted(each.name for each in folder.iterdir()) == ["t.csv", "w.toml"]
