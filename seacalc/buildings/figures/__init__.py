"""This topic's drawings."""
