"""Split a text into the syntax of messages and templates, which stays, and the text to translate.

The translator reads a `Message`'s text, in which a short stand-in has taken the place of each piece of
syntax. No pattern reads past a second opening of its own kind, so scanning is linear.
"""

from __future__ import annotations

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from typing import NamedTuple, Protocol, Self, TypeVar

from cz_sk_transfer.results import Change, Moved
from morph.reading import Reading, Token
from morph.regexes import regex

# Stands in a sentence for what is no text but takes a noun's place: code, a field, a placeholder.
OBJECT = "\ufffc"
# Stands for what the sentence is read without: a picture, a footnote's mark.
ASIDE = "\ufff9"
# The stand-ins for syntax that a sentence goes on over, and for syntax that parts two texts.
GAP, BREAK = " ", "\n\n"

# One class comes first, which is quick to search for.
_SIGN = re.compile(rf"[{{%\[|{OBJECT}{ASIDE}⁰¹²³⁴-⁹<$:](?:(?<![<$:])|(?<=<)\?|(?<=\$)t\(|(?<=[\s@]:)[a-z])")
_BRACED = r"""(?:[^{}'"]|'[^'\n]{0,300}+'|"[^"\n]{0,300}+"|\{[^{}]*+\}){0,2000}+\}"""
_STATEMENTS = (
    "if|ifset|ifchanged|elseif|elseifset|else|foreach|foreachelse|for|while|switch|case|default|include|block"
    "|define|extends|layout|import|embed|var|do|php|assign|capture|section|snippet|snippetArea|form|label"
    "|control|contentType|varType|templateType|continueIf|breakIf|skipIf|first|last|sep|spaceless|strip"
    "|function|call|cache|syntax|dump"
)
_SHORTCODES = "gallery|caption|audio|video|playlist|embed|products|button|row|col|toc|br|hr|img|url|quote"
_ATTRIBUTES = r"""(?:[^\[\]"'=]*+=(?:"[^"]{0,2000}+"|'[^']{0,2000}+')?)++[^\[\]]*+"""
_PIECE = rf"""(?xs)
    (?P<choices>\{{\s*+[\w.]++\s*+,\s*+(?P<kind>plural|selectordinal|select)\s*+,\s*+(?:offset:\s*+\d++\s*+)?
        (?P<selector>=?[\w.-]++)\s*+\{{)
  | (?P<java>\{{\s*+\w++\s*+,\s*+choice\s*+,\s*+[-\d.∞]++\s*+[\#<≤])
  | (?P<statement>
        \{{%-?\s*+(?P<raw>raw|verbatim|comment|schema|javascript|style(?:sheet)?)\s*+-?%\}}
        (?:(?!\{{%-?\s*+(?:raw|verbatim|comment|schema|javascript|style)).)*?\{{%-?\s*+end(?P=raw)\s*+-?%\}}
      | \{{(?P<sign>[%\#*])(?:(?!\{{[%\#*]).)*?(?P=sign)\}}
      | \{{\{{(?:--|!--)(?:(?!\{{\{{[-!]).)*?--\}}\}}
      | \{{\{{~?(?:[\#/^!>]|else\b|[<%]\s)(?:(?!\{{\{{).)*?\}}\}}
      | <\?(?:php\b|(?=\s))(?!\s*+(?:echo|print|_e|esc_\w++)\b).*?(?:\?>|\Z)
      | <%(?!=)(?:(?!<%).)*?%>
      | \{{(?:/\w*+\}}|(?:{_STATEMENTS})\s{_BRACED}|(?:else|foreachelse|sep|first|last|strip|spaceless)\}})
      | \[(?:/[A-Za-z][\w-]*+|(?a:[A-Za-z][\w-]*+)(?=[\s=]){_ATTRIBUTES}|[bius*]
          | (?a:[a-z][a-z\d]*+[_-][\w-]++)(?:\s[^\[\]]*+)?|(?:{_SHORTCODES})(?:\s?/)?)\]
    )
  | (?P<shortcode>\[(?P<name>(?a:[A-Za-z][\w-]*+))(?:\s[^\[\]]*+)?\])
  | (?P<value>
        <\?(?:php\b|=|(?=\s)).*?(?:\?>|\Z)
      | <%=(?:(?!<%).)*?%>
      | \{{\{{\{{?(?:(?!\{{\{{).)*?\}}\}} | \{{!!(?:(?!\{{!!).)*?!!\}}
      | [$\#]\{{{_BRACED}
      | \{{(?:[$=_]|[\w\\:]++\(|(?:link|plink|input)\s|\w++\s++\w++=){_BRACED}
      | \{{\s*+[\w.]++\s*+,\s*+(?:number|date|time|spellout|ordinal|duration|list)\s*+(?:,[^{{}}]*+)?\}}
      | %?\{{[ ]?[\w.$-]++(?:[!:|][^{{}}\n]{{0,64}}+|,-?\d++)?[ ]?\}}
      | (?<![\d%])%%?[^\W\d][\w.-]++%%?(?![^\W\d])
      | \*\|[\w:]++\|\* | \$t\([^()]*+\) | @:[\w.]*\w | (?<=\s):[a-z][a-z_]++(?![\w:])
    )
  | (?P<aside>{ASIDE}|(?<=[^\W\d]{{3}})[⁰¹²³⁴-⁹]++) | (?P<object>{OBJECT})
  | '[{{}}]'
  | (?P<brace>\{{) | (?P<end>\}}) | (?P<count>\#) | (?P<next>\|\s*+[-\d.∞]++\s*+[\#<≤])
"""
_NEXT_BRANCH = r"\s*+(?:(?P<selector>=?[\w.-]++)\s*+\{|\})"
_CLOSED_SHORTCODE = r"\[/([A-Za-z][\w-]*+)\]"
_ALTERNATIVE = r"\W*+(?:php\s++)?\W*+(?:els|elif|foreachelse|when|case|default|plural|empty)"
_CAPITAL = rf"[\s{OBJECT}{ASIDE}]{{0,20}}+[„\"(]?([^\W\d_])"
_SENTENCE_END = r"""(?:\A|[.!?…:\n\t•][“"')]?)[ \u00a0]*+\Z"""
# A number that takes the same forms as the `#` of a branch, in all three languages.
_COUNTS = {"one": "1", "two": "2", "few": "2", "other": "5"}


