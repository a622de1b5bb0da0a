"""Find the places where another translation was nearly as likely."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence

from cz_sk_transfer.generation import Generation
from cz_sk_transfer.pair import Pair
from cz_sk_transfer.results import Doubt
from cz_sk_transfer.words import ALIGNED, COGNATE, DERIVED, FOREIGN, GUESSED, LEFT, NAME, Sentence, Word
from morph import Reading, Token
from morph.reading import LEXICON
from morph.tags.positions import overlay

SURE = 0.95  # the tagger's confidence from which its second reading is not tried
MOST_READINGS = 8  # tried in one sentence, as each costs a translation of it
READING, SENSE, UNREVIEWED, GUESS = "reading", "sense", "cognate", "guess"
REASONS = {ALIGNED: UNREVIEWED, COGNATE: UNREVIEWED, DERIVED: UNREVIEWED, GUESSED: GUESS, LEFT: GUESS}


class Doubts:
    def __init__(
        self, pair: Pair, generation: Generation, transfer: Callable[[Sequence[Reading]], Sentence]
    ) -> None:
        self._pair = pair
        self._generation = generation
        self._transfer = transfer

    def of(self, sentence: Sentence, tokens: Sequence[Token]) -> list[Doubt]:
        if sentence.words[0].output.origin == FOREIGN:
            return []
        found: dict[Word, tuple[str, list[str]]] = {}
        for word, reason, others in (*self._of_words(sentence), *self._of_readings(sentence, tokens)):
            found.setdefault(word, (reason, []))[1].extend(others)
        doubts = []
        for word, (reason, others) in found.items():
            first, last = tokens[word.first], tokens[word.last]
            texts = [text[:1].upper() + text[1:] if first.form[0].isupper() else text for text in others]
            doubts.append(Doubt(first.start, last.end, reason, tuple(dict.fromkeys(texts))))
        return sorted(doubts)

    def _of_words(self, sentence: Sentence) -> Iterator[tuple[Word, str, list[str]]]:
        for word in (word for word in sentence if word.first >= 0):
            source, output = word.source, word.output
            others = [
                self._generation.output(target, overlay(word.tag, target.changes), source).text
                for target in word.alternatives
            ]
            if others := [text for text in others if text != output.text]:
                yield word, SENSE, others
            elif output.origin in REASONS and not self._is_meant_to_stay(word):
                yield (
                    word,
                    REASONS[output.origin],
                    [source.form] * (source.form.lower() != output.text.lower()),
                )

    def _is_meant_to_stay(self, word: Word) -> bool:
        """A name, code or abbreviation that comes out as it went in, or a known name with a new ending."""
        source = word.source
        if NAME in word.target.marks and source.source == LEXICON:
            return True
        is_common = source.form.isalpha() and source.form[1:].islower() and source.lemma.islower()
        is_common = is_common and (word.first == 0 or source.form.islower())
        is_word = is_common and not self._pair.tag_is("abbreviation", source.tag)
        return not is_word and source.form.lower() == word.output.text.lower()

    def _of_readings(
        self, sentence: Sentence, tokens: Sequence[Token]
    ) -> Iterator[tuple[Word, str, list[str]]]:
        """Translate again with each close second reading, and see which words change."""
        weighed = self._pair.source.tag_words([token.form for token in tokens], confidence=True)
        close = sorted((t.confidence or 0, at) for at, t in enumerate(weighed) if t.second)
        chosen: dict[int, str] = {}
        for confidence, at in close[:MOST_READINGS]:
            if confidence >= SURE:
                break
            chosen = chosen or _texts(self._transfer(tokens))
            other = _texts(
                self._transfer([*tokens[:at], weighed[at].second or tokens[at], *tokens[at + 1 :]])
            )
            for word in sentence:
                text = other.get(word.first)
                if text is not None and text not in (chosen.get(word.first), word.output.text.lower()):
                    yield word, READING, [text]


def _texts(sentence: Sentence) -> dict[int, str]:
    return {word.first: word.output.text.lower() for word in sentence if word.first >= 0}
