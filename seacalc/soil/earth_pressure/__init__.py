"""The parts of `earth_pressure`: a module for each way of finding the thrust."""
