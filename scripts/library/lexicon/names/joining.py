"""Give each listed name an entry of its kind and gender: the induced one if there is one, else a new one."""

from __future__ import annotations

import sys
from collections import defaultdict
from collections.abc import Iterable, Iterator, Set
from pathlib import Path

import wordfreq

from morph.sources import Entry, Sources, bare_lemma
from morph.sources.language import NO_WORD
from scripts.library.lexicon.evidence import without_accents
from scripts.library.lexicon.names.registers import domestic_names, english_words, foreign_names
from scripts.library.lexicon.names.tables import (
    ABROAD,
    FIRST,
    MAN,
    OTHER,
    PLACE,
    SURNAME,
    WOMAN,
    Declension,
    Name,
    own_names,
)

NAME = "name"
KINDS = (FIRST, SURNAME, PLACE, "people", OTHER)
GENDERS = {MAN: "M", WOMAN: "F", PLACE: "FIN", ABROAD: "FIN"}
UNDECLINED, PERSONAL = "foreign", "+name"
SHORTEST_FOREIGN = 3
VOWELS = "aeiouyáéíóú"
# A rare surname that is spelt like a word so frequent would mostly be a wrong reading of it (Přidal).
FREQUENT_WORD = 2e-5


def add_names(
    language: str, sources: Sources, induced: list[Entry], words: Path, attested: Set[str]
) -> list[Entry]:
    names = _Names(language, sources, induced)
    names.bind_men()
    for name in _listed(language, words, attested, names):
        names.add(name)
    names.decline_the_rest()
    names.derive()
    return names.entries()


def _listed(language: str, words: Path, attested: Set[str], known: _Names) -> Iterator[Name]:
    """The project's own lists come first, and have the last word on a name's sex and paradigm."""
    own = list(own_names(language))
    given = {(name.lemma, name.role, name.kind): name for name in own if name.paradigm}
    settled = {(name.lemma, name.kind) for name in own if name.paradigm or name.kind == FIRST}
    frequencies = wordfreq.get_frequency_dict(language)
    domestic = [
        name
        for name in domestic_names(language, words, attested)
        if (name.lemma, name.kind) not in settled
        and (
            name.kind != SURNAME
            or known.has(name.lemma)
            or frequencies.get(name.lemma.lower(), 0) < FREQUENT_WORD
        )
    ]
    names = [*(given.get(name[:3], name) for name in own), *domestic]
    yield from (name for name in names if name.paradigm != NO_WORD)

    taken = {name.lemma for name in names}
    misspelt = {
        plain for form in frequencies if form in attested and (plain := without_accents(form)) != form
    }

    def is_free(lemma: str) -> bool:
        small = lemma.lower()
        return len(lemma) >= SHORTEST_FOREIGN and not {lemma, small} & attested and small not in misspelt

    for name in foreign_names(language, words):
        if name.lemma not in taken and (
            is_free(name.lemma) or known.has(name.lemma, GENDERS[name.role] + "X")
        ):
            yield name
    for lemma in filter(is_free, english_words() if language == "cs" else ()):
        if not known.has(lemma):
            yield Name(lemma, ABROAD, OTHER, UNDECLINED, is_foreign=True)
            if lemma[-1] not in VOWELS and f"{lemma.lower()}u" in frequencies:  # v Toweru
                yield Name(lemma, ABROAD, OTHER, is_foreign=True)


