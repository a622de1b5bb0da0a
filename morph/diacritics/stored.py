"""The file of what a language's text teaches about its accents: frequencies, endings and weights."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from zlib import crc32

from morph.image.container import Container, StringTable, write_container

KIND, VERSION = "diacritics", 1
LONGEST_ENDING = 7
LEAST_STEM = 2


def ending_keys(typed: str) -> list[str]:
    """The longest first. Names are counted apart, since so many of them are foreign."""
    mark = "N" if typed.istitle() else "w"
    return [
        mark + typed[-size:].lower() for size in range(min(LONGEST_ENDING, len(typed) - LEAST_STEM), 0, -1)
    ]


def slots(features: Iterable[str], size: int) -> list[int]:
    return [crc32(feature.encode(errors="replace")) % size for feature in features]


class Knowledge:
    """With no file it knows nothing, and every spelling scores 0."""

    def __init__(self, path: Path | None = None) -> None:
        self._frequencies: StringTable | None = None
        self._endings: StringTable | None = None
        self._weights: Sequence[int] = [0]
        if path:
            container = Container(path, KIND, VERSION)
            self._frequencies = container.table("frequencies")
            self._endings = container.table("endings")
            self._weights = container.section("weights").cast("b")

    def frequency(self, form: str) -> int:
        """In steps of a logarithm, and 0 for a rare form. Only forms with a rival spelling are listed."""
        rows = self._frequencies.get(form) if self._frequencies else []
        return int(rows[0]) if rows else 0

    def endings(self, typed: str) -> list[str]:
        """How other words with the longest such ending spell it, the commonest way first."""
        for key in ending_keys(typed):
            for row in self._endings.get(key) if self._endings else ():
                return row.split()
        return []

    def score(self, features: Iterable[str]) -> int:
        return sum(map(self._weights.__getitem__, slots(features, len(self._weights))))


def write_knowledge(
    path: Path, frequencies: Mapping[str, int], endings: Mapping[str, list[str]], weights: bytes
) -> None:
    sections = {
        "frequencies": StringTable.pack([f"{form}\t{step}" for form, step in frequencies.items()]),
        "endings": StringTable.pack([f"{key}\t{' '.join(ways)}" for key, ways in endings.items()]),
        "weights": weights,
    }
    write_container(path, KIND, VERSION, sections)
