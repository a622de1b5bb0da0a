"""Train a tagger and write its file."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from pathlib import Path

from morph.corpus import Sentence, Word
from morph.errors import FormatError, MorphError
from morph.image.container import StringTable, write_container
from morph.reading import Reading
from morph.tagger import counts, examples, maxent, perceptron
from morph.tagger.base import Morphology
from morph.tagger.gold import prague_reading
from morph.tagger.linear.frames import shipped_frames
from morph.tagger.linear.lessons import Lessons, Report
from morph.tagger.linear.stored import pack_frames
from morph.tagger.loading import COUNTS, KIND, MAXENT, METHODS, PERCEPTRON, VERSION
from morph.tagger.vocabulary import vocabulary_rows

LEARNERS = {PERCEPTRON: perceptron.train, MAXENT: maxent.train}


def train_tagger(
    corpus: Iterable[tuple[Sentence, float]],
    path: str | Path,
    model: Morphology | None,
    method: str = PERCEPTRON,
    *,
    parts: Sequence[str] = (),
    seed: int = 0,
    epochs: int | None = None,
    report: Report = lambda _: None,
) -> None:
    """Train on sentences with their weights. Without a model, the corpus supplies the readings too.

    `parts` are trained beside those that the method needs. The same seed gives the same file.
    """
    if method not in METHODS:
        raise MorphError(f"unknown method {method!r}; choose from {', '.join(METHODS)}")
    tagged = examples.collect(corpus, prague_reading if model else _own_reading)
    if not tagged:
        kind = "a Prague tag or UD features; another tagset trains without an analyzer" if model else "a tag"
        raise FormatError(f"no word of the corpus has {kind}")
    report(f"read {sum(len(sentence.tokens) for sentence in tagged):,} tokens")
    language = model.language if model else ""
    sections = {"method": method.encode(), "language": language.encode()}
    if model is None:
        rows = vocabulary_rows(examples.reading_counts(tagged))
        sections["vocabulary"] = StringTable.pack([f"{key}\t{row}" for key in rows for row in rows[key]])
    parts = [*METHODS[method], *parts]
    if COUNTS in parts:
        analyze = model.analyze if model else examples.corpus_analyzer(examples.reading_counts(tagged))
        sections |= counts.count(examples.make_examples(tagged, analyze))
    if learners := [learn for name, learn in LEARNERS.items() if name in parts]:
        if model:
            lessons = examples.make_examples(tagged, examples.forgetful_analyzer(model, tagged, seed))
        else:
            lessons = examples.jackknifed_examples(tagged)
        frames = shipped_frames(language)
        sections["frames"] = pack_frames(frames)
        for learn in learners:
            sections |= learn(Lessons(lessons, frames, seed), epochs, report)
    write_container(path, KIND, VERSION, sections)


def _own_reading(word: Word) -> Reading | None:
    return word.readings[0] if word.readings else None
