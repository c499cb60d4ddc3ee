"""Made-up motion, written in the form of each network's files and of tables with several columns."""

import io

import numpy as np
import openpyxl
import pytest

import seacalc
from seacalc import InputError, sliding_block
from seacalc.engine.core.typed import Unreadable
from seacalc.seismic.records import record_from
from seacalc.seismic.records.option import RecordOption

COUNT, DT = 400, 0.02
TIME = np.arange(COUNT) * DT
FADING = np.sin(np.pi * TIME / TIME[-1]) ** 2
# The first has the higher peak, but the slow one slides a block further, and the vertical one furthest.
QUICK, UP, SLOW = (
    np.round(size * np.gradient(FADING * np.sin(speed * TIME), DT) / speed, 1)
    for size, speed in ((300, 19), (900, 5), (250, 4))
)
CHANNELS = (QUICK, UP, SLOW)


def across(samples, count, form):
    return "".join(
        "".join(f"{x:{form}}" for x in samples[at : at + count]) + "\n"
        for at in range(0, len(samples), count)
    )


def rows(*columns, separator=" "):
    return "".join(separator.join(f"{x:10.3f}" for x in row) + "\n" for row in zip(*columns, strict=True))


def volume_2():
    return "".join(
        f"CORRECTED ACCELEROGRAM\nCHAN  {n}: {way}\n"
        f"  {COUNT} POINTS OF ACCEL DATA EQUALLY SPACED AT  .020 SEC.  (UNITS: CM/SEC/SEC)\n"
        f"{across(each, 8, '10.5f')}"
        f"  {COUNT} POINTS OF VELOC DATA EQUALLY SPACED AT  .020 SEC.  (UNITS: CM/SEC)\n"
        f"{across(0 * each, 8, '10.3f')}"
        for n, way, each in zip((1, 2, 3), ("90 DEG", "UP", "0 DEG"), CHANNELS, strict=True)
    )


def cosmos():
    reals = np.full(100, -999.0)
    reals[[33, 61]] = 0.005, 20
    return "".join(
        f"Corrected acceleration    (Format v01.20 with 13 text lines)\nSta Chan  1: {way}\n"
        f" 100 Real-header values follow on  17 lines, Format= (6F13.6)\n{across(reals, 6, '13.6f')}"
        f"    {COUNT} acceleration pts, approx 8 secs, units=cm/sec2(04),Format=(8F10.5)\n"
        f"{across(each, 8, '10.5f')}"
        for way, each in zip(("90 deg", "Up", "360 deg"), CHANNELS, strict=True)
    )


def geonet():
    return "".join(
        f"Corrected accelerogram 1 GNS Science\nNumber of points {COUNT}\ndata at 0.020 sec intervals\n"
        f"Component {way}  Axis\n" + "words\n" * 12 + "       1\n" * 10 + across(10 * each, 10, "8.1f") * 3
        for way, each in zip(("S16W", "Up", "S74E"), CHANNELS, strict=True)
    )


def taiwan():
    header = "#RecordLength(sec): 8\n#SampleRate(Hz): 50\n#AmplitudeUnit:  gal. DCoffset(corr)\n"
    return f"{header}#DataSequence: Time N(+); U(+); E(+)\n#Data: 4F10.3\n{rows(TIME, *CHANNELS)}"


def mexico():
    return (
        "ARCHIVO ESTANDAR DE ACELERACION:\nORIENTACION C1-C6 : /N90E/V/N00E\nORIENTACION C7-C12 :\n"
        f"INTERVALO DE MUESTREO, C1-C6 (s) : /0.02/0.02/0.02\n"
        f"NUM. TOTAL DE MUESTRAS, C1-C6 : {f'/{COUNT}' * 3}\n"
        "UNIDADES DE LOS DATOS : Gal (cm/s/s)\nDATOS DE ACELERACION:\n---\nCANAL\nN90E\n---\n"
        + rows(*CHANNELS)
    )


def headed():
    return "Time (s),NS (gal),UD (gal),EW (gal)\n" + rows(TIME, *CHANNELS, separator=",")


SEVERAL = [volume_2, cosmos, geonet, taiwan, mexico, headed]


def slid(record, **inputs):
    return sliding_block(record=record, k_y=0.05, **inputs)


def alone(samples):
    return slid(samples, dt=DT, record_unit="cm/s2")["d_max"].m


