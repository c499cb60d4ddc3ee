"""Sizing, sweeps, sensitivity and reliability: each written once, for every calc."""
