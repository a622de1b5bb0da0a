# cython: auto_pickle=False
"""What flows through the stages: words that have a source side, a target side and a place in a tree."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from morph.hints import untrack
from morph.lemmas import bare_lemma
from morph.reading import Reading
from morph.tags.positions import LENGTH

# Where a translation comes from. The first four are the dictionary's.
GLOSSARY, REVIEWED, ALIGNED, COGNATE = "glossary", "reviewed", "aligned", "cognate"
DERIVED, GUESSED, LEFT, VERBATIM, FOREIGN = "derived", "guessed", "left", "verbatim", "foreign"
ORIGINS = (GLOSSARY, REVIEWED, ALIGNED, COGNATE, DERIVED, GUESSED, LEFT, VERBATIM, FOREIGN)
DOUBTFUL = (GUESSED, LEFT)

# The marks that the engine gives a word, for rules to see.
TERM, NAME, INSERTED = "term", "name", "inserted"
CLAIMED, SPARE, GOVERNED = "claimed", "spare", "governed"

CONJUNCT = "conj"
NO_READING = Reading("", "", "-" * LENGTH)
NO_MARKS: frozenset[str] = frozenset()


class Part:
    """A word of a phrase. One with a tag inflects, and then `text` is its lemma."""

    __slots__ = ("space", "tag", "text")

    def __init__(self, text: str, tag: str = "", space: str = " ") -> None:
        self.text, self.tag = text, tag
        self.space = space  # before it, unless it is the first


class Government(NamedTuple):
    """A change of a complement's preposition (none, if empty) and case."""

    source_preposition: str
    source_case: str
    preposition: str
    case: str


class Target:
    """The target side of a dictionary entry."""

    __slots__ = ("changes", "clitic", "government", "head", "marks", "origin", "parts")

    def __init__(
        self,
        parts: tuple[Part, ...],
        head: int | None,
        origin: str,
        changes: str = "",
        clitic: str = "",
        government: tuple[Government, ...] = (),
        marks: frozenset[str] = NO_MARKS,
    ) -> None:
        self.parts, self.origin = parts, origin
        self.head = head  # the part that takes the source word's tag; None if all are fixed
        self.changes = changes  # to that tag
        self.clitic, self.government, self.marks = clitic, government, marks
        untrack(self)

    @staticmethod
    def lemma(lemma: str, origin: str, changes: str = "") -> Target:
        return Target((Part(lemma),), 0, origin, changes)

    @staticmethod
    def fixed(text: str, origin: str, changes: str = "", marks: frozenset[str] = NO_MARKS) -> Target:
        return Target((Part(text),), None, origin, changes, "", (), marks)

    def with_parts(self, parts: tuple[Part, ...], head: int | None, origin: str) -> Target:
        return Target(parts, head, origin, self.changes, self.clitic, self.government, self.marks)


class Side:
    """What sets see of a word in one language. Words that are alike share one."""

    __slots__ = ("bare", "inside", "lemma", "lower", "outside", "tag", "text")

    def __init__(self, text: str, lemma: str, tag: str) -> None:
        self.fill(text, lemma, tag)

    def fill(self, text: str, lemma: str, tag: str) -> None:
        self.text, self.lemma, self.tag = text, lemma, tag
        self.lower = text if text.islower() else text.lower()
        self.bare = bare_lemma(lemma) if "-" in lemma else lemma
        self.inside = self.outside = 0  # a bit for each slow set that has said so


class Output(Side):
    """The target side. Its `tag` is the one that other words agree with."""

    __slots__ = ("bits", "origin", "own_tag")

    def __init__(self, text: str, lemma: str, tag: str, origin: str, own_tag: str) -> None:
        self.fill(text, lemma, tag)
        self.origin = origin
        self.own_tag = own_tag  # of the head's form; the tag asked for, if nothing was generated
        self.bits = b""  # as for a word that has this output and no marks


NO_TARGET = Target.fixed("", VERBATIM)
NO_OUTPUT = Output("", "", NO_READING.tag, VERBATIM, NO_READING.tag)


