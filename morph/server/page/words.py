"""What the page shows of a word: its readings, its tables and its valency."""

from __future__ import annotations

from http import HTTPStatus

from morph import tags, valency
from morph.errors import TagError
from morph.grids import grids, tables_of
from morph.model import Model
from morph.reading import GUESS, Reading
from morph.server.parameters import Parameters, RequestError
from morph.tags.inventory import EXPLAINED_IN, NAME, inventory
from morph.tags.positions import GRADE, LENGTH, PERSON, POS, POSSESSOR_GENDER, POSSESSOR_NUMBER, VARIANT
from morph.valency.brief import SE, SI

LONGEST_WORD = 100
# "Third" alone would say too little, so these values come with the name of their category.
NAMED = (POSSESSOR_GENDER, POSSESSOR_NUMBER, PERSON, GRADE, VARIANT)


def interface_language(parameters: Parameters) -> str:
    return parameters.choice("interface", EXPLAINED_IN, "en")


def check_length(text: str, limit: int) -> None:
    if len(text) > limit:
        raise RequestError(
            f"the page takes {limit:,} characters here, not {len(text):,}",
            HTTPStatus.REQUEST_ENTITY_TOO_LARGE,
        )


def describe_word(model: Model, phrase: str, interface: str) -> dict[str, object]:
    """The phrase is one word, perhaps with the se or si that picks its valency frames."""
    parts = phrase.split()
    forms = [part for part in parts if part.lower() not in (SE, SI)] or parts
    if len(forms) != 1 or len(phrase) > LONGEST_WORD:
        raise RequestError(f"give one word of at most {LONGEST_WORD} letters")
    entries = valency.load().show(phrase) if model.language == "cs" else []
    return {
        "language": model.language,
        "readings": [describe_reading(reading, interface) for reading in model.analyze(forms[0])],
        "tables": [
            {
                "lemma": lemma,
                "guessed": table[0].source == GUESS,
                "grids": [g._asdict() for g in grids(table, interface)],
            }
            for lemma, table in tables_of(model, forms[0]).items()
        ],
        "valency": list(map(valency.as_dict, entries)),
    }


def describe_reading(reading: Reading, interface: str) -> dict[str, object]:
    return {**reading.as_dict(), "meaning": meaning(reading.tag, interface)}


def meaning(tag: str, interface: str) -> list[tuple[str, str]]:
    """Each category with its value, from the detailed part of speech on."""
    try:
        explained = tags.explain(tag, interface)[POS + 1 :] if len(tag) == LENGTH else []
    except TagError:  # a user's model may have values of its own
        return []
    named = {inventory()[position][NAME].names[interface] for position in NAMED}
    return [(name, f"{name}: {value}" if name in named else value) for name, value in explained]
