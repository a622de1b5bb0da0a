"""The encoder's lower layers, one LSTM, and scorers of readings, heads and relations."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import torch
from torch import Tensor, nn
from torch.nn.utils.rnn import pack_padded_sequence, pad_packed_sequence, pad_sequence
from transformers import AutoModel

from scripts.library.teacher.encoding import ENCODER, LEMMA_FEATURES, PADDING, TAG_FEATURES, Batch

LAYERS, FROZEN_LAYERS = 8, 3
WORD, STATE, READING, ARC, RELATION = 384, 512, 128, 256, 128  # sizes of vectors
DROPOUT = 0.2
REACH = 16  # heads that are further away count as this far
NEVER = -1e4


class Network(nn.Module):
    def __init__(self, relations: Sequence[str]) -> None:
        super().__init__()
        self.relations = list(relations)
        encoder = AutoModel.from_pretrained(ENCODER, attention_probs_dropout_prob=0.0)
        # In a tuple, the frozen parts stay out of training mode and out of checkpoints.
        self._frozen = (encoder.embeddings.eval(), encoder.encoder.layer[:FROZEN_LAYERS].eval().bfloat16())
        self.layers = encoder.encoder.layer[FROZEN_LAYERS:LAYERS]
        self.word = nn.Linear(2 * encoder.config.hidden_size, WORD)
        self.feature = nn.EmbeddingBag(TAG_FEATURES + LEMMA_FEATURES, READING, mode="sum")
        nn.init.normal_(self.feature.weight, std=0.02)
        self.lstm = nn.LSTM(WORD + READING, STATE // 2, batch_first=True, bidirectional=True)
        self.reading = _layer(STATE, STATE, nn.Linear(STATE, READING))
        self.trust = nn.Parameter(torch.tensor(0.3))  # in the lexicon's weights
        self.root = nn.Parameter(torch.zeros(STATE))
        self.dependent = _layer(STATE, ARC, nn.Linear(ARC, ARC))
        self.head = _layer(STATE, ARC)
        self.distance = nn.Linear(STATE, 2 * REACH + 1)
        self.relation = _layer(2 * STATE, 3 * RELATION, nn.Linear(3 * RELATION, len(relations)))
        self.dropout = nn.Dropout(DROPOUT)

    def forward(self, batch: Batch) -> tuple[Tensor, Tensor]:
        """Each word's state, by sentence, and the scores of its readings, by word."""
        with torch.autocast("cpu", torch.bfloat16):
            pieces = _through(self.layers, self._frozen_output(batch), batch)
            rows = torch.arange(len(pieces))[:, None]
            first = batch.first_piece.clamp(max=pieces.shape[1] - 1)
            words = self.word(torch.cat([pieces[rows, first], pieces[rows, batch.last_piece]], -1)).float()
        readings = self.feature(batch.features)
        shares = _spread(-0.3 * batch.weights, batch.is_reading, NEVER).softmax(1)[batch.is_reading]
        blends = torch.zeros(len(batch.is_reading), READING)
        blends = blends.index_add(0, batch.word_of_reading, readings * shares[:, None])
        inputs = self.dropout(torch.cat([words, _spread(blends, batch.is_word, 0.0)], -1))
        packed = pack_padded_sequence(inputs, batch.lengths, batch_first=True, enforce_sorted=False)
        states = self.dropout(pad_packed_sequence(self.lstm(packed)[0], batch_first=True)[0] + inputs)
        wanted = self.reading(states[batch.is_word])[batch.word_of_reading]
        scores = (wanted * readings).sum(1) - self.trust * batch.weights
        return states, _spread(scores, batch.is_reading, NEVER)

    def head_scores(self, states: Tensor, is_word: Tensor) -> Tensor:
        """By sentence, word and head, where head 0 is the root."""
        scores = self.dependent(states) @ self.head(self._with_root(states)).transpose(1, 2) / ARC**0.5
        places = torch.arange(states.shape[1] + 1)
        offsets = places - places[1:, None]
        near = self.distance(states).gather(2, (offsets.clamp(-REACH, REACH) + REACH).expand_as(scores))
        is_head = nn.functional.pad(is_word, (1, 0), value=True)[:, None] & (offsets != 0)
        masked: Tensor = (scores + near * (places > 0)).masked_fill(~is_head, NEVER)
        return masked

    def relation_scores(self, states: Tensor, heads: Tensor) -> Tensor:
        above = self._with_root(states)[torch.arange(len(states))[:, None], heads]
        scores: Tensor = self.relation(torch.cat([states, above], -1))
        return scores

    def _with_root(self, states: Tensor) -> Tensor:
        return torch.cat([self.root.expand(len(states), 1, STATE), states], 1)

    @torch.no_grad()
    def _frozen_output(self, batch: Batch) -> Tensor:
        """A sentence to learn from keeps it for the next epoch."""
        known = [item.frozen for item in batch.items if item.frozen is not None]
        if len(known) == len(batch.items):
            return pad_sequence(known, batch_first=True)
        embeddings, layers = self._frozen
        output = _through(layers, embeddings(batch.pieces).bfloat16(), batch).bfloat16()
        for item, row in zip(batch.items, output, strict=True):
            item.frozen = row[: item.size].clone() if item.right else None
        return output


def _layer(inputs: int, outputs: int, *more: nn.Module) -> nn.Module:
    return nn.Sequential(nn.Linear(inputs, outputs), nn.LeakyReLU(0.1), nn.Dropout(DROPOUT), *more)


def _through(layers: Iterable[nn.Module], pieces: Tensor, batch: Batch) -> Tensor:
    is_piece = (batch.pieces != PADDING)[:, None, None]
    for layer in layers:
        pieces = layer(pieces, is_piece)
    return pieces


def _spread(values: Tensor, places: Tensor, blank: float) -> Tensor:
    table = values.new_full((*places.shape, *values.shape[1:]), blank)
    table[places] = values
    return table
