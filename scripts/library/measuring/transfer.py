"""The forms of the dictionary's lemmas that get no Slovak form."""

from __future__ import annotations

import random
from collections import defaultdict
from collections.abc import Iterable, Iterator

from cz_sk_transfer.dictionary.build import WORD_FILES, source_rows
from cz_sk_transfer.dictionary.choices import Choices
from cz_sk_transfer.dictionary.glossary import Glossary
from cz_sk_transfer.dictionary.store import Dictionary
from cz_sk_transfer.generation import Generation
from cz_sk_transfer.pair import load_pair
from cz_sk_transfer.words import DOUBTFUL
from morph import Reading
from morph.tags.positions import VARIANT

STANDARD_VARIANTS = "-12"
EXAMPLES = 8


def dictionary_lemmas() -> list[tuple[str, str]]:
    """Each Czech lemma with its part of speech."""
    rows = (fields for globs in WORD_FILES.values() for _, fields in source_rows(load_pair(), *globs))
    return sorted({(czech.split()[0], tags[0]) for czech, tags, *_ in rows if tags[0].isalpha()})


def standard_forms(lemmas: Iterable[tuple[str, str]]) -> Iterator[Reading]:
    czech = load_pair().source
    for lemma, part_of_speech in lemmas:
        yield from (r for r in czech.generate(lemma, part_of_speech) if r.tag[VARIANT] in STANDARD_VARIANTS)


def find_holes(forms: Iterable[Reading]) -> tuple[int, list[Reading]]:
    """The number of forms, and those that fail."""
    pair = load_pair()
    dictionary = Dictionary(pair)
    choices = Choices(pair, dictionary, Glossary([], None, pair), Generation(pair))
    count, holes = 0, []
    for form in forms:
        count += 1
        if choices.of(form).output.origin in DOUBTFUL:
            holes.append(form)
    return count, holes


def report_holes(lemmas: list[tuple[str, str]], kinds: int) -> None:
    count, holes = find_holes(standard_forms(lemmas))
    print(f"{100 * (1 - len(holes) / count):.2f} % of {count} forms of {len(lemmas)} lemmas pass")
    by_kind = defaultdict(list)
    for hole in holes:
        by_kind[hole.tag[:2]].append(hole)
    for kind, found in sorted(by_kind.items(), key=lambda item: -len(item[1]))[:kinds]:
        examples = random.Random(0).sample(found, min(EXAMPLES, len(found)))
        print(f"{len(found)}\t{kind}\t{' '.join(f'{r.form}/{r.tag}' for r in examples)}")
