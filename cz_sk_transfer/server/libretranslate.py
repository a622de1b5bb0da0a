"""The routes of LibreTranslate, which many editors and plug-ins speak."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from functools import partial
from http import HTTPStatus
from itertools import islice
from typing import NamedTuple

from starlette.responses import JSONResponse, Response

import morph
from cz_sk_transfer.server.translators import Translators, translated
from morph.reading import LEXICON
from morph.server.endpoints import Endpoint
from morph.server.languages import LANGUAGES, short_code
from morph.server.parameters import Parameters

AUTO = "auto"
WORD = re.compile(r"<[^<>]*>|&\w+;|([^\W\d_]{2,})")  # outside markup
WORDS_TO_DETECT = 500
SURE = 50  # per cent of words known


class Detection(NamedTuple):
    confidence: float
    language: str


def endpoints(translators: Translators) -> list[Endpoint]:
    return [
        Endpoint("/languages", partial(_languages, translators), _refusal),
        Endpoint("/translate", partial(_translate, translators), _refusal, _claims, takes_json=True),
        Endpoint("/detect", partial(_detect, translators), _refusal, takes_json=True),
    ]


def _claims(parameters: Parameters) -> bool:
    """APy has the same path."""
    return "langpair" not in parameters and ("source" in parameters or "target" in parameters)


def _refusal(status: HTTPStatus, reason: str) -> Response:
    return JSONResponse({"error": reason}, status)


def _languages(translators: Translators, _parameters: Parameters) -> Response:
    return JSONResponse(
        [
            {
                "code": code,
                "name": LANGUAGES[code].names["en"],
                "targets": [target for source, target in translators.directions if source == code],
            }
            for code in translators.languages
        ]
    )


def _translate(translators: Translators, parameters: Parameters) -> Response:
    """An array of texts gets an array in each member of the reply."""
    is_batch = "q" in parameters.lists
    texts = parameters.lists["q"] if is_batch else [parameters.required("q")]
    source, target = short_code(parameters.required("source")), short_code(parameters.required("target"))
    is_html = parameters.choice("format", ("text", "html", ""), "text") == "html"
    members: dict[str, Sequence[object]] = {}
    if source == AUTO:
        detection = _likeliest_source(translators, texts, target)
        source, members["detectedLanguage"] = detection.language, [detection._asdict()] * len(texts)
    if source == target and source in translators.languages:
        members["translatedText"] = texts
    else:
        translator = translators.find(source, target)
        members["translatedText"] = [translated(translator, text, is_html) for text in texts]
    if parameters.get("alternatives", "0") not in ("0", ""):
        members["alternatives"] = [[]] * len(texts)  # there is one translation of a whole text
    return JSONResponse({name: values if is_batch else values[0] for name, values in members.items()})


def _detect(translators: Translators, parameters: Parameters) -> Response:
    texts = parameters.lists.get("q") or [parameters.required("q")]
    return JSONResponse([_detections(texts, translators.languages)[0]._asdict()])


def _likeliest_source(translators: Translators, texts: list[str], target: str) -> Detection:
    """A language that can be translated wins a tie, and so it does if none is sure."""
    sources = [source for source, its_target in translators.directions if its_target == target]
    found = _detections(texts, dict.fromkeys([*sources, *translators.languages]))
    return next((each for each in found if each.confidence > SURE or each.language in sources), found[0])


def _detections(texts: list[str], languages: Iterable[str]) -> list[Detection]:
    """By the share of words that each language's lexicon knows, the best first."""
    found = (match[1] for text in texts for match in WORD.finditer(text) if match[1])
    words = list(islice(found, WORDS_TO_DETECT))

    def detection(language: str) -> Detection:
        analyze = morph.load(language).analyze
        known = sum(analyze(word, guess=False)[0].source == LEXICON for word in words)
        return Detection(round(100 * known / max(len(words), 1), 1), language)

    return sorted(map(detection, languages), key=lambda each: -each.confidence)
