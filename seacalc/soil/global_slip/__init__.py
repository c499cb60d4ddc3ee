"""Circular slips through a slope, or beneath a wall."""
