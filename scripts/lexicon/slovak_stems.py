"""Choose paradigms for the headwords of hunspell-sk, and recover lemmas from its loose forms."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Set

from morph.grammar import Entry, Grammar, Word
from scripts.lexicon.slovak_evidence import Evidence, ending, read_table

NO_WORD = "none"


class Chooser:
    """Applies lexicon/sk/induction: paradigms.txt, options.txt and loose.txt."""

    def __init__(self, grammar: Grammar, evidence: Evidence) -> None:
        self.grammar = grammar
        self.evidence = evidence
        self._hints = [(flags, ending(end), specs) for flags, end, *specs in read_table("paradigms")]
        self._options = [(names.split(","), options) for names, *options in read_table("options")]
        self._loose = [
            (kind == "name", flag, ending(end), int(least)) for kind, flag, end, least in read_table("loose")
        ]

    def word(self, lemma: str, spec: str) -> Word:
        return self.grammar.inflect(Entry(lemma, spec))

    def choose(self, lemma: str, flag: str, own: Set[str] = frozenset()) -> Word | None:
        specs = next((specs for flags, end, specs in self._hints if flag in flags and end.search(lemma)), [])
        fitting = [spec for spec in specs if spec != NO_WORD and self.grammar.paradigm(spec).fits(lemma)]
        if not fitting:
            return None
        best = self._best(self.word(lemma, fitting[0]), fitting[1:], own)
        for paradigms, options in self._options:
            spec = best.entry.paradigm
            if spec.partition("+")[0] in paradigms:
                best = self._best(best, (f"{spec}+{option}" for option in options), own)
        return best

    def _best(self, holder: Word, specs: Iterable[str], own: Set[str]) -> Word:
        for spec in specs:
            challenger = self.word(holder.entry.lemma, spec)
            if self.evidence.prefers(challenger, holder, own):
                holder = challenger
        return holder

    def flagged(self) -> Iterator[Word]:
        """A word for each headword, and a second where its flags give it two genders (činiteľ)."""
        for (lemma, flags), own in self.evidence.flagged.items():
            if lemma[0].isupper() and lemma[-1] in "ýyí" and "Y" in flags:
                lemma, own = lemma.lower(), {form.lower() for form in own}
            kinds = set()
            for flag in sorted(flags, key=lambda flag: flag != "L"):
                word = self.choose(lemma, flag, own)
                if word and (kind := word.table.cells[0].tag[:3]) not in kinds:
                    kinds.add(kind)
                    yield word

    def recover(self, unexplained: Set[str], flags: str | None = None) -> Iterator[Word]:
        """Lemmas among the unexplained words; the one that explains most of them goes first."""
        candidates = []
        for lemma in sorted(unexplained):
            tried = set()
            for order, (is_name, flag, end, least) in enumerate(self._loose):
                if (flags and flag not in flags) or is_name != lemma[0].isupper() or not end.search(lemma):
                    continue
                if (flag, least) not in tried and (word := self.choose(lemma, flag)):
                    tried.add((flag, least))
                    found = unexplained & set(word.standard_forms())
                    if len(found) >= least:
                        candidates.append((-len(found), len(word.table.standard_endings), order, least, word))
        left = set(unexplained)
        for *_, least, word in sorted(candidates, key=lambda candidate: candidate[:3]):
            forms = word.standard_forms()
            if word.entry.lemma in left and len(left.intersection(forms)) >= least:
                left.difference_update(forms)
                yield word
