"""Take a telling ending off an unknown name (Haaland-ovi), by `paradigms/LANGUAGE/telling-endings.txt`."""

from __future__ import annotations

import re
from itertools import takewhile

from morph.reading import GUESS, Reading
from morph.text.sections import read_sections

LEAST_STEM = 3
RANK_COST = 0.1


class TellingEndings:
    def __init__(self, language: str) -> None:
        rows = read_sections(f"paradigms/{language}/telling-endings.txt", ["endings"])["endings"]
        self._rules = [
            (_last_letters(end), re.compile(f"(?:{end})$"), ending, tags) for end, ending, *tags in rows
        ]

    def analyze(self, name: str, shown: str, cost: float) -> list[Reading]:
        for letters, expression, ending, tags in self._rules:
            if letters in name and (found := expression.search(name, LEAST_STEM)):
                lemma = name[: found.start()] + found.expand(ending)
                return [
                    Reading(shown, lemma, tag, cost + RANK_COST * at, GUESS) for at, tag in enumerate(tags)
                ]
        return []


def _last_letters(expression: str) -> str:
    """Letters that every match has, since looking for those is much quicker than matching."""
    if "|" in expression or "\\" in expression:
        return ""
    return "".join(takewhile(str.isalpha, reversed(expression)))[::-1]
