"""The trees that the shipped parsers learn from, and how much each source counts."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from pathlib import Path
from random import Random

import morph
from morph.corpus import read_corpus
from morph.parser.training import Tree, tagged_trees
from morph.reading import Reading
from morph.tagger import load_tagger
from morph.tags.positions import CASE, POS
from morph.trees import ROOT, dependents

# How often an epoch uses a sentence, where a taught one counts 1. CLTT is law, which repeats itself.
TREEBANKS = {"cs": {"cs_pud": 2.0, "cs_cac": 2.0, "cs_cltt": 0.7}, "sk": {"sk_snk": 2.0}}
# Running text has few headings and labels, so these shares of it are cut down to such lines.
STOPLESS, NOUN_PHRASES = 0.04, 0.1
LONGEST_LABEL = 10
ADDRESSES = {"N5": "vocative", "I-": "discourse"}  # by part of speech and case


def trees(language: str, data: Path, taught: Path) -> Iterator[Tree]:
    tag = load_tagger(morph.load(language)).choose
    for name, weight in TREEBANKS[language].items():
        yield from tagged_trees(read_corpus(data / "tagged" / "train" / f"{name}.conllu"), tag, weight)
    chance = Random(0)
    for path in sorted(taught.glob(f"{language}-*.conllu")):
        for tree in map(with_addresses, tagged_trees(read_corpus(path), tag)):
            yield without_stop(tree) if chance.random() < STOPLESS else tree
            if chance.random() < NOUN_PHRASES:
                yield from noun_phrases(tree, tag)


def with_addresses(tree: Tree) -> Tree:
    """The treebanks hardly have `vocative` and `discourse`, so the teacher never learned them."""
    kinds = ["", *(reading.tag[POS] + reading.tag[CASE] for reading in tree.readings)]
    edges = [
        (
            head,
            ADDRESSES.get(kind, relation)
            if head and kinds[head] != kind and relation != "conj"
            else relation,
        )
        for kind, (head, relation) in zip(kinds[1:], tree.edges, strict=True)
    ]
    return tree._replace(edges=edges)


def without_stop(tree: Tree) -> Tree:
    length = len(tree.edges)
    if (
        tree.readings[-1].form != "."
        or not tree.edges[-1][0]
        or any(head == length for head, _ in tree.edges)
    ):
        return tree
    return Tree(tree.readings[:-1], tree.edges[:-1], tree.weight)


def noun_phrases(tree: Tree, tag: Callable[[list[str]], list[Reading]]) -> Iterator[Tree]:
    """Each subject that could be a heading, as a line of its own."""
    below = dependents([head for head, _ in tree.edges])
    for top, (reading, (_, relation)) in enumerate(zip(tree.readings, tree.edges, strict=True), 1):
        if not relation.startswith("nsubj") or reading.tag[POS] + reading.tag[CASE] != "N1":
            continue
        words = [top]
        for word in words:
            words += below[word]
        start, end = min(words) - 1, max(words)
        if 1 < len(words) == end - start <= LONGEST_LABEL:
            first, *others = (reading.form for reading in tree.readings[start:end])
            edges = [(head - start, relation) for head, relation in tree.edges[start:end]]
            edges[top - 1 - start] = 0, ROOT
            yield Tree(tag([first[0].upper() + first[1:], *others]), edges)
