"""What is marked on a verb: `polichotit  aspect=D  pattern=c  exception=dative`.

The generated table, the shipped exceptions and a user's overrides all have this format.
"""

from __future__ import annotations

from collections.abc import Iterable
from itertools import takewhile
from pathlib import Path

from morph.errors import FormatError
from morph.files import read_records
from morph.valency.brief import headword, parse_headword
from morph.valency.patterns import ACTIVE_KINDS, KINDS, derivation_patterns
from morph.valency.tables import NOTHING, synonyms

Marks = dict[str, str]

ASPECT, PATTERN, EXCEPTION = "aspect", "pattern", "exception"
OBJECT_CASES = {"genitive": 2, "dative": 3, "instrumental": 7}
SUBJECT, OMIT = "subject", "omit"
CHOICES = {ASPECT: [*ACTIVE_KINDS], EXCEPTION: [*OBJECT_CASES, SUBJECT, OMIT, NOTHING]}


def read_marks(path: str | Path, encoding: str | None = None) -> dict[str, Marks]:
    """The marks of each headword. Of two values for one mark, the later wins."""
    marked: dict[str, Marks] = {}
    for place, record in read_records(path, encoding):
        fields = record.split()
        head = list(takewhile(lambda field: "=" not in field, fields))
        try:
            if len(head) == len(fields):
                raise FormatError(f"expected a verb and NAME=VALUE, as in aspect=N, found {record.strip()!r}")
            lemma, reflexive = parse_headword(head)
            marks = split_marks(fields[len(head) :])
            for name, value in marks.items():
                _check(lemma, name, value)
        except FormatError as error:
            raise FormatError(error.cause, place) from error
        marked.setdefault(headword(lemma, reflexive), {}).update(marks)
    return marked


def split_marks(fields: Iterable[str]) -> Marks:
    return {name: value for name, _, value in (field.partition("=") for field in fields)}


def format_marks(word: str, marks: Marks) -> str:
    return "\t".join([word, *(f"{name}={value}" for name, value in marks.items())])


def infinitive(lemma: str) -> str:
    """The lemma without a homonym number."""
    return lemma.rstrip("123456789").removesuffix("-")


def _check(lemma: str, name: str, value: str) -> None:
    if name in CHOICES:
        if value not in CHOICES[name]:
            raise FormatError(f"{name} is one of {' '.join(CHOICES[name])}, not {value!r}")
    elif name in KINDS:
        if not all(adjective.isalpha() for adjective in synonyms(value)):
            raise FormatError(f"{name} takes adjectives joined by '/', or '-', not {value!r}")
    elif name != PATTERN:
        raise FormatError(f"unknown mark {name!r}: expected {', '.join([*CHOICES, PATTERN, *KINDS])}")
    elif value != NOTHING:
        pattern = derivation_patterns().get(value)
        if pattern is None:
            raise FormatError(f"unknown pattern {value!r}")
        if not pattern.fits(infinitive(lemma)):
            raise FormatError(f"{lemma!r} does not end in -{pattern.cut}, as the pattern {value} needs")
