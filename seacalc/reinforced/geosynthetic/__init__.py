"""The parts of the two geosynthetic walls."""
