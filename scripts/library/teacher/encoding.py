"""Sentences as the teacher sees them: the encoder's pieces, and the features of each word's readings."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple
from zlib import crc32

import torch
from torch import Tensor
from torch.nn.utils.rnn import pad_sequence
from transformers import AutoTokenizer

import morph
from morph.corpus import Sentence
from morph.reading import Reading
from morph.tagger.gold import bare_lemma, closest, prague_reading

ENCODER = "FacebookAI/xlm-roberta-base"
START, PADDING, END, UNKNOWN = range(4)  # its special pieces
MOST_PIECES_OF_WORD = 4
TAG_FEATURES, LEMMA_FEATURES = 1 << 14, 1 << 14  # both are hashed


class Form(NamedTuple):
    pieces: list[int]
    readings: list[Reading]
    features: Tensor  # a row for each reading
    weights: Tensor


@dataclass
class Item:
    """A sentence. One to learn from marks its right readings, and may have a tree."""

    forms: list[Form]
    right: list[bytes] = field(default_factory=list)
    tree: list[tuple[int, str]] = field(default_factory=list)
    weight: float = 1.0
    frozen: Tensor | None = None  # the output of the layers that do not learn

    @property
    def size(self) -> int:
        return 2 + sum(len(form.pieces) for form in self.forms)


class Encoding:
    def __init__(self, language: str) -> None:
        self._model = morph.load(language)
        self._tokenizer = AutoTokenizer.from_pretrained(ENCODER)
        self.form = lru_cache(maxsize=None)(self._form)

    def plain(self, forms: Iterable[str]) -> Item:
        return Item(list(map(self.form, forms)))

    def labelled(self, sentence: Sentence) -> Item:
        item = self.plain(sentence.forms)
        pairs = zip(item.forms, sentence.words, strict=True)
        item.right = [closest(form.readings, prague_reading(word)) for form, word in pairs]
        return item

    def _form(self, form: str) -> Form:
        pieces = self._tokenizer.encode(form, add_special_tokens=False) or [UNKNOWN]
        if len(pieces) > MOST_PIECES_OF_WORD:
            pieces = pieces[: MOST_PIECES_OF_WORD - 1] + pieces[-1:]
        readings = self._model.analyze(form)
        features = torch.tensor([self._features(reading) for reading in readings], dtype=torch.int32)
        return Form(
            pieces, readings, features, torch.tensor([r.weight - readings[0].weight for r in readings])
        )

    def _features(self, reading: Reading) -> list[int]:
        tag, language = reading.tag, self._model.language
        names = [f"{position}={value}" for position, value in enumerate(tag[:12])]
        names += [f"agreement={tag[2:5]}", f"case={tag[0]}{tag[4]}", f"{language}={tag[:2]}"]
        names.append(f"kind={reading.source}{reading.lemma[:1].isupper()}{tag[0]}{tag[14]}")
        lemma = crc32(f"{language} {bare_lemma(reading.lemma)} {tag[:2]}".encode())
        return [
            *(crc32(name.encode()) % TAG_FEATURES for name in names),
            TAG_FEATURES + lemma % LEMMA_FEATURES,
        ]


class Batch:
    """Sentences of a like length. Words and readings are numbered through the whole batch."""

    def __init__(self, items: Sequence[Item]) -> None:
        self.items = items
        forms = [form for item in items for form in item.forms]
        rows = [[START, *(piece for form in item.forms for piece in form.pieces), END] for item in items]
        self.pieces = pad_sequence([torch.tensor(row) for row in rows], True, PADDING)
        self.lengths = torch.tensor([len(item.forms) for item in items])
        self.is_word = _first(self.lengths)
        sizes = pad_sequence(
            [torch.tensor([len(form.pieces) for form in item.forms]) for item in items], True
        )
        self.last_piece = sizes.cumsum(1)
        self.first_piece = self.last_piece - sizes + 1
        self.is_reading = _first(torch.tensor([len(form.readings) for form in forms]))
        self.word_of_reading = self.is_reading.nonzero()[:, 0]
        self.features = torch.cat([form.features for form in forms])
        self.weights = torch.cat([form.weights for form in forms])

    def is_right(self) -> Tensor:
        """By word and reading. In plain text, every reading may be right."""
        is_right = self.is_reading.clone()
        if marks := b"".join(marks for item in self.items for marks in item.right):
            is_right[self.is_reading] = torch.tensor(list(marks), dtype=torch.bool)
        return is_right


def _first(counts: Tensor) -> Tensor:
    """A row for each count, true in that many places."""
    return torch.arange(int(counts.max())) < counts[:, None]


def by_length(items: Iterable[Item], pieces: int) -> Iterator[list[Item]]:
    """Groups of about so many pieces, which need little padding."""
    group: list[Item] = []
    for item in sorted(items, key=lambda item: item.size):
        if group and item.size * (len(group) + 1) > pieces:
            yield group
            group = []
        group.append(item)
    if group:
        yield group
