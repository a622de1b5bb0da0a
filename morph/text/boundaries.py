"""Where sentences end in running text. Each decision looks at the two neighbouring lines at most."""

from __future__ import annotations

from collections.abc import Iterator

from morph.regexes import regex
from morph.text.abbreviations import Abbreviations
from morph.text.scanner import next_stop
from morph.text.tokens import clean_form

# The widths, in characters, at which people wrap text.
MIN_WRAP, MAX_WRAP = 30, 120
# How much of a line or of a word is looked at.
_LINE_REACH, _WORD_REACH = 4 * MAX_WRAP, 48

_CANDIDATE = r"""(?x)
    [.!?…\n\r\f\u2028\u2029]
    (?: (?<=[.!?…])(?P<stop>[“”"'‘’«»‹›)\]*_\ufffc]{0,6}+)(?=\s) | (?<=\s) ) \s*+
"""
_LINE_END = r"\r\n?|[\n\u2028]"
_BLANK_LINE = r"(?:\r\n?+|\n)[^\S\r\n]*+[\r\n]|[\f\u2029]"
_NEXT_WORD = r"""[„‚“"'‘«»‹›(\[*_–—\s-]{0,6}+(\w*+)(\.?)"""
_LAST_WORD = r"\w*+"
_LIST_ITEM = r"(?:[-*+•◦▪‣·>|]|#{1,6}|\(?(?:\d{1,3}|[a-z])\))\s|[-=_*]{3}"
_NUMBERING = r"(?:\d{1,3}\.)*\d{1,3}|[IVX]{1,5}"
_NAME_AND_MORE = r"\w++(?:\s*+[,;.)\d]|\s*+\Z|\s++(\w++))"
_ROMAN = r"[IVX]{1,5}"


def sentence_starts(text: str, known: Abbreviations) -> Iterator[int]:
    """The offset of each sentence but the first."""
    start = after = 0
    while (stop := next_stop(text, after)) >= 0:
        candidate = regex(_CANDIDATE).match(text, stop)
        after = candidate.end() if candidate else stop + 1
        if not candidate or after == len(text):
            continue
        gap = candidate[0]
        is_inline = gap.isprintable()
        line_end = None if is_inline else regex(_LINE_END).search(gap)
        if (
            (not is_inline and regex(_BLANK_LINE).search(gap))
            or (candidate["stop"] is not None and _stop_ends_sentence(text, start, stop, after, known))
            or (line_end and not _is_wrap(text, stop + line_end.start(), after, known))
        ):
            start = after
            yield start


def _stop_ends_sentence(text: str, start: int, stop: int, after: int, known: Abbreviations) -> bool:
    """Whether the mark at `stop` ends the sentence that began at `start`."""
    word = text[max(start, stop - _WORD_REACH) : stop].rpartition(" ")[2]
    is_plain = word.isalpha() and word.islower() and word not in known.leading and word not in known.trailing
    if is_plain and text[after].isupper():  # the usual case, settled first for speed
        return True
    following, dotted = _next_word(text, after)
    if following[:1].islower() or text[after] in ",;:.!?…":
        return False
    if text[stop] != "." or not text[stop + 1].isspace():
        return True
    chunks = clean_form(text[max(start, stop - _WORD_REACH) : stop]).split()
    if not chunks or text[stop - 1].isspace():
        return True
    word = _last_word(chunks[-1])
    opens = following.istitle() and following.lower() in known.openers and not dotted

    if regex(_NUMBERING).fullmatch(chunks[-1].lstrip("(")):
        if len(chunks) == 1 or following[:1].isdigit() or following.lower() in known.counted:
            return False  # `1. Úvod`, `5. 12. 2020`, `1. FC`
        # `Karel IV. Lucemburský` and `na 5. Mezinárodním festivalu`, but `podle článku 5. Komise`
        return opens or not (regex(_ROMAN).fullmatch(word) or chunks[-2].lower() in known.openers)
    if any("".join(chunks[-size:]).rpartition(",")[2] in known.closing for size in (1, 2, 3)):
        return opens or (following.istitle() and not dotted and not _is_seat(text, after, known))
    if len(word) == 1 and word.isupper():  # an initial, unless it is the unit in `20 °C`
        return opens or chunks[-1].endswith(f"°{word}")
    if word.isupper() and word.lower() not in known.trailing and len(chunks) > 1 and not chunks[-2].isupper():
        return True  # an acronym that is spelled like an abbreviation: `v ČR.`, `do SV.`
    if word.lower() in known.leading:
        return False
    return opens or word.lower() not in known.trailing


def _is_seat(text: str, after: int, known: Abbreviations) -> bool:
    """Whether the name after a firm's legal form is its town: `Alfa s.r.o. Brno, IČO 123`."""
    found = regex(_NAME_AND_MORE).match(text, after, after + _WORD_REACH)
    return bool(found and (not found[1] or found[1] in known.seated))


def _is_wrap(text: str, line_end: int, after: int, known: Abbreviations) -> bool:
    """Whether a sentence may go on over this line end."""
    reach = max(0, line_end - _LINE_REACH)
    line_start = max(reach, text.rfind("\n", reach, line_end), text.rfind("\r", reach, line_end))
    above = clean_form(text[line_start:line_end]).strip()
    below = clean_form(regex(_LINE_END).split(text[after : after + _LINE_REACH], maxsplit=1)[0]).strip()
    if not above or not below or "\t" in above or above.startswith("# ") or regex(_LIST_ITEM).match(below):
        return False
    last, first = above.split()[-1], below.split()[0]
    if last == above and first == below:  # a list of words
        return False
    following, dotted = _next_word(below, 0)
    if following[:1].islower():
        return len(above) <= MAX_WRAP or above[-1] not in ".!?…"
    if last.endswith(",") or last in known.openers:
        return True
    if last.endswith(".") and _last_word(last[:-1]).lower() in known.leading:
        return True
    if following.istitle() and following.lower() in known.openers and not dotted:
        return False
    # A line is wrapped because the next word did not fit, and the line below did.
    needed = len(above) + 1 + len(first)
    return len(above) <= MAX_WRAP and needed >= max(MIN_WRAP, 0.9 * len(below))


def _next_word(text: str, position: int) -> tuple[str, bool]:
    """The word after any opening marks, and whether a full stop follows it."""
    found = regex(_NEXT_WORD).match(clean_form(text[position : position + _WORD_REACH]))
    assert found  # every part of the pattern is optional
    return found[1], bool(found[2])


def _last_word(chunk: str) -> str:
    found = regex(_LAST_WORD).match(chunk[::-1])
    assert found
    return found[0][::-1]
