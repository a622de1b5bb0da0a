"""Induce the Slovak lexicon. docs/slovak.md describes the method."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Container, Iterable, Iterator
from pathlib import Path

from morph.sources import Entry, Sources, Word, bare_lemma
from scripts.library.lexicon.hunspell import Dictionary
from scripts.library.lexicon.slovak.aspect import Aspects
from scripts.library.lexicon.slovak.derivation import Deriver
from scripts.library.lexicon.slovak.evidence import NEGATION, Evidence, first_form
from scripts.library.lexicon.slovak.nouns import Nouns
from scripts.library.lexicon.slovak.stems import NO_WORD, Chooser
from scripts.library.lexicon.slovak.verbs import Verbs

VERB_FLAG, ADJECTIVE_FLAGS, NOUN_FLAGS = "W", "YI", "ABCDHJKLMQSVZc8"
ANIMAL_PARADIGMS = ("had", "medveď", "ježko")


def induce(sources: Sources, dictionary: Dictionary, data: Path) -> Iterable[Entry]:
    return _Induction(sources, Evidence(dictionary, data)).run()


def _key(word: Word) -> tuple[str, str]:
    return bare_lemma(word.entry.lemma), word.table.part_of_speech


def _only(part_of_speech: str, words: Iterable[Word]) -> list[Word]:
    return [word for word in words if word.table.part_of_speech == part_of_speech]


def _with_attribute(word: Word, name: str, value: str) -> Word:
    return word._replace(entry=word.entry._replace(attributes=(*word.entry.attributes, (name, value))))


class _Induction:
    """Adds the surest words first. Each step works on the forms that the earlier ones leave unexplained."""

    def __init__(self, sources: Sources, evidence: Evidence) -> None:
        self.evidence = evidence
        self.chooser = Chooser(sources.grammar, evidence)
        self.deriver = Deriver(sources.grammar, evidence)
        self.verbs = Verbs(self.deriver)
        self.nouns = Nouns(self.deriver)
        self.written = list(sources.corrected([]))
        self.words: list[Word] = []
        self.taken = {_key(word) for word in self.written}
        self.explained = {form for word in self.written for form, _ in word.forms()}
        # The dictionary has pronouns and numerals as adjectives and nouns too.
        closed = _only("P", self.written) + _only("C", self.written)
        self.banned = {form for word in closed for form, _ in word.forms()}
        self.banned |= {
            entry.lemma for entry in sources.entries(generated=False) if entry.paradigm == NO_WORD
        }

    def run(self) -> list[Entry]:
        flagged = list(self.chooser.flagged())
        other_forms = {form for word in _only("N", flagged) for form in word.standard_forms()}
        loose_verbs = self.chooser.recover(self._unexplained("common") - other_forms, "common", VERB_FLAG)
        self._add_deverbal(_only("V", self.written) + self._add_verbs([*_only("V", flagged), *loose_verbs]))
        self._add_adjectives(_only("A", flagged))
        self._add_adjectives(self.deriver.compounds())
        self._add_adverbs(_only("A", self.written))
        self._add(_only("C", flagged))
        self._add_nouns(_only("N", flagged))
        self._add_negated()
        for kind in ("common", "name", "text", "text-name"):
            self._add_deverbal(
                self._add_verbs(self.chooser.recover(self._unexplained(kind), kind, VERB_FLAG))
            )
            self._add_adjectives(self.chooser.recover(self._unexplained(kind), kind, ADJECTIVE_FLAGS))
            self._add_nouns(self.chooser.recover(self._unexplained(kind), kind, NOUN_FLAGS))
        names = [word for word in self.written + self.words if word.entry.lemma.istitle()]
        self._add(derived for name in names for derived in self.deriver.of_name(name))
        self._add_negated()
        return [word.entry for word in self.words]

    def _unexplained(self, kind: str) -> set[str]:
        """The words of a kind (see loose.txt) that no lemma has yet, whatever their capitals."""

        def is_new(word: str) -> bool:
            return word.isalpha() and self.explained.isdisjoint((word, word.lower(), word.capitalize()))

        evidence = self.evidence
        if kind == "text-name":
            return {word.capitalize() for word in evidence.text if is_new(word)}
        if kind == "name":
            return {word for word in evidence.loose if word[0].isupper() and is_new(word)}
        if kind == "text":
            words = forms = {word for word in evidence.text if is_new(word) and evidence.is_sound(word)}
        else:
            words = {word for word in evidence.loose - self.explained if word.isalpha() and word.islower()}
            forms = {word.lower() for word in evidence.loose if is_new(word)}
        behind = self.deriver.lemmas_behind(forms, "lemma") | self.deriver.lemmas_behind(words, "plain")
        return words | (behind - self.explained)

    def _add(self, words: Iterable[Word]) -> list[Word]:
        """Add the words whose lemma no earlier step has. Those that differ in gender are numbered."""
        homonyms: dict[tuple[str, str], dict[str, Word]] = defaultdict(dict)
        for word in words:
            if _key(word) not in self.taken and word.entry.lemma not in self.banned:
                gender = word.table.cells[0].tag[2] if word.table.part_of_speech == "N" else ""
                homonyms[_key(word)].setdefault(gender, word)
        added = []
        for (lemma, _), by_gender in homonyms.items():
            for number, word in enumerate(by_gender.values(), 1):
                name = f"{lemma}-{number}" if len(by_gender) > 1 else lemma
                added.append(word._replace(entry=word.entry._replace(lemma=name)))
                self.explained.update(form for form, _ in word.forms())
        self.taken.update(homonyms)
        self.words += added
        return added

    def _add_verbs(self, verbs: list[Word]) -> list[Word]:
        known = _only("V", self.written + self.words)
        infinitives = {bare_lemma(word.entry.lemma): word.entry.get("aspect") for word in verbs + known}
        aspects = Aspects(infinitives)
        plain = (verb for verb in verbs if not self._is_negation(verb, infinitives))
        voiced = map(self.verbs.with_voice, self.verbs.in_families(plain, known))
        return self._add(_with_attribute(verb, "aspect", aspects.of(verb.entry.lemma)) for verb in voiced)

    def _add_deverbal(self, verbs: list[Word]) -> None:
        # Where two verbs give one word (vedený), the transitive one has it, and then the commoner.
        ranked = sorted(verbs, key=lambda verb: (not first_form(verb, "Vs"), -self.evidence.frequency(verb)))
        derived = [word for verb in ranked for word in self.deriver.deverbal(verb)]
        self._add_adjectives(_only("A", derived))
        self._add(_only("N", derived))

    def _add_adjectives(self, adjectives: list[Word]) -> None:
        lemmas = {word.entry.lemma for word in adjectives}
        new = (word for word in adjectives if _key(word) not in self.taken)
        plain = (word for word in new if word.entry.get("verb") or not self._is_negation(word, lemmas))
        self._add_adverbs(self._add(self.deriver.with_compound(self.deriver.graded(word)) for word in plain))

    def _add_adverbs(self, adjectives: list[Word]) -> None:
        self._add(adverb for word in adjectives for adverb in self.deriver.adverbs(word))

    def _is_negation(self, word: Word, lemmas: Container[str]) -> bool:
        lemma, part_of_speech = _key(word)
        plain = lemma.removeprefix(NEGATION)
        return plain != lemma and (plain in lemmas or (plain, part_of_speech) in self.taken)

    def _add_nouns(self, nouns: list[Word]) -> None:
        masculines = {
            _key(noun)[0]
            for noun in (*self.written, *self.words, *nouns)
            if noun.table.cells[0].tag.startswith(("NNM", "NNI")) and noun.entry.lemma.islower()
        }
        self._add(
            self._completed(noun)
            for noun in nouns
            if noun.entry.lemma in self.evidence.stems or not self.nouns.is_shadow(noun, masculines)
        )

    def _completed(self, noun: Word) -> Word:
        paradigm = noun.entry.paradigm.partition("+")[0]
        if paradigm in ANIMAL_PARADIGMS:
            return _with_attribute(noun, "plural", "inanimate")
        if "singular" in self.chooser.options(noun) and self.nouns.is_unique(noun):
            return self.deriver.with_option(noun, "singular")
        return self.chooser.negatable(noun) if self.nouns.takes_negation(noun) else noun

    def _add_negated(self) -> None:
        """As in the Slovak National Corpus, a negated word in use is a lemma too, unless a participle."""
        self._add_adverbs(_only("A", self._add(list(self._negated_lemmas()))))

    def _negated_lemmas(self) -> Iterator[Word]:
        for word in self.written + self.words:
            lemma, part_of_speech = NEGATION + _key(word)[0], word.table.part_of_speech
            if part_of_speech == "V" or (lemma, part_of_speech) in self.taken:
                continue
            if not any(cell.prefix == NEGATION for cell in word.table.cells):
                continue
            if part_of_speech == "A" and word.entry.get("verb") and lemma not in self.evidence.corpus_lemmas:
                continue
            if part_of_speech == "N":
                negated = self.chooser.word(lemma, word.entry.paradigm.replace("+negated", ""))
            elif "affirmative" in self.chooser.options(word):
                negated = self.chooser.word(lemma, word.entry.paradigm.partition("+")[0] + "+affirmative")
            else:
                continue
            in_use = (
                self.evidence.frequency(negated) if part_of_speech == "A" else lemma in self.evidence.text
            )
            graded = self.deriver.graded(negated)
            if in_use or lemma in self.evidence.loose or graded is not negated:
                yield graded
