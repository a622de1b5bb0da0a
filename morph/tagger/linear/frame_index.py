# cython: infer_types=True, wraparound=False
"""Each lemma's frames (see bits.py), read in place from a tagger's file: a dict would slow every start."""

from __future__ import annotations

from array import array

from morph.tagger.linear.codes import span_hash, text_hash


def pack_frames(frames: dict[str, int]) -> str:
    return "\n".join([f"{lemma}\t{number}" for lemma, number in sorted(frames.items())])


class FrameIndex:
    """An open hash table over the text of `pack_frames`. A slot has the offset after a line's tab, or 0."""

    def __init__(self, text: str) -> None:
        self.text = f"\n{text}\n"
        self.mask = (2 << text.count("\t").bit_length()) - 1
        self.slots = array("i", [0]) * (self.mask + 1)
        self.fill(self.text)

    def fill(self, text: str) -> int:
        start = 0
        for at in range(len(text)):
            if text[at] == "\n":
                start = at + 1
            elif text[at] == "\t":
                slot = span_hash(text, start, at) & self.mask
                while self.slots[slot]:
                    slot = slot + 1 & self.mask
                self.slots[slot] = at + 1
        return 0

    def get(self, lemma: str, default: int) -> int:
        slot = text_hash(lemma, 0) & self.mask
        while self.slots[slot]:
            start = self.slots[slot] - 1 - len(lemma)
            if start > 0 and self.text[start - 1] == "\n" and self.text.startswith(lemma, start):
                return self.number(self.slots[slot])
            slot = slot + 1 & self.mask
        return default

    def number(self, at: int) -> int:
        """Within 63 bits, whatever a damaged file says."""
        value = 0
        while "0" <= self.text[at] <= "9":
            value = value * 10 + ord(self.text[at]) - ord("0") & 0x7FFFFFFFFFFFFFFF
            at += 1
        return value
