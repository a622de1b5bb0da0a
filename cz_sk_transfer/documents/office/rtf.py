"""RTF. No library writes it back unharmed, so its tokens are read here and only text is replaced."""

from __future__ import annotations

import codecs
import re
from dataclasses import dataclass, replace

from cz_sk_transfer.documents.common.splicing import Passage, splice
from cz_sk_transfer.documents.edits import ASIDE, OBJECT, Align, Edit
from cz_sk_transfer.documents.source import CODE_STYLE, MAX_NESTING, Source
from morph.errors import FileError

_TOKEN = re.compile(
    r"""\\(?P<word>[A-Za-z]{1,32})(?P<number>-?[0-9]{1,10})?[ ]?
      | \\'(?P<byte>[0-9a-fA-F]{2}) | \\(?P<symbol>.) | (?P<brace>[{}]) | (?P<text>[^\\{}\r\n]+) | [\r\n]+""",
    re.VERBOSE | re.DOTALL,
)
_FALLBACK = re.compile(r"[\r\n]*+(?:\\'[0-9a-fA-F]{2}|[^\\{}])")

# Groups that hold no prose. So does a group that starts with \*, unless it is listed below.
_SKIPPED = {
    *("fonttbl", "colortbl", "stylesheet", "info", "pict", "object", "fldinst", "listtext", "pntext"),
    *("listtable", "revtbl", "sp", "xe", "tc", "nonshppict"),
}
# Groups whose prose stands apart from the sentence around them.
_SEPARATE = {
    *("footnote", "annotation", "shpinst", "shptxt", "shprslt", "do", "dptxbxtext"),
    *(part + pages for part in ("header", "footer") for pages in ("", "l", "r", "f")),
}
_PARAGRAPH_ENDS = {"par", "cell", "nestcell", "row", "sect", "page", "column", "\n", "\r"}
_CHARACTERS = {
    **{"\\": "\\", "{": "{", "}": "}", "~": "\u00a0", "_": "-", "emdash": "—", "endash": "–", "bullet": "•"},
    **{"lquote": "‘", "rquote": "’", "ldblquote": "“", "rdblquote": "”", "emspace": " ", "enspace": " "},
}
_CONTEXT = {"line": "\n", "tab": "\t", "chftn": ASIDE, "chpgn": OBJECT, "pict": ASIDE, "object": OBJECT}
_CODE_PAGES = {161: 1253, 162: 1254, 186: 1257, 204: 1251, 238: 1250}
_LANGUAGE_WORDS = {"lang", "langnp", "langfe", "langfenp", "deflang", "deflangfe", "themelang"}


@dataclass
class _Group:
    passage: Passage
    skipped: bool = False
    deleted: bool = False
    in_stylesheet: bool = False
    paragraph_style: str = ""
    character_style: str = ""
    font: int | None = None
    # How many characters follow each \u for readers that know no Unicode.
    fallback_length: int = 1


def translate(source: Source, align: Align) -> bytes:
    text = source.content.decode("latin-1")  # one character for each byte, so every byte comes back
    if not text.lstrip("\xef\xbb\xbf \r\n").startswith("{\\rtf"):
        raise source.error("not an RTF document: it does not start with {\\rtf")
    return splice(text, _Reader(source, text, align).read()).encode("latin-1")


