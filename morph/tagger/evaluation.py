"""Measure a tagger, and each stage before it, against a tagged corpus."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

from morph.corpus import Sentence, Word
from morph.corpus.conllu_reader import NAME as CONLLU
from morph.errors import FormatError
from morph.reading import GUESS, UNKNOWN, Reading
from morph.tagger.base import Lattice, Tagger
from morph.tagger.combinations import Narrowing
from morph.tagger.comparison import DIFFERENT, EQUAL, INCLUDED, differences, relation
from morph.tagger.gold import OPEN, bare_lemma, prague_reading
from morph.tags.positions import LENGTH

if TYPE_CHECKING:
    from morph.tagger.rules import RuleSet


def percent(part: float, whole: float) -> float | None:
    return round(100 * part / whole, 2) if whole else None


class Evaluation:
    """Counts that grow sentence by sentence. A word without a tag in the corpus is not scored."""

    def __init__(self) -> None:
        self._stages: dict[str, Counter[str]] = defaultdict(Counter)
        self._counts: Counter[tuple[str, str]] = Counter()
        self._pairs: Counter[tuple[str, str]] = Counter()  # of the chosen tag and the corpus's

    def run(self, tagger: Tagger, sentence: Sentence, rules: Mapping[str, RuleSet] | None = None) -> None:
        """Tag a sentence and score it. Each of `rules` is measured as a stage after analysis."""
        lattice = [tagger.analyze(form) for form in sentence.forms]
        stages = [
            ("analysis", lattice),
            *((name, each.apply(lattice)) for name, each in (rules or {}).items()),
        ]
        if isinstance(tagger, Narrowing):
            stages += tagger.stages(lattice)
        self.add(sentence, [*stages, ("tagger", [[reading] for reading in tagger.choose(sentence.forms)])])

    def add(self, sentence: Sentence, stages: Sequence[tuple[str, Lattice]]) -> None:
        """Score the readings left after each stage. The last stage's first reading is the choice."""
        for at, word in enumerate(sentence.words):
            chosen = stages[-1][1][at][0]
            if gold := _gold(word, chosen):
                for name, lattice in stages:
                    self._add_stage(self._stages[name], lattice[at], gold)
                # UD gives a passive participle an adjective's lemma, and a quotation mark a plain one.
                is_ud_passive = sentence.format == CONLLU and gold.tag.startswith("Vs")
                has_lemma = any(map(str.isalpha, word.form)) and not is_ud_passive
                self._add_choice(chosen, gold, has_lemma)

    @staticmethod
    def _add_stage(counts: Counter[str], readings: list[Reading], gold: Reading) -> None:
        counts["readings"] += len(readings)
        counts["unambiguous"] += len(readings) == 1
        counts["hits"] += any(_is_right(reading.tag, gold.tag) for reading in readings)

    def _add_choice(self, chosen: Reading, gold: Reading, has_lemma: bool) -> None:
        self._pairs[chosen.tag, gold.tag] += 1
        for kind in ("all", "unknown") if chosen.source in (GUESS, UNKNOWN) else ("all",):
            self._counts[kind, "tokens"] += 1
            self._counts[kind, "tag"] += _is_right(chosen.tag, gold.tag)
            self._counts[kind, "lemmas"] += has_lemma
            self._counts[kind, "lemma"] += has_lemma and bare_lemma(chosen.lemma) == bare_lemma(gold.lemma)

    def figures(self) -> dict[str, Any]:
        """Percentages, but for counts of tokens and readings per token. Positions count from 1."""
        tokens = self._pairs.total()
        if not tokens:
            raise FormatError("no word of the corpus has a tag that can be compared with the tagger's")
        relations: Counter[str] = Counter()
        errors: Counter[int] = Counter()
        for (tag, gold), number in self._pairs.items():
            relations[relation(tag, gold)] += number
            if not _is_right(tag, gold) and len(tag) == len(gold) == LENGTH:
                errors.update(dict.fromkeys(differences(tag, gold), number))
        return {
            **self._accuracy("all"),
            "compatible": percent(tokens - relations[DIFFERENT], tokens),
            "relations": {name: percent(relations[name], tokens) for name in (EQUAL, INCLUDED, DIFFERENT)},
            "unknown": self._accuracy("unknown"),
            "stages": {name: _stage_figures(counts, tokens) for name, counts in self._stages.items()},
            "errors": {position + 1: percent(errors[position], tokens) for position in sorted(errors)},
        }

    def confusion(self, position: int) -> dict[str, dict[str, int]]:
        """For each value that the corpus has in a position (from 0), how often each value was chosen."""
        matrix: dict[str, Counter[str]] = defaultdict(Counter)
        for (tag, gold), number in self._pairs.items():
            if len(tag) != LENGTH or len(gold) != LENGTH:
                matrix[gold][tag] += number
            elif gold[position] != OPEN:
                matrix[gold[position]][tag[position]] += number
        return {value: dict(sorted(matrix[value].items())) for value in sorted(matrix)}

    def _accuracy(self, kind: str) -> dict[str, Any]:
        tokens = self._counts[kind, "tokens"]
        return {
            "tokens": tokens,
            "tag": percent(self._counts[kind, "tag"], tokens),
            "lemma": percent(self._counts[kind, "lemma"], self._counts[kind, "lemmas"]),
        }


def _gold(word: Word, chosen: Reading) -> Reading | None:
    if len(chosen.tag) == LENGTH:
        return prague_reading(word)
    return word.readings[0] if word.readings else None


def _is_right(tag: str, gold: str) -> bool:
    """A tag made from UD's features has no cover values of its own, so it is enough to fit it."""
    return relation(tag, gold) != DIFFERENT if OPEN in gold else not differences(tag, gold)


def _stage_figures(counts: Counter[str], tokens: int) -> dict[str, float | None]:
    return {
        "precision": percent(counts["hits"], counts["readings"]),
        "recall": percent(counts["hits"], tokens),
        "f_measure": percent(2 * counts["hits"], counts["readings"] + tokens),
        "readings_per_token": round(counts["readings"] / tokens, 2),
        "unambiguous": percent(counts["unambiguous"], tokens),
    }
