"""The parts of `seismic_wall_weight`."""