class _Reader:
    def __init__(self, source: Source, text: str, align: Align) -> None:
        self._source = source
        self._text = text
        self._align = align
        self._edits: list[Edit] = []
        self._groups = [_Group(Passage(text, align, self._edits))]
        self._position = 0
        self._code_page = 1250
        self._font_code_pages: dict[int | None, int] = {}
        self._default_font: int | None = None
        self._code_styles: set[str] = set()
        self._after_star = False
        # Where a control word ends without a space, so that new text would run into it.
        self._open_ends: set[int] = set()

    def read(self) -> list[Edit]:
        while token := _TOKEN.match(self._text, self._position):
            self._position = token.end()
            if token["brace"]:
                self._brace(token["brace"])
            elif token["word"] or token["symbol"]:
                self._control(token)
                if token["word"] and not token[0].endswith(" ") and self._position == token.end():
                    self._open_ends.add(self._position)
            elif token["byte"]:
                self._add(token.start(), self._decode(bytes.fromhex(token["byte"])))
            elif token["text"] and len(self._groups) > 1:
                self._add(token.start(), self._decode(token["text"].encode("latin-1")))
        if len(self._groups) > 1:
            raise self._source.error("the RTF document is cut short: a group is never closed")
        self._groups[0].passage.finish()
        touched = (self._open_ends & {e.start for e in self._edits}) - {
            e.end for e in self._edits if e.start < e.end
        }
        return [*(Edit(end, end, " ") for end in touched), *self._edits]

    def _brace(self, brace: str) -> None:
        if brace == "{":
            self._groups.append(replace(self._groups[-1]))
            if len(self._groups) > MAX_NESTING:
                raise self._source.error(f"groups are nested more than {MAX_NESTING} deep")
        elif len(self._groups) > 1:
            closed = self._groups.pop()
            if closed.passage is not self._groups[-1].passage:
                closed.passage.finish()

    def _control(self, token: re.Match[str]) -> None:
        word, group = token["word"] or token["symbol"], self._groups[-1]
        is_optional, self._after_star = self._after_star, word == "*"
        if word in _CONTEXT and not group.skipped:
            group.passage.add_context(_CONTEXT[word])
        if word == "stylesheet":
            group.in_stylesheet = True
        elif word == "cs":  # the style sheet marks it as optional
            group.character_style = token[0].strip()
        if word in _SEPARATE:
            group.passage = Passage(self._text, self._align, self._edits)
        elif word in _SKIPPED or is_optional:
            group.skipped = True
        elif word in _PARAGRAPH_ENDS and not group.skipped:
            group.passage.finish()
        elif word in _CHARACTERS:
            self._add(token.start(), _CHARACTERS[word])
        elif word == "deleted":
            group.deleted = token["number"] != "0"
        elif word == "plain":
            group.font, group.deleted, group.character_style = None, False, ""
        elif word in ("pard", "s"):
            group.paragraph_style = token[0].strip()
        elif token["number"]:
            self._numbered_control(token, int(token["number"]))

    def _numbered_control(self, token: re.Match[str], number: int) -> None:
        group = self._groups[-1]
        match token["word"]:
            case "u":
                for _ in range(group.fallback_length):
                    if fallback := _FALLBACK.match(self._text, self._position):
                        self._position = fallback.end()
                character = chr(number % 0x10000)
                self._add(token.start(), OBJECT if "\ud800" <= character <= "\udfff" else character)
            case "uc":
                group.fallback_length = min(max(number, 0), 8)
            case "bin":
                self._position += max(number, 0)
            case "f":
                group.font = number
            case "deff":
                self._default_font = number
            case "ansicpg":
                self._code_page = number
            case "fcharset" if number in _CODE_PAGES:
                self._font_code_pages[group.font] = _CODE_PAGES[number]
            case word if word in _LANGUAGE_WORDS and number == self._source.direction.source.windows_id:
                self._edits.append(Edit(*token.span("number"), str(self._source.direction.target.windows_id)))

    def _decode(self, content: bytes) -> str:
        font = self._groups[-1].font
        code_page = self._font_code_pages.get(self._default_font if font is None else font, self._code_page)
        if content.isascii():
            return content.decode("ascii")
        try:
            text = codecs.decode(content, self._source.settings.encoding or f"cp{code_page}", "replace")
        except LookupError as error:
            raise FileError(f"{self._source.name}: {error}; name another with --encoding") from error
        return text.replace("\ufffd", OBJECT)

    def _add(self, start: int, text: str) -> None:
        group = self._groups[-1]
        if group.in_stylesheet and CODE_STYLE.search(text):
            self._code_styles.update(filter(None, [group.character_style or group.paragraph_style]))
        if group.skipped or group.deleted:
            return
        if self._code_styles.intersection([group.paragraph_style, group.character_style]):
            group.passage.add_context(OBJECT)
        else:
            fallback = "\\'3f" * group.fallback_length
            group.passage.add(start, self._position, lambda new: _escape(new, fallback), text)


def _escape(text: str, fallback: str) -> str:
    """In ASCII, so that it reads the same in every font's code page."""
    units = memoryview(text.encode("utf-16")[2:]).cast("h")
    return "".join(
        re.sub(r"[\\{}]", r"\\\g<0>", chr(unit)) if 32 <= unit < 127 else f"\\u{unit}{fallback or ' '}"
        for unit in units
    )
