"""Borings and cone soundings, from rows, arrays, CSV, xlsx, AGS4 and GEF."""
