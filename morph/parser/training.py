"""Train a parser from trees."""

from __future__ import annotations

import random
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from morph.corpus import Sentence
from morph.corpus.treebank import tree_of
from morph.errors import FormatError
from morph.image.container import write_container
from morph.parser.beam import templates
from morph.parser.beam.labelling import Labelling
from morph.parser.beam.oracle import transitions
from morph.parser.beam.search import Search
from morph.parser.beam.table import MOST_CLASSES, Learner
from morph.parser.beam.words import Word, describe
from morph.parser.statistical import ACTIONS, KIND, LONGEST_PIECE, VERSION
from morph.reading import Reading
from morph.trees import UNSPECIFIED, Edge

# The labeller is told which of these a head has already.
CORE_RELATIONS = ("nsubj", "nsubj:pass", "obj", "ccomp", "xcomp", "cop")
BYTES_PER_TOKEN = 32
TOKENS_PER_UPDATE = 6000  # in a smaller corpus, a feature gets its row sooner
RELATIONS_SHARE = 8  # of so many bytes, one is for the relations
RELATION_EPOCHS = 5
SMALLEST_TABLE = 4096


class Tree(NamedTuple):
    readings: Sequence[Reading]
    edges: Sequence[Edge]
    weight: float = 1.0  # how often, on average, an epoch uses it


class Settings(NamedTuple):
    epochs: int = 8
    beam: int = 8
    size: int = 3_980_000  # the most bytes of weights
    seed: int = 1
    kept: float = 0.8  # the share of features that an update changes
    handicap: int = 100  # by how much the right choice must win
    margin: int = 200  # how far behind the best a path is dropped
    patience: int = 45  # the most updates that a feature needs to get a row
    scale: float = 2.0  # of stored weights, against those of training


class _Lesson(NamedTuple):
    words: list[Word]
    actions: bytes
    heads: list[int]
    relations: list[str]
    weight: float


def tagged_trees(
    sentences: Iterable[Sentence], tag: Callable[[list[str]], list[Reading]] | None, weight: float = 1.0
) -> Iterator[Tree]:
    """A corpus's trees. With a tagger's readings in place of the corpus's, a parser learns its mistakes."""
    for sentence in sentences:
        if edges := tree_of(sentence):
            own = ((word.readings or [Reading(word.form, word.form, "")])[0] for word in sentence.words)
            yield Tree(tag(sentence.forms) if tag else list(own), edges, weight)


def train_parser(
    trees: Iterable[Tree],
    language: str,
    path: str | Path,
    settings: Settings = Settings(),  # noqa: B008 (a tuple never changes)
    report: Callable[[str], None] = lambda line: None,
) -> None:
    """Write a parser's file. The same trees and settings give the same bytes."""
    offered = [_lesson(tree) for tree in trees if len(tree.edges) > 1]
    lessons = [lesson for lesson in offered if lesson]
    if not lessons:
        raise FormatError("the corpus has no tree of two or more words; trees are read from CoNLL-U and CSTS")
    tokens = sum(len(lesson.words) for lesson in lessons)
    report(f"read {tokens:,} tokens in {len(lessons):,} trees")
    if len(lessons) < len(offered):
        report(f"left out {len(offered) - len(lessons):,} trees that are too long or too tangled")
    settings = settings._replace(patience=min(settings.patience, 1 + tokens // TOKENS_PER_UPDATE))
    size = min(settings.size, BYTES_PER_TOKEN * tokens)
    relations_size = max(size // RELATIONS_SHARE, SMALLEST_TABLE)
    names = _relation_names(lessons)
    sections = {
        "language": language,
        "beam": f"{settings.beam}\n{round(settings.margin * settings.scale)}",
        "relations": "\n".join(names),
        "transition templates": "\n".join(templates.TRANSITIONS),
        "relation templates": "\n".join(templates.RELATIONS),
    }
    weights = {
        "transition weights": _learn_heads(
            lessons, max(size - relations_size, SMALLEST_TABLE), settings, report
        ),
        "relation weights": _learn_relations(lessons, names, relations_size + len(names), settings),
    }
    write_container(path, KIND, VERSION, {name: text.encode() for name, text in sections.items()} | weights)


def _lesson(tree: Tree) -> _Lesson | None:
    heads = [head for head, _ in tree.edges]
    actions = transitions(heads) if len(heads) <= LONGEST_PIECE else None
    if actions is None:
        return None
    relations = [relation or UNSPECIFIED if head else "" for head, relation in tree.edges]
    return _Lesson(describe(tree.readings), actions, heads, relations, tree.weight)


def _relation_names(lessons: list[_Lesson]) -> list[str]:
    counts = Counter(relation for lesson in lessons for relation in lesson.relations if relation)
    if len(counts) > MOST_CLASSES:
        raise FormatError(f"the corpus has {len(counts):,} relations, and a parser holds {MOST_CLASSES}")
    return sorted(counts, key=lambda name: (name not in CORE_RELATIONS, -counts[name], name))


def _epoch(lessons: list[_Lesson], chance: random.Random) -> list[_Lesson]:
    drawn = [lesson for lesson in lessons for _ in range(int(lesson.weight + chance.random()))]
    chance.shuffle(drawn)
    return drawn


def _learn_heads(
    lessons: list[_Lesson], size: int, settings: Settings, report: Callable[[str], None]
) -> bytes:
    learner = Learner(templates.TRANSITIONS, ACTIONS, size, settings.kept, settings.patience)
    search = Search(learner.table, settings.beam, settings.margin)
    chance = random.Random(settings.seed)
    for epoch in range(1, settings.epochs + 1):
        drawn, mistakes = _epoch(lessons, chance), 0
        for lesson in drawn:
            mistakes += search.learn(lesson.words, lesson.actions, learner, settings.handicap)
        report(
            f"epoch {epoch}: learned from {mistakes:,} of {len(drawn):,} sentences; {learner.load():.0%} full"
        )
    return learner.averaged(settings.scale)


def _learn_relations(lessons: list[_Lesson], names: list[str], size: int, settings: Settings) -> bytes:
    patience = 1 + settings.patience // 10  # mistakes are rarer than in the search
    learner = Learner(templates.RELATIONS, len(names), size, settings.kept, patience)
    numbers = {"": -1} | {name: number for number, name in enumerate(names)}
    labelling = Labelling(learner.table, len(names), LONGEST_PIECE)
    chance = random.Random(settings.seed)
    for _ in range(min(settings.epochs, RELATION_EPOCHS)):
        for lesson in _epoch(lessons, chance):
            right = [numbers[name] for name in lesson.relations]
            labelling.choose(lesson.words, lesson.heads, right, learner, settings.handicap // 2)
    return learner.averaged(settings.scale)
