"""Which columns, keys and elements hold people's text, and how such a value is translated."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from fnmatch import fnmatchcase
from functools import lru_cache
from typing import NamedTuple

from cz_sk_transfer.documents.common.markup import ENTITY, Markup
from cz_sk_transfer.documents.common.runs import Run, run_edits
from cz_sk_transfer.documents.common.splicing import in_order
from cz_sk_transfer.documents.common.wording import is_word
from cz_sk_transfer.documents.edits import Align, Edit
from cz_sk_transfer.documents.pages.html import read_html
from cz_sk_transfer.documents.source import Source

# The names of a field and of all that hold it, the outermost first.
Path = tuple[str, ...]

# A name that ends in one of these English words, or starts with one of the others, holds no prose.
_ENGLISH = (
    "id|ids|uid|uuid|guid|key|code|codes|sku|ean|gtin|isbn|mpn|plu|productno|partnumber|number|ref|hash|token"
    "|password|slug|handle|path|file|filename|href|src|link|image|images|img|icon|email|mail|phone|iban|currency"
    "|class|classname|style|font|format|regex|template|layout|version|locale|lang|language|encoding"
    "|(?<!product )type|gender|status|condition|visibility|brand|manufacturer|supplier|vendor"
    "|company|author|username|login"
    "|firstname|lastname|surname|fullname|address|street|city|town|zip|postcode|command|cmd|run|script|query"
)
_SLAVIC = (
    "id|kod|cislo|ean|url|odkaz|obrazek|obrazok|soubor|subor|email|telefon|ico|dic|psc|mena|znacka|vyrobce"
    "|vyrobca|dodavatel|firma|autor|jmeno|meno|prijmeni|priezvisko|adresa|ulice|ulica|mesto|obec|heslo|klic"
)
_TECHNICAL_NAME = re.compile(
    rf"(?:.* )?(?:{_ENGLISH}|(?:first|last|full|user) name)|(?:{_SLAVIC})(?: .*)?|.*ur[li]\b.*"
)
_NAME_WORD = re.compile(r"[A-Z]+(?![a-z])|[A-Z]?[a-z]+")
_KEYWORDS = (
    "true|false|null|none|nil|yes|no|on|off|auto|default|small|medium|large|left|right|top|bottom|center|new"
    "|used|male|female|date|time|string|number|boolean|object|array|list|post|page"
    "|in stock|out of stock|preorder"
)
_CODE = re.compile(
    rf"""(?:{_KEYWORDS}) | [A-Z]{{1,3}} | [\W\d_]*+
      | (?=\S++\Z)(?: (?=.*\d)(?:[!-~]++|\S*[A-Z]{{2}}\S*) | [^<>{{%]*(?:_|://|\w@\w|\\).* | [/.\#@$?]\w.*
                    | [a-z]++(?:[A-Z][a-z]*+)++ | [a-z]++(?:[-.:][a-zA-Z]++)++ | [A-Z]++(?:-[A-Z]++)++ )""",
    re.VERBOSE,
)
_MAX_CODE_LENGTH = 300
_MAX_NOTED = 12
_LOWER_CASE_WORD = re.compile("[a-z]{2,}")
_HTML = re.compile(
    rf"</[A-Za-z][\w:-]*+>|<(?:br|hr|p|li|img)\b[^<>]*+>|<\w++\s[^<>=]*+=[^<>]*+>|{ENTITY}", re.I
)
_SERIALISED = re.compile(r'(?:\[\s*+)*+\{\s*+"[^"]*+"\s*+:|\["|[aO]:\d++:[{"]')


@lru_cache(maxsize=4096)
def is_technical(name: str) -> bool:
    plain = unicodedata.normalize("NFD", name.rpartition(":")[2]).encode("ascii", "ignore").decode()
    return bool(_TECHNICAL_NAME.fullmatch(" ".join(_NAME_WORD.findall(plain)).lower()))


def is_code(value: str) -> bool:
    """A number, an identifier, an address, or data within data."""
    value = value.strip()
    if len(value) > _MAX_CODE_LENGTH:
        return len(value.split(maxsplit=1)) == 1 or bool(_SERIALISED.match(value))
    return bool(_CODE.fullmatch(value) or _SERIALISED.match(value))


class Value(NamedTuple):
    """A scalar of a tree of keys."""

    path: Path
    start: int
    end: int
    text: str | None  # None for a number or the like
    holder: int  # the same for the values of one mapping
    is_listed: bool = False  # it is somewhere within a list


class Fields:
    """Applies --only and --skip, and the defaults, to the fields of one file."""

    def __init__(self, source: Source, align: Align) -> None:
        self._source = source
        self._align = align
        self._unseen = dict.fromkeys((*source.settings.only, *source.settings.skip))
        self._kept: dict[str, None] = {}
        self.chosen = lru_cache(maxsize=4096)(self._chosen)

    def wants(self, path: Path) -> bool:
        choice = self.chosen(path)
        return not (path and is_technical(path[-1])) if choice is None else choice

    def keep(self, path: Path, text: str) -> None:
        """Take note of a field that stays by its name, if what it holds may be prose."""
        if (
            len(self._kept) < _MAX_NOTED
            and not text.isascii()
            and self.chosen(path) is None
            and not is_code(text)
        ):
            self._kept[path[-1]] = None

    def wanted(self, values: Sequence[Value]) -> list[Value]:
        """Keys such as `city` or `code` name data in a record, but labels among a program's strings."""
        votes: Counter[int] = Counter()
        for value in values:
            if value.text is None or value.is_listed:
                votes[value.holder] += len(values)
            elif value.path and is_technical(value.path[-1]):
                votes[value.holder] += 2 if _is_datum(value.text) else -1
        wanted = []
        for value in values:
            is_label = votes[value.holder] < 0
            if self.wants(value.path) or (is_label and self.chosen(value.path) is None):
                wanted.append(value)
            else:
                self.keep(value.path, value.text or "")
        return [value for value in wanted if value.text]

    def edits(self, value: str) -> list[Edit]:
        """What translates a value, which may be HTML."""
        if is_code(value):
            return []
        if _LOWER_CASE_WORD.fullmatch(value) and not is_word(value, self._source.direction.source):
            return []  # a program's keyword
        if not _HTML.search(value):
            return run_edits([Run(value)], self._align).get(0, [])
        markup = Markup(self._source, value, self._align)
        read_html(self._source, markup, value, 0, len(value))
        return in_order(markup.edits)

    def finish(self) -> None:
        """A misspelt name must not pass in silence."""
        settings = self._source.settings
        if self._kept:
            names = ", ".join(self._kept)
            self._source.note(f"taken for codes or names and left alone: {names}; --only translates them")
        if self._unseen:
            cause = f"no column, key or element is named {' or '.join(map(repr, self._unseen))}"
            if not settings.is_one_of_many:
                raise self._source.error(cause)
            self._source.note(cause)

    def _chosen(self, path: Path) -> bool | None:
        """What the user has said of the field, if anything."""
        settings = self._source.settings
        only, skip = (
            [name for name in names if _names(name, path)] for names in (settings.only, settings.skip)
        )
        for name in (*only, *skip):
            self._unseen.pop(name, None)
        return False if skip else bool(only) if settings.only else None


def _is_datum(text: str) -> bool:
    """Such as `A-1`, `stul`, `Dlouhá 5` or an address on the web, and unlike a label."""
    return len(text.split()) <= 3 and bool(re.search(r"\d|@|://|\A[a-z_.-]+\Z", text))


def _names(pattern: str, path: Path) -> bool:
    """Whether a name, or several in a row between dots or slashes, lies on the path."""

    def joined(steps: Sequence[str]) -> str:
        return "/" + re.sub(r"\s*[./]\s*", "/", unicodedata.normalize("NFC", "/".join(steps)).lower()) + "/"

    wanted = f"*{joined([pattern.replace('[', '[[]')])}*"
    bare = [step.rpartition(":")[2] for step in path]
    return fnmatchcase(joined(path), wanted) or fnmatchcase(joined(bare), wanted)
