# cython: auto_pickle=False
"""Run the transfer rules. Each is tried once at each word, in the order of the files, so they always end."""

from __future__ import annotations

from collections.abc import Container

from cz_sk_transfer.generation import Generation
from cz_sk_transfer.rules.patterns import Absence, Condition, Item, find
from cz_sk_transfer.rules.rulebook import Rule, Rulebook
from cz_sk_transfer.rules.sieve import Sieve
from cz_sk_transfer.words import INSERTED, Sentence, Word
from morph import FormatError
from morph.circuit import get_bit


class Rules:
    def __init__(self, book: Rulebook, dictionary_marks: Container[str]) -> None:
        for mark, place in book.dictionary_marks.items():
            if mark.partition(":")[0] not in dictionary_marks:
                raise FormatError(f"nothing gives a word the mark +{mark}", place)
        self._sieve = Sieve()
        self._rules = [_SiftedRule(rule, self._sieve) for rule in book.rules]
        self._sieve.close()

    def apply(self, paragraph: list[Sentence], generation: Generation) -> None:
        for sentence, present in [(sentence, self._sift(sentence)) for sentence in paragraph]:
            for rule in self._rules:
                if rule.has_needs_met(present) and (words := rule.starts(sentence)):
                    self._apply(rule, words, sentence, present, generation)

    def _sift(self, sentence: Sentence) -> bytearray:
        """Returns the bits that any of its words has."""
        present, word = self._sieve.no_bits(), sentence.start
        while word is not sentence.end:
            self._sieve.sift(word, present)
            word = word.next
        self._sieve.sift(word, present)
        return present

    def _apply(
        self,
        rule: _SiftedRule,
        words: list[Word],
        sentence: Sentence,
        present: bytearray,
        generation: Generation,
    ) -> None:
        for word in words:
            # Were a new word to bring another, a few rules could fill any memory.
            if word.is_gone() or (rule.inserts and INSERTED in word.marks):
                continue
            match = find(rule.pattern, word)
            if match is not None and rule.anchor.has(word):
                for action in rule.actions:
                    action(match, generation)
                for item in match:
                    for each in item:
                        self._sieve.sift(each, present)
                sentence.fired.append((rule.name, match))


class _SiftedRule:
    """A rule whose sets ask the sieve."""

    def __init__(self, rule: Rule, sieve: Sieve) -> None:
        self.name, self.actions, self.inserts = rule.name, rule.actions, rule.inserts
        self.anchor, self.around_anchor = sieve.faster(rule.anchor), sieve.around(rule.anchor)
        self.pattern = [_faster(condition, sieve) for condition in rule.pattern]
        required = [each.words for each in rule.pattern if isinstance(each, Item) and not each.is_optional]
        # The bits that the words of a sentence must have among them.
        self.needs = [sieve.around(words).bit for words in [rule.anchor, *([] if rule.crosses else required)]]

    def has_needs_met(self, present: bytearray) -> bool:
        for need in self.needs:  # noqa: SIM110 - a generator would cost more than the test
            if not get_bit(present, need):
                return False
        return True

    def starts(self, sentence: Sentence) -> list[Word]:
        found, word, bit = [], sentence.start, self.around_anchor.bit
        while word is not sentence.end:
            if word.bits[bit >> 3] >> (bit & 7) & 1 and self.anchor.has(word):
                found.append(word)
            word = word.next
        return found


def _faster(condition: Condition, sieve: Sieve) -> Condition:
    new: Condition
    if isinstance(condition, Item):
        words, until = sieve.faster(condition.words), condition.until and sieve.faster(condition.until)
        new = Item(condition.place, condition.origin, words, condition.repeat, until, condition.is_named)
    else:
        assert isinstance(condition, Absence)
        new = Absence(condition.origin, [_faster(each, sieve) for each in condition.items])
    new.guards = condition.guards
    return new
