"""Run the transfer rules. Each is tried once at each word, in the order of the files, so they always end."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

from cz_sk_transfer.generation import Generation
from cz_sk_transfer.pair import Pair
from cz_sk_transfer.rules.compiler import ENGINE_MARKS
from cz_sk_transfer.rules.membership import WordSet
from cz_sk_transfer.rules.patterns import find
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
        self._rules = [(rule.anchor, rule) for rule in rules[shipped:] + rules[:shipped]]

    def apply(self, paragraph: list[Sentence], generation: Generation) -> None:
        for sentence in paragraph:
            for anchor, rule in self._rules:
                if (words := _members(anchor, sentence)) is not None:
                    _apply(rule, anchor, words, sentence, generation)


def _apply(rule: Rule, anchor: WordSet, words: list[Word], sentence: Sentence, generation: Generation) -> None:
    pattern, inserts, has_fired = rule.pattern, rule.inserts, False
    for word in words:
        # Were a new word to bring another, a few rules could fill any memory.
        if (has_fired and (word.is_gone() or not anchor.has(word))) or (inserts and INSERTED in word.marks):
            continue
        if (match := find(pattern, word)) is not None:
            has_fired = True
            for action in rule.actions:
                action(match, generation)
            sentence.fired.append((rule.name, match))


def _members(words: WordSet, sentence: Sentence) -> list[Word] | None:
    """None for none, which is the usual answer and needs no list."""
    found, word = None, sentence.start
    while word is not sentence.end:
        if words.has(word):
            found = found or []
            found.append(word)
        word = word.next
    return found
