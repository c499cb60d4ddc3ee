"""Drawings of results. Each draws on the axes that it is given, and imports no matplotlib."""
