"""A wall of any section in layered fill, to a design code. `calc.py` reads in the order of its sheet."""
