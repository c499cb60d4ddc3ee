"""One made-up record, written in every format and as people save it."""

import json
import tomllib

import numpy as np
import pandas
import pint
import pytest
from hypothesis import given
from hypothesis import strategies as st

from seacalc import InputError, sliding_block
from seacalc.engine.core.typed import Unreadable
from seacalc.seismic.records import record_from, samples
from seacalc.seismic.records.accelerogram import synthetic

OPTION = sliding_block.field("record")
A = np.round(synthetic().samples[1000:1100], 5)
TIMES = np.arange(100) * 0.01


def wrapped(values, each, per_line):
    rows = (values[start : start + per_line] for start in range(0, len(values), per_line))
    return "".join("".join(map(each.format, row)) + "\n" for row in rows)


def at2(
    counts="NPTS=   100, DT=   .0100 SEC", kind="ACCELERATION TIME SERIES IN UNITS OF G", each="{:15.7E}"
):
    return f"PEER NGA STRONG MOTION DATABASE RECORD\nMade up, 1/2/2003, Station G, 90\n{kind}\n{counts}\n" + (
        wrapped(A, each, 5)
    )


def knet(scale="3920(gal)/6182761"):
    fields = {"Origin Time": "2003/02/01 00:00:00", "Mag.": "6.0", "Sampling Freq(Hz)": "100Hz"}
    fields |= {"Duration Time(s)": "1", "Scale Factor": scale, "Memo.": ""}
    counts = np.round(A * 981 * 6182761 / 3920).astype(int) - 11000
    return "".join(f"{key:18}{value}\n" for key, value in fields.items()) + wrapped(counts, "{:8d} ", 8)


def esm(kind="ACCELERATION", unit="cm/s^2"):
    fields = {"EVENT_NAME": "Made up", "EVENT_ID": "1", "SAMPLING_INTERVAL_S": "0.010000", "NDATA": 100}
    fields |= {"UNITS": unit, "PGA_CM/S^2": "", "DATA_TYPE": kind, "USER1": ""}
    return "".join(f"{key}: {value}\n" for key, value in fields.items()) + wrapped(A, "{:.6f}", 1)


def table(row="{:.2f},{:.5f}", head="", times=TIMES):
    return head + "".join(row.format(*pair) + "\n" for pair in zip(times, A, strict=True))


def read(text, encoding="utf-8", name="made-up.txt"):
    return record_from(name, text.encode(encoding))


def without_last(text, lines):
    return "".join(text.splitlines(keepends=True)[:-lines])


