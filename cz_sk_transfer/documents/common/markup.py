"""Read HTML tags and the text between them, in a page, in Markdown or in a program's message."""

from __future__ import annotations

import html
import re
from bisect import bisect_right
from collections.abc import Iterator
from typing import NamedTuple

from cz_sk_transfer.documents.common.splicing import Escape, Passage, Style
from cz_sk_transfer.documents.common.wording import are_two_words, is_note_mark
from cz_sk_transfer.documents.edits import ASIDE, OBJECT, Align, Edit
from cz_sk_transfer.documents.source import MAX_NESTING, Source
from cz_sk_transfer.message_syntax import scan
from cz_sk_transfer.results import apply

TAG = r"""</?[A-Za-z][^\s/<>]*+(?:[^<>"']++|"[^"]{0,2000}+"|'[^']{0,2000}+')*+>"""
ENTITY = r"&(?:\#[0-9]{1,7}|\#[xX][0-9a-fA-F]{1,6}|[A-Za-z][A-Za-z0-9]{1,31});"


def _names(names: str) -> frozenset[str]:
    return frozenset(names.split())


_BLOCKS = _names(
    "address article aside blockquote body button caption center dd details dialog div dl dt fieldset"
    " figcaption figure footer form h1 h2 h3 h4 h5 h6 head header hr html legend li main menu nav noscript ol"
    " optgroup option p pre section select summary table tbody td text textarea tfoot th thead title tr ul"
)
CODE_ELEMENTS = _names("code kbd listing math pre samp script style tt var xmp")
_VOID = _names("area base br col embed frame hr img input link meta param source track wbr")
# The elements whose end tag may be left out, each with the start tags that then end it.
_ENDED_BY = {
    "p": _BLOCKS - _names("button option optgroup select text textarea title"),
    "li": _names("li"),
    "dt": _names("dt dd"),
    "dd": _names("dt dd"),
    "td": _names("td th tr tbody tfoot"),
    "th": _names("td th tr tbody tfoot"),
    "tr": _names("tr tbody tfoot"),
    "option": _names("option optgroup"),
    "head": _names("body"),
}
_TEXT_ATTRIBUTES = _names("alt title placeholder aria-label aria-description label summary")
_TEXT_METADATA = _names("description keywords og:title og:description twitter:title twitter:description")
_LANGUAGE_METADATA = _names("content-language language dc.language og:locale")

_TAG_NAME = re.compile(rf"</?([^\s/>{OBJECT}]*)")
_LANGUAGE_CODE = re.compile(r"[A-Za-z]{2,3}(?:[-_]\w+)*")
_ATTRIBUTE = re.compile(r"""([^\s/>=]++)(?:\s*+=\s*+(?:"([^"]*+)"|'([^']*+)'|([^\s>]*+)))?""")
_CHARACTER_REFERENCE = re.compile(rf"{ENTITY}?")
_LINE_ENDS_AS_SPACES = str.maketrans("\r\n\f", "   ")


def escape_text(text: str) -> str:
    return html.escape(text, quote=False)


def _escape_unquoted(text: str) -> str:
    return re.sub(r"[\s\"'`=<>&]", lambda sign: f"&#{ord(sign[0])};", text)


class _Attribute(NamedTuple):
    value: str
    start: int
    end: int
    quoted: bool


class _Element(NamedTuple):
    name: str
    is_code: bool = False
    is_refused: bool = False
    is_foreign: bool = False
    # Where it starts, if it stands in its sentence as an object, and how many edits there were by then.
    as_object: tuple[int, int] | None = None
    style: Style = ()

    @property
    def is_left_alone(self) -> bool:
        return self.is_code or self.is_refused or self.is_foreign


