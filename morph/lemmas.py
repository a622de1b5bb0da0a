"""Homonyms are told apart by a number after the lemma."""

from __future__ import annotations

from morph.regexes import regex

HOMONYM_NUMBER = r"(?<=[^\d-])-[1-9]$"


def bare_lemma(lemma: str) -> str:
    """The lemma without its homonym number: stát-1 gives stát."""
    return regex(HOMONYM_NUMBER).sub("", lemma) if "-" in lemma else lemma
