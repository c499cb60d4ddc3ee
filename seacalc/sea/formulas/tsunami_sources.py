"""The works that the tsunami formulas cite, each saying whether it is known only at second hand."""

from dataclasses import replace

from seacalc.engine import Source

THURAIRAJAH = Source(
    "Thurairajah 2005",
    "Thurairajah, A. (2005). Structural design loads for tsunami and floods. A proposal, not a design "
    "code. Read as scanned text, without its figures.",
)
_THROUGH = "Known at second hand, through Thurairajah (2005)"

IIDA = Source("Iida", f"Iida's relation of a tsunami's grade to the magnitude. {_THROUGH}.")
TAKAHASI = Source("Takahasi", f"Takahasi's energy of a tsunami. {_THROUGH}.", checked=False)
ABE = Source(
    "Abe",
    "Abe, K. (1995). Estimate of tsunami run-up heights from earthquake magnitudes. In Tsunami: Progress "
    f"in Prediction, Disaster Prevention and Warning, 21-35. {_THROUGH}, and from the abstract of Abe "
    "(1989).",
)
ABE_RECALLED = replace(ABE, checked=False)
SOLITARY_WAVE = Source("Solitary-wave theory")
MADER = Source("Mader 1988", f"Mader, C. L. (1988), on water waves. {_THROUGH}.", checked=False)
GREEN = Source("Green's law")
LONG_WAVE = Source(
    "Long wave on a slope",
    "Linear long-wave theory on a plane slope, which Thurairajah (2005) credits to Garcia and Houston and "
    "to Keller and Keller. Derived again for seacalc, and tested against a numerical solution.",
)
CARRIER_GREENSPAN = Source(
    "Carrier & Greenspan",
    "Carrier and Greenspan's limit for a standing wave that does not break. The original was not seen.",
    checked=False,
)
SYNOLAKIS = Source(
    "Synolakis 1987",
    "Synolakis's run-up law and breaking limit for a solitary wave. Known at second hand, from two open "
    "programs. Linear theory gives the same constants.",
)
TADEPALLI_SYNOLAKIS = Source(
    "Tadepalli & Synolakis 1994",
    f"Tadepalli and Synolakis's run-up law for an N-wave. {_THROUGH}. Linear theory gives the same "
    "constant when the crest leads, for a shape of wave that is only recalled.",
)
TOGASHI = Source(
    "Togashi 1976",
    f"Togashi, H. (1976). Study on tsunami run-up and countermeasure. Tohoku University. {_THROUGH}.",
    checked=False,
)
BRYANT = Source(
    "Bryant 2001", f"Bryant, E. (2001). Tsunami: The Underrated Hazard. {_THROUGH}.", checked=False
)
ENERGY_LINE = Source(
    "F-EGLA",
    "The energy grade line method. Known at second hand, from the description of the open program "
    "F-EGLA-Toolkit. No standard's text and no worked example was seen, so this sheet does not claim to "
    "follow any standard.",
)
ENERGY_LINE_RECALLED = replace(ENERGY_LINE, checked=False)
