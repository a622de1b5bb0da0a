"""Train a tagger and write its file."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from pathlib import Path

from morph.corpus import Sentence, Word
from morph.errors import FormatError, MorphError
from morph.image.container import StringTable, write_container
from morph.reading import Reading
from morph.tagger import counts, examples, maxent, perceptron
from morph.tagger.base import Example, Morphology
from morph.tagger.gold import prague_reading
from morph.tagger.linear.frame_index import FrameIndex, pack_frames
from morph.tagger.linear.frames import shipped_frames
from morph.tagger.linear.lessons import MOST_BITS, Lessons, Report
from morph.tagger.loading import COUNTS, KIND, MAXENT, METHODS, PERCEPTRON, VERSION
from morph.tagger.vocabulary import vocabulary_rows


def train_tagger(
    corpus: Iterable[tuple[Sentence, float]],
    path: str | Path,
    model: Morphology | None,
    method: str = PERCEPTRON,
    *,
    parts: Sequence[str] = (),
    taught: Iterable[tuple[Sentence, float]] = (),
    most_bits: int = MOST_BITS,
    seed: int = 0,
    epochs: int | None = None,
    report: Report = lambda _: None,
) -> None:
    """Train on sentences with their weights. Without a model, the corpus supplies the readings too.

    `parts` are trained beside those that the method needs. Only the perceptron also learns from `taught`,
    and it keeps at most 2 ** `most_bits` weights. The same seed gives the same file.
    """
    if method not in METHODS:
        raise MorphError(f"unknown method {method!r}; choose from {', '.join(METHODS)}")
    gold_of = prague_reading if model else _own_reading
    tagged = examples.collect(corpus, gold_of)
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
    if PERCEPTRON in parts or MAXENT in parts:
        packed = pack_frames(shipped_frames(language))
        sections["frames"], frames = packed.encode(), FrameIndex(packed)
        if PERCEPTRON in parts:
            everything = _examples(tagged + examples.collect(taught, gold_of), model, seed)
            sections |= perceptron.train(Lessons(everything, frames, seed, most_bits), epochs, report)
        if MAXENT in parts:
            # It overfits a sentence that an epoch repeats.
            once = [sentence._replace(weight=min(sentence.weight, 1.0)) for sentence in tagged]
            lessons = Lessons(_examples(once, model, seed), frames, seed, most_bits - 2)
            sections |= maxent.train(lessons, epochs, report)
    write_container(path, KIND, VERSION, sections)


def _examples(tagged: list[examples.Tagged], model: Morphology | None, seed: int) -> list[Example]:
    if model:
        return examples.make_examples(tagged, examples.forgetful_analyzer(model, tagged, seed))
    return examples.jackknifed_examples(tagged)


def _own_reading(word: Word) -> Reading | None:
    return word.readings[0] if word.readings else None
