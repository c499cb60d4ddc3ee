"""Gravity walls."""
