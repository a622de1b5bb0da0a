"""Find the paradigms of words from the forms that a word list attests."""

from morph.induction.inducer import Fit, Inducer

__all__ = ["Fit", "Inducer"]
