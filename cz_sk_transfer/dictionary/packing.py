"""Entries as records, and back, so that translating parses no line and reads no phrase.

Compiled; packing.pxd has the types.
"""

from __future__ import annotations

from cz_sk_transfer.dictionary.entries import Sense, Term, tag_set
from cz_sk_transfer.rules.compiler import SourceSets
from cz_sk_transfer.storage.packing import (
    Packed,
    Packer,
    Unpacker,
    pack_parts,
    pack_target,
    unpack_parts,
    unpack_target,
)
from cz_sk_transfer.storage.records import KeyedRecords, Records
from cz_sk_transfer.words import ORIGINS, Part, Target
from morph.hints import untrack
from morph.image.container import Container


def pack_entries(senses: dict[str, list[Sense]], terms: list[Term]) -> dict[str, bytes]:
    packer = Packer()
    words = {lemma: [_pack_sense(sense, lemma, packer) for sense in own] for lemma, own in senses.items()}
    rows = [[pack_parts(term.source), term.head, pack_target(term.target), term.clitic] for term in terms]
    return {
        **KeyedRecords.pack_keyed("words", words),
        **Records.pack("terms", rows),
        **Records.pack("sets", packer.set_records),
    }


def _pack_sense(sense: Sense, bare_lemma: str, packer: Packer) -> Packed:
    """Most senses are one lemma for another, and have a short record."""
    source = [sense.lemma.removeprefix(bare_lemma), sense.tags.pattern.text]
    text, origin, target = sense.target.parts[0].text, sense.target.origin, pack_target(sense.target)
    if not sense.needs_context and not sense.is_doubt and target == pack_target(Target.lemma(text, origin)):
        return [*source, text, ORIGINS.index(origin)]
    return [*source, target, sense.clitic, packer.pattern(sense.conditions or []), sense.is_doubt]


class PackedEntries:
    def __init__(self, container: Container) -> None:
        self._words, self._terms = KeyedRecords(container, "words"), Records(container, "terms")
        self._unpacker = Unpacker(Records(container, "sets"), SourceSets())

    def senses(self, bare_lemma: str) -> tuple[Sense, ...]:
        """By origin, and then the more particular first."""
        senses = []
        for packed in self._words.get(bare_lemma) or ():
            lemma, tags = bare_lemma + packed[0], tag_set(packed[1])
            if len(packed) == 4:
                senses.append(Sense(lemma, tags, Target((Part(packed[2]),), 0, ORIGINS[packed[3]])))
            else:
                target, conditions = unpack_target(packed[2]), self._unpacker.pattern(packed[4])
                senses.append(Sense(lemma, tags, target, packed[3], conditions or None, packed[5]))
        found = tuple(senses)
        untrack(found)
        return found

    def term(self, number: int) -> Term:
        source, head, target, clitic = self._terms.at(number)
        return Term(unpack_parts(source), head, unpack_target(target), clitic)
