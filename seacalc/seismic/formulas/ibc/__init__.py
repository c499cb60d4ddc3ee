"""The site classes of the International Building Code. Its limits in feet and pounds govern."""
