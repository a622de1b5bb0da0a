"""Fine-tune the teacher. A checkpoint follows each epoch, and a new run goes on from it."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from functools import cache
from pathlib import Path
from random import Random

import torch
from torch import Tensor
from torch.nn.functional import cross_entropy
from torch.nn.utils.rnn import pad_sequence

from morph.corpus import Sentence
from morph.corpus.treebank import tree_of
from scripts.library.tagging import treebanks
from scripts.library.tagging.labelled import own_text
from scripts.library.teacher.encoding import Batch, Encoding, Item, by_length
from scripts.library.teacher.network import NEVER, Network

TREES, FEATURES, OWN = "trees", "features", "own"
# How often each epoch uses the sentences of each source.
EPOCHS = (
    *[{TREES: 1.0}] * 2,
    *[{TREES: 1.0, FEATURES: 0.5}] * 2,
    {TREES: 0.8, FEATURES: 0.45, OWN: 1.0},
    {TREES: 0.8, FEATURES: 0.2, OWN: 0.7},
)
ENCODER_RATE, RATE = 1.2e-4, 1.5e-3
WARM_UP = 0.5  # of an epoch
BATCH_PIECES, MOST_PIECES = 600, 250


def train(data: Path, checkpoint: Path, report: Callable[[str], None]) -> None:
    items = cache(lambda source: list(_items(data, source)))
    torch.manual_seed(0)
    network = Network(sorted({relation for item in items(TREES) for _, relation in item.tree}))
    rest = [weights for name, weights in network.named_parameters() if not name.startswith("layers.")]
    groups = [{"params": list(network.layers.parameters())}, {"params": rest}]
    optimizer = torch.optim.AdamW(groups, betas=(0.9, 0.98), fused=True)
    done = 0
    if checkpoint.exists():
        saved = torch.load(checkpoint)
        network.load_state_dict(saved["network"])
        optimizer.load_state_dict(saved["optimizer"])
        done = saved["epochs"]
    for epoch in range(done, len(EPOCHS)):
        random = Random(epoch)
        torch.manual_seed(epoch)
        shares = EPOCHS[epoch].items()
        chosen = [i for source, share in shares for i in items(source) if random.random() < share * i.weight]
        random.shuffle(chosen)
        batches = list(by_length(chosen, BATCH_PIECES))
        random.shuffle(batches)
        network.train()
        total = 0.0
        for step, batch in enumerate(batches):
            progress = epoch + (step + 0.5) / len(batches)
            for group, rate in zip(optimizer.param_groups, (ENCODER_RATE, RATE), strict=True):
                group["lr"] = rate * min(progress / WARM_UP, 1.0, 1.4 * (1 - progress / len(EPOCHS)))
            loss = _loss(network, Batch(batch))
            optimizer.zero_grad()
            torch.autograd.backward(loss)
            torch.nn.utils.clip_grad_norm_(network.parameters(), 2.0, foreach=True)
            optimizer.step()
            total += loss.item()
        state = {"network": network.state_dict(), "optimizer": optimizer.state_dict()}
        torch.save({**state, "relations": network.relations, "epochs": epoch + 1}, f"{checkpoint}.new")
        Path(f"{checkpoint}.new").replace(checkpoint)
        report(f"epoch {epoch + 1} of {len(EPOCHS)}: loss {total / len(batches):.3f}")


def load(checkpoint: Path) -> Network:
    saved = torch.load(checkpoint, mmap=True)
    network = Network(saved["relations"])
    network.load_state_dict(saved["network"])
    network.layers.bfloat16()
    network.eval()
    return network


def _items(data: Path, source: str) -> Iterator[Item]:
    for language in treebanks.TREES:
        encoding = Encoding(language)
        for sentence, weight in _sentences(data, source, language):
            item = encoding.labelled(sentence)
            item.weight = weight
            item.tree = tree_of(sentence) or []
            if item.size <= MOST_PIECES and (item.tree or any(0 in marks for marks in item.right)):
                yield item


def _sentences(data: Path, source: str, language: str) -> Iterable[tuple[Sentence, float]]:
    if source == OWN:
        return ((sentence, 1.0) for sentence in own_text(language))
    corpora = (treebanks.TREES if source == TREES else treebanks.FEATURES)[language]
    return ((s, weight) for name, weight in corpora.items() for s in treebanks.treebank(data, name))


def _loss(network: Network, batch: Batch) -> Tensor:
    """Where the corpus agrees with several readings, their probabilities add up."""
    states, scores = network(batch)
    loss: Tensor = 2 * (scores.logsumexp(1) - scores.masked_fill(~batch.is_right(), NEVER).logsumexp(1)).sum()
    if parsed := [at for at, item in enumerate(batch.items) if item.tree]:
        trees = [batch.items[at].tree for at in parsed]
        heads = pad_sequence([torch.tensor([head for head, _ in tree]) for tree in trees], batch_first=True)
        states, is_word = states[parsed, : heads.shape[1]], batch.is_word[parsed, : heads.shape[1]]
        relations = torch.tensor([network.relations.index(name) for tree in trees for _, name in tree])
        loss += cross_entropy(network.head_scores(states, is_word)[is_word], heads[is_word], reduction="sum")
        loss += cross_entropy(network.relation_scores(states, heads)[is_word], relations, reduction="sum")
    return loss / len(scores)