@pytest.mark.parametrize("written", SEVERAL)
def test_each_horizontal_channel_is_run_and_the_worst_governs(written):
    record = record_from("a.txt", written().encode())
    assert alone(QUICK) < alone(SLOW) < alone(UP)
    result = slid(record)
    assert result["d_max"].m == pytest.approx(alone(SLOW))
    assert not any("record" in each for each in result.warnings)
    assert result["PGA"].m == pytest.approx(abs(QUICK).max() / 981)
    assert [slid(record, channel=n)["d_max"].m for n in (1, 2)] == pytest.approx([alone(QUICK), alone(UP)])
    assert "vertical" in slid(record, channel=2).warnings[0]
    assert RecordOption("record", "", "").read(record.as_typed()) == record


@pytest.mark.parametrize("written", SEVERAL[:5])
def test_a_file_that_is_cut_short_is_refused(written):
    text = written()
    with pytest.raises(Unreadable, match=r"cut short|not every row"):
        record_from("a.txt", text[: int(len(text) * (0.72 if written is geonet else 0.8))].encode())


def smc(kind="2 CORRECTED ACCELEROGRAM", from_vertical=90):
    integers, reals = np.full(48, -32768), np.full(50, 1.7e38)
    integers[[12, 15, 16]], reals[1] = (from_vertical, 2, COUNT), 50
    return (
        f"{kind}\n"
        + "*\n" * 10
        + across(integers, 8, "10")
        + across(reals, 5, "15.7E")
        + "|a\n|b\n"
        + across(SLOW, 8, "10.3E")
    )


def workbook():
    book, buffer = openpyxl.Workbook(), io.BytesIO()
    for row in [("dt", "Ground acceleration (gal)"), *zip(TIME.tolist(), map(str, SLOW), strict=True)]:
        book.active.append(row)
    book.save(buffer)
    return buffer.getvalue()


@pytest.mark.parametrize(
    ("content", "inputs"),
    [
        (smc(), {}),
        (workbook(), {}),
        (f"{COUNT} 0.02\n{rows(TIME + DT, SLOW)}", dict(record_unit="gal")),
        (f"m1\n{COUNT} 0.0200\n{rows(SLOW)}", dict(record_unit="gal")),
        (
            f'"Total No. of Points :",{COUNT},"@ DT =",.02\n{across([*SLOW, *[0] * 8], 8, "10.3f")}',
            dict(record_unit="gal"),
        ),
        (
            f"{COUNT} points at equal spacing of 0.02 sec\nunits are (gal)\n"
            f"{across(SLOW, 8, '10.3f')}*** End Data ***\n",
            {},
        ),
        (across(SLOW, 5, "12.4E"), dict(dt=DT, record_unit="gal")),
        (
            "Time [s],Velocity [m/s],Acceleration [gal],Displacement [m]\n"
            + rows(TIME, UP, SLOW, UP, separator=","),
            {},
        ),
        ("time (s),acc (gal),Remarks\n" + rows(TIME, SLOW, separator=",").replace("\n", ",checked\n"), {}),
        (rows(TIME, UP, SLOW), dict(record_unit="gal", channel=2)),
    ],
    ids=range(10),
)
def test_one_channel_in_each_of_its_forms(content, inputs):
    record = record_from("a.txt", content if isinstance(content, bytes) else content.encode())
    assert slid(record, **inputs)["d_max"].m == pytest.approx(alone(SLOW))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("UNCORRECTED ACCELEROGRAM DATA\n 0.0 0.1 0.01 0.2\n", "volume 1"),
        (smc("1 UNCORRECTED ACCELEROGRAM"), "volume 1"),
        (smc("3 VELOCITY"), "velocity file"),
        (rows(QUICK, UP, SLOW, QUICK), "4 columns"),
    ],
    ids=range(4),
)
def test_what_is_not_read_is_named(text, cause):
    with pytest.raises(Unreadable, match=cause):
        record_from("a.txt", text.encode())


def test_doubts_about_a_record_are_on_its_sheet():
    assert "vertical" in slid(record_from("a.smc", smc(from_vertical=0).encode())).warnings[0]
    unnamed = record_from("a.txt", rows(TIME, UP, SLOW).encode())
    assert "which way its channels point" in slid(unnamed, record_unit="gal").warnings[0]
    assert "If the record is in m/s2" in slid(SLOW / 130, dt=DT).warnings[1]
    with pytest.raises(InputError, match=r"record_unit='m/s2' \(1.3 g\)"):
        slid(SLOW / 20, dt=DT)
    with pytest.raises(InputError, match="has only 2"):
        slid(unnamed, record_unit="gal", channel=3)


def test_a_case_keeps_every_channel_and_the_choice_of_one(tmp_path):
    result = slid(record_from("a.V2", volume_2().encode()), channel=3)
    result.save(tmp_path / "block.toml")
    assert seacalc.load(tmp_path / "block.toml").to_html() == result.to_html()
