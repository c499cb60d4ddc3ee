"""The parts of `wall_displacement`: its inputs, sliding, rotation and the design for a movement."""
