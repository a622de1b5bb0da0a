"""Numbers in words, by the rules of `paradigms/LANGUAGE/spelling.txt`, which explains its notation."""

from __future__ import annotations

import re
from collections.abc import Callable

from morph.errors import ModelError, MorphError, TagError
from morph.reading import Reading
from morph.tags.positions import GENDER
from morph.text.sections import read_sections

KINDS = ("cardinal", "ordinal", "rest", "factor", "head", "word", "rank")
MOST_DIGITS = 15
_PIECE = re.compile(r"(?P<text>[^(:]+)(?:\((?P<digits>\d*)(?:,(?P<cell>...))?\))?(?::(?P<pattern>.+))?")


class Speller:
    def __init__(self, language: str, generate: Callable[[str, str], list[Reading]]) -> None:
        self._generate = generate
        self._rules = read_sections(f"paradigms/{language}/spelling.txt", KINDS)
        if not self._rules["cardinal"]:
            raise ModelError(f"no rules for spelling numbers are shipped for {language!r}")

    def spell(self, value: int, gender: str, number: str, case: str, is_ordinal: bool) -> str:
        if isinstance(value, bool) or not hasattr(value, "__index__"):
            raise MorphError(f"only a whole number can be spelled, not {value!r}")
        if abs(value) >= 10**MOST_DIGITS:
            raise MorphError(f"a number of over {MOST_DIGITS} digits cannot be spelled")
        for name, given, values in (
            ("gender", gender, "MIFN"),
            ("number", number, "SP"),
            ("case", case, "1234567"),
        ):
            if given not in list(values):
                raise TagError(f"{name} is one of {', '.join(values)}, not {given!r}")
        cell = gender + number + ("1" if case == "5" else case)
        return " ".join(self._words("ordinal" if is_ordinal else "cardinal", str(int(value)), cell).split())

    def _words(self, kind: str, digits: str, cell: str) -> str:
        for numbers, cells, *template in self._rules[kind]:
            if (found := re.fullmatch(numbers, digits)) and re.fullmatch(cells, cell):
                return " ".join(
                    "".join(self._piece(piece, cell) for piece in found.expand(word).split("+"))
                    for word in template
                )
        raise ModelError(f"no rule spells {digits} as a {kind}")

    def _piece(self, piece: str, cell: str) -> str:
        found = _PIECE.fullmatch(piece)
        assert found, piece
        text = found["text"]
        if found["digits"] is not None:
            inner = "".join(
                old if new == "." else new for old, new in zip(cell, found["cell"] or "...", strict=True)
            )
            digits = found["digits"].lstrip("0")
            text = self._words(text, digits, inner) if digits else ""
        if not found["pattern"]:
            return text
        pattern = found["pattern"][:GENDER] + found["pattern"][GENDER:].translate(str.maketrans("gnc", cell))
        if not (forms := self._generate(text, pattern)):
            raise ModelError(f"the lexicon has no form {pattern} of {text!r}")
        return forms[0].form
