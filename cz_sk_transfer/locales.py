"""What files call each language, and how its plurals are numbered."""

from __future__ import annotations

import re
from typing import NamedTuple

from morph.errors import MorphError
from morph.files import read_records
from morph.resources import data_path


class Locale(NamedTuple):
    code: str
    country: str
    name: str
    country_name: str
    other_codes: tuple[str, ...]
    # Beginnings of its names in a table's header, without accents.
    headings: tuple[str, ...]
    windows_id: int
    plural_forms: str  # gettext's
    plural_samples: tuple[int, ...]  # a number for each of those forms

    def has_code(self, code: str) -> bool:
        return re.split(r"[-_.@]", code.strip().lower())[0] in (self.code, *self.other_codes)


def _locale(record: str) -> Locale:
    code, country, name, country_name, codes, headings, windows_id, plurals, samples = record.split("\t")
    words = tuple(codes.split()), tuple(headings.split())
    numbers = tuple(map(int, samples.split()))
    return Locale(code, country, name, country_name, *words, int(windows_id), plurals, numbers)


_RECORDS = read_records(data_path("paradigms/transfer/locales.tsv"))
LOCALES = {locale.code: locale for locale in (_locale(record) for _, record in _RECORDS)}


class Direction(NamedTuple):
    source: Locale
    target: Locale

    @classmethod
    def of(cls, pair: str) -> Direction:
        source, _, target = pair.partition("-")
        if source not in LOCALES or target not in LOCALES:
            raise MorphError(f"the language codes of the pair '{pair}' are not known")
        return cls(LOCALES[source], LOCALES[target])

    def recode(self, code: str) -> str:
        """The target's code in the style of the source's, with or without a country. Any other code stays."""
        if not self.source.has_code(code) or self.source == self.target:
            return code
        separator = re.search("[-_]", code.partition(".")[0])
        return self.target.code + (separator[0] + self.target.country if separator else "")
