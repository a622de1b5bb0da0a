"""What the perceptron and maxent taggers share in a file: verb frames, templates and tables of weights."""

from __future__ import annotations

from collections.abc import Sequence

from morph.image.container import Container
from morph.reading import Reading
from morph.tagger.base import Analyze
from morph.tagger.linear.scoring import Template, parse_template
from morph.tagger.linear.words import Word

CACHE_SIZE = 1 << 15
LONGEST_CACHED = 40


def pack_frames(frames: dict[str, int]) -> bytes:
    return "\n".join(f"{lemma}\t{number}" for lemma, number in sorted(frames.items())).encode()


def read_weights(container: Container, name: str) -> Sequence[int]:
    section = container.section(name)
    if len(section) < 2 or len(section).bit_count() != 1:
        raise container.damaged(f"section {name!r} is no table of weights")
    return section.cast("h")


def read_templates(container: Container, name: str, model: str = "") -> list[Template]:
    try:
        return [parse_template(line, model) for line in container.lines(name)]
    except ValueError as error:
        raise container.damaged(f"this release cannot read the template {error}") from error


class WordMaker:
    """Makes the words that search works on, and remembers the frequent ones."""

    def __init__(self, analyze: Analyze, container: Container) -> None:
        self._analyze = analyze
        fields = container.text("frames").split()
        self._frames = dict(zip(fields[::2], map(int, fields[1::2]), strict=True))
        self._cache: dict[str, Word] = {}

    def of_forms(self, forms: Sequence[str]) -> list[Word]:
        known = self._cache.get
        return [known(form) or self._new_word(form) for form in forms]

    def of_lattice(self, lattice: list[list[Reading]]) -> list[Word]:
        return [Word(readings, self._frames) for readings in lattice]

    def _new_word(self, form: str) -> Word:
        word = Word(self._analyze(form), self._frames)
        if len(self._cache) >= CACHE_SIZE:
            self._cache.clear()
        if len(form) <= LONGEST_CACHED:
            self._cache[form] = word
        return word
