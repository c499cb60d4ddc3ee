"""Walls of reinforced soil."""
