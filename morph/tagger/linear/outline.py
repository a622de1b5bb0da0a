# cython: infer_types=True
"""What can be seen of a sentence before tagging, from each word's likely readings, in linear time.

It is a guess that features may use, never a constraint: a wrong outline only weakens them.
"""

from __future__ import annotations

from morph.tagger.linear.words import EDGE, Candidate, Word

_EDGE = EDGE
NOMINATIVE, GENITIVE, ACCUSATIVE = 0xFF, 0xFF << 8, 0xFF << 24
NONE, POSSIBLE, CERTAIN = range(3)
# How a stretch of words between two commas or conjunctions has come by its verb.
NO_VERB, OWN, BORROWED_BEFORE, BORROWED_AFTER = range(4)


class Clause:
    """A finite verb with its auxiliaries, and the words that seem to go with it."""

    def __init__(self, opener: Word) -> None:
        self.opener = opener
        self.finite = self.verb = _EDGE.best  # `verb` has the objects: in "chce jíst" it is the infinitive
        self.finite_at = -1
        self.pairs = 0xFF
        self.person = self.reflexive = 0
        self.is_passive = self.is_interrupted = False
        self.subject = self.object = NONE

    def add(self, best: Candidate, at: int) -> int:
        code = best.code
        if code.is_reflexive:
            self.reflexive = code.case
        elif code.is_finite or code.is_passive:
            if self.pairs & code.pairs:
                self.pairs &= code.pairs
            if code.person == ord("1") or code.person == ord("2"):
                self.person = code.person
            if code.is_passive:
                self.is_passive = True
                self.verb = best
            else:
                if (
                    not self.verb.code.is_infinitive
                    and not self.is_passive
                    and (self.finite_at < 0 or code.gender != ord("-"))
                ):
                    self.verb = best
                if self.finite_at < 0:
                    self.finite, self.finite_at = best, at
        elif code.is_infinitive:
            self.verb = best
        return 0


class Spot:
    """A word in its place."""

    __slots__ = (
        "after_noun",
        "at",
        "cells",
        "clause",
        "conjunct_cells",
        "head",
        "is_governed",
        "later_object",
        "later_subject",
        "link",
        "next_verb",
        "opens_clause",
        "phrase_cells",
        "word",
    )
    word: Word
    at: int
    clause: Clause
    opens_clause: bool
    link: int
    cells: int  # the word's cells as a head that agree with what stands before it
    is_governed: bool  # by a preposition
    after_noun: bool  # its phrase follows a noun at once, as a genitive does
    phrase_cells: int  # of the noun phrase that starts with the next word
    head: Word  # of that phrase
    conjunct_cells: int  # of the phrase after the next comma or conjunction
    next_verb: Candidate
    later_subject: int
    later_object: int


def outline(words: list[Word]) -> list[Spot]:
    spots = []
    for at in range(len(words)):
        spot = Spot.__new__(Spot)
        spot.word = words[at]
        spot.at = at
        spot.opens_clause = False
        spots.append(spot)
    _find_clauses(spots)
    _look_back(spots)
    _look_ahead(spots)
    return spots


def _find_clauses(spots: list[Spot]) -> int:
    """A stretch without a verb goes on with the clause before it, or waits for the next free verb."""
    last: Clause | None = None
    waiting: Clause | None = None
    start = 0
    while start < len(spots):
        end = _stretch_end(spots, start)
        first = spots[start]
        opener = _opener(spots, start, end)
        is_dependent = opener.best.code.is_relative or opener.best.code.is_subordinator
        link = OWN if _has_verb(spots, start, end) else NO_VERB
        if (
            link == OWN
            and waiting is not None
            and not is_dependent
            and (waiting is last or not opener.best.code.is_coordinator)
        ):
            clause, waiting = waiting, None
        elif link == OWN or last is None or (first.word.is_comma and is_dependent and waiting is None):
            clause = Clause(opener)
            first.opens_clause = True
            if link != OWN:
                clause.is_interrupted = True
                waiting, link = clause, BORROWED_AFTER
        else:
            clause = last
            link = BORROWED_AFTER if last is waiting else BORROWED_BEFORE
        for at in range(start, end):
            spot = spots[at]
            spot.clause, spot.link = clause, link
            if link != BORROWED_BEFORE:
                clause.add(spot.word.best, at)
        last, start = clause, end
    return 0