class Markup:
    """Is given the spans of a source in order, and collects the edits that translate it.

    In `text`, the syntax of templates is blanked out, so that its quotes and brackets mislead no parser.
    """

    def __init__(self, source: Source, text: str, align: Align, has_templates: bool = True) -> None:
        self.edits: list[Edit] = []
        self.emphasis: Style = ()  # Markdown's
        self._source = source
        self._spelling = text
        self._syntax = list(scan(text)) if has_templates else []
        self.text = apply(text, (Edit(start, end, OBJECT * (end - start)) for start, end, _ in self._syntax))
        self._passage = Passage(text, align, self.edits)
        self._attribute_passage = Passage(text, align, self.edits)
        self._open = [_Element("")]
        self._after_tag = False

    def add(self, start: int, end: int, escape: Escape, text: str | None = None) -> None:
        """Text that is spelled literally, or as the one escape sequence that stands for `text`."""
        if start == end or self._open[-1].is_left_alone:
            return
        text = self.text[start:end] if text is None else text
        if self._open[-1].name == "sup" and is_note_mark(text):
            self._passage.add_context(ASIDE)
            return
        if self._after_tag and self._passage.last_text[-1:].islower() and text[:1].isupper():
            self.finish()  # items that only a style sheet sets apart: <a>Domů</a><a>Kontakt</a>
        elif self._after_tag and are_two_words(self._passage.last_text, text, self._source.direction.source):
            self._passage.add_context(ASIDE)
        self._after_tag = False
        self._passage.style = self._open[-1].style + self.emphasis
        self._add_around_syntax(self._passage, start, end, escape, text)

    def add_object(self, start: int, end: int) -> None:
        if not self._open[-1].is_left_alone:
            self._passage.add_context(OBJECT)
            self._passage.locate_object(start, end)

    def add_context(self, text: str) -> None:
        if not self._open[-1].is_left_alone:
            self._passage.add_context(text)

    def add_html_text(self, start: int, end: int) -> None:
        for span_start, span_end, text in self._decoded(start, end):
            self.add(span_start, span_end, escape_text, text)

    def add_value(self, start: int, end: int, escape: Escape) -> None:
        """Text that stands apart from the sentence around it, such as a link's title."""
        for span_start, span_end, text in self._decoded(start, end):
            self._add_around_syntax(self._attribute_passage, span_start, span_end, escape, text)
        self._attribute_passage.finish()

    def add_tag(self, start: int, end: int) -> None:
        opening = _TAG_NAME.match(self.text, start, end)
        assert opening  # the span is a tag
        name = opening[1].lower()
        self._after_tag = True
        if name in _BLOCKS:
            self.finish()
        if self.text.startswith("</", start):
            self._close(name, end)
            return
        while name in _ENDED_BY.get(self._open[-1].name, ()):
            self._open.pop()
        attributes = dict(self._attributes(opening.end(), end))
        element = self._element(name, {key: attribute.value.lower() for key, attribute in attributes.items()})
        edit_count = len(self.edits)
        self._translate_attributes(element, attributes)
        if name == "br":
            self.add_context("\n")
        elif name == "img":
            self.add_context(ASIDE)
        elif name == "input" or (element.is_left_alone and name not in _BLOCKS):
            self.add_context(OBJECT)
            if not self._open[-1].is_left_alone:
                element = element._replace(as_object=(start, edit_count))
        if name not in _VOID and not self.text.endswith("/>", start, end):
            tags = self._spelling[start:end], f"</{opening[1]}>"
            self._open.append(
                element._replace(style=() if name in _BLOCKS else (*self._open[-1].style[-20:], tags))
            )
        if len(self._open) > MAX_NESTING:
            line = self.text.count("\n", 0, start) + 1
            raise self._source.error(f"elements are nested more than {MAX_NESTING} deep", line)

    def finish(self) -> None:
        """End the paragraph."""
        self._passage.finish()

    def _add_around_syntax(self, passage: Passage, start: int, end: int, escape: Escape, text: str) -> None:
        index = bisect_right(self._syntax, start, key=lambda piece: piece.end)
        while index < len(self._syntax) and (piece := self._syntax[index]).start < end:
            if piece.start >= start:
                passage.add(start, piece.start, escape, text[: piece.start - start])
                passage.add_context(piece.stand_in)
                passage.locate_object(piece.start, piece.end)
            start, text, index = piece.end, text[piece.end - start :], index + 1
        passage.add(start, end, escape, text)

    def _close(self, name: str, end: int) -> None:
        for depth in range(len(self._open) - 1, 0, -1):
            if self._open[depth].name == name:
                if (opened := self._open[depth].as_object) and opened[1] == len(self.edits):
                    self._passage.locate_object(opened[0], end)
                del self._open[depth:]
                return

    def _element(self, name: str, values: dict[str, str]) -> _Element:
        parent = self._open[-1]
        wish = "no" if "notranslate" in values.get("class", "").split() else values.get("translate")
        language = values.get("lang") or values.get("xml:lang")
        # A page's own language is often a template's default; an inner one is meant.
        is_meant = language is not None and OBJECT not in language and name not in ("html", "body")
        return _Element(
            name,
            is_code=name in ("script", "style")
            or ((parent.is_code or name in CODE_ELEMENTS) and wish != "yes"),
            is_refused=parent.is_refused if wish is None else wish == "no",
            is_foreign=not self._source.direction.source.has_code(language or "")
            if is_meant
            else parent.is_foreign,
        )

    def _translate_attributes(self, element: _Element, attributes: dict[str, _Attribute]) -> None:
        if element.is_refused or element.is_foreign:
            return
        texts, languages = set(_TEXT_ATTRIBUTES), {"lang", "xml:lang"}
        kinds = {
            a.value.lower() for key, a in attributes.items() if key in ("name", "property", "http-equiv")
        }
        if element.name == "meta" and kinds & _TEXT_METADATA:
            texts.add("content")
        elif element.name == "meta" and kinds & _LANGUAGE_METADATA:
            languages.add("content")
        elif element.name == "input" and "name" not in attributes and "type" in attributes:
            # The value of a named button is sent to the server, which expects it as it is.
            texts |= {"value"} if attributes["type"].value.lower() in ("submit", "button", "reset") else set()
        for key, (value, start, end, quoted) in attributes.items():
            if key in texts:
                self.add_value(start, end, html.escape if quoted else _escape_unquoted)
            elif key in languages and _LANGUAGE_CODE.fullmatch(value):
                direction = self._source.direction
                is_default = element.name in ("html", "body") and not direction.source.has_code(value)
                self.edits.append(
                    Edit(start, end, direction.target.code if is_default else direction.recode(value))
                )

    def _attributes(self, start: int, end: int) -> Iterator[tuple[str, _Attribute]]:
        for found in _ATTRIBUTE.finditer(self.text, start, end):
            if (group := found.lastindex or 1) > 1:
                yield found[1].lower(), _Attribute(found[group], *found.span(group), quoted=group < 4)

    def _decoded(self, start: int, end: int) -> Iterator[tuple[int, int, str]]:
        """Literal spans, in which a line end is only a space, and character references."""
        for reference in _CHARACTER_REFERENCE.finditer(self.text, start, end):
            if len(character := html.unescape(reference[0])) <= 2:
                yield (
                    start,
                    reference.start(),
                    self.text[start : reference.start()].translate(_LINE_ENDS_AS_SPACES),
                )
                yield *reference.span(), character
                start = reference.end()
        yield start, end, self.text[start:end].translate(_LINE_ENDS_AS_SPACES)
