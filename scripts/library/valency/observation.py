"""Count the complements that verbs have in parsed text."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path

from morph.corpus.conllu_reader import DEPREL, FORM, HEAD, ID, LEMMA, XPOS
from morph.files import read_lines
from morph.tags.positions import CASE
from morph.valency.brief import SE, SI
from morph.valency.marks import infinitive

Row = list[str]
Headword = tuple[str, str | None]
ACTIVE = ("VB", "Vp", "Vf", "Vi")
COMPLEMENTS = ("obj", "iobj", "obl:arg")
# A reflexive passive (prodává se) is no entry with se, and has lost its object.
PASSIVE = "expl:pass"


class Observations:
    def __init__(self, paths: Iterable[Path]) -> None:
        self.uses: Counter[Headword] = Counter()
        self.slots: dict[Headword, Counter[str]] = defaultdict(Counter)
        for path in paths:
            for sentence in _sentences(path):
                self._count(sentence)

    def _count(self, sentence: list[Row]) -> None:
        children = defaultdict(list)
        for row in sentence:
            children[row[HEAD]].append(row)
        for verb in sentence:
            own = children[verb[ID]]
            if not verb[XPOS].startswith(ACTIVE) or any(row[DEPREL] == PASSIVE for row in own):
                continue
            particle = next((row[FORM].lower() for row in own if row[FORM].lower() in (SE, SI)), None)
            # The particle of an infinitive or of a second conjunct often hangs on another verb.
            if particle is None and (verb[XPOS].startswith("Vf") or verb[DEPREL] == "conj"):
                continue
            headword = infinitive(verb[LEMMA]), particle
            self.uses[headword] += 1
            slots = (_slot(row, children[row[ID]]) for row in own if row[DEPREL] in COMPLEMENTS)
            self.slots[headword].update(set(filter(None, slots)))

    def usual(self, headword: Headword, least: int, share: float) -> list[str]:
        """The slots seen so many times, and in such a share of the uses. A parser errs in the rest."""
        enough = max(least, share * self.uses[headword])
        return sorted(slot for slot, count in self.slots.get(headword, {}).items() if count >= enough)


def _slot(row: Row, children: list[Row]) -> str | None:
    """A counted phrase (pět knih) does not show its case, and is left out."""
    case = row[XPOS][CASE : CASE + 1]
    if row[XPOS][0] not in "NP" or case not in ("2", "3", "4", "6", "7") or row[FORM].lower() in (SE, SI):
        return None
    if any(child[DEPREL].endswith(("gov", "nummod")) for child in children):
        return None
    prepositions = [child[LEMMA] for child in children if child[DEPREL] == "case"]
    if len(prepositions) > 1 or (case == "6" and not prepositions):
        return None
    return f"hPTc{case}" + "".join(f"r{{{infinitive(lemma)}}}" for lemma in prepositions)


def _sentences(path: Path) -> Iterator[list[Row]]:
    sentence: list[Row] = []
    for line in (*read_lines(path), ""):
        row = line.rstrip("\n").split("\t")
        if row[ID].isdigit():
            sentence.append(row)
        elif not line.strip() and sentence:
            yield sentence
            sentence = []
