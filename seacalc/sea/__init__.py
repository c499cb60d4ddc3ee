"""Waves and tsunamis, from the source to a wall."""
