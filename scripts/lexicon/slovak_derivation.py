"""Slovak words and options that follow from other words: participles, verbal nouns, grades, adverbs."""

from __future__ import annotations

from collections.abc import Iterator

from morph.grammar import Entry, Grammar, Word, bare_lemma
from morph.tags.positions import GRADE
from scripts.lexicon.slovak_aspect import PERFECTIVE
from scripts.lexicon.slovak_evidence import Evidence, ending, first_form, read_table

GRADINGS = ("graded-š", "graded")
INTRANSITIVE = "intransitive"
# A shorter comparative may be another word by chance, and needs its superlative attested.
TELLING_LENGTH = 8


class Deriver:
    """Applies lexicon/sk/induction/derivation.txt and intransitive.txt."""

    def __init__(self, grammar: Grammar, evidence: Evidence) -> None:
        self.grammar = grammar
        self.evidence = evidence
        self._rules = [(kind, ending(end), new, spec) for kind, end, new, spec in read_table("derivation")]
        self._intransitive = [(name, ending("|".join(ends))) for name, *ends in read_table("intransitive")]
        prefixes = grammar.declared.prefixes.values()
        self._superlative = next(prefix.letters for prefix in prefixes if prefix.changes[GRADE] == "3")

    def _made(self, kind: str, source: str | None) -> Iterator[Entry]:
        for name, end, new, spec in self._rules:
            if name == kind and source and end.search(source):
                yield Entry(end.sub(new, source), spec)

    def with_option(self, word: Word, option: str) -> Word:
        return self.grammar.inflect(word.entry._replace(paradigm=f"{word.entry.paradigm}+{option}"))

    def with_voice(self, verb: Word) -> Word:
        """The verb without a passive, if it is of an intransitive kind and no passive is attested."""
        paradigm, lemma = verb.entry.paradigm, verb.entry.lemma
        if not any(name == paradigm and end.search(lemma) for name, end in self._intransitive):
            return verb
        attested = any(self.evidence.attests(form) for form, tag in verb.forms() if tag.startswith("Vs"))
        return verb if attested else self.with_option(verb, INTRANSITIVE)

    def deverbal(self, verb: Word) -> Iterator[Word]:
        """The passive participle, the verbal noun and, of an imperfective, the active participle."""
        entry = verb.entry
        with_passive = entry._replace(paradigm=entry.paradigm.replace(f"+{INTRANSITIVE}", ""))
        made = [*self._made("passive", first_form(verb, "VsYS"))]
        made += self._made("noun", first_form(self.grammar.inflect(with_passive), "VsYS"))
        if entry.get("aspect") != PERFECTIVE:
            made += self._made("active", first_form(verb, "Ve"))
        for derived in made:
            yield self.grammar.inflect(derived._replace(attributes=(("verb", bare_lemma(entry.lemma)),)))

    def graded(self, word: Word) -> Word:
        """The word with its grades, if they are attested. The flags give every adjective a comparative."""
        options = self.grammar.options(word.entry.paradigm.partition("+")[0])
        trials = [self.with_option(word, option) for option in GRADINGS if option in options]
        return max([word, *trials], key=self._grade_weight)

    def _grade_weight(self, word: Word) -> float:
        total = 0.0
        for form in {word.stem + cell.ending for cell in word.table.cells if cell.tag[GRADE] == "2"}:
            total += self.evidence.weight(self._superlative + form, frozenset())
            if len(form) >= TELLING_LENGTH:
                total += self.evidence.text.get(form, 0)
        return total

    def adverbs(self, adjective: Word) -> Iterator[Word]:
        """The first adverb that is attested, and any other that text uses too (rýchlo, rýchle)."""
        compounds = {entry.lemma for entry in self._compounds(adjective)}
        for rank, entry in enumerate(self._attested_adverbs(adjective)):
            if entry.lemma not in compounds and (rank == 0 or entry.lemma in self.evidence.text):
                yield self.graded(self.grammar.inflect(entry))

    def _attested_adverbs(self, adjective: Word) -> list[Entry]:
        evidence, own = self.evidence, adjective.standard_forms()
        return [
            entry
            for entry in self._made("adverb", adjective.entry.lemma)
            # Nothing can tell an adverb that is also a form of its adjective (aktívne), so it is taken.
            if entry.lemma in evidence.loose
            or (entry.lemma in own and len(entry.lemma) >= TELLING_LENGTH - 2)
            or (evidence.is_sound(entry.lemma) and not evidence.is_owned(entry.lemma))
        ]

    def _compounds(self, adjective: Word) -> list[Entry]:
        """The form before a hyphen (finančno-), where it is attested and the adverb is another."""
        if adjective.entry.get("verb"):
            return []
        adverb = next((entry.lemma for entry in self._attested_adverbs(adjective)), None)
        made = self._made("compound", adjective.entry.lemma)
        return [entry for entry in made if entry.lemma != adverb and self.evidence.attests(entry.lemma)]

    def with_compound(self, adjective: Word) -> Word:
        for entry in self._compounds(adjective):
            adjective = self.with_option(adjective, entry.paradigm)
        return adjective

    def of_name(self, name: Word) -> Iterator[Word]:
        """The possessive adjective of a person's name, and the woman's surname if it is attested."""
        kind, source = name.table.cells[0].tag[:3], first_form(name, name.table.cells[0].tag[:3] + "S3")
        if kind != "NNM":
            return
        yield from map(self.grammar.inflect, self._made("possessive", source))
        for surname in map(self.grammar.inflect, self._made("surname", source)):
            lemma = surname.entry.lemma
            if lemma in self.evidence.loose or (
                lemma.lower() in self.evidence.text and not self.evidence.is_owned(lemma)
            ):
                yield surname
