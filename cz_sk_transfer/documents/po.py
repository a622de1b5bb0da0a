"""gettext catalogues.

In a Czech catalogue the translations are translated. In a template or a Slovak catalogue the program's own
messages are taken to be Czech, and the missing translations are filled in.
"""

from __future__ import annotations

import gettext
import io
import re
import time
from typing import Any

from translate.storage import pypo

from cz_sk_transfer.documents.edits import Align
from cz_sk_transfer.documents.messages import translate_message
from cz_sk_transfer.documents.source import Source, is_czech, is_slovak, to_slovak

SLOVAK_PLURAL_FORMS = "nplurals=3; plural=(n==1) ? 0 : (n>=2 && n<=4) ? 1 : 2;"
# A number for each of those forms.
_SAMPLE_COUNTS = (1, 2, 5)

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
    if language and not is_czech(language) and not is_slovak(language):
        raise source.error(f"the catalogue's language is '{language}', not Czech")
    was_czech = is_czech(language) if language else any(any(_strings(unit.target)) for unit in units)
    order = _plural_order(source, header.get("Plural-Forms", ""))
    for unit in units:
        originals, forms = _strings(unit.source), _strings(unit.target)
        is_due = any(forms) == was_czech
        if is_due and not was_czech:
            forms = [originals[0], originals[-1], originals[-1]] if unit.hasplural() else originals
        elif unit.hasplural():
            forms = [forms[min(index, len(forms) - 1)] for index in order]
        if is_due:
            flags = " ".join(unit.typecomments)
            forms = [translate_message(source, form, originals[-1], flags, align) for form in forms]
            unit.markfuzzy()
        if is_due or unit.hasplural():
            unit.target = forms
    _update_header(catalogue, language, was_czech)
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
    """Which of the catalogue's forms serves each Slovak one. Czech ones may have a fourth, for fractions."""
    rule = _PLURAL_RULE.search(plural_forms)
    if not rule or "EXPRESSION" in rule[1]:
        return list(range(len(_SAMPLE_COUNTS)))
    try:
        return [max(0, gettext.c2py(rule[1].strip())(count)) for count in _SAMPLE_COUNTS]
    except (ValueError, ArithmeticError) as error:
        raise source.error(f"the header's Plural-Forms cannot be read: {error}") from error


def _update_header(catalogue: Any, language: str, was_czech: bool) -> None:
    fields = {
        "Language": to_slovak(language or "cs"),
        "Plural_Forms": SLOVAK_PLURAL_FORMS,
        "MIME_Version": "1.0",
        "Content_Type": "text/plain; charset=UTF-8",
        "Content_Transfer_Encoding": "8bit",
    }
    if not is_slovak(language):  # the Czech translator and team do not answer for this file
        fields |= {
            "Language_Team": "Slovak",
            "Last_Translator": "czsk-morph (machine translation)",
            "PO_Revision_Date": time.strftime("%Y-%m-%d %H:%M%z"),
        }
    if was_czech and "X-Poedit-Language" in catalogue.parseheader():
        fields |= {"X_Poedit_Language": "Slovak", "X_Poedit_Country": "SLOVAKIA"}
    catalogue.updateheader(add=True, **fields)
    catalogue.header().markfuzzy(False)
