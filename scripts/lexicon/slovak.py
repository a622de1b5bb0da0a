"""Induce the Slovak lexicon. docs/slovak.md describes the method."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path

from morph.grammar import Entry, Sources, Word, bare_lemma
from scripts.lexicon.hunspell import Dictionary
from scripts.lexicon.slovak_aspect import Aspects
from scripts.lexicon.slovak_derivation import Deriver
from scripts.lexicon.slovak_evidence import Evidence
from scripts.lexicon.slovak_stems import NO_WORD, Chooser

VERB_FLAG, ADJECTIVE_FLAGS = "W", "YI"
ANIMAL_PARADIGMS = ("had", "medveď", "ježko")
NEGATION = "ne"


def induce(sources: Sources, dictionary: Dictionary, data: Path) -> Iterable[Entry]:
    return _Induction(sources, Evidence(dictionary, data)).run()


def _key(word: Word) -> tuple[str, str]:
    return bare_lemma(word.entry.lemma), word.table.part_of_speech


def _with_attribute(word: Word, name: str, value: str) -> Word:
    return word._replace(entry=word.entry._replace(attributes=(*word.entry.attributes, (name, value))))


class _Induction:
    """Adds the surest words first. Each step works on the forms that the earlier ones leave unexplained."""

    def __init__(self, sources: Sources, evidence: Evidence) -> None:
        self.evidence = evidence
        self.chooser = Chooser(sources.grammar, evidence)
        self.deriver = Deriver(sources.grammar, evidence)
        self.written = list(sources.corrected([]))
        self.banned = {e.lemma for e in sources.entries(generated=False) if e.paradigm == NO_WORD}
        self.taken = {_key(word) for word in self.written}
        self.entries: list[Entry] = []
        self.explained = {form for word in self.written for form, _ in word.forms()}
        self.negated = {word.entry.lemma for word in self.written}

    def run(self) -> list[Entry]:
        flagged: dict[str, list[Word]] = defaultdict(list)
        for word in self.chooser.flagged():
            flagged[word.table.part_of_speech].append(word)
        nouns = {form for word in flagged["N"] for form in word.standard_forms()}

        verbs = flagged["V"] + list(self.chooser.recover(self._unexplained() - nouns, VERB_FLAG))
        deverbal = [word for verb in self._add_verbs(verbs) for word in self.deriver.deverbal(verb)]
        self._add_adjectives(word for word in deverbal if word.table.part_of_speech == "A")
        self._add(word for word in deverbal if word.table.part_of_speech == "N")
        self._add_adjectives(flagged["A"])
        self._add_nouns(flagged["N"])
        self._add_adjectives(self.chooser.recover(self._unexplained(), ADJECTIVE_FLAGS))
        self._add_nouns(w for w in self.chooser.recover(self._unexplained()) if w.table.part_of_speech == "N")
        self._add_adjectives(word for word in self.written if word.table.part_of_speech == "A")
        self._add_negated()
        return self.entries

    def _unexplained(self) -> set[str]:
        loose = self.evidence.loose - self.explained
        return {word for word in loose if word.isalpha() and word.lower() not in self.explained}

    def _add(self, words: Iterable[Word]) -> list[Word]:
        """Add the words whose lemma no earlier step has. One step may add homonyms."""
        new = {
            (*_key(word), word.table.cells[0].tag[:3]): word
            for word in reversed(list(words))
            if _key(word) not in self.taken and word.entry.lemma not in self.banned
        }
        for word in new.values():
            self.taken.add(_key(word))
            self.entries.append(word.entry)
            self.explained.update(form for form, _ in word.forms())
        return list(new.values())

    def _add_verbs(self, verbs: list[Word]) -> list[Word]:
        """Returns all verbs, the written ones too."""
        written = [word for word in self.written if word.table.part_of_speech == "V"]
        known = {word.entry.lemma: word.entry.get("aspect") for word in verbs + written}
        aspects = Aspects(known)
        plain = (v for v in verbs if not (v.entry.lemma.startswith(NEGATION) and v.entry.lemma[2:] in known))
        voiced = map(self.deriver.with_voice, plain)
        return written + self._add(_with_attribute(v, "aspect", aspects.of(v.entry.lemma)) for v in voiced)

    def _add_adjectives(self, adjectives: Iterable[Word]) -> None:
        words = list(adjectives)
        lemmas = {word.entry.lemma for word in words}
        words = [word for word in words if not self._is_negation(word, lemmas)]
        self._add(self._complete(word) for word in words if _key(word) not in self.taken)
        self._add(adverb for word in words for adverb in self.deriver.adverbs(word))

    def _complete(self, adjective: Word) -> Word:
        return self.deriver.with_compound(self.deriver.graded(adjective))

    def _is_negation(self, word: Word, lemmas: set[str]) -> bool:
        lemma, part_of_speech = _key(word)
        plain = lemma.removeprefix(NEGATION)
        return plain != lemma and (plain in lemmas or (plain, part_of_speech) in self.taken)

    def _add_nouns(self, nouns: Iterable[Word]) -> None:
        self._add(map(self._complete_noun, nouns))

    def _complete_noun(self, noun: Word) -> Word:
        lemma, paradigm = noun.entry.lemma, noun.entry.paradigm.partition("+")[0]
        if paradigm in ANIMAL_PARADIGMS:
            return _with_attribute(noun, "plural", "inanimate")
        tag = noun.table.cells[0].tag
        if paradigm == "kosť" and lemma.endswith("osť") and not lemma.startswith(NEGATION):
            return self.deriver.with_option(noun, "negated") if self._negation_attested(lemma) else noun
        del tag
        return noun

    def _negation_attested(self, lemma: str) -> bool:
        return self.evidence.attests(NEGATION + lemma)

    def _add_negated(self) -> None:
        """As in the Slovak National Corpus, a negated word in use is a lemma too, unless a participle."""
        self._add(self._negated_lemmas())

    def _negated_lemmas(self) -> Iterator[Word]:
        grammar = self.chooser.grammar
        for entry in self.entries + [word.entry for word in self.written]:
            word = grammar.inflect(entry)
            kind = word.table.cells[0].tag[:2]
            if kind not in ("AA", "Dg", "NN") or not any(
                cell.prefix == NEGATION for cell in word.table.cells
            ):
                continue
            lemma = NEGATION + bare_lemma(entry.lemma)
            if kind == "AA" and entry.get("verb") and lemma not in self.evidence.corpus_lemmas:
                continue
            if kind != "AA" and lemma not in self.evidence.text:
                continue
            spec = entry.paradigm.partition("+")[0]
            negated = self.chooser.word(lemma, spec if kind == "NN" else f"{spec}+affirmative")
            if self.evidence.frequency(negated):
                yield self.deriver.graded(negated)
