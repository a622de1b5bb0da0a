"""Running text: tokens, sentences and what a token's shape tells. Nothing here changes the text."""

from morph.text.streaming import blocks
from morph.text.tokenizer import LAYOUTS, Tokenizer
from morph.text.tokens import clean_form, shape_tag

__all__ = ["LAYOUTS", "Tokenizer", "blocks", "clean_form", "shape_tag"]
