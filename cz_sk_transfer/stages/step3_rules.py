"""Run the transfer rules. Each is tried once at each word, in the order of the files, so they always end."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

from cz_sk_transfer.generation import Generation
from cz_sk_transfer.pair import Pair
from cz_sk_transfer.rules.facts import ENGINE_MARKS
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
        self.rules = rules[shipped:] + rules[:shipped]
        self._facts = reader.facts

    def apply(self, paragraph: list[Sentence], generation: Generation) -> None:
        for sentence, present in [(sentence, self._describe(sentence)) for sentence in paragraph]:
            for rule in self.rules:
                if present & rule.needs == rule.needs:
                    present |= self._apply(rule, sentence, generation)

    def _describe(self, sentence: Sentence) -> int:
        present = 0
        for word in [sentence.start, *sentence.in_order(), sentence.end]:
            word.facts = self._facts.of(word)
            present |= word.facts
        return present

    def _apply(self, rule: Rule, sentence: Sentence, generation: Generation) -> int:
        """Returns the facts of the words that it has changed."""
        changed, anchor = 0, rule.anchor
        for word in _having(anchor, sentence):
            # Were a new word to bring another, a few rules could fill any memory.
            if not word.facts & anchor or word.is_gone or (rule.inserts and INSERTED in word.marks):
                continue
            if match := find(rule.pattern, word):
                before = {each: _state(each) for item in match for each in item}
                for action in rule.actions:
                    action(match, generation)
                words = [each for item in match for each in item if not each.is_edge]
                for each in words:
                    if before.get(each) != _state(each):
                        each.facts = self._facts.of(each)
                        changed |= each.facts
                sentence.fired.append((rule.name, words))
        return changed


def _state(word: Word) -> tuple[object, ...]:
    """All that an action can change and a condition can see."""
    return word.output, word.target, word.marks


def _having(fact: int, sentence: Sentence) -> list[Word]:
    found, word = [], sentence.start
    while word is not sentence.end:
        if word.facts & fact:
            found.append(word)
        word = word.next
    return found
