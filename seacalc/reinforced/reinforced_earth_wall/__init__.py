"""The parts of `reinforced_earth_wall`."""
