"""Valency frames of Czech verbs and of the adjectives derived from them (docs/valency.md)."""

from __future__ import annotations

from functools import cache
from pathlib import Path

from morph.valency.brief import Brief, Entry, read_brief
from morph.valency.derivation import Derivation, Word, derive_adjectives
from morph.valency.formats import as_dict, format_entries
from morph.valency.frames import Slot
from morph.valency.lexicon import Gaps, Lexicon
from morph.valency.marks import read_marks
from morph.valency.tables import INFERRED, POSSIBLE, WRITTEN, valency_path
from morph.valency.verbs import Classifier, Verb

__all__ = [
    "Brief",
    "Derivation",
    "Entry",
    "Lexicon",
    "Slot",
    "Verb",
    "Word",
    "as_dict",
    "derive",
    "format_entries",
    "load",
    "read_brief",
]


def derive(
    verbs: str | Path | None = None, *, overrides: str | Path | None = None, encoding: str | None = None
) -> Derivation:
    """Derive the adjectives of a Brief file, or of the shipped verbs.

    `overrides` is a file that gives verbs another aspect, pattern or exception.
    """
    return derive_adjectives(_verbs(verbs, encoding), _classifier(overrides, encoding))


def load(
    verbs: str | Path | None = None,
    *,
    adjectives: str | Path | None = None,
    overrides: str | Path | None = None,
    encoding: str | None = None,
) -> Lexicon:
    """The shipped lexicon. Brief files of `verbs` and of underived `adjectives` replace its parts."""
    if verbs is None and adjectives is None and overrides is None:
        return _shipped()
    underived = _underived() if adjectives is None else read_brief(adjectives, encoding)
    gaps = _gaps() if verbs is None else Gaps()
    return Lexicon(_verbs(verbs, encoding), underived, _classifier(overrides, encoding), gaps)


@cache
def _shipped() -> Lexicon:
    return Lexicon(_verbs(None, None), _underived(), Classifier(), _gaps())


def _verbs(path: str | Path | None, encoding: str | None) -> Brief:
    if path is None:
        return Brief(_shipped_file(WRITTEN).lines + _shipped_file(INFERRED).lines)
    return read_brief(path, encoding)


def _gaps() -> Gaps:
    return Gaps(frozenset(entry.lemma for entry in _shipped_file(INFERRED)), _shipped_file(POSSIBLE))


@cache
def _shipped_file(name: str) -> Brief:
    return read_brief(valency_path(name))


def _underived() -> Brief:
    return read_brief(valency_path("adjectives.brief"))


def _classifier(overrides: str | Path | None, encoding: str | None) -> Classifier:
    return Classifier(None if overrides is None else read_marks(overrides, encoding))
