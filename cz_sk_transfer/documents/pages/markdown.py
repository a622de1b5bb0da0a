"""Markdown (CommonMark with tables). markdown-it finds the blocks; it has no offsets within them."""

from __future__ import annotations

import html
import re
from bisect import bisect_left
from collections.abc import Container
from typing import Any

from markdown_it import MarkdownIt
from markdown_it.common.utils import normalizeReference

from cz_sk_transfer.documents.common.markup import ENTITY, TAG, Markup
from cz_sk_transfer.documents.common.splicing import splice
from cz_sk_transfer.documents.edits import ASIDE, Align, Edit
from cz_sk_transfer.documents.pages.html import read_html
from cz_sk_transfer.documents.source import Source

MAX_BLOCK_NESTING = 100

_LINE_END = re.compile(r"\r\n?|\n")
_FRONT_MATTER = re.compile(r"(---|\+\+\+)[ \t]*\r?\n?(?=[\w-]+ ?[:=]).*?[\r\n]\1[ \t]*(?![^\r\n])", re.DOTALL)
_FRONT_LANGUAGE = re.compile(r"""[\r\n]lang(?:uage)? ?[:=] *["']?([\w-]+)""")
_BLOCK_MARKERS = re.compile(
    r"(?:[ \t>]|(?:[-+*]|\d{1,9}[.)]|#{1,6})(?=[ \t])|\[[ xX]\](?= )|\[\^[^\]\s]+\]:|\[![A-Z]+\])*+"
)
# CommonMark lets parentheses in a link's target nest 32 deep.
_BALANCED = r"(?:[^\s()\\]|\\.|\(" * 32 + r"[^\s()]*+" + r"\))*+" * 32
_DESTINATION = rf"(?:<[^<>\r\n]*+>|{_BALANCED})"
_INLINE = re.compile(
    rf"""
    \\(?P<escaped>[!-/:-@\[-`{{-~])
  | (?P<entity>{ENTITY})
  | (?P<line_end>(?P<hard>(?:[ ][ ]|\\))?(?:\r\n?|\n)[ \t>]*+)
  | (?P<object>
        (?<!`)(?P<ticks>`++).{{1,2000}}?(?<!`)(?P=ticks)(?!`)
      | <[A-Za-z][\w+.-]{{0,63}}+[:@][^\s<>]*+>
      | (?:https?://|www\.)[^\s<\]|]*[^\s<\]|.,;:!?*_~)]
      | \$\$[^$]{{1,2000}}+\$\$ | (?<![\w$])\$(?=\S)[^$\r\n]{{1,200}}+(?<=\S)\$(?!\w)
      | \[(?:/[\w-]++|[A-Za-z][\w-]*+\s[^\[\]=]{{1,100}}+=[^\[\]]{{0,2000}}+)\](?![(\[]) | <\?.{{0,2000}}?\?>
      | \[\[[^\[\]]{{1,200}}+\]\] | (?<!\w):[a-z][a-z0-9_+-]{{0,40}}+:(?!\w)
      | \{{[{{%\#][^{{}}]{{1,500}}+\}}\}}?
    )
  | (?P<note>\[\^[^\]\s]{{1,100}}+\])
  | (?P<picture>!\[(?P<alternative>[^\[\]\\`*_]{{0,2000}}+)(?=\]\())
  | (?P<tag>{TAG})
  | (?P<link_end>\]\(\s*+{_DESTINATION}
        (?:\s++(?P<quote>["'])(?P<title>(?:\\.|(?!(?P=quote))[^\\]){{0,2000}}+)(?P=quote))?\s*+\))
  | (?P<cell_end>\|)
  | (?P<bracket>!?\[|\](?:\[(?P<label>[^\[\]]{{0,999}}+)\])?)
  | <!--.{{0,2000}}?-->
  | (?P<emphasis>(?<![ ])[*]++ | [*]++(?![ ]) | ~~ | (?<!\w)_++ | (?<!_)_++(?!\w))
    """,
    re.VERBOSE | re.DOTALL,
)
# An edit is only part of a word, so a sign is escaped wherever it could be markup in some context.
_SIGN = re.compile(r"""[\\`*_\[\]<>&#|~$+={}]|(?<![^\W\d])(?:[.)](?!\S)|-(?![^\W\d]))""")
_TITLE = re.compile(r"""\s(["'])((?:\\.|(?!\1)[^\\]){1,2000}+)\1\s*+\Z""")
_EMPHASIS = re.compile(r"[*_~]{1,3}")


