"""What the translation half of the page shows: the Slovak text in pieces, each word with its analysis."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from http import HTTPStatus
from itertools import chain

from starlette.responses import JSONResponse, Response
from starlette.routing import Route

from cz_sk_transfer.translator import Translator
from cz_sk_transfer.words import DOUBTFUL
from morph.server.endpoints import route
from morph.server.page.words import describe_reading, meaning
from morph.server.parameters import Parameters, RequestError

# Each word becomes an element, and the page translates anew as the user types.
LONGEST_TEXT = 50_000


def routes(translator: Translator) -> list[Route]:
    return [route("/page/translation", partial(_translation, translator))]


def _translation(translator: Translator, parameters: Parameters) -> Response:
    text = parameters.required("text")
    if len(text) > LONGEST_TEXT:
        raise RequestError(
            f"the page takes {LONGEST_TEXT:,} characters, not {len(text):,}; use translate cs-sk",
            HTTPStatus.REQUEST_ENTITY_TOO_LARGE,
        )
    return JSONResponse([piece for piece in _pieces(translator, text) if piece])


def _pieces(translator: Translator, text: str) -> Iterator[str | dict[str, object]]:
    """A word is an object. Spaces and punctuation are strings."""
    done = 0
    for step in chain.from_iterable(translator.trace(text)):
        start, end, slovak, origin = step.replacement
        yield text[done:start]
        if any(map(str.isalnum, slovak)):
            yield {
                "text": slovak,
                "origin": origin,
                "doubtful": origin in DOUBTFUL,
                "czech": list(map(describe_reading, step.tokens)),
                "slovak": {
                    "form": slovak,
                    "lemma": step.lemma,
                    "tag": step.tag,
                    "meaning": meaning(step.tag),
                },
            }
        else:
            yield slovak
        done = end
    yield text[done:]
