"""Steady flow under a wall."""
