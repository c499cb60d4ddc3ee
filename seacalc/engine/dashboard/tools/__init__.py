"""The buttons above a dashboard."""
