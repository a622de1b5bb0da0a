"""The routes of Apertium's web service, APy, that translate and that list what there is."""

from __future__ import annotations

import json
import re
from functools import partial
from http import HTTPStatus

from starlette.responses import JSONResponse, Response

from cz_sk_transfer.server.translators import Translators, translated
from morph.server import Catalogue
from morph.server.endpoints import Endpoint
from morph.server.languages import LANGUAGES, short_code
from morph.server.parameters import Parameters, RequestError

FORMATS = ("html", "html-noent", "txt")
YES = ("yes", "true", "1")  # anything else is no
FUNCTION_NAME = re.compile(r"[A-Za-z_$][\w$.]*", re.ASCII)
# What /list can be asked for beside the pairs, and the name of each language's mode, if it has one.
MODES = {"analyzers": "morph", "analysers": "morph", "generators": "gener"}
NO_MODES = ("taggers", "disambiguators", "spellers")


def endpoints(translators: Translators, catalogue: Catalogue) -> list[Endpoint]:
    return [
        Endpoint("/translate", partial(_translate, translators), refusal),
        Endpoint("/listPairs", partial(_list, translators, catalogue), refusal),
        Endpoint("/list", partial(_list, translators, catalogue), refusal),
        Endpoint("/listLanguageNames", _language_names, refusal),
    ]


def reply(parameters: Parameters, data: object) -> Response:
    if not (callback := parameters.get("callback")):
        return JSONResponse(data)
    if not FUNCTION_NAME.fullmatch(callback):
        raise RequestError("the parameter 'callback' must be the name of a function")
    return Response(f"{callback}({json.dumps(data)})", media_type="application/javascript")


def refusal(status: HTTPStatus, reason: str) -> Response:
    return JSONResponse(
        {"status": "error", "code": status, "message": status.phrase, "explanation": reason}, status
    )


def _wrapped(data: object) -> dict[str, object]:
    return {"responseData": data, "responseDetails": None, "responseStatus": 200}


def _translate(translators: Translators, parameters: Parameters) -> Response:
    pair, text = parameters.required("langpair").split("|"), parameters.required("q")
    if len(pair) != 2:
        raise RequestError("the parameter 'langpair' takes two languages, such as ces|slk")
    mark = parameters.get("markUnknown", "yes").lower() in YES
    result = translated(translators.find(*pair), text, _is_html(parameters), mark)
    return reply(parameters, _wrapped({"translatedText": result}))


def _is_html(parameters: Parameters) -> bool:
    if parameters.get("format"):
        return parameters.choice("format", FORMATS, "html") != "txt"
    parameters.choice("reformat", (*FORMATS, *(f"apertium-re{name}" for name in FORMATS)), "html")
    reader = parameters.choice("deformat", (*FORMATS, *(f"apertium-des{name}" for name in FORMATS)), "html")
    return not reader.endswith("txt")


def _list(translators: Translators, catalogue: Catalogue, parameters: Parameters) -> Response:
    kind = parameters.choice("q", ["pairs", *MODES, *NO_MODES], "pairs")
    if kind != "pairs":
        codes = [LANGUAGES[model.language].long_code for model in catalogue.models.values()]
        return reply(parameters, {code: f"{code}-{MODES[kind]}" for code in codes if kind in MODES})
    pairs = []
    for source, target in translators.directions:
        if short_code(parameters.get("src") or source) == source:
            pairs.append((LANGUAGES[source].long_code, LANGUAGES[target].long_code))
            pairs += [(source, target)] * ("include_deprecated_codes" in parameters)
    return reply(parameters, _wrapped([{"sourceLanguage": s, "targetLanguage": t} for s, t in pairs]))


def _language_names(parameters: Parameters) -> Response:
    """By the codes that were asked for. There are none in a locale that is not known."""
    locale = short_code(parameters.get("locale") or "en")
    names = {code: language.names[locale] for code, language in LANGUAGES.items() if locale in language.names}
    asked = parameters.get("languages", "").split() or names
    return reply(parameters, {code: names[short_code(code)] for code in asked if short_code(code) in names})
