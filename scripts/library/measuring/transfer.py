"""The forms of the dictionary's lemmas that get no Slovak form."""

from __future__ import annotations

import random
from collections import defaultdict
from collections.abc import Iterable, Iterator

import morph
from cz_sk_transfer.choices import Choices
from cz_sk_transfer.dictionary.glossary import Glossary
from cz_sk_transfer.dictionary.store import WORD_FILES, Dictionary, source_rows
from cz_sk_transfer.generation import Generation
from cz_sk_transfer.units import DOUBTFUL
from morph import Reading
from morph.tags.positions import VARIANT

STANDARD_VARIANTS = "-12"
EXAMPLES = 8


def dictionary_lemmas() -> list[tuple[str, str]]:
    """Each Czech lemma with its part of speech."""
    rows = (fields for glob in WORD_FILES.values() for _, fields in source_rows(glob))
    return sorted({(czech.split()[0], tags[0]) for czech, tags, *_ in rows if tags[0].isalpha()})


def standard_forms(lemmas: Iterable[tuple[str, str]]) -> Iterator[Reading]:
    czech = morph.load("cs")
    for lemma, part_of_speech in lemmas:
        yield from (r for r in czech.generate(lemma, part_of_speech) if r.tag[VARIANT] in STANDARD_VARIANTS)


def find_holes(forms: Iterable[Reading]) -> tuple[int, list[Reading]]:
    """The number of forms, and those that fail."""
    czech, slovak = morph.load("cs"), morph.load("sk")
    dictionary = Dictionary(czech, slovak)
    choices = Choices(czech, dictionary, Glossary([], None, czech, dictionary.readers), Generation(slovak))
    count, holes = 0, []
    for form in forms:
        count += 1
        # The choice for the reading as it is given: a sentence of one word might be reread.
        if choices.of([form])[0].output.origin in DOUBTFUL:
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
