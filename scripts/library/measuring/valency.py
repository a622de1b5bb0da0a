"""The valency lexicon and its derivations against a reference."""

from __future__ import annotations

import time
from collections import Counter, defaultdict
from collections.abc import Iterable, Set
from pathlib import Path

import wordfreq

import morph
from morph import valency
from morph.compiler.weights import LEMMA_FREQUENCIES
from morph.files import read_lines, read_records
from morph.lemmas import bare_lemma
from morph.resources import data_path
from morph.valency.marks import PATTERN, split_marks
from morph.valency.patterns import (
    BOTH,
    IMPERFECTIVE,
    PASSIVE,
    PERFECTIVE,
    PROCESSUAL,
    RESULTATIVE,
    derivation_patterns,
)
from morph.valency.tables import NOTHING
from morph.valency.verbs import Classifier, read_verb_table

FREQUENT_VERBS = 2000
TAGS = {PROCESSUAL: "AG", RESULTATIVE: "AM", PASSIVE: "AA"}
UD_ASPECTS = {"Aspect=Imp": IMPERFECTIVE, "Aspect=Perf": PERFECTIVE}
Complement = tuple[int, str | None]


def share(part: int, whole: int) -> str:
    return f"{100 * part / max(whole, 1):.1f} % ({part} of {whole})"


def agreement(found: Set[object], wanted: Set[object]) -> str:
    right = len(found & wanted)
    return f"precision {share(right, len(found))}, recall {share(right, len(wanted))}"


def report_conversion(reference: Path) -> valency.Derivation:
    start = time.perf_counter()
    derivation = valency.derive(reference)
    valency.format_entries(derivation.adjectives)
    print(f"conversion: {time.perf_counter() - start:.1f} s")
    verbs = {entry.lemma for entry in valency.read_brief(reference)}
    known = {word.lemma for word in derivation.verbs} - derivation.guessed.keys()
    print(f"verbs classified from the lexicon: {share(len(known), len(verbs))}")
    lemmas = {adjective.lemma for adjective in derivation.adjectives}
    print(f"adjectives: {len(lemmas)} in {len(derivation.adjectives)} entries, {derivation.count_kinds()}")
    return derivation


def most_frequent(verbs: Set[str]) -> set[str]:
    counts: Counter[str] = Counter()
    for _, record in read_records(data_path(f"lexicon/cs/generated/{LEMMA_FREQUENCIES}")):
        lemma, part_of_speech, count = record.split("\t")
        if part_of_speech == "V" and bare_lemma(lemma) in verbs:
            counts[bare_lemma(lemma)] += int(count)
    return {verb for verb, _ in counts.most_common(FREQUENT_VERBS)}


def report_attestation(derivation: valency.Derivation, dictionary: Set[str]) -> None:
    frequent = most_frequent({word.lemma for word in derivation.verbs})
    used = wordfreq.get_frequency_dict("cs")
    czech = morph.load("cs")
    made = {
        word.lemma: word.kind
        for word in derivation.adjectives
        if word.kind != RESULTATIVE and any(verb.lemma in frequent for verb in word.verbs)
    }
    unknown = [lemma for lemma in made if lemma not in dictionary and lemma not in used]
    # Not the plural, where a passive adjective looks like the verbal noun (dělaní, hození).
    unseen = [
        lemma for lemma in unknown if not any(r.form in used for r in czech.generate(lemma, "A..S.....[-1]A"))
    ]
    print(f"attested, of the {len(frequent)} most frequent verbs' processual and passive adjectives:")
    print(f"  as the lemma: {share(len(made) - len(unknown), len(made))}")
    print(f"  in some singular form: {share(len(made) - len(unseen), len(made))}")
    for kind in (PROCESSUAL, PASSIVE):
        rest = sorted(lemma for lemma in unknown if made[lemma] == kind)
        print(f"  {kind} lemmas not attested: {len(rest)} of {list(made.values()).count(kind)}:", *rest)


def report_morphology(derivation: valency.Derivation) -> None:
    czech, lexicon = morph.load("cs"), valency.load()
    words = {word.lemma: word for word in derivation.adjectives if not word.verbs[0].guessed_from}
    tagged = sum(bool(czech.generate(lemma, TAGS[word.kind], guess=False)) for lemma, word in words.items())
    led_back = sum(
        any(verb.lemma == word.verbs[0].lemma for verb in lexicon.origins(lemma))
        for lemma, word in words.items()
    )
    print(f"adjectives of known verbs that inflect with the tag of their kind: {share(tagged, len(words))}")
    print(f"adjectives of known verbs that lead back to their verb: {share(led_back, len(words))}")


def frames_by_headword(entries: Iterable[valency.Entry]) -> dict[str, set[frozenset[Complement]]]:
    frames = defaultdict(set)
    for entry in entries:
        for frame in entry.frames:
            frames[entry.headword].add(
                frozenset((slot.case, slot.preposition) for slot in frame if slot.case)
            )
    return frames


def report_frames(reference: Path) -> None:
    ours = frames_by_headword(valency.derive().verbs)
    theirs = frames_by_headword(valency.read_brief(reference))
    shared = ours.keys() & theirs.keys()
    print(f"shipped headwords that the reference has: {share(len(shared), len(ours))}")
    whole = [{(word, frame) for word in shared for frame in side[word]} for side in (ours, theirs)]
    slots = [{(word, slot) for word, frame in side for slot in frame} for side in whole]
    bare = [{(word, slot) for word, slot in side if slot[1] is None} for side in slots]
    print(f"  complements: {agreement(*slots)}")
    print(f"  cases without a preposition: {agreement(*bare)}")
    print(f"  whole frames: {agreement(*whole)}")


def report_aspects(treebank: Path) -> None:
    """A treebank gives one aspect to an occurrence, so O agrees with either."""
    classifier = Classifier()
    rows = (line.split("\t") for line in read_lines(treebank) if "\tVERB\t" in line)
    gold = {
        (row[2], aspect) for row in rows for name, aspect in UD_ASPECTS.items() if name in row[5].split("|")
    }
    ours = [(verb.aspect, aspect) for lemma, aspect in gold if (verb := classifier.classify(lemma))]
    agreeing = sum(found in (wanted, BOTH) for found, wanted in ours)
    both = sum(found == BOTH for found, _ in ours)
    print(f"verbs of {treebank.name} whose aspect agrees: {share(agreeing, len(gold))}, {both} of them as O")


def report_patterns() -> None:
    counts = Counter(split_marks(marks.split())[PATTERN] for marks in read_verb_table().values())
    print(f"pattern\tBrief %\tours %\tverbs, of {counts.total()}")
    published = {name: pattern.share for name, pattern in derivation_patterns().items()} | {NOTHING: NOTHING}
    for name, percent in published.items():
        print(f"{name}\t{percent}\t{100 * counts[name] / counts.total():.2f}\t{counts[name]}")
