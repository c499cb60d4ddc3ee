"""Shaking: design codes, site class, accelerograms and the sliding block."""
