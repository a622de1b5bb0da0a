"""Slovak words and options that follow from other words: participles, verbal nouns, grades, adverbs."""

from __future__ import annotations

from collections.abc import Iterator

from morph.grammar import Entry, Grammar, Word, bare_lemma
from scripts.lexicon.slovak_evidence import Evidence, ending, first_form, read_table

GRADINGS = ("graded-š", "graded")
COMPARATIVES = {"A": "AAMS1----2", "D": "Dg-------2"}


class Deriver:
    """Applies lexicon/sk/induction/derivation.txt and intransitive.txt."""

    def __init__(self, grammar: Grammar, evidence: Evidence) -> None:
        self.grammar = grammar
        self.evidence = evidence
        self._rules = [(kind, ending(end), new, spec) for kind, end, new, spec in read_table("derivation")]
        self._intransitive = [(name, ending("|".join(ends))) for name, *ends in read_table("intransitive")]
        self._superlative = next(
            prefix.letters for prefix in grammar.declared.prefixes.values() if "3" in prefix.changes
        )

    def _made(self, kind: str, source: str | None) -> Iterator[Entry]:
        for name, end, new, spec in self._rules:
            if name == kind and source and end.search(source):
                yield Entry(end.sub(new, source), spec)

    def with_option(self, word: Word, option: str) -> Word:
        return self.grammar.inflect(word.entry._replace(paradigm=f"{word.entry.paradigm}+{option}"))

    def with_voice(self, verb: Word) -> Word:
        """The verb without a passive, if it is of an intransitive kind and no passive is attested."""
        paradigm, lemma = verb.entry.paradigm, verb.entry.lemma
        if not any(name in (paradigm, "any") and end.search(lemma) for name, end in self._intransitive):
            return verb
        passive = first_form(verb, "VsYS")
        return verb if passive and self.evidence.attests(passive) else self.with_option(verb, "intransitive")

    def deverbal(self, verb: Word) -> Iterator[Word]:
        entry = verb.entry
        transitive = self.grammar.inflect(
            entry._replace(paradigm=entry.paradigm.replace("+intransitive", ""))
        )
        made = [*self._made("passive", first_form(verb, "VsYS"))]
        made += self._made("noun", first_form(transitive, "VsYS"))
        for active in self._made("active", first_form(verb, "Ve")):
            if entry.get("aspect") != "D":
                made.append(active)
        for derived in made:
            yield self.grammar.inflect(derived._replace(attributes=(("verb", bare_lemma(entry.lemma)),)))

    def graded(self, word: Word) -> Word:
        """The word with its grades, if they are attested. The flags give every adjective a comparative."""
        best, best_weight = word, 0.0
        for option in GRADINGS:
            if option in self.grammar.options(word.entry.paradigm.partition("+")[0]):
                graded = self.with_option(word, option)
                forms = {graded.stem + cell.ending for cell in graded.table.cells if cell.tag[9] == "2"}
                weight = sum(self._grade_weight(form) for form in forms)
                if weight > best_weight:
                    best, best_weight = graded, weight
        return best

    def _grade_weight(self, comparative: str) -> float:
        superlative = self._superlative + comparative
        weight = self.evidence.weight(superlative, frozenset())
        return weight + self.evidence.text.get(comparative, 0) if len(comparative) > 7 or weight else 0

    def adverbs(self, adjective: Word) -> Iterator[Word]:
        """The attested adverbs. A form that is the adjective's own too (aktívne) is taken as one."""
        made = [entry for entry in self._made("adverb", adjective.entry.lemma) if self._is_adverb(entry)]
        for entry in made[:1] + [e for e in made[1:] if e.lemma in self.evidence.text]:
            if not any(entry.lemma == first.lemma for first in self._compounds(adjective)):
                yield self.graded(self.grammar.inflect(entry))

    def _is_adverb(self, entry: Entry) -> bool:
        return entry.lemma in self.evidence.spelled

    def _compounds(self, adjective: Word) -> list[Entry]:
        """The form before a hyphen (finančno-), where it is attested and the adverb is another."""
        lemma = adjective.entry.lemma
        adverb = next((e.lemma for e in self._made("adverb", lemma) if self._is_adverb(e)), None)
        return [e for e in self._made("compound", lemma) if e.lemma != adverb and self._names_part(e.lemma)]

    def _names_part(self, form: str) -> bool:
        return self.evidence.attests(form)

    def with_compound(self, adjective: Word) -> Word:
        for entry in self._compounds(adjective):
            adjective = self.with_option(adjective, entry.paradigm)
        return adjective
