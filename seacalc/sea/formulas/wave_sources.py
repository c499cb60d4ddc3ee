"""The works that the wave, bore and toe formulas cite."""

from seacalc.engine import Source

SRIVASTAVA_BABU = Source(
    "Srivastava & Babu 2009",
    "Srivastava, A. and Sivakumar Babu, G. L. (2009). Analysis and design of reinforced earth wall for "
    "shore protection system against tsunami. Science of Tsunami Hazards 28(3). Read as scanned text, "
    "without its figures.",
)
LINEAR_THEORY = Source("Linear wave theory")
SHALLOW_WATER = Source("Shallow-water theory")
ECKART = Source(
    "Eckart",
    "Eckart's approximate wavelength. Known at second hand, as equation 7 of Srivastava and Sivakumar "
    "Babu (2009), and tested against the exact root.",
)
RAMSDEN = Source(
    "Ramsden 1996",
    "Ramsden, J. D. (1996). Forces on a vertical wall due to long waves, bores, and dry-bed surges. "
    "Journal of Waterway, Port, Coastal, and Ocean Engineering 122(3), 134-141. Known at second hand, as "
    "equations 54 to 57 of Srivastava and Sivakumar Babu (2009).",
    checked=False,
)
WALL_RUNUP = Source(
    "Wall run-up fit",
    "Equation 8 of Srivastava and Sivakumar Babu (2009), who credit it to the US Army Corps of Engineers. "
    "The original, which would say what speed the fit takes, was not seen.",
    checked=False,
)
TANIMOTO_BERM = Source(
    "Tanimoto, berm stone",
    "Tanimoto's stability number for the stone in front of a vertical wall, under head-on waves. Known "
    "at second hand, from three open programs that agree.",
)
MADRIGAL_VALDES = Source(
    "Madrigal & Valdes",
    "Madrigal and Valdes's stability number for a toe berm. The original was not seen.",
    checked=False,
)
ACES = Source(
    "ACES",
    "US Army Corps of Engineers, Automated Coastal Engineering System, toe protection design. Known at "
    "second hand, from an open port of the program.",
)
MICHE = Source(
    "Miche", "Miche's limit to the steepness of a wave. Known at second hand, from an open port of ACES."
)
GODA = Source(
    "Goda 2000",
    "Goda, Y. (2000). Random Seas and Design of Maritime Structures, 2nd edition. Known at second hand: "
    "the heights from the open program breakwater, and the pressures and stability from that and from "
    "Deltares' coastal-structures-toolbox.",
)
TAKAHASHI = Source(
    "Takahashi",
    "Takahashi's coefficient of impulsive pressure on a wall with a mound. Known at second hand, from the "
    "open program breakwater.",
)
EUROTOP = Source(
    "EurOtop 2018",
    "EurOtop (2018). Manual on wave overtopping of sea defences and related structures, 2nd edition. Known "
    "at second hand, from open programs that quote it.",
)