def translate(source: Source, align: Align) -> bytes:
    text = source.text()
    markup = Markup(source, text, align, has_templates=False)
    line_starts = [0, *(found.end() for found in _LINE_END.finditer(text)), len(text)]
    body = text
    if front := _FRONT_MATTER.match(text):
        body = "\n" * len(_LINE_END.findall(front[0])) + text[front.end() :]
        markup.edits += (
            Edit(*code.span(1), source.direction.recode(code[1]))
            for code in _FRONT_LANGUAGE.finditer(front[0])
        )
    parser = MarkdownIt("commonmark", {"maxNesting": MAX_BLOCK_NESTING}).enable("table").disable("inline")
    environment: dict[str, Any] = {}
    tokens = parser.parse(body, environment)
    reader = _InlineReader(text, markup, environment.get("references", {}))
    in_table = False
    for token in tokens:
        if token.type in ("table_open", "table_close"):
            in_table = token.type == "table_open"
        if token.map is None:
            continue
        if token.level >= MAX_BLOCK_NESTING - 1:
            raise source.error(f"blocks are nested more than {MAX_BLOCK_NESTING} deep", token.map[0] + 1)
        start, end = (line_starts[line] for line in token.map)
        if token.type == "html_block":
            read_html(source, markup, text, start, end)
        elif token.type == ("tr_open" if in_table else "inline"):
            reader.read(start, end, in_table)
    for reference in environment.get("references", {}).values():
        start, end = (line_starts[line] for line in reference["map"])
        if reference["title"] and (title := _TITLE.search(text, start, end)):
            markup.add_value(*title.span(2), _escape_title)
    return source.encode(splice(text, reader.edits()))


def _escape(text: str) -> str:
    return _SIGN.sub(r"\\\g<0>", text)


def _escape_title(text: str) -> str:
    return re.sub(r"""[\\"'&]""", r"\\\g<0>", text)


class _InlineReader:
    def __init__(self, text: str, markup: Markup, labels: Container[str]) -> None:
        self._text = text
        self._markup = markup
        self._labels = labels
        # Links whose text is their label, as in [návod] and [návod][]: that text's span, and the link's end.
        self._shortcuts: list[tuple[int, int, int]] = []

    def read(self, start: int, end: int, in_table: bool) -> None:
        markup = self._markup
        markers = _BLOCK_MARKERS.match(self._text, start, end)
        position = link_start = markers.end() if markers else start
        while found := _INLINE.search(self._text, position, end):
            markup.add(position, found.start(), _escape)
            position = found.end()
            match found.lastgroup:
                case "escaped":
                    markup.add(*found.span(), _escape, found["escaped"])
                case "entity":
                    markup.add(*found.span(), _escape, html.unescape(found[0]))
                case "line_end":
                    markup.add_context("\n" if found["hard"] else " ")
                case "object":
                    markup.add_object(*found.span())
                case "emphasis":
                    self._toggle_emphasis(found)
                case "note":
                    markup.add_context(ASIDE)
                case "picture":
                    markup.add_context(ASIDE)
                    markup.add_value(*found.span("alternative"), _escape)
                case "tag":
                    markup.add_tag(*found.span())
                case "link_end" if found["title"]:
                    markup.add_value(*found.span("title"), _escape_title)
                case "cell_end" if in_table:
                    markup.finish()
                case "cell_end":
                    markup.add_context("|")
                case "bracket" if found[0].endswith("["):
                    link_start = position
                case "bracket":
                    position = self._close_bracket(link_start, found)
        markup.add(position, end, _escape)
        markup.finish()
        markup.emphasis = ()

    def _toggle_emphasis(self, found: re.Match[str]) -> None:
        opened, mark = self._markup.emphasis, found[0]
        if opened[-1:] == ((mark, mark),):
            self._markup.emphasis = opened[:-1]
        elif len(opened) < 3 and self._text.find(mark, found.end(), found.end() + 500) > 0:
            self._markup.emphasis = (*opened, (mark, mark))

    def _close_bracket(self, link_start: int, found: re.Match[str]) -> int:
        """Where to read on: after a label, but in a second pair of brackets that is none."""
        label = found["label"] or self._text[max(link_start, found.start() - 1000) : found.start()]
        if normalizeReference(label) not in self._labels:
            return found.start() + 1
        if not found["label"]:
            self._shortcuts.append((link_start, found.start(), found.end()))
        return found.end()

    def edits(self) -> list[Edit]:
        edits = [self._without_empty_emphasis(edit) for edit in self._markup.edits]
        starts = sorted(edit.start for edit in edits)
        for start, end, link_end in self._shortcuts:
            if bisect_left(starts, start) < bisect_left(starts, end + 1):
                edits.append(Edit(end + 1, link_end, f"[{self._text[start:end]}]"))
        return edits

    def _without_empty_emphasis(self, edit: Edit) -> Edit:
        """The delimiters of a dropped word would be left over as text."""
        closing = None if edit.text else _EMPHASIS.match(self._text, edit.end)
        if closing and self._text.endswith(closing[0][::-1], 0, edit.start):
            return Edit(edit.start - len(closing[0]), closing.end(), "")
        return edit
