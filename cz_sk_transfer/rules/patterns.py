"""Find the words that fit a series of items, each of which is looked for from an earlier one."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from cz_sk_transfer.rules.places import NEIGHBOURS, words_at
from cz_sk_transfer.rules.sets import Test
from cz_sk_transfer.words import Word

LONGEST_RUN = 12  # words that one repeated item may cover
MOST_TRIES = 2000  # at one word, after which a pattern gives up

Match = list[list[Word]]  # the words of each item; the first item is the word that the search starts at
Guard = Callable[[Match], bool]


class Item(NamedTuple):
    place: str
    origin: int  # the item that the place is seen from
    test: Test
    repeat: str = ""
    until: Test | None = None
    is_named: bool = False
    guards: tuple[Guard, ...] = ()  # that can be checked once this item has its words


class Absence(NamedTuple):
    """A pattern that must not be found from the item `origin`."""

    origin: int
    items: Pattern
    guards: tuple[Guard, ...] = ()


Pattern = list[Item | Absence]


def find(pattern: Pattern, word: Word) -> Match | None:
    """The first match, where nearer words and longer runs come first."""
    search = _Search(word, [word])
    return search.match if search.extend(pattern) else None


class _Search:
    __slots__ = ("ends", "match", "taken", "tries")

    def __init__(self, word: Word, taken: list[Word]) -> None:
        self.match = [[word]]
        self.ends = [word]  # of each item: its last word or, if it has none, where it was looked for
        self.taken = taken  # by named items: a search passes over them
        self.tries = 0

    def extend(self, pattern: Pattern) -> bool:
        if len(self.match) > len(pattern):
            return True
        item = pattern[len(self.match) - 1]
        start, taken = self.ends[item.origin], len(self.taken)
        for words in self._options(item, start):
            self.tries += 1
            if self.tries > MOST_TRIES:
                return False
            self.match.append(words)
            self.ends.append(words[-1] if words else start)
            if isinstance(item, Item) and item.is_named:
                self.taken += words
            if self._passes(item.guards) and self.extend(pattern):
                return True
            del self.match[-1], self.ends[-1], self.taken[taken:]
        return False

    def _passes(self, guards: tuple[Guard, ...]) -> bool:
        for guard in guards:  # noqa: SIM110 - a generator would cost more than the guards
            if not guard(self.match):
                return False
        return True

    def _options(self, item: Item | Absence, start: Word) -> list[list[Word]]:
        if isinstance(item, Absence):
            return [] if _Search(start, self.taken).extend(item.items) else [[]]
        options = []
        if item.place in NEIGHBOURS:
            run = _run(item, start)
            for length in range(len(run), 0, -1):
                options.append(run[:length])
        else:
            test = item.test
            for word in words_at(item.place, start, item.until):
                if test(word) and not word.is_gone and (word is start or word not in self.taken):
                    options.append([word])
        if item.repeat in ("*", "?"):
            options.append([])
        return options


def _run(item: Item, word: Word) -> list[Word]:
    run: list[Word] = []
    is_forward = item.place == "next"
    while len(run) < (LONGEST_RUN if item.repeat in ("*", "+") else 1):
        word, last = word.next if is_forward else word.previous, word
        if word is last or (word.is_edge and last.is_edge) or not item.test(word):
            break
        run.append(word)
    return run
