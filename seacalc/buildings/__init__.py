"""Tsunami loads on buildings."""
