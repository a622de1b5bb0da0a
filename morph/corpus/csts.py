"""CSTS, the SGML of the Czech National Corpus.

`<s>` starts a sentence, `<f>` a word and `<d>` punctuation; `<D>` means no space. A lemma and its
tags follow as `<l>` and `<t>` from an annotator, `<MDl>` and `<MDt>` from a tagger, or `<MMl>` and
`<MMt>` from an analyzer. `<r>` numbers the word; its head and relation are `<g>` and `<A>` from an
annotator, or `<MDg>` and `<MDA>` from a parser.
"""

from __future__ import annotations

import html
import re
from collections.abc import Iterator

from morph.corpus.sentence import Lines, Sentence, SentenceBuilder, Word
from morph.errors import FormatError, Place
from morph.reading import Reading

NAME = "csts"
ELEMENT = re.compile(r"<([^\s<>]*+)[^<>]*+>([^<]*+)")
ENTITY = re.compile(r"&#?\w{1,32};")
# What PDT appends to a lemma: stát-1_^(státní_útvar), tři`3.
LEMMA_NOTES = re.compile(r"(?<=.)(?:_[:;,^]|`).*")

TOKENS = ("f", "d")
ANNOTATOR, TAGGER, ANALYZER = "", "MD", "MM"
SYNTAX = ("r", "g", "A", "MDg", "MDA")
# Elements that belong to the token before them, even from a line of their own.
TOKEN_PARTS = frozenset({"l", "t", "MDl", "MDt", "MMl", "MMt", "Gil", "Git", "Gef", *SYNTAX})
DIVISIONS = frozenset({"s", "p", "doc", "c", "/s", "/p", "/c", "/doc", "/csts"})


def read(lines: Lines) -> Iterator[Sentence]:
    builder = SentenceBuilder(NAME)
    for place, name, text in _items(lines):
        if builder.is_full or (name in DIVISIONS and builder.words):
            yield from builder.finish()
        if name in TOKENS:
            builder.add_word(_read_word(text, place))
        else:
            builder.add_markup(text)
            if name == "D":
                builder.glue()
    yield from builder.finish()


def _items(lines: Lines) -> Iterator[tuple[Place, str, str]]:
    """Each token with all its parts, and each other element, however they are spread over lines."""
    start, name, text = Place("", 0), "", ""
    for place, line in lines:
        line, at = line.strip(), 0
        while at < len(line):
            element = ELEMENT.match(line, at)
            if not element:
                if at or line[0] == "<" or not text or name in TOKENS:
                    raise FormatError(f"expected an element such as <f> at {line[at : at + 30]!r}", place)
                element_end = line.find("<") if "<" in line else len(line)
                text, at = f"{text}\n{line[:element_end]}", element_end  # a header's text goes on
                continue
            if name in TOKENS and element[1] in TOKEN_PARTS:
                text += element[0]
            elif element[1] in TOKEN_PARTS - {"t", *SYNTAX}:
                raise FormatError(f"<{element[1]}> follows no <f> or <d>", place)
            else:
                if text:
                    yield start, name, text
                start, name, text = place, element[1], element[0]
            at = element.end()
    if text:
        yield start, name, text


def _read_word(text: str, place: Place) -> Word:
    (_, form), *parts = ((name, _unescape(value)) for name, value in ELEMENT.findall(text))
    if not form:
        raise FormatError("a token has no form", place)
    for author in (ANNOTATOR, TAGGER, ANALYZER):
        readings, lemma = [], form
        for name, value in parts:
            if name == f"{author}l" and value:
                lemma = LEMMA_NOTES.sub("", value)
            elif name == f"{author}t" and value:
                readings.append(Reading(form, lemma, value))
        if readings:
            break
    return Word(form, readings if author == ANALYZER else readings[:1], place=place, rows=(text,))


def _unescape(text: str) -> str:
    return " ".join(ENTITY.sub(lambda entity: html.unescape(entity[0]), text).split())


def write(sentence: Sentence) -> str:
    """One reading is a tagger's, and several are an analyzer's. CSTS that was read keeps all else."""
    if sentence.format == NAME:
        lines = [*sentence.before]
        for word, syntax in zip(sentence.words, _syntax(sentence), strict=True):
            replaced = (f"{_author(word)}l", f"{_author(word)}t", *(("r", "MDg", "MDA") if syntax else ()))
            kept = [part[0] for part in ELEMENT.finditer(word.rows[0]) if part[1] not in replaced]
            lines += [*word.before, "".join(kept) + _readings(word) + syntax]
        return "\n".join([*lines, *sentence.after, ""])
    if not sentence.words:
        return ""
    lines = ["<s>"]
    for word, syntax in zip(sentence.words, _syntax(sentence), strict=True):
        lines.append(token_element(word.form) + _readings(word) + syntax)
        if not word.space_after and word is not sentence.words[-1]:
            lines.append("<D>")
    return "\n".join([*lines, ""])


def syntax_of(word: Word) -> tuple[str, str, str]:
    """The number, head and relation that a word was read with; each may be empty."""
    parts = {name: _unescape(value) for name, value in ELEMENT.findall(word.rows[0]) if name in SYNTAX}
    author = ANNOTATOR if "g" in parts else TAGGER
    return parts.get("r", ""), parts.get(f"{author}g", ""), parts.get(f"{author}A", "")


def _syntax(sentence: Sentence) -> list[str]:
    """A parser's elements for each word. Numbers that were read stay, since an annotator's tree uses them."""
    if not sentence.is_parsed:
        return [""] * len(sentence.words)
    own = [syntax_of(word)[0] if sentence.format == NAME else "" for word in sentence.words]
    numbers = ["0", *(own if all(own) else map(str, range(1, len(own) + 1)))]
    return [
        element("r", number)
        + (element("MDg", numbers[word.head or 0]) + element("MDA", word.relation) if word.relation else "")
        for number, word in zip(numbers[1:], sentence.words, strict=True)
    ]


def element(name: str, text: str) -> str:
    needs_escapes = "&" in text or "<" in text or ">" in text
    return f"<{name}>{html.escape(text, quote=False) if needs_escapes else text}"


def token_element(form: str) -> str:
    if not form[:1].isalnum() and not any(map(str.isalnum, form)):
        return element("d", form)
    if form[0].isdigit():
        return element("f num", form)
    if form.isupper() and len(form) > 1:
        return element("f upper", form)
    return element("f cap" if form[0].isupper() else "f", form)


def _author(word: Word) -> str:
    return TAGGER if len(word.readings) == 1 else ANALYZER


def _readings(word: Word) -> str:
    if len(word.readings) == 1:
        return element("MDl", word.readings[0].lemma) + element("MDt", word.readings[0].tag)
    tags: dict[str, str] = {}
    for reading in word.readings:
        tags[reading.lemma] = tags.get(reading.lemma, "") + element("MMt", reading.tag)
    return "".join(element("MMl", lemma) + tags[lemma] for lemma in tags)
