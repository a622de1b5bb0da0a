"""Run the transfer rules. Each is tried once at each word, in the order of the files, so they always end."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

from cz_sk_transfer.generation import Generation
from cz_sk_transfer.pair import Pair
from cz_sk_transfer.rules.compiler import ENGINE_MARKS
from cz_sk_transfer.rules.patterns import find
from cz_sk_transfer.rules.sieve import Sieve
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
        self._rules = rules[shipped:] + rules[:shipped]
        self._sieve = Sieve([rule.anchor for rule in self._rules])

    def apply(self, paragraph: list[Sentence], generation: Generation) -> None:
        for sentence in paragraph:
            word = sentence.start
            while word is not sentence.end:
                word.anchors, word = self._sieve.of(word), word.next
            for number in range(len(self._rules)):
                if (words := _candidates(number, sentence)) is not None:
                    self._apply(self._rules[number], words, sentence, generation)

    def _apply(self, rule: Rule, words: list[Word], sentence: Sentence, generation: Generation) -> None:
        anchor, pattern, inserts = rule.anchor, rule.pattern, rule.inserts
        for word in [word for word in words if anchor.has(word)]:
            # Were a new word to bring another, a few rules could fill any memory.
            if inserts and INSERTED in word.marks:
                continue
            match = find(pattern, word)
            if match is not None and not word.is_gone() and anchor.has(word):
                for action in rule.actions:
                    action(match, generation)
                for item in match:
                    for each in item:
                        each.anchors = self._sieve.of(each)
                sentence.fired.append((rule.name, match))


def _candidates(rule: int, sentence: Sentence) -> list[Word] | None:
    """None for none, which is the usual answer and needs no list."""
    found, word = None, sentence.start
    while word is not sentence.end:
        if word.anchors[rule]:
            if found is None:
                found = []
            found.append(word)
        word = word.next
    return found
