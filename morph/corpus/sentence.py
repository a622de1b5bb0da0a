"""What every corpus format is read into and written from."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field

from morph.errors import Place
from morph.reading import Reading

# A longer sentence is cut, or refused where a cut would break the format, so that memory stays bounded.
MAX_WORDS = 100_000

Lines = Iterable[tuple[Place, str]]


@dataclass(slots=True)
class Word:
    """A token as it stands in the text: *aby* is one, although CoNLL-U gives it three rows.

    It has no reading before tagging, one after, and several where ambiguity is kept. `before` is the
    markup above it and `rows` are its own lines, both as read, for writing the same format back.
    """

    form: str
    readings: list[Reading] = field(default_factory=list)
    space_after: bool = True
    place: Place | None = None
    before: tuple[str, ...] = ()
    rows: tuple[str, ...] = ()
    confidence: float | None = None  # in the tagger's choice
    second: Reading | None = None
    # From a parser: 1 is the first word, 0 the root, and NO_HEAD a word that rules left unattached.
    head: int | None = None
    relation: str = ""
    priority: str = ""  # of the rule that found the head


@dataclass(slots=True)
class Sentence:
    """Words, with the markup around them in the `format` that they were read from.

    One without words only carries markup, such as the end of a document.
    """

    words: list[Word]
    format: str = "text"
    before: tuple[str, ...] = ()
    after: tuple[str, ...] = ()

    @property
    def forms(self) -> list[str]:
        return [word.form for word in self.words]

    @property
    def text(self) -> str:
        spaced = [f"{word.form} " if word.space_after else word.form for word in self.words]
        return "".join(spaced).rstrip(" ")

    @property
    def is_parsed(self) -> bool:
        return bool(self.words) and self.words[0].head is not None


class SentenceBuilder:
    """Collects words and markup for the formats that mark sentences with tags."""

    def __init__(self, format: str) -> None:
        self._format = format
        self._markup: list[str] = []
        self._size = 0
        self.words: list[Word] = []

    @property
    def is_full(self) -> bool:
        return self._size >= MAX_WORDS

    def add_markup(self, line: str) -> None:
        self._markup.append(line)
        self._size += 1

    def add_word(self, word: Word) -> None:
        word.before = tuple(self._markup)
        self._markup.clear()
        self.words.append(word)
        self._size += 1

    def glue(self) -> None:
        if self.words:
            self.words[-1].space_after = False

    def finish(self) -> list[Sentence]:
        """The sentence so far, if there is anything in it."""
        sentence = Sentence(self.words, self._format, after=tuple(self._markup))
        if self.words:
            sentence.before, self.words[0].before = self.words[0].before, ()
        self.words, self._markup, self._size = [], [], 0
        return [sentence] if sentence.words or sentence.after else []
