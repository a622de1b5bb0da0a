"""What files call each language, and how its plurals are numbered."""

from __future__ import annotations

import re
from typing import NamedTuple

from morph.errors import MorphError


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
    plural_samples: tuple[int, ...] = (1, 2, 5)  # a number for each of those forms

    def has_code(self, code: str) -> bool:
        return re.split(r"[-_.@]", code.strip().lower())[0] in (self.code, *self.other_codes)


_ONE_FEW_OTHER = "nplurals=3; plural=(n==1) ? 0 : (n>=2 && n<=4) ? 1 : 2;"
_BY_LAST_DIGIT = "nplurals=3; plural=(n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2);"
_CZECH = ("czech", "cesk", "cestin", "czesk")
_SLOVAK = ("slovak", "slovensk", "slovenstin", "slovencin")
LOCALES = {
    "cs": Locale("cs", "CZ", "Czech", "CZECH REPUBLIC", ("cz", "ces", "cze"), _CZECH, 1029, _ONE_FEW_OTHER),
    "sk": Locale("sk", "SK", "Slovak", "SLOVAKIA", ("slk", "slo"), _SLOVAK, 1051, _ONE_FEW_OTHER),
    "pl": Locale(
        "pl", "PL", "Polish", "POLAND", ("pol",), ("polish", "polsk", "polstin"), 1045, _BY_LAST_DIGIT
    ),
}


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
        """The target's code in the style of the source's (cs, cs-CZ, cs_CZ). Any other code stays."""
        if not self.source.has_code(code) or self.source == self.target:
            return code
        separator = re.search("[-_]", code.partition(".")[0])
        return self.target.code + (separator[0] + self.target.country if separator else "")
