"""What the steps of both languages share in reading their evidence."""

from __future__ import annotations

import unicodedata
from pathlib import Path

from morph.files import read_lines

CLDR_COLUMNS = {"cs": 1, "sk": 2}


def read_table(path: Path) -> list[list[str]]:
    return [line.rstrip("\n").split("\t") for line in read_lines(path) if line.strip()]


def without_accents(form: str) -> str:
    return unicodedata.normalize("NFD", form).encode("ascii", "ignore").decode()
