"""The IBC site class: its limits, its averages and its overrides."""

import json

import pytest

import seacalc
from seacalc import InputError, site_class

ROCK = "; d=40, V_s=800, N=100"


def letter(profile=None, **inputs):
    return site_class(profile=profile, **inputs).scope.values["site_class"].shown_as


@pytest.mark.parametrize(
    ("measure", "classes"),
    [
        (
            "V_s={} ft/s",
            {5001: "A", 5000: "B", 2501: "B", 2500: "C", 1201: "C", 1200: "D", 600: "D", 599: "E"},
        ),
        ("N={}", {51: "C", 50: "D", 15: "D", 14.9: "E"}),
        ("s_u={} psf", {2001: "C", 2000: "D", 1000: "D", 999: "E"}),
    ],
)
def test_the_limits_of_the_table(measure, classes):
    assert {each: letter(f"d=100 ft, {measure.format(each)}") for each in classes} == classes


def test_the_average_is_the_depth_over_the_time_that_a_wave_takes_in_the_top_100_ft():
    layers = [{"d": "20 ft", "V_s": "400 ft/s"}, {"d": "200 ft", "V_s": "1600 ft/s"}, {"d": 5}]
    assert site_class(profile=layers)["V_s_bar"].m_as("ft/s") == pytest.approx(100 / (0.05 + 0.05))


def test_blow_counts_and_strengths_are_capped():
    result = site_class(profile="d=50 ft, N=25, s_u=1250 psf; d=50 ft, N=400, s_u=20000 psf")
    assert result["N_bar"].m == pytest.approx(100 / (2 + 0.5))
    assert result["s_u_bar"].m_as("psf") == pytest.approx(100 / (0.04 + 0.01))


def test_a_mixed_profile_takes_the_softer_class_unless_it_has_speeds():
    assert letter("d=10, s_u=150; d=20, N=20") == "D"
    assert letter("d=10, s_u=40; d=20, N=60") == "E"
    assert letter("d=10, s_u=40, V_s=400; d=20, N=60, V_s=400") == "C"


@pytest.mark.parametrize(
    ("top", "expected"),
    [
        ("d=1, soil=liquefiable", "F"),
        ("d=6 ft, soil=peat; d=5 ft, soil=organic clay", "F"),
        ("d=10 ft, soil=peat, V_s=400", "C"),
        ("d=26 ft, PI=76", "F"),
        ("d=26 ft, PI=75, V_s=400", "C"),
        ("d=121 ft, s_u=900 psf", "F"),
        ("d=11 ft, s_u=499 psf, PI=21, w=40 %", "E"),
        ("d=10 ft, s_u=499 psf, PI=21, w=40, V_s=400", "C"),
        ("d=11 ft, s_u=500 psf, PI=21, w=40, V_s=400", "C"),
        ("d=11 ft, s_u=499 psf, PI=20, w=40, V_s=400", "C"),
        ("d=11 ft, s_u=499 psf, PI=21, w=39, V_s=400", "C"),
    ],
)
def test_the_overrides(top, expected):
    assert letter(top + ROCK) == expected


def test_without_layers():
    assert [letter(), letter(d_soft=4), letter(d_soft=4, d_peat=4), letter(unstable_soil=True)] == [*"DEFF"]


@pytest.mark.parametrize(
    ("measured", "in_doubt"),
    [("s_u=20", True), ("PI=40, w=60", True), ("s_u=20, PI=10", False), ("PI=40", False)],
)
def test_a_layer_that_may_be_soft_clay_warns(measured, in_doubt):
    warnings = site_class(profile=f"d=4, V_s=400, {measured}" + ROCK).warnings
    assert any("may make the site class E" in each for each in warnings) == in_doubt


@pytest.mark.parametrize(
    ("profile", "cause"),
    [
        ("d=20, V_s=200", "20 m deep"),
        ("d=20, V_s=200; d=20, N=5", "Layer 2 has no V_s, and layer 1 has neither"),
        ("d=30, V_ss=200", "Did you mean V_s"),
        ("d=5, V_s=0.15; d=26, V_s=0.3", "if it is in km/s"),
        ("d=30, V_s=200; V_s=300", "in layer 2, the thickness d is missing"),
        ("d=30, N=0", "fraction of a blow"),
        ("d=-30, N=5", "impossible"),
        ("d=30, N=5, w=0.45", "looks like a fraction"),
        ("d=30, N=5, d=4", "each value once"),
        ("d=30, V_s=5 kPa", "does not convert"),
        ([(30, 200)], "not a dict"),
        ([], "not a list"),
    ],
)
def test_refusals(profile, cause):
    with pytest.raises(InputError, match=cause):
        site_class(profile=profile)


def test_a_profile_survives_as_plain_data_and_as_text():
    read = site_class.field("profile").read
    profile = read("d=8,5 m, s_u=500 psf, PI=30, soil=Quick clay\nd=100 ft, N=12")
    assert profile.rows()[0]["d"] == 8.5
    for again in (json.loads(json.dumps(profile.as_typed())), profile.as_text()):
        assert str(read(again)) == str(profile)


@pytest.mark.parametrize(("cover", "letter"), [("d=6, V_s=300", 3), ("d=3, V_s=300", 2), ("d=6, V_s=800", 2)])
def test_rock_under_more_than_ten_feet_of_soil_is_class_c(cover, letter):
    assert site_class(profile=f"{cover}; d=28, V_s=1500, soil=rock")["site_class"].m == letter


@pytest.mark.parametrize(
    "layers",
    [
        [{"thickness": 5, "Vs": 150, "description": "loose sand"}, {"thickness": 26, "Vs": 300}],
        [{"d [cm]": 500, "V_s (km/s)": 0.15}, {"d [cm]": 2600, "V_s (km/s)": "300 m/s"}],
        [{"d": 5, "V_s": 150}, {"d": 0, "V_s": 300}],
        "Depths in metres\nLayer;d [m];Vs [m/s]\n1;5,0;150\n2;26;300\n",
    ],
)
def test_a_profile_as_site_investigators_write_it(layers, tmp_path):
    if isinstance(layers, str):
        (tmp_path / "log.csv").write_text(layers)
        layers = tmp_path / "log.csv"
    result = site_class(profile=layers)
    assert result["V_s_bar"].m == pytest.approx(30.48 / (5 / 150 + 25.48 / 300))
    result.save(tmp_path / "site.toml")
    assert seacalc.load(tmp_path / "site.toml").inputs_hash == result.inputs_hash


@pytest.mark.parametrize(("logged", "blows"), [(">50", 50), ("50/75mm", 50), ("Refusal", 50), ("WOH", 0.5)])
def test_the_words_of_a_borehole_log(logged, blows):
    result = site_class(profile=[dict(d=5, N=10, PI="NP"), dict(d=26, N=logged)])
    assert result["N_bar"].m == pytest.approx(30.48 / (5 / 10 + 25.48 / blows))
