import random

import pytest

from morph.corpus import read_corpus
from morph.errors import FormatError
from morph.parser import load_parser
from morph.parser.beam.oracle import LEFT, RIGHT, SHIFT, SWAP, transitions
from morph.parser.training import Settings, Tree, tagged_trees, train_parser
from morph.reading import Reading


def replayed(actions, length):
    stack, waiting, heads = [], list(range(length, 0, -1)), [0] * length
    for action in actions:
        if action == SHIFT:
            stack.append(waiting.pop())
        elif action == SWAP:
            assert stack[-2] < stack[-1]
            waiting.append(stack.pop(-2))
        else:
            dependent = stack.pop({LEFT: -2, RIGHT: -1}[action])
            heads[dependent - 1] = stack[-1]
    return heads


def test_the_oracle_builds_any_tree_that_it_accepts():
    chance, swapped = random.Random(1), 0
    for _ in range(500):
        order = chance.sample(range(1, (length := chance.randint(1, 9)) + 1), length)
        heads = [0] * length
        for at, word in enumerate(order[1:], 1):
            heads[word - 1] = chance.choice(order[:at])
        if actions := transitions(heads):
            swapped += SWAP in actions
            assert replayed(actions, length) == heads
    assert swapped > 100


def test_a_parser_learns_its_corpus_with_the_crossing_edge(treebank, tmp_path):
    trees = list(tagged_trees(read_corpus(treebank), None))
    train_parser(trees, "cs", tmp_path / "own.parser")
    parser = load_parser("cs", tmp_path / "own.parser")
    assert [parser.attach(tree.readings) for tree in trees] == [tree.edges for tree in trees]
    assert [head for head, _ in trees[1].edges] == [3, 0, 2, 2]


def test_the_same_seed_gives_the_same_file(treebank, tmp_path):
    for name, seed in (("a", 1), ("b", 1), ("c", 2)):
        train_parser(tagged_trees(read_corpus(treebank), None), "cs", tmp_path / name, Settings(seed=seed))
    assert (tmp_path / "a").read_bytes() == (tmp_path / "b").read_bytes() != (tmp_path / "c").read_bytes()


def test_a_corpus_without_trees_is_refused(tmp_path):
    with pytest.raises(FormatError, match="no tree"):
        train_parser([], "cs", tmp_path / "own.parser")
    assert not (tmp_path / "own.parser").exists()


@pytest.mark.parametrize("count", [1, 5, 12, 13, 16, 17, 37])
def test_any_number_of_relations_is_learned(count, tmp_path):
    """Rows of weights hold four relations and are summed in fours, so the counts lie around those borders."""
    verb = Reading("vidí", "vidět", "VB-S---3P-AA---")
    trees = [
        Tree([verb, Reading(f"slovo{n}", f"slovo{n}", f"tag{n}")], [(0, "root"), (1, f"relation{n}")])
        for n in range(count)
    ]
    train_parser(trees * 30, "cs", tmp_path / "own.parser", Settings(epochs=1))
    parser = load_parser("cs", tmp_path / "own.parser")
    assert [parser.attach(tree.readings) for tree in trees] == [tree.edges for tree in trees]
