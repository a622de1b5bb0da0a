"""Pack a transducer into the arrays that morph.image walks (see layout.py)."""

from __future__ import annotations

from array import array

from morph.compiler.deterministic import pack_forms
from morph.compiler.directions import Direction, State
from morph.compiler.openfst import pynini
from morph.errors import FormatError
from morph.image.layout import COST_UNIT, JUMP_WORDS, LONG, MAX_ALPHABET, MAX_JUMPS, NO_LETTER, lookahead_bit
from morph.image.morphology import without_diacritics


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
    # The letters that one typed letter may stand for (z: z, Z, ž, Ž) are tried in this order.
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
    forward = Direction(arcs, numbers, inverted=False).states()
    analyzer = _lay_out(forward, numbers, texts)
    generator = _lay_out(Direction(arcs, numbers, inverted=True).states(), numbers, texts)
    del arcs  # to make room for the automaton
    return {
        "letters": "".join(letters).encode(),
        "tags": "\n".join(tags).encode(),
        "texts": bytes(texts.packed),
        "analyzer": analyzer,
        "generator": generator,
        **pack_forms(forward, tags),
    }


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
        for letter, text, target in arcs:
            packed += numbers[letter] << 20 | texts[text], offsets[target]
        for cost, tag, text in sorted(ends):
            packed += numbers[tag] << 8 | cost, texts[text]
        words[offsets[number] : offsets[number] + len(packed)] = array("I", packed)
    return words.tobytes()