class _Names:
    """The capitalised nouns, by lemma."""

    def __init__(self, language: str, sources: Sources, induced: Iterable[Entry]) -> None:
        self._grammar = sources.grammar
        self._declension = Declension(language, sources)
        self._nouns: dict[str, list[Entry]] = defaultdict(list)
        self._others: list[Entry] = []
        self._foreign: set[str] = set()
        for entry in induced:
            is_name = entry.lemma[0].isupper() and self._tag(entry).startswith("N")
            (self._nouns[entry.lemma] if is_name else self._others).append(entry)
        self._written: dict[str, list[Entry]] = defaultdict(list)
        for word in sources.corrected([]):
            if word.entry.lemma[0].isupper() and word.table.part_of_speech == "N":
                self._written[bare_lemma(word.entry.lemma)].append(word.entry)

    def has(self, lemma: str, genders: str = "MFINX") -> bool:
        return any(self._tag(entry)[2] in genders for entry in self._nouns.get(lemma, ()))

    def add(self, name: Name) -> None:
        rule = self._declension.rule(name.lemma, name.role)
        paradigm = name.paradigm or (rule and rule.paradigm)
        if not paradigm:
            return
        new = Entry(name.lemma, paradigm)
        if name.lemma in self._written:
            self._check_written(name, new)
            return
        entries = self._nouns[name.lemma]
        fitting = [entry for entry in entries if self._fits(entry, name, new)]
        entries[:] = (entry for entry in entries if entry not in fitting and not self._yields(entry, name))
        if not fitting or (not name.is_foreign and (name.paradigm or (rule and rule.is_binding))):
            # What an earlier list settled stays.
            fitting = [entry for entry in fitting if _kinds(entry)] or [new]
        entries += (_with_kind(entry, name.kind) for entry in fitting)
        if name.is_foreign:
            self._foreign.add(name.lemma)
            if name.kind == SURNAME or (name.kind == PLACE and not name.lemma.endswith(tuple(VOWELS))):
                self._add_undeclined(name.lemma)

    def _fits(self, entry: Entry, name: Name, new: Entry) -> bool:
        """A place shares an entry with a person only if they decline alike (Černá)."""
        is_place = name.role in (PLACE, ABROAD)
        if _kinds(entry) and is_place != bool(_kinds(entry) - {FIRST, SURNAME}):
            return entry.paradigm == new.paradigm
        is_plural = self._tag(entry)[3] == "P"
        return self._tag(entry)[2] in GENDERS[name.role] and (is_place or not is_plural)

    def _yields(self, entry: Entry, name: Name) -> bool:
        """A first name is no thing or undeclined word, nor a woman's a man's, unless a list says so."""
        rivals = {MAN: "XI", WOMAN: "XM"}.get(name.role, "") if name.kind == FIRST else ""
        return not _kinds(entry) and self._tag(entry)[2] in rivals and not name.is_foreign

    def _add_undeclined(self, lemma: str) -> None:
        """A foreign name also stands undeclined: as a woman's surname, or within another name."""
        if UNDECLINED in self._grammar.declared.paradigms and not self.has(lemma, "X"):
            self._nouns[lemma].append(Entry(lemma, UNDECLINED))

    def _check_written(self, name: Name, new: Entry) -> None:
        """Written entries hide the generated ones, so they must say all that the lists do."""
        if (
            name.kind in (FIRST, PLACE)
            and not name.is_foreign
            and not any(name.kind in _kinds(entry) for entry in self._written[name.lemma])
        ):
            print(f"not among the written entries: {_with_kind(new, name.kind)}", file=sys.stderr)

    def bind_men(self) -> None:
        """The binding rules hold for every man's name, listed or not."""
        for lemma, entries in self._nouns.items():
            if (rule := self._declension.rule(lemma, MAN)) and rule.is_binding:
                entries[:] = (Entry(lemma, rule.paradigm) if PERSONAL in e.paradigm else e for e in entries)

    def decline_the_rest(self) -> None:
        """A name that the dictionary has in one form, and no list knows, may well be a man's."""
        for lemma, entries in self._nouns.items():
            if entries == [Entry(lemma, UNDECLINED)] and lemma.istitle():
                rule = self._declension.rule(lemma, MAN)
                if rule and PERSONAL in rule.paradigm and not lemma.endswith("a"):
                    entries.append(Entry(lemma, rule.paradigm))

    def derive(self) -> None:
        adjectives = {entry.lemma for entry in self._others if entry.lemma[0].isupper()}
        frequencies = wordfreq.get_frequency_dict("cs")
        bases = [
            *self._written.values(),
            *(self._nouns[lemma] for lemma in self._nouns.keys() - self._written),
        ]
        for base in sorted((entry for entries in bases for entry in entries), key=str):
            for kind in sorted(_kinds(base)):
                for entry in self._declension.derived(self._grammar.inflect(base), kind):
                    # A foreign name's women and possessives are left to the guesser, unless text has them.
                    if base.lemma in self._foreign and entry.lemma.lower() not in frequencies:
                        continue
                    if self._tag(entry).startswith("N"):
                        self.add(Name(entry.lemma, WOMAN, SURNAME, entry.paradigm))
                    elif entry.lemma not in adjectives:
                        adjectives.add(entry.lemma)
                        self._others.append(entry)

    def entries(self) -> list[Entry]:
        return [*self._others, *(entry for entries in self._nouns.values() for entry in _numbered(entries))]

    def _tag(self, entry: Entry) -> str:
        return next(iter(self._grammar.paradigm(entry.paradigm).cells), "?????")


def _numbered(entries: list[Entry]) -> Iterator[Entry]:
    """A village that is called like a first name is a homonym, so that it has a frequency of its own."""
    is_first_name = any(FIRST in _kinds(entry) for entry in entries)
    for entry in entries:
        yield (
            entry._replace(lemma=f"{entry.lemma}-2") if is_first_name and _kinds(entry) == {PLACE} else entry
        )


def _kinds(entry: Entry) -> set[str]:
    return set((entry.get(NAME) or "").split(",")) - {""}


def _with_kind(entry: Entry, kind: str) -> Entry:
    kinds = ",".join(sorted({*_kinds(entry), kind}, key=KINDS.index))
    return entry._replace(attributes=tuple((dict(entry.attributes) | {NAME: kinds}).items()))
