"""Words that public word lists have and the induced lexicon lacks, inflected like those that end alike."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Set
from pathlib import Path
from typing import NamedTuple

import wordfreq

from morph.sources import Entry, Grammar, Sources, Word, bare_lemma
from morph.sources.language import NO_WORD
from scripts.library.lexicon.evidence import CLDR_COLUMNS, read_table

ADJECTIVE = "AA"
GENDERS = {
    "feminine": "NNF",
    "neuter": "NNN",
    "masculine inanimate": "NNI",
    "masculine animate": "NNM",
    "masculine personal": "NNM",
    "masculine animate non-personal": "NNM",
}
LONGEST_ENDING, SHORTEST_WORD = 5, 4
# What a word has by its meaning, and not by its ending.
OWN_OPTIONS = re.compile(
    r"\+(negated|negative|singular|graded(-š)?|plain-grades|hyphen|compound|affirmative)"
)
SLOVAK_ENDINGS = {"(?<!ist)a|osť": "NNF", "o|[nt]ie|um": "NNN", "ista": "NNM", "izmus": "NNI"}
# A Czech adjective is Slovak as well if Slovak has its noun: the suffix, and the ends of such nouns.
SHARED_SUFFIXES = {"ový": ("", "a", "o"), "ický": ("ia", "ika", "izmus", "ik"), "istický": ("ista",)}
LEAST_FREQUENCY = 3e-8
CZECH_RATIO, UNSEEN = 4, 3e-7
HARD = ("hrad", "vlak")  # Czech paradigms with no fleeting vowel


class Listed(NamedTuple):
    lemma: str
    kind: str  # the start of its tags
    plural: str = ""


def add_listed_words(
    language: str, sources: Sources, induced: list[Entry], words: Path, attested: Set[str]
) -> list[Entry]:
    known = list(sources.corrected(map(sources.grammar.inflect, induced)))
    listed = [*_wikidata(words / f"{language}-nouns.tsv"), *_languages(words, language)]
    if language == "sk":
        listed += (*_wordnet(words), *_czech_cognates(known, attested))
    listed = [w for w in listed if w.lemma.isalpha() and w.lemma.islower() and len(w.lemma) >= SHORTEST_WORD]
    taken = _taken(sources, known, {word.lemma for word in listed})
    analogy = _Analogy(sources.grammar, known)
    added: dict[str, Entry] = {}
    for word in listed:
        if word.lemma not in taken and word.lemma not in added and (entry := analogy.entry(word)):
            added[word.lemma] = entry
    return [*induced, *added.values()]


def _taken(sources: Sources, known: list[Word], lemmas: Set[str]) -> set[str]:
    """Those that are a form of some word already, or that the corrections rule out."""
    forms = {form for word in known for form in word.standard_forms() if form in lemmas}
    negatable = {bare_lemma(word.entry.lemma) for word in known if word.table.part_of_speech == "A"}
    negated = {lemma for lemma in lemmas if lemma.startswith("ne") and lemma[2:] in negatable}
    return forms | negated | {e.lemma for e in sources.entries(generated=False) if e.paradigm == NO_WORD}


def _wikidata(path: Path) -> Iterator[Listed]:
    for singular, plural, gender in read_table(path):
        if singular and gender in GENDERS:
            yield Listed(singular, GENDERS[gender], plural)


def _languages(words: Path, language: str) -> Iterator[Listed]:
    names = (row[CLDR_COLUMNS[language]] for row in read_table(words / "cldr.tsv") if row[0] == "language")
    return (Listed(name, "NNF") for name in names if name.endswith("ina"))


def _wordnet(words: Path) -> Iterator[Listed]:
    for synset, _, slovak in read_table(words / "wordnet-cs-sk.tsv"):
        for lemma in slovak.split("|"):
            if synset.endswith("a") and lemma.endswith(("ý", "ny", "ky")):
                yield Listed(lemma, ADJECTIVE)
            elif synset.endswith("n"):
                kinds = (kind for end, kind in SLOVAK_ENDINGS.items() if re.search(f"(?:{end})$", lemma))
                yield from (Listed(lemma, kind) for kind in kinds)


def _czech_cognates(slovak: list[Word], attested: Set[str]) -> Iterator[Listed]:
    """The Slovak dictionary lists many rare nouns in one form, and Czech tells their gender."""
    czech, own = wordfreq.get_frequency_dict("cs"), wordfreq.get_frequency_dict("sk")

    def is_shared(lemma: str) -> bool:
        """The dictionary has stray Czech words too (myčka), which Slovak text uses far less."""
        return czech.get(lemma, 0) < CZECH_RATIO * own.get(lemma, UNSEEN)

    nouns = {bare_lemma(word.entry.lemma) for word in slovak if word.table.part_of_speech == "N"}
    for word in Sources.shipped("cs").words():
        lemma, tag = word.entry.lemma, word.table.cells[0].tag
        if tag.startswith("NN") and tag[3] == "S" and lemma in attested and lemma[-1] not in "eěoiýáéí":
            if is_shared(lemma):
                yield Listed(lemma, tag[:3], lemma + "y" if word.entry.paradigm in HARD else "")
        elif tag.startswith(ADJECTIVE) and czech.get(lemma, 0) >= LEAST_FREQUENCY and is_shared(lemma):
            for suffix, ends in SHARED_SUFFIXES.items():
                stem = lemma.removesuffix(suffix)
                bases = (stem + end for end in ends if stem != lemma and len(stem) > 2)
                if any(base in nouns and is_shared(base) for base in bases):
                    yield Listed(lemma, ADJECTIVE)


class _Analogy:
    def __init__(self, grammar: Grammar, known: Iterable[Word]) -> None:
        self._grammar = grammar
        self._models: dict[tuple[str, str], Counter[Entry]] = defaultdict(Counter)
        for entry, _, table in known:
            tag, lemma = table.cells[0].tag, bare_lemma(entry.lemma)
            is_regular = all(key in grammar.declared.attributes for key, _ in entry.attributes)
            if lemma.islower() and is_regular and tag.startswith(("NN", ADJECTIVE)) and tag[3] == "S":
                animal = tuple(pair for pair in entry.attributes if pair[0] == "plural")
                model = Entry("", OWN_OPTIONS.sub("", entry.paradigm), animal)
                for length in range(1, LONGEST_ENDING + 1):
                    self._models[tag[:3] if tag[0] == "N" else ADJECTIVE, lemma[-length:]][model] += 1

    def entry(self, word: Listed) -> Entry | None:
        """The commonest paradigm of the longest ending, among those that make the plural if it is given."""
        for length in range(LONGEST_ENDING, 0, -1):
            for model, _ in self._models[word.kind, word.lemma[-length:]].most_common():
                entry = model._replace(lemma=word.lemma)
                if self._grammar.paradigm(entry.paradigm).fits(word.lemma) and (
                    not word.plural or word.plural in dict(self._grammar.inflect(entry).forms())
                ):
                    return entry
        return None
