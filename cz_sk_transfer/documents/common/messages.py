"""A program's message in a catalogue, with its placeholders, access key and tags."""

from __future__ import annotations

import html
import re

from cz_sk_transfer.documents.common.markup import CODE_ELEMENTS, ENTITY, TAG, Markup, escape_text
from cz_sk_transfer.documents.common.splicing import in_order
from cz_sk_transfer.documents.common.wording import is_lemma
from cz_sk_transfer.documents.edits import OBJECT, Align, Edit
from cz_sk_transfer.documents.source import Source
from cz_sk_transfer.results import apply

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
_LISP_DIRECTIVE = re.compile(r"~[\d,:@]*+[A-Za-z%&~]")
_LITERAL = re.compile(r"[A-Za-z][A-Za-z\d]*+(?:[-_.:/][A-Za-z\d]++)*+")
_BOUNDED_LITERAL = re.compile(rf"(?<![\w&~%$</:@-]){_LITERAL.pattern}(?![\w&~-])")
_QUOTED = re.compile(r"""(?<!\w)["'`“‘«]([^"'`“”‘’«»]{1,200}+)["'`”’»](?!\w)""")


def translate_message(source: Source, message: str, original: str, formats: str, align: Align) -> str:
    return apply(message, message_edits(source, message, original, formats, align))


def message_edits(source: Source, message: str, original: str, formats: str, align: Align) -> list[Edit]:
    """`original` is the message in the program's own language; `formats` are gettext's flags."""
    doubled = (
        "{}" if "brace-format" in formats else "%" if re.search(r"(?<!no-)\b\w+-format", formats) else ""
    )
    has_markup = _HAS_MARKUP.search(message)

    def escape(text: str) -> str:
        text = "".join(2 * sign if sign in doubled else sign for sign in text)
        return escape_text(text) if has_markup else text

    markup = Markup(source, message, align)
    literals = set(_LITERAL.findall(original)) if original != message else set()
    quoted = {word for text in _QUOTED.findall(original) for word in _LITERAL.findall(text)}
    kept = [
        found.span()
        for found in _BOUNDED_LITERAL.finditer(markup.text)
        if found[0] in literals and (found[0] in quoted or _is_literal(found[0], source))
    ]
    if re.search("(?:lisp|scheme)-format", formats):
        kept += map(re.Match.span, _LISP_DIRECTIVE.finditer(markup.text))
    text = apply(markup.text, (Edit(start, end, OBJECT * (end - start)) for start, end in sorted(kept)))
    objects = dict(kept)

    def add_text(start: int, end: int) -> None:
        for at in [at for at in range(start, end) if at in objects] if objects else ():
            markup.add(start, at, escape)
            markup.add_object(at, start := objects[at])
        markup.add(start, end, escape)

    position = 0
    for found in _SYNTAX.finditer(text):
        if found["access_key"] and not _is_access_key(found, original, original != message):
            continue
        add_text(position, found.start())
        position = found.end()
        if found["object"] or (found["tag"] and _is_named_only(found[0], message)):
            markup.add_object(*found.span())
        elif found["tag"]:
            markup.add_tag(*found.span())
        elif found["entity"] and (character := html.unescape(found[0])) != found[0]:
            markup.add(*found.span(), escape, character)
        elif found["entity"]:
            markup.add_object(*found.span())
    add_text(position, len(message))
    markup.finish()
    return in_order(markup.edits)


def _is_literal(word: str, source: Source) -> bool:
    """A word that the original has too is a command or a name, unless both languages have it (`role`)."""
    return not word.isalpha() or (len(word) > 3 and not is_lemma(word, source.direction.source))


def _is_named_only(tag: str, message: str) -> bool:
    """As in `The <code> element`, which opens nothing."""
    return tag[1:-1].lower() in CODE_ELEMENTS and f"</{tag[1:]}" not in message


def _is_access_key(mark: re.Match[str], original: str, is_translation: bool) -> bool:
    """`Ote_vřít` has one; `max_size` is a name."""
    message = mark.string
    if mark[0] != "_" or not message[mark.start() - 1 : mark.start()].isalnum():
        return True
    if message.count("_") > 1:
        return False
    word = next(word[0] for word in _WORD.finditer(message) if word.end() > mark.start())
    if is_translation:
        return "_" in original and word not in original
    return not word.isascii() or word.istitle() or word.replace("_", "").istitle()
