"""Views of a translation for its user: the trace of its stages, and the list of doubtful words."""

from __future__ import annotations

import json
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager

from cz_sk_transfer.results import Replacement, Step
from cz_sk_transfer.translator import Translator
from cz_sk_transfer.words import DOUBTFUL
from morph import Model, Token, load
from morph.corpus.csts import element, token_element
from morph.files import atomic_write
from morph.sources import bare_lemma


def as_json(sentence: Sequence[Step], czech: Model) -> str:
    """One line for a sentence."""
    steps = [
        {
            "czech": [
                {
                    "form": token.form,
                    "readings": [{"lemma": r.lemma, "tag": r.tag} for r in czech.analyze(token.form)],
                    "lemma": token.lemma,
                    "tag": token.tag,
                }
                for token in step.tokens
            ],
            "lemma": step.lemma,
            "patterns": step.patterns,
            "tag": step.tag,
            "text": step.replacement.text,
            "origin": step.replacement.origin,
        }
        for step in sentence
    ]
    return json.dumps(steps, ensure_ascii=False) + "\n"


def as_csts(sentence: Sequence[Step], czech: Model) -> str:
    """A term's Slovak side stands on its last word."""
    lines = ["<s>"]
    end = None
    for step in sentence:
        for token in step.tokens:
            lines += ["<D>"] * (token.start == end) + ["".join(_czech_elements(token, czech))]
            end = token.end
        patterns = "".join(element("Git", pattern) for pattern in step.patterns)
        lines[-1] += (
            element("Gil", step.lemma) + patterns + element("Gef", " ".join(step.replacement.text.split()))
        )
    return "\n".join([*lines, ""])


def _czech_elements(token: Token, czech: Model) -> Iterator[str]:
    yield token_element(token.form)
    readings = czech.analyze(token.form)
    for lemma in dict.fromkeys(reading.lemma for reading in readings):
        yield element("MMl", lemma)
        yield from (element("MMt", reading.tag) for reading in readings if reading.lemma == lemma)
    yield element("MDl", token.lemma) + element("MDt", token.tag)


TRACES = {"csts": as_csts, "json": as_json}


def traced(translator: Translator, layout: str, format: str, text: str) -> str:
    return "".join(TRACES[format](sentence, load("cs")) for sentence in translator.trace(text, layout))


class DoubtfulWords:
    """The words that were guessed or left, as a glossary whose Slovak column waits to be filled."""

    def __init__(self) -> None:
        self._counts: Counter[str] = Counter()
        self._examples: dict[str, tuple[str, str, str]] = {}

    @classmethod
    @contextmanager
    def reported_to(cls, path: str) -> Iterator[DoubtfulWords]:
        with atomic_write(path) as stream:
            yield (words := cls())
            stream.write(words.table().encode())

    def align(self, translator: Translator, layout: str, text: str) -> list[list[Replacement]]:
        """Translate as `Translator.align` does, and take note."""
        sentences = translator.trace(text, layout)
        self._add(step for sentence in sentences for step in sentence)
        return [[step.replacement for step in sentence] for sentence in sentences]

    def _add(self, steps: Iterable[Step]) -> None:
        for tokens, _, _, _, (_, _, text, origin) in steps:
            if origin in DOUBTFUL and len(tokens) == 1 and tokens[0].lemma[0].isalpha():
                lemma = bare_lemma(tokens[0].lemma)
                self._counts[lemma] += 1
                self._examples.setdefault(lemma, (origin, tokens[0].form, text))

    def table(self) -> str:
        ranked = sorted(self._counts, key=lambda lemma: (-self._counts[lemma], lemma))
        rows = [(lemma, "", str(self._counts[lemma]), *self._examples[lemma]) for lemma in ranked]
        header = ("cs", "sk", "count", "origin", "example", "became")
        return "".join("\t".join(row) + "\n" for row in (header, *rows))
