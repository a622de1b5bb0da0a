"""Helpers for judging a word by the text that has it."""

from __future__ import annotations

import unicodedata


def without_accents(form: str) -> str:
    return unicodedata.normalize("NFD", form).encode("ascii", "ignore").decode()
