# cython: auto_pickle=False
"""Run the transfer rules. Each is tried once at each word, in the order of the files, so they always end."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

from cz_sk_transfer.generation import Generation
from cz_sk_transfer.pair import Pair
from cz_sk_transfer.rules.compiler import ENGINE_MARKS
from cz_sk_transfer.rules.membership import WordSet
from cz_sk_transfer.rules.patterns import Item, find
from cz_sk_transfer.rules.sieve import Sieve, remainder
from cz_sk_transfer.rules.syntax import Reader, Rule
from cz_sk_transfer.words import INSERTED, Sentence, Word
from morph import FormatError


class Rules:
    """A user's rules come first, so that the pair's own fit the rest of the sentence to their changes."""

    def __init__(
        self, pair: Pair, own: Iterable[Path], encoding: str | None, dictionary_marks: Iterable[str]
    ) -> None:
        reader = Reader(pair.names, pair.source)
        for path in sorted(pair.paradigms.glob("rules/*.rules")):
            reader.read(path)
        shipped = len(reader.rules)
        reader.start_anew(encoding)
        for path in own:
            reader.read(path)
        for mark, place in reader.marks_used.items():
            if mark.partition(":")[0] not in {*ENGINE_MARKS, *reader.marks_given, *dictionary_marks}:
                raise FormatError(f"nothing gives a word the mark +{mark}", place)
        rules = list(reader.rules.values())
        numbers: dict[WordSet, int] = {}
        self._rules = [_Sifted(rule, numbers) for rule in rules[shipped:] + rules[:shipped]]
        self._sieve = Sieve(list(numbers))

    def apply(self, paragraph: list[Sentence], generation: Generation) -> None:
        for sentence in paragraph:
            present, word = 0, sentence.start
            while word is not sentence.end:
                present |= self._sieve.sift(word)
                word = word.next
            for sifted in self._rules:
                if present & sifted.needs == sifted.needs and (words := _starts(sifted, sentence)):
                    present |= self._apply(sifted, words, sentence, generation)

    def _apply(self, sifted: _Sifted, words: list[Word], sentence: Sentence, generation: Generation) -> int:
        """Returns the sieve's bits for the words that it may have changed."""
        rule, changed = sifted.rule, 0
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
                        changed |= self._sieve.sift(each)
                sentence.fired.append((rule.name, match))
        return changed


class _Sifted:
    """A rule, with the sets that the sieve looks for on its behalf. `numbers` gains those that are new."""

    def __init__(self, rule: Rule, numbers: dict[WordSet, int]) -> None:
        self.rule, self.remainder = rule, remainder(rule.anchor)
        self.anchor = numbers.setdefault(rule.anchor, len(numbers))
        needed = {rule.anchor}
        if not rule.anchor.is_narrow and not rule.crosses:
            required = [
                item.words for item in rule.pattern if isinstance(item, Item) and not item.is_optional
            ]
            needed.update([words for words in required if words.is_narrow])
        # A bit for each set of which a sentence must have a word.
        self.needs = sum([1 << numbers.setdefault(words, len(numbers)) for words in needed])

    def may_start_at(self, word: Word) -> bool:
        return word.may_be_in[self.anchor] != 0 and self.remainder.has(word)


def _starts(sifted: _Sifted, sentence: Sentence) -> list[Word]:
    found, word = [], sentence.start
    while word is not sentence.end:
        if sifted.may_start_at(word):
            found.append(word)
        word = word.next
    return found
