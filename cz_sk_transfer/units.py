"""What flows through the stages of transfer."""

from __future__ import annotations

from typing import NamedTuple

from morph.reading import Reading

# Where a translation comes from. The first four are the dictionary's.
GLOSSARY, REVIEWED, ALIGNED, COGNATE = "glossary", "reviewed", "aligned", "cognate"
DERIVED, GUESSED, LEFT, VERBATIM = "derived", "guessed", "left", "verbatim"
DOUBTFUL = (GUESSED, LEFT)


class Part(NamedTuple):
    """A word of a phrase. One with a tag inflects, and then `text` is its lemma."""

    text: str
    tag: str = ""
    space: str = " "  # before it, unless it is the first


class Government(NamedTuple):
    """A change of a complement's preposition (none, if empty) and case."""

    czech_preposition: str
    czech_case: str
    preposition: str
    case: str


class Target(NamedTuple):
    """The Slovak side of a dictionary entry."""

    parts: tuple[Part, ...]
    head: int | None  # the part that takes the Czech word's tag; None if all are fixed
    origin: str
    changes: str = ""  # to that tag
    reflexive: str = ""  # sa or si
    government: tuple[Government, ...] = ()
    agrees: bool = False  # with the next word, although the Czech one does not (tak velký, taký veľký)

    @classmethod
    def lemma(cls, lemma: str, origin: str, changes: str = "") -> Target:
        return cls((Part(lemma),), 0, origin, changes)

    @classmethod
    def fixed(cls, text: str, origin: str) -> Target:
        return cls((Part(text),), None, origin)


class Output(NamedTuple):
    text: str
    tag: str  # of the Slovak head; the tag asked for, if nothing was generated
    origin: str


class Unit:
    """The Czech words `first` to `last` of a sentence, which are translated as one.

    `tag` starts as the tag of the Czech head and is what grammar rules change; `output` is then
    generated anew. `before` and `after` hold Slovak words that a rule has put beside the unit.
    """

    __slots__ = ("after", "before", "first", "last", "output", "source", "tag", "target")

    def __init__(
        self, first: int, last: int, source: Reading, target: Target, tag: str, output: Output
    ) -> None:
        self.first = first
        self.last = last
        self.source = source
        self.target = target
        self.tag = tag
        self.output = output
        self.before = ""
        self.after = ""


class Replacement(NamedTuple):
    """The Slovak text for `source[start:end]`, and where it comes from."""

    start: int
    end: int
    text: str
    origin: str
