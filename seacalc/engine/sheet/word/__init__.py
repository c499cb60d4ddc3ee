"""A document as a Word file, with native equations."""

from seacalc.engine.sheet.word.package import word_of

__all__ = ["word_of"]
