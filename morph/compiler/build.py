"""Compile the sources of a language into an image."""

from __future__ import annotations

import gc
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from morph.analysis.compounds import parse_heads
from morph.compiler.analogy import learn_analogies
from morph.compiler.pack import pack
from morph.compiler.transducer import build_transducer
from morph.compiler.weights import LEMMA_FREQUENCIES, TAG_FREQUENCIES, LemmaCosts, TagCosts, read_counts
from morph.errors import FormatError
from morph.generation.counting import parse_counting
from morph.image.container import StringTable, write_container
from morph.image.layout import FORMAT_VERSION, KIND
from morph.resources import SOURCE_SUFFIXES
from morph.sources import Cell, Sources, Word, bare_lemma

# A prefix that a smaller share of the words take (po-jedu) is not tried on unknown ones.
PRODUCTIVE_SHARE = 0.02


def is_source(path: Path) -> bool:
    return path.is_dir() or path.name.endswith(SOURCE_SUFFIXES)


def compile_model(sources: Sources, output: Path, language: str = "", more_words: Sequence[Word] = ()) -> int:
    """Write the image, and return the number of its entries."""
    with _collector_paused():
        words = [*sources.words(), *more_words]
        if not words:
            raise FormatError("the sources hold no words: expected *.lex files with their *.par, or a table")
        lemma_costs = LemmaCosts(read_counts(sources.files(LEMMA_FREQUENCIES)))
        tag_costs = TagCosts(read_counts(sources.files(TAG_FREQUENCIES)))
        heads, counting = sources.records("*.heads"), sources.records("*.counting")
        parse_heads(heads)
        parse_counting(counting)
        texts = {
            "language": [language],
            "paradigms": [line for _, line in sources.records("*.par")],
            "heads": [line for _, line in heads],
            "counting": [line for _, line in counting],
            "prefixes": _productive_prefixes(sources, words),
            "homonyms": _homonyms(words),
        }
        sections = {name: "\n".join(lines).encode() for name, lines in texts.items()}
        sections |= pack(build_transducer(words, lemma_costs, tag_costs))
        tags = sections["tags"].decode().split()
        costs = (tag_costs.of_cell(Cell("", "", tag, 0)) for tag in tags)
        sections["tag-costs"] = "\n".join(f"{cost:.1f}" for cost in costs).encode()
        sections |= learn_analogies(words, tag_costs, tags)
        sections["entries"] = StringTable.pack([str(word.entry) for word in words])
    write_container(output, KIND, FORMAT_VERSION, sections)
    return len(words)


@contextmanager
def _collector_paused() -> Iterator[None]:
    """Millions of small objects stay alive while compiling; scanning them for cycles doubles the time."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


def _homonyms(words: Sequence[Word]) -> list[str]:
    """Each bare lemma that is numbered or has several entries, followed by its lemmas."""
    lemmas = defaultdict(list)
    for word in words:
        lemmas[bare_lemma(word.entry.lemma)].append(word.entry.lemma)
    return ["\t".join([bare, *sorted(set(found))]) for bare, found in lemmas.items() if found != [bare]]


def _productive_prefixes(sources: Sources, words: Sequence[Word]) -> list[str]:
    uses: Counter[str] = Counter()
    for table, count in Counter(word.table for word in words).items():
        uses.update(dict.fromkeys({cell.prefix for cell in table.cells}, count))
    return [
        f"prefix {prefix.letters} {prefix.applies_to.text} > {prefix.changes}"
        for prefix in sources.grammar.declared.prefixes.values()
        if uses[prefix.letters] >= PRODUCTIVE_SHARE * len(words)
    ]
