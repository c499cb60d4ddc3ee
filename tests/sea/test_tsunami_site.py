import pytest
from hypothesis import given
from hypothesis import strategies as st

from seacalc import Calc, Choice, Formula, Input, tsunami_site

EXCLUDED = ["hospital", "school", "emergency service", "community centre"]


@pytest.mark.parametrize(
    ("inputs", "zone", "h"),
    [
        (dict(x=600, use="home"), "A", 4),
        (dict(x=601, use="home"), "B", 2.5),
        (dict(x=1200, use="home"), "B", 2.5),
        (dict(x=1201, use="home"), "outside", 0),
        (dict(x=100), "A", 10),
        (dict(x=100, use="home", tsunami="major"), "A", 10),
        (dict(x=100, use="resort"), "A", 4),
        (dict(x=700, use="resort"), "B", 4),
        (dict(x=900, use="home", coast="edge waves"), "A", 6),
        (dict(x=1600, source="far field", coast="estuary"), "B", 5),
        (dict(x=700, use="home", x_0=100), "A", 4),
        (dict(x=100, use="home", h_survey=3), "A", 4),
        (dict(x=100, use="home", h_survey=7), "A", 7),
        (dict(x=100, use="home", h_survey=7, coast="bay"), "A", 8),
        (dict(x=100, use="home", H_s=5), "A", 6),
        (dict(x=100, use="home", H_s=5, h_survey=5.5), "A", 6),
        (dict(x=700, use="home", H_s=5), "B", 2.5),
        (dict(x="3 km", h_survey=1.5), "outside", 1.5),
    ],
)
def test_zone_and_depth(inputs, zone, h):
    result = tsunami_site(**inputs)
    assert (result.link("zone").word(), result["h"].m) == (zone, pytest.approx(h))


@pytest.mark.parametrize("use", EXCLUDED)
def test_an_excluded_use_fails_in_zone_a_in_plain_words(use):
    inside = tsunami_site(x=600, use=use)
    assert not inside.passed and inside["h"].m == 10
    assert use in inside.checks[0].title and "Zone A excludes" in inside.warnings[0]
    assert tsunami_site(x=601, use=use).passed
    assert not tsunami_site(x=601, use=use, coast="harbour").passed


@given(**{name: st.sampled_from(tsunami_site.field(name).choices) for name in ("source", "use", "coast")})
def test_the_depth_never_rises_inland(source, use, coast):
    depths = list(
        tsunami_site.evaluate(x=list(range(0, 3000, 50)), source=source, use=use, coast=coast)["h"].m
    )
    assert depths == sorted(depths, reverse=True) and depths[0] > 0


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        (dict(x=100, source="far_field"), "paper's own rule"),
        (dict(x=500, source="far_field", use="home"), "names no use"),
        (dict(x=100, use="home", coast="bay", H_s=6), "not magnified"),
        (dict(x=700, H_s=20), "H_s is not used"),
        (dict(x=5000), "does not show it to be dry"),
    ],
)
def test_doubtful_depths_warn(inputs, words):
    assert words in tsunami_site(**inputs).warnings[0]


def test_the_zone_and_the_depth_feed_another_calc():
    inputs = [Input("h", "Depth", "m", fed=True), Choice("zone", "Zone", ["A", "B"])]
    loads = Calc("loads", "Loads", inputs=inputs, steps=[Formula("top = 2 * h")])
    result = loads(tsunami_site(x=700, use="school"))
    assert (result.scope.options["zone"], result["top"].m) == ("B", 8)
