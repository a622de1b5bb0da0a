"""The routes of Apertium's web service, APy."""

from __future__ import annotations

import json
import re
from functools import partial
from http import HTTPStatus

from starlette.responses import JSONResponse, Response
from starlette.routing import Route

from cz_sk_transfer.documents.pages import html
from cz_sk_transfer.documents.source import Settings, Source
from cz_sk_transfer.locales import Direction
from cz_sk_transfer.results import Replacement, marked
from cz_sk_transfer.translator import Translator
from morph.server.endpoints import route
from morph.server.parameters import Parameters, RequestError

PAIR, OLD_PAIR = ("ces", "slk"), ("cs", "sk")
CODES = dict(zip(OLD_PAIR, PAIR, strict=True))
FORMATS = ("html", "html-noent", "txt")
YES, NO = ("yes", "true", "1"), ("no", "false", "0")
FUNCTION_NAME = re.compile(r"[A-Za-z_$][\w$.]*", re.ASCII)


def routes(translator: Translator) -> list[Route]:
    return [
        route("/translate", partial(_translate, translator), _refusal),
        route("/listPairs", _list_pairs, _refusal),
        route("/list", _list_pairs, _refusal),
    ]


def _translate(translator: Translator, parameters: Parameters) -> Response:
    pair, text = parameters.required("langpair"), parameters.required("q")
    if tuple(CODES.get(code, code) for code in pair.split("|")) != PAIR:
        raise RequestError(f"the pair {pair!r:.80} is not installed; the only one is {'|'.join(PAIR)}")
    mark = parameters.choice("markUnknown", YES + NO, "yes") in YES
    # HTML is APy's default, so most of it is plain text, whose line ends may end a sentence.
    if _is_html(parameters) and ("<" in text or "&" in text):
        translated = _translate_html(translator, text, mark)
    else:
        translated = translator.translate(text, mark=mark)
    return _reply(parameters, {"translatedText": translated})


def _is_html(parameters: Parameters) -> bool:
    if parameters.get("format"):
        return parameters.choice("format", FORMATS, "html") != "txt"
    parameters.choice("reformat", (*FORMATS, *(f"apertium-re{name}" for name in FORMATS)), "html")
    reader = parameters.choice("deformat", (*FORMATS, *(f"apertium-des{name}" for name in FORMATS)), "html")
    return not reader.endswith("txt")


def _translate_html(translator: Translator, text: str, mark: bool) -> str:
    def align(paragraph: str) -> list[list[Replacement]]:
        return [list(map(marked, changes)) if mark else changes for changes in translator.align(paragraph)]

    # The byte-order mark keeps the letters of an ASCII text's translation from becoming entities.
    source = Source("q", text.encode("utf-8-sig"), Settings(Direction.of(translator.pair)))
    return html.translate(source, align).decode("utf-8-sig")


def _list_pairs(parameters: Parameters) -> Response:
    parameters.choice("q", ["pairs"], "pairs")
    pairs = [PAIR, OLD_PAIR] if "include_deprecated_codes" in parameters else [PAIR]
    if parameters.get("src") not in (None, "", PAIR[0], OLD_PAIR[0]):
        pairs = []
    return _reply(
        parameters, [{"sourceLanguage": source, "targetLanguage": target} for source, target in pairs]
    )


def _reply(parameters: Parameters, data: object) -> Response:
    reply = {"responseData": data, "responseDetails": None, "responseStatus": 200}
    if not (callback := parameters.get("callback")):
        return JSONResponse(reply)
    if not FUNCTION_NAME.fullmatch(callback):
        raise RequestError("the parameter 'callback' must be the name of a function")
    return Response(f"{callback}({json.dumps(reply)})", media_type="application/javascript")


def _refusal(status: HTTPStatus, reason: str) -> Response:
    return JSONResponse(
        {"status": "error", "code": status, "message": status.phrase, "explanation": reason}, status
    )
