"""The values of `output`. Each writer yields pieces of the JSON value `result`: an array, or one string."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator
from itertools import chain, pairwise
from typing import NamedTuple

from morph.reading import Reading
from morph.server.morphodita.inputs import Word
from morph.server.streaming import as_json, json_string

NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
XML_ESCAPES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;"})


class Style(NamedTuple):
    """How a route shows a token's readings: as members of its object, and as the start of its element."""

    members: Callable[[list[Reading]], dict[str, object]]
    markup: Callable[[list[Reading]], str]


BARE = Style(lambda _: {}, lambda _: "<token>")
TAGGED = Style(lambda readings: _members(readings[0]), lambda readings: f"<token {_attributes(readings[0])}>")
ANALYZED = Style(
    lambda readings: {"analyses": list(map(_members, readings))},
    lambda readings: "<token>" + "".join(f"<analysis {_attributes(reading)}/>" for reading in readings),
)


def _text_as_json(text: str, words: Iterable[Word], style: Style) -> Iterator[str]:
    yield "["
    for word, following in pairwise(chain(words, [None])):
        assert word is not None
        token = {"token": word.form, **style.members(word.readings)}
        if space := text[word.end : following.start if following else None]:
            token["space"] = space
            if (
                not following
            ):  # old versions of MorphoDiTa misspelt it here, and their clients may look for that
                token["spaces"] = space
        yield "[" * word.opens_sentence + as_json(token) + "]" * word.closes_sentence + "," * bool(following)
    yield "]"


def _text_as_xml(text: str, words: Iterable[Word], style: Style) -> Iterator[str]:
    def pieces() -> Iterator[str]:
        done = 0
        for word in words:
            token = f"{style.markup(word.readings)}{_escape(word.form)}</token>"
            gap = _escape(text[done : word.start])
            yield gap + "<sentence>" * word.opens_sentence + token + "</sentence>" * word.closes_sentence
            done = word.end
        yield _escape(text[done:])

    return json_string(pieces())


def _text_as_vertical(_text: str, words: Iterable[Word], _style: Style) -> Iterator[str]:
    return json_string(
        "\t".join([word.form, *(f"{reading.lemma}\t{reading.tag}" for reading in word.readings)])
        + ("\n\n" if word.closes_sentence else "\n")
        for word in words
    )


def _forms_as_json(lines: Iterable[list[Reading]]) -> Iterator[str]:
    yield "["
    for index, forms in enumerate(lines):
        yield "," * bool(index) + as_json([{"form": reading.form, **_members(reading)} for reading in forms])
    yield "]"


def _forms_as_vertical(lines: Iterable[list[Reading]]) -> Iterator[str]:
    return json_string("\t".join(f"{r.form}\t{r.lemma}\t{r.tag}" for r in forms) + "\n" for forms in lines)


def _members(reading: Reading) -> dict[str, object]:
    return {"lemma": reading.lemma, "tag": reading.tag}


def _attributes(reading: Reading) -> str:
    return f'lemma="{_escape(reading.lemma)}" tag="{_escape(reading.tag)}"'


def _escape(text: str) -> str:
    """XML cannot hold most control characters, even escaped. A stand-in keeps the offsets."""
    return NOT_XML.sub(lambda found: " " if found[0].isspace() else "\ufffd", text).translate(XML_ESCAPES)


TEXT_WRITERS = {"json": _text_as_json, "xml": _text_as_xml, "vertical": _text_as_vertical}
FORM_WRITERS = {"json": _forms_as_json, "vertical": _forms_as_vertical}
