"""Learn to restore diacritics from text that has them. Needs numpy and wordfreq."""

from __future__ import annotations

import gzip
import random
import re
from array import array
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from math import log10
from pathlib import Path

import numpy as np
import wordfreq

import morph
from morph.diacritics.features import Context
from morph.diacritics.spellings import Spellings
from morph.diacritics.stored import Knowledge, ending_keys, slots, write_knowledge
from morph.image.morphology import without_diacritics
from morph.tagger import load_tagger
from morph.text import Tokenizer

# The texts whose licences let the result be CC BY-SA, with the most lines to take from each.
TEXTS = {
    "commonvoice": 20_000,
    "datagov": 5_000,
    "djangogirls": 5_000,
    "faktaoklimatu": 20_000,
    "fiction": 12_000,
    "gnome-help": 2_000,
    "laws": 6_000,
    "naucse": 4_000,
    "parczech": 20_000,
    "snk": 20_000,
    "tatoeba": 20_000,
    "wikipedia": 20_000,
}
SLOTS = 1 << 19
LEAST_ZIPF, STEPS_IN_ZIPF = 1.7, 3
LEAST_WORDS_WITH_ENDING, LEAST_SHARE = 8, 0.1
EPOCHS, BATCH, RATE, DAMPING = 4, 256, 0.12, 0.3
LARGEST_WEIGHT = 4.0


def train(language: str, data: Path, target: Path) -> int:
    """Write the file, and give the number of choices that it learnt from."""
    model = morph.load(language)
    sentences = list(_sentences(language, data))
    tables = _frequencies(language, model), _endings(sentences)
    write_knowledge(target, *tables, bytes(1))
    lessons = Lessons()
    spellings, tagger = Spellings(model, Knowledge(target)), load_tagger(model)
    for words in sentences:
        typed = [without_diacritics(word) for word in words]
        choices = [spellings.of(word) for word in typed]
        context = Context(typed, choices, tagger.pick([each.readings for each in choices]))
        for at, word in enumerate(words):
            forms = [spelling.form for spelling in choices[at].spellings]
            if len(forms) > 1 and word in forms:
                lessons.add(context.features(at), forms.index(word))
                context.settle(at, choices[at].spellings[forms.index(word)])
    write_knowledge(target, *tables, lessons.fit())
    return len(lessons.right)


def _sentences(language: str, data: Path) -> Iterator[list[str]]:
    chance = random.Random(0)
    lines = []
    for name, most in TEXTS.items():
        if (path := data / "text" / language / f"{name}.txt.gz").exists():
            every = gzip.decompress(path.read_bytes()).decode().splitlines()
            lines += chance.sample(every, min(most, len(every)))
    for part in ("train", "features"):
        for path in sorted((data / "tagged" / part).glob(f"{language}_*.conllu")):
            lines += re.findall(r"# text = (.*)", path.read_text(encoding="utf-8"))
    lines = list(dict.fromkeys(line for line in lines if not line.isascii()))
    chance.shuffle(lines)
    for line in lines:
        for spans in Tokenizer.for_language(language).sentences(line):
            words = [line[start:end] for start, end in spans]
            if all(map(without_diacritics, words)):
                yield words


def _frequencies(language: str, model: morph.Model) -> dict[str, int]:
    """Of the known forms that share their plain spelling with another."""
    spellings = Spellings(model, Knowledge())
    steps = {}
    for form, share in wordfreq.get_frequency_dict(language).items():
        zipf = log10(share) + 9
        if zipf >= LEAST_ZIPF and form.isalpha():
            rivals = [each.form for each in spellings.of(without_diacritics(form)).spellings]
            if len(rivals) > 1 and form in rivals:
                steps[form] = 1 + int((zipf - LEAST_ZIPF) * STEPS_IN_ZIPF)
    return steps


def _endings(sentences: list[list[str]]) -> dict[str, list[str]]:
    """Each word counts once, as unknown words are like rare ones. A sentence's first may hide a name."""
    ways: dict[str, Counter[str]] = defaultdict(Counter)
    for word in sorted({word for words in sentences for word in words[1:] if word.isalpha()}):
        if len(plain := without_diacritics(word)) == len(word) and plain.isascii():
            for key in ending_keys(plain):
                ways[key][word[1 - len(key) :].lower()] += 1
    return {
        key: [way for way, count in counts.most_common(3) if count >= LEAST_SHARE * counts.total()]
        for key, counts in ways.items()
        if counts.total() >= LEAST_WORDS_WITH_ENDING
    }


class Lessons:
    """Choices among spellings, in flat arrays, and a logistic model of them by AdaGrad."""

    def __init__(self) -> None:
        self.slots = array("i")
        self.spelling_starts = array("q", [0])  # in `slots`
        self.choice_starts = array("q", [0])  # in `spelling_starts`
        self.right = array("q")

    def add(self, spellings: Iterable[list[str]], right: int) -> None:
        self.right.append(self.choice_starts[-1] + right)
        for features in spellings:
            self.slots.extend(slots(features, SLOTS))
            self.spelling_starts.append(len(self.slots))
        self.choice_starts.append(len(self.spelling_starts) - 1)

    def fit(self) -> bytes:
        every, spellings, choices, right = map(
            np.asarray, (self.slots, self.spelling_starts, self.choice_starts, self.right)
        )
        weights, squares = np.zeros(SLOTS), np.full(SLOTS, DAMPING)
        for first in list(range(0, len(right), BATCH)) * EPOCHS:
            bounds = choices[first : first + BATCH + 1]
            starts = spellings[bounds[0] : bounds[-1] + 1]
            used = every[starts[0] : starts[-1]]
            odds = np.exp(np.add.reduceat(weights[used], starts[:-1] - starts[0]))
            errors = odds / np.repeat(np.add.reduceat(odds, bounds[:-1] - bounds[0]), np.diff(bounds))
            errors[right[first : first + BATCH] - bounds[0]] -= 1
            distinct, places = np.unique(used, return_inverse=True)
            gradient = np.bincount(places, np.repeat(errors, np.diff(starts)))
            squares[distinct] += gradient**2
            weights[distinct] -= RATE * gradient / np.sqrt(squares[distinct])
        return bytes(np.clip(np.round(weights * 127 / LARGEST_WEIGHT), -127, 127).astype(np.int8).tobytes())
