"""The order of the steps, and the files that they write."""

from __future__ import annotations

import importlib
from collections.abc import Iterable, Set
from pathlib import Path

from morph.compiler.weights import LEMMA_FREQUENCIES, TAG_FREQUENCIES, TagCosts, read_counts
from morph.files import atomic_write
from morph.resources import data_path
from morph.sources import Entry, Sources
from scripts.library.lexicon.czech.passives import add_passives
from scripts.library.lexicon.frequencies import lemma_frequencies
from scripts.library.lexicon.hunspell import DICTIONARIES, Dictionary
from scripts.library.lexicon.names.joining import add_names
from scripts.library.lexicon.vocabulary import add_listed_words

INDUCERS = {"cs": "scripts.library.lexicon.czech.induction", "sk": "scripts.library.lexicon.slovak.induction"}
FILES = {"N": "nouns", "A": "adjectives", "V": "verbs", "D": "adverbs"}
HOMOGRAPH_COUNTS = "homograph-counts.tsv"
HEADER = "# Made by scripts/{}.py; corrections belong in the folder above.\n"


def write(language: str, name: str, lines: Iterable[str], script: str = "regenerate_lexicons") -> None:
    with atomic_write(data_path(f"lexicon/{language}/generated/{name}")) as stream:
        stream.write((HEADER.format(script) + "".join(f"{line}\n" for line in lines)).encode())


def write_stems(language: str, sources: Sources, entries: Iterable[Entry]) -> None:
    files: dict[str, set[str]] = {name: set() for name in (*FILES.values(), "names", "other")}
    for entry in entries:
        part_of_speech = sources.grammar.inflect(entry).table.part_of_speech
        files["names" if entry.lemma[0].isupper() else FILES.get(part_of_speech, "other")].add(str(entry))
    for name, lines in files.items():
        write(language, f"{name}.lex", sorted(lines))


def write_frequencies(language: str, sources: Sources) -> None:
    costs = TagCosts(read_counts(sources.files(TAG_FREQUENCIES)))
    counts = lemma_frequencies(language, sources.words(), costs, read_counts(sources.files(HOMOGRAPH_COUNTS)))
    ranked = sorted(counts, key=lambda lemma: (-counts[lemma], lemma))
    write(language, LEMMA_FREQUENCIES, ("\t".join([*lemma, str(counts[lemma])]) for lemma in ranked))


def completed(
    language: str, sources: Sources, induced: list[Entry], words: Path, attested: Set[str]
) -> list[Entry]:
    """The induced entries, with what the word lists and registers add."""
    entries = add_passives(sources, induced, attested) if language == "cs" else induced
    entries = add_listed_words(language, sources, entries, words, attested)
    return add_names(language, sources, entries, words, attested)


def regenerate(language: str, data: Path, hunspell: Path, induction: bool) -> None:
    sources = Sources.shipped(language)
    dictionary = Dictionary(hunspell / DICTIONARIES[language])
    if induction:
        entries = list(importlib.import_module(INDUCERS[language]).induce(sources, dictionary, data))
        entries = completed(language, sources, entries, data / "words", dictionary.attested)
    else:
        entries = list(sources.entries(generated=True))
    if language == "cs":
        from scripts.library.lexicon.czech.deverbal import add_deverbal_adjectives

        entries = add_deverbal_adjectives(sources, entries, dictionary.attested)
    write_stems(language, sources, entries)
    write_frequencies(language, sources)
