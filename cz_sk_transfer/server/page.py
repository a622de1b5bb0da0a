"""What the page shows of a translation: the text in pieces, each word with its analysis and its doubt."""

from __future__ import annotations

import zlib
from collections.abc import Iterator
from difflib import SequenceMatcher
from functools import partial

from starlette.responses import JSONResponse, Response

from cz_sk_transfer.results import Doubt, Moved, Step
from cz_sk_transfer.server.translators import Translators
from cz_sk_transfer.translator import Translator
from morph.server import Limits
from morph.server.endpoints import Endpoint
from morph.server.page.words import check_length, describe_reading, interface_language, meaning
from morph.server.parameters import Parameters

# Each word becomes an element, and the page translates anew as the user types.
LONGEST_TEXT = 50_000


def endpoints(translators: Translators, limits: Limits) -> list[Endpoint]:
    setup = {"pairs": translators.directions, "largestFile": limits.file_size}
    return [
        Endpoint("/page/pairs", lambda _: JSONResponse(setup)),
        Endpoint("/page/translation", partial(_translation, translators)),
    ]


def _translation(translators: Translators, parameters: Parameters) -> Response:
    text = parameters.required("text")
    check_length(text, LONGEST_TEXT)
    translator = translators.find(parameters.required("source"), parameters.required("target"))
    return JSONResponse(list(filter(None, _pieces(translator, text, interface_language(parameters)))))


def _pieces(translator: Translator, text: str, interface: str) -> Iterator[str | dict[str, object]]:
    """A word is an object. Spaces and punctuation are strings."""
    doubts = {doubt.start: doubt for doubt in translator.doubts(text)}
    done = 0
    for steps in filter(None, translator.trace(text)):
        sources = {step.tokens[0].start: step.tokens for step in steps if step.tokens}
        first = steps[0].replacement.start
        sentence = zlib.crc32(text[first : steps[-1].replacement.end].encode())
        for step in steps:
            change = step.replacement
            yield text[done : change.start]
            done = change.end
            if not any(map(str.isalnum, change.text)):
                yield change.text
                continue
            at = step.tokens[0].start if step.tokens else change.start
            at = change.source[0] if isinstance(change, Moved) else at
            before, word, after = change.text.partition(change.text.strip())
            yield before
            yield {
                "form": word,
                "lemma": step.lemma,
                "tag": step.tag,
                "meaning": meaning(step.tag, interface),
                "origin": change.origin,
                "sources": [describe_reading(token, interface) for token in sources.get(at, ())],
                "doubt": _doubt(doubts[at], step) if at in doubts else None,
                # By this the page keeps a choice while other sentences are edited.
                "place": f"{translator.pair} {sentence} {at - first}",
            }
            yield after
    yield text[done:]


def _doubt(doubt: Doubt, step: Step) -> dict[str, object]:
    shown = step.replacement.text.strip()
    others = (_in_place_of(shown, step.lemma, other) for other in doubt.alternatives if other)
    return {"reason": doubt.reason, "alternatives": [text for text in dict.fromkeys(others) if text != shown]}


def _in_place_of(shown: str, lemma: str, other: str) -> str:
    """Rules may have put a word beside the doubtful one, such as a preposition. It stays."""
    words, length = shown.split(" "), max(len(other.split()), len(lemma.split()))
    start = max(
        range(max(len(words) - length, 0) + 1),
        key=lambda at: SequenceMatcher(None, " ".join(words[at : at + length]).lower(), lemma).ratio(),
    )
    if start:
        other = other if words[start][:1].isupper() else other[0].lower() + other[1:]
    words[start : start + length] = [other.upper() if shown.isupper() and len(shown) > 1 else other]
    return " ".join(words)
