"""The tagger reads a sentence among all its spellings, and a linear model has the last word on each."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence

from morph.diacritics.features import Context
from morph.diacritics.spellings import Choices, Morphology, Spellings
from morph.diacritics.stored import Knowledge
from morph.reading import LEXICON, Reading
from morph.resources import data_path

Pick = Callable[[list[list[Reading]]], list[Reading]]


class Restorer:
    def __init__(self, morphology: Morphology, knowledge: Knowledge) -> None:
        self.spellings = Spellings(morphology, knowledge)
        self._knowledge = knowledge

    @staticmethod
    def for_language(morphology: Morphology, language: str) -> Restorer:
        """In a language with no shipped weights, the tagger decides alone."""
        path = data_path(f"weights/{language}.diacritics")
        return Restorer(morphology, Knowledge(path if path.is_file() else None))

    def text(self, text: str, sentences: Iterable[list[tuple[int, int]]], pick: Pick) -> str:
        pieces: list[str] = []
        done = 0
        for spans in sentences:
            words = self.words([text[start:end] for start, end in spans], pick)
            for (start, end), word in zip(spans, words, strict=True):
                pieces += text[done:start], word
                done = end
        return "".join(pieces) + text[done:]

    def words(self, typed: Sequence[str], pick: Pick) -> list[str]:
        choices = self._choices(typed)
        tagged = pick([each.readings for each in choices])
        context = Context(typed, choices, tagged)
        words = []
        for at, (spellings, _) in enumerate(choices):
            best = spellings[0]
            if len(spellings) > 1:
                scores = [
                    (self._knowledge.score(features), spelling.form == tagged[at].form)
                    for spelling, features in zip(spellings, context.features(at), strict=True)
                ]
                best = spellings[scores.index(max(scores))]
                context.settle(at, best)
            words.append(best.form)
        return words

    def _choices(self, typed: Sequence[str]) -> list[Choices]:
        """Where more words have their accents than lack them, those that can be right as typed are."""
        choices = [self.spellings.of(word) for word in typed]
        is_wrong = [
            word.islower() and spellings[0].origin == LEXICON and all(s.form != word for s in spellings)
            for word, (spellings, _) in zip(typed, choices, strict=True)
        ]
        if sum(not word.isascii() and word[0].isalpha() and word.islower() for word in typed) <= sum(
            is_wrong
        ):
            return choices
        return [
            each if wrong else self.spellings.as_typed(word)
            for word, each, wrong in zip(typed, choices, is_wrong, strict=True)
        ]
