"""The dashboard that every calc gets, built from its own inputs."""

HOME = "SEACALC_HOME"  # In the environment, where a server has the page of all the calcs.
