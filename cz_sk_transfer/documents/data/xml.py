"""Any XML, such as a product feed, as a stream. Its texts may be HTML, escaped or in CDATA."""

from __future__ import annotations

import html
import re
from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from cz_sk_transfer.documents.common.spelling import Piece, pieces, respell
from cz_sk_transfer.documents.data.fields import Fields, Path
from cz_sk_transfer.documents.data.xml_tokens import tokens
from cz_sk_transfer.documents.edits import OBJECT, Align, Edit
from cz_sk_transfer.documents.source import Source, without_control_characters

MAX_NESTING = 256
_BUFFER_PIECES = 10_000

# These are part of a sentence where their parent has text of its own.
_INLINE = re.compile(
    "a|b|i|u|s|g|em|strong|span|font|sub|sup|small|big|mark|br|tt|code|emphasis|bold|italic|hi|tspan|annotation"
    "|link|ulink|xref|literal|filename|command|guilabel|uicontrol|ph"
)
_CODE = re.compile("script|style|code|pre|tt|literal|programlisting|screen|codeblock|resheader|schema")
_TEXT_ATTRIBUTE = re.compile("title|alt|label|caption|description|summary|text|placeholder|tooltip|hint")
_NAME = re.compile(r"<([^\s/>]*+)")
_ATTRIBUTE = re.compile(r"""(?<=\s)([^\s=]++)(\s*+=\s*+)("[^"]*+"|'[^']*+')""")
_REFERENCE = re.compile(r"&[^;]++;")


class Element(NamedTuple):
    path: Path = ()
    is_wanted: bool = False
    is_refused: bool = False  # with all that it holds
    is_inline: bool = False


def translate(source: Source, align: Align) -> Iterator[bytes]:
    return source.encode_alike(Reader(source, align).translated())


class Reader:
    """Holds back what lies between two tags that are not inline, and translates it as a paragraph."""

    def __init__(self, source: Source, align: Align) -> None:
        self._source = source
        self.fields = Fields(source, align)
        self._open = [Element()]
        self._held: list[Piece] = []
        self._has_own_text = False

    def translated(self) -> Iterator[str]:
        done: list[str] = []
        for kind, spelling in tokens(self._source):
            inner = self._open[-1]
            if kind in ("text", "cdata"):
                self._add_text(spelling, kind == "cdata")
                continue
            if kind == "start":
                spelling = self._start(spelling)
                inner = self._open.pop() if spelling.endswith("/>") else self._open[-1]
            elif kind == "end":
                self._open.pop()
            is_full = len(self._held) > _BUFFER_PIECES
            if (inner.is_inline or kind == "other") and not is_full:
                self._held.append(Piece(spelling, "\n" if spelling.startswith("<br") else ""))
                continue
            done += self._release(), spelling
            if len(done) > 1000 or len(done[-2]) > 10_000:
                yield "".join(done)
                done = []
        self.fields.finish()
        yield "".join(done) + self._release()

    def element(self, name: str, attributes: dict[str, str], parent: Element) -> Element:
        path, bare = (*parent.path, name), name.rpartition(":")[2]
        is_inline = bool(_INLINE.fullmatch(bare)) and (parent.is_inline or len(path) > 1)
        is_code = bool(_CODE.fullmatch(bare)) and not self.fields.chosen(path)
        # In .resx, a value with a type is data.
        is_refused = parent.is_refused or is_code or "mimetype" in attributes
        return Element(path, self.fields.wants(path), is_refused, is_inline)

    def edits(self, text: str) -> list[Edit]:
        return self.fields.edits(text)

    def _start(self, tag: str) -> str:
        name = _NAME.findall(tag)[0]
        attributes = {key: value[1:-1] for key, _, value in _ATTRIBUTE.findall(tag)} if "=" in tag else {}
        element = self.element(name, attributes, self._open[-1])
        if attributes:
            language = attributes.get("xml:lang") or attributes.get("lang") or attributes.get("language")
            is_foreign = (
                language and len(self._open) > 1 and not self._source.direction.source.has_code(language)
            )
            if is_foreign or attributes.get("translate") == "no" or attributes.get("translatable") == "false":
                element = element._replace(is_refused=True)
            if not element.is_refused:
                tag = _ATTRIBUTE.sub(lambda found: self._attribute(element, *found.groups()), tag)
        self._open.append(element)
        if len(self._open) > MAX_NESTING + 1:
            raise self._source.error(f"elements are nested more than {MAX_NESTING} deep")
        return tag

    def _attribute(self, element: Element, key: str, equals: str, quoted: str) -> str:
        value, path = quoted[1:-1], (*element.path, f"@{key}")
        choice = self.fields.chosen(path)
        is_named = choice and any(name.endswith(f"@{key}") for name in self._source.settings.only)
        if key in ("xml:lang", "lang"):
            value = self._source.direction.recode(value)
        elif is_named or (choice is not False and _TEXT_ATTRIBUTE.fullmatch(key)):
            value = respell(pieces(value, _REFERENCE, _referenced, self._escape_value), self.edits)
        return f"{key}{equals}{quoted[0]}{value}{quoted[0]}"

    def _add_text(self, spelling: str, is_cdata: bool) -> None:
        inner = self._open[-1]
        text = spelling[9:-3] if is_cdata else spelling
        is_blank = not text.strip()
        self._has_own_text = self._has_own_text or not (is_blank or inner.is_inline)
        if not is_blank and (inner.is_refused or not inner.is_wanted):
            self._held.append(Piece(spelling, OBJECT))
            if not inner.is_refused:
                self.fields.keep(inner.path, text)
        elif is_cdata:
            self._held += (
                Piece("<![CDATA[", "", str),
                Piece(text, text, self._escape_cdata),
                Piece("]]>", "", str),
            )
        else:
            self._held += pieces(text, _REFERENCE, _referenced, self._escape)

    def _release(self) -> str:
        held, is_paragraph = self._held, self._has_own_text
        self._held, self._has_own_text = [], False
        if is_paragraph:
            return respell(held, self.edits)
        if len(held) == 1 and held[0].text.isspace():
            return held[0].spelling
        # Elements that only have the names of inline ones: each text stands alone.
        return "".join(respell(group, self.edits) for _, group in groupby(held, lambda p: p.escape is None))

    def _escape(self, text: str) -> str:
        return self._encodable(html.escape(without_control_characters(text), quote=False))

    def _escape_value(self, text: str) -> str:
        return self._encodable(html.escape(without_control_characters(text)))

    def _escape_cdata(self, text: str) -> str:
        """What could end the section, or is not in the file's encoding, is written outside it."""
        return "".join(
            sign if sign not in "]>" and self._encodable(sign) == sign else f"]]>&#{ord(sign)};<![CDATA["
            for sign in without_control_characters(text)
        )

    def _encodable(self, text: str) -> str:
        encoding = self._source.encoding
        codec = "ascii" if encoding.is_assumed and _declares_other_encoding(self._source) else encoding.codec
        return text.encode(codec, "xmlcharrefreplace").decode(codec)


def _declares_other_encoding(source: Source) -> bool:
    return bool(
        re.match(rb"""\s*<\?xml[^>]*encoding\s*=\s*["'](?!utf)""", source.content[:200], re.IGNORECASE)
    )


def _referenced(reference: str) -> str:
    character = html.unescape(reference)
    return character if len(character) == 1 else OBJECT
