"""A preposition's usual case, and its form before a word: ve Zlíně, zo Zvolena."""

from __future__ import annotations

import re

from morph.phrases.facts import Facts


class Preposition:
    def __init__(self, given: str, facts: Facts) -> None:
        self._given = given
        rows = (row for row in facts.tables["prepositions"] if given.lower() in row[0:3:2])
        self._row = next(rows, [given.lower(), ""])
        self.case = self._row[1]

    def before(self, words: str) -> str:
        form, _, *longer = self._row
        if longer and re.match(longer[1], words, re.IGNORECASE):
            form = longer[0]
        return form.capitalize() if self._given[:1].isupper() else form
