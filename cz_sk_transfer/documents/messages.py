"""A program's message in a catalogue, with its placeholders, access key and tags."""

from __future__ import annotations

import html
import re

from cz_sk_transfer.documents.edits import OBJECT, Align
from cz_sk_transfer.documents.markup import ENTITY, TAG, Markup, escape_text
from cz_sk_transfer.documents.source import Source
from cz_sk_transfer.documents.splicing import splice

_SYNTAX = re.compile(
    rf"""
    (?P<object>
        %[A-Z][A-Z0-9_]++%?
      | %(?:\d++\$|\(\w++\))?[-+\#0']*+(?:\d++|\*(?:\d++\$)?)?(?:\.(?:\d++|\*(?:\d++\$)?))?
        (?:<PRI\w++>|(?:hh|ll|[hlLqzjt])?[A-Za-z@%])
      | \$?\{{[^{{}}]{{0,200}}+\}}
    )
  | (?P<tag>{TAG})
  | (?P<entity>{ENTITY})
  | (?P<access_key>[_&~](?=[^\W_]))
    """,
    re.VERBOSE,
)
_HAS_MARKUP = re.compile(rf"{TAG}|{ENTITY}")
_WORD = re.compile(r"[\w&~]+")


def translate_message(source: Source, message: str, original: str, formats: str, align: Align) -> str:
    """`original` is the message in the program's own language; `formats` are gettext's flags."""
    doubled = (
        "{}" if "brace-format" in formats else "%" if re.search(r"(?<!no-)\b\w+-format", formats) else ""
    )
    has_markup = _HAS_MARKUP.search(message)

    def escape(text: str) -> str:
        text = "".join(2 * sign if sign in doubled else sign for sign in text)
        return escape_text(text) if has_markup else text

    markup = Markup(source, message, align)
    position = 0
    for found in _SYNTAX.finditer(message):
        if found["access_key"] and not _is_access_key(found, original):
            continue
        markup.add(position, found.start(), escape)
        position = found.end()
        if found["object"]:
            markup.add_context(OBJECT)
        elif found["tag"]:
            markup.add_tag(*found.span())
        elif found["entity"] and (character := html.unescape(found[0])) != found[0]:
            markup.add(*found.span(), escape, character)
        elif found["entity"]:
            markup.add_context(OBJECT)
    markup.add(position, len(message), escape)
    markup.finish()
    return splice(message, markup.edits)


def _is_access_key(mark: re.Match[str], original: str) -> bool:
    """`Ote_vřít` has one; `max_size` is a name."""
    message = mark.string
    if mark[0] != "_" or not message[mark.start() - 1 : mark.start()].isalnum():
        return True
    if message.count("_") > 1:
        return False
    word = next(word[0] for word in _WORD.finditer(message) if word.end() > mark.start())
    if original != message:
        return "_" in original and word not in original
    return not word.isascii() or word.istitle() or word.replace("_", "").istitle()
