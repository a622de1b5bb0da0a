"""Where a condition looks from a word. Every place has a limit, which keeps transfer linear."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator

from cz_sk_transfer.rules.sets import Test
from cz_sk_transfer.words import CONJUNCT, Word, first_conjunct

NEAR, IN_SENTENCE, IN_PARAGRAPH = 6, 30, 100  # words to either side
MOST_DEPENDENTS = 60

Place = Callable[[Word, Test | None], Iterable[Word]]  # the test says where a search stops
NEIGHBOURS = ("previous", "next")


def _scan(word: Word, step: int, reach: int, until: Test | None, crosses: bool = False) -> Iterator[Word]:
    """The nearest first. The word that stops the search is the last one tried."""
    for _ in range(reach):
        word, last = word.next if step > 0 else word.previous, word
        if word is last or (word.is_edge and not crosses):
            return
        if not word.is_edge:
            yield word
            if until and until(word):
                return


def _searching(reach: int, *steps: int, crosses: bool = False) -> Place:
    return lambda word, until: (each for step in steps for each in _scan(word, step, reach, until, crosses))


def _head(word: Word) -> list[Word]:
    head = first_conjunct(word).head
    return [] if head is None else [head]


def _later_conjuncts(word: Word) -> list[Word]:
    found = [word]
    for each in found:
        if len(found) < MOST_DEPENDENTS:
            found += [later for later in each.dependents[:MOST_DEPENDENTS] if later.relations[0] == CONJUNCT]
    return found[1:]


def _dependents(word: Word) -> list[Word]:
    own = [each for each in word.dependents[:MOST_DEPENDENTS] if each.relations[0] != CONJUNCT]
    return own + [later for each in own if each.dependents for later in _later_conjuncts(each)]


def _conjuncts(word: Word) -> list[Word]:
    first = first_conjunct(word)
    return [each for each in (first, *_later_conjuncts(first)) if each is not word]


IN_TREE: dict[str, Callable[[Word], list[Word]]] = {
    "self": lambda word: [word],
    "head": _head,
    "dependent": _dependents,
    "conjunct": _conjuncts,
    "linked": lambda word: [*_head(word), *_dependents(word), word.previous, word.next],
}
SEARCHES = {
    "before": _searching(IN_SENTENCE, -1),
    "after": _searching(IN_SENTENCE, 1),
    "around": _searching(IN_SENTENCE, -1, 1),
    "near": _searching(NEAR, -1, 1),
    "earlier": _searching(IN_SENTENCE, -1, crosses=True),
    "paragraph": _searching(IN_PARAGRAPH, -1, 1, crosses=True),
}
CROSSING = ("earlier", "paragraph")
PLACES = (*NEIGHBOURS, *IN_TREE, *SEARCHES)


def words_at(place: str, word: Word, until: Test | None) -> Iterable[Word]:
    return SEARCHES[place](word, until) if place in SEARCHES else IN_TREE[place](word)
