# cython: infer_types=True
"""What can be seen of a sentence before tagging, from each word's likely readings, in linear time.

It is a guess that features may use, never a constraint: a wrong outline only weakens them.
"""

from __future__ import annotations

from morph.tagger.linear.words import EDGE, Candidate, Word

_EDGE = EDGE
# Where the verb is for a stretch of words between two commas or conjunctions.
WITHIN, EARLIER, LATER = range(1, 4)


class Clause:
    """A finite verb with its auxiliaries, and the words that seem to go with it."""

    def __init__(self, is_interrupted: bool) -> None:
        self.is_interrupted = is_interrupted  # its verb comes after a comma: Muž, který přišel, spí.
        self.finite = self.verb = _EDGE.best  # `verb` has the objects: in "chce jíst" it is the infinitive
        self.finite_at = -1
        self.pairs = 0xFF  # the genders and numbers that its subject may have
        self.reflexive = 0  # the case of its se or si
        self.is_passive = self.is_personal = False

    def add(self, word: Word, at: int) -> int:
        code = word.best.code
        if (code.is_finite or code.is_subordinator) and (code.person == ord("1") or code.person == ord("2")):
            self.is_personal = True  # a conjunction can show it too: abych
        if code.is_reflexive:
            self.reflexive = code.case
        elif code.is_infinitive:
            self.verb = word.best
        elif code.is_passive:
            self.pairs = self.pairs & word.verb_pairs or self.pairs
            self.verb, self.is_passive = word.best, True
        elif code.is_finite:
            self.pairs = self.pairs & word.verb_pairs or self.pairs
            is_auxiliary = self.finite_at >= 0 and code.gender == ord("-")
            if not (is_auxiliary or self.is_passive or self.verb.code.is_infinitive):
                self.verb = word.best
            if self.finite_at < 0:
                self.finite, self.finite_at = word.best, at
        return 0


class Spot:
    """A word in its place."""

    __slots__ = (
        "at",
        "clause",
        "head",
        "host",
        "is_addressed",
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
    link: int  # WITHIN, EARLIER or LATER
    phrase_cells: int  # of the noun phrase that starts with the next word
    head: Word  # of that phrase
    next_verb: Candidate
    host: Candidate  # the word that a phrase here follows, but for adverbs and clitics
    is_addressed: bool  # the sentence has a word in the second person


def outline(words: list[Word]) -> list[Spot]:
    spots = []
    host = _EDGE.best
    is_addressed = False
    for word in words:
        is_addressed = is_addressed or word.best.code.person == ord("2")
    for at in range(len(words)):
        spot = Spot.__new__(Spot)
        spot.word = words[at]
        spot.at = at
        spot.opens_clause = False
        spot.host = host
        spot.is_addressed = is_addressed
        if not spot.word.best.code.is_adverb and not spot.word.best.code.is_reflexive:
            host = spot.word.best
        spots.append(spot)
    _find_clauses(spots)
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
        opener = _opener(spots, start, end).best.code
        is_dependent = opener.is_relative or opener.is_subordinator
        has_verb = _has_verb(spots, start, end)
        is_free = has_verb and not is_dependent and (waiting is last or not opener.is_coordinator)
        if waiting is not None and is_free:
            clause, link, waiting = waiting, WITHIN, None
        elif has_verb:
            clause, link, first.opens_clause = Clause(False), WITHIN, True
        elif last is None or (first.word.is_comma and is_dependent and waiting is None):
            clause, link, first.opens_clause = Clause(True), LATER, True
            waiting = clause
        else:
            clause, link = last, LATER if last is waiting else EARLIER
        for at in range(start, end):
            spot = spots[at]
            spot.clause, spot.link = clause, link
            if link != EARLIER:
                clause.add(spot.word, at)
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


def _look_ahead(spots: list[Spot]) -> int:
    """From the right, carry each noun's cells through the attributes that can agree with it."""
    cells = 0
    head, next_verb = _EDGE, _EDGE.best
    for at in range(len(spots) - 1, -1, -1):
        spot, before = spots[at], spots[max(at - 1, 0)]
        spot.phrase_cells, spot.head, spot.next_verb = cells, head, next_verb
        word = spot.word
        code = word.best.code
        if code.is_finite:
            next_verb = word.best
        if word.attribute_cells & cells:
            cells = word.attribute_cells & cells | (word.noun_cells if code.is_head else 0)
        elif word.noun_cells or word.attribute_cells:
            cells, head = word.noun_cells or word.attribute_cells, word
        elif word.is_comma or code.is_coordinator:
            if not before.word.attribute_cells & cells:
                cells, head = 0, _EDGE
        elif word.is_stop or not (code.is_adverb or code.is_quantifier or code.is_punctuation):
            cells, head = 0, _EDGE
    return 0