def _stretch_end(spots: list[Spot], start: int) -> int:
    end = start + 1
    while end < len(spots):
        spot, before = spots[end], spots[end - 1]
        if spot.word.is_stop or (spot.word.best.code.is_coordinator and not before.word.is_stop):
            break
        end += 1
    return end


def _opener(spots: list[Spot], start: int, end: int) -> Word:
    """The stretch's first word, after any punctuation and preposition (", ve kterém")."""
    for at in range(start, end):
        spot = spots[at]
        if not spot.word.best.code.is_punctuation and not spot.word.best.code.is_preposition:
            return spot.word
    return _EDGE


def _has_verb(spots: list[Spot], start: int, end: int) -> bool:
    for at in range(start, end):
        spot = spots[at]
        if spot.word.best.code.is_finite:
            return True
    return False


def _look_back(spots: list[Spot]) -> int:
    """Narrow each noun's cells by the preposition and attributes before it."""
    expected = 0
    is_governed = after_noun = False
    for spot in spots:
        word = spot.word
        code = word.best.code
        spot.cells = word.noun_cells & expected or word.noun_cells
        spot.is_governed, spot.after_noun = is_governed, after_noun
        if code.is_preposition:
            expected, is_governed = word.preposition_cells, True
        elif code.is_attribute:
            expected = word.attribute_cells & expected or word.attribute_cells
        elif code.is_quantifier:
            expected = 0
        elif not _is_transparent(word):
            expected, is_governed, after_noun = 0, False, code.is_noun
    return 0


def _look_ahead(spots: list[Spot]) -> int:
    phrase_cells = conjunct_cells = 0
    head, next_verb = _EDGE, _EDGE.best
    for at in range(len(spots) - 1, -1, -1):
        spot = spots[at]
        word, clause = spot.word, spot.clause
        code = word.best.code
        spot.phrase_cells, spot.head, spot.conjunct_cells = phrase_cells, head, conjunct_cells
        spot.next_verb, spot.later_subject, spot.later_object = next_verb, clause.subject, clause.object
        if code.is_finite:
            next_verb, conjunct_cells = word.best, 0
        if code.is_head and not spot.is_governed and spot.link != BORROWED_BEFORE:
            _note_argument(spot)
        before = spots[max(at - 1, 0)]
        is_link = word.is_comma or code.is_coordinator
        if is_link:
            conjunct_cells = phrase_cells
        if word.attribute_cells & phrase_cells:
            phrase_cells = word.attribute_cells & phrase_cells | (word.noun_cells if code.is_head else 0)
        elif word.noun_cells or word.attribute_cells:
            phrase_cells, head = word.noun_cells or word.attribute_cells, word
        elif not _is_transparent(word) and not (is_link and before.word.attribute_cells & phrase_cells):
            phrase_cells, head = 0, _EDGE
    return 0


def _note_argument(spot: Spot) -> int:
    clause = spot.clause
    if spot.after_noun and spot.cells & GENITIVE:
        return 0
    can_be_subject = spot.cells & NOMINATIVE & clause.pairs != 0
    can_be_object = spot.cells & ACCUSATIVE != 0
    if can_be_subject:
        clause.subject = max(clause.subject, POSSIBLE if can_be_object else CERTAIN)
    if can_be_object:
        clause.object = max(clause.object, POSSIBLE if can_be_subject else CERTAIN)
    return 0


def _is_transparent(word: Word) -> bool:
    """Whether a phrase may go on across the word."""
    code = word.best.code
    return code.is_adverb or code.is_quantifier or (code.is_punctuation and not word.is_stop)
