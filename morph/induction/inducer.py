"""Give a lemma the paradigm whose forms are attested."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence, Set
from typing import NamedTuple

from morph.sources import Entry, Grammar, Word


class Fit(NamedTuple):
    word: Word
    found: list[str]
    missing: list[str]
    score: float


class Inducer:
    """Scores a paradigm by its standard forms: 1 for each attested one, less `penalty` for each other.

    A spelling dictionary lists nearly all forms and wants a high penalty; running text wants a low one.
    """

    def __init__(
        self, grammar: Grammar, attested: Set[str], penalty: float = 1.0, stray: float = 0.3
    ) -> None:
        self.grammar = grammar
        self.attested = attested
        self.penalty = penalty
        self.stray = stray
        self.open_paradigms = [name for name in grammar.declared.paradigms if grammar.paradigm(name).shape]
        self._options = {name: grammar.options(name) for name in grammar.declared.paradigms}

    def fit(self, lemma: str, spec: str, own: Set[str] | None = None) -> Fit | None:
        """How one paradigm suits a lemma, or None if the lemma has the wrong shape for it.

        `own` holds the forms known to belong to this lemma. Other attested forms may be another
        word's, and count only `stray`.
        """
        if not self.grammar.paradigm(spec).fits(lemma):
            return None
        word = self.grammar.inflect(Entry(lemma, spec))
        found: list[str] = []
        missing: list[str] = []
        for form in word.standard_forms():
            (found if form in self.attested else missing).append(form)
        sure = len(found) if own is None else sum(form in own for form in found)
        return Fit(
            word, found, missing, sure + self.stray * (len(found) - sure) - self.penalty * len(missing)
        )

    def best_options(
        self, lemma: str, spec: str, own: Set[str] | None = None, options: Sequence[str] | None = None
    ) -> Fit | None:
        """The paradigm with those of the options (by default, all it takes) that raise its score."""
        best = self.fit(lemma, spec, own)
        order = self._options[spec.partition("+")[0]] if options is None else options
        chosen: set[str] = set()
        while best:
            trials = {
                option: fit
                for option in order
                if option not in chosen
                and (
                    fit := self.fit(
                        lemma, "+".join([spec, *(o for o in order if o in chosen or o == option)]), own
                    )
                )
                and fit.score > best.score
            }
            if not trials:
                break
            winner = max(trials, key=lambda option: trials[option].score)
            chosen.add(winner)
            best = trials[winner]
        return best

    def rank(
        self, lemma: str, paradigms: Iterable[str] | None = None, own: Set[str] | None = None
    ) -> list[Fit]:
        """The paradigms (by default, all with a `match`), best first; ties keep their order."""
        specs = self.open_paradigms if paradigms is None else paradigms
        fits = (self.best_options(lemma, spec, own) for spec in specs)
        return sorted(filter(None, fits), key=lambda fit: -fit.score)

    def learn(self, words: Set[str], least: int = 3, paradigms: Sequence[str] | None = None) -> Iterator[Fit]:
        """Lemmas among `words` that each explain at least `least` of them which no better lemma explains."""
        fits = [
            fit for word in sorted(words) for fit in self.rank(word, paradigms, words)[:1] if fit.score > 0
        ]
        unexplained = set(words)
        for fit in sorted(fits, key=lambda fit: -fit.score):
            if fit.word.entry.lemma in unexplained and len(unexplained.intersection(fit.found)) >= least:
                unexplained.difference_update(fit.found)
                yield fit
