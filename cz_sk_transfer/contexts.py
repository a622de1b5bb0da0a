"""Conditions on the words around a word, as the dictionary and rereading.tsv write them."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from morph.errors import FormatError
from morph.reading import Reading
from morph.sources.lexicon import bare_lemma
from morph.tags import Pattern
from morph.text import clean_form

NEAR = 6  # words to either side
LONGEST_RUN = 8  # words that one repeated item may cover
FOCUS, REPEAT, NEGATION, TAG_MARK, PART_MARK = "_", "*", "unless", "@", "-"
EDGES = frozenset("^$")

tag_pattern = lru_cache(maxsize=1024)(Pattern)


@lru_cache(maxsize=1 << 16)
def keys_of(lemma: str, form: str) -> tuple[str, str]:
    """What a word of a text is looked up by."""
    return bare_lemma(lemma).lower(), clean_form(form).lower()


class Item:
    """One word, as any of: lemmas or forms, `@` and a tag pattern, a lemma's `-end`, a form's `start-`."""

    def __init__(self, options: Iterable[str], repeats: bool = False) -> None:
        self.words = frozenset(options)
        self.repeats = repeats
        marked = sorted([word for word in self.words if len(word) > 1])
        self.patterns = [tag_pattern(word[1:]) for word in marked if word[0] == TAG_MARK]
        self.endings = tuple([word[1:] for word in marked if word[0] == PART_MARK])
        self.starts = tuple([word[:-1] for word in marked if word[-1] == PART_MARK and word[0] != TAG_MARK])
        self.names_words = len(self.words) > len(self.patterns)
        self.is_edge = not EDGES.isdisjoint(self.words)
        self.verdicts: dict[str, bool] = {}  # by tag, so it is no larger than the tagset

    def fits(self, reading: Reading) -> bool:
        if self.patterns and self.fits_tag(reading.tag):
            return True
        if not self.names_words:
            return False
        lemma, form = keys_of(reading.lemma, reading.form)
        if lemma in self.words or form in self.words:
            return True
        return bool(self.endings and lemma.endswith(self.endings)) or bool(
            self.starts and form.startswith(self.starts)
        )

    def fits_tag(self, tag: str) -> bool:
        verdict = self.verdicts.get(tag)
        if verdict is None:
            verdict = self.verdicts[tag] = True in [pattern.matches(tag) for pattern in self.patterns]
        return verdict


@lru_cache(maxsize=1024)
def parse_item(text: str) -> Item:
    return Item(text.removesuffix(REPEAT).split("|"), text.endswith(REPEAT))


class Context(NamedTuple):
    """A row of items with `_` for the word itself: `muset|moci @P* _`."""

    before: tuple[Item, ...]  # the nearest first
    after: tuple[Item, ...]
    negated: bool = False

    @classmethod
    def parse(cls, text: str) -> Context:
        items = text.split()
        if items.count(FOCUS) != 1:
            raise FormatError(f"bad context {text!r}: expected one {FOCUS} for the word itself")
        negated, at = items[0] == NEGATION, items.index(FOCUS)
        before, after = reversed(items[negated:at]), items[at + 1 :]
        return cls(tuple(map(parse_item, before)), tuple(map(parse_item, after)), negated)

    def holds(self, readings: Sequence[Reading], index: int) -> bool:
        fits = _run(self.before, readings, index - 1, -1) and _run(self.after, readings, index + 1, 1)
        return fits != self.negated


class Near(NamedTuple):
    item: Item

    def holds(self, readings: Sequence[Reading], index: int) -> bool:
        around = (*readings[max(index - NEAR, 0) : index], *readings[index + 1 : index + 1 + NEAR])
        return any(map(self.item.fits, around))


Condition = Context | Near


def all_hold(conditions: Iterable[Condition], readings: Sequence[Reading], index: int) -> bool:
    for condition in conditions:  # noqa: SIM110 - a generator would cost more than the tests
        if not condition.holds(readings, index):
            return False
    return True


def _run(items: tuple[Item, ...], readings: Sequence[Reading], at: int, step: int) -> bool:
    """Whether the items fit the words from `at` onwards, or backwards."""
    if not items:
        return True
    item, rest = items[0], items[1:]
    if not item.repeats:
        if not 0 <= at < len(readings):
            return item.is_edge
        return item.fits(readings[at]) and _run(rest, readings, at + step, step)
    for place in range(at, at + step * (LONGEST_RUN + 1), step):
        if _run(rest, readings, place, step):
            return True
        if not (0 <= place < len(readings) and item.fits(readings[place])):
            break
    return False
