"""Which leaves of the rules' expressions hold for a form, a lemma or a tag, as bits of a circuit."""

from __future__ import annotations

import re
from collections import defaultdict
from functools import lru_cache

from morph.errors import TagError
from morph.tagger.rules.expressions import Node
from morph.tags import Pattern
from morph.tags.pattern import HOLE, Slot
from morph.tags.positions import GENDER, LENGTH, NUMBER

_HOMONYM_NUMBER = re.compile(r"(?<=.)-\d+$")


class _WordFacts:
    """The lists that hold a word, and the regular expressions that match it."""

    def __init__(self, leaves: dict[Node, int], list_kind: str, shape_kind: str) -> None:
        self.shapes = [
            (re.compile(n.text).fullmatch, bit) for n, bit in leaves.items() if n.kind == shape_kind
        ]
        self.listed: dict[str, int] = {}
        for node, bit in leaves.items():
            for word in node.text.split() if node.kind == list_kind else ():
                self.listed[word] = self.listed.get(word, 0) | bit

    def of(self, key: str, spelling: str) -> int:
        facts = self.listed.get(key, 0)
        for matches, bit in self.shapes:
            if matches(spelling):
                facts |= bit
        return facts


class Facts:
    def __init__(self, numbers: dict[Node, int]) -> None:
        leaves = {node: 1 << number for node, number in numbers.items()}
        self.guessed = leaves.get(Node("guessed"), 0)
        self._forms = _WordFacts(leaves, "forms", "form shape")
        self._lemmas = _WordFacts(leaves, "lemmas", "lemma shape")
        self._patterns = [(Pattern(n.text), bit) for n, bit in leaves.items() if n.kind == "tag"]
        self._slots: list[dict[Slot, int]] = [defaultdict(int) for _ in range(LENGTH)]
        for pattern, bit in self._patterns:
            for slots, slot in zip(self._slots, pattern.slots, strict=True):
                slots[slot] |= bit
        self._accepting = lru_cache(maxsize=4096)(self._patterns_accepting)

    def of_form(self, form: str) -> int:
        return self._forms.of(form.lower(), form)

    def of_lemma(self, lemma: str) -> int:
        if "-" not in lemma:
            return self._lemmas.of(lemma, lemma)
        bare = _HOMONYM_NUMBER.sub("", lemma)
        return self._lemmas.listed.get(lemma, 0) | self._lemmas.of(bare, bare)

    def of_tag(self, tag: str) -> int:
        if len(tag) != LENGTH:
            raise TagError(f"bad tag {tag!r}: rules need Prague tags, which have {LENGTH} positions")
        if tag[GENDER : NUMBER + 1] == "QW":  # the one place where positions depend on each other
            return sum(bit for pattern, bit in self._patterns if pattern.matches(tag))
        facts = -1
        for position, value in enumerate(tag):
            facts &= self._accepting(position, value)
        return facts

    def _patterns_accepting(self, position: int, value: str) -> int:
        slots = self._slots[position].items()
        return sum(bits for slot, bits in slots if slot == HOLE or slot.accepts(position, value))
