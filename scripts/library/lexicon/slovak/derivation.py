"""Slovak words and options that follow from other words: participles, verbal nouns, grades, adverbs."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from morph.sources import Entry, Grammar, Word, bare_lemma
from morph.tags.positions import GRADE, NEGATION
from scripts.library.lexicon.slovak.aspect import PERFECTIVE
from scripts.library.lexicon.slovak.evidence import (
    LISTED,
    Evidence,
    ending,
    first_form,
    read_lists,
    read_table,
)

GRADINGS = ("graded-š", "graded")
AFFIRMATIVE, INTRANSITIVE, IMPERSONAL = "affirmative", "intransitive", "impersonal"
# A shorter comparative may be another word by chance, and needs its superlative attested.
TELLING_LENGTH = 8
ADVERB_LENGTH = 6


def _with_full_passive(entry: Entry) -> Entry:
    kept = (part for part in entry.paradigm.split("+") if part not in (INTRANSITIVE, IMPERSONAL))
    return entry._replace(paradigm="+".join(kept))


class Deriver:
    """Applies lexicon/sk/induction/derivation.txt, relational.txt, adverbs.txt and compounds.txt."""

    def __init__(self, grammar: Grammar, evidence: Evidence) -> None:
        self.grammar = grammar
        self.evidence = evidence
        self._rules = [(kind, ending(end), new, spec) for kind, end, new, spec in read_table("derivation")]
        adjectives = read_lists("relational")
        self._relational = ending("|".join(adjectives["relational"]))
        self._qualitative = set(adjectives["qualitative"])
        self._lookalikes = set(read_lists("adverbs")["lookalikes"])
        prefixes = grammar.declared.prefixes.values()
        self._superlative = next(prefix.letters for prefix in prefixes if prefix.changes[GRADE] == "3")

    def _made(self, kind: str, source: str | None) -> Iterator[Entry]:
        for name, end, new, spec in self._rules:
            if name == kind and source and end.search(source):
                yield Entry(end.sub(new.strip("-"), source), spec)

    def lemmas_behind(self, forms: Iterable[str], kind: str) -> set[str]:
        return {entry.lemma for form in forms for entry in self._made(kind, form)}

    def with_option(self, word: Word, option: str) -> Word:
        return self.grammar.inflect(word.entry._replace(paradigm=f"{word.entry.paradigm}+{option}"))

    def participles(self, verb: Word) -> Iterator[Word]:
        return map(self.grammar.inflect, self._made("passive", first_form(verb, "VsYS")))

    def deverbal(self, verb: Word) -> Iterator[Word]:
        """The passive participle, the verbal noun and, of an imperfective, the active participle."""
        entry = verb.entry
        made = [*self._made("passive", first_form(verb, "VsYS"))]
        made += self._made("noun", first_form(self.grammar.inflect(_with_full_passive(entry)), "VsYS"))
        if entry.get("aspect") != PERFECTIVE:
            made += self._made("active", first_form(verb, "Ve"))
        for derived in made:
            yield self.grammar.inflect(derived._replace(attributes=(("verb", bare_lemma(entry.lemma)),)))

    def graded(self, word: Word, is_quality: bool = False) -> Word:
        """The word with its grades, if they are attested. The flags give every adjective a comparative."""
        options = self.grammar.options(word.entry.paradigm.partition("+")[0])
        trials = [self.with_option(word, option) for option in GRADINGS if option in options]
        lemma = word.entry.lemma
        is_quality = is_quality or lemma in self._qualitative or not self._relational.search(lemma)
        best = max([word, *trials], key=lambda trial: self._grade_weight(trial, is_quality))
        negation = next((cell.prefix for cell in best.table.cells if cell.tag[NEGATION] == "N"), None)
        if best is word or not negation or self._negates_grades(best, negation):
            return best
        return self.with_option(best, "plain-grades")

    def _negates_grades(self, word: Word, negation: str) -> bool:
        """Whether the negated word is in use, and common enough to be graded in its turn."""
        negated = {form for form, tag in word.forms() if tag[NEGATION] == "N"}
        in_use = sum(form in self.evidence.text or form in self.evidence.loose for form in negated)
        return self.evidence.attests(negation + word.entry.lemma) and (
            in_use > 1 or word.table.part_of_speech == "D"
        )

    def _grade_weight(self, word: Word, is_quality: bool) -> float:
        total = 0.0
        for form in {word.stem + cell.ending for cell in word.table.cells if cell.tag[GRADE] == "2"}:
            superlative = self._superlative + form
            if is_quality or superlative in self.evidence.text:
                total += self.evidence.weight(superlative, frozenset())
            if len(form) >= TELLING_LENGTH:
                total += self.evidence.text.get(form, 0) + LISTED * (form in self.evidence.headwords)
        return total

    def adverbs(self, adjective: Word) -> Iterator[Word]:
        """The first adverb that is attested, and any other that is listed or used too (rýchlo, rýchle)."""
        compounds = {entry.lemma for entry in self._compounds(adjective)}
        for rank, entry in enumerate(self._attested_adverbs(adjective)):
            is_used = entry.lemma in self.evidence.text or entry.lemma in self.evidence.loose
            if entry.lemma not in compounds and (rank == 0 or is_used):
                adverb = self.grammar.inflect(entry)
                is_negative = AFFIRMATIVE in adjective.entry.paradigm
                adverb = self.with_option(adverb, AFFIRMATIVE) if is_negative else adverb
                yield self.graded(adverb, any(cell.tag[GRADE] == "2" for cell in adjective.table.cells))

    def _attested_adverbs(self, adjective: Word) -> list[Entry]:
        made = self._made("adverb", adjective.entry.lemma)
        made = (entry for entry in made if entry.lemma not in self._lookalikes)
        return [entry for entry in made if self._is_adverb(entry.lemma, adjective)]

    def _is_adverb(self, form: str, adjective: Word) -> bool:
        evidence = self.evidence
        if form in evidence.headwords:
            return True
        if form.capitalize() in evidence.spelled:  # text has no capitals: Brusno, Malacky
            return False
        if evidence.is_sound(form) and not evidence.is_owned(form):
            return True
        # The form is another word's too, perhaps the adjective's own (aktívne); a short one may be chance.
        if len(form) < ADVERB_LENGTH or adjective.entry.get("verb"):
            return False
        return form in adjective.standard_forms() or (form in evidence.spelled and form in evidence.text)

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
        """The possessive adjective of a man's name, and the woman's surname."""
        dative = first_form(name, "NNMS3")
        return map(self.grammar.inflect, [*self._made("possessive", dative), *self._made("surname", dative)])

    def compounds(self) -> list[Word]:
        """The adjectives of compounds.txt: each first part joined to each second part."""
        rows = read_table("compounds")
        firsts = [part for kind, *parts in rows if kind == "first" for part in parts]
        seconds = [(part, kind) for kind, *parts in rows if kind != "first" for part in parts]
        return [self.grammar.inflect(Entry(first + part, spec)) for first in firsts for part, spec in seconds]
