"""The dashboard that every calc gets, built from its own inputs."""
