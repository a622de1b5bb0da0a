"""Give frames to the verbs that verbs.brief lacks, and find what the written verbs may also have."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path

from morph.compiler.weights import LEMMA_FREQUENCIES, read_counts
from morph.files import atomic_write, read_records
from morph.sources import Sources
from morph.valency import Entry, read_brief
from morph.valency.brief import SE, SI
from morph.valency.frames import Frame, parse_frames
from morph.valency.marks import ASPECT, infinitive, split_marks
from morph.valency.tables import INFERRED, NOTHING, POSSIBLE, WRITTEN, valency_path
from morph.valency.verbs import read_verb_table
from scripts.library.valency.analogy import Analogy, has_object, shape
from scripts.library.valency.observation import Observations
from scripts.library.valency.relatives import Relatives

HEADER = "# Made by scripts/infer_valency.py; corrections belong in verbs.brief and classes.tsv.\n"
ALSO_REFLEXIVE, NO_ENTRY, SELDOM, FURTHER = "+se", "none", "?", "+"
TRANSITIVE, INTRANSITIVE = parse_frames("hPTc4"), parse_frames("")
# The classes were read down to this frequency, in a billion words. A rarer verb needs a partner.
LEAST_FREQUENCY = 110
# How often parsed text must show a slot, and in what share of a verb's uses.
USUAL, CONCEIVABLE = (1, 0.1), (2, 0.02)
WHOLE_PASSIVE = "VsYS"

Entries = dict[str | None, list[Frame]]  # by particle


class Inference:
    def __init__(self, parsed: Iterable[Path]) -> None:
        sources = Sources.shipped("cs")
        self._has_passive: dict[str, bool] = defaultdict(bool)
        for entry, _, table in sources.words():
            if table.part_of_speech == "V":
                has_passive = any(cell.tag.startswith(WHOLE_PASSIVE) for cell in table.cells)
                self._has_passive[infinitive(entry.lemma)] |= has_passive
        self._frequencies: Counter[str] = Counter()
        for key, count in read_counts(sources.files(LEMMA_FREQUENCIES)).items():
            if key.endswith(" V"):
                self._frequencies[infinitive(key.removesuffix(" V"))] += count
        aspects = {verb: split_marks(marks.split())[ASPECT] for verb, marks in read_verb_table().items()}
        self._relatives = Relatives({verb: aspects[verb] for verb in self._has_passive if verb in aspects})
        written = list(read_brief(valency_path(WRITTEN)))
        self._written = _by_verb(written)
        self._analogy = Analogy(written, self._relatives)
        self._observed = Observations(parsed)
        self._classes: dict[str, list[tuple[str, tuple[Frame, ...]]]] = defaultdict(list)
        self._further: dict[str, list[Frame]] = defaultdict(list)
        for _, record in read_records(valency_path("classes.tsv")):
            particle, text, *verbs = record.split()
            frames = INTRANSITIVE if text == NOTHING else parse_frames(text)
            for verb in verbs:
                if particle == FURTHER:
                    self._further[verb] += frames
                else:
                    self._classes[verb].append((particle, frames))

    def inferred(self) -> Iterator[Entry]:
        for verb in sorted(self._has_passive.keys() - self._written.keys()):
            for particle, frames in (self._of_partners(verb) or self._of_class(verb)).items():
                if particle is None:
                    frames += (each for near in self._relatives.family(verb) for each in self._further[near])
                seen = _one_slot_each(self._observed.usual((verb, particle), *USUAL), frames)
                yield Entry(verb, particle, _distinct([*frames, *seen]))

    def possible(self) -> Iterator[Entry]:
        """Frames and particles that a written verb lacks, and that its partners, its class or text has."""
        for verb, own in sorted(self._written.items()):
            hints = self._of_partners(verb)
            hints.setdefault(None, []).extend(
                frame
                for particle, frames in self._classes.get(verb, ())
                if particle == SELDOM
                for frame in frames
            )
            for particle in (None, SE, SI):
                frames = hints.get(particle, [])
                frames += _one_slot_each(self._observed.usual((verb, particle), *CONCEIVABLE), frames)
                known = {part for frame in own.get(particle, ()) for part in shape(frame)}
                new = [frame for frame in frames if particle not in own or not shape(frame) <= known]
                if new:
                    yield Entry(verb, particle, _distinct(new))

    def _of_partners(self, verb: str) -> Entries:
        """The entries of the nearest written partners, unless the verb has a class of its own."""
        if verb not in self._written and verb in self._classes:
            return {}
        nearest = sorted(self._relatives.partners.get(verb, set()) & self._written.keys())
        found: Entries = {}
        for partner in nearest or self._relatives.family(verb):
            if partner != verb:
                for particle, frames in self._written.get(partner, {}).items():
                    found.setdefault(particle, []).extend(frames)
        return found

    def _of_class(self, verb: str) -> Entries:
        family = sorted(self._relatives.family(verb), key=lambda other: -self._frequencies[other])
        classed = next((other for other in (verb, *family) if other in self._classes), None)
        if classed is None and self._frequencies[family[0]] < LEAST_FREQUENCY:
            return {}
        default = TRANSITIVE if self._has_passive[family[0]] else INTRANSITIVE
        found: Entries = {}
        for particle, frames in self._classes[classed] if classed else [(NOTHING, default)]:
            if particle == NO_ENTRY:
                return {}
            if particle == ALSO_REFLEXIVE:
                found |= {None: list(TRANSITIVE), SE: list(frames)}
            elif particle != SELDOM:
                found.setdefault(None if particle == NOTHING else particle, []).extend(frames)
        for reflexive, own in found.items():
            if tuple(own) in (TRANSITIVE, INTRANSITIVE):
                # Partners are judged as one verb, so that they get the same frames.
                is_transitive = has_object(own)
                more = self._analogy.frames(Entry(family[0], reflexive, tuple(own)))
                own += (frame for frame in more if is_transitive or not has_object([frame]))
        return found


def write_inferred(parsed: Iterable[Path]) -> None:
    inference = Inference(parsed)
    for name, entries in ((INFERRED, inference.inferred()), (POSSIBLE, inference.possible())):
        with atomic_write(valency_path(name)) as stream:
            stream.write((HEADER + "".join(f"{entry}\n" for entry in entries)).encode())


def _by_verb(entries: Iterable[Entry]) -> dict[str, Entries]:
    verbs: dict[str, Entries] = {}
    for entry in entries:
        verbs.setdefault(infinitive(entry.lemma), {}).setdefault(entry.reflexive, []).extend(entry.frames)
    return verbs


def _one_slot_each(slots: list[str], frames: list[Frame]) -> list[Frame]:
    """A frame for each slot that the frames lack."""
    known = {part for frame in frames for part in shape(frame)}
    return [frame for slot in slots for frame in parse_frames(slot) if not shape(frame) <= known]


def _distinct(frames: Iterable[Frame]) -> tuple[Frame, ...]:
    first: dict[object, Frame] = {}
    for frame in frames:
        first.setdefault(shape(frame), frame)
    return tuple(first.values())
