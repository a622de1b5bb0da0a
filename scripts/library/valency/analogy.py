"""The frames that a verb's prefix and root bring, learnt from the written verbs."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable

from morph.valency import Entry
from morph.valency.frames import Frame
from morph.valency.marks import infinitive
from scripts.library.valency.relatives import Relatives

Shape = frozenset[tuple[int | None, str | None] | str]
Group = tuple[str, str, str | None, bool]  # what is shared, its text, the particle, and transitivity
# A frame is taken from a group of so many verbs, if such a share of them has it.
LEAST = {"prefix": (8, 0.25), "root": (2, 0.6)}


def shape(frame: Frame) -> Shape:
    """A frame without its animacy and order."""
    return frozenset((slot.case, slot.preposition) if slot.case else slot.text for slot in frame)


def has_object(frames: Iterable[Frame]) -> bool:
    return any((4, None) in shape(frame) for frame in frames)


class Analogy:
    def __init__(self, written: Iterable[Entry], relatives: Relatives) -> None:
        self._relatives = relatives
        self._sizes: Counter[Group] = Counter()
        self._shapes: dict[Group, Counter[Shape]] = defaultdict(Counter)
        self._wordings: dict[Shape, Counter[Frame]] = defaultdict(Counter)
        for entry in written:
            for frame in entry.frames:
                self._wordings[shape(frame)][frame] += 1
            for group in self._groups(entry):
                self._sizes[group] += 1
                self._shapes[group].update(dict.fromkeys(map(shape, entry.frames), 1))

    def frames(self, entry: Entry) -> list[Frame]:
        """Vy- brings z with the genitive, and -lepit na with the accusative."""
        found = []
        for group in self._groups(entry):
            verbs, share = LEAST[group[0]]
            size = self._sizes[group]
            usual = (each for each, count in self._shapes[group].items() if count >= share * size)
            for each in usual if size >= verbs else ():
                frame = self._wordings[each].most_common(1)[0][0]
                if group[0] == "root" or any(slot.preposition for slot in frame):
                    found.append(frame)
        return found

    def _groups(self, entry: Entry) -> list[Group]:
        prefix, root = self._relatives.split(infinitive(entry.lemma))
        kind = entry.reflexive, has_object(entry.frames)
        return [("prefix", prefix, *kind), ("root", root, *kind)] if prefix else []
