"""The works that the liquefaction check follows. None was read in the original."""

from seacalc.engine import Source

BOULANGER_IDRISS = Source(
    "Boulanger & Idriss 2014",
    "Boulanger, R. W. and Idriss, I. M. (2014). CPT and SPT based liquefaction triggering procedures. "
    "Report UCD/CGM-14/01. Known at second hand.",
)
IDRISS_BOULANGER = Source(
    "Idriss & Boulanger 2008",
    "Idriss, I. M. and Boulanger, R. W. (2008). Soil liquefaction during earthquakes. EERI MNO-12. "
    "Known at second hand.",
)
YOUD = Source(
    "Youd et al. 2001",
    "Youd, T. L. and others (2001). Liquefaction resistance of soils: summary report from the NCEER and "
    "NCEER/NSF workshops. Known at second hand.",
)
IWASAKI = Source("Iwasaki", "Iwasaki, T. and others, the liquefaction potential index. Known at second hand.")
JAPANESE_PRACTICE = Source(
    "Japanese practice",
    "The excess pore pressure ratio as the inverse seventh power of the factor, as recalled from Japanese "
    "design practice. No source was seen.",
    checked=False,
)
