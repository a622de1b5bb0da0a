# cython: auto_pickle=False
"""Run the transfer rules. Each is tried once at each word, in the order of the files, so they always end."""

from __future__ import annotations

from collections.abc import Container

from cz_sk_transfer.generation import Generation
from cz_sk_transfer.rules.membership import WordSet
from cz_sk_transfer.rules.patterns import Item, find
from cz_sk_transfer.rules.rulebook import Rule, Rulebook
from cz_sk_transfer.rules.sieve import Sieve, remainder
from cz_sk_transfer.words import INSERTED, Sentence, Word
from morph import FormatError


class Rules:
    def __init__(self, book: Rulebook, dictionary_marks: Container[str]) -> None:
        for mark, place in book.dictionary_marks.items():
            if mark.partition(":")[0] not in dictionary_marks:
                raise FormatError(f"nothing gives a word the mark +{mark}", place)
        numbers: dict[WordSet, int] = {}
        self._rules = [_Sifted(rule, numbers) for rule in book.rules]
        self._sieve = Sieve(list(numbers))

    def apply(self, paragraph: list[Sentence], generation: Generation) -> None:
        for sentence in paragraph:
            present, word = self._sieve.none(), sentence.start
            while word is not sentence.end:
                self._sieve.sift(word, present)
                word = word.next
            for sifted in self._rules:
                if sifted.has_needs_met(present) and (words := _starts(sifted, sentence)):
                    self._apply(sifted, words, sentence, present, generation)

    def _apply(
        self,
        sifted: _Sifted,
        words: list[Word],
        sentence: Sentence,
        present: bytearray,
        generation: Generation,
    ) -> None:
        rule = sifted.rule
        pattern, inserts = rule.pattern, rule.inserts
        for word in words:
            # Were a new word to bring another, a few rules could fill any memory.
            if inserts and INSERTED in word.marks:
                continue
            match = find(pattern, word)
            if match is not None and not word.is_gone() and sifted.may_start_at(word):
                for action in rule.actions:
                    action(match, generation)
                for item in match:
                    for each in item:
                        self._sieve.sift(each, present)
                sentence.fired.append((rule.name, match))


class _Sifted:
    """A rule, with the sets that the sieve looks for on its behalf. `numbers` gains those that are new."""

    def __init__(self, rule: Rule, numbers: dict[WordSet, int]) -> None:
        self.rule, self.remainder = rule, remainder(rule.anchor)
        self.anchor = numbers.setdefault(rule.anchor, len(numbers))
        self.needs: list[int] = []  # rare sets, of each of which a sentence must have a word
        if not rule.anchor.is_narrow and not rule.crosses:
            for item in rule.pattern:
                if isinstance(item, Item) and not item.is_optional and item.words.is_narrow:
                    self.needs.append(numbers.setdefault(item.words, len(numbers)))

    def has_needs_met(self, present: bytearray) -> bool:
        if not present[self.anchor >> 3] >> (self.anchor & 7) & 1:
            return False
        for need in self.needs:  # noqa: SIM110 - a generator would cost more than the test
            if not present[need >> 3] >> (need & 7) & 1:
                return False
        return True

    def may_start_at(self, word: Word) -> bool:
        return word.may_be_in[self.anchor >> 3] >> (self.anchor & 7) & 1 != 0 and self.remainder.has(word)


def _starts(sifted: _Sifted, sentence: Sentence) -> list[Word]:
    found, word = [], sentence.start
    while word is not sentence.end:
        if sifted.may_start_at(word):
            found.append(word)
        word = word.next
    return found
