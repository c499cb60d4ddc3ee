"""A small project, and the same walls typed in heights as single calls."""

from seacalc import waterfront_wall

QUAY = """# The north quay
format = 2

[project]
title = "North harbour"
client = "Harbour authority"
checker = "C. Checker"
revision = "B"
datum = "CD"

[[revision]]
name = "A"
date = 2026-03-02
description = "First issue"

[datums]
OD = "+3 mCD"

[site]
phi = { value = "34 deg", source = "borehole BH3" }  # the lower bound
delta = "17 deg"
k_h = { from = "code" }
k_v = 0.06
h_t = "1.2 m"
crest = "+1.5 mOD"

[[situation]]
name = "Low water"
inputs = { h_sea = "+0.5 mCD" }

[[situation]]
name = "High water"
inputs = { h_sea = "+2 mCD" }

[[part]]
note = "Why this quay."

[[part]]
name = "code"
calc = "seismic_coefficients"
inputs = { code = "en1998", a_g = 0.1, S = 1.2 }

[[part]]
name = "A"
calc = "waterfront_wall"
inputs = { base = "-3.5 mCD", b = "8 m" }

[[part]]
name = "B"
calc = "waterfront_wall"
inputs = { base = "-2.5 mCD", b = "7.5 m", phi = "32 deg" }

[[part]]
name = "C"
calc = "waterfront_wall"
inputs = { base = "-1 mCD", b = "6 m" }
"""
SECTIONS = {"A": (-3.5, 8, 34), "B": (-2.5, 7.5, 32), "C": (-1, 6, 34)}
TIDES = {"Low water": 0.5, "High water": 2}


def by_itself(part, situation, **changes):
    base, b, phi = SECTIONS[part]
    heights = dict(H=4.5 - base, h_sea=TIDES[situation] - base)
    return waterfront_wall(**heights | dict(b=b, phi=phi, delta=17, k_h=0.12, k_v=0.06, h_t=1.2) | changes)
