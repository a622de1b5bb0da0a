"""The web page: its files, and the routes under /page/ that only it calls."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from pathlib import Path

from starlette.responses import JSONResponse, Response

from morph.model import Model
from morph.server.catalogue import Catalogue, can_tag
from morph.server.endpoints import Endpoint
from morph.server.page.phrases import describe_phrase
from morph.server.page.sentences import describe_sentences
from morph.server.page.words import describe_word, interface_language
from morph.server.parameters import Parameters

STATIC = Path(__file__).parent / "static"
MEDIA_TYPES = {
    ".html": "text/html",
    ".css": "text/css",
    ".js": "text/javascript",
    ".json": "application/json",
}
POLICY = (
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self'",
    "connect-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
    "require-trusted-types-for 'script'",  # the browser then refuses to turn a string into markup
)
HEADERS = {"Content-Security-Policy": "; ".join(POLICY), "Cache-Control": "no-cache"}


def endpoints(catalogue: Catalogue, translates: bool) -> list[Endpoint]:
    models = [
        {"name": name, "language": model.language, "tags": can_tag(model)}
        for name, model in catalogue.models.items()
    ]
    files = [path for path in STATIC.rglob("*") if path.suffix in MEDIA_TYPES.keys() - {".html"}]
    return [
        Endpoint("/", partial(_file, STATIC / "index.html")),
        *(Endpoint(f"/page/{path.relative_to(STATIC).as_posix()}", partial(_file, path)) for path in files),
        Endpoint("/favicon.ico", lambda _: Response(status_code=204)),
        Endpoint("/page/setup", lambda _: JSONResponse({"models": models, "translates": translates})),
        Endpoint("/page/word", partial(_described, catalogue, describe_word, "word")),
        Endpoint("/page/phrase", partial(_phrase, catalogue)),
        Endpoint("/page/sentences", partial(_described, catalogue, describe_sentences, "text")),
    ]


def _file(path: Path, _parameters: Parameters) -> Response:
    return Response(path.read_bytes(), headers=HEADERS, media_type=MEDIA_TYPES[path.suffix])


def _described(
    catalogue: Catalogue, describe: Callable[[Model, str, str], object], name: str, parameters: Parameters
) -> Response:
    _, model = catalogue.find(parameters.get("model"))
    return JSONResponse(describe(model, parameters.composed(name), interface_language(parameters)))


def _phrase(catalogue: Catalogue, parameters: Parameters) -> Response:
    gender = parameters.choice("gender", ("", "M", "F"), "")
    return _described(catalogue, partial(describe_phrase, gender=gender), "phrase", parameters)
