"""The version, which every sheet prints."""

__version__ = "0.1.0"
