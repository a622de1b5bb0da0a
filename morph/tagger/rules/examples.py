"""Run the examples that rules carry."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator

from morph.errors import FormatError, Place, TagError
from morph.reading import Reading
from morph.tagger.rules.removal import Removal
from morph.tagger.rules.ruleset import RuleSet
from morph.tags import Pattern

_MARKED = re.compile(r"(.+?)/(!?)([A-Z.\[].*)")


def failures(rules: RuleSet, analyze: Callable[[str], list[Reading]]) -> Iterator[str]:
    """A line for each rule that has no example, and for each way in which an example fails.

    An example runs with the rule's own group and those before it.
    """
    for group in sorted({rule.group for rule in rules.rules}):
        active = RuleSet(rule for rule in rules.rules if rule.group <= group)
        for rule in [rule for rule in rules.rules if rule.group == group]:
            if not rule.examples:
                yield f"{rule.place}: {rule.name}: no example"
            for place, text in rule.examples:
                for problem in _problems(active, rule.name, text, analyze, place):
                    yield f"{place}: {rule.name}: {problem}"


def _problems(
    rules: RuleSet, name: str, text: str, analyze: Callable[[str], list[Reading]], place: Place
) -> Iterator[str]:
    words = text.split()
    marks = {index: found for index, word in enumerate(words) if (found := _MARKED.fullmatch(word))}
    forms = [marks[index][1] if index in marks else word for index, word in enumerate(words)]
    trace: list[Removal] = []
    remaining = rules.apply([analyze(form) for form in forms], trace)
    for index, mark in marks.items():
        try:
            pattern = Pattern(mark[3])
        except TagError as error:
            raise FormatError(error.cause, place) from error
        if wrong := [r.tag for r in remaining[index] if pattern.matches(r.tag) == bool(mark[2])]:
            yield f"{words[index]} keeps {' '.join(wrong)}"
    for removal in trace:
        if removal.flagged:
            yield f"{removal.rule} rejects every reading of {forms[removal.token]}"
    if not any(removal.rule == name and removal.token in marks for removal in trace):
        others = dict.fromkeys(removal.rule for removal in trace if removal.token in marks)
        yield f"it removes nothing from a marked word (rules that do: {', '.join(others) or 'none'})"
