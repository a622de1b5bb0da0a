"""A pair's compiled dictionary. An entry is unpacked when a text first needs it."""

from __future__ import annotations

import json
import sys
from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path

from cz_sk_transfer.dictionary.packing import PackedEntries
from cz_sk_transfer.pair import Pair, code_of
from morph.image.container import Container, write_container
from morph.resources import BUILT, data_path
from morph.shipped import is_stale

KIND = "dictionary"
FORMAT_VERSION = 3


class Dictionary:
    def __init__(self, pair: Pair, rebuild: bool = False) -> None:
        image = BUILT / f"{pair.name}.dictionary"
        if rebuild or is_stale(image, _sources(pair)):
            from cz_sk_transfer.dictionary.build import compile_dictionary

            print(f"Compiling the {pair.name} dictionary from its sources...", file=sys.stderr)
            write_container(image, KIND, FORMAT_VERSION, compile_dictionary(pair))
        container = Container(image, KIND, FORMAT_VERSION)
        entries = PackedEntries(container)
        self.marks = container.text("marks").split()
        # The numbers of the terms, by their first word and their second.
        self.terms: dict[str, dict[str, list[int]]] = json.loads(container.text("term-starts"))
        self.senses = lru_cache(maxsize=1 << 15)(entries.senses)
        self.term = lru_cache(maxsize=1 << 12)(entries.term)


def _sources(pair: Pair) -> Iterator[Path]:
    """With the lines of the opposite pair, if this one shares some."""
    yield from pair.lexicon.rglob("*.tsv")
    if (pair.lexicon / "shared").is_dir():
        yield from data_path(f"lexicon/{pair.target_language}-{pair.source_language}").rglob("*.tsv")
    yield from pair.lexicon.rglob("*.sets")
    yield from data_path("paradigms").rglob("sets.rules")
    yield from (pair.file(name) for name in ("engine.sets", "phrases.tsv") if pair.file(name).exists())
    yield from code_of("dictionary", "rules", "storage")
    yield from (pair.source.path, pair.target.path)
