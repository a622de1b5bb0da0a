"""Where the shipped data lives: beside the packages in a checkout, inside `morph` when installed."""

from __future__ import annotations

from pathlib import Path

PACKAGE = Path(__file__).parent
BUILT = PACKAGE / "data"
IN_CHECKOUT = (PACKAGE.parent / "paradigms").is_dir() and (PACKAGE.parent / "pyproject.toml").is_file()
LANGUAGES = ("cs", "sk", "pl")
# Those with a tagger, its rules and a mapping to Universal Dependencies.
TAGGED_LANGUAGES = ("cs", "sk")
# The files that a model is compiled from.
SOURCE_SUFFIXES = (".par", ".lex", ".heads", ".counting", "-frequencies.tsv")


def data_path(relative: str) -> Path:
    """A file under paradigms/ or lexicon/. The wheel leaves out those that only the compiler reads."""
    return (PACKAGE.parent if IN_CHECKOUT else BUILT) / relative
