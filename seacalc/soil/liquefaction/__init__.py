"""Whether level ground liquefies, from a boring or a cone sounding, and what follows if it does."""
