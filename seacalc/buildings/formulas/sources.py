"""The works that the load models cite, each saying whether it is known only at second hand."""

from dataclasses import replace

from seacalc.engine import Source


def _quoted(label: str, work: str, equation: str) -> Source:
    reference = f"{work} Known at second hand, through Thurairajah (2005), read without its figures."
    return Source(label, reference).at(f"as Thurairajah eq. {equation}")


MUIR_WOOD = _quoted("Muir Wood 1981", "Muir Wood, A. M. (1981). Coastal Hydraulics, 2nd edition.", "15")
CIRIA = _quoted(
    "CIRIA UR8",
    "Hallam, M. G., Heaf, N. J. and Wootton, L. R. Dynamics of Marine Structures. CIRIA report UR8.",
    "16",
)
FUKUI = _quoted("Fukui", "Fukui's bore, in Murty, T. S. (1977). Seismic Sea Waves: Tsunamis.", "17")
KIRKOZ = _quoted("Kirkoz 1983", "Kirkoz, M. S. (1983). Breaking and run-up of long waves.", "18")
NAKAMURA = _quoted("Nakamura 1976", "Nakamura, S. (1976). Shock pressure of tsunami surge on a wall.", "21")
FEMA_55 = _quoted("FEMA 55", "FEMA 55 (2000). Coastal Construction Manual, chapter 11.", "22")
FEMA_55_RECALLED = replace(FEMA_55, checked=False, place="")
FEMA_55_PILE = Source(
    FEMA_55.label,
    "Its breaking wave on a pile, with 1.4 times the width for a square one, is known at second hand from a "
    "public calculator (engtoolslab.com) for a later standard.",
)
FEMA_55_SCOUR = FEMA_55.at("as Thurairajah eq. 24")
FEMA_P55 = Source("FEMA P-55", "FEMA P-55 (2011). Coastal Construction Manual, 4th edition. Seen in excerpt.")
ASAKURA = _quoted(
    "Asakura",
    "Asakura's pressures, in Structural Design Method of Buildings for Tsunami Resistance (2005), "
    "Building Center of Japan.",
    "23",
)
ASAKURA_RECALLED = replace(ASAKURA, checked=False, place="")
OHMORI = _quoted(
    "Ohmori",
    "Ohmori's pressures, in Structural Design Method of Buildings for Tsunami Resistance (2005), "
    "Building Center of Japan.",
    "23c",
)
P646 = Source(
    "FEMA P-646",
    "FEMA P-646 (2012). Guidelines for Design of Structures for Vertical Evacuation from Tsunamis, 2nd "
    "edition. Only part of Appendix C, the worked example, was read. Its speed was not found there, "
    "but is that of a fall from the run-up. Of its debris impact, only the speed times the root of stiffness "
    "and mass is known at second hand, from an open program.",
)
P646_RECALLED = replace(P646, checked=False)
