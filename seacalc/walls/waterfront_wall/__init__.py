"""The parts of `waterfront_wall`: its inputs, its load cases, its two methods and its searches."""