@pytest.mark.parametrize(
    ("text", "dt", "unit"),
    [
        (at2(), 0.01, "g"),
        (at2().rstrip(), 0.01, "g"),
        (at2("  100    0.0100    NPTS, DT"), 0.01, "g"),
        (at2("npts=100, dt=1.0E-02 sec, 4 poles"), 0.01, "g"),
        (at2("NPTS=  100, DT= .01000 SEC\n"), 0.01, "g"),
        (at2(kind="ACCELERATION TIME HISTORY IN UNITS OF G. FILTER POINTS: HP=0.1 Hz"), 0.01, "g"),
        (at2(kind="ACCELERATION TIME HISTORY IN UNITS OF CM/SEC/SEC"), 0.01, "cm/s2"),
        (at2(each="{:12.5E}"), 0.01, "g"),
        (at2().replace("E-", "D-") + " 0.0 0.0\n", 0.01, "g"),
        (esm(), 0.01, "cm/s2"),
        (table(), 0.01, None),
        (table(head="# Time Series: Station G, 1994\n# Time (s),Acceleration (g's)\n"), 0.01, "g"),
        (table("{:.2f};{:.5f}", "Zeit;Beschleunigung [m/s²]\n").replace(".", ","), 0.01, "m/s2"),
        (table("{:.2f} {:.5f}").replace(".", ","), 0.01, None),
        (table('"{:.2f}","{:.5f}"').replace(".", ","), 0.01, None),
        (table("{:.2f}\t{:.5f}\n\t", "1940 record\n\ntime\tacc\ns\tgal\n"), 0.01, "cm/s2"),
        (table(",{:.2f},{:.5f},,", ",,,,\n,t,a_g,,\n") + "End of data\n", 0.01, "g"),
        (table("{:.2f}|{:.5f}", "PGA 0.35 g, PGV 31 cm/s, shear wave velocity 300 m/s\n"), 0.01, None),
        (table("{1:.5f},{0:.2f}", "accel (ft/s2),time (s)\n"), 0.01, "ft/s2"),
        (table("{:.0f},{:.5f}", "time_ms,acc_m_s2\n", 1000 * TIMES), 0.01, "m/s2"),
        (table("{:.0f},{:.5f}", "", 100 * TIMES), None, None),
        (table(times=TIMES + 20), 0.01, None),
        (table("{1:.5f}"), None, None),
        (table("{1:.5f}").replace(".", ","), None, None),
        (table("{1:.5f}", "# dt = 0.01 s\n# units: cm/s/s\n"), 0.01, "cm/s2"),
        (table("{1:.5f}", "Time step (ms): 10\nAcceleration in g\n"), 0.01, "g"),
        (table(head="Gal Oya dam, Station G\nNear Gal Oya\n"), 0.01, None),
        (table(head="NPTS=100, DT=0.01\n"), 0.01, None),
        (table(head="Units: g\nPGA (cm/s2): 294\ntime,acc\n"), 0.01, "g"),
        (table(head="Units: m/s2\nMax. acc. in g = 0.03\n"), 0.01, "m/s2"),
        (table(head="PGA (cm/s2),294\n"), 0.01, None),
        (table(head="Acceleration in g\nPeak velocity (cm/s): 29\nPGD (cm) = 4\n"), 0.01, "g"),
        (table(head="time,accel_ms2\n"), 0.01, "m/s2"),
        (table(head="time,acc (m/s^{2})\n"), 0.01, "m/s2"),
        (table(head="time,acc (m/sÂ²)\n"), 0.01, "m/s2"),
        (table(head="time,acc (percent g)\n"), 0.01, "% g"),
        (table(head="time,NS gal\n"), 0.01, "cm/s2"),
        (table("{:.2f} {:.5f}", "time acc\ns gal\n"), 0.01, "cm/s2"),
        (table("{:.0f},{:.5f}", "time (ms),acc\n", 100 * TIMES), 0.001, None),
        (table("{1:.5f}", "Sampling rate: 100 Hz\n"), 0.01, None),
        (table("{0:.0f},{0:.0f}0,{1:.5f}", ",time (ms),acc (g)\n", 100 * TIMES), 0.01, "g"),
    ],
    ids=lambda each: repr(each)[:20],
)
def test_the_same_samples_are_read_from_every_layout(text, dt, unit):
    record = read(text)
    assert (record.samples.tolist(), record.dt, record.unit) == (A.tolist(), dt, unit)


def test_knet_counts_are_scaled_and_lose_their_offset():
    record = read(knet())
    assert record.samples == pytest.approx(981 * (A - A.mean()), abs=1e-3)
    assert (record.dt, record.unit) == (0.01, "cm/s2")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
@pytest.mark.parametrize("ending", ["\r\n", "\r"])
def test_encodings_and_line_endings_change_nothing(encoding, ending):
    for text in (at2(), knet(), esm(), table(head="Séisme\nt (s),a (m/s²)\n")):
        assert read(text.replace("\n", ending), encoding) == read(text)


