"""What the page shows of a word: its readings, its tables and its valency."""

from __future__ import annotations

from morph import tags, valency
from morph.errors import TagError
from morph.grids import grids, tables_of
from morph.model import Model
from morph.reading import GUESS, Reading
from morph.server.parameters import RequestError
from morph.tags.positions import LENGTH, POS
from morph.valency.brief import SE, SI

LONGEST_WORD = 100


def describe_word(model: Model, phrase: str) -> dict[str, object]:
    """The phrase is one word, perhaps with the se or si that picks its valency frames."""
    parts = phrase.split()
    forms = [part for part in parts if part.lower() not in (SE, SI)] or parts
    if len(forms) != 1 or len(phrase) > LONGEST_WORD:
        raise RequestError(f"give one word of at most {LONGEST_WORD} letters")
    entries = valency.load().show(phrase) if model.language == "cs" else []
    return {
        "language": model.language,
        "readings": list(map(describe_reading, model.analyze(forms[0]))),
        "tables": [
            {
                "lemma": lemma,
                "guessed": table[0].source == GUESS,
                "grids": [g._asdict() for g in grids(table)],
            }
            for lemma, table in tables_of(model, forms[0]).items()
        ],
        "valency": list(map(valency.as_dict, entries)),
    }


def describe_reading(reading: Reading) -> dict[str, object]:
    return {**reading.as_dict(), "meaning": meaning(reading.tag)}


def meaning(tag: str) -> list[tuple[str, str]]:
    """Each category with its value, from the detailed part of speech on."""
    try:
        return tags.explain(tag)[POS + 1 :] if len(tag) == LENGTH else []
    except TagError:  # a user's model may have values of its own
        return []
