"""Where a condition looks from a word. Every place has a limit, which keeps transfer linear."""

from __future__ import annotations

from cz_sk_transfer.rules.membership import WordSet
from cz_sk_transfer.words import CONJUNCT, Word, first_conjunct

NEAR, IN_SENTENCE, IN_PARAGRAPH = 6, 30, 100  # words to either side
MOST_DEPENDENTS = 60

NEIGHBOURS = ("previous", "next")
IN_TREE = ("self", "head", "dependent", "conjunct", "linked")
# How far each looks to the left and to the right.
SEARCHES = {
    "before": (IN_SENTENCE, 0),
    "after": (0, IN_SENTENCE),
    "around": (IN_SENTENCE, IN_SENTENCE),
    "near": (NEAR, NEAR),
    "earlier": (IN_SENTENCE, 0),
    "paragraph": (IN_PARAGRAPH, IN_PARAGRAPH),
}
CROSSING = ("earlier", "paragraph")
PLACES = (*NEIGHBOURS, *IN_TREE, *SEARCHES)


def words_at(place: str, word: Word, until: WordSet | None) -> list[Word]:
    """`until` says where a search stops."""
    if place == "self":
        return [word]
    if place == "head":
        return _head(word)
    if place == "dependent":
        return _dependents(word)
    if place == "conjunct":
        first = first_conjunct(word)
        return [each for each in [first, *_later_conjuncts(first)] if each is not word]
    if place == "linked":
        return [*_head(word), *_dependents(word), word.previous, word.next]
    (left, right), crosses = SEARCHES[place], place in CROSSING
    return _scan(word, False, left, until, crosses) + _scan(word, True, right, until, crosses)


def _scan(word: Word, is_forward: bool, reach: int, until: WordSet | None, crosses: bool) -> list[Word]:
    """The nearest first. The word that stops the search is the last one tried."""
    found = []
    for _ in range(reach):
        word, last = word.next if is_forward else word.previous, word
        if word is last or (word.is_edge and not crosses):
            break
        if not word.is_edge:
            found.append(word)
            if until is not None and until.has(word):
                break
    return found


def _head(word: Word) -> list[Word]:
    head = first_conjunct(word).head
    return [] if head is None else [head]


def _later_conjuncts(word: Word) -> list[Word]:
    found = [word]
    for each in found:
        if len(found) < MOST_DEPENDENTS:
            for later in each.dependents[:MOST_DEPENDENTS]:
                if later.relations[0] == CONJUNCT:
                    found.append(later)
    return found[1:]


def _dependents(word: Word) -> list[Word]:
    own: list[Word] = []
    later: list[Word] = []
    for each in word.dependents[:MOST_DEPENDENTS]:
        if each.relations[0] != CONJUNCT:
            own.append(each)
            if each.dependents:
                later += _later_conjuncts(each)
    return own + later
