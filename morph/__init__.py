"""Finite-state morphology for Czech and Slovak.

>>> import morph
>>> morph.load("cs").generate("houska", "NNFP4")[0].form
'housky'
"""

from morph.errors import FileError, FormatError, ModelError, MorphError, TagError
from morph.model import Model, load
from morph.reading import Reading, Token

__all__ = [
    "FileError",
    "FormatError",
    "Model",
    "ModelError",
    "MorphError",
    "Reading",
    "TagError",
    "Token",
    "load",
]
