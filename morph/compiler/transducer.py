"""Build the weighted relation between forms and lemma+tag, without expanding words to their forms.

A path reads and writes, in this order:

    prefix:ε   stem:stem   ε:lemma ending   ε:ε/lemma cost   ending:ε   ε:tag/tag cost

Stems and ending tables are encoded as strings of one acceptor, a symbol for each kind of arc, and
minimized together. Decoding then joins each stem to its table.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import cache
from typing import NamedTuple

from morph.compiler.openfst import pynini
from morph.compiler.weights import LemmaCosts, TagCosts
from morph.errors import FormatError
from morph.image.layout import COST_UNIT, MAX_COST, MAX_LETTERS
from morph.sources import Table, Word

EPSILON = "<epsilon>"
FIRST_CODE = 0x10000  # far above the characters that pynini's strings treat specially
LAST_CODE = 0x10FFFF


class Step(NamedTuple):
    """What one symbol of the encoded acceptor stands for."""

    read: str = ""
    written: str = ""
    cost: float = 0.0
    calls: int | None = None  # the number of an ending table
    opens: int | None = None


class Encoder:
    def __init__(self, tag_costs: TagCosts) -> None:
        self.steps: list[Step] = []
        self.strings: list[str] = []
        self._tag_costs = tag_costs
        self._table_numbers: dict[frozenset[str], int] = {}
        self._code = cache(self._new_code)
        self._tables = cache(self._add_tables)
        self._read = self._speller(lambda letter: Step(read=letter))
        self._written = self._speller(lambda letter: Step(written=letter))
        self._copied = self._speller(lambda letter: Step(letter, letter))

    def add(self, word: Word, cost: float) -> None:
        tables, longest = self._tables(word.table)
        if len(word.stem) + longest > MAX_LETTERS:
            raise FormatError(f"a word may have at most {MAX_LETTERS} letters", word.entry.place)
        lemma = self._copied(word.stem) + self._written(word.entry.lemma[len(word.stem) :])
        for prefix, number in tables:
            self.strings.append(prefix + lemma + self._code(Step(cost=_rounded(cost), calls=number)))

    def _add_tables(self, table: Table) -> tuple[list[tuple[str, int]], int]:
        """A table of endings for each prefix, and the most letters that a form adds to the stem."""
        by_prefix: dict[str, set[str]] = {}
        for cell, cost in zip(table.cells, self._tag_costs.of_table(table), strict=True):
            tag = self._code(Step(written=cell.tag, cost=_rounded(cost)))
            by_prefix.setdefault(cell.prefix, set()).add(self._read(cell.ending) + tag)
        longest = max(len(table.lemma_ending), *(len(cell.prefix + cell.ending) for cell in table.cells))
        return [
            (self._read(p), self._table_number(frozenset(rows))) for p, rows in by_prefix.items()
        ], longest

    def _table_number(self, rows: frozenset[str]) -> int:
        if rows not in self._table_numbers:
            number = self._table_numbers[rows] = len(self._table_numbers)
            self.strings += (self._code(Step(opens=number)) + row for row in sorted(rows))
        return self._table_numbers[rows]

    def _speller(self, step: Callable[[str], Step]) -> Callable[[str], str]:
        code = cache(lambda letter: self._code(step(letter)))
        return lambda text: "".join(map(code, text))

    def _new_code(self, step: Step) -> str:
        if FIRST_CODE + len(self.steps) > LAST_CODE:
            raise FormatError("the lexicon has too many different ending tables to compile")
        self.steps.append(step)
        return chr(FIRST_CODE + len(self.steps) - 1)


def build_transducer(words: Iterable[Word], lemma_costs: LemmaCosts, tag_costs: TagCosts) -> pynini.Fst:
    """Forms on the input side; lemmas, each followed by its tag as one symbol, on the output side."""
    encoder = Encoder(tag_costs)
    for word in words:
        encoder.add(word, lemma_costs.of_word(word))
    acceptor = pynini.string_map(encoder.strings, input_token_type="utf8", output_token_type="utf8")
    return _decode(acceptor.minimize(), encoder.steps)


def symbol_table(names: Iterable[str]) -> pynini.SymbolTable:
    symbols = pynini.SymbolTable()
    for name in (EPSILON, *names):
        symbols.add_symbol(name)
    return symbols


def _rounded(cost: float) -> float:
    return min(round(cost / COST_UNIT), MAX_COST) * COST_UNIT


def _decode(acceptor: pynini.Fst, steps: list[Step]) -> pynini.Fst:
    names = {name for step in steps for name in (step.read, step.written) if name}
    symbols = symbol_table(sorted(names, key=lambda name: (len(name), name)))
    labels = {"": 0} | {name: symbols.find(name) for name in names}
    decoded = [(labels[s.read], labels[s.written], pynini.Weight("tropical", s.cost)) for s in steps]
    table_starts = {
        steps[arc.ilabel - FIRST_CODE].opens: arc.nextstate for arc in acceptor.arcs(acceptor.start())
    }

    fst = pynini.Fst()
    fst.add_states(acceptor.num_states())
    fst.set_start(acceptor.start())
    for state in acceptor.states():
        if not acceptor.num_arcs(state):  # every string ends in a call or a tag, so only ends are final
            fst.set_final(state)
        for arc in acceptor.arcs(state):
            index = arc.ilabel - FIRST_CODE
            step = steps[index]
            if step.opens is None:
                target = arc.nextstate if step.calls is None else table_starts[step.calls]
                fst.add_arc(state, pynini.Arc(*decoded[index], target))
    fst.set_input_symbols(symbols)
    fst.set_output_symbols(symbols)
    return fst.topsort()
