"""The works that the wall formulas cite, each saying whether it is known only at second hand."""

from dataclasses import replace

from seacalc.engine import Source

CHOUDHURY_AHMAD = Source(
    "Choudhury & Ahmad 2007",
    "Choudhury, D. and Ahmad, S. M. (2007). Stability of waterfront retaining wall subjected to "
    "pseudo-static earthquake forces. Ocean Engineering 34, 1947-1954. Read as scanned text, "
    "without its figures.",
)
LECTURE = Source(
    "Choudhury, lecture 37",
    "Choudhury, D. Geotechnical Earthquake Engineering, NPTEL, lecture 37. Read as a transcript, "
    "without its figures.",
)
COULOMB = Source(
    "Coulomb",
    "Coulomb, C. A. (1776), the plane wedge at rest. Known at second hand, as the static limit of "
    "Mononobe-Okabe, and tested against a trial-wedge search.",
)
MONONOBE_OKABE = Source(
    "Mononobe-Okabe",
    "Okabe, S. (1926); Mononobe, N. and Matsuo, H. (1929). Known at second hand, through "
    "Choudhury's lecture 37 and FHWA NHI-10-024, and tested against a trial-wedge search.",
)
WESTERGAARD = Source(
    "Westergaard 1933",
    "Westergaard, H. M. (1933). Water pressures on dams during earthquakes. Transactions of the "
    "ASCE 98. Known at second hand, as equation 8 of Choudhury and Ahmad (2007).",
)
SEED_WHITMAN = Source(
    "Seed & Whitman 1970",
    "Seed, H. B. and Whitman, R. V. (1970). Design of earth retaining structures for dynamic "
    "loads. Known at second hand.",
)
FHWA = Source("FHWA NHI-10-024", "Federal Highway Administration, NHI-10-024. Known at second hand.")
IS_1893 = Source(
    "IS 1893",
    "IS 1893, Criteria for earthquake resistant design of structures. Known at second hand, "
    "through Choudhury's lecture 37.",
)
IS_1893_RECALLED = replace(IS_1893, checked=False)
CRATER = Source(
    "CRATER 2006",
    "CRATER (2006), a tsunami risk project. Known at second hand, through Choudhury's lecture 37, "
    "which gives the force but not its triangular diagram.",
)
CRATER_DIAGRAM = replace(CRATER, checked=False)
FUKUI = Source(
    "Fukui et al. 1962",
    "Fukui, Y. and others (1962), the pressure of a bore on a wall. Choudhury's lecture 37 only names "
    "it. The original was not seen, and the form used here is unverified.",
    checked=False,
)
TANIMOTO = Source(
    "Tanimoto",
    "Tanimoto's tsunami pressure on a vertical wall. Its shape and its uplift are known at second hand, "
    "from the Korean port standard KDS 64 10 10, 4.4.4(8), whose numbers were illegible. The factor 3 is "
    "recalled as that for a front that splits into solitons, against 2.2 otherwise.",
)
WEDGE = Source(
    "Effective-stress wedge",
    "Derived for seacalc from the equilibrium of a plane wedge, and tested against a trial-wedge "
    "search. For a submerged fill it is EN 1998-5, E.6 and E.7, which are known at second hand.",
)
STATICS = Source("Statics")
HYDROSTATICS = Source("Hydrostatics")
GEOMETRY = Source("Geometry")
DEFINITION = Source("Definition")  # A value that is only named, chosen or capped.
ASSUMED = Source("Assumed")  # By seacalc, where no source says.
