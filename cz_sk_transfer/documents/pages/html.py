"""HTML. The parser only locates tags and text, so the page keeps its spelling to the byte."""

from __future__ import annotations

import re
from collections.abc import Callable
from html.parser import HTMLParser

from cz_sk_transfer.documents.common.markup import Markup
from cz_sk_transfer.documents.common.splicing import splice
from cz_sk_transfer.documents.edits import Align, Edit
from cz_sk_transfer.documents.source import Source

_DECLARED_ENCODING = re.compile(
    r"""<(?:meta|\?xml)\s[^<>]{0,200}?(?:charset|encoding)\s*=\s*["']?([\w-]+)""", re.IGNORECASE
)
_DECLARATION_REACH = 1 << 14


def translate(source: Source, align: Align) -> bytes:
    text = source.text()
    markup = Markup(source, text, align)
    read_html(source, markup, text, 0, len(text))
    declarations = list(_DECLARED_ENCODING.finditer(text, 0, _DECLARATION_REACH))
    markup.edits += (Edit(*found.span(1), "utf-8") for found in declarations if found[1].lower() != "utf-8")
    page = splice(text, markup.edits)
    if declarations or not source.content.isascii():
        # A browser would go on reading an undeclared page in its code page, unless a mark says otherwise.
        needs_mark = not declarations and not source.content.endswith(text.encode())
        return page.encode("utf-8-sig") if needs_mark else source.encode(page)
    return page.encode("ascii", "xmlcharrefreplace")


def read_html(source: Source, markup: Markup, text: str, start: int, end: int) -> None:
    """Give `markup` the tags and the text in a span."""
    locator = _Locator(markup, markup.text, start, end)
    try:
        locator.read()
    except (AssertionError, ValueError) as error:  # how the parser reports a declaration that it cannot read
        line = text.count("\n", 0, start) + locator.getpos()[0]
        raise source.error(f"not valid HTML: {error}", line) from error


class _Locator(HTMLParser):
    """The parser tells where a construct starts; it ends where the next one starts."""

    def __init__(self, markup: Markup, text: str, start: int, end: int) -> None:
        super().__init__()
        self._markup = markup
        self._html = text[start:end]
        self._line_starts = [start, *(start + found.end() for found in re.finditer("\n", self._html))]
        self._start = start
        self._add: Callable[[int, int], None] | None = None

    def read(self) -> None:
        # The "<" brings out the last text. What the parser then holds is an unclosed tag, which stays.
        self.feed(self._html + "<")
        self._begin(None)
        self._markup.finish()

    def _begin(self, add: Callable[[int, int], None] | None) -> None:
        line, column = self.getpos()
        position = min(self._line_starts[line - 1] + column, self._line_starts[0] + len(self._html))
        if self._add:
            self._add(self._start, position)
        self._start, self._add = position, add

    def handle_starttag(self, tag: str, attrs: object) -> None:
        self._begin(self._markup.add_tag)

    def handle_startendtag(self, tag: str, attrs: object) -> None:
        self._begin(self._markup.add_tag)

    def handle_endtag(self, tag: str) -> None:
        self._begin(self._markup.add_tag)

    def handle_data(self, data: str) -> None:
        self._begin(self._markup.add_html_text)

    def handle_comment(self, data: str) -> None:
        self._begin(None)

    def handle_decl(self, decl: str) -> None:
        self._begin(None)

    def handle_pi(self, data: str) -> None:
        self._begin(None)

    def unknown_decl(self, data: str) -> None:
        self._begin(None)
