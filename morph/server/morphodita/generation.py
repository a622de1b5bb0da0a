"""Generation as MorphoDiTa has it: every form of a lemma, through a filter on the letters of its tag."""

from __future__ import annotations

import re
from functools import cache
from typing import NamedTuple

from morph.errors import TagError
from morph.lemmas import bare_lemma
from morph.model import Model
from morph.reading import Reading
from morph.server.morphodita.inputs import LINE
from morph.server.parameters import RequestError
from morph.tags.inventory import inventory
from morph.tags.pattern import Slot, parse_slots
from morph.tags.positions import POS, VARIANT

# As in houska_^(pečivo), Praha_;G and pět`5.
LEMMA_COMMENT = re.compile(r"(?<=.)(?:_[:;,^]|`).*")
# A pattern yields colloquial forms only if it names their variants.
AFTER_PART_OF_SPEECH = "?" * (VARIANT - 1) + "[-123456789]"


class Request(NamedTuple):
    lemma: str
    wildcard: list[Slot]


def parse_requests(text: str) -> list[Request]:
    """Each line has a lemma, and perhaps a tab and a wildcard."""
    requests = []
    parse = cache(parse_slots)
    for number, line in enumerate(LINE.finditer(text), 1):
        lemma, _, wildcard = line[1].partition("\t")
        try:
            requests.append(Request(LEMMA_COMMENT.sub("", lemma.strip()), parse(wildcard.strip())))
        except TagError as error:
            raise RequestError(f"line {number} of the data: {error}") from error
    return requests


def forms_of(model: Model, request: Request, guess: bool) -> list[Reading]:
    lemma, wildcard = request
    if not model.entries(lemma):  # another dictionary may number a lemma that has no homonym here
        lemma = bare_lemma(lemma)
    pattern = _part_of_speech(wildcard) + AFTER_PART_OF_SPEECH
    return [form for form in model.generate(lemma, pattern, guess=guess) if _matches(wildcard, form.tag)]


def _part_of_speech(wildcard: list[Slot]) -> str:
    """It tells the guesser what to inflect an unknown lemma as."""
    named = wildcard[POS].values if wildcard and not wildcard[POS].negated else ""
    return named if len(named) == 1 and named in inventory()[POS] else "?"


def _matches(wildcard: list[Slot], tag: str) -> bool:
    """Letter for letter: unlike in a pattern, M does not match the Y that covers it."""
    return all((value in slot.values) != slot.negated for slot, value in zip(wildcard, tag, strict=False))
