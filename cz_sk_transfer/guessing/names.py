"""Names keep their stems and take Slovak endings."""

from __future__ import annotations

from functools import cache

from cz_sk_transfer.tables import letters, table
from morph import Reading
from morph.tags import Pattern
from morph.tags.positions import CASE


@cache
def _endings() -> list[tuple[Pattern, str, str]]:
    return [(Pattern(tag), czech, letters(slovak)) for tag, czech, slovak in table("names")]


def slovak_name(reading: Reading) -> str:
    form = reading.form
    # A name that stands as its lemma does may be foreign, and only look inflected.
    if reading.tag[CASE] == "X" or (form.lower() == reading.lemma.lower() and reading.tag[0] == "N"):
        return form
    for pattern, czech, slovak in _endings():
        if form.lower().endswith(czech) and len(form) > len(czech) + 1 and pattern.matches(reading.tag):
            return form[: -len(czech)] + slovak
    return form
