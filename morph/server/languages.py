"""What clients call each language."""

from __future__ import annotations

import re
from typing import NamedTuple


class Language(NamedTuple):
    code: str  # ISO 639-1
    long_code: str  # ISO 639-3, which Apertium uses
    other_codes: tuple[str, ...]
    names: dict[str, str]  # by the code of the language that they are in

    @property
    def model_name(self) -> str:
        return self.names["en"].lower()


def _names(*names: str) -> dict[str, str]:
    return dict(zip(("en", "cs", "sk", "pl"), names, strict=True))


LANGUAGES = {
    "cs": Language("cs", "ces", ("cze",), _names("Czech", "čeština", "čeština", "czeski")),
    "sk": Language("sk", "slk", ("slo",), _names("Slovak", "slovenština", "slovenčina", "słowacki")),
    "pl": Language("pl", "pol", (), _names("Polish", "polština", "poľština", "polski")),
}
_SHORT_CODES = {
    code: language.code
    for language in LANGUAGES.values()
    for code in (language.code, language.long_code, *language.other_codes)
} | {"eng": "en"}


def short_code(code: str) -> str:
    """cs for ces, CS, cs-CZ and ces_CZ. An unknown code only loses its region."""
    bare = re.split("[-_]", code.strip().lower())[0]
    return _SHORT_CODES.get(bare, bare)
