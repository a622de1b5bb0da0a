"""Pack what the end of a word says about it, for morph.analysis.analogy.

The automaton `suffixes` (see layout.py) reads UTF-8 backwards, after the letter of `suffix_key` that tells
names from other words. Its values are in `suffix-guesses`:

    choices  the suffix's length in letters; then two words for each: a guess, and its cost
    guess    how many letters the lemma lacks; its line of `guess-endings`; then two words for each tag:
             its number, and its cost in tenths
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import chain

from morph.image.container import Container
from morph.image.packing import Lines, Lists, pack_automaton
from morph.tags.positions import LENGTH

# Letters to cut from the form, letters to add for the lemma, and tags with their costs.
Guess = tuple[int, str, tuple[tuple[str, float], ...]]
Suffixes = Iterable[tuple[str, list[tuple[Guess, float]]]]  # by suffix_key


def pack_guesses(suffixes: Suffixes, tags: Sequence[str]) -> dict[str, bytes]:
    numbers = {tag: number for number, tag in enumerate(tags)}
    lists, endings = Lists(), Lines()

    @cache
    def offset(guess: Guess) -> int:
        cut, ending, costs = guess
        words = chain.from_iterable((numbers[tag], round(10 * cost)) for tag, cost in costs)
        return lists[cut, endings[ending], *words]

    arcs: dict[int, dict[int, int]] = {0: {}}
    values = {}
    for key, choices in sorted(suffixes, key=lambda row: len(row[0])):  # the short ones are the most used
        state = 0
        for byte in key[0].encode() + key[1:].encode()[::-1]:
            state = arcs[state].setdefault(byte, len(arcs))
            arcs.setdefault(state, {})
        words = chain.from_iterable((offset(guess), round(cost)) for guess, cost in choices)
        values[state] = lists[len(key) - 1, *words]
    return {
        "suffixes": pack_automaton(arcs, values),
        "suffix-guesses": lists.packed.tobytes(),
        "guess-endings": endings.packed(),
    }


def migrate_guesses(container: Container) -> dict[str, bytes]:
    """The sections, for a model of version 1, which has them as tables of text."""
    try:
        return pack_guesses(_text_rows(container), container.lines("tags"))
    except (ValueError, LookupError, OverflowError) as error:
        raise container.damaged("its guesses cannot be read") from error


def _text_rows(container: Container) -> Iterator[tuple[str, list[tuple[Guess, float]]]]:
    guesses: dict[str, Guess] = {}
    for row in container.table("guesses").rows():
        number, cut, ending, tags = row.split("\t")
        guesses[number] = int(cut), ending, tuple((t[:LENGTH], float(t[LENGTH:])) for t in tags.split())
    for row in container.table("form-suffixes").rows():
        key, choices = row.split("\t")
        pairs = (choice.split(":") for choice in choices.split())
        yield key, [(guesses[number], float(cost)) for number, cost in pairs]
