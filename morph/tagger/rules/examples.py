"""Run the examples that rules carry."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator

from morph.errors import FormatError, Place, TagError
from morph.reading import Reading
from morph.tagger.rules.removal import Removal
from morph.tagger.rules.ruleset import RuleSet
from morph.tags import Pattern

Analyze = Callable[[str], list[Reading]]

_CONNECTED = re.compile(r"(.+)>(.+)")
ROOT = "0"
_MARKED = re.compile(r"(.+?)/(!?)([A-Z.\[].*)")


def failures(rules: RuleSet, analyze: Analyze) -> Iterator[str]:
    """A line for each rule that has no example, and for each way in which an example fails.

    An example must hold under the rule's group and those before it. Since several rules may lead to one
    result, it is run again with its own rule first, which must then remove something from a marked word.
    """
    for group in sorted({rule.group for rule in rules.rules}):
        active = RuleSet(rule for rule in rules.rules if rule.group <= group)
        for rule in [rule for rule in rules.rules if rule.group == group]:
            if not rule.examples:
                yield f"{rule.place}: {rule.name}: no example"
            others = [other._replace(group=2) for other in active.rules if other is not rule]
            rule_first = RuleSet([rule._replace(group=1), *others] if rule.actions else [])
            examples = [(place, _Example(text, analyze, place)) for place, text in rule.examples]
            if examples and rule.connections and not any(example.heads for _, example in examples):
                yield f"{rule.place}: {rule.name}: no example shows what it connects"
            for place, example in examples:
                for problem in example.problems(active):
                    yield f"{place}: {rule.name}: {problem}"
                for problem in example.missing_links(rule.name, active):
                    yield f"{place}: {rule.name}: {problem}"
                if rule.actions and not example.shows(rule.name, rule_first):
                    yield f"{place}: {rule.name}: it removes nothing from a marked word"


class _Example:
    def __init__(self, text: str, analyze: Analyze, place: Place) -> None:
        self.words = text.split()
        self.lattice: list[list[Reading]] = []
        self.marks: dict[int, tuple[Pattern, bool]] = {}
        self.heads: dict[int, str] = {}
        for index, word in enumerate(self.words):
            if connected := _CONNECTED.fullmatch(word):
                word, self.heads[index] = connected.groups()
                self.words[index] = word
            if mark := _MARKED.fullmatch(word):
                try:
                    self.marks[index] = Pattern(mark[3]), not mark[2]
                except TagError as error:
                    raise FormatError(error.cause, place) from error
            self.lattice.append(analyze(mark[1]) if mark else _likeliest_word(analyze(word)))

    def problems(self, rules: RuleSet) -> Iterator[str]:
        trace: list[Removal] = []
        remaining = rules.apply(self.lattice, trace)
        for index, (pattern, wanted) in self.marks.items():
            if wrong := [r.tag for r in remaining[index] if pattern.matches(r.tag) != wanted]:
                yield f"{self.words[index]} keeps {' '.join(wrong)}"
        for step in trace:
            if step.flagged:
                yield f"{step.rule} rejects every reading of {self.words[step.token]}"

    def missing_links(self, name: str, rules: RuleSet) -> Iterator[str]:
        """Each word has the first reading that the rules leave it."""
        readings = [left[0] for left in rules.apply(self.lattice)] if self.heads else []
        forms = [ROOT, *(reading.form for reading in readings)]
        found = {
            (link.dependent - 1, forms[link.head]) for link in rules.links(readings) if link.rule == name
        }
        for index, head in self.heads.items():
            if (index, head) not in found:
                yield f"it does not connect {forms[index + 1]} to {head}"

    def shows(self, name: str, rules: RuleSet) -> bool:
        trace: list[Removal] = []
        rules.apply(self.lattice, trace)
        return any(step.rule == name and step.token in self.marks and not step.flagged for step in trace)


def _likeliest_word(readings: list[Reading]) -> list[Reading]:
    """Without its homonyms, so that an example outlives additions to the lexicon."""
    return [r for r in readings if (r.lemma, r.tag[0]) == (readings[0].lemma, readings[0].tag[0])]
