"""Label sentences with the teacher, and write them as CoNLL-U with a row for each surface token."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import torch
from torch import Tensor
from torch.nn.utils.rnn import pad_sequence
from ufal.chu_liu_edmonds import chu_liu_edmonds

from morph.reading import Reading
from scripts.library.tagging.taught import CONFIDENCE
from scripts.library.teacher.encoding import Batch, Item, by_length
from scripts.library.teacher.network import NEVER, Network

BATCH_PIECES = 800
ROOT = "root"
ROOT_COST = 1000.0  # so high that no tree pays it twice


class Taught(NamedTuple):
    reading: Reading
    confidence: float
    head: int
    relation: str


@torch.inference_mode()
def label(network: Network, items: Sequence[Item]) -> list[list[Taught]]:
    """In the order given. Where an item marks its right readings, the choice is among those."""
    found: dict[int, list[Taught]] = {}
    for group in by_length(items, BATCH_PIECES):
        found |= zip(map(id, group), _label_batch(network, Batch(group)), strict=True)
    return [found[id(item)] for item in items]


def _label_batch(network: Network, batch: Batch) -> Iterator[list[Taught]]:
    states, scores = network(batch)
    confidences, choices = scores.masked_fill(~batch.is_right(), NEVER).softmax(1).max(1)
    arcs = network.head_scores(states, batch.is_word).log_softmax(2)
    trees = [
        _tree(table[:size, : size + 1]) for table, size in zip(arcs, batch.lengths.tolist(), strict=True)
    ]
    heads = pad_sequence(trees, batch_first=True)
    relations = network.relation_scores(states, heads)
    relations[:, :, network.relations.index(ROOT)] = torch.where(heads == 0, -NEVER, NEVER)
    columns = choices, confidences, heads[batch.is_word], relations.argmax(2)[batch.is_word]
    rows = zip(*(column.tolist() for column in columns), strict=True)
    for item in batch.items:
        yield [
            Taught(form.readings[choice], confidence, head, network.relations[relation])
            for form, (choice, confidence, head, relation) in zip(item.forms, rows, strict=False)
        ]


def _tree(arcs: Tensor) -> Tensor:
    """The heads of the best spanning tree with one root."""
    table = torch.nn.functional.pad(arcs, (0, 0, 1, 0)).double()
    table[:, 0] -= ROOT_COST
    return torch.tensor(chu_liu_edmonds(table.numpy())[0][1:])


def conllu(sentences: Iterable[list[Taught]]) -> Iterator[str]:
    for sentence in sentences:
        for number, (reading, confidence, head, relation) in enumerate(sentence, 1):
            word = f"{number}\t{reading.form}\t{reading.lemma}\t_\t{reading.tag}\t_"
            yield f"{word}\t{head}\t{relation}\t_\t{CONFIDENCE}{confidence:.2f}\n"
        yield "\n"
