"""gettext catalogues.

In a catalogue of the source language the translations are translated. In a template, or a catalogue of the
target language, the program's own messages are taken for the source, and missing translations are filled in.
"""

from __future__ import annotations

import gettext
import io
import re
import time
from typing import Any

from translate.storage import pypo

from cz_sk_transfer.documents.common.messages import translate_message
from cz_sk_transfer.documents.edits import Align
from cz_sk_transfer.documents.source import Source

# These are translated into people's names.
_CREDITS = ("translator-credits", "translator_credits", "Your names", "Your emails")

_CHARSET = re.compile(r"(Content-Type:[^\n]{0,80}?charset=\s*)[\w-]+", re.IGNORECASE)
_ESCAPE = re.compile(r"\\\\|(\\(?:[abfv]|[0-7]{1,3}|x[0-9a-fA-F]{1,2}))")
_PRIVATE_USE = range(0xF0000, 0xFFFFE)
_PLURAL_RULE = re.compile(r"plural\s*=([^;]+)")


def translate(source: Source, align: Align) -> bytes:
    text = source.text()
    line_end = "\r\n" if "\r\n" in text else "\n"
    # The library misreads a file whose line ends are mixed.
    text, escapes = _hide_rare_escapes(re.sub(r"\r\n?", "\n", text))
    catalogue = _parse(source, text)
    header = catalogue.parseheader()
    units = list(catalogue.unit_iter())
    language = header.get("Language", "")
    old, new = source.direction
    if language and not old.has_code(language) and not new.has_code(language):
        raise source.error(f"the catalogue's language is '{language}', not {old.name}")
    was_translated = old.has_code(language) if language else any(any(_strings(unit.target)) for unit in units)
    order = _plural_order(source, header.get("Plural-Forms", ""))
    for unit in units:
        originals, forms = _strings(unit.source), _strings(unit.target)
        is_due = any(forms) == was_translated and originals[0] not in _CREDITS
        if is_due and not was_translated:
            forms = [originals[0], originals[-1], originals[-1]] if unit.hasplural() else originals
        elif unit.hasplural():
            forms = [forms[min(index, len(forms) - 1)] for index in order]
        if is_due:
            flags = " ".join(unit.typecomments)
            original = " ".join(originals) if was_translated else ""
            forms = [translate_message(source, form, original or form, flags, align) for form in forms]
            unit.markfuzzy()
            for doubt in source.settings.take_doubts():
                unit.addnote(doubt, origin="translator")
        if is_due or unit.hasplural():
            unit.target = forms
    _update_header(source, catalogue, language, was_translated)
    return bytes(catalogue).decode().translate(escapes).replace("\n", line_end).encode()


def _hide_rare_escapes(text: str) -> tuple[str, dict[int, str]]:
    """The library drops the backslash of `\\a` or `\\033`, so a private-use character stands in for each."""
    present = set(text)
    free = (code for code in _PRIVATE_USE if chr(code) not in present)
    codes = dict(zip(set(_ESCAPE.findall(text)) - {""}, free, strict=False))
    hidden = _ESCAPE.sub(lambda escape: chr(codes[escape[1]]) if escape[1] in codes else escape[0], text)
    return hidden, {code: escape for escape, code in codes.items()}


def _parse(source: Source, text: str) -> Any:
    text = _CHARSET.sub(r"\1UTF-8", text, count=1)
    try:
        return pypo.pofile(io.BytesIO(text.encode()))
    except ValueError as error:
        line = re.search(r"on line (\d+)", str(error))
        raise source.error("not valid in a gettext catalogue", int(line[1]) if line else None) from error


def _strings(message: Any) -> list[str]:
    return [str(form) for form in getattr(message, "strings", [message or ""])]


def _plural_order(source: Source, plural_forms: str) -> list[int]:
    """Which of the catalogue's forms serves each of the target's. It may have a fourth, for fractions."""
    counts = source.direction.target.plural_samples
    rule = _PLURAL_RULE.search(plural_forms)
    if not rule or "EXPRESSION" in rule[1]:
        return list(range(len(counts)))
    try:
        return [max(0, gettext.c2py(rule[1].strip())(count)) for count in counts]
    except (ValueError, ArithmeticError) as error:
        raise source.error(f"the header's Plural-Forms cannot be read: {error}") from error


def _update_header(source: Source, catalogue: Any, language: str, was_translated: bool) -> None:
    old, new = source.direction
    fields = {
        "Language": source.direction.recode(language or old.code),
        "Plural_Forms": new.plural_forms,
        "MIME_Version": "1.0",
        "Content_Type": "text/plain; charset=UTF-8",
        "Content_Transfer_Encoding": "8bit",
    }
    if not new.has_code(language):  # the former translator and team do not answer for this file
        fields |= {
            "Language_Team": new.name,
            "Last_Translator": "czsk-morph (machine translation)",
            "PO_Revision_Date": time.strftime("%Y-%m-%d %H:%M%z"),
        }
    if was_translated and "X-Poedit-Language" in catalogue.parseheader():
        fields |= {"X_Poedit_Language": new.name, "X_Poedit_Country": new.country_name}
    catalogue.updateheader(add=True, **fields)
    catalogue.header().markfuzzy(False)
