"""Pack a transducer into the two arrays that morph.image walks: the analyzer and the generator."""

from __future__ import annotations

from array import array
from typing import NamedTuple

from morph.compiler.openfst import pynini
from morph.errors import FormatError
from morph.image.layout import COST_UNIT, JUMP_WORDS, LONG, MAX_ALPHABET, MAX_JUMPS, NO_LETTER, lookahead_bit
from morph.image.morphology import without_diacritics

Arc = tuple[str, str, int, int]  # what it reads and writes, its cost and its target


class State(NamedTuple):
    jumps: list[tuple[str, int, int]]  # text, cost, target
    arcs: list[tuple[str, str, int]]  # letter, text, target
    ends: list[tuple[int, str, str]]  # cost, tag, text


class Texts(dict[str, int]):
    """Gives each string its offset in `packed` when it is first asked for."""

    def __init__(self) -> None:
        self.packed = bytearray()

    def __missing__(self, text: str) -> int:
        self[text] = offset = len(self.packed)
        self.packed += text.encode() + b"\0"
        return offset


def pack(fst: pynini.Fst) -> dict[str, bytes]:
    """Sections of an image, from the transducer of morph.compiler.transducer with its states in order."""
    names = ["", *(name for label, name in fst.input_symbols() if label)]
    tags = [name for name in names if len(name) > 1]
    # The letters that one typed letter may stand for (z: z, Z, ž, Ž) are neighbours, for a binary search.
    letters = sorted(
        (name for name in names if len(name) == 1), key=lambda c: (without_diacritics(c).lower(), c)
    )
    if len(letters) > MAX_ALPHABET:
        raise FormatError(f"a language may have at most {MAX_ALPHABET} letters")
    numbers = {name: number for number, name in (*enumerate(letters, 1), *enumerate(tags))}
    texts = Texts()
    for letter in ("", *letters):  # first, since an arc has fewer bits for its text
        texts[letter]

    # Reading a weight is slow, and only arcs that read nothing have one.
    arcs = [
        [
            (
                names[a.ilabel],
                names[a.olabel],
                0 if a.ilabel else round(float(a.weight) / COST_UNIT),
                a.nextstate,
            )
            for a in fst.arcs(state)
        ]
        for state in fst.states()
    ]
    analyzer = _lay_out(_Direction(arcs, inverted=False).states(), numbers, texts)
    generator = _lay_out(_Direction(arcs, inverted=True).states(), numbers, texts)
    return {
        "letters": "".join(letters).encode(),
        "tags": "\n".join(tags).encode(),
        "texts": bytes(texts.packed),
        "analyzer": analyzer,
        "generator": generator,
    }


class _Direction:
    """Joins each run of arcs that read nothing into one move."""

    def __init__(self, arcs: list[list[Arc]], inverted: bool) -> None:
        self._arcs = arcs
        self._inverted = inverted

    def states(self) -> dict[int, State]:
        states = {}
        reached = {0}
        for number in range(len(self._arcs)):
            if number in reached:
                states[number] = state = State([], [], [])
                self._collect(number, "", state)
                reached.update(move[2] for move in (*state.jumps, *state.arcs))
        return states

    def _collect(self, number: int, text: str, state: State) -> None:
        for arc in self._arcs[number]:
            read, written = (arc[1], arc[0]) if self._inverted else (arc[0], arc[1])
            cost, target = arc[2:]
            if len(arc[1]) > 1:
                state.ends.append((cost, arc[1], text))
            elif read:
                state.arcs.append((read, written, target))
            # The arc with no label leads to a table of endings, which many words share.
            elif not written or self._reads(target):
                state.jumps.append((text + written, cost, target))
            else:
                self._collect(target, text + written, state)

    def _reads(self, number: int) -> bool:
        return any(len(arc[1] if self._inverted else arc[0]) == 1 for arc in self._arcs[number])


def _lookaheads(states: dict[int, State], numbers: dict[str, int]) -> dict[int, tuple[int, int, int]]:
    found: dict[int, tuple[int, int, int]] = {}
    # Backwards, since a state's lookahead takes in those of the states that it leads to.
    for number, (jumps, arcs, ends) in reversed(states.items()):
        lengths, first, last = (1, NO_LETTER, NO_LETTER) if ends else (0, 0, 0)
        for _, _, target in jumps:
            lengths |= found[target][0]
            first |= found[target][1]
            last |= found[target][2]
        for letter, _, target in arcs:
            later_lengths, _, later_last = found[target]
            bit = lookahead_bit(numbers[letter])
            lengths |= (later_lengths << 1) % (2 << LONG) | later_lengths & 1 << LONG
            first |= bit
            last |= later_last & ~NO_LETTER | (bit if later_last & NO_LETTER else 0)
        found[number] = lengths, first, last
    return found


def _lay_out(states: dict[int, State], numbers: dict[str, int], texts: Texts) -> bytes:
    offsets, size = {}, 0
    for number, (jumps, arcs, ends) in states.items():
        if len(jumps) > MAX_JUMPS:
            raise FormatError(f"at most {MAX_JUMPS} words may share one stem")
        offsets[number] = size
        size += 2 + JUMP_WORDS * len(jumps) + 2 * len(arcs) + 2 * len(ends)

    words = array("I", bytes(4 * size))
    lookaheads = _lookaheads(states, numbers)
    for number, (jumps, arcs, ends) in states.items():
        packed = [len(jumps) << 16 | len(arcs), len(ends)]
        for text, cost, target in jumps:
            packed += *lookaheads[target], texts[text] << 8 | cost, offsets[target]
        for letter, text, target in sorted(arcs, key=lambda arc: numbers[arc[0]]):
            packed += numbers[letter] << 20 | texts[text], offsets[target]
        for cost, tag, text in sorted(ends):
            packed += numbers[tag] << 8 | cost, texts[text]
        words[offsets[number] : offsets[number] + len(packed)] = array("I", packed)
    return words.tobytes()
