"""Write a model's analyzer for other finite-state tools: forms in, lemma and tag out."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from itertools import count, pairwise
from typing import BinaryIO

from morph.image.layout import COST_UNIT, unpack
from morph.image.morphology import Image

ATT_EPSILON = "@0@"
FINAL = 1


def _arcs(image: Image) -> Iterator[tuple[int, int, int, int, float]]:
    """Source, target, input label, output label and cost. State 0 starts, and FINAL ends every path."""
    labels = {letter: label for label, letter in enumerate(image.letters, 1)}
    texts = bytes(image.container.section("texts"))
    new_states = count(FINAL + 1)
    states: dict[int | None, int] = defaultdict(new_states.__next__, {0: 0, None: FINAL})
    for offset, (letter, text, cost, target, tag) in unpack(image.container.words("analyzer")):
        written = [labels[each] for each in texts[text : texts.index(0, text)].decode()]
        if tag is not None:
            written.append(len(labels) + 1 + tag)
        # A move that writes several symbols becomes a chain of arcs.
        chain = [states[offset], *(next(new_states) for _ in written[1:]), states[target]]
        yield chain[0], chain[1], letter, next(iter(written), 0), cost * COST_UNIT
        yield from (
            (*pair, 0, label, 0.0) for pair, label in zip(pairwise(chain[1:]), written[1:], strict=True)
        )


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
