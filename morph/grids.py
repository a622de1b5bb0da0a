"""Lay the forms of a word out as a grammar book does."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from morph.model import Model
from morph.reading import GUESS, LEXICON, Reading
from morph.tags.inventory import NAME, fault, inventory, widen
from morph.tags.pattern import Pattern
from morph.tags.positions import (
    CASE,
    GENDER,
    GRADE,
    NEGATION,
    NUMBER,
    PERSON,
    POSSESSOR_GENDER,
    POSSESSOR_NUMBER,
    SUBPOS,
    TENSE,
)

MOST_COLUMNS = 4
PARTICIPLES = "psq"
GRADED_HEADWORD = Pattern("A.MS1")

Feature = tuple[int, str]  # a position and its value
Features = tuple[Feature, ...]


class Grid(NamedTuple):
    title: str
    columns: list[str]
    rows: list[tuple[str, list[list[str]]]]  # a label, then the forms of each cell


def tables_of(model: Model, word: str) -> dict[str, list[Reading]]:
    """All forms of a lemma's homonyms, or else of the lemmas that a form may have."""
    readings = model.generate(word)
    if not readings:
        found = model.analyze(word)
        if found[0].source == LEXICON:
            readings = [r for lemma in dict.fromkeys(r.lemma for r in found) for r in model.generate(lemma)]
        elif found[0].source == GUESS:
            guesses = sorted(found, key=lambda reading: reading.lemma != word)
            readings = next(
                filter(None, (model.generate(r.lemma, r.tag[0], guess=True) for r in guesses)), []
            )
    tables = defaultdict(list)
    for reading in readings:
        tables[reading.lemma].append(reading)
    return dict(tables)


def grids(readings: Sequence[Reading], language: str = "en", everything: bool = False) -> list[Grid]:
    """Tables of one lemma's forms, with labels in English, Czech or Slovak."""
    shown = [r for r in readings if everything or not _is_predictable(r.tag)] or readings
    tables: dict[Features, dict[tuple[Features, Features], dict[str, None]]] = defaultdict(
        lambda: defaultdict(dict)
    )
    for reading in shown:
        for tag in [reading.tag] if fault(reading.tag) else widen(reading.tag):
            if (
                tag[NUMBER] != "D" or reading.tag[NUMBER] == "D"
            ):  # "any number" is no reason for a dual column
                title, row, column = _place(tag, reading.tag)
                tables[title][row, column][reading.form] = None

    result = []
    for title in sorted(tables, key=_order):
        cells = tables[title]
        columns = sorted({column for _, column in cells}, key=_order)
        groups: dict[Features, list[Features]] = defaultdict(list)
        for column in columns:
            groups[column[:1] if len(columns) > MOST_COLUMNS else ()].append(column)
        for group in groups.values():
            rows = sorted({row for row, column in cells if column in group}, key=_order)
            common = [feature for feature in group[0] if all(feature in column for column in group)]
            result.append(
                Grid(
                    _label([*title, *common], language),
                    [_label([f for f in column if f not in common], language) for column in group],
                    [(_label(row, language), [list(cells.get((row, c), ())) for c in group]) for row in rows],
                )
            )
    return result


def _is_predictable(tag: str) -> bool:
    """What a grammar book leaves out, as it is regular: negation, enclitic -s, declined grades."""
    is_declined_grade = tag[0] == "A" and tag[GRADE] in "23" and not GRADED_HEADWORD.matches(tag)
    has_enclitic = tag[0] == "V" and tag[SUBPOS] in PARTICIPLES and tag[PERSON] == "2"
    return tag[NEGATION] == "N" or has_enclitic or is_declined_grade


def _place(tag: str, covering_tag: str) -> tuple[Features, Features, Features]:
    """The table, row and column of an atomic tag."""

    def features(*positions: int) -> Features:
        return tuple((position, tag[position]) for position in positions if tag[position] != "-")

    is_participle = tag[0] == "V" and tag[SUBPOS] in PARTICIPLES
    row = next((p for p in (CASE, PERSON, GENDER, GRADE) if tag[p] != "-"), GRADE)
    if is_participle:
        row = GENDER
    titled = [SUBPOS, TENSE, GRADE, POSSESSOR_GENDER, POSSESSOR_NUMBER, PERSON, CASE]
    if is_participle:
        titled.remove(TENSE)
    title = features(*(p for p in titled if p != row and covering_tag[p] == tag[p]))
    if tag[NEGATION] == "N":
        title += features(NEGATION)
    return title, features(row), features(*(p for p in (NUMBER, GENDER) if p != row))


def _order(features: Features) -> list[tuple[int, int]]:
    """That of paradigms/tags.tsv."""
    return [(position, [*inventory()[position], value].index(value)) for position, value in features]


def _label(features: Iterable[Feature], language: str) -> str:
    labels = []
    for position, value in features:
        known = inventory()[position]
        label = known[value].names[language] if value in known else value
        # "first" or "jednotné" alone says too little.
        if position not in (SUBPOS, CASE, GENDER, NEGATION) and (position, language) != (NUMBER, "en"):
            name = known[NAME].names[language]
            label = f"{name}: {label}" if position != NUMBER else f"{label} {name}"
        labels.append(label)
    return ", ".join(labels)