class Syntax(NamedTuple):
    start: int
    end: int
    stand_in: str


class _Open(NamedTuple):
    kind: str  # of the choice; "" for a plain pair of braces
    number: str = ""  # what `#` stands for in this branch


def scan(text: str) -> Iterator[Syntax]:
    """The pieces of syntax, in order."""
    if not _SIGN.search(text):
        return
    closed = set(regex(_CLOSED_SHORTCODE).findall(text))
    opened = [_Open("")]
    position = 0
    while found := regex(_PIECE).search(text, position):
        start, position = found.span()
        stand_in = None
        match found.lastgroup:
            case "choices":
                opened.append(_branch(found["kind"], found["selector"], opened[-1]))
                stand_in = BREAK
            case "java":
                opened.append(_Open("choice"))
                stand_in = BREAK
            case "next" if opened[-1].kind == "choice":
                stand_in = BREAK
            case "brace" if len(opened) > 1:
                opened.append(_Open("", opened[-1].number))
            case "end" if len(opened) > 1 and (kind := opened.pop().kind):
                stand_in = BREAK
                if kind != "choice" and (following := regex(_NEXT_BRANCH).match(text, position)):
                    position = following.end()
                    if following["selector"]:
                        opened.append(_branch(kind, following["selector"], opened[-1]))
            case "count":
                stand_in = opened[-1].number
            case "statement":
                stand_in = BREAK if regex(_ALTERNATIVE).match(found[0]) else _gap(text, start, position)
            case "shortcode" if found["name"] in closed:
                stand_in = _gap(text, start, position)
            case "shortcode":
                position = start + 1
            case "value":
                position += found[0].startswith("{{{") and text.startswith("}", position)
                stand_in = GAP if _precedes_sentence(text, start, position) else OBJECT
            case "object" if _precedes_sentence(text, start, position):
                stand_in = GAP
            case "aside":
                stand_in = _gap(text, start, position)
        if stand_in:
            yield Syntax(start, position, stand_in)


