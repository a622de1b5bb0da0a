"""Pack a transducer into the two arrays that morph.image walks: the analyzer and the generator."""

from __future__ import annotations

from array import array
from itertools import accumulate

from morph.compiler.openfst import pynini
from morph.errors import FormatError
from morph.image.layout import (
    COST_UNIT,
    MAX_ALPHABET,
    MAX_ARCS,
    MAX_TAGS,
    TAG_AHEAD,
    Arc,
    State,
    lookahead_bit,
)


def pack(fst: pynini.Fst) -> dict[str, bytes]:
    """Sections of an image. The states are sorted topologically, and letters come before tags as symbols."""
    names = [name for label, name in fst.input_symbols() if label]
    letters = [name for name in names if len(name) == 1]
    if len(letters) > MAX_ALPHABET:
        raise FormatError(f"a language may have at most {MAX_ALPHABET} letters")
    states = [_read_state(fst, state, len(letters)) for state in fst.states()]
    return {
        "letters": "".join(letters).encode(),
        "tags": "\n".join(names[len(letters) :]).encode(),
        "analyzer": _lay_out(states, inverted=False),
        "generator": _lay_out(states, inverted=True),
    }


def _read_state(fst: pynini.Fst, number: int, letter_count: int) -> State:
    state = State([], [])
    for arc in fst.arcs(number):
        # Reading a weight is slow, and only arcs that read nothing have one.
        cost = 0 if arc.ilabel else round(float(arc.weight) / COST_UNIT)
        if arc.olabel > letter_count:
            state.tags.append((arc.olabel - letter_count - 1, cost))
        else:
            state.arcs.append(Arc(arc.ilabel, arc.olabel, cost, arc.nextstate))
    if len(state.arcs) > MAX_ARCS or len(state.tags) > MAX_TAGS:
        raise FormatError(f"a form may have at most {MAX_TAGS} tags, and a state {MAX_ARCS} arcs")
    state.tags.sort(key=lambda tag: (tag[1], tag[0]))
    return state


def _lay_out(states: list[State], inverted: bool) -> bytes:
    offsets = [0, *accumulate(2 + 2 * len(arcs) + len(tags) for arcs, tags in states)]
    words = array("I", bytes(4 * offsets[-1]))
    # Backwards, since a state's lookahead takes in that of the states it reaches silently.
    for number in reversed(range(len(states))):
        arcs, tags = states[number]
        lookahead = TAG_AHEAD if tags else 0
        silent: list[int] = []
        reading: list[int] = []
        for read, written, cost, target in arcs:
            if inverted:
                read, written = written, read
            (reading if read else silent).extend((read << 20 | written << 8 | cost, offsets[target]))
            lookahead |= lookahead_bit(read) if read else words[offsets[target]]
        counts = len(silent) // 2 << 21 | len(reading) // 2 << 10 | len(tags)
        packed = [lookahead, counts, *silent, *reading, *(tag << 8 | cost for tag, cost in tags)]
        words[offsets[number] : offsets[number + 1]] = array("I", packed)
    return words.tobytes()