def test_times_that_were_only_rounded_are_even():
    assert read(table("{:.3f},{:.5f}", times=np.arange(100) / 128)).dt == pytest.approx(1 / 128, rel=1e-3)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (without_last(at2(), 2), "cut short: its header promises 100 samples, but it has 90"),
        (without_last(at2(), 20), "promises 100 samples, but it has 0"),
        (at2()[:-5], "promises 100 samples, but it has 99"),
        (without_last(knet(), 1), "promises 100 samples, but it has 96"),
        (knet()[:-4], "promises 100 samples, but it has 99"),
        (without_last(esm(), 3), "promises 100 samples, but it has 97"),
        (at2("NPTS= 90, DT= .01 SEC"), "promises 90 samples, but it has 100"),
        (at2("NPTS= 5000001, DT= .01 SEC"), "5 million at most"),
        (at2("NPTS= 100, DT= 0 SEC"), "time step, 0 s"),
        (at2()[:-3] + "O2\n", "line 24: '.*O2' is not a number"),
        (at2(kind="VELOCITY TIME SERIES IN UNITS OF CM/S"), "velocity file"),
        (at2(kind="DISPLACEMENT TIME HISTORY IN UNITS OF CM"), "displacement file"),
        (esm("VELOCITY", "cm/s"), "velocity file"),
        (esm("", "cm"), "displacement file"),
        (esm("ACCELERATION RESPONSE SPECTRUM"), "spectrum file"),
        (knet("none"), "gives no Scale Factor"),
        (table(head="Time,Velocity\n"), "velocity file"),
        (table(head="Accelerogram 7, in g\nt (s),v (cm/s)\n"), "velocity file"),
        (table(head="t (s),u (mm)\n"), "displacement file"),
        (table(head="t,acc (counts)\n"), "'counts', is not one of"),
        (table(head="t,acc (0.001 g)\n"), "has a multiplier"),
        (table(head="Scale factor: 0.01\n"), "states a scale factor"),
        (table(head="t,acc (g/10)\n"), "has a multiplier"),
        (table(head="t,acc (m/s2) x 100\n"), "has a multiplier"),
        (table(head="t,acc (µm/s2)\n"), "m/s2', is not one of"),
        (table(head="t,acc_mg\n"), "'mg', is not one of"),
        (table(head="time,x\ns,m\n"), "displacement file"),
        (table(head="Peak velocity (cm/s): 29\n"), "velocity file"),
        (table(head="Period (s),Sa (g)\n"), "spectrum file"),
        (table(head="dt = 0.02\n"), "time step of 0.02 s, but its times go up by 0.01 s"),
        (table(times=TIMES[::-1]), "line 2: the times run backward"),
        (table(times=TIMES + 0.01 * (TIMES > 0.495)), "line 51: the times are uneven: 0.51 follows 0.49"),
        (table("{:.5f},{:.5f}", times=TIMES + 0.002 * TIMES**2), "the times are uneven"),
        (table(times=TIMES / 2), "repeated"),
        (table(times=1000 * TIMES), "time step, 10 s"),
        (table("{1:.5f},{1:.5f},{1:.5f}"), "has 3 columns"),
        (table("{0:.2f}", "Time (s)\n"), "none of accelerations"),
        (table("{0:.2f},"), "none of accelerations"),
        ("O.00,0.1\n" + table(), "line 1: 'O.00' is not a number"),
        (table() + "1.00\n", "line 101 has 1 and line 1 has 2"),
        (table() + "1.00,#N/A\n", "line 101: '#N/A' is not a number"),
        (table("{1}", "nan\n"), "line 1: 'nan' is not a number"),
        (table("{:.2f};{:.5f}") + "1.00;1,234\n", "line 101 has a decimal comma"),
        ("0.0\n0.0\n", "every sample is zero"),
        ("0.1\n", "fewer than two"),
        ("", "no rows of numbers"),
        ("PK\x03\x04\x00\x00words", "not an xlsx workbook"),
        ("GIF89a\x00\x00\x00words", "not a text file"),
    ],
    ids=lambda each: repr(each)[:30],
)
def test_a_refusal_names_its_cause(text, cause):
    with pytest.raises(Unreadable, match=cause):
        read(text)


