"""Check the lines of a pair's dictionary, and compile them into the sections of its image."""

from __future__ import annotations

import json
from collections import defaultdict
from collections.abc import Hashable, Iterator
from contextlib import contextmanager
from functools import partial
from itertools import chain

from cz_sk_transfer.dictionary.entries import Sense, Term
from cz_sk_transfer.dictionary.packing import pack_entries
from cz_sk_transfer.dictionary.phrases import Readers, readers_of
from cz_sk_transfer.dictionary.senses import ParseConditions, parse_sense
from cz_sk_transfer.dictionary.shared import Row, SharedLines, read_rows
from cz_sk_transfer.dictionary.terms import parse_term
from cz_sk_transfer.pair import Pair
from cz_sk_transfer.rules.compiler import SourceSets
from cz_sk_transfer.rules.conditions import parse_conditions
from cz_sk_transfer.rules.patterns import Item
from cz_sk_transfer.rules.reading import shared_names
from cz_sk_transfer.rules.syntax import read_names
from cz_sk_transfer.words import ALIGNED, COGNATE, REVIEWED
from morph import FormatError, MorphError
from morph.errors import Place
from morph.lemmas import bare_lemma

# In the order of their priority.
WORD_FILES = {
    REVIEWED: ("senses/*.tsv", "words/*.tsv"),
    ALIGNED: ("generated/aligned.tsv",),
    COGNATE: ("generated/cognates.tsv",),
}
ORIGINS = list(WORD_FILES)
TERM_FILES = "terms/*.tsv"
LOOSENESS = {"near": 1, "paragraph": 2}  # the further a condition looks, the weaker it is as evidence


def source_rows(pair: Pair, *globs: str) -> Iterator[Row]:
    return read_rows(path for glob in globs for path in sorted(pair.lexicon.glob(glob)))


def compile_dictionary(pair: Pair) -> dict[str, bytes]:
    readers, sets = readers_of(pair), SourceSets()
    names = read_names(sorted(pair.lexicon.glob("senses/*.sets")), pair.source, shared_names(pair))
    shared = SharedLines(pair, readers)
    senses = _read_senses(pair, shared, readers, partial(parse_conditions, names=names, sets=sets))
    terms = _read_terms(pair, shared, readers)

    starts: dict[str, dict[str, list[int]]] = defaultdict(lambda: defaultdict(list))
    for number, term in enumerate(terms):
        first, second, *_ = *term.keys, ""
        starts[first][second].append(number)
    marks = {mark for sense in chain(*senses.values()) for mark in sense.target.marks}
    return {
        **pack_entries({lemma: sorted(own, key=_priority) for lemma, own in senses.items()}, terms),
        "term-starts": json.dumps(starts, ensure_ascii=False).encode(),
        "marks": " ".join(sorted(marks)).encode(),
    }


def _read_senses(
    pair: Pair, shared: SharedLines, readers: Readers, parse: ParseConditions
) -> dict[str, list[Sense]]:
    """By bare lemma, in the order of the files."""
    senses = defaultdict(list)
    seen: dict[Hashable, Place] = {}
    for origin, globs in WORD_FILES.items():
        own = list(source_rows(pair, *globs))
        for place, fields in chain(own, shared.words(origin, own)):
            with _located(place):
                sense = parse_sense(fields, origin, readers, parse)
                conditions = [field for field in fields[3:] if ":" in field]
                _refuse_double(seen, (origin, *fields[: 2 + sense.is_doubt], *conditions), place)
            senses[bare_lemma(sense.lemma)].append(sense)
    return senses


def _read_terms(pair: Pair, shared: SharedLines, readers: Readers) -> list[Term]:
    """In the order of the alphabet, so that no file comes before another."""
    terms = {}
    seen: dict[Hashable, Place] = {}
    own = list(source_rows(pair, TERM_FILES))
    for place, fields in chain(own, shared.terms(own)):
        with _located(place):
            _refuse_double(seen, fields[0], place)
            terms[fields[0]] = parse_term(fields, REVIEWED, readers)
    return [terms[source] for source in sorted(terms)]


@contextmanager
def _located(place: Place) -> Iterator[None]:
    try:
        yield
    except MorphError as error:
        raise FormatError(error.cause, error.place or place) from error


def _refuse_double(seen: dict[Hashable, Place], key: Hashable, place: Place) -> None:
    if seen.setdefault(key, place) != place:
        raise FormatError(f"the same source side and conditions as {seen[key]}")


def _priority(sense: Sense) -> tuple[int, ...]:
    """Lines with conditions keep the order of their files, but for those that look further."""
    rank = ORIGINS.index(sense.target.origin), not sense.is_doubt, not sense.clitic
    if sense.conditions:
        places = [each.place for each in sense.conditions if isinstance(each, Item)]
        return *rank, max((LOOSENESS.get(place, 0) for place in places), default=0)
    named = sum(bool(slot.values) for slot in sense.tags.pattern.slots)
    return *rank, len(LOOSENESS) + 1, -len(sense.lemma), -named