def _branch(kind: str, selector: str, outer: _Open) -> _Open:
    if kind == "select":
        return _Open(kind, outer.number)
    count = selector[1:] if selector[1:].isdigit() else _COUNTS.get(selector, OBJECT)
    return _Open(kind, count if kind == "plural" else OBJECT)


def _gap(text: str, start: int, end: int) -> str:
    """Where no space is written between two texts, the second one's capital shows that they are two."""
    return BREAK if text[start - 1 : start].islower() and text[end : end + 1].isupper() else GAP


def _precedes_sentence(text: str, start: int, end: int) -> bool:
    """The word after it must be read as the first of its sentence, or its capital would make it a name."""
    following = regex(_CAPITAL).match(text, end)
    if not following or not following[1].isupper():
        return False
    before = text[max(0, start - 20) : start].replace(OBJECT, "").replace(ASIDE, "")
    return bool(regex(_SENTENCE_END).search(before))


class _Movable(Change, Protocol):
    def _replace(self, *, start: int, end: int, text: str) -> Self: ...


AnyChange = TypeVar("AnyChange", bound=_Movable)


class Message:
    """`text` is what the translator reads of `source`. Offsets in it lead back by `span` and `restore`."""

    def __init__(self, source: str) -> None:
        self.source = source
        self._pieces = list(scan(source))
        # Where each stand-in starts and ends in `text`.
        self._starts: list[int] = []
        self._ends: list[int] = []
        parts: list[str] = []
        position = length = 0
        for start, end, stand_in in self._pieces:
            parts += source[position:start], stand_in
            self._starts.append(length + start - position)
            self._ends.append(length := self._starts[-1] + len(stand_in))
            position = end
        self.text = "".join(parts) + source[position:]

    @property
    def has_syntax(self) -> bool:
        return bool(self._pieces)

    def span(self, start: int, end: int) -> tuple[int, int]:
        """Where a span of `text` lies in the source."""
        first = self._offset(start, is_end=False)
        return first, max(first, self._offset(end, is_end=True))

    def restore(self, change: AnyChange) -> AnyChange:
        """The change of the source for a change of `text`. Syntax within its span is written again."""
        if not self._pieces:
            return change
        start, end = self.span(change.start, change.end)
        inside = self._pieces_within(change.start, change.end)
        if isinstance(change, Moved) and self._pieces_within(*change.source):  # syntax keeps its place
            return change._replace(start=start, end=end, text="")
        if change.start == change.end or not inside:
            return change._replace(start=start, end=end, text=change.text)
        if change.text == self.text[change.start : change.end]:
            return change._replace(start=start, end=end, text=self.source[start:end])
        return change._replace(start=start, end=end, text=self._interleaved(change.text, start, end, inside))

    def restore_token(self, token: Token) -> Token:
        """The token with its offsets in the source. A stand-in gets the spelling of its syntax."""
        if not self._pieces:
            return token
        start, end = self.span(token.start, token.end)
        form = self.source[start:end]
        lemma = form if token.lemma == OBJECT else token.lemma
        reading = Reading(form, lemma, token.tag, token.weight, token.source)
        return Token(reading, start, end, head=token.head, relation=token.relation)

    def _pieces_within(self, start: int, end: int) -> range:
        return range(bisect_right(self._ends, start), bisect_left(self._starts, end))

    def _offset(self, offset: int, is_end: bool) -> int:
        index = bisect_left(self._starts, offset) - 1
        if index < 0:
            return offset
        piece, past = self._pieces[index], offset - self._ends[index]
        return piece.end + past if past >= 0 else piece.end if is_end else piece.start

    def _interleaved(self, translation: str, start: int, end: int, inside: range) -> str:
        """Each stretch between the pieces gets as many words as it had, and the last one the rest."""
        words = translation.split()
        result = []
        for piece in (*(self._pieces[index] for index in inside), Syntax(end, end, "")):
            old = self.source[start : piece.start]
            count = len(old.split()) if piece.stand_in else len(words)
            new, words = " ".join(words[:count]), words[count:]
            result += [old.replace(old.strip(), new, 1) if old.strip() else old + new]
            result += [self.source[piece.start : piece.end]]
            if words[:1] == [piece.stand_in]:
                del words[0]
            start = piece.end
        return "".join(result)