def test_the_name_of_a_file_can_give_its_quantity_away():
    with pytest.raises(Unreadable, match="velocity file"):
        read(table(), name="RSN1.VT2")


def test_too_many_samples(monkeypatch):
    with pytest.raises(InputError, match="5,000,001 samples"):
        sliding_block(record=np.zeros(5_000_001), dt=0.01, k_y=0.1)
    monkeypatch.setattr(samples, "MOST_SAMPLES", 99)
    monkeypatch.setattr("seacalc.seismic.records.columns.MOST_SAMPLES", 99)
    with pytest.raises(Unreadable, match="100 samples, and a record may have"):
        read(table(head="1940 record\n"))


@given(data=st.data(), text=st.sampled_from([at2(), knet(), esm(), table(head="t,a (g)\n")]))
def test_a_damaged_file_is_read_or_refused(data, text):
    start, length = data.draw(st.integers(0, 400)), data.draw(st.integers(0, 3000))
    patch = data.draw(st.text('0123456789.,;-e \n\t"#a', max_size=6))
    try:
        record = read(text[:start] + patch + text[start + length :])
    except Unreadable as error:
        assert str(error)
    else:
        assert np.isfinite(record.samples).all() and len(record.samples) > 1


def test_a_path_gives_a_sheet_with_its_name_and_hash(tmp_path):
    path = tmp_path / "made-up.AT2"
    path.write_text(at2())
    sheet = sliding_block(record=path, k_y=0.1).to_latex()
    assert path.name in sheet and read(at2()).digest in sheet
    for wrong, cause in ((tmp_path, "is a folder"), (tmp_path / "none", "no such file"), (3, "neither")):
        with pytest.raises(InputError, match=cause):
            sliding_block(record=wrong, k_y=0.1)


def test_arrays():
    units = pint.UnitRegistry()
    for typed in ((TIMES, A), np.c_[TIMES, A], np.c_[TIMES, A].T, np.c_[TIMES, A].tolist()):
        record = OPTION.read(typed)
        assert (record.samples.tolist(), record.dt, record.unit) == (A.tolist(), 0.01, None)
    record = OPTION.read((1000 * TIMES * units.ms, 100 * A * units("cm/s**2")))
    assert record.samples == pytest.approx(A) and (record.dt, record.unit) == (0.01, "m/s2")
    assert OPTION.read(A).samples is not A and A.flags.writeable
    refused = {"sample 2 is not": [0, np.nan], "two columns": np.ones((3, 3)), "convert": A * units("m/s")}
    for cause, typed in (refused | {"99 times but 100": (TIMES[1:], A), "no 'dt_'": {"dt_": 1}}).items():
        with pytest.raises(Unreadable, match=cause):
            OPTION.read(typed)


def test_a_pandas_series_brings_its_times_and_its_unit():
    record = OPTION.read(pandas.Series(A, index=TIMES, name="acc (m/s2)"))
    assert (record.samples.tolist(), record.dt, record.unit) == (A.tolist(), 0.01, "m/s2")
    assert OPTION.read(pandas.Series(A)).samples.tolist() == A.tolist()


def test_a_record_survives_as_plain_data_and_its_hash_follows_its_samples():
    for record in (read(knet()), OPTION.read(A), OPTION.read([0.1, 0.2]), synthetic()):
        assert OPTION.read(json.loads(json.dumps(record.as_typed()))) == record
    assert OPTION.read(A).digest != OPTION.read(A * 1.000001).digest


def test_a_saved_case_keeps_a_record_that_has_no_file(tmp_path):
    result = sliding_block(record=(TIMES, A), record_unit="g", k_y=0.05)
    result.save(tmp_path / "block.toml")
    saved = tomllib.loads((tmp_path / "block.toml").read_text(encoding="utf-8"))["inputs"]
    assert sliding_block(**saved)["d_max"] == result["d_max"]
