# cython: auto_pickle=False
"""Find the words that fit a series of items, each of which is looked for from an earlier one."""

from __future__ import annotations

from collections.abc import Callable

from cz_sk_transfer.rules.membership import WordSet
from cz_sk_transfer.rules.places import NEIGHBOURS, words_at
from cz_sk_transfer.words import Word

LONGEST_RUN = 12  # words that one repeated item may cover
MOST_TRIES = 2000  # at one word, after which a pattern gives up

Match = list[list[Word]]  # the words of each item; the first item is the word that the search starts at
Guard = Callable[[Match], bool]


class Condition:
    def __init__(self, origin: int) -> None:
        self.origin = origin  # the item that it is seen from
        self.guards: tuple[Guard, ...] = ()  # that can be checked once this item has its words


Pattern = list[Condition]


class Item(Condition):
    def __init__(
        self,
        place: str,
        origin: int,
        words: WordSet,
        repeat: str = "",
        until: WordSet | None = None,
        is_named: bool = False,
    ) -> None:
        Condition.__init__(self, origin)
        self.place, self.words, self.repeat, self.until = place, words, repeat, until
        self.is_named = is_named
        self.is_optional = repeat in ("*", "?")
        self.is_forward = place == "next"
        self.longest_run = 0 if place not in NEIGHBOURS else LONGEST_RUN if repeat in ("*", "+") else 1


class Absence(Condition):
    """A pattern that must not be found."""

    def __init__(self, origin: int, items: Pattern) -> None:
        Condition.__init__(self, origin)
        self.items = items


def find(pattern: Pattern, word: Word) -> Match | None:
    """The first match, where nearer words and longer runs come first."""
    if _is_hopeless(pattern, word):
        return None
    search = _new_search(pattern, word, [word])
    return search.match if search.extend() else None


def _is_hopeless(pattern: Pattern, word: Word) -> bool:
    """Most searches end at a neighbour of their first word, and need no lists made for them."""
    for condition in pattern:
        if condition.origin == 0 and isinstance(condition, Item):
            item = condition
            if item.longest_run and not item.is_optional and _neighbour(item, word) is None:
                return True
    return False


class _Search:
    __slots__ = ("ends", "match", "pattern", "taken", "tries")
    pattern: Pattern
    match: Match
    ends: list[Word]  # of each item: its last word or, if it has none, where it was looked for
    taken: list[Word]  # by named items: a search passes over them
    tries: int

    def extend(self) -> bool:
        if len(self.match) > len(self.pattern):
            return True
        condition = self.pattern[len(self.match) - 1]
        start = self.ends[condition.origin]
        if isinstance(condition, Item):
            return self._try_item(condition, start)
        assert isinstance(condition, Absence)
        absent = condition.items
        is_found = not _is_hopeless(absent, start) and _new_search(absent, start, self.taken).extend()
        return not is_found and self._try(condition, [], start, False)

    def _try_item(self, item: Item, start: Word) -> bool:
        if item.longest_run:
            run: list[Word] = []
            word = _neighbour(item, start)
            while word is not None:
                run.append(word)
                word = _neighbour(item, word) if len(run) < item.longest_run else None
            for length in range(len(run), 0, -1):
                if self._try(item, run[:length], run[length - 1], item.is_named):
                    return True
        else:
            for word in words_at(item.place, start, item.until):
                fits = not word.is_gone() and item.words.has(word)
                if (
                    fits
                    and (word is start or word not in self.taken)
                    and self._try(item, [word], word, item.is_named)
                ):
                    return True
        return item.is_optional and self._try(item, [], start, False)

    def _try(self, condition: Condition, words: list[Word], end: Word, is_named: bool) -> bool:
        """Go on with these words for the next item."""
        self.tries += 1
        if self.tries > MOST_TRIES:
            return False
        taken = len(self.taken)
        self.match.append(words)
        self.ends.append(end)
        if is_named:
            self.taken += words
        if self._passes(condition.guards) and self.extend():
            return True
        self.match.pop()
        self.ends.pop()
        while len(self.taken) > taken:
            self.taken.pop()
        return False

    def _passes(self, guards: tuple[Guard, ...]) -> bool:
        for guard in guards:  # noqa: SIM110 - a generator would cost more than the guards
            if not guard(self.match):
                return False
        return True


def _new_search(pattern: Pattern, word: Word, taken: list[Word]) -> _Search:
    search = _Search.__new__(_Search)
    search.pattern, search.match, search.ends = pattern, [[word]], [word]
    search.taken, search.tries = taken, 0
    return search


def _neighbour(item: Item, last: Word) -> Word | None:
    """The word beside the last one, if it fits."""
    word = last.next if item.is_forward else last.previous
    if word is last or (word.is_edge and last.is_edge) or not item.words.has(word):
        return None
    return word
