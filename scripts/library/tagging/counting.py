"""Count tags and homographs in the taught text, from which the lexicons take their weights."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import morph
from morph.compiler.weights import TAG_FREQUENCIES
from morph.reading import LEXICON
from morph.sources import Sources
from scripts.library.lexicon.regeneration import HOMOGRAPH_COUNTS, write, write_frequencies
from scripts.library.tagging.taught import taught_text

SCRIPT = "weigh_lexicons"
LEAST_COUNT = 2


def weigh_lexicon(taught: Path, language: str) -> None:
    readings = [word.readings[0] for sentence in taught_text(taught, language) for word in sentence.words]
    tags = Counter(reading.tag for reading in readings)
    write(language, TAG_FREQUENCIES, (f"{tag}\t{count}" for tag, count in sorted(tags.items())), SCRIPT)
    words = Counter((reading.form.lower(), reading.lemma, reading.tag[0]) for reading in readings)
    write(language, HOMOGRAPH_COUNTS, _homographs(words, language), SCRIPT)
    write_frequencies(language, Sources.shipped(language))


def _homographs(words: Counter[tuple[str, str, str]], language: str) -> Iterator[str]:
    """A form is looked up with a capital, since wordfreq does not tell it from a name."""
    analyze = morph.load(language).analyze
    for word, count in sorted(words.items()):
        if count >= LEAST_COUNT:
            readings = analyze(word[0].capitalize(), guess=False)
            lemmas = {(reading.lemma, reading.tag[0]) for reading in readings if reading.source == LEXICON}
            if len(lemmas) > 1 and word[1:] in lemmas:
                yield "\t".join([*word, str(count)])
