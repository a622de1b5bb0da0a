"""Write a model's analyzer for other finite-state tools: forms in, lemma and tag out."""

from __future__ import annotations

from collections.abc import Iterator
from typing import BinaryIO

from morph.image.layout import COST_UNIT, unpack
from morph.image.morphology import Image

ATT_EPSILON = "@0@"
FINAL = 1


def _arcs(image: Image) -> Iterator[tuple[int, int, int, int, float]]:
    """Source, target, input label, output label and cost. State 0 starts, and FINAL ends every path."""
    numbers = {0: 0, -1: FINAL}
    for offset, state in unpack(image.words("analyzer")):
        source = numbers.get(offset, FINAL)  # only tags lead to the last state, and they name no target
        for read, written, cost, target in state.arcs:
            yield source, numbers.setdefault(target, len(numbers)), read, written, cost * COST_UNIT
        for tag, cost in state.tags:
            yield source, FINAL, 0, len(image.letters) + 1 + tag, cost * COST_UNIT


def write_att(image: Image, stream: BinaryIO) -> None:
    """AT&T text as HFST and foma read it."""
    names = [ATT_EPSILON, *image.letters, *image.tags]
    for source, target, read, written, cost in _arcs(image):
        stream.write(f"{source}\t{target}\t{names[read]}\t{names[written]}\t{cost}\n".encode())
    stream.write(f"{FINAL}\t0.0\n".encode())


def write_openfst(image: Image, stream: BinaryIO) -> None:
    """A vector FST over the tropical semiring, with its symbol tables."""
    from morph.compiler.openfst import pynini
    from morph.compiler.transducer import symbol_table

    fst = pynini.Fst()
    for source, target, read, written, cost in _arcs(image):
        fst.add_states(max(target + 1 - fst.num_states(), 0))
        fst.add_arc(source, pynini.Arc(read, written, cost, target))
    fst.set_start(0).set_final(FINAL)
    symbols = symbol_table([*image.letters, *image.tags])
    stream.write(fst.set_input_symbols(symbols).set_output_symbols(symbols).write_to_string())