class Word:
    """The source tokens `first` to `last`, which are translated as one; or a word that was inserted.

    `tag` starts as the tag of the source, and is what rules change; `output` is then generated anew.
    `previous` and `next` follow the order of the translation.
    """

    __slots__ = (
        "alternatives", "bits", "dependents", "first", "head", "is_edge", "last", "leans", "marks", "next",
        "output", "previous", "relations", "source", "source_side", "tag", "target",
    )  # fmt: skip

    def __init__(self, source: Reading, index: int = -1) -> None:
        self.source = source
        self.first = self.last = index
        self.is_edge = False
        self.previous = self.next = self
        self.head: Word | None = None
        self.dependents: list[Word] = []
        self.relations: tuple[str, ...] = ()  # a conjunct has its own, and that of the first conjunct
        self.target, self.tag, self.output = NO_TARGET, source.tag, NO_OUTPUT
        self.marks = NO_MARKS
        self.alternatives: tuple[Target, ...] = ()  # translations that were nearly as likely
        self.leans = 0  # once moved or inserted: -1 if it keeps to the word before it, 1 if to the next
        self.source_side: Side | None = None
        self.bits = b""  # a bit for each set of the rules' sieve

    def side(self, on_target: bool) -> Side:
        if on_target:
            return self.output
        if self.source_side is None:
            self.source_side = Side(self.source.form, self.source.lemma, self.source.tag)
        return self.source_side

    def is_gone(self) -> bool:
        return self.previous is self and not self.is_edge

    def remove(self) -> None:
        """Take the word out of the order. It stays in the tree."""
        self.previous.next, self.next.previous = self.next, self.previous
        self.previous = self.next = self

    def put(self, side: int, other: Word) -> None:
        """Before (-1) or after (1) another word. Nothing goes past an edge."""
        if other is self or other.is_gone():
            return
        self.remove()
        if other.is_edge:
            side = -1 if other.last == ENDS else 1
        self.previous, self.next = (other.previous, other) if side < 0 else (other, other.next)
        self.previous.next = self.next.previous = self
        self.leans = side if other.is_edge else -side

    def attach(self, head: Word | None, relations: tuple[str, ...]) -> None:
        if self.head is not None:
            self.head.dependents.remove(self)
        self.head, self.relations = head, relations
        if head is not None:
            head.dependents.append(self)

    def is_within(self, top: Word) -> bool:
        word: Word | None = self
        while word is not None and word is not top:
            word = word.head
        return word is top


NO_WORD = Word(NO_READING)
STARTS, ENDS = -2, -3  # in place of the index of an edge


class Sentence:
    """Words between two edges. The edges of a paragraph's sentences are linked too."""

    def __init__(
        self, tokens: Sequence[Reading], tree: Iterable[tuple[int, str]], after: Sentence | None = None
    ) -> None:
        self.start, self.end = Word(NO_READING, STARTS), Word(NO_READING, ENDS)
        self.start.is_edge = self.end.is_edge = True
        self.words = [Word(token, index) for index, token in enumerate(tokens)]  # in the source's order
        self.fired: list[tuple[str, list[list[Word]]]] = []  # rules, with their matches
        self._link(after)
        self._attach(tree)

    def _link(self, after: Sentence | None) -> None:
        if after is not None:
            after.end.next, self.start.previous = self.start, after.end
        left = self.start
        for word in [*self.words, self.end]:
            left.next, word.previous = word, left
            left = word

    def _attach(self, tree: Iterable[tuple[int, str]]) -> None:
        for word, (head, relation) in zip(self.words, tree, strict=True):
            word.attach(self.words[head - 1] if head else None, (relation,))
        for word in self.words:
            if word.relations[0] == CONJUNCT:
                word.relations += first_conjunct(word).relations

    def in_order(self) -> list[Word]:
        """In the order of the translation."""
        words, word = [], self.start.next
        while word is not self.end:
            words.append(word)
            word = word.next
        return words

    def release(self) -> None:
        """Undo the cycles between the words, so that they are freed at once, without the collector."""
        for word in [self.start, *self.words, self.end]:
            word.head = word.previous = word.next = NO_WORD

    def __iter__(self) -> Iterator[Word]:
        return iter(self.in_order())


def first_conjunct(word: Word) -> Word:
    while word.head is not None and word.relations[0] == CONJUNCT:
        word = word.head
    return word
