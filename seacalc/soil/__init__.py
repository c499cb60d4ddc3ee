"""Earth pressure, and the ground under a wall."""
